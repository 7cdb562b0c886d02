"""Our own styles, numbering and blank file for Word. A template takes from them what it lacks."""

from __future__ import annotations

from collections.abc import Mapping
from html import escape

from ..base.i18n import language, tr

PROLOGUE = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>'
OOXML = "http://schemas.openxmlformats.org"
RELATIONS = f"{OOXML}/officeDocument/2006/relationships"
DRAWING = f"{OOXML}/drawingml/2006"
WORD_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml"
SPACES = f'xmlns:w="{OOXML}/wordprocessingml/2006/main" xmlns:r="{RELATIONS}"'
HEADINGS, APPENDICES, BULLETS = 9001, 9002, 9003  # the lists' ids, clear of any template's
TABLE_STYLE = "Loess Table"

_MICROSOFT = "http://schemas.microsoft.com/office/word"
_HEI = '<w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:eastAsia="SimHei"/>'
_RULES = "".join(
    f'<w:{side} w:val="single" w:sz="4" w:space="0" w:color="000000"/>'
    for side in ("top", "left", "bottom", "right", "insideH", "insideV")
)


def in_list(number: int, level: int = 0) -> str:
    return f'<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="{number}"/></w:numPr>'


def field_start(code: str, is_stale: bool = False) -> str:
    stale = ' w:dirty="true"' * is_stale
    return (
        f'<w:r><w:fldChar w:fldCharType="begin"{stale}/></w:r>'
        f'<w:r><w:instrText xml:space="preserve"> {escape(code)} </w:instrText></w:r>'
        '<w:r><w:fldChar w:fldCharType="separate"/></w:r>'
    )


FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'


def field(code: str, shown: object) -> str:
    """Return a field that Word keeps up to date, such as a table's number."""
    return f"{field_start(code)}<w:r><w:t>{shown}</w:t></w:r>{FIELD_END}"


def for_word(runs: str) -> str:
    """Hide some runs from a program that is not Word 2013 or later."""
    spaces = f'xmlns:mc="{OOXML}/markup-compatibility/2006" xmlns:w15="{_MICROSOFT}/2012/wordml"'
    choice = f'<mc:Choice Requires="w15">{runs}</mc:Choice><mc:Fallback/>'
    return f"<mc:AlternateContent {spaces}>{choice}</mc:AlternateContent>" * bool(runs)


def _spaced(before: int, after: int, line: int = 240, left: int = 0) -> str:
    """An institute's plain text is often indented, and our styles are based on that."""
    indent = f'<w:ind w:left="{left}" w:firstLineChars="0" w:firstLine="0"/>'
    return f'<w:spacing w:before="{before}" w:after="{after}" w:line="{line}" w:lineRule="auto"/>{indent}'


def styles(ids: Mapping[str, str]) -> dict[str, str]:
    """Return each of our styles by its name, to be based on the style that ``ids`` gives for "normal"."""
    keep, middle, bold = "<w:keepNext/>", '<w:jc w:val="center"/>', f"{_HEI}<w:b/>"
    body = _spaced(60, 60, 300).replace(
        'Chars="0" w:firstLine="0"', 'Chars="200" w:firstLine="420"', language() == "zh"
    )
    # Each style's paragraph properties, its letters' and their size in half points
    table = {
        "Body Text": (body, "", 21),
        "Title": (_spaced(0, 160) + middle, bold, 36),
        "Subtitle": (_spaced(0, 240) + middle, _HEI, 26),
        "heading 1": (keep + in_list(HEADINGS) + _spaced(320, 140) + '<w:outlineLvl w:val="0"/>', bold, 30),
        "heading 2": (
            keep + in_list(HEADINGS, 1) + _spaced(220, 100) + '<w:outlineLvl w:val="1"/>',
            bold,
            24,
        ),
        "TOC Heading": (keep + _spaced(0, 200) + middle, bold, 30),
        "toc 1": (_spaced(70, 10), "", 21),
        "toc 2": (_spaced(0, 0, left=420), "", 19),
        "Label": (keep + _spaced(120, 40), bold, 20),
        "caption": (keep + _spaced(160, 60) + middle, _HEI, 19),
        "List Bullet": (in_list(BULLETS) + _spaced(0, 40, 250).partition("<w:ind")[0], "", 20),
        "Table Text": (_spaced(10, 10) + '<w:jc w:val="left"/>', "", 15),
        "Table Figure": (_spaced(10, 10) + '<w:jc w:val="right"/>', "", 15),
        "Table Head": (keep + _spaced(10, 10) + middle, "<w:b/>", 15),
        "Picture": (keep + _spaced(0, 0) + middle, "", 21),
    }
    margins = "".join(f'<w:{side} w:w="45" w:type="dxa"/>' for side in ("left", "right"))
    found = {
        name: f'<w:style w:type="paragraph" w:styleId="{style_id(name)}"><w:name w:val="{name}"/>'
        f'<w:basedOn w:val="{ids.get("normal", "Normal")}"/><w:qFormat/><w:pPr>{paragraph}</w:pPr>'
        f'<w:rPr>{letters}<w:sz w:val="{size}"/></w:rPr></w:style>'
        for name, (paragraph, letters, size) in table.items()
    }
    found[TABLE_STYLE] = (
        f'<w:style w:type="table" w:styleId="{style_id(TABLE_STYLE)}"><w:name w:val="{TABLE_STYLE}"/>'
        f"<w:tblPr><w:tblBorders>{_RULES}</w:tblBorders><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>"
        "</w:style>"
    )
    return found


