"""Is the survey enough? GB 50025-2018 4.1.9, 4.2.3 and 4.2.5, clause by clause."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple, TypedDict

import numpy as np
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..base.features import Features, shaped_rows
from ..base.geometry import Index, only_area
from ..base.i18n import listing, tr
from ..base.notes import Note, outstanding
from ..base.questions import Question
from ..ground.judgements import OWN_M
from ..ground.pits import Pits
from ..ground.site import Site
from ..results.catalogue.survey import RECENT_LOESS, SURVEY_CHECKS, SURVEY_GAPS
from ..results.results import Results
from ..standards.gb50025 import investigation as rules
from ..standards.gb50025.buildings import Foundation
from ..standards.gb50025.collapse import DEFAULT_COMPRESSION_M
from ..standards.gb50025.grading import NON_SELF_WEIGHT
from ..standards.gb50025.treatment import CLASS_NAMES
from ..surfaces.grid import hull
from ..surfaces.points import nearest
from .audit import Audit
from .check import Plan
from .classes import with_classes
from .rows import Classed

PRELIMINARY, DETAILED = range(2)


@dataclass(frozen=True)
class Scope:
    """What the survey is judged by. With no ``building_class``: the plan's strictest, or C."""

    stage: int = PRELIMINARY
    landform: int = 0
    complexity: int = 1
    building_class: str | None = None


class _Building(Classed):
    """What the checks need of a row of :func:`classes.with_classes`."""

    shape: BaseGeometry
    name: str
    found_m: float
    foundation: Foundation | None


class RecentRow(TypedDict):
    """A hole in which recently deposited loess could be looked for, with the depth of any."""

    shape: Point
    hole_id: str
    recent: bool
    recent_m: float


class _Holes(NamedTuple):
    """How far each hole goes."""

    depth_m: np.ndarray  # as given, or else to its last sample; NaN if it has neither
    end_known: np.ndarray  # the data show whether it reached the lower limit
    through: np.ndarray  # and it did
    past_self_weight: np.ndarray  # its tests go on below the self-weight loess
    sampled: np.ndarray  # it has samples, or the sums that were made of them

    @classmethod
    def of(cls, site: Site) -> _Holes:
        holes, given_m = site.evaluated(site.base_m), site.survey.number("depth_m")
        sampled_m = np.where(holes.sampled, site.natural.greatest(site.natural.bottom_m), np.nan)
        end_known = holes.sampled | holes.short | site.survey.holes["reached"].notna().to_numpy()
        end_known &= ~site.profiles.endings.unconfirmed
        return cls(
            np.where(np.isnan(given_m), sampled_m, given_m),
            end_known,
            end_known & ~holes.short,
            holes.range.low.measures.sw_low_m < holes.tested_m,
            holes.sampled | holes.summed,
        )


def check_survey(
    site: Site, scope: Scope, boundary: BaseGeometry | None = None, plan: Plan | None = None
) -> Results:
    """Return a pass, a fail or "unknown" for each clause, and the gaps."""
    audit, holes, buildings = Audit(site), _Holes.of(site), _buildings(site, scope, plan)
    strictest = scope.building_class or min((building["class"] for building in buildings), default="C")
    area = boundary if boundary is not None else only_area(hull(site.survey.xy))
    if scope.stage == PRELIMINARY:
        _check_preliminary(audit, scope, holes, area, strictest)
    else:
        _check_detailed(audit, scope, holes, area, strictest, buildings)
    _check_sampling(audit, scope, holes.sampled)
    _check_pits(audit, holes)

    recent = _recent_loess(site)
    layers = {
        "survey_checks": SURVEY_CHECKS.of(audit.checks),
        "survey_gaps": SURVEY_GAPS.of(audit.gaps),
        "recent_loess": RECENT_LOESS.of(recent),
    }
    notes = [*_notes(audit, scope, strictest), _recent_loess_note(site, bool(recent))]
    finding = tr(
        "Of {count} [check|checks] of the survey, {failed} [failed:fails|fail] and {unknown} cannot be "
        "decided.",
        count=len(audit.checks),
        failed=len(audit.clauses("fail")),
        unknown=len(audit.clauses("unknown")),
    )
    return Results(tr("Survey check"), layers, notes=notes, findings=[finding])


def _buildings(site: Site, scope: Scope, plan: Plan | None) -> list[_Building]:
    if not (plan and len(plan.buildings)):
        return []
    table = with_classes(plan.buildings, site.base_m, plan.default_class or scope.building_class)
    return shaped_rows(_Building, Features(table, "Polygon", plan.buildings.shapes))


