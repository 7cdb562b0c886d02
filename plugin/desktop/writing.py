"""The engine's features to QGIS sinks and GeoPackages."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from osgeo import ogr, osr
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QMetaType, QVariant

from ..base.features import Features
from ..base.gdalwriting import checked, gdal_writing
from ..results.fields import field_of, stored_rows
from .frame import wkt_of
from .gdaloptions import unflushed

if Qgis.QGIS_VERSION_INT >= 33800:
    _TYPES = {
        str: QMetaType.Type.QString,
        int: QMetaType.Type.Int,
        float: QMetaType.Type.Double,
        bool: QMetaType.Type.Bool,
    }
else:
    _TYPES = {str: QVariant.String, int: QVariant.Int, float: QVariant.Double, bool: QVariant.Bool}
_OGR_TYPES = {
    str: (ogr.OFTString, ogr.Feature.SetFieldString),
    int: (ogr.OFTInteger, ogr.Feature.SetFieldInteger64),
    float: (ogr.OFTReal, ogr.Feature.SetField),
    bool: (ogr.OFTInteger, ogr.Feature.SetFieldInteger64),
}
_FEW = 1000  # features: an index of so few slows every opening of the file, and speeds nothing
_UNCOUNTED = "ADD_GPKG_OGR_CONTENTS=NO"  # as do the two triggers by which GDAL would count each table's rows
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


def stand_in(features: Features) -> QgsVectorLayer:
    """Return a layer in memory with all that a style looks at: the values, and the places of points."""
    layer = QgsMemoryProviderUtils.createMemoryLayer("", *structure(features))
    fill(layer.dataProvider(), features if features.kind == "Point" else Features(features.table))
    return layer


def _add_table(package: ogr.DataSource, name: str, features: Features, crs: osr.SpatialReference) -> None:
    index = f"SPATIAL_INDEX={'YES' if len(features) > _FEW else 'NO'}"
    shape_type = int(_SHAPES[features.kind])
    table = package.CreateLayer(name, crs if features.kind else None, shape_type, [index])
    checked(table is None)
    setters = []
    for column in features.table:
        kind = field_of(features.table[column]).kind
        field = ogr.FieldDefn(column, _OGR_TYPES[kind][0])
        field.SetSubType(ogr.OFSTBoolean if kind is bool else ogr.OFSTNone)
        checked(table.CreateField(field))
        setters.append(_OGR_TYPES[kind][1])
    definition = table.GetLayerDefn()
    for row, values in enumerate(stored_rows(features.table)):
        feature = ogr.Feature(definition)
        for at, (setter, value) in enumerate(zip(setters, values)):
            if value is not None:
                setter(feature, at, value)
        if features.kind:
            shape = ogr.CreateGeometryFromWkb(features.shapes[row].wkb)
            shape.FlattenTo2D()
            if shape.GetGeometryType() != shape_type:
                shape = ogr.ForceTo(shape, shape_type)
            feature.SetGeometryDirectly(shape)
        checked(table.CreateFeature(feature))
    checked(table.SyncToDisk())


@unflushed()
def write_geopackage(path: Path, layers: Mapping[str, Features], crs: QgsCoordinateReferenceSystem) -> None:
    """Write layers and tables into a new GeoPackage. QGIS's writer would open the file anew for each."""
    with gdal_writing(path):
        package = ogr.GetDriverByName("GPKG").CreateDataSource(str(path), [_UNCOUNTED])
        checked(package is None)
        try:
            checked(package.StartTransaction())
            reference = osr.SpatialReference(wkt_of(crs))
            for name, features in layers.items():
                _add_table(package, name, features, reference)
            checked(package.CommitTransaction())
        finally:
            # This closes the file, whoever still refers to it. Close is new in GDAL 3.8.
            (package.Close if hasattr(package, "Close") else package.Destroy)()
    with path.open("rb+") as written:
        os.fsync(written)
