"""How the columns and the CAD layers were read, with a drop-down to correct each."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import partial
from typing import Any

from qgis.PyQt.QtWidgets import QComboBox, QHeaderView, QTreeWidget, QTreeWidgetItem

from ...base.i18n import ui
from ...tables.titles import TITLES
from .editors import steady
from .form import Form
from .remembering import FileAsRead


def with_choice(text: str, key: str, value: str) -> str:
    """Return a setting such as "a=b; c=d" with one key set."""
    pairs = [pair.strip() for pair in re.split("[;；\n]", text) if pair.strip()]
    others = [
        pair for pair in pairs if pair.replace("＝", "=").partition("=")[0].strip().lower() != key.lower()
    ]
    return "; ".join([*others, f"{key}={value}"])


def described(choices: Mapping[str, Any]) -> list[FileAsRead]:
    """Word the choices of a run's reading, as plain values that the project can store."""
    from ...cad.roles import Role  # these load the engine, as the run has done by now
    from ...results.fields import FIELDS

    found: list[FileAsRead] = []
    for key, (table, chosen, options) in choices.items():
        if table:
            rows = [
                (
                    f"{table}.{name}",
                    ui(TITLES.get(name) or (FIELDS[name].alias if name in FIELDS else name)),
                    header,
                )
                for name, header in sorted(chosen.items(), key=lambda pair: not pair[1])
            ]
            offered = [("", ui("Not used")), *((text, text) for text in options)]
        else:
            rows = [(name, name, role) for name, role in chosen.items()]
            offered = [(role, ui(Role[role.upper()].title)) for role in options]
        setting = "COLUMNS" if table else "CAD_LAYERS"
        found.append({"file": key.partition("\n")[0], "setting": setting, "rows": rows, "options": offered})
    return found


class Corrections(QTreeWidget):
    """A correction goes into the form's "Column names" or "CAD layers"."""

    def __init__(self, form: Form) -> None:
        super().__init__()
        self.form, self._files = form, list[FileAsRead]()
        self.setHeaderLabels([ui("Column or CAD layer"), ui("Read as")])
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.setIndentation(10)
        self.itemExpanded.connect(self._fill)

    def show_files(self, files: list[FileAsRead]) -> None:
        self.clear()
        self._files = files
        for file in files:
            item = QTreeWidgetItem(self, [file["file"]])
            item.setFirstColumnSpanned(True)
            item.setChildIndicatorPolicy(QTreeWidgetItem.ChildIndicatorPolicy.ShowIndicator)

    def _fill(self, item: QTreeWidgetItem) -> None:
        """A drawing may have hundreds of layers, so the boxes are made only when they are looked at."""
        file = self._files[self.indexOfTopLevelItem(item)]
        for key, title, chosen in file["rows"] if not item.childCount() else ():
            box = steady(QComboBox())
            box.setObjectName(key)
            for value, text in file["options"]:
                box.addItem(text, value)
            if box.findData(chosen) < 0:
                box.insertItem(0, ui("Not recognised") if chosen == "unknown" else chosen, None)
            box.setCurrentIndex(max(box.findData(chosen), 0))
            box.activated.connect(partial(self._correct, file["setting"], key, box))
            self.setItemWidget(QTreeWidgetItem(item, [title]), 1, box)

    def _correct(self, setting: str, key: str, box: QComboBox, at: int) -> None:
        if (value := box.itemData(at)) is not None:
            position = re.search(r"(?:^| )(#\d+)$", value)
            text = with_choice(self.form.values()[setting], key, position[1] if position else value)
            self.form.set_values({setting: text})
