"""Results into the user's project: styled, grouped, and swapped in place when they are run again."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataProvider,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ..base.errors import InputError
from ..base.i18n import language, tr, writing_in
from ..results.catalogue import LAYERS
from . import tree
from .project import close_unused_files, let_go, source_of
from .ramps import style_raster
from .reading import file_of
from .styles import style_vector
from .threads import on_main_thread

_FOLDER = "loess_zoning/folder"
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
        _after_loading(context, source, style)


def load_folder(
    context: QgsProcessingContext,
    folder: Path,
    names: Iterable[str],
    title: str,
    package: str,
    language_code: str,
    loaded: set[str],
) -> None:
    """Have Processing load a folder's layers into one group, but for the sources ``loaded`` already."""
    project = context.project()
    if project is None:
        return

    def group(layer: QgsMapLayer, name: str) -> None:
        root = project.layerTreeRoot()
        parent = next(
            (child for child in root.findGroups() if child.customProperty(_FOLDER) == str(folder)), None
        )
        if parent is None:
            parent = root.insertGroup(0, title)
            parent.setCustomProperty(_FOLDER, str(folder))
        node = root.findLayer(layer.id())
        layer.setName(tr(LAYERS[name].title))
        layer.loadDefaultStyle()
        tree.put(parent, layer, name)
        if node is not None:
            node.parent().removeChildNode(node)
        parent.setExpanded(False)  # the view opens a group only on a change, once it has children
        parent.setExpanded(True)

    with writing_in(language_code):
        for name in filter(tree.is_listed, names):
            if (source := source_of(folder, name, package)) not in loaded:
                context.addLayerToLoadOnCompletion(
                    source, QgsProcessingContext.LayerDetails(tr(LAYERS[name].title), project, name)
                )
                _after_loading(context, source, partial(group, name=name))


def _layers_from(project: QgsProject | None, files: Iterable[Path]) -> list[QgsMapLayer]:
    """Return the project's layers that are read from any of these files."""
    wanted = {path.resolve() for path in files}
    layers = project.mapLayers().values() if project is not None else ()
    return [layer for layer in layers if (path := file_of(layer)) and path.resolve() in wanted]


def swap_beneath(project: QgsProject | None, files: Iterable[Path], replace: Callable[[], None]) -> None:
    """Close the layers that hold these files, replace the files, and open the layers again.

    Windows cannot replace an open file. The layers keep their ids, so the user's own layouts keep them.
    """
    layers = _layers_from(project, files)
    if any(isinstance(layer, QgsVectorLayer) and layer.isEditable() for layer in layers) or (
        layers and not on_main_thread()
    ):
        raise InputError(
            "Layers of the earlier results are in use: {names}. Stop editing them and remove them, or "
            "choose another folder. Earlier results are unchanged.",
            names=", ".join(layer.name() for layer in layers[:4]),
        )
    sources = [layer.source() for layer in layers]
    let_go(layers)
    for layer in layers:
        layer.setDataSource("", layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions())
    close_unused_files()
    try:
        replace()
    finally:
        for layer, source in zip(layers, sources):
            layer.setDataSource(source, layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions())
            if layer.isValid():
                layer.loadDefaultStyle()
                layer.triggerRepaint()
            elif project is not None:
                project.removeMapLayer(layer.id())


def loaded_sources(project: QgsProject | None) -> set[str]:
    """Return the data sources of the project's layers."""
    return {layer.source() for layer in project.mapLayers().values()} if project is not None else set()
