"""Make a result folder's QGIS project and map sheets from the data saved in it.

Everything here belongs to a project of its own, made and destroyed in the calling thread.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import pandas as pd
from qgis.core import (
    QgsAbstractLayoutIterator,
    QgsLayout,
    QgsLayoutExporter,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QImage

from ..fields import FIELDS
from ..i18n import tr
from ..layers import TITLES
from ..progress import SILENT, Progress
from . import tree
from .reading import plain
from .sheets import Content, Sheet
from .styles import style_raster, style_vector
from .themes import THEMES

GEOPACKAGE, PROJECT, MAPS = "zoning.gpkg", "zoning.qgz", "maps.pdf"
_PNG_PIXELS = 2500  # along the longer side, at least
_PNG_QUALITY = 70  # lossless all the same: only less time goes on compressing


@dataclass(frozen=True)
class Printing:
    project_name: str = ""
    paper: str = "A3"


def source_of(folder: Path, name: str, package: str = GEOPACKAGE) -> str:
    """Return the data source of a saved layer or raster."""
    raster = folder / f"{name}.tif"
    return str(raster) if raster.exists() else f"{folder / package}|layername={name}"


def _open(folder: Path, name: str, package: str) -> QgsMapLayer:
    source, title = source_of(folder, name, package), tr(TITLES[name])
    layer = QgsRasterLayer(source, title) if source.endswith(".tif") else QgsVectorLayer(source, title, "ogr")
    if not layer.isValid():
        raise OSError(f"{name}: {layer.error().summary()}")
    return layer


@contextmanager
def opened(folder: Path, names: Sequence[str]) -> Iterator[tuple[QgsProject, dict[str, QgsMapLayer]]]:
    """Open saved layers in a new project, and close their files afterwards."""
    project = QgsProject()
    try:
        layers = {}
        for name in filter(tree.is_listed, names):
            layer = _open(folder, name, GEOPACKAGE)
            layers[name] = project.addMapLayer(layer, False)
            tree.place(project.layerTreeRoot(), layer, name, tree.group_title(name))
        yield project, layers
    finally:
        project.layoutManager().clear()
        project.removeAllMapLayers()
        sip.delete(project)


def save_styles(folder: Path, names: Sequence[str], package: str = GEOPACKAGE) -> None:
    """Store each layer's style where QGIS finds it when the layer is opened.

    One layer is open at a time: writing to a GeoPackage breaks the connections that are reading it.
    """
    for name in filter(tree.is_listed, names):
        layer = _open(folder, name, package)
        try:
            if isinstance(layer, QgsRasterLayer):
                style_raster(layer, name)
                layer.saveNamedStyle(layer.styleURI())
            else:
                style_vector(layer, name)
                layer.saveStyleToDatabase(name, "", True, "")
        finally:
            sip.delete(layer)


def _table(layer: QgsVectorLayer) -> pd.DataFrame:
    table = pd.DataFrame(
        [list(map(plain, feature.attributes())) for feature in layer.getFeatures()],
        columns=layer.fields().names(),
    )
    return table[[name for name in table if name in FIELDS]].astype(
        {name: float for name in table if name in FIELDS and FIELDS[name].kind is float}
    )


def _contents(layers: Mapping[str, QgsMapLayer], project_name: str) -> Iterator[tuple[str, Content]]:
    present = {
        name: layer
        for name, layer in layers.items()
        if isinstance(layer, QgsRasterLayer) or layer.featureCount() > 0
    }
    themes = [theme for theme in THEMES if (theme.needs or theme.layers.split()[-1]) in present]
    notes = _table(layers["notes"])
    for number, theme in enumerate(themes, 1):
        extent = QgsRectangle(
            present.get("boundary", present[theme.needs or theme.layers.split()[-1]]).extent()
        )
        for name in (
            {"buildings", "nodes", "karst_buildings", "karst_zones"}
            & set(theme.layers.split())
            & set(present)
        ):
            extent.combineExtentWith(present[name].extent())
        table = next((word(_table(present[name])) for name, word in theme.tables if name in present), [])
        shown = [present[name] for name in theme.layers.split() if name in present]
        yield (
            f"{number:02d}-{theme.name}",
            Content(
                tr(theme.title),
                project_name,
                f"{number} / {len(themes)}",
                shown,
                [layer for layer in shown if layer is not present.get("margin")],
                extent,
                table,
                theme.notes(notes),
            ),
        )


class _Sheets(QgsAbstractLayoutIterator):
    """Hands the exporter one layout after another, so that they make one PDF."""

    def __init__(self, layouts: Sequence[QgsPrintLayout], progress: Progress) -> None:
        super().__init__()
        self._layouts, self._progress, self._at = layouts, progress, -1

    def layout(self) -> QgsLayout:
        return self._layouts[max(self._at, 0)]

    def count(self) -> int:
        return len(self._layouts)

    def next(self) -> bool:
        if self._at + 1 >= len(self._layouts) or self._progress.cancelled():
            return False
        self._at += 1
        return True

    def beginRender(self) -> bool:
        return True

    def endRender(self) -> bool:
        return True

    def filePath(self, baseFilePath: str, extension: str) -> str:
        return baseFilePath


def make_maps(
    folder: Path,
    project: QgsProject,
    layers: Mapping[str, QgsMapLayer],
    printing: Printing,
    progress: Progress = SILENT,
) -> None:
    """Write the project with its layouts, every sheet as a PNG, and all of them as one vector PDF."""
    spatial = next(layer for layer in layers.values() if layer.isSpatial())
    project.setCrs(spatial.crs())
    project.setTitle(printing.project_name)
    (folder / "sheets").mkdir(exist_ok=True)
    layouts = []
    for stem, content in progress.part(0, 0.6).over(list(_contents(layers, printing.project_name))):
        sheet = Sheet(project, content, printing.paper)
        project.layoutManager().addLayout(sheet.layout)
        layouts.append(sheet.layout)
        project.viewSettings().setDefaultViewExtent(
            QgsReferencedRectangle(content.extent.buffered(content.extent.width() / 20), spatial.crs())
        )
        dpi = max(120, round(_PNG_PIXELS * 25.4 / max(sheet.paper)))
        for page in range(sheet.layout.pageCollection().pageCount()):
            path = folder / "sheets" / (f"{stem}-{page + 1}.png" if page else f"{stem}.png")
            picture = QgsLayoutExporter(sheet.layout).renderPageToImage(page, QSize(), dpi)
            if not picture.convertToFormat(QImage.Format.Format_RGB32).save(str(path), "PNG", _PNG_QUALITY):
                raise OSError(path.name)

    document = QgsLayoutExporter.PdfExportSettings()
    document.forceVectorOutput, document.dpi = True, 300
    document.textRenderFormat = QgsRenderContext.TextFormatAlwaysText
    result, message = QgsLayoutExporter.exportToPdf(_Sheets(layouts, progress), str(folder / MAPS), document)
    progress.at(0.95)
    if result != QgsLayoutExporter.ExportResult.Success:
        raise OSError(message)
    project.writeEntryBool("Paths", "/Absolute", False)
    if not project.write(str(folder / PROJECT)):
        raise OSError(project.error())
