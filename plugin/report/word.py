"""A report as a Word file. It is written here because QGIS for Windows has no library for it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from html import escape
from itertools import chain, count
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import numpy as np

from ..base.i18n import tr
from .blocks import Block, Bullets, Heading, HoleSums, Label, Paragraph, Picture, Report, Struck, Table
from .canvas import Canvas, printable, text_width
from .figures import png_of
from .wordparts import APPENDICES, DRAWING, PROLOGUE, SPACES, field, in_list, package

_TEXT_WIDTH = 9638  # twentieths of a point: A4 less margins of 20 mm
_PAGE = (
    '<w:sectPr><w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="11906" w:h="16838"/>'
    '<w:pgMar w:top="1304" w:right="1134" w:bottom="1304" w:left="1134" w:header="680" w:footer="680" '
    'w:gutter="0"/></w:sectPr>'
)
_LETTER, _MARGINS, _PER_MM, _DPI = 150, 130, 36_000, 200


def _run(text: str) -> str:
    strike = "<w:rPr><w:strike/></w:rPr>" * isinstance(text, Struck)
    return f'<w:r>{strike}<w:t xml:space="preserve">{escape(printable(text), False)}</w:t></w:r>'


def _paragraph(style: str, runs: str, more: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{more}</w:pPr>{runs}</w:p>'


@lru_cache(maxsize=20_000, typed=True)
def _cell(text: str, style: str) -> str:
    shade = '<w:shd w:val="clear" w:color="auto" w:fill="EEEEEE"/>' * (style == "TableHead")
    return f'<w:tc><w:tcPr>{shade}<w:vAlign w:val="center"/></w:tcPr>{_paragraph(style, _run(text))}</w:tc>'


def _widths(table: Table) -> list[int]:
    """Let figures and short words keep one line, and long texts share what is left."""
    longest = (max(column, key=len) for column in zip(*table.rows))
    # A header may break between words, and a Chinese one anywhere.
    words = (max(re.findall("[!-ɏ]+", title), key=len, default="") for title in table.header)
    widths = [
        max(text_width(text, _LETTER), 1.15 * text_width(word, _LETTER)) for text, word in zip(longest, words)
    ]
    wanted = np.maximum(1.12 * np.array(widths), 2.8 * _LETTER) + _MARGINS
    cap = float(_TEXT_WIDTH)
    while np.minimum(wanted, cap).sum() > _TEXT_WIDTH:
        cap *= 0.95
    wanted = np.minimum(wanted, cap)
    return (wanted * _TEXT_WIDTH / wanted.sum()).astype(int).tolist()


def _table(table: Table) -> str:
    styles = ["TableFigure" if is_number else "TableText" for is_number in table.numeric]
    rows = ["".join(map(_cell, row, styles)) for row in table.rows]
    if table.has_total:
        rows[-1] = rows[-1].replace("<w:r>", "<w:r><w:rPr><w:b/></w:rPr>")
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in _widths(table))
    head = "".join(_cell(title, "TableHead") for title in table.header)
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="TableGrid"/><w:tblW w:w="{_TEXT_WIDTH}" w:type="dxa"/>'
        f'<w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>{grid}</w:tblGrid>'
        f"<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>{head}</w:tr>"
        + "".join(f"<w:tr><w:trPr><w:cantSplit/></w:trPr>{row}</w:tr>" for row in rows)
        + "</w:tbl>"
    )


def _picture(number: int, canvas: Canvas, caption: str) -> str:
    size = f'cx="{canvas.width * _PER_MM:.0f}" cy="{canvas.height * _PER_MM:.0f}"'
    named = f'id="{number}" name="{number}.png" descr="{escape(printable(caption))}"'
    return (
        f'<w:r><w:drawing><wp:inline xmlns:wp="{DRAWING}/wordprocessingDrawing"><wp:extent {size}/>'
        f'<wp:docPr {named}/><a:graphic xmlns:a="{DRAWING}/main"><a:graphicData uri="{DRAWING}/picture">'
        f'<pic:pic xmlns:pic="{DRAWING}/picture"><pic:nvPicPr><pic:cNvPr {named}/><pic:cNvPicPr/>'
        "</pic:nvPicPr>"
        f'<pic:blipFill><a:blip r:embed="picture{number}"/><a:stretch><a:fillRect/></a:stretch>'
        "</pic:blipFill>"
        f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm><a:prstGeom prst="rect"/></pic:spPr>'
        "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
    )


def _caption(kind: str, number: int, text: str, more: str = "") -> str:
    return _paragraph(
        "Caption", _run(f"{kind} ") + field(f"SEQ {kind} \\* ARABIC", number) + _run(f" {text}"), more
    )


def _body(blocks: Iterable[Block], pictures: list[bytes]) -> Iterator[str]:
    tables = count(1)
    for block in blocks:
        if isinstance(block, Heading):
            more = "<w:pageBreakBefore/>" * (block.is_appendix or block.is_page)
            more += in_list(APPENDICES) * block.is_appendix + in_list(0) * block.is_page
            yield _paragraph(f"Heading{block.level}", _run(block.text), more)
        elif isinstance(block, Label):
            yield _paragraph("Label", _run(block.text))
        elif isinstance(block, Paragraph):
            yield _paragraph("BodyText", _run(block.text))
        elif isinstance(block, Bullets):
            yield from (_paragraph("ListBullet", _run(text)) for text in block.items)
        elif isinstance(block, Table):
            yield (block.caption and _caption(tr("Table"), next(tables), block.caption)) + _table(block)
        elif isinstance(block, HoleSums):
            yield _caption(tr("Table"), next(tables), block.name) + _table(block.table)
            yield _paragraph("TableText", _run(block.verdict))
        elif isinstance(block, Picture) and isinstance(block.drawing, Canvas):
            pictures.append(png_of(block.drawing, _DPI))
            yield _paragraph("Picture", _picture(len(pictures), block.drawing, block.caption))
            yield _caption(tr("Figure"), len(pictures), block.caption, '<w:keepNext w:val="0"/>')


def write_word(path: Path, report: Report) -> None:
    pictures: list[bytes] = []
    top = _paragraph("Title", _run(report.title)) + _paragraph("Subtitle", _run(report.subtitle)) * bool(
        report.subtitle
    )
    figures = sum(isinstance(block, Picture) and isinstance(block.drawing, Canvas) for block in report.blocks)
    head, tail = f"{PROLOGUE}<w:document {SPACES}><w:body>{top}", f"<w:p/>{_PAGE}</w:body></w:document>"
    with ZipFile(path, "w", ZIP_DEFLATED, compresslevel=3) as archive:
        for name, text in package(figures).items():
            archive.writestr(name, PROLOGUE + text)
        with archive.open("word/document.xml", "w") as document:  # piece by piece: each hole adds 30 kB
            for piece in chain([head], _body(report.blocks, pictures), [tail]):
                document.write(piece.encode())
        for number, picture in enumerate(pictures, 1):
            archive.writestr(f"word/media/{number}.png", picture)
