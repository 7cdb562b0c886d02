"""What the holes that speak for each building show, at that building's own base and load."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, partial

import numpy as np

from ..ground.evaluation import Evaluation
from ..ground.footprints import Footprints
from ..ground.holeflags import HoleFlag
from ..ground.model import Founding, GroundModel
from ..ground.site import Site
from ..ground.unknowns import NEAR_LIMIT
from ..standards.gb50025 import collapse, grading
from ..standards.gb50025.buildings import HIGHLY_COMPRESSIBLE, NATURAL_WEIGHT, Foundation, Soil
from ..standards.gb50025.grading import Ground
from ..standards.gb50025.pressure import LEVEL_M, USUAL_KPA

_INCOMPLETE = (HoleFlag.OPEN, HoleFlag.GAP, HoleFlag.NO_DZS, HoleFlag.STANDS_IN, HoleFlag.NO_DATA)


@dataclass(frozen=True)
class Witnesses:
    """One row for each building and each of its holes, building after building. Depths are below the base."""

    building: np.ndarray
    hole: np.ndarray  # its row in the survey
    own: np.ndarray  # within 5 m of the outline
    nearest: np.ndarray  # that, or among the three nearest
    ground: Ground
    graded: np.ndarray
    tested_m: np.ndarray
    stressed_m: (
        np.ndarray
    )  # the bottom of the collapsible soil loaded beyond psh; NaN if the hole cannot tell
    overloaded_m: np.ndarray  # the same of the other soil, within the compression depth
    psh_unproved: np.ndarray  # soil that nearly collapses in its test bears more than that, with no psh
    has_sound_psh: np.ndarray  # such soil has a measured psh, which a load could pass
    site_incomplete: np.ndarray  # some hole, near or far, is short or lacks tests for this base and load
    flags: dict[HoleFlag, np.ndarray]

    @classmethod
    def of(
        cls,
        model: GroundModel,
        under: Footprints,
        founding: Founding,
        foundations: Sequence[Foundation | None],
        compression_m: np.ndarray,
    ) -> Witnesses:
        """``founding`` is that of the footprints' points. Each hole takes that of the point nearest to it."""
        building = np.repeat(np.arange(len(under.holes)), [len(each) for each in under.holes])
        hole = model.rows[np.concatenate(under.holes)]
        own = np.concatenate([np.isin(*each) for each in zip(under.holes, under.own)])
        at_wall = under.nearest_inside(building, model.site.survey.xy[hole])
        order_in = np.lexsort([np.hypot(*(under.points[at_wall] - model.site.survey.xy[hole]).T), building])
        nearest = own.copy()
        nearest[order_in[np.arange(len(hole)) - np.searchsorted(building, building) < 3]] = True
        founding = founding.take(at_wall)
        order, pieces = [], []
        incomplete = np.empty(len(hole), bool)
        facts = np.empty((len(hole), 6))
        flags = {flag: np.empty(len(hole), bool) for flag in HoleFlag}
        loads = [(each, depth_m if each else 0.0) for each, depth_m in zip(foundations, compression_m)]
        for rows, holes, _ in model.scenarios(founding):
            order.append(rows)
            incomplete[rows] = any(holes.flags[flag].any() for flag in _INCOMPLETE)
            pieces.append(holes.ground.take(hole[rows]))
            for flag, raised in flags.items():
                raised[rows] = holes.flags[flag][hole[rows]]
            facts[rows, 0], facts[rows, 1] = (
                holes.graded[hole[rows]],
                holes.tested_m[hole[rows]] - holes.at.base_m,
            )
            loaded = cache(partial(_loaded, holes))
            facts[rows, 2:] = [loaded(hole[row], *loads[building[row]]) for row in rows]
        ground = Ground.joined(pieces).take(np.argsort(np.concatenate(order)))
        graded, tested, stressed, overloaded, unproved, sound_psh = facts.T
        stressed = np.where(founding.rise_m > LEVEL_M, np.nan, stressed)
        return cls(
            building,
            hole,
            own,
            nearest,
            ground,
            graded > 0,
            tested,
            stressed,
            overloaded,
            unproved > 0,
            sound_psh > 0,
            incomplete,
            flags,
        )

    def most(self, values: np.ndarray) -> np.ndarray:
        """Return each building's greatest value; NaN if any of its holes has none."""
        return np.maximum.reduceat(values, np.flatnonzero(np.diff(self.building, prepend=-1)))

    def holes_where(self, chosen: np.ndarray) -> list[np.ndarray]:
        """List each building's chosen holes."""
        counts = np.bincount(self.building[chosen], minlength=self.building[-1] + 1)
        return np.split(self.hole[chosen], np.cumsum(counts)[:-1])


