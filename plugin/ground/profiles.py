"""Each hole's low profile, in which untested soil is sound, and how deep its high profile must be drawn."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..standards.gb50025.pressure import Curves
from ..standards.gb50025.slices import Slices
from ..surfaces.levels import LevelSurface
from ..survey.holes import Survey
from .endings import Endings
from .highend import Evidence, High, evened
from .judgements import BESIDE_M, BURIED_SOIL_M, NOTABLE_RISE_M, SPARSE_M
from .landforms import landform_shares
from .nearby import Nearby, Neighbours


@dataclass(frozen=True)
class Profiles:
    """What the samples show of each hole, whatever is built there. Depths are below the collars.

    low: the slices as tested, in which untested soil is sound.
    curves: each sample's δs at each pressure.
    blank: (slices,) marks the slices whose δs is not the lab's own.
    limit_m: (holes,) or one for all, a decided depth below which the soil is sound; NaN for none.
    """

    survey: Survey
    low: Slices
    curves: Curves
    blank: np.ndarray
    limit_m: np.ndarray | float = np.nan

    @cached_property
    def _level_m(self) -> np.ndarray:
        collars = self.survey.number("collar_m")
        known = ~np.isnan(collars)
        return (
            collars
            if known.all()
            else np.where(known, collars, LevelSurface(self.survey.xy, collars)(self.survey.xy))
        )

    @cached_property
    def has_dzs(self) -> np.ndarray:
        """Mark the holes with any test of δzs."""
        return self.low.total(~np.isnan(self.low.delta_zs)) > 0

    @cached_property
    def has_ds(self) -> np.ndarray:
        """Mark the holes with any δs of the lab's own."""
        return self.low.total(~self.blank) > 0

    @cached_property
    def sampled(self) -> np.ndarray:
        """Mark the holes that are graded by their samples. With δzs alone, one needs δs from the others."""
        unreported = np.isnan(np.fmax(self.survey.number("ds_mm"), self.survey.number("grade")))
        return self.has_ds | (self.has_dzs & unreported & self.has_ds.any())

    @cached_property
    def neighbours(self) -> Neighbours:
        """The holes round each hole, with like levels and landforms nearest."""
        return Neighbours(self.survey.xy, self._level_m, landform_shares(self.survey.holes["landform"])[1])

    @cached_property
    def endings(self) -> Endings:
        """Where each hole's loess ends."""
        return Endings.of(
            self.survey,
            self.low,
            self.neighbours,
            self._level_m,
            np.broadcast_to(self.limit_m, self.low.count),
        )

    @cached_property
    def _limits_m(self) -> tuple[np.ndarray, np.ndarray]:
        """The deepest limit that the holes round each one prove: by depth, and carried level into a rise."""
        through = self.endings.through
        lower_m, higher_m = through.most(self.endings.lower_m), self._level_m - through.most(self._level_m)
        return lower_m, lower_m + np.where((higher_m > NOTABLE_RISE_M) & (lower_m > 0), higher_m, 0)

    @cached_property
    def _shown_m(self) -> np.ndarray:
        """How deep each hole, or any of the holes round it, is known to collapse."""
        ends = self.endings
        around = self.neighbours.among(ends.tested_m[self.neighbours.hole] > 0)
        return np.fmax.reduce([ends.tested_m, ends.lower_m, around.most(ends.lower_m), self._limits_m[0]])

    @cached_property
    def _passed(self) -> np.ndarray:
        """Mark the holes for which one near them, on like ground, gets through all the loess known there."""
        alike = self._limits_m[1] + BURIED_SOIL_M > self.endings.lower_m
        return alike & (self.endings.through.most(self.endings.tested_m) >= self._shown_m)

    @cached_property
    def bottomless(self) -> np.ndarray:
        """Mark the holes whose loess has no known end."""
        return self.endings.unconfirmed | (self.endings.short & ~self.endings.met_loess_end & ~self._passed)

    @cached_property
    def end_m(self) -> np.ndarray:
        """The (holes,) depth to which the high profile is drawn."""
        ends = self.endings
        deepest = np.fmax.reduce(
            [ends.tested_m + BESIDE_M, self._shown_m, self._limits_m[1], ends.through.most(ends.tested_m)]
        )
        deepest = np.fmin(
            np.where(self.endings.met_loess_end & ~self._passed, np.inf, deepest), ends.loess_end_m
        )
        return np.where(ends.goes_on, np.fmax(deepest, ends.tested_m), ends.tested_m)

    @cached_property
    def high(self) -> High:
        """The high profiles. In them, soil over 1.5 m from its sample is not taken as tested."""
        low, ends, (from_m, to_m) = self.low, self.endings, self._limits_m
        top_m, bottom_m = (self.survey.samples[name].to_numpy(float) for name in ("top", "bottom"))
        bottom_m = np.minimum(low.bottom_m, np.fmax(top_m, bottom_m) + SPARSE_M / 2)
        tests = replace(low, top_m=np.maximum(low.top_m, top_m - SPARSE_M / 2), bottom_m=bottom_m)
        # The loess goes on to a stated lower limit, and in a rise to the level of the limit round it.
        in_a_rise = ends.short & (to_m > from_m) & (ends.lower_m <= ends.tested_m)
        loess_m = (
            np.where(in_a_rise, np.fmax(from_m, ends.tested_m), ends.tested_m),
            np.where(in_a_rise, to_m, ends.lower_m),
        )
        evidence = Evidence(tests, self.curves, self.blank, self.neighbours, ends)
        return evidence.high(self.end_m * self.sampled, loess_m)

    @cached_property
    def evened(self) -> list[tuple[Slices, Curves]]:
        """The low and the high profile in even slices."""
        return [(evened(*end), end[1]) for end in ((self.low, self.curves), self.high[:2])]

    def repeated(self, times: int) -> Profiles:
        """Return the same holes so many times over, so that each copy can be set at its own level.

        What each hole has learnt from its neighbours is copied, and never worked out among the copies.
        """

        def tiled(values: np.ndarray) -> np.ndarray:
            return np.concatenate([values] * times)

        survey, (*endings, through), count = self.survey, self.endings, self.low.count
        first = np.repeat(count * np.arange(times), count)[:, None]
        copies = Profiles(
            replace(survey, holes=survey.holes.iloc[tiled(np.arange(count))], xy=tiled(survey.xy)),
            self.low.repeated(times),
            self.curves,
            tiled(self.blank),
            tiled(np.broadcast_to(self.limit_m, count)),
        )
        vars(copies).update(
            endings=Endings._make(
                [*map(tiled, endings), Nearby(tiled(through.hole) + first, *map(tiled, through[1:]))]
            ),
            bottomless=tiled(self.bottomless),
            high=High(self.high.slices.repeated(times), self.high.curves, *map(tiled, self.high[2:])),
            evened=[(slices.repeated(times), curves) for slices, curves in self.evened],
        )
        return copies
