"""What a given foundation does to the soil of a hole: how deep it loads it, and how deep beyond psh."""

from __future__ import annotations

import numpy as np

from ..standards.gb50025 import collapse, grading
from ..standards.gb50025.buildings import HIGHLY_COMPRESSIBLE, NATURAL_WEIGHT, Foundation, Soil
from ..standards.gb50025.pressure import SHALLOW_M, USUAL_KPA
from .evaluation import Evaluation
from .site import Site


def _soil_at(site: Site, hole: int, base_m: float) -> Soil:
    """Return what a hole's samples give 6.1.7. Soil with no test of a is as soft as the last one above it."""
    slices, samples = site.natural, site.soil_tests
    rows = slices.rows_of(hole)
    rows = rows[slices.bottom_m[rows] > base_m]
    weights = samples.gamma[rows[slices.top_m[rows] < base_m + collapse.DEFAULT_COMPRESSION_M]]
    rows = rows[~np.isnan(samples.a[rows])]
    ends_m = np.append(slices.top_m[rows], np.inf)
    soft = np.flatnonzero(samples.a[rows] >= HIGHLY_COMPRESSIBLE)
    return Soil(
        NATURAL_WEIGHT if np.isnan(weights).all() else float(np.nanmean(weights)),
        max(ends_m[soft.max(initial=-1) + 1] - base_m, 0),
    )


def compression_m(site: Site, foundation: Foundation, holes: np.ndarray, base_m: float) -> float:
    """Return the greatest compression depth (6.1.7) that the soil of any of some holes gives.

    holes: (n,) rows of the survey.
    base_m: the depth of the foundation base below their collars.
    """
    if np.isnan(foundation.pressure_kpa):
        return foundation.compression_m()
    return max(map(foundation.compression_m, {_soil_at(site, hole, base_m) for hole in holes}))


def beyond_psh_m(
    holes: Evaluation, hole: int, foundation: Foundation, reach_m: float, safe: bool
) -> tuple[float, float]:
    """Return how far below the base the load passes psh in one hole (5.1.2 item 1, 6.1.1 item 1).

    hole: its row in the survey.
    reach_m: the compression depth.
    safe: take the high end of the range, and not the low one.
    Returns: two depths, m. The first is for collapsible soil, and is infinite where the place's own lower
        limit must decide. The second is for soil that was sound in its test, within ``reach_m``.
    """
    tested = holes.high if safe else holes.low
    rows = tested.slices.rows_of(hole)
    slices, tested_kpa = tested.slices.take(rows), tested.pressure_kpa[rows]
    top, bottom = (np.maximum(depth - holes.at.base_m, 0) for depth in (slices.top_m, slices.bottom_m))
    load = np.maximum(foundation.wetted_kpa(top), foundation.wetted_kpa(bottom))
    weak, passed = collapse.collapsible(slices), ~slices.psh_over & (slices.psh_kpa <= load)
    # Soil that did not collapse in its test has a psh above that pressure, whatever is written for it.
    overloaded = ~weak & passed & (slices.psh_kpa > tested_kpa)
    if safe:  # with no psh to say otherwise, δs grows in proportion to the load
        passed = ~(slices.psh_kpa > load)
        overloaded |= ~weak & passed & (slices.delta_s * load >= collapse.COLLAPSIBLE * tested_kpa)
    stressed_m = bottom[weak & passed].max(initial=0)
    to_the_bottom = 0 < stressed_m >= bottom[weak].max(initial=0)
    unproved = holes.range[safe].site_type[hole] == grading.SELF_WEIGHT or (
        safe and holes.no_psh_m[hole] > holes.at.base_m
    )
    if (
        to_the_bottom
        or (unproved and not stressed_m)
        or holes.range.unbounded[hole]
        or not holes.sampled[hole]
    ):
        stressed_m = np.inf
    if safe and not holes.sampled[hole] and foundation.pressure_kpa > USUAL_KPA:
        return stressed_m, min(SHALLOW_M, reach_m)  # a report's sound soil is proved only at 200 kPa
    return stressed_m, min(bottom[overloaded & (top < reach_m)].max(initial=0), reach_m)
