"""What is known of the ground is a range, and a need is the most that any ground within it has."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ..standards.gb50025.collapse import Measures
from ..standards.gb50025.grading import LARGE_M, NON_SELF_WEIGHT, SELF_WEIGHT, Ground
from ..standards.gb50025.measures import measures_for
from ..standards.gb50025.treatment import UNKNOWN_LOAD, Load, required

_DEPTHS = ("lower_m", "sw_low_m", "res150_m", "res200_m", "res300_m")


class GroundRange(NamedTuple):
    """The range of the ground at some places. Arrays are (places,).

    low: the ground if all untested soil is sound.
    high: the ground if it is as bad as the soil round it; only a lower bound where a mask is set.
    may_go_deeper: the loess may, as no hole near gets through it.
    may_be_stronger: the sums may be greater, as some soil lies far from any test, or they were reported.
    """

    low: Ground
    high: Ground
    may_go_deeper: np.ndarray
    may_be_stronger: np.ndarray

    @classmethod
    def joined(cls, pieces: Sequence[GroundRange]) -> GroundRange:
        """Put places one after another."""
        low, high, deeper, stronger = zip(*pieces)
        return cls(Ground.joined(low), Ground.joined(high), np.concatenate(deeper), np.concatenate(stronger))

    def take(self, rows: np.ndarray | slice) -> GroundRange:
        """Return the ranges of some places.

        rows: indices, a mask or a slice.
        """
        return GroundRange(
            self.low.take(rows), self.high.take(rows), self.may_go_deeper[rows], self.may_be_stronger[rows]
        )

    def gathered(self, most: Callable[[np.ndarray], np.ndarray]) -> GroundRange:
        """Return the range over each group of places, such as those under one building.

        most: takes (places,) values and gives the (groups,) greatest of each group.
        """

        def end(ground: Ground, pick: Callable[[np.ndarray], np.ndarray]) -> Ground:
            base_m, site_type, grade = map(pick, (ground.base_m, ground.site_type, ground.grade))
            large = pick(ground.large.view(np.int8)) > 0
            fill_m = pick(ground.fill_m) if ground.fill_m.any() else np.broadcast_to(0.0, base_m.shape)
            # What is treated is the original ground, so it is the depths in that which are gathered.
            measures = Measures._make(map(pick, ground.measures.lowered(-ground.fill_m))).lowered(fill_m)
            return Ground(measures, base_m, site_type, grade, large, fill_m)

        def least(values: np.ndarray) -> np.ndarray:
            return -most(-values)

        return GroundRange(
            end(self.low, least), end(self.high, most), most(self.may_go_deeper), most(self.may_be_stronger)
        )

    @property
    def unbounded(self) -> np.ndarray:
        """Mark the places whose figures are only lower bounds."""
        return self.may_go_deeper | self.may_be_stronger

    def may_need_more(self, building_class: str, treat_m: np.ndarray) -> np.ndarray:
        """Mark the places where a class's treatment depth is only a lower bound.

        treat_m: (places,) the treatment depth that the class needs at the high end.
        """
        whole_layer = treat_m >= self.high.original.loess_m - 1e-6
        if building_class == "C1":  # its thickness goes by the grade alone
            return np.where(whole_layer, self.may_go_deeper, self.unbounded & (self.high.grade < 4))
        return (self.may_go_deeper | (self.may_be_stronger & ~whole_layer)) & (building_class != "D")

    def saving_m(self, building_class: str) -> np.ndarray:
        """Return how much less a class would need at each place, with no loads given, if it proved sound."""
        return most_needed(*self.cases(), building_class).treat_m - required(self.low, building_class).treat_m

    def lower_bounds(self, zone: int) -> dict[str, np.ndarray]:
        """Mark, under its field's name, each figure of the high end that may yet be exceeded."""
        high, deeper, sums = self.high, self.may_go_deeper, self.unbounded
        grade, site_type = sums & (high.grade < 4), sums & (high.site_type < SELF_WEIGHT)
        return {
            **dict.fromkeys(("dzs_mm", "ds_mm", "resid_mm"), sums),
            **dict.fromkeys(("thick_m", "lower_m", "pile_m"), deeper),
            **dict.fromkeys(("grade", "prot_m", "prot_min"), grade),
            "site_type": site_type,
            "large": deeper & ~high.large,
            "neutral_m": deeper | site_type,
            "press_m": grade | (deeper & (zone in (1, 2))),
            "canal_m": deeper | site_type,
        }

    def cases(self, worst: Ground | None = None) -> tuple[Ground, np.ndarray]:
        """Return each place's ground in every cell of the tables that lies within its range.

        The tables are not monotone, so a milder cell may ask for more.

        worst: a further end that allows for the error of interpolation; by default ``high``. Each case has
            the measures of that end.
        Returns: the ground of all the cases, and the (cases,) place of each, in rising order.
        """
        low, high, worst = self.low, self.high, worst or self.high
        least_type = np.minimum(np.maximum(low.site_type, NON_SELF_WEIGHT), worst.site_type)
        types, grades = worst.site_type - least_type + 1, worst.grade - low.grade + 1
        counts = types.astype(int) * grades * (1 + (worst.large & ~low.large))
        place = np.repeat(np.arange(len(counts)), counts)
        if len(place) == len(counts):
            return worst, place
        number = np.arange(len(place)) - np.repeat(np.cumsum(counts) - counts, counts)
        number, milder_type = np.divmod(number, types[place])
        thinner, milder_grade = np.divmod(number, grades[place])
        site_type, grade = worst.site_type[place] - milder_type, worst.grade[place] - milder_grade
        # The untested soil that would make ground large would also raise its grade.
        possible = (thinner > 0) | ~(high.large & ~low.large)[place] | (grade >= high.grade[place])
        possible &= (site_type == SELF_WEIGHT) | (grade <= 2)
        place, site_type, grade, thinner = (each[possible] for each in (place, site_type, grade, thinner > 0))

        # Ground that is not of large thickness ends 20 m below the base, and its other depths keep step with
        # that.
        found, high, low = (end.take(place) for end in (worst, high, low))
        room_m = np.where(thinner, LARGE_M - high.loess_m, np.inf)
        share = np.clip(room_m / np.maximum(found.loess_m - high.loess_m, 1e-9), 0, 1)
        depths = {}
        for name in _DEPTHS:
            least, most, cautious = (getattr(end.measures, name) for end in (low, high, found))
            depths[name] = np.maximum(most + np.minimum(room_m, 0), least) + share * (cautious - most)
        measures = found.measures._replace(**depths)
        fill_m = np.maximum(found.fill_m + np.minimum(room_m, 0), low.fill_m)
        return Ground(measures, found.base_m, site_type, grade, found.large & ~thinner, fill_m), place


