"""The raster grid over a site, and the area that the survey covers."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import reduce

import numpy as np
from shapely.geometry import MultiPoint, Point
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..base.errors import InputError
from ..base.geometry import rings
from .points import spacing_m

_ROUND = (1, 2, 2.5, 5, 10)
_SCALES = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)
FARTHEST_M = 250.0  # the widest spacing in table 4.2.3-1


def round_step(least: float) -> float:
    """Return the smallest of 1, 2, 2.5 and 5 times a power of ten that is not below ``least``."""
    power = 10.0 ** math.floor(math.log10(least))
    return round(next(step * power for step in _ROUND if step * power >= least * (1 - 1e-9)), 9)


def round_scale(least: float) -> int:
    """Return the denominator of the first scale on a scale rule that is not below ``least``."""
    power = 10 ** math.floor(math.log10(least))
    return round(next(step * power for step in _SCALES if step * power >= least))


def surveyed_area(xy: np.ndarray) -> BaseGeometry:
    """Return the holes' hull with a margin of half the spacing, less any ground far from every hole.

    xy: (holes, 2) coordinates, m.
    """
    margin = max(spacing_m(xy) / 2, 20.0)
    reach = max(FARTHEST_M, 4 * margin)
    thinned = xy[np.unique(np.round(xy / (reach / 4)), axis=0, return_index=True)[1]]
    return (
        hull(xy)
        .buffer(margin, 8)
        .intersection(unary_union([Point(*place).buffer(reach, 8) for place in thinned]))
    )


def hull(xy: np.ndarray) -> BaseGeometry:
    """Return the holes' convex hull, beyond which a surface is extrapolated.

    xy: (holes, 2) coordinates, m.
    """
    return MultiPoint(xy.tolist()).convex_hull


@dataclass(frozen=True)
class Grid:
    """A grid of square cells, numbered row by row from the north-west corner.

    west, north: the coordinates of that corner, m.
    """

    west: float
    north: float
    cell_m: float
    rows: int
    columns: int

    @classmethod
    def over(cls, area: BaseGeometry, xy: np.ndarray, cell_m: float, most_cells: int) -> Grid:
        """Return a grid that covers an area, with its edges on multiples of the cell's side.

        xy: (holes, 2) coordinates, m.
        cell_m: the side of a cell; 0 chooses it from the spacing of the holes.
        most_cells: more than this is an InputError, as is a cell over half as wide as the site.
        """
        west, south, east, north = area.bounds
        width, height = east - west, north - south

        def cell_for(count: float) -> float:
            return max(math.sqrt(width * height / count), max(width, height) * 4 / count)

        if not cell_m:
            cell_m = round_step(float(np.clip(spacing_m(xy) / 15, cell_for(400_000), cell_for(60_000))))
        count = (width / cell_m + 2) * (height / cell_m + 2)
        if count > most_cells:
            raise InputError(
                "A cell of {cell:g} m over {width:,.0f} × {height:,.0f} m makes {count:,.0f} cells, and the "
                "limit is {most:,}. Use a cell size of {fitting:g} m or more, or a smaller boundary.",
                cell=cell_m,
                width=width,
                height=height,
                count=count,
                most=most_cells,
                fitting=round_step(cell_for(0.9 * most_cells)),
            )
        if cell_m > max(width, height) / 2:
            raise InputError(
                "A cell of {cell:g} m is too coarse for a site {size:,.0f} m across. Use a smaller one, or "
                "0.",
                cell=cell_m,
                size=max(width, height),
            )
        west, north = math.floor(west / cell_m) * cell_m, math.ceil(north / cell_m) * cell_m
        return cls(
            west,
            north,
            cell_m,
            math.ceil((north - south) / cell_m - 1e-9),
            math.ceil((east - west) / cell_m - 1e-9),
        )

    @property
    def shape(self) -> tuple[int, int]:
        """The numbers of rows and of columns."""
        return self.rows, self.columns

    def centres(self, cells: np.ndarray) -> np.ndarray:
        """Return the centres of some cells.

        cells: (n,) cell numbers.
        Returns: (n, 2) coordinates, m.
        """
        row, column = np.divmod(cells, self.columns)
        return np.column_stack(
            [self.west + (column + 0.5) * self.cell_m, self.north - (row + 0.5) * self.cell_m]
        )

    def cell_of(self, points: np.ndarray) -> np.ndarray:
        """Return the number of the cell that holds each point, or of the nearest cell.

        points: (points, 2) coordinates, m.
        Returns: (points,) cell numbers.
        """
        column = np.clip(np.floor((points[:, 0] - self.west) / self.cell_m), 0, self.columns - 1)
        row = np.clip(np.floor((self.north - points[:, 1]) / self.cell_m), 0, self.rows - 1)
        return (row * self.columns + column).astype(int)

    def centres_in(self, area: BaseGeometry) -> np.ndarray:
        """Mark the cells whose centre lies in an area, by the parity of its edges along each row.

        Returns: (rows, columns) booleans.
        """
        crossings = np.zeros((self.rows, self.columns + 1), np.uint8)
        for ring in rings(area):
            x, y = (ring[:, 0] - self.west) / self.cell_m - 0.5, (self.north - ring[:, 1]) / self.cell_m - 0.5
            first, last = (
                np.clip(np.ceil(pick(y[:-1], y[1:])), 0, self.rows).astype(int)
                for pick in (np.minimum, np.maximum)
            )
            edge = np.repeat(np.arange(len(first)), last - first)
            row = np.arange(len(edge)) - np.searchsorted(edge, edge) + first[edge]
            at = x[edge] + (row - y[edge]) / (y[edge + 1] - y[edge]) * (x[edge + 1] - x[edge])
            np.add.at(crossings, (row, np.clip(np.ceil(at), 0, self.columns).astype(int)), 1)
        return (np.cumsum(crossings[:, :-1], axis=1, dtype=np.uint8) & 1).astype(bool)

    def touching(self, area: BaseGeometry) -> np.ndarray:
        """Mark the cells that an area reaches into, so that no part of it is left without a value.

        Returns: (rows, columns) booleans.
        """
        return self.centres_in(area.buffer(0.71 * self.cell_m, 2))


@dataclass(frozen=True)
class Raster:
    """Values on a grid.

    values: (rows, columns), with row 0 in the north; NaN is no data.
    """

    grid: Grid
    values: np.ndarray

    @classmethod
    def of(cls, grid: Grid, cells: np.ndarray, values: np.ndarray) -> Raster:
        """Make a raster that has values in some cells, and NaN in the rest.

        cells: (n,) cell numbers.
        values: (n,) stored in single precision.
        """
        full = np.full(grid.rows * grid.columns, np.nan, np.float32)
        full[cells] = values
        return cls(grid, full.reshape(grid.shape))

    def at(self, points: np.ndarray) -> np.ndarray:
        """Return the value of the cell under each point.

        points: (points, 2) coordinates, m.
        Returns: (points,); NaN beyond the grid.
        """
        grid = self.grid
        across, down = (points[:, 0] - grid.west) / grid.cell_m, (grid.north - points[:, 1]) / grid.cell_m
        within = (across >= 0) & (across <= grid.columns) & (down >= 0) & (down <= grid.rows)
        return np.where(within, self.values.ravel()[grid.cell_of(points)], np.nan)

    def sloping_at(self, points: np.ndarray, step: float) -> np.ndarray:
        """Return the value at each point, interpolated bilinearly between the cells' centres.

        points: (points, 2) coordinates, m.
        step: in the raster's unit. Cells that differ by more meet at a sharp edge.
        Returns: (points,); NaN beyond the grid and in a cell with no data.
        """
        grid, own = self.grid, self.at(points)
        across = (points[:, 0] - grid.west) / grid.cell_m - 0.5
        down = (grid.north - points[:, 1]) / grid.cell_m - 0.5
        left = np.clip(np.floor(across), 0, max(grid.columns - 2, 0))
        top = np.clip(np.floor(down), 0, max(grid.rows - 2, 0))
        first, below = (top * grid.columns + left).astype(int), grid.columns * (grid.rows > 1)
        right = int(grid.columns > 1)
        corners = nw, ne, sw, se = [
            self.values.take(first + offset) for offset in (0, right, below, below + right)
        ]
        x, y = across - left, down - top
        sloping = nw * ((1 - x) * (1 - y)) + ne * (x * (1 - y)) + sw * ((1 - x) * y) + se * (x * y)
        spread = reduce(np.maximum, corners) - reduce(np.minimum, corners)
        return np.where((spread <= step) & ~np.isnan(own), sloping, own)
