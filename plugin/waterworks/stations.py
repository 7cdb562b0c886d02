"""The ground at each station of an alignment, what it needs there, and what is not known of it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..base.i18n import mark
from ..base.progress import SILENT, Progress
from ..ground.holeflags import FARTHER_OFF
from ..standards import waterworks as rules
from ..standards.gb50025.treatment import round_up
from .corridor import Corridor, Speakers
from .routes import Route

_DEPTH_CLASSES_M = (0, 3, 6, 12, 25)
UNEXPLORED = 9999


class Owing(NamedTuple):
    """A check that a reach owes, and the fields that are only lower bounds until it is made."""

    text: str
    bounds: tuple[str, ...] = ()


BOUNDED = ("dps_mm", "ww_grade", "lower_m", "treat_m", "cushion_mm")
SHORT = Owing(mark("A near hole did not reach the lower limit, so the depths may be greater."), BOUNDED)
ABOVE_BASE = Owing(
    mark("Owed: a near hole has no δps below the works, so the figures may be greater."), BOUNDED
)
SCANT = Owing(
    mark("Owed: a near hole proves under 5 m of sound soil below the works (table 4.2.5-2)."), BOUNDED
)
BY_LOAD = Owing(
    mark(
        "Owed: soil that δps shows as sound has psh under the base pressure. Test it at that pressure "
        "(5.2.2)."
    ),
    BOUNDED,
)
SHALLOW = Owing(mark("Owed: a near hole stops too little below the tunnel (4.2.11, 4.2.13)."), BOUNDED)
_UNTESTED = mark("Owed: a near hole has soil with no δps, so the figures may be greater.")
UNTESTED = Owing(_UNTESTED, ("dps_mm", "ww_grade", "treat_m", "cushion_mm"))
UNTESTED_BELOW = Owing(_UNTESTED, ("lower_m",))
BORROWED = Owing(mark("Owed: δzs stands in for δps in a near hole (4.4.1)."))
FILL = Owing(mark("Owed: in fill, the coefficients must be tested under the fill's weight."), BOUNDED)
HIGHER = Owing(
    mark(
        "Owed: the ground here stands above the near holes' collars, so their beds are also taken as level, "
        "and the worse counts. Drill on the line."
    ),
    BOUNDED,
)
TUNNEL = Owing(mark("Owed: 5.2.2 sets no limit for tunnels; design the treatment by 5.3.7."))
NO_PRESSURE = Owing(mark("The base pressure is taken to exceed psh."))
NO_ONSET = Owing(mark("Owed: not every near hole proves psh, so the base pressure is taken to exceed it."))
LOCAL_ONSET = Owing(
    mark(
        "Owed: the near holes have psh above the base pressure, but not all within 1 km do. Confirm it here."
    )
)
FAR_HOLES = Owing(FARTHER_OFF)


@dataclass(frozen=True)
class Stations:
    """The ground and what it needs at each station. Where it is not ``explored`` the rest means nothing."""

    explored: np.ndarray
    sum_mm: np.ndarray
    grade: np.ndarray
    lower_m: np.ndarray
    below_m: np.ndarray  # collapsible soil below the base
    overloaded: np.ndarray
    grave: np.ndarray
    near: Speakers
    demands: list[rules.Demand]
    treat_m: np.ndarray
    remarks: dict[Owing, np.ndarray]

    @property
    def classes(self) -> np.ndarray:
        """Rank the stations. A reach is grave or not, with one grade, loading and class of depth."""
        depth = np.searchsorted(_DEPTH_CLASSES_M, np.nan_to_num(self.treat_m))
        return np.where(
            self.explored, 1000 * self.grave + 100 * self.grade + 10 * self.overloaded + depth, UNEXPLORED
        )


def _unknowns(corridor: Corridor, route: Route, near: Speakers, stage: int) -> dict[Owing, np.ndarray]:
    """Mark the stations at which a hole that speaks for the place leaves something unknown."""
    start, base, hole = route.start_m[near.point], route.base_m[near.point], near.hole
    gap = corridor.gap_m[hole] > start
    above_base = corridor.tested_m[hole] <= base
    found = {
        SHORT: near.any(corridor.short[hole]),
        ABOVE_BASE: near.any(above_base),
        SCANT: near.any(
            ~above_base & (corridor.lower_m[hole] <= base) & (corridor.tested_m[hole] < base + 5)
        ),
        UNTESTED: near.any(gap),
        UNTESTED_BELOW: near.any(gap & (corridor.gap_m[hole] > corridor.lower_m[hole])),
    }
    if corridor.left_out.any():
        sampled = corridor.speakers(route.points, corridor.tested | corridor.left_out)
        found[ABOVE_BASE] |= sampled.any(corridor.left_out[sampled.hole])
    if route.work.is_tunnel:
        deep = rules.TUNNEL_HOLES[stage].met(corridor.drilled_m[hole] - base, route.work.height_m)
        found[SHALLOW] = near.any(~deep & ~above_base)
    return found


def _overloaded(
    corridor: Corridor, route: Route, near: Speakers, unknown: np.ndarray
) -> tuple[np.ndarray, dict[Owing, np.ndarray]]:
    """Mark where the base pressure may exceed psh. The relief of 5.2.2 item 2 needs every hole's proof."""
    work, base, everywhere = route.work, route.base_m, np.ones(near.points, bool)
    if work.kind not in ("pipe", "culvert"):
        return everywhere, {}
    if np.isnan(work.pressure_kpa):
        return everywhere, {NO_PRESSURE: everywhere}
    passed_m, unproved_m = corridor.onset_m(work.pressure_kpa)
    passed, unproved = (near.any(depth[near.hole] > base[near.point]) for depth in (passed_m, unproved_m))
    overloaded = unproved | unknown
    # Which holes weigh depends on the fitted variogram, and a whole treatment should not hang on that unsaid.
    against = (np.maximum(unproved_m, corridor.gap_m) > base.min()) | corridor.short | corridor.left_out
    local = ~overloaded & corridor.within_reach(route.points, against)
    by_load = near.any(corridor.overloaded_m(work.pressure_kpa)[near.hole] > base[near.point])
    return overloaded, {NO_ONSET: overloaded & ~passed, LOCAL_ONSET: local, BY_LOAD: by_load}


