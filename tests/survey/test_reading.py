"""Survey files as people, Windows and spreadsheets save them."""

import datetime
import sys
import zipfile

import numpy as np
import openpyxl
import pandas as pd
import pytest
import xlwt
from loess_zoning.plugin.base.errors import InputError
from loess_zoning.plugin.ground.boreholes import borehole_layer
from loess_zoning.plugin.jobs.importing import import_survey
from loess_zoning.plugin.jobs.inputs import Inputs
from loess_zoning.plugin.survey import coordinates
from loess_zoning.plugin.survey.samples import read_samples
from loess_zoning.plugin.survey.surveys import Surveys
from loess_zoning.plugin.survey.template import write_template
from loess_zoning.plugin.tables import files, sheets
from loess_zoning.plugin.tables.problems import SurveyError
from loess_zoning.plugin.tables.reader import Reader
from sites import (
    DATA,
    HOLES,
    LATTICE,
    SAMPLES,
    assert_expected,
    points,
    profiles,
    reference_holes,
    sheet,
    site_of,
)

CHINESE = SAMPLES.set_axis(["孔号", "取样深度(m)", "湿陷系数", "自重湿陷系数", "湿陷起始压力(kPa)"], axis=1)
ROWS = [list(CHINESE), *CHINESE.astype(object).where(CHINESE.notna(), None).to_numpy().tolist()]


@pytest.fixture
def written(tmp_path):
    def write(content, name="试验 成果.csv", encoding="utf-8"):
        path = tmp_path / name
        if name.endswith(".xlsx"):
            book = openpyxl.Workbook()
            book.remove(book.active)
            for title, rows in content.items() if isinstance(content, dict) else [("Sheet1", content)]:
                sheet = book.create_sheet(title)
                for row in rows:
                    sheet.append(row)
            book.save(path)
        else:
            path.write_bytes(content.encode(encoding))
        return path

    return write


def check(path):
    assert_expected(borehole_layer(site_of(reference_holes(), path)).table)


def read(path, ids=("TJ1", "TJ2"), overrides=None, **options):
    reader = Reader(overrides or {})
    table = read_samples(reader, path, Surveys.single(ids), 1.5, **options)
    reader.problems.stop_on_errors()
    return table, reader.problems


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "gbk", "gb18030"]
)
@pytest.mark.parametrize(
    ("separator", "decimal", "end"),
    [
        (",", ".", "\r\n"),
        (";", ",", "\n"),
        ("\t", ",", "\r"),
        ("|", ".", "\n"),
        (",", ",", "\n"),
        (" ", ".", "\n"),
    ],
)
def test_text_in_any_encoding_and_dialect(written, encoding, separator, decimal, end):
    check(
        written(
            CHINESE.to_csv(index=False, sep=separator, decimal=decimal).replace("\n", end), encoding=encoding
        )
    )


def test_aligned_text_with_gaps(written):
    check(written(SAMPLES.to_string(index=False, na_rep=""), "lab.txt"))


def test_units_in_the_header(written):
    scaled = CHINESE.assign(
        **{name: CHINESE[name] * 100 for name in list(CHINESE)[1:4]},
        **{"湿陷起始压力(kPa)": SAMPLES["psh"] / 1000},
    )
    check(
        written(
            scaled.set_axis(["孔号", "深度/cm", "δs(%)", "δzs（×10-2）", "psh [MPa]"], axis=1).to_csv(
                index=False
            )
        )
    )


def test_titles_repeated_headers_signatures_and_statistics_are_passed_over_aloud(written):
    page = [["土工试验成果表"], ["工程名称：", "某场地", None, "日期：", datetime.date(2024, 5, 1)], ROWS[0]]
    foot = [
        ["平均值", None, 0.04, 0.02, 100],
        [None, "最大值", 0.089, 0.063, 220],
        ["试验：张", None, "校核：李"],
        [],
    ]
    path = written(
        {"封面": [["报告"], ["编号", 12]], "成果": [*page, *ROWS[1:41], *foot, *page, *ROWS[41:], *foot]},
        "lab.xlsx",
    )
    check(path)
    skipped = [problem for problem in read(path, HOLES["hole_id"])[1].found if problem.severity == "skipped"]
    assert len(skipped) == 1 + 2 * 5
    assert skipped[0].place.sheet == "封面"


