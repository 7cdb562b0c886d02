"""A result folder's saved layers, their stored styles, and its QGIS project. For the main thread only."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from qgis.core import (
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QEvent

from ..base.i18n import tr
from ..results.catalogue import LAYERS
from ..results.catalogue.spec import RASTER
from ..results.folder import GEOPACKAGE, PROJECT
from ..results.geopackage import make_whole
from . import tree
from .ramps import style_raster
from .styles import style_vector
from .threads import Steps


def source_of(folder: Path, name: str, package: str = GEOPACKAGE) -> str:
    """Return the data source of a saved layer or raster."""
    return (
        str(folder / f"{name}.tif") if LAYERS[name].kind == RASTER else f"{folder / package}|layername={name}"
    )


def _open(folder: Path, name: str, package: str) -> QgsMapLayer:
    source, title = source_of(folder, name, package), tr(LAYERS[name].title)
    layer = (
        QgsRasterLayer(source, title) if LAYERS[name].kind == RASTER else QgsVectorLayer(source, title, "ogr")
    )
    if not layer.isValid():
        raise OSError(f"{name}: {layer.error().summary()}")
    return layer


def let_go(layers: Iterable[QgsMapLayer]) -> None:
    """Close the spare connections to these layers' files. Call it just before the layers are deleted.

    QGIS would keep them until its event loop next turns, and Windows cannot move an open file.
    """
    for layer in layers:
        if isinstance(layer, QgsVectorLayer) and layer.isValid():
            layer.dataProvider().reloadData()


def close_unused_files() -> None:
    """Close the files of layers that are already deleted."""
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@contextmanager
def opened(folder: Path, names: Sequence[str]) -> Iterator[tuple[QgsProject, dict[str, QgsMapLayer]]]:
    """Open saved layers in a new project, and close their files afterwards."""
    project = QgsProject()
    try:
        layers = {}
        for name in filter(tree.is_listed, names):
            layer = _open(folder, name, GEOPACKAGE)
            layers[name] = project.addMapLayer(layer, False)
            tree.put(project.layerTreeRoot(), layer, name)
        yield project, layers
    finally:
        project.layoutManager().clear()
        let_go(project.mapLayers().values())
        project.removeAllMapLayers()
        sip.delete(project)
        close_unused_files()
        make_whole(folder / GEOPACKAGE)


def save_styles(folder: Path, names: Sequence[str], package: str = GEOPACKAGE) -> Steps:
    """Store each layer's style where QGIS finds it when the layer is opened.

    One layer is open at a time: writing to a GeoPackage breaks the connections that are reading it.
    """
    for done, name in enumerate(filter(tree.is_listed, names)):
        yield done / len(names)
        layer = _open(folder, name, package)
        try:
            if isinstance(layer, QgsRasterLayer):
                style_raster(layer, name)
                layer.saveNamedStyle(layer.styleURI())
            else:
                style_vector(
                    layer, name, labelled=package == GEOPACKAGE
                )  # an input would repeat the results' labels
                layer.saveStyleToDatabase(name, "", True, "")
        finally:
            let_go([layer])
            sip.delete(layer)
            close_unused_files()
    make_whole(folder / package)


def save_project(project: QgsProject, folder: Path) -> None:
    """Write the project with relative paths only."""
    project.writeEntryBool("Paths", "/Absolute", False)
    if not project.write(str(folder / PROJECT)):
        raise OSError(project.error())
    # Layouts note each layer's absolute path beside its id, whatever the project's setting.
    with ZipFile(folder / PROJECT) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    with ZipFile(folder / PROJECT, "w", ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(
                name,
                re.sub(f'source="[^"]*{re.escape(folder.name)}'.encode(), b'source=".', data)
                if name.endswith(".qgs")
                else data,
            )
