"""Print layouts to one PDF, and each page to a PNG. A page is drawn once, and played back onto both."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    Qgis,
    QgsDrawSourceEffect,
    QgsLayout,
    QgsLayoutExporter,
    QgsLayoutRenderContext,
    QgsRenderContext,
)
from qgis.PyQt.QtCore import QMarginsF, QPoint, QRect, QRectF, QSizeF
from qgis.PyQt.QtGui import QImage, QPageSize, QPaintDevice, QPainter, QPdfWriter, QPicture
from qgis.PyQt.QtSvg import QSvgGenerator

from ...report.canvas import Canvas
from ..symbols import font_family
from .painting import INCH_MM, paint, png_of, white_picture
from .relief import relief_apart
from .searching import mend_text

_PIXELS = 3300  # along a page's longer side: of rasters and hatching in the PDF
_PNG_PIXELS, _PNG_DPI = 2500, 100  # the least of each
_MOST_WAITING = 3  # recorded pages
_PDF_DPI = 600


class _Recording(QPicture):
    """A picture of a chosen size and resolution. QGIS asks the device for both."""

    def __init__(self, size_mm: QSizeF) -> None:
        super().__init__()
        self.dpi = round(_PIXELS * INCH_MM / max(size_mm.width(), size_mm.height()))
        metric = QPaintDevice.PaintDeviceMetric
        resolutions = (metric.PdmDpiX, metric.PdmDpiY, metric.PdmPhysicalDpiX, metric.PdmPhysicalDpiY)
        self._metrics = {
            **dict.fromkeys(resolutions, self.dpi),
            metric.PdmWidth: round(size_mm.width() * self.dpi / INCH_MM),
            metric.PdmHeight: round(size_mm.height() * self.dpi / INCH_MM),
        }

    def metric(self, name: Any) -> int:
        return self._metrics[name] if name in self._metrics else super().metric(name)

    def play_on(self, painter: QPainter, dpi: float) -> None:
        """Qt's own ``play`` would hold Python's lock, and scale the picture to the device's resolution."""
        context = QgsRenderContext()
        context.setPainter(painter)
        painter.save()
        painter.scale(dpi / self.dpi, dpi / self.dpi)
        QgsDrawSourceEffect().render(self, context)
        painter.restore()


class Leaf(NamedTuple):
    """A layout of one page. Where its item ``picture`` holds a drawing as SVG, the ``canvas`` is printed."""

    layout: QgsLayout
    picture: Any = None
    canvas: Canvas | None = None
    is_template: bool = False  # the user's own, which may have items under its map


def _recorded(leaf: Leaf, size_mm: QSizeF) -> _Recording:
    layout, picture, canvas, is_template = leaf
    recording, context = _Recording(size_mm), layout.renderContext()
    dpi, flags = context.dpi(), context.flags()
    context.setDpi(recording.dpi)
    context.setTextRenderFormat(Qgis.TextRenderFormat.AlwaysText)
    context.setFlag(QgsLayoutRenderContext.Flag.FlagForceVectorOutput, True)
    context.setFlag(QgsLayoutRenderContext.Flag.FlagUseAdvancedEffects, False)
    painter = QPainter(recording)
    try:
        if canvas:
            picture.setExcludeFromExports(True)
        with nullcontext() if is_template else relief_apart(layout, painter, recording.dpi):
            QgsLayoutExporter(layout).renderPage(painter, 0)
        if canvas:
            picture.setExcludeFromExports(False)
            room = picture.mapRectToScene(picture.rect()).getRect()
            paint(painter, canvas, QRectF(*(each * recording.dpi / INCH_MM for each in room)))
    finally:
        painter.end()
        context.setDpi(dpi)
        context.setFlags(flags)
    return recording


def _picture(recording: _Recording, size_mm: QSizeF) -> QImage:
    dpi = max(_PNG_DPI, _PNG_PIXELS * INCH_MM / max(size_mm.width(), size_mm.height()))
    picture = white_picture(size_mm, dpi)
    painter = QPainter(picture)
    painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform)
    recording.play_on(painter, dpi)
    painter.end()
    picture.setDotsPerMeterX(round(dpi / INCH_MM * 1000))
    picture.setDotsPerMeterY(round(dpi / INCH_MM * 1000))
    return picture


def _save_svg(recording: _Recording, size_mm: QSizeF, path: Path) -> None:
    drawing, size = QSvgGenerator(), (size_mm * (recording.dpi / INCH_MM)).toSize()
    drawing.setFileName(str(path))
    drawing.setResolution(recording.dpi)
    drawing.setSize(size)
    drawing.setViewBox(QRect(QPoint(), size))
    painter = QPainter(drawing)
    recording.play_on(painter, recording.dpi)
    if not painter.end():
        raise OSError(0, "SVG", str(path))


class Pdf:
    """The file is made with its first page. Only the press's thread touches it."""

    def __init__(self, path: Path, title: str) -> None:
        self._path, self._title, self._family = path, title, font_family()
        self._writer: QPdfWriter | None = None
        self._painter = QPainter()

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

    def close(self) -> None:
        if not self._painter.isActive():
            return
        is_whole, self._writer = self._painter.end(), None
        if not is_whole:
            raise OSError(0, "PDF", str(self._path))
        mend_text(self._path, self._family)


def _play(recording: _Recording, size_mm: QSizeF, pdfs: Sequence[Pdf], picture: Path | None) -> QImage | None:
    """Return the page's pixels, if they are still to be saved."""
    for pdf in pdfs:
        pdf.add(recording, size_mm)
    if picture and picture.suffix.lower() == ".svg":
        _save_svg(recording, size_mm, picture)
        return None
    return _picture(recording, size_mm) if picture else None


class Press:
    """Use it in a ``with`` block.

    While a page is drawn, a second thread plays back the last one, and a third compresses an earlier one.
    """

    def __init__(self) -> None:
        self._player, self._saver = ThreadPoolExecutor(1), ThreadPoolExecutor(1)
        self._jobs: list[Future[None]] = []
        self._is_given_up = False

    def __enter__(self) -> Press:
        return self

    def __exit__(self, *error: object) -> None:
        self._is_given_up = bool(error[0])
        self._player.shutdown()
        self._saver.shutdown()
        for job in () if error[0] else self._jobs:
            job.result()

    @contextmanager
    def pdf(self, path: Path, title: str) -> Iterator[Pdf]:
        """The file is whole once the press has stopped."""
        pdf = Pdf(path, title)
        try:
            yield pdf
        finally:
            self._jobs.append(self._player.submit(pdf.close))

    def print(self, leaf: Leaf, pdfs: Sequence[Pdf], picture: Path | None) -> None:
        """Add a page to some PDFs, and save it as a PNG or an SVG."""
        size_mm = leaf.layout.pageCollection().page(0).rect().size()
        recording = _recorded(leaf, size_mm)
        while len(self._jobs) > _MOST_WAITING:
            self._jobs.pop(0).result()
        # A cancel does not wait for the pages in the queues.
        played = self._player.submit(
            lambda: None if self._is_given_up else _play(recording, size_mm, pdfs, picture)
        )

        def save() -> None:
            pixels = played.result()
            if picture and pixels is not None and not self._is_given_up:
                picture.write_bytes(png_of(pixels))

        self._jobs.append(self._saver.submit(save))
