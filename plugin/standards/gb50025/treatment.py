"""Treatment thickness below the foundation base: GB 50025-2018 6.1.1 to 6.1.6."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.i18n import mark
from .collapse import DEFAULT_COMPRESSION_M
from .grading import SELF_WEIGHT, UNKNOWN, Ground

# C1 is the first row of table 6.1.5: one storey, under 6 m high and under 2.5 times as long.
CLASSES = ("A", "B", "C", "C1", "D")
CLASS_NAMES = {
    "A": mark("Class A"),
    "B": mark("Class B"),
    "C": mark("Class C"),
    "C1": mark("Class C, low single-storey"),
    "D": mark("Class D"),
}

CLAUSES = (
    mark("6.1.1 item 1"),
    mark("6.1.1 item 2"),
    mark("6.1.2"),
    mark("6.1.4 item 1"),
    mark("6.1.4 item 2"),
    mark("6.1.4 item 3"),
    mark("table 6.1.5"),
    mark("5.1.1 item 4"),
    mark("5.1.2 item 2"),
    mark("5.1.2 item 3"),
    mark("5.1.2 item 1"),
    mark("not known"),
)
A_ORDINARY, A_SELF_WEIGHT, A_LARGE, B_ORDINARY, B_SELF_WEIGHT, B_LARGE = range(6)
C_TABLE, D_NONE, NO_LOESS, SLIGHT, UNSTRESSED, NOT_KNOWN = range(6, 12)

CUT_CONDITION = mark(
    "A permitted cut needs stricter waterproofing, and for class A no harmful rise of groundwater "
    "(6.1.2, 6.1.4, 6.1.5). It has not been applied."
)


class _Cell(NamedTuple):
    grade: int
    self_weight: bool | None  # None: either
    large: bool | None
    least_m: float
    residual_mm: int  # the most that may be left below; 0 where psh decides instead
    cut_m: float


# fmt: off
# Table 6.1.5, other single-storey and multi-storey buildings
_TABLE_C = (
    _Cell(1, None,  None,  1.0, 0,   np.nan),
    _Cell(2, False, None,  2.0, 0,   np.nan),
    _Cell(2, True,  None,  2.5, 200, 6.0),
    _Cell(3, None,  False, 3.0, 200, 7.0),
    _Cell(3, None,  True,  4.0, 300, 10.0),
    _Cell(4, None,  False, 4.0, 200, 8.0),
    _Cell(4, None,  True,  5.0, 300, 12.0),
)
# Table 6.1.5, low single-storey buildings
_TABLE_C1 = np.array([
    # 0   I    II   III  IV
    [0.0, 0.0, 1.0, 2.5, 3.5],  # non-self-weight
    [0.0, 0.0, 2.0, 2.5, 3.5],  # self-weight
])
# fmt: on


class Requirement(NamedTuple):
    """What one class needs at each place. ``cut_m`` is NaN where no cut is permitted, and ``treat_m`` where
    the ground is not known.
    """

    treat_m: np.ndarray
    cut_m: np.ndarray
    clause: np.ndarray  # index into CLAUSES

    @property
    def relieved(self) -> np.ndarray:
        """Mark the places that are designed as on ordinary ground (5.1.2)."""
        return (self.clause == UNSTRESSED) | (self.clause == NO_LOESS) | (self.clause == SLIGHT)


class Load(NamedTuple):
    """What is known of a building beyond the ground at each place.

    Depths are below its base; NaN is unknown.
    """

    compression_m: np.ndarray | float = np.nan  # 6.1.7
    stressed_m: np.ndarray | float = np.nan  # the bottom of the collapsible soil that it loads beyond psh
    overloaded_m: np.ndarray | float = 0.0  # the same for soil that does not collapse at the test's pressure
    loess_nearby: np.ndarray | bool = False  # a hole that counts has loess below the base, or may

    def take(self, rows: np.ndarray) -> Load:
        """Return the load at some of the places. One value for all stays as it is."""
        return Load._make(np.asarray(values)[rows] if np.ndim(values) else values for values in self)


UNKNOWN_LOAD = Load()


class _Rule(NamedTuple):
    """What one clause asks, before rounding."""

    clause: np.ndarray | int
    treat_m: np.ndarray | float
    cut_m: np.ndarray | float = np.nan

    def where(self, chosen: np.ndarray, otherwise: _Rule) -> _Rule:
        return _Rule._make(np.where(chosen, own, other) for own, other in zip(self, otherwise))


def round_up(length_m: np.ndarray | float) -> np.ndarray:
    """Round up to 0.1 m."""
    return np.ceil(np.round(np.asarray(length_m) * 10, 4)) / 10


def _on_to(ground: Ground, clause: int, least_m: np.ndarray | float, depth_m: np.ndarray) -> _Rule:
    """Treat the least thickness, and on to a depth below the ground: all the loess, if that is unknown."""
    return _Rule(clause, np.fmin(np.maximum(least_m, ground.below_base(depth_m)), ground.loess_m))


def _stressed_m(ground: Ground, load: Load) -> np.ndarray:
    """Return how deep the load exceeds psh. With no loads given, that is all the collapsible soil."""
    return np.maximum(np.fmin(ground.loess_m, load.stressed_m), load.overloaded_m)


def self_weight_m(ground: Ground) -> np.ndarray:
    """Return how deep the self-weight layers go: all the way, if that is unknown."""
    return np.fmin(ground.loess_m, ground.below_base(ground.measures.sw_low_m))


def _class_a(ground: Ground, load: Load) -> _Rule:
    """6.1.1, and 6.1.2 at large thickness."""
    stressed = _stressed_m(ground, load)
    ordinary = _Rule(A_SELF_WEIGHT, ground.loess_m).where(
        ground.site_type == SELF_WEIGHT, _Rule(A_ORDINARY, np.fmin(stressed, load.compression_m))
    )
    large = _Rule(A_LARGE, np.maximum(self_weight_m(ground), stressed), cut_m=25.0)
    return large.where(ground.large, ordinary)


def _class_b(ground: Ground, load: Load) -> _Rule:
    """6.1.4."""
    compression, measures = np.nan_to_num(load.compression_m, nan=DEFAULT_COMPRESSION_M), ground.measures
    ordinary = _on_to(ground, B_SELF_WEIGHT, ground.loess_m * 2 / 3, measures.res150_m).where(
        ground.site_type == SELF_WEIGHT, _on_to(ground, B_ORDINARY, compression * 2 / 3, measures.psh100_m)
    )
    layers = self_weight_m(ground)
    large = _Rule(B_LARGE, layers + np.maximum(_stressed_m(ground, load) - layers, 0) * 2 / 3, cut_m=20.0)
    return large.where(ground.large, ordinary)


def _class_c(ground: Ground, load: Load) -> _Rule:
    """Table 6.1.5, other single-storey and multi-storey buildings."""
    rule, measures = _Rule(SLIGHT, 0.0), ground.measures
    depths = {0: measures.psh100_m, 200: measures.res200_m, 300: measures.res300_m}
    for cell in _TABLE_C:
        here = ground.grade == cell.grade
        here &= True if cell.large is None else ground.large == cell.large
        here &= True if cell.self_weight is None else (ground.site_type == SELF_WEIGHT) == cell.self_weight
        if here.any():
            asked = _on_to(ground, C_TABLE, cell.least_m, depths[cell.residual_mm])
            rule = asked._replace(cut_m=cell.cut_m).where(here, rule)
    return rule


def _class_c1(ground: Ground, load: Load) -> _Rule:
    """Table 6.1.5, low single-storey buildings."""
    least_m = _TABLE_C1[(ground.site_type == SELF_WEIGHT).astype(int), ground.grade]
    return _Rule(np.where(ground.grade == 0, SLIGHT, C_TABLE), np.minimum(least_m, ground.loess_m))


def _class_d(ground: Ground, load: Load) -> _Rule:
    """5.1.1 item 4."""
    return _Rule(np.where(ground.grade == 0, SLIGHT, D_NONE), 0.0)


_BY_CLASS = dict(zip(CLASSES, (_class_a, _class_b, _class_c, _class_c1, _class_d)))


def required(ground: Ground, building_class: str, load: Load = UNKNOWN_LOAD) -> Requirement:
    """Apply a class's clause, unless 5.1.2 items 1 or 2 are proved. Item 3 is in the classes' own tables."""
    rule = _BY_CLASS[building_class](ground, load)
    unstressed = (np.maximum(load.stressed_m, load.overloaded_m) <= 0) & (ground.site_type != SELF_WEIGHT)
    no_loess = (
        (ground.loess_m <= 0) & (ground.grade == 0) & ~((np.asarray(rule.treat_m) > 0) | load.loess_nearby)
    )
    rule = _Rule(NO_LOESS, 0.0).where(no_loess, _Rule(UNSTRESSED, 0.0).where(unstressed, rule))
    rule = _Rule(NOT_KNOWN, np.nan).where((ground.grade == UNKNOWN) | np.isnan(ground.loess_m), rule)
    treat = round_up(rule.treat_m)
    return Requirement(treat, np.where(treat > rule.cut_m, rule.cut_m, np.nan), np.asarray(rule.clause))


def extension_m(treat_m: np.ndarray) -> np.ndarray:
    """Return how far full-area treatment reaches beyond the foundation's edge (6.1.6 item 3)."""
    return np.where(treat_m > 0, round_up(np.maximum(treat_m / 2, 2.0)), 0.0)


def extension_in_difficulty_m(ground: Ground) -> np.ndarray:
    """Return the most that is asked in real difficulty, with stricter waterproofing (6.1.6 item 3)."""
    return np.select([ground.large, ground.site_type == SELF_WEIGHT], [6.0, 5.0], 4.0)
