"""The conditions of a plot, as one sentence that a control plan can quote."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import reduce

import numpy as np
import pandas as pd

from ..base.i18n import figure, listing, tr
from ..standards.gb50025.grading import SITE_TYPES, ground_name
from ..standards.gb50025.methods import METHOD_NAMES
from ..standards.gb50025.siting import FACTOR_NAMES, HIGH_FILL_M
from ..standards.gb50025.treatment import CLASS_NAMES
from .plotrows import PlannedPlot

OWN_FIELDS = ("treat_m", "treat_mean", "volume_m3", "cost", "prot_m", "press_m")  # for the plot's own class


def _of_ground(row: PlannedPlot) -> str:
    ground = ground_name(row["grade"], SITE_TYPES.index(row["site_type"]), row["large"])
    ground = figure(ground, "grade" in row["at_least"].split() and row["grade"] < 4)
    if row["load_kpa"]:
        return tr("Under {load:g} kPa the worst ground is {ground}", load=row["load_kpa"], ground=ground)
    return tr("The worst ground is {ground}", ground=ground)


def _of_treatment(row: PlannedPlot, building_class: str, base_m: float) -> Iterator[str]:
    title, fill_m = tr(CLASS_NAMES[building_class]), row.get("fill_max") or 0
    if row["method"]:
        yield tr(
            "for {title} treat at least {depth} m below the base there ({method})",
            title=title,
            depth=f"{row['treat_m']:g}",
            method=tr(METHOD_NAMES[row["method"]]),
        )
    else:
        yield tr("{title} needs no treatment", title=title)
    if fill_m > base_m:
        yield tr("under fill, treat from the natural level before filling, and prove the fill")
    if fill_m > HIGH_FILL_M:
        yield tr("monitor the high fill, and build when it has settled")
    if poor := [tr(FACTOR_NAMES[name]) for name in (row.get("poor_for") or "").split()]:
        yield tr("study what else makes it poorly suited ({factors})", factors=listing(poor))


def _of_layout(row: PlannedPlot) -> Iterator[str]:
    if row["prot_m"] > 0:
        distance = f"{row['prot_m']:g}"
        yield tr("keep buried pipes, ditches and ponds {distance} m from the walls", distance=distance)
    if row["press_m"] > np.nan_to_num(row["prot_m"]):
        yield tr("keep pressure pipes {distance} m away", distance=f"{row['press_m']:g}")
    if row.get("cut_fill"):
        yield tr("set no building across the line between cut and fill")
    for strip in row["strips"]:
        distance = f"{strip['required_m']:g}"
        yield tr("build nothing within {distance} m of {name}", distance=distance, name=strip["pipe"])


def _clauses(row: PlannedPlot, hazards: Sequence[str], base_m: float) -> Iterator[str]:
    is_assessed = pd.notna(row.get("grade"))
    yield _of_ground(row) if is_assessed else tr("Survey the plot before it is planned")
    if hazards:
        yield tr("build nothing within the setback of {names}", names=listing(hazards))
    if not is_assessed:
        return
    if not row["class"]:
        yield tr("open land needs no treatment, but its watering and ponds must keep clear of buildings")
        return
    yield from _of_treatment(row, row["class"], base_m)
    yield from _of_layout(row)
    if set(OWN_FIELDS) & set(row["at_least"].split()) or any(strip["at_least"] for strip in row["strips"]):
        yield tr("these figures are the least, until further tests confirm them")


def conditions(row: PlannedPlot, hazards: Sequence[str], base_m: float) -> str:
    """``hazards`` name those whose setbacks reach the plot, and ``base_m`` is the site's foundation depth."""
    clauses = _clauses(row, hazards, base_m)
    text = reduce(lambda first, second: tr("{first}; {second}", first=first, second=second), clauses)
    return tr("{text}.", text=text)
