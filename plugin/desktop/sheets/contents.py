"""What goes on each sheet, from the data saved in a result folder."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from math import inf
from statistics import median
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsMapLayer, QgsRasterLayer, QgsRectangle, QgsVectorLayer
from shapely.geometry.base import BaseGeometry

from ...base.features import is_bound
from ...base.i18n import language, tr
from ...base.notes import AT_LEAST, EVERYWHERE, Note
from ...codes import CODES
from ...ground.logs import Log
from ...ground.section import Section
from ...report.columns import log_page
from ...report.sectionpage import Drawn
from ...report.sections import section_pages
from ...results.catalogue import LAYERS, SHEETS
from ...results.catalogue.context import ON_EVERY_SHEET
from ...results.catalogue.landuse import PLOT_PAGE
from ...results.catalogue.legends import AREA_MM, MANY_PARTS, ROOM_MM, legible_scale
from ...results.catalogue.spec import MapSheet, Schedule
from ...results.schedules import Table, worded
from ..reading import shape_of, table_from

MOST_NOTES = 6
_ROUND_A_PLOT_M = 40
_PLAIN = 25  # areas, whose labels leave room on any sheet
_ON_CONTOURS = (
    "exploration",
    "plan",
    "plan_works",
    "drainage",
    "temporary",
)  # sheets with no coloured ground
Layers = Mapping[str, QgsMapLayer]


class Map(NamedTuple):
    """``layers`` are listed from the top, and ``outlines`` are drawn over them, each with any name.

    Its labels have room at the scale ``legible_at``. Tiles are made where the layers ``tiled`` have anything.
    """

    name: str
    title: str
    layers: Sequence[QgsMapLayer]
    legend: Sequence[QgsMapLayer]
    extent: QgsRectangle
    table: Table
    notes: Sequence[str]
    is_tall: bool = False
    is_plain: bool = True
    legible_at: float = inf
    tiled: Sequence[QgsVectorLayer] = ()
    site: BaseGeometry | None = None
    outlines: Sequence[tuple[str, QgsGeometry]] = ()
    is_tile: bool = False
    key: str = ""  # the one of its notes that explains the labels


class Drawing(NamedTuple):
    """``pages`` draws it for a width, a height and a size of lettering."""

    title: str
    pages: Callable[[float, float, float], Sequence[Drawn]]
    notes: Sequence[str]
    is_log: bool = False  # which takes one upright page


def sheet_title(title: str) -> str:
    """In Chinese, the title of a sheet ends in 图."""
    return title + "图" * (language() == "zh" and not title.endswith("图"))


def section_sheet(section: Section) -> Drawing:
    return Drawing(section.title, partial(section_pages, section), section.notes)


def log_sheet(log: Log, remarks: str) -> Drawing:
    title = tr("Log of {name}", name=log.hole_id)
    return Drawing(title, lambda *room: [log_page(log, *room)], [remarks] * bool(remarks), True)


class Notes(NamedTuple):
    """A job's notes, the gravest first, and the place where a reader finds them all."""

    every: Sequence[Note]
    place: str

    def of_sheet(self, own: Sequence[str], topics: Sequence[str] = (), has_bounds: bool = False) -> list[str]:
        """Add to a sheet's ``own`` notes those on its topics. "" takes the questions with none."""
        general = [
            note for note in self.every if note.topic == EVERYWHERE and (note.is_question or has_bounds)
        ]
        chosen = [
            note for note in self.every if set(topics) & set(note.topic.split() or [""] * note.is_question)
        ]
        if not any(note.key for note in self.every):  # the first releases stored their notes unranked
            chosen.sort(key=lambda note: (not note.topic, note.level != "owed", not note.about))
        asked = list(dict.fromkeys(note.text for note in (*general, *chosen) if note.is_question))
        assumed = list(dict.fromkeys(note.text for note in (*general, *chosen) if not note.is_question))
        room = max(MOST_NOTES - len(own) - min(len(assumed), 2), 2)
        if len(asked) > room:
            more = tr(
                "See {place} for {count} more open [question|questions].",
                count=len(asked) - room + 1,
                place=self.place,
            )
            asked[room - 1 :] = [more]
        return [*own[: MOST_NOTES - len(asked)], *asked, *assumed][:MOST_NOTES]


def _strip_of(whole: Map, schedule: Schedule, layers: Layers) -> Iterator[Map]:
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
            is_tall=_is_tall(extent),
            table=worded(schedule, table[[shape.intersects(extent) for shape in shapes]]),
        )


def _is_tall(extent: QgsRectangle) -> bool:
    return extent.width() < 0.85 * extent.height()


def _legible_at(name: str, layer: QgsVectorLayer) -> float:
    """Holes go by their spacing, and areas by the size of the middle part."""
    if name == "boreholes":
        return legible_scale(ROOM_MM[name], layer.extent().area(), layer.featureCount())
    sizes_m2 = [part.area() for each in layer.getFeatures() for part in each.geometry().constParts()]
    if name not in ROOM_MM and len(sizes_m2) <= MANY_PARTS:
        return inf
    return legible_scale(ROOM_MM.get(name, AREA_MM), len(sizes_m2) * median(sizes_m2), len(sizes_m2))


