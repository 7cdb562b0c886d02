"""Print the shaded relief under a map no finer than its own cells.

QGIS would draw it at the page's resolution. To record, play back and embed so large a picture is slow,
and shows nothing more.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from qgis.core import QgsLayout, QgsLayoutItemMap, QgsMapRendererCustomPainterJob, QgsRasterLayer
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QImage, QPainter

from .painting import INCH_MM, white_picture

_LEAST_DPI = 60  # or a reader that does not smooth pictures would show the cells


def _shaded(frame: QgsLayoutItemMap, relief: QgsRasterLayer, most_dpi: float) -> QImage:
    size_mm, extent = frame.rect().size(), frame.extent()
    own_dpi = extent.width() / relief.rasterUnitsPerPixelX() / size_mm.width() * INCH_MM
    dpi = min(max(own_dpi, _LEAST_DPI), most_dpi)
    picture = white_picture(size_mm, dpi)
    settings = frame.mapSettings(extent, size_mm, dpi, False)
    settings.setOutputSize(picture.size())
    settings.setDpiTarget(-1)  # or the raster would be scaled as for a preview on the screen
    settings.setLayers([relief])
    painter = QPainter(picture)
    try:
        QgsMapRendererCustomPainterJob(settings, painter).renderSynchronously()
    finally:
        painter.end()
    return picture


@contextmanager
def relief_apart(layout: QgsLayout, painter: QPainter, dpi: float) -> Iterator[None]:
    """Paint the relief, and let the block draw the rest of the layout over it."""
    frame, context = layout.referenceMap(), layout.renderContext()
    layers = frame.layers() if frame else []
    if len(layers) < 2 or Path(layers[-1].source()).name != "hillshade.tif":
        yield
        return
    room = frame.mapRectToScene(frame.rect()).getRect()
    painter.drawImage(QRectF(*(each * dpi / INCH_MM for each in room)), _shaded(frame, layers[-1], dpi))
    frame.setLayers(layers[:-1])
    frame.setBackgroundEnabled(False)
    context.setPagesVisible(False)
    try:
        yield
    finally:
        context.setPagesVisible(True)
        frame.setBackgroundEnabled(True)
        frame.setLayers(layers)