def _treatment_m(demands: list[rules.Demand], below_m: np.ndarray, to_residual_m: np.ndarray) -> np.ndarray:
    """Return the thickness that meets 5.2.2 below the base; NaN where it has no rule."""
    allowed = np.array([each.residual_mm for each in demands], float)
    least = np.array([each.least_m for each in demands], float) * (below_m > 0)
    to_limit = np.select([np.isinf(allowed), allowed == 0], [0, below_m], np.clip(to_residual_m, 0, below_m))
    return np.where(np.isnan(allowed), np.nan, np.maximum(round_up(to_limit), least))


def assess_stations(corridor: Corridor, route: Route, stage: int, progress: Progress = SILENT) -> Stations:
    """Interpolate the holes' figures along a route, then apply the rules at each station."""
    site, work, start, base = corridor.site, route.work, route.start_m, route.base_m
    beta = rules.TUNNEL_BETA[site.region.zone] if work.is_tunnel else site.beta0
    limit = rules.demand(work.kind, work.works_grade, 4).residual_mm
    figures = np.nan_to_num(corridor.at(route.points, start, base, beta, limit, progress))
    # Under a rise that no hole drilled, the beds may follow the ground or run level. The worse counts.
    if (raised := route.rise_m > 0).any():
        rise = route.rise_m[raised]
        depths = (np.maximum(each[raised] - rise, 0).round(1) for each in (start, base))
        level = np.nan_to_num(corridor.at(route.points[raised], next(depths), next(depths), beta, limit))
        level[:, 1:] += rise[:, None] * (level[:, 1:] > 0)
        figures[raised] = np.maximum(figures[raised], level)
    sums, lower, leaving = figures.T
    grade, below = rules.grade_of(work.kind, sums), np.maximum(np.round(lower - base, 3), 0)

    near = corridor.speakers(route.points, corridor.tested)
    remarks = _unknowns(corridor, route, near, stage)
    overloaded, about_pressure = _overloaded(corridor, route, near, np.any(list(remarks.values()), axis=0))
    remarks.update(about_pressure)
    remarks[BORROWED] = near.any(corridor.borrowed_m[near.hole] > start[near.point])
    remarks[HIGHER] = raised
    remarks[FILL] = route.in_fill
    # Every hole has some weight, and a share in the variogram.
    elsewhere = (corridor.short | corridor.left_out | (corridor.gap_m > start.min())).any()
    remarks[FAR_HOLES] = elsewhere & ~np.any(
        [remarks[each] for each in (SHORT, ABOVE_BASE, UNTESTED)], axis=0
    )
    remarks[TUNNEL] = (grade > 1) & work.is_tunnel

    demands = [
        rules.demand(work.kind, work.works_grade, *each, work.jointed)
        for each in zip(grade.tolist(), overloaded.tolist())
    ]
    grave = route.grave
    demands = [
        rules.where_grave(work.kind, each) if is_grave else each for each, is_grave in zip(demands, grave)
    ]
    treat = _treatment_m(demands, below, leaving - base)
    explored = corridor.explored(route.points, base)
    return Stations(explored, sums, grade, lower, below, overloaded, grave, near, demands, treat, remarks)