def _with_context(sheet: MapSheet, present: Layers, has_base: bool) -> list[str]:
    names = [name for name in sheet.layers if name in present]
    names[:0] = [name for name in ("left_out", "soaking") if name in present and "boreholes" in names]
    drawn = {*names, *["plots"] * ("plot_treatment" in names), *["open_water"] * ("tanks" in names)}
    at = names.index("margin") if "margin" in names else len(names) - 1
    names[at:at] = [name for name in ON_EVERY_SHEET if name in present and name not in drawn]
    if "districts" in names and present["districts"].featureCount() < 2:
        names.remove("districts")
    relief = "hillshade" if "hillshade" in present and sheet.name not in _ON_CONTOURS else "terrain_contours"
    return names + [relief] * (relief in present and "margin" not in names and not has_base)


def _filled(layers: Layers) -> Layers:
    return {
        name: each
        for name, each in layers.items()
        if isinstance(each, QgsRasterLayer) or each.featureCount() > 0
    }


def _has_bounds(table: Table) -> bool:
    return any(AT_LEAST in cell for row in table for cell in row)


def _map(sheet: MapSheet, subject: str, present: Layers, notes: Notes, beneath: Sequence[QgsMapLayer]) -> Map:
    extent, own = QgsRectangle(present.get("boundary", present[subject]).extent()), present[subject]
    for name in sheet.layers:
        if name in present and LAYERS[name].frames_sheet:
            extent.combineExtentWith(present[name].extent())
    names = _with_context(sheet, present, bool(beneath))
    tables = (
        worded(each, table_from(present[each.layer])) for each in sheet.schedules if each.layer in present
    )
    table, is_first = next(tables, []), any(sheet.name == code.main_sheet for code in CODES.values())
    holes = table_from(present["boreholes"]) if is_first and "boreholes" in present else None
    has_bounds = _has_bounds(table) or (holes is not None and bool(is_bound(holes, "ds_hi_mm").any()))
    key = [tr(sheet.key)] * bool(sheet.key and (sheet.name != "plan" or "dimensions" in present))
    site = next(present["boundary"].getFeatures()).geometry() if "boundary" in present else None
    tiled = [present[sheet.tiled_for], own] if sheet.tiled_for in present else []
    return Map(
        sheet.name,
        sheet_title(tr(sheet.title)),
        [*(present[name] for name in names), *beneath],
        [present[name] for name in names if name not in ("margin", "hillshade")],
        extent,
        table,
        notes.of_sheet(key, [sheet.name, *sheet.topics, *[""] * is_first], has_bounds),
        _is_tall(extent),
        isinstance(own, QgsRasterLayer) or subject == "buildings" or own.featureCount() <= _PLAIN,
        _legible_at(sheet.tiled_for, tiled[0]) if tiled else inf,
        tiled,
        shape_of(site, None) if site else None,
        key="".join(key),
    )


def maps_of(layers: Layers, notes: Notes, beneath: Sequence[QgsMapLayer]) -> Iterator[Map]:
    """Yield the map sheets that the layers call for. With no layers ``beneath``, the terrain lies there."""
    present = _filled(layers)
    for sheet, subject in SHEETS:
        if subject.name in present and sheet.replaced_by not in present:
            yield (whole := _map(sheet, subject.name, present, notes, beneath))
            if "strips" in sheet.layers and "strips" in present:
                yield from _strip_of(whole, sheet.schedules[0], present)


def plot_pages(layers: Layers, notes: Notes, beneath: Sequence[QgsMapLayer]) -> Iterator[Map]:
    """Yield a map of each plot on its zones, with its row of the control table and its conditions."""
    present = _filled(layers)
    if "plots" not in present:
        return
    whole, table = _map(PLOT_PAGE, "plots", present, notes, beneath), table_from(present["plots"])
    schedule = LAYERS["plot_treatment" if "plot_treatment" in present else "plots"].sheets[0].schedules[0]
    schedule = schedule._replace(
        columns=tuple(name for name in schedule.columns if name not in ("move", "notes"))
    )
    for at, plot in enumerate(present["plots"].getFeatures()):
        extent, row = plot.geometry().boundingBox(), table.iloc[[at]]
        said = row.reindex(columns=["conditions", "move", "notes"]).fillna("").iloc[0]
        yield whole._replace(
            title=tr("Plot {name}", name=plot["name"]),
            extent=extent.buffered(max(extent.width() / 5, extent.height() / 5, _ROUND_A_PLOT_M)),
            table=(own := worded(schedule, row)),
            notes=notes.of_sheet([whole.key, *filter(None, said)], (), _has_bounds(own)),
            is_tall=False,
            is_plain=True,
            outlines=[("", plot.geometry())],
        )
