"""The map on a sheet: round scale, coordinate grid, scale bar, north arrow and legend."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import (
    QgsGeometry,
    QgsLayerTreeModel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutItemPolygon,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsRasterLayer,
    QgsRectangle,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QPointF, QSizeF
from qgis.PyQt.QtGui import QColor, QPolygonF

from ...base.i18n import tr
from ...results.catalogue.looks import Fill, Line
from ...results.palette import INK, TILE
from ...surfaces.grid import round_step
from ..symbols import symbol_of, text_format
from .page import Box, Page, Type

BAR_HEIGHT = 10.0  # the strip under the map that holds the scale bar and the north arrow
MARGIN = 5.0  # round the site, for labels


def tightest_scale(extent: QgsRectangle, box: Box) -> float:
    """Return the scale at which the extent just fits, with a little room for labels."""
    across, down = (max(side - 2 * MARGIN, 1) for side in (box.width, box.height))
    return max(extent.width() / across, extent.height() / down, 0.1) * 1000


def hugging(extent: QgsRectangle, box: Box, scale: int) -> Box:
    """Return the middle of a box that the extent fills at a scale. It stays wide enough for a scale bar."""
    width, height = (
        math.floor(min(room, max(1000 * side / scale + 4 * MARGIN, least)))
        for room, side, least in ((box.width, extent.width(), 120), (box.height, extent.height(), 60))
    )
    return Box(box.x + (box.width - width) / 2, box.y + (box.height - height) / 2, width, height)


def add_map(
    page: Page,
    box: Box,
    layers: Sequence[QgsMapLayer],
    extent: QgsRectangle,
    scale: int,
    size: float,
    frame: QgsLayoutItemMap | None = None,
) -> QgsLayoutItemMap:
    """Add the map, or fill ``frame``, at a scale and with a grid."""
    # In whole millimetres: Qt replays the end of any other clip wrongly, and the grid's figures are lost.
    box = box._replace(width=math.floor(box.width), height=math.floor(box.height))
    frame = page.put(QgsLayoutItemMap(page.layout) if frame is None else frame, box, tr("map"))
    frame.setFollowVisibilityPreset(False)
    frame.setMapRotation(0)
    frame.setCrs(page.layout.project().crs())
    frame.setLayers(layers)
    frame.setKeepLayerSet(True)
    frame.setKeepLayerStyles(False)
    x, y, half_width, half_height = (
        extent.center().x(),
        extent.center().y(),
        box.width * scale / 2000,
        box.height * scale / 2000,
    )
    frame.setExtent(QgsRectangle(x - half_width, y - half_height, x + half_width, y + half_height))
    frame.setFrameEnabled(True)
    frame.setFrameStrokeWidth(QgsLayoutMeasurement(0.3))
    frame.setMapFlags(frame.mapFlags() & ~QgsLayoutItemMap.MapItemFlag.ShowPartialLabels)
    page.layout.setReferenceMap(frame)

    grid = frame.grid()
    grid.setEnabled(True)
    interval = round_step(0.04 * size * scale)
    grid.setIntervalX(interval)
    grid.setIntervalY(interval)
    grid.setStyle(QgsLayoutItemMapGrid.GridStyle.Cross)
    grid.setCrossLength(1.5 * size)
    grid.setLineSymbol(symbol_of(Line("#333333", 0.1)))
    grid.setAnnotationEnabled(True)
    grid.setAnnotationPrecision(0 if interval >= 5 else 1)
    grid.setAnnotationTextFormat(text_format(6 * size))
    grid.setAnnotationFrameDistance(0.8 * size)
    side = QgsLayoutItemMapGrid.BorderSide
    grid.setAnnotationDirection(QgsLayoutItemMapGrid.AnnotationDirection.Vertical, side.Left)
    for hidden in (side.Right, side.Bottom):
        grid.setAnnotationDisplay(QgsLayoutItemMapGrid.DisplayMode.HideAll, hidden)
    frame.updateBoundingRect()
    return frame


def add_outline(page: Page, frame: QgsLayoutItemMap, shape: QgsGeometry, name: str) -> None:
    """Draw an area over the map, with any name in its upper left corner. No label goes under that name."""
    to_page = frame.layoutToMapCoordsTransform().inverted()[0]
    for part in shape.asGeometryCollection():
        outline = to_page.map(part.asQPolygonF())
        item = QgsLayoutItemPolygon(outline, page.layout)
        item.setSymbol(symbol_of(Fill(None, TILE, 0.35 if name else 0.8)))
        page.layout.addLayoutItem(item)
    if name:
        corner, face = outline.boundingRect().topLeft(), Type.of(11, True)
        box = Box(corner.x() + 0.5, corner.y() + 0.5, face.width(name) + 2, face.line_height)
        page.rectangle(box, 0.2, "white")
        frame.addLabelBlockingItem(page.text([name], box, face, centred=True))


def link_bar(bar: QgsLayoutItemScaleBar, frame: QgsLayoutItemMap, scale: int, size: float) -> None:
    # The results are in true metres, so the bar needs no ellipsoid, and works on a local grid too.
    bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceUnknownUnit)
    bar.setUnitLabel("m")
    bar.setMapUnitsPerScaleBarUnit(1)
    bar.setUnitsPerSegment(round_step(0.011 * size * scale))
    bar.setLinkedMap(frame)  # last, since from then on every change measures the bar again


def add_bar(page: Page, box: Box, size: float) -> QgsLayoutItemScaleBar:
    """Add a scale bar at the left of the strip under the map."""
    bar = QgsLayoutItemScaleBar(page.layout)
    bar.setStyle("Single Box")
    bar.setNumberOfSegments(4)
    bar.setNumberOfSegmentsLeft(0)
    bar.setHeight(1.5 * size)
    bar.setLabelBarSpace(0.8 * size)
    bar.setTextFormat(text_format(6.5 * size))
    return page.put(bar, Box(box.x, box.y + size, 60, 7 * size), tr("scale bar"))


def add_arrow(page: Page, box: Box, size: float) -> None:
    """Add an arrow to grid north at the right of the strip."""
    x, y = box.x + box.width - 3 * size, box.y + 1.2 * size
    corners = [
        QPointF(x + dx * size, y + dy * size) for dx, dy in ((0, 0), (2.2, 7.5), (0, 5.6), (-2.2, 7.5))
    ]
    arrow = QgsLayoutItemPolygon(QPolygonF(corners), page.layout)
    arrow.setSymbol(symbol_of(Fill(INK, INK, 0.1)))
    arrow.setId(tr("north arrow"))
    page.layout.addLayoutItem(arrow)
    page.text(
        [tr("N")], Box(x - 8 * size, y + size, 6 * size, 6 * size), Type.of(10 * size, True), centred=True
    )


def fill_legend(legend: QgsLayoutItemLegend, layers: Sequence[QgsMapLayer]) -> None:
    legend.setAutoUpdateModel(False)
    model: QgsLayerTreeModel = legend.model()
    root = model.rootGroup()
    root.removeAllChildren()
    # Layers with one symbol go first, or they would seem to belong under the heading before them.
    for layer in sorted(layers, key=lambda layer: layer.renderer().type() != "singleSymbol"):
        node = root.addLayer(layer)
        nodes = model.layerLegendNodes(node)
        if (
            isinstance(layer, QgsRasterLayer)
            and nodes
            and not nodes[0].data(0)[:1].isdigit()
            and not nodes[0].data(0).startswith("-")
        ):
            QgsMapLayerLegendUtils.setLegendNodeOrder(node, list(range(1, len(nodes))))  # without "Band 1"
            model.refreshLayerLegend(node)


def add_legend(page: Page, layers: Sequence[QgsMapLayer], size: float) -> tuple[QgsLayoutItemLegend, QSizeF]:
    """Add a legend of these layers, and return it with the room that it needs."""
    legend = QgsLayoutItemLegend(page.layout)
    page.layout.addLayoutItem(legend)
    fill_legend(legend, layers)
    legend.setTitle(tr("Legend"))
    styles = QgsLegendStyle.Style
    for style, points, bold, above in (
        (styles.Title, 9, True, 0),
        (styles.Subgroup, 7, True, 1.8),
        (styles.SymbolLabel, 7, False, 0),
    ):
        look = legend.style(style)
        if hasattr(look, "setTextFormat"):
            look.setTextFormat(text_format(points * size, bold))
        else:  # QGIS 3.22
            look.setFont(text_format(points * size, bold).toQFont())
        look.setMargin(QgsLegendStyle.Side.Top, above * size)
        look.setMargin(QgsLegendStyle.Side.Bottom, 0)
        legend.setStyle(style, look)
    legend.setStyleMargin(styles.Symbol, QgsLegendStyle.Side.Top, 1.0 * size)
    legend.setSymbolWidth(8 * size)
    legend.setSymbolHeight(4 * size)
    legend.setBoxSpace(0.5)
    legend.setBackgroundColor(QColor(0, 0, 0, 0))
    return legend, QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize()
