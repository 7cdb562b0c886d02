"""Plots from their outlines and hatches, each with its number and its use."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import reduce

from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..base.geometry import Index, only_area
from ..base.i18n import listing, mark
from ..base.questions import Question
from ..survey.plan import Drawing
from ..survey.plots import NUMBERED_PLOTS
from ..tables.headers import identify, parse_header
from ..tables.problems import Problems
from ..tables.sheets import Sheet
from ..tables.values import folded
from .entities import Entities, Entity, Text
from .outlines import LEAST_M2, Outlines, filled, find_outlines, warn_of
from .roles import USE_CODE, use_by_name

_NUMBER = re.compile(r"[a-z]{0,6}\d*(-[a-z]?\d+[a-z]?){1,5}|.{1,8}地块|(地块|plot |parcel |lot )[\w-]{1,8}")
_SAME = 0.8  # of an area, which another covers if it is the same plot
_LONG_M = 10.0  # a shorter stray line is a mark


@dataclass
class _Plot:
    shape: BaseGeometry
    drawn: list[Entity] = field(default_factory=list)  # its outlines, and then its hatches
    texts: list[Text] = field(default_factory=list)

    def _stated(self, column: str) -> list[str]:
        return _once(_of_xdata(entity.data, column) for entity in self.drawn)

    def numbers(self) -> list[str]:
        """What is stored with the outline counts before what is written in it."""
        words = [(text.layer, " ".join(text.text.split())) for text in self.texts]
        return (
            self._stated("name")[:1]
            or _once(each for layer, each in words if re.search("(地块|用地|宗地)编?[号码]", layer))
            or _once(each for _, each in words if _NUMBER.fullmatch(folded(each)))
        )

    def uses(self) -> list[str]:
        """More than one is a conflict. A use in words conflicts with no code."""
        found = _once([*self._stated("use"), *(use_by_name(entity.layer) for entity in self.drawn)])
        found = found or _once(text.text.strip() for text in self.texts if _is_lettered_use(text.text))
        return [each for each in found if re.fullmatch(USE_CODE, folded(each))] or found[:1]


def _is_lettered_use(text: str) -> bool:
    """Bare figures in a plot are its indices, not a code."""
    return bool(re.fullmatch(rf"(?=[a-z]+\d){USE_CODE}|\w{{2,12}}用地", folded(text)))


def _once(words: Iterable[str]) -> list[str]:
    return list({folded(each): each for each in words if each}.values())


def _of_xdata(data: Mapping[str, str], column: str) -> str:
    """Extended data are named as a layer's fields are."""
    named = [(identify(parse_header((key,)), NUMBERED_PLOTS), value) for key, value in data.items() if value]
    own = [(found[1], value) for found, value in named if found and found[0] == column]
    return min(own, key=lambda pair: pair[0])[1] if own else ""


def _plots(outlines: Outlines, entities: Entities) -> list[_Plot]:
    """Give each ring what draws it and what is written in it. A plot within another is no part of it."""
    rings = outlines.rings
    inner: dict[int, list[BaseGeometry]] = {}
    for ring in rings:
        inner.setdefault(ring.parent, []).append(ring.area)
    plots = [
        _Plot(only_area(ring.area.difference(unary_union(inner[at]))) if at in inner else ring.area)
        for at, ring in enumerate(rings)
    ]
    index = Index([ring.area for ring in rings])
    for entity in sorted(entities.drawn, key=lambda entity: entity.filled):
        if entity.filled or len(entity.paths[0]) > 3:
            area = reduce(BaseGeometry.symmetric_difference, map(filled, entity.paths))
            for at in index.near(area):
                own = plots[at].shape if entity.filled else rings[at].area
                if own.intersection(area).area >= _SAME * max(own.area, 0 if entity.filled else area.area):
                    plots[at].drawn.append(entity)
    for text in entities.texts:
        point = Point(text.place)
        if within := [at for at in index.near(point) if rings[at].area.intersects(point)]:
            plots[max(within)].texts.append(text)

    def is_plot(at: int) -> bool:
        """One that says nothing of itself is a street block if round others, and a gap if in a hatch."""
        plot, parent = plots[at], rings[at].parent
        is_plain = not (plot.numbers() or plot.uses())
        is_gap = parent >= 0 and rings[parent].hatched and not plot.drawn
        is_frame = at in inner and (is_plain or plot.shape.area < 0.05 * rings[at].area.area)
        return plot.shape.area >= LEAST_M2 and not (is_frame or (is_gap and is_plain))

    return [plot for at, plot in enumerate(plots) if is_plot(at)]


def _order(plot: _Plot) -> tuple[bool, Sequence[str], int, int]:
    name, (west, _, _, north) = "".join(plot.numbers()[:1]), plot.shape.bounds
    return not name, [part.zfill(9) for part in re.split("([0-9]+)", name)], -round(north), round(west)


def find_plots(entities: Entities, file: str, problems: Problems) -> Drawing | None:
    """Return the plots with ``name`` and ``use``, by their numbers and then from north to south."""
    outlines = find_outlines(entities.drawn, close_open=True, apart=True)
    plots = sorted(_plots(outlines, entities), key=_order)
    text = mark("Outlines in {file} are open or cross themselves, and were repaired: {places}.")
    warn_of(problems, Question.REPAIRED_PLOTS, text, file, outlines.mended)
    text = mark("Lines on the plot layers of {file} enclose nothing, and are left out: {places}.")
    warn_of(
        problems,
        Question.OPEN_PLOT_LINES,
        text,
        file,
        [each for each in outlines.open_lines if each.length > _LONG_M],
    )
    text = mark("These plots of {file} have several numbers or uses, and carry them all: {places}.")
    doubtful = [each.shape for each in plots if len(each.numbers()) > 1 or len(each.uses()) > 1]
    warn_of(problems, Question.PLOTS_IN_DOUBT, text, file, doubtful)
    rows = [[listing(each.numbers(), 3) or None, "/".join(each.uses()) or None] for each in plots]
    shapes = [plot.shape for plot in plots]
    return Drawing(Sheet.of_records(file, ["name", "use"], rows), shapes) if rows else None
