"""The points at which the ground under buildings is read."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry.base import BaseGeometry

from ..geometry import contains, points_along, rings
from ..surfaces.points import spacing_m


@dataclass(frozen=True)
class Footprints:
    """Points along each outline, on a lattice within it, and at its holes, building after building."""

    points: np.ndarray
    building: np.ndarray
    holes: list[np.ndarray]  # for each building: the holes within it and the three nearest its middle

    @classmethod
    def of(cls, shapes: Sequence[BaseGeometry], hole_xy: np.ndarray) -> Footprints:
        tree, finest = cKDTree(hole_xy), float(np.clip(spacing_m(hole_xy) / 8, 2, 6))
        points, holes = [], []
        for shape in shapes:
            west, south, east, north = shape.bounds
            reach, middle = np.hypot(east - west, north - south), ((west + east) / 2, (south + north) / 2)
            step = max(finest, reach / 60)
            lattice = np.stack(
                np.meshgrid(np.arange(west + step / 2, east, step), np.arange(south + step / 2, north, step)),
                -1,
            ).reshape(-1, 2)
            near = np.array(tree.query_ball_point(middle, reach / 2), int)
            inside = contains(shape, np.vstack([hole_xy[near], lattice]))
            outline = [points_along(ring, step) for ring in rings(shape)] or [np.array([middle])]
            points.append(
                np.vstack([*outline, hole_xy[near][inside[: len(near)]], lattice[inside[len(near) :]]])
            )
            holes.append(
                np.union1d(
                    near[inside[: len(near)]], tree.query(middle, list(range(1, min(3, len(hole_xy)) + 1)))[1]
                )
            )
        building = np.repeat(np.arange(len(points)), [len(each) for each in points])
        return cls(np.vstack(points) if points else np.empty((0, 2)), building, holes)

    @property
    def _starts(self) -> np.ndarray:
        return np.flatnonzero(np.diff(self.building, prepend=-1))

    def most(self, values: np.ndarray) -> np.ndarray:
        """Return each building's greatest value; NaN if it has none."""
        return np.fmax.reduceat(values, self._starts)

    def least(self, values: np.ndarray) -> np.ndarray:
        return np.fmin.reduceat(values, self._starts)

    def worst_point(self, *criteria: np.ndarray) -> np.ndarray:
        """Return each building's point with the greatest criteria, the first deciding first."""
        order = np.lexsort([*(np.nan_to_num(values) for values in reversed(criteria)), self.building])
        return order[np.append(self._starts[1:], len(order)) - 1]


def length_m(shape: BaseGeometry) -> float:
    """Return the longer side of the smallest rectangle round a footprint."""
    corners = np.array(shape.convex_hull.exterior.coords)[:, :2]
    edges = np.diff(corners, axis=0)
    along = edges / np.hypot(*edges.T)[:, None]
    sides = np.array(
        [np.ptp((corners - corners[0]) @ axis.T, axis=0) for axis in (along, along[:, ::-1] * (1, -1))]
    )
    return float(sides[:, np.argmin(sides.prod(axis=0))].max())
