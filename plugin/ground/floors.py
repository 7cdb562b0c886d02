"""No place needs less treatment than the least of the holes round it, unless the land explains it.

The rules step at their limits. So estimates between two kinds of ground can fall into a cell of the
tables that asks for less than either.
"""

from __future__ import annotations

import numpy as np

from ..standards.gb50025 import treatment
from ..standards.gb50025.grading import Ground
from ..surfaces.points import nearest
from .model import Founding, GroundModel

_AROUND = 4
_APART_M = 1.0  # in level, from all those holes


def holes_around(model: GroundModel, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the survey's rows of the holes round each point, and mark those that the land sets apart."""
    around = nearest(model.graded_xy, points, _AROUND)[1]
    apart, terrain = np.zeros(len(points), bool), model.site.terrain
    if terrain and any(guide.name == "level" for guide in model.gridder.guides):
        level, theirs = terrain.level_m(points), terrain.level_m(model.graded_xy)[around]
        apart = (level < theirs.min(axis=1) - _APART_M) | (level > theirs.max(axis=1) + _APART_M)
        apart &= ~terrain.is_wild(level)
    return np.flatnonzero(model.site.holes.graded)[around], apart


def least_around_m(model: GroundModel, points: np.ndarray, founding: Founding) -> dict[str, np.ndarray]:
    """Return for each class the least that the holes round each point need, founded as that point is."""
    around, apart = holes_around(model, points)
    least = {name: np.zeros(len(points)) for name in treatment.CLASSES}
    for rows, holes, _ in model.scenarios(founding):
        for name, depths in least.items():
            needs = np.nan_to_num(treatment.required(holes.ground, name).treat_m)
            depths[rows] = needs[around[rows]].min(axis=1) * ~apart[rows]
    return least


def no_less_than(need: treatment.Requirement, ground: Ground, least_m: np.ndarray) -> treatment.Requirement:
    """Raise a requirement, though never beyond the collapsible layer, nor where 5.1.2 is proved."""
    least_m = np.minimum(least_m, treatment.round_up(ground.loess_m)) * ~need.relieved
    return need._replace(treat_m=np.maximum(need.treat_m, np.nan_to_num(least_m)))
