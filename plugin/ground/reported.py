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


class _Stated(NamedTuple):
    """The holes' fields as their reports mean them. Arrays are (holes,), and NaN is not stated.

    grade: UNKNOWN where none is stated.
    clear: marks the holes that state no collapsible soil. Their blank sums are 0.
    base_m: the foundation depth that the sums were made for.
    """

    thick_m: np.ndarray
    lower_m: np.ndarray
    lower_hi_m: np.ndarray
    dzs_mm: np.ndarray
    ds_mm: np.ndarray
    self_weight: np.ndarray
    grade: np.ndarray
    clear: np.ndarray
    base_m: np.ndarray

    @classmethod
    def of(cls, survey: Survey) -> _Stated:
        """With only one of the thickness and the lower limit, the layer starts at the ground."""
        number = survey.number
        thick_m, lower_m = (pick(number("thick_m"), number("lower_m")) for pick in (np.fmin, np.fmax))
        clear = (thick_m == 0) & ~(number("grade") > 0)
        dzs_mm, ds_mm = (
            np.where(clear & np.isnan(number(name)), 0.0, number(name)) for name in ("dzs_mm", "ds_mm")
        )
        return cls(
            thick_m,
            lower_m,
            np.fmax(lower_m, number("lower_hi_m")),
            dzs_mm,
            ds_mm,
            grading.is_self_weight(dzs_mm),
            np.nan_to_num(number("grade"), nan=grading.UNKNOWN),
            clear,
            np.nan_to_num(number("found_m"), nan=collapse.DEFAULT_BASE_M),
        )


def _moved(depth_m: np.ndarray, rise_m: np.ndarray) -> np.ndarray:
    """Count a depth from the design ground. A depth of 0 means no such soil, and stays."""
    return np.where(depth_m == 0, 0, np.maximum(depth_m + rise_m, 0))


def _sums_mm(survey: Survey, stated: _Stated) -> tuple[list[np.ndarray], list[np.ndarray]]:
    """Return Δzs and both kinds of Δs, at the low and at the high end. A report's one Δs serves as both."""
    number, ds_mm = survey.number, stated.ds_mm
    ds_sw, ds_nsw = (
        np.where(own_way | np.isnan(number(name) + ds_mm), ds_mm, number(name))
        for name, own_way in (("ds_sw_mm", stated.self_weight), ("ds_nsw_mm", ~stated.self_weight))
    )
    dzs_hi = np.fmax(stated.dzs_mm, number("dzs_hi_mm"))
    more = np.fmax(ds_mm, number("ds_hi_mm")) - np.where(grading.is_self_weight(dzs_hi), ds_sw, ds_nsw)
    return [stated.dzs_mm, ds_sw, ds_nsw], [dzs_hi, ds_sw + more, ds_nsw + more]


def _depths_m(survey: Survey, stated: _Stated) -> tuple[list[np.ndarray], list[np.ndarray]]:
    """Return the depths within the layer, in the order of :class:`Measures`, at the low and the high end."""
    number, lower_m, ds_mm = survey.number, stated.lower_m, stated.ds_mm
    loess_m = np.clip(lower_m - stated.base_m, 0, stated.thick_m)
    spread = {
        name: np.where(
            ds_mm <= limit, 0, lower_m - loess_m * limit / np.fmax(np.nan_to_num(ds_mm, nan=np.inf), limit)
        )
        for name, limit in _RESIDUALS_MM.items()
    }
    worst = {"sw_low_m": lower_m, **spread, "psh100_m": lower_m}
    most = {name: np.where(np.isnan(number(name)), depth, number(name)) for name, depth in worst.items()}
    # The first releases wrote the depth of untested psh beside that of the tests, and no high end.
    untested_m = np.where(np.isnan(number("ds_hi_mm")), number("nopsh_m"), np.nan)
    most["psh100_m"] = np.where(
        np.isnan(untested_m), most["psh100_m"], np.fmax(number("psh100_m"), untested_m)
    )
    return [np.nan_to_num(number(name)) for name in worst], list(most.values())


