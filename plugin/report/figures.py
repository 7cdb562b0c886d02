"""Figures drawn with matplotlib, without pyplot or any global setting, so that any thread may draw."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import numpy as np
from matplotlib import font_manager
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.patches import Patch
from matplotlib.text import Text
from matplotlib.ticker import FuncFormatter

from ..base.i18n import tr
from ..ground.section import Section
from ..results import palette
from ..results.fields import FIELDS
from ..standards.waterworks import chainage
from ..surfaces.validation import Validation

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


def validation_figure(validation: Validation, field: int, label: str) -> Figure:
    """Plot each hole against its estimate from the others, and the variogram beside it."""
    figure = Figure(figsize=(8, 3.4))
    left, right = figure.subplots(
        1, 2, gridspec_kw={"left": 0.09, "right": 0.98, "bottom": 0.15, "top": 0.9, "wspace": 0.32}
    )
    observed, estimated = validation.observed[:, field], validation.estimated[:, field]
    span = np.nanmin(observed), np.nanmax(observed)
    left.plot(span, span, color="0.6", linewidth=0.8)
    left.plot(observed, estimated, "o", color=palette.WATER, markersize=4 if len(observed) < 300 else 1.5)
    left.set(xlabel=tr("At the hole"), ylabel=tr("Estimated from the other holes"), title=label)
    distance, semivariance = validation.empirical_variogram(field)
    right.plot(distance, semivariance, "o", color=palette.WATER, markersize=4)
    curve = np.linspace(1e-6, distance.max(initial=1), 100)
    right.plot(
        curve, validation.sills[field] * (1 - validation.variogram.correlation(curve)), color=palette.INK
    )
    right.set(
        xlabel=tr("Distance (m)"),
        ylabel=tr("Semivariance"),
        title=tr("Variogram"),
        xlim=(0, None),
        ylim=(0, None),
    )
    return _finished(figure)


def section_figure(section: Section, notes: Sequence[str] = ()) -> Figure:
    """Draw a section on an A3 sheet, with the notes beneath it."""
    lines = [
        line
        for note in notes
        for line in textwrap.wrap(note, 230 if sum(ord(c) > 0x2E7F for c in note) < 5 else 120)
    ]
    foot = 1.25 + 0.18 * len(lines)
    height = max(11.69, foot + 6) if notes else 7.5
    figure = Figure(figsize=(16.54, height))
    axes = figure.add_axes((0.055, foot / height, 0.925, 1 - (foot + 0.7) / height))
    x, ground = section.chainage_m, section.ground_m
    colours = palette.GRADES if section.scale == "grade" else palette.WATER_GRADES
    stretch = np.maximum(section.grade[:-1], section.grade[1:])
    handles = []
    for grade in np.unique(stretch[stretch >= 0]):
        here = np.append(stretch == grade, False) | np.insert(stretch == grade, 0, False)
        axes.fill_between(
            x, ground, section.lower_m, here, color=colours[grade], linewidth=0, zorder=1 + grade / 10
        )
        handles.append(
            Patch(facecolor=colours[grade], edgecolor="0.4", label=tr(FIELDS[section.scale].words[grade]))
        )
    handles.append(
        axes.fill_between(
            x,
            section.base_m,
            section.treated_m,
            facecolor="none",
            edgecolor=palette.INK,
            hatch="//",
            linewidth=0.6,
            zorder=2,
            label=tr("Treated depth"),
        )
    )
    for levels, style, label in (
        (ground, "-", tr("Ground")),
        (section.base_m, "--", tr("Foundation base")),
        (section.lower_m, "-.", tr("Lower limit")),
    ):
        handles += axes.plot(x, levels, style, color=palette.INK, linewidth=1.3, zorder=3, label=label)
    _draw_holes(axes, section)
    axes.set(
        xlim=(x[0], x[-1]),
        ylabel=tr("Level (m)") if section.levelled else tr("Level relative to the ground (m)"),
        xlabel=tr("Chainage"),
    )
    axes.set_title(section.title, fontsize=16)
    axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _: chainage(max(value, 0))))
    axes.ticklabel_format(axis="y", useOffset=False)
    axes.grid(color="0.88", linewidth=0.5)
    axes.set_axisbelow(True)
    figure.legend(
        handles=handles,
        loc="center",
        bbox_to_anchor=(0.5, (foot - 0.8) / height),
        ncol=len(handles),
        frameon=False,
        columnspacing=1.2,
    )
    figure.text(0.055, (foot - 1.1) / height, "\n".join(lines), fontsize=8.5, va="top", linespacing=1.4)
    return _finished(figure)


def _draw_holes(axes: Axes, section: Section) -> None:
    """Draw every hole, and name as many as fit side by side."""
    holes = section.holes
    axes.vlines(
        holes["chainage_m"], holes["bottom_m"], holes["top_m"], color=palette.INK, linewidth=1, zorder=4
    )
    axes.vlines(
        holes["chainage_m"], holes["lower_m"], holes["top_m"], color=palette.INK, linewidth=3, zorder=4
    )
    low, high = axes.get_ylim()
    axes.set_ylim(low, high + 0.2 * (high - low))
    last, room = -np.inf, np.ptp(section.chainage_m) / 100
    for hole in holes.itertuples():
        if hole.chainage_m - last >= room:
            last = hole.chainage_m
            axes.annotate(
                f"{hole.hole_id} ({hole.offset_m:.0f} m)",
                (last, np.fmax(hole.top_m, np.interp(last, section.chainage_m, section.ground_m))),
                (0, 5),
                textcoords="offset points",
                rotation=90,
                ha="center",
                va="bottom",
                fontsize=8.5,
            )
