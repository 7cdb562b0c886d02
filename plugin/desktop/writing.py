"""The engine's features to QGIS sinks and GeoPackages."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QMetaType, QVariant

from ..base.features import Features
from ..results.fields import field_of, stored_rows

if Qgis.QGIS_VERSION_INT >= 33800:
    _TYPES = {
        str: QMetaType.Type.QString,
        int: QMetaType.Type.Int,
        float: QMetaType.Type.Double,
        bool: QMetaType.Type.Bool,
    }
else:
    _TYPES = {str: QVariant.String, int: QVariant.Int, float: QVariant.Double, bool: QVariant.Bool}
_FEW = 1000  # features: an index of so few slows every opening of the file, and speeds nothing
_SHAPES = {
    "": QgsWkbTypes.Type.NoGeometry,
    "Point": QgsWkbTypes.Type.Point,
    "LineString": QgsWkbTypes.Type.MultiLineString,
    "Polygon": QgsWkbTypes.Type.MultiPolygon,
}


def new_field(name: str, kind: type) -> QgsField:
    """Return a field for values of str, int, float or bool."""
    return QgsField(name, _TYPES[kind])


def structure(features: Features) -> tuple[QgsFields, Any]:
    """Return the fields and the geometry type that a layer of these features has."""
    fields = QgsFields()
    for name in features.table:
        fields.append(new_field(name, field_of(features.table[name]).kind))
    return fields, _SHAPES[features.kind]


def as_features(features: Features, transform: QgsCoordinateTransform | None = None) -> Iterator[QgsFeature]:
    """Yield each row as QGIS has it."""
    for at, values in enumerate(stored_rows(features.table)):
        feature = QgsFeature()
        feature.setAttributes(list(values))
        if features.kind:
            geometry = QgsGeometry()
            geometry.fromWkb(features.shapes[at].wkb)
            if features.kind != "Point":
                geometry.convertToMultiType()
            if transform:
                geometry.transform(transform)
            feature.setGeometry(geometry)
        yield feature


def fill(sink: QgsFeatureSink, features: Features, transform: QgsCoordinateTransform | None = None) -> None:
    """Add all the features to a sink, or raise OSError."""
    for feature in as_features(features, transform):
        if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            raise OSError(sink.lastError())
    sink.flushBuffer()


@contextmanager
def unflushed() -> Iterator[None]:
    """Open new GeoPackages, in this thread, without waiting on the disk at each of many small steps."""
    name = "OGR_SQLITE_SYNCHRONOUS"
    before = gdal.GetThreadLocalConfigOption(name, None)
    gdal.SetThreadLocalConfigOption(name, "OFF")
    try:
        yield
    finally:
        gdal.SetThreadLocalConfigOption(name, before)


@unflushed()
def write_geopackage(path: Path, layers: Mapping[str, Features], crs: QgsCoordinateReferenceSystem) -> None:
    """Write layers and tables into a new GeoPackage."""
    for name, features in layers.items():
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.layerName, options.fileEncoding = "GPKG", name, "UTF-8"
        options.layerOptions = [f"SPATIAL_INDEX={'YES' if len(features) > _FEW else 'NO'}"]
        if path.exists():
            options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        writer = QgsVectorFileWriter.create(
            str(path), *structure(features), crs, QgsCoordinateTransformContext(), options
        )
        try:
            if writer.hasError():
                raise OSError(writer.errorMessage())
            fill(writer, features)
        finally:
            del writer  # closes the file
    with path.open("rb+") as written:
        os.fsync(written)
