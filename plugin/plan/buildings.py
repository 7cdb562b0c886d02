"""Check each planned building against the ground at its own foundation depth."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd
from shapely.geometry.base import BaseGeometry

from ..base.features import bounds_column, with_columns
from ..base.geometry import contains
from ..base.i18n import sentences
from ..base.notes import Note, about_buildings, about_holes
from ..base.progress import SILENT, Progress
from ..ground.floors import holes_around, no_less_than
from ..ground.footprints import encloses_court, holes_round
from ..ground.holeflags import HoleFlag
from ..ground.model import GroundModel
from ..standards.gb50025 import grading, protection, treatment
from ..standards.gb50025.buildings import TOWERS
from ..standards.gb50025.collapse import DEFAULT_COMPRESSION_M
from ..standards.gb50025.measures import measures_for
from ..standards.gb50025.pressure import LEVEL_M
from .buildingflags import BuildingFlag as Flag
from .residual import residual_mm
from .underfoot import Underfoot

BUDGET_CONFIDENCE = 0.9
_DOUBTS = (
    HoleFlag.NO_DZS,
    HoleFlag.GAP,
    HoleFlag.NO_TYPE,
    HoleFlag.NO_THICKNESS,
    HoleFlag.AS_REPORTED,
    HoleFlag.MARKED,
)


class _Needs(NamedTuple):
    """What each place asks of the building that stands on it."""

    treatment: treatment.Requirement
    measures: np.ndarray
    distances: protection.Distances


class Assessment(NamedTuple):
    """The plan with the worst that the ground demands of each building, and what is to be said of them.

    Results mean nothing where the table's ``assessed`` is false. ``holes`` are those that speak for each.
    """

    table: pd.DataFrame
    notes: list[Note]
    foot: Underfoot


def assess(
    model: GroundModel,
    plan: pd.DataFrame,
    shapes: Sequence[BaseGeometry],
    progress: Progress = SILENT,
    with_residual: bool = True,
) -> Assessment:
    """Judge each building by the worst ground under it, and by its own holes.

    Nothing else rests on ``resid_mm``, so who does not show it can spare its interpolation.
    """
    foot = Underfoot.of(model, plan, shapes, progress.part(0, 0.6))
    under, ground, most = foot.under, foot.ground, foot.runs.most
    measures, bounded, zone = ground.measures, ground.bounded, model.site.region.zone
    need, strictness, apart = _needs(foot, plan["row"].to_numpy()[foot.runs.building], zone)
    need = no_less_than(
        need, ground, _least_of_its_holes_m(model, foot, plan["row"].to_numpy())[foot.runs.building]
    )
    treat, after_cut = most(need.treat_m), most(np.fmin(need.treat_m, need.cut_m))
    cautious = _needs(
        foot.cautious(model, BUDGET_CONFIDENCE), plan["row"].to_numpy()[foot.runs.building], zone
    )
    residual = np.full(len(under.points), np.nan)
    if with_residual:
        residual = residual_mm(
            model, under.points, foot.founding, foot.estimate, treat[under.building], progress.part(0.6, 1)
        )
    most_rise, least_rise = under.most(foot.founding.rise_m), under.least(foot.founding.rise_m)
    # Near a hole that gives only a grade, the sums that other holes give can fall short of that grade.
    least_dzs, least_ds = grading.least_sums_mm(most(ground.grade), most(ground.site_type))
    table = with_columns(
        plan,
        holes=pd.Series([model.rows[holes] for holes in under.holes], plan.index, object),
        grade=most(ground.grade),
        site_type=np.array(grading.SITE_TYPES, object)[most(ground.site_type)],
        large=most(ground.large),
        ds_mm=np.maximum(most(ground.ds_mm), least_ds),
        dzs_mm=np.maximum(most(measures.dzs_mm), least_dzs),
        thick_m=most(measures.thick_m),
        lower_m=most(measures.lower_m),
        self_weight_m=foot.runs.least(np.fmin(measures.sw_low_m, measures.thick_m)),
        neutral_m=treatment.round_up(most(treatment.self_weight_m(ground))),
        compress_m=foot.load.compression_m,
        rise_m=np.where(most_rise > 0, most_rise, least_rise),
        treat_m=treat,
        treat_hi_m=np.maximum(treat, most(cautious.treatment.treat_m)),
        cut_m=np.where(after_cut < treat, after_cut, np.nan),
        resid_mm=under.most(residual),
        clause=need.clause[foot.runs.worst(need.treat_m, ~need.relieved, ground.grade, ground.site_type)],
        pile_m=treatment.round_up(most(ground.loess_m)),
        measures=most(strictness),
        prot_min=most(apart.least_m),
        prot_m=most(apart.table_m),
        press_m=most(apart.pressure_m),
        canal_m=most(apart.canal_m),
    )
    flags, holes = _flags(model, foot, table, need, shapes)
    assessed = ~flags[Flag.OUTSIDE] & ~flags[Flag.TOO_DEEP]
    flags = {
        flag: raised & (assessed | (flag in (Flag.OUTSIDE, Flag.TOO_DEEP))) for flag, raised in flags.items()
    }

    wider = protection.bounds(ground, zone)
    deeper_load = flags[Flag.NO_LOAD] | flags[Flag.PART_SOIL]
    more_ds = (
        deeper_load & (table["lower_m"] - table["found_m"] > np.fmax(table["compress_m"], 10)).to_numpy()
    )
    more_treatment = most(need.at_least) | (
        (deeper_load | flags[Flag.PSH_UNPROVED] | flags[Flag.SHALLOW]) & (plan["row"] != "D")
    )
    worse_grade = ((most(ground.grade_bounded) | flags[Flag.SHALLOW]) & (table["grade"] < 4)) | (
        more_ds & (table["grade"] < 2)
    )
    low = {
        "grade": worse_grade,
        "site_type": most(ground.type_bounded) & (most(ground.site_type) < grading.SELF_WEIGHT),
        "large": most(ground.large_bounded) & ~most(ground.large),
        "dzs_mm": most(bounded.dzs_mm) | (least_dzs > most(measures.dzs_mm) + 0.1),
        "ds_mm": most(ground.ds_bounded) | more_ds | (least_ds > most(ground.ds_mm) + 0.1),
        "resid_mm": most(ground.ds_bounded) | more_ds,
        "thick_m": most(bounded.thick_m),
        "compress_m": deeper_load,
        "neutral_m": most(bounded.sw_low_m | ground.type_bounded),
        **dict.fromkeys(("lower_m", "pile_m"), most(bounded.lower_m)),
        **dict.fromkeys(
            ("treat_m", "treat_hi_m", "extend_m", "area_m2", "volume_m3", "vol_hi_m3"), more_treatment
        ),
        **dict.fromkeys(("prot_m", "prot_min"), worse_grade),
        "press_m": most(wider.pressure) | worse_grade,
        "canal_m": most(wider.canal),
    }
    texts, notes = _worded(model, table["name"], flags, holes)
    table = with_columns(
        table,
        assessed=assessed,
        straddles=flags[Flag.STRADDLES],
        poor_site=flags[Flag.POOR_SITE],
        cut_fill=flags[Flag.CUT_FILL],
        at_least=bounds_column({name: np.asarray(where) & assessed for name, where in low.items()}),
        notes=texts,
    )
    return Assessment(table, notes, foot)


def _needs(foot: Underfoot, rows: np.ndarray, zone: int) -> _Needs:
    """Apply each place's own class."""
    order, needs, measures, distances = [], [], [], []
    for name in set(rows):
        places = np.flatnonzero(rows == name)
        ground = foot.ground.take(places)
        order.append(places)
        needs.append(treatment.required(ground, name, foot.load_at(places)))
        measures.append(measures_for(ground, name, needs[-1]))
        distances.append(protection.distances(ground, name, zone))
    back = np.argsort(np.concatenate(order))
    return _Needs(
        treatment.Requirement._make(np.concatenate(each)[back] for each in zip(*needs)),
        np.concatenate(measures)[back],
        protection.Distances._make(np.concatenate(each)[back] for each in zip(*distances)),
    )