def test_columns_may_change_order_on_the_second_page(written):
    check(
        written(
            [*ROWS[:41], *([row[0], row[1], row[3], row[2], row[4]] for row in [ROWS[0], *ROWS[41:]])],
            "lab.xlsx",
        )
    )


def test_a_sheet_for_each_hole(written):
    check(
        written(
            {name: [ROWS[0][1:], *(row[1:] for row in ROWS if row[0] == name)] for name in HOLES["hole_id"]},
            "lab.xlsx",
        )
    )


@pytest.mark.parametrize("repeat_header", [False, True])
def test_holes_named_in_titles(written, repeat_header):
    rows = [] if repeat_header else [ROWS[0][1:]]
    for name in HOLES["hole_id"]:
        rows += [
            [f"孔号：{name}"],
            *[ROWS[0][1:]] * repeat_header,
            *(row[1:] for row in ROWS if row[0] == name),
        ]
    check(written(rows, "lab.xlsx"))


def test_merged_cells_and_number_formats(written):
    path = written([["孔号", "深度", "湿陷系数(%)"], [7, 1, 0.032], [None, 2, 0.041]], "lab.xlsx")
    book = openpyxl.load_workbook(path)
    book.active.merge_cells("A2:A3")
    book.active["A2"].number_format = "000"
    book.active["C2"].number_format = book.active["C3"].number_format = "0.0%"
    book.save(path)
    table, _ = read(path, ["7", "007"])
    assert list(table["hole_id"]) == ["007"] * 2
    assert list(table["delta_s"]) == [0.032, 0.041]


@pytest.mark.parametrize("with_xlrd", [True, False])
def test_xls(tmp_path, monkeypatch, with_xlrd):
    book = xlwt.Workbook()
    sheet = book.add_sheet("成果")
    sheet.write_merge(0, 0, 0, 4, "试验成果")
    for (row, column), value in np.ndenumerate(np.array(ROWS, object)):
        sheet.write(row + 1, column, value)
    book.save(tmp_path / "lab.xls")
    if not with_xlrd:
        monkeypatch.setitem(sys.modules, "xlrd", None)
    check(tmp_path / "lab.xls")
    if not with_xlrd:
        monkeypatch.setitem(sys.modules, "osgeo", None)
        with pytest.raises(InputError, match="Save it as xlsx"):
            check(tmp_path / "lab.xls")


@pytest.mark.slow
def test_a_million_empty_rows_are_not_read(written, tmp_path):
    with (
        zipfile.ZipFile(written(ROWS, "lab.xlsx")) as source,
        zipfile.ZipFile(tmp_path / "big.xlsx", "w", zipfile.ZIP_DEFLATED) as target,
    ):
        for name in source.namelist():
            # The last row is broken XML: a reader that got that far would fail.
            empty = (
                b"".join(b'<row r="%d"><c r="A%d" s="0"/></row>' % (n, n) for n in range(200, 1_048_576))
                + b"<row <"
                if "sheet1" in name
                else b""
            )
            target.writestr(
                name,
                source.read(name)
                .replace(b"</sheetData>", empty + b"</sheetData>")
                .replace(b'ref="A1:E98"', b'ref="A1:XFD1048576"'),
            )
    check(tmp_path / "big.xlsx")


def test_limits(written, monkeypatch):
    path = written(CHINESE.to_csv(index=False))
    monkeypatch.setattr(sheets, "MAX_ROWS", 50)
    with pytest.raises(InputError, match="more than 50 rows"):
        check(path)
    monkeypatch.setattr(files, "MAX_FILE_MB", 0)
    with pytest.raises(InputError, match="larger than"):
        check(path)


