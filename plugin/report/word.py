"""A report as a Word file. It is written here because QGIS for Windows has no library for it."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from html import escape
from itertools import count
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from ..base.i18n import tr
from ..base.progress import until_cancelled
from .blocks import (
    Block,
    Bullets,
    Contents,
    Heading,
    HoleSums,
    Label,
    OnScreen,
    Paragraph,
    Picture,
    Report,
    Struck,
    Table,
    numbers_of,
)
from .canvas import Canvas, printable
from .wordparts import (
    APPENDICES,
    BULLETS,
    DRAWING,
    FIELD_END,
    HEADINGS,
    TABLE_STYLE,
    field,
    field_start,
    for_word,
    in_list,
)
from .wordshell import Shell, shell_of
from .wordtables import Columns

Rasteriser = Callable[[Canvas, int], bytes]  # takes a drawing and dots per inch, and gives a PNG
_EMU, _TWIPS, _DPI = 36_000, 56.7, 200  # the first two in a millimetre
_UPRIGHT_MM = 180  # the widest picture on an upright page
_ON_A_LINE = 24  # characters, on any page
_IN_AN_ID = re.compile(r"(?<=[A-Za-z0-9])-(?=[A-Z]*\d)")
_AMONG_WORDS = re.compile("[ 、，]")
_IN_A_LIST = re.compile("(?<=[!-~]、)(?=[!-~])")
_HAIR = '<w:r><w:rPr><w:sz w:val="2"/></w:rPr><w:t xml:space="preserve"> </w:t></w:r>'


def by_matplotlib(canvas: Canvas, dpi: int) -> bytes:
    """The rasteriser that needs no Qt."""
    from .figures import png_of  # matplotlib is slow to import

    return png_of(canvas, dpi)


def _run(text: str, safe: int = 0) -> str:
    """Among other words, an id does not break at its hyphen. By itself, it can still be searched for.

    The first ``safe`` characters cannot reach the end of a line. LibreOffice would take a Chinese list of ids
    for one long word, so a hair of space parts them.
    """
    strike = "<w:rPr><w:strike/></w:rPr>" * isinstance(text, Struck)
    start, end = f'<w:r>{strike}<w:t xml:space="preserve">', "</w:t></w:r>"
    written = escape(printable(text), False)
    if _AMONG_WORDS.search(text):
        hyphen = '</w:t><w:noBreakHyphen/><w:t xml:space="preserve">'
        written = _IN_AN_ID.sub(lambda found: "-" if found.start() < safe else hyphen, written)
    return start + _IN_A_LIST.sub(end + _HAIR + start, written) + end


def _paragraph(style_id: str, runs: str, more: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style_id}"/>{more}</w:pPr>{runs}</w:p>'


@lru_cache(maxsize=20_000, typed=True)
def _cell(text: str, style_id: str, is_head: bool = False) -> str:
    shade = '<w:shd w:val="clear" w:color="auto" w:fill="EEEEEE"/>' * is_head
    return (
        f'<w:tc><w:tcPr>{shade}<w:vAlign w:val="center"/></w:tcPr>{_paragraph(style_id, _run(text))}</w:tc>'
    )


def _drawing(number: int, key: str, size_mm: Sequence[float], caption: str) -> str:
    size = f'cx="{size_mm[0] * _EMU:.0f}" cy="{size_mm[1] * _EMU:.0f}"'
    named = f'id="{9000 + number}" name="{number}.png" descr="{escape(printable(caption))}"'
    return (
        f'<w:r><w:drawing><wp:inline xmlns:wp="{DRAWING}/wordprocessingDrawing"><wp:extent {size}/>'
        f'<wp:docPr {named}/><a:graphic xmlns:a="{DRAWING}/main"><a:graphicData uri="{DRAWING}/picture">'
        f'<pic:pic xmlns:pic="{DRAWING}/picture"><pic:nvPicPr><pic:cNvPr {named}/><pic:cNvPicPr/>'
        "</pic:nvPicPr>"
        f'<pic:blipFill><a:blip r:embed="{key}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>'
        f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm><a:prstGeom prst="rect"/></pic:spPr>'
        "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
    )


class _Body:
    def __init__(self, shell: Shell, blocks: Sequence[Block], as_png: Rasteriser) -> None:
        self.as_png = as_png
        self.shell, self.tables, self.figures, self.is_turned = shell, count(1), count(1), False
        self.blocks = [block for block in blocks if not isinstance(block, OnScreen)]
        self.numbers = numbers_of(self.blocks)
        self.columns = {
            at: Columns(block if isinstance(block, Table) else block.table)
            for at, block in until_cancelled(enumerate(self.blocks))
            if isinstance(block, (Table, HoleSums))
        }

    def styled(self, name: str, runs: str, more: str = "") -> str:
        return _paragraph(self.shell.ids[name], runs, more)

    def _turns(self) -> list[bool]:
        """Mark the blocks on turned pages: from a wide one, with its headings, to the next chapter or map."""
        turned, is_turned, width = [], False, self.shell.room(False)[0]
        for at, block in enumerate(self.blocks):
            if isinstance(block, Picture):
                is_turned = block.drawing.width > _UPRIGHT_MM
            elif isinstance(block, Heading) and block.level == 1:
                is_turned = False
            elif at in self.columns:
                is_turned |= not self.columns[at].fit(width)
            turned.append(is_turned)
        for at in reversed(range(len(turned) - 1)):
            turned[at] = turned[at + 1] if isinstance(self.blocks[at], (Heading, Label)) else turned[at]
        return turned

    def _caption(self, kind: str, number: int, text: str, more: str) -> str:
        return self.styled(
            "caption", _run(f"{kind} ") + field(f"SEQ {kind} \\* ARABIC", number) + _run(f" {text}"), more
        )

    def _table(self, table: Table, caption: str, columns: Columns) -> str:
        ids, width = self.shell.ids, self.shell.room(self.is_turned)[0]
        styles = [ids["table figure" if is_number else "table text"] for is_number in table.numeric]
        rows = ["".join(map(_cell, row, styles)) for row in table.rows]
        if table.has_total:
            rows[-1] = rows[-1].replace("<w:r>", "<w:r><w:rPr><w:b/></w:rPr>")
        grid = "".join(f'<w:gridCol w:w="{each}"/>' for each in columns.within(width))
        head = "".join(_cell(title, ids["table head"], True) for title in table.header)
        return (caption and self._caption(tr("Table"), next(self.tables), caption, "<w:keepNext/>")) + (
            f'<w:tbl><w:tblPr><w:tblStyle w:val="{ids[TABLE_STYLE.lower()]}"/>'
            f'<w:tblW w:w="{width}" w:type="dxa"/>'
            f'<w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>{grid}</w:tblGrid>'
            f"<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>{head}</w:tr>"
            + "".join(f"<w:tr><w:trPr><w:cantSplit/></w:trPr>{row}</w:tr>" for row in rows)
            + "</w:tbl>"
        )

    def _picture(self, canvas: Canvas, caption: str) -> str:
        width_mm, height_mm = (side / _TWIPS for side in self.shell.room(self.is_turned))
        scale, number = min(1, width_mm / canvas.width, (height_mm - 15) / canvas.height), next(self.figures)
        key = self.shell.add_picture(self.as_png(canvas, _DPI))
        drawn = _drawing(number, key, (scale * canvas.width, scale * canvas.height), caption)
        return self.styled("picture", drawn) + self._caption(
            tr("Figure"), number, caption, '<w:keepNext w:val="0"/>'
        )

    def _heading(self, at: int, heading: Heading, is_at_top: bool) -> str:
        style, number = f"heading {heading.level}", self.numbers[at]
        starts_page = heading.is_appendix or heading.is_page or isinstance(self.blocks[at - 1], Contents)
        if number[:1].isdigit():
            listed = in_list(HEADINGS, heading.level - 1) * (style not in self.shell.listed)
        else:
            listed = in_list(APPENDICES, heading.level - 1) if number else in_list(0)
        marked = f'<w:bookmarkStart w:id="{9000 + at}" w:name="_Toc{9000 + at}"/>{_run(heading.text)}'
        marked += f'<w:bookmarkEnd w:id="{9000 + at}"/>'
        return self.styled(style, marked, "<w:pageBreakBefore/>" * (starts_page and not is_at_top) + listed)

    def _contents(self, title: str) -> Iterator[str]:
        """The pages are filled in when the file is opened.

        LibreOffice does not do that within a contents field, so it is shown only the entries.
        """
        yield self.styled("toc heading", _run(title), "<w:pageBreakBefore/>")
        tab = f'<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{self.shell.room(False)[0]}"/></w:tabs>'
        headings = [(at, block) for at, block in enumerate(self.blocks) if isinstance(block, Heading)]
        for at, heading in headings:
            number = f"{tr('Appendix')} " * heading.is_appendix + self.numbers[at]
            entry = (
                _run(f"{number} {heading.text}".strip())
                + "<w:r><w:tab/></w:r>"
                + field(f"PAGEREF _Toc{9000 + at} \\h", "")
            )
            start = field_start('TOC \\o "1-2" \\h \\z', True) * (at == headings[0][0])
            yield self.styled(
                f"toc {heading.level}",
                for_word(start) + entry + for_word(FIELD_END * (at == headings[-1][0])),
                tab,
            )

    def _of_block(self, at: int, block: Block, is_at_top: bool) -> Iterator[str]:
        if isinstance(block, Heading):
            yield self._heading(at, block, is_at_top)
        elif isinstance(block, Contents):
            yield from self._contents(block.title)
        elif isinstance(block, (Label, Paragraph)):
            yield self.styled(
                "label" if isinstance(block, Label) else "body text", _run(block.text, _ON_A_LINE)
            )
        elif isinstance(block, Bullets):
            listed = in_list(BULLETS) * ("list bullet" not in self.shell.listed)
            yield from (self.styled("list bullet", _run(text, _ON_A_LINE), listed) for text in block.items)
        elif isinstance(block, Table):
            yield self._table(block, block.caption, self.columns[at])
        elif isinstance(block, HoleSums):
            yield self._table(block.table, block.name, self.columns[at]) + self.styled(
                "table text", _run(block.verdict)
            )
        elif isinstance(block, Picture):
            yield self._picture(block.drawing, block.caption)

    def written(self) -> Iterator[str]:
        small = '<w:spacing w:before="0" w:after="0" w:line="20" w:lineRule="exact"/>'
        for at, (block, is_turned) in enumerate(zip(self.blocks, self._turns())):
            if turns := is_turned != self.is_turned:
                yield f"<w:p><w:pPr>{small}{self.shell.section(self.is_turned)}</w:pPr></w:p>"
                self.is_turned = is_turned
            yield from self._of_block(at, block, turns or not at)
        yield f"<w:p><w:pPr>{small}</w:pPr></w:p>{self.shell.section(self.is_turned)}</w:body></w:document>"


def write_word(
    path: Path,
    report: Report,
    template: Path | None = None,
    facts: Mapping[str, str] | None = None,
    as_png: Rasteriser = by_matplotlib,
) -> None:
    """``facts`` fill the places that a ``template`` has for them, beside {title} and {project}."""
    shell = shell_of(template, {**(facts or {}), "title": report.title, "project": report.subtitle})
    body = _Body(shell, report.blocks, as_png)
    titles = () if shell.has_cover else (("title", report.title), ("subtitle", report.subtitle))
    with ZipFile(path, "w", ZIP_DEFLATED, compresslevel=3) as archive:
        with archive.open("word/document.xml", "w") as document:  # piece by piece: each hole adds 30 kB
            document.write(
                (
                    shell.head + "".join(body.styled(style, _run(text)) for style, text in titles if text)
                ).encode()
            )
            for piece in until_cancelled(body.written()):
                document.write(piece.encode())
        for name, content in shell.parts.items():
            archive.writestr(name, content)
