"""Find a sheet's headers, and tell its data from titles, signatures and statistics."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from ..base.i18n import listing
from ..base.questions import Question
from .columns import Schema
from .headers import Header, identify, parse_header, stack
from .problems import Problems
from .sheets import Row, Sheet
from .titles import titled
from .values import folded, is_empty, is_numeric, text_of

_LABEL = re.compile(
    r"#(?!\d|(div/0|value|ref|num|null)!|name\?|n/a|#)|(算术)?平均|均值|最[大小]值?$|[大小]值平均|标准[差值]|变异系数|统计|[合总小]计|样本|[频个组]数|"
    r"范围值|修正系数|建议值"
    r"|(制表|校[核对]|[审复]核|审定|试验|记录|计算|编制|批准|检测|[项目技术]*负责)[人者员]? ?(:|$)|第.*页|"
    r"以下空白"
    r"|(备?注|说明|日期|工程(名称|编号)|notes?|remarks?|date|project|source) ?\d?:"
    r"|(mean|average|avg|max(imum)?|min(imum)?|(grand |sub)?total|sum|count|std|stdev|median)\b(?![- ]?\d)"
    r"|(checked|tested|prepared|approved|exported|generated) (by|on)|page \d"
)
_HOLE_TITLE = re.compile(
    r"(?:孔号|井号|钻孔编号|勘探点编?号|(?:bore)?hole(?: id| no\.?)?) ?[:：] ?(\S+)", re.IGNORECASE
)
_ID = re.compile(r"[a-z探井钻孔]{1,4}[- ]?\d+([-.]\d+)?")
_SYMBOL = re.compile(r"mpa-1|(av?|es)\d-\d|[ew]0|d[136]0|ds ?\d+")  # such as a header may start with
_PRESSURE = re.compile(r"([1-9]\d?[05]0|50) ?(kpa)?")
# Sieve sizes and steps of pressure, as they stand under a heading such as 颗粒组成 or 各级压力
_STEP = (
    r"(0|[1-9](\.[05])?|12\.5|[27]5|[1-9]\d{0,2}0|[1-9][27]5|0\.([1-8][05]?|0[1-7]|07[45]|00[125])0?)"
    r" ?(mm|[km]pa)?"
)
_STEPS = re.compile(rf"[<>≤≥]?=? ?{_STEP}( ?[-~至] ?{_STEP})?")
# Stands for data after the last row, so that all before it is dealt with.
_END: tuple[int, Row] = (1 << 62, [0.5])


@dataclass
class Block:
    """The rows under one header. ``columns`` gives each name's positions: several only for δs."""

    sheet: Sheet
    columns: dict[str, list[tuple[int, Header]]]
    rows: list[tuple[int, Row]] = field(default_factory=list)
    headers: list[Header] = field(default_factory=list)  # of all the sheet's columns
    titles: dict[int, str] = field(default_factory=dict)  # holes named on a row of their own, by row number

    def unread(self, words: str) -> list[str]:
        """List the headers that hold some words, of the filled columns that are not read."""
        read = {at for found in self.columns.values() for at, _ in found}
        return [
            header.text
            for at, header in enumerate(self.headers)
            if at not in read
            and re.search(words, folded(header.text))
            and not all(is_empty(cell_at(row, at)) for _, row in self.rows)
        ]


def cell_at(row: Row, at: int) -> object:
    """Return a cell, or None beyond the row's end."""
    return row[at] if at < len(row) else None


def _distinct(block: Block, found: list[tuple[int, Header]]) -> list[tuple[int, Header]]:
    """Drop the columns that are empty or repeat an earlier one. If all are empty, the first stays."""
    cells = {tuple(cell_at(row, at) for _, row in block.rows): (at, header) for at, header in reversed(found)}
    return sorted(item for key, item in cells.items() if not all(map(is_empty, key))) or found[:1]


def _texts(row: Row) -> list[str]:
    return [text_of(cell) for cell in row]


