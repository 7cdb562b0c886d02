"""Contour lines of a surface."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from shapely.geometry import LineString

from ..base.features import Features
from ..base.geometry import parts
from ..results.catalogue.spec import Layer
from ..surfaces.grid import round_step
from .patchwork import Cells

MOST_CONTOURS = 12


def _traced(x: np.ndarray, y: np.ndarray, values: np.ndarray, levels: np.ndarray) -> list[list[np.ndarray]]:
    """Trace with matplotlib's own tracer. From matplotlib 3.6 that is a package, and far quicker to load."""
    try:
        from contourpy import contour_generator
    except ImportError:
        from matplotlib.figure import Figure

        return Figure().add_subplot().contour(x, y, values, levels).allsegs
    return list(map(contour_generator(x, y, values, line_type="Separate").lines, levels))


def lines_at(cells: Cells, values: np.ndarray, levels: np.ndarray) -> Iterator[tuple[float, LineString]]:
    """Yield each contour within the area, with its level. ``values`` cover the whole grid, and may be NaN."""
    grid = cells.grid
    x = grid.west + (np.arange(grid.columns) + 0.5) * grid.cell_m
    y = grid.north - (np.arange(grid.rows) + 0.5) * grid.cell_m
    traced = _traced(x, y, values, levels) if len(levels) and min(grid.shape) > 1 else []
    for level, lines in zip(levels, traced):
        for vertices in (each for each in lines if len(each) > 1):
            clipped = LineString(vertices).simplify(grid.cell_m / 20).intersection(cells.area)
            yield from ((level, line) for line in parts(clipped, "LineString"))


def contours(cells: Cells, values: np.ndarray, layer: Layer, step: float = 0.0) -> Features:
    """Return contours in the area, at this or a round interval, with their level in the layer's field."""
    low, high, (field,) = float(values.min()), float(values.max()), layer.fields
    if not high - low > 0.05:
        return layer.of([])
    step = step or round_step(max((high - low) / MOST_CONTOURS, 0.1))
    levels = np.round(np.arange(np.floor(low / step) + 1, high / step) * step, 6)
    return layer.of(
        {"shape": line, field: level} for level, line in lines_at(cells, cells.filled(values), levels)
    )
