"""Is the survey enough? GB 50025-2018 4.1.9, 4.2.3 and 4.2.5, clause by clause."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from shapely.geometry import LineString, Point
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..base.amounts import extent
from ..base.geometry import Index, contains, only_area, parts
from ..base.i18n import listing, tr
from ..base.notes import Note, owed
from ..ground.judgements import OWN_M
from ..ground.pits import Pits
from ..ground.site import Site
from ..results.catalogue.survey import RECENT_LOESS, SURVEY_CHECKS, SURVEY_GAPS
from ..results.results import Results
from ..standards.gb50025 import investigation as rules
from ..standards.gb50025.collapse import DEFAULT_COMPRESSION_M
from ..standards.gb50025.grading import NON_SELF_WEIGHT
from ..standards.gb50025.treatment import CLASS_NAMES
from ..surfaces.grid import hull
from ..surfaces.points import links, nearest
from .check import Plan
from .classes import settle

PRELIMINARY, DETAILED = range(2)


@dataclass(frozen=True)
class Scope:
    """What the survey is judged by. With no ``building_class``: the plan's strictest, or C."""

    stage: int = PRELIMINARY
    landform: int = 0
    complexity: int = 1
    building_class: str | None = None


@dataclass
class _Audit:
    site: Site
    checks: list[dict[str, Any]] = field(default_factory=list)
    gaps: list[dict[str, Any]] = field(default_factory=list)

    def record(self, clause: str, required: str, found: str, passed: bool | None) -> None:
        result = "unknown" if passed is None else "pass" if passed else "fail"
        self.checks.append({"clause": clause, "required": required, "found": found, "result": result})

    def gap(self, clause: str, name: str, shape: BaseGeometry, text: str) -> None:
        self.gaps.append(
            {"shape": shape, "clause": clause, "name": name, "required": text, "area_m2": shape.area}
        )

    def each_hole(self, clause: str, required: str, failing: np.ndarray, unknown: np.ndarray) -> None:
        """Record a demand on every hole, and ring those that fail."""
        survey = self.site.survey
        if failing.any():
            found = tr("Not met by {names}", names=listing(survey.ids[failing]))
        else:
            found = (
                tr("Not known for {names}", names=listing(survey.ids[unknown]))
                if unknown.any()
                else tr("Met")
            )
        self.record(clause, required, found, False if failing.any() else None if unknown.any() else True)
        for name, place in zip(survey.ids[failing], survey.xy[failing]):
            self.gap(clause, name, Point(*place).buffer(OWN_M, 4), required)

    def spacing(
        self,
        clause: str,
        area: BaseGeometry,
        widest_m: float,
        building_class: str,
        groups: Sequence[np.ndarray] = (),
    ) -> None:
        """Find the ground that is too far from a hole, and the neighbours that are too far apart.

        A square grid at the widest spacing leaves no place farther than 0.71 spacings from a hole.
        ``groups`` are each building's own holes; without them, those in the area are one group.
        """
        required = tr(
            "{name}: holes at most {spacing:g} m apart",
            name=tr(CLASS_NAMES[building_class]),
            spacing=widest_m,
        )
        xy = self.site.survey.xy
        covered = unary_union([Point(*place).buffer(widest_m * 0.712, 8) for place in xy])
        gaps = [gap for gap in parts(area.difference(covered), "Polygon") if gap.area > 1]
        within = contains(area.buffer(widest_m / 2), xy) if area.area else np.ones(len(xy), bool)
        apart = [
            link.buffer(OWN_M, 4)
            for group in groups or [np.flatnonzero(within)]
            for link in map(LineString, links(xy[group]))
            if link.length > widest_m * 1.005 and (groups or not area.area or link.intersects(area))
        ]
        index = Index(gaps)
        gaps += [link for link in apart if not any(link.intersects(gaps[at]) for at in index.near(link))]
        found = (
            tr("{count} gaps, {area} in all", count=len(gaps), area=extent(sum(gap.area for gap in gaps)))
            if gaps
            else tr("Met")
        )
        self.record(clause, required, found, not gaps)
        for gap in gaps:
            self.gap(clause, "", gap, required)


