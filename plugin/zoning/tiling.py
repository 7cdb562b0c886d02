"""Polygons drawn by hand, made to tile a site: slivers are closed, and gaps and overlaps are found."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..base.geometry import Index, only_area, parts
from ..base.i18n import tr

SLIVER_M = 2.0  # a narrower gap or overlap is a slip of the hand: a millimetre on a plan at 1:2000
_TRACE_M2, _MITRE = 1e-6, 2


class Tiling(NamedTuple):
    """``shapes`` tile the site. ``gaps`` names those that nobody drew, and ``outside`` those that are
    dropped.

    Each of the ``overlaps`` has the name of the zone that keeps it, that of the other, and its shape.
    """

    shapes: dict[str, BaseGeometry]
    gaps: list[str]
    overlaps: list[tuple[str, str, BaseGeometry]]
    outside: list[str]


def without_slivers(shape: BaseGeometry) -> BaseGeometry:
    """Return the parts of an area that are no slivers."""
    wide = shape.buffer(-SLIVER_M / 2, join_style=_MITRE).buffer(SLIVER_M / 2 + 1e-6, join_style=_MITRE)
    return only_area(wide.intersection(shape))


def _closed(shapes: dict[str, BaseGeometry], slivers: BaseGeometry) -> dict[str, BaseGeometry]:
    """Share each sliver among the zones along it."""
    names, found = list(shapes), {name: [shape] for name, shape in shapes.items()}
    index = Index(list(shapes.values()))
    for rest in (each for each in parts(slivers, "Polygon") if each.area > _TRACE_M2):
        around = rest.buffer(2 * SLIVER_M, 2)
        near = {names[at]: only_area(shapes[names[at]].intersection(around)) for at in index.near(around)}
        for reach_m in (SLIVER_M / 2, SLIVER_M, 4 * SLIVER_M):
            for name, own in near.items():
                taken = only_area(rest.intersection(own.buffer(reach_m, 2, join_style=_MITRE)))
                found[name].append(taken)
                rest = only_area(rest.difference(taken))
        if rest.area > _TRACE_M2:
            found[min(names, key=lambda name: shapes[name].distance(rest))].append(rest)
    return {name: only_area(unary_union(own)) for name, own in found.items()}


def tiled(drawn: Mapping[str, BaseGeometry], area: BaseGeometry) -> Tiling:
    """Cut named areas to a site. Where two overlap, the smaller keeps the ground, as if drawn on top."""
    within = {name: only_area(shape.intersection(area)) for name, shape in drawn.items()}
    shapes, overlaps = dict[str, BaseGeometry](), []
    for name in sorted(within, key=lambda name: within[name].area):
        shape = within[name]
        for other, kept in shapes.items():
            if (shared := only_area(shape.intersection(kept))).area > _TRACE_M2:
                shape, wide = only_area(shape.difference(kept)), without_slivers(shared)
                overlaps += [(other, name, wide)] * bool(wide.area)
        if shape.area > _TRACE_M2:
            shapes[name] = shape
    left = only_area(area.difference(unary_union(list(shapes.values()))))
    wide = without_slivers(left)
    largest_first = sorted(parts(wide, "Polygon"), key=lambda part: -part.area)
    numbered = (tr("gap {number}", number=number) for number in range(1, len(largest_first) + len(drawn) + 1))
    gaps = dict(zip((name for name in numbered if name not in drawn), largest_first))
    in_order = {name: shapes[name] for name in drawn if name in shapes}
    outside = [name for name, shape in within.items() if shape.area <= _TRACE_M2]
    return Tiling(_closed(in_order | gaps, left.difference(wide)), list(gaps), overlaps, outside)
