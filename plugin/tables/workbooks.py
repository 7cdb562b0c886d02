"""Spreadsheets: xlsx through openpyxl, xls through xlrd, and any other table through GDAL."""

from __future__ import annotations

import io
import re
import warnings
import zipfile
from pathlib import Path
from typing import IO, Any

from ..base.errors import InputError
from .excel import openpyxl
from .sheets import MAX_UNPACKED_MB, Row, Sheet, check_rows, with_merged_cells

_UNCOMPUTED = re.compile(
    rb'<c r="(\w+)"(?![^>]*t="str")[^>]*><f[^>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>'
)


def _as_shown(value: object, number_format: str | None) -> object:
    """Keep what a number format tells the reader: a per cent sign, or the zeros of 007."""
    if isinstance(value, (int, float)) and number_format:
        if "%" in re.sub(r'"[^"]*"|\\.', "", number_format):
            return f"{value * 100:.12g}%"
        if re.fullmatch("00+", number_format) and value == int(value):
            return str(int(value)).zfill(len(number_format))
    return value


def _scan(source: IO[bytes], file: str, name: str) -> tuple[int | None, set[str]]:
    """Find a sheet's last row with a value, and its merged ranges, which openpyxl's fast mode hides."""
    last: int | None = 0
    merged: set[str] = set()
    tail = b""
    while chunk := source.read(1 << 24):
        xml = tail + chunk
        if formula := _UNCOMPUTED.search(xml):
            raise InputError(
                "{file}, sheet {sheet}: the formula in {cell} has no stored result. Open the workbook and "
                "save it again.",
                file=file,
                sheet=name,
                cell=formula[1].decode(),
            )
        end = max(xml.rfind(ending) for ending in (b"</v>", b"</is>", b":v>", b":is>"))
        if end >= 0:
            number = re.match(rb'<row [^>]*?\br="(\d+)"', xml[max(xml.rfind(b"<row ", 0, end), 0) : end])
            last = int(number[1]) if number else None
        merged.update(ref.decode() for ref in re.findall(rb'mergeCell ref="(\w+:\w+)"', xml))
        tail = xml[-(1 << 16) :]
    return last, merged


def read_xlsx(data: bytes, file: str) -> list[Sheet]:
    """Read every sheet, trusting none of the sizes that the workbook claims."""
    load_workbook, range_boundaries = openpyxl().load_workbook, openpyxl("utils").range_boundaries
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(item.file_size for item in archive.infolist()) > MAX_UNPACKED_MB << 20:
        raise InputError(
            "{file} unpacks to more than {most} MB. Split the survey into smaller files.",
            file=file,
            most=MAX_UNPACKED_MB,
        )
    sheets = []
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about styles and extensions, which are not read
        for worksheet in load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets:
            last, merged = _scan(archive.open(worksheet._worksheet_path), file, worksheet.title)
            worksheet.reset_dimensions()
            rows = {}
            for number, cells in enumerate(worksheet.iter_rows(max_row=last) if last != 0 else (), 1):
                row = [_as_shown(cell.value, cell.number_format) for cell in cells]
                if any(value is not None for value in row):
                    rows[number] = row
            sheets.append(with_merged_cells(file, worksheet.title, rows, map(range_boundaries, merged)))
            check_rows(file, sum(len(sheet.rows) for sheet in sheets))
    return sheets


def read_xls(data: bytes, path: Path) -> list[Sheet]:
    """Read an Excel 97 workbook with xlrd, or with GDAL where xlrd is missing."""
    try:
        import xlrd
    except ImportError:
        return read_with_gdal(path)
    book = xlrd.open_workbook(file_contents=data, formatting_info=True, logfile=io.StringIO())

    def value(cell: Any) -> object:
        if cell.ctype == xlrd.XL_CELL_DATE:
            return xlrd.xldate_as_datetime(cell.value, book.datemode)
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code[cell.value]
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return bool(cell.value)
        shown = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        return None if cell.value == "" else _as_shown(cell.value, shown and shown.format_str)

    return [
        with_merged_cells(
            path.name,
            sheet.name,
            {number + 1: [value(cell) for cell in sheet.row(number)] for number in range(sheet.nrows)},
            [(left + 1, top + 1, right, bottom) for top, bottom, left, right in sheet.merged_cells],
        )
        for sheet in book.sheets()
    ]


def dbf_encoding(path: Path) -> str | None:
    """Return the encoding of a shapefile's table if no .cpg states it and its bytes show it."""
    siblings = {other.suffix.lower(): other for other in path.parent.iterdir() if other.stem == path.stem}
    if path.suffix.lower() not in (".shp", ".dbf") or ".cpg" in siblings or ".dbf" not in siblings:
        return None
    with siblings[".dbf"].open("rb") as table:
        data = table.read(1 << 22)
    start = int.from_bytes(data[8:10], "little")
    names = b" ".join(data[at : at + 11].split(b"\0")[0] for at in range(32, start - 31, 32))
    text = names + b" " + data[start:]
    if text.isascii():
        return None
    # A name or a value may be cut in the middle of a character, so a few faults are forgiven.
    faults = {name: text.decode(name, "replace").count("\ufffd") for name in ("UTF-8", "GB18030")}
    best = min(faults, key=faults.__getitem__)
    return best if faults[best] * 6 <= len(re.findall(rb"[\x80-\xff]", text)) else None


def read_with_gdal(path: Path) -> list[Sheet]:
    """Read the tables of any file that GDAL opens. Field names count as the first row."""
    try:
        from osgeo import gdal
    except ImportError:
        source = None
    else:
        encoding = dbf_encoding(path)
        source = gdal.OpenEx(
            str(path), gdal.OF_VECTOR, open_options=[f"ENCODING={encoding}"] if encoding else []
        )
    if source is None:
        raise InputError("{file} cannot be read here. Save it as xlsx.", file=path.name)
    sheets = []
    for layer in (source.GetLayer(index) for index in range(source.GetLayerCount())):
        check_rows(path.name, layer.GetFeatureCount())
        names = [field.name for field in layer.schema]
        rows: list[Row] = [[feature.GetField(at) for at in range(len(names))] for feature in layer]
        if not all(re.fullmatch(r"Field\d+", name) for name in names):
            rows.insert(0, names)
        sheets.append(Sheet(path.name, layer.GetName(), list(enumerate(rows, 1))))
    return sheets
