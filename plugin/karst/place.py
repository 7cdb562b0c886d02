"""The ground under one building on karst, from all the holes that count for it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import inf

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..ground.footprints import Footprints
from ..standards import karst as rules
from ..surfaces.gridder import Gridder
from ..surfaces.points import nearest
from .ground import KarstGround

_ON_ROCK_M = 0.005  # less soil than this is none
_WEIGHS, _CANDIDATES = 0.03, 20  # the weight from which a hole counts, among so many round a building


@dataclass(frozen=True)
class Place:
    """The ground at one building. ``own`` and ``near`` are rows of holes: within 5 m, and all that count."""

    ground: KarstGround
    base_m: float
    own: np.ndarray
    near: np.ndarray
    covers_m: np.ndarray  # points × (proved, likely)
    fall_m: float
    highest_m: float  # of the ground

    def soil_m(self, cover_m: np.ndarray) -> np.ndarray:
        return np.maximum(cover_m - self.base_m, 0)

    def _under(self, column: int, at_holes_m: np.ndarray) -> np.ndarray:
        """Return the soil at the footprint's points, and in its own holes: a surface averages twins."""
        soil = self.soil_m(np.append(self.covers_m[:, column], at_holes_m[self.own]))
        return soil[~np.isnan(soil)]

    @cached_property
    def proved_m(self) -> np.ndarray:
        return self._under(0, self.ground.cover_m)

    @cached_property
    def unproved(self) -> np.ndarray:
        """The holes that count here, but did not prove the rock head."""
        return self.near[~self.ground.reached[self.near]]

    @cached_property
    def bed(self) -> rules.Bed:
        if len(self.unproved) == len(self.near):
            return rules.Bed(inf, inf)
        soil = self._under(1, self.ground.likely_cover_m)
        return rules.Bed(soil.min(), soil.max(), float(np.mean(soil < _ON_ROCK_M)))

    @cached_property
    def rock_at_m(self) -> float:
        """The least soil that is known not to be exceeded. An estimate that rests on a short hole is not."""
        if not len(self.unproved):
            return float(self.bed.least_soil_m)
        ground = self.ground
        if ground.reached[self.own].any():
            return float(self.soil_m(ground.cover_m[self.own[ground.reached[self.own]]]).min())
        return inf

    @property
    def lower_bounds(self) -> str:
        """Name the fields that a short hole leaves as lower bounds."""
        if not len(self.unproved):
            return ""
        return "soil_max" if self.rock_at_m <= self.proved_m.min() + _ON_ROCK_M else "soil_min soil_max"

    @property
    def logs(self) -> list[rules.Hole]:
        return [self.ground.logs[hole] for hole in self.near]

    @property
    def is_on_rock(self) -> bool:
        """Whether the whole base is proved to lie on rock."""
        return not (self.bed.rock_share < 1 or len(self.unproved))

    def marked(self, name: str) -> np.ndarray:
        """Return the holes that count here, and have a flag set."""
        return self.near[self.ground.holes[name].to_numpy(float)[self.near] > 0]

    def proof(self, stated_caves: bool | None, kept_off: bool) -> rules.Proof:
        """Gather what the holes prove. A hole with no cover proves no soil."""
        holes = self.ground.holes.iloc[self.near]
        soil_m = np.append(self.proved_m, self.soil_m(self.ground.cover_m[self.near])).min()
        may_hide_caves = (holes["short"] & holes["unread_m"].notna()).any()
        soil_caves = bool(stated_caves or len(self.marked("soil_cave"))) or (
            None if may_hide_caves else stated_caves
        )
        return rules.Proof(
            soil_m, self.rock_at_m, soil_caves, rules.sound_roofs(self.logs, self.base_m), kept_off
        )


def _holes_for(gridder: Gridder, shape: BaseGeometry, points: np.ndarray, own: np.ndarray) -> np.ndarray:
    """Return a building's own holes, the three nearest, and all that weigh on the cover under it."""
    middle = np.reshape(shape.bounds, (2, 2)).mean(axis=0, keepdims=True)
    around = nearest(gridder.xy, middle, len(own) + _CANDIDATES)[1][0]
    weighs = np.abs(gridder.weights(around, points)).max(axis=0) >= _WEIGHS
    return np.union1d(own, [*around[:3], *around[weighs]])


def places_under(
    ground: KarstGround, shapes: Sequence[BaseGeometry], under: Footprints, base_m: np.ndarray
) -> Iterator[Place]:
    """Yield the ground under each footprint, whose base lies ``base_m`` below the natural ground."""
    covers = np.column_stack([ground.cover_m, ground.likely_cover_m])
    found, levels = ground.gridder.predict(covers, under.points).values, ground.level(under.points)
    falls = under.most(levels) - under.least(levels)
    for shape, rows, own, base, fall, highest in zip(
        shapes, under.each, under.own, base_m, falls, under.most(levels)
    ):
        near = _holes_for(ground.gridder, shape, under.points[rows], own)
        yield Place(ground, base, own, near, np.vstack([found[rows], covers[own]]), fall, highest)
