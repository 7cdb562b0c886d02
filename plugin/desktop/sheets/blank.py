"""A blank sheet: our own frame and title block, or the user's template."""

from __future__ import annotations

import base64
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Any
from uuid import uuid4

from qgis.core import (
    QgsExpressionContextUtils,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutSize,
    QgsPathResolver,
    QgsPrintLayout,
    QgsProject,
    QgsReadWriteContext,
)
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtXml import QDomDocument

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.projection import crs_title
from ...jobs.settings import PAPERS, SHEET_NAMES, TITLE_BLOCK, USUAL_SHEETS, Settings
from ...results.folder import Issue
from .page import Box, Grid, Page, Type

_PAPERS = {"A4": (297, 210), "A3": (420, 297), "A2": (594, 420), "A1": (841, 594), "A0": (1189, 841)}  # mm
PANEL = 100.0  # the width of the title block
_MOST_ISSUES = 3
_LEAST_ROOM = (150, 120)


@dataclass(frozen=True)
class Printing:
    """``block`` holds the title block's texts, by their settings' names."""

    project_name: str = ""
    paper: str = "A3"
    block: Mapping[str, str] = field(default_factory=dict)
    sheets: Sequence[str] = USUAL_SHEETS
    template: Path | None = None
    logo: Path | None = None
    base_layers: Sequence[Path] = ()
    issues: Sequence[Issue] = ()  # for the revision box; the last is this one
    basis: str = ""  # the line under the frame

    @classmethod
    def of(
        cls, settings: Settings, template: Path | None, logo: Path | None, base_layers: Sequence[Path]
    ) -> Printing:
        block = {name: getattr(settings, name) for name in TITLE_BLOCK}
        sheets = [SHEET_NAMES[at] for at in settings.sheets]
        sheets += USUAL_SHEETS * set(USUAL_SHEETS).isdisjoint(sheets)  # the plots' pages are added to a set
        return cls(settings.project_name, PAPERS[settings.paper], block, sheets, template, logo, base_layers)


def embedded(data: bytes) -> str:
    """Return a picture as a path that a layout keeps within itself."""
    return f"base64:{base64.b64encode(data).decode()}"


def _picture_kind(path: Path) -> Any:
    kinds = QgsLayoutItemPicture.Format
    return kinds.FormatSVG if path.suffix.lower() == ".svg" else kinds.FormatRaster


def _size_for(long_mm: float) -> float:
    return 0.8 if long_mm < 330 else 1.0


