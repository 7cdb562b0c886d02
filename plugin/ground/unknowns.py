"""What a hole's samples leave unknown, and so which of its measures are only lower bounds."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..standards.gb50025 import collapse
from ..standards.gb50025.collapse import Conditions, Measures
from ..standards.gb50025.pressure import LEVEL_M, Tested
from ..standards.gb50025.slices import Slices
from .shortholes import tested_depth_m

NEAR_LIMIT = 0.010  # under this δs, an untested δzs is taken not to reach 0.015
_SLACK_M = 0.05


class Unknowns(NamedTuple):
    """For each hole. ``ceiling`` is what it would measure if its untested soil were the site's worst."""

    bounded: Measures
    ceiling: Measures
    nopsh_m: np.ndarray
    gap: np.ndarray


def _with_unsampled(slices: Slices) -> tuple[Slices, np.ndarray]:
    """Add an untested slice for all soil that no sample stands for. Also mark the added ones."""
    above = np.where(np.diff(slices.hole, prepend=-1) == 0, np.roll(slices.bottom_m, 1), 0)
    skipped = slices.top_m - above > _SLACK_M
    whole = slices.take(np.repeat(np.arange(len(above)), 1 + skipped))
    added = np.zeros(len(whole.hole), bool)
    added[np.flatnonzero(skipped) + np.arange(skipped.sum())] = True
    whole.top_m[added], whole.bottom_m[added] = above[skipped], slices.top_m[skipped]
    whole.delta_s[added] = whole.delta_zs[added] = whole.psh_kpa[added] = np.nan
    return whole, added


def unknowns(
    tested: Tested, at: Conditions, measures: Measures, short: np.ndarray, rise_m: np.ndarray
) -> Unknowns:
    """Weigh the untested and the lightly tested soil of each hole, and the soil below the ``short`` ones."""
    end = tested_depth_m(tested.slices)
    slices, added = _with_unsampled(tested.slices)
    drilled = slices.top_m < slices.per_slice(end)
    below = slices.bottom_m > at.base_m + _SLACK_M
    # Topsoil that nobody sampled bears too little to collapse under its own weight.
    no_ds = drilled & np.isnan(slices.delta_s)
    no_dzs = drilled & np.isnan(slices.delta_zs) & ~(slices.delta_s < NEAR_LIMIT)
    no_dzs &= ~added | (slices.bottom_m > collapse.DEFAULT_BASE_M + _SLACK_M)
    low_ds = no_ds & below
    low_ds[~added] |= tested.stands_in | tested.too_light
    fill = rise_m > LEVEL_M

    def deepest(where: np.ndarray) -> np.ndarray:
        return slices.greatest(slices.bottom_m, where)

    summed_to = at.base_m + max(collapse.DEFAULT_COMPRESSION_M, at.compression_m)
    ds_sw = short | (deepest(low_ds) > 0)
    lower = short | (deepest(low_ds | no_dzs) > measures.lower_m + _SLACK_M)
    above_layer = slices.top_m < slices.per_slice(measures.lower_m - measures.thick_m) - _SLACK_M
    nopsh = np.maximum(measures.nopsh_m, deepest(low_ds & np.isnan(slices.psh_kpa)))
    bounded = Measures(
        dzs_mm=short | fill | (deepest(no_dzs) > 0),
        ds_sw_mm=ds_sw,
        ds_nsw_mm=(short & (end < summed_to)) | (deepest(low_ds & (slices.top_m < summed_to)) > 0),
        thick_m=lower | (deepest((low_ds | no_ds & ~added) & above_layer) > 0),
        lower_m=lower,
        sw_low_m=short | fill | (deepest(no_dzs) > measures.sw_low_m),
        res150_m=ds_sw,
        res200_m=ds_sw,
        res300_m=ds_sw,
        psh100_m=short | (nopsh > np.maximum(measures.psh100_m, at.base_m)),
        nopsh_m=short,
    )
    in_fill = (
        added
        & (slices.bottom_m <= slices.per_slice(rise_m * fill) + collapse.DEFAULT_BASE_M)
        & fill[slices.hole]
    )
    no_ds &= ~in_fill & (below | ~added)
    has_dzs = slices.total(~np.isnan(slices.delta_zs)) > 0
    gap = (deepest(no_ds) > 0) | ((deepest(no_dzs & ~in_fill) > 0) & has_dzs)
    ceiling = measures
    if gap.any():
        worst = replace(
            slices,
            delta_s=np.where(no_ds, np.fmax.reduce(slices.delta_s), slices.delta_s),
            delta_zs=np.where(no_dzs & ~in_fill, np.fmax.reduce(slices.delta_zs), slices.delta_zs),
        )
        ceiling = collapse.measure(collapse.prepared(worst, at), at)
    return Unknowns(bounded, ceiling._replace(psh100_m=np.maximum(measures.psh100_m, nopsh)), nopsh, gap)
