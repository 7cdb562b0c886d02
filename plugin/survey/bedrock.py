"""Holes on karst: cover, rock level and cavities, from their own fields or from a table of strata."""

from __future__ import annotations

import re

import numpy as np
import pandas as pd

from ..errors import InputError
from . import values
from .columns import METRES, YES_NO, Column, Quantity, Schema, Style, choice, text
from .holes import read_holes
from .plan import FOUNDATION, NAME, STOREYS
from .samples import link_to_holes
from .sheets import Sheet
from .tables import Reader, Source, place_of
from .vocabulary import COLLAR, DEPTH, HOLE_DEPTH, HOLE_ID, LEVEL, SAMPLES

_CAVITY = "溶洞|岩溶洞|洞隙|空洞|溶腔|cav(e|ity|ern)|void"
_SOIL_CAVE = "土洞|soil cav"
_ROCK = "岩|stone|dolomite|rock|shale|marl|basalt"
_NOT_BEDROCK = "孤石|[漂块碎卵]石|土$|填土|boulder|gravel|cobble|clay$|soil$|fill"


def _cavities(cell: object, style: Style) -> float:
    """Read yes or no, or a count or a height, as 1 or 0."""
    if values.is_numeric(cell):
        return float(Quantity(0, 300, METRES)(cell, style) > 0)
    answer = "no" if values.text_of(cell) == "无" else YES_NO(cell, style)
    return np.nan if answer is None else float(answer == "yes")


def _rock_quality(cell: object, style: Style) -> float:
    word = values.folded(values.text_of(cell)).rstrip("级")
    if values.is_empty(cell):
        return np.nan
    for grade, numeral in enumerate(("i", "ii", "iii", "iv", "v"), 1):
        if word in (numeral, str(grade)):
            return grade
    raise InputError('"{cell}" is not known. Use one of: {options}.', cell=cell, options="I, II, III, IV, V")


KARST_HOLES = Schema(
    "holes",
    (
        HOLE_ID,
        Column("cover_m", "cover(thickness)?|.*(覆盖层|土层)厚度?|基岩面?埋深", DEPTH),
        Column("rock_m", "(bed)?rock(level|elevation|head)?|(基岩面?|岩面)(高程|标高)", LEVEL),
        Column("roof_m", "roof(thickness)?|顶板(岩[体石])?厚度?", DEPTH),
        Column("span_m", "span|洞跨", Quantity(0, 300, METRES)),
        Column("quality", "(rock)?quality|.*质量等级", _rock_quality),
        Column("cavity", "cavit(y|ies)(height)?|(是否)?[遇见]溶?洞|溶洞(高度|个数|数)?|洞高", _cavities),
        COLLAR,
        HOLE_DEPTH,
    ),
)
STRATA = Schema(
    "strata",
    (
        HOLE_ID,
        Column(
            "stratum",
            "strat(um|a)|lithology|layer(name)?|(岩土|地层|土层|岩层)名称|岩性|地层",
            text,
            weak="name|名称|description",
        ),
        next(column for column in SAMPLES.columns if column.name == "bottom"),
    ),
    needs=(("bottom",), ("stratum",)),
)
KARST_BUILDINGS = Schema(
    "buildings",
    (
        NAME,
        Column(
            "design_gr",
            "designgr(ade)?|.*设计等级",
            choice({"A": "(a|甲)级?$", "B": "(b|乙)级?$", "C": "(c|丙)级?$"}),
        ),
        Column(
            "structure",
            "structure|结构(形式|型式|类型)?",
            choice(
                {
                    "masonry": "masonry|砌体|砖混",
                    "light": "light|.*轻型",
                    "other": "other|frame|shear|框|剪|钢|其[他它]",
                }
            ),
        ),
        Column("soil_caves", "soilcaves?|.*土洞.*", YES_NO),
        STOREYS,
        *FOUNDATION,
    ),
)


def read_karst_holes(reader: Reader, layer: Sheet, xy: np.ndarray, strata: Source | None) -> pd.DataFrame:
    """Return the holes with ``cover_m``, ``rock_m``, ``cavity`` (1, 0 or NaN), ``soil_cave`` and ``short``.

    A ``short`` hole ended in soil: its cover is a lower bound, and it says nothing of cavities.
    """
    holes = read_holes(reader, layer, xy, KARST_HOLES, strata is not None).assign(
        short=False, soil_cave=False
    )
    holes = holes.astype(
        dict.fromkeys(("cover_m", "rock_m", "roof_m", "span_m", "cavity", "collar_m"), float)
    )
    for position in np.flatnonzero(
        ((holes["collar_m"] - holes["rock_m"] - holes["cover_m"]).abs() > 0.5)
        | (holes["rock_m"] > holes["collar_m"] + 0.05)
    ):
        reader.problems.error(
            place_of(holes, position),
            "The collar level, the rock level and the cover disagree. Correct one of them.",
        )
    if strata is not None:
        _add_strata(reader, holes, strata)
    holes["cover_m"] = holes["cover_m"].fillna((holes["collar_m"] - holes["rock_m"]).clip(lower=0))
    holes["collar_m"] = holes["collar_m"].fillna(holes["rock_m"] + holes["cover_m"])
    holes["rock_m"] = (holes["collar_m"] - holes["cover_m"]).mask(holes["short"])
    return holes


def _add_strata(reader: Reader, holes: pd.DataFrame, source: Source) -> None:
    """Fill in what each hole's strata show. They override its own fields."""
    table = reader.table(source, STRATA)
    link_to_holes(table, holes["hole_id"].tolist(), reader.problems)
    for position in np.flatnonzero(
        (table["bottom"].isna() | (table["stratum"] == "") | table.duplicated(["hole", "bottom"]))
        & ~table["_bad"]
    ):
        reader.problems.error(
            place_of(table, position), "A stratum needs a name, and a bottom depth of its own."
        )
    table = table[(table["hole"] >= 0) & table["bottom"].notna()].sort_values(["hole", "bottom"])
    kinds = {name: _stratum_kind(name) for name in table["stratum"].unique()}
    for kind in ("rock", "cavity", "soil_cave", "soil"):
        if names := [name for name in kinds if kinds[name] == kind]:
            reader.problems.read(
                place_of(table, 0)._replace(row=0, hole=""),
                "Strata taken as {kind}: {names}",
                kind=kind,
                names=", ".join(names),
            )
    table = table.assign(
        kind=table["stratum"].map(kinds), top=table.groupby("hole")["bottom"].shift(fill_value=0)
    )
    for hole, strata in table.groupby("hole"):
        rock = strata[strata["kind"].isin(["rock", "cavity"])]
        cavities = rock[rock["kind"] == "cavity"]
        holes.loc[hole, "soil_cave"] = (strata["kind"] == "soil_cave").any()
        holes.loc[hole, "short"] = rock.empty
        holes.loc[hole, "cover_m"] = strata["bottom"].max() if rock.empty else rock["top"].min()
        holes.loc[hole, "cavity"] = np.nan if rock.empty else float(len(cavities) > 0)
        if len(cavities):
            holes.loc[hole, "roof_m"] = cavities["top"].min() - rock["top"].min()


def _stratum_kind(name: str) -> str:
    name = values.folded(name)
    if re.search(_SOIL_CAVE, name):
        return "soil_cave"
    if re.search(_CAVITY, name):
        return "cavity"
    return "rock" if re.search(_ROCK, name) and not re.search(_NOT_BEDROCK, name) else "soil"
