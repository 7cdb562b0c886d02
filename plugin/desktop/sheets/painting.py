"""Paint our own drawings with Qt, and save pictures. Through SVG, text would be printed as outlines."""

from __future__ import annotations

from qgis.PyQt.QtCore import QBuffer, QPointF, QRectF, QSizeF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QImage, QPainter, QPainterPath, QPen, QPolygonF

from ...report.canvas import Canvas, Path, Text
from ..symbols import font_family, unshaped

_PIXELS = 40  # the size at which text is set, before it is scaled
INCH_MM = 25.4
_QUICK = 80  # Qt's name for zlib's quickest level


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


def white_picture(size_mm: QSizeF, dpi: float) -> QImage:
    """Return an empty picture of a size on paper."""
    picture = QImage((size_mm * (dpi / INCH_MM)).toSize(), QImage.Format.Format_RGB32)
    picture.fill(Qt.GlobalColor.white)
    return picture


def png_of(picture: QImage) -> bytes:
    """Return the file of an opaque picture. Python writes it, since Qt would not say why a write failed."""
    file = QBuffer()
    if not picture.convertToFormat(QImage.Format.Format_RGB888).save(file, "PNG", _QUICK):
        raise MemoryError
    return bytes(file.data())


def png_of_drawing(canvas: Canvas, dpi: int) -> bytes:
    """Return a drawing as a PNG. Any thread may call it."""
    picture = white_picture(QSizeF(canvas.width, canvas.height), dpi)
    painter = QPainter(picture)
    try:
        paint(painter, canvas, QRectF(picture.rect()))
    finally:
        painter.end()
    return png_of(picture)
