"""Which holes stopped above the lower limit of the collapsible layer."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..standards.gb50025.collapse import collapsible
from ..standards.gb50025.slices import Slices
from ..surfaces.grid import FARTHEST_M
from ..surfaces.points import nearest

WELL_BELOW_M = 2.0  # how far below a hole's end a neighbour must collapse to count against it
_FAR_BELOW_M = 5.0
_SCANT_M, _THIN_M = 2.0, 5.0  # sound soil at a hole's end
_SAME_BED_M = 5.0  # a buried soil rises and falls this much between neighbours
_SEARCHED, _DEEPER, _AROUND = 16, 4, 6  # numbers of neighbours


def tested_depth_m(slices: Slices) -> np.ndarray:
    """Return the bottom of each hole's deepest test; 0 if it has none."""
    return slices.greatest(slices.bottom_m, ~np.isnan(np.fmax(slices.delta_s, slices.delta_zs)))


def ends_collapsible(slices: Slices) -> np.ndarray:
    """Mark the holes whose deepest test is collapsible."""
    lower = slices.greatest(slices.bottom_m, collapsible(slices))
    return (lower > 0) & (lower >= tested_depth_m(slices))


def ends_in_buried_soil(
    slices: Slices, xy: np.ndarray, collar_m: np.ndarray, reported_m: np.ndarray | float = np.nan
) -> np.ndarray:
    """Mark the holes whose tests end in sound soil while their neighbours collapse well below it.

    The thinner the bed, the less it takes to doubt it. It is doubted if
    - one of the nearest deeper holes has a sound bed about as thick and as deep, and collapses well below; or
    - it is under 2 m thick, and half the nearest holes collapse 5 m below the hole; or
    - all of them do; or
    - it is under 5 m thick, and half the nearest holes and all the nearest deeper ones do (a layer that dips
      has a deeper hole that does not); or
    - blank samples lie below it, most of those deeper holes do, and it is under 5 m or half the nearest do.

    "Below" must hold by depth and, where collars are known, by level: a terrace is not judged by the
    tableland above it. ``reported_m`` is the lower limit of the holes that have no samples.
    """
    weak = slices.take(collapsible(slices))
    tested, lower = tested_depth_m(slices), weak.greatest(weak.bottom_m)
    sound = np.round(tested - lower, 3)
    blank_below = slices.greatest(slices.bottom_m) >= tested + WELL_BELOW_M
    tested, lower = (np.where(tested > 0, depth, np.nan_to_num(reported_m)) for depth in (tested, lower))
    # The sound bed above each collapsible slice
    bed_top = np.where(np.diff(weak.hole, prepend=-1) == 0, np.roll(weak.bottom_m, 1), 0)
    beds = np.flatnonzero(weak.top_m - bed_top > 0.05)
    starts = np.searchsorted(weak.hole[beds], np.arange(slices.count + 1))

    found = np.zeros(slices.count, bool)
    holes = np.flatnonzero(tested > 0)
    if len(holes) < 2:
        return found
    tree = cKDTree(xy[holes])
    reach = np.maximum(nearest(xy[holes], xy, _SEARCHED + 1)[0][:, -1] + 0.01, FARTHEST_M)
    for hole in np.flatnonzero((sound > 0) & (tested + WELL_BELOW_M <= lower.max())):
        near = holes[tree.query_ball_point(xy[hole], reach[hole])]
        near = near[near != hole]
        near = near[np.argsort(np.hypot(*(xy[near] - xy[hole]).T), kind="stable")]
        higher = np.nan_to_num(collar_m[near] - collar_m[hole])
        below = lower[near] - np.maximum(higher, 0) - tested[hole]
        far_below = np.mean(below[:_AROUND] >= _FAR_BELOW_M)
        deeper = np.flatnonzero(tested[near] - np.maximum(higher, 0) >= tested[hole] + WELL_BELOW_M)[:_DEEPER]
        against = np.sum(below[deeper] >= _FAR_BELOW_M) / max(len(deeper), 1)
        thin, half = sound[hole] < _THIN_M, far_below >= 0.5
        found[hole] = (
            (sound[hole] < _SCANT_M and half)
            or far_below == 1
            or (thin and half and against == 1)
            or (blank_below[hole] and (thin or half) and against > 0.5)
        )
        for at in deeper[below[deeper] >= WELL_BELOW_M]:
            own = beds[starts[near[at]] : starts[near[at] + 1]]
            apart = bed_top[own] - lower[hole]
            found[hole] |= (
                (np.minimum(np.abs(apart), np.abs(apart - higher[at])) <= _SAME_BED_M)
                & (sound[hole] <= weak.top_m[own] - bed_top[own] + 1)
            ).any()
    return found
