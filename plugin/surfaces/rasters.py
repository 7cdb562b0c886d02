"""GeoTIFF output: by the GDAL that QGIS has loaded, or else by rasterio."""

from __future__ import annotations

import sys
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path
from uuid import uuid4

import numpy as np

from ..base.gdalwriting import checked, gdal_writing
from .grid import Raster

NO_DATA = -9999.0


def write_raster(path: Path, raster: Raster, crs_wkt: str) -> None:
    """Write a raster as a GeoTIFF of one float band, with NaN as -9999. An empty ``crs_wkt`` is no CRS."""
    has_rasterio = "osgeo.gdal" not in sys.modules and find_spec("rasterio")
    (write_with_rasterio if has_rasterio else write_with_gdal)(path, raster, crs_wkt)


def _band(raster: Raster) -> np.ndarray:
    return np.nan_to_num(raster.values.astype(np.float32), copy=False, nan=NO_DATA)


def write_with_rasterio(path: Path, raster: Raster, crs_wkt: str) -> None:
    """Do the work of :func:`write_raster` with rasterio, as is done outside QGIS."""
    import rasterio

    grid = raster.grid
    transform = rasterio.Affine(grid.cell_m, 0, grid.west, 0, -grid.cell_m, grid.north)
    with rasterio.open(
        path,
        "w",
        "GTiff",
        grid.columns,
        grid.rows,
        1,
        crs_wkt or None,
        transform,
        "float32",
        NO_DATA,
        compress="deflate",
        predictor=3,
        zlevel=1,
        tiled=True,
    ) as target:
        target.write(_band(raster), 1)


def write_with_gdal(path: Path, raster: Raster, crs_wkt: str) -> None:
    """Do the work of :func:`write_raster` with GDAL's own bindings, as is done within QGIS."""
    from osgeo import gdal

    grid = raster.grid
    options = ["COMPRESS=DEFLATE", "PREDICTOR=3", "ZLEVEL=1", "TILED=YES"]
    # It is made in memory, since GDAL may not notice that the last write to a disk has failed.
    name = f"/vsimem/{uuid4().hex}.tif"
    try:
        with gdal_writing(path):
            target = gdal.GetDriverByName("GTiff").Create(
                name, grid.columns, grid.rows, 1, gdal.GDT_Float32, options
            )
            checked(target is None)
            target.SetGeoTransform((grid.west, grid.cell_m, 0, grid.north, 0, -grid.cell_m))
            target.SetProjection(crs_wkt)
            target.GetRasterBand(1).SetNoDataValue(NO_DATA)
            checked(target.WriteRaster(0, 0, grid.columns, grid.rows, _band(raster).tobytes()))
            del target  # closes it
        path.write_bytes(gdal.VSIGetMemFileBuffer_unsafe(name))
    finally:
        with suppress(RuntimeError):
            gdal.Unlink(name)
