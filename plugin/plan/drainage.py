"""Whether rain runs off the design ground and away from the walls (5.2.2, 5.2.7), and high fill (6.7.1)."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Literal, NamedTuple, TypedDict

import numpy as np
from scipy import ndimage
from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient
from shapely.ops import unary_union

from ..base.amounts import extent
from ..base.features import Features
from ..base.geometry import contains, only_area, parts, points_along, rings
from ..base.i18n import tr
from ..base.notes import Note, outstanding, warning
from ..base.progress import SILENT, Progress
from ..base.questions import Question
from ..ground.site import Site
from ..results.catalogue.siting import DRAINAGE
from ..standards.gb50025 import siting
from ..surfaces.grid import Grid, round_step
from ..surfaces.hollows import pond_depths
from ..surfaces.levels import Levels
from ..zoning.patchwork import Cells

_CELLS = 150_000
_STEP_M = 2.0  # along a wall
_RAY_M, _FIRST = np.arange(0.5, siting.BESIDE_BUILDING_M + 0.1, 0.5), 1  # out from it; levels count from 1 m
_SLACK = 0.0002  # on a fall: levels are stored to about a millimetre
_LEAST_M2, _LEAST_DEPTH_M = 50.0, 0.05
_COARSE_M = 3.0  # a pixel too wide to show the ground within 6 m of a wall


class FaultRow(TypedDict, total=False):
    """A place that does not drain, or high fill. It has the one figure that shows its fault."""

    shape: BaseGeometry
    fault: str  # a key of siting.FAULT_NAMES
    clause: str
    area_m2: float
    building: str  # if it lies beside a wall
    slope_pct: float
    depth_m: float  # of a hollow
    rise_m: float  # of fill


class _SiteCheck(NamedTuple):
    """The cells ``where`` a fault lies. Its ``field`` gets the ``worst`` of the ``values`` in each patch."""

    fault: str
    clause: str
    where: np.ndarray
    left_out: BaseGeometry
    field: Literal["slope_pct", "depth_m", "rise_m"]
    values: np.ndarray
    worst: Callable[[np.ndarray], float]


def _strips(ring: BaseGeometry, level: Levels, built: BaseGeometry) -> Iterator[tuple[str, Polygon, float]]:
    """Yield each fault along a wall, with its strip of ground and its fall.

    The fall is read on rays that run 6 m out from the wall. One that meets a building ends halfway to it.
    """
    wall = points_along(ring, _STEP_M)
    along = np.diff(wall, axis=0)
    length = np.hypot(*along.T)
    start, along = wall[:-1][length > 0.2], along[length > 0.2]
    ahead = along / np.hypot(*along.T)[:, None]
    out, middle = ahead[:, ::-1] * (1, -1), start + along / 2
    rays = middle[:, None] + out[:, None] * _RAY_M[:, None]
    blocked = contains(built, rays.reshape(-1, 2)).reshape(rays.shape[:2])
    last = np.where(blocked.any(axis=1), blocked.argmax(axis=1) // 2, len(_RAY_M) - 1)
    judged, each = last > _FIRST, np.arange(len(rays))
    last = np.maximum(last, _FIRST + 1)
    levels = level(rays.reshape(-1, 2)).reshape(rays.shape[:2])
    rises = (levels[:, _FIRST + 1 :] - levels[:, _FIRST, None]) / (_RAY_M[_FIRST + 1 :] - _RAY_M[_FIRST])
    away, half = -rises[each, last - _FIRST - 1], rays[each, (last + _FIRST) // 2]
    fall = np.hypot(away, (level(half + ahead) - level(half - ahead)) / 2)
    # A bank on the way turns the water back, though the ray ends lower than it began.
    bank = (levels > levels[:, _FIRST, None] + _LEAST_DEPTH_M) & (np.arange(len(_RAY_M)) <= last[:, None])
    banked = np.where(bank[:, _FIRST + 1 :], rises, -np.inf).max(axis=1)
    away = np.minimum(away, -banked)
    to_wall = judged & (away < -5 * _SLACK)
    for kind, where, found in (
        ("to_wall", to_wall, -away),
        ("flat_near", judged & ~to_wall & (fall < siting.LEAST_FALL_BESIDE - _SLACK), fall),
    ):
        for at in np.flatnonzero(where):
            reach = _RAY_M[last[at]] * out[at]
            corners = start[at] + np.array([(0, 0), along[at], along[at] + reach, reach])
            yield kind, Polygon(corners), found[at]


def _beside_walls(name: str, shape: BaseGeometry, level: Levels, built: BaseGeometry) -> Iterator[FaultRow]:
    """Join the strips round a building into one area for each fault (5.2.7)."""
    strips: dict[str, list[tuple[Polygon, float]]] = {"to_wall": [], "flat_near": []}
    for ring in (ring for part in parts(shape, "Polygon") for ring in rings(orient(part))):
        for kind, strip, found in _strips(ring, level, built):
            strips[kind].append((strip, found))
    for kind, found_strips in strips.items():
        if found_strips:
            area = only_area(
                unary_union([strip.buffer(0.01, 1) for strip, _ in found_strips]).difference(shape)
            )
            worst = (max if kind == "to_wall" else min)(found for _, found in found_strips)
            yield FaultRow(
                shape=area,
                area_m2=area.area,
                fault=kind,
                clause="5.2.7",
                building=name,
                slope_pct=100 * worst,
            )


def _site_checks(
    site: Site, cells: Cells, level: Levels, near_walls: BaseGeometry, excused: BaseGeometry
) -> list[_SiteCheck]:
    """Find flat ground, closed hollows and high fill. Buildings and ponds are ``excused``."""
    grid, centres = cells.grid, cells.centres
    levels, step = level(centres), max(grid.cell_m, 2.5)
    fall = np.hypot(*(level(centres + side) - level(centres - side) for side in step * np.eye(2))) / (
        2 * step
    )
    depth = pond_depths(cells.raster(levels - np.nanmin(levels)).values.astype(float)).ravel()[cells.numbers]
    rise = site.rise_m(centres)
    hollow = ndimage.label(cells.raster(depth).values > 0.002)[0].ravel()[cells.numbers]
    deepest = np.zeros(hollow.max() + 1)
    np.maximum.at(deepest, hollow, depth * ~contains(excused, centres))
    is_flat, is_hollow = (
        fall < siting.LEAST_FALL_BEYOND - _SLACK,
        (hollow > 0) & (deepest[hollow] >= _LEAST_DEPTH_M),
    )
    return [
        _SiteCheck("flat", "5.2.7", is_flat, near_walls.union(excused), "slope_pct", 100 * fall, np.min),
        _SiteCheck("hollow", "5.2.2", is_hollow, excused, "depth_m", depth, np.max),
        _SiteCheck("high_fill", "6.7.1", rise > siting.HIGH_FILL_M, Polygon(), "rise_m", rise, np.max),
    ]


def _patches(cells: Cells, check: _SiteCheck) -> Iterator[FaultRow]:
    """Yield the patches of a fault that are large enough to matter. All high fill does."""
    label = ndimage.label(cells.raster(check.where).values > 0)[0].ravel()[cells.numbers]
    least_m2 = 0 if check.fault == "high_fill" else _LEAST_M2
    for patch in cells.where(check.where & (np.bincount(label)[label] * cells.grid.cell_m**2 >= least_m2)):
        shape = only_area(patch.shape.difference(check.left_out))
        if shape.area > least_m2 / 2:
            row = FaultRow(shape=shape, area_m2=shape.area, fault=check.fault, clause=check.clause)
            row[check.field] = check.worst(check.values[patch.rows])
            yield row


def _finished_ground(site: Site, design: Levels) -> Levels:
    """Return the design ground, or the terrain where that has no level."""

    def level(points: np.ndarray) -> np.ndarray:
        found = design(points)
        return np.where(np.isnan(found), site.terrain.measured(points), found) if site.terrain else found

    return level


def _fault_notes(rows: Sequence[FaultRow]) -> Iterator[Note]:
    """Warn once of each kind of fault, with its buildings or its area."""
    for kind, title in siting.FAULT_NAMES.items():
        found = [row for row in rows if row["fault"] == kind]
        if found and "building" in found[0]:
            note = warning(
                Question.DRAINAGE, tr("{fault} (5.2.7).", fault=tr(title)), "drainage plan"
            ).asked_of(kind)
            yield note.of_buildings(row["building"] for row in found)
        elif found:
            size = extent(sum(row["area_m2"] for row in found))
            text = tr("{fault} ({clause}): {area}.", fault=tr(title), clause=found[0]["clause"], area=size)
            yield warning(Question.DRAINAGE, text, "drainage").asked_of(kind)


def _notes(rows: Sequence[FaultRow], unknown: float, design: Levels, has_buildings: bool) -> Iterator[Note]:
    """``unknown`` is the share of the site that has no finished level."""
    text = tr(
        "Falls are those of the design ground, or of the terrain where it has no level. They must be 2% "
        "within 6 m of a building, or somewhat less if paved, and 0.5% beyond (5.2.7). Drains under the "
        "ground are not seen."
    )
    yield Note("assumed", text, "drainage")
    yield from _fault_notes(rows)
    if unknown > 0.02:
        text = tr(
            "{share:.0%} of the site has no finished level, and its drainage is not checked.", share=unknown
        )
        yield outstanding(Question.NO_FINISHED_LEVEL, text, "drainage")
    if not has_buildings:
        return
    if getattr(design, "pixel_m", 0) > _COARSE_M:
        text = tr("The design ground is too coarse to show the falls within 6 m of a wall.")
        yield outstanding(Question.COARSE_DESIGN_GROUND, text, "drainage")
    text = tr(
        "The ground within 6 m of each building is to be compacted to 0.95 (5.2.8), and open ditches within "
        "a protection area made watertight (5.2.9)."
    )
    yield Note("assumed", text, "drainage")


def check_drainage(
    site: Site,
    area: BaseGeometry,
    buildings: Features | None,
    ponds: Sequence[BaseGeometry] = (),
    progress: Progress = SILENT,
) -> tuple[Features, list[Note]]:
    """Return the places where the finished ground does not drain as the standard asks."""
    design = site.design_level
    if design is None:
        text = tr("No design ground was given, so the falls round the buildings are not checked (5.2.7).")
        return DRAINAGE.of([]), [outstanding(Question.NO_DESIGN_GROUND, text, "plan")] * bool(buildings)
    shapes, names = (buildings.shapes, buildings.table["name"]) if buildings else ([], [])
    level, built = _finished_ground(site, design), unary_union(list(shapes))
    rows = [
        row
        for name, shape in progress.over(list(zip(names, shapes)))
        for row in _beside_walls(name, shape, level, built)
    ]
    cell_m = round_step(np.sqrt(area.envelope.area / _CELLS))
    cells = Cells(Grid.over(area, site.survey.xy, cell_m, 10 * _CELLS), area)
    if (unknown := np.isnan(level(cells.centres)).mean()) < 1:
        near_walls, excused = built.buffer(siting.BESIDE_BUILDING_M), unary_union([built, *ponds])
        for check in _site_checks(site, cells, level, near_walls, excused):
            rows += _patches(cells, check)
    return DRAINAGE.of(rows), list(_notes(rows, unknown, design, bool(shapes)))
