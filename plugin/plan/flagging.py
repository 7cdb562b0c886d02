"""Which buildings each flag concerns, and the notes that the flags give the whole plan."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd
from shapely.geometry.base import BaseGeometry

from ..base.geometry import contains
from ..base.i18n import sentences
from ..base.notes import ANY_DEPTH, Note
from ..ground.footprints import Footprints, encloses_court
from ..ground.judgements import BESIDE_M, MOST_BETA0
from ..ground.model import GroundModel
from ..ground.moisture import water_depth_m
from ..ground.nearby import Nearby
from ..ground.needs import Needs
from ..ground.site import Site
from ..standards.gb50025 import grading, treatment
from ..standards.gb50025.buildings import TOWERS
from ..standards.gb50025.collapse import DEFAULT_BASE_M, DEFAULT_COMPRESSION_M, collapsible
from ..standards.gb50025.pressure import LEVEL_M, SHALLOW_M
from .buildingflags import BuildingFlag as Flag

Flags = dict[Flag, np.ndarray]  # for each flag, a mark for each building
NOT_ASSESSED = (Flag.OUTSIDE_SURVEY, Flag.BELOW_HOLES)
_ANY_EFFECT = (*NOT_ASSESSED, Flag.LOWER_BOUNDS, Flag.EARTHWORKS, Flag.ABOVE_HOLES)


def _of_survey(model: GroundModel, under: Footprints, needs: Needs) -> Flags:
    """Mark where the holes, or their tests, do not show the ground that a building loads."""
    site, most, setting, points = model.site, under.most, needs.setting, under.points
    graded, rise_m = site.holes.graded, setting.rise_m
    slices = site.natural  # a lab leaves δs out in depth, where a deep base needs it
    left_out = site.profiles.blank & collapsible(slices) & (slices.middle_m > DEFAULT_BASE_M + SHALLOW_M)
    left_out_m = needs.near.least(-slices.greatest(-slices.top_m, left_out, np.nan)) + rise_m
    level_m = site.natural_level_m(points) + np.minimum(rise_m, 0) if site.terrain else np.nan * rise_m
    flags = {
        Flag.OUTSIDE_SURVEY: most(~contains(model.surveyed, points)),
        Flag.BELOW_HOLES: most(needs.unexplored),
        Flag.ABOVE_HOLES: most(model.above_holes(level_m, needs.near)),
        Flag.BEYOND: most(~contains(model.between, points)),
        Flag.HEAVY_BUILDINGS: most(needs.too_light & (setting.pressure_kpa > 0)),
        Flag.STANDS_IN: most(left_out_m + BESIDE_M < setting.base_m + SHALLOW_M),
    }
    if not graded.all():
        flags[Flag.UNTESTED] = most(Nearby.of(site.survey.xy, points, graded | True).any(~graded))
    return flags


def _of_soaking(table: pd.DataFrame, under: Footprints, needs: Needs) -> Flags:
    """Mark the important buildings whose site type has had no soaking test (4.2.3 item 5)."""
    classes, is_lesser = table["class"].to_numpy(), table["importance"].isin(["ordinary", "minor"]).to_numpy()
    asks = (classes == "A") | ((classes == "B") & ~is_lesser)
    asks &= under.most(needs.setting.district < 0) & (table["grade"].to_numpy() > 0)
    # The commentary's table 2 has soaking tests from under half to over twice the lab's sum.
    near_70_mm = (under.most(needs.ground.measures.dzs_mm) * MOST_BETA0 > grading.SELF_WEIGHT_MM) & (
        under.least(needs.range.low.measures.dzs_mm) < grading.SELF_WEIGHT_MM * MOST_BETA0
    )
    return {Flag.TYPE_IN_DOUBT: asks & near_70_mm, Flag.NOT_SOAKED: asks & ~near_70_mm}


def _of_ground(site: Site, table: pd.DataFrame, under: Footprints, needs: Needs) -> Flags:
    """Mark poor or uneven ground, groundwater, and weak soil that the treatment leaves."""
    most, setting = under.most, needs.setting
    grade, treat_m, classes = (table[name].to_numpy() for name in ("grade", "treat_m", "class"))
    hole_grades = site.holes.ground.grade[site.holes.graded]
    worst_ground = (grade == 4) | ((grade >= max(hole_grades.max(), 3)) & (grade > hole_grades.min()))
    important = np.isin(classes, ("A", "B")) | table["importance"].isin(["special", "important"]).to_numpy()
    loaded_m = setting.base_m + np.nan_to_num(setting.compression_m, nan=DEFAULT_COMPRESSION_M)
    risen_m = water_depth_m(site, under.points, needs.near) + setting.rise_m - site.water_rise_m
    to_base_m = np.minimum(setting.rise_m - setting.base_m, 0)
    recent_m, made_m = (
        np.where((found := needs.near.most(depth_m)) > 0, found + to_base_m, 0)
        for depth_m in (site.any_recent_m, site.made_ground_m)
    )
    return {
        Flag.GROUNDWATER: most(risen_m < loaded_m),
        Flag.MADE_GROUND: most(made_m) > treat_m + 1e-6,
        Flag.RECENT: np.isin(classes, ("B", "C")) & (most(recent_m) > treat_m + 1e-6),
        Flag.STRADDLES: under.least(needs.ground.grade) < grade,
        Flag.POOR_SITE: important & worst_ground,
    }


def _of_earthworks(site: Site, under: Footprints, needs: Needs) -> Flags:
    on_fill = under.most(needs.setting.rise_m) > LEVEL_M
    flags = {Flag.FILL: on_fill, Flag.CUT_FILL: on_fill & (under.least(needs.setting.rise_m) <= 0)}
    if site.cut_and_fill:
        flags[Flag.EARTHWORKS] = under.most(site.cut_and_fill.in_doubt(under.points))
    return flags


def _of_building(
    table: pd.DataFrame, shapes: Sequence[BaseGeometry], under: Footprints, needs: Needs
) -> Flags:
    """Mark what follows from a building's own class, kind and shape."""
    flags = {
        Flag.TALL: table["is_tall"].to_numpy(bool),
        Flag.RAISED: table["class_was"].notna().to_numpy(),
        Flag.TANK_AS_BUILDING: (table["kind"] == "tank").to_numpy(),
        Flag.TOWER: table["kind"].isin(TOWERS).to_numpy(),
        Flag.COURT: np.array([encloses_court(shape) for shape in shapes]),
        Flag.NONE_GIVEN: table["prot_m"].isna().to_numpy(),
    }
    if (by_load := table["clause"].to_numpy() == treatment.A_ORDINARY).any():
        flags[Flag.LESS_THAN_B] = by_load & (under.most(needs.of("B").treat_m) > table["treat_m"].to_numpy())
    return flags


