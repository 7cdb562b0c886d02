"""The little Markdown that the reference is written in, and its HTML for a browser.

Blocks are headings, paragraphs and tables. Within them stand code, bold text and links.
"""

from __future__ import annotations

import html
import re
from collections.abc import Iterable, Sequence

_INLINE = re.compile(
    r"\\(?P<literal>.)|`(?P<code>[^`]+)`|\*\*(?P<bold>.+?)\*\*|\[(?P<words>[^\]]+)\]\((?P<target>[^)]+)\)"
    r"|(?P<other>[^\\`*\[]+|.)"
)
_STYLE = """
body { font: 15px/1.5 "Segoe UI", "Noto Sans", "Microsoft YaHei", "Noto Sans CJK SC", sans-serif;
       color: #1a1a1a; background: white; max-width: 76em; margin: 2em auto; padding: 0 1em }
h1, h2 { border-bottom: 2px solid #a8481b }
table { border-collapse: collapse; width: 100%; font-size: 13px; margin: 1em 0 }
th, td { border: 1px solid #bbb; padding: 3px 6px; text-align: left; vertical-align: top; min-width: 7em }
th { background: #f3eee4 }
code { font-family: Consolas, "DejaVu Sans Mono", monospace; font-size: 92%; color: #7a3413 }
"""


def escaped(text: str) -> str:
    """Keep plain text from being read as Markdown."""
    return re.sub(r"([\\`*|<\[~])", r"\\\1", text)


def code(text: object) -> str:
    return f"`{text}`"


def anchor_of(heading: str) -> str:
    """Return the name by which a link finds a heading, as GitHub makes it."""
    return re.sub(r"[^\w\- ]", "", heading.strip().lower()).replace(" ", "-")


def link_to(heading: str) -> str:
    """Return a link to a heading of the same page."""
    return f"[{heading}](#{anchor_of(heading)})"


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Return a table whose cells are already Markdown, without the columns that no row fills."""
    columns = [column for column in zip(header, *rows) if any(column[1:])]
    titles, *cells = zip(*columns)
    return "\n".join(f"| {' | '.join(row)} |" for row in (titles, ["---"] * len(titles), *cells))


def _inline(text: str) -> str:
    def written(found: re.Match[str]) -> str:
        if found["code"]:
            return f"<code>{html.escape(found['code'])}</code>"
        if found["bold"]:
            return f"<b>{_inline(found['bold'])}</b>"
        if found["words"]:
            return f'<a href="{html.escape(found["target"])}">{_inline(found["words"])}</a>'
        return html.escape(found["literal"] or found["other"])

    return _INLINE.sub(written, text)


def _row(line: str, tag: str) -> str:
    cells = re.split(r"(?<!\\)\|", line)[1:-1]
    return "<tr>" + "".join(f"<{tag}>{_inline(cell.strip())}</{tag}>" for cell in cells) + "</tr>"


def _block(text: str) -> str:
    if heading := re.fullmatch("(#+) (.+)", text):
        tag = f"h{len(heading[1])}"
        return f'<{tag} id="{anchor_of(heading[2])}">{_inline(heading[2])}</{tag}>'
    if text.startswith("|"):
        header, _, *rows = text.splitlines()
        return "\n".join(["<table>", _row(header, "th"), *(_row(row, "td") for row in rows), "</table>"])
    return f"<p>{_inline(text)}</p>"


def as_html(page: str, language: str) -> str:
    """Return a page that begins with its title as one HTML file, which needs no other."""
    blocks = page.strip().split("\n\n")
    head = f'<meta charset="utf-8"><title>{_inline(blocks[0].lstrip("# "))}</title><style>{_STYLE}</style>'
    body, tongue = "\n".join(map(_block, blocks)), "zh-CN" if language == "zh" else "en"
    return f'<!DOCTYPE html>\n<html lang="{tongue}"><head>{head}</head><body>\n{body}\n</body></html>\n'
