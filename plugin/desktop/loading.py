"""Results into the user's project: styled, grouped, and swapped in place when they are run again."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable, Iterator
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Any

from qgis import utils
from qgis.core import (
    QgsDataProvider,
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ..base.errors import InputError
from ..base.i18n import language, listing, tr, writing_in
from ..results.catalogue import LAYERS
from ..results.catalogue.spec import Group
from ..results.folder import GEOPACKAGE, Manifest
from . import tree
from .project import close_unused_files, let_go, open_layer, source_of
from .ramps import style_raster
from .styles import style_vector
from .taking import Address, file_of, identity, loaded_layers
from .threads import MainThread, Steps, on_main_thread

FOLDER, _TITLE = "loess_zoning/folder", "loess_zoning/title"
# Processing calls a post-processor after the algorithm is gone, so each is kept here until it has run.
_waiting: dict[str, _AfterLoading] = {}


class _AfterLoading(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, source: str, action: Callable[[QgsMapLayer], None]) -> None:
        super().__init__()
        self._source, self._action, self._language = source, action, language()

    def postProcessLayer(self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: Any) -> None:
        _waiting.pop(self._source, None)
        with writing_in(self._language):
            self._action(layer)


def _after_loading(context: QgsProcessingContext, source: str, action: Callable[[QgsMapLayer], None]) -> None:
    _waiting[source] = _AfterLoading(source, action)
    context.layerToLoadOnCompletionDetails(source).setPostProcessor(_waiting[source])


def style_when_loaded(context: QgsProcessingContext, source: str, name: str, abstract: str) -> None:
    """Style an algorithm's output if Processing is going to load it, and put the notes in its metadata."""

    def style(layer: QgsMapLayer) -> None:
        (style_raster if isinstance(layer, QgsRasterLayer) else style_vector)(layer, name)
        metadata = layer.metadata()
        metadata.setAbstract(abstract)
        layer.setMetadata(metadata)
        layer.triggerRepaint()

    if context.willLoadLayerOnCompletion(source):
        details, place = context.layerToLoadOnCompletionDetails(source), LAYERS[name].place
        if place and hasattr(details, "layerSortKey"):  # from QGIS 3.32
            details.layerSortKey = -1000 * list(Group).index(place.group) - place.order
        _after_loading(context, source, style)


def group_of(project: QgsProject | None, folder: Path) -> QgsLayerTreeGroup | None:
    """Return the group that holds a folder's layers, wherever the user has put it or moved the project."""
    package = (folder / GEOPACKAGE).resolve()

    def search(parent: QgsLayerTreeGroup) -> Iterator[QgsLayerTreeGroup]:
        for group in parent.findGroups():
            if group.customProperty(FOLDER):
                yield group
            yield from search(group)

    def holds(group: QgsLayerTreeGroup) -> bool:
        # From QGIS 3.32, Processing first drops new layers beside whichever one is selected.
        files = (file_of(node.layer()) for node in group.findLayers() if tree.was_put(node))
        return any(path and path.resolve() == package for path in files)

    groups = list(search(project.layerTreeRoot())) if project is not None else []
    named = (group for group in groups if group.customProperty(FOLDER) == str(folder))
    return next(chain(named, filter(holds, groups)), None)


def retitle(project: QgsProject | None, folder: Path, title: str) -> None:
    """Give a folder's group the title of its new results, unless the user has renamed it."""
    group = group_of(project, folder)
    if group is not None and group.name() == group.customProperty(_TITLE, group.name()):
        group.setName(title)
        group.setCustomProperty(_TITLE, title)


def put_in_group(project: QgsProject, layer: QgsMapLayer, name: str, folder: Path, title: str) -> None:
    """Put a layer in its place in its folder's group, which is made at the top of the tree if need be."""
    parent = group_of(project, folder)
    if parent is None:
        parent = project.layerTreeRoot().insertGroup(0, title)
        parent.setCustomProperty(FOLDER, str(folder))
        parent.setCustomProperty(_TITLE, title)
    tree.put(parent, layer, name)
    parent.setExpanded(False)  # the view opens a group only on a change, once it has children
    parent.setExpanded(True)


def load_missing(project: QgsProject, folder: Path, manifest: Manifest) -> Steps:
    """Load those of a folder's layers that the project lacks, one at each step."""
    loaded = loaded_layers(project)
    retitle(project, folder, manifest["title"])
    for name in filter(tree.is_listed, manifest["layers"]):
        if identity(source_of(folder, name)) not in loaded:
            with writing_in(manifest["language"]):
                layer = project.addMapLayer(open_layer(folder, name), False)
                put_in_group(project, layer, name, folder, manifest["title"])
            yield 0