def test_delta_s_is_chosen_by_test_pressure(written):
    path = written(
        "孔号,深度,湿陷系数,,,δzs\n,,200,300,400,\nTJ1,2,0.02,0.03,0.04,0.01\nTJ1,14,0.02,0.03,0.04,0.025\nTJ1,30,0.02,0.03,0.04,0.05\n"
    )
    table, problems = read(path)
    assert list(table["delta_s"]) == [0.02, 0.03, 0.05]
    assert "200 kPa for 1" in problems.found[-1].message
    assert list(read(path, pressure_kpa=350)[0]["delta_s"][:2]) == [0.04, 0.04]


def test_two_candidates_stop_the_run_until_one_is_chosen(written):
    path = written("hole_id,depth,δs,湿陷系数\nTJ1,1,0.02,0.03\n")
    with pytest.raises(SurveyError, match=r'"δs" \(#3\), "湿陷系数" \(#4\)'):
        read(path)
    assert [
        read(path, overrides=choice)[0]["delta_s"][0]
        for choice in ({"delta_s": "湿陷系数"}, {"samples.delta_s": "#3"})
    ] == [0.03, 0.02]


def test_all_problems_come_in_one_run(written):
    path = written(
        "hole_id,depth,delta_s\nTJ1,1,4.5\nTJ1,2,abc\nTJ9,1,0.02\nTJ2,1-3,0.02\nTJ2,2-4,0.02\nTJ2,,0.02\nTJ2,9-8,0.02\n"
    )
    with pytest.raises(SurveyError) as raised:
        read(path)
    table = raised.value.problems.table().query("severity == 'error'")
    assert list(zip(table["row"], table["hole_id"])) == [
        (2, "TJ1"),
        (3, "TJ1"),
        (4, "TJ9"),
        (6, "TJ2"),
        (7, "TJ2"),
        (8, "TJ2"),
    ]
    assert "试验 成果.csv, row 2, hole TJ1" in str(raised.value)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("hole_id,depth,delta_s\nTJ1,1,0,03\n", "4 cells under 3"),
        ('hole_id,depth,delta_s\nTJ1,1,"0.03\nTJ1,2,0.03\nTJ1,3,0.03\n', "quotation mark"),
        ("hole_id,depth,delta_s\nTJ1,1,0.03\n,2,0.03\n,1.5,0.03\n", "start again"),
        ("hole_id,depth,delta_s\nTJ1,1月2日,0.03\n", "into a date"),
        ("土样编号,depth,delta_s\nTJ1-1,1,0.03\n7-Mar,2,0.03\n", "into a date"),
        ("hole_id,depth,delta_s\nTJ1,1,>0.07\n", "only a bound"),
        ("hole_id,depth,delta_s\nTJ1,one,x\nTJ1,2,0.03\n", "row 2"),
        ("hole_id,depth,delta_s\nTJ1,1,-9999\n", "outside"),
        ("hole_id,level,value\nTJ1,1,0.03\n", "headers seen are: hole_id, level, value"),
        ("depth,delta_s\n1,0.03\n", "names no hole"),
        ("hole_id,depth,delta_s\nTJ1,1,0.03\nTJ\a1,2,0.03\n", "row 3, holds an invisible"),
        ("", "No rows"),
        ("PK\x03\x04broken", "damaged"),
        ("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\1\0\0\0\1", "known format"),
    ],
)
def test_faults_are_named(written, text, message):
    with pytest.raises(InputError, match=message):
        read(written(text))


def test_a_formula_with_no_stored_result_is_not_read_as_empty(written):
    with pytest.raises(InputError, match="formula in C2"):
        read(written([["hole_id", "depth", "delta_s"], ["TJ1", 1, "=0.01+0.02"]], "lab.xlsx"))