@lru_cache(maxsize=1 << 14)
def _is_label(cell: object) -> bool:
    return isinstance(cell, str) and bool(
        _LABEL.match(folded(cell)) or _LABEL.match(folded(cell).replace(" ", ""))
    )


def _is_numbering(row: Row) -> bool:
    count = 0
    for count, cell in enumerate(filter(None, map(text_of, row)), 1):
        if cell != str(count):
            return False
    return count > 2


def _is_header_row(row: Row, figures: re.Pattern[str] = _PRESSURE) -> bool:
    """Say whether a row can be part of a header: words, such figures, or column numbers."""
    cells = [cell for cell in _texts(row) if cell]
    return _is_numbering(row) or (
        all(figures.fullmatch(folded(cell)) for cell in cells if is_numeric(cell))
        and bool(_SYMBOL.fullmatch(folded(cells[0])) or not _ID.fullmatch(folded(cells[0])))
    )


def first_row_without_header(sheet: Sheet) -> int:
    """Return the row at which a sheet's figures begin, if nothing but titles stands above it; else 0."""
    for number, row in sheet.rows[:10]:
        cells = list(dict.fromkeys(filter(None, _texts(row))))
        if sum(map(is_numeric, cells)) > 1 and not _is_label(cells[0]):
            return number
        if len(cells) > 1 and not _is_label(cells[0]):
            break
    return 0


