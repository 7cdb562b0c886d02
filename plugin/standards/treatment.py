"""Treatment thickness below the foundation base: GB 50025-2018 6.1.1 to 6.1.6."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..i18n import mark
from .collapse import DEFAULT_COMPRESSION_M
from .grading import NON_SELF_WEIGHT, SELF_WEIGHT, UNKNOWN, Ground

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
)
A_ORDINARY, A_SELF_WEIGHT, A_LARGE, B_ORDINARY, B_SELF_WEIGHT, B_LARGE = range(6)
C_TABLE, D_NONE, NO_LOESS, SLIGHT, UNSTRESSED = range(6, 11)

# Bits of Requirement.owed
OWES_PSH, OWES_PROFILE = 1, 2
OWED = {
    OWES_PSH: mark("Owed: psh below the treated layer is not known to reach 100 kPa (6.1.4, table 6.1.5)."),
    OWES_PROFILE: mark(
        "Owed: with no sample profile, the residual collapse is unchecked (6.1.4, table 6.1.5)."
    ),
}
CUT_CONDITION = mark(
    "A permitted cut needs stricter waterproofing, and for class A no harmful rise of groundwater "
    "(6.1.2, 6.1.4, 6.1.5). It has not been applied."
)


class _Cell(NamedTuple):
    grade: int
    self_weight: bool | None  # None: either
    large: bool | None
    least_m: float
    until: str  # the measured depth that the treatment must also reach
    cut_m: float


# fmt: off
# Table 6.1.5, other single-storey and multi-storey buildings
_TABLE_C = (
    _Cell(1, None,  None,  1.0, "psh100_m", np.nan),
    _Cell(2, False, None,  2.0, "psh100_m", np.nan),
    _Cell(2, True,  None,  2.5, "res200_m", 6.0),
    _Cell(3, None,  False, 3.0, "res200_m", 7.0),
    _Cell(3, None,  True,  4.0, "res300_m", 10.0),
    _Cell(4, None,  False, 4.0, "res200_m", 8.0),
    _Cell(4, None,  True,  5.0, "res300_m", 12.0),
)
# Table 6.1.5, low single-storey buildings
_TABLE_C1 = np.array([
    # 0   I    II   III  IV
    [0.0, 0.0, 1.0, 2.5, 3.5],  # non-self-weight
    [0.0, 0.0, 2.0, 2.5, 3.5],  # self-weight
])
# fmt: on
_RESIDUAL_MM = {"res200_m": 200, "res300_m": 300}


@dataclass(frozen=True)
class Requirement:
    """What one class needs at each place. ``cut_m`` is NaN where no cut is permitted."""

    treat_m: np.ndarray
    cut_m: np.ndarray
    clause: np.ndarray  # index into CLAUSES
    owed: np.ndarray  # OWES_* bits


def round_up(length_m: np.ndarray) -> np.ndarray:
    """Round up to 0.1 m."""
    return np.ceil(np.round(np.asarray(length_m) * 10, 4)) / 10


class Load(NamedTuple):
    """What a known foundation does to the ground, in metres below its base. NaN is unknown."""

    compression_m: np.ndarray | float = np.nan  # 6.1.7
    stressed_m: np.ndarray | float = np.nan  # the bottom of the soil that it loads beyond psh


UNKNOWN_LOAD = Load()


def required(ground: Ground, building_class: str, load: Load = UNKNOWN_LOAD) -> Requirement:
    """Return the treatment of one class. Where the site type is unknown, the one that needs more governs."""
    dry, wet = (_required(ground, building_class, kind, load) for kind in (False, True))
    unknown = ground.site_type == UNKNOWN
    pick = (ground.site_type == SELF_WEIGHT) | (unknown & (wet.treat_m >= dry.treat_m))
    return Requirement(
        np.where(pick, wet.treat_m, dry.treat_m),
        np.where(pick, wet.cut_m, dry.cut_m),
        np.where(pick, wet.clause, dry.clause),
        np.where(unknown, wet.owed | dry.owed, np.where(pick, wet.owed, dry.owed)),
    )


def _required(ground: Ground, building_class: str, self_weight: bool, load: Load) -> Requirement:
    depth = ground.below_base("lower_m")
    large = ground.large
    stressed = np.fmin(depth, load.stressed_m)
    layers = ground.below_base("sw_low_m")
    self_weight_depth = np.fmin(depth, layers)
    least, until, cut = np.zeros_like(depth), np.zeros_like(depth), np.full_like(depth, np.nan)
    by_psh = np.zeros(depth.shape, bool)
    residual_mm = np.full_like(depth, np.inf)  # the Δs from which the profile matters

    if building_class == "A":
        ordinary = depth if self_weight else np.fmin(stressed, load.compression_m)
        least = np.where(large, np.maximum(self_weight_depth, stressed), ordinary)
        cut[large] = 25.0
        clause = np.where(large, A_LARGE, A_SELF_WEIGHT if self_weight else A_ORDINARY)
    elif building_class == "B":
        thick = self_weight_depth + np.maximum(stressed - self_weight_depth, 0) * 2 / 3
        compression = np.nan_to_num(load.compression_m, nan=DEFAULT_COMPRESSION_M)
        least = np.where(large, thick, (depth if self_weight else compression) * 2 / 3)
        until = np.where(large, layers, ground.below_base("res150_m" if self_weight else "psh100_m"))
        by_psh = ~large & (not self_weight)
        residual_mm = np.where(large, 0, 150 if self_weight else np.inf)
        cut[large] = 20.0
        clause = np.where(large, B_LARGE, B_SELF_WEIGHT if self_weight else B_ORDINARY)
    elif building_class == "C":
        for cell in _TABLE_C:
            here = (ground.grade == cell.grade) & (cell.self_weight in (None, self_weight))
            here &= True if cell.large is None else large == cell.large
            least[here], cut[here], by_psh[here] = cell.least_m, cell.cut_m, cell.until == "psh100_m"
            residual_mm[here] = _RESIDUAL_MM.get(cell.until, np.inf)
            until[here] = ground.below_base(cell.until)[here]
        clause = np.where(ground.grade == 0, SLIGHT, C_TABLE)
    elif building_class == "C1":
        least = _TABLE_C1[int(self_weight), ground.grade]
        clause = np.where(ground.grade == 0, SLIGHT, C_TABLE)
    else:
        clause = np.where(ground.grade == 0, SLIGHT, D_NONE)

    treat = round_up(np.minimum(np.fmax(least, until), depth))
    unstressed = (stressed <= 0) & (not self_weight)
    treat, clause = np.where(unstressed, 0.0, treat), np.where(unstressed, UNSTRESSED, clause)
    left = (treat < depth - 1e-6) & ~unstressed
    untested = ~(ground.below_base("nopsh_m") <= treat + 1e-6)
    exceeds = np.nan_to_num(ground.measures["ds_sw_mm"], nan=1e9) > residual_mm
    no_profile = np.isnan(until + ground.measures["nopsh_m"])
    owed = OWES_PSH * (left & by_psh & untested) + OWES_PROFILE * (left & exceeds & no_profile)
    clause = np.where((depth <= 0) & (ground.grade == 0), NO_LOESS, clause)
    return Requirement(treat, np.where(treat > cut, cut, np.nan), clause, owed)


def extension_m(treat_m: np.ndarray) -> np.ndarray:
    """Return how far full-area treatment reaches beyond the foundation's edge (6.1.6 item 3)."""
    return np.where(treat_m > 0, round_up(np.maximum(treat_m / 2, 2.0)), 0.0)


def least_extension_m(treat_m: np.ndarray, ground: Ground) -> np.ndarray:
    """Return the extension allowed in real difficulty, with stricter waterproofing (6.1.6 item 3)."""
    cap = np.select([ground.large, ground.site_type > NON_SELF_WEIGHT], [6.0, 5.0], 4.0)
    return np.minimum(extension_m(treat_m), cap)
