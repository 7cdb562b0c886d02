"""How far the design ground lies above or below the natural one."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.errors import InputError
from ..base.i18n import listing, mark, tr
from ..base.notes import ANY_DEPTH, Note, outstanding, warning
from ..base.questions import Question
from ..standards.gb50025.pressure import LEVEL_M
from ..surfaces.levels import Levels, LevelSurface
from ..survey.holes import Survey
from .judgements import COLLAR_M, NOTABLE_RISE_M
from .nearby import Nearby
from .terrain import Terrain

UNDER_FILL = mark(
    "Under fill the lab's tests no longer hold, and are raised for the new overburden: the ground turns "
    "self-weight where the fill passes psh (F.0.9). Retest at that overburden (4.3.3), and prove that the "
    "fill itself, which is taken as compacted, does not collapse."
)
RISE_STEP_M = 0.1
_MOST_M = 150.0  # of cut or fill: more is a fault of the design ground


def _in_steps(rise_m: np.ndarray) -> np.ndarray:
    """Round up, so that the holes are evaluated for a few rises only."""
    return np.round(np.ceil(np.round(rise_m / RISE_STEP_M, 1)) * RISE_STEP_M, 6)


@dataclass(frozen=True)
class CutAndFill:
    """A design ground against the collars. Fill is positive, and cut negative.

    Between the holes the natural ground is only estimated. So where the design lies alike at the nearest
    holes, it is taken to follow the ground: a hollow in it is no proof of a deeper cut, and a mound is fill
    only if the ground there is too smooth to hide one. Where a ``terrain`` model reaches, none of this is
    needed: the rise is the design less the model.

    natural: the surface through the collars.
    design: takes (points, 2) coordinates and gives design levels, m; NaN where the ground stays as it is.
    """

    survey: Survey
    natural: LevelSurface
    design: Levels
    terrain: Terrain | None = None

    @cached_property
    def _at_holes_m(self) -> np.ndarray:
        survey, collar = self.survey, self.survey.number("collar_m")
        if self.terrain and abs(self.terrain.datum_off_m) > COLLAR_M:
            raise InputError(
                "The collars as a whole lie {miss:+.1f} m from {name}, so cut and fill cannot be told. "
                "Bring the two to one height datum, or leave the terrain out.",
                miss=self.terrain.datum_off_m,
                name=self.terrain.name,
            )
        if self.terrain:  # a collar counts only where it says something else than the model
            level = self.terrain.at_holes_m
            collar = np.where(self.terrain.disagrees | np.isnan(level), collar, level)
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
        """The (holes,) fill or cut at each collar; 0 within 0.3 m, and where there is no design level."""
        return np.where(np.abs(self._at_holes_m) > LEVEL_M, self._at_holes_m, 0)

    @cached_property
    def _between_holes(self) -> LevelSurface:
        return LevelSurface(self.survey.xy, np.nan_to_num(self.at_holes_m))

    def _read(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Return the rise taken, by how much more the collars' surface gives, and where it is uncertain."""
        if self.terrain is None:
            return self._by_collars(points)
        natural = self.terrain.measured(points)
        seeming, gaps = np.nan_to_num(self.design(points) - natural), np.isnan(natural)
        rise = _in_steps(np.where(np.abs(seeming) > LEVEL_M, seeming, 0))
        found = rise, np.zeros(len(points)), np.zeros(len(points), bool)
        for whole, part in zip(found, self._by_collars(points[gaps]) if gaps.any() else ()):
            whole[gaps] = part
        return found

    def _by_collars(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        seeming = self.design(points) - self.natural(points)
        near = Nearby.of(self.survey.xy, points, np.ones(len(self.survey.xy), bool))
        at_holes, roughness = np.nan_to_num(self.at_holes_m), self.natural.misses_m[near.hole].max(axis=1)
        least, alike = (
            near.least(at_holes),
            near.most(self._at_holes_m) - near.least(self._at_holes_m) <= 2 * LEVEL_M,
        )
        between = self._between_holes(points)
        followed = np.clip(between, least, near.most(at_holes))
        follows = (
            alike & ~near.any(np.isnan(self._at_holes_m)) & (seeming - followed <= LEVEL_M + 2 * roughness)
        )
        rise = _in_steps(np.nan_to_num(np.where(follows, followed, seeming)))
        more = np.nan_to_num(seeming - rise)
        deeper_than_shown = rise < np.minimum(between, least) - NOTABLE_RISE_M
        return rise, more, (more > NOTABLE_RISE_M + roughness) | deeper_than_shown

    def at(self, points: np.ndarray) -> np.ndarray:
        """Return the fill or cut at some points. Over 150 m is an InputError.

        points: (points, 2) coordinates, m.
        Returns: (points,) m, rounded up to 0.1 m.
        """
        rise = self._read(points)[0]
        if (wild := np.abs(rise) > _MOST_M).any():
            raise InputError(
                "At ({x:.0f}, {y:.0f}) the design ground lies {rise:+.0f} m from the natural one. Mend that "
                "level, or mark it as no data.",
                **dict(zip("xy", points[wild][0])),
                rise=rise[wild][0],
            )
        return rise

    def unrounded_at(self, points: np.ndarray) -> np.ndarray:
        """Return the (points,) fill or cut for volumes, m, which steps of 0.1 m would swell.

        points: (points, 2) coordinates, m.
        """
        taken_m = self.at(points)
        seeming_m = self.design(points) - (self.terrain.level_m if self.terrain else self.natural)(points)
        within_m = LEVEL_M if self.terrain else RISE_STEP_M * (taken_m != 0)
        return np.where(np.abs(seeming_m - taken_m) <= within_m, seeming_m, taken_m)

    def in_doubt(self, points: np.ndarray) -> np.ndarray:
        """Mark where a cut is counted that no near hole shows, or what may be fill is not.

        points: (points, 2) coordinates, m.
        """
        return self._read(points)[2]

    def notes(self) -> list[Note]:
        """Say how depths are counted, and what of the design ground was not taken as earthworks."""
        basis = tr(
            "Depths count from the design ground (4.4.3). The natural ground is interpolated from the "
            "collars, which it misses by up to {miss:.1f} m when one is left out, and stays where there is "
            "no design level. A collar within 0.3 m of the design is taken as unchanged.",
            miss=self.natural.misses_m.max(),
        )
        if self.terrain:
            basis = tr(
                "Depths count from the design ground (4.4.3). Where that is within 0.3 m of the terrain, "
                "or has no level, the ground stays as it is."
            )
        ignored = np.abs(self._read(self._lattice)[1]).max()
        text = tr(
            "Where the design ground lies alike at the nearest holes, its hollows and mounds of up to "
            "{height:.1f} m are taken as natural. If they are earthworks, give design levels only there.",
            height=ignored,
        )
        rise = self.at(self._lattice)
        extent = tr(
            "Among the holes, the design cuts up to {cut:.1f} m and fills up to {fill:.1f} m. What is cut "
            "away no longer counts, so check the design's height datum.",
            cut=max(-rise.min(), 0) + 0.0,
            fill=max(rise.max(), 0),
        )
        cut_m = float(-rise.min())
        notes = [
            Note("assumed", basis),
            warning(Question.DEEP_CUT, extent, treat_change_m=cut_m)
            if cut_m > NOTABLE_RISE_M
            else Note("assumed", extent),
        ]
        notes += [outstanding(Question.UNDER_FILL, tr(UNDER_FILL), treat_change_m=ANY_DEPTH)] * bool(
            rise.max() > LEVEL_M
        )
        return notes + [warning(Question.DESIGN_AS_NATURAL, text, treat_change_m=ignored)] * bool(
            ignored > 2 * LEVEL_M
        )
