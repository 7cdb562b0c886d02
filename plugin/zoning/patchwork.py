"""From classed cells to areas that tile the site."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import ndimage
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from shapely.geometry.base import BaseGeometry

from ..base.geometry import only_area
from ..surfaces.grid import Grid, Raster
from ..surfaces.points import grouped
from .outlines import smooth_outlines


@dataclass(frozen=True, eq=False)
class Patch:
    """One connected area, and the rows of its cells."""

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
    def neighbours(self) -> tuple[np.ndarray, np.ndarray]:
        """The rows of each pair of cells that share a side."""
        first = np.concatenate([self.rows[:, :-1].ravel(), self.rows[:-1].ravel()])
        second = np.concatenate([self.rows[:, 1:].ravel(), self.rows[1:].ravel()])
        both = (first >= 0) & (second >= 0)
        return first[both], second[both]

    def raster(self, values: np.ndarray) -> Raster:
        return Raster.of(self.grid, self.numbers, values)

    def filled(self, values: np.ndarray) -> np.ndarray:
        """Return the values on the whole grid."""
        return values[self._nearest_rows]

    def row_at(self, points: np.ndarray) -> np.ndarray:
        return self._nearest_rows.ravel()[self.grid.cell_of(points)]

    def connected(self, classes: np.ndarray) -> np.ndarray:
        """Number the patches of equal classes (criteria × cells)."""
        first, second = self.neighbours
        key = np.ravel_multi_index(tuple(classes), tuple(classes.max(axis=1) + 1))
        same = key[first] == key[second]
        links = coo_matrix((np.ones(same.sum(), bool), (first[same], second[same])), (len(key), len(key)))
        return connected_components(links, directed=False)[1]

    def patches(self, classes: np.ndarray) -> list[Patch]:
        """Return the connected areas of equal classes (criteria × cells). They tile the area exactly."""
        patch = self.connected(classes.astype(int))
        outlines = smooth_outlines(self.filled(patch), self.grid)
        found = (
            Patch(only_area(outlines[patch[rows[0]]].intersection(self.area)), rows)
            for rows in grouped(patch)
        )
        return [patch for patch in found if not patch.shape.is_empty]

    def where(self, chosen: np.ndarray) -> list[Patch]:
        """Return the areas of the chosen cells."""
        return (
            [patch for patch in self.patches(chosen[None]) if chosen[patch.rows[0]]] if chosen.any() else []
        )
