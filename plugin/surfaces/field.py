"""Interpolate one field of a point layer to a raster."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..base.errors import InputError
from ..base.features import Features
from ..base.geometry import contains
from ..base.i18n import listing, tr
from ..base.notes import Note, outstanding, warning
from ..base.progress import SILENT, Progress
from ..base.questions import Question
from .choices import KRIGING, METHOD_NAMES
from .drift import Guide
from .fitting import FEWEST_TO_FIT, fit_variogram
from .grid import Grid, Raster, surveyed_area
from .gridder import Gridder
from .points import spacing_m, twin_groups
from .validation import Validation
from .variogram import Variogram
from .weighing import usual_variogram, weighed_variogram

FEWEST_HOLES = 3
MOST_CELLS = 100_000_000
_STRIP = 2_000_000  # cells held in double precision at a time


@dataclass(frozen=True)
class Interpolation:
    """The user's settings for how and where to interpolate.

    method: KRIGING, IDW or TIN.
    boundary: the area to map; None takes the holes' hull with a margin.
    cell_m: the side of a cell; 0 chooses it from the spacing of the holes.
    variogram: None fits one.
    landforms: polygons, each of which is interpolated from its own holes.
    least_m2: the smallest area of a zone; 0 chooses it.
    zones: the engineer's own zones, which replace the drawn ones.
    earlier_zones: the zones of the last issue, whose names are kept.
    """

    method: int = KRIGING
    boundary: BaseGeometry | None = None
    cell_m: float = 0.0
    variogram: Variogram | None = None
    landforms: Sequence[BaseGeometry] = ()
    least_m2: float = 0.0
    zones: Features | None = None
    earlier_zones: Features | None = None

    def area(self, xy: np.ndarray) -> BaseGeometry:
        """Return the area to map: the boundary, or the holes' hull with a margin.

        xy: (holes, 2) coordinates, m.
        """
        if self.boundary is None:
            return surveyed_area(xy)
        if not (contains(self.boundary, xy).any() or self.boundary.intersects(surveyed_area(xy))):
            raise InputError(
                "The boundary lies away from all the holes. Check the CRS of both layers, and the order of "
                "X and Y."
            )
        return self.boundary

    def gridder(self, xy: np.ndarray, values: np.ndarray, progress: Progress = SILENT) -> Gridder:
        """Return a gridder with the variogram that fits one field best, or with the user's own.

        xy: (holes, 2) coordinates, m.
        values: (holes, 1); NaN where a hole has no value.
        """
        gridder = Gridder(xy, self.variogram or usual_variogram(xy), self.method, self.landforms)
        if self.variogram is None:
            rows = np.isfinite(values[:, 0])
            left = gridder.unexplained(values) if self.landforms else values
            return gridder.fitted(fit_variogram(xy[rows], left[rows], progress))
        return gridder

    def steady_gridder(
        self, xy: np.ndarray, values: np.ndarray, progress: Progress = SILENT, guides: Sequence[Guide] = ()
    ) -> Gridder:
        """Return the gridder for design maps, whose variogram changes smoothly with the data.

        Its surfaces pass through every hole, and through the worst of the holes at one place, so that none is
        smoothed away.

        xy: (holes, 2) coordinates, m.
        values: (holes, fields) the fields that the variogram is weighed on; NaN where unknown.
        """
        gridder = Gridder(
            xy, self.variogram or usual_variogram(xy, bool(guides)), self.method, self.landforms, True, guides
        )
        gridder.rooted = bool(guides)
        variogram = self.variogram or weighed_variogram(gridder, values, progress)
        found = gridder.fitted(replace(variogram, micro_m=spacing_m(xy) / 2 * bool(variogram.nugget)))
        found.bounded = self.variogram is None
        return found

    def notes(self, gridder: Gridder, cell_m: float = 0.0) -> list[Note]:
        """Return the notes that say how the surfaces were made. A ``cell_m`` of 0 is not mentioned."""
        method = tr(METHOD_NAMES[self.method])
        if self.method == KRIGING:
            method = tr("{method} ({variogram})", method=method, variogram=gridder.variogram.describe())
        if cell_m:
            method = tr("{method}, on {cell:g} m cells", method=method, cell=cell_m)
        notes = [
            Note(
                "assumed",
                tr("Interpolated from {count} holes: {method}.", count=len(gridder.xy), method=method),
            )
        ]
        if self.variogram is None and self.method == KRIGING and len(gridder.xy) < FEWEST_TO_FIT:
            notes.append(
                warning(
                    Question.FEW_HOLES,
                    tr("There are too few holes to fit a variogram, so a near-linear one is assumed."),
                )
            )
        if self.landforms:
            notes.append(Note("assumed", tr("Each landform polygon is interpolated from its own holes.")))
        empty = sorted(set(range(len(self.landforms))) - set(gridder.hole_landform))
        if empty:
            text = tr(
                "These landform polygons hold no hole, and are mapped from the others: {numbers}.",
                numbers=listing(n + 1 for n in empty),
            )
            notes.append(outstanding(Question.EMPTY_LANDFORMS, text))
        return notes


def require_holes(xy: np.ndarray) -> None:
    """Raise InputError unless there are three holes or more, at more than one place.

    xy: (holes, 2) coordinates, m.
    """
    if len(xy) < FEWEST_HOLES or not twin_groups(xy).any():
        raise InputError(
            "A map needs at least {least} holes with values, at more than one place; there [is|are] {count}. "
            "Add holes, or fill in their values.",
            least=FEWEST_HOLES,
            count=len(xy),
        )


@dataclass(frozen=True)
class Surface:
    """An interpolated field.

    estimate: the field, in the unit of its values.
    error: its standard error, in the same unit; None unless it was asked for.
    validation: each hole against its estimate from the others; None unless it was asked for.
    area: the polygon that is mapped.
    """

    estimate: Raster
    error: Raster | None
    validation: Validation | None
    area: BaseGeometry
    notes: list[Note]


def interpolate(
    xy: np.ndarray,
    values: np.ndarray,
    how: Interpolation,
    error: bool = False,
    validate: bool = False,
    progress: Progress = SILENT,
) -> Surface:
    """Interpolate one field to a raster. If no value is negative, no estimate is.

    xy: (holes, 2) coordinates, m.
    values: (holes,) in any unit; NaN and infinity are left out.
    error, validate: whether to give the standard errors, and the leave-one-out validation.
    """
    xy, data = xy[np.isfinite(values)], values[np.isfinite(values), None]
    require_holes(xy)
    area = how.area(xy)
    grid = Grid.over(area, xy, how.cell_m, MOST_CELLS)
    if how.method != KRIGING and not (error or validate or how.variogram):
        how = replace(how, variogram=Variogram("exponential", grid.cell_m))  # never used, so not fitted
    gridder = how.gridder(xy, data, progress.part(0, 0.1))
    validation = (
        Validation.of(gridder, data) if validate or (error and gridder.variogram.sill is None) else None
    )
    sills = (validation.sills if validation else np.array([gridder.variogram.sill])) if error else None

    inside = grid.touching(area).ravel()
    bands = np.full((1 + error, inside.size), np.nan, np.float32)
    for start, part in progress.part(0.1, 1).parts(range(0, inside.size, _STRIP)):
        cells = start + np.flatnonzero(inside[start : start + _STRIP])
        if len(cells):
            found = gridder.predict(data, grid.centres(cells), sills, part)
            bands[0, cells] = np.maximum(found.values[:, 0], 0 if data.min() >= 0 else -np.inf)
            if error:
                bands[1, cells] = (found.errors * (validation.growth(found.values) if validation else 1))[
                    :, 0
                ]
    rasters = [Raster(grid, band.reshape(grid.shape)) for band in bands]
    judged = validation.of_method(gridder) if validation and validate else None
    return Surface(rasters[0], rasters[1] if error else None, judged, area, how.notes(gridder, grid.cell_m))