def test_lost_leading_zeros_are_matched_aloud(written):
    table, problems = read(written("hole_id,depth,delta_s\n7,1,0.03\n"), ["007", "008"])
    assert table["hole_id"][0] == "007"
    assert "7 = 007" in problems.notes[0].text


def imported(path, samples=None, axes=0, crs=None):
    reader = Reader()
    found = import_survey(reader, path, samples and [samples], axes, crs, 1.5)
    return (
        np.array([(point.x, point.y) for point in found.holes.shapes]),
        found,
        " ".join(note.text for note in reader.problems.notes),
    )


@pytest.mark.parametrize(
    "name", ["holes.csv", "holes-gbk-zone-prefix.csv", "lizheng-interface.txt", "summary-only.csv"]
)
def test_every_hole_file_gives_the_same_places(name):
    xy, *_ = imported(DATA / name, crs=coordinates.StatedCrs(False, 500_000, 108))
    np.testing.assert_allclose(xy, HOLES[["easting", "northing"]], atol=1e-6)


def test_a_zone_prefix_gives_the_crs_and_must_fit_a_stated_one():
    xy, found, notes = imported(DATA / "holes-gbk-zone-prefix.csv")
    assert (found.epsg, xy[0, 0]) == (4524, 36468120.5)
    assert "CGCS2000" in notes
    with pytest.raises(SurveyError, match="EPSG:4524"):
        imported(DATA / "holes-gbk-zone-prefix.csv", crs=coordinates.StatedCrs(False, 500_000, 111))


def test_a_lizheng_file_brings_its_samples():
    _, found, _ = imported(DATA / "lizheng-interface.txt")
    assert len(found.samples) == len(SAMPLES)


def test_axes_that_the_numbers_do_not_settle_are_asked_for(written):
    path = written("孔号,X,Y\nA1,1200,5300\nA2,1300,5350\n")
    with pytest.raises(SurveyError, match="Axes"):
        imported(path)
    xy, found, notes = imported(path, axes=coordinates.X_IS_NORTHING)
    assert list(xy[0]) == [5300, 1200]
    assert found.epsg is None
    assert "local grid" in notes


def test_mislabelled_axes_and_a_far_hole_are_named(written):
    table = HOLES.set_axis(["hole_id", "northing", "easting"], axis=1)
    table.loc[4, "easting"] += 90_000
    xy, _, notes = imported(written(table.to_csv(index=False)))
    assert xy[0, 0] == HOLES["easting"][0]
    assert "easting was read as the northing" in notes
    assert "TJ5 (90" in notes


def test_the_template_is_read_once_filled_in(tmp_path):
    path = tmp_path / "template.xlsx"
    write_template(path)
    book = openpyxl.load_workbook(path)
    for page, table in zip(book, (HOLES, SAMPLES)):
        for row in table.astype(object).where(pd.notna(table), None).to_numpy().tolist():
            page.append(row)
    book.worksheets[0]["D2"], book.worksheets[0]["F2"], book.worksheets[0]["L2"] = "探井", 7, "I"
    book.save(path)
    check(path)
    holes = imported(path, path)[1].holes.table
    assert (len(holes), holes["kind"][0], holes["depth_m"][0], holes["grade"][0]) == (6, "pit", 7, 1)


def test_a_zero_for_a_test_not_made_is_empty(written):
    check(written(CHINESE.fillna(0).to_csv(index=False)))


@pytest.mark.parametrize(("delta_zs", "is_doubted"), [(0.0, True), (0.002, False)])
def test_a_column_of_noughts_may_be_a_programs_default(delta_zs, is_doubted):
    inputs = Inputs(None)
    inputs.survey(points(LATTICE), sheet(profiles(["TJ6"] * 12).assign(delta_zs=delta_zs)))
    assert any(note.key.startswith("zero_coefficients") for note in inputs.problems.notes) == is_doubted
