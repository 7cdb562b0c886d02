"""The manual in a window. It reads the Markdown pages that come with the plugin, and needs no network."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import (
    QDesktopServices,
    QFont,
    QImage,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextTable,
)
from qgis.PyQt.QtWidgets import QDialog, QHBoxLayout, QPushButton, QTextBrowser, QVBoxLayout, QWidget

from ..base.i18n import interface_language, ui
from ..base.markdown import anchor_of
from ..base.version import ROOT

# The pages that the interface opens, each with its file in either language
MANUAL = {"en": "docs/tutorial.md", "zh": "README.zh-CN.md"}
REVIEW = {"en": "docs/review-round.md", "zh": "docs/zh/review-round.md"}
REFERENCE = {"en": "docs/reference.md", "zh": "docs/reference.zh-CN.md"}


def page_file(page: Mapping[str, str], language: str) -> Path:
    return ROOT / page[language]


def _as_rich_text(markdown: str, font: QFont) -> str:
    """Give the headings the anchors that Qt leaves out, and the tables some room.

    It is done in a document of its own: one that is on show is laid out again for each cell of a table.
    """
    document = QTextDocument()
    document.setDefaultFont(font)
    document.setMarkdown(markdown)
    block = document.begin()
    while block.isValid():
        if block.blockFormat().headingLevel():
            cursor, anchor, room = QTextCursor(block), QTextCharFormat(), block.blockFormat()
            anchor.setAnchor(True)
            anchor.setAnchorNames([anchor_of(block.text())])
            room.setTopMargin(16)
            room.setBottomMargin(6)
            cursor.setBlockFormat(room)
            cursor.movePosition(QTextCursor.MoveOperation.NextCharacter, QTextCursor.MoveMode.KeepAnchor)
            cursor.mergeCharFormat(anchor)
        block = block.next()
    for table in (each for each in document.rootFrame().childFrames() if isinstance(each, QTextTable)):
        look = table.format()
        look.setCellPadding(3)
        look.setCellSpacing(0)
        table.setFormat(look)
    return document.toHtml()


class HelpPage(QTextBrowser):
    """Shows Markdown, with its pictures no wider than the window, and follows its links."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setOpenLinks(False)
        self.anchorClicked.connect(self.follow)
        self.sourceChanged.connect(self._fit)

    def show_page(self, page: Mapping[str, str]) -> None:
        self.follow(QUrl.fromLocalFile(str(page_file(page, interface_language()))))

    def follow(self, link: QUrl) -> None:
        """Go to a page or a heading. Some links name source files, which an installed plugin lacks."""
        target = self.source().resolved(link)
        if not target.isLocalFile():
            QDesktopServices.openUrl(target)
        elif (file := Path(target.toLocalFile())).is_file() and file.suffix == ".md":
            self.setSource(target, QTextDocument.ResourceType.HtmlResource)
        elif file.exists():  # its folder, since the system might run a script rather than show it
            QDesktopServices.openUrl(QUrl.fromLocalFile(str(file if file.is_dir() else file.parent)))

    def loadResource(self, kind: int, address: QUrl) -> Any:
        file = Path(self.source().resolved(address).toLocalFile())
        if file.suffix == ".md" and file.is_file():
            return _as_rich_text(file.read_text(encoding="utf-8"), self.font())
        return super().loadResource(kind, address)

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


class HelpWindow(QDialog):
    """Opens at one ``page``, and closes with its parent."""

    def __init__(self, parent: QWidget | None, page: Mapping[str, str] = MANUAL) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(ui("Loess Zoning"))
        self.resize(1060, 760)
        self.page, buttons = HelpPage(self), QHBoxLayout()
        self.back = QPushButton(ui("Back"), autoDefault=False, enabled=False)
        self.back.clicked.connect(self.page.backward)
        self.page.backwardAvailable.connect(self.back.setEnabled)
        buttons.addWidget(self.back)
        for title, other in ((ui("Manual"), MANUAL), (ui("Reference"), REFERENCE)):
            button = QPushButton(title, autoDefault=False)
            button.pressed.connect(partial(self.page.show_page, other))
            buttons.addWidget(button)
        buttons.addStretch()
        rows = QVBoxLayout(self)
        rows.addLayout(buttons)
        rows.addWidget(self.page)
        self.page.show_page(page)


class HelpButton(QPushButton):
    """Opens the manual at one ``page``."""

    def __init__(self, page: Mapping[str, str] = MANUAL) -> None:
        super().__init__(ui("Help"))
        self._page = page
        self.setAutoDefault(False)
        self.clicked.connect(self._open)

    def _open(self) -> None:
        HelpWindow(self, self._page).show()
