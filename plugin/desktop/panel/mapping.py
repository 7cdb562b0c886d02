"""Put a result folder's layers on the canvas a few at a time, and zoom to things in them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsProject,
    QgsRectangle,
)
from qgis.gui import QgsMapCanvas

from .. import loading
from .session import Bounds, Session

_LEAST_M, _MOST_FLASHED = 60.0, 300


def loading_steps(folder: Path, session: Session) -> Iterator[None]:
    """Load the layers that the project lacks, yielding after each."""
    project = QgsProject.instance()
    if not project.crs().isValid() or not any(layer.isSpatial() for layer in project.mapLayers().values()):
        project.setCrs(session.frame.crs)
    for _ in loading.load_missing(project, folder, session.manifest):
        yield


def zoom_to(
    canvas: QgsMapCanvas, places: Sequence[Bounds], crs: QgsCoordinateReferenceSystem, flash: bool = True
) -> None:
    boxes = [QgsRectangle(*bounds).buffered(2) for bounds in places]
    extent = QgsRectangle(boxes[0])
    for box in boxes:
        extent.combineExtentWith(box)
    extent.grow(max(extent.width() / 20, _LEAST_M / 2))
    transform = QgsCoordinateTransform(crs, canvas.mapSettings().destinationCrs(), QgsProject.instance())
    canvas.setExtent(transform.transformBoundingBox(extent))
    canvas.refresh()
    if flash:
        canvas.flashGeometries([QgsGeometry.fromRect(box) for box in boxes[:_MOST_FLASHED]], crs)
