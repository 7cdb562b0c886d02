"""A hole that stops short may make the ground look worse, but never better."""

from __future__ import annotations

import numpy as np

from ..surfaces.gridder import Gridder

_BANDS = 4


def extended_by_neighbours(
    gridder: Gridder, values: np.ndarray, short: np.ndarray, depth_m: np.ndarray
) -> np.ndarray:
    """Extend each short hole to what the holes that reached rock, and the deeper ones, show at its place.

    ``short`` marks the bounds in ``values`` (holes × fields). So such a hole can make the ground
    look worse than its neighbours show, but never better.
    """
    holes = short.any(axis=1)
    if not holes.any():
        return values
    extended = np.where(short, np.nan, values)
    depth = np.round(np.nan_to_num(depth_m), 1)
    levels = np.unique(depth[holes])[::-1]
    # Bands part at the widest steps in depth, so that holes stopped at much the same depth go together.
    cuts = np.sort(np.argsort(np.diff(levels), kind="stable")[: _BANDS - 1]) + 1
    for band in np.split(levels, cuts):
        rows = holes & np.isin(depth, band)
        expected = gridder.predict(extended, gridder.xy[rows]).values
        extended[rows] = np.where(
            short[rows] & ~np.isnan(values[rows]), np.fmax(values[rows], expected), values[rows]
        )
    return extended
