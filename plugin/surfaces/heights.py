"""A raster of ground levels, read once and then sampled at points of the site's own CRS."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..base.errors import InputError
from .grid import Grid, Raster

Bounds = tuple[float, float, float, float]  # west, south, east, north
_MOST_PIXELS = 3000  # along each side of what is read
_STEEPEST = 0.25  # a steeper fall between two pixels is a wall or a bank, and is not smoothed
_AT_ONCE = 16_000  # points: so few that the work stays in the processor's cache
_LOWEST_M, _HIGHEST_M = -500, 9000  # beyond these, a value is a mark for no data
_NOUGHT_BELOW_M = 20  # where levels pass this and none is just above 0, so is 0


class RasterSource(NamedTuple):
    """A north-up raster of ground levels in any CRS.

    name: what messages call it.
    datum: the name of its vertical datum; empty if it states none.
    extent: west, south, east and north, in the raster's CRS.
    place: takes (points, 2) coordinates of the site, m, to that CRS.
    read: takes a window of pixels (left, top, right, bottom) and the numbers of columns and rows wanted. It
        gives (rows, columns) levels, m, with NaN for no data.
    """

    name: str
    datum: str
    extent: Bounds
    columns: int
    rows: int
    place: Callable[[np.ndarray], np.ndarray]
    read: Callable[[tuple[int, int, int, int], int, int], np.ndarray]


def _cubic(points: np.ndarray, middle: np.ndarray) -> np.ndarray:
    x, y = (
        [np.ones(len(axis)), axis, axis * axis, axis * axis * axis] for axis in (points - middle).T / 1000
    )
    return np.array([x[i] * y[j] for i in range(4) for j in range(4 - i)]).T


@dataclass(frozen=True)
class Heights:
    """Ground levels by pixel, with a cubic that leads from the site's coordinates to the pixels.

    The cubic stands in for the transformation between the two CRSs, to millimetres over a site, so that no
    projection library is needed to sample the levels or to read them back from a saved job.

    levels_m: (rows, columns); NaN is no data.
    middle: (2,) the site's coordinates about which the cubic is taken, m.
    terms: (10, 2) its coefficients, which give the column and the negative of the row.
    pixel_m: the side of a pixel on the ground.
    """

    name: str
    datum: str
    levels_m: np.ndarray
    middle: np.ndarray
    terms: np.ndarray
    pixel_m: float

    @classmethod
    def of(cls, source: RasterSource, bounds: Bounds) -> Heights:
        """Read the part of a raster that covers ``bounds``: the site's west, south, east and north, m."""
        corners = np.reshape(bounds, (2, 2))
        lattice = np.stack(np.meshgrid(*np.linspace(*corners, 7).T), axis=-1).reshape(-1, 2)
        west, south, east, north = source.extent
        size = np.array([source.columns, source.rows])
        pixels = (source.place(lattice) - (west, north)) / (east - west, south - north) * size
        first, last = np.clip([np.floor(pixels.min(axis=0)), np.ceil(pixels.max(axis=0))], 0, size)
        if not (last > first).all():
            raise InputError("{name} lies away from the site. Check its CRS.", name=source.name)
        shape = np.minimum(last - first, _MOST_PIXELS)
        left, top, right, bottom, columns, rows = (int(each) for each in (*first, *last, *shape))
        levels = np.array(source.read((left, top, right, bottom), columns, rows), float)
        levels[(levels < _LOWEST_M) | (levels > _HIGHEST_M)] = np.nan
        if (levels > _NOUGHT_BELOW_M).any() and not (np.abs(levels - 2) < 2).any():
            levels[levels == 0] = np.nan  # a void that the file does not declare
        middle, pixels = corners.mean(axis=0), (pixels - first) * shape / (last - first)
        terms = np.linalg.lstsq(_cubic(lattice, middle), pixels * (1, -1), rcond=None)[0]
        pixel_m = np.hypot(*(lattice[1] - lattice[0])) / np.hypot(*(pixels[1] - pixels[0]))
        return cls(source.name, source.datum, levels, middle, terms, float(pixel_m))

    def __call__(self, points: np.ndarray) -> np.ndarray:
        """Return the ground level at each point.

        points: (points, 2) coordinates of the site, m.
        Returns: (points,) m; NaN where the raster has none.
        """
        raster = Raster(Grid(0, 0, 1, *self.levels_m.shape), self.levels_m)
        found = np.empty(len(points))
        for start in range(0, len(points), _AT_ONCE):
            some = slice(start, start + _AT_ONCE)
            found[some] = raster.sloping_at(self._pixels(points[some]), _STEEPEST * self.pixel_m)
        return found

    def _pixels(self, points: np.ndarray) -> np.ndarray:
        """As ``_cubic(points, middle) @ terms``, by Horner's rule."""
        x, y = ((points[:, axis] - self.middle[axis]) / 1000 for axis in range(2))
        pixels = np.empty((len(points), 2), order="F")
        for axis, c in enumerate(self.terms.T.tolist()):
            along_x = c[4] + y * (c[5] + y * c[6]) + x * (c[7] + y * c[8] + x * c[9])
            pixels[:, axis] = c[0] + y * (c[1] + y * (c[2] + y * c[3])) + x * along_x
        return np.round(pixels, 6)
