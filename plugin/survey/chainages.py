"""Places along an alignment, as a designer writes them: K1+250, a list of levels, a list of stretches."""

from __future__ import annotations

import re
from itertools import dropwhile

from ..base.errors import InputError
from ..standards.waterworks import chainage
from ..tables import values
from ..tables.columns import METRES, YES_NO, Quantity, Style

Pairs = tuple[tuple[float, float], ...]
_NUMBER = r"\d+(?:\.\d+)?"
_PLACE = rf"(?:[a-z]*(\d+) ?\+ ?)?({_NUMBER})"
_SLACK_M = 1.0  # by which a chainage may pass the end of the line as drawn


def _metres(kilometres: str | None, metres: str) -> float:
    return 1000 * int(kilometres or 0) + float(metres)


def read_chainage(cell: object, style: Style) -> float:
    written = re.fullmatch(_PLACE, values.folded(values.text_of(cell)))
    return _metres(*written.groups()) if written and written[1] else Quantity(0, 1e7, METRES)(cell, style)


def _drops_kilometres(places: list[tuple[str, ...]]) -> bool:
    """In K1+200~450, the 450 may count from K1 or from K0."""
    after = dropwhile(lambda place: not int(place[0] or 0), places)
    return any(kilometres is None and float(metres) < 1000 for kilometres, metres in after)


def _items(cell: object, pattern: str, example: str) -> list[tuple[str, ...]]:
    items = [values.folded(item).strip() for item in re.split(r"[;；,，、\n]", values.text_of(cell))]
    found = [re.fullmatch(pattern, item) for item in items if item]
    rows = [match.groups() for match in found if match]
    if not all(found) or _drops_kilometres(
        [row[at : at + 2] for row in rows for at in range(0, len(row) - 1, 2)]
    ):
        raise InputError('"{cell}" cannot be read. Write it as in: {example}', cell=cell, example=example)
    return rows


def _on_the_line(place_m: float, first_m: float, length_m: float) -> float:
    if not -_SLACK_M <= place_m - first_m <= length_m + _SLACK_M:
        raise InputError(
            "{place} is not on the line, which runs from {start} to {end}. Correct it, or the chainage.",
            place=chainage(place_m),
            start=chainage(first_m),
            end=chainage(first_m + length_m),
        )
    return min(max(place_m - first_m, 0), length_m)


def read_breaks(cell: object, first_m: float, length_m: float) -> Pairs:
    """Return distances from the start, with their levels. Two levels at one place are a drop."""
    if values.is_empty(cell):
        return ()
    items = _items(cell, rf"{_PLACE} ?[=:] ?(-?{_NUMBER})m?", "K0+400=1349.8; K0+900=1347.2")
    breaks = ((_on_the_line(_metres(*place), first_m, length_m), float(level)) for *place, level in items)
    return tuple(sorted(breaks, key=lambda each: each[0]))


def read_stretches(cell: object, first_m: float, length_m: float) -> Pairs | None:
    """Read yes as the whole line, no as none of it, or a list of stretches. A blank is None."""
    if values.text_of(cell) == "无":
        return ()
    if values.is_empty(cell):
        return None
    if not re.search(r"\d\D+\d", values.text_of(cell)):
        return ((0, length_m),) if YES_NO(cell, Style()) == "yes" else ()
    items = _items(cell, rf"{_PLACE} ?(?:[-~–—至到]+|to) ?{_PLACE}", "K0+200~K0+450; K1+000~K1+100")
    ends = (
        [_on_the_line(_metres(*end), first_m, length_m) for end in (item[:2], item[2:])] for item in items
    )
    return tuple((min(pair), max(pair)) for pair in ends)
