"""The panel: its pages, its buttons, and what it knows of the last map."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QSignalBlocker, QStandardPaths, Qt, QTimer
from qgis.PyQt.QtWidgets import (
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QProgressBar,
    QPushButton,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ...base import importing
from ...base.errors import InputError
from ...base.i18n import ui
from ...results.folder import read_manifest
from ..help import HelpButton
from . import guessing, remembering
from .asking import Asking
from .background import Running, Worker
from .card import CardPage
from .comparing import Comparing
from .corrections import Corrections, described
from .findings import Findings
from .form import Form
from .freshness import PLAN, Freshness, followed
from .leftovers import remove_live_layers
from .review import ReviewPage
from .status import state_of

if TYPE_CHECKING:
    from .live import LiveCheck
    from .session import Session


def _new_folder() -> str:
    home = QgsProject.instance().absolutePath()
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    return str(Path(home or documents, f"loess-{datetime.now():%Y%m%d-%H%M%S}"))


def _load_engine() -> None:
    for name in (".live", ".mapping", ".editable"):
        importing.load(name, __package__)


class Panel(QgsDockWidget):
    """``last`` records the last map: its folder, the fingerprint of its inputs, and how they were read."""

    def __init__(self, iface: Any) -> None:
        super().__init__(ui("Loess Zoning"), iface.mainWindow())
        self.setObjectName("LoessZoningPanel")
        self.iface, self.project = iface, QgsProject.instance()
        self.worker, self.form = Worker(self), Form()
        self.freshness = Freshness(self.form, self.worker)
        self.last: remembering.LastMap | None = None
        self.session: Session | None = None
        self.live: LiveCheck | None = None
        self.running: Running | None = None
        self.opening = self._turn = 0
        self.error, self._edit_next, self._restoring = "", False, False
        self._removed = QTimer(self, singleShot=True, interval=200, timeout=self._after_removal)
        self._lay_out()
        self.setAcceptDrops(True)
        self.form.changed.connect(self._form_changed)
        self.freshness.changed.connect(self._refresh)
        self.freshness.files_changed.connect(self._files_changed)
        self.project.layersRemoved.connect(self._layers_removed)
        self.worker.failed.connect(self.fail)
        self.card.deciding.connect(self.review.decide)
        self.findings.answering.connect(self.review.decide)
        self.findings.chosen.connect(self._zoom)
        self.findings.wanted.connect(lambda name: self.run(True, opening=name))
        self.project.cleared.connect(self._cleared)
        self.project.writeProject.connect(self._remember)
        QTimer.singleShot(500, partial(self.worker.submit, _load_engine))  # once the panel is drawn
        self.restore()

    def _lay_out(self) -> None:
        self.findings, self.card = Findings(), CardPage(self.iface.mapCanvas())
        self.corrections, self.comparing = Corrections(self.form), Comparing(self.form)
        self.tabs, self.status, self.bar = QTabWidget(), QLabel(), QProgressBar()
        self.review = ReviewPage(self)
        pages = (self.form, self.corrections, self.findings, self.card, self.review, self.comparing)
        for page, title in zip(
            pages, (ui("Inputs"), ui("Reading"), ui("Findings"), ui("Place"), ui("Review"), ui("Compare"))
        ):
            self.tabs.addTab(page, title)
        self.asking = Asking(self)
        self.map_button, self.publish_button = (
            QPushButton(ui("Make the map")),
            QPushButton(ui("Sheets and reports")),
        )
        self.edit_button, self.cancel_button = QPushButton(ui("Edit the plan")), QPushButton(ui("Cancel"))
        self.map_button.clicked.connect(lambda: self.run(False))
        self.publish_button.clicked.connect(lambda: self.run(True))
        self.edit_button.clicked.connect(self._edit)
        self.cancel_button.clicked.connect(self.cancel)
        self.status.setWordWrap(True)
        self.status.setTextFormat(Qt.TextFormat.PlainText)
        buttons, whole = QGridLayout(), QWidget()
        for column, button in enumerate((self.map_button, self.edit_button, self.publish_button)):
            buttons.addWidget(button, 0, column)
        buttons.addWidget(self.bar, 1, 0, 1, 2)
        buttons.addWidget(self.cancel_button, 1, 2)
        said = QHBoxLayout()
        said.addWidget(self.status, 1)
        said.addWidget(HelpButton(), 0, Qt.AlignmentFlag.AlignBottom)
        rows = QVBoxLayout(whole)
        rows.addWidget(self.tabs)
        rows.addLayout(said)
        rows.addLayout(buttons)
        self.setWidget(whole)

    def dragEnterEvent(self, event: Any) -> None:
        event.setAccepted(any(url.isLocalFile() for url in event.mimeData().urls()))

    def dropEvent(self, event: Any) -> None:
        self.tabs.setCurrentWidget(self.form)
        self.form.add_files(Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile())

    # What the project remembers

    def restore(self) -> None:
        """Take up what the project holds, or else guess the inputs from its layers."""
        self._cleared()
        remove_live_layers(self.project)
        state, self._restoring = remembering.load(self.project), True
        if state:
            self.form.set_values(state["values"])
            self.last = state["last"]
        elif not remembering.has_state(self.project):
            self.form.fill_from(guessing.own_layers(self.project))
        self._restoring = False
        self.freshness.check_later()
        if self.last:
            self.corrections.show_files(self.last["reading"])
            self._open(load=False)

    def _cleared(self) -> None:
        self.cancel()
        self._close_session()
        self.running, self.last, self.error, self._restoring = None, None, "", True
        self.form.set_values(self.form.defaults)
        self._restoring = False
        self.corrections.show_files([])
        self.findings.kept = []
        self.review.forget()
        self.card.forget()
        self._refresh()

    def _remember(self, *_: object) -> None:
        if self.last or self.form.values()["BOREHOLES"]:
            remembering.save(
                self.project, {"values": self.form.values(), "last": self.last}, self.form.places
            )

    def _form_changed(self) -> None:
        if not self._restoring:
            self._remember()
        self.comparing.forget()
        if self.live:
            self.live.follow(followed(self.form))

    # Making the map

    def run(self, publish: bool, quietly: bool = False, opening: str = "") -> None:
        """Run loess:zonesite on the form's values.

        If it succeeds, ``quietly`` stays on the open page, and the file named by ``opening`` is opened.
        """
        if not self.form.values()["OUTPUT_FOLDER"]:
            self.form.set_values({"OUTPUT_FOLDER": _new_folder()})
        given = self.form.parameters() | {"PUBLISH": publish, "LOAD_RESULTS": False}
        record: remembering.LastMap = {"folder": str(given["OUTPUT_FOLDER"]), "fingerprint": ""}
        # This comes first, because it reloads replaced files.
        self.freshness.take(
            lambda digests: record.update(
                {"fingerprint": digests["fingerprint"], "ground": digests["ground"]}
            )
        )
        self.running, self.error = Running("zonesite", given), ""
        self.running.feedback.progressChanged.connect(self._progressed)
        self.running.feedback.said.connect(self.bar.setFormat)
        self.running.ended.connect(partial(self._ended, self.running, record, quietly, opening))
        self.bar.setValue(0)
        self.running.start()
        self._refresh()

    def _progressed(self, percent: float) -> None:
        self.bar.setValue(round(percent))

    def cancel(self) -> None:
        if self.running:
            self.running.cancel()

    def _ended(
        self,
        running: Running,
        record: remembering.LastMap,
        quietly: bool,
        opening: str,
        outputs: dict[str, Any],
    ) -> None:
        if running is not self.running:
            return
        self.running, feedback = None, running.feedback
        self.freshness.check_later()
        record["reading"] = described(feedback.problems.choices) if feedback.problems else []
        self.corrections.show_files(record["reading"])
        if outputs:
            record["folder"], self.last = outputs["OUTPUT_FOLDER"], record
            self.findings.kept = feedback.kept
            record["made"] = read_manifest(self.folder)["made"]
            self._open(load=True)
            if opening:
                self.findings.open(opening)
        else:
            self._edit_next, self.error = False, "" if feedback.isCanceled() else "\n".join(feedback.errors)
            self._refresh()
        if (outputs and not quietly) or self.error:
            self.tabs.setCurrentWidget(self.findings)

    def _close_session(self) -> None:
        if self.live:
            self.live.close()
        self.session, self.live, self._turn, self.opening = None, None, self._turn + 1, 0

    def _open(self, load: bool) -> None:
        """Read the last map's ground into memory, and with ``load`` put its layers on the canvas."""
        self._close_session()
        folder, context, self.opening = self.folder, self.project.transformContext(), self._turn

        def read() -> Session:
            _load_engine()
            from .session import Session

            return Session(folder, context)

        self.worker.submit(read, partial(self._opened, self._turn, load))
        self._refresh()

    @property
    def folder(self) -> Path:
        return Path(self.last["folder"] if self.last else "")

    def _opened(self, turn: int, load: bool, session: Session) -> None:
        from ..loading import group_of
        from .live import LiveCheck
        from .mapping import loading_steps, zoom_to

        def steps() -> Iterator[None]:
            is_first = group_of(self.project, self.folder) is None
            if load:
                yield from loading_steps(self.folder, session)
                self._remember()
            if load and is_first:
                zoom_to(self.iface.mapCanvas(), [session.bounds], session.frame.crs, flash=False)
            self.session, self.opening = session, 0
            self.live = LiveCheck(session, self.worker, partial(group_of, self.project, self.folder))
            self.live.changed.connect(self._plan_changed)
            self.live.follow(followed(self.form))
            self.card.base.setValue(session.job.settings.foundation_depth)
            self._refresh()
            if self._edit_next:
                self._edit()

        def advance(remaining: Iterator[None]) -> None:
            try:
                if turn == self._turn and next(remaining, True) is None:
                    QTimer.singleShot(0, partial(advance, remaining))
            except OSError as error:
                self.fail(error)

        advance(steps())

    def fail(self, error: BaseException) -> None:
        self._close_session()
        is_plain = isinstance(error, (InputError, OSError))
        self.error = str(error) if is_plain else f"{type(error).__name__}: {error}"
        self._refresh()

    def _edit(self) -> None:
        """Start editing the buildings. A CAD plan is first copied to layers, and mapped from those."""
        from .editable import editable_copy

        layers, self._edit_next = followed(self.form), False
        if (buildings := layers.get("buildings")) is not None:
            self.iface.setActiveLayer(buildings)
            buildings.startEditing()
            self.iface.actionMoveFeature().trigger()
        elif self.session:
            try:
                names = [name for name in map(str.lower, PLAN) if name not in layers]
                self.form.set_values(editable_copy(self.session, names, self.folder))
            except OSError as error:
                self.fail(error)
                return
            self._edit_next = True
            self.run(False)

    # Saying what is current

    @property
    def is_current(self) -> bool:
        """Whether the results are those of the inputs as they are now."""
        return self._is_of("fingerprint", self.freshness.fingerprint)

    @property
    def has_ground(self) -> bool:
        """Whether the ground in memory is theirs. It still is when only a plot's use has changed."""
        return self.is_current or self._is_of("ground", self.freshness.ground)

    def _is_of(self, key: str, digest: str | None) -> bool:
        if not (self.session and self.last and digest and self.last.get(key) == digest):
            return False
        with suppress(InputError):  # the folder may since hold another run, or be no longer the one chosen
            chosen = read_manifest(Path(self.form.editors["OUTPUT_FOLDER"].get()))
            return chosen.get("made") == self.last["made"] == self.session.manifest.get("made")
        return False

    def _files_changed(self) -> None:
        self.comparing.forget()
        if self.live:
            self.live.read_again()

    def _layers_removed(self, *_: object) -> None:
        self._removed.start()

    def _after_removal(self) -> None:
        """An edited plan must not be left without its check."""
        if self.live and not self.live.shown.is_whole:
            self._open(load=False)
        elif self.session:
            self._refresh(card=False)

    def _plan_changed(self) -> None:
        if self.live and self.live.edited:
            self.comparing.forget()
        moved = self.live.last_edited if self.live and not self.live.busy else None
        if self.live and moved:
            self.card.forget()
            self.card.building, self.live.last_edited = moved, None
            with QSignalBlocker(self.tabs):  # the tool that moved it stays
                self.tabs.setCurrentWidget(self.card)
        self._refresh(card=bool(moved))

    def _refresh(self, card: bool = True) -> None:
        (colour, text), session, live = state_of(self), self.session, self.live
        working = bool(self.running or self.opening)
        self.status.setText(text)
        self.status.setStyleSheet(f"background: {colour}; color: black; padding: 4px")
        for widget in (self.bar, self.cancel_button):
            widget.setVisible(bool(self.running))
        for button in (self.map_button, self.publish_button):
            button.setEnabled(not working)
        self.edit_button.setEnabled(not working and bool(session and session.job.given.buildings))
        self.review.refresh(self.is_current and not working)
        if live:
            live.set_out_of_date(not self.is_current)
        settled = self.is_current and not (working or self.error or (live and live.busy and live.edited))
        self.findings.set_folder(
            self.folder if self.last else None,
            settled and not (live and live.differs),
            bool(session) and not working,
            bool(session and session.job.given.buildings),
        )
        if settled:
            self.findings.show_all(session, live if live and live.differs else None)
        else:
            self.findings.say(self.error or text)
        if card:
            self.asking.ask()

    def _zoom(self, places: list[Any]) -> None:
        from .mapping import zoom_to

        if self.session:
            zoom_to(self.iface.mapCanvas(), places, self.session.frame.crs)

    def remove(self) -> None:
        """Stop all work, and leave nothing of the panel's in the window."""
        self.cancel()
        self.running = None
        self.comparing.forget()
        self._close_session()
        self.worker.close()
        self.card.remove()
