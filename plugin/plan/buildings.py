"""Check each planned building: the most that any place under it needs, at its own base and load."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache, partial
from typing import NamedTuple

import numpy as np
import pandas as pd
from shapely.geometry.base import BaseGeometry

from ..base.features import bounds_column, with_columns
from ..base.geometry import contains
from ..base.i18n import sentences
from ..base.notes import ANY_DEPTH, Note
from ..base.progress import SILENT, Progress
from ..ground.footprints import Footprints, encloses_court
from ..ground.judgements import BESIDE_M, BUDGET_CONFIDENCE, MOST_BETA0, WORTH_A_TEST_M
from ..ground.model import GroundModel
from ..ground.moisture import water_depth_m
from ..ground.nearby import Nearby
from ..ground.needs import Footing, Needs, needs_at
from ..standards.gb50025 import grading, treatment
from ..standards.gb50025.buildings import TOWERS
from ..standards.gb50025.collapse import DEFAULT_BASE_M, DEFAULT_COMPRESSION_M, collapsible
from ..standards.gb50025.pressure import LEVEL_M, SHALLOW_M
from .buildingflags import BuildingFlag as Flag
from .residual import residual_mm
from .settling import Tests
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


def assess(
    model: GroundModel,
    plan: pd.DataFrame,
    shapes: Sequence[BaseGeometry],
    progress: Progress = SILENT,
    with_residual: bool = True,
) -> Assessment:
    """Judge buildings as :func:`classes.settle` gives them.

    Who does not show ``resid_mm`` can spare its time.
    """
    under = Footprints.of(shapes, model.graded_xy, model.site)
    base_m, pressure_kpa = (plan[name].to_numpy(float)[under.building] for name in ("found_m", "test_kpa"))
    footing = Footing(base_m, pressure_kpa, under.building, plan["foundation"].tolist())
    needs, most = needs_at(model, under.points, footing, True, progress.part(0, 0.6)), under.most
    sound, cautious, classes = (
        needs.if_sound(),
        needs.at_confidence(BUDGET_CONFIDENCE),
        plan["row"].to_numpy(),
    )

    def by_class(figures: Callable[[str], Sequence[np.ndarray]]) -> np.ndarray:
        """Give each point the figures of its own building's class."""
        names = sorted(set(classes))
        own = np.searchsorted(names, classes.astype(str))[under.building]
        return np.array([figures(name) for name in names])[own, :, np.arange(len(own))].T

    treat_m, cut_m, clause, measures = by_class(lambda name: needs.of(name)[:4])
    by_clause_m, low_m, high_m, unbounded, *distances = by_class(
        lambda name: (
            needs.by_clause(name).treat_m,
            sound.of(name).treat_m,
            cautious.of(name).treat_m,
            needs.range.may_need_more(name, treat_m),
            *needs.distances(name),
        )
    )
    ground, whole, rise_m = needs.ground, needs.range.gathered(most), needs.setting.rise_m
    worst, treat, after_cut = whole.high, most(treat_m), most(np.fmin(treat_m, cut_m))
    governing = under.worst(treat_m, measures, ground.grade, ground.site_type)
    residual = np.full(len(treat_m), np.nan)
    if with_residual:
        residual = residual_mm(model, under.points, needs, treat[under.building], progress.part(0.6, 1))
    # Where a report gives only a grade, the sums that other holes give can fall short of that grade.
    least_dzs, least_ds = grading.least_sums_mm(worst.grade, worst.site_type)
    table = with_columns(
        plan,
        holes=pd.Series(list(map(needs.near.holes, under.each)), plan.index, object),
        grade=worst.grade,
        site_type=grading.type_names(worst.site_type),
        large=worst.large,
        ds_mm=np.maximum(most(ground.ds_mm), least_ds),
        dzs_mm=np.maximum(worst.measures.dzs_mm, least_dzs),
        thick_m=worst.measures.thick_m,
        lower_m=most(ground.measures.lower_m),
        self_weight_m=under.least(np.fmin(ground.measures.sw_low_m, ground.measures.thick_m)),
        neutral_m=treatment.round_up(most(treatment.self_weight_m(ground))),
        compress_m=most(needs.setting.compression_m),
        rise_m=np.where(most(rise_m) > 0, most(rise_m), under.least(rise_m)),
        treat_m=treat,
        treat_lo_m=np.minimum(most(low_m), treat),
        treat_hi_m=most(high_m),
        cut_m=np.where(after_cut < treat, after_cut, np.nan),
        resid_mm=most(residual),
        clause=clause[governing].astype(int),
        pile_m=treatment.round_up(most(ground.loess_m)),
        measures=most(measures).astype(int),
        **dict(zip(("prot_min", "prot_m", "press_m", "canal_m"), map(most, distances))),
    )
    bounds = {**whole.lower_bounds(needs.zone), **dict.fromkeys(_WITH_THE_TREATMENT, most(unbounded) > 0)}
    for name, least_mm, sum_mm in (
        ("dzs_mm", least_dzs, worst.measures.dzs_mm),
        ("ds_mm", least_ds, worst.ds_mm),
    ):
        bounds[name] = bounds[name] | (model.site.holes.stated.any() & (least_mm > sum_mm + 0.1))
    flags = _flags(model, table, shapes, under, needs)
    flags[Flag.LOWER_BOUNDS] = bounds["treat_m"] | bounds["grade"]
    flags[Flag.BORDERLINE] = treat > most(by_clause_m)
    unassessed = (Flag.OUTSIDE_SURVEY, Flag.BELOW_HOLES)
    assessed = ~np.any([flags[flag] for flag in unassessed], axis=0)
    flags = {
        flag: raised for flag in Flag if (raised := flags[flag] & (assessed | (flag in unassessed))).any()
    }

    saving_m, least_grade = treat - table["treat_lo_m"].to_numpy(), most(sound.ground.grade)
    settle, tests = np.full(len(plan), None), cache(Tests)
    for at in np.flatnonzero((saving_m > WORTH_A_TEST_M + 1e-6) | (least_grade < worst.grade)):
        point, grade = governing[at], least_grade[at] if least_grade[at] < worst.grade[at] else None
        own = tests(needs.setting.evaluated(model, point), classes[at])
        depth_m = treat[at] - saving_m[at] if saving_m[at] > 1e-6 else None
        settle[at] = own.saving(table["holes"].iloc[at], under.points[point], depth_m, grade)
    texts, no = {flag: flag.text for flag in flags if flag.level != "assumed"}, np.zeros(len(plan), bool)
    judged = Judged(model, needs, under.points)
    table = with_columns(
        table,
        working=list(map(partial(Working, judged), classes, governing, under.each)),
        assessed=assessed,
        settle=settle,
        straddles=flags.get(Flag.STRADDLES, no),
        poor_site=flags.get(Flag.POOR_SITE, no),
        cut_fill=flags.get(Flag.CUT_FILL, no),
        at_least=bounds_column({name: where & assessed for name, where in bounds.items()}),
        notes=[sentences(text for flag, text in texts.items() if flags[flag][at]) for at in range(len(plan))],
    )
    stakes_m = {
        **dict.fromkeys(
            (*unassessed, Flag.LOWER_BOUNDS, Flag.EARTHWORKS, Flag.ABOVE_HOLES), np.full(len(plan), ANY_DEPTH)
        ),
        Flag.HEAVY_BUILDINGS: saving_m,
    }
    notes = [
        flag.note(
            "water works" if flag in unassessed else "works", stakes_m.get(flag, no)[raised].max() + 0.0
        ).of_buildings(plan["name"][raised])
        for flag, raised in flags.items()
        if flag.level
    ]
    return Assessment(table, notes, under, needs)


