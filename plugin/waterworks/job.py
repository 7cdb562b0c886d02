"""The whole job for water works on loess: reaches, node works and the checks of the survey."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..base.errors import InputError
from ..base.features import Features, rows_of
from ..base.i18n import listing, tr, whole
from ..base.notes import ANY_DEPTH, Note, outstanding, warning
from ..base.progress import SILENT, Progress
from ..codes.waterworks import WaterWorksQuestion
from ..ground.site import Site
from ..results.catalogue.waterworks import ALIGNMENT, REACHES
from ..results.results import Results
from ..standards import waterworks as rules
from ..surfaces.field import Interpolation
from .checks import Check, pit_checks, survey_checks
from .corridor import Corridor
from .holes import hole_layer
from .longsection import long_section
from .nodes import node_works
from .reaches import Reach, ReachRow, cut_into_reaches
from .routes import GivenAlignment, Route, Work, lay_route
from .stations import assess_stations
from .strips import strip_frames


@dataclass(frozen=True)
class Options:
    """``use_dzs``: δzs may stand in for δps. Holes within ``within_m`` count as on an alignment."""

    use_dzs: bool = False
    stage: int = 1
    landform: int = 0
    within_m: float = 100.0


def _corridor(site: Site, use_dzs: bool) -> Corridor:
    slices = site.survey.slices("delta_ps")
    if not use_dzs and np.isnan(slices.delta_s).all():
        raise InputError(
            "No sample has δps, the coefficient at the actual overburden pressure. Add the column delta_ps, "
            'or tick "Use δzs where δps is missing".'
        )
    borrowed = np.isnan(slices.delta_s) & ~np.isnan(slices.delta_zs) & use_dzs
    slices = replace(slices, delta_s=np.where(borrowed, slices.delta_zs, slices.delta_s))
    return Corridor(site, slices, borrowed)


def _basis(corridor: Corridor) -> list[Note]:
    """Say what holds for every alignment."""
    site = corridor.site
    texts = [
        tr(
            "Clauses are those of the code for water works on collapsible loess, in a text that bears "
            "no number or date. Check that it is in force."
        ),
        tr(
            "These grades are not those of GB 50025: grade I means no collapse. Sums run from the top "
            "of the works in cut, the fill's base in fill, or a tunnel's base, with α = 1 (4.4.2, "
            "4.5.3)."
        ),
        tr(
            "Treatment is below the base of the works: their top less their height, or the top where no "
            "height is given. Pipes are jointed unless stated."
        ),
    ]
    return [
        *(Note("assumed", text) for text in texts),
        *site.region.notes(site.beta0),
        *Interpolation().notes(corridor.gridder),
        Note(
            "assumed",
            tr(
                "For table 4.2.5-2, works of grade 1 and 2 are taken as large, 3 as medium, and 4 and 5 as "
                "small. A main stratum makes up a fifth or more of what the holes logged."
            ),
        ),
        *site.input_notes,
        *(site.terrain.notes() if site.terrain else ()),
    ]


def _route_notes(site: Site, route: Route) -> Iterator[Note]:
    """Yield what one alignment assumes and leaves outstanding as a whole."""
    work = route.work
    if work.by_levels:
        if route.level_error_m is not None:
            text = tr(
                "The ground between the holes is interpolated from their collars. Left out in turn, a collar "
                "is missed by up to {miss:.1f} m.",
                miss=route.level_error_m,
            )
            yield Note("assumed", text)
        if np.isnan(work.level_to_m):
            yield warning(
                WaterWorksQuestion.ONE_LEVEL,
                tr("Only one level is given, so the works are taken to be level."),
            )
    elif np.isnan(work.depth_m):
        yield Note("assumed", tr("No level or depth is given, so the top of the works is at the ground."))
    if work.grave is None and work.works_grade >= 3 and not work.is_tunnel:
        yield outstanding(
            WaterWorksQuestion.GRAVE_REACHES,
            tr("Reaches where collapse would be grave may keep no residual (5.2.2). Mark any in grave."),
        )
    if work.is_tunnel:
        text = tr(
            "A tunnel's sum takes β′ = {beta:g} (4.5.3 item 1). No β0 is used, tabled or measured.",
            beta=rules.TUNNEL_BETA[site.region.zone],
        )
        yield Note("assumed", text)
        if np.isnan(work.height_m):
            yield outstanding(
                WaterWorksQuestion.TUNNEL_HEIGHT,
                tr("With no height, the holes are not checked against the diameter."),
            )
    if rules.needs_soaking_test(work.kind, work.works_grade, bool(site.measured_beta0)):
        yield outstanding(
            WaterWorksQuestion.SOAKING_TEST,
            tr("Tunnels of grade 1 and 2 need the soaking test of Appendix C (4.5.3 item 2).")
            if work.is_tunnel
            else tr("Works of grade 1 and 2 need a soaking test, in place of the tabled β0 (4.4.2 item 3)."),
        )


def _reach_notes(reaches: list[Reach]) -> Iterator[Note]:
    """Yield the remarks of the reaches that are open questions."""
    for remark in (remark for reach in reaches for remark in reach.remarks):
        if remark.question:
            yield outstanding(
                remark.question, tr(remark.text), treat_change_m=ANY_DEPTH if remark.bounds else 0
            )


def _check_notes(checks: list[Check]) -> Iterator[Note]:
    for row, check in enumerate(checks, 1):
        if check.result != "pass":
            text = f"{check.required}. {check.found}."
            yield outstanding(WaterWorksQuestion.SURVEY_CHECK, text).asked_of(row)


def _by_names(named: list[tuple[str, Note]]) -> list[Note]:
    """Give each note once, after the names of the works that it concerns."""
    names: dict[Note, dict[str, None]] = {}
    for name, note in named:
        names.setdefault(note, {})[name] = None
    return [note._replace(text=f"{listing(works)}: {note.text}") for note, works in names.items()]


def _findings(table: pd.DataFrame) -> list[str]:
    """Sum up the reaches. What is not assessed, or only bounded, may need treatment too."""
    length, grade, treat = (table[name].astype(float) for name in ("length_m", "ww_grade", "treat_m"))
    lengths = [
        f"{tr(rules.GRADE_NAMES[int(at)])} {whole(each)} m"
        for at, each in length.groupby(grade).sum().items()
    ]
    if grade.isna().any():
        lengths.append(tr("not assessed {length:,.0f} m", length=length[grade.isna()].sum()))
    findings = [
        tr(
            "The {length:,.0f} m of alignment fall into {count} [reach|reaches]: {lengths}.",
            length=length.sum(),
            count=len(table),
            lengths=listing(lengths),
        )
    ]
    bounded = table["at_least"].str.contains("ww_grade")
    if bounded.any():
        findings.append(
            tr("Along {length:,.0f} m the grade is at least that given.", length=length[bounded].sum())
        )
    undecided = ~(treat > 0) & ((table["at_least"] != "") | (treat.isna() & (grade != 1)))
    treated = length[treat > 0].sum()
    findings.append(
        tr(
            "At least {length:,.0f} m need ground treatment; another {open:,.0f} m are undecided.",
            length=treated,
            open=length[undecided].sum(),
        )
        if undecided.any()
        else tr("{length:,.0f} m need ground treatment.", length=treated)
    )
    return findings


def assess_water_works(
    site: Site, alignments: Features, nodes: Features | None, options: Options, progress: Progress = SILENT
) -> Results:
    """Return the reaches with their long sections, the node works, and the checks of the survey."""
    corridor, results = _corridor(site, options.use_dzs), Results(tr("Water works on loess"))
    results.notes = _basis(corridor)
    routes = [
        lay_route(site.survey, Work.of(row), line, options.within_m, site.terrain)
        for row, line in zip(rows_of(GivenAlignment, alignments.table), alignments.shapes)
    ]
    rows, checks, named = list[ReachRow](), list[Check](), list[tuple[str, Note]]()
    for route, part in progress.parts(routes):
        found = assess_stations(corridor, route, part)
        reaches = cut_into_reaches(corridor, route, found)
        rows += [reach.row for reach in reaches]
        checks += survey_checks(corridor, route, options.stage, options.landform)
        own = list(_route_notes(site, route))
        named += [(route.work.name, note) for note in (*own, *_reach_notes(reaches))]
        remarks = (tr(remark.text) for reach in reaches for remark in reach.remarks)
        texts = dict.fromkeys([*(note.text for note in own), *remarks])
        results.drawings.append(long_section(corridor, route, found, list(texts)))
    holes, hole_notes = hole_layer(corridor, routes)
    checks += pit_checks(corridor)
    results.layers = {
        "alignment": Features(alignments.table[list(ALIGNMENT.fields)], "LineString", alignments.shapes),
        "reaches": REACHES.of(rows),
        "strips": strip_frames(routes),
        "boreholes": holes,
        "survey_checks": Features(pd.DataFrame(checks, columns=list(Check._fields))),
    }
    results.notes += [*hole_notes, *_by_names(named), *_check_notes(checks)]
    if nodes is not None and len(nodes):
        results.layers["nodes"], more = node_works(site, nodes)
        results.notes += [
            note._replace(key=note.key and f"{WaterWorksQuestion.NODES.key}:{note.key}") for note in more
        ]
    results.findings = _findings(results.layers["reaches"].table)
    return results