class Blank:
    """``room`` is where the content goes. Our own title block takes ``block``, in its lower right corner.

    The lettering has one ``size`` on all paper, but that the frame's is smaller on A4.
    The template's own ``map``, ``legend`` and ``bar`` are filled in place of new ones.
    """

    def __init__(self, project: QgsProject, printing: Printing, title: str, upright: bool) -> None:
        self.printing, self.title, self.number = printing, title, ""
        self.layout = QgsPrintLayout(project)
        self.layout.undoStack().blockCommands(True)
        self.layout.setName(uuid4().hex)  # until it has its number: no two may share a name
        project.layoutManager().addLayout(self.layout)  # which owns it from now on
        self.page = Page(self.layout)
        self.map: Any = None
        self.legend: Any = None
        self.bar: Any = None
        self._numbered: Any = None  # the table that shows the sheet's number
        self._words = ""  # of the template's labels
        self.size, self.room = self._from(printing.template) if printing.template else self._own(upright)
        height = 0 if printing.template else sum(grid.height for grid in self._grids(""))
        width, (x, y, across, down) = PANEL * self.size * bool(height), self.room
        self.block = Box(x + across - width, y + down - height, width, height)

    def _own(self, upright: bool) -> tuple[float, Box]:
        long, short = _PAPERS[self.printing.paper]
        size = _size_for(long)
        width, height = (short, long) if upright else (long, short)
        sheet, edge, inner = QgsLayoutItemPage(self.layout), 8 * size, 11 * size
        sheet.setPageSize(QgsLayoutSize(width, height))
        self.layout.pageCollection().addPage(sheet)
        self.page.rectangle(Box(edge, edge, width - 2 * edge, height - 2 * edge), 0.6 * size)
        face = Type.of(5.5 * size)
        if lines := face.wrap(self.printing.basis, width - 2 * edge)[:2] * bool(self.printing.basis):
            self.page.text(
                lines, Box(edge, height - edge + 0.5, width - 2 * edge, edge - 0.5), face, tr("Basis")
            )
        return size, Box(inner, inner, width - 2 * inner, height - 2 * inner)

    def _from(self, template: Path) -> tuple[float, Box]:
        document, context, pages = QDomDocument(), QgsReadWriteContext(), self.layout.pageCollection()
        context.setPathResolver(QgsPathResolver(str(template)))
        is_xml = document.setContent(template.read_bytes())[0]
        if not (is_xml and self.layout.loadFromTemplate(document, context)[1] and pages.pageCount()):
            raise InputError("{file} is no layout template. Save one from QGIS as .qpt.", file=template.name)
        for number in reversed(range(1, pages.pageCount())):
            for item in pages.itemsOnPage(number):
                if not isinstance(item, QgsLayoutItemPage):
                    self.layout.removeLayoutItem(item)
            pages.deletePage(number)
        items = pages.itemsOnPage(0)

        def largest(kind: type[Any]) -> Any:
            own = (item for item in items if isinstance(item, kind))
            return max(own, key=lambda item: item.rect().width() * item.rect().height(), default=None)

        self.map, self.legend, self.bar = map(
            largest, (QgsLayoutItemMap, QgsLayoutItemLegend, QgsLayoutItemScaleBar)
        )
        self._words = " ".join(item.text() for item in items if isinstance(item, QgsLayoutItemLabel))
        room = Box(*self.map.mapRectToScene(self.map.rect()).getRect()) if self.map else Box(0, 0, 0, 0)
        if not (
            room.width * room.height > 0
            and max(room[2:]) >= _LEAST_ROOM[0]
            and min(room[2:]) >= _LEAST_ROOM[1]
        ):
            raise InputError(
                "{file} has no map of {long} × {short} mm or more. Add one where the drawing is to go.",
                file=template.name,
                long=_LEAST_ROOM[0],
                short=_LEAST_ROOM[1],
            )
        return _size_for(max(room[2:])), room

    def shows(self, variable: str) -> bool:
        """Say whether a label of the template shows one of our variables."""
        return f"@loess_{variable}" in self._words

    def _issues(self) -> list[list[str]]:
        """The latest first. Only this issue says what changed, so that the box stays small."""
        return [
            [str(each.number), each.date, tr("First issue") if not each.number else each.summary * (not at)]
            for at, each in enumerate(self.printing.issues[::-1][:_MOST_ISSUES])
        ]

    def _facts(self, scale: str) -> dict[str, str]:
        crs = self.layout.project().crs()
        return {
            **dict.fromkeys(TITLE_BLOCK, ""),
            **self.printing.block,
            "project": self.printing.project_name,
            "title": self.title,
            "number": self.number,
            "scale": scale,
            "date": date.today().isoformat(),
            "revision": str(self.printing.issues[-1].number) if self.printing.issues else "",
            "revisions": "\n".join(map("  ".join, self._issues())),
            "crs": crs_title(f"{crs.description()} {crs.authid()}".strip()),
        }

    def _grids(self, scale: str) -> list[Grid]:
        facts, size, face = self._facts(scale), self.size, Type.of(6.5 * self.size)
        named = [
            [tr("Project"), facts["project"], tr("Job no."), facts["job_number"]],
            [tr("Title"), facts["title"], tr("Stage"), facts["design_stage"]],
            [tr("Coordinates"), facts["crs"], tr("Date"), facts["date"]],
            [tr("Scale"), facts["scale"], tr("Sheet no."), facts["number"]],
        ]
        signed = [
            [tr("Lead"), facts["lead"], tr("Drawn"), "", tr("Checked"), ""],
            [tr("Reviewer"), facts["reviewer"], tr("Approved"), "", "", ""],
        ]
        logo = [""] * bool(self.printing.logo)
        revisions = [[tr("Revision"), tr("Date"), tr("What changed")], *self._issues()]
        return [
            *[Grid(revisions, PANEL * size, Type.of(5.5 * size), (11, 15, 74))] * bool(self.printing.issues),
            Grid(
                [[*logo, facts["institute"] or tr("Institute")]],
                PANEL * size,
                Type.of(9 * size) if facts["institute"] else face,
                (16, 84)[-1 - len(logo) :],
                6 * size,
            ),
            Grid(named, PANEL * size, face, (16, 51, 13, 20)),
            Grid(signed, PANEL * size, face, (17, 17, 15, 18, 15, 18), 4 * size),
        ]

    def add_title_block(self, scale: str) -> None:
        """Add our own title block, unless there is a template. Its sheet number can come later."""
        if self.printing.template:
            return
        grids, y, tables = self._grids(scale), self.block.y + self.block.height, []
        for grid, name in zip(
            reversed(grids), (tr("signatures"), tr("title block"), tr("institute"), tr("revisions"))
        ):
            y -= grid.height - Grid.RULE
            tables.append(self.page.table(grid, self.block.x, y, name, header=False))
        self._numbered = tables[1]
        if logo := self.printing.logo:
            y += sum(grid.height - Grid.RULE for grid in grids[:-3])
            box = Box(self.block.x + 0.8, y + 0.6, grids[-3].widths[0], grids[-3].height - 1.2)
            self.page.picture(embedded(logo.read_bytes()), _picture_kind(logo), box, tr("Logo"))

    def finish(self, number: str, scale: str, sheet: str, notes: Sequence[str]) -> QgsPrintLayout:
        """Fill in the title block, and the variables that a template's labels and the layers' styles use."""
        logo, self.number = self.printing.logo, number
        more = {
            "sheet": sheet,
            "basis": self.printing.basis,
            "notes": "\n".join(notes),
            "logo": embedded(logo.read_bytes()) if logo and self.printing.template else "",
        }
        for name, value in {**self._facts(scale), **more}.items():
            QgsExpressionContextUtils.setLayoutVariable(self.layout, f"loess_{name}", value)
        page, _, total = number.partition(" / ")
        self.layout.setName(f"{page.zfill(max(len(total), 2))} {self.title}")
        if self.printing.template:
            for item in self.layout.items():
                if isinstance(item, (QgsLayoutItemLabel, QgsLayoutItemPicture)):
                    item.refresh()
        elif self._numbered is None:
            self.add_title_block(scale)
        else:
            self._numbered.setTableContents(self._grids(scale)[-2].table_cells())
        self.layout.undoStack().blockCommands(False)
        return self.layout


def try_out(printing: Printing) -> None:
    """Refuse a template or a logo that cannot be used, before any work is done."""
    if printing.logo and QImage(str(printing.logo)).isNull() and b"<svg" not in printing.logo.read_bytes():
        raise InputError("{file} is no picture that can be read. Save it as PNG.", file=printing.logo.name)
    project = QgsProject()
    try:
        Blank(project, printing, "", False)
    finally:
        sip.delete(project)
