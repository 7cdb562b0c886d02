"""The Word file that a report is written into: our blank one, or the institute's with its cover.

The XML is changed as text. A parser would rename its prefixes, and Word refuses a file whose prefixes
no longer match those that it lists as ignorable.
"""

from __future__ import annotations

import re
import zlib
from collections.abc import Mapping
from dataclasses import dataclass
from html import escape
from pathlib import Path
from zipfile import BadZipFile, ZipFile

from ..base.errors import InputError
from . import wordparts
from .canvas import printable
from .wordparts import PROLOGUE, RELATIONS, SPACES, related, typed

_DOCUMENT, _STYLES, _NUMBERING = "word/document.xml", "word/styles.xml", "word/numbering.xml"
_TYPES, _RELATIONS = "[Content_Types].xml", "word/_rels/document.xml.rels"
_TAGS = r"(?:<(?!/?w:p[ >])[^>]*>)*"  # Word cuts a word into runs at will


def _added(xml: str, root: str, children: str) -> str:
    xml = re.sub(rf"(<{root}\b[^>]*)/>", rf"\1></{root}>", xml)
    head, end, tail = xml.rpartition(f"</{root}>")
    if not end:
        raise ValueError(root)
    return head + children + end + tail


def _filled(xml: str, facts: Mapping[str, str]) -> str:
    """Put each fact in the place of its {name}."""
    for name, value in facts.items():
        pieces = re.split(f"({_TAGS.join(map(re.escape, '{' + name + '}'))})", xml)
        text = escape(printable(value)).replace("{", "&#123;")
        tags = ("".join(re.findall("<[^>]*>", each)) for each in pieces[1::2])
        pieces[1::2] = (text + each.replace("<w:t>", '<w:t xml:space="preserve">') for each in tags)
        xml = "".join(pieces)
    return xml


def _twips(section: str, tag: str, name: str, otherwise: int) -> int:
    found = re.search(rf'<w:{tag}\b[^>]*\bw:{name}="(\d+)', section)
    return int(found[1]) if found else otherwise


@dataclass
class Shell:
    """``parts`` are all but the document. That is ``head``, with any cover, and then the report.

    ``ids`` gives each style's id by its name in lower case, and ``listed`` are the styles that number or mark
    their paragraphs by themselves.
    """

    parts: dict[str, bytes]
    head: str
    has_cover: bool
    page: str
    ids: dict[str, str]
    listed: set[str]

    def _sides(self, is_turned: bool) -> list[int]:
        return sorted(
            (_twips(self.page, "pgSz", "w", 11906), _twips(self.page, "pgSz", "h", 16838)), reverse=is_turned
        )

    def room(self, is_turned: bool) -> tuple[int, int]:
        """Return the width and the height within the margins, in twentieths of a point."""
        width, height = self._sides(is_turned)
        left, right, top, bottom = (
            _twips(self.page, "pgMar", side, 1440) for side in ("left", "right", "top", "bottom")
        )
        return width - left - right - _twips(self.page, "pgMar", "gutter", 0), height - top - bottom

    def section(self, is_turned: bool) -> str:
        """Return the properties of a section whose pages run on from those before."""
        (width, height), turned = self._sides(is_turned), ' w:orient="landscape"' * is_turned
        page = re.sub(r"<w:(titlePg|type)\b[^>]*/>|(?<=<w:pgNumType)[^>]*(?=/>)", "", self.page)
        return re.sub(r"<w:pgSz\b[^>]*/>", f'<w:pgSz w:w="{width}" w:h="{height}"{turned}/>', page)

    def _add(self, part: str, root: str, children: str) -> None:
        self.parts[part] = _added(self.parts[part].decode(), root, children).encode()

    def add_picture(self, png: bytes) -> str:
        """Return the id by which the document refers to it."""
        key = f"loess{len(self.parts)}"
        if not re.search(b'(?i)Extension="png"', self.parts[_TYPES]):
            self._add(_TYPES, "Types", '<Default Extension="png" ContentType="image/png"/>')
        self._add(_RELATIONS, "Relationships", related(key, "image", f"media/{key}.png"))
        self.parts[f"word/media/{key}.png"] = png
        return key

    def take_our_styles(self, is_ours: bool) -> None:
        for style in re.findall(r"(?s)<w:style\b.*?</w:style>", self.parts[_STYLES].decode()):
            if (name := re.search('<w:name w:val="([^"]*)"', style)) and (
                key := re.search('w:styleId="([^"]*)"', style)
            ):
                self.ids[name[1].lower()] = key[1]
                self.listed |= {name[1].lower()} if "<w:numId" in style else set()
        if not is_ours and "normal" in self.ids:  # an institute's text is set in that, if it has no other
            self.ids.setdefault("body text", self.ids["normal"])
        for title, style in wordparts.styles(self.ids).items():
            if title.lower() not in self.ids:
                self.ids[title.lower()] = wordparts.style_id(title)
                self.listed.add(title.lower())
                self._add(_STYLES, "w:styles", style)

    def take_our_lists(self) -> None:
        if _NUMBERING not in self.parts:
            self.parts[_NUMBERING] = f"{PROLOGUE}<w:numbering {SPACES}></w:numbering>".encode()
            self._add(_TYPES, "Types", typed("numbering"))
            self._add(_RELATIONS, "Relationships", related("loessLists", "numbering", "numbering.xml"))
        xml = _added(self.parts[_NUMBERING].decode(), "w:numbering", "")
        ours = "".join(wordparts.lists())  # between the definitions and the instances
        xml = re.sub("(?=<w:num |<w:numIdMacAtCleanup|</w:numbering>)", lambda _: ours, xml, count=1)
        self.parts[_NUMBERING] = xml.encode()


