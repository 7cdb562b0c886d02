"""Evaluation under GB 50025-2004 and GBJ 25-90, for comparing with archived reports."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .gb50025.collapse import Conditions, collapsible, counted, prepared, rounded_mm, self_weight_terms
from .gb50025.grading import DZS_LIMITS_MM, GRADES, band, is_self_weight
from .gb50025.regions import BETA0
from .gb50025.slices import Slices

EDITION_2004, EDITION_1990 = 1, 2

_BETA0_1990 = {**BETA0, 3: 0.7}  # GBJ 25-90 2.3.5

# GB 50025-2004: one row up to Δs = 300 mm, then the rows of 2018
_GRADES_2004 = np.vstack([[1, 2, 2, 2], GRADES[3:]])
_DS_LIMITS_2004_MM = (300, 600, 700)

# GBJ 25-90 table 2.3.7, in mm. A negative grade is the higher neighbour of an empty cell.
# fmt: off
_GRADES_1990 = np.array([
    # Δzs: ≤70 ≤350 >350
    [1,  2,  -3],  # Δs ≤ 300
    [2,  -3, 3],   # Δs ≤ 600: the notes decide the middle cell, where they can
    [-3, 3,  4],   # Δs > 600
])
# fmt: on


class Graded(NamedTuple):
    """Grades under an older edition.

    grade: (holes,) from 0 to 4.
    assumed: (holes,) the edition gives no answer, so the higher neighbouring grade was taken.
    """

    grade: np.ndarray
    assumed: np.ndarray


def beta0_of(edition: int, zone: int) -> float:
    """Return an edition's β0 for a region of Appendix B (table 4.4.3; GBJ 25-90 2.3.5)."""
    return (_BETA0_1990 if edition == EDITION_1990 else BETA0)[zone]


def least_summed_m(zone: int) -> float:
    """Return how far below the base classes C and D must sum a thick layer (GBJ 25-90 2.3.6 item 2)."""
    return 15.0 if zone in (1, 2) else 10.0


def sums(
    edition: int, slices: Slices, at: Conditions, measured_dzs_mm: np.ndarray, summed_m: float = np.inf
) -> tuple[np.ndarray, np.ndarray]:
    """Sum each hole's Δzs and Δs under an older edition. Neither edition has α.

    edition: EDITION_2004 or EDITION_1990.
    measured_dzs_mm: (holes,) a Δzs that replaces the calculated one; NaN for none.
    summed_m: under GBJ 25-90, Δs stops this far below the base, where over 10 m of collapsible soil lies
        below it. Infinity sums it all.
    Returns: Δzs and Δs, each (holes,) in mm.
    """
    slices = prepared(slices, at)
    slices = slices.split(at.base_m + summed_m) if np.isfinite(summed_m) else slices
    dzs = rounded_mm(slices.total(self_weight_terms(slices, at.beta0)))
    dzs = np.where(np.isnan(measured_dzs_mm), dzs, measured_dzs_mm)
    self_weight = slices.per_slice(is_self_weight(dzs))
    below = slices.middle_m - at.base_m
    ordinary = counted(slices.delta_s)
    # In depth, a slice counts only on a self-weight site, and only if its δzs reaches 0.015.
    deep = at.beta0 * (self_weight & (counted(slices.delta_zs) > 0))
    if edition == EDITION_2004:
        terms = np.select(
            [below < 0, below < 5, below < 10],
            [0.0, 1.5 * ordinary, ordinary],
            deep * np.nan_to_num(slices.delta_s),
        )
    else:  # GBJ 25-90 2.3.6
        thick_m = slices.total(slices.height_m * (below > 0) * collapsible(slices)).round(3)
        summed = (below < summed_m) | slices.per_slice(thick_m <= 10)
        terms = np.select([below < 0, below < 5, summed], [0.0, 1.5 * ordinary, deep * ordinary])
    return dzs, rounded_mm(slices.total(terms * slices.height_m * 1000))


def graded(edition: int, dzs_mm: np.ndarray, ds_mm: np.ndarray) -> Graded:
    """Grade by the edition's table. With no collapse at all the grade is 0.

    dzs_mm, ds_mm: (holes,) Δzs and Δs. NaN is graded as 0 mm.
    """
    dzs, ds = rounded_mm(dzs_mm), rounded_mm(ds_mm)
    if edition == EDITION_2004:
        grade = _GRADES_2004[band(ds, _DS_LIMITS_2004_MM), band(dzs, DZS_LIMITS_MM)]
    else:
        row, column = band(ds, (300, 600)), band(dzs, (70, 350))
        middle = (row == 1) & (column == 1)
        by_notes = [middle & (ds < 500) & (dzs < 300), middle & (ds >= 500) & (dzs >= 300)]
        grade = np.select(by_notes, [2, 3], _GRADES_1990[row, column])
    grade = np.where((ds > 0) | is_self_weight(dzs), grade, 0)
    return Graded(np.abs(grade), grade < 0)
