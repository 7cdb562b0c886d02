"""Estimates that lie near large thickness (2.1.12), where the rules of 6.1 step by several metres.

The holes cannot tell on which side of the step such a place lies. So it gets a share of whatever more the
other side asks: all of it at the step, and none from a margin away. It never gets less than its own clause.
"""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple, TypeVar

import numpy as np

from ..standards.gb50025.grading import LARGE_M, Ground
from ..standards.gb50025.treatment import Load, round_up
from .judgements import BORDERLINE_M
from .nearby import Nearby
from .ranges import Demand, GroundRange, Need, most_needed

Asked = TypeVar("Asked", Need, Demand)


def _margins_m(loess_m: np.ndarray, seen: Nearby) -> np.ndarray:
    """Return by how much each place's H may be out: no more than its holes differ, and at a hole nothing.

    ``loess_m`` is H at the places, and then at the rows that ``seen`` names. A place far from the step gets
    0.
    """
    found = np.zeros(len(seen.hole))
    close = np.flatnonzero(loess_m[: len(found)] > LARGE_M - BORDERLINE_M)
    holes = seen.take(close)
    differ_m = np.nan_to_num(holes.most(loess_m) - holes.least(loess_m))
    found[close] = np.minimum(differ_m, BORDERLINE_M) * ~holes.own.any(axis=1)
    return found


def shares(low: Ground, worst: Ground, margin_m: np.ndarray) -> np.ndarray:
    """Return the share for each of the first ranges, which have margins."""
    gap_m = np.maximum(LARGE_M - worst.loess_m, low.loess_m - LARGE_M)[: len(margin_m)]
    return np.where(margin_m > 0, np.clip(1 - gap_m / np.maximum(margin_m, 1e-9), 0, 1), 0)


class Borderline(NamedTuple):
    """``cases`` are as :meth:`GroundRange.cases`, on both sides of the step, for places with a share."""

    margin_m: np.ndarray
    share: np.ndarray
    cases: tuple[Ground, np.ndarray]

    @classmethod
    def of(cls, rows: GroundRange, worst: Ground, seen: Nearby, limit_m: np.ndarray) -> Borderline:
        """Where a decided ``limit_m`` lies above the step, there is no other side."""
        margin_m = _margins_m(worst.loess_m, seen) * ~(limit_m - worst.base_m[: len(limit_m)] < LARGE_M)
        share = shares(rows.low, worst, margin_m) * (worst.large == rows.low.large)[: len(margin_m)]
        own, worst = rows.take(np.flatnonzero(share)), worst.take(np.flatnonzero(share))
        yes = np.ones(len(worst.large), bool)
        return cls(
            margin_m, share, own._replace(low=replace(own.low, large=~yes)).cases(replace(worst, large=yes))
        )

    def either_side(self, building_class: str, load: Load) -> Need:
        """Return the most that either side asks, at the places with a share. ``load`` is on all the rows."""
        return most_needed(*self.cases, building_class, load.take(np.flatnonzero(self.share)))

    def either_side_m(self, building_class: str, load: Load) -> np.ndarray:
        """Return that for all the places, in full and after any permitted cut (2 × places)."""
        found, places = np.zeros((2, len(self.share))), np.flatnonzero(self.share)
        if len(places):
            need = self.either_side(building_class, load)
            found[:, places] = need.treat_m, np.fmin(need.treat_m, need.cut_m)
        return found


def eased(own: Asked, either_side_m: np.ndarray, share: np.ndarray) -> Asked:
    """Add to what the clauses ask at each place its share of what the other side asks more."""
    own_m = np.array([own.treat_m, np.fmin(own.treat_m, own.cut_m)])
    treat_m, cut_m = round_up(own_m + share * np.fmax(either_side_m - own_m, 0))
    return own._replace(treat_m=treat_m, cut_m=np.where(cut_m < treat_m, cut_m, np.nan))
