"""Collapse sums of a profile: GB 50025-2018 4.4.1, 4.4.3 and 4.4.4."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...base.i18n import mark
from .slices import Slices

COLLAPSIBLE = 0.015  # 4.4.1 item 1
DEFAULT_BASE_M = 1.5  # 4.4.4
DEFAULT_COMPRESSION_M = 10.0  # 4.4.4, with no loads given
ONSET_KPA = 100.0  # 6.1.4 item 1, table 6.1.5

# 4.4.1 item 2: the greatest δs of each degree
DEGREES = (("slight", 0.030), ("moderate", 0.070), ("strong", np.inf))

# Table 4.4.4-2: α down to each depth below the base (m)
ALPHA = ((10, 1.0), (20, 0.9), (25, 0.6), (np.inf, 0.5))

EDITIONS = (mark("GB 50025-2018"), mark("GB 50025-2004"), mark("GBJ 25-90"))


@dataclass(frozen=True)
class Conditions:
    """What the sums depend on besides the profile.

    zone: the region of Appendix B, from 1 to 7.
    beta0: β0 (table 4.4.3), (holes,) or one for all.
    base_m: the depth of the foundation base below the ground.
    compression_m: the compression depth below the base (6.1.7).
    wetted: (holes,) or one for all. Groundwater may rise or water enter sideways, so that α = 1.
    pressure_kpa: at the base. It matters from 300 kPa (4.3.2).
    """

    zone: int
    beta0: np.ndarray | float
    base_m: float = DEFAULT_BASE_M
    compression_m: float = DEFAULT_COMPRESSION_M
    wetted: np.ndarray | bool = False
    pressure_kpa: float = 0.0


class Measures(NamedTuple):
    """The sums and depths that every later rule needs. Arrays are (places,), and NaN is unknown.

    Depths are below the ground, and 0 where there is no such soil.

    dzs_mm: the self-weight collapse Δzs (4.4.3).
    ds_sw_mm, ds_nsw_mm: the collapse Δs (4.4.4), summed as on a self-weight site and as on the other kind.
    thick_m: from the top of the first collapsible slice to the lower limit.
    lower_m: the lower limit, which is the bottom of the deepest collapsible slice.
    sw_low_m: the bottom of the self-weight layers.
    res150_m, res200_m, res300_m: below these, the residual collapse is within 150, 200 and 300 mm.
    psh100_m: below this, no collapsible soil has a psh under 100 kPa.
    """

    dzs_mm: np.ndarray
    ds_sw_mm: np.ndarray
    ds_nsw_mm: np.ndarray
    thick_m: np.ndarray
    lower_m: np.ndarray
    sw_low_m: np.ndarray
    res150_m: np.ndarray
    res200_m: np.ndarray
    res300_m: np.ndarray
    psh100_m: np.ndarray

    def take(self, rows: np.ndarray | slice) -> Measures:
        """Return the measures of some places.

        rows: indices, a mask or a slice.
        """
        return Measures._make(values[rows] for values in self)

    def lowered(self, by_m: np.ndarray | float) -> Measures:
        """Return these measures under so much more ground. A depth of 0 means no such soil, and stays.

        by_m: (places,) or one for all; negative for less ground.
        """
        depths = {name: getattr(self, name) for name in self._fields[self._fields.index("lower_m") :]}
        return self._replace(**{name: np.maximum(own + by_m * (own > 0), 0) for name, own in depths.items()})

    def where(self, chosen: np.ndarray, otherwise: Measures) -> Measures:
        """Return these measures at some places, and ``otherwise`` at the rest.

        chosen: (places,) booleans.
        """
        return Measures._make(np.where(chosen, own, other) for own, other in zip(self, otherwise))


def collapses(delta: np.ndarray) -> np.ndarray:
    """Mark the coefficients that reach 0.015 (4.4.1 item 1).

    delta: δs or δzs, of any shape. NaN does not.
    """
    return delta >= COLLAPSIBLE - 1e-9


def counted(delta: np.ndarray) -> np.ndarray:
    """Return the coefficients that enter a sum (4.4.1 item 1), and 0 for the rest.

    delta: δs or δzs, of any shape. Exactly 0.015 counts, and NaN gives 0.
    """
    return np.where(collapses(delta), delta, 0.0)


def collapsible(slices: Slices) -> np.ndarray:
    """Mark the slices in which δs or δzs reaches 0.015."""
    return collapses(slices.delta_s) | collapses(slices.delta_zs)


def lower_limit_m(slices: Slices) -> np.ndarray:
    """Return the (holes,) bottom of each hole's deepest collapsible slice; 0 if it has none."""
    return slices.greatest(slices.bottom_m, collapsible(slices))


