"""A result folder's saved layers, their stored styles, and its QGIS project. For the main thread only."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from contextlib import closing
from pathlib import Path
from typing import NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile

from qgis.core import (
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QEvent
from qgis.PyQt.QtXml import QDomDocument

from ..base.features import Features
from ..base.i18n import tr
from ..results.catalogue import LAYERS
from ..results.catalogue.spec import RASTER
from ..results.folder import GEOPACKAGE, PROJECT
from ..results.geopackage import make_whole, store_styles
from . import tree
from .gdaloptions import unflushed
from .ramps import style_raster
from .styles import style_vector
from .threads import Steps
from .writing import stand_in


def source_of(folder: Path, name: str, package: str = GEOPACKAGE) -> str:
    """Return the data source of a saved layer or raster."""
    return (
        str(folder / f"{name}.tif") if LAYERS[name].kind == RASTER else f"{folder / package}|layername={name}"
    )


def open_layer(folder: Path, name: str, styled: bool = True) -> QgsMapLayer:
    """Open a saved layer, with its stored style if it is ``styled``, or raise OSError."""
    source, title = source_of(folder, name), tr(LAYERS[name].title)
    layer = (
        QgsRasterLayer(source, title)
        if LAYERS[name].kind == RASTER
        else QgsVectorLayer(source, title, "ogr", QgsVectorLayer.LayerOptions(styled))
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


class Opened(NamedTuple):
    """A folder's saved layers, in a project of their own, but not yet in its tree."""

    folder: Path
    project: QgsProject
    layers: dict[str, QgsMapLayer]


def _styled(layer: QgsMapLayer, name: str, is_result: bool) -> str:
    """Give a layer its standard style. A raster's is saved beside it, and a vector layer's is returned."""
    if isinstance(layer, QgsRasterLayer):
        style_raster(layer, name)
        layer.saveNamedStyle(layer.styleURI())
        if not Path(layer.styleURI()).read_bytes().rstrip().endswith(b"</qgis>"):  # QGIS does not look
            raise OSError(0, "QML", layer.styleURI())
        return ""
    style_vector(layer, name, labelled=is_result)  # an input would repeat the results' labels
    layer.setReadOnly(is_result)
    style = QDomDocument()
    layer.exportNamedStyle(style)
    return style.toString()


def give_styles(
    folder: Path, names: Sequence[str], layers: Mapping[str, Features], package: str = GEOPACKAGE
) -> Steps:
    """Store the styles of layers just saved. Stand-ins are styled, since a GeoPackage is slow to open."""
    styles = {}
    for done, name in enumerate(filter(tree.is_listed, names)):
        yield done / len(names)
        layer = open_layer(folder, name) if LAYERS[name].kind == RASTER else stand_in(layers[name])
        try:
            if style := _styled(layer, name, package == GEOPACKAGE):
                styles[name] = style
        finally:
            sip.delete(layer)
    store_styles(folder / package, styles)


def with_layers(
    folder: Path, names: Sequence[str], unstyled: Collection[str], work: Callable[[Opened], Steps]
) -> Steps:
    """Open saved layers, give the ``unstyled`` their styles, do some work, and close the files again.

    The styles are stored last: writing to a GeoPackage breaks the connections that are reading it.
    """
    opened, styles, share = Opened(folder, QgsProject(), {}), {}, 0.1
    project = opened.project
    try:
        for done, name in enumerate(filter(tree.is_listed, names)):
            yield share * done / len(names)
            with unflushed():
                layer = opened.layers[name] = project.addMapLayer(
                    open_layer(folder, name, name not in unstyled), False
                )
            if name in unstyled and (style := _styled(layer, name, True)):
                styles[name] = style
            if isinstance(layer, QgsVectorLayer):
                layer.setReadOnly(True)
        with closing(work(opened)) as steps:
            yield from (share + (1 - share) * done for done in steps)
    finally:
        project.layoutManager().clear()
        let_go(project.mapLayers().values())
        project.removeAllMapLayers()
        sip.delete(project)
        close_unused_files()
        make_whole(folder / GEOPACKAGE)
    store_styles(folder / GEOPACKAGE, styles)


def save_project(project: QgsProject, folder: Path) -> None:
    """Write the project with relative paths only."""
    project.writeEntryBool("Paths", "/Absolute", False)
    if not project.write(str(folder / PROJECT)):
        raise OSError(project.error())
    # Layouts note each layer's absolute path beside its id, whatever the project's setting.
    with ZipFile(folder / PROJECT) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    with ZipFile(folder / PROJECT, "w", ZIP_DEFLATED, compresslevel=3) as archive:
        for name, data in members.items():
            archive.writestr(name, _moved_up(data, folder.name) if name.endswith(".qgs") else data)


def _moved_up(project: bytes, staging: str) -> bytes:
    """Mend the paths of a project that is to move out of its staging folder."""
    project = re.sub(f'source="[^"]*{re.escape(staging)}'.encode(), b'source=".', project)
    project = re.sub(rb'(<datasource>|source="|file=")\.\./(?!\.\./)', rb"\1./", project)
    return re.sub(rb'(<datasource>|source="|file=")\.\./', rb"\1", project)
