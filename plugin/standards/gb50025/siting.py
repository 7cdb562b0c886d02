"""Choosing and shaping a site: GB 50025-2018 5.2.1, 5.2.7 and 6.7.1."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.i18n import mark

BESIDE_BUILDING_M = 6.0  # 5.2.7
LEAST_FALL_BESIDE, LEAST_FALL_BEYOND = 0.02, 0.005  # 5.2.7
HIGH_FILL_M = 20.0  # 6.7.1

SUITABLE, FAIR, POOR, KEEP_OFF = range(1, 5)
RANK_NAMES = {
    SUITABLE: mark("Suitable"),
    FAIR: mark("Fairly suitable"),
    POOR: mark("Poorly suited"),
    KEEP_OFF: mark("Keep off"),
}
FAULT_NAMES = {
    "to_wall": mark("The ground falls toward a wall"),
    "flat_near": mark("Under 2% within 6 m of a building"),
    "flat": mark("Under 0.5%"),
    "hollow": mark("A closed hollow"),
    "high_fill": mark("Fill over 20 m"),
}
HAZARD_NAMES = {
    "sinkhole": mark("sinkhole"),
    "tomb": mark("tomb or old well"),
    "slide": mark("slide"),
    "gully": mark("gully edge"),
    "flood": mark("flood land"),
}


class Limits(NamedTuple):
    """Beyond which ground is only fairly suitable, and poorly suited. The standard gives no figures."""

    treat_m: tuple[float, float] = (3.0, 6.0)  # for class C
    slope_pct: tuple[float, float] = (8.0, 25.0)


def rank_by_ground(treat_m: np.ndarray, grade: np.ndarray, limits: Limits) -> np.ndarray:
    """Rank by the treatment that ordinary buildings need.

    Grade IV is poor whatever that is (5.2.1 item 5).
    """
    by_treatment = SUITABLE + np.searchsorted(limits.treat_m, np.nan_to_num(treat_m, nan=np.inf) - 1e-6)
    return np.where(grade == 4, POOR, by_treatment)


def rank_by_slope(slope: np.ndarray, limits: Limits) -> np.ndarray:
    """Rank by the fall per metre; 0 where it is not known."""
    return np.where(
        np.isnan(slope), 0, SUITABLE + np.searchsorted(limits.slope_pct, 100 * np.nan_to_num(slope))
    )
