"""A blank workbook for a survey, headed in Chinese and English."""

from __future__ import annotations

from pathlib import Path

from ..tables.columns import Schema
from ..tables.excel import openpyxl
from .vocabulary import HOLES, SAMPLES, with_coordinates


def _headers(schema: Schema, first: str) -> tuple[str, ...]:
    """Return the headers of the columns that have one: those named ``first``, and then the rest."""
    headers = {column.name: column.template for column in schema.columns if column.template}
    return tuple(headers[name] for name in dict.fromkeys([*first.split(), *headers]))


_SHEETS = {
    "勘探点 holes": _headers(
        with_coordinates(HOLES),
        "hole_id easting northing kind collar_m depth_m water_m thick_m lower_m dzs_mm ds_mm grade",
    ),
    "土样 samples": _headers(SAMPLES, "hole_id depth delta_s delta_zs psh"),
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
