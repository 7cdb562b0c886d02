"""Where water would stand on a surface."""

from __future__ import annotations

import numpy as np
from scipy import ndimage
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import breadth_first_order, minimum_spanning_tree


def pond_depths(levels_m: np.ndarray) -> np.ndarray:
    """Return how deep each cell lies below the lowest way out. Water leaves at the edge, and at any NaN.

    The way out with the lowest sill follows the minimum spanning tree of the cells.

    levels_m: (rows, columns) ground levels; NaN is no data.
    Returns: (rows, columns) depths of water, m; 0 where a cell drains or has no level.
    """
    known = ~np.isnan(levels_m)
    count, number = levels_m.size, np.arange(levels_m.size).reshape(levels_m.shape)
    height = np.append(
        np.nan_to_num(levels_m - np.nanmin(levels_m)).ravel() + 1, 0
    )  # the last is the outside
    outlets = number[~ndimage.binary_erosion(known, np.ones((3, 3)))]
    pairs = [
        (number[:, :-1], number[:, 1:]),
        (number[:-1], number[1:]),
        (number[:-1, :-1], number[1:, 1:]),
        (number[:-1, 1:], number[1:, :-1]),
        (outlets, np.full(len(outlets), count)),
    ]
    first, second = (np.concatenate([pair[end].ravel() for pair in pairs]) for end in (0, 1))
    sills = coo_matrix((np.maximum(height[first], height[second]), (first, second)), (count + 1, count + 1))
    onward = breadth_first_order(minimum_spanning_tree(sills), count, directed=False)[1]
    onward[count], water = count, height.copy()
    while (onward != count).any():  # each round doubles how far along its way a cell has looked
        water, onward = np.maximum(water, water[onward]), onward[onward]
    return np.where(known, (water - height)[:-1].reshape(levels_m.shape), 0)
