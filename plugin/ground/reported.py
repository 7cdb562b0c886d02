"""Holes with no samples: the measures that their own fields give."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..standards.gb50025 import collapse, grading
from ..standards.gb50025.collapse import Conditions, Measures
from ..standards.gb50025.pressure import HEAVY_KPA, LEVEL_M
from ..survey.holes import Survey
from ..survey.vocabulary import PROFILE_DEPTHS


class Reported(NamedTuple):
    """The holes' own figures under some conditions, and what had to be assumed of them."""

    measures: Measures
    bounded: Measures
    from_ground: np.ndarray  # only one of thickness and lower limit is given
    as_reported: np.ndarray  # they were summed under other conditions
    dug_out: np.ndarray  # the base lies below all their loess
    marked: np.ndarray  # an earlier evaluation left a sum or the thickness as a lower bound


def reported(survey: Survey, at: Conditions, rise_m: np.ndarray, short: np.ndarray) -> Reported:
    """Read the holes' fields for a base, counting from a ground that lies ``rise_m`` above the collars."""
    thick, lower = survey.number("thick_m"), survey.number("lower_m")
    from_ground = np.isnan(thick) != np.isnan(lower)
    thick, lower = np.where(np.isnan(thick), lower, thick), np.where(np.isnan(lower), thick, lower)
    dzs, ds = survey.number("dzs_mm"), survey.number("ds_mm")
    clear = (thick == 0) & ~(survey.number("grade") > 0)
    dzs, ds = (np.where(clear & np.isnan(sums), 0.0, sums) for sums in (dzs, ds))

    low = Measures._make(short | survey.is_bound(name) for name in Measures._fields)

    report_base = np.nan_to_num(survey.number("found_m"), nan=collapse.DEFAULT_BASE_M)
    lower = np.where(lower == 0, 0, np.maximum(lower + rise_m, 0))
    dug_out = (lower <= at.base_m) & (at.base_m - rise_m > report_base) & ~low.lower_m

    def summed(name: str, own_way: np.ndarray) -> np.ndarray:
        other = survey.number(name)
        return np.where(dug_out & ~np.isnan(ds), 0, np.where(own_way | np.isnan(other + ds), ds, other))

    def depth(name: str) -> np.ndarray:
        given = survey.number(name)
        return np.where((lower == 0) | (given == 0), 0, np.maximum(given + rise_m, 0))

    self_weight = grading.is_self_weight(dzs)
    measures = Measures(
        dzs,
        summed("ds_sw_mm", self_weight),
        summed("ds_nsw_mm", ~self_weight),
        np.minimum(thick, lower),
        lower,
        *map(depth, PROFILE_DEPTHS),
    )
    further = np.select(
        [self_weight, at.compression_m > collapse.DEFAULT_COMPRESSION_M], [at.wetted, True], False
    ) & (lower > at.base_m + 10)
    moved = (np.abs(report_base - at.base_m) > 0.05) | (np.abs(rise_m) > 0.05)
    heavier = (at.pressure_kpa >= HEAVY_KPA) & (at.pressure_kpa > survey.pressure_kpa)
    changed = ((moved | further) & ~dug_out & ~clear) | heavier
    fill = (rise_m > LEVEL_M) & ~clear
    bounded = low._replace(
        dzs_mm=low.dzs_mm | fill,
        ds_sw_mm=low.ds_sw_mm | changed,
        ds_nsw_mm=low.ds_nsw_mm | changed,
        lower_m=low.lower_m | heavier,
        thick_m=low.thick_m | heavier,
        sw_low_m=low.sw_low_m | fill,
        psh100_m=low.psh100_m | (measures.nopsh_m > np.maximum(measures.psh100_m, at.base_m)),
    )
    return Reported(
        measures,
        bounded,
        from_ground & (thick > 0),
        changed,
        dug_out,
        low.dzs_mm | low.ds_sw_mm | low.thick_m,
    )
