"""Print a result folder's sheets, or some drawings by themselves. For the main thread only."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, nullcontext
from dataclasses import replace
from functools import partial
from itertools import count
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayer, QgsProject, QgsReferencedRectangle
from qgis.PyQt import sip

from ...base.errors import InputError
from ...base.i18n import sentences, span, tr
from ...base.notes import DISCLAIMER, Note, basis_of, by_kind
from ...base.progress import until_cancelled
from ...codes import CODES
from ...ground.section import from_json
from ...results.folder import MAPS, SECTIONS
from ...results.schedules import Table
from .. import tree
from ..labels import keep_labels_searchable
from ..project import Opened, save_project
from ..reading import table_from
from ..threads import Steps
from .baselayers import beneath_the_maps
from .blank import Printing
from .contents import Drawing, Map, Notes, maps_of, plot_pages, section_sheet
from .mapsheet import map_pages
from .press import Leaf, Press
from .sheet import Draft, Sheet

_LAYING_OUT, _SAVED = 0.25, 0.4  # of the time
_PLOTS = "plot"


class _Entry(NamedTuple):
    """One line of the list of sheets. ``stem`` names its pictures."""

    title: str
    stem: str
    pages: Sequence[Draft]


def _basis(notes: Sequence[Note]) -> str:
    return sentences([*basis_of(notes), tr(DISCLAIMER)])


def _by_kind(notes: Sequence[Note]) -> list[tuple[str, list[str]]]:
    parts = [(tr(title), list(dict.fromkeys(note.text for note in own))) for title, own in by_kind(notes)]
    parts[-1][1].append(tr(DISCLAIMER))
    return parts


def _pages(stem: Path, ending: str) -> Iterator[Path]:
    yield stem.with_name(stem.name + ending)
    yield from (stem.with_name(f"{stem.name}-{page}{ending}") for page in range(2, 100_000))


def _fill_tree(opened: Opened, beneath: Sequence[QgsMapLayer]) -> None:
    root = opened.project.layerTreeRoot()
    for name, layer in opened.layers.items():
        tree.put(root, layer, name)
    for layer in beneath:
        root.addLayer(layer)


def _entries(
    opened: Opened, printing: Printing, maps: Sequence[Map], notes: Notes, plots: Sequence[Map]
) -> Iterator[_Entry]:
    """Lay out the chosen sheets but for their list. A picture's name counts the sheets, and not the pages."""
    project, saved = opened.project, opened.folder / SECTIONS
    for number, each in enumerate(maps, 1):
        yield _Entry(each.title, f"{number:02d}-{each.name}", list(map_pages(project, printing, each)))
    has_sections = "sections" in printing.sheets and saved.is_file()
    sections = from_json(saved.read_text(encoding="utf-8")) if has_sections else []
    for at, drawing in enumerate(map(section_sheet, sections), 1):
        pages = Sheet(project, printing, drawing.title).drawing(drawing, notes)
        yield _Entry(drawing.title, f"section-{at}", list(pages))
    if "notes" in printing.sheets:
        pages = Sheet(project, printing, title := tr("General notes")).text(_by_kind(notes.every))
        yield _Entry(title, f"{len(maps) + len(sections) + 1:02d}-notes", list(pages))
    if plots:
        yield _Entry(
            tr("A page for each plot"),
            _PLOTS,
            [Draft.later(map_pages(project, printing, each)) for each in plots],
        )


def _listed(entries: Sequence[_Entry], own_pages: int) -> Table:
    rows, last = [[tr("Sheet no."), tr("Title"), tr("Scale")]], 0
    for title, _, pages in [_Entry(tr("List of sheets"), "", [Draft.later(iter(()))] * own_pages), *entries]:
        first, last = last + 1, last + len(pages)
        scales = ", ".join(dict.fromkeys(filter(None, (page.scale for page in pages))))
        rows.append([span(str(first), str(last)) if last > first else str(first), title, scales])
    return rows


def _numbered(entries: Sequence[_Entry]) -> Iterator[tuple[_Entry, list[str]]]:
    """Yield each entry with its pages' numbers, as the title blocks show them."""
    total, numbers = sum(len(each.pages) for each in entries), count(1)
    for entry in entries:
        yield entry, [f"{next(numbers)} / {total}" for _ in entry.pages]


