"""The findings in plain words. A click on one zooms to what it is about."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from html import escape
from pathlib import Path
from typing import Any, NamedTuple

from qgis.PyQt.QtCore import QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QHBoxLayout, QPushButton, QTextBrowser, QVBoxLayout, QWidget

from ...base.i18n import mark, ui
from ...base.notes import AT_LEAST, DISCLAIMER, Note, by_kind
from ...results.folder import CALCULATIONS

Bounds = tuple[float, float, float, float]
_MOST_CONFLICTS, _FOLDER, _ANSWER = 100, "#folder", "answer"
_FILES = (
    ("report.html", mark("Report")),
    ("report.docx", "Word"),
    (CALCULATIONS, mark("Calculations")),
    ("maps.pdf", mark("Map sheets")),
    ("", mark("Folder")),
)


class _Line(NamedTuple):
    """An open question has a ``key``."""

    text: str
    about: str = ""
    bounds: Bounds | None = None
    key: str = ""


def named_in(text: str, names: Iterable[str]) -> list[str]:
    """Return the names that a text holds whole. ZK1 is not in ZK12, and a bare number is not a name."""
    found = [name for name in names if name in text and not name.replace(".", "").isdigit()]
    whole = "|".join(map(re.escape, sorted(found, key=len, reverse=True)))
    return re.findall(f"(?<![A-Za-z0-9])(?:{whole})(?![A-Za-z0-9])", text) if found else []


class Findings(QWidget):
    """``chosen`` gives the bounds of each thing that the clicked line is about. ``answering`` gives a
    question.
    """

    chosen, answering, wanted = pyqtSignal(list), pyqtSignal(object), pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.page, self.buttons = QTextBrowser(), {name: QPushButton(ui(title)) for name, title in _FILES}
        self.page.setOpenLinks(False)
        self.page.document().setDefaultStyleSheet(
            f"a {{ text-decoration: none; color: {self.palette().text().color().name()} }} "
            "p { margin: 0 0 5px 0 } h4 { margin: 9px 0 4px 0; color: #b5541f }"
        )
        self.page.anchorClicked.connect(self._clicked)
        row, column = QHBoxLayout(), QVBoxLayout(self)
        for name, button in self.buttons.items():
            button.clicked.connect(lambda _, name=name: self._pressed(name))
            row.addWidget(button)
        column.addWidget(self.page)
        column.addLayout(row)
        self._lines: list[_Line] = []
        self._places: Mapping[str, Bounds] = {}
        self.kept: list[str] = []  # what the last run said of earlier files that it kept
        self._site: Bounds | None = None
        self.set_folder(None)

    def set_folder(
        self, folder: Path | None, current: bool = True, can_make: bool = False, has_buildings: bool = True
    ) -> None:
        """A file that is missing, or of an earlier plan or ground, is asked for with ``wanted``."""
        self._folder, self._is_current = folder, current
        for name, button in self.buttons.items():
            will_make = bool(name) and can_make and (has_buildings or name != CALCULATIONS)
            button.setEnabled(self._has(name) or will_make)
            button.setToolTip(ui("Make the sheets and reports") * (will_make and not self._has(name)))

    def _has(self, name: str) -> bool:
        return bool(self._folder and (self._folder / name).exists() and (self._is_current or not name))

    def open(self, name: str) -> None:
        if self._folder and (self._folder / name).exists():
            QDesktopServices.openUrl(QUrl.fromLocalFile(str(self._folder / name)))

    def _pressed(self, name: str) -> None:
        (self.open if self._has(name) else self.wanted.emit)(name)

    def say(self, text: str) -> None:
        self.page.setPlainText(text)

    def _section(self, title: str, lines: Sequence[_Line]) -> str:
        start, answer = len(self._lines), f"<u><b>{escape(ui('Answer…'))}</b></u>"
        self._lines += lines
        links = (
            f'<p><a href="#{at}">▸ {escape(line.text)}</a>'
            + f' <a href="{_ANSWER}#{at}">{answer}</a>' * bool(line.key)
            + "</p>"
            for at, line in enumerate(lines, start)
        )
        return f"<h4>{escape(title)}</h4>{''.join(links)}" if lines else ""

    def show_all(self, session: Any, live: Any) -> None:
        """Show the mapped results, or the ``live`` check where the plan has changed since."""
        self._lines, self._places, self._site = [], (live or session).places, session.bounds
        conflicts = sorted((live or session).conflicts, key=lambda each: each.clear_m - each.required_m)
        worded = [
            _Line(
                ui(
                    "{pipe} is {clear:.1f} m from {building}, and must keep {required} m.",
                    pipe=each.pipe,
                    building=each.building,
                    clear=int(each.clear_m * 10 + 1e-6) / 10,
                    required=f"{AT_LEAST} " * each.is_bound + f"{each.required_m:.1f}",
                ),
                "",
                each.bounds,
            )
            for each in conflicts[:_MOST_CONFLICTS]
        ]
        findings = live.findings if live else session.manifest.get("findings", [])
        parts = [
            *(f'<p><a href="{_FOLDER}"><b>{escape(text)}</b></a></p>' for text in self.kept),
            self._section(
                ui("The plan as it is now") if live else ui("Findings"),
                list(map(_Line, findings)),
            ),
            self._section(ui("Conflicts: {count}, the worst first", count=len(conflicts)), worded),
        ]
        notes = [
            Note(each["level"], each["text"], about=each.get("about") or "", key=each.get("key") or "")
            for each in session.notes
        ]
        for kind, own in by_kind(notes):
            title = ui("{title}, when the map was made", title=ui(kind)) if live else ui(kind)
            parts.append(
                self._section(
                    title,
                    [
                        _Line(note.text, note.about, key=note.key * note.is_question)
                        for note in dict.fromkeys(own)
                    ],
                )
            )
        self.page.setHtml("".join(parts) + f"<p><i>{escape(ui(DISCLAIMER))}</i></p>")

    def _clicked(self, link: QUrl) -> None:
        if link.toString() == _FOLDER:
            self.open("")
            return
        text, about, bounds, key = self._lines[int(link.fragment())]
        if link.path() == _ANSWER:
            from ...report.cards import Subject

            self.answering.emit(Subject("question", key, text, about))
            return
        names = about.splitlines() or named_in(text, self._places)
        found = [bounds] if bounds else [self._places[name] for name in names if name in self._places]
        self.chosen.emit(found or list(filter(None, [self._site])))
