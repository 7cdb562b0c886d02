"""Every result layer, declared once: title, fields, place in the tree, style, report tables and sheets.

To add a layer, declare it in its job's file here. Nothing in this folder imports QGIS or pandas.
"""

from __future__ import annotations

from importlib import import_module

from ...codes import CODES
from .spec import Layer

_MODULES = (
    "survey",
    *(name for code in CODES.values() for name in code.catalogue),
    "review",
    "record",
    "context",
)

LAYERS: dict[str, Layer] = {
    layer.name: layer
    for module in _MODULES
    for layer in vars(import_module(f".{module}", __package__)).values()
    if isinstance(layer, Layer)
}

# Each sheet with the layer that it is drawn for, in the order of the set
SHEETS = sorted(
    ((sheet, layer) for layer in LAYERS.values() for sheet in layer.sheets), key=lambda pair: pair[0].order
)
