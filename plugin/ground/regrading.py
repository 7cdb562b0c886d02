"""How far the design ground lies above or below the natural one."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.errors import InputError
from ..base.i18n import listing, tr
from ..base.notes import Note
from ..standards.gb50025.pressure import LEVEL_M
from ..surfaces.levels import LevelSurface
from ..surfaces.points import nearest
from ..survey.holes import Survey

Levels = Callable[[np.ndarray], np.ndarray]  # at points; NaN where there is none
_WITNESSES = 3  # the nearest holes, which show whether the ground at a place is left as it is


@dataclass(frozen=True)
class Regrading:
    """A design ground against the collars. Fill is positive, and cut negative.

    Between the holes the natural ground is only estimated. So where the design keeps the level of the
    nearest holes, a hollow in it is no proof of a cut, and a mound is fill only if the ground is too
    smooth to hide one.
    """

    survey: Survey
    natural: LevelSurface
    design: Levels

    @cached_property
    def _at_holes_m(self) -> np.ndarray:
        survey, collar = self.survey, self.survey.number("collar_m")
        if np.isnan(collar).any():
            raise InputError(
                "A design ground needs collar levels, which these holes lack: {holes}. Fill in collar_m "
                "(孔口高程).",
                holes=listing(survey.ids[np.isnan(collar)]),
            )
        rise = np.round(self.design(survey.xy) - collar, 2)
        apart = rise if not np.isnan(rise).all() else self.design(self._lattice) - self.natural(self._lattice)
        if np.isnan(apart).all() or np.nanmedian(np.abs(apart)) > 100:
            raise InputError(
                "The design ground covers no hole, or lies over 100 m from the collars. Check its CRS "
                "and its datum."
            )
        return rise

    @cached_property
    def _lattice(self) -> np.ndarray:
        xy = self.survey.xy
        return np.stack(np.meshgrid(*np.linspace(xy.min(axis=0), xy.max(axis=0), 80).T), -1).reshape(-1, 2)

    @property
    def at_holes_m(self) -> np.ndarray:
        return np.where(np.abs(self._at_holes_m) > LEVEL_M, self._at_holes_m, 0)

    def _seeming_m(self, points: np.ndarray) -> np.ndarray:
        return np.ceil(np.round(np.nan_to_num(self.design(points) - self.natural(points)) * 10, 1)) / 10

    def at(self, points: np.ndarray) -> np.ndarray:
        """Return the rise at points, rounded up to 0.1 m."""
        kept = np.abs(self._at_holes_m) <= LEVEL_M
        rise = self._seeming_m(points)
        if not kept.any():
            return rise
        as_it_is = kept[nearest(self.survey.xy, points, _WITNESSES)[1]].all(axis=1)
        return np.where(as_it_is & (rise <= LEVEL_M + 2 * self.natural.worst_miss_m), 0, rise)

    def notes(self) -> list[Note]:
        """Say how depths are counted, and what of the design ground was not taken as earthworks."""
        basis = tr(
            "Depths count from the design ground (4.4.3). The natural ground is interpolated from the "
            "collars, which it misses by up to {miss:.1f} m when one is left out, and stays where there is "
            "no design level. A collar within 0.3 m of the design is taken as unchanged.",
            miss=self.natural.worst_miss_m,
        )
        ignored = np.abs(self._seeming_m(self._lattice) - self.at(self._lattice)).max()
        text = tr(
            "Where the design ground keeps the level of the nearest holes, its hollows and mounds of up to "
            "{height:.1f} m are taken as natural. If they are earthworks, give design levels only there.",
            height=ignored,
        )
        return [Note("assumed", basis), *([Note("warning", text)] if ignored > 2 * LEVEL_M else [])]
