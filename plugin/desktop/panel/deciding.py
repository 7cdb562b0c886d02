"""The dialog in which a decision is made, from a card or an open question."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from qgis.gui import QgsDoubleSpinBox
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout, QLabel, QLineEdit, QWidget

from ...base.i18n import ui
from ..help import REVIEW, HelpButton


class _Option(NamedTuple):
    """``values`` are the words and the value of each choice. A lower limit takes a depth instead."""

    title: str
    decision: str
    about: str
    values: list[tuple[str, str]]


def _options(subject: Any) -> Iterator[_Option]:
    from ...standards.gb50025.treatment import CLASS_NAMES

    name = subject.name
    if subject.kind == "hole":
        depths = [(f"{depth:g} m", f"{depth:g}") for depth in subject.depths_m]
        yield _Option(ui("Leave out the hole"), "leave_out", name, [])
        yield from [_Option(ui("Leave out one sample"), "leave_out", name, depths)] * bool(depths)
        yield _Option(ui("Set its lower limit"), "lower_limit", name, [])
    elif subject.kind == "building":
        yield _Option(
            ui("Set its class"), "class", name, [(ui(title), key) for key, title in CLASS_NAMES.items()]
        )
    elif subject.kind == "question":
        yield _Option(ui("Close the question"), "closed", name, [])
    else:
        yield from [_Option(ui("Set the lower limit in {name}", name=name), "lower_limit", name, [])] * bool(
            name
        )
        yield _Option(ui("Set the lower limit on the whole site"), "lower_limit", "", [])


class DecisionDialog(QDialog):
    """``subject`` is a card's, or a question. ``decided`` gives the decision's row."""

    decided = pyqtSignal(dict)

    def __init__(self, subject: Any, by: str, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(ui("Decision"))
        self.setMinimumWidth(440)
        self._options, self._subject = list(_options(subject)), subject
        self.kind, self.value, self.depth = QComboBox(), QComboBox(), QgsDoubleSpinBox()
        self.reason, self.by, standard = QLineEdit(), QLineEdit(by), QDialogButtonBox.StandardButton
        buttons, self._rows = QDialogButtonBox(standard.Ok | standard.Cancel), QFormLayout(self)
        buttons.addButton(HelpButton(REVIEW), QDialogButtonBox.ButtonRole.HelpRole)
        self.ok = buttons.button(standard.Ok)
        self.kind.addItems(each.title for each in self._options)
        self.depth.setRange(0, 300)
        self.depth.setDecimals(2)
        self.depth.setShowClearButton(False)
        self.depth.setValue(subject.lower_m)
        self._rows.addRow(
            QLabel(subject.words or subject.name, wordWrap=True, textFormat=Qt.TextFormat.PlainText)
        )
        for title, widget in (
            (ui("Decision"), self.kind),
            (ui("Value"), self.value),
            (ui("Sound below (m from the natural ground)"), self.depth),
            (ui("Answer") if subject.kind == "question" else ui("Reason"), self.reason),
            (ui("Decided by"), self.by),
        ):
            self._rows.addRow(title, widget)
        self._rows.addRow(buttons)
        self.kind.currentIndexChanged.connect(self._offer)
        for signal in (self.reason.textChanged, self.by.textChanged, self.value.currentIndexChanged):
            signal.connect(self._check)
        buttons.accepted.connect(self._decide)
        buttons.rejected.connect(self.reject)
        self._offer()
        self.reason.setFocus()

    def _offer(self, *_: object) -> None:
        option = self._options[self.kind.currentIndex()]
        self.value.clear()
        for text, value in option.values:
            self.value.addItem(text, value)
        self.value.setCurrentIndex(-1)  # a value is chosen, never left as it came
        for widget, shown in (
            (self.value, bool(option.values)),
            (self.depth, option.decision == "lower_limit"),
        ):
            widget.setVisible(shown)
            self._rows.labelForField(widget).setVisible(shown)
        self._check()

    def _check(self, *_: object) -> None:
        from ...tables.values import is_empty

        is_chosen = not self.value.count() or self.value.currentIndex() >= 0
        self.ok.setEnabled(is_chosen and not is_empty(self.reason.text()) and bool(self.by.text().strip()))

    def _decide(self) -> None:
        option = self._options[self.kind.currentIndex()]
        value = (
            f"{self.depth.value():g}" if option.decision == "lower_limit" else self.value.currentData() or ""
        )
        said = {
            "reason": self.reason.text().strip(),
            "by": self.by.text().strip(),
            "covers": self._subject.covers,
        }
        said |= {"words": self._subject.words} if option.decision == "closed" else {}
        self.accept()
        self.decided.emit({"decision": option.decision, "about": option.about, "value": value, **said})
