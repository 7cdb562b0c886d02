"""A closed GeoPackage as the SQLite file that it is."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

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


def styled_tables(path: Path) -> set[str]:
    """Return the names of the tables that have a default style stored."""
    if "layer_styles" not in tables(path):
        return set()
    with _connected(path) as connection:
        return {
            name for (name,) in connection.execute("SELECT f_table_name FROM layer_styles WHERE useAsDefault")
        }


def added_tables(path: Path) -> list[str]:
    """Return the layers that no job writes. A damaged file has none."""
    if not path.is_file():
        return []
    with suppress(OSError), _connected(path) as connection:
        names = {name for (name,) in connection.execute("SELECT table_name FROM gpkg_contents")}
        return sorted(names - {*LAYERS, "layer_styles"})
    return []


def spatial_tables(path: Path) -> list[str]:
    """Return the layers with shapes, without touching the file: it may be the user's.

    A damaged file has none.
    """
    address = f"{path.resolve().as_uri()}?immutable=1"
    with suppress(sqlite3.Error), closing(sqlite3.connect(address, uri=True)) as connection:
        return [
            name
            for (name,) in connection.execute(
                "SELECT table_name FROM gpkg_contents WHERE data_type = 'features'"
            )
        ]
    return []
