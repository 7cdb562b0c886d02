"""A closed GeoPackage as the SQLite file that it is."""

from __future__ import annotations

import shutil
import sqlite3
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from .catalogue import LAYERS


@contextmanager
def _connected(path: Path) -> Iterator[sqlite3.Connection]:
    try:
        with closing(sqlite3.connect(path)) as connection:
            yield connection
    except sqlite3.Error as error:
        raise OSError(0, str(error), str(path)) from None


def make_whole(path: Path) -> None:
    """Fold the write-ahead log into the file, so that a copy of the file alone holds everything."""
    with _connected(path) as connection:
        connection.execute("PRAGMA journal_mode=DELETE")


def has_log(path: Path) -> bool:
    """Say whether part of a GeoPackage may still lie in the write-ahead log beside it."""
    log = path.with_name(f"{path.name}-wal")
    return log.is_file() and log.stat().st_size > 0


def tables(path: Path) -> set[str]:
    """Return the names of its tables."""
    with _connected(path) as connection:
        return {name for (name,) in connection.execute("SELECT name FROM sqlite_master WHERE type = 'table'")}


def contents(path: Path) -> Iterator[bytes]:
    """Yield the names, columns and rows of its tables, without the format's own bookkeeping."""
    own = sorted(name for name in tables(path) if not name.startswith(("gpkg_", "rtree_", "sqlite_")))
    with _connected(path) as connection:
        connection.text_factory = bytes
        for name in own:
            quoted = name.replace('"', '""')
            rows = connection.execute(f'SELECT * FROM "{quoted}"')  # nosec B608  # noqa: S608
            yield ascii([name, *(column[0] for column in rows.description)]).encode()
            for row in rows:
                yield b"".join(
                    b"%d:" % len(cell) + cell if isinstance(cell, bytes) else b"%a," % cell for cell in row
                )


def _shape(blob: bytes | None) -> Any:
    """Skip the GeoPackage's own header, whose flags give the size of its envelope."""
    from shapely import wkb

    return blob and wkb.loads(blob[8 + (0, 32, 48, 48, 64)[blob[3] >> 1 & 7] :])


def read_rows(path: Path, names: Iterable[str]) -> dict[str, list[dict[str, Any]]]:
    """Return some tables' rows, each with any shape under "shape". A table that is not there has none.

    A copy is read, since SQLite may write to a file that it opens.
    """
    found: dict[str, list[dict[str, Any]]] = {name: [] for name in names}
    with TemporaryDirectory() as scratch:
        for ending in ("", *["-wal"] * has_log(path)):
            shutil.copyfile(f"{path}{ending}", Path(scratch, path.name + ending))
        present = tables(copy := Path(scratch, path.name))
        with _connected(copy) as connection:
            connection.row_factory = sqlite3.Row
            for name in present & set(found):
                for row in map(dict, connection.execute(f'SELECT * FROM "{name}"')):  # nosec B608  # noqa: S608
                    found[name].append({"shape": _shape(row.pop("geom", None)), **row})
    return found


def styled_tables(path: Path) -> set[str]:
    """Return the names of the tables that have a default style stored."""
    if "layer_styles" not in tables(path):
        return set()
    with _connected(path) as connection:
        return {
            name for (name,) in connection.execute("SELECT f_table_name FROM layer_styles WHERE useAsDefault")
        }


_STYLE_TABLE = """CREATE TABLE layer_styles (
    id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT(256), f_table_schema TEXT(256),
    f_table_name TEXT(256), f_geometry_column TEXT(256), styleName TEXT(30), styleQML TEXT, styleSLD TEXT,
    useAsDefault BOOLEAN, description TEXT, owner TEXT(30), ui TEXT(30),
    update_time DATETIME DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ', 'now')))"""
_STYLE_ENTRY = """INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id)
    VALUES ('layer_styles', 'attributes', 'layer_styles', 0)"""
_STYLE = """INSERT INTO layer_styles (
    f_table_catalog, f_table_schema, f_table_name, f_geometry_column, styleName, styleQML, useAsDefault
) VALUES ('', '', :name,
    coalesce((SELECT column_name FROM gpkg_geometry_columns WHERE table_name = :name), ''),
    :name, :style, 1)"""


def store_styles(path: Path, styles: Mapping[str, str]) -> None:
    """Store each table's default style where QGIS looks for it. QGIS would open the file anew for each."""
    if not styles:
        return
    is_first = "layer_styles" not in tables(path)
    with _connected(path) as connection, connection:
        for statement in (_STYLE_TABLE, _STYLE_ENTRY) if is_first else ():
            connection.execute(statement)
        connection.executemany(_STYLE, ({"name": name, "style": style} for name, style in styles.items()))


def added_tables(path: Path) -> list[str]:
    """Return the layers that no job writes. A damaged file has none."""
    if not path.is_file():
        return []
    with suppress(OSError), _connected(path) as connection:
        names = {name for (name,) in connection.execute("SELECT table_name FROM gpkg_contents")}
        return sorted(names - {*LAYERS, "layer_styles"})
    return []
