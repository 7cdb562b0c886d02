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
    """Return how much each place takes of what the other side of the step asks, from 0 to 1.

    low, worst: the two ends of the ranges. The places come first, and any further rows are ignored.
    margin_m: (places,) by how much H may be out; 0 gives no share.
    Returns: (places,).
    """
    gap_m = np.maximum(LARGE_M - worst.loess_m, low.loess_m - LARGE_M)[: len(margin_m)]
    return np.where(margin_m > 0, np.clip(1 - gap_m / np.maximum(margin_m, 1e-9), 0, 1), 0)


class Borderline(NamedTuple):
    """How near some places lie to large thickness (2.1.12).

    margin_m: (places,) by how much H may be out.
    share: (places,) from 0 to 1, as :func:`shares` gives it.
    cases: as :meth:`GroundRange.cases`, on both sides of the step, for the places with a share alone.
    """

    margin_m: np.ndarray
    share: np.ndarray
    cases: tuple[Ground, np.ndarray]

    @classmethod
    def of(cls, rows: GroundRange, worst: Ground, seen: Nearby, limit_m: np.ndarray) -> Borderline:
        """Find the places that lie near the step.

        rows, worst: the ranges and their worst end, at the places and then at their near holes.
        seen: each place's near holes, as indices into ``rows``.
        limit_m: (places,) a decided lower limit below the design ground, or NaN. Where it lies above the
            step, there is no other side.
        """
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
        """Return the treatment depth that the more demanding side of the step asks.

        Returns: (2, places) m, in full and after any permitted reduction; 0 at a place with no share.
        """
        found, places = np.zeros((2, len(self.share))), np.flatnonzero(self.share)
        if len(places):
            need = self.either_side(building_class, load)
            found[:, places] = need.treat_m, np.fmin(need.treat_m, need.cut_m)
        return found


def eased(own: Asked, either_side_m: np.ndarray, share: np.ndarray) -> Asked:
    """Add to what the clauses ask at each place its share of whatever more the other side asks.

    either_side_m: (2, places) from :meth:`Borderline.either_side_m`.
    share: (places,) from 0 to 1.
    Returns: ``own`` with a new ``treat_m`` and ``cut_m``, rounded up to 0.1 m.
    """
    own_m = np.array([own.treat_m, np.fmin(own.treat_m, own.cut_m)])
    treat_m, cut_m = round_up(own_m + share * np.fmax(either_side_m - own_m, 0))
    return own._replace(treat_m=treat_m, cut_m=np.where(cut_m < treat_m, cut_m, np.nan))
