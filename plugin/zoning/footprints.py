"""The points at which the ground under buildings is read, and the holes that speak for each building."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry

from ..geometry import contains, points_along, rings
from ..surfaces.gridder import Gridder
from ..surfaces.points import spacing_m

BESIDE_M = 5.0  # a hole this near an outline is one of the building's own (4.2.5 item 1)
WEIGHS = 0.03  # from this weight in an estimate, a hole speaks for the place
_CANDIDATES = 20  # holes round a building whose weights are worked out
_NEAREST = 3  # holes that speak whatever their weight


@dataclass(frozen=True)
class Footprints:
    """Points along each outline, on a lattice within it, and at its own holes, building after building.

    ``inside`` is false for the point of an own hole that lies outside the outline. Holes are rows of the
    gridder's ``xy``.
    """

    points: np.ndarray
    building: np.ndarray
    inside: np.ndarray
    own: list[np.ndarray]  # for each building: the holes within 5 m
    holes: list[np.ndarray]  # those, the three nearest, and every hole that weighs on the estimate there

    @classmethod
    def of(cls, shapes: Sequence[BaseGeometry], gridder: Gridder) -> Footprints:
        xy = gridder.xy
        tree, finest = cKDTree(xy), float(np.clip(spacing_m(xy) / 8, 2, 6))
        points, inside, own, holes = [], [], [], []
        for shape in shapes:
            west, south, east, north = shape.bounds
            reach, middle = np.hypot(east - west, north - south), ((west + east) / 2, (south + north) / 2)
            step = max(finest, reach / 60)
            lattice = np.stack(
                np.meshgrid(np.arange(west + step / 2, east, step), np.arange(south + step / 2, north, step)),
                -1,
            ).reshape(-1, 2)
            outline = [points_along(ring, step) for ring in rings(shape)] or [np.array([middle])]
            under = np.vstack([*outline, lattice[contains(shape, lattice)]])

            close = np.array(sorted(tree.query_ball_point(middle, reach / 2 + BESIDE_M + 0.01)), int)
            apart = np.array([shape.distance(Point(*xy[hole])) for hole in close])
            beside = apart <= BESIDE_M + 1e-6
            around = tree.query(middle, list(range(1, min(len(close) + _CANDIDATES, len(xy)) + 1)))[1]
            weighing = around[gridder.shares(around, under) >= WEIGHS]

            points.append(np.vstack([under, xy[close[beside]]]))
            inside.append(np.concatenate([np.ones(len(under), bool), apart[beside] == 0]))
            own.append(close[beside])
            holes.append(np.unique(np.concatenate([close[beside], around[:_NEAREST], weighing])))
        building = np.repeat(np.arange(len(points)), [len(each) for each in points])
        if not points:
            return cls(np.empty((0, 2)), building, np.empty(0, bool), own, holes)
        return cls(np.vstack(points), building, np.concatenate(inside), own, holes)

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
