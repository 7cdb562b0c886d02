"""Cut an alignment into reaches, each with the strictest figures in it and the methods that fit."""

from __future__ import annotations

from typing import NamedTuple, TypedDict

import numpy as np
from shapely.geometry import LineString
from shapely.ops import substring

from ..base.i18n import listing, mark, sentences, tr
from ..codes.waterworks import WaterWorksQuestion
from ..ground.moisture import with_moisture
from ..standards import waterworks as rules
from ..standards.gb50025.collapse import rounded_mm
from ..standards.gb50025.methods import METHOD_NAMES, Setting
from .corridor import Corridor
from .routes import Route
from .stations import BOUNDED, UNEXPLORED, ReachRemark, Stations

_COMBINED = mark("combined treatment")  # without the clauses of GB 50025
NOT_ASSESSED = ReachRemark(
    WaterWorksQuestion.NOT_ASSESSED,
    mark("Not assessed: no hole near here reaches below the works. Drill there."),
)
UNSOAKED = ReachRemark(None, mark("Pre-soaking leaves the top 6 m to another method (table 5.3.14)."))
NO_MOISTURE = ReachRemark(
    WaterWorksQuestion.MOISTURE,
    mark(
        "The near holes lack some of the groundwater, w, Sr or wp that may rule out a method (5.3.4, "
        "table 5.3.7)."
    ),
)
MAY_NEED_WETTING = ReachRemark(
    None,
    mark(
        "The soil is over 3% drier than its plastic limit, so dynamic compaction may need it wetted (5.3.4)."
    ),
)


class _Figures(TypedDict, total=False):
    """A reach that is not assessed has only ``at_least``."""

    dps_mm: float
    ww_grade: int
    lower_m: float
    allow_mm: float | None  # the residual collapse that is permitted
    treat_m: float
    cushion_mm: float
    methods: str
    not_fit: str | None
    grave: bool | None  # collapse would have grave results
    clause: str
    at_least: str


class ReachRow(_Figures):
    shape: LineString
    name: str
    kind: str
    works_gr: int
    from_k: str  # a chainage, as it is written
    to_k: str
    length_m: float
    notes: str


class Reach(NamedTuple):
    """A row of the schedule, with its shape, and what its notes say."""

    row: ReachRow
    remarks: list[ReachRemark]


def _screened(
    corridor: Corridor,
    route: Route,
    found: Stations,
    here: np.ndarray,
    thickness_m: np.ndarray,
    methods: list[str],
) -> tuple[dict[str, str], list[ReachRemark]]:
    """Return the methods that water rules out at some station, each with its reason, and any remarks."""
    near, out, unknown, no_wp, dry = found.near, dict[str, str](), False, False, False
    places = {
        (tuple(near.holes(np.array([at]))), round(route.base_m[at], 1), thickness_m[at])
        for at in here[thickness_m[here] > 0]
    }
    for holes, base_m, treat_m in sorted(places):
        _, outstanding, soil, setting, partial = with_moisture(
            Setting(treat_m), corridor.site, np.array(holes), base_m, waters_m=corridor.water_m
        )
        for method in (name for name in methods if name in ("cushion", "tamping", "compaction")):
            if why := rules.too_wet_or_dry(route.work.kind, method, setting, np.fmin.reduce(soil.w)):
                out.setdefault(method, why)
        unknown |= bool(outstanding)
        no_wp |= "wp" in partial
        dry |= (np.round(soil.wp - soil.w, 6) > 3).any()
    is_dynamic = "tamping" in methods and "tamping" not in out
    return out, [NO_MOISTURE] * bool(unknown or (is_dynamic and no_wp)) + [MAY_NEED_WETTING] * bool(
        is_dynamic and dry
    )