def flags_of(
    model: GroundModel, table: pd.DataFrame, shapes: Sequence[BaseGeometry], under: Footprints, needs: Needs
) -> Flags:
    """Mark the buildings that each flag concerns. ``table`` has their ground and their treatment."""
    return {
        **_of_survey(model, under, needs),
        **_of_soaking(table, under, needs),
        **_of_ground(model.site, table, under, needs),
        **_of_earthworks(model.site, under, needs),
        **_of_building(table, shapes, under, needs),
    }


def shown(flags: Flags, assessed: np.ndarray) -> Flags:
    """Keep the flags that some building has, in their order. One that is not assessed says only why."""
    marks = ((flag, flags[flag] & (assessed | (flag in NOT_ASSESSED))) for flag in Flag if flag in flags)
    return {flag: where for flag, where in marks if where.any()}


def row_notes(flags: Flags, count: int) -> list[str]:
    """Return what each building's own row says. An assumption is said only of the whole plan."""
    texts = {flag: flag.text for flag in flags if flag.level != "assumed"}
    return [sentences(text for flag, text in texts.items() if flags[flag][at]) for at in range(count)]


def plan_notes(flags: Flags, names: pd.Series, saving_m: np.ndarray) -> list[Note]:
    """Give each flag once, with its buildings. ``saving_m`` is the treatment that tests could save each."""

    def greatest_effect_m(flag: Flag) -> float:
        if flag is Flag.HEAVY_BUILDINGS:
            return saving_m[flags[flag]].max()
        return ANY_DEPTH if flag in _ANY_EFFECT else 0.0

    return [
        flag.note("water works" if flag in NOT_ASSESSED else "works", greatest_effect_m(flag)).of_buildings(
            names[where]
        )
        for flag, where in flags.items()
        if flag.level
    ]
