"""Open any survey file, telling its kind from its content."""

from __future__ import annotations

from pathlib import Path

from ..base.errors import InputError
from . import lizheng, textfiles, workbooks
from .problems import Place, Problems
from .sheets import MAX_FILE_MB, Sheet, check_rows

_GDAL_TABLES = (".shp", ".dbf", ".gpkg", ".ods", ".sqlite", ".geojson")


def read_sheets(path: Path, wanted: str, problems: Problems) -> list[Sheet]:
    """Read a file. ``wanted`` (holes, samples or strata) picks the table of a Lizheng file."""
    try:
        if path.stat().st_size > MAX_FILE_MB << 20:
            raise InputError(
                "{file} is larger than {most} MB. Split the survey into smaller files.",
                file=path.name,
                most=MAX_FILE_MB,
            )
        data = path.read_bytes()
    except OSError as error:
        raise InputError(
            "{file} cannot be opened ({reason}). Check the path, and close the file in other programs.",
            file=path,
            reason=error.strerror,
        ) from None
    try:
        if path.suffix.lower() in _GDAL_TABLES:
            return workbooks.read_with_gdal(path)
        if data.startswith(b"PK\x03\x04"):
            return workbooks.read_xlsx(data, path.name)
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
    if lizheng.is_lizheng(text):
        return [lizheng.read_lizheng(text, path.name, wanted, problems)]
    return [textfiles.read_delimited(text, path.name)]


def holds_lizheng_samples(path: Path) -> bool:
    """Say whether a file that has been read is Lizheng text with collapse tests in it."""
    return b"#SX#" in path.read_bytes().replace(b"\0", b"")
