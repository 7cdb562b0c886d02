"""A building's working in words and tables, for the card, the calculation book and loess:explain."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import Literal

import numpy as np
import pandas as pd

from ..base.i18n import figure, listing, mark, sentences, span, tr
from ..base.notes import AT_LEAST
from ..ground.judgements import BUDGET_CONFIDENCE
from ..plan.rows import CheckedBuilding
from ..plan.water import ConflictRow
from ..plan.working import Asked, Working
from ..results.fields import FIELDS, NONE
from ..standards.gb50025 import grading, treatment
from ..standards.gb50025.grading import Ground
from .blocks import Block, Bullets, Label, Paragraph, Table
from .holesums import number
from .screens import of_screens

_BY_LOAD = (treatment.A_ORDINARY, treatment.A_LARGE, treatment.B_LARGE)
_LIMITS_MM = {*grading.DZS_LIMITS_MM, *grading.DS_LIMITS_MM}
GOVERNS = "◄"


def _mm(value: float) -> str:
    """Write a sum in whole millimetres, unless that would put it on a limit of the tables."""
    return number(value, 1 if np.round(value) in _LIMITS_MM else 0)


def _m(value: float, decimals: int = 2) -> str:
    return tr(NONE) if np.isnan(value) else f"{round(value, decimals) + 0.0:.{decimals}f}"


def _decimals(depth_m: float) -> int:
    """Return how many decimals it takes for the printed depth to round up as the depth does."""
    rounded_m = treatment.round_up(depth_m)
    return next((count for count in range(2, 7) if treatment.round_up(round(depth_m, count)) == rounded_m), 2)


def _is_bound(row: CheckedBuilding, name: str) -> bool:
    return name in row["at_least"].split()


def _name(ground: Ground) -> str:
    return grading.ground_name(ground.grade[0], ground.site_type[0], ground.large[0])


def is_self_weight(working: Working) -> bool:
    """Say which way Δs is summed at the place."""
    return bool(working.ground.site_type[0] == grading.SELF_WEIGHT)


def conclusion(row: CheckedBuilding) -> str:
    """Give the building's own ground and treatment."""
    ground = grading.ground_name(row["grade"], grading.SITE_TYPES.index(row["site_type"]), row["large"])
    if not row["treat_m"] and not _is_bound(row, "treat_m"):
        return tr("{ground}. No treatment is needed ({clause}).", ground=ground, clause=row["clause"])
    return tr(
        mark("{ground}. Treat {depth} m of the original ground, before it is filled ({clause}).")
        if row["rise_m"] > row["found_m"]
        else mark("{ground}. Treat {depth} m below the base ({clause})."),
        ground=figure(ground, _is_bound(row, "grade")),
        depth=figure(f"{row['treat_m']:.1f}", _is_bound(row, "treat_m")),
        clause=row["clause"],
    )


def _basis(row: CheckedBuilding, working: Working) -> Iterator[str]:
    setting, foundation = working.setting, row["foundation"]
    yield tr("The base lies {depth:g} m below the ground.", depth=setting.base_m)
    if foundation:
        text = tr(
            "The foundation is {width:g} m wide, and its compression depth is {depth:g} m (6.1.7).",
            width=round(foundation.width_m, 2),
            depth=setting.compression_m,
        )
        yield text
    if (pressure_kpa := np.fmax(float(row["pressure"]), setting.pressure_kpa)) > 0:
        yield tr("The base pressure is {pressure:g} kPa.", pressure=pressure_kpa)
    if setting.rise_m:
        text = tr(
            "Depths count from the design ground, {rise:+g} m from the natural one.", rise=setting.rise_m
        )
        yield text
    if setting.rise_m > setting.base_m:
        text = mark(
            "The conditions of 6.1, and H in them, count from the natural ground, {depth:g} m down (6.7.6)."
        )
        yield tr(text, depth=setting.rise_m)
    if setting.wetted:
        yield tr("Water may rise or enter sideways here, so α = 1 (4.4.4).")
    if (limit_m := working.judged.needs.limit_m[working.place]) >= 0:
        yield tr("By a decision, the soil is sound from {depth:g} m down.", depth=round(limit_m, 2))
    site = working.judged.model.site
    if site.soakings and setting.district >= 0:
        tests = site.soaking_tests.table
        holes = tests["hole_id"][tests["district"] == site.soakings.names[setting.district]]
        yield tr("The soaking test at {holes} governs here.", holes=listing(holes))
    east, north = working.point
    if len(working.under) > 1:
        text = tr("Within its outline, N {north:.1f}, E {east:.1f} needs the most.", north=north, east=east)
        yield text


