"""Treatment depth below the foundation base: GB 50025-2018 6.1.1 to 6.1.6."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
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
    "A permitted reduction needs stricter waterproofing, and for class A no harmful rise of groundwater "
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


class Condition(NamedTuple):
    """One thing that a clause asks for. The treatment reaches the greatest of a clause's conditions.

    text: its name, yet to be translated.
    figure_m: (places,) or one for all, a thickness below the base. NaN is unknown.
    formula, inputs: its working, as a format string and the figures that go into it, in the same shape.
    measure: the field of :class:`Measures` that it uses, if any.
    is_limit: the treatment need not pass it, whatever the other conditions ask.
    """

    text: str
    figure_m: np.ndarray | float
    formula: str = ""
    inputs: Sequence[np.ndarray | float] = ()
    measure: str = ""
    is_limit: bool = False


class Requirement(NamedTuple):
    """What one class needs at each place. Arrays are (places,).

    treat_m: the treatment depth below the base, rounded up to 0.1 m; NaN where the ground is not known.
    cut_m: the thickness to which it may be reduced; NaN where no reduction is permitted.
    clause: an index into CLAUSES.
    conditions: each with a mask of the places where it holds, or True for all.
    """

    treat_m: np.ndarray
    cut_m: np.ndarray
    clause: np.ndarray
    conditions: Sequence[tuple[Condition, np.ndarray | bool]] = ()

    @property
    def relieved(self) -> np.ndarray:
        """Mark the places that are designed as on ordinary ground (5.1.2)."""
        return (self.clause == UNSTRESSED) | (self.clause == NO_LOESS) | (self.clause == SLIGHT)


class Load(NamedTuple):
    """What is known of a building's load. Each field is (places,), or one value for all.

    Depths are below its base, and NaN is unknown.

    compression_m: the compression depth (6.1.7).
    stressed_m: the bottom of the collapsible soil that is loaded beyond psh; infinite for all of it.
    overloaded_m: the same for soil that does not collapse at the pressure of its test.
    loess_nearby: a hole that counts has loess below the base, or may have.
    """

    compression_m: np.ndarray | float = np.nan
    stressed_m: np.ndarray | float = np.nan
    overloaded_m: np.ndarray | float = 0.0
    loess_nearby: np.ndarray | bool = False

    def take(self, rows: np.ndarray) -> Load:
        """Return the load at some of the places. One value for all stays as it is.

        rows: indices or a mask.
        """
        return Load._make(np.asarray(values)[rows] if np.ndim(values) else values for values in self)


UNKNOWN_LOAD = Load()


class _Rule(NamedTuple):
    """What one clause asks, before rounding."""

    clause: np.ndarray | int
    treat_m: np.ndarray | float
    cut_m: np.ndarray | float = np.nan
    conditions: Sequence[tuple[Condition, np.ndarray | bool]] = ()

    @classmethod
    def of(cls, clause: np.ndarray | int, *conditions: Condition, cut_m: float = np.nan) -> _Rule:
        """Where a condition is unknown, the limit is treated."""
        asked = reduce(np.maximum, (each.figure_m for each in conditions if not each.is_limit))
        treat_m = reduce(np.fmin, (each.figure_m for each in conditions if each.is_limit), asked)
        return cls(clause, treat_m, cut_m, [(each, True) for each in conditions])

    def where(self, chosen: np.ndarray, otherwise: _Rule) -> _Rule:
        clause, treat_m, cut_m = (np.where(chosen, own, other) for own, other in zip(self[:3], otherwise[:3]))
        sides = ((self, chosen), (otherwise, ~chosen))
        conditions = [(each, holds & here) for rule, here in sides for each, holds in rule.conditions]
        return _Rule(clause, treat_m, cut_m, conditions)


def round_up(length_m: np.ndarray | float) -> np.ndarray:
    """Round lengths up to 0.1 m.

    length_m: of any shape. NaN stays NaN.
    """
    return np.ceil(np.round(np.asarray(length_m) * 10, 4)) / 10


_ON_TO = {
    "res150_m": mark("Leave at most 150 mm of collapse below"),
    "res200_m": mark("Leave at most 200 mm of collapse below"),
    "res300_m": mark("Leave at most 300 mm of collapse below"),
    "psh100_m": mark("Leave no psh under 100 kPa below"),
}


def _on_to(ground: Ground, measure: str) -> Condition:
    depth_m = getattr(ground.measures, measure)
    return Condition(
        _ON_TO[measure], ground.below_base(depth_m), "{} − {}", (depth_m, ground.base_m), measure
    )


def _least(least_m: np.ndarray | float) -> Condition:
    return Condition(mark("The least thickness"), least_m)


def _within_loess(ground: Ground) -> Condition:
    return Condition(mark("No more than H"), ground.loess_m, is_limit=True)


def _stressed_m(ground: Ground, load: Load) -> np.ndarray:
    """Return how deep the load exceeds psh. With no loads given, that is all the collapsible soil."""
    return np.maximum(np.fmin(ground.loess_m, load.stressed_m), load.overloaded_m)


def self_weight_m(ground: Ground) -> np.ndarray:
    """Return how far the self-weight layers reach below the base: all of H, if that is unknown."""
    return np.fmin(ground.loess_m, ground.below_base(ground.measures.sw_low_m))


def _stressed(ground: Ground, load: Load) -> Condition:
    return Condition(mark("The soil that is loaded beyond psh"), _stressed_m(ground, load))


def _class_a(ground: Ground, load: Load) -> _Rule:
    """6.1.1, and 6.1.2 at large thickness."""
    stressed = _stressed(ground, load)
    reach = Condition(mark("No more than the compression depth"), load.compression_m, is_limit=True)
    ordinary = _Rule.of(A_SELF_WEIGHT, Condition(mark("All the collapsible soil, H"), ground.loess_m)).where(
        ground.site_type == SELF_WEIGHT, _Rule.of(A_ORDINARY, stressed, reach)
    )
    layers = Condition(mark("The self-weight layers"), self_weight_m(ground), measure="sw_low_m")
    return _Rule.of(A_LARGE, layers, stressed, cut_m=25.0).where(ground.large, ordinary)


def _class_b(ground: Ground, load: Load) -> _Rule:
    """6.1.4."""
    compression, within = np.nan_to_num(load.compression_m, nan=DEFAULT_COMPRESSION_M), _within_loess(ground)
    of_loess = Condition(mark("Two thirds of H"), ground.loess_m * 2 / 3, "2/3 × {}", [ground.loess_m])
    of_reach = Condition(
        mark("Two thirds of the compression depth"), compression * 2 / 3, "2/3 × {}", [compression]
    )
    ordinary = _Rule.of(B_SELF_WEIGHT, of_loess, _on_to(ground, "res150_m"), within).where(
        ground.site_type == SELF_WEIGHT, _Rule.of(B_ORDINARY, of_reach, _on_to(ground, "psh100_m"), within)
    )
    layers = self_weight_m(ground)
    loaded = np.maximum(_stressed_m(ground, load), layers)
    large = Condition(
        mark("The self-weight layers, and two thirds of the rest that is loaded beyond psh"),
        layers + (loaded - layers) * 2 / 3,
        "{0} + 2/3 × ({1} − {0})",
        (layers, loaded),
        "sw_low_m",
    )
    return _Rule.of(B_LARGE, large, cut_m=20.0).where(ground.large, ordinary)


def _class_c(ground: Ground, load: Load) -> _Rule:
    """Table 6.1.5, other single-storey and multi-storey buildings."""
    rule = _Rule(SLIGHT, 0.0)
    for cell in _TABLE_C:
        here = ground.grade == cell.grade
        here &= True if cell.large is None else ground.large == cell.large
        here &= True if cell.self_weight is None else (ground.site_type == SELF_WEIGHT) == cell.self_weight
        if here.any():
            on_to = _on_to(ground, f"res{cell.residual_mm}_m" if cell.residual_mm else "psh100_m")
            asked = _Rule.of(C_TABLE, _least(cell.least_m), on_to, _within_loess(ground), cut_m=cell.cut_m)
            rule = asked.where(here, rule)
    return rule


def _class_c1(ground: Ground, load: Load) -> _Rule:
    """Table 6.1.5, low single-storey buildings."""
    least_m = _TABLE_C1[(ground.site_type == SELF_WEIGHT).astype(int), ground.grade]
    return _Rule(SLIGHT, 0.0).where(
        ground.grade == 0, _Rule.of(C_TABLE, _least(least_m), _within_loess(ground))
    )


def _class_d(ground: Ground, load: Load) -> _Rule:
    """5.1.1 item 4."""
    return _Rule(np.where(ground.grade == 0, SLIGHT, D_NONE), 0.0)


_BY_CLASS = dict(zip(CLASSES, (_class_a, _class_b, _class_c, _class_c1, _class_d)))


def required(ground: Ground, building_class: str, load: Load = UNKNOWN_LOAD) -> Requirement:
    """Return the treatment depth that a class needs at each place (6.1.1 to 6.1.5).

    None is needed where 5.1.2 item 1 or 2 is proved; its item 3 is in the classes' own tables. Where the base
    lies in fill, it is the original ground that is treated, from its own level (6.7.6).

    building_class: one of CLASSES.
    """
    ground = ground.original if ground.fill_m.any() else ground
    rule = _BY_CLASS[building_class](ground, load)
    unstressed = (np.maximum(load.stressed_m, load.overloaded_m) <= 0) & (ground.site_type != SELF_WEIGHT)
    no_loess = (
        (ground.loess_m <= 0) & (ground.grade == 0) & ~((np.asarray(rule.treat_m) > 0) | load.loess_nearby)
    )
    rule = _Rule(NO_LOESS, 0.0).where(no_loess, _Rule(UNSTRESSED, 0.0).where(unstressed, rule))
    rule = _Rule(NOT_KNOWN, np.nan).where((ground.grade == UNKNOWN) | np.isnan(ground.loess_m), rule)
    treat = round_up(rule.treat_m)
    cut_m = np.where(treat > rule.cut_m, rule.cut_m, np.nan)
    return Requirement(treat, cut_m, np.asarray(rule.clause), rule.conditions)


def extension_m(treat_m: np.ndarray) -> np.ndarray:
    """Return how far full-area treatment reaches beyond the foundation's edge (6.1.6 item 3).

    treat_m: (places,) the treatment depth. With 0 or NaN, the extension is 0.
    """
    return np.where(treat_m > 0, round_up(np.maximum(treat_m / 2, 2.0)), 0.0)


def extension_in_difficulty_m(ground: Ground) -> np.ndarray:
    """Return the extension that suffices in real difficulty, with stricter waterproofing (6.1.6 item 3)."""
    return np.select([ground.large, ground.site_type == SELF_WEIGHT], [6.0, 5.0], 4.0)
