"""How each vector layer looks, by the name that it is saved under."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from html import escape
from typing import Any

from qgis.core import (
    QgsEditorWidgetSetup,
    QgsExpression,
    QgsPalLayerSettings,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsVectorLayer,
)

from ..base.i18n import tr
from ..results import palette
from ..results.fields import AT_LEAST, FIELDS
from ..results.palette import ALARM, INK, WATER
from ..standards.gb50025 import grading
from ..standards.gb50025.measures import MEASURES
from ..standards.gb50025.treatment import CLASS_NAMES
from ..zoning.requirements import TREATMENT_BANDS_M
from ..zoning.zones import class_name
from .symbols import dotted, fill, hatched, line, marker, set_labels, set_rules

MOST_NAMED_HOLES = 300
_Rules = Iterator[tuple[str, str, QgsSymbol]]
_AT = QgsPalLayerSettings.Placement
_TIPS = {
    "zones": "zone name thick_min thick_max treat_a_m treat_b_m treat_c_m treat_c1_m clauses",
    "treatment": "class treat_m cut_m extend_m methods measures clause notes",
    "protection": "zone name prot_a_m prot_b_m prot_c_m prot_d_m press_c_m canal_m clause notes",
    "buildings": "name class status grade treat_m cut_m clause methods measures prot_m press_m canal_m notes",
    "boreholes": "hole_id dzs_mm ds_mm dps_mm thick_m site_type grade notes",
    "conflicts": "pipe building required_m clear_m remedy clause",
    "reaches": "name from_k to_k ww_grade treat_m cushion_mm methods clause notes",
    "nodes": "name grade treat_m cushion_mm clause notes",
    "karst_zones": "zone karst share n_holes notes",
    "karst_buildings": "name verdict notes measures",
}


def _coded(field: str, symbols: dict[Any, QgsSymbol], otherwise: QgsSymbol | None = None) -> _Rules:
    for code, symbol in symbols.items():
        yield tr(FIELDS[field].words[code]), f'"{field}" = {code!r}', symbol
    if otherwise is not None:
        yield tr("Not assessed"), f'"{field}" IS NULL', otherwise


def _ground(with_large: bool) -> _Rules:
    """Colour by grade; dots for self-weight ground, and level lines for large thickness."""
    for grade, colour in palette.GRADES.items():
        for site_type, code in enumerate(grading.SITE_TYPES):
            for large in (False, True) if with_large else (False,):
                symbol = fill(colour, width=0.35)
                if site_type > grading.NON_SELF_WEIGHT:
                    dotted(symbol, 2.6 if site_type == grading.SELF_WEIGHT else 4.5)
                condition = f"grade = {grade} AND site_type " + (f"= '{code}'" if code else "IS NULL")
                condition += (" AND large" if large else " AND NOT large") * with_large
                yield (
                    class_name(grade, site_type, large),
                    condition,
                    hatched(symbol, 0, 2.6) if large else symbol,
                )


def _treatment() -> _Rules:
    limits = TREATMENT_BANDS_M
    yield tr("No treatment"), "treat_m = 0", fill(palette.TREATMENT[0])
    for low, high, colour in zip(limits, limits[1:], palette.TREATMENT[1:]):
        yield (
            tr("{low:g} to {high:g} m", low=low, high=high),
            f"treat_m > {low} AND treat_m <= {high}",
            fill(colour),
        )
    yield tr("Over {low:g} m", low=limits[-1]), f"treat_m > {limits[-1]}", fill(palette.TREATMENT[-1])


def _measures() -> _Rules:
    """Class D needs no treatment, so its map shows the measures: the last three of the list, or none."""
    for index, colour in zip((0, -3, -2, -1), palette.TREATMENT[::2]):
        text = tr(MEASURES[index])
        yield (
            text.split("(")[0].split("（")[0].strip(),
            f"measures = {QgsExpression.quotedString(text)}",
            fill(colour),
        )


def _grades() -> _Rules:
    return _coded(
        "grade",
        {grade: fill(colour, INK, 0.4) for grade, colour in palette.GRADES.items()},
        hatched(fill("white", INK, 0.4, "dash"), 45, 1),
    )


def _water() -> _Rules:
    looks = {
        "pressure": (0.6, "solid"),
        "gravity": (0.5, "dash"),
        "ditch": (0.5, "dot"),
        "pond": (0.3, "solid"),
        "canal": (1.2, "dash dot"),
    }
    return _coded("kind", {kind: line(WATER, width, dash, "white") for kind, (width, dash) in looks.items()})


def _by_distance() -> _Rules:
    yield tr("From pipes, ditches and ponds"), "kind = 'gravity'", fill(None, WATER, 0.2)
    yield tr("From pressure pipes"), "kind = 'pressure'", fill(None, WATER, 0.2, "dash")
    yield tr("From new canals"), "kind = 'canal'", fill(None, WATER, 0.2, "dot")


def _hole_label(layer: QgsVectorLayer) -> str:
    """Name every hole, or where they crowd the map only some, until it is zoomed to 15 mm between them."""
    count = layer.featureCount()
    if count <= MOST_NAMED_HOLES:
        return "hole_id"
    scale = (layer.extent().area() / count) ** 0.5 / 0.015
    chosen = f"($id * $id * 0.618034) % 1 < {MOST_NAMED_HOLES / 2 / count:.4f}"  # well scattered
    return f"if(@map_scale < {scale:.0f} OR {chosen}, hole_id, NULL)"


def _holes(layer: QgsVectorLayer) -> None:
    size = 2.0 if layer.featureCount() < 300 else 1.3 if layer.featureCount() < 1000 else 0.9
    names = layer.fields().names()
    short = "coalesce(NOT reached, FALSE)" if "reached" in names else "FALSE"
    if "cavity" in names:
        rules = [
            (tr("Met a cavity"), "cavity", marker("triangle", ALARM, size * 1.4)),
            (tr("borehole"), "NOT cavity", marker("circle", "white", size)),
            (tr("Cannot tell"), "cavity IS NULL", marker("circle", "#999999", size)),
        ]
    else:
        pit = "coalesce(kind = 'pit', FALSE)" if "kind" in names else "FALSE"
        rules = [
            (tr("trial pit"), pit, marker("square", INK, size, "white")),
            (tr("borehole"), f"NOT {pit}", marker("circle", "white", size)),
        ]
    set_rules(layer, [*rules, (tr("Stopped short"), short, marker("circle", "0,0,0,0", size * 2, ALARM))])
    set_labels(layer, _hole_label(layer), _AT.AroundPoint, 6 if size == 2 else 5, 4)


def _plain(symbol: Callable[[], QgsSymbol]) -> Callable[[QgsVectorLayer], None]:
    return lambda layer: layer.setRenderer(QgsSingleSymbolRenderer(symbol()))


def _ruled(rules: Callable[[], _Rules]) -> Callable[[QgsVectorLayer], None]:
    return lambda layer: set_rules(layer, rules())


def _buildings(layer: QgsVectorLayer) -> None:
    if "grade" in layer.fields().names():
        set_rules(layer, _grades())
    else:
        layer.setRenderer(QgsSingleSymbolRenderer(fill("#d9d9d9", INK, 0.3)))


def _all_classes(layer: QgsVectorLayer) -> None:
    """The classes overlap, so each is a branch of the legend, and only class C starts ticked."""
    root = QgsRuleBasedRenderer.Rule(None)
    for name, title in CLASS_NAMES.items():
        branch = QgsRuleBasedRenderer.Rule(None, 0, 0, f"\"class\" = '{name}'", tr(title))
        for label, condition, symbol in _treatment():
            branch.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
        branch.setActive(name == "C")
        root.appendChild(branch)
    layer.setRenderer(QgsRuleBasedRenderer(root))


_LOOKS: dict[str, Callable[[QgsVectorLayer], None]] = {
    "boreholes": _holes,
    "karst_holes": _holes,
    "boundary": _plain(lambda: fill(None, INK, 0.7)),
    "margin": _plain(lambda: fill("white", None)),
    "zones": _ruled(partial(_ground, True)),
    "protection": _ruled(partial(_ground, False)),
    "treatment": _ruled(_treatment),
    "treatment_d": _ruled(_measures),
    "treatment_all": _all_classes,
    "extrapolated": _plain(lambda: hatched(fill(None, INK, 0.25, "dash"), 135, 1.8, "#777777", 0.1)),
    "doubtful": _plain(lambda: hatched(fill(None, None), 45, 1.1, INK, 0.2)),
    "fill": _plain(lambda: hatched(fill(None, WATER, 0.3), 135, 2, WATER, 0.2)),
    **dict.fromkeys(
        ("contours", "cover_contours", "bedrock_contours"), _plain(lambda: line("#4a3420", 0.15))
    ),
    "buildings": _buildings,
    "nodes": _buildings,
    "water": _ruled(_water),
    "pipes": _ruled(_water),
    "ponds": _plain(lambda: fill("#cfe5f5", WATER, 0.3)),
    "alignment": _plain(lambda: line(WATER, 0.8)),
    "treated_areas": _plain(lambda: fill(palette.TREATMENT[4], palette.TREATMENT[-1], 0.15)),
    "protection_areas": _ruled(_by_distance),
    "conflicts": _plain(lambda: line(ALARM, 1.4, casing=INK)),
    "free_land": _ruled(
        lambda: _coded(
            "kind", {kind: fill("0,96,168,22", WATER, 0.15) for kind in ("gravity", "pressure", "canal")}
        )
    ),
    "survey_gaps": _plain(lambda: hatched(fill(None, ALARM, 0.3), 45, 1.5, ALARM)),
    "recent_loess": _ruled(
        lambda: iter([(tr("Recently deposited loess"), "recent", marker("diamond", ALARM, 3))])
    ),
    "suggested": _plain(lambda: marker("star", ALARM, 4.5)),
    "reaches": _ruled(
        lambda: _coded(
            "ww_grade",
            {grade: line(colour, 2, casing=INK) for grade, colour in palette.WATER_GRADES.items()},
            line(INK, 0.5, "dash"),
        )
    ),
    "karst_zones": _ruled(
        lambda: _coded(
            "karst", {name: fill(colour, width=0.35) for name, colour in palette.KARST.items()}, fill("white")
        )
    ),
    "karst_buildings": _ruled(
        lambda: _coded(
            "verdict",
            {
                "disregard": fill("white", INK, 0.5),
                "undecided": hatched(fill("white", INK, 0.5), 45, 1.2),
                "analysis": fill("#555555", INK, 0.5),
                "not_assessed": fill(None, INK, 0.5, "dash"),
            },
        )
    ),
}


def _sign(field: str) -> str:
    """Return an expression for the sign before a lower bound. Results may have no such field."""
    marked = "string_to_array(coalesce(attribute($currentfeature, 'at_least'), ''), ' ')"
    return f"if(array_contains({marked}, '{field}'), '{AT_LEAST} ', '')"


# The label's expression, placement, size, priority and boldness
_LABELS: dict[str, tuple[str, Any, float, int, bool]] = {
    "zones": ("zone", _AT.Horizontal, 11, 9, True),
    "protection": ("zone", _AT.Horizontal, 10, 9, True),
    "karst_zones": (
        "zone || coalesce(' (' || n_cavity || '/' || n_holes || ')', '')",
        _AT.Horizontal,
        10,
        9,
        True,
    ),
    "treatment": (f"zone || '\\n' || {_sign('treat_m')} || treat_m || ' m'", _AT.Horizontal, 9, 9, True),
    "contours": ("thick_m", _AT.Curved, 6, 2, False),
    "cover_contours": ("cover_m", _AT.Curved, 6, 2, False),
    "bedrock_contours": ("rock_m", _AT.Curved, 6, 2, False),
    **dict.fromkeys(("buildings", "nodes", "karst_buildings"), ("name", _AT.OutsidePolygons, 7.5, 8, True)),
    **dict.fromkeys(("water", "pipes", "alignment"), ("name", _AT.Line, 6.5, 6, False)),
    "reaches": ("from_k || ' – ' || to_k", _AT.Line, 7, 8, False),
    "suggested": ("rank", _AT.AroundPoint, 9, 9, True),
}


def style_vector(layer: QgsVectorLayer, name: str, labelled: bool = True) -> None:
    """Give a layer its symbols, labels, aliases and map tip."""
    family = "treatment" if name.startswith("treatment") else name
    if look := _LOOKS.get(name) or _LOOKS.get(family):
        look(layer)
    if family in _LABELS and name != "treatment_all":
        set_labels(layer, *_LABELS[family])
    layer.setLabelsEnabled(labelled and layer.labeling() is not None)
    names = layer.fields().names()
    for at, field in enumerate(names):
        if field in FIELDS:
            layer.setFieldAlias(at, tr(FIELDS[field].alias))
            if FIELDS[field].words:
                words = [{tr(word): str(code)} for code, word in FIELDS[field].words.items()]
                layer.setEditorWidgetSetup(at, QgsEditorWidgetSetup("ValueMap", {"map": words}))
    if tips := [field for field in _TIPS.get(family, "").split() if field in names]:
        layer.setMapTipTemplate("<table>" + "".join(map(_tip_row, tips)) + "</table>")


def _tip_row(field: str) -> str:
    value = f"replace(represent_value(\"{field}\"), array('&', '<', '>'), array('&amp;', '&lt;', '&gt;'))"
    title = f"<th align=left valign=top>{escape(tr(FIELDS[field].alias))}</th>"
    return f"<tr>{title}<td>[% if(\"{field}\" IS NULL, '–', {_sign(field)} || {value}) %]</td></tr>"
