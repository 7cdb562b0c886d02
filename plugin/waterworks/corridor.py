"""The holes along water works: what each one proves, and the ground that they show between them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..base.progress import SILENT, Progress
from ..ground.bounds import raised_to_neighbours
from ..ground.footprints import WEIGHS
from ..ground.model import passing_through_holes
from ..ground.shortholes import ends_collapsible, ends_in_buried_soil
from ..ground.site import Site
from ..standards.gb50025.collapse import collapsible, counted
from ..standards.gb50025.slices import Slices
from ..surfaces.field import Interpolation, require_holes
from ..surfaces.gridder import Gridder
from ..surfaces.points import grouped, nearest

FARTHEST_M = 1000.0  # from a hole: half the widest spacing that the code allows anywhere
_SLIGHT_M = 0.05  # an untested stretch thinner than this comes of rounding the depths
_NEAREST = 2  # holes that speak whatever their weight: along a line, one on either side
_CANDIDATES = 20  # holes round a point whose weights are worked out
_BLOCK = 100  # points that share their candidates


class Speakers(NamedTuple):
    """Pairs of a point and a hole that speaks for it."""

    points: int  # how many there are
    point: np.ndarray
    hole: np.ndarray

    def any(self, pairs: np.ndarray) -> np.ndarray:
        """Mark the points that have a marked pair."""
        return np.bincount(self.point[pairs], minlength=self.points) > 0


@dataclass(frozen=True)
class Corridor:
    """The slices' δs is δps, the coefficient at the actual overburden pressure.

    ``borrowed`` marks the slices in which δzs stands in for it. Depths are below each hole's ground.
    """

    site: Site
    slices: Slices
    borrowed: np.ndarray

    @cached_property
    def _samples(self) -> Slices:
        """The slices, with nothing but δps to judge them by."""
        return replace(self.slices, delta_zs=np.full(len(self.slices.hole), np.nan))

    @cached_property
    def _tests(self) -> Slices:
        return self._samples.take(~np.isnan(self.slices.delta_s))

    @cached_property
    def tested_m(self) -> np.ndarray:
        return self._tests.greatest(self._tests.bottom_m, empty=np.nan)

    @cached_property
    def tested(self) -> np.ndarray:
        return ~np.isnan(self.tested_m)

    @cached_property
    def drilled_m(self) -> np.ndarray:
        """The hole's stated depth, or its deepest sample's; NaN with neither."""
        sampled = self.slices.greatest(self.slices.bottom_m, empty=np.nan)
        stated = self.site.survey.number("depth_m")
        return np.where(stated > 0, stated, sampled)

    @cached_property
    def lower_m(self) -> np.ndarray:
        lower = self._tests.greatest(self._tests.bottom_m, collapsible(self._tests))
        return np.where(self.tested, lower, np.nan)

    @cached_property
    def short(self) -> np.ndarray:
        """Mark the holes whose δps stop above the lower limit, by their own tests or by other evidence."""
        survey, other_tests = self.site.survey, self.site.survey.slices("delta_s")
        collapses_to = other_tests.greatest(other_tests.bottom_m, collapsible(other_tests))
        return self.tested & (
            ends_collapsible(self._tests)
            | ends_in_buried_soil(self._samples, survey.xy, survey.number("collar_m"))
            | (survey.holes["reached"] == "no").to_numpy(bool)
            | (collapses_to > self.tested_m + _SLIGHT_M)
        )

    @cached_property
    def gap_m(self) -> np.ndarray:
        """The bottom of the deepest untested stretch above a hole's last test; 0 if there is none."""
        tests = self._tests
        above = np.where(np.diff(tests.hole, prepend=-1) == 0, np.roll(tests.bottom_m, 1), 0)
        return tests.greatest(tests.top_m, tests.top_m - above > _SLIGHT_M)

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

    def onset_m(self, pressure_kpa: float) -> tuple[np.ndarray, np.ndarray]:
        """Return how deep a pressure is known to reach the collapsible soil's psh, and how deep it may."""
        weak = self._tests.take(collapsible(self._tests))
        return (
            weak.greatest(weak.bottom_m, (weak.psh_kpa <= pressure_kpa) & ~weak.psh_over),
            weak.greatest(weak.bottom_m, ~(weak.psh_kpa > pressure_kpa)),
        )

    def overloaded_m(self, pressure_kpa: float) -> np.ndarray:
        """Return how deep a pressure passes the psh of soil that is sound by its δps."""
        tests = self._tests
        passed = ~collapsible(tests) & ~tests.psh_over & (tests.psh_kpa < pressure_kpa)
        return tests.greatest(tests.bottom_m, passed & (tests.bottom_m > self.lower_m[tests.hole]))

    @cached_property
    def gridder(self) -> Gridder:
        xy = self.site.survey.xy
        require_holes(xy[self.tested])
        return passing_through_holes(Interpolation().gridder(xy, self.measured(0, 1, 0)[:, :2]))

    def measured(self, start_m: float, beta: float, residual_mm: float) -> np.ndarray:
        """Return holes × 3: the sum from a depth down, the lower limit, and the depth leaving the residual.

        Only the tested soil counts. A hole whose tests end above that depth tells nothing, and is NaN.
        """
        slices = self._tests.split(start_m)
        terms = beta * counted(slices.delta_s) * slices.height_m * 1000
        leaving = (
            slices.depth_leaving(terms, residual_mm) if np.isfinite(residual_mm) else np.zeros(slices.count)
        )
        values = np.column_stack([slices.total(terms * (slices.middle_m > start_m)), self.lower_m, leaving])
        return np.where((self.tested_m > start_m)[:, None], values, np.nan)

    def _with_gaps_filled(self, values: np.ndarray, start_m: float, beta: float) -> np.ndarray:
        """Raise a hole with untested soil toward the fully tested holes, by what that soil could add."""
        gaps = self.gap_m > start_m
        if not gaps.any():
            return values
        tests = self._tests
        tested = tests.total(np.maximum(tests.bottom_m - np.maximum(tests.top_m, start_m), 0))
        could_add = beta * counted(tests.delta_s).max() * (self.tested_m - start_m - tested) * 1000
        most = np.column_stack([values[:, 0] + could_add, self.gap_m, self.gap_m])
        shown = self.gridder.predict(np.where(gaps[:, None], np.nan, values), self.gridder.xy[gaps]).values
        filled = values.copy()
        filled[gaps] = np.fmax(values[gaps], np.minimum(shown, most[gaps]))
        return filled

    def at(
        self,
        points: np.ndarray,
        start_m: np.ndarray,
        base_m: np.ndarray,
        beta: float,
        residual_mm: float,
        progress: Progress = SILENT,
    ) -> np.ndarray:
        """Interpolate those three at points, each with its own starting depth and base."""
        found = np.empty((len(points), 3))
        for rows in progress.over(list(grouped(start_m))):
            start = start_m[rows[0]]
            values = self._with_gaps_filled(self.measured(start, beta, residual_mm), start, beta)
            short = (self.short | (self.tested_m <= base_m[rows].max())) & ~np.isnan(values[:, 0])
            values = raised_to_neighbours(
                self.gridder, values, np.broadcast_to(short[:, None], values.shape), self.tested_m
            )
            found[rows] = np.maximum(self.gridder.predict(values, points[rows]).values, 0)
        return found

    def explored(self, points: np.ndarray, base_m: np.ndarray) -> np.ndarray:
        """Mark the points where one of the two nearest holes is close enough, and tested below the base."""
        distance, near = nearest(self.site.survey.xy[self.tested], points, _NEAREST)
        deep = self.tested_m[self.tested][near] > base_m[:, None] + _SLIGHT_M
        return (deep & (distance <= FARTHEST_M)).any(axis=1)

    def within_reach(self, points: np.ndarray, marked: np.ndarray) -> np.ndarray:
        """Mark the points that have a marked hole close enough to be assessed from."""
        if not marked.any():
            return np.zeros(len(points), bool)
        return nearest(self.site.survey.xy[marked], points, 1)[0][:, 0] <= FARTHEST_M

    def speakers(self, points: np.ndarray, among: np.ndarray) -> Speakers:
        """Pair each point with its two nearest of the marked holes, and with all that weigh on it."""
        holes, xy = np.flatnonzero(among), self.site.survey.xy
        around = holes[nearest(xy[holes], points, _CANDIDATES)[1]]
        pairs = []
        for first in range(0, len(points), _BLOCK):
            block = slice(first, first + _BLOCK)
            rows = np.unique(around[block])
            # Twins share their weight, so each is given the whole of it.
            local = Gridder(xy[rows], self.gridder.variogram, worst=True)
            speaks = np.abs(local.predict(np.eye(len(rows)), points[block]).values) >= WEIGHS
            np.put_along_axis(speaks, np.searchsorted(rows, around[block, :_NEAREST]), True, axis=1)
            point, column = np.nonzero(speaks)
            pairs.append(np.stack([first + point, rows[column]]))
        return Speakers(len(points), *np.hstack(pairs))
