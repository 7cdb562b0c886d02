"""Smooth outlines of labelled cells. Neighbours share each edge, so there is no gap or overlap."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

import numpy as np
from shapely.affinity import affine_transform
from shapely.geometry import LineString, Polygon, box
from shapely.geometry.base import BaseGeometry
from shapely.ops import polygonize, unary_union

from ..base.progress import stop_if_cancelled
from ..surfaces.grid import Grid

_SLIDE = 0.4  # how far an edge may slide toward a cell's centre, in cells
_MOST_ROUNDS = 24


def smooth_outlines(labels: np.ndarray, grid: Grid) -> dict[int, BaseGeometry]:
    """Return each label's area. Every cell's centre stays inside its own."""
    stop_if_cancelled()
    padded = np.pad(labels, 1, mode="edge")
    frame = box(0, 0, *padded.shape[::-1]).exterior
    lines = [LineString(line).simplify(0.03) for line in _smoothed(_arcs(padded), padded.shape[1] + 1)]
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


def _arcs(labels: np.ndarray) -> list[tuple[list[int], bool]]:
    """Chain the cell edges between different labels into arcs from junction to junction, and rings.

    Returns: each one's corners, numbered row by row, and whether it is a ring.
    """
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
            arcs.append((arc, start not in junctions))
    return arcs


def _smoothed(arcs: list[tuple[list[int], bool]], width: int) -> Iterator[np.ndarray]:
    """Relax all the arcs at once. Their ends stay where they are.

    Each edge's midpoint slides only between the two cell centres that the edge parts.
    """
    # An end is taken as an edge of no length, so it has no room to slide.
    chains = [arc if is_ring else [arc[0], *arc, arc[-1]] for arc, is_ring in arcs]
    start, end = (
        np.column_stack(np.divmod(np.array([at for chain in chains for at in chain[own]], int), width)[::-1])
        for own in (slice(-1), slice(1, None))
    )
    line, across = (start + end) / 2, np.abs(end - start)[:, ::-1] * _SLIDE
    low, high, counts = line - across, line + across, np.array([len(chain) - 1 for chain in chains], int)
    first, last = np.cumsum(counts) - counts, np.cumsum(counts) - 1
    before, after = np.arange(len(line)) - 1, np.arange(len(line)) + 1
    before[first], after[last] = last, first
    rounds = np.repeat([(len(arc) - 1) // 3 for arc, _ in arcs], counts)[:, None]
    for done in range(min(_MOST_ROUNDS, int(rounds.max(initial=0)))):
        relaxed = (line.take(before, axis=0) + 2 * line + line.take(after, axis=0)) / 4
        line = np.where(rounds > done, np.minimum(np.maximum(relaxed, low), high), line)
    # Cut the corners that are left (Chaikin).
    cut = np.stack([0.75 * line + 0.25 * line[after], 0.25 * line + 0.75 * line[after]], axis=1).reshape(
        -1, 2
    )
    for (_, is_ring), head, tail in zip(arcs, first, last):
        own = cut[2 * head : 2 * tail + 2]
        yield np.vstack([own, own[0]] if is_ring else [line[head], own[:-2], line[tail]])


def _label_of(face: Polygon, labels: np.ndarray) -> int:
    """Return the label of most of the cells whose centres lie in a face."""
    left, top, right, bottom = face.bounds
    left, top, right, bottom = int(left), int(top), int(np.ceil(right)), int(np.ceil(bottom))
    inside = Grid(left, bottom, 1, bottom - top, right - left).centres_in(face)[::-1]
    if inside.any():
        return int(np.bincount(labels[top:bottom, left:right][inside]).argmax())
    point = face.representative_point()
    return int(labels[int(point.y), int(point.x)])
