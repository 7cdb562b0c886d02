"""Take the live check's layers out of a project. A saved project holds them too, but empty."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsLayerTreeGroup, QgsProject

LIVE, HIDDEN = "loess_zoning/live", "loess_zoning/hidden"


def _groups(parent: QgsLayerTreeGroup) -> Iterator[QgsLayerTreeGroup]:
    for group in parent.findGroups():
        yield from _groups(group)
        yield group


def remove_live_layers(project: QgsProject) -> None:
    """Remove them, and show again what they stood in for."""
    project.removeMapLayers([key for key, layer in project.mapLayers().items() if layer.customProperty(LIVE)])
    for group in list(_groups(project.layerTreeRoot())):
        if group.customProperty(HIDDEN):
            group.removeCustomProperty(HIDDEN)
            group.setItemVisibilityChecked(True)
        elif group.customProperty(LIVE) and not group.findLayers():
            group.parent().removeChildNode(group)
