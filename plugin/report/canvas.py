"""A drawing in millimetres, from the top left: as SVG for sheets and pages, and as PNG for Word."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from html import escape
from math import cos, isfinite, radians, sin
from typing import Any, NamedTuple

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..base.geometry import parts, rings
from ..base.progress import stop_if_cancelled
from ..results.palette import INK

FONTS = "Microsoft YaHei, Noto Sans CJK SC, sans-serif"
_UNIT = 100  # SVG units in a millimetre: Qt rounds a font's size to whole units
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Pen(NamedTuple):
    colour: str = INK
    width: float = 0.18
    dashes: tuple[float, ...] = ()


THIN = Pen()


class Ruling(NamedTuple):
    """One family of a hatching's parallel lines. Short dashes make dots."""

    angle: float
    gap: float
    pen: Pen


class Path(NamedTuple):
    lines: Sequence[np.ndarray]
    pen: Pen | None
    fill: str = ""


class Text(NamedTuple):
    """``y`` is the middle of the letters, and ``size`` their height. ``anchor`` is start, middle or end."""

    x: float
    y: float
    text: str
    size: float
    anchor: str
    colour: str
    upright: bool
    bold: bool


def printable(text: str) -> str:
    """Drop the characters that XML cannot hold."""
    return _UNPRINTABLE.sub("", text)


@lru_cache(maxsize=20_000)
def _letters_wide(text: str) -> float:
    return sum(1 if char > "\u2000" else 0.3 if char in ". ,()" else 0.57 for char in text)


def text_width(text: str, size: float) -> float:
    """Estimate how wide a text is set."""
    return size * _letters_wide(text)


class Canvas:
    """Things are drawn in the order that they are added."""

    def __init__(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self.items: list[Path | Text] = []

    def lines(self, lines: Iterable[Any], pen: Pen = THIN) -> None:
        """Draw polylines. A NaN breaks one."""
        pieces = []
        for line in (np.asarray(line, float).reshape(-1, 2) for line in lines):
            if np.isnan(line).any():
                gaps = np.flatnonzero(np.isnan(line).any(axis=1))
                pieces += [piece[at > 0 :] for at, piece in enumerate(np.split(line, gaps))]
            else:
                pieces.append(line)
        self.items.append(Path([piece for piece in pieces if len(piece) > 1], pen))

    def line(self, *xy: float, pen: Pen = THIN) -> None:
        self.lines([xy], pen)

    def dots(self, places: np.ndarray, pen: Pen) -> None:
        """Mark (n, 2) places with squares as wide as the pen. One with a NaN is left out."""
        known, half = places[np.isfinite(places).all(axis=1)], np.array([pen.width / 2, 0])
        self.items.append(Path(list(np.stack([known - half, known + half], axis=1)), pen))

    def area(
        self, shape: BaseGeometry, fill: str = "", pen: Pen | None = None, hatch: Sequence[Ruling] = ()
    ) -> None:
        stop_if_cancelled()
        if shape.is_empty or not shape.area:
            return
        outlines = [
            _turned(ring, at > 0) for part in parts(shape, "Polygon") for at, ring in enumerate(rings(part))
        ]
        if fill:
            self.items.append(Path(outlines, None, fill))
        for ruling in hatch:
            self.items.append(Path(list(_ruled(outlines, ruling)), ruling.pen))
        if pen:
            self.items.append(Path(outlines, pen))

    def text(
        self,
        x: float,
        y: float,
        text: str,
        size: float = 2.3,
        anchor: str = "middle",
        colour: str = INK,
        upright: bool = False,
        bold: bool = False,
        room: float = np.inf,
    ) -> None:
        """Set one line, smaller if it is wider than its ``room``, and at last cut short."""
        text = " ".join(printable(text).split())
        size = float(min(max(room / max(text_width(text, 1), 0.1), 0.7 * size), size))
        while len(text) > 2 and text_width(text, size) > room + 0.01:
            text = text[:-2] + "…"
        if text and isfinite(x) and isfinite(y):
            self.items.append(Text(x, y, text, size, anchor, colour, upright, bold))

    def svg(self, font: str = FONTS) -> str:
        """Write the simple SVG that Qt can draw too."""
        size = f'width="{self.width:.1f}mm" height="{self.height:.1f}mm"'
        view = f'viewBox="0 0 {self.width * _UNIT:.0f} {self.height * _UNIT:.0f}"'
        body = "".join(_path(each) if isinstance(each, Path) else _text(each) for each in self.items)
        style = f'font-family="{escape(font)}" fill-rule="evenodd" stroke-linejoin="round"'
        return f'<svg xmlns="http://www.w3.org/2000/svg" {size} {view}><g {style}>{body}</g></svg>'


def _turned(ring: np.ndarray, is_hole: bool) -> np.ndarray:
    """A hole runs the other way round, or matplotlib would fill it."""
    x, y = (ring - ring[0]).T
    return ring[::-1] if ((x[:-1] * y[1:] - x[1:] * y[:-1]).sum() > 0) == is_hole else ring


def _ruled(outlines: Sequence[np.ndarray], ruling: Ruling) -> np.ndarray:
    """Return the stretches (n × 2 × 2) of a family of lines within some rings. Neighbours' lines match."""
    along = np.array([cos(radians(ruling.angle)), -sin(radians(ruling.angle))])
    axes = np.array([along, along[::-1] * (ruling.gap, -ruling.gap)])
    turned = [ring @ np.linalg.inv(axes) + (0, 1e-6) for ring in outlines]
    start, end = (np.vstack([ring[ends] for ring in turned]) for ends in (slice(-1), slice(1, None)))
    first, last = np.ceil(np.sort([start[:, 1], end[:, 1]], axis=0)).astype(int)
    edge = np.repeat(np.arange(len(start)), last - first)
    number = first[edge] + np.arange(len(edge)) - np.searchsorted(edge, edge)
    share = (number - start[edge, 1]) / (end - start)[edge, 1]
    crossings = np.column_stack([start[edge, 0] + share * (end - start)[edge, 0], number])
    return (crossings[np.lexsort(crossings.T)] @ axes).reshape(-1, 2, 2)


def _path(path: Path) -> str:
    steps = "".join(
        "M" + " ".join(map(str, (line * _UNIT + 0.5).astype(int).ravel().tolist())) + "Z" * bool(path.fill)
        for line in path.lines
    )
    if not path.pen:
        return f'<path d="{steps}" fill="{path.fill}"/>'
    colour, width, dashes = path.pen
    dashed = f' stroke-dasharray="{",".join(f"{each * _UNIT:.0f}" for each in dashes)}"' * bool(dashes)
    return (
        f'<path d="{steps}" fill="none" stroke="{colour}" stroke-width="{width * _UNIT:.0f}"{dashed}/>'
        * bool(steps)
    )


def _text(text: Text) -> str:
    place = f"translate({text.x * _UNIT:.0f},{text.y * _UNIT:.0f})" + " rotate(-90)" * text.upright
    look = f'font-size="{text.size * _UNIT:.0f}" text-anchor="{text.anchor}" fill="{text.colour}"'
    look += ' font-weight="bold"' * text.bold
    return f'<text transform="{place}" y="{0.36 * text.size * _UNIT:.0f}" {look}>{escape(text.text)}</text>'