def degree(delta_s: np.ndarray) -> np.ndarray:
    """Name the degree of collapsibility (4.4.1 item 2).

    delta_s: (n,) δs.
    Returns: (n,) none, slight, moderate or strong; None where δs is NaN.
    """
    cases = [counted(delta_s) == 0] + [delta_s <= most + 1e-9 for _, most in DEGREES]
    names = np.select(cases, ["none"] + [name for name, _ in DEGREES], "none").astype(object)
    names[np.isnan(delta_s)] = None
    return names


def beta(below_base_m: np.ndarray, self_weight: bool, at: Conditions) -> np.ndarray:
    """Return the factor β for lateral squeezing and wetting (table 4.4.4-1).

    below_base_m: (n,) depths. ``at.beta0`` must have this shape too, or be one value.
    self_weight: whether to sum as on a self-weight site.
    """
    middle = np.maximum(at.beta0, 1.0) if self_weight else 1.0
    deep = 1.0 if not self_weight and at.zone in (1, 2) else at.beta0
    return np.where(below_base_m <= 5, 1.5, np.where(below_base_m <= 10, middle, deep))


def alpha(below_base_m: np.ndarray, wetted: np.ndarray | bool) -> np.ndarray:
    """Return the factor α for the chance of wetting (table 4.4.4-2).

    below_base_m: (n,) depths.
    wetted: (n,) or one for all; it makes α = 1.
    """
    row = sum((below_base_m > depth).view(np.int8) for depth, _ in ALPHA[:-1])
    table = np.take([value for _, value in ALPHA], row)
    return np.where(wetted, 1.0, table)


def prepared(slices: Slices, at: Conditions) -> Slices:
    """Split the slices at the base, and wherever α, β or the summing depth changes below it (4.4.4)."""
    return slices.split_at([at.base_m + depth for depth in sorted({0, 5, 10, 20, 25, at.compression_m})])


def self_weight_terms(slices: Slices, beta0: np.ndarray | float) -> np.ndarray:
    """Return each slice's part of Δzs (4.4.3), β0 × δzs × h, in mm.

    beta0: (holes,) or one for all.
    """
    return slices.per_slice(beta0) * counted(slices.delta_zs) * slices.height_m * 1000


def factors(slices: Slices, self_weight: bool, at: Conditions) -> tuple[np.ndarray, np.ndarray]:
    """Return α and β of each prepared slice. β is 0 outside the depths that 4.4.4 sums."""
    below = slices.middle_m - at.base_m
    reach = np.inf if self_weight else max(10.0, at.compression_m)
    summed = (below > 0) & (below < reach)
    at = replace(at, beta0=slices.per_slice(at.beta0)) if np.ndim(at.beta0) else at
    return alpha(below, slices.per_slice(at.wetted)), np.where(summed, beta(below, self_weight, at), 0.0)


def collapse_terms(slices: Slices, self_weight: bool, at: Conditions) -> np.ndarray:
    """Return each prepared slice's part of Δs (4.4.4), α × β × δs × h, in mm."""
    alphas, betas = factors(slices, self_weight, at)
    return alphas * betas * counted(slices.delta_s) * slices.height_m * 1000


def rounded_mm(sums: np.ndarray) -> np.ndarray:
    """Round sums to 0.1 mm, halves upward, as they are compared with limits.

    sums: of any shape, mm. NaN stays NaN.
    """
    return np.floor(np.asarray(sums, float) * 10 + 0.5 + 1e-6) / 10


def measure(slices: Slices, at: Conditions, blank_psh_kpa: float = np.inf) -> Measures:
    """Sum each hole's prepared slices, and find its depths. A blank coefficient adds nothing.

    blank_psh_kpa: what a blank psh is taken as. Infinity is the mildest reading, and 0 the worst.
    """
    slices = slices.take(collapsible(slices))  # sound soil adds nothing, and sets no depth
    terms, lower = collapse_terms(slices, True, at), slices.greatest(slices.bottom_m)
    res150_m, res200_m, res300_m = slices.depths_leaving(terms, (150, 200, 300))
    low_onset = (slices.psh_kpa < ONSET_KPA) | (np.isnan(slices.psh_kpa) & (blank_psh_kpa < ONSET_KPA))
    return Measures(
        dzs_mm=rounded_mm(slices.total(self_weight_terms(slices, at.beta0))),
        ds_sw_mm=rounded_mm(slices.total(terms)),
        ds_nsw_mm=rounded_mm(slices.total(collapse_terms(slices, False, at))),
        thick_m=np.round(lower + slices.greatest(-slices.top_m), 6),
        lower_m=np.round(lower, 6),
        sw_low_m=slices.greatest(slices.bottom_m, collapses(slices.delta_zs)),
        res150_m=res150_m,
        res200_m=res200_m,
        res300_m=res300_m,
        psh100_m=slices.greatest(slices.bottom_m, low_onset),
    )
