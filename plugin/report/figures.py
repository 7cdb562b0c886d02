"""Our drawings as PNGs where there is no Qt to paint them.

matplotlib is used without pyplot or any global setting, so that any thread may draw.
"""

from __future__ import annotations

import io
from functools import cache
from pathlib import Path

from matplotlib import font_manager
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.patches import PathPatch
from matplotlib.path import Path as Outline
from matplotlib.text import Text
from matplotlib.transforms import Affine2D

from .canvas import Canvas, Pen
from .canvas import Text as Lettered

# Files of fonts with Chinese, Greek and Latin letters: on Windows, Linux and macOS
_FONT_FILES = (
    "msyh.",
    "notosanscjk-regular",
    "notosanscjksc-regular",
    "sourcehansans",
    "wqy-",
    "simhei",
    "simsun",
    "pingfang",
    "hiragino sans gb",
    "arial unicode",
)


@cache
def _font_file() -> str | None:
    installed = sorted(font_manager.findSystemFonts())
    return next(
        (path for start in _FONT_FILES for path in installed if Path(path).name.lower().startswith(start)),
        None,
    )


def _finished(figure: Figure) -> Figure:
    """Give Chinese text a font that has it, and keep a user's $ from being read as a formula."""
    for text in figure.findobj(Text):
        text.set_text(text.get_text().replace("$", r"\$"))
        if max(text.get_text(), default="") > "\u2e7f" and _font_file():
            text.set_fontproperties(FontProperties(fname=_font_file(), size=text.get_fontsize()))
    return figure


def png_of(canvas: Canvas, dpi: int) -> bytes:
    """Return a drawing as a PNG."""
    picture = io.BytesIO()
    _as_figure(canvas).savefig(
        picture, format="png", dpi=dpi, metadata={"Software": None}, pil_kwargs={"compress_level": 3}
    )
    return picture.getvalue()


def _as_figure(canvas: Canvas) -> Figure:
    points = 72 / 25.4
    figure = Figure(figsize=(canvas.width / 25.4, canvas.height / 25.4))
    to_page = Affine2D().scale(1 / canvas.width, -1 / canvas.height).translate(0, 1) + figure.transFigure
    for item in canvas.items:
        if isinstance(item, Lettered):
            figure.text(
                item.x,
                item.y,
                item.text,
                transform=to_page,
                size=item.size * points,
                color=item.colour,
                rotation=90 * item.upright,
                ha={"start": "left", "middle": "center", "end": "right"}[item.anchor],
                va="center",
            )
        elif item.lines:
            path, pen = Outline.make_compound_path(*map(Outline, item.lines)), item.pen or Pen("none", 0)
            dashes = (0, tuple(each / pen.width for each in pen.dashes)) if pen.dashes else "-"
            look = {"fc": item.fill or "none", "ec": pen.colour, "lw": pen.width * points, "ls": dashes}
            figure.add_artist(PathPatch(path, transform=to_page, **look))
    return _finished(figure)
