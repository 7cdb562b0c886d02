"""Water against buildings: protection areas, conflicts, and the land left free for pipes."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Literal, TypedDict

import numpy as np
import pandas as pd
from shapely.geometry import LineString, MultiLineString
from shapely.geometry.base import BaseGeometry
from shapely.ops import nearest_points, unary_union

from ..base.features import Features, rows_of, shaped_rows
from ..base.geometry import Index, only_area, parts
from ..base.i18n import figure, sentences, tr
from ..base.progress import SILENT, Progress
from ..results.catalogue.plan import CONFLICTS, DIMENSIONS, FREE_LAND, PROTECTION_AREAS
from ..standards.gb50025.measures import TANK_REMEDY, water_remedy
from ..standards.gb50025.treatment import round_up
from .rows import Classed, Distances

DISTANCE_FIELDS: dict[str, Literal["prot_m", "press_m", "canal_m"]] = {
    "pressure": "press_m",
    "gravity": "prot_m",
    "ditch": "prot_m",
    "pond": "prot_m",
    "canal": "canal_m",
}
_SEGMENTS = 24  # in a quarter circle: the arc is then within 0.06% of the distance


class _Protected(Distances, Classed, total=False):
    """A building has its ``measures``, and a tank says that it is one."""

    measures: int
    is_tank: bool


class ProtectionRow(Classed):
    shape: BaseGeometry
    name: str
    kind: str  # of water
    prot_m: float
    in_plan: bool  # the plan has water that keeps this distance
    clause: str
    at_least: str


class ConflictRow(TypedDict):
    shape: BaseGeometry
    no: int | None
    pipe: str
    building: str
    kind: str
    required_m: float
    clear_m: float
    length_m: float
    clause: str
    remedy: str
    at_least: str


class FreeLandRow(TypedDict):
    shape: BaseGeometry
    kind: str
    area_m2: float


def outline_of(shape: LineString) -> MultiLineString:
    """Return a pond's edge, or a line as it is."""
    return MultiLineString(parts(shape.boundary, "LineString")) if shape.area else shape


def water_layer(water: Features) -> Features:
    """Return the plan's water as lines."""
    return Features(water.table[["name", "kind"]], "LineString", list(map(outline_of, water.shapes)))


def _clause(kind: str) -> str:
    return "5.2.6" if kind == "canal" else "5.2.4"


def _is_bound(building: Distances, kind: str) -> bool:
    return DISTANCE_FIELDS[kind] in building["at_least"].split()


def _distances_m(building: Distances) -> dict[str, float]:
    """Return the distance of each kind of water that has one to keep."""
    return {kind: building[field] for kind, field in DISTANCE_FIELDS.items() if building[field] > 0}


def _too_near(wall: BaseGeometry, water: BaseGeometry, within: BaseGeometry) -> tuple[BaseGeometry, float]:
    """Return the stretches of a line, or of a pond's edge, that lie ``within`` an area, and their length.

    With no stretch to show (a graze, or a building in a pond), give the shortest way to the water.
    """
    if lines := parts((water.boundary if water.area else water).intersection(within), "LineString"):
        return MultiLineString(lines), sum(line.length for line in lines)
    start, end = (point.coords[0] for point in nearest_points(wall, water))
    return LineString([start, end]) if start != end else wall.boundary, 0


def _remedy(building: _Protected, kind: str, short_by_m: float) -> str:
    move = tr(
        "Move it {distance} m farther from the wall.",
        distance=figure(f"{round_up(short_by_m):.1f}", _is_bound(building, kind)),
    )
    is_tank = building.get("is_tank") is True
    return sentences([move, tr(TANK_REMEDY) if is_tank else water_remedy(kind, building["measures"])])


def protection_areas(
    buildings: pd.DataFrame,
    shapes: Sequence[BaseGeometry],
    kinds: Collection[str] = DISTANCE_FIELDS,
    progress: Progress = SILENT,
) -> Features:
    """Return the area round each building that each kind of water must keep out of.

    ``kinds`` are those in the plan. A plan with no water yet is taken to have drains.
    """
    rows, used = list[ProtectionRow](), {DISTANCE_FIELDS[kind] for kind in kinds or ["gravity"]}
    for building, shape in progress.over(list(zip(rows_of(_Protected, buildings), shapes))):
        distances = _distances_m(building)
        areas = {distance: shape.buffer(distance, _SEGMENTS) for distance in set(distances.values())}
        rows += [
            {
                "shape": areas[distance],
                "name": building["name"],
                "class": building["class"],
                "kind": kind,
                "prot_m": distance,
                "in_plan": DISTANCE_FIELDS[kind] in used,
                "clause": _clause(kind),
                "at_least": "prot_m" * _is_bound(building, kind),
            }
            for kind, distance in distances.items()
        ]
    return PROTECTION_AREAS.of(rows)