def _loaded(
    holes: Evaluation, hole: int, foundation: Foundation | None, compression_m: float
) -> tuple[float, float, bool, bool]:
    """Compare a foundation's load with one hole's psh (5.1.2 item 1, 6.1.1 item 1)."""
    if not holes.sampled[hole]:  # its report tells nothing of soil that is sound at 200 kPa
        return np.nan, 0.0, bool(foundation and foundation.pressure_kpa > USUAL_KPA), False
    rows = holes.slices.rows_of(hole)
    slices, tested_kpa = holes.slices.take(rows), holes.tested.pressure_kpa[rows]
    top, bottom = (np.maximum(depth - holes.at.base_m, 0) for depth in (slices.top_m, slices.bottom_m))
    weak = collapse.collapsible(slices)
    sound = ~weak & (bottom > 0)
    # Soil that did not collapse in its test has a psh above that pressure, whatever is written for it.
    measured = sound & ~slices.psh_over & (slices.psh_kpa > tested_kpa)
    if not foundation or np.isnan(foundation.pressure_kpa):
        return np.nan, 0.0, False, bool((measured | sound & (slices.delta_s >= NEAR_LIMIT)).any())

    load = np.maximum(foundation.wetted_kpa(top), foundation.wetted_kpa(bottom))
    stressed = bottom[weak & ~(slices.psh_kpa > load)].max(initial=0)
    sound &= top < compression_m
    overloaded = min(bottom[sound & measured & (slices.psh_kpa <= load)].max(initial=0), compression_m)
    unproved = sound & ~measured & ~(slices.psh_kpa >= load) & (bottom > max(stressed, overloaded))
    unproved &= slices.delta_s * load >= collapse.COLLAPSIBLE * tested_kpa

    ground = holes.ground
    # Stressed to the bottom of the layer, it is the lower limit under the building that counts.
    to_bottom = stressed > 0 and stressed >= bottom[weak].max(initial=0)
    no_relief = stressed == 0 and (ground.site_type[hole] > grading.NON_SELF_WEIGHT or unproved.any())
    tells = not (to_bottom or no_relief or ground.bounded.ds_sw_mm[hole] or ground.bounded.lower_m[hole])
    return stressed if tells else np.nan, overloaded, bool(unproved.any()), False


def soil_at(site: Site, hole: int, base_m: float) -> tuple[Soil, bool]:
    """Return what a hole's samples give 6.1.7 for a base below its collar, and whether some lack a value."""
    slices, samples = site.natural, site.soil_tests
    rows = slices.rows_of(hole)
    rows = rows[slices.bottom_m[rows] > base_m]
    weights = samples.gamma[rows[slices.top_m[rows] < base_m + collapse.DEFAULT_COMPRESSION_M]]
    a = samples.a[rows]
    soft = slices.bottom_m[rows][a >= HIGHLY_COMPRESSIBLE].max(initial=base_m) - base_m
    soil = Soil(
        NATURAL_WEIGHT if np.isnan(weights).all() else float(np.nanmean(weights)),
        np.inf if np.isnan(a).all() else soft,
    )
    return soil, any(0 < np.isnan(values).sum() < len(values) for values in (weights, a))
