"""Which of the survey's tables a file holds, by its headers."""

from __future__ import annotations

from pathlib import Path

from ..base.errors import InputError
from ..tables.reader import Book, Reader
from .holetable import PLACES
from .labtables import TESTS
from .samplecolumns import SAMPLES
from .strata import NUMBERED_STRATA, STRATA, STRATUM_VALUES

# A sheet is the first of these that it can be: a lab sheet may name each sample's stratum too.
_KINDS = (PLACES, SAMPLES, TESTS, STRATA, NUMBERED_STRATA, STRATUM_VALUES)


def tables_in(path: Path) -> list[str]:
    """List which of "holes", "samples" and "strata" a file holds; none if it cannot be read."""
    reader = Reader()
    try:
        (book,) = reader.opened(path, PLACES)
    except InputError:
        return []
    found = (
        next((kind.name for kind in _KINDS if reader.having(Book(book.file, [sheet]), kind).sheets), "")
        for sheet in book.sheets
    )
    return list(dict.fromkeys(filter(None, found)))
