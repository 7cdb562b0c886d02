"""What the user must be told beside the numbers."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from .i18n import listing, mark, tr
from .questions import Key

LEVEL_NAMES = {"warning": mark("Warning"), "owed": mark("Check outstanding"), "assumed": mark("Basis")}
QUESTIONS, ASSUMPTIONS = mark("Open questions, the gravest first"), mark("Standing assumptions")

EVERYWHERE = "*"
AT_LEAST = "≥"
ANY_DEPTH = float("inf")
DISCLAIMER = mark("These results support an engineer's judgement. They do not replace the survey report.")


class Note(NamedTuple):
    """A standing assumption of the method, or else an open question: a warning, or an outstanding check.

    ``topic`` names the map sheets that carry it; or it is EVERYWHERE. ``about`` names all the holes or
    buildings that it concerns, one to a line. A question keeps its ``key`` from run to run and in every
    language, and ``treat_change_m`` is the most by which its answer could change a treatment depth:
    ANY_DEPTH if nothing limits that.
    """

    level: str
    text: str
    topic: str = ""
    about: str = ""
    key: str = ""
    treat_change_m: float = 0.0

    @property
    def is_question(self) -> bool:
        return self.level != "assumed"

    def asked_of(self, subject: object) -> Note:
        """Return the question as it is asked of one of several things, each of which is answered apart."""
        return self._replace(key=f"{self.key}:{subject}")

    def of_holes(self, ids: Iterable[object], most: int = 12) -> Note:
        """Return the note, naming the holes that it concerns."""
        names = list(map(str, ids))
        text = tr("{note} Holes: {holes}.", note=self.text, holes=listing(names, most))
        return self._replace(text=text, about="\n".join(names))

    def of_buildings(self, names: Iterable[object]) -> Note:
        """Return the note, naming the buildings that it concerns."""
        every = list(map(str, names))
        text = tr("{note} Buildings: {names}.", note=self.text, names=buildings_listed(every))
        return self._replace(text=text, about="\n".join(every))


def outstanding(question: Key, text: str, topic: str = "", treat_change_m: float = 0.0) -> Note:
    """Return a question that a further test or check must answer."""
    return Note("owed", text, topic, "", question.key, treat_change_m)


def warning(question: Key, text: str, topic: str = "", treat_change_m: float = 0.0) -> Note:
    """Return a question about something that looks wrong."""
    return Note("warning", text, topic, "", question.key, treat_change_m)


class Remark(Key):
    """A subclass lists what may be said in the row of a kind of thing, each as its level and its marked text.

    One with a level is also a note on the whole job, and its name is then that note's key.
    """

    @property
    def level(self) -> str:
        return self.value[0]

    @property
    def text(self) -> str:
        return tr(self.value[1])

    def note(self, topic: str = "", treat_change_m: float = 0.0) -> Note:
        return Note(self.level, self.text, topic, "", self.key, treat_change_m)


def buildings_listed(names: Sequence[str], most: int = 8) -> str:
    """Join the names of buildings, counting them if they are many."""
    if len(names) <= most:
        return listing(names)
    return tr("{names} and others, {count} buildings in all", names=listing(names[:most]), count=len(names))


def in_order(notes: Iterable[Note]) -> list[Note]:
    """Give each note once, with all its topics: the questions, gravest first, then the assumptions."""
    found: dict[str, Note] = {}
    for note in notes:
        first = found.setdefault(note.text, note)
        found[note.text] = first._replace(
            topic=" ".join(dict.fromkeys(f"{first.topic} {note.topic}".split()))
        )
    keys = Counter[str]()
    for text, note in found.items():  # a question that is asked of several things is numbered
        keys[note.key] += 1
        found[text] = (
            note._replace(key=f"{note.key}:{keys[note.key]}") if note.key and keys[note.key] > 1 else note
        )
    return sorted(found.values(), key=lambda note: (not note.is_question, -note.treat_change_m))


def by_kind(notes: Sequence[Note]) -> list[tuple[str, list[Note]]]:
    """Part notes that are in order into the questions and the assumptions, each under its marked title."""
    kinds = ((QUESTIONS, True), (ASSUMPTIONS, False))
    parts = [(title, [note for note in notes if note.is_question == asks]) for title, asks in kinds]
    return [part for part in parts if part[1]]


def basis_of(notes: Sequence[Note]) -> list[str]:
    """Return a job's first two assumptions, which name its standard and its region."""
    return [note.text for note in notes if not (note.is_question or note.topic)][:2]
