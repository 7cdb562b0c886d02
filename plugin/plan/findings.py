"""The outcome of a plan's check, in plain words."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd

from ..base.amounts import money, volume
from ..base.features import is_bound
from ..base.i18n import figure, listing, sentences, tr
from ..base.notes import buildings_listed
from . import schedule, screens, water


def _of_volume(buildings: pd.DataFrame, tanks: pd.DataFrame, all_works: pd.DataFrame) -> str:
    treated = buildings["volume_m3"][buildings["volume_m3"] > 0]
    text = tr(
        "{treated} of [|the ]{count} [building|buildings] [treated:needs|need] ground treatment, {volume} in "
        "all.",
        treated=len(treated),
        count=len(buildings),
        volume=figure(volume(treated.sum()), is_bound(buildings, "volume_m3").any()),
    )
    if not (bedding_m3 := tanks["volume_m3"].sum()) > 0:
        return text
    total_m3, more = schedule.total_of(all_works, "volume_m3")
    with_bedding = tr(
        "With {bedding} of bedding under ponds and tanks, the total is {volume}.",
        bedding=volume(bedding_m3),
        volume=figure(volume(total_m3), more),
    )
    return sentences([text, with_bedding])


def _of_buildings(buildings: pd.DataFrame, all_works: pd.DataFrame) -> Iterator[str]:
    """Tell of raised classes, further tests, piles, the cost, and the buildings that are not assessed."""
    if (raised := buildings["class_was"].notna()).any():
        yield tr(
            "Table 3.0.1 or table 6.1.5 raises the given class of {names}.",
            names=buildings_listed(buildings["name"][raised].tolist()),
        )
    if may_ease := buildings["settle"].notna().sum():
        yield tr(
            "Further tests could ease the treatment or the grade of {count} [building|buildings].",
            count=may_ease,
        )
    if piled := (buildings["method"] == "piles").sum():
        yield tr("Buildings on piles, which add no treated volume: {count}.", count=piled)
    (cost, more), skipped = schedule.total_of(all_works, "cost"), buildings["status"] == "not_assessed"
    if cost > 0:
        yield tr(
            "At the prices given, the ground works cost {cost}.",
            cost=figure(money(cost), more or skipped.any()),
        )
    if skipped.any():
        yield tr(
            "These buildings could not be assessed, and water near them is unchecked: {names}.",
            names=listing(buildings["name"][skipped]),
        )


def _of_water(buildings: pd.DataFrame, conflicts: pd.DataFrame, has_water: bool) -> Iterator[str]:
    if len(conflicts):
        yield tr(
            "Water lies too close to a building in {count} [place|places], at {names}.",
            count=len(conflicts),
            names=listing(conflicts["building"].unique()),
        )
    elif has_water:
        yield tr("No water lies within the protection distance of an assessed building.")
    if not has_water:
        return
    wider = np.logical_or.reduce([is_bound(buildings, name) for name in set(water.DISTANCE_FIELDS.values())])
    if wider.any():
        yield tr(
            "At {count} [building|buildings] the distances are at least those given, so more conflicts may "
            "be found.",
            count=wider.sum(),
        )


def plan_findings(
    buildings: pd.DataFrame, tanks: pd.DataFrame, conflicts: pd.DataFrame, has_water: bool
) -> list[str]:
    """Sum up the tables of the checked buildings, the tanks and the conflicts."""
    all_works = schedule.all_works(buildings, tanks)
    return [
        _of_volume(buildings, tanks, all_works),
        *screens.screen_findings(buildings),
        *_of_buildings(buildings, all_works),
        *_of_water(buildings, conflicts, has_water),
    ]


def hazard_findings(names: Sequence[str]) -> list[str]:
    """Name the buildings that lie within the setback of a hazard, if any do."""
    text = tr("These lie within the setback of a hazard (5.2.1): {names}.", names=buildings_listed(names))
    return [text] * bool(names)
