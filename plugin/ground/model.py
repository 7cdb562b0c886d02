"""The ground between the holes: each measure is interpolated, at its low and at its high end."""

from __future__ import annotations

from collections.abc import Callable
from copy import copy
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple, TypeVar
from weakref import WeakKeyDictionary

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.kept import Fresh
from ..base.notes import Note
from ..base.progress import SILENT, Progress
from ..standards.gb50025.collapse import Measures
from ..standards.gb50025.grading import Ground
from ..surfaces.field import Interpolation, require_holes
from ..surfaces.fitting import FEWEST_TO_FIT
from ..surfaces.grid import Grid, hull, surveyed_area
from ..surfaces.gridder import Gridder
from ..surfaces.points import grouped
from ..surfaces.validation import Validation
from .evaluation import Evaluation
from .guidance import guidance_notes, terrain_guides, usable
from .judgements import ABOVE_HOLES_M, LEAN
from .landforms import Landforms
from .nearby import Nearby
from .oddholes import odd_holes
from .site import Site
from .uncertainty import grade_chances

T = TypeVar("T")
MOST_CELLS = 6_000_000
FIELDS = Measures._fields  # the three sums first


class Estimate(NamedTuple):
    """The interpolated measures, in the order of FIELDS: sums in mm, and depths in m from under any fill.

    low, high: (points, fields) the two ends of the range; NaN for a field that no hole has.
    errors: (points, fields) standard errors of the high end; 0 unless they are asked for.
    chances: (points, 4) of grade I or worse, up to IV; 0 likewise.
    """

    low: np.ndarray
    high: np.ndarray
    errors: np.ndarray
    chances: np.ndarray


def extent_of(site: Site, how: Interpolation) -> tuple[np.ndarray, BaseGeometry, Grid]:
    """Return the rows of the holes that are interpolated, the area that is mapped, and its grid."""
    holes, xy = site.holes, site.survey.xy
    require_holes(xy[holes.graded])
    has_thickness = ~np.isnan(holes.ground.measures.lower_m)
    if not has_thickness.any():
        raise InputError("No hole has a thickness. Give samples, or the field thick_m (湿陷性土层厚度).")
    rows, area = np.flatnonzero(holes.graded | has_thickness), how.area(xy[holes.graded])
    return rows, area, Grid.over(area, xy[rows], how.cell_m, MOST_CELLS)


