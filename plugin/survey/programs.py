"""The habits of the surveyors' programs: defaults that look like data, and one fact in several columns."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..base.i18n import listing
from ..base.questions import Question
from ..tables.problems import Place, Problems

_ANY_DEPTH_M = 300  # of a hole that states none
_SLACK_M = 0.5


def refuse_several_projects(table: pd.DataFrame, problems: Problems) -> None:
    """One Lizheng database may hold several projects, each with a ZK1 of its own."""
    if "project" not in table:
        return
    shown = table[~table["_hidden"] & table["project"].notna() & (table["project"] != "")]
    several = {file: own for file, own in shown.groupby("_file")["project"].unique().items() if len(own) > 1}
    for file, projects in several.items():
        problems.error(
            Place(file),
            "The table holds several Lizheng projects (GCSY {projects}), whose hole ids may repeat. Export "
            "one project, or delete the rows of the others.",
            projects=listing(projects),
        )
    if several:
        problems.stop_on_errors()


def settle_holes(table: pd.DataFrame, problems: Problems) -> None:
    """Fold into a hole's plain fields the columns that only say how to read them, and empty those."""
    refuse_several_projects(table, problems)
    if "ds_mm" in table:
        _drop_defaults(table, problems)
    if "pit_m" in table:
        depth_m, pit_m = (table[name].astype(float).replace(0, np.nan) for name in ("depth_m", "pit_m"))
        is_bored = (table["kind"] == "borehole") & depth_m.notna() if "kind" in table else False
        table["depth_m"] = depth_m.mask(pit_m.notna() & ~np.array(is_bored), pit_m)
    if "water" in table:
        depth_m = table["water_m"].astype(float).mask(table["water_kind"].isin(["first", "unknown"]))
        table["water_m"] = depth_m.fillna(_water_depths_m(table[depth_m.isna()], problems))
    for name in {"project", "pit_m", "water", "water_kind"} & set(table):
        table[name] = np.nan


def _drop_defaults(table: pd.DataFrame, problems: Problems) -> None:
    """Lizheng fills the results of an untested hole with 0 and 1, and a depth that is not given with 0."""
    own, sums = table["_lizheng"].astype(bool), table[["dzs_mm", "ds_mm"]].astype(float)
    untested = own & ~(sums["ds_mm"] > 1)
    if (filled := untested & (table[["dzs_mm", "ds_mm", "grade"]].astype(float) <= 1).any(axis=1)).any():
        problems.read(
            Place(table["_file"].iloc[0]),
            "Results of 0 and 1 are Lizheng's defaults, and count as not given: {holes}.",
            holes=listing(table["hole_id"][filled]),
        )
    for name in ("dzs_mm", "ds_mm"):
        table[name] = sums[name].mask(untested & (sums[name] <= 1))
    for name in {"site_type", "_type"} & set(table):
        table[name] = table[name].mask(untested & ~(sums["dzs_mm"] > 1))
    for name in {"grade", "_grade"} & set(table):  # of a tested hole, the sums give the grade
        table[name] = table[name].mask(own & (table[name].astype(float) <= 1))
    for name in ("found_m", "water_m", "collar_m"):
        table[name] = table[name].mask(own & (table[name] == 0))


def _water_depths_m(table: pd.DataFrame, problems: Problems) -> pd.Series:
    """Read 稳定水位, which some offices fill with depths, and others with levels. 0 is none."""
    figures = table["water"].astype(float).replace(0, np.nan)
    known = np.isfinite(figures)
    most_m = table["depth_m"].astype(float).fillna(_ANY_DEPTH_M) + _SLACK_M
    under_collar_m = (table["collar_m"].astype(float) - figures).round(6)
    are_levels = under_collar_m.between(0, most_m)
    are_depths = figures.between(0, most_m.mask(under_collar_m > _ANY_DEPTH_M, _ANY_DEPTH_M))
    are_depths &= table["collar_m"].notna() | table["depth_m"].notna()
    if are_depths[known].all() and not are_levels[known].any():
        return figures
    if (are_levels | table["collar_m"].isna())[known].all() and not are_depths[known].any():
        return figures.mask(known, under_collar_m)
    problems.warn(
        Question.WATER_DEPTH_OR_LEVEL,
        "The groundwater in {file} could be depths or levels, so it is not used. Give it as depths, under "
        "the header water_m (水位埋深).",
        file=table["_file"].iloc[0],
    )
    return figures.mask(known)


def drop_default_coefficients(table: pd.DataFrame) -> None:
    """In Lizheng's samples, a δs of 0 beside another δs, or in a row of nothing but zeros, is no test."""
    delta_s, tests = table.filter(regex=r"^(delta_s$|ds_\d)"), table.filter(regex="^(delta_|ds_|soak_kpa)")
    own = table["_lizheng"].astype(bool)
    unfilled = own & (tests.fillna(0) == 0).all(axis=1) & ("soak_kpa" in table)
    beside = own & (delta_s > 0).any(axis=1)
    for name in tests:
        table[name] = table[name].mask((table[name] == 0) & (unfilled | (beside & (name in delta_s))))
