"""Put on a vector layer the style that the catalogue declares for it."""

from __future__ import annotations

from html import escape

from qgis.core import QgsEditorWidgetSetup, QgsSingleSymbolRenderer, QgsVectorLayer

from ..base.i18n import tr
from ..results.catalogue import LAYERS
from ..results.catalogue.looks import Classes, Fill, Line, Marker, Ramp, Seen, sign_of
from ..results.fields import FIELDS
from .symbols import set_labels, set_rules, symbol_of


def style_vector(layer: QgsVectorLayer, name: str, labelled: bool = True, every_rule: bool = False) -> None:
    """Give a layer its symbols, labels, aliases and map tip."""
    declared, names = LAYERS[name], layer.fields().names()
    seen = Seen(names, layer.featureCount(), layer.extent().area())
    look = declared.look(seen) if callable(declared.look) else declared.look
    if isinstance(look, (Fill, Line, Marker)):
        layer.setRenderer(QgsSingleSymbolRenderer(symbol_of(look)))
    elif look is not None and not isinstance(look, (Ramp, Classes)):
        set_rules(layer, look, every_rule)
    if declared.label:
        set_labels(layer, declared.label(seen) if callable(declared.label) else declared.label)
    layer.setLabelsEnabled(labelled and layer.labeling() is not None)
    for at, field in enumerate(names):
        if field in FIELDS:
            layer.setFieldAlias(at, tr(FIELDS[field].alias))
            if FIELDS[field].words:
                words = [{tr(word): str(code)} for code, word in FIELDS[field].words.items()]
                layer.setEditorWidgetSetup(at, QgsEditorWidgetSetup("ValueMap", {"map": words}))
    if tips := [field for field in declared.tip if field in names]:
        layer.setMapTipTemplate("<table width=440>" + "".join(map(_tip_row, tips)) + "</table>")


def _tip_row(field: str) -> str:
    value = f"replace(represent_value(\"{field}\"), array('&', '<', '>'), array('&amp;', '&lt;', '&gt;'))"
    title = f"<th align=left valign=top nowrap>{escape(tr(FIELDS[field].alias))}</th>"
    return f"<tr>{title}<td>[% if(\"{field}\" IS NULL, '–', {sign_of(field)} || {value}) %]</td></tr>"
