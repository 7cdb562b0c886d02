"""The points at which the ground under buildings is read, and the form of a footprint."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import Point, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import nearest_points

from ..base.geometry import contains, parts, rings
from ..surfaces.points import spacing_m
from .judgements import OWN_M
from .site import Site


def _under(shape: BaseGeometry, finest_m: float) -> np.ndarray:
    """Return points along an outline, and on a lattice within it that turns with the footprint."""
    centre, axes, sides = _rectangle(shape.convex_hull)
    step, found = max(finest_m, sides.max() / 60), []
    for ring in rings(shape):
        edges = np.diff(ring, axis=0)
        counts = np.ceil(np.hypot(*edges.T) / step - 1e-6).astype(int)
        edge = np.repeat(np.arange(len(edges)), counts)
        shares = (np.arange(len(edge)) - np.searchsorted(edge, edge)) / counts[edge]
        found.append(ring[edge] + shares[:, None] * edges[edge])
    lines = (np.linspace(-side / 2, side / 2, int(np.ceil(side / step - 1e-6)) + 1)[1:-1] for side in sides)
    lattice = centre + np.stack(np.meshgrid(*lines), -1).reshape(-1, 2) @ axes
    return np.vstack([*found, lattice[contains(shape, lattice)]])


def _narrow_places(site: Site, shape: BaseGeometry, coarse_m: float) -> list[np.ndarray]:
    """Return what the lattice may miss under a footprint: a wetted strip, a filled gully or a crest."""
    found = []
    if not isinstance(site.wetted, bool) and site.wetted.intersects(shape):
        wetted = site.wetted.intersection(shape).buffer(-0.01)
        found += [_under(part, coarse_m) for part in parts(wetted, "Polygon") if part.area]
    fine_m = max(site.terrain.pixel_m if site.terrain else 0, 1)
    if site.cut_and_fill and fine_m < coarse_m:
        rise_m = site.rise_m(points := _under(shape, fine_m))
        found += [points[[rise_m.argmin(), rise_m.argmax()]]] * bool(np.ptp(rise_m))
    return found


@dataclass(frozen=True)
class Footprints:
    """The points at which the ground is read under some buildings, one building after another.

    Among them is the point nearest to each hole within 5 m. A building that is a point has only that place.

    building: (points,) the building that each point lies under, from 0 and in rising order.
    points: (points, 2) coordinates, m.
    own: for each building, the holes within 5 m of it, as rows of the ``xy`` given to :meth:`of`.
    """

    building: np.ndarray
    points: np.ndarray
    own: list[np.ndarray]

    @classmethod
    def of(
        cls, shapes: Sequence[BaseGeometry], xy: np.ndarray, site: Site | None = None, step_m: float = 0
    ) -> Footprints:
        """Lay points along and within each footprint.

        xy: (holes, 2) coordinates, m.
        site: adds the places that a lattice may miss: a wetted strip, and the deepest cut and fill.
        step_m: the distance between points; 0 chooses 2 to 6 m from the spacing of the holes.
        """
        tree, finest_m = cKDTree(xy), step_m or float(np.clip(spacing_m(xy) / 8, 2, 6))
        points, own = [], []
        for shape in shapes:
            low, high = np.reshape(shape.bounds, (2, 2))
            close = sorted(
                tree.query_ball_point((low + high) / 2, np.hypot(*(high - low)) / 2 + OWN_M + 0.01)
            )
            own.append(np.array([at for at in close if shape.distance(Point(*xy[at])) <= OWN_M + 1e-6], int))
            beside = [nearest_points(shape, Point(*xy[at]))[0].coords[0][:2] for at in own[-1]]
            beside += _narrow_places(site, shape, finest_m) if site and shape.area else []
            points.append(np.vstack([_under(shape, finest_m) if shape.area else low, *beside]))
        return cls(np.repeat(np.arange(len(points)), [len(each) for each in points]), np.vstack(points), own)

    @cached_property
    def starts(self) -> np.ndarray:
        """The (buildings,) row of each building's first point."""
        return np.flatnonzero(np.diff(self.building, prepend=-1))

    @property
    def each(self) -> list[np.ndarray]:
        """The rows of each building's points."""
        return np.split(np.arange(len(self.building)), self.starts[1:])

    def most(self, values: np.ndarray) -> np.ndarray:
        """Return each building's greatest value; NaN if it has none.

        values: (points,); NaN is left out.
        """
        return np.fmax.reduceat(values, self.starts)

    def least(self, values: np.ndarray) -> np.ndarray:
        """Return each building's least value; NaN if it has none.

        values: (points,); NaN is left out.
        """
        return np.fmin.reduceat(values, self.starts)

    def worst(self, *criteria: np.ndarray) -> np.ndarray:
        """Return the point that governs each building: the one with the greatest criteria.

        criteria: each (points,), the first deciding first. NaN counts as 0.
        Returns: (buildings,) rows of ``points``.
        """
        order = np.lexsort([*(np.nan_to_num(values) for values in reversed(criteria)), self.building])
        return order[np.append(self.starts[1:], len(order)) - 1]


class Form(NamedTuple):
    """The sides of the smallest rectangle round a footprint.

    It ``is_complex`` if it has wings, deep recesses or a court, or is far from a rectangle or a circle.
    """

    length_m: float
    breadth_m: float
    is_complex: bool


def _rectangle(hull: BaseGeometry) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return the centre, the two axes and the two sides of the smallest rectangle round a convex hull."""
    corners = np.array(hull.exterior.coords)[:, :2]
    edges = corners[1:] - corners[:-1]
    along = edges / np.hypot(*edges.T)[:, None]
    axes = np.stack([along, along[:, ::-1] * (1, -1)], axis=1)
    spread = axes @ (corners - corners[0]).T
    best = np.argmin(np.ptp(spread, axis=2).prod(axis=1))
    low, high = spread[best].min(axis=1), spread[best].max(axis=1)
    return corners[0] + (low + high) / 2 @ axes[best], axes[best], high - low


def form_of(shape: BaseGeometry) -> Form:
    """Measure a footprint. A point has no length and no breadth, and is not complex."""
    if not shape.area:
        return Form(0, 0, False)
    hull = shape.convex_hull
    breadth, length = sorted(_rectangle(hull)[2].tolist())
    return Form(length, breadth, shape.area < max(0.92 * hull.area, 0.75 * length * breadth))


def encloses_court(shape: BaseGeometry) -> bool:
    """Say whether a footprint has a court, or wings that half enclose one: room for a circle of 5 m."""
    return not shape.convex_hull.difference(shape).buffer(-2.5, 2).is_empty or any(
        Polygon(ring).area > 4 for part in parts(shape, "Polygon") for ring in part.interiors
    )