def style_id(name: str) -> str:
    return name.title().replace(" ", "")


def lists() -> tuple[str, str]:
    """Return the definitions of our lists, and their instances."""

    def level(at: int, form: str, text: str, more: str = "") -> str:
        after = '<w:suff w:val="space"/>' * (not more)
        start = f'<w:lvl w:ilvl="{at}"><w:start w:val="1"/><w:numFmt w:val="{form}"/>'
        return f'{start}{after}<w:lvlText w:val="{text}"/>{more}</w:lvl>'

    levels = {
        HEADINGS: level(0, "decimal", "%1") + level(1, "decimal", "%1.%2"),
        APPENDICES: level(0, "upperLetter", f"{tr('Appendix')} %1") + level(1, "decimal", "%1.%2"),
        BULLETS: level(0, "bullet", "•", '<w:pPr><w:ind w:left="420" w:hanging="280"/></w:pPr>'),
    }
    return (
        "".join(f'<w:abstractNum w:abstractNumId="{at}">{own}</w:abstractNum>' for at, own in levels.items()),
        "".join(f'<w:num w:numId="{at}"><w:abstractNumId w:val="{at}"/></w:num>' for at in levels),
    )


def related(key: str, kind: str, path: str) -> str:
    return f'<Relationship Id="{key}" Type="{RELATIONS}/{kind}" Target="{path}"/>'


def typed(name: str) -> str:
    return f'<Override PartName="/word/{name}.xml" ContentType="{WORD_TYPE}.{name}+xml"/>'


def blank_file() -> dict[str, str]:
    """Return the parts of an empty A4 document with page numbers."""
    page = f'<w:p><w:pPr><w:jc w:val="center"/></w:pPr>{field("PAGE", 1)}</w:p>'
    setting = f'w:name="compatibilityMode" w:uri="{_MICROSOFT}" w:val="15"'
    parts = {
        "styles": f"<w:styles {SPACES}><w:docDefaults><w:rPrDefault><w:rPr>"
        '<w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:eastAsia="SimSun"/>'
        '<w:sz w:val="21"/><w:lang w:val="en-GB" w:eastAsia="zh-CN"/></w:rPr></w:rPrDefault></w:docDefaults>'
        '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/></w:style>'
        "</w:styles>",
        "settings": f"<w:settings {SPACES}><w:compat><w:compatSetting {setting}/></w:compat></w:settings>",
        "footer": f"<w:ftr {SPACES}>{page}</w:ftr>",
    }
    section = (
        '<w:sectPr><w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="11906" w:h="16838"/>'
        '<w:pgMar w:top="1304" w:right="1134" w:bottom="1304" w:left="1134" w:header="680" w:footer="680" '
        'w:gutter="0"/></w:sectPr>'
    )
    types = (
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        '<Default Extension="xml" ContentType="application/xml"/>'
        f'<Override PartName="/word/document.xml" ContentType="{WORD_TYPE}.document.main+xml"/>'
    ) + "".join(map(typed, parts))
    relations = f'<Relationships xmlns="{OOXML}/package/2006/relationships">{{}}</Relationships>'
    found = {
        "[Content_Types].xml": f'<Types xmlns="{OOXML}/package/2006/content-types">{types}</Types>',
        "_rels/.rels": relations.format(related("document", "officeDocument", "word/document.xml")),
        "word/_rels/document.xml.rels": relations.format(
            "".join(related(name, name, f"{name}.xml") for name in parts)
        ),
        "word/document.xml": f"<w:document {SPACES}><w:body>{section}</w:body></w:document>",
        **{f"word/{name}.xml": text for name, text in parts.items()},
    }
    return {name: PROLOGUE + text for name, text in found.items()}
