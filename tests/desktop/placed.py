"""The labels that QGIS places on a result folder's sheets."""

from itertools import combinations

from qgis.core import QgsGeometry, QgsLayoutExporter, QgsProject


def sheets_of(folder):
    """Yield each map's layout, with the labels that QGIS placed on it."""
    project = QgsProject()
    assert project.read(str(folder / "zoning.qgz"))
    try:
        for layout in project.layoutManager().printLayouts():
            if frame := layout.itemById("map"):
                exporter = QgsLayoutExporter(layout)
                settings = QgsLayoutExporter.ImageExportSettings()
                settings.dpi = 100
                exporter.exportToImage(str(folder.parent / "page.bmp"), settings)
                found = exporter.labelingResults()[frame.uuid()].labelsWithinRect(frame.extent())
                yield layout, frame, [each for each in found if not each.isUnplaced]
    finally:
        project.clear()


def overlaps(labels):
    """The letters of a curved label are listed one by one, and may touch."""
    boxes = [(each, QgsGeometry.fromPolygonXY([each.cornerPoints])) for each in labels]
    return [
        (one.labelText, other.labelText)
        for (one, first), (other, second) in combinations(boxes, 2)
        if (one.layerID, one.featureId, one.labelText) != (other.layerID, other.featureId, other.labelText)
        and one.labelRect.intersects(other.labelRect)
        and first.intersection(second).area() > 0.02 * min(first.area(), second.area())
    ]
