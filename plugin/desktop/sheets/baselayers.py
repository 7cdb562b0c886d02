"""The user's layers beneath the maps, as files that a result folder can keep. For the main thread only."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsMapLayer,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsMapSettingsUtils,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor

from ...base.errors import InputError
from ...jobs.saving import copy_with_sidecars
from ...results.folder import BASE_LAYERS

_PIXELS, _DPI = 4096, 250  # of a picture's longer side; and so that it is drawn as for an A3 sheet


def _as_features(
    layer: QgsVectorLayer, stem: Path, crs: QgsCoordinateReferenceSystem, extent: QgsRectangle
) -> Path | None:
    options, context = QgsVectorFileWriter.SaveVectorOptions(), QgsCoordinateTransformContext()
    options.driverName, options.layerOptions, options.filterExtent = (
        "FlatGeobuf",
        ["SPATIAL_INDEX=NO"],
        extent,
    )
    options.ct, path = QgsCoordinateTransform(layer.crs(), crs, context), stem.with_name(f"{stem.name}.fgb")
    if QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), context, options)[0]:
        return None
    layer.saveNamedStyle(str(path.with_suffix(".qml")))
    return path


def _as_picture(
    layer: QgsMapLayer, stem: Path, crs: QgsCoordinateReferenceSystem, extent: QgsRectangle
) -> Path:
    pixel_m, settings = max(extent.width(), extent.height()) / _PIXELS, QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(crs)
    settings.setBackgroundColor(QColor(0, 0, 0, 0))
    settings.setOutputDpi(_DPI)
    settings.setOutputSize(
        QSize(max(round(extent.width() / pixel_m), 1), max(round(extent.height() / pixel_m), 1))
    )
    settings.setExtent(extent)
    job, path = QgsMapRendererSequentialJob(settings), stem.with_name(f"{stem.name}.png")
    job.start()
    job.waitForFinished()
    if not job.renderedImage().save(str(path), "PNG", 80):
        raise OSError(0, "PNG", str(path))
    path.with_suffix(".pgw").write_text(QgsMapSettingsUtils.worldFileContent(settings), encoding="ascii")
    return path


def as_files(
    layers: Sequence[QgsMapLayer], folder: Path, crs: QgsCoordinateReferenceSystem, extent: QgsRectangle
) -> list[Path]:
    """Write what the layers show of an extent: features with their style, or else a picture.

    A CAD drawing's colours lie in its own file, so that is kept as a picture too.
    """
    found = []
    for number, layer in enumerate(layers):
        (folder / str(number)).mkdir(parents=True)
        stem = folder / str(number) / (re.sub(r"[^\w -]", "_", layer.name()).strip()[:60] or "_")
        renderer = layer.renderer() if isinstance(layer, QgsVectorLayer) else None
        is_plain = renderer is not None and renderer.type() != "embeddedSymbol"
        found.append(
            (is_plain and _as_features(layer, stem, crs, extent)) or _as_picture(layer, stem, crs, extent)
        )
    return found


def beneath_the_maps(
    files: Sequence[Path], folder: Path, crs: QgsCoordinateReferenceSystem
) -> Iterator[QgsMapLayer]:
    """Copy the files among a folder's sheets, and open them. One with no CRS is in that of the results."""
    for number, source in enumerate(files, 1):
        path = copy_with_sidecars(source, folder / BASE_LAYERS / f"{number:02d}")
        as_raster, as_vector = QgsRasterLayer.LayerOptions(), QgsVectorLayer.LayerOptions()
        as_raster.skipCrsValidation = as_vector.skipCrsValidation = True
        layer = QgsVectorLayer(str(path), path.stem, "ogr", as_vector)
        if not layer.isValid():
            layer = QgsRasterLayer(str(path), path.stem, "gdal", as_raster)
        if not layer.isValid():
            raise InputError("The base layer {file} cannot be read. Give another, or none.", file=path.name)
        if not layer.crs().isValid():
            layer.setCrs(crs)
        yield layer
