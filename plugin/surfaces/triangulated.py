"""A raster of levels from contours and spot levels."""

from __future__ import annotations

import numpy as np

from ..base.errors import InputError
from .heights import Bounds, Heights, RasterSource

_PIXELS = 600  # along the longer side


def pixel_for(bounds: Bounds) -> float:
    """Return the size of the pixels, which is also how densely a contour is sampled."""
    return max(1.0, (bounds[2] - bounds[0]) / _PIXELS, (bounds[3] - bounds[1]) / _PIXELS)


def triangulated(name: str, xyz: np.ndarray, bounds: Bounds) -> Heights:
    """Interpolate linearly between points (x, y, level). There is no level beyond their hull."""
    from scipy.interpolate import LinearNDInterpolator  # slow to import, and seldom needed

    pixel, origin = pixel_for(bounds), np.array([bounds[0], bounds[3]])
    places = (xyz[:, :2] - origin) / (pixel, -pixel)
    columns, rows = np.ceil(np.array([bounds[2] - bounds[0], bounds[3] - bounds[1]]) / pixel).astype(int)
    near = np.flatnonzero((np.abs(places - (columns / 2, rows / 2)) < _PIXELS).all(axis=1))
    kept = near[np.unique(np.round(places[near, 0]) + 1j * np.round(places[near, 1]), return_index=True)[1]]
    if len(kept) < 3 or np.linalg.matrix_rank(places[kept] - places[kept[0]], 0.5) < 2:
        raise InputError("{name} has too few levels at the site to make a surface. Check its CRS.", name=name)
    levels = LinearNDInterpolator(places[kept], xyz[kept, 2])(
        *np.meshgrid(np.arange(columns) + 0.5, np.arange(rows) + 0.5)
    )
    extent = bounds[0], bounds[3] - rows * pixel, bounds[0] + columns * pixel, bounds[3]

    def read(window: tuple[int, int, int, int], *_: int) -> np.ndarray:
        return levels[window[1] : window[3], window[0] : window[2]]

    return Heights.of(RasterSource(name, "", extent, columns, rows, lambda points: points, read), bounds)
