"""The one reader: any file or layer, and a schema, to a table of checked values."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path
from typing import Union

import pandas as pd

from ..base.errors import InputError
from ..base.i18n import listing
from ..base.progress import SILENT, Progress
from ..base.questions import Question
from .columns import Column, Schema, Style, text
from .files import read_sheets
from .headers import Header
from .layout import Block, Finder, cell_at, first_row_without_header
from .lizheng import is_lizheng_header
from .problems import Place, Problems
from .sheets import Sheet
from .terms import Doubtful
from .titles import titled
from .unseen import tell_of_unseen
from .values import decimal_mark_of, text_of

Source = Union[Path, Sheet]
_OTHER = Column("", "", text)
_TOP_ROWS = 60


@dataclass(eq=False)
class Book:
    """The sheets of one source."""

    file: str
    sheets: list[Sheet]


def place_of(table: pd.DataFrame, position: int) -> Place:
    """Return where a row of a table came from."""
    row = table.iloc[position]
    return Place(row["_file"], row["_sheet"], int(row["_row"]), row.get("hole_id") or "")


@dataclass
class Reader:
    """Reads tables, gathering their problems. ``overrides`` maps column names to headers.

    A table has a column for each name found, and ``_file``, ``_sheet`` and ``_row``. ``_bad`` marks the
    rows with a cell that could not be read, and ``_hidden`` those that a filter leaves out.
    ``_lizheng`` marks those under Lizheng's headers. δs at a stated pressure is ``delta_s@200``.
    """

    overrides: Mapping[str, str] = field(default_factory=dict)
    problems: Problems = field(default_factory=Problems)
    progress: Progress = SILENT

    def layer(self, sheet: Sheet, schema: Schema) -> pd.DataFrame:
        """Read a layer's attributes, one row for each feature."""
        block = Finder(schema, self.overrides, self.problems).of_layer(sheet)
        if schema.telling and (unread := block.unread(schema.telling)):
            self.problems.warn(
                Question.UNREAD_COLUMNS,
                "These columns of {file} may bear on the results, but were not read: {columns}. If they do, "
                'rename them as in the manual, or set "Column names".',
                file=sheet.file,
                columns=listing(unread),
            )
        return self._parse(block, schema, _decimal_mark(sheet), set())

    def opened(self, sources: Source | Book | Sequence[Source | Book], schema: Schema) -> list[Book]:
        """Return the sheets of some files, or of tables that QGIS has loaded."""
        return [
            Book(each.name, read_sheets(each, schema.name, self.problems))
            if isinstance(each, Path)
            else Book(each.file, [each])
            if isinstance(each, Sheet)
            else each
            for each in (sources if isinstance(sources, Sequence) else [sources])
        ]

    def having(self, book: Book, schema: Schema) -> Book:
        """Return the sheets near whose top such a table begins. Nothing is reported."""
        finder = Finder(schema, self.overrides, Problems())
        tops = ((sheet, replace(sheet, rows=sheet.rows[:_TOP_ROWS])) for sheet in book.sheets)
        return Book(book.file, [sheet for sheet, top in tops if any(b.rows for b in finder.search(top))])

    def table(self, sources: Source | Book | Sequence[Source | Book], schema: Schema) -> pd.DataFrame:
        """Find a table in some sources, and read it."""
        frames = [frame for book in self.opened(sources, schema) for _, frame in self.blocks(book, schema)]
        return pd.concat(frames, ignore_index=True)

    def blocks(
        self, source: Source | Book, schema: Schema, later: Sequence[Schema] = ()
    ) -> list[tuple[Block, pd.DataFrame]]:
        """Return the rows under each header of one source, as they stand and as they are read.

        ``later`` are the schemas by which the caller will read its other columns.
        """
        (book,) = self.opened(source, schema)
        finder = Finder(schema, self.overrides, self.problems)
        found, logged = list[tuple[Block, pd.DataFrame]](), set[str]()
        for sheet in self.progress.over(book.sheets):
            before = len(self.problems.found)
            blocks = [block for block in finder.search(sheet) if block.rows]
            if not blocks and sheet.rows:
                del self.problems.found[before:]
                self.problems.skipped(
                    sheet.place(),
                    "The sheet holds no such table ({count} [row|rows]).",
                    count=len(sheet.rows),
                )
                if found and (row := first_row_without_header(sheet)):
                    self.problems.error(
                        sheet.place(row), "The sheet holds data under no header. Copy the header above it."
                    )
            mark = _decimal_mark(sheet)
            found += [(block, self._parse(block, schema, mark, logged)) for block in blocks]
        if not found:
            self._record(book.file, schema, finder.nearest, finder.matched())
            self.problems.error(
                Place(book.file),
                "No rows were found under the columns {needs}. The headers seen are: {seen}. Rename them, "
                'or set "Column names".',
                needs=listing("/".join(map(titled, group)) for group in schema.needs),
                seen=listing((header.text for header in finder.nearest if header.text), 30) or "-",
            )
            self.problems.stop_on_errors()
        tell_of_unseen([block for block, _ in found], later, self.problems)
        return found

    def _parse(self, block: Block, schema: Schema, decimal_mark: str, logged: set[str]) -> pd.DataFrame:
        columns = {column.name: column for column in schema.columns}
        self._record(block.sheet.file, schema, block.headers, block.columns)
        data: dict[str, list[object]] = {"_row": [number for number, _ in block.rows]}
        faults: list[tuple[int, str, InputError]] = []
        chosen, by_lizheng = [], is_lizheng_header(header.joined for header in block.headers)
        for name, found in block.columns.items():
            for at, header in found:
                self.progress.at(0)
                key = f"{name}@{header.pressure_kpa}" if name == "delta_s" and header.pressure_kpa else name
                column, style = columns.get(name, _OTHER), Style(header.unit, decimal_mark, by_lizheng)
                data[key], errors = _read_column(block, at, column, style)
                for other, read in column.also.items():
                    data[other] = _read_column(block, at, replace(column, read=read), style)[0]
                if column.optional:
                    self._pass_over(block, header.text, errors)
                else:
                    faults += [(position, header.text, error) for position, error in errors]
                self._tell_of_doubts(block, at, data[key])
                chosen.append(f'{key} = "{header.text}"')
        table = pd.DataFrame(data).assign(_file=block.sheet.file, _sheet=block.sheet.name, _bad=False)
        table["_hidden"], table["_lizheng"] = table["_row"].isin(block.sheet.hidden), by_lizheng
        if block.titles:
            titles = pd.Series(block.titles).sort_index()
            table["_title"] = titles.reindex(table["_row"], method="ffill").to_numpy()
        named = (
            table["hole_id"].mask(table["hole_id"] == "").ffill().fillna("").tolist()
            if "hole_id" in table
            else None
        )
        for position, header_text, error in faults:
            place = block.sheet.place(block.rows[position][0], named[position] if named else "")
            self.problems.error(place, "{column}: {problem}", column=header_text, problem=error)
        table.loc[[position for position, _, _ in faults], "_bad"] = True
        if (summary := "; ".join(chosen)) not in logged:
            logged.add(summary)
            self.problems.read(block.sheet.place(), "Columns read: {columns}", columns=summary or "-")
        return table

    def _record(
        self, file: str, schema: Schema, headers: list[Header], found: Mapping[str, list[tuple[int, Header]]]
    ) -> None:
        """A header that is not the only one of its text is told apart by its position."""
        texts = [header.text for header in headers]
        texts = [
            text if texts.count(text) == 1 and not {*text} & {*";；\n"} else f"{text} #{at + 1}".strip()
            for at, text in enumerate(texts)
        ]
        chosen = {
            column.name: " + ".join(texts[at] for at, _ in found.get(column.name, ()))
            for column in schema.columns
        }
        self.problems.chose(file, schema.name, chosen, (text for text, h in zip(texts, headers) if h.text))

    def _pass_over(self, block: Block, header: str, errors: list[tuple[int, InputError]]) -> None:
        for position, error in errors:
            self.problems.read(
                block.sheet.place(block.rows[position][0]),
                "{column}: {problem}",
                column=header,
                problem=error,
            )
        if errors:
            self.problems.warn(
                Question.UNREAD_CELLS,
                'Cells of "{column}" in {file} cannot be read, and count as not given. '
                "The reading log lists them.",
                column=header,
                file=block.sheet.file,
            )

    def _tell_of_doubts(self, block: Block, at: int, parsed: list[object]) -> None:
        doubts = {
            text_of(cell_at(row, at)): value
            for (_, row), value in zip(block.rows, parsed)
            if isinstance(value, Doubtful)
        }
        for cell, kind in doubts.items():
            self.problems.warn(
                Question.AMBIGUOUS_CELL,
                '"{cell}" in {file} can be read in more than one way. The stricter is taken: {kind}.',
                cell=cell,
                file=block.sheet.file,
                kind=kind,
            )


def _read_column(
    block: Block, at: int, column: Column, style: Style
) -> tuple[list[object], list[tuple[int, InputError]]]:
    """Read a column's cells, each distinct one once. A cell at fault reads as empty."""
    empty = column.read(None, style)
    known: dict[object, object] = {}
    parsed, errors = [], []
    for position, (_, row) in enumerate(block.rows):
        cell = cell_at(row, at)
        key = repr(cell) if not isinstance(cell, (str, float)) else (cell,)
        if key not in known:
            try:
                known[key] = column.read(cell, style)
            except InputError as error:
                known[key] = error
        value = known[key]
        if isinstance(value, InputError):
            errors.append((position, value))
        parsed.append(empty if isinstance(value, InputError) else value)
    return parsed, errors


def _decimal_mark(sheet: Sheet) -> str:
    """Return the decimal mark of a sheet's numbers, or "" if they show none or both."""
    texts = {cell for _, row in islice(sheet.rows, 500) for cell in row if isinstance(cell, str)}
    marks = {decimal_mark_of(text_of(text)) for text in texts} - {""}
    return marks.pop() if len(marks) == 1 else ""
