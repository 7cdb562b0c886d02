"""Text, tables and frames on a print layout, measured so that nothing overflows. Lengths are millimetres."""

from __future__ import annotations

import re
from collections.abc import Sequence
from copy import copy
from functools import cache
from itertools import accumulate
from math import ceil
from typing import Any, NamedTuple

from qgis.core import (
    QgsLayoutFrame,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemManualTable,
    QgsLayoutItemPicture,
    QgsLayoutItemShape,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsTableCell,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QFontMetricsF

from ...results.catalogue.looks import Fill
from ...results.palette import INK
from ..symbols import symbol_of, text_format

_MM_PER_PT = 25.4 / 72
_CELL_MARGIN = 0.7
# A word, or one Chinese character, with the punctuation that must stay beside it
_PIECE = re.compile(r"[（“]*(?:[^\s\u2e80-\uffff]+|\S)[，。；：、）”]* *")


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float


def literal(text: str) -> str:
    """Keep a layout label from evaluating [% … %] or $CURRENT_DATE in a user's text."""
    return re.sub(r"\[(?=%)|\$(?=CURRENT_DATE)", lambda match: f"[%'{match[0]}'%]", text)


class Type:
    """A font at one size, which can measure and wrap text. QGIS itself wraps only at spaces."""

    def __init__(self, size_pt: float, bold: bool = False) -> None:
        self.size_pt, self.bold = size_pt, bold
        font = text_format(size_pt, bold).font()
        font.setPixelSize(200)
        self._metrics, self._scale = QFontMetricsF(font), size_pt * _MM_PER_PT / 200
        self._advance = cache(self._metrics.horizontalAdvance)

    @staticmethod
    @cache
    def of(size_pt: float, bold: bool = False) -> Type:
        return Type(size_pt, bold)

    @property
    def line_height(self) -> float:
        return self._metrics.lineSpacing() * self._scale * 1.02

    def width(self, text: str) -> float:
        return sum(map(self._advance, text)) * self._scale * 1.03

    def wrap(self, text: str, width: float) -> list[str]:
        if self.width(text) <= width:
            return [" ".join(text.split())]
        lines = [""]
        for piece in _PIECE.findall(" ".join(text.split())):
            for part in piece if self.width(piece.rstrip()) > width else [piece]:
                if lines[-1] and self.width(lines[-1] + part.rstrip()) > width:
                    lines.append("")
                lines[-1] += part
        return [line.rstrip() for line in lines]


class Page:
    """Adds items to one page of a layout."""

    def __init__(self, layout: QgsPrintLayout, number: int = 0) -> None:
        self.layout, self.number = layout, number

    def put(self, item: QgsLayoutItem, box: Box, name: str = "") -> Any:
        if item.scene() is None:
            self.layout.addLayoutItem(item)
        item.setId(name)
        item.attemptResize(QgsLayoutSize(box.width, box.height))
        item.attemptMove(QgsLayoutPoint(box.x, box.y), page=self.number)
        return item

    def rectangle(self, box: Box, width: float, colour: str | None = None) -> None:
        shape = QgsLayoutItemShape(self.layout)
        shape.setShapeType(QgsLayoutItemShape.Shape.Rectangle)
        shape.setSymbol(symbol_of(Fill(colour, INK if width else None, width)))
        self.put(shape, box).setLocked(True)

    def text(self, lines: Sequence[str], box: Box, face: Type, name: str = "", centred: bool = False) -> Any:
        label = QgsLayoutItemLabel(self.layout)
        label.setText(literal("\n".join(lines)))
        style = text_format(face.size_pt, face.bold)
        if hasattr(label, "setTextFormat"):
            label.setTextFormat(style)
        else:  # QGIS 3.22
            label.setFont(style.toQFont())
        label.setMargin(0)
        label.setHAlign(Qt.AlignmentFlag.AlignHCenter if centred else Qt.AlignmentFlag.AlignLeft)
        return self.put(label, box, name)

    def picture(self, path: str, kind: Any, box: Box, name: str) -> QgsLayoutItemPicture:
        picture = QgsLayoutItemPicture(self.layout)
        self.put(picture, box, name)
        picture.setPictureAnchor(QgsLayoutItem.ReferencePoint.Middle)
        picture.setPicturePath(path, kind)
        return picture

    def table(
        self, grid: Grid, x: float, y: float, name: str, header: bool = True
    ) -> QgsLayoutItemManualTable:
        table = QgsLayoutItemManualTable.create(self.layout)
        self.layout.addMultiFrame(table)
        cells = grid.table_cells()
        for cell in cells[0] if header else ():
            cell.setBackgroundColor(QColor("#eeeeee"))
        table.setContentTextFormat(text_format(grid.face.size_pt))
        table.setCellMargin(_CELL_MARGIN)
        table.setGridStrokeWidth(Grid.RULE)
        table.setColumnWidths(grid.widths)
        table.setRowHeights(grid.heights)
        frame = QgsLayoutFrame(self.layout, table)
        table.addFrame(frame)
        self.put(frame, Box(x, y, grid.width, grid.height + 0.5), name)
        table.setTableContents(cells)  # last, since every change measures all the cells again
        return table


class Grid:
    """A table's text, wrapped into columns that fill a width. ``shares`` fixes their proportions."""

    RULE = 0.15

    def __init__(
        self,
        rows: Sequence[Sequence[str]],
        width: float,
        face: Type,
        shares: Sequence[float] = (),
        least_height: float = 0,
    ) -> None:
        self.face, self.width = face, width
        room = width - len(rows[0]) * (2 * _CELL_MARGIN + self.RULE) - self.RULE
        wanted = list(shares) or self._fitted(rows, room)
        self.widths = [room * share / sum(wanted) for share in wanted]
        self.cells = [[face.wrap(text, column) for text, column in zip(row, self.widths)] for row in rows]
        self.heights = [
            max(max(map(len, row)) * face.line_height - 0.25 * face.line_height, least_height)
            for row in self.cells
        ]

    def _fitted(self, rows: Sequence[Sequence[str]], room: float) -> list[float]:
        """Let short columns keep their text on one line, and the long ones share what is left."""
        wanted = []
        for header, *texts in zip(*rows):
            longest_word = max(map(self.face.width, _PIECE.findall(header)), default=0)
            wanted.append(
                max(longest_word, self.face.width(header) * 0.6, *map(self.face.width, texts)) + 0.3
            )
        cap = room
        while sum(min(width, cap) for width in wanted) > room:
            cap *= 0.95
        return [min(width, cap) for width in wanted]

    def table_cells(self) -> list[list[QgsTableCell]]:
        return [[QgsTableCell("\n".join(lines)) for lines in row] for row in self.cells]

    @property
    def height(self) -> float:
        return sum(self.heights) + len(self.heights) * (2 * _CELL_MARGIN + self.RULE) + self.RULE

    def pages(self, height: float) -> int:
        """Return about how many pages of this height the table takes."""
        return ceil(self.height / (height - 2 * self.heights[0]))

    def parted(self, height: float) -> tuple[Grid, Grid | None]:
        """Return the rows that fit a height, one at least, and any others. Each part has the header."""
        each = accumulate(row + 2 * _CELL_MARGIN + self.RULE for row in self.heights)
        count = max(sum(bottom + self.RULE <= height for bottom in each), 2)
        first, rest = copy(self), copy(self)
        first.cells, first.heights = self.cells[:count], self.heights[:count]
        rest.cells, rest.heights = (
            self.cells[:1] + self.cells[count:],
            self.heights[:1] + self.heights[count:],
        )
        return first, rest if count < len(self.cells) else None