def check_survey(
    site: Site, scope: Scope, boundary: BaseGeometry | None = None, plan: Plan | None = None
) -> Results:
    """Return a pass, a fail or "unknown" for each clause, and the gaps."""
    survey, holes = site.survey, site.evaluated(site.base_m)
    buildings = (
        settle(plan.buildings, site.base_m, plan.default_class or scope.building_class)
        if plan and len(plan.buildings)
        else None
    )
    strictest = scope.building_class or (min(buildings["class"]) if buildings is not None else "C")
    audit = _Audit(site)
    sampled_to = np.where(holes.sampled, site.natural.greatest(site.natural.bottom_m), np.nan)
    depth = np.where(np.isnan(survey.number("depth_m")), sampled_to, survey.number("depth_m"))
    told = holes.sampled | holes.short | survey.holes["reached"].notna().to_numpy()
    told &= ~site.profiles.endings.unconfirmed
    tested = holes.range.low.measures
    through = told & ~holes.short
    area = boundary if boundary is not None else only_area(hull(survey.xy))

    if scope.stage == PRELIMINARY:
        audit.spacing(
            tr("table 4.2.3-1"), area, rules.PRELIMINARY_SPACING_M[scope.landform][strictest], strictest
        )
        least, control = rules.ORDINARY_DEPTH_M[strictest], rules.CONTROL_DEPTH_M[strictest]
        audit.each_hole(
            tr("table 4.2.3-2"),
            tr("Every hole at least {depth:g} m deep", depth=least),
            depth < least,
            np.isnan(depth),
        )
        if strictest in "AB":
            controls, required = (
                through & (depth >= control),
                tr("A control hole through the collapsible layer and {depth:g} m deep", depth=control),
            )
        else:
            past = through | (holes.sampled & (tested.sw_low_m < holes.tested_m))
            controls, required = (
                past | (depth >= control),
                tr("A control hole through the self-weight layers, or {depth:g} m deep", depth=control),
            )
        audit.record(
            tr("table 4.2.3-2"),
            required,
            tr("{count} holes", count=controls.sum()),
            bool(controls.any()) if told.any() or controls.any() else None,
        )
    else:
        needed, must_pass = (
            np.full(len(depth), site.base_m + DEFAULT_COMPRESSION_M),
            np.full(len(depth), buildings is None and strictest in "AB"),
        )
        if buildings is None or plan is None:
            audit.spacing(
                tr("table 4.2.5"), area, rules.DETAILED_SPACING_M[scope.complexity][strictest], strictest
            )
            audit.record(
                tr("4.2.5 item 3"), tr("Enough holes at each building"), tr("No buildings were given"), None
            )
        else:
            _check_buildings(
                audit, scope, buildings.to_dict("records"), list(plan.buildings.shapes), needed, must_pass
            )
        audit.each_hole(
            tr("4.2.5 item 4"),
            tr("Every hole deeper than the compression depth"),
            depth <= needed,
            np.isnan(depth),
        )
        deep_enough = depth >= rules.CONTROL_DEPTH_M[strictest]  # 4.4.3 and 4.4.4 sum to the control depth
        past_type = (holes.ground.site_type <= NON_SELF_WEIGHT) & (tested.sw_low_m < holes.tested_m)
        audit.each_hole(
            tr("4.2.5 item 4"),
            tr("Every hole deep enough to settle the grade"),
            holes.short
            & ~deep_enough
            & ~(past_type & (holes.tested_m >= site.base_m + DEFAULT_COMPRESSION_M)),
            ~told & holes.graded,
        )
        if must_pass.any():
            audit.each_hole(
                tr("4.2.5 item 4"),
                tr("Holes for classes A and B through the collapsible layer"),
                must_pass & told & ~through,
                must_pass & ~told,
            )
    _check_sampling(audit, scope, holes.sampled | holes.summed, told, through)

    recent = site.recent_m
    rows = [
        {
            "shape": Point(*survey.xy[at]),
            "hole_id": survey.ids[at],
            "recent": recent[at] > 0,
            "recent_m": recent[at],
        }
        for at in np.flatnonzero(~np.isnan(recent))
    ]
    layers = {
        "survey_checks": SURVEY_CHECKS.of(audit.checks),
        "survey_gaps": SURVEY_GAPS.of(audit.gaps),
        "recent_loess": RECENT_LOESS.of(rows),
    }
    setting = (
        rules.LANDFORMS[scope.landform]
        if scope.stage == PRELIMINARY
        else rules.COMPLEXITIES[scope.complexity]
    )
    basis = listing(map(tr, (rules.STAGES[scope.stage], setting, CLASS_NAMES[strictest])))
    failed, unknown = (
        [check["clause"] for check in audit.checks if check["result"] == result]
        for result in ("fail", "unknown")
    )
    notes = [Note("assumed", tr("The survey is judged as: {basis}.", basis=basis), "confidence")]
    if failed:
        text = tr(
            "The survey falls short of {clauses} ({basis}). The survey checks say in what.",
            clauses=listing(dict.fromkeys(failed)),
            basis=basis,
        )
        notes.append(owed("survey_falls_short", text))
    if unknown:
        text = tr(
            "The data cannot show whether the survey meets {clauses}.",
            clauses=listing(dict.fromkeys(unknown)),
        )
        notes.append(owed("survey_undecided", text, "confidence"))
    notes.append(_recent_loess_note(site, bool(rows)))
    findings = [
        tr(
            "Of {count} checks of the survey, {failed} fail and {unknown} cannot be decided.",
            count=len(audit.checks),
            failed=len(failed),
            unknown=len(unknown),
        )
    ]
    return Results(tr("Survey check"), layers, notes=notes, findings=findings)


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
    return owed("recent_loess", text, "confidence")


