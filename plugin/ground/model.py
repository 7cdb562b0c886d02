"""The ground between the holes: interpolate the measurements, then apply the rules."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np
from scipy.special import ndtri
from shapely.geometry.base import BaseGeometry

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.notes import Note
from ..base.progress import SILENT, Progress
from ..standards.gb50025 import grading
from ..standards.gb50025.collapse import DEFAULT_COMPRESSION_M, Measures
from ..standards.gb50025.grading import Ground
from ..surfaces.field import Interpolation, require_holes
from ..surfaces.fitting import FEWEST_TO_FIT
from ..surfaces.grid import Grid, hull, surveyed_area
from ..surfaces.gridder import Gridder
from ..surfaces.points import grouped, nearest, pairs_within, spacing_m
from ..surfaces.validation import Validation
from .bounds import raised_to_neighbours, raised_within
from .doubt import grade_at_confidence, grade_chances
from .evaluation import Evaluation
from .guidance import choose_guides, terrain_guides
from .landforms import Landforms
from .site import Site

MOST_CELLS = 6_000_000
FIELDS = Measures._fields[:-1]  # those that are interpolated, the three sums first
LEAN = 0.2  # standard errors toward the worse side, where the land guides: too low a grade costs more
_SPEAKING = 3  # on a map, a figure is a lower bound if it is one at any of this many nearest holes


@dataclass(frozen=True)
class Estimated:
    """The ground at some points. With doubt asked for: the thickness's error, and each grade's chance."""

    ground: Ground
    thickness_error_m: np.ndarray
    chances: np.ndarray  # points × 4: of grade I or worse, up to IV


class Founding(NamedTuple):
    """How points are founded, with one value for each. The compression depth is NaN where it is unknown."""

    base_m: np.ndarray
    compression_m: np.ndarray
    wetted: np.ndarray
    rise_m: np.ndarray
    pressure_kpa: np.ndarray

    def take(self, rows: np.ndarray) -> Founding:
        return Founding._make(values[rows] for values in self)


def passing_through_holes(gridder: Gridder) -> Gridder:
    """Make a fitted gridder honour every hole, and the worse of twins, so that none is smoothed away."""
    if gridder.variogram.nugget:
        gridder.variogram = replace(gridder.variogram, micro_m=spacing_m(gridder.xy) / 2)
    gridder.worst = True
    return gridder


class GroundModel:
    """Gives the ground at any point and foundation depth, from one variogram and one factorisation.

    With a ``confidence`` above 0.5, every quantity is taken that far toward the worse side.
    """

    def __init__(
        self, site: Site, how: Interpolation, confidence: float = 0.5, progress: Progress = SILENT
    ) -> None:
        self.site, self.how, self.confidence = site, how, confidence
        holes = site.holes
        require_holes(site.survey.xy[holes.graded])
        has_thickness = ~np.isnan(holes.ground.measures.lower_m)
        if not has_thickness.any():
            raise InputError("No hole has a thickness. Give samples, or the field thick_m (湿陷性土层厚度).")
        self.rows = np.flatnonzero(holes.graded | has_thickness)
        self.xy = site.survey.xy[self.rows]
        self.graded_xy = site.survey.xy[holes.graded]
        self.area = how.area(self.graded_xy)
        self.grid = Grid.over(self.area, self.xy, how.cell_m, MOST_CELLS)
        guides = terrain_guides(site.terrain)
        self.landforms = Landforms(self.xy, site.survey.holes["landform"].to_numpy(object)[self.rows], guides)
        gridder, self._guidance = choose_guides(
            how, self.xy, self._to_fit(), guides, self.landforms, progress
        )
        self.gridder = passing_through_holes(gridder)
        # Kept for as long as the site keeps an evaluation: a plan asks many times
        self._raised: WeakKeyDictionary[Evaluation, np.ndarray] = WeakKeyDictionary()
        self._validated: WeakKeyDictionary[Evaluation, Validation] = WeakKeyDictionary()

    def _to_fit(self) -> np.ndarray:
        """Pick the fields that most holes know."""
        values = self._checkable(self.site.holes)[
            :, [FIELDS.index(name) for name in ("dzs_mm", "ds_sw_mm", "lower_m")]
        ]
        known = np.isfinite(values).sum(axis=0)
        return values[:, known >= 0.8 * known.max()]

    def _checkable(self, holes: Evaluation) -> np.ndarray:
        """Return the measures that an estimate can be judged by: no short hole's, if enough remain."""
        values = self._measured(holes)
        finished = np.where(holes.short[self.rows, None], np.nan, values)
        return np.where(np.isfinite(finished).sum(axis=0) >= FEWEST_TO_FIT, finished, values)

    def _stacked(self, measures: Measures) -> np.ndarray:
        return np.column_stack([values[self.rows] for values in measures[: len(FIELDS)]])

    def _measured(self, holes: Evaluation) -> np.ndarray:
        return self._stacked(holes.ground.measures)

    def _values(self, holes: Evaluation) -> np.ndarray:
        """Return the holes' measures, with each lower bound raised to what the other holes show."""
        values, low = self._measured(holes), self._stacked(holes.ground.bounded)
        short = low & holes.short[self.rows, None]
        within = raised_within(
            self.gridder, np.where(short, np.nan, values), low, self._stacked(holes.ceiling)
        )
        return raised_to_neighbours(
            self.gridder, np.where(short, values, within), short, holes.tested_m[self.rows]
        )

    @cached_property
    def surveyed(self) -> BaseGeometry:
        return surveyed_area(self.graded_xy)

    @cached_property
    def between(self) -> BaseGeometry:
        """The graded holes' hull, with a metre to spare."""
        return hull(self.graded_xy).buffer(1)

    @cached_property
    def validation(self) -> Validation:
        """Leave-one-out results of FIELDS."""
        return Validation.of(self.gridder, self._checkable(self.site.holes))

    def founding(
        self, points: np.ndarray, base_m: np.ndarray | None = None, pressure_kpa: np.ndarray | None = None
    ) -> Founding:
        """Found points as the site is, but for what is given."""
        site = self.site
        return Founding._make(
            np.broadcast_to(value, len(points))
            for value in (
                site.base_m if base_m is None else base_m,
                np.nan,
                site.wetted_at(points),
                site.rise_m(points),
                site.survey.pressure_kpa if pressure_kpa is None else pressure_kpa,
            )
        )

    def scenarios(
        self, founding: Founding, progress: Progress = SILENT
    ) -> Iterator[tuple[np.ndarray, Evaluation, Progress]]:
        """Group points by how they are founded, and evaluate all the holes for each group."""
        founding = founding._replace(compression_m=np.fmax(founding.compression_m, DEFAULT_COMPRESSION_M))
        labels = np.zeros(len(founding.base_m), int)
        for key in founding:
            if (key != key[:1]).any():
                distinct, numbers = np.unique(key, return_inverse=True)
                labels = labels * len(distinct) + numbers
        for rows, part in progress.parts(list(grouped(labels))):
            base, reach, wetted, rise, pressure = (float(key[rows[0]]) for key in founding)
            yield rows, self.site.evaluated(base, reach, bool(wetted), rise, pressure), part

    def at(
        self,
        points: np.ndarray,
        founding: Founding | None = None,
        doubt: bool = False,
        progress: Progress = SILENT,
        confidence: float = 0.5,
    ) -> Estimated:
        """Return the ground at points, founded as the site is unless ``founding`` says otherwise.

        It is taken with the model's confidence, or with this one if that is higher.
        """
        founding, confidence = founding or self.founding(points), max(confidence, self.confidence)
        doubt = doubt or confidence > 0.5
        count = len(points)
        ground = Ground(
            Measures.filled(count, np.nan),
            Measures.filled(count, False),
            founding.base_m,
            np.empty(count, np.int8),
            np.empty(count, np.int8),
        )
        found = Estimated(
            ground, np.empty(count * doubt, np.float32), np.empty((count * doubt, 4), np.float32)
        )
        for rows, holes, part in self.scenarios(founding, progress):
            here = self._estimate(holes, points[rows], doubt, confidence, part)
            for whole, piece in zip(
                (*ground.measures, *ground.bounded), (*here.ground.measures, *here.ground.bounded)
            ):
                whole[rows] = piece
            ground.site_type[rows], ground.grade[rows] = here.ground.site_type, here.ground.grade
            if doubt:
                found.thickness_error_m[rows], found.chances[rows] = here.thickness_error_m, here.chances
        return found

    def _validation_of(self, holes: Evaluation) -> Validation:
        if holes not in self._validated:
            found = Validation.of(self.gridder, self._checkable(holes))
            # One stated sill cannot serve ten fields.
            self._validated[holes] = replace(found, variogram=replace(found.variogram, sill=None))
        return self._validated[holes]

    def _estimate(
        self, holes: Evaluation, points: np.ndarray, doubt: bool, confidence: float, progress: Progress
    ) -> Estimated:
        shift = max(ndtri(confidence), LEAN * bool(self.gridder.guides))
        validation = self._validation_of(holes) if doubt or shift else None
        if holes not in self._raised:
            self._raised[holes] = self._values(holes)
        means, errors = self.gridder.predict(
            self._raised[holes], points, validation.sills if validation else None, progress.part(0, 0.7)
        )
        chances = np.empty((0, 4))
        if validation:
            errors = errors * validation.growth(means)
            if doubt:
                chances = grade_chances(
                    means[:, :3], errors[:, :3], _correlation(validation.scaled_misses[:, :3])
                )
            means = means + shift * errors
        progress.at(0.9)

        # What the nearest holes cannot tell is not known here either.
        near = np.flatnonzero(holes.graded)[nearest(self.graded_xy, points, _SPEAKING)[1]]
        closest = near[:, 0]
        bounded = Measures._make(
            low[near].any(axis=1) if low.any() else np.zeros(len(points), bool)
            for low in holes.ground.bounded
        )
        no_profile = np.isnan(holes.ground.measures.nopsh_m)[near].any(axis=1)
        nopsh = np.select([no_profile, bounded.psh100_m], [np.nan, np.inf], 0)
        measures = Measures._make([*np.maximum(means, 0).T, nopsh])
        measures = measures._replace(lower_m=np.maximum(measures.lower_m, measures.thick_m))
        ground = grading.classify(measures, bounded, holes.at.base_m)

        reported = (~holes.summed | np.isnan(holes.ground.measures.dzs_mm))[closest]
        if reported.any():
            by_grade, site_type = self._indicators(holes, points[reported])
            only = ~holes.summed[closest][reported]
            grade = grade_at_confidence(by_grade, confidence)
            ground.grade[reported] = np.where(only, grade, np.maximum(grade, ground.grade[reported]))
            ground.site_type[reported] = np.where(
                only, site_type, np.maximum(site_type, ground.site_type[reported])
            )
            if doubt:
                chances[reported] = np.where(only[:, None], by_grade, np.maximum(by_grade, chances[reported]))
        if confidence > 0.5:
            ground = ground.at_least(ground.site_type, grade_at_confidence(chances, confidence))
        ground = ground.at_least(ground.site_type, ground.design_grade)
        return Estimated(ground, errors[:, FIELDS.index("thick_m")], chances)

    def _indicators(self, holes: Evaluation, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Where only grades are known, krige whether each is reached.

        Return the grades' chances and the type.
        """
        known = holes.ground.take(self.rows)
        reached = np.column_stack(
            [known.grade[:, None] >= np.arange(1, 5), known.site_type[:, None] >= np.arange(1, 4)]
        )
        shares = np.clip(
            self.gridder.predict(np.where(holes.graded[self.rows, None], reached, np.nan), points).values,
            0,
            1,
        )
        grades, types = (
            np.maximum.accumulate(part[:, ::-1], axis=1)[:, ::-1] for part in (shares[:, :4], shares[:, 4:])
        )
        return grades, (types >= 0.5).sum(axis=1)

    def floored(self, ground: Ground, points: np.ndarray) -> Ground:
        """Within two cells of a hole, let the ground be no better than the hole's: a map must show it."""
        holes = self.site.holes
        site_type, grade = ground.site_type.copy(), ground.grade.copy()
        lower = ground.measures.lower_m.copy()
        known = holes.ground.take(holes.graded)
        hole, point = pairs_within(self.graded_xy, points, 2 * self.grid.cell_m)
        np.maximum.at(site_type, point, known.site_type[hole].astype(site_type.dtype))
        np.maximum.at(grade, point, known.grade[hole].astype(grade.dtype))
        np.maximum.at(lower, point, np.where(known.large[hole], holes.at.base_m + grading.LARGE_M, 0))
        raised = replace(ground, measures=ground.measures._replace(lower_m=lower))
        return raised.at_least(site_type, grade)

    def derived(
        self, holes: Evaluation, measure: Callable[[Evaluation], np.ndarray], points: np.ndarray
    ) -> np.ndarray:
        """Interpolate further quantities (holes × fields) of the sampled holes."""
        values = np.where(holes.sampled[:, None], measure(holes), np.nan)[self.rows]
        short = np.broadcast_to(holes.short[self.rows, None], values.shape)
        raised = raised_to_neighbours(self.gridder, values, short, holes.tested_m[self.rows])
        return np.maximum(self.gridder.predict(raised, points).values, 0)

    def notes(self) -> list[Note]:
        """Say how the holes were evaluated, and how the ground between them was estimated."""
        holes = self.site.holes
        notes = [*self.site.notes(), *self.how.notes(self.gridder, self.grid.cell_m), *self._guidance]
        if self.confidence > 0.5:
            notes.append(
                Note(
                    "assumed",
                    tr(
                        "Cautious zoning: grades and depths are those not exceeded with {confidence:.0%} "
                        "confidence.",
                        confidence=self.confidence,
                    ),
                )
            )
        if (holes.graded & ~holes.summed).any():
            notes.append(
                Note(
                    "assumed",
                    tr(
                        "Near holes that give only a grade, the grade itself is interpolated, by indicator "
                        "kriging."
                    ),
                )
            )
        if holes.short.any():
            notes.append(
                Note(
                    "assumed",
                    tr(
                        "A hole that stopped short is raised to what its deeper neighbours show, never "
                        "lowered."
                    ),
                )
            )
        return notes


def _correlation(misses: np.ndarray) -> np.ndarray:
    """Return how the fields' errors go together; fully, where the holes cannot show it."""
    misses = np.nan_to_num(misses)
    products = misses.T @ misses
    scale = np.sqrt(np.outer(np.diag(products), np.diag(products)))
    return np.where(scale > 1e-12, products / np.maximum(scale, 1e-12), 1.0)
