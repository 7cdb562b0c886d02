"""Arrange a map with its legend, notes and table, and follow it with its tiles if it needs them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsProject

from ...base.i18n import sentences, tr
from ...base.progress import until_cancelled
from ...surfaces.grid import round_scale
from . import mapframe
from .blank import PANEL, Blank, Printing
from .contents import Map
from .page import Box, Grid, Type
from .sheet import GAP, TITLE, Draft, Sheet, add_drawing, add_notes, notes_height, titled
from .tiles import Tiles, key_map, tiles_of

_MOST_PAGES = 30  # of one table. A longer one is left to the report.
_SMALLER = 1.34  # a plain map gives up one step of its scale to have its table beneath it
_KEY_MM = 45.0


class _Arranged(NamedTuple):
    """``room`` holds the title, the map in its ``box``, and the ``table``, whose ``rest`` goes on."""

    room: Box
    box: Box
    scale: int
    table: Grid | None
    rest: Grid | None


class _MapPage:
    """The legend and the notes stand beside the map, or under it if that gives a larger scale."""

    def __init__(self, blank: Blank, content: Map) -> None:
        self.blank, self.content, inner, size = blank, content, blank.room, blank.size
        self.legend, self.legend_size = None, (0.0, 0.0)
        if blank.legend:
            blank.legend.setLinkedMap(blank.map)
            mapframe.fill_legend(blank.legend, content.legend)
        else:
            self.legend, needs = mapframe.add_legend(blank.page, content.legend, size)
            self.legend_size = needs.width(), needs.height()
        gap = GAP * size
        self.between = inner.width - (max(self.legend_size[0], 50 * size) + gap) * bool(self.legend)
        notes = min(notes_height(blank, content.notes, self.between), 0.25 * inner.height)
        self.band = max(
            self.legend_size[1], blank.block.height + gap + notes, _KEY_MM * bool(content.is_tile)
        )
        self.beside = inner._replace(width=inner.width - PANEL * size - gap)
        self.under = inner._replace(height=inner.height - self.band - gap)

    def box_in(self, room: Box, table: Grid | None = None) -> Box:
        size = self.blank.size
        taken = (TITLE + 1 + mapframe.BAR_HEIGHT) * size + (table.height if table else 0)
        return Box(room.x + 4 * size, room.y + (TITLE + 1) * size, room.width - 4 * size, room.height - taken)

    def _scale(self, box: Box) -> int:
        return round_scale(mapframe.tightest_scale(self.content.extent, box))

    def _arranged(self, room: Box) -> _Arranged:
        content, box = self.content, self.box_in(room)
        best = self._scale(box)
        if not content.table:
            return _Arranged(room, box, best, None, None)
        grid = Grid(content.table, room.width, Type.of(6.5 * self.blank.size))
        smaller = self.box_in(room, grid)
        allowed = max(best, min(best * _SMALLER, content.legible_at) * content.is_plain)
        if smaller.height > 60 and self._scale(smaller) <= allowed:
            return _Arranged(room, smaller, self._scale(smaller), grid, None)
        wide = Grid(content.table, min(self.blank.room.width, 420), grid.face)
        return _Arranged(room, box, best, None, wide)

    def arranged(self) -> _Arranged:
        options = map(self._arranged, (self.beside, self.under))
        return min(options, key=lambda each: each.scale * (_SMALLER + 0.01 if each.rest else 1))

    def draw(self, how: _Arranged, remark: str = "") -> tuple[Draft, Box]:
        """Return the page, and the room that is left for a key map."""
        blank, content, (room, box, scale, table, _) = self.blank, self.content, how
        page, size = blank.page, blank.size
        titled(blank, room)
        box = mapframe.hugging(content.extent, box, scale)
        strip = Box(box.x, box.y + box.height, box.width, mapframe.BAR_HEIGHT * size)
        mapframe.add_arrow(page, strip, size)
        if table:
            page.table(table, room.x, room.y + room.height - table.height, tr("table"))
        if remark:
            below = Box(
                strip.x + 0.45 * strip.width, strip.y + 3 * size, 0.55 * strip.width - 14 * size, 7 * size
            )
            face = Type.of(6.5 * size)
            page.text(face.wrap(remark, below.width), below, face)
        for_key, bar = self._add_panel(room is self.beside), blank.bar or mapframe.add_bar(page, strip, size)
        blank.add_title_block(f"1:{scale}")
        # The map comes last: once a layout has one, every change to any other item takes six times as long.
        frame = mapframe.add_map(page, box, content.layers, content.extent, scale, size, blank.map)
        for name, shape in content.outlines:
            mapframe.add_outline(page, frame, shape, name)
        mapframe.link_bar(bar, frame, scale, size)
        if not blank.bar:
            bar.resizeToMinimumWidth()
        return Draft.of(blank, content.name, f"1:{scale}", content.notes), for_key

    def _add_panel(self, is_beside: bool) -> Box:
        blank, (across, down), gap = self.blank, self.legend_size, GAP * self.blank.size
        right, bottom = blank.room.x + blank.room.width, blank.room.y + blank.room.height
        x, y = (right - PANEL * blank.size, blank.room.y) if is_beside else (blank.room.x, bottom - self.band)
        if self.legend:
            blank.page.put(self.legend, Box(x, y, across, down), tr("Legend"))
        x, y = (x, y + down + gap) if is_beside else (right - self.between, y)
        free = Box(x, y, right - x, blank.block.y - gap - y)
        if not is_beside:
            add_notes(blank, self.content.notes, free)
            return Box(x, bottom - _KEY_MM + 10, max(blank.block.x - gap - x, 30), _KEY_MM - 10)
        key = Box(x, free.y + free.height - _KEY_MM, free.width, _KEY_MM)
        add_notes(
            blank, self.content.notes, free._replace(height=free.height - _KEY_MM * self.content.is_tile)
        )
        return key


def _tile_pages(
    project: QgsProject, printing: Printing, content: Map, tiles: Tiles, is_beside: bool
) -> Iterator[Draft]:
    for at, extent in until_cancelled(enumerate(tiles.frames)):
        title = tr(
            "{title}: tile {number} of {count}", title=content.title, number=at + 1, count=len(tiles.frames)
        )
        tile = content._replace(extent=extent, is_tile=True)
        page = _MapPage(Blank(project, printing, title, content.is_tall), tile)
        room = page.beside if is_beside else page.under
        draft, key = page.draw(_Arranged(room, page.box_in(room), tiles.scale, None, None))
        add_drawing(page.blank, key_map(tiles, at, content.site, key), key, tr("key map"))
        yield draft


def map_pages(project: QgsProject, printing: Printing, content: Map) -> Iterator[Draft]:
    """Yield the whole map, the pages of its table, and its tiles."""
    sheet = Sheet(project, printing, content.title, content.is_tall)
    page = _MapPage(sheet.blank(), content)
    how, remarks, tiles = page.arranged(), [], Tiles(0, [])
    if how.scale > content.legible_at:
        room = page.box_in(how.room)
        room = room._replace(height=room.height - max(_KEY_MM - page.band, 0) * (how.room is page.under))
        tiles = tiles_of(content.extent, room, content.legible_at, content.tiled)
    if has_tiles := 0 < tiles.scale < how.scale:
        outlines = [(str(number), QgsGeometry.fromRect(each)) for number, each in enumerate(tiles.frames, 1)]
        notes = [text for text in content.notes if text != content.key]
        page.content = content._replace(outlines=outlines, notes=notes)
        remarks.append(tr("The numbered tiles follow at 1:{scale}.", scale=tiles.scale))
    rest = how.rest
    if rest and rest.pages(page.blank.room.height - page.blank.block.height - TITLE) > _MOST_PAGES:
        remarks.append(tr("The table of {count} [row|rows] is in the report.", count=len(rest.cells) - 1))
        rest = None
    remarks += [tr("The table is on the next page.")] * bool(rest)
    yield page.draw(how, sentences(remarks))[0]
    yield from sheet.table(rest)
    if has_tiles:
        yield from _tile_pages(project, printing, content, tiles, how.room is page.beside)
