"""GDAL's options, changed for a moment and in one thread, so that the rest of QGIS keeps its own."""

from __future__ import annotations

import glob
import os
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from pathlib import Path

from osgeo import gdal


@contextmanager
def _without(option: str) -> Iterator[None]:
    before = gdal.GetThreadLocalConfigOption(option, None)
    gdal.SetThreadLocalConfigOption(option, "OFF")
    try:
        yield
    finally:
        gdal.SetThreadLocalConfigOption(option, before)


@contextmanager
def unflushed() -> Iterator[None]:
    """Open new GeoPackages without waiting on the disk at each of many small steps."""
    with _without("OGR_SQLITE_SYNCHRONOUS"):
        yield


def leaving_no_statistics(path: Path | None) -> AbstractContextManager[None]:
    """Open a file as a layer. QGIS works out a raster's statistics, which GDAL would save as .aux.xml.

    Such a file that is there already must be read, since it may hold the CRS or the value for no data.
    """
    if path is None or not os.path.isfile(path):
        return nullcontext()
    has_own = any(path.parent.glob(f"{glob.escape(path.stem)}*.[aA][uU][xX]*"))
    return nullcontext() if has_own else _without("GDAL_PAM_ENABLED")
