"""Bearing and settlement: GB 50025-2018 5.6.2, 5.6.5, 6.1.8 to 6.1.10 and 6.2.5. NaN is unknown."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.i18n import mark
from .buildings import Foundation
from .siting import SATURATED_PERCENT

CUSHION_KPA = {"plain": 180.0, "lime": 250.0}  # 6.2.5
LIME_ANGLE = 28.0  # 6.1.9, the lower end
STANDARD_WIDTH_M, STANDARD_DEPTH_M = 3.0, 1.5  # for which fak holds
# Table 5.6.2: the equivalent Es (MPa), and the factor on the summed compression
_MODULI_MPA = (3.3, 5.0, 7.5, 10.0, 12.5, 15.0, 17.5, 20.0)
_FACTORS = (1.8, 1.22, 0.82, 0.62, 0.5, 0.4, 0.35, 0.3)
SOFTEST_MPA = _MODULI_MPA[0]


class Soil(NamedTuple):
    """What table 5.6.5 asks about. ``kind`` is loess (Q3 or Q4), recent or other."""

    kind: str
    w: float
    sr: float
    e: float
    wp: float
    wl: float


class Coefficients(NamedTuple):
    """ηb and ηd, with the row of table 5.6.5 in marked words."""

    width: float
    depth: float
    row: str


def coefficients(soil: Soil) -> Coefficients:
    """Table 5.6.5. Soil that it does not list, or whose row is not known, takes the lowest row.

    Its limit of w reads 21% in our copy, and is probably 24%. Between the two, the lower row is taken.
    """
    lowest = Coefficients(0, 1.0, mark("the lowest row, as the soil is not listed or its tests are lacking"))
    if soil.kind == "recent":
        return Coefficients(0, 1.0, mark("recently deposited loess"))
    if soil.kind != "loess" or np.isnan(soil.w):
        return lowest
    if soil.sr >= SATURATED_PERCENT:
        plasticity = round(soil.wl - soil.wp, 6)
        if not plasticity > 10 or np.isnan(soil.e):
            return lowest
        lesser, greater = sorted((soil.e, round((soil.w - soil.wp) / plasticity, 6)))
        if lesser >= 1:
            return Coefficients(0, 1.0, mark("saturated loess, with e and IL of 1.00 or more"))
        if greater >= 0.85:
            return Coefficients(0, 1.1, mark("saturated loess, with e or IL of 0.85 or more"))
        return Coefficients(0.2, 1.25, mark("saturated loess, with e and IL under 0.85"))
    if soil.w <= 21:
        return Coefficients(0.2, 1.25, mark("loess with w of 21% or less"))
    if soil.w <= 24:
        return Coefficients(0, 1.1, mark("loess with w of 21 to 24%, where the lower of two rows is taken"))
    return Coefficients(0, 1.1, mark("loess with w over 24%"))


class Corrected(NamedTuple):
    """The terms of formula 5.6.5. The weights (kN/m³) are those below the base and above it."""

    fak_kpa: float
    eta: Coefficients
    weight: float
    width_m: float
    weight_above: float
    depth_m: float

    @property
    def terms_kpa(self) -> tuple[float, float]:
        """What the width and the depth add. Nothing is added for a weight that is not known."""
        if not (self.width_m > STANDARD_WIDTH_M or self.depth_m > STANDARD_DEPTH_M):
            return 0.0, 0.0
        by_width = self.eta.width * self.weight * (self.width_m - STANDARD_WIDTH_M)
        by_depth = self.eta.depth * self.weight_above * (self.depth_m - STANDARD_DEPTH_M)
        return float(np.nan_to_num(by_width)), float(np.nan_to_num(by_depth))

    @property
    def kpa(self) -> float:
        return round(self.fak_kpa + sum(self.terms_kpa), 6)


def counted_width_m(width_m: float) -> float:
    """5.6.5: from 3 to 6 m, and 3 m if it is not known."""
    return float(min(np.fmax(width_m, STANDARD_WIDTH_M), 6.0))


def cushion_kpa(material: str, weight_above: float, depth_m: float) -> float:
    """6.2.5's limit for an untested cushion, corrected with ηb = 0 and ηd = 1 (6.1.10)."""
    return CUSHION_KPA[material] + float(np.nan_to_num(weight_above)) * max(depth_m - STANDARD_DEPTH_M, 0)


def spread_angle(below_m: float, width_m: float) -> float:
    """6.1.9: θ for plain soil, in degrees."""
    ratio = round(below_m / width_m, 9)
    return float(np.interp(ratio, (0.25, 0.5), (6, 23))) if ratio >= 0.25 else 0.0


def spread_kpa(foundation: Foundation, net_kpa: float, below_m: float, angle: float) -> float:
    """Formulas 6.1.9-1 and 6.1.9-2. A pad is square."""
    wider_m, width_m = 2 * below_m * np.tan(np.radians(angle)), foundation.width_m
    length_m = width_m if foundation.kind == "pad" else max(foundation.length_m, width_m)
    along = 1 if foundation.kind == "strip" else length_m / (length_m + wider_m)
    return float(max(net_kpa, 0) * width_m / (width_m + wider_m) * along)


def settlement_factor(modulus_mpa: float) -> float:
    """Table 5.6.2, linear between its columns and level beyond them."""
    return float(np.interp(modulus_mpa, _MODULI_MPA, _FACTORS))