class Finder:
    """Finds the blocks of one kind of table. ``overrides`` maps a column's name to its header."""

    def __init__(self, schema: Schema, overrides: Mapping[str, str], problems: Problems) -> None:
        self.schema, self.problems = schema, problems
        names = {column.name for column in schema.columns}
        self.overrides = {
            key.rpartition(".")[2]: header
            for key, header in overrides.items()
            if key.rpartition(".")[0] in ("", schema.name) and key.rpartition(".")[2] in names
        }
        self.nearest: list[Header] = []  # the likeliest header seen, for the error if none is complete

    def matched(self) -> dict[str, list[tuple[int, Header]]]:
        """Return the columns of the likeliest header, complete or not."""
        return self._match(self.nearest)

    def of_layer(self, sheet: Sheet) -> Block:
        """Return the one block of a layer: its field names are the header, and every feature is data."""
        headers = [parse_header(tuple(text_of(name).split("\n"))) for name in sheet.rows[0][1]]
        return self.settled(Block(sheet, self._match(headers), sheet.rows[1:], headers))

    def search(self, sheet: Sheet) -> Iterator[Block]:
        """Yield the blocks of a sheet, and report each row that belongs to none."""
        block: Block | None = None
        waiting: list[tuple[int, Row]] = []  # the rows since the last row of data
        width = 0
        for number, row in [*sheet.rows, _END]:
            first = next((cell for cell in row if cell is not None and text_of(cell)), None)
            if first is None:
                continue
            if row is not _END[1] and not self._is_data(row, first, block, waiting):
                waiting.append((number, row))
                continue
            header_rows = self._header_rows(waiting)
            headers = self._stacked(header_rows)
            columns = self._complete(headers)
            start = header_rows[0][0] if columns else number
            taken = {at for at, _ in header_rows} if columns else set()
            self._leftovers(sheet, block, [item for item in waiting if item[0] < start], bool(columns))
            if columns:
                if block:
                    yield self.settled(block)
                block, width = Block(sheet, columns, [], headers), max(len(row) for _, row in header_rows)
                self._leftovers(
                    sheet,
                    block,
                    [item for item in waiting if item[0] > start and item[0] not in taken],
                    False,
                )
                self._titles(block, [item for item in waiting if item[0] < start], start)
            waiting = []
            if row is _END[1]:
                break
            if block:
                self._check_width(sheet, number, row, width)
                block.rows.append((number, row))
            else:
                self._leftovers(sheet, None, [(number, row)], False)
        if block:
            yield self.settled(block)

    def _names(self, row: Row) -> int:
        """Count the different columns that a row's words name."""
        words = (cell for cell in _texts(row) if cell and not is_numeric(cell))
        return len({found[0] for cell in words if (found := identify(parse_header((cell,)), self.schema))})

    def _is_data(self, row: Row, first: object, block: Block | None, waiting: list[tuple[int, Row]]) -> bool:
        """Judge a row by the header just above it, or else by its block's."""
        if _is_label(first):
            return False
        above = self._complete(self._stacked(self._header_rows(waiting))) if waiting else {}
        columns = above or (block.columns if block else {})
        anchors = [cell_at(row, at) for name in self.schema.needs[0] for at, _ in columns.get(name, ())]
        ids = [cell_at(row, at) for name in ("hole_id", "sample_no") for at, _ in columns.get(name, ())]
        if any(map(_is_label, anchors + ids)):
            return False
        if any(map(is_numeric, anchors)):
            numbered = _is_numbering(row) and len(row) > 3
            return not (waiting and (numbered or (_is_header_row(row) and not any(map(text_of, ids)))))
        if _is_header_row(row, _STEPS if waiting else _PRESSURE) or (
            _is_header_row(row, _STEPS) and self._names(row) > 1
        ):
            return False
        return len(set(filter(None, _texts(row)))) > 1 if columns else any(map(is_numeric, row))

    def _header_rows(self, waiting: list[tuple[int, Row]]) -> list[tuple[int, Row]]:
        """Pick the rows that make up a header. Titles stand alone on their rows, above it."""
        rows: list[tuple[int, Row]] = []
        for number, row in waiting[-20:]:
            cells = list(dict.fromkeys(filter(None, _texts(row))))
            named = sum(identify(parse_header((cell,)), self.schema) is not None for cell in cells)
            if (
                not _is_header_row(row, _STEPS)
                or (_is_label(cells[0]) and named < 2)
                or _HOLE_TITLE.search(" ".join(cells))
            ):
                continue
            if named > 1 and any(_texts(row) == _texts(seen) for _, seen in rows):
                rows = [(at, seen) for at, seen in rows if _texts(seen) == _texts(row)]
            if len(cells) > 1 or (rows and not text_of(row[0])):
                rows.append((number, row))
        return rows

    def _stacked(self, rows: list[tuple[int, Row]]) -> list[Header]:
        words = [_texts(row) for _, row in rows if not _is_numbering(row)]
        return stack(words) if words else []

    def _complete(self, headers: list[Header]) -> dict[str, list[tuple[int, Header]]]:
        """Return the columns of a header that has all it needs, and nothing otherwise."""
        if not headers:
            return {}
        columns = self._match(headers)
        if len(columns) >= len(self._match(self.nearest)):
            self.nearest = headers
        if not all(set(group) & set(columns) for group in self.schema.needs):
            return {}
        taken = {at for found in columns.values() for at, _ in found}
        for at, header in enumerate(headers) if self.schema.keeps_others else ():
            if header.text and at not in taken and not identify(header, self.schema):
                columns[f"+{header.text}" + f" {at + 1}" * (f"+{header.text}" in columns)] = [(at, header)]
        return columns

    def _match(self, headers: list[Header]) -> dict[str, list[tuple[int, Header]]]:
        chosen = {name: self._overridden(wanted, headers) for name, wanted in self.overrides.items()}
        taken = {at for found in chosen.values() for at, _ in found}
        ranked: dict[str, dict[int, list[tuple[int, Header]]]] = {}
        for at, header in enumerate(headers):
            found = identify(header, self.schema)
            if found and at not in taken and found[0] not in chosen:
                ranked.setdefault(found[0], {}).setdefault(found[1], []).append((at, header))
        rivals = self.schema.needs[0] if self.schema.needs else ()
        if any(0 in ranked.get(name, ()) or chosen.get(name) for name in rivals):
            ranked = {name: by for name, by in ranked.items() if name not in rivals or 0 in by}
        return {
            **{name: by[min(by)] for name, by in ranked.items()},
            **{name: at for name, at in chosen.items() if at},
        }

    @staticmethod
    def _overridden(wanted: str, headers: list[Header]) -> list[tuple[int, Header]]:
        """Find the column that the user named by its header, or as #3 by its position."""
        key = folded(wanted).replace(" ", "")
        return [
            (at, h)
            for at, h in enumerate(headers)
            if key and key in (folded(h.text).replace(" ", ""), f"#{at + 1}")
        ]

    def settled(self, block: Block) -> Block:
        """Leave one column for each name, or report both. δs may keep one for each test pressure."""
        place = block.sheet.place()
        for name, wanted in self.overrides.items():
            if wanted and name not in block.columns:
                self.problems.error(
                    place,
                    'No column is headed "{header}". Correct the setting for {name}.',
                    header=wanted,
                    name=titled(name),
                )
        lenient = {column.name for column in self.schema.columns if column.first_will_do}
        for name, found in list(block.columns.items()):
            found = _distinct(block, found) if len(found) > 1 else found
            pressures = {header.pressure_kpa for _, header in found}
            by_pressure = name == "delta_s" and len(pressures) == len(found)
            block.columns[name] = found if by_pressure else found[:1]
            if len(found) > 1 and not by_pressure and name not in lenient:
                self._report_rivals(block, name, found)
        return block

    def _report_rivals(self, block: Block, name: str, found: list[tuple[int, Header]]) -> None:
        """Several headers could name one column. That is an error, unless the column can be left out."""
        place = block.sheet.place()
        words = {
            "headers": listing(f'"{header.text}" (#{at + 1})' for at, header in found),
            "key": f"{self.schema.name}.{name}",
            "name": titled(name),
            "number": found[0][0] + 1,
        }
        if any(column.optional for column in self.schema.columns if column.name == name):
            del block.columns[name]
            self.problems.warn(
                Question.AMBIGUOUS_COLUMNS,
                "Each of {headers} in {file} could be {name}, so none is used. To use one, "
                'choose it under "Column names": {key}=#{number}',
                file=place.file,
                **words,
            )
        else:
            self.problems.error(
                place,
                'Each of {headers} could be {name}. Rename one, or choose under "Column names": '
                "{key}=#{number}",
                **words,
            )

    def _check_width(self, sheet: Sheet, number: int, row: Row, width: int) -> None:
        too_long = sheet.delimited and any(map(is_numeric, row[width:]))
        if too_long or (sheet.spaced and len(row) != width):
            self.problems.error(
                sheet.place(number),
                "The row has {count} [cell|cells] under {width} [width:header|headers]. Mend its separators, "
                "and mark an empty value with /.",
                count=len(row),
                width=width,
            )

    @staticmethod
    def _titles(block: Block, rows: list[tuple[int, Row]], at: int) -> None:
        for _, row in rows:
            if title := _HOLE_TITLE.search(" ".join(dict.fromkeys(filter(None, _texts(row))))):
                block.titles[at] = title[1]

    def _leftovers(
        self, sheet: Sheet, block: Block | None, rows: list[tuple[int, Row]], before_header: bool
    ) -> None:
        """Deal with rows that are neither header nor plain data.

        One that may be data is kept, to be judged.
        """
        for number, row in rows:
            cells = list(dict.fromkeys(filter(None, _texts(row))))
            holes = [text_of(cell_at(row, at)) for at, _ in block.columns.get("hole_id", ())] if block else []
            worded = any(map(_is_label, cells))
            if block and not before_header and _HOLE_TITLE.search(" ".join(cells)):
                self._titles(block, [(number, row)], number)
            elif block and not worded and any(holes) and _ID.fullmatch(folded(holes[0])):
                block.rows.append((number, row))
            else:
                self.problems.skipped(sheet.place(number), "Not data: {text}", text=" ".join(cells)[:60])