def _check_preliminary(audit: Audit, scope: Scope, holes: _Holes, area: BaseGeometry, strictest: str) -> None:
    """4.2.3: the spacing of the holes, the depth of each, and a control hole."""
    audit.spacing(
        tr("table 4.2.3-1"), area, rules.PRELIMINARY_SPACING_M[scope.landform][strictest], strictest
    )
    least_m, control_m = rules.ORDINARY_DEPTH_M[strictest], rules.CONTROL_DEPTH_M[strictest]
    audit.each_hole(
        tr("table 4.2.3-2"),
        tr("Every hole at least {depth:g} m deep", depth=least_m),
        holes.depth_m < least_m,
        np.isnan(holes.depth_m),
    )
    if strictest in "AB":
        controls = holes.through & (holes.depth_m >= control_m)
        required = tr("A control hole through the collapsible layer and {depth:g} m deep", depth=control_m)
    else:
        sampled = audit.site.evaluated(audit.site.base_m).sampled
        controls = holes.through | (sampled & holes.past_self_weight) | (holes.depth_m >= control_m)
        required = tr("A control hole through the self-weight layers, or {depth:g} m deep", depth=control_m)
    audit.record(
        tr("table 4.2.3-2"),
        required,
        tr("{count} [hole|holes]", count=controls.sum()),
        bool(controls.any()) if holes.end_known.any() or controls.any() else None,
    )


def _check_detailed(
    audit: Audit, scope: Scope, holes: _Holes, area: BaseGeometry, strictest: str, buildings: list[_Building]
) -> None:
    """4.2.5: the spacing, number and depth of the holes, at the buildings or else over the whole area."""
    site = audit.site
    if buildings:
        own_holes = _own_holes(site, buildings)
        _check_spacing_at(audit, scope, buildings, own_holes)
        _check_number_at(audit, buildings, own_holes)
        needed_m, must_pass = _asked_of_holes(site, buildings, own_holes)
    else:
        audit.spacing(
            tr("table 4.2.5"), area, rules.DETAILED_SPACING_M[scope.complexity][strictest], strictest
        )
        audit.record(
            tr("4.2.5 item 3"), tr("Enough holes at each building"), tr("No buildings were given"), None
        )
        needed_m = np.full(len(holes.depth_m), site.base_m + DEFAULT_COMPRESSION_M)
        must_pass = np.full(len(holes.depth_m), strictest in "AB")
    _check_depths(audit, holes, strictest, needed_m, must_pass)


def _own_holes(site: Site, buildings: list[_Building]) -> list[list[int]]:
    """Return the holes within 5 m of each building."""
    points = [Point(*place) for place in site.survey.xy]
    index, shapes = Index(points), (building["shape"] for building in buildings)
    return [
        [at for at in index.near(shape, OWN_M) if shape.distance(points[at]) <= OWN_M] for shape in shapes
    ]


def _check_spacing_at(
    audit: Audit, scope: Scope, buildings: list[_Building], own_holes: list[list[int]]
) -> None:
    """Table 4.2.5, under the buildings of each class."""
    for name in sorted({building["class"] for building in buildings}):
        alike = [at for at, building in enumerate(buildings) if building["class"] == name]
        audit.spacing(
            tr("table 4.2.5"),
            unary_union([buildings[at]["shape"] for at in alike]),
            rules.DETAILED_SPACING_M[scope.complexity][name],
            name,
            [np.array(own_holes[at], int) for at in alike],
        )


def _check_number_at(audit: Audit, buildings: list[_Building], own_holes: list[list[int]]) -> None:
    """4.2.5 item 3."""
    clause, short = tr("4.2.5 item 3"), []
    for building, own in zip(buildings, own_holes):
        least = rules.HOLES_PER_BUILDING[building["class"]]
        if len(own) < least:
            short.append(f"{building['name']} ({len(own)}/{least})")
            audit.gap(
                clause,
                building["name"],
                building["shape"],
                tr("{count} more [hole|holes]", count=least - len(own)),
            )
    found = tr("Not met by {names}", names=listing(short)) if short else tr("Met")
    audit.record(clause, tr("Enough holes at each building"), found, not short)


def _asked_of_holes(
    site: Site, buildings: list[_Building], own_holes: list[list[int]]
) -> tuple[np.ndarray, np.ndarray]:
    """Return the depth that each hole must exceed, and mark those that must pass the collapsible layer.

    A building with no hole of its own asks this of the nearest.
    """
    xy = site.survey.xy
    asked_m, must_pass = np.zeros(len(xy)), np.zeros(len(xy), bool)
    for building, own in zip(buildings, own_holes):
        own = own or nearest(xy, np.array(building["shape"].centroid.coords), 1)[1][0].tolist()
        foundation = building["foundation"]
        compression_m = foundation.compression_m() if foundation else DEFAULT_COMPRESSION_M
        asked_m[own] = np.maximum(asked_m[own], building["found_m"] + compression_m)
        must_pass[own] |= building["class"] in "AB"
    return np.where(asked_m > 0, asked_m, site.base_m + DEFAULT_COMPRESSION_M), must_pass


