"""A hole's log (柱状图): its strata, with δs, δzs and psh against depth (4.1.1), and its p-δs curves."""

from __future__ import annotations

from collections.abc import Sequence
from math import ceil

import numpy as np
from shapely.geometry import Point, box

from ..base.i18n import tr
from ..ground.logs import Log, Sample
from ..results import palette
from ..standards.gb50025.collapse import COLLAPSIBLE
from ..surfaces.grid import round_scale, round_step
from .beds import look_of
from .canvas import Canvas, Pen
from .sectionpage import Drawn

_FACTS, _HEAD, _CURVES = 12.0, 13.0, 52.0  # mm
_GRID, _LIMIT = Pen("#cccccc", 0.1), Pen(palette.ALARM, 0.25, (1.5, 0.8))
_PENS = (Pen(palette.GRADES[4], 0.4), Pen(palette.WATER, 0.3, (1.4, 0.7)), Pen(palette.INK, 0.3))
_SHARES = (7, 9, 11, 17, 10, 8, 8, 8, 8, 37, 24)  # of the columns' widths
_COLOURS = ("#1b6ca8", "#d1620e", "#2e8b3d", "#c1272d", "#7b52ab", "#7a5230", "#c94f9c", "#555555")
_MOST_CURVES = 8  # in one plot


def _figure(value: float, form: str) -> str:
    return format(value, form) if value == value else "–"


def _dotted(canvas: Canvas, places: np.ndarray, pen: Pen) -> None:
    canvas.lines([places], pen)
    for place in places[np.isfinite(places).all(axis=1)]:
        canvas.area(Point(*place).buffer(0.45, 2), pen.colour)


def _axis(canvas: Canvas, left: float, right: float, top: float, bottom: float, most: float) -> float:
    """Rule a plot whose values grow to the right, and return its millimetres for each unit."""
    step = round_step(most / max((right - left) / 11, 1))
    count = ceil(most / step - 1e-9)
    per_unit = (right - left - 6) / (count * step)
    for number in range(count + 1):
        x = left + 2 + number * step * per_unit
        canvas.line(x, top, x, bottom, pen=_GRID)
        canvas.text(x, top - 1.6, f"{number * step:g}", 2)
    return per_unit


def _curves(canvas: Canvas, samples: Sequence[Sample], left: float, right: float, top: float) -> None:
    """Draw p-δs curves, with δs downward as a lab does."""
    tests, bottom = np.vstack([each.curve for each in samples]), top + _CURVES - 10
    per_kpa = _axis(canvas, left + 8, right - 13, top, bottom, tests[:, 0].max())
    step = round_step(max(tests[:, 1].max(), 0.02) / 4)
    count = ceil(max(tests[:, 1].max(), 0.02) / step)
    per_unit = (bottom - top) / (count * step)
    for value in np.arange(count + 1) * step:
        canvas.line(left + 10, top + value * per_unit, right - 17, top + value * per_unit, pen=_GRID)
        canvas.text(left + 9, top + value * per_unit, f"{value:g}", 2, "end")
    canvas.line(left + 10, top + COLLAPSIBLE * per_unit, right - 17, top + COLLAPSIBLE * per_unit, pen=_LIMIT)
    canvas.text(
        (left + right) / 2, top - 5, tr("p-δs curves: δs against the pressure (kPa)"), room=right - left
    )
    for at, (sample, colour) in enumerate(zip(samples, _COLOURS)):
        _dotted(canvas, np.array(sample.curve) * (per_kpa, per_unit) + (left + 10, top), Pen(colour, 0.25))
        canvas.text(right - 14, top + 2 + 3.2 * at, f"{sample.depth_m:g} m", 2.1, "start", colour)


def _facts(canvas: Canvas, log: Log) -> None:
    lower = "≥ " * bool(log.short) + _figure(log.lower_m, ".1f")
    facts = (
        (tr("Hole"), log.hole_id),
        (tr("Collar level (m)"), _figure(log.collar_m, ".2f")),
        (tr("Depth (m)"), _figure(log.depth_m, ".1f")),
        (tr("Groundwater depth (m)"), log.water),
        (tr("Lower limit (m)"), lower),
        *zip(("Δzs (mm)", "Δs (mm)", tr("Grade")), log.figures),
    )
    width = (canvas.width - 0.4) / 4
    for at, (title, value) in enumerate(facts):
        x, y = 0.2 + at % 4 * width, 0.2 + at // 4 * _FACTS / 2
        canvas.area(box(x, y, x + 0.62 * width, y + _FACTS / 2), "#eeeeee", Pen())
        canvas.area(box(x + 0.62 * width, y, x + width, y + _FACTS / 2), pen=Pen())
        canvas.text(x + 0.31 * width, y + _FACTS / 4, title, room=0.6 * width)
        canvas.text(x + 0.81 * width, y + _FACTS / 4, value, room=0.36 * width)


