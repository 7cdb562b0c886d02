"""The ground at each station of an alignment, what it needs there, and what is not known of it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..base.i18n import mark
from ..base.progress import SILENT, Progress
from ..base.questions import Key, Question
from ..codes.waterworks import WaterWorksQuestion
from ..ground.judgements import SAME_DEPTH_M
from ..ground.nearby import Nearby
from ..standards import waterworks as rules
from ..standards.gb50025.treatment import round_up
from .corridor import Corridor
from .routes import Route

_DEPTH_CLASSES_M = (0, 3, 6, 12, 25)
UNEXPLORED = 9999


class ReachRemark(NamedTuple):
    """What a reach's row must say, and the fields that are lower bounds until it is resolved.

    One with a ``question`` is also asked of the whole job.
    """

    question: Key | None
    text: str
    bounds: tuple[str, ...] = ()


BOUNDED = ("dps_mm", "ww_grade", "lower_m", "treat_m", "cushion_mm")
NO_BOTTOM = ReachRemark(
    None, mark("No hole near shows where the loess ends, so the figures are lower bounds."), BOUNDED
)
UNSAMPLED = ReachRemark(
    WaterWorksQuestion.UNSAMPLED,
    mark("Some soil below the works was tested in no hole near. Sample it."),
    BOUNDED,
)
LEFT_OUT = ReachRemark(
    None, mark("A near hole with no δps collapses deeper than these figures show."), BOUNDED
)
SCANT = ReachRemark(
    WaterWorksQuestion.SCANT_PROOF,
    mark("No near hole proves 5 m of sound soil below the works (table 4.2.5-2)."),
    BOUNDED,
)
BY_LOAD = ReachRemark(
    WaterWorksQuestion.TEST_PRESSURE,
    mark("Soil that δps shows as sound has psh under the base pressure. Test it at that pressure (5.2.2)."),
    BOUNDED,
)
FILL = ReachRemark(
    Question.UNDER_FILL, mark("In fill, the coefficients must be tested under the fill's weight."), BOUNDED
)
BORROWED = ReachRemark(None, mark("δzs stands in for δps in a near hole (4.4.1)."))
HIGHER = ReachRemark(
    WaterWorksQuestion.ABOVE_COLLARS,
    mark(
        "The ground here stands above the near holes' collars, so their beds are also taken as level, and "
        "the worse counts. Drill on the line."
    ),
)
TUNNEL = ReachRemark(
    WaterWorksQuestion.TUNNEL_TREATMENT,
    mark("5.2.2 sets no limit for tunnels; design the treatment by 5.3.7."),
)
NO_ONSET = ReachRemark(
    None,
    mark(
        "Unless it is given, and every near hole proves psh above it, the base pressure is taken to exceed "
        "psh."
    ),
)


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
    near: Nearby
    demands: list[rules.Demand]
    treat_m: np.ndarray
    remarks: dict[ReachRemark, np.ndarray]

    @property
    def classes(self) -> np.ndarray:
        """Rank the stations. A reach is grave or not, with one grade, loading and class of depth."""
        depth = np.searchsorted(_DEPTH_CLASSES_M, np.nan_to_num(self.treat_m))
        return np.where(
            self.explored, 1000 * self.grave + 100 * self.grade + 10 * self.overloaded + depth, UNEXPLORED
        )


def _unbounded(
    corridor: Corridor, route: Route, near: Nearby, lower_m: np.ndarray
) -> dict[ReachRemark, np.ndarray]:
    """Mark the stations whose figures are lower bounds, by the cause."""
    base, work = route.base_m[:, None], route.work
    proves = (corridor.lower_m[near.hole] > base) | (corridor.tested_m[near.hole] >= base + 5)
    found = {
        NO_BOTTOM: near.any(corridor.bottomless),
        SCANT: ~((proves | corridor.profiles.endings.at_loess_end[near.hole]) & near.counts).any(axis=1),
        UNSAMPLED: near.most(corridor.profiles.high.blind_m) > np.maximum(route.base_m, 0),
        FILL: route.in_fill,
    }
    if (others_m := corridor.stated_m * ~corridor.tested).any():
        theirs_m = Nearby.of(corridor.site.survey.xy, route.points, corridor.tested | (others_m > 0)).most(
            others_m
        )
        found[LEFT_OUT] = theirs_m > np.maximum(lower_m, route.base_m) + SAME_DEPTH_M
    if work.kind in ("pipe", "culvert") and not np.isnan(work.pressure_kpa):
        found[BY_LOAD] = near.most(corridor.overloaded_m(work.pressure_kpa)) > route.base_m
    return found


def _treatment_m(demands: list[rules.Demand], below_m: np.ndarray, to_residual_m: np.ndarray) -> np.ndarray:
    """Return the thickness that meets 5.2.2 below the base; NaN where it has no rule."""
    allowed = np.array([each.residual_mm for each in demands], float)
    least = np.array([each.least_m for each in demands], float) * (below_m > 0)
    to_limit = np.select([np.isinf(allowed), allowed == 0], [0, below_m], np.clip(to_residual_m, 0, below_m))
    return np.where(np.isnan(allowed), np.nan, np.maximum(round_up(to_limit), least))


def _figures(corridor: Corridor, route: Route, near: Nearby, progress: Progress) -> np.ndarray:
    """Return stations × 3: Δps (mm), the lower limit (m), and the depth that leaves the residual (m)."""
    site, work, start = corridor.site, route.work, route.start_m
    beta = rules.TUNNEL_BETA[site.region.zone] if work.is_tunnel else site.beta0
    limit = rules.demand(work.kind, work.works_grade, 4).residual_mm
    figures = np.nan_to_num(corridor.at(route.points, start, beta, limit, progress))
    # Under a rise that no hole drilled, the beds may follow the ground or run level. The worse counts.
    if (higher := route.rise_m > 0).any():
        rise = route.rise_m[higher]
        level = np.nan_to_num(
            corridor.at(route.points[higher], np.maximum(start[higher] - rise, 0).round(1), beta, limit)
        )
        level[:, 1:] += rise[:, None] * (level[:, 1:] > 0)
        figures[higher] = np.maximum(figures[higher], level)
    for at, column in zip(*np.nonzero(near.own)):  # a station at a hole is no better than the hole
        figures[at] = np.fmax(
            figures[at], corridor.measured(corridor.high, start[at], beta, limit)[near.hole[at, column]]
        )
    return figures


def _overloaded(
    corridor: Corridor, route: Route, near: Nearby, unbounded: dict[ReachRemark, np.ndarray]
) -> np.ndarray:
    """Mark where a pipe's or a culvert's base pressure may exceed psh.

    The exemption of 5.2.2 item 2 needs the proof of every hole that counts.
    """
    pressure_kpa = route.work.pressure_kpa
    unproved = np.any([where for cause, where in unbounded.items() if cause not in (FILL, BY_LOAD)], axis=0)
    return (near.most(corridor.onset_m(pressure_kpa)) > route.base_m) | unproved | np.isnan(pressure_kpa)


def _demands(route: Route, grade: np.ndarray, overloaded: np.ndarray) -> list[rules.Demand]:
    """Apply 5.2.2 at each station."""
    work = route.work
    demands = (
        rules.demand(work.kind, work.works_grade, *each, work.jointed)
        for each in zip(grade.tolist(), overloaded.tolist())
    )
    return [
        rules.where_grave(work.kind, each) if grave else each for each, grave in zip(demands, route.grave)
    ]


def assess_stations(corridor: Corridor, route: Route, progress: Progress = SILENT) -> Stations:
    """Interpolate the holes' figures along a route, then apply the rules at each station."""
    work, base, near = route.work, route.base_m, corridor.near(route.points)
    sums, lower, leaving = _figures(corridor, route, near, progress).T
    grade, below = rules.grade_of(work.kind, sums), np.maximum(np.round(lower - base, 3), 0)

    remarks, overloaded = _unbounded(corridor, route, near, lower), np.ones(len(base), bool)
    if work.kind in ("pipe", "culvert"):
        overloaded = _overloaded(corridor, route, near, remarks)
        remarks[NO_ONSET] = np.isnan(work.pressure_kpa) | (near.most(corridor.profiles.high.no_psh_m) > base)
    remarks[BORROWED] = near.most(corridor.borrowed_m) > route.start_m
    remarks[HIGHER] = route.rise_m > 0
    remarks[TUNNEL] = (grade > 1) & work.is_tunnel

    demands = _demands(route, grade, overloaded)
    treat = _treatment_m(demands, below, leaving - base)
    explored = corridor.explored(near, base)
    return Stations(
        explored, sums, grade, lower, below, overloaded, route.grave, near, demands, treat, remarks
    )
