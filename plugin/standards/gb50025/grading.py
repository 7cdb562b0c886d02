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
    """Return the row or column of a table in which each sum lies: the number of limits that it exceeds.

    sums_mm: of any shape. NaN exceeds none.
    limits_mm: in rising order.
    """
    return np.searchsorted(limits_mm, np.nan_to_num(rounded_mm(sums_mm)))


def is_self_weight(dzs_mm: np.ndarray) -> np.ndarray:
    """Mark the self-weight sites: those with a Δzs over 70 mm (4.4.2).

    dzs_mm: of any shape. NaN gives False.
    """
    return rounded_mm(dzs_mm) > SELF_WEIGHT_MM


def grade_of(dzs_mm: np.ndarray, ds_mm: np.ndarray) -> np.ndarray:
    """Return the collapse grade (table 4.4.6): 1 to 4 for I to IV, and 0 below grade I.

    dzs_mm, ds_mm: (places,) Δzs and Δs. NaN is graded as 0 mm.
    """
    return GRADES[band(ds_mm, DS_LIMITS_MM), band(dzs_mm, DZS_LIMITS_MM)]


def least_sums_mm(grade: np.ndarray, site_type: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the least Δzs and Δs that go with a site type and a grade (4.4.2, table 4.4.6).

    grade, site_type: (places,) as in :class:`Ground`, with no grade UNKNOWN.
    """
    dzs = np.select([grade == 4, site_type == SELF_WEIGHT], [350.1, SELF_WEIGHT_MM + 0.1], 0)
    return dzs, np.array([0, 0, 50.1, 300.1, 700.1])[grade]


@dataclass(frozen=True)
class Ground:
    """The ground at some places, each in one cell of the tables. Arrays are (places,).

    base_m: the depth of the foundation base below the design ground.
    site_type: NONE, NON_SELF_WEIGHT, SELF_WEIGHT or UNKNOWN (4.4.2).
    grade: 1 to 4 for I to IV, 0 below grade I, or UNKNOWN (table 4.4.6).
    large: of large thickness, with H of 20 m or more (2.1.12).
    fill_m: the thickness of any fill between the base and the natural ground.
    """

    measures: Measures
    base_m: np.ndarray
    site_type: np.ndarray
    grade: np.ndarray
    large: np.ndarray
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
        """The same ground with its base on the soil that is treated, which lies under any fill (6.7.1)."""
        return replace(self, base_m=self.base_m + self.fill_m, fill_m=0 * self.fill_m)

    def below_base(self, depth_m: np.ndarray) -> np.ndarray:
        """Count a depth from the foundation base; 0 where it lies above the base.

        depth_m: (places,) below the ground.
        """
        return np.maximum(depth_m - self.base_m, 0)

    def take(self, rows: np.ndarray | slice) -> Ground:
        """Return the ground at some of the places.

        rows: indices, a mask or a slice.
        """
        classes = (self.base_m, self.site_type, self.grade, self.large, self.fill_m)
        return Ground(self.measures.take(rows), *(each[rows] for each in classes))

    def raised(self, site_type: np.ndarray | int, grade: np.ndarray | int) -> Ground:
        """Return this ground, rated no better than a given site type and grade.

        site_type, grade: (places,) or one for all; UNKNOWN raises nothing.
        """
        least = np.maximum(self.site_type, site_type), np.maximum(self.grade, grade)
        return classify(self.measures, self.base_m, *least, self.base_m + self.fill_m)


def classify(
    measures: Measures,
    base_m: np.ndarray | float,
    least_type: np.ndarray | int = UNKNOWN,
    least_grade: np.ndarray | int = UNKNOWN,
    rise_m: np.ndarray | float = 0.0,
) -> Ground:
    """Give places their site type (4.4.2), grade (table 4.4.6) and large thickness (2.1.12).

    A place with neither sums nor a stated type or grade is UNKNOWN. Each array is (places,), or one for all.

    base_m: the depth of the foundation base below the design ground.
    least_type, least_grade: what is known otherwise than from the sums, as from a report; or UNKNOWN.
    rise_m: the thickness of any fill on the natural ground.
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
    """Return site types as results store them: one of SITE_TYPES, or None where it is UNKNOWN.

    site_type: (places,) as in :class:`Ground`.
    """
    return np.array([*SITE_TYPES, None], object)[site_type]


def ground_name(grade: int, site_type: int, large: bool) -> str:
    """Name a grade, a site type and any large thickness, in the results' language."""
    words = [tr(GRADE_NAMES[grade]), tr(SITE_TYPE_NAMES[site_type])]
    return listing([*words, tr("large thickness")] if large else words)