def _print(opened: Opened, entries: Sequence[_Entry], title: str, leaves: Mapping[str, Leaf]) -> Steps:
    """Print the pages. ``leaves`` holds, by their numbers, those that the project keeps."""
    pictures, total, done = opened.folder / "sheets", sum(len(each.pages) for each in entries), count(1)
    sections_apart = any(code.main_layer in opened.layers for code in CODES.values() if code.sections_apart)
    with Press() as press, press.pdf(opened.folder / MAPS, title) as pdf:
        for (name, stem, pages), numbers in _numbered(entries):
            is_apart = sections_apart and stem.startswith("section")
            with press.pdf(pictures / f"{stem}.pdf", name) if is_apart else nullcontext() as own:
                for page, number, path in zip(pages, numbers, _pages(pictures / stem, ".png")):
                    leaf = leaves.get(number) or page.finish(number)
                    press.print(leaf, [pdf, own] if own else [pdf], path)
                    if number not in leaves:
                        opened.project.layoutManager().removeLayout(leaf.layout)
                    yield next(done) / total


def make_maps(opened: Opened, printing: Printing) -> Steps:
    """Write the project with its layouts, every page as a PNG, and all of them as one vector PDF."""
    folder, project, layers = opened.folder, opened.project, opened.layers
    crs = next(layer for layer in layers.values() if layer.isSpatial()).crs()
    (folder / "sheets").mkdir(exist_ok=True)
    project.setCrs(crs)
    project.setTitle(printing.project_name)
    for layer in layers.values():
        keep_labels_searchable(layer)
    beneath = [
        project.addMapLayer(layer, False) for layer in beneath_the_maps(printing.base_layers, folder, crs)
    ]
    if printing.template:  # its other maps may follow the tree
        _fill_tree(opened, beneath)
    every = [Note(**row) for row in table_from(layers["notes"]).fillna("").to_dict("records")]
    notes = Notes(every, tr("the general notes") if "notes" in printing.sheets else tr("the report"))
    maps, printing = (
        list(until_cancelled(maps_of(layers, notes, beneath))),
        replace(printing, basis=_basis(every)),
    )
    extent = maps[0].extent
    project.viewSettings().setDefaultViewExtent(
        QgsReferencedRectangle(extent.buffered(extent.width() / 20), crs)
    )
    plots = list(plot_pages(layers, notes, beneath)) if "plot_pages" in printing.sheets else []
    entries: list[_Entry] = []
    for entry in _entries(
        opened, printing, [each for each in maps if each.name in printing.sheets], notes, plots
    ):
        entries.append(entry)
        yield _LAYING_OUT * min(len(entries) / (len(maps) + 3), 1)
    if not entries:
        raise InputError("These results call for none of the chosen sheets. Choose others, or none for all.")
    if "contents" in printing.sheets:
        title, asked = tr("List of sheets"), sum(note.is_question for note in every)
        said = notes.of_sheet(
            [tr("See {place} for {count} open [question|questions].", count=asked, place=notes.place)]
            * bool(asked)
        )
        pages = Sheet(project, printing, title).contents(partial(_listed, entries), said)
        entries = [_Entry(title, "00-contents", list(pages)), *entries]
    leaves: dict[str, Leaf] = {}
    for entry, numbers in _numbered(entries):
        if entry.stem != _PLOTS:  # thousands of layouts would make the project too slow to open
            leaves |= {number: page.finish(number) for number, page in zip(numbers, entry.pages)}
            yield _LAYING_OUT
    if not printing.template:  # only now, since each new legend first copies the whole tree
        _fill_tree(opened, beneath)
    save_project(project, folder)
    yield _SAVED
    with closing(_print(opened, entries, printing.project_name, leaves)) as steps:
        yield from (_SAVED + (0.98 - _SAVED) * done for done in steps)


def print_drawings(
    path: Path,
    drawings: Sequence[Drawing],
    notes: Sequence[Note],
    printing: Printing,
    crs: QgsCoordinateReferenceSystem,
) -> Steps:
    """Write one PDF, or a PNG or an SVG for each page. A last page holds all the notes."""
    project, is_pdf = QgsProject(), path.suffix.lower() == ".pdf"
    said, printing = Notes(notes, tr("the general notes")), replace(printing, basis=_basis(notes))
    project.setCrs(crs)
    try:
        pages: list[Draft] = []
        for each in drawings:
            own = Sheet(project, printing, each.title, each.is_log).drawing(each, said)
            pages += [Draft.later(own)] if each.is_log else own
            yield 0
        pages += Sheet(project, printing, tr("General notes"), drawings[0].is_log).text(_by_kind(notes))
        with Press() as press, press.pdf(path, printing.project_name) as pdf:
            for number, (page, own_path) in enumerate(
                zip(pages, _pages(path.with_suffix(""), path.suffix)), 1
            ):
                leaf = page.finish(f"{number} / {len(pages)}")
                press.print(leaf, [pdf] * is_pdf, None if is_pdf else own_path)
                project.layoutManager().removeLayout(leaf.layout)
                yield number / len(pages)
    finally:
        sip.delete(project)
