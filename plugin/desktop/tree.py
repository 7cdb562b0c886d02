"""Where each result layer goes in the layer tree."""

from __future__ import annotations

from qgis.core import QgsLayerTreeGroup, QgsLayerTreeNode, QgsMapLayer

from ..base.i18n import tr
from ..results.catalogue import LAYERS
from ..results.catalogue.spec import Group, Place

_RANK = "loess_zoning/rank"


def is_listed(name: str) -> bool:
    """Say whether a layer is put in the tree. The others stay in the GeoPackage only."""
    return name in LAYERS and LAYERS[name].place is not None


def was_put(node: QgsLayerTreeNode) -> bool:
    """Say whether a node was placed by :func:`put`."""
    return _RANK in node.customProperties()


def _position(parent: QgsLayerTreeGroup, rank: int) -> int:
    return sum(int(child.customProperty(_RANK, -1)) < rank for child in parent.children())


def group_in(parent: QgsLayerTreeGroup, group: Group) -> QgsLayerTreeGroup | None:
    """Return one of a result's groups, if it has that one."""
    number = list(Group).index(group)
    return next((each for each in parent.findGroups() if int(each.customProperty(_RANK, -1)) == number), None)


def _group(parent: QgsLayerTreeGroup, place: Place) -> QgsLayerTreeGroup:
    number, group = list(Group).index(place.group), group_in(parent, place.group)
    if group is None:
        group = parent.insertGroup(_position(parent, number), tr(place.group.value))
        group.setCustomProperty(_RANK, number)
    return group


def put(parent: QgsLayerTreeGroup, layer: QgsMapLayer, name: str) -> None:
    """Put a layer in its group and in its place, whatever order the layers come in."""
    if place := LAYERS[name].place:
        group = _group(parent, place)
        node = group.insertLayer(_position(group, place.order), layer)
        node.setCustomProperty(_RANK, place.order)
        node.setItemVisibilityChecked(place.visible)
        node.setExpanded(not place.expanded)  # the view follows only a change
        node.setExpanded(place.expanded)
        group.setExpanded(True)
        group.setExpanded(place.group in (Group.PLAN, Group.ZONING))
