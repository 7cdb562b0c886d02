"""Ground that may not be built on untreated (6.2.5), from the holes and from the user's hazards."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TypedDict

import numpy as np
from shapely.geometry import LineString, Point
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..base.features import Features, shaped_rows
from ..base.geometry import contains, parts
from ..base.i18n import listing, tr
from ..base.notes import Note
from ..results.catalogue.karst import KEEP_OFF
from ..standards import karstworks as rules
from ..surfaces.points import nearest, spacing_m
from ..survey.lithology import in_a_groove, is_soft
from ..zoning.suitability import Hazard
from .ground import KarstGround

_NEIGHBOURS = 4  # places round a hole, as on a square grid


class _Source(TypedDict, total=False):
    """An area comes from some holes, or else from a hazard that the user drew."""

    holes: str
    name: str
    setback_m: float


class KeepOffRow(_Source):
    shape: BaseGeometry
    no: int
    kind: str | None
    clause: str | None
    area_m2: float


def _groups(xy: np.ndarray, marked: np.ndarray, radius_m: float) -> Iterator[BaseGeometry]:
    """Join each marked hole to the marked ones among its neighbours, those on the diagonals too."""
    rows = np.flatnonzero(marked)
    if len(rows) > 1:
        apart_m, around = nearest(xy, xy[rows], 2 * _NEIGHBOURS + 1)
        reach_m = np.maximum(3 * radius_m, 1.5 * apart_m[:, 1])
        pairs = zip(*np.nonzero(marked[around] & (apart_m <= reach_m[:, None]) & (around != rows[:, None])))
        yield from (
            LineString([xy[rows[at]], xy[around[at, other]]]).buffer(radius_m, 8) for at, other in pairs
        )


def _shallow(ground: KarstGround, base_m: float) -> np.ndarray:
    return np.array([rules.has_shallow_cavity(log, base_m) for log in ground.logs])


def shallow_groups(ground: KarstGround, base_m: float) -> list[BaseGeometry]:
    """Return the ground of item 1 for a base at some depth."""
    return list(_groups(ground.gridder.xy, _shallow(ground, base_m), spacing_m(ground.gridder.xy) / 2))


def _grooves(ground: KarstGround, base_m: float) -> np.ndarray:
    """Mark the holes with soft soil in a dip of the rock head, where the rock round them is shallow."""
    xy, cover_m = ground.gridder.xy, ground.cover_m
    around = nearest(xy, xy, _NEIGHBOURS + 1)[1][:, 1:]
    found = np.zeros(len(xy), bool)
    for hole, layers in enumerate(ground.holes["layers"]):
        soft = [each.name for each in layers if each.top_m <= cover_m[hole] and is_soft(each.name)]
        rims = around[hole][~np.isnan(cover_m[around[hole]])]
        if soft and len(rims) and np.median(cover_m[rims]) - base_m <= rules.SHALLOW_M:
            dips = cover_m[hole] - np.median(cover_m[rims]) >= rules.GROOVE_M
            found[hole] = dips or any(
                in_a_groove(each.name) for each in layers if each.top_m <= cover_m[hole]
            )
    return found


def _clause(kind: str | None) -> str | None:
    return tr("6.2.5 item {item}", item=rules.KEEP_OFF_ITEMS[kind]) if kind in rules.KEEP_OFF_ITEMS else None


def _from_holes(
    ground: KarstGround, base_m: float, radius_m: float
) -> Iterator[tuple[BaseGeometry, str | None, _Source]]:
    """Yield each area that the holes show, with its kind. A hole stands for the ground within the radius."""
    xy, ids = ground.gridder.xy, ground.holes["hole_id"].to_numpy()
    marks = {
        "cavities": _shallow(ground, base_m),
        "groove": _grooves(ground, base_m),
        "soil_caves": ground.holes["soil_cave"].to_numpy(bool),
    }
    for kind, marked in marks.items():
        alone = (Point(*place).buffer(radius_m, 8) for place in xy[marked])
        for area in parts(
            unary_union(list(alone if kind == "groove" else _groups(xy, marked, radius_m))), "Polygon"
        ):
            yield area, kind, {"holes": listing(ids[marked & contains(area, xy)], None)}


def keep_off_layer(ground: KarstGround, hazards: Features | None, base_m: float) -> tuple[Features, Note]:
    """Return the numbered areas, and what they assume. A hole stands for half the usual spacing round it."""
    radius_m = spacing_m(ground.gridder.xy) / 2
    areas = list(_from_holes(ground, base_m, radius_m))
    for hazard in shaped_rows(Hazard, hazards):
        areas.append(
            (hazard["shape"], hazard["kind"], {"name": hazard["name"], "setback_m": hazard["setback_m"]})
        )
    rows: list[KeepOffRow] = [
        {**source, "shape": shape, "no": number, "kind": kind, "clause": _clause(kind), "area_m2": shape.area}
        for number, (shape, kind, source) in enumerate(areas, 1)
    ]
    text = tr(
        "6.2.5 gives no figures. A cavity counts if it is {size:g} m or more, within {depth:g} m of the base "
        "and under less than {soil:g} m of soil. Two neighbouring holes make a group, and each stands for "
        "the ground within {radius:.0f} m. The setbacks from hazards are assumed too.",
        size=rules.LARGE_M,
        depth=rules.SHALLOW_M,
        soil=rules.THIN_SOIL_M,
        radius=radius_m,
    )
    return KEEP_OFF.of(rows), Note("assumed", text, "karst cavities")
