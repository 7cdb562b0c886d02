"""Everything found while reading, gathered so that one run reports it all."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

import pandas as pd

from ..base.errors import InputError
from ..base.i18n import tr, ui
from ..base.notes import ANY_DEPTH, EVERYWHERE, Note, warning
from ..base.questions import Key

_SHOWN = 40


class Place(NamedTuple):
    """Where something stands in the input. Row 0 means the sheet as a whole."""

    file: str
    sheet: str = ""
    row: int = 0
    hole: str = ""

    def __str__(self) -> str:
        parts = (
            self.file,
            self.sheet and ui("sheet {name}", name=self.sheet),
            self.row and ui("row {number}", number=self.row),
            self.hole and ui("hole {name}", name=self.hole),
        )
        return ", ".join(part for part in parts if part)


class Problem(NamedTuple):
    """One finding. ``severity`` is error, skipped (a row that is not data) or read (a choice made)."""

    severity: str
    place: Place
    message: str

    def __str__(self) -> str:
        return f"{self.place}: {self.message}"


class Choices(NamedTuple):
    """How something was read, for the user to correct: a table's columns, or a drawing's layers.

    ``table`` is the schema's name, or "" for a drawing. ``chosen`` gives the header of each column, or the
    role of each layer, out of the ``options``.
    """

    table: str
    chosen: dict[str, str]
    options: list[str]


@dataclass
class Problems:
    """The findings of one run, and the notes that they put on the results."""

    found: list[Problem] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    choices: dict[str, Choices] = field(default_factory=dict)  # by file and table, a line each

    def error(self, place: Place, template: str, /, **values: object) -> None:
        self.found.append(Problem("error", place, ui(template, **values)))

    def skipped(self, place: Place, template: str, /, **values: object) -> None:
        self.found.append(Problem("skipped", place, tr(template, **values)))

    def read(self, place: Place, template: str, /, **values: object) -> None:
        self.found.append(Problem("read", place, tr(template, **values)))

    def warn(self, question: Key, template: str, /, **values: object) -> None:
        """Ask a question about the input. One about a file has that file's name in its key."""
        note = warning(question, tr(template, **values))
        self.notes.append(note.asked_of(values["file"]) if "file" in values else note)

    def alarm(self, question: Key, template: str, /, **values: object) -> None:
        """Ask a question on which any result may hang. It stands on every sheet."""
        self.warn(question, template, **values)
        self.notes[-1] = self.notes[-1]._replace(topic=EVERYWHERE, treat_change_m=ANY_DEPTH)

    def chose(self, file: str, table: str, chosen: dict[str, str], options: Iterable[str]) -> None:
        """Record how a file was read. Of several blocks in it, the first stands for all."""
        self.choices.setdefault(f"{file}\n{table}", Choices(table, chosen, list(options)))

    def take_up(self, other: Problems) -> None:
        """Add the findings of an earlier stage, but for those already here."""
        known = {*self.found, *(note.text for note in self.notes)}
        self.found += [problem for problem in other.found if problem not in known]
        self.notes += [note for note in other.notes if note.text not in known]

    def copy(self) -> Problems:
        return Problems(list(self.found), list(self.notes))

    def withdraw(self, rows: Iterable[tuple[str, str, int]]) -> None:
        """Take back what was found in rows (file, sheet, row) that turn out not to be used."""
        unused = set(rows)
        self.found[:] = [problem for problem in self.found if problem.place[:3] not in unused]

    def name_holes(self, table: pd.DataFrame) -> None:
        """Give what was found in a table's rows the ids that their holes have since been given."""
        names = dict(zip(zip(table["_file"], table["_sheet"], table["_row"]), table["hole_id"]))
        self.found[:] = [
            each._replace(place=each.place._replace(hole=names.get(each.place[:3], each.place.hole)))
            for each in self.found
        ]

    def errors(self) -> list[Problem]:
        """List the errors by file, sheet and row."""
        return sorted((p for p in self.found if p.severity == "error"), key=lambda p: p.place)

    def stop_on_errors(self) -> None:
        """Raise :class:`SurveyError` if anything was wrong."""
        if self.errors():
            raise SurveyError(self)

    def table(self) -> pd.DataFrame:
        """Return all the findings as a table, errors first."""
        ordered = self.errors() + [p for p in self.found if p.severity != "error"]
        rows = [(p.severity, *p.place[:2], p.place.row or None, p.place.hole, p.message) for p in ordered]
        return pd.DataFrame(rows, columns=["severity", "file", "sheet", "row", "hole_id", "message"])


class SurveyError(InputError):
    """The input has errors. ``problems.table()`` holds every one; the message lists the first."""

    def __init__(self, problems: Problems) -> None:
        self.problems = problems
        errors = problems.errors()
        lines = "\n".join(map(str, errors[:_SHOWN])) + ("\n…" if len(errors) > _SHOWN else "")
        super().__init__("Problems in the input ({count}):\n{lines}", count=len(errors), lines=lines)