def _check_buildings(
    audit: _Audit,
    scope: Scope,
    buildings: list[dict[str, Any]],
    shapes: list[BaseGeometry],
    needed_m: np.ndarray,
    must_pass: np.ndarray,
) -> None:
    """Check spacing and number at the buildings, and mark what each asks of its holes."""
    xy = audit.site.survey.xy
    points = [Point(*place) for place in xy]
    index, short, asked = Index(points), [], np.zeros(len(xy))
    owned = [
        [at for at in index.near(shape, OWN_M) if shape.distance(points[at]) <= OWN_M] for shape in shapes
    ]
    for name in sorted({building["class"] for building in buildings}):
        alike = [at for at, building in enumerate(buildings) if building["class"] == name]
        audit.spacing(
            tr("table 4.2.5"),
            unary_union([shapes[at] for at in alike]),
            rules.DETAILED_SPACING_M[scope.complexity][name],
            name,
            [np.array(owned[at], int) for at in alike],
        )
    for building, shape, own in zip(buildings, shapes, owned):
        least = rules.HOLES_PER_BUILDING[building["class"]]
        if len(own) < least:
            short.append(f"{building['name']} ({len(own)}/{least})")
            audit.gap(
                tr("4.2.5 item 3"), building["name"], shape, tr("{count} more holes", count=least - len(own))
            )
        own = own or nearest(xy, np.array(shape.centroid.coords), 1)[1][0].tolist()
        compression = (
            building["foundation"].compression_m() if building["foundation"] else DEFAULT_COMPRESSION_M
        )
        asked[own] = np.maximum(asked[own], building["found_m"] + compression)
        must_pass[own] |= building["class"] in "AB"
    needed_m[asked > 0] = asked[asked > 0]
    found = tr("Not met by {names}", names=listing(short)) if short else tr("Met")
    audit.record(tr("4.2.5 item 3"), tr("Enough holes at each building"), found, not short)


def _check_sampling(
    audit: _Audit, scope: Scope, sampled: np.ndarray, told: np.ndarray, through: np.ndarray
) -> None:
    survey = audit.site.survey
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
    found_pits = Pits.of(survey, sampled)
    pits = found_pits.marked
    audit.record(
        tr("4.1.9 item 1"),
        tr("Trial pits: a third of the sampled holes, and at least 3"),
        tr("{count} of {total}", count=pits.sum(), total=count),
        found_pits.enough,
    )
    if pits.any():
        audit.each_hole(
            tr("4.1.9 item 2"),
            tr("Trial pits through the collapsible layer"),
            pits & told & ~through,
            pits & ~told,
        )
        audit.each_hole(
            tr("4.1.9 item 3"),
            tr("Trial pits sampled every metre"),
            pits & found_pits.too_sparse,
            pits & np.isnan(found_pits.step_m),
        )
