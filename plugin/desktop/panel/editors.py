"""A widget for each kind of Processing parameter. Each holds a plain value that a project can store."""

from __future__ import annotations

from collections.abc import Callable, Collection
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayerModel, QgsProject
from qgis.gui import QgsCheckableComboBox, QgsDoubleSpinBox, QgsFileWidget, QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import QEvent, QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFileDialog,
    QHBoxLayout,
    QLineEdit,
    QToolButton,
    QWidget,
)

from ...base.i18n import ui
from . import guessing
from .decisions import DecisionList

_KINDS = {0: guessing.POINT, 1: guessing.LINE, 2: guessing.POLYGON, 5: guessing.TABLE}  # QgsProcessing's


class Editor(NamedTuple):
    widget: QWidget
    get: Callable[[], Any]
    set: Callable[[Any], object]
    changed: Any  # a signal


class _NoWheel(QObject):
    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Wheel:
            event.ignore()
            return True
        return False


def steady(box: Any) -> Any:
    """Keep a box narrow, and keep the wheel from changing it while the form is scrolled."""
    box.installEventFilter(_NoWheel(box))
    box.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    if isinstance(box, QComboBox):
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        box.setMinimumContentsLength(8)
    return box


class Picker(QWidget):
    """A layer of the project, or a file. Its value is the layer's id, or the path.

    If the layer is removed, nothing is chosen: QGIS's own box would quietly take another.
    """

    changed = pyqtSignal()

    def __init__(self, kinds: Collection[str]) -> None:
        super().__init__()
        self.kinds, self.box, browse = kinds, steady(QComboBox()), QToolButton()
        browse.setText("…")
        browse.setToolTip(ui("Choose a file"))
        browse.clicked.connect(self._browse)
        self.box.currentIndexChanged.connect(self.changed)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.box, 1)
        row.addWidget(browse)
        self.set_value("")

    def value(self) -> str:
        return self.box.currentData() or ""

    def set_value(self, value: str) -> None:
        """Choose this, out of the layers that the project now has."""
        before, box = self.value(), self.box
        box.blockSignals(True)
        box.clear()
        box.addItem("", "")
        for layer in guessing.own_layers(QgsProject.instance()):
            if guessing.kind_of(layer) in self.kinds or layer.id() == value:
                box.addItem(QgsMapLayerModel.iconForLayer(layer), layer.name(), layer.id())
        if Path(value).is_absolute():
            box.addItem(Path(value).name, value)
        box.setCurrentIndex(max(box.findData(value), 0))
        box.blockSignals(False)
        if self.value() != before:
            self.changed.emit()

    def _browse(self) -> None:
        name = QFileDialog.getOpenFileName(self, ui("Choose a file"))[0]
        found = guessing.opened(Path(name), QgsProject.instance()) if name else []
        layers = [
            each.id() for each in found if not isinstance(each, Path) and guessing.kind_of(each) in self.kinds
        ]
        if len(layers) > 1:
            self.set_value("")
            self.box.showPopup()
        elif name:
            self.set_value(layers[0] if layers else name)


def _picker(definition: Any) -> Editor:
    kind = definition.type()
    kinds = [_KINDS.get(int(each), "") for each in definition.dataTypes()] if kind == "source" else []
    kinds += [guessing.RASTER] * (kind == "raster") + [guessing.TABLE] * (
        definition.name() in ("SAMPLES", "STRATA")
    )
    picker = Picker(kinds)
    return Editor(picker, picker.value, lambda value: picker.set_value(value or ""), picker.changed)


def _ticked(options: Callable[[], list[tuple[str, Any]]]) -> Editor:
    box = steady(QgsCheckableComboBox())

    def get() -> list[Any]:
        return [
            box.itemData(at) for at in range(box.count()) if box.itemCheckState(at) == Qt.CheckState.Checked
        ]

    def put(values: Any) -> None:
        box.blockSignals(True)
        box.clear()
        for at, (title, value) in enumerate(options()):
            box.addItem(title, value)
            box.setItemCheckState(
                at, Qt.CheckState.Checked if value in (values or ()) else Qt.CheckState.Unchecked
            )
        box.blockSignals(False)

    return Editor(box, get, put, box.checkedItemsChanged)


def _crs() -> Editor:
    box = QgsProjectionSelectionWidget()
    box.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
    box.setNotSetText(ui("As the project"))
    steady(box.findChild(QComboBox))

    def get() -> str:
        return box.crs().authid() or box.crs().toWkt()

    return Editor(
        box, get, lambda value: box.setCrs(QgsCoordinateReferenceSystem(value or "")), box.crsChanged
    )


def _paths(several: bool) -> Editor:
    box, modes = QgsFileWidget(), QgsFileWidget.StorageMode
    box.setStorageMode(modes.GetMultipleFiles if several else modes.GetDirectory)

    def get() -> Any:
        return QgsFileWidget.splitFilePaths(box.filePath()) if several and box.filePath() else box.filePath()

    def put(value: Any) -> None:
        box.setFilePath(" ".join(f'"{each}"' for each in value) if isinstance(value, list) else value or "")

    return Editor(box, get, put, box.fileChanged)


def editor_for(definition: Any) -> Editor:
    """Return the editor of a parameter."""
    kind = definition.type()
    if definition.name() == "DECISIONS":
        listed = DecisionList()
        return Editor(listed, listed.value, listed.set_value, listed.changed)
    if definition.name() == "PREVIOUS":
        return _paths(False)
    if kind in ("source", "raster", "file"):
        return _picker(definition)
    if kind == "crs":
        return _crs()
    if kind == "folderDestination" or definition.name().startswith("MORE_"):
        return _paths(kind == "multilayer")
    if kind == "multilayer":
        return _ticked(
            lambda: [(each.name(), each.id()) for each in guessing.own_layers(QgsProject.instance())]
        )
    if kind == "enum" and definition.allowMultiple():
        return _ticked(lambda: [(title, at) for at, title in enumerate(definition.options())])
    if kind == "enum":
        box = steady(QComboBox())
        box.addItems(definition.options())
        return Editor(box, box.currentIndex, box.setCurrentIndex, box.currentIndexChanged)
    if kind == "number":
        box = steady(QgsDoubleSpinBox())
        box.setRange(definition.minimum(), definition.maximum())
        box.setClearValue(definition.defaultValue())
        return Editor(box, box.value, box.setValue, box.valueChanged)
    if kind == "boolean":
        box = QCheckBox()
        return Editor(box, box.isChecked, box.setChecked, box.toggled)
    box = QLineEdit()
    return Editor(box, box.text, lambda value: box.setText(value or ""), box.textChanged)
