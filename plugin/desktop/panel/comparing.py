"""The panel's page for loess:compareplans."""

from __future__ import annotations

from html import escape
from typing import Any

from qgis.core import QgsApplication, QgsProcessing, QgsProcessingUtils, QgsProject, QgsVectorLayer
from qgis.PyQt.QtWidgets import QFormLayout, QPushButton, QTextBrowser, QWidget

from ...base.i18n import ui
from .background import Running
from .editors import editor_for
from .form import Form

_CHANGES = ("name", "change", "moved_m", "use_1", "use_2", "treat_1", "treat_2", "conflict_1", "conflict_2")


class Comparing(QWidget):
    """The first layout is the one in the form."""

    def __init__(self, form: Form) -> None:
        super().__init__()
        self.form, self._watched = form, set[str]()
        self.running: Running | None = None
        self._algorithm = QgsApplication.processingRegistry().algorithmById("loess:compareplans")
        self.button, self.page, rows = QPushButton(ui("Compare")), QTextBrowser(), QFormLayout(self)
        self.editors = {}
        for definition in map(self._algorithm.parameterDefinition, ("BUILDINGS_2", "PIPES_2", "PLOTS_2")):
            self.editors[definition.name()] = editor = editor_for(definition)
            editor.changed.connect(self.forget)
            rows.addRow(definition.description(), editor.widget)
        rows.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
        rows.addRow(self.button)
        rows.addRow(self.page)
        self.page.document().setDefaultStyleSheet(
            "td, th { padding: 1px 4px } th { font-weight: normal; background: #e9e4d9; color: black }"
        )
        self.button.clicked.connect(self._compare)
        self.forget()

    def showEvent(self, event: Any) -> None:
        for editor in self.editors.values():
            editor.set(editor.get())

    def forget(self, *_: object) -> None:
        """Drop a comparison that may no longer hold."""
        if self.running:
            self.running.ended.disconnect(self._ended)
            self.running.cancel()
        self.running = None
        self.page.setPlainText(ui("Choose a second layout, to set it beside the one under Inputs."))

    def _compare(self) -> None:
        self.forget()
        given = self.form.parameters() | {name: editor.get() for name, editor in self.editors.items()}
        given = {
            name: value
            for name, value in given.items()
            if value != "" and self._algorithm.parameterDefinition(name)
        }
        outputs = dict.fromkeys(("OUTPUT", "OUTPUT_CHANGES"), QgsProcessing.TEMPORARY_OUTPUT)
        for layer in (
            QgsProject.instance().mapLayer(each) for each in given.values() if isinstance(each, str)
        ):
            if isinstance(layer, QgsVectorLayer) and layer.id() not in self._watched:
                self._watched.add(layer.id())
                for signal in (
                    layer.layerModified,
                    layer.dataChanged,
                    layer.afterRollBack,
                    layer.subsetStringChanged,
                ):
                    signal.connect(self.forget)
        self.running = Running("compareplans", given | outputs)
        self.running.ended.connect(self._ended)
        self.page.setPlainText(ui("Checking…"))
        self.running.start()

    def _ended(self, outputs: dict[str, Any]) -> None:
        running, self.running = self.running, None
        if running is None or not outputs:
            self.page.setPlainText("\n".join(running.feedback.errors) if running else "")
            return
        from ...report.cards import table_of
        from ..reading import table_from

        totals, changes = (
            table_from(QgsProcessingUtils.mapLayerFromString(outputs[name], running.context))
            for name in ("OUTPUT", "OUTPUT_CHANGES")
        )
        changed = changes[changes["change"] != "same"]
        self.page.setHtml(
            f"<p>{escape(outputs['SUMMARY'])}</p>"
            + table_of(totals.to_dict("records"), ("quantity", "first", "second", "more"))
            + f"<h4>{escape(ui('What changed for each building or plot'))}</h4>"
            + table_of(changed.head(200).to_dict("records"), [name for name in _CHANGES if name in changed])
            + "".join(f"<p>{escape(text)}</p>" for text in outputs["NOTES"].splitlines())
        )
