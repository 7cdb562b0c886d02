"""The report's tables as an xlsx workbook."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from functools import partial
from html import escape
from io import BytesIO
from itertools import chain
from math import isfinite
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

import pandas as pd

from ..base.features import Features
from ..base.i18n import tr
from ..base.progress import SILENT, Progress
from ..results.catalogue import LAYERS
from ..results.fields import FIELDS, shown_bound, sign_before, stored_rows
from ..tables.excel import openpyxl
from . import formulas
from .canvas import printable
from .formulas import Formulas

_cell, _styles, _utils = map(openpyxl, ("cell.cell", "styles", "utils"))
_MOST_ROWS = 1_000_000  # on one sheet; the rest go on to the next
_MOST_CHARACTERS = 32_767  # in one cell
_A3, _A4 = 8, 9  # Excel's numbers for them
_LONG = ("notes", "text", "message", "remedy", "reason", "not_fit")


def _legal(text: str) -> str:
    return printable(text)[:_MOST_CHARACTERS]


def _text(sheet: Any, text: str) -> Any:
    """Return a cell that stays text, even if it looks like a formula."""
    cell = _cell.WriteOnlyCell(sheet, _legal(text))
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


def _style(sheet: Any, sign: str) -> int:
    """A lower bound stays a number, and its format shows the sign."""
    cell = _ruled(_text(sheet, ""))
    if sign:
        cell.number_format = f'"{sign}"General'
    return cell.style_id


def _rows(
    table: pd.DataFrame, styles: Mapping[str, int], formula: Formulas | None, progress: Progress
) -> Iterator[str]:
    """Yield the rows under the header as XML. openpyxl takes ten times as long over each cell."""
    columns = list(table)
    letters = formulas.letters_of(table).values()
    worded = [FIELDS[name].kind in (str, bool) or bool(FIELDS[name].words) for name in columns]
    for number, row in enumerate(progress.over(list(stored_rows(table))), 2):
        bounds, cells = (dict(zip(columns, row)).get("at_least") or "").split(), []
        for name, letter, in_words, value in zip(columns, letters, worded, row):
            sign = sign_before(name) if name in bounds else ""
            if value is not None and in_words:
                text = escape(_legal(shown_bound(name, value, sign)), False)
                content, sign = f' t="inlineStr"><is><t xml:space="preserve">{text}</t></is>', ""
            elif value is not None and isfinite(value):
                live = formula and formula(name, number)
                content = f"><f>{escape(live, False)}</f><v>{value}</v>" if live else f"><v>{value}</v>"
            else:
                content = ">"
            cells.append(f'<c r="{letter}{number}" s="{styles[sign]}"{content}</c>')
        yield f'<row r="{number}">{"".join(cells)}</row>'


def write_workbook(path: Path, layers: Mapping[str, Features], progress: Progress = SILENT) -> None:
    """Write each table to a sheet of its own, with numbers as numbers and coded values in words."""
    book, headed, sheets = openpyxl().Workbook(write_only=True), BytesIO(), []
    tables = [
        (name, layer.table.iloc[start : start + _MOST_ROWS])
        for name, layer in layers.items()
        for start in range(0, len(layer) * LAYERS[name].in_workbook, _MOST_ROWS)
    ]
    made = [_new_sheet(book, name, list(table)) for name, table in tables]
    live, names = dict[str, Formulas](), [name for name, _ in tables]
    if names.count("slices") == 1:
        slices, title = layers["slices"].table, made[names.index("slices")].title
        live["slices"] = formulas.of_slices(slices)
        live["boreholes"] = formulas.of_holes(layers["boreholes"].table, slices, title)
    for (name, table), sheet in zip(tables, made):
        styles = {sign: _style(sheet, sign) for sign in dict.fromkeys(["", *map(sign_before, table)])}
        sheets.append((sheet, partial(_rows, table, styles, live.get(name))))
    book.save(headed)
    bodies = {sheet.path[1:]: rows for sheet, rows in sheets}
    with ZipFile(headed) as source, ZipFile(path, "w", ZIP_DEFLATED, compresslevel=3) as target:
        for member, part in progress.parts(source.namelist()):
            head, end, tail = source.read(member).rpartition(b"</sheetData>")
            rows = bodies[member](part) if end else ()
            with target.open(member, "w") as written:
                written.writelines(chain([head], map(str.encode, rows), [end, tail]))
