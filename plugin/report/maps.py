"""The report's own maps, in the colours of the sheets and lettered for a page of text."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from shapely.affinity import affine_transform
from shapely.geometry import Point, Polygon, box
from shapely.geometry.base import BaseGeometry

from ..base.features import Features
from ..base.geometry import as_area, parts
from ..base.i18n import tr
from ..results import palette
from ..results.catalogue.legends import MOST_NAMED_HOLES
from ..results.fields import shown
from ..standards.gb50025.siting import RANK_NAMES
from ..surfaces.grid import round_step
from .canvas import Canvas, Pen, Ruling, text_width

_WIDTH, _TALLEST, _KEY = 165.0, 170.0, 5.5  # mm
_DOTS, _LARGE = Ruling(0, 2.4, Pen("#3a2a1a", 0.3, (0.3, 2.1))), Ruling(0, 2.4, Pen(width=0.12))
Look = tuple[str, str, tuple[Ruling, ...]]  # its title, colour and hatching


def _look(layer: str, row: Mapping[str, Any]) -> Look:
    if layer in ("zones", "zones_before"):
        hatch = (_LARGE,) if row["large"] else (_DOTS,) * (row["site_type"] == "self_weight")
        return row["name"], palette.GRADES[row["grade"]], hatch
    if layer == "karst_zones":
        return shown("karst", row["karst"]), palette.KARST.get(row["karst"], "#ffffff"), ()
    if layer in ("suitability", "suitability_before", "plots"):
        return (
            tr(RANK_NAMES.get(row["suit"], "Not assessed")),
            palette.SUITABILITY.get(row["suit"], "#ffffff"),
            (),
        )
    if layer == "buildings":
        known = row["grade"] in palette.BUILDINGS
        title = shown("grade", int(row["grade"])) if known else tr("Not assessed")
        return title, palette.BUILDINGS.get(row["grade"], "#ffffff"), () if known else (_LARGE,)
    limits = palette.TREATMENT_BANDS_M
    band = int(np.searchsorted(limits, row["treat_m"]))
    low, high = (0, *limits)[band], (*limits, np.inf)[band]
    title = (
        tr("Over {low:g} m", low=low) if high == np.inf else tr("{low:g} to {high:g} m", low=low, high=high)
    )
    return title if high else tr("No treatment"), palette.TREATMENT[band], ()


def site_map(layers: Mapping[str, Features], name: str) -> Canvas:
    """Draw one layer of areas with the boundary, and with the holes or, for the buildings, the water."""
    subject, is_plots = layers[name], name == "plots"
    bounds = np.array([shape.bounds for shape in (*layers["boundary"].shapes, *subject.shapes)])
    low, high = bounds[:, :2].min(axis=0), bounds[:, 2:].max(axis=0)
    per_m = min((_WIDTH - 16) / (high - low)[0], _TALLEST / (high - low)[1])
    rows = subject.table.to_dict("records")
    looks = [_look(name, row) for row in rows]
    keys, foot = list(dict.fromkeys(looks)), (high - low)[1] * per_m + 14
    canvas = Canvas(_WIDTH, foot + _KEY * ((len(keys) + 1) // 2 + 0.4))
    move = (per_m, 0, 0, -per_m, _WIDTH / 2 - per_m * (low + high)[0] / 2, 5 + per_m * high[1])

    def placed(shape: BaseGeometry) -> BaseGeometry:
        return affine_transform(shape, move)

    # Simplifying or moving a shape can make edges cross that only touched.
    shapes = [as_area(placed(shape.simplify(0.05 / per_m))) for shape in subject.shapes]
    for shape, (_, colour, hatch) in zip(shapes, looks):
        canvas.area(shape, colour, Pen(), hatch)
    for shape in layers["districts"].shapes if name == "zones" and "districts" in layers else ():
        canvas.area(as_area(placed(shape.simplify(0.05 / per_m))), pen=Pen(palette.DISTRICT, 0.6))
    for shape in layers["boundary"].shapes:
        canvas.area(placed(shape), pen=Pen(width=0.5))
    window = box(0, 0, _WIDTH, foot - 6)
    pens = (
        {"water": Pen(palette.WATER, 0.3), "conflicts": Pen(palette.ALARM, 0.9)}
        if name == "buildings"
        else {}
    )
    for layer, pen in pens.items():
        lines = (parts(placed(shape).intersection(window), "LineString") for shape in layers[layer].shapes)
        canvas.lines([line.coords for own in lines for line in own], pen)
    holes = layers.get("boreholes") or layers["karst_holes"]
    places = np.array([shape.coords[0] for shape in holes.shapes]) * (per_m, -per_m) + move[4:]
    shown_holes = (
        ()
        if pens or is_plots
        else [each for each in zip(holes.table["hole_id"], places) if 0 < each[1][1] < foot - 6]
    )
    for hole_id, (x, y) in shown_holes:
        canvas.area(Polygon([(x - 0.6, y), (x, y - 0.6), (x + 0.6, y), (x, y + 0.6)]), palette.INK)
        if len(holes) <= MOST_NAMED_HOLES // 3:
            size = 2.5 if len(holes) <= 30 else 1.9
            canvas.area(box(x + 0.7, y - 0.2 - size, x + 1.1 + text_width(hole_id, size), y - 0.2), "#ffffff")
            canvas.text(x + 0.9, y - 0.2 - size / 2, hole_id, size, "start")
    gone = layers.get("left_out") if not pens else None
    for hole_id, shape in zip(gone.table["hole_id"], gone.shapes) if gone else ():
        (x, y), red = placed(shape).coords[0], Pen(palette.ALARM, 0.25)
        canvas.text(x + 1.2, y, hole_id, 1.9, "start", palette.ALARM)
        cross = [(x - 0.8, y - side, x + 0.8, y + side) for side in (-0.8, 0.8)]
        canvas.lines([*cross, (x + 1.2, y, x + 1.2 + text_width(hole_id, 1.9), y)], red)
    for row, shape in (
        (row, part)
        for row, whole in zip(rows, shapes)
        for part in ([whole] if pens else parts(whole, "Polygon"))
    ):
        if shape.area > (4 if pens else 12):
            text, size = (
                (str(row["no"]), 1.9) if pens else (row["name"], 1.9) if is_plots else (row["zone"], 2.8)
            )
            around = [
                Point(*place).buffer(4.5, 1)
                for place in places
                if not (pens or is_plots) and len(places) < 100
            ]
            free = shape
            for each in around:
                free = free.difference(each) if free.intersects(each) else free
            largest = max(parts(free if free.area > 4 else shape, "Polygon"), key=lambda part: part.area)
            inner = largest.buffer(-2, 1)
            (x, y), half = (
                (largest if inner.is_empty else inner).representative_point().coords[0],
                text_width(text, size) / 2,
            )
            if not (pens or is_plots):
                canvas.area(box(x - half - 0.5, y - 1.7, x + half + 0.5, y + 1.7), "#ffffff")
            canvas.text(x, y, text, size, bold=not (pens or is_plots))
    step = round_step(20 / per_m)
    canvas.lines(
        [(4, foot - 4, 4, foot - 3, 4 + step * per_m, foot - 3, 4 + step * per_m, foot - 4)], Pen(width=0.3)
    )
    canvas.text(6 + step * per_m, foot - 3.5, f"{step:g} m", anchor="start")
    canvas.area(
        Polygon([(_WIDTH - 4, 5), (_WIDTH - 2.3, 11), (_WIDTH - 4, 9.6), (_WIDTH - 5.7, 11)]), palette.INK
    )
    canvas.text(_WIDTH - 4, 2.5, tr("N"), 3, bold=True)
    for at, (title, colour, hatch) in enumerate(keys):
        x, y = 4 + at % 2 * _WIDTH / 2, foot + _KEY * (at // 2 + 0.6)
        canvas.area(box(x, y - 2, x + 8, y + 2), colour, Pen(), hatch)
        canvas.text(x + 10, y, title, 2.6, "start", room=_WIDTH / 2 - 14)
    return canvas
