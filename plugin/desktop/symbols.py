"""Small builders of QGIS symbols, renderers and labels."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from typing import Any

from qgis.core import (
    QgsFillSymbol,
    QgsLabeling,
    QgsLinePatternFillSymbolLayer,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsPointPatternFillSymbolLayer,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor, QFont, QFontInfo

from ..results.palette import INK

_FAMILIES = (
    "Microsoft YaHei",
    "Noto Sans CJK SC",
    "Source Han Sans SC",
    "PingFang SC",
    "WenQuanYi Micro Hei",
    "SimHei",
)


@cache
def font_family() -> str:
    """Return an installed font that has both Latin and Chinese, or the system's own."""
    return next(
        (family for family in _FAMILIES if QFontInfo(QFont(family)).family() == family), QFont().family()
    )


def _unshaped(font: QFont) -> QFont:
    """Turn off ligatures and alternate digits, which a PDF reader cannot search or copy."""
    font.setStyleStrategy(QFont.StyleStrategy.PreferNoShaping)
    return font


def keep_labels_searchable(layer: QgsMapLayer) -> None:
    """Do the same for a layer's labels: a stored style does not hold it."""
    if isinstance(layer, QgsVectorLayer) and isinstance(layer.labeling(), QgsVectorLayerSimpleLabeling):
        settings = layer.labeling().settings()
        style = settings.format()
        style.setFont(_unshaped(style.font()))
        settings.setFormat(style)
        layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))


def text_format(size_pt: float, bold: bool = False, colour: str = INK) -> QgsTextFormat:
    font = QFont(font_family())
    font.setBold(bold)
    style = QgsTextFormat()
    style.setFont(_unshaped(font))
    style.setSize(size_pt)
    style.setColor(QColor(colour))
    return style


def fill(
    colour: str | None, outline: str | None = "#333333", width: float = 0.2, dash: str = "solid"
) -> QgsFillSymbol:
    """None leaves the inside, or the outline, undrawn."""
    return QgsFillSymbol.createSimple(
        {
            "color": colour or "white",
            "style": "solid" if colour else "no",
            "joinstyle": "round",
            "outline_color": outline or "white",
            "outline_style": dash if outline else "no",
            "outline_width": str(width),
        }
    )


def hatched(
    symbol: QgsFillSymbol, angle: float, gap: float, colour: str = INK, width: float = 0.15
) -> QgsFillSymbol:
    pattern = QgsLinePatternFillSymbolLayer()
    pattern.setLineAngle(angle)
    pattern.setDistance(gap)
    pattern.setSubSymbol(line(colour, width))
    symbol.appendSymbolLayer(pattern)
    return symbol


def dotted(symbol: QgsFillSymbol, gap: float = 2.6) -> QgsFillSymbol:
    pattern = QgsPointPatternFillSymbolLayer()
    pattern.setDistanceX(gap)
    pattern.setDistanceY(gap)
    pattern.setDisplacementX(gap / 2)
    pattern.setSubSymbol(
        QgsMarkerSymbol.createSimple(
            {"name": "circle", "color": "#3a2a1a", "outline_style": "no", "size": "0.4"}
        )
    )
    symbol.appendSymbolLayer(pattern)
    return symbol


def line(colour: str, width: float, dash: str = "solid", casing: str = "") -> QgsLineSymbol:
    symbol = QgsLineSymbol.createSimple(
        {"color": colour, "width": str(width), "line_style": dash, "capstyle": "flat", "joinstyle": "round"}
    )
    if casing:
        wider = line(casing, width + 0.5)  # named, so that it outlives the layer borrowed from it
        symbol.insertSymbolLayer(0, wider.symbolLayer(0).clone())
    return symbol


def marker(shape: str, colour: str, size: float, outline: str = INK) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {
            "name": shape,
            "color": colour,
            "size": str(size),
            "outline_color": outline,
            "outline_width": str(size / 9),
        }
    )


def set_rules(layer: QgsVectorLayer, rules: Iterable[tuple[str, str, QgsSymbol]]) -> None:
    """Draw by (label, filter, symbol), leaving out of the legend the rules that no feature meets."""
    root = QgsRuleBasedRenderer.Rule(None)
    for label, condition, symbol in rules:
        if next(layer.getFeatures(condition or "TRUE"), None) is not None:
            root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def set_labels(
    layer: QgsVectorLayer,
    expression: str,
    placement: Any,
    size_pt: float,
    priority: int,
    bold: bool = False,
    colour: str = INK,
) -> None:
    """Label with a white halo. A field's value is drawn as it is, never evaluated."""
    style = text_format(size_pt, bold, colour)
    halo = style.buffer()
    halo.setEnabled(True)
    halo.setSize(0.35 + size_pt / 25)
    style.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression, settings.placement, settings.priority = (
        expression,
        True,
        placement,
        priority,
    )
    settings.dist = 0 if placement == QgsPalLayerSettings.Placement.Curved else 1.4
    settings.setFormat(style)
    if placement == QgsPalLayerSettings.Placement.Curved:
        along = settings.lineSettings()
        along.setPlacementFlags(QgsLabeling.LinePlacementFlags(QgsLabeling.LinePlacementFlag.OnLine))
        settings.setLineSettings(along)
    if placement == QgsPalLayerSettings.Placement.Horizontal:
        thinning = settings.thinningSettings()
        thinning.setMinimumFeatureSize(3)  # mm: a speck's label would hide it and its neighbours
        settings.setThinningSettings(thinning)
    obstacles = settings.obstacleSettings()
    obstacles.setIsObstacle(placement == QgsPalLayerSettings.Placement.AroundPoint)
    obstacles.setFactor(0.8)
    settings.setObstacleSettings(obstacles)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
