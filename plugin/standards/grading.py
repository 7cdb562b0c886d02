"""Site type, grade and large thickness: GB 50025-2018 2.1.12, 4.4.2 and table 4.4.6."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..i18n import mark
from .collapse import rounded_mm

# Site types in order of severity. UNKNOWN: a grade was reported without its type.
NONE, NON_SELF_WEIGHT, UNKNOWN, SELF_WEIGHT = range(4)
SITE_TYPES = ("none", "non_self_weight", None, "self_weight")
SITE_TYPE_NAMES = (
    mark("non-collapsible"),
    mark("non-self-weight"),
    mark("type unknown"),
    mark("self-weight"),
)
GRADE_NAMES = (
    mark("Below grade I"),
    mark("Grade I (slight)"),
    mark("Grade II (moderate)"),
    mark("Grade III (severe)"),
    mark("Grade IV (very severe)"),
)
NUMERALS = ("0", "I", "II", "III", "IV")

SELF_WEIGHT_MM = 70.0  # 4.4.2
LARGE_M = 20.0  # 2.1.12
TRACE_M = 0.05  # an interpolated layer thinner than this is no layer

# Table 4.4.6. Its note splits one cell, at Δzs = 300 and Δs = 600.
DZS_LIMITS_MM = (SELF_WEIGHT_MM, 300, 350)
DS_LIMITS_MM = (50, 100, 300, 600, 700)
# fmt: off
GRADES = np.array([
    # Δzs: ≤70 ≤300 ≤350 >350
    [0, 0, 0, 0],  # Δs ≤ 50
    [1, 1, 1, 2],  # Δs ≤ 100
    [1, 2, 2, 2],  # Δs ≤ 300
    [2, 2, 2, 3],  # Δs ≤ 600
    [2, 2, 3, 3],  # Δs ≤ 700
    [2, 3, 3, 4],  # Δs > 700
], np.int8)
# fmt: on


def band(sums_mm: np.ndarray, limits_mm: tuple[float, ...]) -> np.ndarray:
    """Count the limits that each sum exceeds. An unknown sum exceeds none."""
    return np.searchsorted(limits_mm, np.nan_to_num(rounded_mm(sums_mm)))


def is_self_weight(dzs_mm: np.ndarray) -> np.ndarray:
    """4.4.2."""
    return rounded_mm(dzs_mm) > SELF_WEIGHT_MM


def grade_of(dzs_mm: np.ndarray, ds_mm: np.ndarray) -> np.ndarray:
    """Table 4.4.6; 0 is below grade I."""
    return GRADES[band(ds_mm, DS_LIMITS_MM), band(dzs_mm, DZS_LIMITS_MM)]


@dataclass(frozen=True)
class Ground:
    """The ground at some places: boreholes, cells or points under a building.

    ``measures`` are those of :func:`collapse.measure`, NaN where unknown, and ``nopsh_m``: the depth
    down to which collapsible soil has no tested psh, NaN where there is no profile at all.
    """

    measures: Mapping[str, np.ndarray]
    base_m: np.ndarray | float
    site_type: np.ndarray
    grade: np.ndarray

    @property
    def ds_mm(self) -> np.ndarray:
        return governing_ds(self.measures)

    @property
    def large(self) -> np.ndarray:
        """2.1.12."""
        return np.round(self.below_base("lower_m"), 3) >= LARGE_M

    def below_base(self, name: str) -> np.ndarray:
        """Return one of the measured depths, counted from the foundation base."""
        return np.maximum(self.measures[name] - self.base_m, 0)

    def take(self, rows: np.ndarray) -> Ground:
        """Return the places picked by an index or a mask."""
        measures = {name: values[rows] for name, values in self.measures.items()}
        base = np.broadcast_to(self.base_m, self.grade.shape)[rows]
        return Ground(measures, base, self.site_type[rows], self.grade[rows])

    def at_least(self, site_type: np.ndarray, grade: np.ndarray) -> Ground:
        """Return this ground, raised to the given type and grade where it is better."""
        grade = np.maximum(self.grade, grade)
        least = np.select([grade >= 3, grade >= 1], [SELF_WEIGHT, NON_SELF_WEIGHT], NONE)
        return Ground(
            self.measures, self.base_m, np.maximum.reduce([self.site_type, site_type, least]), grade
        )


def governing_ds(measures: Mapping[str, np.ndarray]) -> np.ndarray:
    """Pick Δs summed the way that each place's own Δzs calls for (4.4.4)."""
    return np.where(is_self_weight(measures["dzs_mm"]), measures["ds_sw_mm"], measures["ds_nsw_mm"])


def classify(measures: Mapping[str, np.ndarray], base_m: np.ndarray | float) -> Ground:
    """Apply 4.4.2 and table 4.4.6 to measured or interpolated quantities."""
    grade = grade_of(measures["dzs_mm"], governing_ds(measures))
    present = ~(measures["thick_m"] < TRACE_M) | (grade > 0)
    site_type = np.select([is_self_weight(measures["dzs_mm"]), present], [SELF_WEIGHT, NON_SELF_WEIGHT], NONE)
    return Ground(measures, base_m, site_type, grade)
