"""The panel's page for a round of review: the decisions, the adopted zones and the previous issue."""

from __future__ import annotations

import shutil
from collections.abc import Callable
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QGroupBox, QHBoxLayout, QLabel, QMessageBox, QPushButton, QVBoxLayout, QWidget

from ...base.i18n import ui
from ...results.folder import GEOPACKAGE, MANIFEST, MAPS, issues_of, read_manifest
from .deciding import DecisionDialog


def keep_issue(folder: Path) -> Path:
    """Copy a folder's results into a new folder within it, and return that."""
    manifest = read_manifest(folder)
    stem = f"issue-{issues_of(manifest)[-1].number}"
    copy = next(path for at in count(1) if not (path := folder / (stem + f"-{at}" * (at > 1))).exists())
    for name in (*manifest.get("files", ()), f"{GEOPACKAGE}-wal", MANIFEST):
        if (folder / name).is_file() and folder.resolve() in (folder / name).resolve().parents:
            (copy / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(folder / name, copy / name)
    return copy


class ReviewPage(QWidget):
    """A decision or an edit of the zones has the ``panel`` make the map again, without the sheets."""

    def __init__(self, panel: Any) -> None:
        super().__init__()
        self.panel, self.form = panel, panel.form
        self.decisions = self.form.editors["DECISIONS"].widget
        self._wanted, self._offered, self._zones = False, "", ""
        self.offer: Any = None  # to keep the sheets, while it waits for an answer
        self.edit_zones, self.drop_zones = (
            QPushButton(ui("Edit the zones")),
            QPushButton(ui("Use the drawn zones")),
        )
        self.keep, self.previous = (
            QPushButton(ui("Keep this issue, and compare with it")),
            QLabel(wordWrap=True, textFormat=Qt.TextFormat.PlainText),
        )
        how = QLabel(ui("Decide on a card under Place, or answer a question under Findings."), wordWrap=True)
        column = QVBoxLayout(self)
        for title, layout, widgets in (
            (ui("Decisions"), QVBoxLayout, (how, self.decisions)),
            (ui("Adopted zones"), QHBoxLayout, (self.edit_zones, self.drop_zones)),
            (ui("Previous issue"), QVBoxLayout, (self.previous, self.keep)),
        ):
            group = QGroupBox(title)
            within = layout(group)
            for widget in widgets:
                within.addWidget(widget)
            column.addWidget(group)
        self.decisions.edited.connect(self.remap)
        self.edit_zones.clicked.connect(self._edit_zones)
        self.drop_zones.clicked.connect(lambda: self._set(ZONES=""))
        self.keep.clicked.connect(self._keep)
        self.form.changed.connect(self._follow_zones)
        panel.freshness.changed.connect(self._catch_up)

    def refresh(self, is_ready: bool) -> None:
        """``is_ready``: there is a map, and it is that of the inputs."""
        values = self.form.values()
        self.edit_zones.setEnabled(is_ready)
        self.drop_zones.setEnabled(bool(values["ZONES"]))
        self.keep.setEnabled(is_ready)
        name = Path(values["PREVIOUS"]).name
        self.previous.setText(
            ui("The results are compared with {name}.", name=name)
            if name
            else ui("The results are a first issue.")
        )

    def decide(self, subject: Any) -> None:
        names = [row["by"] for row in self.decisions.value()]
        dialog = DecisionDialog(subject, names[-1] if names else self.form.values()["REVIEWER"], self.panel)
        dialog.decided.connect(self.decisions.add)
        dialog.open()

    # Making the map again

    def _set(self, **values: str) -> None:
        self.form.set_values(values)
        self.remap()

    def forget(self) -> None:
        self._wanted = False

    def remap(self, *_: object) -> None:
        """Make the map as soon as the inputs are known to differ. A run that is under way is out of date."""
        self._wanted = bool(self.panel.last)
        self.panel.cancel()
        self.panel.freshness.check_later()

    @property
    def is_waiting(self) -> bool:
        return self._wanted

    def _catch_up(self) -> None:
        panel = self.panel
        if not self._wanted or panel.running or self.offer or panel.freshness.fingerprint is None:
            return
        if panel.is_current:
            self._wanted = False
        elif (panel.folder / MAPS).is_file() and self._offered != panel.last["made"]:
            self._offer_to_keep()
        else:
            self._wanted = False
            panel.run(publish=False, quietly=True)

    def _offer_to_keep(self) -> None:
        """The new map replaces the sheets, which may have been handed in."""
        buttons = QMessageBox.StandardButton
        text = ui(
            "The new map replaces the sheets and reports. Keep those as an issue, and list what changes "
            "from it?"
        )
        self.offer = QMessageBox(
            QMessageBox.Icon.Question, ui("Previous issue"), text, buttons.Yes | buttons.No, self.panel
        )
        self.offer.setEscapeButton(buttons.Yes)  # which loses nothing
        self.offer.finished.connect(lambda answer: self._answered(answer == buttons.Yes))
        self.offer.open()

    def _answered(self, keep: bool) -> None:
        offer, self.offer, self._offered = (
            self.offer,
            None,
            self.panel.last["made"] if self.panel.last else "",
        )
        offer.deleteLater()
        (self._keep if keep else self.remap)()

    def _guarded(self, work: Callable[[], object]) -> None:
        try:
            work()
        except OSError as error:
            self._wanted = False
            self.panel.fail(error)

    def _keep(self) -> None:
        self._offered = self.panel.last["made"]
        self._guarded(lambda: self._set(PREVIOUS=str(keep_issue(self.panel.folder))))

    # The zones

    def _follow_zones(self) -> None:
        layer = self.form.layer("ZONES")
        if isinstance(layer, QgsVectorLayer) and layer.id() != self._zones:
            layer.undoStack().indexChanged.connect(self._zones_edited)
        self._zones = layer.id() if layer is not None else ""

    def _zones_edited(self, *_: object) -> None:
        layer = None if sip.isdeleted(self.form) else self.form.layer("ZONES")
        if isinstance(layer, QgsVectorLayer) and layer.undoStack() is self.sender():
            self.remap()

    def _edit_zones(self) -> None:
        """Start editing the adopted zones, which at first are a copy of the map's."""
        from .editable import editable_zones

        if self.form.layer("ZONES") is None:
            self._guarded(lambda: self._set(ZONES=editable_zones(self.panel.session, self.panel.folder)))
        if (layer := self.form.layer("ZONES")) is not None:
            project, iface = QgsProject.instance(), self.panel.iface
            snapping = project.snappingConfig()
            snapping.setEnabled(True)
            project.setSnappingConfig(snapping)
            project.setTopologicalEditing(True)
            iface.setActiveLayer(layer)
            layer.startEditing()
            iface.advancedDigitizeToolBar().show()
            iface.actionVertexToolActiveLayer().trigger()
