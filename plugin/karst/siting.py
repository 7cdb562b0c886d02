"""Planning screens of each building's base: its depth (4.1.4, 5.1.6), and a scarp beside it (5.1.3)."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np
from shapely.geometry import MultiPoint
from shapely.geometry.base import BaseGeometry
from shapely.ops import nearest_points

from ..base.features import Features
from ..base.geometry import contains
from ..base.i18n import listing, mark, tr
from ..base.notes import Note, buildings_listed, owed
from ..ground.footprints import form_of
from ..results.catalogue.karst import SITING
from ..results.results import Results
from ..standards import karstsite as rules
from ..survey.lithology import SOIL, is_soft
from ..tables.values import word
from .ground import KarstGround

Levels = Callable[[np.ndarray], np.ndarray]
# The code gives no figures. A scarp falls by 1 in 2 over this run, or two pixels, and is sought this far out.
_RUN_M, _FALL, CREST_M = 4.0, 0.5, 30.0
_STOREY_M = 3.0
_MOST_POINTS = 40_000


class Land(NamedTuple):
    """What the user gives of the land. ``natural`` and ``design`` are NaN where they have no level."""

    natural: Levels | None = None
    design: Levels | None = None
    pixel_m: float = 1.0
    seismic: bool = True
    fill_kind: str = "red_clay"

    def planned_m(self, points: np.ndarray) -> np.ndarray:
        """Return the design ground, or the terrain where that has no level."""
        natural, design = (each(points) if each else np.full(len(points), np.nan) for each in self[:2])
        return np.where(np.isnan(design), natural, design)


NO_LAND = Land()


class Check(NamedTuple):
    """``result`` is pass, fail or unknown."""

    clause: str
    required: str
    found: str
    result: str


class Scarp(NamedTuple):
    """``toward`` is the unit vector from the building to the crest."""

    apart_m: float
    toward: np.ndarray


def _result(holds: bool, is_known: bool) -> str:
    return "fail" if not holds else "pass" if is_known else "unknown"


def _scarps(land: Land, shape: BaseGeometry, reach_m: float) -> list[Scarp] | None:
    """Return the nearest crest in each eighth of the compass, the nearest first; None with no levels.

    A bank that rises from the building is none.
    """
    run_m = max(_RUN_M, 2 * land.pixel_m)
    around = shape.buffer(reach_m + run_m)
    step_m = max(np.sqrt(around.envelope.area / _MOST_POINTS), 0.5)
    west, south, east, north = around.bounds
    points = np.stack(np.meshgrid(np.arange(west, east, step_m), np.arange(south, north, step_m)), -1)
    points = points.reshape(-1, 2)[contains(shape.buffer(reach_m), points.reshape(-1, 2))]
    level_m = land.planned_m(points)
    floor_m = np.fmax.reduce(
        [*level_m[contains(shape, points)], *land.planned_m(np.array(shape.centroid.coords)[:, :2])]
    )
    found = []
    for angle in np.arange(8) * np.pi / 4:
        way = np.array([np.cos(angle), np.sin(angle)])
        near_m, far_m = (land.planned_m(points + each * way) for each in (step_m, run_m))
        falls = (level_m - near_m >= _FALL * step_m / 2) & (level_m - far_m >= _FALL * run_m)
        crests = points[falls & (far_m <= floor_m - _FALL * run_m / 2)]
        if len(crests):
            own, crest = (np.array(each.coords[0][:2]) for each in nearest_points(shape, MultiPoint(crests)))
            apart_m = float(np.hypot(*(crest - own)))
            found.append(Scarp(apart_m, (crest - own) / apart_m if apart_m > step_m else way))
    return sorted(found, key=lambda each: each.apart_m) if found or not np.isnan(level_m).any() else None


def _dip(ground: KarstGround, holes: np.ndarray, scarps: list[Scarp]) -> float:
    """Return the steepest fall toward a scarp of the plane through some holes' rock heads; NaN with none."""
    holes = holes[ground.reached[holes] & ~np.isnan(ground.collars_m[holes])]
    if len(holes) < 3:
        return np.nan
    xy, rock_m = ground.gridder.xy[holes], ground.collars_m[holes] - ground.cover_m[holes]
    rise, _, _, spreads = np.linalg.lstsq(xy - xy.mean(axis=0), rock_m - rock_m.mean(), rcond=None)
    return max(-rise @ each.toward for each in scarps) if spreads[1] > 0.05 * spreads[0] else np.nan


def _soft_on_rock(ground: KarstGround, holes: np.ndarray) -> np.ndarray:
    def is_met(hole: int) -> bool:
        layers, cover_m = ground.holes["layers"].iloc[hole], ground.cover_m[hole]
        return any(each.kind == SOIL and each.bottom_m == cover_m and is_soft(each.name) for each in layers)

    return holes[[is_met(hole) and ground.reached[hole] for hole in holes]]


