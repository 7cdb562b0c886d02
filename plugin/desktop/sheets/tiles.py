"""A site that is too large for its labels is enlarged on a numbered set of tiles, each with a key map."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product
from math import ceil
from typing import NamedTuple

from qgis.core import QgsFeatureRequest, QgsRectangle, QgsVectorLayer
from shapely.affinity import affine_transform
from shapely.geometry import box
from shapely.geometry.base import BaseGeometry

from ...report.canvas import Canvas, Pen
from ...results.palette import TILE
from ...surfaces.grid import round_scale
from .page import Box

OVERLAP_MM = 8.0  # beyond each side, so that a plot on the join is whole on one of the two
_MOST = 60


class Tiles(NamedTuple):
    """``frames`` run in rows from the north-west."""

    scale: int
    frames: list[QgsRectangle]


def _counts(extent: QgsRectangle, room: Box, scale: int) -> tuple[int, int]:
    across, down = (
        ceil(side_m * 1000 / scale / (side_mm - 2 * OVERLAP_MM))
        for side_m, side_mm in ((extent.width(), room.width), (extent.height(), room.height))
    )
    return max(across, 1), max(down, 1)


def tiles_of(extent: QgsRectangle, room: Box, legible_at: float, layers: Sequence[QgsVectorLayer]) -> Tiles:
    """Cover an extent with the fewest tiles that are legible, at the largest scale that those allow.

    A tile in which the layers have nothing is left out.
    """
    scales = sorted({round_scale(max(legible_at * 1.1**step, 100)) for step in range(-12, 40)})
    counts = {scale: _counts(extent, room, scale) for scale in scales}
    few = [scale for scale in scales if counts[scale][0] * counts[scale][1] <= _MOST] or scales[-1:]
    across, down = counts[max((scale for scale in few if scale <= legible_at), default=few[0])]
    width, height = extent.width() / across, extent.height() / down
    corners = (
        (extent.xMinimum() + column * width, extent.yMaximum() - row * height)
        for row, column in product(range(down), range(across))
    )
    frames = [QgsRectangle(west, north - height, west + width, north) for west, north in corners]

    def is_drawn(frame: QgsRectangle) -> bool:
        request = QgsFeatureRequest(frame).setFlags(QgsFeatureRequest.Flag.ExactIntersect).setLimit(1)
        return any(list(layer.getFeatures(request)) for layer in layers)

    scale = min(scale for scale in scales if counts[scale] == (across, down))
    return Tiles(scale, list(filter(is_drawn, frames)))


def key_map(tiles: Tiles, chosen: int, site: BaseGeometry | None, room: Box) -> Canvas:
    """Draw the tiles over the site's outline, with one of them shaded."""
    frames = [
        box(each.xMinimum(), each.yMinimum(), each.xMaximum(), each.yMaximum()) for each in tiles.frames
    ]
    wests, souths, easts, norths = zip(*(each.bounds for each in frames))
    width_m, height_m = max(easts) - min(wests), max(norths) - min(souths)
    per_m = min((room.width - 1) / width_m, (room.height - 1) / height_m)
    canvas = Canvas(width_m * per_m + 1, height_m * per_m + 1)
    move = (per_m, 0, 0, -per_m, 0.5 - per_m * min(wests), 0.5 + per_m * max(norths))
    placed = [affine_transform(each, move) for each in frames]
    canvas.area(placed[chosen], "#9fd5cd")
    if site:
        canvas.area(affine_transform(site, move).simplify(0.1), pen=Pen(width=0.3))
    for number, frame in enumerate(placed, 1):
        canvas.area(frame, pen=Pen(TILE, 0.15))
        canvas.text(
            frame.centroid.x, frame.centroid.y, str(number), 2.6, room=frame.bounds[2] - frame.bounds[0]
        )
    return canvas
