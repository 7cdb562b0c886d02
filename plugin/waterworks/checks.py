"""Is the survey along an alignment enough? The spacing of its holes, and their depth under a tunnel."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..base.i18n import listing, tr
from ..standards import waterworks as rules
from .corridor import Corridor
from .routes import Route


class Check(NamedTuple):
    """A row of the survey checks. ``result`` is "pass" or "fail"."""

    clause: str
    required: str
    found: str
    result: str

    @classmethod
    def of(cls, clause: str, required: str, failing: Sequence[str]) -> Check:
        if len(failing):
            return cls(clause, required, tr("Not met by {names}", names=listing(failing)), "fail")
        return cls(clause, required, tr("Met"), "pass")


def spacing_check(corridor: Corridor, route: Route, stage: int, landform: int) -> Check:
    """Tables 4.2.5-1 and 4.2.7, for the holes with δps. An end may be half a spacing from a hole."""
    work = route.work
    widest = rules.widest_spacing_m(stage, landform, work.kind)
    holes = route.holes["chainage_m"].to_numpy(float)[corridor.tested[route.holes["hole"].to_numpy(int)]]
    marks = work.first_chainage_m + np.concatenate([[0], holes, [route.line.length]])
    allowed = np.full(len(marks) - 1, float(widest))
    allowed[[0, -1]] = widest / 2 if len(holes) else 0
    gaps = [
        f"{rules.chainage(marks[at])}–{rules.chainage(marks[at + 1])}"
        for at in np.flatnonzero(np.diff(marks) > allowed + 0.01)
    ]
    required = tr("{name}: holes at most {spacing:g} m apart", name=work.name, spacing=widest)
    return Check.of(tr(rules.STAGES[stage]), required, gaps)


def tunnel_depth_check(corridor: Corridor, route: Route, stage: int) -> Check:
    """4.2.11 item 2 and 4.2.13 item 2. Against levels, a hole counts from its own collar."""
    work, survey, rule = route.work, corridor.site.survey, rules.TUNNEL_HOLES[stage]
    rows = route.holes["hole"].to_numpy(int)
    base = route.at_holes(route.depth_m)
    if work.by_levels:
        base += np.nan_to_num(survey.number("collar_m")[rows] - route.at_holes(route.ground_m))
    required = tr(
        "{name}: holes at least {depth:g} m below the tunnel's base, and more than {times:g} × its diameter",
        name=work.name,
        depth=rule.least_m,
        times=rule.diameters,
    )
    deep = rule.met(corridor.drilled_m[rows] - base, work.height_m)
    return Check.of(rule.clause, required, list(survey.ids[rows[~deep]]))


def survey_checks(corridor: Corridor, route: Route, stage: int, landform: int) -> list[Check]:
    """Return the checks that apply to a route. With no hole beside it, the spacing alone fails."""
    checks = [spacing_check(corridor, route, stage, landform)]
    if route.work.is_tunnel and len(route.holes):
        checks.append(tunnel_depth_check(corridor, route, stage))
    return checks