def conflicts(
    buildings: pd.DataFrame, shapes: Sequence[BaseGeometry], water: Features, progress: Progress = SILENT
) -> Features:
    """Return each stretch of line, and each pond's edge, that lies too near a building or a tank."""
    index = Index(water.shapes)
    names, kinds, radii = (water.table[column].tolist() for column in ("name", "kind", "radius_m"))
    widest = max(radii, default=0)

    @lru_cache(maxsize=32)
    def reach(at: int, distance_m: float) -> BaseGeometry:
        return shapes[at].buffer(distance_m, _SEGMENTS)

    rows: list[ConflictRow] = []
    for at, building in progress.over(list(enumerate(rows_of(_Protected, buildings)))):
        required = _distances_m(building)
        for other in index.near(shapes[at], max(required.values()) + widest) if required else ():
            kind, shape = kinds[other], water.shapes[other]
            is_tank = building.get("is_tank") is True
            if kind not in required or (is_tank and (kind == "ditch" or shape is shapes[at])):
                continue
            clear = shapes[at].distance(shape) - radii[other]
            if clear >= required[kind] - 1e-6:
                continue
            stretch, length_m = _too_near(shapes[at], shape, reach(at, required[kind] + radii[other]))
            rows.append(
                {
                    "shape": stretch,
                    "no": len(rows) + 1,
                    "pipe": names[other],
                    "building": building["name"],
                    "kind": kind,
                    "required_m": required[kind],
                    "clear_m": max(clear, 0.0),
                    "length_m": length_m,
                    "clause": "5.5.2" if is_tank else _clause(kind),
                    "remedy": _remedy(building, kind, required[kind] - clear),
                    "at_least": "required_m" * _is_bound(building, kind),
                }
            )
    return CONFLICTS.of(rows)


def free_land(
    buildings: pd.DataFrame, shapes: Sequence[BaseGeometry], area: BaseGeometry, progress: Progress = SILENT
) -> Features:
    """Return the land left for each kind of water.

    A building not assessed keeps the site's widest distance.
    """
    free = {}
    for field in progress.over(sorted(set(DISTANCE_FIELDS.values()))):
        distances = buildings[field].astype(float)
        distances = distances.where(
            buildings["assessed"], np.fmax(distances.max(), 25 if field == "canal_m" else 12)
        ).fillna(0)
        # Widened so that the chords of the arcs, not their ends, keep the distance.
        taken = [shape.buffer(distance / np.cos(np.pi / 32), 8) for shape, distance in zip(shapes, distances)]
        free[field] = only_area(area.difference(unary_union(taken)) if taken else area)
    rows = (
        FreeLandRow(shape=free[field], kind=kind, area_m2=free[field].area)
        for kind, field in DISTANCE_FIELDS.items()
    )
    return FREE_LAND.of(row for row in rows if row["area_m2"])


def dimensions(layers: Mapping[str, Features]) -> Features:
    """Return for each conflict the shortest line from the wall to the water."""
    walls: dict[str, list[BaseGeometry]] = {}
    for built in (layers["buildings"], layers["tanks"]):
        for name, shape in zip(built.table["name"], built.shapes):
            walls.setdefault(name, []).append(shape)

    def rows() -> Iterator[ConflictRow]:
        for row in shaped_rows(ConflictRow, layers["conflicts"]):
            water = row["shape"]
            start, end = nearest_points(min(walls[row["building"]], key=water.distance), water)
            # Rounded down, and never printed as equal to what it falls short of.
            clear_m = min(np.floor(10 * row["clear_m"] + 1e-6) / 10, row["required_m"] - 0.1)
            yield {
                **row,
                "clear_m": clear_m,
                "shape": LineString([(start.x, start.y), (end.x + 1e-3, end.y)]),
            }

    return DIMENSIONS.of(rows())
