"""What a workbook hides or strikes out, and styles that are not as the format wants them."""

import datetime
import re
import zipfile

import openpyxl
import pytest
import xlwt
from loess_zoning.plugin.survey.holetable import read_hole_table
from loess_zoning.plugin.survey.samples import read_samples
from loess_zoning.plugin.survey.surveys import Surveys
from loess_zoning.plugin.tables.problems import SurveyError
from loess_zoning.plugin.tables.reader import Reader
from openpyxl.styles import Font

ROWS = [["孔号", "取样深度", "湿陷系数", "备注"], *(["TJ1", depth, 0.03, "甲"] for depth in range(1, 6))]


def xlsx(path, rows=ROWS, change=lambda sheet: None):
    book = openpyxl.Workbook()
    book.active.title = "成果"
    book.create_sheet("封面").append(["某工程"])
    for row in rows:
        book.active.append(row)
    change(book.worksheets[0])
    book.active = 1
    book.save(path)
    return path


def read(path):
    reader = Reader()
    table = read_samples(reader, path, Surveys.single(["TJ1"]), 1.5)
    reader.problems.stop_on_errors()
    return table, [note.text for note in reader.problems.notes]


CHANGES = {
    "row": (lambda sheet: setattr(sheet.row_dimensions[3], "hidden", True), "hidden rows 3"),
    "flat row": (lambda sheet: setattr(sheet.row_dimensions[4], "height", 0.1), "hidden rows 4"),
    "group": (lambda sheet: sheet.row_dimensions.group(3, 5, hidden=True), "hidden rows 3, 4, 5"),
    "columns": (
        lambda sheet: sheet.column_dimensions.group("C", "D", hidden=True),
        "hidden columns 湿陷系数)",
    ),
    "struck": (lambda sheet: setattr(sheet["C5"], "font", Font(strike=True)), "struck-out cells in rows 5"),
    "sheet": (lambda sheet: setattr(sheet, "sheet_state", "hidden"), "成果 (the whole sheet is hidden)"),
    "deeply": (lambda sheet: setattr(sheet, "sheet_state", "veryHidden"), "the whole sheet is hidden"),
}


@pytest.mark.parametrize("name", CHANGES)
def test_what_an_xlsx_hides_counts_and_is_named_once(tmp_path, name):
    change, words = CHANGES[name]
    table, (note,) = read(xlsx(tmp_path / "lab.xlsx", change=change))
    assert len(table) == 5
    assert words in note
    assert "lab.xlsx" in note


def test_nothing_is_said_of_what_is_not_read(tmp_path):
    def change(sheet):
        sheet.column_dimensions["D"].hidden = sheet.row_dimensions[20].hidden = True
        sheet["D3"].font, sheet["C3"].font = Font(strike=True), Font(strike=False)
        sheet.parent.create_sheet("底稿").sheet_state = "hidden"

    assert read(xlsx(tmp_path / "lab.xlsx", change=change))[1] == []


def test_the_same_in_an_xls(tmp_path):
    book = xlwt.Workbook()
    sheet, old = book.add_sheet("成果"), book.add_sheet("旧")
    for number, row in enumerate(ROWS):
        for at, cell in enumerate(row):
            sheet.write(number, at, cell, xlwt.easyxf("font: struck_out on" if number == 4 else ""))
            if number < 2:
                old.write(number, at, 9 if cell == 1 else cell)
    sheet.row(2).hidden = sheet.col(1).hidden = old.visibility = 1
    book.save(tmp_path / "lab.xls")
    (note,) = read(tmp_path / "lab.xls")[1]
    assert "成果 (hidden rows 3; hidden columns 取样深度; struck-out cells in rows 5)" in note
    assert "旧 (the whole sheet is hidden)" in note


@pytest.mark.parametrize(
    ("row", "cell", "hidden"),
    [("tr", "td", 'style="color:red; display: none"'), ("Row", "Cell", 'ss:Hidden="1"')],
)
def test_the_same_in_markup_saved_as_xls(tmp_path, row, cell, hidden):
    lines = (
        f"<{row} {hidden * (number == 3)}>"
        + "".join(f"<{cell}>{each}</{cell}>" for each in cells)
        + f"</{row}>"
        for number, cells in enumerate(ROWS, 1)
    )
    (tmp_path / "lab.xls").write_text(f"<table>{''.join(lines)}</table>", encoding="utf-8")
    assert "hidden rows 3" in read(tmp_path / "lab.xls")[1][0]


def test_a_hole_tables_own_fields_are_watched_too(tmp_path):
    rows = [["孔号", "X", "Y", "湿陷量", "里程"], ["A", 3955210, 468120, 300, 1]]
    reader = Reader()
    path = xlsx(tmp_path / "h.xlsx", rows, lambda sheet: sheet.column_dimensions.group("D", "E", hidden=True))
    read_hole_table(reader, path, 0, None)
    assert "(hidden columns 湿陷量)" in reader.problems.notes[0].text


def restyled(path, old, new):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    parts["xl/styles.xml"], count = re.subn(old, new, parts["xl/styles.xml"], count=1)
    assert count
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return path


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("</fills>", "<fill/></fills>"),
        ("<fonts.*</fonts>", ""),
        ('<family val="2" ?/>', '<family val="34"/>'),
        ('<color theme="1" ?/>', '<color rgb="red"/>'),
        ("<left ?/>", '<left style="solid"/>'),
        ("<cellStyle ", '<cellStyle builtinID="3" '),
        ("<cellStyleXfs.*</cellStyleXfs>", ""),
        ("(<cellXfs[^>]*><xf )", r'\1applyNumberForm="1" '),
    ],
)
def test_odd_styles_lose_neither_the_table_nor_its_number_formats(tmp_path, old, new):
    def in_per_cent(sheet):
        sheet["C1"], sheet["C2"].number_format = "湿陷系数(%)", "0.0%"

    table, _ = read(restyled(xlsx(tmp_path / "lab.xlsx", ROWS[:2], in_per_cent), old, new))
    assert list(table["delta_s"]) == [0.03]
    dated = xlsx(tmp_path / "dated.xlsx", [ROWS[0], ["TJ1", datetime.date(2024, 1, 2), 0.03]])
    with pytest.raises(SurveyError, match=r"2024-01-02.*turned into a date"):
        read(restyled(dated, old, new))