class Need(NamedTuple):
    """What one class needs at each place, with its working. Arrays are (places,).

    treat_m: the treatment depth below the base; NaN where the ground is not known.
    cut_m: the thickness to which it may be reduced; NaN where no reduction is permitted.
    clause: an index into ``treatment.CLAUSES``.
    measures: an index into ``measures.MEASURES``.
    case: the row of ``cases`` and of ``loads`` that governs.
    hole: the survey's row of the hole that this case belongs to; -1 if it is the estimate's.
    """

    treat_m: np.ndarray
    cut_m: np.ndarray
    clause: np.ndarray
    measures: np.ndarray
    case: np.ndarray
    hole: np.ndarray
    cases: Ground
    loads: Load


class Demand(NamedTuple):
    """The figures of a :class:`Need` without its working, as a map keeps them.

    treat_m, cut_m, clause, measures: (places,) as in :class:`Need`.
    """

    treat_m: np.ndarray
    cut_m: np.ndarray
    clause: np.ndarray
    measures: np.ndarray

    @classmethod
    def of(cls, need: Need) -> Demand:
        """Drop the working from a need."""
        return cls(need.treat_m, need.cut_m, need.clause.astype(np.int8), need.measures.astype(np.int8))


def most_needed(cases: Ground, place: np.ndarray, building_class: str, load: Load = UNKNOWN_LOAD) -> Need:
    """Apply 6.1 to every case, and keep for each place the case that asks most.

    Of cases that ask the same, the worst ground is cited.

    cases, place: from :meth:`GroundRange.cases`; ``place`` is (cases,).
    load: with a value for each place, or one for all.
    """
    load = load.take(place)
    need, starts = required(cases, building_class, load), np.flatnonzero(np.diff(place, prepend=-1))
    measures = measures_for(cases, building_class, need)
    treat_m, cut_m = (
        np.maximum.reduceat(each, starts) for each in (need.treat_m, np.fmin(need.treat_m, need.cut_m))
    )
    case = np.minimum.reduceat(
        np.where(need.treat_m < treat_m[place], len(place), np.arange(len(place))), starts
    )
    cut_m, no_hole = np.where(cut_m < treat_m, cut_m, np.nan), np.full(len(starts), -1)
    return Need(
        treat_m, cut_m, need.clause[case], np.maximum.reduceat(measures, starts), case, no_hole, cases, load
    )
