"""The whole job for water works on loess: reaches, node works and the spacing of holes."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from shapely.geometry import Point

from ..errors import InputError
from ..i18n import listing, tr
from ..notes import Note, about_holes
from ..progress import SILENT, Progress
from ..results import Features, Results
from ..standards import collapse
from ..standards import waterworks as rules
from ..surfaces.field import Interpolation
from .boreholes import hole_kinds, yes_no
from .nodes import node_works
from .reaches import COLUMNS, Corridor, cut_into_reaches
from .section import Section
from .site import Site


@dataclass(frozen=True)
class Options:
    """``use_dzs``: δzs may stand in for δps. Holes within ``within_m`` count as on an alignment."""

    use_dzs: bool = False
    stage: int = 1
    landform: int = 0
    within_m: float = 100.0


def _corridor(site: Site, use_dzs: bool) -> tuple[Corridor, list[Note]]:
    slices = site.survey.slices("delta_ps")
    borrowed = np.isnan(slices.delta_s) & ~np.isnan(slices.delta_zs)
    if not use_dzs and np.isnan(slices.delta_s).all():
        raise InputError(
            "No sample has δps, the coefficient at the actual overburden pressure. Add the column delta_ps, "
            'or tick "Use δzs where δps is missing".'
        )
    notes = []
    if use_dzs and borrowed.any():
        slices = replace(slices, delta_s=np.where(borrowed, slices.delta_zs, slices.delta_s))
        text = tr(
            "Owed: δzs stands in for δps, as the user asked. It leaves out the load of the works (4.4.1)."
        )
        notes.append(about_holes("owed", text, site.survey.ids[slices.total(borrowed) > 0]))
    corridor = Corridor(site, slices)
    remarks = (
        (~corridor.tested, tr("No δps, so the hole is left out.")),
        (
            corridor.tested & (slices.total(np.isnan(slices.delta_s)) > 0),
            tr("Owed: some samples have no δps, and count as nothing."),
        ),
        (corridor.short, tr("The lower limit was not reached, so the figures are lower bounds.")),
    )
    return corridor, notes + [
        about_holes("owed", text, site.survey.ids[where]) for where, text in remarks if where.any()
    ]


def _spacing(work: dict[str, Any], section: Section, options: Options) -> dict[str, Any]:
    """Check the gaps between holes along one alignment. An end may be half a spacing from a hole."""
    widest = rules.widest_spacing_m(options.stage, options.landform, work["kind"])
    marks = np.concatenate([section.chainage_m[:1], section.holes["chainage_m"], section.chainage_m[-1:]])
    allowed = np.full(len(marks) - 1, float(widest))
    allowed[[0, -1]] = widest / 2 if len(section.holes) else 0
    gaps = [
        f"{rules.chainage(marks[at])}–{rules.chainage(marks[at + 1])}"
        for at in np.flatnonzero(np.diff(marks) > allowed + 0.01)
    ]
    return {
        "clause": tr(rules.STAGES[options.stage]),
        "required": tr("{name}: holes at most {spacing:g} m apart", name=work["name"], spacing=widest),
        "found": tr("Not met by {names}", names=listing(gaps)) if gaps else tr("Met"),
        "result": "fail" if gaps else "pass",
    }


def assess_water_works(
    site: Site, alignments: Features, nodes: Features | None, options: Options, progress: Progress = SILENT
) -> Results:
    """Return the reaches with their long sections, the node works, and the check of hole spacing."""
    corridor, more = _corridor(site, options.use_dzs)
    results = Results(tr("Water works on loess"))
    rows, checks = [], []
    for (work, line), part in progress.parts(
        list(zip(alignments.table.to_dict("records"), alignments.shapes))
    ):
        reaches, section = cut_into_reaches(corridor, work, line, options.within_m, part)
        rows += reaches
        checks.append(_spacing(work, section, options))
        results.drawings.append(section)
    survey = site.survey
    holes = survey.holes[["hole_id", "collar_m"]].assign(
        kind=hole_kinds(survey),
        dps_mm=collapse.rounded_mm(corridor.measured(0, site.beta0, 0)[:, 0]),
        lower_m=corridor.lower_m,
        reached=yes_no(~corridor.short, corridor.tested),
    )
    results.layers = {
        "reaches": Features.of("LineString", COLUMNS, rows),
        "boreholes": Features(holes, "Point", [Point(*place) for place in survey.xy]),
        "survey_checks": Features.of("", "clause required found result", checks),
    }
    results.notes = [
        Note(
            "assumed",
            tr(
                "Clauses are those of the code for water works on collapsible loess, in a text that bears "
                "no number or date. Check that it is in force."
            ),
        ),
        Note(
            "assumed",
            tr(
                "These grades are not those of GB 50025: grade I means no collapse. Sums run from the top "
                "of the works in cut, the fill's base in fill, or a tunnel's base, with α = 1 (4.4.2, "
                "4.5.3)."
            ),
        ),
        Note(
            "assumed",
            tr(
                "Treatment is below the base of the works: their top less their height, or the top where no "
                "height is given. Pipes are jointed unless stated."
            ),
        ),
        *site.region.notes(site.beta0),
        *Interpolation().notes(corridor.gridder),
        *site.input_notes,
        *more,
        Note(
            "owed",
            tr("Owed: methods are listed by thickness alone; check groundwater and water content (5.3)."),
        ),
    ]
    for text in dict.fromkeys(text for row in rows for text in row.get("remarks", [row["notes"]])):
        names = dict.fromkeys(row["name"] for row in rows if text in row["notes"])
        results.notes.append(Note("owed", f"{listing(names)}: {text}"))
    if any(row["works_gr"] <= 2 for row in rows) and not site.measured_beta0:
        results.notes.append(
            Note(
                "owed",
                tr(
                    "Owed: works of grade 1 and 2 need a soaking test, in place of the tabled β0 (4.4.2 "
                    "item 3, 4.5.3 item 2)."
                ),
            )
        )
    results.notes += [
        Note("owed", f"{check['required']}. {check['found']}.")
        for check in checks
        if check["result"] == "fail"
    ]
    if nodes is not None and len(nodes):
        results.layers["nodes"], more = node_works(site, nodes)
        results.notes += more
    table = results.layers["reaches"].table
    lengths = (
        f"{tr(rules.GRADE_NAMES[grade])} {length:,.0f} m"
        for grade, length in table.groupby("ww_grade")["length_m"].sum().items()
    )
    results.findings = [
        tr(
            "The {length:,.0f} m of alignment fall into {count} reaches: {lengths}.",
            length=table["length_m"].sum(),
            count=len(table),
            lengths=listing(lengths),
        ),
        tr(
            "{length:,.0f} m need ground treatment.",
            length=table["length_m"][table["treat_m"].astype(float) > 0].sum(),
        ),
    ]
    return results
