"""The report as a chapter to issue: its order, figures, tables and language, and the institute's file."""

import re
import subprocess
import zipfile

import docx
import geopandas as gpd
import loess_zoning
import pandas as pd
import pytest
from docx.shared import Pt
from loess_zoning import InputError
from loess_zoning.plugin.base.amounts import extent, money, volume
from loess_zoning.plugin.base.i18n import writing_in
from loess_zoning.plugin.report.blocks import Heading, Paragraph, Report, Table
from loess_zoning.plugin.report.word import write_word
from loess_zoning.plugin.results.fields.printing import printed
from loess_zoning.plugin.zoning.example import EPSG, loess_example

pytestmark = pytest.mark.slow


def pages_of(path):
    profile = f"-env:UserInstallation={(path.parent / 'office').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "pdf", "--outdir", path.parent, path]
    subprocess.run(command, check=True, capture_output=True)
    command = ["pdftotext", "-layout", path.with_suffix(".pdf"), "-"]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout.split("\f")[:-1]


@pytest.fixture(scope="module")
def chinese(tmp_path_factory):
    """The example, written and zoned in Chinese without QGIS, with some of its holes filtered out."""
    folder = tmp_path_factory.mktemp("chinese")
    with writing_in("zh"):
        made = loess_example()
    tables = {name: made.pop(name).table for name in ("samples", "strata")}
    given = {
        name: gpd.GeoDataFrame(own.table, geometry=list(own.shapes), crs=EPSG) for name, own in made.items()
    }
    given["boreholes"] = given["boreholes"].iloc[2:]
    loess_zoning.zone_site(**given, **tables, output_folder=folder, language="zh", price_compaction=120)
    return folder / "report.docx"


def test_conclusions_come_first_then_contents_whose_pages_are_true(chinese):
    first, contents, *_ = pages = pages_of(chinese)
    assert "结论与建议" in first
    assert "待解决的问题" in first
    assert "目录" in contents
    chapters = re.findall(r"(?m)^(?:\d+|附录 [A-Z]) (\S+?)\.{3,}(\d+)", contents)
    assert [title for title, _ in chapters][:9] == [
        *("评价依据与完成的工作", "地形地貌、地层与地下水", "黄土湿陷性评价", "地貌分区与工程地质分区"),
        *("建筑适宜性与场地稳定性", "地基处理", "防水与防护距离", "总平面", "方法与假定"),
    ]
    assert all(title in pages[int(number) - 1] for title, number in chapters)


def test_the_maps_and_a_section_are_figures(chinese):
    captions = " ".join(
        each.text for each in docx.Document(chinese).paragraphs if each.text.startswith("图 ")
    )
    for words in ("厚度", "工程地质分区", "剖面", "适宜性", "丙类建筑地基处理", "防护距离"):
        assert words in captions


def test_a_chinese_report_has_no_english(chinese):
    body = zipfile.ZipFile(chinese).read("word/document.xml").decode()
    text = " ".join(re.findall(r"<w:t[ >][^<]*?>?([^<>]*)</w:t>", body[: body.rindex("输入与设置")]))
    assert set(re.findall("[A-Za-z]*[a-z]{4,}", text)) <= {"contours"}  # which names the argument


def test_a_wide_table_turns_the_page_and_no_id_breaks(tmp_path):
    ids = [f"2016-ZK{number}" for number in range(100, 190)]
    wide = Table(
        "wide",
        ["孔号", *["处理厚度"] * 16],
        [[name, *["1234.5"] * 16] for name in ids],
        [False, *[True] * 16],
    )
    blocks = [Heading(1, "A"), Paragraph("、".join(ids)), Paragraph(", ".join(ids)), Heading(1, "B"), wide]
    write_word(tmp_path / "report.docx", Report("", "", blocks))
    assert [each.orientation for each in docx.Document(tmp_path / "report.docx").sections] == [0, 1]
    _, *turned = pages = [page.replace("\u2011", "-") for page in pages_of(tmp_path / "report.docx")]
    assert all(len(re.findall(rf"{name}\b", "".join(pages))) == 3 for name in ids)
    assert len(turned) > 1
    assert all("孔号" in page for page in turned)


def test_the_institutes_file_gives_the_styles_the_header_and_the_cover(tmp_path):
    own = docx.Document()
    own.styles["Heading 1"].font.size = Pt(23)
    own.sections[0].header.paragraphs[0].text = "HEADER {job_number}"
    cover = own.add_paragraph("COVER {pro")
    cover.add_run("ject} end").bold = True  # as Word cuts up a word
    own.save(tmp_path / "own.docx")
    before = (tmp_path / "own.docx").read_bytes()
    report = Report(
        "Title", r"A & <B> \1 {title}", [Heading(1, "Chapter"), Table("t", ["a"], [["1"]], [True])]
    )
    write_word(tmp_path / "report.docx", report, tmp_path / "own.docx", {"job_number": "J-7"})
    written = docx.Document(tmp_path / "report.docx")
    (heading,) = (each for each in written.paragraphs if each.text == "Chapter")
    assert heading.style.font.size == Pt(23)
    assert (tmp_path / "own.docx").read_bytes() == before
    first, second = pages_of(tmp_path / "report.docx")
    assert r"COVER A & <B> \1 {title} end" in first
    assert "HEADER J-7" in second
    assert "1 Chapter" in second


@pytest.mark.parametrize("content", [b"", b"\xd0\xcf\x11\xe0 an old .doc", b"PK\x05\x06" + bytes(18)])
def test_a_template_that_is_no_word_file_is_named(tmp_path, content):
    (tmp_path / "own.docx").write_bytes(content)
    with pytest.raises(InputError, match=r"own\.docx is no Word file"):
        write_word(tmp_path / "report.docx", Report("", "", []), tmp_path / "own.docx")


def test_amounts_have_three_figures_and_their_unit():
    assert [volume(1_250_465), money(4_399_459_668), extent(402_345)] == [
        "1,250,000 m³",
        "4,400,000,000 yuan",
        "40.2 ha",
    ]
    with writing_in("zh"):
        assert [volume(1_250_465), money(4_399_459_668), extent(402_345)] == [
            "125 万m³",
            "440000 万元",
            "40.2 hm²",
        ]
        table = pd.DataFrame({"volume_m3": [1_250_465, 30], "cost": [56_789, 0], "area_m2": [402_345, 5100]})
        assert printed(table, list(table)) == [
            ["体积（万m³）", "造价（万元）", "面积（hm²）"],
            ["125", "5.68", "40.2"],
            ["<0.01", "0", "0.51"],
        ]


def test_sums_and_distances_are_rounded_to_their_safe_side():
    figures = {
        "ds_min": 300.9,
        "ds_max": 700.3,
        "dzs_mm": 70.0,
        "required_m": 7.0,
        "clear_m": 6.99,
        "length_m": 1.1,
    }
    assert printed(pd.DataFrame([figures]), list(figures))[1] == ["300", "701", "70", "7", "6.9", "1.1"]
