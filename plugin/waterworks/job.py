"""The whole job for water works on loess: reaches, node works and the checks of the survey."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import compress

import numpy as np
import pandas as pd
from shapely.geometry import Point

from ..base.errors import InputError
from ..base.features import Features
from ..base.i18n import listing, tr, whole
from ..base.notes import Note, about_holes
from ..base.progress import SILENT, Progress
from ..ground.boreholes import hole_kinds, yes_no
from ..ground.site import Site
from ..results.catalogue.waterworks import ALIGNMENT, REACHES
from ..results.results import Results
from ..standards import waterworks as rules
from ..standards.gb50025 import collapse
from ..surfaces.field import Interpolation
from .checks import Check, pit_checks, survey_checks
from .corridor import Corridor
from .longsection import long_section
from .nodes import node_works
from .reaches import cut_into_reaches
from .routes import Route, Work, lay_route
from .stations import FILL, assess_stations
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


def _borehole_layer(corridor: Corridor, routes: list[Route]) -> tuple[Features, list[Note]]:
    """Return each hole's own figures, summed from its ground, and what the holes owe."""
    site, survey = corridor.site, corridor.site.survey
    under_fill = np.zeros(len(survey.xy), bool)
    for route in routes:
        under_fill[route.holes["hole"].to_numpy(int)] |= route.at_holes(route.in_fill) > 0.5
    under_fill &= corridor.tested
    gaps = corridor.gap_m > 0
    bounds = {
        "dps_mm": corridor.short | under_fill | gaps,
        "lower_m": corridor.short | under_fill | (corridor.gap_m > corridor.lower_m),
    }
    table = survey.holes[["hole_id", "collar_m"]].assign(
        kind=hole_kinds(survey),
        dps_mm=collapse.rounded_mm(corridor.measured(0, site.beta0, 0)[:, 0]),
        lower_m=corridor.lower_m,
        reached=yes_no(~corridor.short, corridor.tested),
        at_least=[" ".join(compress(bounds, flags)) for flags in zip(*bounds.values())],
    )
    remarks = (
        (
            corridor.borrowed_m > 0,
            tr(
                "Owed: δzs stands in for δps, as the user asked. It leaves out the load of the works (4.4.1)."
            ),
        ),
        (~corridor.tested, tr("No δps, so the hole is left out.")),
        (gaps, tr("Owed: some of the soil has no δps, so the sum from the ground is a lower bound.")),
        (corridor.short, tr("The lower limit was not reached, so the figures are lower bounds.")),
        (under_fill, tr(FILL.text)),
    )
    notes = [about_holes("owed", text, survey.ids[where]) for where, text in remarks if where.any()]
    return Features(table, "Point", [Point(*place) for place in survey.xy]), notes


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
    """Yield what one alignment assumes and owes as a whole."""
    work = route.work
    if work.by_levels:
        if route.level_miss_m is not None:
            text = tr(
                "The ground between the holes is interpolated from their collars. Left out in turn, a collar "
                "is missed by up to {miss:.1f} m.",
                miss=route.level_miss_m,
            )
            yield Note("assumed", text)
        if np.isnan(work.level_to_m):
            yield Note("warning", tr("Only one level is given, so the works are taken to be level."))
    elif np.isnan(work.depth_m):
        yield Note("assumed", tr("No level or depth is given, so the top of the works is at the ground."))
    if work.grave is None and work.works_grade >= 3 and not work.is_tunnel:
        yield Note(
            "owed",
            tr(
                "Owed: reaches where collapse would be grave may keep no residual (5.2.2). Mark any in grave."
            ),
        )
    if work.is_tunnel:
        text = tr(
            "A tunnel's sum takes β′ = {beta:g} (4.5.3 item 1). No β0 is used, tabled or measured.",
            beta=rules.TUNNEL_BETA[site.region.zone],
        )
        yield Note("assumed", text)
        if np.isnan(work.height_m):
            yield Note("owed", tr("Owed: with no height, the holes are not checked against the diameter."))
    if rules.owes_soaking_test(work.kind, work.works_grade, bool(site.measured_beta0)):
        yield Note(
            "owed",
            tr("Owed: tunnels of grade 1 and 2 need the soaking test of Appendix C (4.5.3 item 2).")
            if work.is_tunnel
            else tr(
                "Owed: works of grade 1 and 2 need a soaking test, in place of the tabled β0 (4.4.2 item 3)."
            ),
        )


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
            "The {length:,.0f} m of alignment fall into {count} reaches: {lengths}.",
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
        for row, line in zip(alignments.table.to_dict("records"), alignments.shapes)
    ]
    rows, checks, named = [], list[Check](), []
    for route, part in progress.parts(routes):
        found = assess_stations(corridor, route, options.stage, part)
        reaches = cut_into_reaches(corridor, route, found)
        rows += [reach.row for reach in reaches]
        checks += survey_checks(corridor, route, options.stage, options.landform)
        owed = [Note("owed", text) for reach in reaches for text in reach.remarks]
        own = [*_route_notes(site, route), *owed]
        named += [(route.work.name, note) for note in own]
        results.drawings.append(
            long_section(corridor, route, found, list(dict.fromkeys(note.text for note in own)))
        )
    holes, hole_notes = _borehole_layer(corridor, routes)
    checks += pit_checks(corridor)
    results.layers = {
        "alignment": Features(alignments.table[list(ALIGNMENT.fields)], "LineString", alignments.shapes),
        "reaches": REACHES.of(rows),
        "strips": strip_frames(routes),
        "boreholes": holes,
        "survey_checks": Features(pd.DataFrame(checks, columns=list(Check._fields))),
    }
    results.notes += [*hole_notes, *_by_names(named)]
    results.notes += [
        Note("owed", f"{check.required}. {check.found}.") for check in checks if check.result != "pass"
    ]
    if nodes is not None and len(nodes):
        results.layers["nodes"], more = node_works(site, nodes)
        results.notes += more
    results.findings = _findings(results.layers["reaches"].table)
    return results
