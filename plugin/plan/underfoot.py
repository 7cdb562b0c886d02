"""The ground under each building at its own base and load: the estimate, and the holes that speak for it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from shapely.geometry.base import BaseGeometry

from ..base.progress import SILENT, Progress
from ..ground.footprints import Footprints, Runs
from ..ground.model import Founding, GroundModel
from ..standards.gb50025 import grading
from ..standards.gb50025.buildings import LEAST_COMPRESSION_M
from ..standards.gb50025.collapse import Measures
from ..standards.gb50025.grading import Ground
from ..standards.gb50025.treatment import Load
from .witnesses import Witnesses, soil_at


@dataclass(frozen=True)
class Underfoot:
    """``ground`` is the estimate at the footprints' points, and then each building's own holes as they are.

    So a building never gets less than a hole within 5 m of it needs. ``runs`` says whose each place is.
    """

    under: Footprints
    founding: Founding  # of the footprints' points
    witnesses: Witnesses
    ground: Ground
    runs: Runs
    load: Load  # for each building
    part_soil: np.ndarray  # the compression depth rests on samples of which some lack a value
    shallow: np.ndarray  # none of its nearest holes proves the least compression depth
    unproved: np.ndarray  # the estimate is below grade I, but a hole that speaks for it may not be

    @classmethod
    def of(
        cls,
        model: GroundModel,
        plan: pd.DataFrame,
        shapes: Sequence[BaseGeometry],
        progress: Progress = SILENT,
    ) -> Underfoot:
        """``plan`` is as :func:`classes.settle` gives it."""
        under = Footprints.of(shapes, model.gridder)
        base, pressure = (plan[name].to_numpy(float) for name in ("found_m", "test_kpa"))
        # A hole just outside the wall is founded as the wall is.
        at_wall = under.points[under.nearest_inside(under.building, under.points)]
        founding = model.founding(at_wall, base[under.building], pressure[under.building])
        compression, part_soil = _compression_m(model, plan, under, base - under.most(founding.rise_m))
        founding = founding._replace(compression_m=compression[under.building])
        estimate = model.at(under.points, founding, progress=progress.part(0.1, 0.7)).ground
        seen = Witnesses.of(model, under, founding, plan["foundation"].tolist(), compression)

        runs = Runs(np.concatenate([under.building, seen.building[seen.own]]))
        ground = Ground.joined([estimate, seen.ground.take(seen.own)])
        ground = _as_sure_as(ground, seen, runs)
        reaches = ~model.site.profiles.sampled[seen.hole] | (seen.tested_m >= LEAST_COMPRESSION_M)
        shallow = ~seen.most(seen.nearest & reaches)
        proves = seen.graded & (seen.ground.design_grade == 0)
        unproved = (runs.most(ground.grade) == 0) & (seen.most(~proves) | shallow)
        ground = ground.at_least(ground.site_type, unproved[runs.building].astype(np.int8))
        loess = (seen.ground.loess_m > grading.TRACE_M) | seen.ground.bounded.lower_m
        loess |= (seen.psh_unproved | seen.has_sound_psh) & (plan["class"] == "A").to_numpy()[seen.building]
        stressed = np.where(shallow, np.nan, seen.most(seen.stressed_m))
        load = Load(compression, stressed, seen.most(seen.overloaded_m), seen.most(loess))
        return cls(under, founding, seen, ground, runs, load, part_soil, shallow, unproved)

    @property
    def estimate(self) -> Ground:
        """The ground at the footprints' points."""
        return self.ground.take(np.arange(len(self.under.points)))

    def cautious(self, model: GroundModel, confidence: float) -> Underfoot:
        """Return the same places, with ground that is no worse than this with the given confidence."""
        estimate = model.at(self.under.points, self.founding, confidence=confidence).ground
        ground = Ground.joined([estimate, self.witnesses.ground.take(self.witnesses.own)])
        ground = _as_sure_as(ground, self.witnesses, self.runs)
        return replace(self, ground=ground.at_least(self.ground.site_type, self.ground.grade))

    def load_at(self, places: np.ndarray) -> Load:
        """Return the load at some of the places."""
        return Load._make(np.asarray(values)[self.runs.building[places]] for values in self.load)


def _as_sure_as(ground: Ground, seen: Witnesses, runs: Runs) -> Ground:
    """What a building's nearest holes leave open is open all over it. So is psh, in any hole that speaks."""
    low = Measures._make(
        seen.most(each & seen.graded & seen.nearest)[runs.building] for each in seen.ground.bounded
    )
    low = low._replace(psh100_m=seen.most(seen.ground.bounded.psh100_m & seen.graded)[runs.building])
    bounded = Measures._make(own | other for own, other in zip(ground.bounded, low))
    measures = ground.measures
    no_profile = np.isnan(seen.most(np.where(seen.graded, seen.ground.measures.nopsh_m, 0)))[runs.building]
    nopsh = np.select([no_profile, bounded.psh100_m], [np.nan, np.inf], measures.nopsh_m)
    return replace(ground, measures=measures._replace(nopsh_m=nopsh), bounded=bounded)


def _compression_m(
    model: GroundModel, plan: pd.DataFrame, under: Footprints, below_collars_m: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Return the greatest compression depth that any of each building's holes gives (6.1.7)."""
    depths, partial = np.full(len(plan), np.nan), np.zeros(len(plan), bool)
    for at, foundation in enumerate(plan["foundation"]):
        if foundation and np.isnan(foundation.pressure_kpa):
            depths[at] = foundation.compression_m()
        elif foundation:
            found = [soil_at(model.site, hole, below_collars_m[at]) for hole in model.rows[under.holes[at]]]
            depths[at] = max(map(foundation.compression_m, {soil for soil, _ in found}))
            partial[at] = any(lacking for _, lacking in found)
    return depths, partial
