"""Print layouts to one PDF, and each page to a PNG. A page is drawn once, and played back onto both."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsLayout, QgsLayoutExporter, QgsLayoutRenderContext, QgsRenderContext
from qgis.PyQt.QtCore import QMarginsF, QPoint, QRect, QRectF, QSizeF, Qt
from qgis.PyQt.QtGui import QImage, QPageSize, QPaintDevice, QPainter, QPdfWriter, QPicture
from qgis.PyQt.QtSvg import QSvgGenerator

from ...report.canvas import Canvas
from .painting import paint

_PIXELS = 3300  # along a page's longer side: of rasters and hatching in the PDF
_PNG_PIXELS, _PNG_DPI = 2500, 100  # the least of each
_PNG_QUALITY = 70  # lossless all the same: only less time goes on compressing
_PDF_DPI, _MM = 600, 25.4


class _Recording(QPicture):
    """A picture of a chosen size and resolution. QGIS asks the device for both."""

    def __init__(self, size_mm: QSizeF) -> None:
        super().__init__()
        self.dpi = round(_PIXELS * _MM / max(size_mm.width(), size_mm.height()))
        metric = QPaintDevice.PaintDeviceMetric
        resolutions = (metric.PdmDpiX, metric.PdmDpiY, metric.PdmPhysicalDpiX, metric.PdmPhysicalDpiY)
        self._metrics = {
            **dict.fromkeys(resolutions, self.dpi),
            metric.PdmWidth: round(size_mm.width() * self.dpi / _MM),
            metric.PdmHeight: round(size_mm.height() * self.dpi / _MM),
        }

    def metric(self, name: Any) -> int:
        return self._metrics[name] if name in self._metrics else super().metric(name)

    def play_on(self, painter: QPainter, dpi: float) -> None:
        """Qt scales a picture from the screen's resolution to the device's. That is undone here."""
        scale = dpi / self.dpi * QPicture().logicalDpiX() / painter.device().logicalDpiX()
        painter.save()
        painter.scale(scale, scale)
        self.play(painter)
        painter.restore()


class Leaf(NamedTuple):
    """A layout of one page. Where its item ``picture`` holds a drawing as SVG, the ``canvas`` is printed."""

    layout: QgsLayout
    picture: Any = None
    canvas: Canvas | None = None


def _recorded(leaf: Leaf, size_mm: QSizeF) -> _Recording:
    layout, picture, canvas = leaf
    recording, context = _Recording(size_mm), layout.renderContext()
    dpi, flags = context.dpi(), context.flags()
    context.setDpi(recording.dpi)
    context.setTextRenderFormat(QgsRenderContext.TextFormatAlwaysText)
    context.setFlag(QgsLayoutRenderContext.Flag.FlagForceVectorOutput, True)
    context.setFlag(QgsLayoutRenderContext.Flag.FlagUseAdvancedEffects, False)
    painter = QPainter(recording)
    try:
        if canvas:
            picture.setExcludeFromExports(True)
        QgsLayoutExporter(layout).renderPage(painter, 0)
        if canvas:
            picture.setExcludeFromExports(False)
            room = picture.mapRectToScene(picture.rect()).getRect()
            paint(painter, canvas, QRectF(*(each * recording.dpi / _MM for each in room)))
    finally:
        painter.end()
        context.setDpi(dpi)
        context.setFlags(flags)
    return recording


def _picture(recording: _Recording, size_mm: QSizeF) -> QImage:
    dpi = max(_PNG_DPI, _PNG_PIXELS * _MM / max(size_mm.width(), size_mm.height()))
    picture = QImage((size_mm * (dpi / _MM)).toSize(), QImage.Format.Format_RGB32)
    picture.fill(Qt.GlobalColor.white)
    painter = QPainter(picture)
    painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform)
    recording.play_on(painter, dpi)
    painter.end()
    picture.setDotsPerMeterX(round(dpi / _MM * 1000))
    picture.setDotsPerMeterY(round(dpi / _MM * 1000))
    return picture


def _save(picture: QImage, path: str) -> None:
    if not picture.save(path, "PNG", _PNG_QUALITY):
        raise OSError(0, "PNG", path)


def _save_svg(recording: _Recording, size_mm: QSizeF, path: Path) -> None:
    drawing, size = QSvgGenerator(), (size_mm * (recording.dpi / _MM)).toSize()
    drawing.setFileName(str(path))
    drawing.setResolution(recording.dpi)
    drawing.setSize(size)
    drawing.setViewBox(QRect(QPoint(), size))
    painter = QPainter(drawing)
    recording.play_on(painter, recording.dpi)
    if not painter.end():
        raise OSError(0, "SVG", str(path))


class Pdf:
    """Use it in a ``with`` block. The file is made with its first page."""

    def __init__(self, path: Path, title: str) -> None:
        self._path, self._title = path, title
        self._writer: QPdfWriter | None = None
        self._painter = QPainter()

    def __enter__(self) -> Pdf:
        return self

    def __exit__(self, *error: object) -> None:
        whole = not self._painter.isActive() or self._painter.end()
        self._writer = None
        if not (whole or error[0]):
            raise OSError(0, "PDF", str(self._path))

    def add(self, recording: _Recording, size_mm: QSizeF) -> None:
        if self._writer is None:
            self._writer = QPdfWriter(str(self._path))
            self._writer.setResolution(_PDF_DPI)
            self._writer.setTitle(self._title)
            self._writer.setCreator("Loess Zoning")
        exactly = QPageSize.SizeMatchPolicy.ExactMatch
        self._writer.setPageSize(QPageSize(size_mm, QPageSize.Unit.Millimeter, "", exactly))
        self._writer.setPageMargins(QMarginsF())
        if not (self._writer.newPage() if self._painter.isActive() else self._painter.begin(self._writer)):
            raise OSError(0, "PDF", str(self._path))
        recording.play_on(self._painter, _PDF_DPI)


class Press:
    """Use it in a ``with`` block. Pictures are compressed in another thread."""

    def __init__(self) -> None:
        self._saver = ThreadPoolExecutor(1)
        self._saving: list[Future[None]] = []

    def __enter__(self) -> Press:
        return self

    def __exit__(self, *error: object) -> None:
        self._saver.shutdown()
        for saving in () if error[0] else self._saving:
            saving.result()

    def print(self, leaf: Leaf, pdfs: Sequence[Pdf], picture: Path | None) -> None:
        """Add a page to some PDFs, and save it as a PNG or an SVG."""
        size_mm = leaf.layout.pageCollection().page(0).rect().size()
        recording = _recorded(leaf, size_mm)
        for pdf in pdfs:
            pdf.add(recording, size_mm)
        if picture and picture.suffix.lower() == ".svg":
            _save_svg(recording, size_mm, picture)
        elif picture:
            if len(self._saving) > 1:
                self._saving[-2].result()  # so that no more than two pictures wait
            self._saving.append(self._saver.submit(_save, _picture(recording, size_mm), str(picture)))