class GroundModel:
    """The ground between the holes under any conditions, from one variogram and one factorisation.

    confidence: from 0.5 to under 1. Above 0.5, each range runs on that far toward the worse side.
    kept: the answers of an earlier run on this very ground, for :meth:`once`.
    rows: (n,) the survey's rows that are interpolated: the holes with a grade or a thickness.
    xy, graded_xy: the coordinates of those holes, and of the graded holes, m.
    """

    def __init__(
        self,
        site: Site,
        how: Interpolation,
        confidence: float = 0.5,
        progress: Progress = SILENT,
        kept: Fresh | None = None,
    ) -> None:
        self.site, self.how, self.confidence, self.kept = site, how, confidence, kept or Fresh()
        self.rows, self.area, self.grid = extent_of(site, how)
        self.xy, self.graded_xy = site.survey.xy[self.rows], site.survey.xy[site.holes.graded]
        self.landforms, self.gridder = self.once(GroundModel._fitted, progress)
        # Kept for as long as the site keeps an evaluation: a plan asks many times
        self._validated: WeakKeyDictionary[Evaluation, Validation] = WeakKeyDictionary()

    def once(self, step: Callable[..., T], *inputs: object) -> T:
        """Return ``step(self, *inputs)``. On the same ground, equal inputs get the last run's answer."""
        return self.kept.answer(step, self, *inputs)

    def _fitted(self, progress: Progress) -> tuple[Landforms, Gridder]:
        site, how = self.site, self.how
        guides = terrain_guides(site.terrain, self.xy, self.area)
        landforms = Landforms(self.xy, site.survey.holes["landform"].to_numpy(object)[self.rows], guides)
        guides = usable(guides or landforms.guides(), how.method, self.xy)
        return landforms, how.steady_gridder(self.xy, self._to_fit(), progress, guides)

    def before_earthworks(self) -> GroundModel:
        """Return the same model of the natural ground. The engineer's own zones are for the planned one."""
        other = copy(self)
        other.site, other.how = (
            replace(self.site, design_level=None),
            replace(self.how, zones=None, earlier_zones=None),
        )
        other.kept = Fresh()
        return other

    @cached_property
    def _natural(self) -> Evaluation:
        """The holes with no cut, fill or soaking test, for fitting the variogram.

        A place applies its own earthworks and tests to all the holes alike, so the fit must not see theirs.
        """
        site = self.site
        return site.evaluated(site.base_m, district=-1) if site.cut_and_fill or site.soakings else site.holes

    def _to_fit(self) -> np.ndarray:
        """Pick the fields that most holes know."""
        values = self._checkable(self._natural)[
            :, [FIELDS.index(name) for name in ("dzs_mm", "ds_sw_mm", "lower_m")]
        ]
        known = np.isfinite(values).sum(axis=0)
        return values[:, known >= 0.8 * known.max()]

    def _checkable(self, holes: Evaluation) -> np.ndarray:
        """Return the measures that an estimate can be judged by: no short hole's, if enough remain."""
        values = self._stacked(holes, holes.ground)
        finished = np.where(holes.short[self.rows, None], np.nan, values)
        return np.where(np.isfinite(finished).sum(axis=0) >= FEWEST_TO_FIT, finished, values)

    def _stacked(self, holes: Evaluation, end: Ground) -> np.ndarray:
        """Return one end's measures, with FIELDS as columns for each copy of the holes in turn.

        Depths are taken from under any fill, or a hole with no loess would draw its neighbours' up into it.
        """
        copies = np.column_stack(end.measures.lowered(-holes.fill_m)).reshape(
            -1, len(self.site.survey.xy), len(FIELDS)
        )
        return np.hstack(list(copies[:, self.rows]))

    @cached_property
    def surveyed(self) -> BaseGeometry:
        """The area that the graded holes cover, with a margin."""
        return surveyed_area(self.graded_xy)

    @cached_property
    def between(self) -> BaseGeometry:
        """The graded holes' hull, with a metre to spare."""
        return hull(self.graded_xy).buffer(1)

    @cached_property
    def validation(self) -> Validation:
        """Leave-one-out results of FIELDS."""
        return self.once(GroundModel._validated_fields)

    def _validated_fields(self) -> Validation:
        return Validation.of(self.gridder, self._checkable(self._natural)).of_method(self.gridder)

    def near(self, points: np.ndarray) -> Nearby:
        """Return the graded holes that count at points. A landform polygon that has holes takes its own.

        points: (places, 2) coordinates, m.
        """
        xy, graded = self.site.survey.xy, self.site.holes.graded
        found = Nearby.of(xy, points, graded)
        if self.how.landforms:
            of_holes, of_points = map(self.gridder.landform_at, (xy, points))
            for rows in grouped(of_points):
                if (own := graded & (of_holes == of_points[rows[0]])).any():
                    for whole, part in zip(found, Nearby.of(xy, points[rows], own)):
                        whole[rows] = part
        return found

    def above_holes(self, level_m: np.ndarray, near: Nearby) -> np.ndarray:
        """Mark the places that stand over 4 m above all the holes that count there.

        level_m: (places,) natural ground levels.
        """
        return level_m > near.most(self.site.natural_level_m(self.site.survey.xy)) + ABOVE_HOLES_M

    def _validation_of(self, holes: Evaluation) -> Validation:
        if holes not in self._validated:
            found = Validation.of(self.gridder, self._checkable(holes))
            # One stated sill cannot serve ten fields.
            self._validated[holes] = replace(found, variogram=replace(found.variogram, sill=None))
        return self._validated[holes]

    def estimate(
        self, holes: Evaluation, points: np.ndarray, copy: np.ndarray, uncertainty: bool, progress: Progress
    ) -> Estimate:
        """Interpolate both ends of the holes' measures, as they were evaluated for these points.

        points: (points, 2) coordinates, m.
        copy: (points,) which copy of the holes serves each point, in rising order; 0 if there is only one.
        uncertainty: whether to give the standard errors and the chances of each grade.
        """
        lean = LEAN * bool(self.gridder.guides)
        validation = self._validation_of(holes) if uncertainty or lean else None
        low, high, errors = self._both_ends(holes, points, validation, progress.part(0, 0.7))
        chances, lower, thick = np.zeros((len(points), 4)), FIELDS.index("lower_m"), FIELDS.index("thick_m")
        leaning = lean * errors * validation.typical_share if validation else errors
        if copy.any():
            own = np.arange(len(points))[:, None], len(FIELDS) * copy[:, None] + np.arange(len(FIELDS))
            low, high, errors, leaning = (each[own] for each in (low, high, errors, leaning))
        if validation and uncertainty:
            for number, rows in enumerate(grouped(copy)):
                misses = validation.scaled_misses[:, len(FIELDS) * number :][:, :3]
                chances[rows] = grade_chances(high[rows, :3], errors[rows, :3], _correlation(misses))
        progress.at(0.9)
        low, high = (np.maximum(end + leaning, 0) for end in (low, high))
        for end in (low, high):
            end[:, lower] = np.maximum(end[:, lower], end[:, thick])
        return Estimate(low, high, errors * uncertainty, chances)

    def _both_ends(
        self, holes: Evaluation, points: np.ndarray, validation: Validation | None, progress: Progress
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Return both ends and, with a validation, the high end's errors, for each copy of the holes."""
        low, high = (self._stacked(holes, end) for end in holes.range[:2])
        differs, width = np.flatnonzero((low < high).any(axis=0)), high.shape[1]
        sills = np.append(validation.sills, validation.sills[differs]) if validation else None
        found = self.gridder.predict(np.hstack([high, low[:, differs]]), points, sills, progress)
        low = found.values[:, :width].copy()
        low[:, differs] = found.values[:, width:]
        high = np.maximum(low, found.values[:, :width])  # a hole behind others can have a negative weight
        errors = (
            found.errors[:, :width] * validation.growth(high)
            if validation
            else np.broadcast_to(0.0, high.shape)
        )
        return low, high, errors

    def derived(self, holes: Evaluation, values: np.ndarray, points: np.ndarray) -> np.ndarray:
        """Interpolate further quantities, which are never negative, from the sampled holes.

        values: (holes, fields) with a row for every hole of the survey; NaN where unknown.
        points: (points, 2) coordinates, m.
        Returns: (points, fields).
        """
        known = np.where(holes.sampled[:, None], values, np.nan)[self.rows]
        return np.maximum(self.gridder.predict(known, points).values, 0)

    def notes(self) -> list[Note]:
        """Say how the holes were evaluated, and how the ground between them was estimated."""
        notes = [*self.site.notes(), *self.how.notes(self.gridder, self.grid.cell_m)]
        notes += guidance_notes(self.gridder.guides, bool(self.site.terrain))
        notes += odd_holes(self.validation, self.site.survey.ids[self.rows])
        if self.confidence > 0.5:
            text = tr(
                "Cautious zoning: grades and depths are those not exceeded with {confidence:.0%} confidence.",
                confidence=self.confidence,
            )
            notes.append(Note("assumed", text))
        if self.site.holes.stated.any():
            text = tr(
                "Where a hole's grade or type does not come from its sums, a place takes it if such holes "
                "carry half the weight there."
            )
            notes.append(Note("assumed", text))
        return notes


def _correlation(misses: np.ndarray) -> np.ndarray:
    """Return how the fields' errors go together; fully, where the holes cannot show it."""
    misses = np.nan_to_num(misses)
    products = misses.T @ misses
    scale = np.sqrt(np.outer(np.diag(products), np.diag(products)))
    return np.where(scale > 1e-12, products / np.maximum(scale, 1e-12), 1.0)
