"""The figure that shows how well a field is estimated: each hole against its estimate, and the variogram."""

from __future__ import annotations

from math import ceil, floor

import numpy as np

from ..base.i18n import tr
from ..results.palette import INK, WATER
from ..surfaces.grid import round_step
from ..surfaces.validation import Validation
from .canvas import Canvas, Pen

_WIDTH, _HEIGHT, _LEFT, _TOP = 66.0, 56.0, 19.0, 8.0  # of each plot, and its margins, mm
_MANY_HOLES = 300


def _ticks(values: np.ndarray) -> np.ndarray:
    """Return round figures, evenly spaced, from under the least of some values to over the greatest."""
    known = values[np.isfinite(values)].tolist() or [0.0]
    low, high = min(known), max(known)
    step = round_step(max(high - low, 1e-4 * abs(high), 1e-6) / 6 if high > low else 1)
    first = floor(low / step)
    return step * np.arange(first, max(ceil(high / step), first + 1) + 1)


class _Plot:
    """A frame with its ticks and titles. ``number`` counts the plots from the left."""

    def __init__(self, canvas: Canvas, number: int, across: np.ndarray, up: np.ndarray) -> None:
        self.canvas, self.across, self.up = canvas, across, up
        self.left, self.bottom = _LEFT + number * (_LEFT + _WIDTH + 3), _TOP + _HEIGHT
        left, right, bottom = self.left, self.left + _WIDTH, self.bottom
        canvas.line(left, _TOP, right, _TOP, right, bottom, left, bottom, left, _TOP)
        for value, x in zip(across, np.linspace(left, right, len(across))):
            canvas.line(x, bottom, x, bottom + 1)
            canvas.text(x, bottom + 3.2, f"{value:.8g}", 2.6, room=_WIDTH / len(across))
        for value, y in zip(up, np.linspace(bottom, _TOP, len(up))):
            canvas.line(left - 1, y, left, y)
            canvas.text(left - 1.6, y, f"{value:.8g}", 2.6, "end", room=_LEFT - 7)

    def name(self, title: str, across: str, up: str) -> None:
        middle = self.left + _WIDTH / 2
        self.canvas.text(middle, _TOP / 2, title, 3.4, room=_WIDTH + _LEFT / 2)
        self.canvas.text(middle, self.bottom + 8, across, 2.9)
        self.canvas.text(self.left - _LEFT + 3, _TOP + _HEIGHT / 2, up, 2.9, upright=True)

    def placed(self, across: np.ndarray, up: np.ndarray) -> np.ndarray:
        """Return the (n, 2) places of some values on the canvas."""
        x = np.interp(across, self.across[[0, -1]], (self.left, self.left + _WIDTH))
        return np.column_stack([x, np.interp(up, self.up[[0, -1]], (self.bottom, _TOP))])


def validation_figure(validation: Validation, field: int, label: str) -> Canvas:
    """Plot each hole against its estimate from the others, and the variogram beside it."""
    canvas = Canvas(2 * (_LEFT + _WIDTH + 4), _TOP + _HEIGHT + 11)
    observed, estimated = validation.observed[:, field], validation.by_method[:, field]
    ticks = _ticks(np.concatenate([observed, estimated]))
    plot = _Plot(canvas, 0, ticks, ticks)
    plot.name(label, tr("At the hole"), tr("Estimated from the other holes"))
    canvas.lines([plot.placed(ticks, ticks)], Pen("#999999", 0.25))
    canvas.dots(plot.placed(observed, estimated), Pen(WATER, 1.0 if len(observed) < _MANY_HOLES else 0.45))

    distance_m, semivariance = validation.empirical_variogram(field)
    along_m = np.linspace(1e-6, distance_m.max(initial=1), 100)
    curve = validation.sills[field] * (1 - validation.variogram.correlation(along_m))
    plot = _Plot(canvas, 1, _ticks(np.r_[0, along_m]), _ticks(np.r_[0, semivariance, curve]))
    plot.name(tr("Variogram"), tr("Distance (m)"), tr("Semivariance"))
    canvas.dots(plot.placed(distance_m, semivariance), Pen(WATER, 1.0))
    canvas.lines([plot.placed(along_m, curve)], Pen(INK, 0.45))
    return canvas
