"""Is the survey along an alignment enough? The spacing of its holes, their depth and their samples."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd

from ..base.i18n import listing, tr
from ..ground.pits import Pits
from ..standards import waterworks as rules
from ..surfaces.points import nearest
from ..survey.lithology import ends_loess
from .corridor import Corridor
from .routes import Route

_PORTAL_M = 50.0  # a hole this near a tunnel's end is at it: the closest spacing of the tables
_MAIN_SHARE = 0.2  # of the logged length, from which a stratum is a main one


class Check(NamedTuple):
    """A row of the survey checks. ``result`` is "pass", "fail" or "unknown"."""

    clause: str
    required: str
    found: str
    result: str

    @classmethod
    def of(cls, clause: str, required: str, failing: Sequence[str], unknown: Sequence[str] = ()) -> Check:
        if len(failing):
            return cls(clause, required, tr("Not met by {names}", names=listing(failing)), "fail")
        if len(unknown):
            return cls(clause, required, tr("Not known for {names}", names=listing(unknown)), "unknown")
        return cls(clause, required, tr("Met"), "pass")

    @classmethod
    def counted(cls, clause: str, required: str, count: int, total: int, passed: bool | None) -> Check:
        result = "unknown" if passed is None else "pass" if passed else "fail"
        return cls(clause, required, tr("{count} of {total}", count=count, total=total), result)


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


def _below_base_m(corridor: Corridor, route: Route) -> np.ndarray:
    """Return how far each hole goes below the works. Against levels, it counts from its own collar."""
    rows, base = route.holes["hole"].to_numpy(int), route.at_holes(route.base_m)
    if route.work.by_levels:
        base += np.nan_to_num(corridor.site.survey.number("collar_m")[rows] - route.at_holes(route.ground_m))
    return np.round(corridor.drilled_m[rows] - base, 2)


def _tunnel_checks(corridor: Corridor, route: Route, stage: int) -> Iterator[Check]:
    """4.2.11 item 2 and 4.2.13 item 2."""
    work, survey, rule = route.work, corridor.site.survey, rules.TUNNEL_HOLES[stage]
    required = tr(
        "{name}: holes at least {depth:g} m below the tunnel's base, and more than {times:g} × its diameter",
        name=work.name,
        depth=rule.least_m,
        times=rule.diameters,
    )
    deep = rule.met(_below_base_m(corridor, route), work.height_m)
    ids = survey.ids[route.holes["hole"].to_numpy(int)]
    yield Check.of(rule.clause, required, list(ids[~deep]), list(ids) * bool(np.isnan(work.height_m)))
    apart_m = nearest(survey.xy, route.points[[0, -1]], 1)[0][:, 0]
    ends = (work.first_chainage_m + route.distance_m[[0, -1]])[apart_m > _PORTAL_M]
    required = tr("{name}: a hole within {distance:g} m of each portal", name=work.name, distance=_PORTAL_M)
    yield Check.of(rule.clause, required, list(map(rules.chainage, ends)))


def _depth_checks(corridor: Corridor, route: Route) -> Iterator[Check]:
    """Table 4.2.5-2."""
    work, ids, rows = route.work, corridor.site.survey.ids, route.holes["hole"].to_numpy(int)
    short, tested, clause = corridor.short[rows], corridor.tested[rows], tr("table 4.2.5-2")
    required = tr("{name}: every hole through the collapsible layer", name=work.name)
    yield Check.of(clause, required, list(ids[rows[short]]), list(ids[rows[~tested]]))
    least_m = rules.CONTROL_DEPTH_M[work.works_grade - 1]
    deep = ~short & (_below_base_m(corridor, route) >= least_m)
    required = tr(
        "{name}: a control hole through the layer, and {depth:g} m below the base",
        name=work.name,
        depth=least_m,
    )
    passed = True if (deep & tested).any() else None if deep.any() else False
    yield Check.counted(clause, required, (deep & tested).sum(), len(rows), passed)


def _tests_by_stratum(corridor: Corridor, holes: np.ndarray) -> dict[str, int]:
    """Count some holes' δps in each main stratum. With no strata, all the soil is one."""
    slices, strata = corridor.slices, corridor.site.survey.strata
    own = np.isin(slices.hole, holes) & ~np.isnan(slices.delta_s)
    if strata is None or not strata["hole"].isin(holes).any():
        return {"": own.sum()}
    beds = strata[strata["hole"].isin(holes) & ~strata["stratum"].map(ends_loess).astype(bool)].fillna(
        {"top": 0}
    )
    lengths = (beds["bottom"] - beds["top"]).groupby(beds["stratum"]).sum()
    tests = pd.DataFrame({"hole": slices.hole[own], "depth": slices.middle_m[own]}).merge(beds, on="hole")
    counts = tests["stratum"][
        (tests["depth"] > tests["top"]) & (tests["depth"] <= tests["bottom"])
    ].value_counts()
    return {name: counts.get(name, 0) for name in lengths.index[lengths >= _MAIN_SHARE * lengths.sum()]}


def _sampling_checks(corridor: Corridor, route: Route, stage: int) -> Iterator[Check]:
    work, rows = route.work, route.holes["hole"].to_numpy(int)
    clause, least = rules.SURVEY_CLAUSES[work.kind][stage], rules.LEAST_TESTS[stage]
    if work.kind == "canal":
        count = (corridor.tested | corridor.left_out)[rows].sum()
        required = tr("{name}: half of the holes sampled", name=work.name)
        yield Check.counted(clause, required, count, len(rows), bool(2 * count >= len(rows)))
    landforms = corridor.site.survey.holes["landform"].fillna("").to_numpy(str)[rows]
    few = [
        f"{landform} {stratum}".strip() + f" ({count})"
        if landform or stratum
        else tr("{count} [test|tests]", count=count)
        for landform in dict.fromkeys(landforms)
        for stratum, count in _tests_by_stratum(corridor, rows[landforms == landform]).items()
        if count < least
    ]
    required = tr("{name}: {count} tests in each main stratum of each landform", name=work.name, count=least)
    yield Check.of(clause, required, few)


def pit_checks(corridor: Corridor) -> Iterator[Check]:
    """4.1.3, for the whole survey."""
    survey, sampled = corridor.site.survey, corridor.tested | corridor.left_out
    pits = Pits.of(survey, sampled)
    required = tr("Trial pits: a third of the sampled holes, and at least 3")
    yield Check.counted("4.1.3", required, pits.marked.sum(), sampled.sum(), pits.enough)
    if pits.marked.any():
        for required, failing, unknown in (
            (tr("Trial pits through the collapsible layer"), corridor.short, ~corridor.tested),
            (tr("Trial pits sampled every metre"), pits.too_sparse, np.isnan(pits.step_m)),
        ):
            yield Check.of(
                "4.1.3", required, *(list(survey.ids[pits.marked & each]) for each in (failing, unknown))
            )


def survey_checks(corridor: Corridor, route: Route, stage: int, landform: int) -> Iterator[Check]:
    """Yield the checks that apply to a route. With no hole beside it, the spacing alone fails."""
    yield spacing_check(corridor, route, stage, landform)
    if len(route.holes):
        yield from _tunnel_checks(corridor, route, stage) if route.work.is_tunnel else ()
        yield from _depth_checks(corridor, route)
        yield from _sampling_checks(corridor, route, stage)
