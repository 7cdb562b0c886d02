"""Site type, grade and large thickness: GB 50025-2018 2.1.12, 4.4.2 and table 4.4.6."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ...base.i18n import listing, mark, tr
from .collapse import Measures, rounded_mm

NONE, NON_SELF_WEIGHT, SELF_WEIGHT = range(3)  # site types, in order of severity
UNKNOWN = -1  # a site type or a grade
SITE_TYPES = ("none", "non_self_weight", "self_weight")
SITE_TYPE_NAMES = (
    mark("non-collapsible"),
    mark("non-self-weight"),
    mark("self-weight"),
    mark("type unknown"),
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
    """The ground at some places, each in one cell of the tables. Arrays have one value for each place.

    ``fill_m`` is any fill between the base and the natural ground.
    """

    measures: Measures
    base_m: np.ndarray
    site_type: np.ndarray
    grade: np.ndarray
    large: np.ndarray  # 2.1.12
    fill_m: np.ndarray = field(default_factory=lambda: np.zeros(1))

    def __post_init__(self) -> None:
        object.__setattr__(self, "fill_m", np.broadcast_to(self.fill_m, self.grade.shape))

    @classmethod
    def joined(cls, pieces: Sequence[Ground]) -> Ground:
        """Put places one after another."""
        return cls(
            Measures._make(map(np.concatenate, zip(*(piece.measures for piece in pieces)))),
            *map(np.concatenate, zip(*((p.base_m, p.site_type, p.grade, p.large, p.fill_m) for p in pieces))),
        )

    @property
    def ds_mm(self) -> np.ndarray:
        """Δs, summed the way that the site type calls for (4.4.4)."""
        return np.where(self.site_type == SELF_WEIGHT, self.measures.ds_sw_mm, self.measures.ds_nsw_mm)

    @cached_property
    def loess_m(self) -> np.ndarray:
        """H: how far the collapsible layer reaches below the base."""
        return self.below_base(self.measures.lower_m)

    @cached_property
    def original(self) -> Ground:
        """The same ground with its base on top of the soil that is treated, which lies under any fill
        (6.7.1).
        """
        return replace(self, base_m=self.base_m + self.fill_m, fill_m=0 * self.fill_m)

    def below_base(self, depth_m: np.ndarray) -> np.ndarray:
        """Count a depth from the foundation base."""
        return np.maximum(depth_m - self.base_m, 0)

    def take(self, rows: np.ndarray | slice) -> Ground:
        """Return the places picked by an index or a mask."""
        classes = (self.base_m, self.site_type, self.grade, self.large, self.fill_m)
        return Ground(self.measures.take(rows), *(each[rows] for each in classes))

    def raised(self, site_type: np.ndarray | int, grade: np.ndarray | int) -> Ground:
        """Return this ground, classed no better than the given type and grade."""
        least = np.maximum(self.site_type, site_type), np.maximum(self.grade, grade)
        return classify(self.measures, self.base_m, *least, self.base_m + self.fill_m)


def classify(
    measures: Measures,
    base_m: np.ndarray | float,
    least_type: np.ndarray | int = UNKNOWN,
    least_grade: np.ndarray | int = UNKNOWN,
    rise_m: np.ndarray | float = 0.0,
) -> Ground:
    """Apply 4.4.2, table 4.4.6 and 2.1.12 to measured or interpolated quantities.

    ``least_type`` and ``least_grade`` are known otherwise than from the sums, as from a report. With neither
    those nor the sums, a place is UNKNOWN. ``rise_m`` is the depth of any fill.
    """
    wet = is_self_weight(measures.dzs_mm) | (least_type == SELF_WEIGHT) | (least_grade >= 3)
    ds_mm = np.where(wet, measures.ds_sw_mm, measures.ds_nsw_mm)
    by_table = GRADES[band(ds_mm, DS_LIMITS_MM), np.maximum(band(measures.dzs_mm, DZS_LIMITS_MM), wet)]
    grade = np.maximum(np.where(np.isnan(ds_mm), UNKNOWN, by_table), least_grade)
    site_type = np.select(
        [wet, (grade == UNKNOWN) & np.isnan(measures.dzs_mm), (grade > 0) | ~(measures.thick_m < TRACE_M)],
        [SELF_WEIGHT, UNKNOWN, NON_SELF_WEIGHT],
        NONE,
    )
    base_m = np.broadcast_to(base_m, grade.shape)
    large = np.round(measures.lower_m - base_m, 3) >= LARGE_M
    site_type, fill_m = np.maximum(site_type, least_type).astype(np.int8), np.maximum(rise_m - base_m, 0)
    return Ground(measures, base_m, site_type, grade.astype(np.int8), large, fill_m)


def type_names(site_type: np.ndarray) -> np.ndarray:
    """Return site types as results store them: None where it is UNKNOWN."""
    return np.array([*SITE_TYPES, None], object)[site_type]


def ground_name(grade: int, site_type: int, large: bool) -> str:
    """Name a kind of ground."""
    words = [tr(GRADE_NAMES[grade]), tr(SITE_TYPE_NAMES[site_type])]
    return listing([*words, tr("large thickness")] if large else words)
