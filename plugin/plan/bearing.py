"""A planning screen of one building's bearing, at its base and in the layers beneath (5.6.5, 6.1.8)."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from math import inf, isnan
from typing import NamedTuple

import numpy as np

from ..ground.columns import Column, Stratum
from ..ground.judgements import BASEMENT_M, DEEPEST_TREATMENT_M
from ..standards.gb50025 import bearing as rules
from ..standards.gb50025.buildings import LEAST_COMPRESSION_M, SATURATED_WEIGHT, Foundation
from ..standards.gb50025.methods import THICKEST_CUSHION_M
from ..standards.gb50025.pressure import LEVEL_M
from ..survey.lithology import ends_loess


class PlacedHole(NamedTuple):
    """A hole as if it stood at the building, with the planned ground ``ground_m`` below its collar."""

    column: Column
    ground_m: float


class AtBase(NamedTuple):
    hole: str
    stratum: str
    fa: rules.Corrected


class Beneath(NamedTuple):
    """Formula 6.1.8 at ``below_m`` under the base. ``base_kpa`` is pc."""

    hole: str
    stratum: str
    below_m: float
    angle: float
    base_kpa: float
    added_kpa: float
    own_kpa: float
    faz: rules.Corrected

    @property
    def excess_kpa(self) -> float:
        """By how much it fails; NaN if fak or γ is not known."""
        return round(self.added_kpa + self.own_kpa - self.faz.kpa, 6)


@dataclass(frozen=True, eq=False)
class Bearing:
    """``asked_m`` is the treatment that 6.1 asks for, and ``reach_m`` the compression depth.

    A hole whose log does not reach a level does not count there. One that logs a stratum with no fak
    leaves the check not made.
    """

    holes: Sequence[PlacedHole]
    base_m: float
    footing: str | None
    pressure_kpa: float
    foundation: Foundation | None
    asked_m: float
    reach_m: float
    _checked: dict[tuple[float, bool], Sequence[Beneath]] = field(
        default_factory=dict, init=False, repr=False
    )

    @property
    def in_fill(self) -> bool:
        return any(hole.ground_m + self.base_m < -LEVEL_M for hole in self.holes)

    @property
    def may_have_basement(self) -> bool:
        """Under a basement, 5.6.5 counts the depth of any footing but a raft from its floor."""
        return self.footing != "raft" and self.base_m > BASEMENT_M

    @property
    def depth_m(self) -> float:
        return rules.STANDARD_DEPTH_M if self.may_have_basement else self.base_m

    def level_m(self, hole: PlacedHole) -> float:
        return max(hole.ground_m + self.base_m, 0)

    def _base_kpa(self, hole: PlacedHole) -> float:
        """pc: the weight of the soil beside the base."""
        return hole.column.weight_kpa(self.level_m(hole) - self.depth_m, self.level_m(hole))

    @cached_property
    def _least_base_kpa(self) -> float:
        return np.fmin.reduce(list(map(self._base_kpa, self.holes)))

    def _corrected(
        self, hole: PlacedHole, stratum: Stratum, below_m: float, width_m: float, above_kpa: float
    ) -> rules.Corrected:
        column, level_m = hole.column, self.level_m(hole) + below_m
        depth_m = max(self.depth_m + below_m, 0.01)
        return rules.Corrected(
            stratum.fak_kpa,
            rules.coefficients(column.soil_below(level_m, stratum)),
            column.weight_below(level_m, width_m),
            width_m,
            above_kpa / depth_m,
            depth_m,
        )

    @cached_property
    def at_base(self) -> list[AtBase]:
        """The natural ground's fa in each hole, the least first and the unknown last."""
        width_m = rules.counted_width_m(self.foundation.width_m if self.foundation else np.nan)
        found = (
            AtBase(
                hole.column.name,
                stratum.name,
                self._corrected(hole, stratum, 0, width_m, self._base_kpa(hole)),
            )
            for hole in self.holes
            if not self.in_fill and (stratum := hole.column.stratum_at(self.level_m(hole)))
        )
        return sorted(found, key=lambda each: inf if isnan(each.fa.kpa) else each.fa.kpa)

    @property
    def fa_kpa(self) -> float:
        return float(np.min([each.fa.kpa for each in self.at_base] or np.nan))

    def cushion_kpa(self, material: str) -> float:
        weight = self._least_base_kpa / max(self.depth_m, 0.01)
        return rules.cushion_kpa(material, weight, self.depth_m)

    def _beneath(self, hole: PlacedHole, treat_m: float, lime: bool) -> Iterator[Beneath]:
        """Check the bottom of the treatment, and the top of each stratum on down to the compression depth."""
        column, level_m = hole.column, self.level_m(hole)
        if not self.foundation:
            return
        tops_m = (round(each.top_m - level_m, 6) for each in column.strata)
        base_kpa = self._base_kpa(hole)
        treated_kpa = SATURATED_WEIGHT * treat_m - column.buoyancy_kpa(level_m, level_m + treat_m)
        for below_m in [treat_m] * (treat_m > 0) + [each for each in tops_m if treat_m < each < self.reach_m]:
            if stratum := column.stratum_at(level_m + below_m):
                in_lime = lime and below_m == treat_m
                angle = rules.LIME_ANGLE if in_lime else rules.spread_angle(below_m, self.foundation.width_m)
                own_kpa = base_kpa + treated_kpa + column.weight_kpa(level_m + treat_m, level_m + below_m)
                yield Beneath(
                    column.name,
                    stratum.name,
                    below_m,
                    angle,
                    base_kpa,
                    rules.spread_kpa(self.foundation, self.pressure_kpa - base_kpa, below_m, angle),
                    own_kpa,
                    self._corrected(hole, stratum, below_m, rules.STANDARD_WIDTH_M, own_kpa),
                )

    @property
    def can_spread(self) -> bool:
        return bool(self.foundation and self.pressure_kpa > 0 and not self.in_fill)

    def _in_all_holes(self, treat_m: float, lime: bool) -> Iterator[Beneath]:
        holes = self.holes if self.can_spread else ()
        return (each for hole in holes for each in self._beneath(hole, treat_m, lime))

    def beneath(self, treat_m: float, lime: bool = False) -> Sequence[Beneath]:
        """Return those checks in all the holes, the worst first and the unknown last.

        They are kept, so that the verdict, the notes and the working all read the same ones.
        """
        if (treat_m, lime) not in self._checked:
            self._checked[treat_m, lime] = sorted(
                self._in_all_holes(treat_m, lime),
                key=lambda each: np.nan_to_num(-each.excess_kpa, nan=np.inf),
            )
        return self._checked[treat_m, lime]

    def _is_logged(self, treat_m: float) -> bool:
        """Say whether some log runs on below a treatment, for as deep as the footing bears on the soil."""
        width_m = self.foundation.width_m if self.foundation else 0
        depth_m = max(treat_m + 0.1, min(self.reach_m, max(width_m, LEAST_COMPRESSION_M)))
        return any(
            hole.column.logs(self.level_m(hole), depth_m)
            and hole.column.stratum_at(self.level_m(hole) + treat_m)
            for hole in self.holes
        )

    def _meets_stone(self, treat_m: float) -> bool:
        """Say whether a treatment would go into gravel or rock in every hole that is so deep."""
        met = (hole.column.stratum_at(self.level_m(hole) + treat_m - 0.1) for hole in self.holes)
        return all(ends_loess(stratum.name) for stratum in met if stratum)

    def holds(self, treat_m: float, lime: bool = False) -> bool | None:
        """Say whether 6.1.8 holds under a treatment; None if that is not known."""
        found = self.beneath(treat_m, lime)
        if any(each.excess_kpa > 0 for each in found):
            return False
        return (
            self.can_spread and self._is_logged(treat_m) and all(each.excess_kpa <= 0 for each in found)
        ) or None

    def needed_m(self, lime: bool = False, most_m: float = DEEPEST_TREATMENT_M) -> float:
        """Return the least treatment from ``asked_m`` on whose bottom meets 6.1.8, with no failure below it.

        It is NaN if none is shown to.
        """
        least_m = self.asked_m
        if 0 < least_m < THICKEST_CUSHION_M and self.pressure_kpa > self.cushion_kpa("lime"):
            least_m = THICKEST_CUSHION_M  # no other method treats less
        if not least_m > 0 or self.holds(least_m, lime) is not False:
            return least_m
        for step in range(round(10 * least_m) + 1, round(10 * most_m) + 1):
            if self._meets_stone(step / 10):
                break
            found = list(self._in_all_holes(step / 10, lime))  # a trial depth, which is not kept
            if not any(each.excess_kpa > 0 for each in found):
                at_bottom = [each.excess_kpa for each in found if each.below_m == step / 10]
                return step / 10 if at_bottom and not np.isnan(at_bottom).any() else np.nan
        return np.nan

    @cached_property
    def treat_m(self) -> float:
        """The treatment that is needed if it spreads the load as plain soil does."""
        return self.needed_m()
