"""The manual in a window."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtWidgets import QTextBrowser, QWidget


class HelpPage(QTextBrowser):
    """Shows Markdown, with its pictures no wider than the window."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.sourceChanged.connect(self._fit)

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self, *_: object) -> None:
        room, cursor = self.viewport().width() - 30, self.document().find("\ufffc")
        while not cursor.isNull():
            look = cursor.charFormat().toImageFormat()
            picture = QImage(self.source().resolved(QUrl(look.name())).toLocalFile())
            columns = table.columns() if (table := cursor.currentTable()) else 1
            if not picture.isNull() and (width := min(room // columns, picture.width())) != look.width():
                look.setWidth(width)
                look.setHeight(width * picture.height() / picture.width())
                cursor.setCharFormat(look)
            cursor = self.document().find("\ufffc", cursor)