def _measures(survey: Survey, stated: _Stated, rise_m: np.ndarray, dug_out: np.ndarray) -> list[Measures]:
    """Return the low and the high end, with depths from the design ground."""
    thickest_m = np.fmax(stated.thick_m, survey.number("thick_hi_m"))
    layers = (stated.thick_m, stated.lower_m), (thickest_m, stated.lower_hi_m)
    found = []
    for (dzs_mm, *ds_mm), (thick_m, lower_m), depths in zip(
        _sums_mm(survey, stated), layers, _depths_m(survey, stated)
    ):
        sums, bottom_m = (dzs_mm, *(each * ~dug_out for each in ds_mm)), _moved(lower_m, rise_m)
        within = (_moved(np.minimum(depth, lower_m), rise_m) for depth in depths)
        found.append(Measures._make([*sums, np.minimum(thick_m, bottom_m), bottom_m, *within]))
    return found


def _ratings(survey: Survey, stated: _Stated, dug_out: np.ndarray) -> list[np.ndarray]:
    """Return the least and the most site type, and the least and the most grade, that the fields allow."""
    grade, ds_mm, no_dzs = stated.grade, stated.ds_mm, np.isnan(stated.dzs_mm)
    site_type = np.select(
        [survey.says("site_type", name) for name in grading.SITE_TYPES], range(3), grading.UNKNOWN
    )
    untyped = (site_type == grading.UNKNOWN) & no_dzs & ~stated.clear & (~np.isnan(ds_mm) | (grade >= 0))
    # With no Δzs, no stated grade and no word against self-weight, any column of table 4.4.6 may hold.
    any_dzs = no_dzs & (grade < 0) & (ds_mm > 0) & (site_type != grading.NON_SELF_WEIGHT)
    worst_of_row = grading.GRADES[grading.band(ds_mm, grading.DS_LIMITS_MM)].max(axis=1)
    grades = grade, np.where(any_dzs, worst_of_row, grade)
    return [
        np.where(dug_out, grading.UNKNOWN, site_type),
        np.select([untyped, dug_out], [grading.SELF_WEIGHT, grading.UNKNOWN], site_type),
        *(np.where(dug_out, np.minimum(each, 0), each).astype(int) for each in grades),
    ]


def _changed(
    survey: Survey, stated: _Stated, at: Conditions, rise_m: np.ndarray, dug_out: np.ndarray
) -> np.ndarray:
    """Mark the holes whose sums were made for another base, ground level, wetting, β0 or load."""
    further = np.where(stated.self_weight, at.wetted, at.compression_m > collapse.DEFAULT_COMPRESSION_M)
    further = further & (_moved(stated.lower_hi_m, rise_m) > at.base_m + 10)
    elsewhere = (np.abs(stated.base_m - at.base_m) > 0.05) | (np.abs(rise_m) > 0.05)
    changed = ((elsewhere | further) & ~dug_out) | (rise_m > LEVEL_M)
    # An evaluated layer names its region, whose β0 it is taken to have used.
    changed |= survey.is_evaluated & ((survey.number("loess_reg") != at.zone) | (at.beta0 != BETA0[at.zone]))
    heavier = (at.pressure_kpa >= HEAVY_KPA) & (at.pressure_kpa > survey.pressure_kpa)
    return (changed & ~stated.clear) | heavier


def reported(survey: Survey, at: Conditions, rise_m: np.ndarray) -> Reported:
    """Read the sums, depths, site type and grade that the holes' own fields state.

    A report does not say where in the layer its collapse lies. At the high end it is spread evenly to the
    bottom, and all the layer is self-weight and has a low psh. An evaluated layer brings its own high ends.

    rise_m: (holes,) fill (+) or cut (-) on the ground from which the fields' depths count.
    """
    stated = _Stated.of(survey)
    # A base that lies deeper than the report's, and below all the loess, leaves no Δs.
    dug_out = (_moved(stated.lower_hi_m, rise_m) <= at.base_m) & (at.base_m - rise_m > stated.base_m)
    dug_out &= ~survey.is_bound("lower_m") & ~survey.says("reached", "no")
    low, high = _measures(survey, stated, rise_m, dug_out)
    least_type, most_type, grade, most_grade = _ratings(survey, stated, dug_out)
    changed = _changed(survey, stated, at, rise_m, dug_out)
    return Reported(low, high, least_type, most_type, grade, most_grade, changed)
