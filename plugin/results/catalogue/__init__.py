"""Every result layer, declared once: title, fields, place in the tree, style, report tables and sheets.

To add a layer, declare it in its job's file here. Nothing in this folder imports QGIS or pandas.
"""

from __future__ import annotations

from . import context, earthworks, karst, landuse, plan, record, review, siting, survey, waterworks, zoning
from .spec import Layer

LAYERS: dict[str, Layer] = {
    layer.name: layer
    for module in (
        survey,
        zoning,
        siting,
        earthworks,
        landuse,
        plan,
        waterworks,
        karst,
        review,
        record,
        context,
    )
    for layer in vars(module).values()
    if isinstance(layer, Layer)
}

# Each sheet with the layer that it is drawn for, in the order of the set
SHEETS = sorted(
    ((sheet, layer) for layer in LAYERS.values() for sheet in layer.sheets), key=lambda pair: pair[0].order
)
