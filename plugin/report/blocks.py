"""What a report is made of. One description is written both as HTML and as Word."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple, Union

from .canvas import Canvas

if TYPE_CHECKING:
    from matplotlib.figure import Figure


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
    drawing: Canvas | Figure


class HoleSums(NamedTuple):
    """One hole's verdict and table, with its depth plot as SVG."""

    name: str
    verdict: str
    table: Table
    plot: str


class OnScreen(NamedTuple):
    """Blocks for a reviewer at a screen, which the Word chapter leaves out."""

    blocks: Sequence[Heading | Table | Picture]


Block = Union[Heading, Label, Paragraph, Bullets, Table, Picture, HoleSums, OnScreen]


class Report(NamedTuple):
    title: str
    subtitle: str
    blocks: Sequence[Block]
