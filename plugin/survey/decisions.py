"""The engineer's decisions: inputs with a reason, which leave the surveyor's files as they are."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import isnan, nan
from typing import NamedTuple, TypedDict

from ..base.errors import InputError
from ..base.features import rows_of
from ..base.i18n import listing
from ..base.questions import Question
from ..tables.columns import Column, Schema, Style, text
from ..tables.problems import Place, Problems
from ..tables.reader import Reader, Source
from ..tables.sheets import Sheet
from ..tables.values import folded, is_empty, text_of
from .commoncolumns import DEPTH
from .plan import CLASS

LEAVE_OUT, LOWER_LIMIT, BUILDING_CLASS, CLOSED = KINDS = ("leave_out", "lower_limit", "class", "closed")
_WORDS = (
    "leaveout|leftout|剔除|舍弃|不采用",
    "lowerlimit|(湿陷)?下限(深度)?",
    "(building)?class|(建筑物?)?类别",
    "closed?|关闭|已?答复",
)
_HEADER = "decisions?|(工程师)?决定(类型|事项)?"
DECISIONS = Schema(
    "decisions",
    (
        Column("decision", _HEADER, text),
        Column("about", "about|concerns|(涉及)?对象|涉及", text),
        Column("value", "value|取?值|数值", text),
        Column("reason", "reason|理由|原因|依据", text),
        Column("by", "by|decidedby|决定人|签署人?|姓名", text),
        Column("covers", "covers|答复范围", text),
    ),
)


class Decision(NamedTuple):
    """``about`` is a hole, a building, a district or a question's key; "" is the whole site.

    ``value`` is as it was written, but a class is its letter. ``covers`` names, one to a line, what a
    question concerned when it was closed. ``depth_m`` is NaN where the value is no depth.
    """

    decision: str
    about: str
    value: str
    reason: str
    by: str
    covers: str
    depth_m: float
    place: Place


class _Row(TypedDict, total=False):
    """A row as the reader gives it. A column that the table lacks has no key."""

    decision: str
    about: str
    value: str
    reason: str
    by: str
    covers: str
    _row: int
    _hidden: bool


def _from_its_header(sheet: Sheet) -> Sheet | None:
    """Drop any title above the header, and the empty rows."""
    rows = [(number, row) for number, row in sheet.rows if any(map(text_of, row))]
    for at, (_, row) in enumerate(rows):
        words = [folded(text_of(cell)) for cell in row]
        if len(set(words) - {""}) > 1 and any(re.fullmatch(_HEADER, word) for word in words):
            return replace(sheet, rows=rows[at:])
    return None


def _checked(row: _Row, place: Place) -> Decision:
    written, about, value, reason, by, covers = (
        text_of(row.get(column.name)) for column in DECISIONS.columns
    )
    word, depth_m = re.sub("[ _-]", "", folded(written)), nan
    kind = next((kind for kind, words in zip(KINDS, _WORDS) if re.fullmatch(words, word)), None)
    if kind is None:
        raise InputError(
            '"{cell}" is not known. Use one of: {options}.', cell=written, options=", ".join(KINDS)
        )
    if is_empty(reason):
        raise InputError("The decision has no reason. Say why it was made.")
    if not about and kind != LOWER_LIMIT:
        raise InputError(
            "The decision names nothing. Put the hole, the building or the question under about."
        )
    if kind in (LEAVE_OUT, LOWER_LIMIT):
        depth_m = DEPTH(value, Style())
    if kind == BUILDING_CLASS:
        value = str(CLASS.read(value, Style()) or "")
    if (kind == LOWER_LIMIT and isnan(depth_m)) or (kind == BUILDING_CLASS and not value):
        raise InputError("The decision has no value. Give the depth in metres, or the class.")
    return Decision(kind, about, value, reason, by, covers, depth_m, place)


def _of_sheet(reader: Reader, sheet: Sheet) -> Iterator[Decision]:
    for row in rows_of(_Row, reader.layer(sheet, DECISIONS)):
        try:
            if not row["_hidden"]:
                yield _checked(row, sheet.place(row["_row"]))
        except InputError as error:
            reader.problems.error(sheet.place(row["_row"]), "{problem}", problem=error)


def read_decisions(sources: Sequence[Source], problems: Problems) -> list[Decision]:
    """Return the decisions in their order. The caller stops on the errors gathered."""
    reader, found = Reader({}, problems), list[Decision]()
    for book in reader.opened(sources, DECISIONS):
        sheets = list(filter(None, map(_from_its_header, book.sheets)))
        if not sheets:
            names = listing(column.name for column in DECISIONS.columns[:5])
            problems.error(Place(book.file), "No header was found. Name the columns {names}.", names=names)
        if hidden := sum(len(sheet.hidden) for sheet in sheets):
            problems.warn(
                Question.FILTERED_ROWS,
                "{count} [row|rows] of {file} [is|are] left out by its filter or selection.",
                count=hidden,
                file=book.file,
            )
        found += [each for sheet in sheets if sheet.rows[1:] for each in _of_sheet(reader, sheet)]
    return found
