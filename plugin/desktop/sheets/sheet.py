"""Arrange sheets as editable print layouts. What does not fit goes on to further layouts."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import count

from qgis.core import QgsLayoutItemPicture, QgsProject

from ...base.i18n import tr
from ...surfaces.grid import round_scale
from ..symbols import font_family
from . import mapframe
from .blank import PANEL, Blank, Printing, embedded
from .contents import Drawing, Map
from .page import Box, Grid, Type
from .press import Leaf

_TITLE, _HEADING, _GAP = 13.0, 5.5, 3.0  # mm on A3
_TABLE_SHARE, _MOST_PAGES = 0.3, 30  # of the height under a map; of one table
Layouts = Iterator[Leaf]


def _numbered(notes: Sequence[str], face: Type, width: float) -> list[str]:
    return [line for number, note in enumerate(notes, 1) for line in face.wrap(f"{number}. {note}", width)]


class Sheet:
    """One number of the set, with as many pages as it needs."""

    def __init__(
        self, project: QgsProject, printing: Printing, title: str, number: str, upright: bool
    ) -> None:
        titles = (
            title if page == 1 else tr("{title} (page {page})", title=title, page=page) for page in count(1)
        )
        self.blank: Callable[[], Blank] = lambda: Blank(project, printing, next(titles), number, upright)

    @staticmethod
    def _titled(blank: Blank, room: Box) -> Box:
        """Head the room with the title, and return what is left."""
        height = _TITLE * blank.size
        face = Type.of(16 * blank.size, True)
        face = Type.of(face.size_pt * min(1, room.width / max(face.width(blank.title), 1)), True)
        blank.page.text([blank.title], room._replace(height=0.75 * height), face, tr("Title"), centred=True)
        return room._replace(y=room.y + height, height=room.height - height)

    def _whole_page(self) -> tuple[Blank, Box]:
        blank = self.blank()
        for item in filter(None, (blank.map, blank.legend, blank.bar)):
            blank.layout.removeLayoutItem(item)
        room = self._titled(blank, blank.room)
        return blank, room._replace(height=room.height - blank.block.height - _GAP * blank.size)

    @staticmethod
    def _notes_height(blank: Blank, notes: Sequence[str], width: float) -> float:
        face = Type.of(6.5 * blank.size)
        height = len(_numbered(notes, face, width)) * face.line_height + _HEADING * blank.size
        return 0 if blank.shows("notes") else height + 0.5

    @staticmethod
    def _add_notes(blank: Blank, notes: Sequence[str], box: Box) -> list[str]:
        """Set the notes smaller if they must be. Return them all if they still do not fit."""
        if blank.shows("notes"):
            return []
        heading = _HEADING * blank.size
        for points in (7, 6.5, 6, 5.5):
            face = Type.of(points * blank.size)
            lines = _numbered(notes, face, box.width)
            if fits := len(lines) * face.line_height <= box.height - heading:
                break
        blank.page.text([tr("Notes")], box._replace(height=heading), Type.of(9 * blank.size, True))
        lines = lines if fits else [tr("(continued on the next page)")]
        blank.page.text(
            lines, box._replace(y=box.y + heading, height=box.height - heading), face, tr("Notes")
        )
        return [] if fits else list(notes)

    def text(self, parts: Sequence[tuple[str, Sequence[str]]]) -> Layouts:
        """Set lists of notes in columns, each under its heading."""
        lines: list[str] = []
        while True:
            blank, room = self._whole_page()
            face, gap, columns = (
                Type.of(8 * blank.size),
                8 * blank.size,
                2 if room.width > 230 * blank.size else 1,
            )
            width, most = (room.width - gap * (columns - 1)) / columns, int(room.height / face.line_height)
            lines = (
                lines
                or [line for title, notes in parts for line in (title, *_numbered(notes, face, width), "")][
                    :-1
                ]
            )
            for column in range(min(columns, -(-len(lines) // most))):
                box = room._replace(x=room.x + column * (width + gap), width=width)
                blank.page.text(lines[:most], box, face, tr("Notes"))
                lines = lines[most:]
            yield Leaf(blank.finish("", "notes", []))
            if not lines:
                return

    def _rest_of(self, table: Grid | None) -> Layouts:
        for page in range(_MOST_PAGES):
            if table is None:
                return
            blank, room = self._whole_page()
            here, table = table.parted(room.height)
            blank.page.table(here, room.x + (room.width - here.width) / 2, room.y, tr("table"))
            if table and page == _MOST_PAGES - 1:
                more = tr("{count} more rows: see the report", count=len(table.cells) - 1)
                blank.page.text(
                    [more], room._replace(y=room.y + room.height, height=5), Type.of(7 * blank.size)
                )
            yield Leaf(blank.finish("", "table", []))

    def drawing(self, content: Drawing, notes: Sequence[str]) -> Layouts:
        """The notes stand beside the title block, under the drawing."""
        pages, spilt = None, list[str]()
        for at in count():
            blank, room = self._whole_page()
            size, foot = blank.size, blank.room.y + blank.room.height
            width = room.width - blank.block.width - _GAP * size
            band = max(
                blank.block.height, min(self._notes_height(blank, notes, width), 0.25 * blank.room.height)
            )
            room = room._replace(height=foot - band - _GAP * size - room.y)
            pages = pages or content.pages(room.width, room.height, size)
            drawn = embedded(pages[at].canvas.svg(font_family()).encode())
            picture = blank.page.picture(drawn, QgsLayoutItemPicture.Format.FormatSVG, room, tr("drawing"))
            spilt = self._add_notes(blank, notes, Box(room.x, foot - band, width, band))
            yield Leaf(blank.finish(pages[at].scale, "drawing", notes), picture, pages[at].canvas)
            if at == len(pages) - 1:
                break
        if spilt:
            yield from self.text([(tr("Notes"), spilt)])

    def map(self, content: Map, notes: Sequence[str]) -> Layouts:
        """The legend and the notes stand beside the map, or under it if that gives a larger scale."""
        blank = self.blank()
        page, inner, size, block = blank.page, blank.room, blank.size, blank.block
        gap, panel, right, bottom = _GAP * size, PANEL * size, inner.x + inner.width, inner.y + inner.height
        legend, (legend_width, legend_height) = None, (0.0, 0.0)
        if blank.legend:
            blank.legend.setLinkedMap(blank.map)
            mapframe.fill_legend(blank.legend, content.legend)
        else:
            legend, needs = mapframe.add_legend(page, content.legend, size)
            legend_width, legend_height = needs.width(), needs.height()
        between = inner.width - (max(legend_width, 50 * size) + gap) * bool(legend)
        band = max(
            legend_height,
            block.height + gap + min(self._notes_height(blank, notes, between), 0.25 * inner.height),
        )
        beside, under = (
            inner._replace(width=inner.width - panel - gap),
            inner._replace(height=inner.height - band - gap),
        )

        def arranged(room: Box) -> tuple[Box, Grid | None, Grid | None]:
            table, rest = None, None
            if content.table:
                grid = Grid(content.table, room.width, Type.of(6.5 * size))
                table, rest = grid.parted(max(_TABLE_SHARE * room.height, spare_mm(room)))
                if rest:  # it goes on anyway, so the map need not shrink for it
                    table, rest = grid.parted(max(_TABLE_SHARE * room.height / 2, spare_mm(room)))
            top, strip = (
                room.y + (_TITLE + 1) * size,
                mapframe.BAR_HEIGHT * size + (table.height if table else 0),
            )
            return (
                Box(room.x + 4 * size, top, room.width - 4 * size, room.y + room.height - strip - top),
                table,
                rest,
            )

        def spare_mm(room: Box) -> float:
            """What a wide site leaves over at the scale that the room's width allows."""
            scale = round_scale(content.extent.width() * 1000 / (room.width - 4 * size - 8) + 1)
            return (
                room.height
                - (_TITLE + 1 + mapframe.BAR_HEIGHT) * size
                - content.extent.height() * 1000 / scale
                - 10
            )

        options = {room: arranged(room) for room in (beside, under)}
        room = min(options, key=lambda each: mapframe.tightest_scale(content.extent, options[each][0]))
        box, table, rest = options[room]
        scale = round_scale(mapframe.tightest_scale(content.extent, box))
        self._titled(blank, room)
        frame = mapframe.add_map(page, box, content.layers, content.extent, scale, size, blank.map)
        strip = Box(box.x, box.y + box.height, box.width, mapframe.BAR_HEIGHT * size)
        if blank.bar:
            mapframe.link_bar(blank.bar, frame, scale, size)
        else:
            mapframe.add_bar(page, frame, strip, scale, size)
        mapframe.add_arrow(page, strip, size)
        if table:
            page.table(table, room.x, room.y + room.height - table.height, tr("table"))
        if rest:
            more = strip._replace(
                x=strip.x + strip.width / 2 - 30 * size,
                y=strip.y + 5 * size,
                width=60 * size,
                height=4 * size,
            )
            page.text([tr("The table continues on the next page.")], more, Type.of(6.5 * size), centred=True)
        x, y = (right - panel, inner.y) if room is beside else (inner.x, bottom - band)
        if legend:
            page.put(legend, Box(x, y, legend_width, legend_height), tr("Legend"))
        x, y, width = (x, y + legend_height + gap, panel) if room is beside else (right - between, y, between)
        spilt = self._add_notes(blank, notes, Box(x, y, width, block.y - gap - y))
        yield Leaf(blank.finish(f"1:{scale}", content.name, notes))
        yield from self._rest_of(rest)
        if spilt:
            yield from self.text([(tr("Notes"), spilt)])
