"""Paint one of our own drawings. Through SVG, its text would be printed as outlines."""

from __future__ import annotations

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPainterPath, QPen, QPolygonF

from ...report.canvas import Canvas, Path, Text
from ..symbols import font_family, unshaped

_PIXELS = 40  # the size at which text is set, before it is scaled


def _path(painter: QPainter, item: Path) -> None:
    path = QPainterPath()
    for line in item.lines:
        path.addPolygon(QPolygonF([QPointF(x, y) for x, y in line.tolist()]))
    if not item.pen:
        painter.fillPath(path, QColor(item.fill))
        return
    pen = QPen(QColor(item.pen.colour), item.pen.width)
    pen.setCapStyle(Qt.PenCapStyle.FlatCap)
    pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    if item.pen.dashes:
        pen.setDashPattern([each / item.pen.width for each in item.pen.dashes])
    painter.strokePath(path, pen)


def _text(painter: QPainter, item: Text) -> None:
    font = unshaped(QFont(font_family()))
    font.setPixelSize(_PIXELS)
    font.setBold(item.bold)
    before = {"start": 0, "middle": 0.5, "end": 1}[item.anchor] * QFontMetricsF(font).horizontalAdvance(
        item.text
    )
    transform = painter.transform()
    painter.translate(item.x, item.y)
    painter.rotate(-90 * item.upright)
    painter.scale(item.size / _PIXELS, item.size / _PIXELS)
    painter.setFont(font)
    painter.setPen(QColor(item.colour))
    painter.drawText(QPointF(-before, 0.36 * _PIXELS), item.text)
    painter.setTransform(transform)


def paint(painter: QPainter, canvas: Canvas, room: QRectF) -> None:
    """Fill a rectangle of the painter's device."""
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.translate(room.topLeft())
    painter.scale(room.width() / canvas.width, room.height() / canvas.height)
    for item in canvas.items:
        if isinstance(item, Path):
            _path(painter, item)
        else:
            _text(painter, item)
    painter.restore()