def _on_a_crest(
    given: Mapping[str, Any], shape: BaseGeometry, ground: KarstGround, holes: np.ndarray, land: Land
) -> Iterator[Check]:
    is_raft = word(given["footing"]) == "raft"
    width_m = np.nan_to_num(given["width_m"], nan=form_of(shape)[1] if is_raft else np.nan)
    setback_m = rules.scarp_setback_m(width_m)
    required = (
        tr("No scarp within {distance:.1f} m, or else a check of stability", distance=setback_m)
        if width_m > 0
        else tr("No scarp within 2.5 widths of the footing or 2.5 m, or else a check of stability")
    )
    scarps = _scarps(land, shape, reach_m := max(setback_m, CREST_M))
    if not scarps:
        found = tr("None within {distance:.0f} m", distance=reach_m)
        unseen = tr("The levels do not cover the ground round it")
        yield Check("5.1.3", required, unseen if scarps is None else found, _result(True, scarps is not None))
        return
    apart_m = scarps[0].apart_m
    found = tr("A scarp {distance:.1f} m away", distance=apart_m)
    yield Check("5.1.3", required, found, _result(apart_m >= setback_m, width_m > 0))
    dip, soft = _dip(ground, holes, scarps), _soft_on_rock(ground, holes)
    said = [
        tr("The holes do not show the dip")
        if np.isnan(dip)
        else tr("A dip of {dip:.2f} toward it, in {holes}", dip=max(dip, 0), holes=ground.names(holes)),
        *[tr("soft soil on the rock in {holes}", holes=ground.names(soft))] * bool(len(soft)),
    ]
    yield Check(
        "5.1.3",
        tr(
            "The rock head dips toward the scarp by 0.2 at most, with no soft soil on it, or else a "
            "check of stability"
        ),
        listing(said),
        _result(not round(dip, 6) > rules.DIP and not len(soft), not np.isnan(dip)),
    )


def _of_depth(given: Mapping[str, Any], seismic: bool) -> Iterator[Check]:
    base_m, storeys, structure = float(given["found_m"]), float(given["storeys"]), word(given["structure"])
    found = tr("The depth of the base is not given") if np.isnan(base_m) else f"{base_m:g} m"
    height_m = float(np.nan_to_num(given["height"], nan=_STOREY_M * storeys))
    if height_m > rules.TALL_M or storeys >= rules.TALL_STOREYS:
        ratio = rules.embedment_ratio(word(given["footing"]) == "pile", height_m, seismic)
        least_m = np.ceil(round(100 * height_m / ratio, 6)) / 100
        text = tr("A base {height:g}/{ratio} = {depth:g} m deep", height=height_m, ratio=ratio, depth=least_m)
        if by_storeys := np.isnan(given["height"]):
            text = tr("{text}, at 3 m a storey, as no height is given", text=text)
        yield Check("4.1.4", text, found, _result(not base_m < least_m, base_m >= 0 and not by_storeys))
    elif structure in ("masonry", None) and not storeys > rules.MASONRY_STOREYS:
        applies, deep = bool(structure and storeys > 0), base_m >= rules.MASONRY_BASE_M
        result = "pass" if deep else "fail" if applies and base_m >= 0 else "unknown"
        text = tr("Masonry of up to three storeys: a base 1.35 m deep, or else the clay kept moist")
        yield from [Check("5.1.6", text, found, result)] * (applies or not deep)


def siting_checks(
    given: Mapping[str, Any], shape: BaseGeometry, ground: KarstGround, holes: np.ndarray, land: Land
) -> list[Check]:
    """Check a building that stands on soil, wholly or in part. ``holes`` are those that speak for it."""
    has_levels = land.natural or land.design
    return [
        *_of_depth(given, land.seismic),
        *(_on_a_crest(given, shape, ground, holes, land) if has_levels else ()),
    ]


_FAILING = {
    "5.1.3": mark("These stand above a scarp, and need a check of their stability (5.1.3): {names}."),
    "4.1.4": mark("These tall buildings are not founded deep enough (4.1.4): {names}."),
    "5.1.6": mark("This low masonry is founded where red clay dries and shrinks (5.1.6): {names}."),
}


def siting_step(checks: Features, land: Land) -> Results:
    """Return the table of checks, with those that fail as findings, and those not made as one question."""
    results, table = Results("", {SITING.name: checks}), checks.table
    for clause, text in _FAILING.items():
        if len(names := table["name"][(table["clause"] == clause) & (table["result"] == "fail")].unique()):
            results.findings.append(tr(text, names=buildings_listed(list(names))))
    if len(unmade := table[table["result"] == "unknown"]):
        text = tr(
            "For lack of an input, these screens are not made: {clauses}.",
            clauses=listing(unmade["clause"].unique()),
        )
        results.notes.append(owed("siting_not_checked", text, "karst").of_buildings(unmade["name"].unique()))
    text = tr(
        "The checks of 4.1.4, 5.1.3 and 5.1.6 are screens for planning, of bases on soil, which is taken as "
        "red clay. A scarp falls by 1 in 2, and by 2 m or more."
    )
    results.notes.append(Note("assumed", text, "siting"))
    if not (land.natural or land.design):
        results.notes.append(Note("assumed", tr("With no terrain, scarps are not checked (5.1.3)."), "karst"))
    return results
