"""The spacing, extent and neighbours of a set of holes. Twins are holes at one place."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import minimum_spanning_tree
from scipy.spatial import Delaunay, cKDTree
from scipy.spatial.distance import cdist

_FEW = 100  # places, among which it is quicker to try each than to search
_MANY = 10_000  # points, for which a search is worth sharing among the cores


def twin_groups(xy: np.ndarray) -> np.ndarray:
    """Number the distinct places, to a centimetre, in an order that the rows' order does not change.

    xy: (holes, 2) coordinates, m.
    Returns: (holes,) the number of each hole's place, from 0.
    """
    return np.unique(np.round(xy[:, 0], 2) + 1j * np.round(xy[:, 1], 2), return_inverse=True)[1]


def merged(groups: np.ndarray, values: np.ndarray, worst: bool = False) -> np.ndarray:
    """Return the mean of the rows in each group, or with ``worst`` their greatest value.

    groups: (n,) group numbers from 0, with none skipped.
    values: (n, columns).
    Returns: (groups, columns).
    """
    order = np.argsort(groups, kind="stable")
    starts = np.flatnonzero(np.diff(groups[order], prepend=-1))
    if worst:
        return np.maximum.reduceat(values[order], starts)
    return np.add.reduceat(values[order], starts) / np.bincount(groups)[:, None]


def merge_twins(xy: np.ndarray, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Replace the holes at one place by one hole with their mean.

    xy: (holes, 2) coordinates, m.
    values: (holes, fields).
    Returns: the same two, with a row for each distinct place.
    """
    groups = twin_groups(xy)
    return merged(groups, xy), merged(groups, values)


def spacing_m(xy: np.ndarray) -> float:
    """Return the median distance from a hole to its nearest neighbour; 0 for a single place.

    xy: (holes, 2) coordinates, m.
    """
    places = merged(twin_groups(xy), xy)
    return float(np.median(cKDTree(places).query(places, 2)[0][:, 1])) if len(places) > 1 else 0.0


def extent_m(xy: np.ndarray) -> float:
    """Return the width of the circle about their mean that holds some places, and 1 m at least.

    xy: (n, 2) coordinates, m.
    """
    return max(2 * float(np.hypot(*(xy - xy.mean(axis=0)).T).max()), 1.0)


def nearest(xy: np.ndarray, points: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
    """Find the ``count`` holes nearest each point, or all of them if there are fewer.

    xy, points: (holes, 2) and (points, 2) coordinates, m.
    Returns: their distances, m, and their rows in ``xy``, both (points, count) with the nearest first.
    """
    ranks = list(range(1, min(count, len(xy)) + 1))
    return cKDTree(xy).query(points, ranks, workers=-1 if len(points) > _MANY else 1)


def distance_to(xy: np.ndarray, points: np.ndarray) -> np.ndarray:
    """Return the (points,) distance from each point to the nearest of some places.

    xy, points: (n, 2) and (points, 2) coordinates, m.
    """
    return cdist(xy, points).min(axis=0) if len(xy) <= _FEW else nearest(xy, points, 1)[0][:, 0]


def grouped(labels: np.ndarray) -> Iterator[np.ndarray]:
    """Yield the row numbers that share each label, in the labels' sorted order.

    labels: (n,) integers.
    """
    if len(labels):
        order = np.argsort(labels, kind="stable")
        yield from np.split(order, np.flatnonzero(np.diff(labels[order])) + 1)


def links(xy: np.ndarray) -> np.ndarray:
    """Return the shortest set of lines that joins all the places: their minimum spanning tree.

    xy: (n, 2) coordinates, m.
    Returns: (lines, 2, 2) the coordinates of each line's two ends, m.
    """
    xy = merged(twin_groups(xy), xy) if len(xy) else xy
    if len(xy) < 2:
        return np.empty((0, 2, 2))
    if len(xy) < 5:
        first, second = np.triu_indices(len(xy), 1)
    else:  # joggled, so that places on one line are triangulated too
        corners = Delaunay(xy - xy.mean(axis=0), qhull_options="QJ").simplices
        edges = np.sort(np.vstack([corners[:, :2], corners[:, 1:], corners[:, ::2]]), axis=1)
        first, second = np.unique(edges, axis=0).T
    lengths = coo_matrix((np.hypot(*(xy[first] - xy[second]).T), (first, second)), (len(xy), len(xy)))
    return xy[np.column_stack(minimum_spanning_tree(lengths).nonzero())]