def _opened(parts: dict[str, bytes], facts: Mapping[str, str], is_ours: bool) -> Shell:
    start, body = _filled(parts.pop(_DOCUMENT).decode(), facts).rpartition("</w:body>")[0].split("<w:body>")
    if "xmlns:r=" not in start:
        start = start.replace("<w:document ", f'<w:document xmlns:r="{RELATIONS}" ')
    cover, page = body[: (at := body.rindex("<w:sectPr"))], body[at:]
    has_cover = bool(re.search(r"<w:t[ >]|<w:drawing|<w:pict|<w:tbl>", cover))
    # A cover that ends in a break of its own gets no second one.
    last = re.sub(r'<w:br w:type="page"/>(?!.*<w:(t|drawing|pict)[ >])', "", cover, flags=re.S)
    is_parted = re.search(r"(?s)</w:sectPr>(?!.*<w:(t|drawing|pict)[ >])", cover)
    cover = cover if is_parted else f"{last}<w:p><w:pPr>{page}</w:pPr></w:p>"
    for name in [name for name in parts if re.fullmatch(r"word/(header|footer)\d*\.xml", name)]:
        parts[name] = _filled(parts[name].decode(), facts).encode()
    parts[_TYPES] = parts[_TYPES].replace(b"template.main+xml", b"document.main+xml")
    shell = Shell(parts, f"{start}<w:body>{cover * has_cover}", has_cover, page, {}, set())
    shell.take_our_styles(is_ours)
    shell.take_our_lists()
    return shell


def shell_of(template: Path | None, facts: Mapping[str, str]) -> Shell:
    """Open a template, with each {name} in its cover, header and footer replaced by that fact."""
    if template is None:
        return _opened({name: text.encode() for name, text in wordparts.blank_file().items()}, facts, True)
    try:
        with ZipFile(template) as archive:
            return _opened({name: archive.read(name) for name in archive.namelist()}, facts, False)
    except (BadZipFile, KeyError, ValueError, RuntimeError, EOFError, zlib.error):
        raise InputError(
            "{file} is no Word file that can be read. Save it from Word as .docx.", file=template.name
        ) from None
