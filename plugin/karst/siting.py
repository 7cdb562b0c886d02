"""Planning screens of each building's base: its depth (4.1.4, 5.1.6), and a scarp beside it (5.1.3)."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import permutations
from typing import NamedTuple

import numpy as np
from shapely.geometry import MultiPoint
from shapely.geometry.base import BaseGeometry
from shapely.ops import nearest_points

from ..base.features import Features
from ..base.geometry import contains
from ..base.i18n import listing, mark, tr
from ..base.notes import Note, buildings_listed, outstanding
from ..codes.karst import KarstQuestion
from ..ground.footprints import form_of
from ..results.catalogue.karst import SITING
from ..results.results import Results
from ..standards import karstsite as rules
from ..standards.gb50025.buildings import STOREY_M
from ..surfaces.levels import Levels
from ..survey.lithology import SOIL, is_soft
from ..tables.values import word
from .ground import KarstGround
from .rows import GivenBuilding

# The code gives no figures. A scarp drops so far within this run, and is sought this far out.
_DROP_M, _RUN_M, CREST_M = 2.0, 4.0, 30.0
_LOWEST_STOREY_M = 2.2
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
    """``result`` is pass, fail, unknown, or analysis where the clause calls for one."""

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


def _crests(land: Land, shape: BaseGeometry, reach_m: float, run_m: float, drop_m: float) -> list[Scarp]:
    """Return where the ground begins to drop so far within a run, for each eighth of the compass.

    The nearest comes first. A bank that rises from the building is none.
    """
    points, step_m = _lattice(shape, reach_m)
    level_m, middle = land.planned_m(points), np.array(shape.centroid.coords)[:, :2]
    ground_level_m, found = np.fmax.reduce([*level_m[contains(shape, points)], *land.planned_m(middle)]), []
    for angle in np.arange(8) * np.pi / 4:
        way = np.array([np.cos(angle), np.sin(angle)])
        near_m, far_m = (land.planned_m(points + each * way) for each in (step_m, run_m))
        falls = (level_m - near_m >= drop_m / run_m * step_m / 2) & (level_m - far_m >= drop_m)
        if len(crests := points[falls & (far_m <= ground_level_m - drop_m / 2)]):
            own, crest = (np.array(each.coords[0][:2]) for each in nearest_points(shape, MultiPoint(crests)))
            apart_m = float(np.hypot(*(crest - own)))
            found.append(Scarp(apart_m, (crest - own) / apart_m if apart_m > step_m else way))
    return sorted(found, key=lambda each: each.apart_m)


def _lattice(shape: BaseGeometry, reach_m: float) -> tuple[np.ndarray, float]:
    around = shape.buffer(reach_m)
    step_m = max(np.sqrt(around.envelope.area / _MOST_POINTS), 0.5)
    west, south, east, north = around.bounds
    lines = np.meshgrid(np.arange(west, east, step_m), np.arange(south, north, step_m))
    points = np.stack(lines, -1).reshape(-1, 2)
    return points[contains(around, points)], step_m


def _dip(ground: KarstGround, holes: np.ndarray, crests: list[Scarp]) -> tuple[float, np.ndarray]:
    """Return the rock head's steepest fall toward a crest, and the holes that show it; NaN if none do.

    It is that of the plane through them all, or from one hole to another that lies that way.
    """
    holes = holes[ground.reached[holes] & ~np.isnan(ground.collars_m[holes])]
    xy, rock_m = ground.gridder.xy[holes], ground.collars_m[holes] - ground.cover_m[holes]
    ways, found = np.array([each.toward for each in crests]), []
    if len(holes) >= 3:
        rise, _, _, spreads = np.linalg.lstsq(xy - xy.mean(axis=0), rock_m - rock_m.mean(), rcond=None)
        found += [((ways @ -rise).max(), holes)] * bool(spreads[1] > 0.05 * spreads[0])
    for one, other in permutations(range(len(holes)), 2):
        apart_m = np.hypot(*(xy[other] - xy[one]))
        if apart_m >= _RUN_M and (ways @ (xy[other] - xy[one])).max() >= 0.8 * apart_m:
            found.append(((rock_m[one] - rock_m[other]) / apart_m, holes[[one, other]]))
    return max(found, key=lambda each: round(each[0], 6), default=(np.nan, holes))


def _soft_on_rock(ground: KarstGround, holes: np.ndarray) -> np.ndarray:
    def is_met(hole: int) -> bool:
        layers, cover_m = ground.holes["layers"].iloc[hole], ground.cover_m[hole]
        return any(each.kind == SOIL and each.bottom_m == cover_m and is_soft(each.name) for each in layers)

    return holes[[is_met(hole) and ground.reached[hole] for hole in holes]]


def _of_scarp(shape: BaseGeometry, width_m: float, land: Land) -> Check:
    """5.1.3 item 1. In coarse pixels, a drop that could be a scarp looks like a slope."""
    setback_m, run_m = rules.scarp_setback_m(width_m), max(_RUN_M, 2 * land.pixel_m)
    reach_m = max(setback_m, CREST_M)
    drops = _crests(land, shape, reach_m, run_m, _DROP_M)
    scarps = _crests(land, shape, reach_m, run_m, _DROP_M * run_m / _RUN_M) if run_m > _RUN_M else drops
    needed_m = setback_m if width_m > 0 else reach_m
    found, result = tr("None within {distance:.0f} m", distance=needed_m if drops else reach_m), "pass"
    if scarps:
        found = tr("A scarp {distance:.1f} m away", distance=scarps[0].apart_m)
    if scarps and scarps[0].apart_m < needed_m:
        result = "analysis" if scarps[0].apart_m < setback_m else "unknown"
    elif drops and drops[0].apart_m < needed_m:
        found, result = tr("The ground drops here, but the pixels are too coarse to show a scarp"), "unknown"
    elif not scarps and np.isnan(land.planned_m(_lattice(shape, reach_m)[0])).any():
        found, result = tr("The levels do not cover the ground round it"), "unknown"
    required = (
        tr("No scarp within {distance:.1f} m, or else a check of stability", distance=setback_m)
        if width_m > 0
        else tr("No scarp within 2.5 widths of the footing or 2.5 m, or else a check of stability")
    )
    return Check("5.1.3", required, found, result)


def _of_rock_head(shape: BaseGeometry, ground: KarstGround, holes: np.ndarray, land: Land) -> Iterator[Check]:
    """5.1.3 item 2, on top of any slope."""
    run_m = max(_DROP_M / rules.DIP, 2 * land.pixel_m)
    if not (crests := _crests(land, shape, CREST_M, run_m, _DROP_M)):
        return
    (dip, showing), soft = _dip(ground, holes, crests), _soft_on_rock(ground, holes)
    said = [
        tr("The holes do not show the dip")
        if np.isnan(dip)
        else tr("A dip of {dip:.2f} toward it, in {holes}", dip=max(dip, 0), holes=ground.names(showing)),
        *[tr("soft soil on the rock in {holes}", holes=ground.names(soft))] * bool(len(soft)),
    ]
    required = tr(
        "The rock head dips toward the slope by 0.2 at most, with no soft soil on it, or else a check of "
        "stability"
    )
    is_unsafe = round(dip, 6) > rules.DIP or len(soft)
    yield Check(
        "5.1.3", required, listing(said), "analysis" if is_unsafe else _result(True, not np.isnan(dip))
    )


def _of_embedment(given: GivenBuilding, seismic: bool, on_rock: bool, found: str) -> Iterator[Check]:
    """4.1.4. A height that is too little for the storeys is not believed."""
    base_m, storeys, height_m = float(given["found_m"]), float(given["storeys"]), float(given["height"])
    if by_storeys := np.isnan(height_m) or height_m < _LOWEST_STOREY_M * storeys:
        height_m = STOREY_M * storeys
    if np.isnan(height_m) and word(given["structure"]) not in ("masonry", "light"):
        yield Check("4.1.4", tr("A tall building's base is deep enough"), tr("No height is given"), "unknown")
    elif not (height_m > rules.TALL_M or storeys >= rules.TALL_STOREYS):
        return
    elif on_rock:
        yield Check("4.1.4", tr("On rock, a base deep enough not to slide"), found, "analysis")
    else:
        ratio = rules.embedment_ratio(word(given["footing"]) == "pile", height_m, seismic)
        least_m = np.ceil(round(100 * height_m / ratio, 6)) / 100
        text = tr("A base {height:g}/{ratio} = {depth:g} m deep", height=height_m, ratio=ratio, depth=least_m)
        if by_storeys:
            text = tr("{text}, at 3 m a storey, as no likely height is given", text=text)
        yield Check("4.1.4", text, found, _result(not base_m < least_m, base_m >= 0 and not by_storeys))


def _of_masonry(given: GivenBuilding, found: str) -> Iterator[Check]:
    base_m, storeys, structure = float(given["found_m"]), float(given["storeys"]), word(given["structure"])
    if structure in ("masonry", None) and not (
        storeys > rules.MASONRY_STOREYS or given["height"] > rules.TALL_M
    ):
        applies, deep = bool(structure and storeys > 0), base_m >= rules.MASONRY_BASE_M
        result = "pass" if deep else "fail" if applies and base_m >= 0 else "unknown"
        text = tr("Masonry of up to three storeys: a base 1.35 m deep, or else the clay kept moist")
        yield from [Check("5.1.6", text, found, result)] * (applies or not deep)


def siting_checks(
    given: GivenBuilding,
    ground: KarstGround,
    holes: np.ndarray,
    land: Land,
    on_rock: bool,
) -> Iterator[Check]:
    """``holes`` are those that count for the building. Chapter 5 does not concern one wholly on rock."""
    shape, base_m, is_raft = given["shape"], float(given["found_m"]), word(given["footing"]) == "raft"
    found = tr("The depth of the base is not given") if np.isnan(base_m) else f"{base_m:g} m"
    yield from _of_embedment(given, land.seismic, on_rock, found)
    if not on_rock:
        yield from _of_masonry(given, found)
    if not on_rock and (land.natural or land.design):
        yield _of_scarp(
            shape, np.nan_to_num(given["width_m"], nan=form_of(shape)[1] if is_raft else np.nan), land
        )
        yield from _of_rock_head(shape, ground, holes, land)


_FAILING = {
    ("5.1.3", "analysis"): mark(
        "These stand above a scarp or a slope, and need a check of their stability (5.1.3): {names}."
    ),
    ("4.1.4", "analysis"): mark(
        "These tall buildings on rock need a check against sliding (4.1.4): {names}."
    ),
    ("4.1.4", "fail"): mark("These tall buildings are not founded deep enough (4.1.4): {names}."),
    ("5.1.6", "fail"): mark("This low masonry is founded where red clay dries and shrinks (5.1.6): {names}."),
}


def siting_step(checks: Features, land: Land) -> Results:
    """Return the table of checks, with those that fail as findings, and those not made as one question."""
    results, table = Results("", {SITING.name: checks}), checks.table
    for (clause, result), text in _FAILING.items():
        if len(names := table["name"][(table["clause"] == clause) & (table["result"] == result)].unique()):
            results.findings.append(tr(text, names=buildings_listed(list(names))))
    if len(unmade := table[table["result"] == "unknown"]):
        text = tr(
            "For lack of an input, these screens are not made: {clauses}.",
            clauses=listing(unmade["clause"].unique()),
        )
        results.notes.append(
            outstanding(KarstQuestion.SITING_NOT_CHECKED, text, "karst").of_buildings(unmade["name"].unique())
        )
    text = tr(
        "The checks of 4.1.4, 5.1.3 and 5.1.6 are screens for planning, and take the soil as red clay. A "
        "scarp drops 2 m within 4 m, and a slope within 10 m."
    )
    results.notes.append(Note("assumed", text, "siting"))
    if not (land.natural or land.design):
        results.notes.append(Note("assumed", tr("With no terrain, scarps are not checked (5.1.3)."), "karst"))
    return results
