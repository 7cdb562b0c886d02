"""A report as one HTML file that needs no network and prints well."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from html import escape
from itertools import count
from pathlib import Path

from ..base.i18n import language, tr
from ..base.progress import until_cancelled
from .blocks import (
    ID,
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

_CONTENTS = "<nav></nav>"
_STYLE = """
body { font: 10.5pt/1.45 "Segoe UI", "Noto Sans", "Microsoft YaHei", "微软雅黑", "Noto Sans CJK SC",
       sans-serif;
       color: #1a1a1a; max-width: 62em; margin: 2em auto; padding: 0 1em }
header { font-size: 20pt; font-weight: bold }
h1 { font-size: 15pt; border-bottom: 1.5pt solid #a8481b; margin-top: 1.6em; break-after: avoid }
h2 { font-size: 12pt; margin-top: 1.3em; break-after: avoid }
h1::before, h2::before { content: var(--number); margin-right: .6em }
nav { columns: 2; margin: 1em 0 }
nav a { display: block; color: inherit; text-decoration: none }
nav a.sub { margin-left: 1.5em; font-size: 9.5pt }
caption, figcaption { font-size: 9.5pt; text-align: center; margin: .3em }
figure { margin: 1em 0; text-align: center; break-inside: avoid }
figure svg { max-width: 100%; height: auto }
tr.total { font-weight: bold }
h3 { font-size: 11pt; margin: 1em 0 .3em; break-after: avoid }
table { border-collapse: collapse; width: 100%; font-size: 8.5pt; margin: .5em 0 }
th, td { border: .5pt solid #aaa; padding: 1.5pt 4pt; text-align: left; vertical-align: top }
th { background: #f3eee4 }
td.n { text-align: right; white-space: nowrap }
td.id { white-space: nowrap }
td.long { overflow-wrap: anywhere }
tr, .hole { break-inside: avoid }
.hole > div { display: flex; gap: 1em; align-items: flex-start }
.hole svg { flex: none }
.hole td { text-align: right; padding: 0 4pt }
@page { size: A4; margin: 14mm }
@media print {
  body { margin: 0; padding: 0; max-width: none }
  table { font-size: 7pt }
  th, td { padding: 1pt 2pt }
}
"""


def _tag(name: str, text: str) -> str:
    return f"<{name}>{escape(text)}</{name}>"


def _table(table: Table, caption: str) -> str:
    def cell(text: str, is_number: bool) -> str:
        kind = "n" if is_number else "long" if len(text) > 40 else "id" * bool(ID.fullmatch(text))
        return (f'<td class="{kind}">' if kind else "<td>") + (
            _tag("s", text) if isinstance(text, Struck) else escape(text)
        )

    head = "".join(_tag("th", title) for title in table.header)
    rows = ["<tr>" + "</td>".join(map(cell, row, table.numeric)) + "</td></tr>" for row in table.rows]
    if table.has_total:
        rows[-1] = '<tr class="total">' + rows[-1].removeprefix("<tr>")
    title = _tag("caption", caption) * bool(caption)
    return f"<table>{title}<thead><tr>{head}</tr></thead>{''.join(rows)}</table>"


def _figure(picture: Picture, caption: str) -> str:
    drawn = picture.drawing.svg().replace(' xmlns="http://www.w3.org/2000/svg"', "", 1)
    return f"<figure>{drawn}{_tag('figcaption', caption)}</figure>"


class _Page:
    """Numbers the headings, tables and figures, and gathers the table of contents."""

    def __init__(self) -> None:
        self.contents: list[str] = []
        self._tables, self._figures = count(1), count(1)

    def _heading(self, heading: Heading, number: str) -> str:
        if heading.is_page:
            return _tag("h1", heading.text)
        kind, tag = ' class="sub"' * (heading.level > 1), f"h{heading.level}"
        self.contents.append(f'<a href="#part-{number}"{kind}>{number} {escape(heading.text)}</a>')
        return f"""<div id="part-{number}" style="--number: '{number}'">{_tag(tag, heading.text)}</div>"""

    def written(self, blocks: Iterable[Block]) -> Iterator[str]:
        blocks = [
            each for block in blocks for each in (block.blocks if isinstance(block, OnScreen) else [block])
        ]
        for block, number in until_cancelled(zip(blocks, numbers_of(blocks))):
            if isinstance(block, Heading):
                yield self._heading(block, number)
            elif isinstance(block, Contents):
                yield _tag("h1", block.title) + _CONTENTS
            elif isinstance(block, Label):
                yield _tag("h3", block.text)
            elif isinstance(block, Paragraph):
                yield _tag("p", block.text)
            elif isinstance(block, Bullets):
                yield "<ul>" + "".join(_tag("li", text) for text in block.items) + "</ul>"
            elif isinstance(block, Table):
                yield _table(block, block.caption and f"{tr('Table')} {next(self._tables)} {block.caption}")
            elif isinstance(block, Picture):
                yield _figure(block, f"{tr('Figure')} {next(self._figures)} {block.caption}")
            elif isinstance(block, HoleSums):
                words = _tag("h3", block.name) + _tag("p", block.verdict)
                sums = block.plot + _table(block.table, "")
                yield f'<section class="hole">{words}<div>{sums}</div></section>'


def write_page(path: Path, report: Report) -> None:
    page, tongue = _Page(), "zh-CN" if language() == "zh" else "en"
    body = "\n".join(page.written(report.blocks))
    head = f'<head><meta charset="utf-8">{_tag("title", report.title)}<style>{_STYLE}</style></head>'
    top = _tag("header", report.title) + _tag("p", report.subtitle)
    contents = f"<nav>{''.join(page.contents)}</nav>"
    if _CONTENTS in body:
        body = body.replace(_CONTENTS, contents)
    elif len(page.contents) > 3:
        top += contents
    path.write_text(
        f'<!DOCTYPE html><html lang="{tongue}">{head}<body>{top}\n{body}</body></html>\n', "utf-8"
    )
