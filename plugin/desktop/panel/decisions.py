"""The list of decisions that the project keeps, and the table that a run is given."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingUtils, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QFileDialog,
    QHBoxLayout,
    QLabel,
    QListWidget,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ...base.errors import InputError
from ...base.i18n import ui
from ...base.importing import load
from ...jobs.decisionnames import named

Decided = dict[str, str]  # the columns, and for a question answered here its "words"
COLUMNS = ("decision", "about", "value", "reason", "by", "covers")


def as_table(rows: Sequence[Decided]) -> str:
    """Write the decisions to a temporary file, so that an error's row is the number in the list."""
    pandas, features = load("pandas", ""), load("...base.features", __package__)
    path = Path(QgsProcessingUtils.generateTempFilename("decisions.gpkg"))
    table = features.Features(pandas.DataFrame(rows, columns=list(COLUMNS)))
    load("..writing", __package__).write_geopackage(
        path, {"decisions": table}, QgsCoordinateReferenceSystem()
    )
    return str(path)


def _read(source: str) -> list[Decided]:
    """Read a file, or a table of the project by its id."""
    problems, layer = (
        load("...tables.problems", __package__).Problems(),
        QgsProject.instance().mapLayer(source),
    )
    table: Any = Path(source)
    if layer is None and table.suffix.lower() == ".gpkg":
        layer = QgsVectorLayer(f"{source}|layername=decisions")
    if isinstance(layer, QgsVectorLayer) and layer.isValid():
        plain, sheets = load("..reading", __package__).plain, load("...tables.sheets", __package__)
        rows = [list(map(plain, feature.attributes())) for feature in layer.getFeatures()]
        table = sheets.Sheet.of_records(layer.name(), layer.fields().names(), rows)
    found = load("...survey.decisions", __package__).read_decisions([table], problems)
    problems.stop_on_errors()
    return [{name: getattr(each, name) for name in COLUMNS} for each in found]


class DecisionList(QWidget):
    """``edited`` is emitted when the user makes, reads in or takes back a decision."""

    changed, edited = pyqtSignal(), pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._rows: list[Decided] = []
        self.list, self.error = (
            QListWidget(),
            QLabel(wordWrap=True, visible=False, textFormat=Qt.TextFormat.PlainText),
        )
        self.take_back, read = QPushButton(ui("Take back")), QPushButton(ui("Read a table…"))
        self.list.setWordWrap(True)
        self.list.setAlternatingRowColors(True)
        self.list.currentRowChanged.connect(lambda at: self.take_back.setEnabled(at >= 0))
        self.take_back.setEnabled(False)
        self.take_back.clicked.connect(self._take_back)
        read.clicked.connect(self._browse)
        row, column = QHBoxLayout(), QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        for button in (self.take_back, read):
            row.addWidget(button)
        column.addWidget(self.list)
        column.addWidget(self.error)
        column.addLayout(row)

    def value(self) -> list[Decided]:
        return list(self._rows)

    def set_value(self, value: Sequence[Decided] | str | None) -> None:
        """Take these rows. A table, by its path or its layer's id, is added to those that there are."""
        try:
            rows = (
                list(value or ())
                if not (value and isinstance(value, str))
                else [*self._rows, *(row for row in _read(value) if row not in self._rows)]
            )
        except InputError as error:
            self.error.setText(str(error))
            self.error.show()
            return
        self.error.hide()
        if rows != self._rows:
            self._rows = rows
            self.list.clear()
            self.list.addItems(
                f"{number}. {named(row, ui)}\n"
                + ui("{name} ({kind})", name=row["reason"], kind=row["by"] or "–")
                for number, row in enumerate(rows, 1)
            )
            self.changed.emit()

    def _edit(self, value: Sequence[Decided] | str) -> None:
        before = self._rows
        self.set_value(value)
        if self._rows != before:
            self.edited.emit()

    def add(self, row: Decided) -> None:
        """A new decision on the same subject takes the place of the old."""

        def subject(each: Decided) -> tuple[str, ...]:
            return each["decision"], each["about"], each["value"] * (each["decision"] == "leave_out")

        self._edit([*(each for each in self._rows if subject(each) != subject(row)), row])

    def _take_back(self) -> None:
        self._edit([row for at, row in enumerate(self._rows) if at != self.list.currentRow()])

    def _browse(self) -> None:
        if name := QFileDialog.getOpenFileName(self, ui("Choose a file"))[0]:
            self._edit(name)
