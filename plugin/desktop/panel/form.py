"""The inputs and settings of loess:zonesite, laid out from the algorithm's own parameters."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsMapLayer, QgsProject
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import Qt, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QFileDialog,
    QFormLayout,
    QLabel,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from ...base.i18n import mark, ui
from . import guessing
from .decisions import as_table
from .editors import Editor, editor_for

_FIRST = (
    *("BOREHOLES", "SAMPLES", "STRATA", "MORE_BOREHOLES", "MORE_SAMPLES", "DRAWING", "BOUNDARY", "PLOTS"),
    *("BUILDINGS", "PIPES", "PONDS", "TERRAIN", "CONTOURS", "DESIGN_GROUND", "CRS", "REGION"),
    *("FOUNDATION_DEPTH", "PROJECT_NAME", "SCHEME", "OUTPUT_FOLDER"),
)
_NOT_SHOWN = ("BOREHOLES_FILE", "SAMPLES_LAYER", "STRATA_LAYER", "PUBLISH", "LOAD_RESULTS")
_PLACES = ("source", "raster", "file", "multilayer", "folderDestination")  # they hold layers or paths
_TITLES = {"SAMPLES": mark("Lab results"), "STRATA": mark("Strata"), "PIPES": mark("Pipes")}


class Form(QScrollArea):
    """One box takes either a layer or a file, where the algorithm has a parameter for each."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        algorithm = QgsApplication.processingRegistry().algorithmById("loess:zonesite")
        shown = {
            each.name(): each for each in algorithm.parameterDefinitions() if each.name() not in _NOT_SHOWN
        }
        self.defaults = {name: each.defaultValue() for name, each in shown.items()} | {"OUTPUT_FOLDER": ""}
        self.places = [name for name, each in shown.items() if each.type() in _PLACES and name != "DECISIONS"]
        self.editors: dict[str, Editor] = {name: editor_for(each) for name, each in shown.items()}
        self._quiet = False
        page, more = QWidget(), QgsCollapsibleGroupBoxBasic(ui("More settings"))
        add, first, rest = QPushButton(ui("Add files…")), QFormLayout(), QFormLayout(more)
        add.setToolTip(
            ui("Choose all the site's files at once. Each goes to the box that its name suggests.")
        )
        add.clicked.connect(self._add_files)
        self.editors["DECISIONS"].changed.connect(self._tell)  # the page of the review shows them
        for name in dict.fromkeys(
            name for name in (*_FIRST, *shown) if name in shown and name != "DECISIONS"
        ):
            label = QLabel(ui(_TITLES[name]) if name in _TITLES else shown[name].description())
            label.setWordWrap(True)
            for widget in (label, self.editors[name].widget):
                widget.setToolTip(f"<p>{escape(shown[name].help())}</p>")
            self.editors[name].widget.setObjectName(name)
            (first if name in _FIRST else rest).addRow(label, self.editors[name].widget)
            self.editors[name].changed.connect(self._tell)
        column = QVBoxLayout(page)
        self.unused = QLabel(wordWrap=True, visible=False, textFormat=Qt.TextFormat.PlainText)
        column.addWidget(add)
        column.addWidget(self.unused)
        column.addLayout(first)
        column.addWidget(more)
        column.addStretch()
        more.setCollapsed(True)
        self.setWidget(page)
        self.setWidgetResizable(True)
        self.set_values(self.defaults)
        self._soon = QTimer(self, singleShot=True, interval=0, timeout=self._list_layers)
        root = QgsProject.instance().layerTreeRoot()
        for signal in (root.addedChildren, root.removedChildren, root.nameChanged):
            signal.connect(self._layers_changed)

    def _tell(self, *_: object) -> None:
        if not self._quiet:
            self.changed.emit()

    def _layers_changed(self, *_: object) -> None:
        self._soon.start()

    def _list_layers(self) -> None:
        layers = [layer.id() + layer.name() for layer in guessing.own_layers(QgsProject.instance())]
        if layers != getattr(self, "_listed", None):
            self._listed = layers
            self.set_values({name: self.editors[name].get() for name in self.places})

    def values(self) -> dict[str, Any]:
        return {name: editor.get() for name, editor in self.editors.items()}

    def set_values(self, values: Mapping[str, Any]) -> None:
        """Set those that are given, and say once if any changed."""
        before, self._quiet = self.values(), True
        try:
            for name in set(values) & set(self.editors):
                self.editors[name].set(values[name])
        finally:
            self._quiet = False
        if self.values() != before:
            self.changed.emit()

    def layer(self, name: str) -> QgsMapLayer | None:
        return QgsProject.instance().mapLayer(self.editors[name].get())

    def _names_in(self, boxes: Iterable[str]) -> dict[str, str]:
        """Return what some boxes hold, each with its name."""
        values = (self.editors[name].get() for name in boxes)
        held = (each for value in values for each in (value if isinstance(value, list) else [value]))
        layers = QgsProject.instance().mapLayers()
        return {
            each: layers[each].name() if each in layers else Path(each).name
            for each in held
            if each and isinstance(each, str)
        }

    def fill_from(
        self, candidates: Iterable[guessing.Given], unreadable: Iterable[str] | None = None
    ) -> None:
        """Put each file or layer in the box that it seems to be for.

        Files that the user adds come with the names of those that are ``unreadable``. All that is not used is
        then named. Of a project's own layers, only those that seem meant for a box which is taken are.
        """
        guesses, left = guessing.guessed(candidates, unreadable is not None)
        rival = {"TERRAIN": "CONTOURS", "CONTOURS": "TERRAIN"}
        guesses = {rival[name]: "" for name in rival if name in guesses} | guesses
        before = self._names_in(guesses)
        self.set_values(guesses)
        replaced = [name for each, name in before.items() if each not in self._names_in(guesses)]
        left = [each for each in left if unreadable is not None or guessing.input_for(each)]
        unused = [
            *(unreadable or ()),
            *(each.name if isinstance(each, Path) else each.name() for each in left),
        ]
        said = (
            ui("These are not used. Choose the box for any that you need: {names}", names=", ".join(unused))
            * bool(unused),
            ui("These have been replaced: {names}", names=", ".join(replaced)) * bool(replaced),
        )
        self.unused.setText("\n".join(filter(None, said)))
        self.unused.setVisible(any(said))

    def add_files(self, paths: Iterable[Path]) -> None:
        """Take in files, or all those of a folder."""
        files = [
            each
            for path in paths
            for each in (sorted(path.iterdir()) if path.is_dir() and not path.suffix else [path])
            if not guessing.is_companion(each)
        ]
        found = {path: guessing.opened(path, QgsProject.instance()) for path in files}
        unreadable = [path.name for path, own in found.items() if not own]
        self.fill_from([each for own in found.values() for each in own], unreadable)

    def _add_files(self) -> None:
        self.add_files(map(Path, QFileDialog.getOpenFileNames(self, ui("Add files…"))[0]))

    def parameters(self) -> dict[str, Any]:
        """Return the values as the algorithm takes them."""
        given = {name: value for name, value in self.values().items() if value not in ("", [])}
        for name in ("SAMPLES", "STRATA"):
            if name in given and self.layer(name) is not None:
                given[f"{name}_LAYER"] = given.pop(name)
        if Path(given.get("BOREHOLES", "")).suffix.lower() in guessing.TABLE_FILES:
            given["BOREHOLES_FILE"] = given.pop("BOREHOLES")
        if "DECISIONS" in given:
            given["DECISIONS"] = as_table(given["DECISIONS"])
        return given
