"""Quantities of the ground works: GB 50025-2018 5.3.3, 5.5.5, 5.7, 6.4.3, table 7.1.5, 7.2.7 and 8.2.

NaN is unknown, and gives NaN.
"""

from __future__ import annotations

from math import isnan, nan, pi, sqrt
from typing import NamedTuple

import numpy as np

from ...base.i18n import mark
from .buildings import TOWERS

SOAKED_TEST_M = 10.0  # 5.7.4 item 1
OPTIMUM_BELOW_WP = 2.0  # the middle of the 1 to 3% of 6.3.1
USUAL_DIAMETERS_M = (0.35, 0.45)  # 6.4.4, without pre-boring
LEAST_ETA = 0.93  # 6.4.3
_STEP_M = 0.05

TEMPORARY_NAMES = {
    "borrow": mark("borrow pits, flood ditches, pools, lime pits and washing yards"),
    "temp_pipe": mark("temporary pipes"),
    "mixing": mark("mixing plant"),
}
# Table 7.1.5 (m): on a non-self-weight site, and on a self-weight one
TEMPORARY_M = {"borrow": (12, 25), "temp_pipe": (7, 10), "mixing": (6, 10)}


def _up(value: float) -> float:
    return float(np.ceil(round(value, 6)))


def _at_least(least: float, value: float) -> float:
    return float(np.maximum(least, _up(value)))


def negative_friction_kpa(dzs_mm: float, loess_m: float) -> tuple[float, float]:
    """Return the negative skin friction on a bored and on a driven pile (table 5.7.6).

    A non-self-weight site has none (5.7.5), and nor has a base below all the loess.

    loess_m: H, the collapsible soil below the base.
    """
    if loess_m <= 0:
        return 0, 0
    if isnan(dzs_mm):
        return nan, nan
    return (15, 20) if dzs_mm >= 200 else (10, 15) if dzs_mm > 70 else (0, 0)


def drag_kn(friction_kpa: float, neutral_m: float, diameter_m: float) -> float:
    """Return the drag on a pile that stands alone (formula 5.7.7-1), rounded up. In a group it is no more.

    neutral_m: the depth of the neutral point below the base.
    """
    return _up(2 * pi * diameter_m * friction_kpa * neutral_m)


def spacing_m(rho_d: float, rho_dmax: float, diameter_m: float, eta: float) -> float:
    """Return the spacing of compaction piles with no pre-boring (formula 6.4.3), rounded down to 0.05 m.

    rho_d, rho_dmax: the soil's dry density and its maximum dry density, g/cm³.
    eta: the mean compaction coefficient wanted between the piles.
    Returns: NaN for soil that is dense enough already.
    """
    wanted = eta * rho_dmax
    if not wanted > rho_d:
        return nan
    return round(
        np.floor(round(0.95 * diameter_m * sqrt(wanted / (wanted - rho_d)) / _STEP_M, 6)) * _STEP_M, 2
    )


def pile_count(area_m2: float, apart_m: float) -> float:
    """Count the piles of an equilateral pattern (6.4.3)."""
    return _up(area_m2 / (sqrt(3) / 2 * apart_m**2))


def water_to_add_t(
    optimum_percent: np.ndarray | float, w_percent: np.ndarray, rho_d: np.ndarray, volume_m3: float
) -> np.ndarray:
    """Return the water that brings soil to its optimum content (formula 7.2.7, with k = 1), in tonnes.

    optimum_percent, w_percent: (n,) the optimum and the natural water content; the first may be one value.
    rho_d: (n,) dry density, g/cm³.
    """
    return np.maximum(optimum_percent - w_percent, 0) / 100 * rho_d * volume_m3


class Tests(NamedTuple):
    """Points of acceptance tests: of the bearing capacity, of the soil, and of the piles' shafts.

    A cushion's soil is tested at so many points in each layer.
    """

    load: float = nan
    soil: float = nan
    shafts: float = nan


def acceptance_tests(method: str, area_m2: float, piles: float = nan) -> Tests:
    """Count the acceptance tests of a method (8.2.1 to 8.2.4), taking the greater end of any range.

    piles: the number of compaction piles.
    """
    if method == "cushion":
        return Tests(3 + _at_least(0, (area_m2 - 1500) / 500), _at_least(3, area_m2 / 200))
    if method == "tamping":
        count = (
            3 + _at_least(0, (min(area_m2, 10_000) - 1500) / 500) + _at_least(0, (area_m2 - 10_000) / 1000)
        )
        return Tests(count, count)
    if method == "compaction":
        loads = 0.005 * np.minimum(piles, 3000) + 0.004 * np.maximum(piles - 3000, 0)
        return Tests(_at_least(3, loads), _at_least(3, 0.002 * piles), _at_least(6, 0.006 * piles))
    return Tests(soil=_at_least(3, area_m2 / 500)) if method == "presoaking" else Tests()


def apron_m(kind: str | None, roof: str | None, eaves_m: float, self_weight: bool) -> float:
    """Return the width of the apron round a building (5.3.3).

    kind: as in :class:`Building`; a tower has its own width.
    roof: its drainage, free or piped. If that or ``eaves_m`` is not known, the wider apron is taken.
    """
    if kind in TOWERS:
        return 5.0
    if roof == "piped":
        return 1.5 if self_weight else 1.0
    return float(np.fmin(1.5 + 0.25 * _at_least(0, (eaves_m - 8) / 4), 2.5))


TANK_APRON_M = 3.0  # 5.3.3 item 3, the upper end


class Bedding(NamedTuple):
    """The cushion under a tank (5.5.5): its thickness as lime-soil, and as plain soil."""

    lime_m: float
    soil_m: float

    @property
    def extend_m(self) -> float:
        """How far the cushion reaches beyond the tank (5.5.5 item 2)."""
        return max(self.soil_m, 0.5)


def tank_bedding(self_weight: bool, special: bool, loess_m: float) -> Bedding:
    """Return the cushion under a tank (5.5.5 item 1), with the upper end of its range.

    special: the tank is especially important, and keeps no collapse below it.
    loess_m: H, the collapsible soil below its base.
    """
    if not self_weight:
        return Bedding(0.3, 0.5)
    thickness_m = max(loess_m if special else min(loess_m, 2.5), 1.0)
    return Bedding(thickness_m, thickness_m)
