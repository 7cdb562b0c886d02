"""The works of a whole plan as tables: every option side by side, the totals, and temporary works."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Literal, TypedDict

import numpy as np
import pandas as pd
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..base.features import Features, bounds_of, is_bound, records
from ..base.i18n import listing, mark, sentences, tr
from ..base.notes import Note, outstanding, warning
from ..base.questions import Question
from ..ground.judgements import NEIGHBOUR_M
from ..results.catalogue.plan import METHOD_TOTALS, OPTIONS, TEMPORARY
from ..results.fields import FIELDS, shown_bound
from ..standards.gb50025 import quantities
from .choices import Choices
from .options import Figure, Option, may_be_self_weight
from .rows import CheckedBuilding
from .works import Works

_TESTS = {"cushion": "8.2.1", "tamping": "8.2.2", "compaction": "8.2.3", "presoaking": "8.2.4"}
_CLAUSES = {
    "cushion": "6.1.6, 6.2",
    "tamping": "6.1.6, 6.3",
    "compaction": "6.1.6, 6.4",
    "presoaking": "6.5",
    "combined": "6.6",
    "piles": "5.7",
}
_FIGURES: dict[Literal[Figure, "pile_m"], str] = {
    "energy_knm": mark("{figure} kN·m (table 6.3.4)"),
    "water_t": mark("add {figure} t of water (7.2.7)"),
    "spacing_m": mark("{figure} m apart (6.4.3)"),
    "n_piles": mark("{figure} [figure:pile|piles] (6.4.3)"),
    "pile_m": mark("to pass {figure} m (5.7.3)"),
    "n_found": mark("{figure} [figure:pile|piles]"),
    "pile_len_m": mark("each {figure} m long"),
    "neutral_m": mark("neutral point at {figure} m (5.7.6)"),
    "drag_kn": mark("drag {figure} kN if bored (5.7.7)"),
    "drag_kn_d": mark("drag {figure} kN if driven (5.7.7)"),
    "n_load": mark("{figure} load [figure:test|tests] ({clause})"),
    "n_soil": mark("soil tested at {figure} [figure:point|points] ({clause})"),
    "n_shaft": mark("{figure} [figure:shaft|shafts] tested ({clause})"),
}


class OptionRow(Option):
    no: int  # the building's
    name: str
    chosen: bool
    figures: str  # its own quantities, in words
    clause: str
    notes: str
    at_least: str


class MethodTotal(TypedDict, total=False):
    method: str
    count: int
    area_m2: float
    volume_m3: float
    cost: float
    n_piles: float
    water_t: float
    at_least: str


class SetbackRow(TypedDict):
    shape: BaseGeometry
    kind: str  # of temporary work
    site_type: str
    setback_m: float
    clause: str


def _figures(option: Option) -> Iterator[str]:
    method = option["method"]
    for name, text in _FIGURES.items():
        if name in option and option[name] > 0:
            value = FIELDS[name].kind(round(option[name], FIELDS[name].decimals))
            text = (
                mark("{figure} [figure:point|points] in each layer ({clause})")
                if (name, method) == ("n_soil", "cushion")
                else text
            )
            yield tr(
                text, figure=shown_bound(name, value, name in option["bounds"]), clause=_TESTS.get(method)
            )


def options_table(planned: Sequence[Works], chosen: Sequence[str | None]) -> Features:
    """Return a row for each method that a building could have. One that needs nothing has none."""
    rows: Iterator[OptionRow] = (
        {
            **option,
            "no": number,
            "name": works.building["name"],
            "chosen": name == method,
            "figures": listing(_figures(option), None),
            "clause": _CLAUSES[name],
            "notes": sentences([works.objections.get(name, ""), *(each.text for each in option["remarks"])]),
            "at_least": " ".join(option["bounds"]),
        }
        for number, (works, method) in enumerate(zip(planned, chosen), 1)
        for name, option in sorted(works.options.items(), key=lambda pair: pair[0] == "piles")
        if method
    )
    return OPTIONS.of(rows)


def all_works(buildings: pd.DataFrame, tanks: pd.DataFrame) -> pd.DataFrame:
    """Return the buildings' works with the tanks' bedding, as a method of its own."""
    if not len(tanks):
        return buildings
    return pd.DataFrame([*records(buildings), *({**tank, "method": "bedding"} for tank in records(tanks))])


def total_of(buildings: pd.DataFrame, name: str) -> tuple[float, bool]:
    """Sum a field over buildings with works, and say if it may be more. NaN if none gives it."""
    values = buildings[name][buildings["method"].notna()].astype(float)
    return values.sum(min_count=1), bool(values.isna().any() or is_bound(buildings, name).any())


def totals_by_method(buildings: pd.DataFrame) -> Features:
    """Sum the works by method. Areas that overlap each count in full."""
    rows = []
    for method, group in buildings.groupby("method"):
        names: list[Literal["area_m2", "volume_m3", "cost", "n_piles", "water_t"]] = [
            "area_m2",
            "volume_m3",
            "cost",
        ]
        if method == "compaction":
            names.append("n_piles")
        if method in ("tamping", "compaction"):
            names.append("water_t")
        row, low = MethodTotal(method=method, count=len(group)), dict[str, bool]()
        for name in names:
            row[name], may_be_more = total_of(group, name)
            low[name] = may_be_more and not np.isnan(row[name])
        row["at_least"] = bounds_of(low)
        rows.append(row)
    return METHOD_TOTALS.of(rows)


def temporary_setbacks(buildings: Sequence[CheckedBuilding], shapes: Sequence[BaseGeometry]) -> Features:
    """Table 7.1.5. A site that is not proved to be otherwise counts as self-weight."""
    proved = [row["assessed"] and not may_be_self_weight(row) for row in buildings]
    rows: list[SetbackRow] = []
    for kind, distances in quantities.TEMPORARY_M.items():
        for mild, distance_m in zip((True, False), distances):
            widened_m = distance_m / np.cos(np.pi / 32)  # so that the arcs' chords keep the distance
            if areas := [shape.buffer(widened_m, 8) for shape, own in zip(shapes, proved) if own == mild]:
                rows.append(
                    {
                        "shape": unary_union(areas),
                        "kind": kind,
                        "site_type": "non_self_weight" if mild else "self_weight",
                        "setback_m": distance_m,
                        "clause": "7.1.5",
                    }
                )
    return TEMPORARY.of(rows)


def _by_length(choices: Choices) -> Note:
    if not choices.pile_kn:
        text = tr("Piles cannot be priced by their length until the capacity of one is given (5.7.4).")
        return outstanding(Question.NO_PILE_CAPACITY, text, "works")
    text = tr(
        "Where the load is known, piles are priced by length and number: each carries {load:g} kN, and goes "
        "{depth:g} m below the collapsible soil. Elsewhere they are priced by the footprint.",
        load=choices.pile_kn,
        depth=choices.embedded_m,
    )
    return Note("assumed", text, "works")


def works_notes(choices: Choices, buildings: pd.DataFrame) -> Iterator[Note]:
    """Say what the quantities rest on."""
    texts = [
        tr(
            "A building with no fixed method has the lightest that fits it and its like neighbours: those "
            "of its class and about its size within {near:g} m. One on piles adds no treated volume.",
            near=NEIGHBOUR_M,
        ),
        tr(
            "Compaction piles are {diameter:g} m across, not pre-bored, with ηc = {eta:g}, in the loosest "
            "near hole's soil (6.4.3). Water is added up to w_opt, or to {below:g}% under the plastic limit "
            "(7.2.7).",
            diameter=choices.diameter_m,
            eta=choices.eta,
            below=quantities.OPTIMUM_BELOW_WP,
        ),
        tr(
            "The drag is that on a lone pile {diameter:g} m across, down to the bottom of the self-weight "
            "loess (5.7.6, 5.7.7). An apron is for a roof without gutters, unless the building says "
            "otherwise (5.3.3).",
            diameter=choices.pile_diameter_m,
        ),
    ]
    yield from (Note("assumed", text, "works") for text in texts)
    least_m, most_m = quantities.USUAL_DIAMETERS_M
    if not least_m <= choices.diameter_m <= most_m or choices.eta < quantities.LEAST_ETA:
        text = tr("Compaction piles should be 0.35 to 0.45 m across, with ηc of 0.93 or more (6.4.3, 6.4.4).")
        yield warning(Question.COMPACTION_PILES, text, "works")
    if any(choices.prices.values()):
        yield Note(
            "assumed", tr("Costs are the user's unit prices times the quantities, and no more."), "works"
        )
        if choices.prices.get("pile_metre"):
            yield _by_length(choices)
        if buildings["cost"][buildings["method"].notna()].isna().any():
            yield outstanding(
                Question.NO_PRICE,
                tr("Some methods have no price, so the total cost is a lower bound."),
                "works",
            )
