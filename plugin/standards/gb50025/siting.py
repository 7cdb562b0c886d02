"""Choosing and shaping a site: GB 50025-2018 5.2.1, 5.2.7 and 6.7."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.i18n import mark

BESIDE_BUILDING_M = 6.0  # 5.2.7
LEAST_FALL_BESIDE, LEAST_FALL_BEYOND = 0.02, 0.005  # 5.2.7
HIGH_FILL_M = 20.0  # 6.7.1
BENCHED_SLOPE = 1 / 5  # 6.7.6
SATURATED_PERCENT = 80.0  # the note to table 5.6.5

SUITABLE, FAIR, POOR, KEEP_OFF = range(1, 5)
RANK_NAMES = {
    SUITABLE: mark("Suitable"),
    FAIR: mark("Fairly suitable"),
    POOR: mark("Poorly suited"),
    KEEP_OFF: mark("Unsuitable"),
}
STABILITY_NAMES = {
    1: mark("Stable"),
    2: mark("Fairly stable"),
    3: mark("Poorly stable"),
    4: mark("Unstable"),
}
# What may set a rank. Of two that give the same rank, the later is named.
FACTOR_NAMES = {
    "ground": mark("Grade and treatment"),
    "water": mark("Shallow groundwater"),
    "slope": mark("Steep ground"),
    "recent": mark("Recently deposited loess"),
    "saturated": mark("Saturated loess"),
    "fill": mark("Deep fill"),
    "hazard": mark("Hazard"),
}
EARTHWORK_NAMES = {
    "fill": mark("Fill up to 20 m"),
    "high_fill": mark("Fill over 20 m"),
    "benching": mark("Original ground to be benched"),
    "uneven": mark("Uneven fill"),
}
FAULT_NAMES = {
    "to_wall": mark("The ground falls toward a wall"),
    "flat_near": mark("The ground falls under 2% within 6 m of a building"),
    "flat": mark("The ground falls under 0.5%"),
    "hollow": mark("A closed hollow"),
    "high_fill": mark("Fill over 20 m"),
}
HAZARD_NAMES = {
    "sinkhole": mark("sinkhole"),
    "tomb": mark("tomb or old well"),
    "slide": mark("slide"),
    "gully": mark("gully edge"),
    "flood": mark("flood land"),
    "debris": mark("debris flow"),
    "fissure": mark("ground fissure"),
    "fault": mark("active fault"),
}
# The stability of the ground within a hazard's setback, where that is not the worst
STABILITY_BY_HAZARD = {"flood": 2, "sinkhole": 3, "tomb": 3, "gully": 3}


class Limits(NamedTuple):
    """Beyond which ground is only fairly suitable, and poorly suited. The standard gives no figures.

    treat_m: the treatment depth of class C.
    water_m: the depth of groundwater below the base, so that less is worse.
    """

    treat_m: tuple[float, float] = (3.0, 6.0)
    slope_pct: tuple[float, float] = (8.0, 25.0)
    fill_m: tuple[float, float] = (5.0, HIGH_FILL_M)
    water_m: tuple[float, float] = (10.0, 1.0)


def rank_by(values: np.ndarray, limits: tuple[float, float]) -> np.ndarray:
    """Rank values as SUITABLE, FAIR or POOR; 0 where they are NaN.

    values: (places,) in the limits' unit.
    limits: in rising order, beyond which a value is fair and poor.
    """
    return np.where(np.isnan(values), 0, SUITABLE + np.searchsorted(limits, np.nan_to_num(values) - 1e-6))


def rank_by_ground(treat_m: np.ndarray, grade: np.ndarray, limits: Limits) -> np.ndarray:
    """Rank by the treatment that ordinary buildings need, within what the grade allows.

    The tables are not monotone, but grade III never ranks above a milder grade. IV is poor (5.2.1 item 5).

    treat_m: (places,) the treatment depth of class C. NaN ranks as badly as the grade allows.
    grade: (places,) from 0 to 4.
    """
    best, worst = np.array([(1, 1, 1, FAIR, POOR), (FAIR, FAIR, FAIR, POOR, POOR)])[:, grade]
    return np.clip(rank_by(np.nan_to_num(treat_m, nan=1e3), limits.treat_m), best, worst)
