"""Smooth outlines of labelled cells. Neighbours share each edge, so there is no gap or overlap."""

from __future__ import annotations

from collections import defaultdict

import numpy as np
from shapely.affinity import affine_transform
from shapely.geometry import LineString, Polygon, box
from shapely.geometry.base import BaseGeometry
from shapely.ops import polygonize, unary_union

from ..base.progress import stop_if_cancelled
from ..surfaces.grid import Grid

_SLIDE = 0.4  # how far an edge may slide toward a cell's centre, in cells


def smooth_outlines(labels: np.ndarray, grid: Grid) -> dict[int, BaseGeometry]:
    """Return each label's area. Every cell's centre stays inside its own."""
    stop_if_cancelled()
    padded = np.pad(labels, 1, mode="edge")
    frame = box(0, 0, *padded.shape[::-1]).exterior
    lines = [LineString(_smoothed(arc)).simplify(0.03) for arc in _arcs(padded)]
    faces = defaultdict(list)
    for face in polygonize(unary_union([LineString(frame), *lines])):
        stop_if_cancelled()
        faces[_label_of(face, padded)].append(face)
    to_map = (grid.cell_m, 0, 0, -grid.cell_m, grid.west - grid.cell_m, grid.north + grid.cell_m)
    shapes = {
        label: affine_transform(unary_union(found) if len(found) > 1 else found[0], to_map)
        for label, found in faces.items()
    }
    return defaultdict(
        Polygon, {label: shape if shape.is_valid else shape.buffer(0) for label, shape in shapes.items()}
    )


def _arcs(labels: np.ndarray) -> list[np.ndarray]:
    """Chain the cell edges between different labels into arcs from junction to junction, and rings."""
    width = labels.shape[1] + 1
    row, column = np.nonzero(labels[:, 1:] != labels[:, :-1])
    down = row * width + column + 1
    row, column = np.nonzero(labels[1:] != labels[:-1])
    right = (row + 1) * width + column
    links = defaultdict(list)
    for a, b in zip(
        np.concatenate([down, right]).tolist(), np.concatenate([down + width, right + 1]).tolist()
    ):
        links[a].append(b)
        links[b].append(a)
    junctions = {corner for corner, others in links.items() if len(others) != 2}
    arcs = []
    for start in [*sorted(junctions), *links]:
        while links[start]:
            arc = [start]
            while len(arc) == 1 or (arc[-1] != start and arc[-1] not in junctions):
                arc.append(links[arc[-1]].pop())
                links[arc[-1]].remove(arc[-2])
            corners = np.column_stack(np.divmod(arc, width)[::-1]).astype(float)
            arcs.append(corners if start in junctions else np.vstack([corners, corners[1]]))
    return arcs


def _smoothed(corners: np.ndarray) -> np.ndarray:
    """Relax an arc. Each edge's midpoint slides only between the two cell centres that the edge parts.

    A ring comes with its first edge repeated at the end; an arc's ends stay where they are.
    """
    ring = len(corners) > 4 and (corners[:2] == corners[-2:]).all()
    middles = (corners[1:] + corners[:-1]) / 2
    across = np.abs(np.diff(corners, axis=0))[:, ::-1] * _SLIDE
    if ring:
        middles, across = middles[:-1], across[:-1]
    low, high = middles - across, middles + across
    line = np.vstack([middles[-1:], middles, middles[:1]] if ring else [corners[:1], middles, corners[-1:]])
    for _ in range(min(len(middles) // 3, 24)):
        line[1:-1] = np.minimum(np.maximum((line[:-2] + 2 * line[1:-1] + line[2:]) / 4, low), high)
        if ring:
            line[0], line[-1] = line[-2], line[1]
    # Cut the corners that are left (Chaikin).
    line = line[1:] if ring else line
    cut = np.stack([0.75 * line[:-1] + 0.25 * line[1:], 0.25 * line[:-1] + 0.75 * line[1:]], axis=1).reshape(
        -1, 2
    )
    return np.vstack([cut, cut[:1]] if ring else [line[:1], cut, line[-1:]])


def _label_of(face: Polygon, labels: np.ndarray) -> int:
    """Return the label of most of the cells whose centres lie in a face."""
    left, top, right, bottom = face.bounds
    left, top, right, bottom = int(left), int(top), int(np.ceil(right)), int(np.ceil(bottom))
    inside = Grid(left, bottom, 1, bottom - top, right - left).centres_in(face)[::-1]
    if inside.any():
        return int(np.bincount(labels[top:bottom, left:right][inside]).argmax())
    point = face.representative_point()
    return int(labels[int(point.y), int(point.x)])