def _least_of_its_holes_m(model: GroundModel, foot: Underfoot, rows: np.ndarray) -> np.ndarray:
    """Return the least that each building would need on one of its nearest holes."""
    seen, needs = foot.witnesses, np.zeros(len(foot.witnesses.building))
    for name in set(rows):
        own = np.flatnonzero(rows[seen.building] == name)
        load = treatment.Load._make(np.asarray(values)[seen.building[own]] for values in foot.load)
        needs[own] = np.nan_to_num(treatment.required(seen.ground.take(own), name, load).treat_m)
    least = -seen.most(np.where(seen.nearest, -needs, -np.inf))
    return least * ~foot.under.least(holes_around(model, foot.under.points)[1])


def _flags(
    model: GroundModel,
    foot: Underfoot,
    table: pd.DataFrame,
    need: treatment.Requirement,
    shapes: Sequence[BaseGeometry],
) -> tuple[dict[Flag, np.ndarray], dict[Flag, list[np.ndarray]]]:
    """Mark the buildings that each flag concerns. For a flag that holes raise, list each building's too."""
    under, seen, ground, most = foot.under, foot.witnesses, foot.ground, foot.runs.most
    site, grade, rise = model.site, table["grade"].to_numpy(), foot.founding.rise_m
    tall, short = np.isinf(table["test_kpa"].to_numpy(float)), seen.flags[HoleFlag.OPEN]
    by_class = {name: (table["class"] == name).to_numpy() for name in "AB"}
    # On a non-self-weight site the compression depth limits the treatment of A and B, and the sum of all.
    limited = (ground.site_type <= grading.UNKNOWN) & ~need.relieved
    by_load = most(limited & (need.treat_m < ground.loess_m)) & (by_class["A"] | by_class["B"])
    summed_m = np.fmax(foot.load.compression_m, DEFAULT_COMPRESSION_M)[foot.runs.building]
    by_load |= most((ground.site_type == grading.NON_SELF_WEIGHT) & (ground.loess_m > summed_m))
    by_psh = by_class["A"] & most((ground.site_type <= grading.UNKNOWN) | ground.large)
    by_psh |= by_class["B"] & most(ground.large)
    loaded = np.array([bool(each) and not np.isnan(each.pressure_kpa) for each in table["foundation"]])
    unexplored = foot.shallow & (foot.unproved | (table["pile_m"] == 0).to_numpy())
    by_holes = {
        Flag.OPEN: short,
        Flag.SHALLOW: ~short & seen.nearest & unexplored[seen.building],
        Flag.DOUBTED: np.logical_or.reduce([seen.flags[flag] for flag in _DOUBTS]),
        Flag.STANDS_IN: seen.flags[HoleFlag.STANDS_IN] & ~tall[seen.building],
        Flag.TOO_LIGHT: seen.flags[HoleFlag.TOO_LIGHT] & ~tall[seen.building],
        Flag.PSH_UNPROVED: seen.psh_unproved
        & (by_psh | most(need.clause == treatment.UNSTRESSED))[seen.building],
    }
    holes = {flag: seen.holes_where(chosen) for flag, chosen in by_holes.items()}
    holes[Flag.UNTESTED] = holes_round(shapes, site.survey.xy, ~site.holes.graded)
    hole_grades = site.holes.ground.grade[site.holes.graded]
    worst_ground = (grade == 4) | ((grade >= max(hole_grades.max(), 3)) & (grade > hole_grades.min()))
    important = by_class["A"] | by_class["B"] | table["importance"].isin(["special", "important"]).to_numpy()
    loess_unproved = np.asarray(foot.load.loess_nearby) & (table["pile_m"] == 0).to_numpy()
    flags = {
        **{flag: np.array([len(each) > 0 for each in named]) for flag, named in holes.items()},
        Flag.OUTSIDE: under.most(~contains(model.surveyed, under.points)),
        Flag.TOO_DEEP: ~seen.most(seen.nearest & (~short | (seen.tested_m > 0))),
        Flag.UNDERRATED: table["underrated"].to_numpy(bool),
        Flag.STRADDLES: foot.runs.least(ground.grade) < grade,
        Flag.COURT: np.array([encloses_court(shape) for shape in shapes]),
        Flag.POOR_SITE: important & worst_ground,
        Flag.CUT_FILL: (under.most(rise) > LEVEL_M) & (under.least(rise) <= 0),
        Flag.FILL: under.most(rise) > LEVEL_M,
        Flag.BEYOND: under.most(~contains(model.between, under.points)),
        Flag.EARTHWORKS: under.most(site.regrading.in_doubt(under.points))
        if site.regrading
        else np.zeros_like(tall),
        Flag.TALL: tall,
        Flag.TANK: (table["kind"] == "tank").to_numpy(),
        Flag.TOWER: table["kind"].isin(TOWERS).to_numpy(),
        Flag.NO_LOAD: (by_load | by_psh & seen.most(seen.has_sound_psh)) & ~loaded,
        Flag.PART_SOIL: by_load & foot.part_soil,
        Flag.NO_RELIEF: foot.unproved | (loess_unproved & (grade == 0) & most(~need.relieved)),
        Flag.PSH: most(need.owed & treatment.OWES_PSH > 0),
        Flag.PROFILE: most(need.owed & treatment.OWES_PROFILE > 0),
        Flag.NONE_GIVEN: table["prot_m"].isna().to_numpy(),
    }
    # Every hole has some weight, and a share in the variogram.
    by_onset = most((limited | (ground.grade == 1)) & (need.treat_m < ground.loess_m))
    by_onset &= (
        table["row"].isin(["B", "C"]).to_numpy() & site.holes.ground.bounded.psh100_m.any() & ~flags[Flag.PSH]
    )
    elsewhere = seen.most(seen.site_incomplete)
    flags[Flag.FARTHER_OFF] = (elsewhere | by_onset) & ~np.logical_or.reduce([flags[flag] for flag in holes])
    return flags, holes


def _worded(
    model: GroundModel, names: pd.Series, flags: dict[Flag, np.ndarray], holes: dict[Flag, list[np.ndarray]]
) -> tuple[list[str], list[Note]]:
    """Word the flags for each building with its holes' names, and for the site with the buildings'."""
    texts = {flag: flag.text for flag in Flag if flags[flag].any()}
    ids = model.site.survey.ids
    each = [
        sentences(
            about_holes("", text, ids[holes[flag][at]]).text if flag in holes else text
            for flag, text in texts.items()
            if flags[flag][at]
        )
        for at in range(len(names))
    ]
    notes = [
        about_buildings(
            flag.level,
            text,
            names[flags[flag]],
            "water works" if flag in (Flag.OUTSIDE, Flag.TOO_DEEP) else "works",
        )
        for flag, text in texts.items()
        if flag not in (Flag.NONE_GIVEN, Flag.FARTHER_OFF)
    ]
    return each, notes
