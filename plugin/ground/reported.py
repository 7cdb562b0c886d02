"""Holes with no samples: the range that their own fields give."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..standards.gb50025 import collapse, grading
from ..standards.gb50025.collapse import Conditions, Measures
from ..standards.gb50025.pressure import HEAVY_KPA, LEVEL_M
from ..standards.gb50025.regions import BETA0
from ..survey.holes import Survey

_RESIDUALS_MM = {"res150_m": 150, "res200_m": 200, "res300_m": 300}


class Reported(NamedTuple):
    """The range that the holes' own fields give. Arrays are (holes,).

    least_type, most_type: the site type at each end; UNKNOWN where it is left to the sums.
    grade, most_grade: the grade at each end, likewise.
    changed: the sums were made under other conditions, and cannot be redone.
    """

    low: Measures
    high: Measures
    least_type: np.ndarray
    most_type: np.ndarray
    grade: np.ndarray
    most_grade: np.ndarray
    changed: np.ndarray


def reported(survey: Survey, at: Conditions, rise_m: np.ndarray) -> Reported:
    """Read the sums, depths, site type and grade that the holes' own fields state.

    A report does not say where in the layer its collapse lies. At the high end it is spread evenly to the
    bottom, and all the layer is self-weight and has a low psh. An evaluated layer brings its own high ends.

    rise_m: (holes,) fill (+) or cut (-) on the ground from which the fields' depths count.
    """
    number = survey.number
    thick, lower = (
        np.fmin(number("thick_m"), number("lower_m")),
        np.fmax(number("thick_m"), number("lower_m")),
    )
    grade, clear = np.nan_to_num(number("grade"), nan=grading.UNKNOWN), (thick == 0) & ~(number("grade") > 0)
    dzs, ds = (np.where(clear & np.isnan(number(name)), 0.0, number(name)) for name in ("dzs_mm", "ds_mm"))
    report_base = np.nan_to_num(number("found_m"), nan=collapse.DEFAULT_BASE_M)

    def moved(depth_m: np.ndarray) -> np.ndarray:
        return np.where(depth_m == 0, 0, np.maximum(depth_m + rise_m, 0))

    lower_hi = np.fmax(lower, number("lower_hi_m"))
    dug_out = (moved(lower_hi) <= at.base_m) & (at.base_m - rise_m > report_base)
    dug_out &= ~survey.is_bound("lower_m") & ~survey.says("reached", "no")
    ds_hi, self_weight = np.fmax(ds, number("ds_hi_mm")), grading.is_self_weight(dzs)
    ds_sw, ds_nsw = (
        np.where(own_way | np.isnan(number(name) + ds), ds, number(name))
        for name, own_way in (("ds_sw_mm", self_weight), ("ds_nsw_mm", ~self_weight))
    )
    loess_m = np.clip(lower - report_base, 0, thick)
    spread = {
        name: np.where(
            ds <= limit, 0, lower - loess_m * limit / np.fmax(np.nan_to_num(ds, nan=np.inf), limit)
        )
        for name, limit in _RESIDUALS_MM.items()
    }
    worst = {"sw_low_m": lower, **spread, "psh100_m": lower}
    given = {name: number(name) for name in worst}
    # The first releases wrote the depth of untested psh beside that of the tests, and no high end.
    untested_m = np.where(np.isnan(number("ds_hi_mm")), number("nopsh_m"), np.nan)
    most = {name: np.where(np.isnan(given[name]), depth, given[name]) for name, depth in worst.items()}
    most["psh100_m"] = np.where(
        np.isnan(untested_m), most["psh100_m"], np.fmax(given["psh100_m"], untested_m)
    )

    def end(
        sums: list[np.ndarray], thick_m: np.ndarray, lower_m: np.ndarray, depths: list[np.ndarray]
    ) -> Measures:
        layer = (np.minimum(thick_m, moved(lower_m)), moved(lower_m))
        within = (moved(np.minimum(depth, lower_m)) for depth in depths)
        return Measures._make([sums[0], *(each * ~dug_out for each in sums[1:]), *layer, *within])

    low = end([dzs, ds_sw, ds_nsw], thick, lower, [np.nan_to_num(each) for each in given.values()])
    dzs_hi = np.fmax(dzs, number("dzs_hi_mm"))
    more = ds_hi - np.where(grading.is_self_weight(dzs_hi), ds_sw, ds_nsw)
    high = end(
        [dzs_hi, ds_sw + more, ds_nsw + more],
        np.fmax(thick, number("thick_hi_m")),
        lower_hi,
        [*most.values()],
    )

    site_type = np.select(
        [survey.says("site_type", name) for name in grading.SITE_TYPES], range(3), grading.UNKNOWN
    )
    untyped = (site_type == grading.UNKNOWN) & np.isnan(dzs) & ~clear & (~np.isnan(ds) | (grade >= 0))
    further = np.where(self_weight, at.wetted, at.compression_m > collapse.DEFAULT_COMPRESSION_M)
    elsewhere = (np.abs(report_base - at.base_m) > 0.05) | (np.abs(rise_m) > 0.05)
    changed = (elsewhere | (further & (high.lower_m > at.base_m + 10))) & ~dug_out | (rise_m > LEVEL_M)
    # An evaluated layer names its region, whose β0 it is taken to have used.
    changed |= survey.is_evaluated & ((number("loess_reg") != at.zone) | (at.beta0 != BETA0[at.zone]))
    # With no Δzs, no stated grade and no word against self-weight, any column of table 4.4.6 may hold.
    any_dzs = np.isnan(dzs) & (grade < 0) & (ds > 0) & (site_type != grading.NON_SELF_WEIGHT)
    most_grade = np.where(any_dzs, grading.GRADES[grading.band(ds, grading.DS_LIMITS_MM)].max(axis=1), grade)
    heavier = (at.pressure_kpa >= HEAVY_KPA) & (at.pressure_kpa > survey.pressure_kpa)
    return Reported(
        low,
        high,
        np.where(dug_out, grading.UNKNOWN, site_type),
        np.select([untyped, dug_out], [grading.SELF_WEIGHT, grading.UNKNOWN], site_type),
        np.where(dug_out, np.minimum(grade, 0), grade).astype(int),
        np.where(dug_out, np.minimum(most_grade, 0), most_grade).astype(int),
        (changed & ~clear) | heavier,
    )
