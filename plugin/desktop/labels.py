"""QGIS labels from the catalogue's letterings. A field's value is drawn as it is, never evaluated."""

from __future__ import annotations

from qgis.core import (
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
_SMALL_MM = 15  # the side of a square as large as a small part of an area
_RING_MM = 24, 6
_WIDE = "[^ -˿]"  # a character as wide as it is high
_MIDDLE = "if(within(centroid($geometry), $geometry), centroid($geometry), point_on_surface($geometry))"
_IS_LARGEST = "area(@element) >= array_max(array_foreach(@parts, area(@element)))"
_END = "project(@c, sqrt(area($geometry)) * {} * 4, radians(main_angle($geometry)))"
_AXIS = (
    f"with_variable('c', {_MIDDLE}, geometry_n(order_parts(collect_geometries(intersection("
    f"make_line({_END.format(1)}, {_END.format(-1)}), $geometry)), 'length($geometry)', FALSE), 1))"
)


def _settings(lettering: Lettering, placement: str) -> QgsPalLayerSettings:
    style = text_format(lettering.size_pt, lettering.bold)
    if lettering.struck:
        font = style.font()
        font.setStrikeOut(True)
        style.setFont(font)
    halo = style.buffer()
    halo.setEnabled(True)
    halo.setSize(0.35 + lettering.size_pt / 40)
    style.setBuffer(halo)
    style.setLineHeight(0.8)
    if lettering.colour:
        style.setColor(QColor(lettering.colour))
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
    obstacles.setFactor(1.6 if lettering.at is At.POINT else 1)
    settings.setObstacleSettings(obstacles)
    return settings


def _on_the_line(settings: QgsPalLayerSettings) -> None:
    along, settings.dist = settings.lineSettings(), 0
    along.setPlacementFlags(QgsLabeling.LinePlacementFlags(QgsLabeling.LinePlacementFlag.OnLine))
    settings.setLineSettings(along)


def _from(settings: QgsPalLayerSettings, expression: str, kind: str = "PointGeometry") -> None:
    settings.geometryGenerator, settings.geometryGeneratorEnabled = expression, True
    settings.geometryGeneratorType = getattr(QgsWkbTypes.GeometryType, kind)


def _with_leader(settings: QgsPalLayerSettings, colour: str, width_mm: float = 0.18) -> None:
    leader = QgsSimpleLineCallout()
    leader.setEnabled(True)
    leader.setLineSymbol(symbol_of(Line(colour, width_mm)))
    settings.setCallout(leader)
    settings.dist = 2.2


def _width(text: str) -> str:
    """Return an expression for the width of a line of text, in heights of its letters."""
    wide = f"length({text}) - length(regexp_replace({text}, '{_WIDE}', ''))"
    return f"(0.57 * length({text}) + 0.43 * ({wide}))"


def _on_ground(size_mm: float) -> str:
    """Return an expression for the metres that a length on the paper covers."""
    return f"{size_mm / 1000:.6f} * @map_scale"


def _flag(lettering: Lettering, place: str) -> QgsPalLayerSettings:
    """Return a framed label with a leader to a place. It avoids the upper right, where a hole's name goes."""
    lettering = lettering._replace(size_pt=0.85 * lettering.size_pt, priority=9)  # no hole may forbid it
    settings, frame = _settings(lettering, "OrderedPositionsAroundPoint"), QgsTextBackgroundSettings()
    frame.setEnabled(True)
    frame.setSize(QSizeF(0.3, 0))
    frame.setFillColor(QColor(255, 255, 255, 185))  # the ground beneath must show
    frame.setStrokeColor(QColor(INK))
    frame.setStrokeWidth(0.15)
    style = settings.format()
    style.setBackground(frame)
    style.buffer().setEnabled(False)
    settings.setFormat(style)
    _from(settings, place)
    _with_leader(settings, INK, 0.3)
    settings.dist = 5
    settings.dataDefinedProperties().setProperty(
        QgsPalLayerSettings.Property.PredefinedPositionOrder, "B,L,BL,BR,TL,T,R,BSL,BSR,TSL,TSR,TR"
    )
    return settings


def _parts(chosen: str, drawn: str = "@element") -> str:
    """Return an expression for what is ``drawn`` of each ``chosen`` part of an area, as far as it is in view.

    In both, @element is the part. Each level of variables doubles the time that QGIS takes, so there are few.
    """
    in_view = "if(within($geometry, @map_extent), $geometry, intersection($geometry, @map_extent))"
    each = "array_foreach(generate_series(1, num_geometries(@whole)), geometry_n(@whole, @element))"
    parts = f"with_variable('whole', collect_geometries({in_view}), {each})"
    found = f"array_foreach(array_filter(@parts, area(@element) > 0 AND ({chosen})), {drawn})"
    found = f"with_variable('parts', {parts}, {found})"
    return f"collect_geometries(array_filter({found}, NOT is_empty_or_null(@element)))"


def _by_part(*labels: QgsPalLayerSettings) -> QgsRuleBasedLabeling:
    root = QgsRuleBasedLabeling.Rule(None)
    for settings in labels:
        settings.labelPerPart = True
        root.appendChild(QgsRuleBasedLabeling.Rule(settings, 0, 0, f"({settings.fieldName}) IS NOT NULL"))
    return QgsRuleBasedLabeling(root)


def _areas(lettering: Lettering) -> QgsRuleBasedLabeling:
    """Name each part of an area wholly within it, or else with a leader.

    A small part is named only if it is the largest, and is otherwise known by its colour.
    A label across an edge with no leader would give an area its neighbour's figures.
    """
    half, lines = (
        _on_ground(lettering.size_pt * _MM_PER_PT / 2),
        f"string_to_array({lettering.expression}, '\\n')",
    )
    across = f"{half} * (0.3 + array_max(array_foreach({lines}, {_width('@element')})))"
    corners = (f"translate(@pole, {sign}@half[0], {sign}@half[1])" for sign in ("-", ""))
    fits = f"within(bounds(make_line({', '.join(corners)})), @element)"

    def placed(within: str, otherwise: str, chosen: str) -> str:
        pole, down = f"pole_of_inaccessibility(@element, {half})", f"{half} * 1.2 * array_length({lines})"
        drawn = f"with_variable('pole', {pole}, if({fits}, {within}, {otherwise}))"
        return f"with_variable('half', array({across}, {down}), {_parts(chosen, drawn)})"

    # Within this circle round the pole, the label may move to keep clear of a hole.
    free = "distance(@pole, boundary(@element)) - sqrt(@half[0] ^ 2 + @half[1] ^ 2)"
    inside, disc = _settings(lettering, "Horizontal"), f"buffer(@pole, max({free}, {half} / 10), 3)"
    _from(inside, placed(disc, "NULL", "area(@element) > 4 * @half[0] * @half[1]"), "PolygonGeometry")
    is_seen = f"area(@element) > ({_on_ground(_SMALL_MM)}) ^ 2 OR {_IS_LARGEST}"
    return _by_part(inside, _flag(lettering, placed("NULL", "@pole", is_seen)))


def _across(lettering: Lettering) -> QgsRuleBasedLabeling:
    """Name an area in its largest part, and in any other that has room to spare."""
    largest, others = (_settings(lettering, "Horizontal") for _ in range(2))
    _from(largest, _parts(_IS_LARGEST), "PolygonGeometry")
    _from(others, _parts(f"NOT ({_IS_LARGEST})"), "PolygonGeometry")
    others.fitInPolygonOnly, others.priority = True, 1
    return _by_part(largest, others)


def _fits(text: str, size_pt: float) -> str:
    """Return an expression for whether a text fits along the smallest rectangle round a footprint."""
    size_m, width = _on_ground(size_pt * _MM_PER_PT), _width(text)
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
        root.appendChild(QgsRuleBasedLabeling.Rule(settings, 0, 0, where))
    return QgsRuleBasedLabeling(root)


def _badge(settings: QgsPalLayerSettings) -> None:
    style, disc = settings.format(), QgsTextBackgroundSettings()
    disc.setEnabled(True)
    disc.setType(QgsTextBackgroundSettings.ShapeType.ShapeEllipse)
    disc.setSizeType(QgsTextBackgroundSettings.SizeType.SizeFixed)
    disc.setSize(QSizeF(3.1, 3.1))
    disc.setFillColor(QColor(ALARM))
    style.setBackground(disc)
    style.setColor(QColor("white"))
    style.buffer().setEnabled(False)
    settings.setFormat(style)
    number = f"to_string({settings.fieldName})"
    settings.dataDefinedProperties().setProperty(
        QgsPalLayerSettings.Property.ShapeSizeX,
        QgsProperty.fromExpression(f"max(3.1, 1.3 * length({number}) + 1)"),
    )
    settings.fieldName = f"'\u00a0' || {number} || '\u00a0'"  # or the discs of two labels could overlap
    _from(settings, "closest_point($geometry, centroid($geometry))")
    _with_leader(settings, ALARM)


def _dimension(settings: QgsPalLayerSettings) -> None:
    """The label may stand anywhere in a ring round its line, so that there is room for all of a cluster."""
    style, frame = settings.format(), QgsTextBackgroundSettings()
    frame.setEnabled(True)
    frame.setStrokeColor(QColor(ALARM))
    frame.setStrokeWidth(0.15)
    style.setBackground(frame)
    style.buffer().setEnabled(False)
    settings.setFormat(style)
    outer, inner = (f"buffer(centroid($geometry), {_on_ground(radius)}, 4)" for radius in _RING_MM)
    _from(settings, f"difference({outer}, {inner})", "PolygonGeometry")
    _with_leader(settings, ALARM)
    for end, axis in ((QgsCallout.Property.DestinationX, "x"), (QgsCallout.Property.DestinationY, "y")):
        middle = QgsProperty.fromExpression(f"{axis}(centroid($geometry))")
        settings.callout().dataDefinedProperties().setProperty(end, middle)


def _simple(lettering: Lettering) -> QgsVectorLayerSimpleLabeling:
    at, settings = lettering.at, _settings(lettering, lettering.at.value.split()[0])
    if at is At.ON_LINE:
        _on_the_line(settings)
        thinning = settings.thinningSettings()
        thinning.setMinimumFeatureSize(25)  # mm
        settings.setThinningSettings(thinning)
    elif at is At.WITHIN:
        settings.fitInPolygonOnly = True
    elif at is At.BADGE:
        _badge(settings)
    elif at is At.DIMENSION:
        _dimension(settings)
    elif at is At.ENDS:
        _from(settings, "collect_geometries(start_point($geometry), end_point($geometry))")
        settings.labelPerPart, settings.dist = True, 3
    return QgsVectorLayerSimpleLabeling(settings)


def set_labels(layer: QgsVectorLayer, lettering: Lettering) -> None:
    """Label with a white halo."""
    if lettering.at is At.MIDDLE:
        layer.setLabeling(_areas(lettering))
    elif lettering.at is At.ACROSS:
        layer.setLabeling(_across(lettering))
    elif lettering.at is At.INSIDE:
        layer.setLabeling(_footprints(layer, lettering))
    else:
        layer.setLabeling(_simple(lettering))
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
