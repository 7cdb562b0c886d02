"""QGIS labels from the catalogue's letterings. A field's value is drawn as it is, never evaluated."""

from __future__ import annotations

from qgis.core import (
    Qgis,
    QgsCallout,
    QgsLabeling,
    QgsMapLayer,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedLabeling,
    QgsSimpleLineCallout,
    QgsTextBackgroundSettings,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QSizeF
from qgis.PyQt.QtGui import QColor

from ..results.catalogue.looks import At, Lettering, Line
from ..results.palette import ALARM, INK
from .symbols import symbol_of, text_format, unshaped

_MM_PER_PT = 25.4 / 72
_SMALL_MM = 16  # across an area, on A3
_WIDE = "[^ -˿]"  # a character as wide as it is high
_MIDDLE = "if(within(centroid($geometry), $geometry), centroid($geometry), point_on_surface($geometry))"
_END = "project(@c, sqrt(area($geometry)) * {} * 4, radians(main_angle($geometry)))"
_AXIS = (
    f"with_variable('c', {_MIDDLE}, geometry_n(order_parts(collect_geometries(intersection("
    f"make_line({_END.format(1)}, {_END.format(-1)}), $geometry)), 'length($geometry)', FALSE), 1))"
)


def _settings(lettering: Lettering, placement: str) -> QgsPalLayerSettings:
    style = text_format(lettering.size_pt, lettering.bold)
    halo = style.buffer()
    halo.setEnabled(True)
    halo.setSize(0.2 + lettering.size_pt / 25)
    style.setBuffer(halo)
    style.setLineHeight(0.8)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression, settings.priority = (
        lettering.expression,
        True,
        lettering.priority,
    )
    settings.placement = getattr(QgsPalLayerSettings.Placement, placement)
    settings.multilineAlign = QgsPalLayerSettings.MultiLineAlign.MultiCenter
    settings.dist = 1.4
    settings.setFormat(style)
    obstacles = settings.obstacleSettings()
    obstacles.setIsObstacle(lettering.at in (At.POINT, At.INSIDE))
    obstacles.setFactor(2 if lettering.at is At.POINT else 1)
    settings.setObstacleSettings(obstacles)
    return settings


def _on_the_line(settings: QgsPalLayerSettings) -> None:
    along, settings.dist = settings.lineSettings(), 0
    along.setPlacementFlags(QgsLabeling.LinePlacementFlags(QgsLabeling.LinePlacementFlag.OnLine))
    settings.setLineSettings(along)


def _from(settings: QgsPalLayerSettings, expression: str, kind: str = "PointGeometry") -> None:
    settings.geometryGenerator, settings.geometryGeneratorEnabled = expression, True
    settings.geometryGeneratorType = getattr(QgsWkbTypes.GeometryType, kind)


def _with_leader(settings: QgsPalLayerSettings, colour: str) -> None:
    leader = QgsSimpleLineCallout()
    leader.setEnabled(True)
    leader.setLineSymbol(symbol_of(Line(colour, 0.18)))
    settings.setCallout(leader)
    settings.dist = 2.2


def _beside_if_small(settings: QgsPalLayerSettings) -> None:
    """The worst ground is often a small patch round a hole, with no room for its label.

    No other label leaves its area: it would be read as its neighbour's.
    """
    _with_leader(settings, INK)
    leader, settings.dist = settings.callout(), 3
    leader.setLineSymbol(symbol_of(Line(INK, 0.3)))
    leader.setMinimumLength(0.1)
    side_m = f"{_SMALL_MM / 1000} * @map_scale * coalesce(@loess_size, 1)"
    small = f"max(bounds_width($geometry), bounds_height($geometry)) < {side_m}"
    for owner, name, values in (
        (settings, QgsPalLayerSettings.Property.PolygonLabelOutside, "'force', 'no'"),
        (leader, QgsCallout.Property.AnchorPointPosition, "'pole_of_inaccessibility', 'point_on_exterior'"),
    ):
        owner.dataDefinedProperties().setProperty(name, QgsProperty.fromExpression(f"if({small}, {values})"))


def _fits(text: str, size_pt: float) -> str:
    """Return an expression for whether a text fits along the smallest rectangle round a footprint."""
    size_m = f"{size_pt * _MM_PER_PT / 1000:.6f} * @map_scale * coalesce(@loess_size, 1)"
    width = (
        f"(0.57 * length({text}) + 0.43 * (length({text}) - length(regexp_replace({text}, '{_WIDE}', ''))))"
    )
    half_sides = "with_variable('s', perimeter(@box) / 4, array(@s, sqrt(max(@s ^ 2 - area(@box), 0))))"
    room = f"if(area($geometry) > 0.95 * area(@box), @sides[0] + @sides[1], length({_AXIS}))"
    test = f"{room} >= {width} * {size_m} AND @sides[0] - @sides[1] >= 0.9 * {size_m}"
    with_sides = f"with_variable('sides', {half_sides}, coalesce({test}, FALSE))"
    return f"with_variable('box', oriented_bbox($geometry), {with_sides})"


def _footprints(layer: QgsVectorLayer, lettering: Lettering) -> QgsRuleBasedLabeling:
    name, number = lettering.expression, "to_string(no)" if "no" in layer.fields().names() else "NULL"
    named, numbered = _fits(name, lettering.size_pt), _fits(number, lettering.size_pt)
    # It may slide along the footprint's long axis, to keep clear of a hole.
    inside = _settings(lettering._replace(expression=f"if({named}, {name}, {number})"), "Line")
    _on_the_line(inside)
    _from(inside, _AXIS, "LineGeometry")
    along = inside.lineSettings()
    along.setOverrunDistance(3)
    inside.setLineSettings(along)
    outside = _settings(lettering, "OutsidePolygons")
    _with_leader(outside, INK)
    root = QgsRuleBasedLabeling.Rule(None)
    for settings, where in ((inside, f"{named} OR {numbered}"), (outside, f"NOT ({named} OR {numbered})")):
        _always(settings)
        root.appendChild(QgsRuleBasedLabeling.Rule(settings, 0, 0, where))
    return QgsRuleBasedLabeling(root)


def _always(settings: QgsPalLayerSettings) -> None:
    """Draw the label even where it must overlap another."""
    if hasattr(settings, "placementSettings"):
        placing = settings.placementSettings()
        placing.setOverlapHandling(Qgis.LabelOverlapHandling.AllowOverlapIfRequired)
        settings.setPlacementSettings(placing)
    else:  # QGIS 3.22
        settings.displayAll = True


def _badge(settings: QgsPalLayerSettings) -> None:
    style, disc = settings.format(), QgsTextBackgroundSettings()
    disc.setEnabled(True)
    disc.setType(QgsTextBackgroundSettings.ShapeType.ShapeCircle)
    disc.setSizeType(QgsTextBackgroundSettings.SizeType.SizeFixed)
    disc.setSize(QSizeF(3.1, 3.1))
    disc.setFillColor(QColor(ALARM))
    style.setBackground(disc)
    style.setColor(QColor("white"))
    style.buffer().setEnabled(False)
    settings.setFormat(style)
    _from(settings, "closest_point($geometry, centroid($geometry))")
    _with_leader(settings, ALARM)
    _always(settings)


def set_labels(layer: QgsVectorLayer, lettering: Lettering) -> None:
    """Label with a white halo."""
    at, settings = lettering.at, _settings(lettering, lettering.at.value.split()[0])
    if at is At.ON_LINE:
        _on_the_line(settings)
    if at is At.MIDDLE:
        _beside_if_small(settings)
    if at in (At.MIDDLE, At.ON_LINE):
        thinning = settings.thinningSettings()
        thinning.setMinimumFeatureSize(3 if at is At.MIDDLE else 25)  # mm: a speck's label would hide it
        settings.setThinningSettings(thinning)
    elif at is At.BADGE:
        _badge(settings)
    elif at is At.ENDS:
        _from(settings, "collect_geometries(start_point($geometry), end_point($geometry))")
        settings.labelPerPart, settings.dist = True, 3
    layer.setLabeling(
        _footprints(layer, lettering) if at is At.INSIDE else QgsVectorLayerSimpleLabeling(settings)
    )
    layer.setLabelsEnabled(True)


def keep_labels_searchable(layer: QgsMapLayer) -> None:
    """Turn off the shaping of a layer's labels: a stored style does not hold that."""
    if not isinstance(layer, QgsVectorLayer) or (labeling := layer.labeling()) is None:
        return
    for key in labeling.subProviders():
        settings = labeling.settings(key)
        style = settings.format()
        style.setFont(unshaped(style.font()))
        settings.setFormat(style)
        labeling.setSettings(settings, key)
