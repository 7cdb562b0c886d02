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
    """What the sums depend on besides the profile. Arrays hold one value for each hole."""

    zone: int
    beta0: np.ndarray | float
    base_m: float = DEFAULT_BASE_M
    compression_m: float = DEFAULT_COMPRESSION_M
    wetted: np.ndarray | bool = False  # groundwater may rise or water enters sideways: α = 1
    pressure_kpa: float = 0.0  # at the base; it matters from 300 kPa (4.3.2)


class Measures(NamedTuple):
    """The continuous quantities that every later rule needs, one for each place. NaN is unknown.

    All depths are from the ground.
    """

    dzs_mm: np.ndarray
    ds_sw_mm: np.ndarray  # Δs, summed as on a self-weight site
    ds_nsw_mm: np.ndarray  # and as on the other kind
    thick_m: np.ndarray
    lower_m: np.ndarray
    sw_low_m: np.ndarray  # the bottom of the self-weight layers
    res150_m: np.ndarray  # below this, the residual collapse is within 150 mm
    res200_m: np.ndarray
    res300_m: np.ndarray
    psh100_m: np.ndarray  # below this, no psh is under 100 kPa

    def take(self, rows: np.ndarray | slice) -> Measures:
        return Measures._make(values[rows] for values in self)

    def lowered(self, by_m: np.ndarray | float) -> Measures:
        """Return these measures under so much more ground. A depth of 0 means no such soil, and stays."""
        depths = {name: getattr(self, name) for name in self._fields[self._fields.index("lower_m") :]}
        return self._replace(**{name: np.maximum(own + by_m * (own > 0), 0) for name, own in depths.items()})

    def where(self, chosen: np.ndarray, otherwise: Measures) -> Measures:
        return Measures._make(np.where(chosen, own, other) for own, other in zip(self, otherwise))


def counted(delta: np.ndarray) -> np.ndarray:
    """Return the coefficients that enter a sum, and 0 for the rest. Exactly 0.015 counts."""
    return np.where(delta >= COLLAPSIBLE - 1e-9, delta, 0.0)


def collapsible(slices: Slices) -> np.ndarray:
    """Mark the slices in which δs or δzs reaches 0.015."""
    return counted(np.fmax(slices.delta_s, slices.delta_zs)) > 0


def lower_limit_m(slices: Slices) -> np.ndarray:
    """Return the bottom of each hole's deepest collapsible slice; 0 if it has none."""
    return slices.greatest(slices.bottom_m, collapsible(slices))


def degree(delta_s: np.ndarray) -> np.ndarray:
    """Name the degree of collapsibility (4.4.1); None where δs is unknown."""
    cases = [counted(delta_s) == 0] + [delta_s <= most + 1e-9 for _, most in DEGREES]
    names = np.select(cases, ["none"] + [name for name, _ in DEGREES], "none").astype(object)
    names[np.isnan(delta_s)] = None
    return names


def beta(below_base_m: np.ndarray, self_weight: bool, at: Conditions) -> np.ndarray:
    """Table 4.4.4-1."""
    middle = np.maximum(at.beta0, 1.0) if self_weight else 1.0
    deep = 1.0 if not self_weight and at.zone in (1, 2) else at.beta0
    return np.select([below_base_m <= 5, below_base_m <= 10], [1.5, middle], deep)


def alpha(below_base_m: np.ndarray, wetted: np.ndarray | bool) -> np.ndarray:
    """Table 4.4.4-2."""
    table = np.select([below_base_m <= depth for depth, _ in ALPHA], [value for _, value in ALPHA])
    return np.where(wetted, 1.0, table)


def prepared(slices: Slices, at: Conditions) -> Slices:
    """Split the slices wherever a factor changes."""
    for depth in sorted({0, 5, 10, 20, 25, at.compression_m}):
        slices = slices.split(at.base_m + depth)
    return slices


def self_weight_terms(slices: Slices, beta0: np.ndarray | float) -> np.ndarray:
    """Return each slice's part of Δzs in mm (4.4.3)."""
    return slices.per_slice(beta0) * counted(slices.delta_zs) * slices.height_m * 1000


def factors(slices: Slices, self_weight: bool, at: Conditions) -> tuple[np.ndarray, np.ndarray]:
    """Return α and β of prepared slices. β is 0 outside the depths that 4.4.4 sums."""
    below = slices.middle_m - at.base_m
    reach = np.inf if self_weight else max(10.0, at.compression_m)
    summed = (below > 0) & (below < reach)
    at = replace(at, beta0=slices.per_slice(at.beta0)) if np.ndim(at.beta0) else at
    return alpha(below, slices.per_slice(at.wetted)), np.where(summed, beta(below, self_weight, at), 0.0)


def collapse_terms(slices: Slices, self_weight: bool, at: Conditions) -> np.ndarray:
    """Return each prepared slice's part of Δs in mm (4.4.4)."""
    alphas, betas = factors(slices, self_weight, at)
    return alphas * betas * counted(slices.delta_s) * slices.height_m * 1000


def rounded_mm(sums: np.ndarray) -> np.ndarray:
    """Round sums to 0.1 mm, halves upward, as they are compared with limits."""
    return np.floor(np.asarray(sums, float) * 10 + 0.5 + 1e-6) / 10


def measure(slices: Slices, at: Conditions, blank_psh_kpa: float = np.inf) -> Measures:
    """Measure each hole from its prepared slices. A blank coefficient adds nothing."""
    weak = collapsible(slices)
    terms = collapse_terms(slices, True, at)
    lower = slices.greatest(slices.bottom_m, weak)
    onset = np.nan_to_num(slices.psh_kpa, nan=blank_psh_kpa)
    return Measures(
        dzs_mm=rounded_mm(slices.total(self_weight_terms(slices, at.beta0))),
        ds_sw_mm=rounded_mm(slices.total(terms)),
        ds_nsw_mm=rounded_mm(slices.total(collapse_terms(slices, False, at))),
        thick_m=np.round(lower + slices.greatest(-slices.top_m, weak), 6),
        lower_m=np.round(lower, 6),
        sw_low_m=slices.greatest(slices.bottom_m, counted(slices.delta_zs) > 0),
        res150_m=slices.depth_leaving(terms, 150),
        res200_m=slices.depth_leaving(terms, 200),
        res300_m=slices.depth_leaving(terms, 300),
        psh100_m=slices.greatest(slices.bottom_m, weak & (onset < ONSET_KPA)),
    )
