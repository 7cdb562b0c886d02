"""The points at which the ground under buildings is read, and the holes that speak for each building."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import Point, Polygon
from shapely.geometry.base import BaseGeometry

from ..base.geometry import contains, parts, points_along, rings
from ..surfaces.gridder import Gridder
from ..surfaces.points import nearest, spacing_m

BESIDE_M = 5.0  # a hole this near an outline is one of the building's own (4.2.5 item 1)
WEIGHS = 0.03  # from this weight in an estimate, a hole speaks for the place
_CANDIDATES = 20  # holes round a building whose weights are worked out
_NEAREST = 3  # holes that speak whatever their weight


@dataclass(frozen=True)
class Runs:
    """Places, each of which belongs to a building. Every building has some."""

    building: np.ndarray

    @cached_property
    def _order(self) -> np.ndarray:
        return np.argsort(self.building, kind="stable")

    @cached_property
    def _starts(self) -> np.ndarray:
        return np.flatnonzero(np.diff(self.building[self._order], prepend=-1))

    def most(self, values: np.ndarray) -> np.ndarray:
        """Return each building's greatest value; NaN if it has none."""
        return np.fmax.reduceat(values[self._order], self._starts)

    def least(self, values: np.ndarray) -> np.ndarray:
        return np.fmin.reduceat(values[self._order], self._starts)

    def worst(self, *criteria: np.ndarray) -> np.ndarray:
        """Return each building's place with the greatest criteria, the first deciding first."""
        order = np.lexsort([*(np.nan_to_num(values) for values in reversed(criteria)), self.building])
        return order[np.append(self._starts[1:], len(order)) - 1]


@dataclass(frozen=True)
class Footprints(Runs):
    """Points along each outline, on a lattice within it, and at its own holes, building after building.

    ``inside`` is false for the point of an own hole that lies outside the outline. Holes are rows of the
    gridder's ``xy``.
    """

    points: np.ndarray
    inside: np.ndarray
    own: list[np.ndarray]  # for each building: the holes within 5 m
    holes: list[np.ndarray]  # those, the three nearest, and every hole that weighs on the estimate there

    @classmethod
    def of(cls, shapes: Sequence[BaseGeometry], gridder: Gridder) -> Footprints:
        xy = gridder.xy
        tree, finest = cKDTree(xy), float(np.clip(spacing_m(xy) / 8, 2, 6))
        points: list[np.ndarray] = []
        inside: list[np.ndarray] = []
        own: list[np.ndarray] = []
        holes: list[np.ndarray] = []
        for at, shape in enumerate(shapes):
            if at and shape is shapes[at - 1]:  # one place, judged for each class
                for found in (points, inside, own, holes):
                    found.append(found[-1])
                continue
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
            return cls(building, np.empty((0, 2)), np.empty(0, bool), own, holes)
        return cls(building, np.vstack(points), np.concatenate(inside), own, holes)

    def nearest_inside(self, building: np.ndarray, points: np.ndarray) -> np.ndarray:
        """Return, for points that each belong to a building, the row of that footprint's nearest point."""
        rows = np.flatnonzero(self.inside)
        apart = 4 * np.ptp(np.vstack([self.points, points]), axis=0).max() + 1  # keeps the buildings apart
        tree = cKDTree(np.column_stack([self.points[rows], apart * self.building[rows]]))
        return rows[tree.query(np.column_stack([points, apart * building]))[1]]


def holes_round(shapes: Sequence[BaseGeometry], xy: np.ndarray, chosen: np.ndarray) -> list[np.ndarray]:
    """List for each footprint the chosen holes that are within 5 m of it, or among its three nearest."""
    if not chosen.any():
        return [np.empty(0, int)] * len(shapes)
    rows = np.flatnonzero(chosen)
    around = nearest(xy, np.array([shape.centroid.coords[0][:2] for shape in shapes]), _NEAREST)[1]
    return [
        np.union1d(near[chosen[near]], rows[contains(shape.buffer(BESIDE_M), xy[rows])])
        for shape, near in zip(shapes, around)
    ]


class Form(NamedTuple):
    """The sides of the smallest rectangle round a footprint.

    It ``is_complex`` if it has wings, deep recesses or a court, or is far from a rectangle or a circle.
    """

    length_m: float
    breadth_m: float
    is_complex: bool


def form_of(shape: BaseGeometry) -> Form:
    hull = shape.convex_hull
    corners = np.array(hull.exterior.coords)[:, :2]
    edges = corners[1:] - corners[:-1]
    along = edges / np.hypot(*edges.T)[:, None]
    sides = np.ptp((corners - corners[0]) @ np.array([along.T, (along[:, ::-1] * (1, -1)).T]), axis=1)
    breadth, length = sorted(sides[:, np.argmin(sides.prod(axis=0))].tolist())
    return Form(length, breadth, shape.area < max(0.92 * hull.area, 0.75 * length * breadth))


def encloses_court(shape: BaseGeometry) -> bool:
    """Say whether a footprint has a court, or wings that half enclose one: room for a circle of 5 m."""
    return not shape.convex_hull.difference(shape).buffer(-2.5, 2).is_empty or any(
        Polygon(ring).area > 4 for part in parts(shape, "Polygon") for ring in part.interiors
    )
