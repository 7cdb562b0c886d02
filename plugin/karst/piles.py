"""The level at which a pile has sound rock round its tip and beneath it (6.3.3 item 1)."""

from __future__ import annotations

from itertools import groupby
from math import nan
from typing import NamedTuple

import numpy as np

from ..base.features import rows_of
from ..base.i18n import tr
from ..base.notes import Note
from ..standards import karstworks as rules
from ..survey.lithology import ROCK, is_intact
from .ground import KarstGround
from .rows import KarstHole

Runs = list[tuple[float, float]]


def _sound_rock(hole: KarstHole) -> Runs:
    """Return the runs of rock that a hole proves intact: of quality I or II, or with none, logged as intact.

    A cavity at an unknown depth may be in any.
    """
    layers, is_good = hole["layers"], hole["quality"] <= 2
    if hole["quality"] > 2 or hole["unlogged"]:
        return []
    if not layers:
        proved = hole["cavity"] == 0 and is_good and hole["depth_m"] > hole["cover_m"]
        return [(hole["cover_m"], hole["depth_m"])] * bool(proved)
    by_proof = groupby(layers, lambda layer: layer.kind == ROCK and (is_good or is_intact(layer.name)))
    return [(run[0].top_m, run[-1].bottom_m) for run in (list(run) for sound, run in by_proof if sound)]


class Tip(NamedTuple):
    """The depth is below the highest ground.

    While some holes leave the tip ``unproved``, its level is NaN, and its depth is a lower bound or NaN.
    """

    level_m: float
    depth_m: float
    unproved: np.ndarray


class Piles:
    """Piles of one diameter. With no collar levels, the ground is taken as level."""

    def __init__(self, ground: KarstGround, diameter_m: float) -> None:
        self.diameter_m, self._depths_m = diameter_m, ground.holes["depth_m"].to_numpy(float)
        self._sound = [_sound_rock(hole) for hole in rows_of(KarstHole, ground.holes)]
        self._collars_m = ground.collars_m

    def in_holes_m(self, base_m: float) -> np.ndarray:
        """Return the depth of a tip at each hole; NaN where it proves none."""
        return np.array([rules.pile_tip_m(sound, base_m, self.diameter_m) for sound in self._sound])

    def _below(self, hole: int, level_m: float) -> float:
        """Return the level itself, unless the hole shows bad rock there; then the next that it proves."""
        collar_m, sound = np.nan_to_num(self._collars_m[hole]), self._sound[hole]
        socket_m = collar_m - level_m - rules.SOCKET_M
        ends_sound = sound[-1][1] >= self._depths_m[hole]
        if ends_sound and socket_m >= sound[-1][0]:
            return level_m
        return collar_m - rules.pile_tip_m(sound, socket_m, self.diameter_m)

    def under(self, holes: np.ndarray, base_m: float, highest_m: float) -> Tip:
        """Return the lowest of some holes' tips, taken on down past any bad rock that they show."""
        depths_m = [rules.pile_tip_m(self._sound[hole], base_m, self.diameter_m) for hole in holes]
        levels, level_m = np.nan_to_num(self._collars_m[holes]) - depths_m, np.inf
        while not np.isnan(levels).any() and levels.min() < level_m - 1e-6:
            level_m = levels.min()
            levels = np.array([self._below(hole, level_m) for hole in holes])
        if np.isnan(levels).any():
            return Tip(nan, nan, holes[np.isnan(levels)])
        level_m = np.floor(round(level_m * 100, 4)) / 100
        ends_m = np.nan_to_num(self._collars_m[holes]) - self._depths_m[holes]
        shallow = holes[ends_m > level_m - rules.clear_m(self.diameter_m) + 0.011]
        known = not len(shallow) and not np.isnan(highest_m)
        return Tip(level_m if known else nan, np.nan_to_num(highest_m) - level_m, shallow)

    def note(self) -> Note:
        text = tr(
            "A pile {diameter:g} m across goes 0.5 m into sound rock, with {depth:g} m more beneath it "
            "(6.3.3). Only rock of quality I or II, or logged as intact, is taken as sound. Confirm it at "
            "every pile.",
            diameter=self.diameter_m,
            depth=rules.clear_m(self.diameter_m),
        )
        return Note("assumed", text, "karst cavities")
