"""Which hole each row of a sample or strata table belongs to."""

from __future__ import annotations

import re
from collections.abc import Sequence
from difflib import get_close_matches

import numpy as np
import pandas as pd

from ..base.i18n import listing
from ..base.questions import Question
from ..tables.columns import Schema
from ..tables.problems import Problems
from ..tables.reader import Reader, place_of
from ..tables.sheets import Sheet
from ..tables.values import figure_key, folded, id_key, is_date, text_of
from .commoncolumns import HOLE_ID
from .otherholes import others_among


def left_out_ids(reader: Reader, layer: Sheet, schema: Schema, chosen: Sequence[str]) -> list[str] | None:
    """Return the ids of the holes that a filter or a selection leaves out of a layer; None if not known."""
    if layer.left_out is None:
        return []
    if not layer.left_out.rows:
        return None
    table = Reader(reader.overrides).layer(layer.left_out, Schema(schema.name, (HOLE_ID,)))
    taken = {"", *map(id_key, chosen)}
    return [name for name in map(text_of, table.get("hole_id", ())) if id_key(name) not in taken]


def without_unused(table: pd.DataFrame, holes: int, problems: Problems) -> pd.DataFrame:
    """Drop the hidden rows, and those of holes beyond the first ``holes``, with any fault found in them."""
    unused = table["_hidden"] | (table["hole"] >= holes)
    problems.withdraw(table.loc[unused, ["_file", "_sheet", "_row"]].itertuples(index=False, name=None))
    if table["_hidden"].any():
        problems.warn(
            Question.FILTERED_ROWS,
            "{count} [row|rows] of {file} [is|are] left out by its filter or selection.",
            count=table["_hidden"].sum(),
            file=table["_file"][table["_hidden"]].iloc[0],
        )
    if unused.all():
        problems.error(
            place_of(table, 0)._replace(row=0, hole=""),
            "No row is left for the chosen holes. Change the selection or the filter.",
        )
        problems.stop_on_errors()
    return table[~unused].reset_index(drop=True)


def _by_sample_number(
    table: pd.DataFrame, names: pd.Series, known: dict[str, int], problems: Problems
) -> pd.Series:
    """Fill in blank hole ids from the samples' numbers, as ZK1 from ZK1-3."""
    numbers = table["sample_no"].fillna("")
    inside = numbers.map(
        lambda number: re.sub(r" ?[-_#/.]+ ?\w{1,4}$", "", folded(number)) if not is_date(number) else ""
    )
    by_number = (
        (names == "")
        & (numbers != "")
        & (inside.map(id_key).isin(known) | ~(names != "").groupby(table["_file"]).transform("any"))
    )
    for position in np.flatnonzero(by_number & (inside == "")):
        problems.error(
            place_of(table, position),
            'The sample number "{cell}" was turned into a date. Format the column as text and type it again.',
            cell=numbers.iloc[position],
        )
    table.loc[by_number & (inside == ""), "_bad"] = True
    return names.mask(by_number, inside)


def _hole_names(table: pd.DataFrame, known: dict[str, int], problems: Problems) -> pd.Series:
    """Name each row's hole: by its id, its sample's number, a title, the row above, or its sheet's name."""
    names = table.get("hole_id", pd.Series("", index=table.index)).fillna("")
    if "sample_no" in table:
        names = _by_sample_number(table, names, known, problems)
    if "_title" in table:
        names = names.mask(names == "", table["_title"].fillna(""))
    table["_inherited"] = (names == "") & ~table["_bad"]
    names = names.mask(names == "").groupby([table["_file"], table["_sheet"]]).ffill()
    return names.fillna(table["_sheet"].where(table["_sheet"].map(id_key).isin(known), ""))


def _report_unknown_holes(
    table: pd.DataFrame, names: pd.Series, hole_ids: Sequence[str], known: dict[str, int], problems: Problems
) -> None:
    """Report the first row of each name that is no hole's, with the ids that are like it."""
    first = ~names.mask(table["_hidden"]).duplicated()
    lost = np.flatnonzero((table["hole"] < 0) & first & ~(table["_bad"] & (names == "")))
    for count, position in enumerate(lost):
        name = names.iloc[position]
        if not name:
            problems.error(
                place_of(table, position),
                "The row names no hole. Add a hole_id (孔号) column, or fill it in.",
            )
            continue
        like = get_close_matches(id_key(name), list(known)[:5000], 3) if count < 40 else []
        problems.error(
            place_of(table, position),
            "No such hole is among the boreholes. Add it, or correct the id (similar: {similar}).",
            similar=listing(hole_ids[known[key]] for key in like) or "-",
        )


def link_to_holes(
    table: pd.DataFrame, chosen: Sequence[str], other_ids: Sequence[str] | None, problems: Problems
) -> None:
    """Set ``hole_id``, and ``hole``: an index into the chosen ids and then the others, or -1 if unknown.

    With None for the others, the table's own ids tell them. ``_inherited`` marks the rows that are named
    only by the row above.
    """
    hole_ids = [*chosen, *(other_ids or ())]
    known = {id_key(name): at for at, name in enumerate(hole_ids)}
    names = _hole_names(table, known, problems)
    lookup = _match_names(names.unique(), hole_ids, known, problems)
    if other_ids is None:
        for name in others_among(table.assign(hole_id=names, hole=names.map(lookup)), chosen, problems):
            lookup[name] = len(hole_ids)
            hole_ids.append(name)
    table["hole"] = names.map(lookup).astype(int)
    table["hole_id"] = names.map({name: hole_ids[at] if at >= 0 else name for name, at in lookup.items()})
    _report_unknown_holes(table, names, hole_ids, known, problems)
    table.loc[table["_bad"] & ~table["_inherited"] & names.isin([""]), "hole"] = -1


def _match_names(
    names: Sequence[str], hole_ids: Sequence[str], known: dict[str, int], problems: Problems
) -> dict[str, int]:
    """Match ids. A spreadsheet turns 007 into 7, and 1 into 1.0: they match if no other can be meant."""
    whole: dict[str, list[int]] = {}
    bare: dict[str, list[int]] = {}
    for key, at in known.items():
        whole.setdefault(figure_key(key), []).append(at)
        if figure_key(key).isdigit():
            bare.setdefault(figure_key(key).lstrip("0"), []).append(at)
    lookup = {name: known.get(id_key(name), -1) for name in names}
    for name in names:
        if lookup[name] < 0 and len(found := whole.get(figure_key(name), [])) == 1:
            lookup[name] = found[0]
    used, guessed = set(lookup.values()), []
    for name in names:
        found = bare.get(figure_key(name).lstrip("0"), []) if name and lookup[name] < 0 else []
        if len(found) == 1 and found[0] not in used:
            lookup[name] = found[0]
            guessed.append(f"{name} = {hole_ids[found[0]]}")
    if guessed:
        problems.warn(
            Question.LEADING_ZEROS,
            "Hole ids were matched without their leading zeros: {pairs}.",
            pairs=listing(guessed),
        )
    return lookup
