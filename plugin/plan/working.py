"""How a building's figures came about, read from what the engine found at the place that governs it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np

from ..ground.evaluation import Evaluation
from ..ground.model import GroundModel
from ..ground.needs import Needs, Setting
from ..ground.ranges import Need
from ..ground.uncertainty import chance_of_worse
from ..standards.gb50025 import protection, treatment
from ..standards.gb50025.grading import Ground
from ..standards.gb50025.treatment import Condition, Load


class Judged:
    """The findings at all the ``points`` (places × 2) under some buildings."""

    def __init__(self, model: GroundModel, needs: Needs, points: np.ndarray) -> None:
        self.model, self.needs, self.points = model, needs, points
        self.either_side: Callable[[str], Need] = cache(
            lambda name: needs.borderline.either_side(name, needs.loads[1])
        )


class Asked(NamedTuple):
    """What a clause asks of one ground. The conditions hold plain numbers."""

    ground: Ground
    clause: int
    conditions: list[Condition]
    treat_m: float

    @classmethod
    def kept(cls, need: Need, at: int, building_class: str) -> Asked:
        """Take the case that the engine kept for a place."""
        return cls.of(need.cases.take(need.case[[at]]), building_class, need.loads.take(need.case[[at]]))

    @classmethod
    def of(cls, ground: Ground, building_class: str, load: Load) -> Asked:
        found = treatment.required(ground, building_class, load)
        conditions = [
            each._replace(figure_m=_one(each.figure_m), inputs=list(map(_one, each.inputs)))
            for each, holds in found.conditions
            if np.all(holds)
        ]
        return cls(ground, int(_one(found.clause)), conditions, _one(found.treat_m))


def _one(values: np.ndarray | float) -> float:
    return float(np.ravel(values)[0])


class Counting(NamedTuple):
    """A hole that counts, by its row in the survey, with its weight among such holes.

    Within 5 m it is ``own``.
    """

    hole: int
    name: str
    apart_m: float
    weight: float
    own: bool


class Across(NamedTuple):
    """What the other side of large thickness asks of a borderline place, and the share that it takes."""

    asked: Asked
    margin_m: float
    share: float


@dataclass(frozen=True, eq=False)
class Working:
    """``place`` is the point that governs, of those ``under`` the building. Each ground is of one place."""

    judged: Judged
    building_class: str
    place: int
    under: np.ndarray

    @property
    def point(self) -> np.ndarray:
        return self.judged.points[self.place]

    @property
    def setting(self) -> Setting:
        return Setting._make(values[self.place] for values in self.judged.needs.setting)

    @property
    def evaluation(self) -> Evaluation:
        """All the holes, as they were summed for this place."""
        return self.judged.needs.setting.evaluated(self.judged.model, self.place)

    @cached_property
    def holes(self) -> list[Counting]:
        model, near = self.judged.model, self.judged.needs.near.take(np.array([self.place]))
        holes, apart_m, own = (each[near.counts].tolist() for each in (near.hole, near.distance_m, near.own))
        weights = model.gridder.weights(np.searchsorted(model.rows, holes), self.point[None])[0]
        return list(map(Counting, holes, model.site.survey.ids[holes], apart_m, weights.tolist(), own))

    @property
    def levels_m(self) -> np.ndarray | None:
        """The terrain at those holes and then at the place, if the estimate follows it."""
        site = self.judged.model.site
        if not (site.terrain and self.judged.model.gridder.guides):
            return None
        return site.terrain.level_m(
            np.vstack([site.survey.xy[[each.hole for each in self.holes]], self.point])
        )

    @property
    def estimate(self) -> Ground:
        return self.judged.needs.rows.high.take(np.array([self.place]))

    @property
    def ground(self) -> Ground:
        """The estimate, made no better than a hole within 5 m or than the confidence asks."""
        return self.judged.needs.ground.take(np.array([self.place]))

    @property
    def p_worse(self) -> float:
        """The greatest chance under the building of a worse grade than its own."""
        needs = self.judged.needs
        grade = np.full(len(self.under), needs.ground.grade[self.under].max())
        return float(chance_of_worse(needs.chances[self.under], grade).max())

    @cached_property
    def asked(self) -> Asked:
        return Asked.kept(self.judged.needs.by_clause(self.building_class), self.place, self.building_class)

    @cached_property
    def asked_at_worst(self) -> Asked:
        """What is asked of the estimate's high profile. A milder ground or a hole may ask for more."""
        needs, at = self.judged.needs, np.array([self.place])
        return Asked.of(needs._worst.take(at), self.building_class, needs.loads[1].take(at))

    @property
    def by_hole(self) -> Counting | None:
        """The hole of which that is asked, if it is not asked of the estimate."""
        hole = self.judged.needs.by_clause(self.building_class).hole[self.place]
        return next((each for each in self.holes if each.hole == hole), None)

    @property
    def by_clause_m(self) -> float:
        """As ``asked``, but less where the loess is thinner here than at the hole."""
        return float(self.judged.needs.by_clause(self.building_class).treat_m[self.place])

    @cached_property
    def across(self) -> Across | None:
        near = self.judged.needs.borderline
        if not near.share[self.place]:
            return None
        at = np.count_nonzero(near.share[: self.place])
        asked = Asked.kept(self.judged.either_side(self.building_class), at, self.building_class)
        found = Across(asked, float(near.margin_m[self.place]), float(near.share[self.place]))
        return found if asked.treat_m > self.by_clause_m else None

    def grounds_of_distances(self) -> Iterator[Ground]:
        """Yield the ground under the building that sets each of :class:`protection.Distances`."""
        needs = self.judged.needs
        ground = needs.ground.take(self.under)
        for values in protection.distances(ground, self.building_class, needs.zone):
            order = np.lexsort([ground.grade, ground.measures.thick_m, np.nan_to_num(values)])
            yield ground.take(order[-1:])
