"""What goes on each sheet, from the data saved in a result folder."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from qgis.core import QgsMapLayer, QgsRasterLayer, QgsRectangle

from ...base.i18n import language, tr
from ...base.notes import DISCLAIMER, EVERYWHERE, Note
from ...ground.logs import Log
from ...ground.section import Section
from ...report.columns import log_page
from ...report.sectionpage import Drawn
from ...report.sections import section_pages
from ...results.catalogue import LAYERS, SHEETS
from ...results.catalogue.legends import CROWDED_HOLES
from ...results.catalogue.spec import Schedule
from ...results.schedules import Table, worded
from ..reading import table_from

_MOST_QUESTIONS, _MOST_ASSUMED = 4, 3  # of a sheet's own notes
_BASIS = 2  # a job's first notes name its standard and its region


class Map(NamedTuple):
    """``layers`` are listed from the top. ``notes`` are the sheet's own."""

    name: str
    title: str
    layers: Sequence[QgsMapLayer]
    legend: Sequence[QgsMapLayer]
    extent: QgsRectangle
    table: Table
    notes: Sequence[str]


class Drawing(NamedTuple):
    """``pages`` draws it for a width, a height and a size of lettering."""

    title: str
    pages: Callable[[float, float, float], Sequence[Drawn]]
    notes: Sequence[str]
    upright: bool = False


def sheet_title(title: str) -> str:
    """In Chinese, the title of a sheet ends in 图."""
    return title + "图" * (language() == "zh" and not title.endswith("图"))


def section_sheet(section: Section) -> Drawing:
    return Drawing(section.title, partial(section_pages, section), section.notes)


def log_sheet(log: Log, remarks: str) -> Drawing:
    title = tr("Log of {name}", name=log.hole_id)
    return Drawing(title, lambda *room: [log_page(log, *room)], [remarks] * bool(remarks), True)


def with_basis(own: Sequence[str], notes: Sequence[Note], where_else: str) -> list[str]:
    """Put a sheet's own notes after those that every sheet has, and say where the rest are."""
    basis = [note.text for note in notes if note.level == "assumed" and not note.topic][:_BASIS]
    texts = list(dict.fromkeys([*basis, *(note.text for note in notes if note.topic == EVERYWHERE), *own]))
    others = len({note.text for note in notes} - set(texts))
    more = tr("{count} more questions and assumptions are in {place}.", count=others, place=where_else)
    return [*texts, *[more] * bool(others), tr(DISCLAIMER)]


def _own_notes(topics: set[str], notes: Sequence[Note], is_first: bool) -> list[str]:
    """Pick the few that matter most here. The first sheet also takes the gravest general questions."""
    own = [
        note
        for note in notes
        if topics & set(note.topic.split()) or (is_first and note.is_question and not note.topic)
    ]
    if not any(note.key for note in notes):  # the first releases stored their notes unranked
        own.sort(key=lambda note: (not note.topic, note.level != "owed", not note.about))
    return [
        *list(dict.fromkeys(note.text for note in own if note.is_question))[:_MOST_QUESTIONS],
        *list(dict.fromkeys(note.text for note in own if not note.is_question))[:_MOST_ASSUMED],
    ]


def _strip_of(whole: Map, schedule: Schedule, layers: Mapping[str, QgsMapLayer]) -> Iterator[Map]:
    """Yield a sheet for each frame along the lines, with the schedule of all that runs through it."""
    frames, table = layers["strips"], table_from(layers[schedule.layer])
    shapes = [feature.geometry() for feature in layers[schedule.layer].getFeatures()]
    for frame in frames.getFeatures():
        extent = frame.geometry().boundingBox()
        stretch = f"{frame['no']}  {frame['name']}  {frame['from_k']} – {frame['to_k']}"
        yield whole._replace(
            title=tr("{title}: {scheme}", title=whole.title, scheme=stretch),
            layers=[each for each in whole.layers if each is not frames],
            legend=[each for each in whole.legend if each is not frames],
            extent=extent,
            table=worded(schedule, table[[shape.intersects(extent) for shape in shapes]]),
        )


def maps_of(
    layers: Mapping[str, QgsMapLayer], notes: Sequence[Note], beneath: Sequence[QgsMapLayer]
) -> Iterator[Map]:
    """Yield the map sheets that the layers call for. With no layers ``beneath``, the terrain lies there."""
    present = {
        name: each
        for name, each in layers.items()
        if isinstance(each, QgsRasterLayer) or each.featureCount() > 0
    }
    holes = (name for name in ("boreholes", "karst_holes") if name in present)
    crowded = {name for name in holes if present[name].featureCount() > CROWDED_HOLES}
    remark = tr("Where the holes crowd the map, only some are named. The report lists them all.")
    terrain = [present["terrain_contours"]] if "terrain_contours" in present and not beneath else []
    due = (each for each in SHEETS if each[1].name in present and each[0].replaced_by not in present)
    for at, (sheet, subject) in enumerate(due):
        extent = QgsRectangle(present.get("boundary", present[subject.name]).extent())
        names = [name for name in sheet.layers if name in present]
        names[:0] = [name for name in ("left_out", "soaking") if name in present and "boreholes" in names]
        for name in names:
            if LAYERS[name].frames_sheet:
                extent.combineExtentWith(present[name].extent())
        tables = (
            worded(each, table_from(present[each.layer])) for each in sheet.schedules if each.layer in present
        )
        shown = [present[name] for name in names] + terrain * ("margin" not in names)
        own = _own_notes({sheet.name, *sheet.topics}, notes, at == 0)
        whole = Map(
            sheet.name,
            sheet_title(tr(sheet.title)),
            [*shown, *beneath],
            [layer for layer in shown if layer is not present.get("margin")],
            extent,
            next(tables, []),
            [*[tr(sheet.key)] * bool(sheet.key), *[remark] * bool(crowded & set(names)), *own],
        )
        yield whole
        if "strips" in names:
            yield from _strip_of(whole, sheet.schedules[0], present)
