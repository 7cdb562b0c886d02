"""Arrange sheets as editable print layouts. What does not fit goes on to further layouts."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import count
from typing import Any, NamedTuple, cast

from qgis.core import QgsLayoutItemPicture, QgsProject

from ...base.i18n import tr
from ...base.notes import AT_LEAST
from ...base.progress import stop_if_cancelled
from ...report.canvas import Canvas, Text
from ...results.schedules import Table
from ..symbols import font_family
from .blank import Blank, Printing, embedded
from .contents import Drawing, Notes
from .page import Box, Grid, Type
from .press import Leaf

TITLE, GAP, _HEADING = 13.0, 3.0, 5.5  # mm


class Draft(NamedTuple):
    """A page that waits for its number, which is known only when the whole set is laid out."""

    scale: str
    finish: Callable[[str], Leaf]

    @classmethod
    def of(
        cls,
        blank: Blank,
        sheet: str,
        scale: str = "",
        notes: Sequence[str] = (),
        picture: Any = None,
        canvas: Canvas | None = None,
    ) -> Draft:
        is_template = bool(blank.printing.template)
        return cls(
            scale,
            lambda number: Leaf(blank.finish(number, scale, sheet, notes), picture, canvas, is_template),
        )

    @classmethod
    def later(cls, drafts: Iterator[Draft]) -> Draft:
        """Put off laying out a sheet of one page. There may be thousands."""
        return cls("", lambda number: next(drafts).finish(number))


def _numbered(notes: Sequence[str], face: Type, width: float) -> list[str]:
    return [line for number, note in enumerate(notes, 1) for line in face.wrap(f"{number}. {note}", width)]


def titled(blank: Blank, room: Box) -> Box:
    """Head the room with the title, and return what is left."""
    height = TITLE * blank.size
    face = Type.of(16 * blank.size, True)
    face = Type.of(face.size_pt * min(1, room.width / max(face.width(blank.title), 1)), True)
    blank.page.text([blank.title], room._replace(height=0.75 * height), face, tr("Title"), centred=True)
    return room._replace(y=room.y + height, height=room.height - height)


def notes_height(blank: Blank, notes: Sequence[str], width: float) -> float:
    face = Type.of(7 * blank.size)
    height = len(_numbered(notes, face, width)) * face.line_height + _HEADING * blank.size
    return 0 if blank.shows("notes") or not notes else height + 0.5


def add_notes(blank: Blank, notes: Sequence[str], box: Box) -> None:
    """Set the notes smaller if they must be, and at last cut them short."""
    if blank.shows("notes") or not notes:
        return
    heading = _HEADING * blank.size
    for points in (7, 6.5, 6, 5.5):
        face = Type.of(points * blank.size)
        lines, most = _numbered(notes, face, box.width), int((box.height - heading) / face.line_height)
        if len(lines) <= most:
            break
    else:
        lines = [*lines[: max(most - 1, 0)], tr("(The rest is in the report.)")]
    blank.page.text([tr("Notes")], box._replace(height=heading), Type.of(9 * blank.size, True))
    blank.page.text(lines, box._replace(y=box.y + heading, height=box.height - heading), face, tr("Notes"))


def add_drawing(blank: Blank, canvas: Canvas, box: Box, name: str) -> Any:
    drawn = embedded(canvas.svg(font_family()).encode())
    return blank.page.picture(drawn, QgsLayoutItemPicture.Format.FormatSVG, box, name)


class Sheet:
    """One title of the set, with as many pages as it needs."""

    def __init__(self, project: QgsProject, printing: Printing, title: str, upright: bool = False) -> None:
        titles = (
            title if page == 1 else tr("{title} (page {page})", title=title, page=page) for page in count(1)
        )
        self.blank: Callable[[], Blank] = lambda: Blank(project, printing, next(titles), upright)

    def _whole_page(self) -> tuple[Blank, Box]:
        stop_if_cancelled()
        blank = self.blank()
        for item in filter(None, (blank.map, blank.legend, blank.bar)):
            blank.layout.removeLayoutItem(item)
        room = titled(blank, blank.room)
        return blank, room._replace(height=room.height - blank.block.height - GAP * blank.size)

    def text(self, parts: Sequence[tuple[str, Sequence[str]]]) -> Iterator[Draft]:
        """Set lists of notes in columns, each under its heading."""
        lines: list[str] = []
        while True:
            blank, room = self._whole_page()
            face, gap = Type.of(8 * blank.size), 8 * blank.size
            columns = max(round(room.width / (190 * blank.size)), 1)
            width, most = (room.width - gap * (columns - 1)) / columns, int(room.height / face.line_height)
            if not lines:
                lines = [
                    line for title, notes in parts for line in ("", title, *_numbered(notes, face, width))
                ][1:]
            for column in range(min(columns, -(-len(lines) // most))):
                box = room._replace(x=room.x + column * (width + gap), width=width)
                blank.page.text(lines[:most], box, face, tr("Notes"))
                lines = lines[most:]
            yield Draft.of(blank, "notes")
            if not lines:
                return

    def table(self, rest: Grid | None) -> Iterator[Draft]:
        while rest:
            blank, room = self._whole_page()
            here, rest = rest.parted(room.height)
            blank.page.table(here, room.x + (room.width - here.width) / 2, room.y, tr("table"))
            yield Draft.of(blank, "table")

    def contents(self, rows: Callable[[int], Table], notes: Sequence[str]) -> Iterator[Draft]:
        """``rows`` gives the list of the sheets, if it takes so many pages itself."""
        blank, room = self._whole_page()
        width, face = min(room.width, 220), Type.of(9 * blank.size)
        pages, rest = 0, cast("Grid | None", Grid(rows(1), width, face, (2, 9, 3)))
        while rest:
            pages, rest = pages + 1, rest.parted(room.height)[1]
        here, rest = Grid(rows(pages), width, face, (2, 9, 3)).parted(room.height)
        blank.page.table(here, room.x + (room.width - width) / 2, room.y, tr("table"))
        add_notes(
            blank, notes, Box(room.x, blank.block.y, room.width - blank.block.width - GAP, blank.block.height)
        )
        yield Draft.of(blank, "contents", notes=notes)
        yield from self.table(rest)

    def drawing(self, content: Drawing, said: Notes) -> Iterator[Draft]:
        """The notes stand beside the title block, under the drawing."""
        pages, longest = None, said.of_sheet(content.notes, (), True)
        for at in count():
            blank, room = self._whole_page()
            size, foot = blank.size, blank.room.y + blank.room.height
            width = room.width - blank.block.width - GAP * size
            band = max(blank.block.height, min(notes_height(blank, longest, width), 0.25 * blank.room.height))
            room = room._replace(height=foot - band - GAP * size - room.y)
            pages = pages or content.pages(room.width, room.height, size)
            picture = add_drawing(blank, pages[at].canvas, room, tr("drawing"))
            texts = (item.text for item in pages[at].canvas.items if isinstance(item, Text))
            notes = said.of_sheet(content.notes, (), any(AT_LEAST in text for text in texts))
            add_notes(blank, notes, Box(room.x, foot - band, width, band))
            yield Draft.of(blank, "drawing", pages[at].scale, notes, picture, pages[at].canvas)
            if at == len(pages) - 1:
                return