def _methods(
    corridor: Corridor, route: Route, found: Stations, here: np.ndarray
) -> tuple[list[str], dict[str, str], list[ReachRemark]]:
    """List the methods that fit the reach's own stations, and the thickness that its row states."""
    kind, classes = route.work.kind, found.classes[here]
    thickness = found.below_m * (found.grade > 1) if route.work.is_tunnel else found.treat_m
    own = np.append(here[classes == classes.max()], here[np.argmax(thickness[here])])
    places = list(zip(thickness[own], found.grade[own], found.below_m[own]))
    out, remarks = _screened(corridor, route, found, own, thickness, rules.methods_for(kind, places))
    return rules.methods_for(kind, places, out), out, remarks


def _figures(
    corridor: Corridor, route: Route, found: Stations, here: np.ndarray
) -> tuple[_Figures, list[ReachRemark]]:
    """Return the strictest value of every column over some stations, and all their remarks."""
    work = route.work
    need = rules.strictest([found.demands[at] for at in here])
    methods, ruled_out, about_water = _methods(corridor, route, found, here)
    remarks = [remark for remark, where in found.remarks.items() if where[here].any()]
    remarks += about_water + [UNSOAKED] * ("presoaking" in methods)
    # A canal's cushion goes by its grade (table 5.2.2-1); the others' by the soil under their base.
    cushioned = work.kind == "canal" or found.below_m[here].max() > 0
    figures: _Figures = {
        "dps_mm": float(rounded_mm(found.sum_mm[here].max())),
        "ww_grade": found.grade[here].max(),
        "lower_m": found.lower_m[here].max(),
        "allow_mm": need.residual_mm if np.isfinite(need.residual_mm) else None,
        "treat_m": found.treat_m[here].max(),
        "cushion_mm": need.cushion_mm * bool(cushioned),
        "methods": listing(tr({**METHOD_NAMES, "combined": _COMBINED}[name]) for name in methods),
        "not_fit": "; ".join(f"{tr(METHOD_NAMES[name])}: {why}" for name, why in ruled_out.items()) or None,
        "grave": None if work.grave is None else found.grave[here].any(),
        "clause": need.clause,
    }
    # A figure that is already the greatest possible, or is not given, is no bound.
    may_grow = {
        "dps_mm": figures["dps_mm"] < np.inf,
        "ww_grade": figures["ww_grade"] < 4,
        "lower_m": figures["lower_m"] < np.inf,
        "treat_m": figures["treat_m"] < np.inf,
        "cushion_mm": figures["cushion_mm"] < rules.demand(work.kind, work.works_grade, 4).cushion_mm,
    }
    bounds = {name for remark in remarks for name in remark.bounds}
    figures["at_least"] = " ".join(name for name in BOUNDED if name in bounds and may_grow[name])
    return figures, remarks


def cut_into_reaches(corridor: Corridor, route: Route, found: Stations) -> list[Reach]:
    """Return a route's reaches. The stretch between two stations takes the worse of them."""
    work, classes, reaches = route.work, found.classes, []
    stretch = np.maximum(classes[:-1], classes[1:])
    starts = np.flatnonzero(np.diff(stretch, prepend=-1))
    for begin, end in zip(starts, [*starts[1:], len(stretch)]):
        figures, remarks = (
            (_Figures(at_least=""), [NOT_ASSESSED])
            if stretch[begin] == UNEXPLORED
            else _figures(corridor, route, found, np.arange(begin, end + 1))
        )
        texts = list(dict.fromkeys(tr(remark.text) for remark in remarks))
        from_m, to_m = route.distance_m[[begin, end]]
        row: ReachRow = {
            "shape": substring(route.line, from_m, to_m),
            "name": work.name,
            "kind": work.kind,
            "works_gr": work.works_grade,
            "from_k": rules.chainage(work.first_chainage_m + from_m),
            "to_k": rules.chainage(work.first_chainage_m + to_m),
            "length_m": to_m - from_m,
            **figures,
            "notes": sentences(texts),
        }
        reaches.append(Reach(row, remarks))
    return reaches