def load_folder(
    context: QgsProcessingContext,
    folder: Path,
    names: Iterable[str],
    title: str,
    package: str,
    language_code: str,
    loaded: Container[Address | None],
) -> None:
    """Have Processing load a folder's layers into one group, but for the sources ``loaded`` already."""
    project = context.project()
    if project is None:
        return

    def group(layer: QgsMapLayer, name: str) -> None:
        node = project.layerTreeRoot().findLayer(layer.id())
        layer.setName(tr(LAYERS[name].title))
        layer.loadDefaultStyle()
        put_in_group(project, layer, name, folder, title)
        if node is not None:
            node.parent().removeChildNode(node)

    with writing_in(language_code):
        for name in filter(tree.is_listed, names):
            if identity(source := source_of(folder, name, package)) not in loaded:
                context.addLayerToLoadOnCompletion(
                    source, QgsProcessingContext.LayerDetails(tr(LAYERS[name].title), project, name)
                )
                _after_loading(context, source, partial(group, name=name))


def _layers_from(project: QgsProject | None, files: Iterable[Path]) -> list[QgsMapLayer]:
    """Return the project's layers that are read from any of these files."""
    wanted = {path.resolve() for path in files}
    layers = project.mapLayers().values() if project is not None else ()
    return [layer for layer in layers if (path := file_of(layer)) and path.resolve() in wanted]


def swap_beneath(
    project: QgsProject | None, files: Iterable[Path], replace: Callable[[], None], main: MainThread
) -> None:
    """Close the layers that hold these files, replace the files, and open the layers again.

    Windows cannot replace an open file. The layers keep their ids, so the user's own layouts keep them,
    and their opacity. They are taken one at a time, so that the window stays alive.
    """
    sources = main.call(partial(_sources_to_swap, project, files))

    def detach(layer: QgsMapLayer) -> None:
        opacities[layer.id()] = layer.opacity()
        let_go([layer])
        layer.setDataSource("", layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions())

    def attach(layer: QgsMapLayer) -> None:
        source = sources[layer.id()]
        layer.setDataSource(source, layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions())
        if layer.isValid():
            layer.loadDefaultStyle()
            layer.setOpacity(opacities[layer.id()])
            layer.triggerRepaint()
        elif project is not None:
            project.removeMapLayer(layer.id())

    def with_layer(step: Callable[[QgsMapLayer], None], key: str) -> None:
        if project is not None and (layer := project.mapLayer(key)) is not None:
            step(layer)

    def swap() -> None:
        close_unused_files()
        replace()

    opacities: dict[str, float] = {}
    canvases, shown = main.call(_freeze_canvases) if sources else ([], set())
    try:
        for key in sources:
            main.call(partial(with_layer, detach, key))
        main.call(swap)
    finally:
        for key in opacities.keys() & shown:
            main.call(partial(with_layer, attach, key))
        main.call(partial(_thaw, canvases))
        for key in opacities.keys() - shown:  # while the map is being drawn
            main.call(partial(with_layer, attach, key))


def _freeze_canvases() -> tuple[list[Any], set[str]]:
    """Stop the window's maps from drawing, which holds files open. Return them, and their layers' ids."""
    canvases = [each for each in utils.iface.mapCanvases() if not each.isFrozen()] if utils.iface else []
    for canvas in canvases:
        canvas.freeze(True)
        canvas.waitWhileRendering()
        canvas.stopRendering()  # of the tiles round the view
    return canvases, {layer.id() for canvas in canvases for layer in canvas.layers()}


def _thaw(canvases: Iterable[Any]) -> None:
    for canvas in canvases:
        if not sip.isdeleted(canvas):
            canvas.freeze(False)
            canvas.refresh()


def _sources_to_swap(project: QgsProject | None, files: Iterable[Path]) -> dict[str, str]:
    layers = _layers_from(project, files)
    if edited := [each.name() for each in layers if isinstance(each, QgsVectorLayer) and each.isEditable()]:
        raise InputError(
            "Stop editing these layers of the earlier results, and run again: {names}. Earlier results are "
            "unchanged.",
            names=listing(edited),
        )
    if layers and not on_main_thread():
        raise InputError(
            "Layers of the earlier results are loaded: {names}. Remove them, or choose another folder. "
            "Earlier results are unchanged.",
            names=listing((layer.name() for layer in layers), 4),
        )
    return {layer.id(): layer.source() for layer in layers}