def _holes(workings: Sequence[Working], table_of: Callable[[Working, int], str] | None) -> Table:
    """Set the holes that count beside the estimate, in each figure that the clauses use."""
    working, holes = workings[0], workings[0].evaluation
    asked = (
        own
        for each in workings
        for own in (each.asked_at_worst, each.asked, each.across and each.across.asked)
    )
    used = dict.fromkeys(each.measure for own in asked if own for each in own.conditions if each.measure)
    ds = "ds_sw_mm" if is_self_weight(working) else "ds_nsw_mm"
    names = ["dzs_mm", ds, "lower_m", *used]

    def values(ground: Ground, at: int = 0) -> list[float]:
        return [getattr(ground.measures, name)[at] for name in names]

    figures = np.array(
        [*(values(holes.ground, each.hole) for each in working.holes), values(working.estimate)]
    )
    taken = values(working.ground)
    if (levels_m := working.levels_m) is not None:
        names, figures, taken = (
            ["level_m", *names],
            np.column_stack([levels_m, figures]),
            [levels_m[-1], *taken],
        )

    def cells(own: Iterable[float]) -> list[str]:
        return [(_mm if name.endswith("_mm") else _m)(value) for name, value in zip(names, own)]

    weights = np.array([[each.weight] for each in working.holes]) * ~np.isnan(figures[:-1])
    total = weights.sum(axis=0)
    mean = np.nansum(weights * figures[:-1], axis=0) / np.where(total > 0, total, np.nan)
    rows = [
        [each.name, f"{each.apart_m:.0f}", number(each.weight, 4), *cells(own)]
        for each, own in zip(working.holes, figures)
    ]
    farther = tr("Farther holes and the land") if working.judged.model.gridder.guides else tr("Farther holes")
    summary = [
        (tr("Weighted mean"), cells(mean)),
        (farther, [f"+{text}" if text[0].isdigit() else text for text in cells(figures[-1] - mean)]),
        (tr("Estimate"), cells(figures[-1])),
    ]
    if cells(taken) != summary[-1][1]:
        confidence, title = working.judged.needs.confidence, tr("With the holes within 5 m")
        summary.append(
            (tr("At {share:.0%} confidence", share=confidence) if confidence > 0.5 else title, cells(taken))
        )
    titles = (tr(FIELDS["ds_mm" if name == ds else name].alias) for name in names)
    header = [tr("Hole"), tr("Distance (m)"), tr("Weight"), *titles]
    if table_of:
        header.append(tr("Table"))
        rows = [[*row, table_of(working, each.hole)] for row, each in zip(rows, working.holes)]
    rows += [[title, "", "", *own, *[""] * bool(table_of)] for title, own in summary]
    return Table("", header, rows, [False, *[True] * (len(header) - 1)], has_total=True)


def _band(symbol: str, value_mm: float, limits_mm: Sequence[float]) -> str:
    at = int(grading.band(np.array(value_mm), tuple(limits_mm)))
    if at == len(limits_mm):
        return f"{symbol} > {limits_mm[-1]:g}"
    return (f"{limits_mm[at - 1]:g} < " if at else "") + f"{symbol} ≤ {limits_mm[at]:g}"


