"""Draw a result folder's map sheets from the data saved in it. For the main thread only."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import pandas as pd
from qgis.core import (
    QgsMapLayer,
    QgsRasterLayer,
    QgsRectangle,
    QgsReferencedRectangle,
)

from ...base.i18n import tr
from ...base.notes import DISCLAIMER
from ...jobs.settings import PAPERS, Settings
from ...results.catalogue import LAYERS, SHEETS
from ...results.catalogue.legends import MOST_NAMED_HOLES
from ...results.folder import MAPS
from ...results.schedules import worded
from ..project import Opened, save_project
from ..reading import table_from
from ..symbols import keep_labels_searchable
from ..threads import Steps
from .press import Press
from .sheet import Content, Sheet


@dataclass(frozen=True)
class Printing:
    project_name: str = ""
    paper: str = "A3"

    @classmethod
    def of(cls, settings: Settings) -> Printing:
        return cls(settings.project_name, PAPERS[settings.paper])


def _notes_for(sheet: str, notes: pd.DataFrame) -> list[str]:
    """Pick the notes for every sheet, and those whose topic this sheet's name starts with."""
    own = {sheet, sheet.split("_")[0]}
    texts = [
        text
        for text, topic in zip(notes["text"], notes["topic"].fillna(""))
        if not topic or own & set(topic.split())
    ]
    return [*dict.fromkeys(texts), tr(DISCLAIMER)]


def _contents(layers: Mapping[str, QgsMapLayer], project_name: str) -> Iterator[tuple[str, Content]]:
    present = {
        name: layer
        for name, layer in layers.items()
        if isinstance(layer, QgsRasterLayer) or layer.featureCount() > 0
    }
    themes = [(sheet, layer) for sheet, layer in SHEETS if layer.name in present]
    notes = table_from(layers["notes"])
    crowded = any(
        present[name].featureCount() > MOST_NAMED_HOLES
        for name in {"boreholes", "karst_holes"} & set(present)
    )
    remarks = [tr("Where the holes crowd the map, only some are named. The report lists them all.")] * crowded
    for number, (theme, subject) in enumerate(themes, 1):
        extent = QgsRectangle(present.get("boundary", present[subject.name]).extent())
        names = [name for name in theme.layers if name in present]
        for name in names:
            if LAYERS[name].frames_sheet:
                extent.combineExtentWith(present[name].extent())
        table = next(
            (
                worded(each, table_from(present[each.layer]))
                for each in theme.schedules
                if each.layer in present
            ),
            [],
        )
        shown = [present[name] for name in names]
        yield (
            f"{number:02d}-{theme.name}",
            Content(
                tr(theme.title),
                project_name,
                f"{number} / {len(themes)}",
                shown,
                [layer for layer in shown if layer is not present.get("margin")],
                extent,
                table,
                [*remarks, *_notes_for(theme.name, notes)],
            ),
        )


def make_maps(opened: Opened, printing: Printing) -> Steps:
    """Write the project with its layouts, every sheet as a PNG, and all of them as one vector PDF."""
    folder, project, layers = opened.folder, opened.project, opened.layers
    (folder / "sheets").mkdir(exist_ok=True)
    crs = next(layer for layer in layers.values() if layer.isSpatial()).crs()
    project.setCrs(crs)
    project.setTitle(printing.project_name)
    for layer in layers.values():
        keep_labels_searchable(layer)
    contents = list(_contents(layers, printing.project_name))
    extent = contents[0][1].extent
    project.viewSettings().setDefaultViewExtent(
        QgsReferencedRectangle(extent.buffered(extent.width() / 20), crs)
    )
    with Press(folder / MAPS, printing.project_name) as press:
        for done, (stem, content) in enumerate(contents):
            yield 0.95 * done / len(contents)
            sheet = Sheet(project, content, printing.paper)
            project.layoutManager().addLayout(sheet.layout)
            press.print(sheet.layout, folder / "sheets" / stem)
        yield 0.95
        save_project(project, folder)
