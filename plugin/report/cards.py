"""A building, a place or a hole on one card, in the simple HTML that Qt shows."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from html import escape
from typing import Any, NamedTuple

import pandas as pd

from ..base.i18n import figure, mark, sentences, tr
from ..plan.place import Place
from ..plan.plotrows import PlannedPlot
from ..plan.rows import CheckedBuilding
from ..plan.water import ConflictRow
from ..plan.working import Working
from ..results.catalogue.landuse import PLOTS
from ..results.fields import FIELDS, shown_bound, stored_rows
from ..standards.gb50025.grading import SITE_TYPES, ground_name
from ..zoning.zones import ZoneRow
from .blocks import Block, Bullets, Heading, Label, Paragraph, Struck, Table
from .calculations import HOW_TO_READ, LayerTables, of_place
from .holesums import struck_cell
from .profiles import depth_plot
from .working import of_building

_GROUND = ("grade", "site_type", "large", "lower_m", "thick_m", "dzs_mm", "ds_mm")
_WITH_UNTESTED = {"lower_hi_m": "lower_m", "dzs_hi_mm": "dzs_mm", "ds_hi_mm": "ds_mm"}
_OF_A_HOLE = ("found_m", "reached", "treat_a_m", "treat_b_m", "treat_c_m")
_OF_A_PLOT = (
    *("use", "class", "height", "built_pct", "area_m2", "district", "zones", "suit", "suit_pct"),
    *("treat_m", "treat_mean", "volume_m3", "cost", "cut_m3", "fill_m3", "fill_max", "not_fit"),
)
_SUMS = ("top_m", "bottom_m", "delta_zs", "dzs_part", "delta_s", "ds_part", "psh")
_WORD = 8  # so few letters, as in a hole's id, stay on one line
Row = Mapping[str, Any]  # of any layer: a card's tables take their fields by name


class Subject(NamedTuple):
    """What a decision would be about: a hole, a building, a district or a question.

    A question has its ``words``, and ``covers`` what it concerns. A hole has its samples' depths.
    """

    kind: str
    name: str
    words: str = ""
    covers: str = ""
    depths_m: Sequence[float] = ()
    lower_m: float = 0.0  # as it is now


class Card(NamedTuple):
    """``plot`` is the SVG of the picture that the HTML names "plot"."""

    html: str
    plot: str = ""
    subject: Subject | None = None
    has_use: bool = False


def _tag(name: str, text: str, attributes: str = "") -> str:
    inner = f"<s>{escape(text)}</s>" if isinstance(text, Struck) else escape(text)
    return f"<{name}{attributes}>{inner}</{name}>"


def _cells(row: Sequence[str], numeric: Sequence[bool]) -> Iterator[str]:
    """The panel is narrow. A figure is never broken, and a row's title takes the blank cells after it."""
    span = next((at for at in range(1, len(row)) if row[at]), len(row)) if numeric and not numeric[0] else 1
    for at in (0, *range(span, len(row))):
        kind = "figure" if numeric and numeric[at] else "word" if len(row[at]) <= _WORD else "text"
        yield _tag("td", row[at], f' class="{kind}"' + f' colspan="{span}"' * (not at and span > 1))


def _table(rows: Iterable[Sequence[str]], header: Sequence[str] = (), numeric: Sequence[bool] = ()) -> str:
    # Qt would leave too little room for a formula such as β0·δzs·h.
    titles = (_tag("th", text, ' class="word"' * ("·" in text)) for text in header)
    head = "<tr>" + "".join(titles) + "</tr>" if header else ""
    body = "".join("<tr>" + "".join(_cells(row, numeric)) + "</tr>" for row in rows)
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
    numeric = [FIELDS[name].kind is float for name in names]
    return _table(([_cell(row, name) for name in names] for row in rows), _titles(names), numeric)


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
            yield _tag("p", block.caption) * bool(block.caption) + _table(
                block.rows, block.header, block.numeric
            )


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


def building_card(row: CheckedBuilding, conflicts: Sequence[ConflictRow]) -> Card:
    """``row`` is a checked building's, with its working."""
    blocks = [Heading(1, row["name"]), *of_building(row, conflicts)]
    html = _with_layer_tables(blocks, row["working"]) if row["assessed"] else "".join(_written(blocks))
    return Card(html, subject=Subject("building", row["name"]))


def _summary(table: Sequence[Row]) -> str:
    return table_of(table, ("class", "treat_m", "treat_hi_m", "clause", "prot_m", "press_m"))


def plot_card(name: str, place: Place, remarks: Sequence[str]) -> Card:
    head = "".join(_written([Heading(1, name), Bullets(remarks)]))
    if not all(row["assessed"] for row in place.classes):
        return Card(head + _tag("p", tr("Not assessed")))
    return Card(
        head + _summary(place.classes) + _with_layer_tables(of_place(place), place.classes[0]["working"])
    )


def land_use_card(row: PlannedPlot, remarks: Sequence[str]) -> Card:
    """``row`` is a planned plot's, with its reasons to move."""
    table = PLOTS.of([row]).table.fillna({"at_least": ""})
    facts = _facts(table.iloc[0], [name for name in _OF_A_PLOT if table[name].notna().all()])
    links = {"plot": tr("Show the working"), "place": tr("Show the place that was clicked")}
    parts = (
        *_written(
            [Heading(1, row["name"]), Bullets([*remarks, *row["reasons"]]), Paragraph(row["conditions"])]
        ),
        _table(facts),
        _tag("p", row["notes"] or ""),
        *(f'<p><a href="#{view}">{escape(text)}</a></p>' for view, text in links.items()),
    )
    return Card("".join(parts), has_use=True)


def place_card(place: Place, area: ZoneRow | None, plot: str = "") -> Card:
    """``area`` is the row of the zone that the place lies in. The name of any ``plot`` there is a link."""
    table, district = place.classes, (area.get("district") if area else "") or ""
    if not all(row["assessed"] for row in table):
        return Card("".join(_written([Heading(1, tr("Not assessed")), Bullets(place.notes)])))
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
        f'<p><a href="#plot">{escape(tr("Show the whole plot {name}", name=plot))}</a></p>' * bool(plot),
        _summary(table),
    ]
    subject = Subject(
        "district", district * (district != tr("whole site")), district, lower_m=round(row["lower_m"], 1)
    )
    return Card("".join(head) + _with_layer_tables(of_place(place), working), subject=subject)


def hole_card(row: Row, slices: pd.DataFrame, depths_m: Sequence[float] = ()) -> Card:
    """``row`` is the hole's, ``slices`` the table of all the holes' sums, and ``depths_m`` its samples'."""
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
    lower_m = 0 if pd.isna(row["lower_m"]) else row["lower_m"]
    return Card("".join(parts), plot, Subject("hole", row["hole_id"], depths_m=depths_m, lower_m=lower_m))
