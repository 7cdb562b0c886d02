"""A blank workbook for a survey, headed in Chinese and English."""

from __future__ import annotations

from pathlib import Path

from ..tables.excel import openpyxl

_SHEETS = {
    "勘探点 holes": (
        "孔号\nhole_id",
        "东坐标\neasting (m)",
        "北坐标\nnorthing (m)",
        "勘探点类型\nkind",
        "孔口高程\ncollar (m)",
        "孔深\nhole depth (m)",
        "水位埋深\nwater depth (m)",
        "湿陷性土层厚度\nthickness (m)",
        "湿陷下限深度\nlower limit (m)",
        "自重湿陷量\nΔzs (mm)",
        "湿陷量\nΔs (mm)",
        "湿陷等级\ngrade",
    ),
    "土样 samples": (
        "孔号\nhole_id",
        "取样深度\ndepth (m)",
        "湿陷系数\nδs",
        "自重湿陷系数\nδzs",
        "湿陷起始压力\npsh (kPa)",
        "饱和度\nSr (%)",
        "含水量\nw (%)",
        "孔隙比\ne",
        "压缩系数\na (1/MPa)",
        "重度\nγ (kN/m3)",
    ),
}


def write_template(path: Path) -> None:
    """Write the workbook. Ids and depths are text, so that 007 and 1-2 stay as typed."""
    book, styles = openpyxl().Workbook(), openpyxl("styles")
    book.remove(book.active)
    for name, headers in _SHEETS.items():
        sheet = book.create_sheet(name)
        sheet.append(headers)
        sheet.freeze_panes = "B2"
        sheet.row_dimensions[1].height = 36
        for cell in sheet[1]:
            cell.font, cell.fill = styles.Font(bold=True), styles.PatternFill("solid", fgColor="F3E3C3")
            cell.alignment = styles.Alignment(horizontal="center", vertical="center", wrap_text=True)
            column = sheet.column_dimensions[cell.column_letter]
            column.width = 18
            if cell.value.startswith(("孔号", "取样深度")):
                column.number_format = "@"
    book.save(path)
