"""The holes along water works: what each one proves, and the ground that they show between them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..base.progress import SILENT, Progress
from ..ground.nearby import Nearby
from ..ground.profiles import Profiles
from ..ground.site import Site
from ..standards.gb50025.collapse import collapsible, counted, lower_limit_m
from ..standards.gb50025.pressure import Curves
from ..standards.gb50025.slices import Slices
from ..surfaces.field import Interpolation, require_holes
from ..surfaces.gridder import Gridder
from ..surfaces.points import grouped

FARTHEST_M = 1000.0  # from a hole: half the widest spacing that the code allows anywhere
_SLIGHT_M = 0.05  # a stretch thinner than this comes of rounding the depths


@dataclass(frozen=True)
class Corridor:
    """The slices' δs is δps, the coefficient at the actual overburden pressure.

    ``borrowed`` marks the slices in which δzs stands in for it. Depths are below each hole's ground.
    """

    site: Site
    slices: Slices
    borrowed: np.ndarray

    @cached_property
    def tested(self) -> np.ndarray:
        return self.slices.total(~np.isnan(self.slices.delta_s)) > 0

    @cached_property
    def stated_m(self) -> np.ndarray:
        """How deep each hole's loess goes by its δs, its δzs or its report."""
        number = self.site.survey.number
        return np.fmax.reduce([lower_limit_m(self.site.natural), number("lower_m"), number("thick_m")])

    @cached_property
    def profiles(self) -> Profiles:
        """The holes' range of δps. At the high end, a blank δps is no less than its sample's δzs."""
        survey, slices = self.site.survey, self.slices
        holes = survey.holes.assign(lower_m=np.where(self.tested, self.stated_m, np.nan), thick_m=np.nan)
        delta_zs = self.site.natural.delta_zs
        least = np.where(self.tested[slices.hole] & (counted(delta_zs) > 0), delta_zs, np.nan)
        no_curves = Curves(np.empty(0), np.empty((len(slices.hole), 0)))
        return Profiles(
            replace(survey, holes=holes),
            replace(slices, delta_zs=np.where(np.isnan(slices.delta_s), least, slices.delta_s)),
            no_curves,
            np.isnan(slices.delta_s),
        )

    @property
    def high(self) -> Slices:
        return self.profiles.high.slices

    @cached_property
    def tested_m(self) -> np.ndarray:
        return np.where(self.tested, self.profiles.endings.tested_m, np.nan)

    @cached_property
    def drilled_m(self) -> np.ndarray:
        """The hole's stated depth, or its deepest sample's; NaN with neither."""
        sampled = self.slices.greatest(self.slices.bottom_m, empty=np.nan)
        stated = self.site.survey.number("depth_m")
        return np.where(stated > 0, stated, sampled)

    @cached_property
    def lower_m(self) -> np.ndarray:
        """The lower limit as it was tested."""
        return np.where(self.tested, lower_limit_m(self.profiles.low), np.nan)

    @cached_property
    def short(self) -> np.ndarray:
        return self.tested & self.profiles.endings.short

    @cached_property
    def bottomless(self) -> np.ndarray:
        return self.tested & self.profiles.bottomless

    @cached_property
    def borrowed_m(self) -> np.ndarray:
        """The deepest that δzs stands in; 0 if it does not."""
        return self.slices.greatest(self.slices.bottom_m, self.borrowed)

    @cached_property
    def left_out(self) -> np.ndarray:
        """Mark the holes that were sampled, but have no δps."""
        return ~self.tested & (np.bincount(self.slices.hole, minlength=self.slices.count) > 0)

    @cached_property
    def water_m(self) -> np.ndarray:
        return self.site.water_among(self.tested, FARTHEST_M)

    def onset_m(self, pressure_kpa: float) -> np.ndarray:
        """Return how deep a pressure may reach the collapsible soil's psh."""
        reached = collapsible(self.high) & ~(self.high.psh_kpa > pressure_kpa)
        return np.maximum(self.high.greatest(self.high.bottom_m, reached), self.profiles.high.no_psh_m)

    def overloaded_m(self, pressure_kpa: float) -> np.ndarray:
        """Return how deep a pressure passes the psh of soil that is sound by its δps."""
        tests = self.profiles.low
        passed = (tests.delta_s >= 0) & ~tests.psh_over & (tests.psh_kpa < pressure_kpa)
        return tests.greatest(tests.bottom_m, passed & (tests.bottom_m > self.lower_m[tests.hole]))

    @cached_property
    def gridder(self) -> Gridder:
        xy = self.site.survey.xy
        require_holes(xy[self.tested])
        return Interpolation().steady_gridder(xy, self.measured(self.high, 0, 1, 0)[:, :2])

    def measured(self, profile: Slices, start_m: float, beta: float, residual_mm: float) -> np.ndarray:
        """Return holes × 3: the sum from a depth down, the lower limit, and the depth leaving the residual.

        A hole whose profile ends above that depth tells nothing, and is NaN.
        """
        slices = profile.split(start_m)
        terms = beta * counted(slices.delta_s) * slices.height_m * 1000
        leaving = (
            slices.depth_leaving(terms, residual_mm) if np.isfinite(residual_mm) else np.zeros(slices.count)
        )
        values = np.column_stack(
            [slices.total(terms * (slices.middle_m > start_m)), lower_limit_m(slices), leaving]
        )
        return np.where((self.tested & (slices.greatest(slices.bottom_m) > start_m))[:, None], values, np.nan)

    def at(
        self,
        points: np.ndarray,
        start_m: np.ndarray,
        beta: float,
        residual_mm: float,
        progress: Progress = SILENT,
    ) -> np.ndarray:
        """Interpolate the high end of those three at points, each with its own starting depth."""
        found = np.empty((len(points), 3))
        for rows in progress.over(list(grouped(start_m))):
            values = self.measured(self.high, start_m[rows[0]], beta, residual_mm)
            found[rows] = np.maximum(self.gridder.predict(values, points[rows]).values, 0)
        return found

    def near(self, points: np.ndarray) -> Nearby:
        """Return the holes with δps that count at points."""
        return Nearby.of(self.site.survey.xy, points, self.tested)

    def explored(self, near: Nearby, base_m: np.ndarray) -> np.ndarray:
        """Mark the points where one of the two nearest holes is close enough, and known below the base."""
        known_m = np.where(self.profiles.endings.at_loess_end, self.drilled_m, self.tested_m)
        deep = np.fmax(known_m, self.tested_m)[near.hole] > base_m[:, None] + _SLIGHT_M
        return (deep & (near.distance_m <= np.minimum(near.distance_m[:, 1:2], FARTHEST_M))).any(axis=1)
