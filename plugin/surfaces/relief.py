"""The land's height in two parts: what its scarps and gullies make, and its gentle tilt and swells.

Loess may follow either, and seldom follows both alike.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy import fft, ndimage

_GENTLE, _STEEP = 0.04, 0.10  # a slope counts not at all up to the first, and in full from the second
_SMOOTHING_M = 7.5  # of the steep part
_SLOPE_OVER_M = 12.0  # slopes are judged after this smoothing, which makes a step of one metre gentle
_SWELL_M = 35.0  # the gentle part is smoothed over this, which all but levels those steps
_ROUNDING_M = 0.5  # of a model in whole metres
_BESIDE_M = 3.0  # on a slope, that rounding cancels in the mean of the levels this far round a place
_LEAST_CELL_M, _MOST_CELLS = 5.0, 400  # along the longer side
_TURNS = np.arange(6) * np.pi / 3 + 0.2  # off the axes, so that no two lie on one contour of a plain slope
_RING = _BESIDE_M * np.column_stack([np.cos(_TURNS), np.sin(_TURNS)])


def _integrated(rises: list[np.ndarray]) -> np.ndarray:
    """Return the surface whose differences along each axis come nearest these, by Poisson's equation."""
    divergence = sum(np.diff(rise, axis=axis, prepend=0, append=0) for axis, rise in enumerate(rises))
    waves = np.add.outer(*(2 * np.cos(np.pi * np.arange(size) / size) - 2 for size in np.shape(divergence)))
    waves[0, 0] = np.inf
    return fft.idctn(fft.dctn(divergence) / waves)


def _axes_of(offsets: np.ndarray) -> np.ndarray:
    """Return the axes along which some places lie. The fourth moment finds those of a square."""
    places = offsets @ (1, 1j)
    second, fourth = ((places**power).sum() / max((abs(places) ** power).sum(), 1e-9) for power in (2, 4))
    angle = np.angle(4 * second**2 - fourth) / 4
    return np.array([[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]])


class SplitRelief:
    """The height of the land as a steep part and a gentle part, each from no fixed datum.

    level_m: takes (points, 2) coordinates and gives (points,) ground levels, with no NaN.
    xy: (holes, 2) coordinates, m. The grid lies along their axes, so that moving or turning a site changes
        nothing.
    places: (n, 2) coordinates that the grid must cover, m, with ``margin_m`` round them.
    """

    def __init__(
        self, level_m: Callable[[np.ndarray], np.ndarray], xy: np.ndarray, places: np.ndarray, margin_m: float
    ) -> None:
        self._level_m, self._middle = level_m, xy.mean(axis=0)
        self._axes = _axes_of(xy - self._middle)
        reach_m = np.abs((places - self._middle) @ self._axes).max(axis=0) + margin_m
        self._cell_m = max(_LEAST_CELL_M, 2 * reach_m.max() / _MOST_CELLS)
        self._half = np.ceil(reach_m / self._cell_m).astype(int)
        steps = np.stack(np.meshgrid(*(np.arange(-n, n + 1) for n in self._half), indexing="ij"), axis=-1)
        levels = level_m(steps.reshape(-1, 2) * self._cell_m @ self._axes.T + self._middle)
        smooth, broad = (
            ndimage.gaussian_filter(levels.reshape(steps.shape[:2]), over_m / self._cell_m, mode="nearest")
            for over_m in (_SMOOTHING_M, _SLOPE_OVER_M)
        )
        share = np.clip((np.hypot(*np.gradient(broad, self._cell_m)) - _GENTLE) / (_STEEP - _GENTLE), 0, 1)
        share *= share * (3 - 2 * share)
        between = (share[1:] + share[:-1]) / 2, (share[:, 1:] + share[:, :-1]) / 2
        steep = _integrated([np.diff(smooth, axis=axis) * own for axis, own in enumerate(between)])
        gentle = ndimage.gaussian_filter(smooth - steep, _SWELL_M / self._cell_m, mode="nearest")
        self._grids = steep, gentle, smooth, share

    def __call__(self, points: np.ndarray) -> np.ndarray:
        """Return the two parts of the height. Beyond the grid, they are those at its edge.

        points: (points, 2) coordinates, m.
        Returns: (points, 2) the steep part and the gentle part, m.
        """
        at = np.clip((points - self._middle) @ self._axes / self._cell_m + self._half, 0, 2 * self._half)
        steep, gentle, smooth, share = (
            ndimage.map_coordinates(each, at.T, order=1, mode="nearest") for each in self._grids
        )
        # A cliff's edge is put back where the smoothing took it off.
        rows = np.flatnonzero((share > 0) & ((at > 0) & (at < 2 * self._half)).all(axis=1))
        if len(rows):
            ring = points[rows, None] + _RING @ self._axes.T
            own_m, beside_m = self._level_m(points[rows]), self._level_m(ring.reshape(-1, 2))
            beside_m = beside_m.reshape(len(rows), -1).mean(axis=1)
            edge_m = np.clip(beside_m, own_m - _ROUNDING_M, own_m + _ROUNDING_M) - smooth[rows]
            steep[rows] += share[rows] * (edge_m - np.clip(edge_m, -_ROUNDING_M, _ROUNDING_M))
        return np.column_stack([steep, gentle])
