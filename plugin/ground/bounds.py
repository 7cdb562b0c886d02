"""Lower bounds among the holes' figures: they may make the ground look worse, but never better."""

from __future__ import annotations

import numpy as np

from ..surfaces.gridder import Gridder

_BANDS = 4


def raised_to_neighbours(
    gridder: Gridder, values: np.ndarray, short: np.ndarray, depth_m: np.ndarray
) -> np.ndarray:
    """Raise each short hole's values to what the finished and the deeper holes show at its place.

    ``short`` marks the bounds in ``values`` (holes × fields). So such a hole can make the ground
    look worse than its neighbours show, but never better.
    """
    holes = short.any(axis=1)
    if not holes.any():
        return values
    raised = np.where(short, np.nan, values)
    depth = np.round(np.nan_to_num(depth_m), 1)
    levels = np.unique(depth[holes])[::-1]
    # Bands part at the widest steps in depth, so that holes stopped at much the same depth go together.
    cuts = np.sort(np.argsort(np.diff(levels), kind="stable")[: _BANDS - 1]) + 1
    for band in np.split(levels, cuts):
        rows = holes & np.isin(depth, band)
        expected = gridder.predict(raised, gridder.xy[rows]).values
        raised[rows] = np.where(
            short[rows] & ~np.isnan(values[rows]), np.fmax(values[rows], expected), values[rows]
        )
    return raised


def raised_within(gridder: Gridder, values: np.ndarray, low: np.ndarray, ceiling: np.ndarray) -> np.ndarray:
    """Raise the ``low`` values (holes × fields) toward what the others show, but not above their ceiling."""
    low = low & (ceiling > values)
    rows = low.any(axis=1)
    if not rows.any():
        return values
    expected = np.full_like(values, np.nan)
    expected[rows] = gridder.predict(
        np.where(low | ~low.any(axis=0), np.nan, values), gridder.xy[rows]
    ).values
    return np.where(low, np.fmax(values, np.minimum(expected, ceiling)), values)
