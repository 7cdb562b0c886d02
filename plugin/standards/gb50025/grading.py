"""Site type, grade and large thickness: GB 50025-2018 2.1.12, 4.4.2 and table 4.4.6."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...base.i18n import listing, mark, tr
from .collapse import Measures, rounded_mm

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
NUMERALS = ("0", "I", "II", "III", "IV")  # in the names of zones
BRIEF_GRADES = ("<I", *NUMERALS[1:])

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


def least_sums_mm(grade: np.ndarray, site_type: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the Δzs and the Δs that a type and a grade exceed, by 4.4.2 and table 4.4.6."""
    dzs = np.select([grade == 4, site_type == SELF_WEIGHT], [350.1, SELF_WEIGHT_MM + 0.1], 0)
    return dzs, np.array([0, 0, 50.1, 300.1, 700.1])[grade]


@dataclass(frozen=True)
class Ground:
    """The ground at some places: boreholes, cells or points under a building.

    A measure is NaN where it is unknown, and ``bounded`` is true where it is only a lower bound.
    """

    measures: Measures
    bounded: Measures
    base_m: np.ndarray | float
    site_type: np.ndarray
    grade: np.ndarray

    @classmethod
    def joined(cls, pieces: Sequence[Ground]) -> Ground:
        """Put places one after another."""
        return cls(
            Measures._make(map(np.concatenate, zip(*(piece.measures for piece in pieces)))),
            Measures._make(map(np.concatenate, zip(*(piece.bounded for piece in pieces)))),
            np.concatenate([np.broadcast_to(piece.base_m, piece.grade.shape) for piece in pieces]),
            np.concatenate([piece.site_type for piece in pieces]),
            np.concatenate([piece.grade for piece in pieces]),
        )

    @property
    def ds_mm(self) -> np.ndarray:
        return governing_ds(self.measures)

    @cached_property
    def loess_m(self) -> np.ndarray:
        """H: how far the collapsible layer reaches below the base."""
        return self.below_base(self.measures.lower_m)

    @cached_property
    def large(self) -> np.ndarray:
        """2.1.12."""
        return np.round(self.loess_m, 3) >= LARGE_M

    @property
    def type_bounded(self) -> np.ndarray:
        """Mark the places that may yet prove self-weight."""
        return self.bounded.dzs_mm & (self.site_type < SELF_WEIGHT)

    @property
    def large_bounded(self) -> np.ndarray:
        """Mark the places that may yet prove of large thickness."""
        return self.bounded.lower_m & ~self.large

    @property
    def ds_bounded(self) -> np.ndarray:
        measures, bounded = self.measures, self.bounded
        other_way = bounded.dzs_mm & (bounded.ds_sw_mm | (measures.ds_sw_mm > measures.ds_nsw_mm))
        return np.where(is_self_weight(measures.dzs_mm), bounded.ds_sw_mm, bounded.ds_nsw_mm | other_way)

    @cached_property
    def grade_bounded(self) -> np.ndarray:
        """Mark the places whose lower bounds leave room for a worse grade."""
        bounded = self.bounded
        if not (bounded.dzs_mm.any() or bounded.ds_sw_mm.any()):
            return np.zeros(self.grade.shape, bool)
        worst = Measures._make(np.where(low, 1e6, values) for values, low in zip(self.measures, bounded))
        return grade_of(worst.dzs_mm, governing_ds(worst)) > self.grade

    @cached_property
    def design_grade(self) -> np.ndarray:
        """The grade that rules are read for. A Δs that is not proved within 50 mm earns no relief (5.1.2)."""
        return np.where((self.grade == 0) & self.grade_bounded, 1, self.grade).astype(np.int8)

    def below_base(self, depth_m: np.ndarray) -> np.ndarray:
        """Count a depth from the foundation base."""
        return np.maximum(depth_m - self.base_m, 0)

    def take(self, rows: np.ndarray) -> Ground:
        """Return the places picked by an index or a mask."""
        base = np.broadcast_to(self.base_m, self.grade.shape)[rows]
        return Ground(
            self.measures.take(rows), self.bounded.take(rows), base, self.site_type[rows], self.grade[rows]
        )

    def at_least(self, site_type: np.ndarray, grade: np.ndarray) -> Ground:
        """Return this ground, raised to the given type and grade where it is better."""
        grade = np.maximum(self.grade, grade)
        least = np.select([grade >= 3, grade >= 1], [SELF_WEIGHT, NON_SELF_WEIGHT], NONE)
        return replace(self, site_type=np.maximum.reduce([self.site_type, site_type, least]), grade=grade)


def governing_ds(measures: Measures) -> np.ndarray:
    """Pick Δs summed the way that each place's own Δzs calls for (4.4.4)."""
    return np.where(is_self_weight(measures.dzs_mm), measures.ds_sw_mm, measures.ds_nsw_mm)


def classify(measures: Measures, bounded: Measures, base_m: np.ndarray | float) -> Ground:
    """Apply 4.4.2 and table 4.4.6 to measured or interpolated quantities."""
    grade = grade_of(measures.dzs_mm, governing_ds(measures))
    present = ~(measures.thick_m < TRACE_M) | (grade > 0) | bounded.thick_m
    site_type = np.select([is_self_weight(measures.dzs_mm), present], [SELF_WEIGHT, NON_SELF_WEIGHT], NONE)
    return Ground(measures, bounded, base_m, site_type, grade)


def ground_name(grade: int, site_type: int, large: bool) -> str:
    """Name a kind of ground."""
    words = [tr(GRADE_NAMES[grade]), tr(SITE_TYPE_NAMES[site_type])]
    return listing([*words, tr("large thickness")] if large else words)
