"""Small builders of QGIS symbols, renderers and labels."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache

from qgis.core import (
    QgsFillSymbol,
    QgsLinePatternFillSymbolLayer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPointPatternFillSymbolLayer,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor, QFont, QFontInfo

from ..results.catalogue.looks import Branch, Fill, Line, Marker, Rule, Symbol
from ..results.palette import DOTS, INK

# Each font under its English name, then under the one that a Chinese system reports
_FAMILIES = (
    ("Microsoft YaHei", "微软雅黑"),
    ("Noto Sans CJK SC", "Noto Sans SC"),
    ("Source Han Sans SC", "思源黑体"),
    ("PingFang SC", "苹方-简"),
    ("WenQuanYi Micro Hei", "文泉驿微米黑"),
    ("SimHei", "黑体"),
    ("SimSun", "宋体"),
)


@cache
def font_family() -> str:
    """Return an installed font that has both Latin and Chinese, or the system's own."""
    found = (name for names in _FAMILIES for name in names if QFontInfo(QFont(name)).family() in names)
    return next(found, QFont().family())


def unshaped(font: QFont) -> QFont:
    """Turn off ligatures and alternate digits, which a PDF reader cannot search or copy."""
    font.setStyleStrategy(QFont.StyleStrategy.PreferNoShaping)
    return font


def text_format(size_pt: float, bold: bool = False, colour: str = INK) -> QgsTextFormat:
    font = QFont(font_family())
    font.setBold(bold)
    style = QgsTextFormat()
    style.setFont(unshaped(font))
    style.setSize(size_pt)
    style.setColor(QColor(colour))
    return style


def symbol_of(look: Symbol) -> QgsSymbol:
    return _fill(look) if isinstance(look, Fill) else _line(look) if isinstance(look, Line) else _marker(look)


def _fill(look: Fill) -> QgsFillSymbol:
    symbol = QgsFillSymbol.createSimple(
        {
            "color": look.colour or "white",
            "style": "solid" if look.colour else "no",
            "joinstyle": "round",
            "outline_color": look.outline or "white",
            "outline_style": look.dash if look.outline else "no",
            "outline_width": str(look.width),
        }
    )
    if look.opacity < 1:  # of the colour alone: a layer with an opacity of its own is printed as an image
        colour = symbol.color()
        colour.setAlphaF(look.opacity)
        symbol.setColor(colour)
    if look.dot_gap:
        dots = QgsPointPatternFillSymbolLayer()
        dots.setDistanceX(look.dot_gap)
        dots.setDistanceY(look.dot_gap)
        dots.setDisplacementX(look.dot_gap / 2)
        # So small, a diamond prints as a dot. A set has some 60,000, and circles take three times the work.
        dot = {"name": "diamond", "color": DOTS, "outline_style": "no", "size": "0.44"}
        dots.setSubSymbol(QgsMarkerSymbol.createSimple(dot))
        symbol.appendSymbolLayer(dots)
    if look.hatch:
        lines = QgsLinePatternFillSymbolLayer()
        lines.setLineAngle(look.hatch.angle)
        lines.setDistance(look.hatch.gap)
        lines.setSubSymbol(_line(Line(look.hatch.colour, look.hatch.width)))
        symbol.appendSymbolLayer(lines)
    return symbol


def _line(look: Line) -> QgsLineSymbol:
    symbol = QgsLineSymbol.createSimple(
        {
            "color": look.colour,
            "width": str(look.width),
            "line_style": look.dash,
            "capstyle": "flat",
            "joinstyle": "round",
        }
    )
    if look.has_ticks:
        ticks = QgsMarkerLineSymbolLayer.create({"placement": "vertex"})
        tick = {
            "name": "line",
            "angle": "45",
            "size": "1.6",
            "outline_color": look.colour,
            "outline_width": "0.3",
        }
        ticks.setSubSymbol(QgsMarkerSymbol.createSimple(tick))
        symbol.appendSymbolLayer(ticks)
    if look.casing:
        wider = _line(Line(look.casing, look.width + 0.5))  # named, so that it outlives the borrowed layer
        symbol.insertSymbolLayer(0, wider.symbolLayer(0).clone())
    return symbol


def _marker(look: Marker) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {
            "name": look.shape,
            "color": look.colour,
            "size": str(look.size),
            "outline_color": look.outline,
            "outline_width": str(look.size / 9),
        }
    )


def _rule(rule: Rule | Branch) -> QgsRuleBasedRenderer.Rule:
    if isinstance(rule, Rule):
        return QgsRuleBasedRenderer.Rule(symbol_of(rule.symbol), 0, 0, rule.where, rule.label)
    branch = QgsRuleBasedRenderer.Rule(None, 0, 0, rule.where, rule.label)
    for child in rule.rules:
        branch.appendChild(_rule(child))
    branch.setActive(rule.ticked)
    return branch


def set_rules(layer: QgsVectorLayer, rules: Iterable[Rule | Branch], every: bool = False) -> None:
    """Draw by rules. Unless ``every`` is wanted, those that no feature meets are left out of the legend."""
    root = QgsRuleBasedRenderer.Rule(None)
    for rule in rules:
        if every or next(layer.getFeatures(rule.where), None) is not None:
            root.appendChild(_rule(rule))
    layer.setRenderer(QgsRuleBasedRenderer(root))
