"""A building, a place or a hole on one card, in the simple HTML that Qt shows."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from html import escape
from typing import Any, NamedTuple

import pandas as pd

from ..base.i18n import figure, mark, sentences, tr
from ..plan.place import Place
from ..plan.working import Working
from ..results.fields import FIELDS, shown_bound, stored_rows
from ..standards.gb50025.grading import SITE_TYPES, ground_name
from .blocks import Block, Bullets, Heading, Label, Paragraph, Struck, Table
from .calculations import HOW_TO_READ, LayerTables, of_place
from .holesums import struck_cell
from .profiles import depth_plot
from .working import of_building

_GROUND = ("grade", "site_type", "large", "lower_m", "thick_m", "dzs_mm", "ds_mm")
_WITH_UNTESTED = {"lower_hi_m": "lower_m", "dzs_hi_mm": "dzs_mm", "ds_hi_mm": "ds_mm"}
_OF_A_HOLE = ("found_m", "reached", "treat_a_m", "treat_b_m", "treat_c_m")
_SUMS = ("top_m", "bottom_m", "delta_zs", "dzs_part", "delta_s", "ds_part", "psh")
Row = Mapping[str, Any]


class Subject(NamedTuple):
    """What a decision from a card would be about: a hole, a building or a district."""

    kind: str
    name: str


class Card(NamedTuple):
    """``plot`` is the SVG of the picture that the HTML names "plot"."""

    html: str
    plot: str = ""
    subject: Subject | None = None


def _tag(name: str, text: str) -> str:
    inner = f"<s>{escape(text)}</s>" if isinstance(text, Struck) else escape(text)
    return f"<{name}>{inner}</{name}>"


def _table(rows: Iterable[Sequence[str]], header: Sequence[str] = ()) -> str:
    head = "<tr>" + "".join(_tag("th", text) for text in header) + "</tr>" if header else ""
    body = "".join("<tr>" + "".join(_tag("td", text) for text in row) + "</tr>" for row in rows)
    return f'<table width="98%" cellspacing="0">{head}{body}</table>'


def _titles(names: Sequence[str]) -> list[str]:
    return [tr(FIELDS[name].alias) for name in names]


def _cell(row: Row, name: str) -> str:
    if struck := struck_cell(row, name):
        return struck
    value = None if pd.isna(row[name]) else FIELDS[name].kind(row[name])
    if isinstance(value, float) and name.endswith(("_m", "_mm")) and name not in _SUMS:
        value = round(value, 1)
    return shown_bound(name, value, name in row["at_least"].split())


def table_of(rows: Iterable[Row], names: Sequence[str]) -> str:
    """Write some fields of some rows of results."""
    return _table(([_cell(row, name) for name in names] for row in rows), _titles(names))


def _facts(row: Row, names: Sequence[str]) -> list[tuple[str, str]]:
    return list(zip(_titles(names), (_cell(row, name) for name in names)))


def _written(blocks: Iterable[Block]) -> Iterator[str]:
    for block in blocks:
        if isinstance(block, (Heading, Label)):
            yield _tag("h3" if isinstance(block, Heading) else "h4", block.text)
        elif isinstance(block, Paragraph):
            yield _tag("p", block.text)
        elif isinstance(block, Bullets):
            yield from (_tag("p", f"▸ {text}") for text in block.items)
        elif isinstance(block, Table):
            yield _tag("p", block.caption) * bool(block.caption) + _table(block.rows, block.header)


def _with_layer_tables(blocks: Iterable[Block], working: Working) -> str:
    """The card has no appendix, so the tables of the holes that count come last."""
    tables = LayerTables()
    for each in working.holes:
        tables.number_of(working, each.hole)
    legend: list[Block] = [
        Label(tr("The holes' layer tables")),
        Paragraph(sentences(map(tr, HOW_TO_READ[:2]))),
    ]
    return "".join(_written([*blocks, *legend * bool(tables.blocks), *tables.blocks]))


def building_card(row: Row, conflicts: Sequence[Row]) -> Card:
    """``row`` is a checked building's, with its working."""
    blocks = [Heading(1, row["name"]), *of_building(row, conflicts)]
    html = _with_layer_tables(blocks, row["working"]) if row["assessed"] else "".join(_written(blocks))
    return Card(html, subject=Subject("building", row["name"]))


def place_card(place: Place, area: Row | None, district: str = "") -> Card:
    """``area`` is the row of the mapped area that the place lies in."""
    table, subject = place.classes, Subject("district", district)
    if not all(row["assessed"] for row in table):
        return Card(
            "".join(_written([Heading(1, tr("Not assessed")), Bullets(place.notes)])), subject=subject
        )
    row, working = table[0], table[0]["working"]
    ground = ground_name(row["grade"], SITE_TYPES.index(row["site_type"]), row["large"])
    said = [tr("The chance of a worse grade is {chance:.0%}.", chance=working.p_worse)]
    if area:
        text = (
            mark("It lies in {zone}.")
            if area["name"] == ground
            else mark(
                "It lies in {zone}, which is mapped as its worst ground at the site's foundation depth."
            )
        )
        said.insert(0, tr(text, zone=area["zone"]))
    head = [
        _tag("h3", figure(ground, "grade" in row["at_least"].split())),
        _tag("p", sentences(said)),
        table_of(table, ("class", "treat_m", "treat_hi_m", "clause", "prot_m", "press_m")),
    ]
    return Card("".join(head) + _with_layer_tables(of_place(place), working), subject=subject)


def hole_card(row: Row, slices: pd.DataFrame) -> Card:
    """``row`` is the hole's, and ``slices`` the table of all the holes' sums."""
    own, plot = slices[slices["hole_id"] == row["hole_id"]], ""
    names = [
        *_GROUND,
        *(name for name, tested in _WITH_UNTESTED.items() if _cell(row, name) != _cell(row, tested)),
    ]
    parts = [_tag("h3", row["hole_id"]), _table(_facts(row, [*names, *_OF_A_HOLE])), _tag("p", row["notes"])]
    if len(own):
        plot = depth_plot(
            list(stored_rows(own[["top_m", "bottom_m", "delta_s", "delta_zs"]])), row["found_m"]
        )
        parts += [
            '<p><img src="plot"></p>',
            _tag("h4", tr("Sums, slice by slice")),
            table_of(own.to_dict("records"), _SUMS),
        ]
    return Card("".join(parts), plot, Subject("hole", row["hole_id"]))
