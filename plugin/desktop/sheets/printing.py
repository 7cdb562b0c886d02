"""Draw a result folder's map sheets from the data saved in it. For the main thread only."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import pandas as pd
from qgis.core import (
    QgsAbstractLayoutIterator,
    QgsLayout,
    QgsLayoutExporter,
    QgsMapLayer,
    QgsPrintLayout,
    QgsRasterLayer,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QImage

from ...base.i18n import tr
from ...base.notes import DISCLAIMER
from ...jobs.settings import PAPERS, Settings
from ...results.catalogue import LAYERS, SHEETS
from ...results.catalogue.legends import MOST_NAMED_HOLES
from ...results.fields import FIELDS
from ...results.folder import MAPS
from ...results.schedules import worded
from ..project import opened, save_project
from ..reading import plain
from ..symbols import keep_labels_searchable
from ..threads import Steps
from .sheet import Content, Sheet

_PNG_PIXELS = 2500  # along the longer side, at least
_PNG_QUALITY = 70  # lossless all the same: only less time goes on compressing


@dataclass(frozen=True)
class Printing:
    project_name: str = ""
    paper: str = "A3"

    @classmethod
    def of(cls, settings: Settings) -> Printing:
        return cls(settings.project_name, PAPERS[settings.paper])


def _table(layer: QgsVectorLayer) -> pd.DataFrame:
    table = pd.DataFrame(
        [list(map(plain, feature.attributes())) for feature in layer.getFeatures()],
        columns=layer.fields().names(),
    )
    return table[[name for name in table if name in FIELDS]].astype(
        {name: float for name in table if name in FIELDS and FIELDS[name].kind is float}
    )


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
    notes = _table(layers["notes"])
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
            (worded(each, _table(present[each.layer])) for each in theme.schedules if each.layer in present),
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


class _Sheets(QgsAbstractLayoutIterator):
    """Hands the exporter one layout after another, so that they make one PDF."""

    def __init__(self, layouts: Sequence[QgsPrintLayout]) -> None:
        super().__init__()
        self._layouts, self._at = layouts, -1

    def layout(self) -> QgsLayout:
        return self._layouts[min(max(self._at, 0), len(self._layouts) - 1)]

    def count(self) -> int:
        return len(self._layouts)

    def next(self) -> bool:
        self._at += 1
        return self._at < len(self._layouts)

    def beginRender(self) -> bool:
        return True

    def endRender(self) -> bool:
        return True

    def filePath(self, baseFilePath: str, extension: str) -> str:
        return baseFilePath


def _save_pictures(sheet: Sheet, stem: Path) -> None:
    dpi = max(120, round(_PNG_PIXELS * 25.4 / max(sheet.paper)))
    for page in range(sheet.layout.pageCollection().pageCount()):
        path = f"{stem}-{page + 1}.png" if page else f"{stem}.png"
        picture = QgsLayoutExporter(sheet.layout).renderPageToImage(page, QSize(), dpi)
        if not picture.convertToFormat(QImage.Format.Format_RGB32).save(path, "PNG", _PNG_QUALITY):
            raise OSError(path)


def make_maps(folder: Path, names: Sequence[str], printing: Printing) -> Steps:
    """Write the project with its layouts, every sheet as a PNG, and all of them as one vector PDF."""
    (folder / "sheets").mkdir(exist_ok=True)
    with opened(folder, names) as (project, layers):
        crs = next(layer for layer in layers.values() if layer.isSpatial()).crs()
        project.setCrs(crs)
        project.setTitle(printing.project_name)
        for layer in layers.values():
            keep_labels_searchable(layer)
        contents, layouts = list(_contents(layers, printing.project_name)), []
        extent = contents[0][1].extent
        project.viewSettings().setDefaultViewExtent(
            QgsReferencedRectangle(extent.buffered(extent.width() / 20), crs)
        )
        for done, (stem, content) in enumerate(contents):
            yield 0.7 * done / len(contents)
            sheet = Sheet(project, content, printing.paper)
            project.layoutManager().addLayout(sheet.layout)
            layouts.append(sheet.layout)
            _save_pictures(sheet, folder / "sheets" / stem)
        yield 0.7
        document = QgsLayoutExporter.PdfExportSettings()
        document.forceVectorOutput, document.dpi = True, 300
        document.textRenderFormat = QgsRenderContext.TextFormatAlwaysText
        result, message = QgsLayoutExporter.exportToPdf(_Sheets(layouts), str(folder / MAPS), document)
        if result != QgsLayoutExporter.ExportResult.Success:
            raise OSError(message)
        yield 0.95
        save_project(project, folder)
