"""Labels on the report's maps, each set only where it covers no other."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from shapely.geometry import box
from shapely.geometry.base import BaseGeometry

from ..base.geometry import parts
from ..results.palette import INK
from .canvas import Canvas, Pen, text_width

_AROUND = np.array([(1, -1), (-1, -1), (1, 1), (-1, 1), (1, 0), (-1, 0), (0, -1), (0, 1)])


class Letterer:
    """Give it the labels that matter most first. Nothing is set below ``foot``."""

    def __init__(self, canvas: Canvas, foot: float) -> None:
        self.canvas, self.corner, self.taken = canvas, np.array([canvas.width, foot]), np.empty((0, 4))

    def keep_clear(self, places: np.ndarray, half: float) -> None:
        self.taken = np.vstack([self.taken, np.hstack([places - half, places + half])])

    def _free(
        self, middles: Iterable[np.ndarray], half: np.ndarray, within: BaseGeometry | None = None
    ) -> np.ndarray | None:
        for middle in middles:
            low, high = middle - half, middle + half
            covers = ((self.taken[:, :2] < high) & (self.taken[:, 2:] > low)).all(axis=1).any()
            is_on_the_page = (low >= 0).all() and (high <= self.corner).all()
            if is_on_the_page and not covers and (within is None or within.contains(box(*low, *high))):
                self.taken = np.vstack([self.taken, [*low, *high]])
                return middle
        return None

    @staticmethod
    def _half(lines: list[str], size: float) -> np.ndarray:
        return np.array([max(text_width(line, size) for line in lines) / 2 + 0.3, 0.62 * size * len(lines)])

    def _write(self, middle: np.ndarray, lines: list[str], size: float, colour: str = INK) -> None:
        for at, line in enumerate(lines):
            self.canvas.text(
                middle[0], middle[1] + 1.2 * size * (at - (len(lines) - 1) / 2), line, size, colour=colour
            )

    def beside(self, place: np.ndarray, text: str, size: float, colour: str = INK) -> None:
        half = self._half([text], size)
        if (middle := self._free(place + _AROUND * (half + 0.65), half)) is not None:
            self._write(middle, [text], size, colour)

    def within(self, part: BaseGeometry, lines: list[str], size: float, plain: bool = False) -> bool:
        """Set a label wholly within an area, on white unless it is ``plain``. Say whether there was room."""
        half = self._half(lines, size)
        if part.area < 4 * half.prod():
            return False
        cores = (
            parts(part.buffer(-reach, 1), "Polygon") for reach in (2 * half.max(), half.max(), half.min())
        )
        poles = (
            np.array(core.representative_point().coords[0])
            for own in cores
            for core in sorted(own, key=lambda each: -each.area)[:3]
        )
        middles = (pole + step * half for pole in poles for step in ((0, 0), *_AROUND))
        if (middle := self._free(middles, half, part)) is None:
            return False
        if not plain:
            self.canvas.area(box(*middle - half, *middle + half), "#ffffff")
        self._write(middle, lines, size)
        return True

    def by_a_leader(self, part: BaseGeometry, lines: list[str], size: float) -> None:
        half, place = self._half(lines, size), np.array(part.representative_point().coords[0])
        middles = (place + step * (half + gap) for gap in (1.5, 4, 8, 13) for step in _AROUND)
        if (middle := self._free(middles, half)) is not None:
            self.keep_clear(place[None], 0.5)
            self.canvas.line(*place, *middle, pen=Pen(width=0.2))
            self.canvas.area(box(*middle - half, *middle + half), "#ffffff", Pen(width=0.1))
            self._write(middle, lines, size)