def _grading(ground: Ground) -> Iterator[str]:
    dzs_mm, ds_mm, lower_m = ground.measures.dzs_mm[0], ground.ds_mm[0], ground.measures.lower_m[0]
    by_sums = grading.classify(ground.measures, ground.base_m, ground.site_type)
    if not np.isnan(dzs_mm):
        wet = bool(grading.is_self_weight(dzs_mm))
        yield tr(
            "Δzs = {sum} mm {sign} 70 mm: {site_type} (4.4.2).",
            sum=_mm(dzs_mm),
            sign=">" if wet else "≤",
            site_type=tr(
                grading.SITE_TYPE_NAMES[grading.SELF_WEIGHT if wet else min(ground.site_type[0], 1)]
            ),
        )
    if not np.isnan(ds_mm):
        noted = by_sums.grade[0] == 3 and ds_mm <= 700 and not dzs_mm > 350  # the note under the table
        yield tr(
            "Δs = {sum} mm. Table 4.4.6, for {row} and {column}: {grade}.",
            sum=_mm(ds_mm),
            row=_band("Δs", ds_mm, grading.DS_LIMITS_MM if noted else (50, 100, 300, 700)),
            column=_band(
                "Δzs",
                np.fmax(dzs_mm, 71 * (ground.site_type[0] == grading.SELF_WEIGHT)),
                grading.DZS_LIMITS_MM if noted else (70, 350),
            ),
            grade=tr(grading.GRADE_NAMES[by_sums.grade[0]]),
        )
    if lower_m > ground.base_m[0]:
        yield tr(
            "H = {lower} − {base} = {loess} m {sign} 20 m (2.1.12).",
            lower=_m(lower_m),
            base=_m(ground.base_m[0]),
            loess=_m(ground.loess_m[0]),
            sign=AT_LEAST if ground.large[0] else "<",
        )
    else:
        yield tr("The collapsible soil ends above the base, so H = 0.")
    if _name(grading.classify(ground.measures, ground.base_m)) != _name(ground):
        yield tr("The holes that count show worse than these sums, so it is: {ground}.", ground=_name(ground))


def _conditions(asked: Asked, mark_it: bool = True) -> Iterator[list[str]]:
    known = [each for each in asked.conditions if not (each.is_limit and np.isnan(each.figure_m))]
    governs = next((each for each in known if treatment.round_up(each.figure_m) == asked.treat_m), None)
    for each in known:
        write = partial(_m, decimals=_decimals(each.figure_m))
        formula = each.formula.format(*map(write, each.inputs)) if each.figure_m > 0 else ""
        yield [tr(each.text), formula, write(each.figure_m), GOVERNS * (mark_it and each is governs)]
    clause = tr(treatment.CLAUSES[asked.clause])
    yield [tr("By {clause}, rounded up", clause=clause), "", f"{asked.treat_m:.1f}", ""]


def _why_another(working: Working) -> str:
    """Say why the clause that governs is applied to other ground than the estimate's high end."""
    hole, own, other = working.by_hole, working.asked_at_worst.ground, working.asked.ground
    if hole and hole.own:
        return tr(
            "{hole} lies within 5 m, and needs more. It is: {ground}.", hole=hole.name, ground=_name(other)
        )
    if hole:
        text = mark("A place needs no less than the least of its holes, which is {hole}. It is: {ground}.")
        return tr(text, hole=hole.name, ground=_name(other))
    text = tr("The ground may prove to be this, which asks for more: {ground}.", ground=_name(other))
    return sentences([text, _shift(own, other)])


def _shift(own: Ground, other: Ground) -> str:
    thinner_m = own.measures.lower_m[0] - other.measures.lower_m[0]
    return tr(
        "Its depths are then {depth} m less, but no less than the tests alone give.", depth=_m(thinner_m)
    ) * bool(thinner_m >= 0.005)


