"""Every cavity and soil cave that the holes met (6.2.1 items 2 and 3)."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby
from math import isnan, nan
from typing import NamedTuple, TypedDict

import numpy as np
import pandas as pd
from shapely.geometry import Point

from ..base.features import Features, bounds_of, rows_of
from ..base.i18n import listing
from ..results.catalogue.karst import CAVITIES
from ..survey.lithology import CAVITY, ROCK, SOIL_CAVE, WEAK_ROCK, fill_of
from .rows import KarstHole


class Hollow(NamedTuple):
    """NaN and None are unknown. The roof of a soil cave is the soil above it; else it is the rock."""

    kind: str
    top_m: float = nan
    bottom_m: float = nan
    roof_m: float = nan
    fill: str | None = None
    stratum: str | None = None
    height: float = nan


class CavityRow(TypedDict):
    """A :class:`Hollow` as its layer shows it."""

    shape: Point
    hole_id: str
    kind: str
    top_m: float
    bottom_m: float
    top_level: float  # m above the datum
    height: float  # m
    span_m: float | None
    roof_m: float
    sound_m: float | None  # the unbroken rock in the roof
    fill: str | None
    stratum: str | None
    at_least: str


def _fill(names: list[str]) -> str | None:
    fills = set(map(fill_of, names))
    return (
        "part"
        if "part" in fills or {"empty", "filled"} <= fills
        else fills.pop()
        if len(fills) == 1
        else None
    )


def _logged(hole: KarstHole) -> Iterator[Hollow]:
    rock_from_m, soil_from_m, in_rock = nan, 0.0, False
    for kind, group in groupby(hole["layers"], lambda layer: layer.kind):
        run = list(group)
        top_m, bottom_m, names = run[0].top_m, run[-1].bottom_m, [layer.name for layer in run]
        if kind in (CAVITY, SOIL_CAVE):
            roof_m = np.fmin(top_m - np.nan_to_num(rock_from_m, nan=top_m), hole["roof_stated_m"])
            yield Hollow(
                CAVITY if in_rock else SOIL_CAVE,
                top_m,
                bottom_m,
                roof_m if in_rock else top_m - soil_from_m,
                _fill(names),
                listing(dict.fromkeys(names), None),
                bottom_m - top_m,
            )
            soil_from_m = bottom_m
        rock_from_m = np.fmin(rock_from_m, top_m) if kind in (ROCK, WEAK_ROCK) else nan
        in_rock |= kind in (ROCK, WEAK_ROCK)


def hollows_of(hole: KarstHole) -> list[Hollow]:
    """List a hole's hollows from the top down, and then those that only its own fields tell of."""
    found = list(_logged(hole))
    if hole["unlogged"]:
        _, top_m, bottom_m = hole["cavities"][-1]
        found.append(Hollow(CAVITY, top_m, bottom_m, hole["roof_stated_m"], height=hole["cavity_m"]))
    named = any(layer.names_a_soil_cave for layer in hole["layers"])
    if hole["soil_cave"] and not named and not any(each.kind == SOIL_CAVE for each in found):
        found.append(Hollow(SOIL_CAVE))
    return found


def cavity_layer(holes: pd.DataFrame, xy: np.ndarray) -> Features:
    """A hollow in which its hole ended may go deeper."""
    rows: list[CavityRow] = []
    for hole, place in zip(rows_of(KarstHole, holes), xy):
        sound_m = {each.top_m: each.roof_below_m(0) for each in hole["cavities"] if hole["layers"]}
        for each in hollows_of(hole):
            is_open = not isnan(each.bottom_m) and each.bottom_m >= hole["depth_m"]
            rows.append(
                {
                    "kind": each.kind,
                    "top_m": each.top_m,
                    "bottom_m": each.bottom_m,
                    "height": each.height,
                    "roof_m": each.roof_m,
                    "fill": each.fill,
                    "stratum": each.stratum,
                    "shape": Point(*place),
                    "hole_id": hole["hole_id"],
                    "sound_m": sound_m.get(each.top_m) if each.kind == CAVITY else None,
                    "top_level": hole["collar_m"] - each.top_m,
                    "span_m": hole["span_m"] if each.kind == CAVITY else None,
                    "at_least": bounds_of(dict.fromkeys(("bottom_m", "height"), is_open)),
                }
            )
    return CAVITIES.of(rows)
