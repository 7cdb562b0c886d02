"""Open any survey file, telling its kind from its content."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from ..base.errors import InputError
from ..base.i18n import mark
from . import huaning, lizheng, markup, textfiles, workbooks, xlsx
from .problems import Place, Problems
from .sheets import MAX_FILE_MB, Sheet, check_rows

_GDAL_TABLES = (".shp", ".dbf", ".gpkg", ".ods", ".sqlite", ".geojson")
# A round of review reads the same few workbooks for each decision. Large ones are not kept in memory.
_read_again, _KEPT_BYTES = lru_cache(maxsize=4)(xlsx.read_xlsx), 1 << 20

# Formats that are not read, by how their files begin, with what to ask for instead
_FOREIGN = (
    (
        rb'(?s).{0,6}"(GROUP"\s*,|\*\*[A-Z?]{4})',
        mark(
            "{file} is an AGS file, which is not read. Export its holes (LOCA) and its collapse tests as "
            "CSV or xlsx."
        ),
    ),
    (
        rb"(?s).{4}Standard (Jet|ACE) DB",
        mark(
            "{file} is an Access database, as Lizheng keeps, which is not read. In Lizheng, export the "
            "interface text, or the tables as xlsx."
        ),
    ),
    (
        rb"(?s)%PDF|PK\x03\x04.*word/(_rels/)?document\.xml",
        mark("{file} is a document, not a table. Ask the lab for its workbook, or copy the table into one."),
    ),
    (
        rb"AC10\d\d|\s*0\s+SECTION\s",
        mark("{file} is a CAD drawing, not a table. Give the surveyor's workbook here."),
    ),
)


def _refuse_foreign(data: bytes, path: Path) -> None:
    for start, advice in _FOREIGN:
        if re.match(start, data[:4096]):
            raise InputError(advice, file=path.name)
    if path.suffix.lower() in (".lz", ".mdb", ".accdb"):
        raise InputError(_FOREIGN[1][1], file=path.name)


def is_programs_own(path: Path) -> bool:
    """Say whether a file is Lizheng's backup or Huaning's holes, which no GIS opens."""
    if path.stem.upper() != "DK" or not path.is_file():
        return path.suffix.lower() == ".lz"
    with path.open("rb") as source:
        return bool(re.match(rb"\s*[^,\n{<\0]+, *[\d.]*, *[\d.]+ *,", source.read(200)))


def read_bytes(path: Path) -> bytes:
    """Read a file that the user named, unless it is too large."""
    try:
        if path.stat().st_size > MAX_FILE_MB << 20:
            raise InputError(
                "{file} is larger than {most} MB. Split the survey into smaller files.",
                file=path.name,
                most=MAX_FILE_MB,
            )
        return path.read_bytes()
    except OSError as error:
        raise InputError(
            "{file} cannot be opened ({reason}). Check the path, and close the file in other programs.",
            file=path,
            reason=error.strerror,
        ) from None


def read_sheets(path: Path, wanted: str, problems: Problems) -> list[Sheet]:
    """Read a file. ``wanted`` (holes, samples or strata) picks the table of a surveyor's program."""
    sheets = _read_sheets(path, wanted, problems)
    return lizheng.with_water(sheets) if wanted == "holes" else sheets


def _read_sheets(path: Path, wanted: str, problems: Problems) -> list[Sheet]:
    data = read_bytes(path)
    _refuse_foreign(data, path)
    try:
        if path.suffix.lower() in _GDAL_TABLES:
            return workbooks.read_with_gdal(path)
        if data.startswith(b"PK\x03\x04"):
            read = _read_again if len(data) < _KEPT_BYTES else xlsx.read_xlsx
            return [replace(sheet, rows=list(sheet.rows)) for sheet in read(data, path.name)]
        if data.startswith(b"\xd0\xcf\x11\xe0"):
            return workbooks.read_xls(data, path)
    except InputError:
        raise
    except Exception as error:  # the spreadsheet libraries raise all sorts on a damaged file
        raise InputError(
            "{file} is damaged or protected by a password ({reason}). Open it and save it as xlsx.",
            file=path.name,
            reason=error,
        ) from None
    check_rows(path.name, max(data.count(b"\n"), data.count(b"\r")))
    text, encoding = textfiles.decode(data, path.name)
    if not encoding.startswith("utf"):
        problems.read(
            Place(path.name),
            "The file is not Unicode, and was read as {encoding}. If names look wrong, save it as UTF-8.",
            encoding=encoding,
        )
    if markup.is_markup(text):
        return markup.read_markup(text, path.name)
    if lizheng.is_lizheng(text):
        return [lizheng.read_lizheng(text, path.name, wanted, problems)]
    sheet = textfiles.read_delimited(text, path.name)
    return [huaning.read_huaning(sheet, wanted, problems) if huaning.is_huaning(text, path.name) else sheet]


def holds_lizheng(path: Path, wanted: str) -> bool:
    """Say whether a file that has been read is Lizheng text with "samples" or "strata" in it."""
    return {"samples": b"#SX#", "strata": b"#TC#"}[wanted] in path.read_bytes().replace(b"\0", b"")
