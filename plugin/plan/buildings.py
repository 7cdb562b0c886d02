"""Check each planned building: the most that any place under it needs, at its own base and load."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache, partial
from typing import NamedTuple

import numpy as np
import pandas as pd
from shapely.geometry.base import BaseGeometry

from ..base.features import bounds_column, with_columns
from ..base.notes import Note
from ..base.progress import SILENT, Progress
from ..ground.footprints import Footprints
from ..ground.judgements import BUDGET_CONFIDENCE, WORTH_A_TEST_M
from ..ground.model import GroundModel
from ..ground.needs import Footing, Needs, needs_at
from ..ground.ranges import GroundRange
from ..standards.gb50025 import grading, treatment
from . import flagging
from .buildingflags import BuildingFlag as Flag
from .furthersurvey import FurtherTests
from .residual import residual_mm
from .working import Judged, Working

_WITH_THE_TREATMENT = ("treat_m", "treat_hi_m", "extend_m", "area_m2", "volume_m3", "vol_hi_m3")


class Assessment(NamedTuple):
    """The plan with what the ground demands of each building, and the questions that it raises.

    Results mean nothing where the table's ``assessed`` is false. ``needs`` is for the points of ``under``.
    Each row's ``working`` tells how its figures came about.
    """

    table: pd.DataFrame
    notes: list[Note]
    under: Footprints
    needs: Needs


class _AtPoints(NamedTuple):
    """What each point under the buildings needs, for the class of its own building."""

    treat_m: np.ndarray
    reduced_m: np.ndarray  # after a permitted reduction
    clause: np.ndarray
    measures: np.ndarray
    by_clause_m: np.ndarray  # with no allowance for borderline ground
    if_sound_m: np.ndarray  # if all untested soil proves sound
    budget_m: np.ndarray  # at 90% confidence
    may_need_more: np.ndarray
    distances_m: Sequence[np.ndarray]  # as protection.Distances orders them

    @classmethod
    def of(cls, needs: Needs, sound: Needs, classes: np.ndarray, under: Footprints) -> _AtPoints:
        names, cautious = sorted(set(classes)), needs.at_confidence(BUDGET_CONFIDENCE)
        own = np.searchsorted(names, classes.astype(str))[under.building]

        def by_class(figures: Callable[[str], Sequence[np.ndarray]]) -> np.ndarray:
            return np.array([figures(name) for name in names])[own, :, np.arange(len(own))].T

        treat_m, reduced_m, clause, measures = by_class(lambda name: needs.of(name)[:4])
        by_clause_m, if_sound_m, budget_m, more, *distances_m = by_class(
            lambda name: (
                needs.by_clause(name).treat_m,
                sound.of(name).treat_m,
                cautious.of(name).treat_m,
                needs.range.may_need_more(name, treat_m),
                *needs.distances(name),
            )
        )
        return cls(treat_m, reduced_m, clause, measures, by_clause_m, if_sound_m, budget_m, more, distances_m)


def _ground_columns(under: Footprints, needs: Needs, whole: GroundRange) -> dict[str, np.ndarray]:
    """Describe the worst ground under each building. ``whole`` is the range over each footprint."""
    most, ground, worst, rise_m = under.most, needs.ground, whole.high, needs.setting.rise_m
    # Where a report gives only a grade, the sums that other holes give can fall short of that grade.
    least_dzs_mm, least_ds_mm = grading.least_sums_mm(worst.grade, worst.site_type)
    return {
        "grade": worst.grade,
        "site_type": grading.type_names(worst.site_type),
        "large": worst.large,
        "ds_mm": np.maximum(most(ground.ds_mm), least_ds_mm),
        "dzs_mm": np.maximum(worst.measures.dzs_mm, least_dzs_mm),
        "thick_m": worst.measures.thick_m,
        "lower_m": most(ground.measures.lower_m),
        "self_weight_m": under.least(np.fmin(ground.measures.sw_low_m, ground.measures.thick_m)),
        "neutral_m": treatment.round_up(most(treatment.self_weight_m(ground))),
        "pile_m": treatment.round_up(most(ground.loess_m)),
        "compress_m": most(needs.setting.compression_m),
        "rise_m": np.where(most(rise_m) > 0, most(rise_m), under.least(rise_m)),
    }


def _demand_columns(under: Footprints, asked: _AtPoints, governing: np.ndarray) -> dict[str, np.ndarray]:
    """Give each building the most that any of its points needs, and the clause at the ``governing`` one."""
    most = under.most
    treat_m, reduced_m = most(asked.treat_m), most(np.fmin(asked.treat_m, asked.reduced_m))
    return {
        "treat_m": treat_m,
        "treat_lo_m": np.minimum(most(asked.if_sound_m), treat_m),
        "treat_hi_m": most(asked.budget_m),
        "cut_m": np.where(reduced_m < treat_m, reduced_m, np.nan),
        "clause": asked.clause[governing].astype(int),
        "measures": most(asked.measures).astype(int),
        **dict(zip(("prot_min", "prot_m", "press_m", "canal_m"), map(most, asked.distances_m))),
    }


def _lower_bounds(
    model: GroundModel, needs: Needs, whole: GroundRange, may_need_more: np.ndarray
) -> dict[str, np.ndarray]:
    """Mark for each field the buildings at which it is only a lower bound."""
    bounds = {**whole.lower_bounds(needs.zone), **dict.fromkeys(_WITH_THE_TREATMENT, may_need_more)}
    if model.site.holes.stated.any():  # a sum that falls short of a reported grade is shown as its least
        worst = whole.high
        least_dzs_mm, least_ds_mm = grading.least_sums_mm(worst.grade, worst.site_type)
        bounds["dzs_mm"] = bounds["dzs_mm"] | (least_dzs_mm > worst.measures.dzs_mm + 0.1)
        bounds["ds_mm"] = bounds["ds_mm"] | (least_ds_mm > worst.ds_mm + 0.1)
    return bounds


def _further_tests(table: pd.DataFrame, saving_m: np.ndarray, least_grade: np.ndarray) -> np.ndarray:
    """Say of each building which tests could save it treatment, or lower it to its ``least_grade``."""
    treat_m, is_milder = table["treat_m"].to_numpy(), least_grade < table["grade"].to_numpy()
    holes, workings = table["holes"].tolist(), table["working"].tolist()
    said, tests = np.full(len(table), None), cache(FurtherTests)
    for at in np.flatnonzero((saving_m > WORTH_A_TEST_M + 1e-6) | is_milder):
        working: Working = workings[at]
        depth_m = treat_m[at] - saving_m[at] if saving_m[at] > 1e-6 else None
        grade = least_grade[at] if is_milder[at] else None
        said[at] = tests(working.evaluation, working.building_class).saving(
            holes[at], working.point, depth_m, grade
        )
    return said


def _flag_columns(flags: flagging.Flags, count: int) -> dict[str, Sequence[object]]:
    """Return the notes, and the flags that are also fields."""
    fields = {
        "straddles": Flag.STRADDLES,
        "poor_site": Flag.POOR_SITE,
        "cut_fill": Flag.CUT_FILL,
        "leaves_recent": Flag.RECENT,
    }
    marks = {name: flags.get(flag, np.zeros(count, bool)) for name, flag in fields.items()}
    return {**marks, "notes": flagging.row_notes(flags, count)}


def assess(
    model: GroundModel,
    plan: pd.DataFrame,
    shapes: Sequence[BaseGeometry],
    progress: Progress = SILENT,
    with_residual: bool = True,
) -> Assessment:
    """Judge buildings as :func:`with_classes` gives them. Each becomes a :class:`rows.AssessedBuilding`.

    A caller that does not show ``resid_mm`` saves time by leaving the residual out.
    """
    # What every point under the buildings needs, at its building's base and load
    under, classes = Footprints.of(shapes, model.graded_xy, model.site), plan["row"].to_numpy()
    base_m, pressure_kpa = (plan[name].to_numpy(float)[under.building] for name in ("found_m", "test_kpa"))
    footing = Footing(base_m, pressure_kpa, under.building, plan["foundation"].tolist())
    needs = needs_at(model, under.points, footing, True, progress.part(0, 0.6))
    sound = needs.if_sound()
    asked = _AtPoints.of(needs, sound, classes, under)

    # The most of it for each building
    whole = needs.range.gathered(under.most)
    governing = under.worst(asked.treat_m, asked.measures, needs.ground.grade, needs.ground.site_type)
    demands, left_mm = _demand_columns(under, asked, governing), np.full(len(under.points), np.nan)
    treat_m = demands["treat_m"]
    if with_residual:
        left_mm = residual_mm(model, under.points, needs, treat_m[under.building], progress.part(0.6, 1))
    table = with_columns(
        plan,
        **_ground_columns(under, needs, whole),
        **demands,
        resid_mm=under.most(left_mm),
        holes=pd.Series(list(map(needs.near.holes, under.each)), plan.index, object),
        working=list(
            map(partial(Working, Judged(model, needs, under.points)), classes, governing, under.each)
        ),
    )

    # What must be said beside the figures
    bounds = _lower_bounds(model, needs, whole, under.most(asked.may_need_more) > 0)
    flags = flagging.flags_of(model, table, shapes, under, needs)
    flags[Flag.LOWER_BOUNDS] = bounds["treat_m"] | bounds["grade"]
    flags[Flag.BORDERLINE] = treat_m > under.most(asked.by_clause_m)
    assessed = ~np.any([flags[flag] for flag in flagging.NOT_ASSESSED], axis=0)
    flags, saving_m = flagging.shown(flags, assessed), treat_m - demands["treat_lo_m"]
    table = with_columns(
        table,
        assessed=assessed,
        settle=_further_tests(table, saving_m, under.most(sound.ground.grade)),
        at_least=bounds_column({name: where & assessed for name, where in bounds.items()}),
        **_flag_columns(flags, len(plan)),
    )
    return Assessment(table, flagging.plan_notes(flags, plan["name"], saving_m), under, needs)
