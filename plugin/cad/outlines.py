"""The areas that polylines, loose lines and hatches enclose, each once."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree
from shapely.geometry import LineString, MultiLineString, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import linemerge, polygonize, unary_union

from ..base.geometry import Index, as_area, parts
from ..base.i18n import listing
from ..base.questions import Question
from ..tables.problems import Problems
from .entities import Entity

GAP_M = 0.2  # ends this close are meant to meet
LEAST_M2 = 4.0  # anything smaller is a symbol
PLOT_M2 = 5000.0  # an outline this large may be a plot
_WITHIN, _SAME = 0.9, 0.8  # shares of an area: lying inside another, and being the same drawn twice


class Outline(NamedTuple):
    """A filled ring. ``parent`` is the position of the smallest one round it, or -1."""

    area: Polygon
    parent: int
    hatched: bool  # at its own edge: a court within a hatch is not


class Outlines(NamedTuple):
    """The rings from the largest down, the lines that enclose nothing, and the rings that were mended."""

    rings: list[Outline]
    open_lines: list[LineString]
    mended: list[Polygon]


def where(shapes: Iterable[BaseGeometry]) -> str:
    return listing((f"({shape.centroid.x:.0f}, {shape.centroid.y:.0f})" for shape in shapes), 6)


def warn_of(problems: Problems, key: Question, text: str, file: str, shapes: Sequence[BaseGeometry]) -> None:
    """Name the places of some shapes, if there are any."""
    if shapes:
        problems.warn(key, text, file=file, places=where(shapes))


def is_closed(path: np.ndarray) -> bool:
    return len(path) > 3 and abs(path[0, 0] - path[-1, 0]) + abs(path[0, 1] - path[-1, 1]) <= GAP_M


def filled(path: np.ndarray) -> BaseGeometry:
    polygon = Polygon(path) if len(path) > 2 else Polygon()
    return polygon if polygon.is_valid else as_area(polygon)


def snapped(paths: Sequence[np.ndarray]) -> tuple[list[np.ndarray], np.ndarray]:
    """Join ends that nearly meet. Also mark, for each path, which of its two ends meet no other."""
    ends = np.array([(path[0], path[-1]) for path in paths]).reshape(-1, 2)
    pairs = cKDTree(ends).query_pairs(GAP_M, output_type="ndarray")
    _, group = connected_components(coo_matrix((np.ones(len(pairs)), pairs.T), (len(ends), len(ends))), False)
    moved = ends[np.unique(group, return_index=True)[1][group]].reshape(-1, 2, 2)
    joined = [path.copy() for path in paths]
    for path, (start, end) in zip(joined, moved):
        path[0], path[-1] = start, end
    return joined, (np.bincount(group)[group] == 1).reshape(-1, 2)


def _from_loose(
    paths: Sequence[np.ndarray], rings: Sequence[Polygon], apart: bool
) -> tuple[list[Polygon], list[LineString]]:
    """Return the rings that open lines make, alone or against closed ones, and the lines left over."""
    if not paths:
        return [], []
    joined, free = snapped(paths)
    rings = [ring for ring in rings if ring.area < PLOT_M2]  # a plot must not swallow the lines within it
    lines, stubs, index, touched = [], [], Index(rings), set[int]()
    for path, (first, last) in zip(joined, free):
        if len(path) > 2 or (path[0] != path[-1]).any():
            lines.append(path.tolist())
        for end, before in [(path[0], path[1])] * bool(first) + [(path[-1], path[-2])] * bool(last):
            length = np.hypot(*(end - before))
            if length:  # a free end may stop just short of a wall
                stubs.append(LineString([end, end + (end - before) * GAP_M / length]))
                touched.update(index.near(stubs[-1], GAP_M))
    if not lines:
        return [], []
    chains = parts(linemerge(lines), "LineString")
    walls = [rings[at].exterior for at in touched]
    faces = list(polygonize(unary_union([MultiLineString([*chains, *stubs]), *walls])))
    faces = [
        face
        for face in faces
        if not any(rings[at].contains(face.representative_point()) for at in touched & set(index.near(face)))
    ]
    found = [Polygon(part.exterior) for part in (faces if apart else parts(unary_union(faces), "Polygon"))]
    found += [Polygon(ring) for face in faces for ring in face.interiors]
    known = [*rings, *(ring if ring.area < PLOT_M2 else ring.exterior.buffer(GAP_M) for ring in found)]
    index = Index(known)
    left = [
        chain
        for chain in chains
        if not chain.is_closed
        and not any(known[at].intersection(chain).length > 0.5 * chain.length for at in index.near(chain))
    ]
    return found, left


def _nested(rings: Iterable[Polygon], hatches: Sequence[BaseGeometry], least_m2: float) -> list[Outline]:
    """Drop the rings that repeat another, and find what lies inside what."""
    sized = sorted(((ring.area, ring) for ring in rings), key=lambda pair: -pair[0])
    areas, rings = (
        [size for size, _ in sized if size >= least_m2],
        [ring for size, ring in sized if size >= least_m2],
    )
    index, hatch_index = Index(rings), Index(hatches)
    kept: dict[int, int] = {}
    found: list[Outline] = []
    for at, ring in enumerate(rings):
        larger = (other for other in reversed(list(index.near(ring))) if other in kept)
        parent = next(
            (other for other in larger if rings[other].intersection(ring).area >= _WITHIN * areas[at]), -1
        )
        if parent < 0 or areas[at] < _SAME * areas[parent]:
            near = [hatches[other] for other in hatch_index.near(ring)]
            rim = ring.buffer(-0.5, 1).boundary if near else ring
            hatched = bool(near) and sum(hatch.intersection(rim).length for hatch in near) > 0.5 * rim.length
            kept[at] = len(found)
            found.append(Outline(ring, kept.get(parent, -1), hatched))
    return found


def find_outlines(
    entities: Iterable[Entity], close_open: bool, least_m2: float = LEAST_M2, apart: bool = False
) -> Outlines:
    """With ``close_open``, a line of three sides or more that encloses nothing is closed across its gap.

    Loose lines make one outline of all that they enclose, or with ``apart`` one of each face.
    """
    rings, hatches, loose, mended = [], [], [], []
    for entity in entities:
        if entity.filled:
            hatches.append(reduce(BaseGeometry.symmetric_difference, map(filled, entity.paths)))
            continue
        for path in entity.paths:
            if is_closed(path):
                pieces = parts(filled(path), "Polygon")
                rings += [Polygon(piece.exterior) for piece in pieces] if len(pieces) > 1 else pieces
                mended += pieces if len(pieces) > 1 else []
            else:
                loose.append(path)
    more, open_lines = _from_loose(loose, rings, apart)
    rings += more
    if close_open:
        closing = [
            (line, filled(np.array(line.coords)) if len(line.coords) > 3 else Polygon())
            for line in open_lines
        ]
        closed = [piece for _, area in closing for piece in parts(area, "Polygon") if piece.area >= LEAST_M2]
        rings, mended = rings + closed, mended + closed
        open_lines = [line for line, area in closing if area.area < LEAST_M2]
    index, outlined = Index(rings), list(rings)
    for piece in (piece for hatch in hatches for piece in parts(hatch, "Polygon")):
        # One hatch may fill several outlines. It is an outline itself only where none of about its size is
        # drawn.
        near = [
            outlined[at] for at in index.near(piece) if outlined[at].area < 1.5 * Polygon(piece.exterior).area
        ]
        if not near or unary_union(near).intersection(piece).area < _WITHIN * piece.area:
            rings.append(Polygon(piece.exterior))
        rings += map(Polygon, piece.interiors)
    return Outlines(_nested(rings, hatches, least_m2), open_lines, mended)
