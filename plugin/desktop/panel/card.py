"""The card of a clicked place or hole."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsPointXY
from qgis.gui import QgsDoubleSpinBox, QgsMapCanvas, QgsMapToolEmitPoint, QgsVertexMarker
from qgis.PyQt.QtCore import QByteArray, Qt, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QImage, QPainter, QTextDocument
from qgis.PyQt.QtSvg import QSvgRenderer
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QPushButton, QTextBrowser, QVBoxLayout, QWidget

from ...base.i18n import ui

_SHARPER = 2


class CardPage(QWidget):
    """``asked`` is emitted when the place or the base depth changes. ``place`` is in the canvas's CRS."""

    asked = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self.canvas, self.tool, self.marker = canvas, QgsMapToolEmitPoint(canvas), QgsVertexMarker(canvas)
        self.place: QgsPointXY | None = None
        self.pick, self.base, self.page = QPushButton(ui("Click the map")), QgsDoubleSpinBox(), QTextBrowser()
        self.marker.setPenWidth(2)
        self.marker.hide()
        self.pick.setCheckable(True)
        self.pick.clicked.connect(self.set_picking)
        self.tool.setButton(self.pick)
        self.tool.canvasClicked.connect(self._clicked)
        canvas.destinationCrsChanged.connect(self.forget)
        self.base.setRange(0, 60)
        self.base.setSingleStep(0.5)
        self.base.setShowClearButton(False)
        self.base.valueChanged.connect(self.asked)
        self.page.document().setDefaultStyleSheet(
            "td, th { padding: 1px 4px } th { font-weight: normal; background: #e9e4d9; color: black } "
            "h3, h4, p { margin: 5px 0 }"
        )
        row, column = QHBoxLayout(), QVBoxLayout(self)
        for widget in (self.pick, QLabel(ui("Foundation depth (m)")), self.base):
            row.addWidget(widget)
        column.addLayout(row)
        column.addWidget(self.page)
        self.forget()

    def set_picking(self, picking: bool) -> None:
        (self.canvas.setMapTool if picking else self.canvas.unsetMapTool)(self.tool)

    def _clicked(self, place: QgsPointXY, *_: object) -> None:
        self.place = QgsPointXY(place)
        self.marker.setCenter(place)
        self.marker.show()
        self.asked.emit()

    def forget(self) -> None:
        self.place = None
        self.marker.hide()
        self.page.setPlainText(ui("Make the map, then click any place or hole on it."))

    def show_card(self, card: Any) -> None:
        if card.plot:
            plot = QSvgRenderer(QByteArray(card.plot.encode()))
            picture = QImage(plot.defaultSize() * _SHARPER, QImage.Format.Format_RGB32)
            picture.fill(Qt.GlobalColor.white)
            painter = QPainter(picture)
            plot.render(painter)
            painter.end()
            picture.setDevicePixelRatio(_SHARPER)
            self.page.document().addResource(QTextDocument.ResourceType.ImageResource, QUrl("plot"), picture)
        self.page.setHtml(card.html)

    def remove(self) -> None:
        self.canvas.unsetMapTool(self.tool)
        self.canvas.scene().removeItem(self.marker)
        self.tool.deleteLater()
