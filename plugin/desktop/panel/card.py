"""The card of a clicked building, hole or place."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsPointXY
from qgis.gui import QgsDoubleSpinBox, QgsMapCanvas, QgsMapToolEmitPoint, QgsVertexMarker
from qgis.PyQt.QtCore import QByteArray, Qt, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QImage, QPainter, QTextDocument, QTextOption
from qgis.PyQt.QtSvg import QSvgRenderer
from qgis.PyQt.QtWidgets import (
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QPushButton,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from ...base.i18n import ui

_SHARPER = 2
_STYLE = """
    h3, h4, p { margin: 5px 0 }
    td, th { padding: 1px 2px; font-size: small }
    th { font-weight: normal; background: #e9e4d9; color: black }
    .figure, .word { white-space: nowrap }
    .figure { text-align: right }
"""


class CardPage(QWidget):
    """``asked`` is emitted when the place or the base depth changes. ``place`` is in the canvas's CRS.

    ``view`` is the link that was followed on it: to the whole plot, or to the place in a plot.
    The card is of the ``building`` instead, by its key, once one has been moved. ``deciding`` gives its
    subject.
    """

    asked, deciding = pyqtSignal(), pyqtSignal(object)

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self.canvas, self.tool, self.marker = canvas, QgsMapToolEmitPoint(canvas), QgsVertexMarker(canvas)
        self.place: QgsPointXY | None = None
        self.pick, self.base, self.page = QPushButton(ui("Click the map")), QgsDoubleSpinBox(), QTextBrowser()
        self.building: Any = None
        self.view, self._subject, self.decide = "", None, QPushButton(ui("Decide…"))
        self.decide.clicked.connect(lambda: self.deciding.emit(self._subject))
        self.use = QLineEdit(placeholderText=ui("Try another land use, such as R2 or school"), visible=False)
        self.use.setClearButtonEnabled(True)
        self.use.textEdited.connect(self.asked)
        self.page.setOpenLinks(False)
        self.page.setWordWrapMode(QTextOption.WrapMode.WordWrap)  # or a narrow column would break its words
        self.page.anchorClicked.connect(self._follow)
        self.marker.setPenWidth(2)
        self.marker.hide()
        self.pick.setCheckable(True)
        self.pick.clicked.connect(self.start_picking)
        self.tool.setButton(self.pick)
        self.tool.canvasClicked.connect(self._clicked)
        canvas.destinationCrsChanged.connect(self.forget)
        self.base.setRange(0, 60)
        self.base.setSingleStep(0.5)
        self.base.setShowClearButton(False)
        self.base.valueChanged.connect(self.asked)
        self.page.document().setDefaultStyleSheet(_STYLE)
        row, column = QHBoxLayout(), QVBoxLayout(self)
        for widget in (self.pick, QLabel(ui("Foundation depth (m)"), wordWrap=True), self.base, self.decide):
            row.addWidget(widget)
        column.addLayout(row)
        column.addWidget(self.use)
        column.addWidget(self.page)
        self.forget()

    def start_picking(self) -> None:
        """As with QGIS's own map tools, only choosing another turns it off."""
        self.canvas.setMapTool(self.tool)
        self.pick.setChecked(True)

    def _clicked(self, place: QgsPointXY, *_: object) -> None:
        self.place, self.building, self.view = QgsPointXY(place), None, ""
        self.use.clear()
        self.marker.setCenter(place)
        self.marker.show()
        self.asked.emit()

    def _follow(self, link: QUrl) -> None:
        self.view = link.fragment()
        self.asked.emit()

    def forget(self) -> None:
        self.place = self.building = None
        self.marker.hide()
        self.use.hide()
        self.say(ui("Make the map, then click any building, hole or place on it."))

    def say(self, text: str) -> None:
        self.page.setPlainText(text)
        self.decide.setEnabled(False)

    def show_card(self, card: Any) -> None:
        if card is None:
            self.forget()
            return
        self._subject = card.subject
        self.use.setVisible(card.has_use)
        self.decide.setEnabled(card.subject is not None)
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
