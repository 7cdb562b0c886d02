"""How each result raster is coloured."""

from __future__ import annotations

from math import ceil, floor

from qgis.core import (
    QgsBilinearRasterResampler,
    QgsColorRampShader,
    QgsPalettedRasterRenderer,
    QgsRasterDataProvider,
    QgsRasterLayer,
    QgsRasterPipe,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ..base.i18n import span, tr
from ..results.catalogue import LAYERS
from ..results.catalogue.looks import Classes, Ramp, Shade
from ..results.palette import SHEER
from ..surfaces.grid import round_step
from ..zoning.contours import MOST_CONTOURS


def style_raster(layer: QgsRasterLayer, name: str) -> None:
    """Colour a raster in round steps, with a legend of only the steps that occur."""
    provider, look = layer.dataProvider(), LAYERS[name].look
    if isinstance(look, Shade):
        _shaded(layer, look)
        return
    found = provider.bandStatistics(1)
    low, high = found.minimumValue, found.maximumValue
    if isinstance(look, Classes):
        classes = [
            QgsPalettedRasterRenderer.Class(code, QColor(colour), tr(look.names[code]))
            for code, colour in look.colours.items()
            if low <= code <= high
        ]
        layer.setRenderer(QgsPalettedRasterRenderer(provider, 1, classes))
    elif isinstance(look, Ramp):
        _in_steps(layer, look, low, high)
    layer.renderer().setOpacity(SHEER)


def _shaded(layer: QgsRasterLayer, shade: Shade) -> None:
    ramp, shader = QgsColorRampShader(0, 1), QgsRasterShader(0, 1)
    ends = enumerate(("white", shade.colour))
    ramp.setColorRampItemList([QgsColorRampShader.ColorRampItem(at, QColor(colour)) for at, colour in ends])
    shader.setRasterShaderFunction(ramp)
    layer.setRenderer(QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader))
    layer.resampleFilter().setZoomedInResampler(QgsBilinearRasterResampler())


def _in_steps(layer: QgsRasterLayer, ramp: Ramp, low: float, high: float) -> None:
    provider = layer.dataProvider()
    step = ramp.step or round_step(max((high - low) / MOST_CONTOURS, abs(high) / 1e4, 1e-3))
    edges = [
        step * number
        for number in range(int(low // step), max(int(-(-high // step)), int(low // step) + 1) + 1)
    ]
    count = ramp.steps or max(len(edges) - 2, 1)
    colours = [_along(ramp.colours, min(at / count, 1)) for at in range(len(edges))]
    if ramp.edges:
        edges = [floor(low), *(edge for edge in ramp.edges if low < edge < high), ceil(high)]
        colours = list(map(QColor, ramp.colours[sum(edge <= low for edge in ramp.edges) :]))
    items = [
        QgsColorRampShader.ColorRampItem(
            top if top < edges[-1] else float("inf"),
            colours[at],
            span(f"{bottom:.6g}", f"{top:.6g}"),
        )
        for at, (bottom, top) in enumerate(zip(edges, edges[1:]))
    ]
    steps = QgsColorRampShader(edges[0], edges[-1], None, QgsColorRampShader.Type.Discrete)
    steps.setColorRampItemList(items)
    shader = QgsRasterShader(edges[0], edges[-1])
    shader.setRasterShaderFunction(steps)
    renderer = QgsSingleBandPseudoColorRenderer(provider, 1, shader)
    renderer.setClassificationMin(edges[0])
    renderer.setClassificationMax(edges[-1])
    layer.setRenderer(renderer)
    # Resampled before it is coloured, so that the steps follow the contours and not the cells.
    layer.setResamplingStage(QgsRasterPipe.ResamplingStage.Provider)
    provider.setZoomedInResamplingMethod(QgsRasterDataProvider.ResamplingMethod.Bilinear)


def _along(ramp: tuple[str, ...], fraction: float) -> QColor:
    at = min(int(fraction * (len(ramp) - 1)), len(ramp) - 2)
    share = fraction * (len(ramp) - 1) - at
    return QColor(
        *(
            round(a + share * (b - a))
            for a, b in zip(QColor(ramp[at]).getRgb(), QColor(ramp[at + 1]).getRgb())
        )
    )
