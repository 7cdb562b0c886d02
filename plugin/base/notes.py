"""What the user must be told beside the numbers."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from enum import Enum
from typing import NamedTuple

from .i18n import listing, mark, tr

LEVEL_NAMES = {"warning": mark("Warning"), "owed": mark("Check owed"), "assumed": mark("Basis")}

EVERYWHERE = "*"
AT_LEAST = "≥"
DISCLAIMER = mark("These results support an engineer's judgement. They do not replace the survey report.")


class Note(NamedTuple):
    """A warning, a check that is still owed, or an assumption.

    ``topic`` names the map sheets that carry it; or it is EVERYWHERE. ``about``
    names all the holes or buildings that it concerns, one to a line.
    """

    level: str
    text: str
    topic: str = ""
    about: str = ""


class Remark(Enum):
    """A subclass lists what may be said of a kind of thing, each as its level and its marked text."""

    @property
    def level(self) -> str:
        return self.value[0]

    @property
    def text(self) -> str:
        return tr(self.value[1])


def about_holes(level: str, text: str, ids: Iterable[object], topic: str = "", most: int = 12) -> Note:
    """Return a note that names the holes it concerns."""
    names = list(map(str, ids))
    return Note(
        level, tr("{note} Holes: {holes}.", note=text, holes=listing(names, most)), topic, "\n".join(names)
    )


def about_buildings(level: str, text: str, names: Iterable[object], topic: str = "") -> Note:
    """Return a note that names the buildings it concerns."""
    every = list(map(str, names))
    said = tr("{note} Buildings: {names}.", note=text, names=buildings_listed(every))
    return Note(level, said, topic, "\n".join(every))


def buildings_listed(names: Sequence[str], most: int = 8) -> str:
    """Join the names of buildings, counting them if they are many."""
    if len(names) <= most:
        return listing(names)
    return tr("{names} and others, {count} buildings in all", names=listing(names[:most]), count=len(names))


def in_order(notes: list[Note]) -> list[Note]:
    """Drop repeats, and put the basis first and the checks owed last."""
    return sorted(dict.fromkeys(notes), key=lambda note: ("assumed", "warning", "owed").index(note.level))