def _flags(
    model: GroundModel, table: pd.DataFrame, shapes: Sequence[BaseGeometry], under: Footprints, needs: Needs
) -> dict[Flag, np.ndarray]:
    """Mark the buildings that each flag concerns."""
    site, most, setting, points = model.site, under.most, needs.setting, under.points
    grade, treat_m, classes = (table[name].to_numpy() for name in ("grade", "treat_m", "class"))
    graded, rise_m, no = site.holes.graded, setting.rise_m, np.zeros(len(table), bool)
    hole_grades = site.holes.ground.grade[graded]
    worst_ground = (grade == 4) | ((grade >= max(hole_grades.max(), 3)) & (grade > hole_grades.min()))
    important = np.isin(classes, ("A", "B")) | table["importance"].isin(["special", "important"]).to_numpy()
    loaded_m = setting.base_m + np.nan_to_num(setting.compression_m, nan=DEFAULT_COMPRESSION_M)
    recent_m, made_m = (
        np.where((found := needs.near.most(depth_m)) > 0, found + np.minimum(rise_m - setting.base_m, 0), 0)
        for depth_m in (site.any_recent_m, site.made_ground_m)
    )
    slices = site.natural  # a lab leaves δs out in depth, where a deep base needs it
    left_out = site.profiles.blank & collapsible(slices) & (slices.middle_m > DEFAULT_BASE_M + SHALLOW_M)
    left_out_m = needs.near.least(-slices.greatest(-slices.top_m, left_out, np.nan)) + rise_m
    level_m = site.natural_level_m(points) + np.minimum(rise_m, 0) if site.terrain else np.nan * rise_m
    # The commentary's table 2 has soaking tests from under half to over twice the lab's sum.
    near_70_mm = (most(needs.ground.measures.dzs_mm) * MOST_BETA0 > grading.SELF_WEIGHT_MM) & (
        under.least(needs.range.low.measures.dzs_mm) < grading.SELF_WEIGHT_MM * MOST_BETA0
    )
    soakable = (classes == "A") | (
        (classes == "B") & ~table["importance"].isin(["ordinary", "minor"]).to_numpy()
    )
    soakable &= most(setting.district < 0) & (grade > 0)
    by_load = table["clause"].to_numpy() == treatment.A_ORDINARY
    return {
        Flag.OUTSIDE_SURVEY: most(~contains(model.surveyed, points)),
        Flag.BELOW_HOLES: most(needs.unexplored),
        Flag.ABOVE_HOLES: most(model.above_holes(level_m, needs.near)),
        Flag.HEAVY_BUILDINGS: most(needs.too_light & (setting.pressure_kpa > 0)),
        Flag.STANDS_IN: most(left_out_m + BESIDE_M < setting.base_m + SHALLOW_M),
        Flag.TYPE_IN_DOUBT: soakable & near_70_mm,
        Flag.NOT_SOAKED: soakable & ~near_70_mm,
        Flag.TALL: table["is_tall"].to_numpy(bool),
        Flag.RAISED: table["class_was"].notna().to_numpy(),
        Flag.GROUNDWATER: most(
            water_depth_m(site, points, needs.near) + rise_m - site.water_rise_m < loaded_m
        ),
        Flag.MADE_GROUND: most(made_m) > treat_m + 1e-6,
        Flag.RECENT: np.isin(classes, ("B", "C")) & (most(recent_m) > treat_m + 1e-6),
        Flag.LESS_THAN_B: by_load & (most(needs.of("B").treat_m) > treat_m) if by_load.any() else no,
        Flag.TANK_AS_BUILDING: (table["kind"] == "tank").to_numpy(),
        Flag.TOWER: table["kind"].isin(TOWERS).to_numpy(),
        Flag.STRADDLES: under.least(needs.ground.grade) < grade,
        Flag.POOR_SITE: important & worst_ground,
        Flag.COURT: np.array([encloses_court(shape) for shape in shapes]),
        Flag.CUT_FILL: (most(rise_m) > LEVEL_M) & (under.least(rise_m) <= 0),
        Flag.FILL: most(rise_m) > LEVEL_M,
        Flag.EARTHWORKS: most(site.regrading.in_doubt(points)) if site.regrading else no,
        Flag.BEYOND: most(~contains(model.between, points)),
        Flag.UNTESTED: no
        if graded.all()
        else most(Nearby.of(site.survey.xy, points, graded | True).any(~graded)),
        Flag.NONE_GIVEN: table["prot_m"].isna().to_numpy(),
    }
