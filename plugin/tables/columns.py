"""What a column is: the headers that name it, and how its cells are read."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from math import nan
from typing import NamedTuple

from ..base.errors import InputError
from . import values
from .titles import TITLES

# Factors from each unit to the one that the engine works in
METRES = {"m": 1.0, "米": 1.0, "cm": 0.01, "厘米": 0.01, "mm": 0.001, "毫米": 0.001, "ft": 0.3048}
MILLIMETRES = {unit: factor * 1000 for unit, factor in METRES.items()}
KILOPASCALS = {"kpa": 1.0, "千帕": 1.0, "mpa": 1000.0}
RATIO = {"%": 0.01, "‰": 0.001, "10-2": 0.01, "10-3": 0.001}
PERCENT = {"%": 1.0}


class Style(NamedTuple):
    """What a cell is read with: its header's unit, its sheet's decimal mark, and who wrote its table."""

    unit: str = ""
    decimal_mark: str = ""
    by_lizheng: bool = False


Reader = Callable[[object, Style], object]


class Stored(NamedTuple):
    """How results keep a column's values, in a field of the same name.

    kind: str, int, bool or float.
    decimals: to which a float is stored.
    alias: the field's heading, with its unit; by default the column's title.
    """

    kind: type
    decimals: int = 0
    alias: str = ""


@dataclass(frozen=True)
class Column:
    """All that is declared of a column that a table may have.

    names: a regular expression that a header, or one word of it, must match whole.
    read: turns a cell into a value in the engine's unit, or raises InputError with the remedy. For a number
        it is a :class:`Quantity`, which holds the limits and the units.
    weak: like ``names``, but it counts only if no header has a strong name.
    never: a header that holds this pattern is not this column.
    first_will_do: of two candidates, as no result rests on the choice alone.
    optional: if a cell or the header is unclear it is left empty, with a note. No result is the milder.
    also: reads other values from the same cells.
    title: what the panel and Chinese messages call it. Columns of one name share one title.
    stored: its field, if results repeat the input. A field that is calculated is declared with the results.
    template: its header in the blank workbook, if it is there.
    """

    name: str
    names: str
    read: Reader
    weak: str = ""
    never: str = ""
    first_will_do: bool = False
    optional: bool = False
    also: Mapping[str, Reader] = field(default_factory=dict, hash=False)
    title: str = ""
    stored: Stored | None = None
    template: str = ""

    def __post_init__(self) -> None:
        if self.title:
            TITLES[self.name] = self.title


@dataclass(frozen=True)
class Schema:
    """A kind of table. Of two columns that match one header, the earlier wins.

    A header is complete when it has one column of each group in ``needs``.
    The first group's cells are numbers on every row of data, and one strong name in it ousts all weak ones.
    A layer's filled column that is not read is named to the user if its header holds ``telling``.
    """

    name: str
    columns: tuple[Column, ...]
    needs: tuple[tuple[str, ...], ...] = ()
    keeps_others: bool = False  # columns that it does not know are read too, as "+header"
    telling: str = ""


@dataclass(frozen=True)
class Quantity:
    """Reads a number into the engine's unit, and checks that it is possible."""

    least: float
    most: float
    units: Mapping[str, float] = field(default_factory=dict)
    bounded: Callable[[values.Number], float | None] = lambda number: None  # what "<x" or ">x" counts as
    is_coordinate: bool = False  # every digit counts

    def __call__(self, cell: object, style: Style) -> float:
        try:
            number = values.parse_number(cell, style.decimal_mark)
        except ValueError:
            raise unreadable(cell) from None
        return nan if number is None else self.checked(number, cell, style)

    def checked(self, number: values.Number, cell: object, style: Style) -> float:
        if number.unit and number.unit not in self.units:
            raise unreadable(cell)
        figure = number.value if self.is_coordinate else values.as_typed(number.value)
        value: float | None = round(figure * self.units.get(number.unit or style.unit, 1.0), 9)
        if number.bound and value is not None:
            value = self.bounded(number._replace(value=value))
        if value is None:
            raise InputError('"{cell}" is only a bound. Give the value itself.', cell=cell)
        if not self.least <= value <= self.most:
            raise InputError(
                '"{cell}" is outside {least:g} to {most:g}. Correct it, or state the unit (cm, mm, %) in '
                "the header.",
                cell=values.text_of(cell),
                least=self.least,
                most=self.most,
            )
        return value


def unreadable(cell: object) -> InputError:
    """Return the error for a cell that should be a number."""
    if values.is_date(cell):
        return InputError(
            '"{cell}" was turned into a date. Format the column as text and type it again.', cell=cell
        )
    return InputError(
        '"{cell}" cannot be read as a number. Type it as plain digits, such as 1234.5.', cell=cell
    )


def text(cell: object, style: Style) -> str:
    """Read a name."""
    return values.text_of(cell)


def choice(options: Mapping[str, str], lenient: bool = False) -> Reader:
    """Return a reader of one of some words; ``options`` gives the pattern that each one starts with."""

    def read(cell: object, style: Style) -> str | None:
        word = re.sub(r"[\s_-]", "", values.plain_whole(values.folded(values.text_of(cell))))
        found = next((name for name, pattern in options.items() if re.match(pattern, word)), None)
        if found or lenient or values.is_empty(cell):
            return found
        raise InputError(
            '"{cell}" is not known. Use one of: {options}.', cell=cell, options=", ".join(options)
        )

    return read


_YES_NO = choice(
    {
        "unknown": "(unknown|[未不待](知|明|详|定|查.*|确定|测|做|试验?|检.?|揭露)|\\?)$",
        "yes": "(y|yes|true|t|1|是|有|已.*|√)$",
        "no": "(n|no|false|f|0|否|无|未.*|×)$",
    }
)


def YES_NO(cell: object, style: Style) -> object:
    """Read yes or no. "Not known" and "not looked for" are neither."""
    answer = _YES_NO(cell, style)
    return None if answer == "unknown" else answer
