"""Arrange one map sheet as an editable print layout."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from qgis.core import QgsLayoutItemPage, QgsLayoutSize, QgsMapLayer, QgsPrintLayout, QgsProject, QgsRectangle

from ...base.i18n import tr
from ...results.schedules import Table
from .mapframe import BAR_HEIGHT, add_bar_and_arrow, add_legend, add_map, round_scale, tightest_scale
from .page import Box, Grid, Page, Type

# The long and the short side (mm), and the size of the lettering against A3's
PAPERS = {
    "A4": (297, 210, 0.8),
    "A3": (420, 297, 1.0),
    "A2": (594, 420, 1.25),
    "A1": (841, 594, 1.6),
    "A0": (1189, 841, 2.1),
}
_PANEL = 100.0


@dataclass(frozen=True)
class Content:
    """What one sheet holds. ``layers`` are listed from the top."""

    title: str
    project_name: str
    number: str
    layers: Sequence[QgsMapLayer]
    legend: Sequence[QgsMapLayer]
    extent: QgsRectangle
    table: Table
    notes: Sequence[str]


class Sheet:
    """A frame with the map and its table, and a panel with the legend, the notes and the title block.

    The paper is turned as the site lies. The panel stands beside the map, or under it
    if that gives a larger scale.
    """

    def __init__(self, project: QgsProject, content: Content, paper: str) -> None:
        self.content = content
        long, short, self.size = PAPERS[paper]
        self.paper = (
            (long, short) if content.extent.width() >= 0.85 * content.extent.height() else (short, long)
        )
        self.layout = QgsPrintLayout(project)
        self.layout.setName(f"{content.number.split('/')[0].strip().zfill(2)} {content.title}")
        self.gap = 3 * self.size
        self.page, self.inner = self._new_page()
        self._arrange()

    def _new_page(self) -> tuple[Page, Box]:
        sheet = QgsLayoutItemPage(self.layout)
        sheet.setPageSize(QgsLayoutSize(*self.paper))
        self.layout.pageCollection().addPage(sheet)
        page, edge = Page(self.layout, self.layout.pageCollection().pageCount() - 1), 8 * self.size
        page.rectangle(Box(edge, edge, self.paper[0] - 2 * edge, self.paper[1] - 2 * edge), 0.6 * self.size)
        edge += self.gap
        return page, Box(edge, edge, self.paper[0] - 2 * edge, self.paper[1] - 2 * edge)

    def _title_block(self, scale: int) -> tuple[Grid, Grid]:
        content, size = self.content, self.size
        crs = self.layout.project().crs()
        facts = [
            [tr("Project"), content.project_name],
            [tr("Title"), content.title],
            [tr("Coordinates"), f"{crs.description()} {crs.authid()}".strip()],
        ]
        boxes = [
            [
                tr("Sheet no."),
                content.number,
                tr("Scale"),
                f"1:{scale}",
                tr("Date"),
                date.today().isoformat(),
            ],
            [tr("Drawn"), "", tr("Checked"), "", tr("Approved"), ""],
        ]
        face = Type(7 * size)
        return Grid(facts, _PANEL * size, face, (15.6, 84.4)), Grid(
            boxes, _PANEL * size, face, (1, 1, 0.85, 1, 0.95, 1.1), 4.5 * size
        )

    def _table(self, width: float, most_height: float) -> Grid | None:
        """Fit as many rows as the height allows, and say how many more the report holds."""
        rows = self.content.table
        if not rows:
            return None
        face = Type(6.5 * self.size)
        shown = min(len(rows), 40)
        while True:
            more = (
                [
                    [
                        tr("{count} more rows: see the report", count=len(rows) - shown),
                        *[""] * (len(rows[0]) - 1),
                    ]
                ]
                if shown < len(rows)
                else []
            )
            grid = Grid([*rows[:shown], *more], width, face)
            if grid.height <= most_height or shown <= 2:
                return grid
            shown -= 1

    def _map_box(self, room: Box) -> tuple[Box, Grid | None]:
        size = self.size
        table = self._table(room.width, 0.42 * room.height)
        top = room.y + 14 * size
        bottom = room.y + room.height - BAR_HEIGHT * size - (table.height if table else 0)
        return Box(room.x + 4 * size, top, room.width - 4 * size, bottom - top), table

    def _arrange(self) -> None:
        inner, size, gap, page, content = self.inner, self.size, self.gap, self.page, self.content
        panel = _PANEL * size
        legend, legend_size = add_legend(page, content.legend, size)
        block_height = sum(grid.height for grid in self._title_block(1))
        legend_width = max(legend_size.width(), 50 * size)
        between = inner.width - legend_width - gap
        band = max(
            legend_size.height(), block_height + gap + min(self._notes_height(between), 0.25 * inner.height)
        )
        beside, under = (
            inner._replace(width=inner.width - panel - gap),
            inner._replace(height=inner.height - band - gap),
        )
        room = min(beside, under, key=lambda box: tightest_scale(content.extent, self._map_box(box)[0]))
        box, table = self._map_box(room)
        scale = round_scale(tightest_scale(content.extent, box))

        page.text(
            [content.title],
            Box(room.x, room.y, room.width, 10 * size),
            Type(17 * size, True),
            "title",
            centred=True,
        )
        frame = add_map(page, box, content.layers, content.extent, scale, size)
        add_bar_and_arrow(
            page, frame, Box(box.x, box.y + box.height, box.width, BAR_HEIGHT * size), scale, size
        )
        if table:
            page.table(table, room.x, room.y + room.height - table.height, "table")

        right, bottom = inner.x + inner.width, inner.y + inner.height
        facts, boxes = self._title_block(scale)
        block_top = bottom - facts.height - boxes.height
        page.table(facts, right - panel, block_top + Grid.RULE, "title block", header=False)
        page.table(boxes, right - panel, bottom - boxes.height, "signatures", header=False)
        if room is beside:
            page.put(legend, Box(right - panel, inner.y, legend_size.width(), legend_size.height()), "legend")
            top = inner.y + legend_size.height() + gap
            self._add_notes(Box(right - panel, top, panel, block_top - gap - top))
        else:
            page.put(legend, Box(inner.x, bottom - band, legend_size.width(), legend_size.height()), "legend")
            self._add_notes(
                Box(right - between, bottom - band, between, block_top - gap - (bottom - band) + 0.1)
            )

    def _note_lines(self, face: Type, width: float) -> list[str]:
        return [
            line
            for number, note in enumerate(self.content.notes, 1)
            for line in face.wrap(f"{number}. {note}", width)
        ]

    def _notes_height(self, width: float) -> float:
        face = Type(6.5 * self.size)
        return len(self._note_lines(face, width)) * face.line_height + 5.5 * self.size

    def _add_notes(self, box: Box) -> None:
        """Set the notes smaller if they must be. What still does not fit goes on to further pages."""
        size, page = self.size, self.page
        heading = 5.5 * size
        for points in (7, 6.5, 6):
            face = Type(points * size)
            lines = self._note_lines(face, box.width)
            if len(lines) * face.line_height <= box.height - heading:
                break
        while lines:
            fitting = max(int((box.height - heading) / face.line_height), 1)
            here, lines = (
                (lines, [])
                if len(lines) <= fitting
                else ([*lines[: fitting - 1], tr("(continued on the next page)")], lines[fitting - 1 :])
            )
            page.text([tr("Notes")], box._replace(height=heading), Type(9 * size, True))
            page.text(here, box._replace(y=box.y + heading, height=box.height - heading + 1), face, "notes")
            if lines:
                page, inner = self._new_page()
                page.text([self.content.title], inner._replace(height=10 * size), Type(14 * size, True))
                box = inner._replace(y=inner.y + 12 * size, height=inner.height - 12 * size, width=box.width)
