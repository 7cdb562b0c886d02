"""Symbols, legends and labels as plain values. The QGIS side builds the real ones from them."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from enum import Enum
from typing import Any, NamedTuple, Union

from ...base.i18n import tr
from ...base.notes import AT_LEAST
from ..palette import INK

SHEET = "coalesce(@loess_sheet, '')"  # in an expression: the name of the sheet that is being drawn


class Hatch(NamedTuple):
    angle: float
    gap: float
    colour: str = INK
    width: float = 0.15


class Fill(NamedTuple):
    """Sizes are millimetres. None leaves the inside, or the outline, undrawn."""

    colour: str | None
    outline: str | None = "#333333"
    width: float = 0.2
    dash: str = "solid"
    hatch: Hatch | None = None
    dot_gap: float = 0.0
    opacity: float = 1.0


class Line(NamedTuple):
    colour: str
    width: float
    dash: str = "solid"
    casing: str = ""
    has_ticks: bool = False


class Marker(NamedTuple):
    shape: str
    colour: str
    size: float
    outline: str = INK


Symbol = Union[Fill, Line, Marker]


class Rule(NamedTuple):
    """An entry of a legend, and the expression for its features. It is left out if there are none."""

    label: str
    where: str
    symbol: Symbol


class Branch(NamedTuple):
    """A part of a legend that can be ticked by itself."""

    label: str
    where: str
    rules: Sequence[Rule]
    ticked: bool


class Seen(NamedTuple):
    """What a style may know of the layer that it is put on. The area is known only of points."""

    fields: Collection[str]
    size: int
    area_m2: float
    values: Callable[[str], Sequence[Any]] = lambda field: ()  # the distinct ones of a field, in order


class Ramp(NamedTuple):
    """A raster in steps: round ones, or these, with the last colour reached after ``steps`` of them.

    Or else ``edges`` part the colours.
    """

    colours: tuple[str, ...]
    step: float = 0.0
    steps: int = 0
    edges: tuple[float, ...] = ()


class Shade(NamedTuple):
    """A raster that runs from white at 0 to this colour at 1."""

    colour: str


class Classes(NamedTuple):
    """A raster of codes, with the colour and the marked name of each."""

    colours: Mapping[int, str]
    names: Sequence[str]


Legend = Callable[[Seen], Union[Symbol, Iterable[Union[Rule, Branch]]]]
Look = Union[Symbol, Legend, Ramp, Classes, Shade]


class At(Enum):
    """Where a label goes, by QGIS's name for it and a word of our own."""

    MIDDLE = "Horizontal"
    ACROSS = "Horizontal across"  # in its largest part, and in any other that has room
    WITHIN = "Horizontal within"  # only where it fits
    INSIDE = "OverPoint"  # along a footprint; or its number; or else outside, with a leader
    BADGE = "AroundPoint badge"
    ENDS = "AroundPoint ends"
    ALONG = "Line"
    ON_LINE = "Curved"
    POINT = "AroundPoint"
    DIMENSION = "Horizontal dimension"


class Lettering(NamedTuple):
    expression: str
    at: At
    size_pt: float
    priority: int
    bold: bool = False
    colour: str = ""
    struck: bool = False


Label = Union[Lettering, Callable[[Seen], Lettering]]


def quoted(value: Any) -> str:
    """Write a value into an expression."""
    return (
        "'" + value.replace("\\", "\\\\").replace("'", "''") + "'" if isinstance(value, str) else str(value)
    )


def only_on(sheets: Sequence[str], text: str) -> str:
    """Return an expression for a label that the canvas and these sheets draw."""
    return f"if({SHEET} IN ({', '.join(map(quoted, ('', *sheets)))}), {text}, NULL)"


def shortened(field: str) -> str:
    """Return an expression for a user's name, cut to a length that a map has room for."""
    return f"if(length({field}) > 24, left({field}, 23) || '…', {field})"


def sign_of(field: str) -> str:
    """Return an expression for the sign before a lower bound. Results may have no such field."""
    marked = "string_to_array(coalesce(attribute($currentfeature, 'at_least'), ''), ' ')"
    return f"if(array_contains({marked}, '{field}'), '{AT_LEAST} ', '')"


def coded(field: str, symbols: Mapping[Any, Symbol], otherwise: Symbol | None = None) -> Legend:
    """Return a legend with an entry for each code of a field, and one for no code."""

    def legend(seen: Seen) -> list[Rule]:
        from ..fields import FIELDS  # it loads pandas

        rules = [
            Rule(tr(FIELDS[field].words[code]), f'"{field}" = {quoted(code)}', symbol)
            for code, symbol in symbols.items()
        ]
        return rules + ([Rule(tr("Not assessed"), f'"{field}" IS NULL', otherwise)] if otherwise else [])

    return legend
