"""Put on a vector layer the style that the catalogue declares for it."""

from __future__ import annotations

from html import escape

from qgis.core import QgsEditorWidgetSetup, QgsSingleSymbolRenderer, QgsVectorLayer

from ..base.i18n import mark, tr
from ..results.catalogue import LAYERS
from ..results.catalogue.looks import Classes, Fill, Line, Marker, Ramp, Seen, Shade, sign_of
from ..results.fields import FIELDS, NONE
from .labels import set_labels
from .symbols import set_rules, symbol_of

_NULL = "{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"  # how QGIS stores NULL in a value map


def describe_fields(layer: QgsVectorLayer) -> None:
    """Give the fields their aliases, and the coded ones their words."""
    for at, field in enumerate(layer.fields().names()):
        if field in FIELDS:
            layer.setFieldAlias(at, tr(FIELDS[field].alias))
            is_flag = FIELDS[field].kind is bool
            if coded := {"true": mark("yes"), "false": mark("no")} if is_flag else FIELDS[field].words:
                words = [*({tr(word): str(code)} for code, word in coded.items()), {tr(NONE): _NULL}]
                layer.setEditorWidgetSetup(at, QgsEditorWidgetSetup("ValueMap", {"map": words}))


def style_vector(layer: QgsVectorLayer, name: str, labelled: bool = True, every_rule: bool = False) -> None:
    """Give a layer its symbols, labels, aliases and map tip."""
    declared, names = LAYERS[name], layer.fields().names()

    def values(field: str) -> list[str]:
        found = layer.uniqueValues(names.index(field)) if field in names else ()
        return sorted(each for each in found if isinstance(each, str))

    seen = Seen(names, layer.featureCount(), layer.extent().area(), values)
    look = declared.look(seen) if callable(declared.look) else declared.look
    if isinstance(look, (Fill, Line, Marker)):
        layer.setRenderer(QgsSingleSymbolRenderer(symbol_of(look)))
    elif look is not None and not isinstance(look, (Ramp, Classes, Shade)):
        set_rules(layer, look, every_rule)
    if declared.label:
        set_labels(layer, declared.label(seen) if callable(declared.label) else declared.label)
    layer.setLabelsEnabled(labelled and layer.labeling() is not None)
    describe_fields(layer)
    if tips := [field for field in declared.tip if field in names]:
        layer.setMapTipTemplate("<table width=440>" + "".join(map(_tip_row, tips)) + "</table>")


def _tip_row(field: str) -> str:
    value = f"replace(represent_value(\"{field}\"), array('&', '<', '>'), array('&amp;', '&lt;', '&gt;'))"
    title = f"<th align=left valign=top nowrap>{escape(tr(FIELDS[field].alias))}</th>"
    return (
        f"<tr>{title}<td>[% if(\"{field}\" IS NULL, '{tr(NONE)}', {sign_of(field)} || {value}) %]</td></tr>"
    )
