"""The holes on karst, and the cover and the ground level between them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from ..base.i18n import listing
from ..standards import karst as rules
from ..surfaces.field import Interpolation
from ..surfaces.gridder import Gridder
from ..surfaces.levels import LevelSurface
from ..surfaces.variogram import Variogram
from .shortholes import extended_by_neighbours


@dataclass(frozen=True)
class KarstGround:
    """The holes, and the cover and the ground level between them."""

    holes: pd.DataFrame
    gridder: Gridder
    likely_cover_m: np.ndarray  # at each hole: as mapped, which in a short hole is more than is proved
    level: LevelSurface

    @cached_property
    def cover_m(self) -> np.ndarray:
        """The cover that each hole proves."""
        return self.holes["cover_m"].to_numpy(float)

    @cached_property
    def reached(self) -> np.ndarray:
        """Mark the holes that proved the rock head."""
        return ~self.holes["short"].to_numpy(bool) & ~np.isnan(self.cover_m)

    @cached_property
    def logs(self) -> list[rules.Hole]:
        holes = self.holes
        complete = self.reached & holes["cavity"].notna() & holes["unread_m"].isna()
        columns = (holes[name] for name in ("cover_m", "depth_m", "cavities", "span_m", "quality"))
        return [rules.Hole(*row) for row in zip(*columns, complete)]

    @cached_property
    def collars_m(self) -> np.ndarray:
        """Each hole's own level, or else the estimated one; NaN if no hole has any."""
        own = self.holes["collar_m"].to_numpy(float)
        return np.where(np.isnan(own), self.level(self.gridder.xy), own)

    def names(self, rows: np.ndarray) -> str:
        return listing(self.holes["hole_id"].to_numpy()[rows], 4)


def near_linear(how: Interpolation, xy: np.ndarray) -> Interpolation:
    """Fix the variogram by the size of the site.

    A fitted one would let a change in any hole alter which holes count for a building, and so its verdict.
    """
    extent_m = float(np.hypot(*np.ptp(xy, axis=0)))
    return how if how.variogram else replace(how, variogram=Variogram("exponential", 30 * extent_m))


def karst_ground(holes: pd.DataFrame, xy: np.ndarray, how: Interpolation) -> KarstGround:
    """A hole that did not prove the rock head is mapped with its neighbours' cover, if that is more."""
    cover, short = holes["cover_m"].to_numpy(float), holes["short"].to_numpy(bool)
    gridder = how.gridder(xy, cover[:, None])
    gridder.bounded = True
    extended = extended_by_neighbours(gridder, cover[:, None], short[:, None], cover)[:, 0]
    likely = np.fmin(extended, holes["most_cover_m"].to_numpy(float))
    return KarstGround(holes, gridder, likely, LevelSurface(xy, holes["collar_m"].to_numpy(float)))
