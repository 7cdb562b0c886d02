"""What ranks each cell of a map for building (5.2.1). The standard gives no figures: the limits are ours."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ..ground.judgements import SLOPE_OVER_M, THICK_RECENT_M, WET_BED_M
from ..ground.moisture import water_depth_m
from ..ground.nearby import Nearby
from ..ground.site import Site
from ..standards.gb50025 import siting
from ..standards.gb50025.buildings import HIGHLY_COMPRESSIBLE
from ..standards.gb50025.collapse import DEFAULT_COMPRESSION_M
from ..standards.gb50025.siting import FAIR, POOR, Limits, rank_by
from ..surfaces.levels import slope_at
from .groundmap import GroundMap

_SPECK_M2 = 100.0  # a steep place smaller than this is a bump in the terrain model


def _slope(site_map: GroundMap) -> np.ndarray:
    """Return the fall per metre of the ground that is mapped: the design's, wherever that has a level."""
    site, centres = site_map.model.site, site_map.cells.centres
    if not (design := site.design_level):
        return site_map.slope

    def level_m(points: np.ndarray) -> np.ndarray:
        found = design(points)
        return np.where(np.isnan(found), site.terrain.measured(points), found) if site.terrain else found

    half_m = max(SLOPE_OVER_M / 2, getattr(site.terrain or design, "pixel_m", 0))
    return slope_at(level_m, centres, half_m)


def _without_specks(site_map: GroundMap, rank: np.ndarray) -> np.ndarray:
    cells = site_map.cells
    for steep in (POOR, FAIR):
        patch = ndimage.label(cells.filled(rank >= steep), np.ones((3, 3)))[0].ravel()[cells.numbers]
        is_speck = np.bincount(patch)[patch] * cells.grid.cell_m**2 < _SPECK_M2
        rank = np.where((rank >= steep) & is_speck, steep - 1, rank)
    return rank


def _saturated_m(site: Site, near: Nearby, rise_m: np.ndarray) -> np.ndarray:
    """Return how much saturated soil lies within the compression depth, unless it is proved to be stiff."""
    slices, tests = site.natural, site.soil_tests
    is_soft = (tests.sr >= siting.SATURATED_PERCENT) & ~(tests.a < HIGHLY_COMPRESSIBLE)
    found, base_m = np.zeros(len(rise_m)), np.round(site.base_m - rise_m)
    for top_m in np.unique(base_m) if is_soft.any() else ():
        within_m = np.minimum(slices.bottom_m, top_m + DEFAULT_COMPRESSION_M) - np.maximum(
            slices.top_m, top_m
        )
        rows = np.flatnonzero(base_m == top_m)
        found[rows] = near.take(rows).mean(slices.total(np.maximum(within_m, 0) * is_soft))
    return found


class Factors(NamedTuple):
    """Each cell's ``ranks`` (factors × cells) by all of FACTOR_NAMES but hazards, and their figures."""

    ranks: np.ndarray
    treat_m: np.ndarray  # for class C
    slope_pct: np.ndarray
    rise_m: np.ndarray
    water_m: np.ndarray  # below the ground

    @classmethod
    def of(cls, site_map: GroundMap, limits: Limits) -> Factors:
        site, centres = site_map.model.site, site_map.cells.centres
        near, rise_m = site_map.near, site_map.rise_m
        treat_m, slope_pct = site_map.needs["C"].treat_m, 100 * _slope(site_map)
        water_m = water_depth_m(site, centres, near) + rise_m
        recent_m = near.mean(site.recent_m) if (site.recent_m >= THICK_RECENT_M).any() else 0
        ranks = [
            siting.rank_by_ground(treat_m, site_map.classes[0], limits),
            rank_by(site.base_m - water_m, (-limits.water_m[0], -limits.water_m[1])),
            _without_specks(site_map, rank_by(slope_pct, limits.slope_pct)),
            POOR * (recent_m + np.minimum(rise_m, 0) >= THICK_RECENT_M),
            POOR * (_saturated_m(site, near, rise_m) >= WET_BED_M),
            rank_by(rise_m, limits.fill_m),
        ]
        return cls(np.array(ranks, np.int8), treat_m, slope_pct, rise_m, water_m)

    def ordered(self) -> np.ndarray:
        """Return each cell's rank × 10, plus the number of the factor that sets it."""
        rank = self.ranks.max(axis=0).astype(int)
        return 10 * rank + (len(self.ranks) - 1 - self.ranks[::-1].argmax(axis=0)) * (rank > siting.SUITABLE)

    def stability(self, rows: np.ndarray) -> int:
        """Rank some cells as their slope or their fill does, and no better than fair on soft loess."""
        _, _, slope, recent, saturated, fill = self.ranks[:, rows].max(axis=1)
        return int(max(slope, fill, min(max(recent, saturated), FAIR)))
