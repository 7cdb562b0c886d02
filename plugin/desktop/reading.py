"""QGIS layers to the engine's plain tables, shapes and levels."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsGeometry,
    QgsMapLayer,
    QgsPointXY,
    QgsProcessingFeatureSource,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QVariant
from shapely import wkb
from shapely.geometry import LineString, MultiLineString
from shapely.geometry.base import BaseGeometry

from ..base.errors import InputError
from ..base.progress import SILENT, Progress
from ..surfaces.grid import Grid, Raster
from ..survey.plan import Drawing
from ..tables.sheets import Sheet, check_rows
from ..tables.workbooks import dbf_encoding
from .frame import Frame

_MOST_LEVELS = 3000  # along each side of the design ground that is read
_STEEPEST = 0.25  # a steeper fall between two pixels is a wall or a bank, and is not smoothed


def file_of(layer: QgsMapLayer | None) -> Path | None:
    """Return the file that a layer is read from, if it is one."""
    path = layer and QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get(
        "path"
    )
    return Path(path) if path else None


def plain(value: Any) -> object:
    """Return an attribute as a plain Python value, with None for NULL."""
    if isinstance(value, QVariant):
        return None
    if isinstance(value, (QDate, QDateTime)):
        return (
            None if value.isNull() else value.toPyDate() if isinstance(value, QDate) else value.toPyDateTime()
        )
    return value if value is None or isinstance(value, (str, int, float)) else str(value)


@dataclass
class Snapshot:
    """A layer's features, read once. Broken geometry is kept, for the engine to mend or to name."""

    sheet: Sheet
    geometries: list[QgsGeometry]
    crs: QgsCoordinateReferenceSystem

    @classmethod
    def of(
        cls, source: QgsProcessingFeatureSource, layer: QgsVectorLayer | None, progress: Progress = SILENT
    ) -> Snapshot:
        name, names = source.sourceName(), source.fields().names()
        if (
            (path := file_of(layer))
            and name == path.stem
            and (inner := re.search(r"layername=([^|]+)", layer.source() if layer else ""))
        ):
            name = f"{path.name} ({inner[1]})"
        check_rows(name, source.featureCount())
        recoded = _recoded(layer)
        if recoded is not None:
            names[: recoded.fields().count()] = recoded.fields().names()
        texts = (
            {feature.id(): feature.attributes() for feature in recoded.getFeatures()}
            if recoded is not None
            else {}
        )
        records: list[list[object]] = []
        geometries = []
        for feature in source.getFeatures(
            QgsFeatureRequest(), QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        ):
            if len(records) % 2000 == 0:
                progress.at(0)
            values, own = feature.attributes(), texts.get(feature.id(), [])
            records.append([plain(value) for value in (*own, *values[len(own) :])])
            geometries.append(feature.geometry())
        return cls(Sheet.of_records(name, names, records), geometries, source.sourceCrs())

    def table(self) -> Sheet:
        """Return the attributes as a sheet, without the names that QGIS makes up for unnamed columns."""
        names = [
            "" if re.fullmatch(r"field_?\d+|fid", str(name), re.IGNORECASE) else name
            for name in self.sheet.rows[0][1]
        ]
        keep = [at for at, name in enumerate(self.sheet.rows[0][1]) if name != "fid"]
        rows = [(0, names), *self.sheet.rows[1:]]
        return Sheet(self.sheet.file, "", [(number, [row[at] for at in keep]) for number, row in rows])

    @cached_property
    def places(self) -> np.ndarray:
        """The middle of each feature that has a geometry, in the layer's own CRS."""
        middles = (geometry.boundingBox().center() for geometry in self.geometries if not geometry.isEmpty())
        return np.array([(point.x(), point.y()) for point in middles]).reshape(-1, 2)

    def drawing(self, frame: Frame) -> Drawing:
        """Return the features in the frame's metres."""
        transform = frame.transform_from(self.crs, self.sheet.file)
        shapes = []
        for row, geometry in enumerate(self.geometries, 1):
            try:
                shapes.append(_shape(geometry, transform))
            except QgsCsException:
                raise InputError(
                    "{place}: the coordinates do not fit the layer's CRS. Correct them, or the CRS.",
                    place=self.sheet.place(row),
                ) from None
        return Drawing(self.sheet, shapes)


