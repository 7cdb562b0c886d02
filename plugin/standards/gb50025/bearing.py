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
    """What table 5.6.5 asks about the soil under a base.

    kind: loess (Q3 or Q4), recent or other.
    w, sr, wp, wl: water content, saturation, plastic limit and liquid limit, %.
    e: void ratio.
    """

    kind: str
    w: float
    sr: float
    e: float
    wp: float
    wl: float


class Coefficients(NamedTuple):
    """The correction coefficients of table 5.6.5.

    width, depth: ηb and ηd.
    row: the table's row in words, yet to be translated.
    """

    width: float
    depth: float
    row: str


def coefficients(soil: Soil) -> Coefficients:
    """Return ηb and ηd (table 5.6.5). Soil that is not listed, or not tested, takes the lowest row.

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
    """The terms of formula 5.6.5, which corrects a bearing capacity for width and depth.

    fak_kpa: the characteristic bearing capacity.
    weight, weight_above: γ below the base and the mean γm above it, kN/m³.
    width_m, depth_m: b and d, as they are counted.
    """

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
        """The corrected bearing capacity fa."""
        return round(self.fak_kpa + sum(self.terms_kpa), 6)


def counted_width_m(width_m: float) -> float:
    """Return the width b that formula 5.6.5 counts: from 3 to 6 m, and 3 m if it is not known."""
    return float(min(np.fmax(width_m, STANDARD_WIDTH_M), 6.0))


def cushion_kpa(material: str, weight_above: float, depth_m: float) -> float:
    """Return the bearing capacity of an untested cushion (6.2.5), with ηb = 0 and ηd = 1 (6.1.10).

    material: plain or lime.
    weight_above: the mean γm above the base, kN/m³; NaN adds nothing.
    """
    return CUSHION_KPA[material] + float(np.nan_to_num(weight_above)) * max(depth_m - STANDARD_DEPTH_M, 0)


def spread_angle(below_m: float, width_m: float) -> float:
    """Return the angle θ, in degrees, at which plain treated soil spreads a load (6.1.9).

    below_m, width_m: the treated thickness z, and the footing's width b.
    """
    ratio = round(below_m / width_m, 9)
    return float(np.interp(ratio, (0.25, 0.5), (6, 23))) if ratio >= 0.25 else 0.0


def spread_kpa(foundation: Foundation, net_kpa: float, below_m: float, angle: float) -> float:
    """Return the added pressure pz at the bottom of the treated soil (formulas 6.1.9-1 and 6.1.9-2).

    foundation: a pad is taken as square.
    net_kpa: the base pressure less the overburden there, pk − pc.
    below_m: the treated thickness z.
    angle: θ, degrees.
    """
    wider_m, width_m = 2 * below_m * np.tan(np.radians(angle)), foundation.width_m
    length_m = width_m if foundation.kind == "pad" else max(foundation.length_m, width_m)
    along = 1 if foundation.kind == "strip" else length_m / (length_m + wider_m)
    return float(max(net_kpa, 0) * width_m / (width_m + wider_m) * along)


def settlement_factor(modulus_mpa: float) -> float:
    """Return the settlement factor for an equivalent Es (table 5.6.2), held level beyond the table."""
    return float(np.interp(modulus_mpa, _MODULI_MPA, _FACTORS))
