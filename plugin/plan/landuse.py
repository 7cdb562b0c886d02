"""The results of a land-use plan: its plots, their totals, and what the planner should move."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Literal, TypedDict

import numpy as np
import pandas as pd

from ..base.amounts import money, volume
from ..base.features import Features, bounds_of, is_bound
from ..base.i18n import figure, listing, tr
from ..base.notes import ANY_DEPTH, Note, warning
from ..base.progress import SILENT, Progress
from ..base.questions import Question
from ..results.catalogue.landuse import (
    DISTRICT_TOTALS,
    FLAGGED_PLOTS,
    PLOT_TREATMENT,
    PLOTS,
    USE_TOTALS,
    USES,
    WATER_STRIPS,
)
from ..results.results import Results
from ..standards.gb50025.siting import KEEP_OFF
from ..survey.uses import Uses
from ..zoning.rows import PlotRow
from .plotplanner import TO_MOVE, PlotPlanner
from .plotrows import PlannedPlot, StripRow
from .water import water_layer

Summed = Literal["area_m2", "built_m2", "volume_m3", "cost", "cut_m3", "fill_m3"]
SUMMED: tuple[Summed, ...] = ("area_m2", "built_m2", "volume_m3", "cost", "cut_m3", "fill_m3")
_MOST_CANDIDATES = 12
_OPEN_FAR, _OPEN_PERCENT = 0.2, 10  # the most that open land may have of kiosks and the like


class Total(TypedDict, total=False):
    """The sums over the plots of one use or one district, or over all of them."""

    use: str
    district: str
    count: int
    to_move: int
    area_m2: float
    built_m2: float
    volume_m3: float
    cost: float
    cut_m3: float
    fill_m3: float
    at_least: str


UseRow = TypedDict(
    "UseRow",
    {"use": str, "class": "str | None", "height": "float | None", "built_pct": float, "sensitive": bool},
)


def total_of(plots: pd.DataFrame) -> Total:
    """Sum some plots. A sum is a lower bound where a plot's is, or where a plot has no such figure."""
    figures = plots.assign(built_m2=plots["area_m2"] * plots["built_pct"].astype(float) / 100)[list(SUMMED)]
    figures = figures.astype(float)
    sums = figures.sum(min_count=1)
    more: dict[str, bool] = {
        name: sums[name] >= 0 and (is_bound(plots, name) | figures[name].isna()).any() for name in SUMMED
    }
    total = Total(count=len(plots), to_move=plots["move"].notna().sum(), at_least=bounds_of(more))
    for name in SUMMED:
        total[name] = sums[name]
    return total


def _totals(plots: pd.DataFrame, field: Literal["use", "district"]) -> list[Total]:
    """Sum the plots by a field, the largest area first, and then all of them."""

    def named(name: str, own: pd.DataFrame) -> Total:
        total = total_of(own)
        total[field] = name
        return total

    rows = [named(name, own) for name, own in plots.groupby(plots[field].fillna("–"))]
    return [*sorted(rows, key=lambda row: -row["area_m2"]), named(tr("Total"), plots)]


def _uses(rows: Sequence[PlannedPlot]) -> Features:
    """Return the rows of the table of uses that the plan rests on. They can be edited, and given back."""
    met = {row["use"]: row["likely"] for row in rows if row["use"]}
    uses: list[UseRow] = [
        {
            "use": name,
            "class": use.least_class,
            "height": use.height_m or None,
            "built_pct": use.coverage,
            "sensitive": use.sensitive,
        }
        for name, use in sorted(met.items())
    ]
    return USES.of(uses)


def _findings(plots: pd.DataFrame, rows: Sequence[PlannedPlot]) -> Iterator[str]:
    total = total_of(plots)

    def summed(name: Summed, write: Callable[[float], str]) -> str:
        return figure(write(np.nan_to_num(total[name])), name in total["at_least"].split())

    yield tr(
        "{treated} of [|the ]{count} [plot|plots] [treated:needs|need] ground treatment, {volume} under "
        "[treated:its|their] likely buildings.",
        treated=(plots["treat_m"].astype(float) > 0).sum(),
        count=len(plots),
        volume=summed("volume_m3", volume),
    )
    if total["cost"] > 0:
        yield tr("At the prices given, the plots' ground works cost {cost}.", cost=summed("cost", money))
    named: dict[str, list[str]] = {}
    for row in rows:
        for text in row["reasons"]:
            named.setdefault(text, []).append(row["name"])
    for text, names in named.items():
        yield tr("{note} Plots: {names}.", note=text, names=listing(names))


def _may_be_built(row: PlannedPlot, uses: Uses) -> bool:
    named = uses.of(row["use_name"])
    allows = (row["far"] or 0) > _OPEN_FAR or (row["coverage"] or 0) > _OPEN_PERCENT
    return allows or bool(named.is_known and named.least_class)


