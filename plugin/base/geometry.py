"""Geometry helpers that work alike on shapely 1.8 and 2."""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Sequence
from threading import Lock

import numpy as np
import shapely
from shapely.geometry import LineString, MultiLineString, MultiPolygon, Point, Polygon
from shapely.geometry.base import BaseGeometry, BaseMultipartGeometry
from shapely.ops import linemerge, polygonize, unary_union
from shapely.strtree import STRtree
from shapely.validation import make_valid

_SHAPELY_2 = hasattr(shapely, "contains_xy")
_preparing = Lock()  # GEOS builds a prepared area's index as it is used, and a map's threads share areas
_KINDS = {"Point": Point, "LineString": LineString, "Polygon": Polygon}


def parts(shape: BaseGeometry | None, kind: str) -> list[BaseGeometry]:
    """List a geometry's single parts of one kind: Point, LineString or Polygon."""
    if isinstance(shape, BaseMultipartGeometry):
        return [part for member in shape.geoms for part in parts(member, kind)]
    return [shape] if isinstance(shape, _KINDS[kind]) and not shape.is_empty else []


def rings(area: BaseGeometry) -> list[np.ndarray]:
    """List the vertices of every ring of an area."""
    return [
        np.array(ring.coords)[:, :2]
        for part in parts(area, "Polygon")
        for ring in (part.exterior, *part.interiors)
    ]


def contains(area: BaseGeometry, points: np.ndarray) -> np.ndarray:
    """Mark the points that lie in an area."""
    if area.is_empty or not len(points):
        return np.zeros(len(points), bool)
    with _preparing:
        if _SHAPELY_2:
            shapely.prepare(area)
            return shapely.contains_xy(area, points[:, 0], points[:, 1])
        from shapely import vectorized

        return vectorized.contains(area, *np.ascontiguousarray(points.T, float))


def as_area(shape: BaseGeometry | None, gap_m: float = 0.05) -> BaseGeometry:
    """Return the valid area that a drawing means: polygons mended, and closed polylines filled."""
    pieces = []
    for polygon in parts(shape, "Polygon"):
        pieces += [polygon] if polygon.is_valid else parts(make_valid(polygon), "Polygon")
    lines = parts(shape, "LineString")
    for line in parts(linemerge(MultiLineString(lines)), "LineString") if len(lines) > 1 else lines:
        vertices = np.array(line.coords)[:, :2]
        if len(vertices) > 3 and np.hypot(*(vertices[0] - vertices[-1])) <= gap_m:
            pieces += polygonize(unary_union(Polygon(vertices).exterior))
        else:  # a polyline that overshoots its start still closes
            pieces += polygonize(unary_union(line)) if not line.is_simple else []
    return pieces[0] if len(pieces) == 1 else only_area(unary_union(pieces))


def is_broken(shape: BaseGeometry | None) -> bool:
    """Say whether :func:`as_area` has to repair an outline: it crosses itself, or does not quite close."""
    lines = parts(shape, "LineString")
    merged = parts(linemerge(MultiLineString(lines)), "LineString") if len(lines) > 1 else lines
    polygons = parts(shape, "Polygon")
    return not (all(line.is_ring for line in merged) and MultiPolygon(polygons).is_valid)


def only_area(shape: BaseGeometry) -> MultiPolygon:
    """Drop the points and lines that an overlay leaves."""
    return MultiPolygon(parts(shape, "Polygon"))


def points_along(line: np.ndarray, step_m: float) -> np.ndarray:
    """Return a polyline's vertices, with points between them at most ``step_m`` apart."""
    along = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(line, axis=0).T))])
    stations = np.union1d(along, np.arange(0, along[-1], step_m))
    return np.column_stack([np.interp(stations, along, axis) for axis in line.T])


class Index:
    """A spatial index that answers with positions in the list that it was built from."""

    def __init__(self, shapes: Sequence[BaseGeometry]) -> None:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # shapely 1.8 announces the change that is bridged here
            self._tree = STRtree(list(shapes))

    def near(self, shape: BaseGeometry, distance_m: float = 0.0) -> Iterable[int]:
        """List the shapes whose bounds come within a distance of this one's."""
        if shape.is_empty:
            return []
        west, south, east, north = shape.bounds
        window = shapely.geometry.box(
            west - distance_m, south - distance_m, east + distance_m, north + distance_m
        )
        return sorted(map(int, self._tree.query(window) if _SHAPELY_2 else self._tree.query_items(window)))
