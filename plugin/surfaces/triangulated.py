"""A raster of levels from contours and spot levels."""

from __future__ import annotations

import numpy as np
from scipy.spatial import Delaunay

from ..base.errors import InputError
from .heights import Bounds, Heights, RasterSource
from .simple import within_mesh

_PIXELS, _MOST_PIXELS = 600, 2400  # along the longer side: of the surveyed ground, and of all


def pixel_for(surveyed: Bounds, whole: Bounds) -> float:
    """Return the side of a pixel in metres, which is also how densely a contour is sampled.

    surveyed, whole: west, south, east and north of the surveyed ground, and of all that is wanted, m.
    """
    sizes = (max(each[2] - each[0], each[3] - each[1]) for each in (surveyed, whole))
    return max(1.0, next(sizes) / _PIXELS, next(sizes) / _MOST_PIXELS)


def triangulated(name: str, xyz: np.ndarray, bounds: Bounds, pixel: float) -> Heights:
    """Interpolate ground levels linearly in triangles. There is no level beyond the points' hull.

    The pixels lie on multiples of their size, so wider bounds only add more.

    name: what messages call the source.
    xyz: (n, 3) eastings, northings and levels, m.
    bounds: west, south, east and north of the raster, m.
    pixel: the side of a pixel, m.
    """
    (west, south), (east, north) = (
        np.floor(np.divide(bounds[:2], pixel)),
        np.ceil(np.divide(bounds[2:], pixel)),
    )
    columns, rows = int(east - west), int(north - south)
    extent = west * pixel, south * pixel, east * pixel, north * pixel
    places = xyz[:, :2] / (pixel, -pixel) - (west, -north)
    near = np.flatnonzero((np.abs(places - (columns / 2, rows / 2)) < max(columns, rows)).all(axis=1))
    kept = near[np.unique(np.round(places[near, 0]) + 1j * np.round(places[near, 1]), return_index=True)[1]]
    if len(kept) < 3 or np.linalg.matrix_rank(places[kept] - places[kept[0]], 0.5) < 2:
        raise InputError("{name} has too few levels at the site to make a surface. Check its CRS.", name=name)
    centres = np.stack(np.meshgrid(np.arange(columns) + 0.5, np.arange(rows) + 0.5), axis=-1).reshape(-1, 2)
    levels = within_mesh(Delaunay(places[kept]), xyz[kept, 2:], centres).reshape(rows, columns)

    def read(window: tuple[int, int, int, int], *_: int) -> np.ndarray:
        return levels[window[1] : window[3], window[0] : window[2]]

    return Heights.of(RasterSource(name, "", extent, columns, rows, lambda points: points, read), bounds)
