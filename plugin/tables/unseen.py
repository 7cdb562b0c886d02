"""What a workbook hides or strikes out. It is named, and counts: a forgotten filter must lose no data."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..base.i18n import listing, tr
from ..base.questions import Question
from .columns import Schema
from .headers import identify
from .layout import Block, cell_at
from .problems import Problems
from .sheets import WHOLE
from .values import text_of


def _findings(blocks: Sequence[Block], later: Sequence[Schema]) -> Iterator[str]:
    """Say what is unseen among the rows and columns that are read from one sheet."""
    unseen = {(row, column) for row, column in blocks[0].sheet.unseen}
    if (WHOLE, WHOLE) in unseen:
        yield tr("the whole sheet is hidden")
        return
    rows, columns, struck = list[int](), list[str](), list[int]()
    for block in blocks:
        read = {at for name, found in block.columns.items() for at, _ in found if not name.startswith("+")}
        read |= {at for at, header in enumerate(block.headers) for each in later if identify(header, each)}
        rows += [number for number, _ in block.rows if (number, WHOLE) in unseen]
        columns += [
            block.headers[at].text
            for at in sorted(read)
            if (WHOLE, at + 1) in unseen and any(text_of(cell_at(row, at)) for _, row in block.rows)
        ]
        struck += [number for number, _ in block.rows if any((number, at + 1) in unseen for at in read)]
    if rows:
        yield tr("hidden rows {rows}", rows=listing(rows))
    if columns:
        yield tr("hidden columns {columns}", columns=listing(dict.fromkeys(columns)))
    if struck:
        yield tr("struck-out cells in rows {rows}", rows=listing(struck))


def tell_of_unseen(blocks: Sequence[Block], later: Sequence[Schema], problems: Problems) -> None:
    """Warn once for the blocks of one file. ``later`` are schemas by which its other columns will be read."""
    sheets: dict[str, list[Block]] = {}
    for block in blocks:
        if block.sheet.unseen:
            sheets.setdefault(block.sheet.name, []).append(block)
    found = {name: "; ".join(_findings(own, later)) for name, own in sheets.items()}
    if any(found.values()):
        problems.warn(
            Question.UNSEEN_CELLS,
            "Data that {file} hides, filters out or strikes out were counted: {sheets}. Delete any that "
            "should not count.",
            file=blocks[0].sheet.file,
            sheets=listing(f"{name} ({text})" for name, text in found.items() if text),
        )
