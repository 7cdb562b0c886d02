"""Where each result layer goes in the layer tree."""

from __future__ import annotations

from qgis.core import QgsLayerTreeGroup, QgsMapLayer

from ..base.i18n import mark, tr

# Groups from the top, each with its layers from the top. A * marks those that start visible.
_GROUPS = (
    (mark("Survey"), "suggested* boreholes* karst_holes* recent_loess survey_gaps boundary*"),
    (
        mark("Plan"),
        "conflicts* water* pipes* ponds* alignment* buildings* karst_buildings* nodes* reaches* "
        "treated_areas protection_areas free_land",
    ),
    (
        mark("Zoning"),
        "fill* doubtful* extrapolated* contours* bedrock_contours* cover_contours zones* karst_zones*",
    ),
    (mark("Requirements"), "protection treatment_a treatment_b treatment_c treatment_c1 treatment_d"),
    (mark("Surfaces"), "margin thickness lower_limit dzs ds grade p_worse thickness_error cover bedrock"),
    (mark("Tables"), "notes survey_checks method_totals validation samples strata"),
)
_PLACES = {
    name.rstrip("*"): (group, at, name.endswith("*"))
    for group, (_, names) in enumerate(_GROUPS)
    for at, name in enumerate(names.split())
}
_RANK = "loess_zoning/rank"


def is_listed(name: str) -> bool:
    """Say whether a layer is put in the tree. The others stay in the GeoPackage only."""
    return name in _PLACES


def group_title(name: str) -> str:
    """Return the title of the group that holds a layer."""
    return tr(_GROUPS[_PLACES[name][0]][0])


def _position(parent: QgsLayerTreeGroup, rank: int) -> int:
    return sum(int(child.customProperty(_RANK, -1)) < rank for child in parent.children())


def place(parent: QgsLayerTreeGroup, layer: QgsMapLayer, name: str, title: str) -> None:
    """Put a layer in its group, which has this title, and in its place, whatever order the layers come in."""
    number, rank, visible = _PLACES[name]
    group = next(
        (child for child in parent.children() if int(child.customProperty(_RANK, -1)) == number), None
    )
    if group is None:
        group = parent.insertGroup(_position(parent, number), title)
        group.setCustomProperty(_RANK, number)
    node = group.insertLayer(_position(group, rank), layer)
    node.setCustomProperty(_RANK, rank)
    node.setItemVisibilityChecked(visible)
    node.setExpanded(name in ("zones", "karst_zones", "reaches"))
