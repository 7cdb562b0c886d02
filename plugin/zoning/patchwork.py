"""From classed cells to areas that tile the site."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import ndimage
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from shapely.geometry.base import BaseGeometry

from ..base.geometry import contains, only_area
from ..base.progress import stop_if_cancelled
from ..surfaces.grid import Grid, Raster
from ..surfaces.points import grouped, nearest
from .outlines import smooth_outlines


@dataclass(frozen=True, eq=False)
class Patch:
    """An area, and the rows of its cells."""

    shape: BaseGeometry
    rows: np.ndarray


@dataclass(frozen=True)
class Cells:
    """The cells of a grid that reach into an area. Arrays of values have one row for each."""

    grid: Grid
    area: BaseGeometry

    @cached_property
    def numbers(self) -> np.ndarray:
        return np.flatnonzero(self.grid.touching(self.area))

    @cached_property
    def centres(self) -> np.ndarray:
        return self.grid.centres(self.numbers)

    @cached_property
    def inside(self) -> np.ndarray:
        """Mark the cells whose centre lies in the area."""
        return self.grid.centres_in(self.area).ravel()[self.numbers]

    @cached_property
    def rows(self) -> np.ndarray:
        """The grid, with each cell's row, and -1 outside the area."""
        rows = np.full(self.grid.rows * self.grid.columns, -1, np.int32)
        rows[self.numbers] = np.arange(len(self.numbers))
        return rows.reshape(self.grid.shape)

    @cached_property
    def _nearest_rows(self) -> np.ndarray:
        """The same, with the nearest row outside the area, so that edges run on to the boundary."""
        return self.rows[
            tuple(ndimage.distance_transform_edt(self.rows < 0, return_distances=False, return_indices=True))
        ]

    @cached_property
    def rim(self) -> tuple[np.ndarray, np.ndarray]:
        """The rows of the cells whose centres lie just outside, and of the inner cell nearest to each."""
        outer = np.flatnonzero(~self.inside)
        if not 0 < len(outer) < len(self.inside):
            return outer[:0], outer[:0]
        apart_m, near = (each[:, 0] for each in nearest(self.centres[self.inside], self.centres[outer], 1))
        close = apart_m < 2.5 * self.grid.cell_m
        return outer[close], np.flatnonzero(self.inside)[near[close]]

    @cached_property
    def neighbours(self) -> tuple[np.ndarray, np.ndarray]:
        """The rows of each pair of cells that share a side."""
        first = np.concatenate([self.rows[:, :-1].ravel(), self.rows[:-1].ravel()])
        second = np.concatenate([self.rows[:, 1:].ravel(), self.rows[1:].ravel()])
        both = (first >= 0) & (second >= 0)
        return first[both].astype(int), second[both].astype(int)

    @cached_property
    def _first_in_row(self) -> np.ndarray:
        """Mark the cells with none to their left."""
        return (np.diff(self.numbers, prepend=-2) != 1) | (self.numbers % self.grid.columns == 0)

    @cached_property
    def _stacked(self) -> tuple[np.ndarray, np.ndarray]:
        """The rows of each cell that has one beneath it, and of that one."""
        both = (self.rows[:-1] >= 0) & (self.rows[1:] >= 0)
        return self.rows[:-1][both].astype(int), self.rows[1:][both].astype(int)

    def within(self, low: np.ndarray, high: np.ndarray) -> np.ndarray:
        """Return the rows of the cells whose centres lie between two corners, south-west and north-east."""
        (bottom, top), (left, right) = np.divmod(self.grid.cell_of(np.array([low, high])), self.grid.columns)
        x = self.grid.west + (np.arange(left, right + 1) + 0.5) * self.grid.cell_m
        y = self.grid.north - (np.arange(top, bottom + 1) + 0.5) * self.grid.cell_m
        rows = self.rows[top : bottom + 1, left : right + 1]
        return rows[(rows >= 0) & ((y > low[1]) & (y < high[1]))[:, None] & ((x > low[0]) & (x < high[0]))]

    def under(self, shape: BaseGeometry) -> np.ndarray:
        """Return the rows of the cells whose centres lie in an area; or else of the one under it."""
        rows = self.within(*np.reshape(shape.bounds, (2, 2)))
        rows = rows[contains(shape, self.centres.take(rows, axis=0))]
        return rows if len(rows) else self.row_at(np.array(shape.representative_point().coords)[:, :2])

    def raster(self, values: np.ndarray) -> Raster:
        return Raster.of(self.grid, self.numbers, values)

    def filled(self, values: np.ndarray) -> np.ndarray:
        """Return the values on the whole grid."""
        return values[self._nearest_rows]

    def most_around(self, values: np.ndarray) -> np.ndarray:
        """Return the greatest value in each cell and the four beside it."""
        stop_if_cancelled()
        found = np.pad(self.filled(values), 1, "edge")
        sides = np.fmax(
            np.fmax(found[:-2, 1:-1], found[2:, 1:-1]), np.fmax(found[1:-1, :-2], found[1:-1, 2:])
        )
        return np.fmax(values, sides.ravel()[self.numbers])

    def row_at(self, points: np.ndarray) -> np.ndarray:
        return self._nearest_rows.ravel()[self.grid.cell_of(points)]

    def connected(self, classes: np.ndarray) -> np.ndarray:
        """Number the patches of equal classes (criteria × cells)."""
        # Runs of like cells along a row are joined, since they are far fewer than the cells.
        starts = self._first_in_row.copy()
        for criterion in classes:
            starts[1:] |= criterion[1:] != criterion[:-1]
        run, (upper, lower) = np.cumsum(starts) - 1, self._stacked
        fresh = starts[upper] | starts[lower]
        upper, lower = upper[fresh], lower[fresh]
        same = (classes[:, upper] == classes[:, lower]).all(axis=0)
        links = coo_matrix((np.ones(same.sum()), (run[upper[same]], run[lower[same]])), (starts.sum(),) * 2)
        return connected_components(links, directed=False)[1][run]

    def patches(self, classes: np.ndarray, wanted: np.ndarray | None = None) -> list[Patch]:
        """Return the connected areas of equal classes (criteria × cells), or only those of ``wanted`` cells.

        Together they tile the area exactly.
        """
        return self._drawn(self.connected(classes.astype(int)), wanted)

    def classed(self, classes: np.ndarray) -> list[Patch]:
        """As :meth:`patches`, but all the ground of one class is one area, in however many parts."""
        return self._drawn(np.ravel_multi_index(tuple(classes), tuple(classes.max(axis=1) + 1)))

    def parted(self, whole: Patch, groups: list[np.ndarray]) -> list[Patch]:
        """Tile an area by groups of its cells' rows."""
        if len(groups) == 1:
            return [whole]
        labels, grid = np.full(self.grid.shape, -1), self.grid
        for number, rows in enumerate(groups):
            labels.ravel()[self.numbers[rows]] = number
        down, across = (slice(max(each.min() - 2, 0), each.max() + 3) for each in np.nonzero(labels >= 0))
        labels = labels[down, across]
        source = ndimage.distance_transform_edt(labels < 0, return_distances=False, return_indices=True)
        corner = grid.west + across.start * grid.cell_m, grid.north - down.start * grid.cell_m
        outlines = smooth_outlines(labels[tuple(source)], Grid(*corner, grid.cell_m, *labels.shape))
        found = (
            Patch(only_area(outlines[at].intersection(whole.shape)), rows) for at, rows in enumerate(groups)
        )
        return [patch for patch in found if not patch.shape.is_empty]

    def _drawn(self, patch: np.ndarray, wanted: np.ndarray | None = None) -> list[Patch]:
        outlines = smooth_outlines(self.filled(patch), self.grid)
        found = (
            Patch(only_area(outlines[patch[rows[0]]].intersection(self.area)), rows)
            for rows in grouped(patch)
            if wanted is None or wanted[rows[0]]
        )
        return [patch for patch in found if not patch.shape.is_empty]

    def where(self, chosen: np.ndarray) -> list[Patch]:
        """Return the areas of the chosen cells."""
        return self.patches(chosen[None], chosen) if chosen.any() else []