_RELIEFS = {
    treatment.D_NONE: mark("Class D may go untreated, with its measures (5.1.1 item 4)."),
    treatment.NO_LOESS: mark("No collapsible soil lies below the base (5.1.2 item 2)."),
    treatment.SLIGHT: mark("Δs is no more than 50 mm, which frees classes C and D (5.1.2 item 3)."),
    treatment.UNSTRESSED: mark(
        "The site is non-self-weight, and in every hole that counts psh exceeds the added stress and the "
        "saturated overburden (5.1.2 item 1)."
    ),
}


def _treatment(row: CheckedBuilding, working: Working) -> Iterator[Block]:
    own, asked, across = working.asked_at_worst, working.asked, working.across
    by_collapse_m = screen.asked_m if (screen := row.get("screen")) else row["treat_m"]
    said = [tr(_RELIEFS[asked.clause])] if asked.clause in _RELIEFS else []
    if asked.treat_m > own.treat_m:
        rows = [
            *_conditions(own, False),
            [_why_another(working), "", "", ""],
            *_conditions(asked, not across),
        ]
    else:
        rows = list(_conditions(asked, not across))
    if (own_m := working.by_clause_m) < asked.treat_m:
        formula = f"{asked.treat_m:.1f} − {asked.treat_m - own_m:.1f}"
        rows.append([tr("Reduced, as the loess is thinner here"), formula, f"{own_m:.1f}", ""])
    if across:
        gap_m = (1 - across.share) * across.margin_m
        text = tr(
            "H is an estimate, and may be {near} m, which is {gap} m from 20 m. Within {margin} m, the rule "
            "for the other side of 20 m counts in proportion.",
            near=_m(grading.LARGE_M + (gap_m if working.ground.large[0] else -gap_m)),
            gap=_m(gap_m),
            margin=_m(across.margin_m),
        )
        rows += [
            [sentences([text, _shift(own.ground, across.asked.ground)]), "", "", ""],
            *_conditions(across.asked, False),
        ]
        share = f"(1 − {_m(gap_m)}/{_m(across.margin_m)})"
        formula = f"{own_m:.1f} + {share} × ({across.asked.treat_m:.1f} − {own_m:.1f})"
        rows.append([tr("With the share, rounded up"), formula, f"{by_collapse_m:.1f}", GOVERNS])
    if row["treat_m"] > by_collapse_m:
        rows = [[*each[:-1], ""] for each in rows]
        rows.append([tr("To bear the load (6.1.8)"), "", f"{row['treat_m']:.1f}", GOVERNS])
    if said:
        yield Paragraph(sentences(said))
    if len(rows) > 1:
        header = [tr("Condition"), tr("Working"), tr("Treat (m)"), tr("Governs")]
        yield Table("", header, rows, [False, False, True, False], has_total=True)
    if row["treat_m"] and (row["resid_mm"] > 0 or _is_bound(row, "resid_mm")):
        left = figure(f"{row['resid_mm']:.0f}", _is_bound(row, "resid_mm"))
        yield Paragraph(tr("The greatest residual collapse below the treatment is {figure} mm.", figure=left))


def _distances(row: CheckedBuilding, working: Working) -> Table:
    _, of_table, of_pressure, of_canal = working.grounds_of_distances()
    tabled = span(f"{row['prot_min']:g}", f"{row['prot_m']:g}") if row["prot_min"] < row["prot_m"] else ""
    cell = tr(
        "Table 5.2.4, grade {grade}", grade=grading.BRIEF_GRADES[of_table.grade[0]]
    ) + f" ({tabled})" * bool(tabled)
    thick = tr("Table 5.2.4 note 1: the thickness, {thick} m", thick=_m(of_pressure.measures.thick_m[0]))
    canal = f"5.2.6: max(25, 3 × {_m(of_canal.measures.thick_m[0])})"
    rows: Sequence[tuple[str, str, Literal["prot_m", "press_m", "canal_m"]]] = (
        (tr("Buried pipes, ditches and ponds"), cell, "prot_m"),
        (tr("Pressure pipes"), thick if row["press_m"] > np.nan_to_num(row["prot_m"]) else cell, "press_m"),
        (tr("New canals"), canal if of_canal.site_type[0] == grading.SELF_WEIGHT else "5.2.6", "canal_m"),
    )
    cells = [
        [kind, how, f"{AT_LEAST} " * _is_bound(row, name) + number(row[name], 1)] for kind, how, name in rows
    ]
    return Table("", [tr("Water"), tr("Working"), tr("Distance (m)")], cells, [False, False, True])