def _notes(rows: Sequence[PlannedPlot], uses: Uses) -> Iterator[Note]:
    assumed = (
        tr(
            "A plot's class follows from its use and its height limit by table 3.0.1, for buildings plain in "
            "shape. The table of land uses is our assumption, and can be replaced."
        ),
        tr(
            "A plot's volume is its built share times its mean treatment. The extension of 6.1.6 comes on "
            "top, and can double it. Where no one method fits, piles are priced."
        ),
    )
    yield from (Note("assumed", text, "plots") for text in assumed)
    if unknown := [row for row in rows if not row["likely"].is_known]:
        text = tr(
            "These land uses are not known, so their plots are taken as built up, in class B at least: "
            "{uses}. Add them to the table of land uses.",
            uses=listing(dict.fromkeys(row["use"] or tr("none given") for row in unknown)),
        )
        names = [row["name"] for row in unknown]
        text = tr("{note} Plots: {names}.", note=text, names=listing(names))
        yield warning(Question.UNKNOWN_USES, text, "plots", ANY_DEPTH)._replace(about="\n".join(names))
    if names := [row["name"] for row in rows if not row["class"] and _may_be_built(row, uses)]:
        text = tr(
            "Some open land has a name or controls that allow buildings, and no treatment is given for them."
        )
        text = tr("{note} Plots: {names}.", note=text, names=listing(names))
        yield warning(Question.BUILT_OPEN_LAND, text, "plots", ANY_DEPTH)._replace(about="\n".join(names))


def has_uses(plots: Sequence[PlotRow]) -> bool:
    """Say whether plots have the land uses of a plan, and are not only areas or candidate sites."""
    return any(plot.get("use") for plot in plots)


def _candidates(plots: Sequence[PlotRow]) -> list[str]:
    ranked = sorted((plot for plot in plots if "rank" in plot), key=lambda plot: plot["rank"])
    text = tr(
        "As sites, by their worst and their mean suitability and then their treatment, the plots rank: "
        "{names} (4.2.1 item 5).",
        names=listing((plot["name"] for plot in ranked), _MOST_CANDIDATES),
    )
    kept_off = [plot["name"] for plot in ranked if plot.get("suit") == KEEP_OFF]
    flagged = tr("{note} Plots: {names}.", note=tr(TO_MOVE["hazard"]), names=listing(kept_off))
    return [text] * (len(ranked) > 1) + [flagged] * bool(kept_off)


def _as_planned(
    plot_planner: PlotPlanner, plots: Sequence[PlotRow], progress: Progress
) -> tuple[Results, list[StripRow]]:
    """Plan each plot for its use, and sum them up."""
    rows = plot_planner.planned(plots, progress)
    layer = PLOTS.of(rows)
    layers = {
        "use_totals": USE_TOTALS.of(_totals(layer.table, "use")),
        "district_totals": DISTRICT_TOTALS.of(_totals(layer.table, "district")),
        "uses": _uses(rows),
        "plot_treatment": PLOT_TREATMENT.of(rows),
        "flagged_plots": FLAGGED_PLOTS.of(row for row in rows if row["move"]),
        "plots": layer,
    }
    notes, findings = list(_notes(rows, plot_planner.land_use.uses)), list(_findings(layer.table, rows))
    return Results(tr(PLOTS.title), layers, notes=notes, findings=findings), [
        strip for row in rows for strip in row["strips"]
    ]


def _as_sites(plot_planner: PlotPlanner, plots: Sequence[PlotRow]) -> tuple[Results, list[StripRow]]:
    """Rank the plots. With no class of their own, they keep the widest distance from water: class B's."""
    widest: Iterator[PlannedPlot] = ({**plot, "prot_m": plot["prot_b_m"]} for plot in plots if "rank" in plot)
    strips = [strip for plot in widest for strip in plot_planner.waters.strips(plot)]
    return Results(tr(PLOTS.title), {"plots": PLOTS.of(plots)}, findings=_candidates(plots)), strips


def land_use_plan(
    plot_planner: PlotPlanner, plots: Sequence[PlotRow], progress: Progress = SILENT
) -> Results:
    """Plan the plots of known ground, and check them against water. With no uses, rank them as sites."""
    results, strips = (
        _as_planned(plot_planner, plots, progress) if has_uses(plots) else _as_sites(plot_planner, plots)
    )
    results.layers["water_strips"] = WATER_STRIPS.of(strips)
    if water := plot_planner.land_use.water:
        results.layers["water"] = water_layer(water)
    results.notes += plot_planner.waters.notes(plot_planner.model.site.wetted is not False)
    return results
