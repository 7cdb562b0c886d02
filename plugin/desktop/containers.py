"""Tables in a GeoPackage or a SQLite file of the user's, which may be open elsewhere."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from shapely import wkb

from ..jobs.roles import kind_named


def _open(path: Path, flags: int = 0) -> Any:
    source = None
    with suppress(RuntimeError):  # raised if another plugin has turned GDAL's exceptions on
        source = gdal.OpenEx(str(path), gdal.OF_VECTOR | flags)
    if source is None:
        raise OSError(0, gdal.GetLastErrorMsg(), str(path))
    return source


def _names(source: Any) -> list[str]:
    return [source.GetLayer(at).GetName().lower() for at in range(source.GetLayerCount())]


def _drop(source: Any, name: str) -> None:
    if name.lower() in (names := _names(source)):
        source.DeleteLayer(names.index(name.lower()))


def tables_in(path: Path) -> set[str]:
    """Return the names of a file's tables, in lower case."""
    return set(_names(_open(path))) if path.is_file() else set()


def layers_in(path: Path) -> dict[str, str]:
    """Return the kind of each layer in a file. One that cannot be opened has none."""
    with suppress(OSError):
        source = _open(path)
        layers = map(source.GetLayer, range(source.GetLayerCount()))
        return {each.GetName(): kind_named(ogr.GeometryTypeToName(each.GetGeomType())) for each in layers}
    return {}


def count_in(path: Path) -> int:
    """Return how many features can be read from a file."""
    with suppress(OSError, RuntimeError):
        source = _open(path)
        return sum(1 for at in range(source.GetLayerCount()) for _ in source.GetLayer(at))
    return 0


def rows_in(path: Path, names: Iterable[str]) -> dict[str, list[dict[str, Any]]]:
    """Read whole tables, with any geometry under "shape". Unlike a QGIS layer, this suits any thread."""
    source = _open(path)
    return {name: list(_rows(source.GetLayerByName(name))) for name in names}


def _rows(table: ogr.Layer | None) -> Iterator[dict[str, Any]]:
    if table is None:
        return
    fields = [field.name for field in table.schema]
    for row in table:
        shape = row.GetGeometryRef()
        yield {
            **{name: row.GetField(at) for at, name in enumerate(fields)},  # far quicker than by name
            "shape": wkb.loads(bytes(shape.ExportToWkb())) if shape else None,
        }


def drop_tables(path: Path, names: Iterable[str]) -> None:
    """Remove those of these tables that can be removed."""
    with suppress(OSError, RuntimeError):
        source = _open(path, gdal.OF_UPDATE)
        for name in names:
            _drop(source, name)


def replace_tables(path: Path, passing_names: Mapping[str, str]) -> None:
    """Rename tables to their real names, in place of any that have them, in one transaction."""
    source = _open(path, gdal.OF_UPDATE)
    source.StartTransaction()
    with suppress(RuntimeError):
        for name, passing in passing_names.items():
            _drop(source, name)
            quoted = name.replace('"', '""')
            source.ExecuteSQL(f'ALTER TABLE "{passing}" RENAME TO "{quoted}"')
        if not set(passing_names.values()) & set(_names(source)) and not source.CommitTransaction():
            return
    reason = gdal.GetLastErrorMsg()
    with suppress(RuntimeError):
        source.RollbackTransaction()
    raise OSError(0, reason, str(path))
