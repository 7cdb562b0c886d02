"""The two interpolators that need no model: inverse distance and triangles."""

from __future__ import annotations

import numpy as np
from scipy.spatial import Delaunay

from .points import nearest

_NEIGHBOURS = 16


def inverse_distance(xy: np.ndarray, values: np.ndarray, points: np.ndarray) -> np.ndarray:
    """Weight the nearest holes by inverse squared distance.

    Weights fade to nothing at the first hole left out (Franke and Nielson), so the surface has no steps.

    xy, points: (holes, 2) and (points, 2) coordinates, m.
    values: (holes, fields), with no NaN.
    Returns: (points, fields).
    """
    estimates = np.empty((len(points), values.shape[1]))
    for start in range(0, len(points), 200_000):
        distance, rows = nearest(xy, points[start : start + 200_000], _NEIGHBOURS + 1)
        closeness = 1 / np.maximum(distance, 1e-9)
        if len(xy) > _NEIGHBOURS:
            closeness = closeness - closeness[:, -1:] + 1e-12
        weights = closeness**2
        estimates[start : start + 200_000] = np.einsum(
            "pn,pnf->pf", weights / weights.sum(axis=1, keepdims=True), values[rows]
        )
    return estimates


def within_mesh(mesh: Delaunay, values: np.ndarray, points: np.ndarray) -> np.ndarray:
    """Interpolate linearly in each triangle. SciPy's own interpolator takes longer to import than to run.

    values: (corners, fields) at the mesh's points.
    points: (points, 2) coordinates.
    Returns: (points, fields); NaN outside the mesh.
    """
    triangle, at_corners = mesh.find_simplex(points), values[mesh.simplices]
    falls = np.einsum("tij,tif->jtf", mesh.transform[:, :2], at_corners[:, :2] - at_corners[:, 2:])
    found = at_corners[:, 2].take(triangle, axis=0).astype(float)
    for axis, fall in enumerate(falls):
        beyond = points[:, axis] - mesh.transform[:, 2, axis].take(triangle)
        found += beyond[:, None] * fall.take(triangle, axis=0)
    found[triangle < 0] = np.nan
    return found


def triangles(xy: np.ndarray, values: np.ndarray, points: np.ndarray) -> np.ndarray:
    """Interpolate linearly in Delaunay triangles. Outside them, take the nearest point of their edge.

    xy, points: (holes, 2) and (points, 2) coordinates, m.
    values: (holes, fields), with no NaN.
    Returns: (points, fields).
    """
    origin = xy.mean(axis=0)
    xy, points = xy - origin, points - origin
    _, spread, axes = np.linalg.svd(xy, full_matrices=False)
    if len(xy) < 3 or spread[1] <= 1e-6 * spread[0]:  # holes on one line make no triangle
        order = np.argsort(xy @ axes[0])
        return np.column_stack(
            [np.interp(points @ axes[0], xy[order] @ axes[0], field) for field in values[order].T]
        )
    mesh = Delaunay(xy)
    estimates = within_mesh(mesh, values, points)
    outside = np.flatnonzero(np.isnan(estimates[:, 0]))
    best = np.full(len(outside), np.inf)
    for start, end in mesh.convex_hull:
        edge, offset = xy[end] - xy[start], points[outside] - xy[start]
        along = np.clip(offset @ edge / (edge @ edge), 0, 1)[:, None]
        distance = np.hypot(*(offset - along * edge).T)
        closer = distance < best
        best[closer] = distance[closer]
        estimates[outside[closer]] = values[start] + along[closer] * (values[end] - values[start])
    return estimates
