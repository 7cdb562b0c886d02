"""The parts of a Word file that are the same in every report: styles, numbering and packaging."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape

from ..base.i18n import language, tr

PROLOGUE = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>'
_OOXML = "http://schemas.openxmlformats.org"
RELATIONS = f"{_OOXML}/officeDocument/2006/relationships"
DRAWING = f"{_OOXML}/drawingml/2006"
SPACES = f'xmlns:w="{_OOXML}/wordprocessingml/2006/main" xmlns:r="{RELATIONS}"'
HEADINGS, APPENDICES, BULLETS = 1, 2, 3  # the lists' ids

_HEI = '<w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:eastAsia="SimHei"/>'
_RULES = "".join(
    f'<w:{side} w:val="single" w:sz="4" w:space="0" w:color="000000"/>'
    for side in ("top", "left", "bottom", "right", "insideH", "insideV")
)


def in_list(number: int, level: int = 0) -> str:
    return f'<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="{number}"/></w:numPr>'


def field(code: str, shown: object) -> str:
    """Return a field that Word keeps up to date, such as a table's number."""
    marks = [f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>' for kind in ("begin", "separate", "end")]
    instruction = f'<w:r><w:instrText xml:space="preserve"> {escape(code)} </w:instrText></w:r>'
    return f"{marks[0]}{instruction}{marks[1]}<w:r><w:t>{shown}</w:t></w:r>{marks[2]}"


def _spaced(before: int, after: int, line: int = 240) -> str:
    return f'<w:spacing w:before="{before}" w:after="{after}" w:line="{line}" w:lineRule="auto"/>'


def styles() -> str:
    keep, middle = "<w:keepNext/>", '<w:jc w:val="center"/>'
    indent = '<w:ind w:firstLine="420"/>' * (language() == "zh")
    # Each style's name, its paragraph's properties, its letters' and their size in half points
    table = (
        ("Body Text", _spaced(60, 60, 300) + indent, "", 21),
        ("Title", _spaced(0, 160) + middle, f"{_HEI}<w:b/>", 36),
        ("Subtitle", _spaced(0, 240) + middle, _HEI, 26),
        (
            "Heading 1",
            keep + in_list(HEADINGS) + _spaced(320, 140) + '<w:outlineLvl w:val="0"/>',
            f"{_HEI}<w:b/>",
            30,
        ),
        (
            "Heading 2",
            keep + in_list(HEADINGS, 1) + _spaced(220, 100) + '<w:outlineLvl w:val="1"/>',
            f"{_HEI}<w:b/>",
            24,
        ),
        ("Label", keep + _spaced(120, 40), f"{_HEI}<w:b/>", 20),
        ("Caption", keep + _spaced(160, 60) + middle, _HEI, 19),
        ("List Bullet", in_list(BULLETS) + _spaced(0, 50, 290), "", 21),
        ("Table Text", _spaced(10, 10), "", 15),
        ("Table Figure", _spaced(10, 10) + '<w:jc w:val="right"/>', "", 15),
        ("Table Head", keep + _spaced(10, 10) + middle, "<w:b/>", 15),
        ("Picture", keep + middle, "", 21),
        ("Footer", middle, "", 18),
    )
    own = "".join(
        f'<w:style w:type="paragraph" w:styleId="{name.replace(" ", "")}">'
        f'<w:name w:val="{name.lower() if name.startswith(("Head", "Cap", "Foot")) else name}"/>'
        f'<w:basedOn w:val="Normal"/><w:qFormat/><w:pPr>{paragraph}</w:pPr>'
        f'<w:rPr>{letters}<w:sz w:val="{size}"/></w:rPr></w:style>'
        for name, paragraph, letters, size in table
    )
    margins = "".join(f'<w:{side} w:w="45" w:type="dxa"/>' for side in ("left", "right"))
    return (
        f"<w:styles {SPACES}><w:docDefaults><w:rPrDefault><w:rPr>"
        '<w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:eastAsia="SimSun"/><w:sz '
        'w:val="21"/>'
        '<w:lang w:val="en-GB" w:eastAsia="zh-CN"/></w:rPr></w:rPrDefault></w:docDefaults>'
        f'<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/></w:style>'
        f"{own}"
        '<w:style w:type="table" w:styleId="TableGrid"><w:name w:val="Table Grid"/>'
        f"<w:tblPr><w:tblBorders>{_RULES}</w:tblBorders>"
        f"<w:tblCellMar>{margins}</w:tblCellMar></w:tblPr></w:style>"
        "</w:styles>"
    )


def numbering() -> str:
    def level(at: int, form: str, text: str, more: str = "") -> str:
        after = '<w:suff w:val="space"/>' * (not more)
        start = f'<w:lvl w:ilvl="{at}"><w:start w:val="1"/><w:numFmt w:val="{form}"/>'
        return f'{start}{after}<w:lvlText w:val="{text}"/>{more}</w:lvl>'

    lists = {
        HEADINGS: level(0, "decimal", "%1") + level(1, "decimal", "%1.%2"),
        APPENDICES: level(0, "upperLetter", f"{tr('Appendix')} %1"),
        BULLETS: level(0, "bullet", "•", '<w:pPr><w:ind w:left="420" w:hanging="280"/></w:pPr>'),
    }
    abstract = (
        f'<w:abstractNum w:abstractNumId="{at}">{levels}</w:abstractNum>' for at, levels in lists.items()
    )
    used = (f'<w:num w:numId="{at}"><w:abstractNumId w:val="{at}"/></w:num>' for at in lists)
    return f"<w:numbering {SPACES}>{''.join([*abstract, *used])}</w:numbering>"


def _related(targets: Iterable[tuple[str, str, str]]) -> str:
    each = (
        f'<Relationship Id="{key}" Type="{RELATIONS}/{kind}" Target="{path}"/>' for key, kind, path in targets
    )
    return f'<Relationships xmlns="{_OOXML}/package/2006/relationships">{"".join(each)}</Relationships>'


def package(pictures: int) -> dict[str, str]:
    """Return each part's XML but the document. Pictures are media/1.png, and so on, as picture1."""
    word = "application/vnd.openxmlformats-officedocument.wordprocessingml"
    page = f'<w:p><w:pPr><w:pStyle w:val="Footer"/></w:pPr>{field("PAGE", 1)}</w:p>'
    setting = 'w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"'
    parts = {
        "styles": styles(),
        "numbering": numbering(),
        "settings": f"<w:settings {SPACES}><w:compat><w:compatSetting {setting}/></w:compat></w:settings>",
        "footer": f"<w:ftr {SPACES}>{page}</w:ftr>",
    }
    types = (
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        '<Default Extension="xml" ContentType="application/xml"/><Default Extension="png" '
        'ContentType="image/png"/>'
        f'<Override PartName="/word/document.xml" ContentType="{word}.document.main+xml"/>'
    ) + "".join(f'<Override PartName="/word/{name}.xml" ContentType="{word}.{name}+xml"/>' for name in parts)
    images = ((f"picture{number}", "image", f"media/{number}.png") for number in range(1, pictures + 1))
    return {
        "[Content_Types].xml": f'<Types xmlns="{_OOXML}/package/2006/content-types">{types}</Types>',
        "_rels/.rels": _related([("document", "officeDocument", "word/document.xml")]),
        "word/_rels/document.xml.rels": _related([*((name, name, f"{name}.xml") for name in parts), *images]),
        **{f"word/{name}.xml": text for name, text in parts.items()},
    }
