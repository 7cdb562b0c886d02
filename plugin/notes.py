"""What the user must be told beside the numbers."""

from __future__ import annotations

from typing import NamedTuple

from .i18n import mark

LEVEL_NAMES = {"warning": mark("Warning"), "owed": mark("Check owed"), "assumed": mark("Basis")}

DISCLAIMER = mark("These results support an engineer's judgement. They do not replace the survey report.")


class Note(NamedTuple):
    """A warning, a check that is still owed, or an assumption.

    ``topic`` names the map sheets that carry it; every sheet carries a note with no topic.
    """

    level: str
    text: str
    topic: str = ""


def in_order(notes: list[Note]) -> list[Note]:
    """Drop repeats, and put the basis first and the checks owed last."""
    return sorted(dict.fromkeys(notes), key=lambda note: ("assumed", "warning", "owed").index(note.level))
