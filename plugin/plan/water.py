"""Water against buildings: protection areas, conflicts, and the land left free for pipes."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any

import numpy as np
import pandas as pd
from shapely.geometry import LineString, MultiLineString
from shapely.geometry.base import BaseGeometry
from shapely.ops import nearest_points, unary_union

from ..base.features import Features, records
from ..base.geometry import Index, only_area, parts
from ..base.i18n import figure, sentences, tr
from ..base.progress import SILENT, Progress
from ..results.catalogue.plan import CONFLICTS, DIMENSIONS, FREE_LAND, PROTECTION_AREAS
from ..standards.gb50025.measures import TANK_REMEDY, water_remedy
from ..standards.gb50025.treatment import round_up

DISTANCE_FIELDS = {
    "pressure": "press_m",
    "gravity": "prot_m",
    "ditch": "prot_m",
    "pond": "prot_m",
    "canal": "canal_m",
}
_SEGMENTS = 24  # in a quarter circle: the arc is then within 0.06% of the distance


def _clause(kind: str) -> str:
    return "5.2.6" if kind == "canal" else "5.2.4"


def _is_bound(building: dict[str, Any], kind: str) -> bool:
    return DISTANCE_FIELDS[kind] in building["at_least"].split()


def protection_areas(
    buildings: pd.DataFrame,
    shapes: Sequence[BaseGeometry],
    kinds: Collection[str] = DISTANCE_FIELDS,
    progress: Progress = SILENT,
) -> Features:
    """Return the area round each building that each kind of water must keep out of.

    ``kinds`` are those in the plan. A plan with no water yet is taken to have drains.
    """
    rows, used = [], {DISTANCE_FIELDS[kind] for kind in kinds or ["gravity"]}
    for building, shape in progress.over(list(zip(records(buildings), shapes))):
        distances = {kind: building[field] for kind, field in DISTANCE_FIELDS.items() if building[field] > 0}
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

    rows: list[dict[str, Any]] = []
    for at, building in progress.over(list(enumerate(records(buildings)))):
        required = {kind: building[field] for kind, field in DISTANCE_FIELDS.items() if building[field] > 0}
        for other in index.near(shapes[at], max(required.values()) + widest) if required else ():
            kind, shape = kinds[other], water.shapes[other]
            is_tank = building.get("is_tank") is True
            if kind not in required or (is_tank and (kind == "ditch" or shape is shapes[at])):
                continue
            clear = shapes[at].distance(shape) - radii[other]
            if clear >= required[kind] - 1e-6:
                continue
            lines = parts(
                (shape.boundary if shape.area else shape).intersection(
                    reach(at, required[kind] + radii[other])
                ),
                "LineString",
            )
            # With no stretch to show (a graze, or a building in a pond), mark the shortest way to the water.
            way = [point.coords[0] for point in nearest_points(shapes[at], shape)] if not lines else []
            move = tr(
                "Move it {distance} m farther from the wall.",
                distance=figure(f"{round_up(required[kind] - clear):.1f}", _is_bound(building, kind)),
            )
            rows.append(
                {
                    "shape": MultiLineString(lines)
                    if lines
                    else LineString(way)
                    if way[0] != way[1]
                    else shapes[at].boundary,
                    "no": len(rows) + 1,
                    "pipe": names[other],
                    "building": building["name"],
                    "kind": kind,
                    "required_m": required[kind],
                    "clear_m": max(clear, 0.0),
                    "length_m": sum(line.length for line in lines),
                    "clause": "5.5.2" if is_tank else _clause(kind),
                    "remedy": sentences(
                        [move, tr(TANK_REMEDY) if is_tank else water_remedy(kind, building["measures"])]
                    ),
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
        {"shape": free[field], "kind": kind, "area_m2": free[field].area}
        for kind, field in DISTANCE_FIELDS.items()
    )
    return FREE_LAND.of(row for row in rows if row["area_m2"])


def dimensions(layers: Mapping[str, Features]) -> Features:
    """Return for each conflict the shortest line from the wall to the water."""
    walls: dict[str, list[BaseGeometry]] = {}
    for built in (layers["buildings"], layers["tanks"]):
        for name, shape in zip(built.table["name"], built.shapes):
            walls.setdefault(name, []).append(shape)

    def rows() -> Iterator[dict[str, Any]]:
        for row, water in zip(records(layers["conflicts"].table), layers["conflicts"].shapes):
            start, end = nearest_points(min(walls[row["building"]], key=water.distance), water)
            # Rounded down, and never printed as equal to what it falls short of.
            clear_m = min(np.floor(10 * row["clear_m"] + 1e-6) / 10, row["required_m"] - 0.1)
            yield {
                **row,
                "clear_m": clear_m,
                "shape": LineString([(start.x, start.y), (end.x + 1e-3, end.y)]),
            }

    return DIMENSIONS.of(rows())