def _recoded(layer: QgsVectorLayer | None) -> QgsVectorLayer | None:
    """Open a shapefile again in the encoding that its bytes show, leaving the user's layer as it is."""
    path = file_of(layer)
    encoding = (
        dbf_encoding(path)
        if layer is not None and path and path.is_file() and not layer.isModified()
        else None
    )
    if not encoding:
        return None
    copy = QgsVectorLayer(str(path), "recoded", "ogr")
    copy.setProviderEncoding(encoding)
    return copy


def _shape(geometry: QgsGeometry, transform: QgsCoordinateTransform | None) -> BaseGeometry | None:
    if geometry.isEmpty():
        return None
    flat = QgsGeometry(geometry.constGet().segmentize())
    flat.get().dropZValue()
    flat.get().dropMValue()
    if transform:
        flat.transform(transform)
    try:
        return wkb.loads(bytes(flat.asWkb()))
    except Exception:  # GEOS refuses an unclosed or too short ring; each shapely has its own error for it
        vertices = [(vertex.x(), vertex.y()) for vertex in flat.vertices()]
        return LineString([*vertices, vertices[0]]) if len(vertices) > 2 else MultiLineString()


class Levels:
    """Reads a raster's first band at points of the frame; NaN where it has no value."""

    def __init__(
        self, layer: QgsRasterLayer, frame: Frame, bounds: tuple[float, float, float, float]
    ) -> None:
        self._transform = frame.transform_from(layer.crs(), layer.name())
        window = QgsRectangle(*bounds)
        if self._transform:
            window = self._transform.transformBoundingBox(window, QgsCoordinateTransform.ReverseTransform)
        whole, width, height = layer.extent(), layer.rasterUnitsPerPixelX(), layer.rasterUnitsPerPixelY()
        window = window.intersect(whole)
        if window.isEmpty():
            raise InputError(
                "The design ground covers no hole, or lies over 100 m from the collars. Check its CRS and "
                "its datum."
            )
        # Whole pixels are read, so that no level is shifted.
        left, right = (
            round_to((edge - whole.xMinimum()) / width)
            for round_to, edge in ((np.floor, window.xMinimum()), (np.ceil, window.xMaximum()))
        )
        top, bottom = (
            round_to((whole.yMaximum() - edge) / height)
            for round_to, edge in ((np.floor, window.yMaximum()), (np.ceil, window.yMinimum()))
        )
        self._window = QgsRectangle(
            whole.xMinimum() + left * width,
            whole.yMaximum() - bottom * height,
            whole.xMinimum() + right * width,
            whole.yMaximum() - top * height,
        )
        columns, rows = int(min(right - left, _MOST_LEVELS)), int(min(bottom - top, _MOST_LEVELS))
        provider = layer.dataProvider()
        block = provider.block(1, self._window, columns, rows)
        kinds = {1: "u1", 2: "u2", 3: "i2", 4: "u4", 5: "i4", 6: "f4", 7: "f8", 14: "i1"}
        stored = np.frombuffer(bytes(block.data()), kinds[int(block.dataType())]).reshape(rows, columns)
        missing = (stored == block.noDataValue()) if block.hasNoDataValue() else False
        levels = np.where(missing | (stored < -500) | (stored > 9000), np.nan, stored.astype(float))
        ground = self._transform.transformBoundingBox(self._window) if self._transform else self._window
        self._step_m = _STEEPEST * ground.width() / columns
        self._raster = Raster(Grid(0, 0, 1, rows, columns), levels)

    def __call__(self, points: np.ndarray) -> np.ndarray:
        if self._transform:
            moved = (
                self._transform.transform(QgsPointXY(*point), QgsCoordinateTransform.ReverseTransform)
                for point in points.tolist()
            )
            points = np.array([(point.x(), point.y()) for point in moved]).reshape(-1, 2)
        window, grid = self._window, self._raster.grid
        return self._raster.sloping_at(
            (points - (window.xMinimum(), window.yMaximum()))
            * (grid.columns / window.width(), grid.rows / window.height()),
            self._step_m,
        )
