"""Ground levels between the holes. They never borrow another quantity's variogram."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

import numpy as np

from .gridder import Gridder
from .points import extent_m
from .variogram import Variogram

_NARROW = 0.1  # holes that spread less than this share of their length lie along a line
_CLEAR_FALL = 0.25  # a fall across that line must leave no more than this share of the misfit

Levels = Callable[[np.ndarray], np.ndarray]  # at points; NaN where there is none


def slope_at(level_m: Levels, points: np.ndarray, half_m: float) -> np.ndarray:
    """Return the steepest slope at some points, by central differences.

    level_m: takes (points, 2) coordinates and gives (points,) ground levels.
    points: (points, 2) coordinates, m.
    half_m: how far to each side of a point the levels are taken.
    Returns: (points,) fall in metres per metre; NaN where a level is missing.
    """
    rises_m = (level_m(points + step) - level_m(points - step) for step in half_m * np.eye(2))
    return np.hypot(*rises_m) / (2 * half_m)


class LevelSurface:
    """A plane through some levels, plus their departures from it, interpolated almost linearly.

    So it passes through every level, and reproduces a plane and a steady fall along a line. A NaN is left
    out. With no level at all, the surface is NaN.

    xy: (holes, 2) coordinates, m.
    levels_m: (holes,).
    """

    def __init__(self, xy: np.ndarray, levels_m: np.ndarray) -> None:
        known = np.isfinite(levels_m)
        self.xy, self.levels_m = xy[known], levels_m[known]
        if known.any():
            self._origin = self.xy.mean(axis=0)
            self._fall = _fall(self.xy - self._origin, self.levels_m - self.levels_m.mean())
            self._departures = (self.levels_m - self._plane(self.xy))[:, None]
            self._gridder = Gridder(self.xy, Variogram("exponential", 30 * extent_m(self.xy)))

    def _plane(self, points: np.ndarray) -> np.ndarray:
        return self.levels_m.mean() + (points - self._origin) @ self._fall

    def __call__(self, points: np.ndarray) -> np.ndarray:
        """Return the level of the surface.

        points: (points, 2) coordinates, m.
        Returns: (points,) m.
        """
        if not len(self.xy) or not len(points):
            return np.full(len(points), np.nan)
        return self._plane(points) + self._gridder.predict(self._departures, points).values[:, 0]

    @cached_property
    def misses_m(self) -> np.ndarray:
        """By how much each level is missed when it is left out, which shows how rough the ground is.

        Returns: (n,) never negative, for the n levels that are not NaN.
        """
        if len(self.xy) < 2:
            return np.zeros(len(self.xy))
        return np.nan_to_num(np.abs(self._gridder.leave_one_out(self._departures)[0] - self._departures))[
            :, 0
        ]

    @property
    def worst_miss_m(self) -> float:
        """The largest of :attr:`misses_m`; 0 if there is no level."""
        return float(self.misses_m.max(initial=0))


def _fall(offsets: np.ndarray, rises_m: np.ndarray) -> np.ndarray:
    """Return the plane's gradient. Holes along a line give it a cross-fall only if they clearly show one."""
    scores, spread, axes = np.linalg.svd(offsets, full_matrices=False)
    usable = spread > max(1e-6 * spread[0], 1e-3)
    along = scores.T @ rises_m
    if len(spread) > 1 and spread[1] < _NARROW * spread[0]:
        without = rises_m @ rises_m - along[0] ** 2
        usable[1] &= len(rises_m) > 4 and without - along[1] ** 2 < _CLEAR_FALL * without
    return (along[usable] / spread[usable]) @ axes[usable]
