"""What a report is made of. One description is written both as HTML and as Word."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import count
from typing import NamedTuple, Union

from .canvas import Canvas

# Such as 2016-ZK1, IV-2a, 原III-1 or 3#实训车间: a word with a figure, which must not break across lines
ID = re.compile(r"(?=.*\d)[^\s、，；。]{1,16}")


class Heading(NamedTuple):
    """An appendix has a letter for its number. One that ``is_page`` starts a page, and has none."""

    level: int
    text: str
    is_appendix: bool = False
    is_page: bool = False


class Label(NamedTuple):
    """A bold line with no number."""

    text: str


class Paragraph(NamedTuple):
    text: str


class Bullets(NamedTuple):
    items: Sequence[str]


class Struck(str):
    """A cell whose value the engineer has left out."""


class Table(NamedTuple):
    """``numeric`` marks the columns of figures. With ``has_total``, the last row is a total.

    One with no caption has no number.
    """

    caption: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    numeric: Sequence[bool]
    has_total: bool = False


class Picture(NamedTuple):
    caption: str
    drawing: Canvas


class HoleSums(NamedTuple):
    """One hole's verdict and table, with its depth plot as SVG."""

    name: str
    verdict: str
    table: Table
    plot: str


class Contents(NamedTuple):
    """The table of contents, on a page of its own."""

    title: str


class OnScreen(NamedTuple):
    """Blocks for a reviewer at a screen, which the Word chapter leaves out."""

    blocks: Sequence[Heading | Table | Picture]


Block = Union[Heading, Label, Paragraph, Bullets, Table, Picture, HoleSums, Contents, OnScreen]


class Report(NamedTuple):
    title: str
    subtitle: str
    blocks: Sequence[Block]


def numbers_of(blocks: Sequence[Block]) -> list[str]:
    """Return each heading's number, such as 2, 2.1, A or A.1; and "" for any other block."""
    chapters, letters, chapter, sections = count(1), map(chr, count(ord("A"))), "", count(1)
    found = []
    for block in blocks:
        if not isinstance(block, Heading) or block.is_page:
            found.append("")
        elif block.level == 1:
            chapter, sections = next(letters) if block.is_appendix else str(next(chapters)), count(1)
            found.append(chapter)
        else:
            found.append(f"{chapter}.{next(sections)}" * bool(chapter))
    return found
