"""A loaded table whose characters QGIS has lost, read again from its file."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from ..base.errors import InputError
from .files import read_sheets
from .problems import Problems
from .reader import Source
from .sheets import Row, Sheet
from .values import text_of


def is_garbled(sheet: Sheet) -> bool:
    """Say whether text was opened in the wrong encoding, as QGIS opens GBK."""
    return any(isinstance(cell, str) and "\ufffd" in cell for _, row in sheet.rows for cell in row)


def _numbers(row: Row) -> set[float]:
    found = set()
    for cell in row:
        with suppress(ValueError):
            found.add(float(text_of(cell)))
    return {number for number in found if number == number}


def _filled(rows: list[tuple[int, Row]]) -> list[tuple[int, Row]]:
    return [(number, row) for number, row in rows if any(map(text_of, row))]


def from_its_file(loaded: Sheet, path: Path, problems: Problems) -> Source:
    """Return the file in place of the loaded table, with the same rows hidden."""
    if not loaded.hidden:
        return path
    sheets = read_sheets(path, "", problems)
    seen, stored = _filled(loaded.rows[1:]), _filled(sheets[0].rows)
    pairs = list(zip(reversed(seen), reversed(stored)))  # from the end: QGIS may skip lines at the top
    if (
        len(sheets) > 1
        or len(pairs) < len(seen)
        or any(not _numbers(row) <= _numbers(line) for (_, row), (_, line) in pairs)
    ):
        raise InputError(
            "The filter or selection on {file} cannot be followed, because QGIS shows its text wrongly. "
            "Save the file as UTF-8, or clear the filter.",
            file=path.name,
        )
    return replace(sheets[0], hidden=frozenset(line for (row, _), (line, _) in pairs if row in loaded.hidden))
