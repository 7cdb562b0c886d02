"""How far a hole disagrees with its neighbours, by measures that a few outliers do not inflate."""

from __future__ import annotations

import numpy as np

_HEEDED = 1.5  # typical misses, beyond which a hole has no further effect on a fit


def typical_size(misses: np.ndarray) -> np.ndarray:
    """Return a robust standard deviation of each field's misses, from the middle three fifths by size.

    misses: (holes, fields) observed less estimated; NaN is left out.
    Returns: (fields,) in the misses' unit.
    """
    sizes, count = np.sort(np.abs(misses), axis=0), np.isfinite(misses).sum(axis=0)
    rank = np.arange(len(sizes))[:, None]
    weight = np.clip(np.minimum(rank + 1 - 0.2 * count, 0.8 * count - rank), 0, 1)
    return 1.435 * np.nansum(sizes * weight, axis=0) / np.maximum(weight.sum(axis=0), 1e-9)


def tamed(values: np.ndarray, estimated: np.ndarray, shares: np.ndarray) -> np.ndarray:
    """Draw each outlier toward its estimate from the other holes, until it misses by 1.5 typical misses.

    values, estimated: (holes, fields); NaN where unknown.
    shares: (holes, fields) or (holes, 1) the estimates' variances, as shares of the sill.
    Returns: (holes, fields) the values, of which only the outliers have changed.
    """
    misses = (values - estimated) / np.sqrt(shares)
    most = _HEEDED * typical_size(misses)
    return values - np.nan_to_num((misses - np.clip(misses, -most, most)) * np.sqrt(shares))