def _check_depths(
    audit: Audit, holes: _Holes, strictest: str, needed_m: np.ndarray, must_pass: np.ndarray
) -> None:
    """4.2.5 item 4."""
    site, clause = audit.site, tr("4.2.5 item 4")
    evaluated = site.evaluated(site.base_m)
    audit.each_hole(
        clause,
        tr("Every hole deeper than the compression depth"),
        holes.depth_m <= needed_m,
        np.isnan(holes.depth_m),
    )
    to_control_depth = holes.depth_m >= rules.CONTROL_DEPTH_M[strictest]  # 4.4.3 and 4.4.4 sum so far
    shows_type = (evaluated.ground.site_type <= NON_SELF_WEIGHT) & holes.past_self_weight
    shows_grade = shows_type & (evaluated.tested_m >= site.base_m + DEFAULT_COMPRESSION_M)
    audit.each_hole(
        clause,
        tr("Every hole deep enough to settle the grade"),
        evaluated.short & ~to_control_depth & ~shows_grade,
        ~holes.end_known & evaluated.graded,
    )
    if must_pass.any():
        audit.each_hole(
            clause,
            tr("Holes for classes A and B through the collapsible layer"),
            must_pass & holes.end_known & ~holes.through,
            must_pass & ~holes.end_known,
        )


def _check_sampling(audit: Audit, scope: Scope, sampled: np.ndarray) -> None:
    """4.2.3 item 2 and 4.2.5 item 5: the share of the holes that are sampled."""
    count, share = int(sampled.sum()), sampled.mean()
    found = tr("{count} of {total}", count=count, total=len(sampled))
    if scope.stage == PRELIMINARY:
        audit.record(
            tr("4.2.3 item 2"),
            tr("Half of the holes sampled or tested in situ"),
            found,
            bool(share >= rules.SAMPLED_SHARE[PRELIMINARY]),
        )
    else:  # in-situ tests, which the data do not show, may make up the rest
        passed = True if share >= rules.SAMPLED_SHARE[DETAILED] - 1e-9 else None if share >= 1 / 2 else False
        audit.record(
            tr("4.2.5 item 5"),
            tr("Two thirds of the holes sampled or tested in situ, and half sampled"),
            found,
            passed,
        )


def _check_pits(audit: Audit, holes: _Holes) -> None:
    """4.1.9: the number of trial pits, their depth, and the spacing of their samples."""
    found_pits = Pits.of(audit.site.survey, holes.sampled)
    pits = found_pits.marked
    audit.record(
        tr("4.1.9 item 1"),
        tr("Trial pits: a third of the sampled holes, and at least 3"),
        tr("{count} of {total}", count=pits.sum(), total=int(holes.sampled.sum())),
        found_pits.enough,
    )
    if pits.any():
        audit.each_hole(
            tr("4.1.9 item 2"),
            tr("Trial pits through the collapsible layer"),
            pits & holes.end_known & ~holes.through,
            pits & ~holes.end_known,
        )
        audit.each_hole(
            tr("4.1.9 item 3"),
            tr("Trial pits sampled every metre"),
            pits & found_pits.too_sparse,
            pits & np.isnan(found_pits.step_m),
        )


def _notes(audit: Audit, scope: Scope, strictest: str) -> Iterator[Note]:
    setting = (
        rules.LANDFORMS[scope.landform]
        if scope.stage == PRELIMINARY
        else rules.COMPLEXITIES[scope.complexity]
    )
    basis = listing(map(tr, (rules.STAGES[scope.stage], setting, CLASS_NAMES[strictest])))
    yield Note("assumed", tr("The survey is judged as: {basis}.", basis=basis), "confidence")
    if failed := audit.clauses("fail"):
        text = tr(
            "The survey falls short of {clauses} ({basis}). The survey checks say in what.",
            clauses=listing(dict.fromkeys(failed)),
            basis=basis,
        )
        yield outstanding(Question.SURVEY_FALLS_SHORT, text)
    if unknown := audit.clauses("unknown"):
        text = tr(
            "The data cannot show whether the survey meets {clauses}.",
            clauses=listing(dict.fromkeys(unknown)),
        )
        yield outstanding(Question.SURVEY_UNDECIDED, text, "confidence")


def _recent_loess(site: Site) -> list[RecentRow]:
    survey, recent_m = site.survey, site.recent_m
    return [
        RecentRow(
            shape=Point(*survey.xy[at]),
            hole_id=survey.ids[at],
            recent=recent_m[at] > 0,
            recent_m=recent_m[at],
        )
        for at in np.flatnonzero(~np.isnan(recent_m))
    ]


def _recent_loess_note(site: Site, identified: bool) -> Note:
    if identified:
        text = tr("Recently deposited loess (D.0.2) takes the lab's a as that for 50 to 150 kPa.")
        return Note("assumed", text, "confidence")
    tests = site.soil_tests
    needed = {"e": tests.e, "a": tests.a, "γ": tests.gamma, "w": tests.w}
    missing = [name for name, values in needed.items() if np.isnan(values).all()] or list(needed)
    text = tr(
        "With no {names}, recently deposited loess is not identified (Appendix D).",
        names=listing(missing),
    )
    return outstanding(Question.RECENT_LOESS, text, "confidence")