def _what_would_change(row: CheckedBuilding, working: Working) -> Iterator[str]:
    if isinstance(row["settle"], str):
        yield row["settle"]
    if working.asked.clause in _BY_LOAD and not (row["foundation"] and row["pressure"] > 0):
        yield tr(
            "Its footing and base pressure: without them, all the collapsible soil counts as loaded beyond "
            "psh."
        )
    if working.asked.clause == treatment.B_ORDINARY and not row["foundation"]:
        yield tr("Its footing: without that, the compression depth is taken as 10 m (6.1.7).")
    if row["treat_hi_m"] > row["treat_m"]:
        yield tr(
            "A hole here: between the holes the figure is an estimate, and is within {depth:.1f} m with "
            "{share:.0%} confidence.",
            depth=row["treat_hi_m"],
            share=BUDGET_CONFIDENCE,
        )
    if not pd.isna(row["cut_m"]):
        text = mark("Stricter waterproofing: with that, the treatment may be reduced to {depth:g} m.")
        dry = tr("Groundwater must then be unable to rise and do harm (6.1.2 item 2).")
        yield sentences([tr(text, depth=row["cut_m"]), dry * (row["row"] == "A")])


def conflict_text(conflict: ConflictRow) -> str:
    return tr(
        "{pipe} is {clear:.1f} m from {building}, and must keep {required} m.",
        pipe=conflict["pipe"],
        building=conflict["building"],
        clear=int(conflict["clear_m"] * 10 + 1e-6) / 10,
        required=f"{AT_LEAST} " * bool(conflict["at_least"]) + f"{conflict['required_m']:.1f}",
    )


def of_ground(
    rows: Sequence[CheckedBuilding], table_of: Callable[[Working, int], str] | None = None
) -> Iterator[Block]:
    """Describe the place that governs some rows alike. ``table_of`` numbers a hole's layer table."""
    working = rows[0]["working"]
    yield Paragraph(sentences(_basis(rows[0], working)))
    yield from (Label(tr("The holes that count")), _holes([row["working"] for row in rows], table_of))
    yield Paragraph(sentences(_grading(working.ground)))


def of_class(row: CheckedBuilding, conflicts: Sequence[ConflictRow] = ()) -> Iterator[Block]:
    """Describe what one class needs there."""
    working, title = row["working"], tr(treatment.CLASS_NAMES[row["row"]])
    yield Label(tr("{title}: ground treatment", title=title))
    yield from _treatment(row, working)
    yield from (Label(tr("{title}: protection distances", title=title)), _distances(row, working))
    if conflicts:
        yield Bullets(list(map(conflict_text, conflicts)))
    if said := list(_what_would_change(row, working)):
        yield from (Label(tr("What would change the answer")), Bullets(said))


def of_building(
    row: CheckedBuilding,
    conflicts: Sequence[ConflictRow] = (),
    table_of: Callable[[Working, int], str] | None = None,
) -> Iterator[Block]:
    """Describe a checked building, from its answer down to what is assumed."""
    if not row["assessed"]:
        yield Paragraph(row["notes"])
        return
    title = tr(treatment.CLASS_NAMES[row["row"]])
    yield from (
        Label(conclusion(row)),
        Paragraph(tr("{title}: {reason}.", title=title, reason=row["reason"])),
    )
    yield from (*of_ground([row], table_of), *of_class(row, conflicts), *of_screens(row))
    if row["remarks"]:
        yield from (Label(tr("Assumptions and remarks")), Paragraph(row["remarks"]))