def log_page(log: Log, width: float, height: float, size: float = 1.0) -> Drawn:
    """Draw one hole on one page, which is to be enlarged by ``size`` to fill the room."""
    size = max(size, width / 200)
    width, height = width / size, height / size
    canvas, curved = Canvas(width, height), [each for each in log.samples if each.curve]
    plots = [curved[at : at + _MOST_CURVES] for at in range(0, len(curved), _MOST_CURVES)]
    top, bottom = _FACTS + _HEAD + 0.2, height - 0.2 - _CURVES * ceil(len(plots) / 3)
    scale = round_scale(max(np.nan_to_num(log.depth_m) * 1000 / (bottom - top - 2) / size, 50))
    edges = 0.2 + (width - 0.4) * np.cumsum([0, *_SHARES]) / sum(_SHARES)
    middles, per_m = (edges[1:] + edges[:-1]) / 2, 1000 / scale / size
    _facts(canvas, log)
    titles = (
        *(tr("No."), tr("Bottom (m)"), tr("Level (m)"), tr("Stratum"), tr("Column"), tr("Sample depth (m)")),
        *("δs", "δzs", "psh (kPa)", tr("δs (solid) and δzs (dashed)"), "psh (kPa)"),
    )
    for x, title, room in zip(middles, titles, np.diff(edges)):
        words = (
            title.replace("（", " （").rpartition(" ")[::2] if room < 20 and title[-1] in ")）" else (title,)
        )
        for line, text in enumerate(words):
            canvas.text(x, _FACTS + 4 + 3.2 * line, text, room=room - 0.6)
    for bed in log.beds:
        upper, lower = top + bed.top_m * per_m, top + bed.bottom_m * per_m
        fill, hatch = look_of(bed.name)
        canvas.area(box(edges[4], upper, edges[5], lower), fill, hatch=hatch)
        canvas.line(edges[0], lower, edges[5], lower)
        texts = (bed.code, f"{bed.bottom_m:.2f}", _figure(log.collar_m - bed.bottom_m, ".2f"), bed.name)
        for at, text in enumerate(texts):
            y = (upper + lower) / 2 if at in (0, 3) else max(lower - 1.6, (upper + lower) / 2)
            canvas.text(
                middles[at],
                y,
                text,
                float(np.clip(lower - upper, 1.5, 2.3)),
                room=edges[at + 1] - edges[at] - 0.6,
            )
    values = np.array([each[:4] for each in log.samples], float).reshape(-1, 4)
    ys, last = top + values[:, 0] * per_m, -np.inf
    for sample, y in zip(log.samples, ys):
        if y - last >= 2:
            last, psh = y, ">" * sample.psh_over + _figure(sample.psh_kpa, ".0f")
            coefficients = [_figure(each, ".3f") for each in sample.left_out] or sample.coefficients
            tests = (f"{sample.depth_m:.2f}", *coefficients, psh)
            if sample.left_out:
                canvas.line(edges[5] + 1, y, edges[9] - 1, y, pen=Pen(palette.ALARM, 0.25))
            for x, text, value in zip(middles[5:], tests, (0, sample.delta_s, sample.delta_zs, 0)):
                canvas.text(x, y, text, 2.1, colour=palette.ALARM if value >= COLLAPSIBLE else palette.INK)
    per_unit = _axis(
        canvas, edges[9], edges[10], top, bottom, np.fmax.reduce([0.03, *values[:, 1:3].ravel()])
    )
    per_kpa = _axis(canvas, edges[10], edges[11], top, bottom, np.fmax.reduce([200, *values[:, 3]]))
    canvas.line(
        edges[9] + 2 + COLLAPSIBLE * per_unit, top, edges[9] + 2 + COLLAPSIBLE * per_unit, bottom, pen=_LIMIT
    )
    values[[each.psh_over for each in log.samples], 3] = np.nan
    for at, (left, rate) in enumerate(((edges[9], per_unit), (edges[9], per_unit), (edges[10], per_kpa))):
        _dotted(canvas, np.column_stack([left + 2 + np.maximum(values[:, at + 1], 0) * rate, ys]), _PENS[at])
    marks = (
        (np.nan if log.short else log.lower_m, tr("Lower limit"), _LIMIT),
        (log.water_m, tr("Groundwater"), _PENS[1]),
    )
    for depth_m, title, pen in marks:
        if 0 < (y := top + depth_m * per_m) - top < bottom - top:
            canvas.line(edges[9], y, edges[11], y, pen=pen)
            canvas.text(edges[10] - 1, y - 1.5, title, 2.1, "end", pen.colour)
    canvas.lines(
        [(x, _FACTS, x, bottom) for x in edges] + [(edges[0], y, edges[-1], y) for y in (top, bottom)]
    )
    for at, samples in enumerate(plots):
        share = width / min(len(plots), 3)
        _curves(canvas, samples, at % 3 * share, (at % 3 + 1) * share, bottom + 9 + at // 3 * _CURVES)
    return Drawn(canvas, f"1:{scale}")
