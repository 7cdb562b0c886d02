"""What the sheets draw only to show where things are: the relief, roads and open water."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TypedDict

import numpy as np
from shapely.geometry import MultiLineString
from shapely.geometry.base import BaseGeometry

from ..base.features import Features, records
from ..base.geometry import only_area, parts
from ..ground.terrain import Terrain
from ..results.catalogue.context import OPEN_WATER, ROADS
from ..surfaces.grid import Grid, Raster
from ..survey.plan import Drawing
from ..zoning.patchwork import Cells

_PIXELS = 250_000
_LIGHT = np.array([-0.5, 0.5, np.sqrt(0.5)])  # from the north-west, 45° up
_STEEPER = 2.0  # than it is: a terrace scarp is low


class _Road(TypedDict):
    shape: BaseGeometry
    length_m: float


def hillshade(terrain: Terrain, area: BaseGeometry) -> Raster:
    """Return how much darker than flat ground each place is, from 0 to 1."""
    cell_m = max(np.sqrt(area.envelope.area / _PIXELS), area.envelope.length / 4000)
    grid = Grid.over(area, np.empty((0, 2)), cell_m, 4 * _PIXELS)
    # A slope is taken between the cells about a pixel to each side, so that every level is read only once.
    step, cells = max(round(terrain.pixel_m / cell_m), 1), Cells(grid, area)
    down, across = np.divmod(cells.numbers, grid.columns)
    wider = Grid(grid.west - step * cell_m, grid.north + step * cell_m, cell_m, *np.add(grid.shape, 2 * step))
    beside = (
        (down + step) * wider.columns
        + across
        + step
        + step * np.array([[1], [-1], [-wider.columns], [wider.columns]])
    )
    levels_m, is_read = np.zeros(wider.rows * wider.columns), np.zeros(wider.rows * wider.columns, bool)
    is_read[beside] = True
    levels_m[is_read] = terrain.level_m(wider.centres(np.flatnonzero(is_read)))
    east, north = _STEEPER * (levels_m[beside[::2]] - levels_m[beside[1::2]]) / (2 * step * cell_m)
    lit = (_LIGHT[2] - _LIGHT[0] * east - _LIGHT[1] * north) / np.sqrt(1 + east**2 + north**2)
    return cells.raster(np.clip(1 - lit / _LIGHT[2], 0, 1).round(2))


def _window(area: BaseGeometry) -> BaseGeometry:
    return area.envelope.buffer(area.envelope.length / 40, join_style=2)


def roads_layer(roads: Drawing, area: BaseGeometry) -> Features:
    """Return the centre lines or the edges of the roads in and round an area."""

    def rows() -> Iterator[_Road]:
        for shape in filter(None, roads.shapes):
            edges = [part.boundary for part in parts(shape, "Polygon")] or [shape]
            lines = [line for edge in edges for line in parts(edge.intersection(window), "LineString")]
            if lines:
                whole = MultiLineString(lines)
                yield {"shape": whole, "length_m": whole.length}

    window = _window(area)
    return ROADS.of(rows())


def open_water_layer(water: Features, area: BaseGeometry) -> Features:
    """Return the ponds, lakes, rivers and canals among a plan's water."""
    window = _window(area)
    drawn = (
        {
            **row,
            "shape": only_area(
                (shape if shape.area else shape.buffer(max(row["radius_m"], 0.5), 2)) & window
            ),
        }
        for row, shape in zip(records(water.table), water.shapes)
        if row["kind"] in ("pond", "canal")
    )
    return OPEN_WATER.of(row for row in drawn if row["shape"].area)
