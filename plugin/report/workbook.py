"""The report's tables as an xlsx workbook."""

from __future__ import annotations

import re
from collections.abc import Mapping
from copy import copy
from pathlib import Path
from typing import Any

from ..base.features import Features
from ..base.i18n import tr
from ..base.progress import SILENT, Progress
from ..results.catalogue import LAYERS
from ..results.fields import FIELDS, shown_bound, sign_before, stored_rows
from ..tables.excel import openpyxl

_cell, _styles, _utils = map(openpyxl, ("cell.cell", "styles", "utils"))
_MOST_ROWS = 1_000_000  # on one sheet; the rest go on to the next
_A3, _A4 = 8, 9  # Excel's numbers for them
_LONG = ("notes", "text", "message", "remedy", "reason", "not_fit")


def _text(sheet: Any, text: str) -> Any:
    """Return a cell that stays text, even if it looks like a formula."""
    cell = _cell.WriteOnlyCell(sheet, _cell.ILLEGAL_CHARACTERS_RE.sub("", text))
    cell.data_type = "s"
    return cell


def _ruled(cell: Any) -> Any:
    cell.border = _styles.Border(*[_styles.Side("thin")] * 4)
    cell.alignment = _styles.Alignment(wrap_text=True, vertical="top")
    return cell


def _new_sheet(book: Any, name: str, columns: list[str]) -> Any:
    sheet = book.create_sheet(re.sub(r"[\\/*?:\[\]]", " ", tr(LAYERS[name].title))[:29].strip())
    sheet.freeze_panes, sheet.print_title_rows = "B2", "1:1"
    sheet.page_setup.orientation, sheet.page_setup.paperSize = "landscape", _A3 if len(columns) > 14 else _A4
    sheet.page_setup.fitToWidth, sheet.page_setup.fitToHeight = 1, 0
    sheet.sheet_properties.pageSetUpPr = openpyxl("worksheet.properties").PageSetupProperties(fitToPage=True)
    sheet.oddHeader.center.text, sheet.oddFooter.center.text = "&A", "&P / &N"
    header = [_text(sheet, tr(FIELDS[column].alias)) for column in columns]
    for number, (column, cell) in enumerate(zip(columns, header), 1):
        sheet.column_dimensions[_utils.get_column_letter(number)].width = (
            60 if column in _LONG else 24 if FIELDS[column].kind is str or FIELDS[column].words else 12
        )
        _ruled(cell).font, cell.fill = _styles.Font(bold=True), _styles.PatternFill("solid", fgColor="EEEEEE")
    sheet.append(header)
    return sheet


def _cells(sheet: Any, row: dict[str, Any], like: Any) -> list[Any]:
    """A lower bound stays a number, and its format shows the sign."""
    bounds, cells = (row.get("at_least") or "").split(), []
    for name, value in row.items():
        sign = sign_before(name) * (name in bounds)
        if value is not None and (FIELDS[name].kind in (str, bool) or FIELDS[name].words):
            cell, sign = _text(sheet, shown_bound(name, value, sign)), ""
        else:
            cell = _cell.WriteOnlyCell(sheet, value)
        cell._style = copy(like._style) if sign else like._style  # setting a border anew is ten times slower
        if sign:
            cell.number_format = f'"{sign}"General'
        cells.append(cell)
    return cells


def write_workbook(path: Path, layers: Mapping[str, Features], progress: Progress = SILENT) -> None:
    """Write each table to a sheet of its own, with numbers as numbers and coded values in words."""
    book = openpyxl().Workbook(write_only=True)
    tables = [
        (name, layer.table) for name, layer in layers.items() if len(layer) and LAYERS[name].in_workbook
    ]
    try:
        for (name, table), part in progress.parts(tables):
            columns = list(table)
            for start in range(0, len(table), _MOST_ROWS):
                sheet = _new_sheet(book, name, columns)
                like = _ruled(_text(sheet, ""))
                for row in part.over(list(stored_rows(table.iloc[start : start + _MOST_ROWS]))):
                    sheet.append(_cells(sheet, dict(zip(columns, row)), like))
    finally:
        book.save(path)  # also on a cancel: only saving removes openpyxl's temporary files
