"""The table of each hole's strata."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd

from ..tables.columns import Column, Schema, text
from ..tables.problems import Place
from ..tables.reader import Reader, Source, place_of
from .linking import link_to_holes, without_unused
from .vocabulary import DEPTH, HOLE_ID, SAMPLES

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
        Column("code", "(地?层|土层)(编?号|序号?)|layerno|code", text, first_will_do=True, optional=True),
        Column("top", "top(depth)?|层顶(深度|埋深)", DEPTH, never="高程|标高|level|elev"),
        next(column for column in SAMPLES.columns if column.name == "bottom"),
    ),
    needs=(("bottom",), ("stratum",)),
)


def read_strata(
    reader: Reader, ids: Sequence[str], other_ids: Sequence[str], source: Source | Sequence[Source]
) -> tuple[pd.DataFrame, Place]:
    """Return the strata in order of hole and depth, and where they were read. ``hole`` indexes ``ids``."""
    table = reader.table(source, STRATA)
    link_to_holes(table, [*ids, *other_ids], reader.problems)
    faulty = table["bottom"].isna() | (table["stratum"] == "") | table.duplicated(["hole", "bottom"])
    for position in np.flatnonzero(faulty & ~table["_bad"]):
        reader.problems.error(
            place_of(table, position), "A stratum needs a name, and a bottom depth of its own."
        )
    place = place_of(table, 0)._replace(row=0, hole="")
    table = table.sort_values(["hole", "bottom"])
    # A hidden stratum leaves a gap: the one below must not grow to fill it.
    above = table["bottom"].groupby(table["hole"]).shift()
    table["top"] = table["top"].fillna(above) if "top" in table else above
    table["code"] = table["code"].fillna("") if "code" in table else ""
    table = without_unused(table, len(ids), reader.problems)
    return table[(table["hole"] >= 0) & table["bottom"].notna()], place
