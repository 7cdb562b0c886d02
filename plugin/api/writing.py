"""A result folder written with no QGIS. loess:makemaps adds its styles, project and sheets."""

from __future__ import annotations

import warnings
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import geopandas as gpd
import pandas as pd

from ..base.features import Features
from ..jobs.job import Job
from ..jobs.saving import save_job, save_sections
from ..report.dxf import Entities, write_with_gdal
from ..report.paperwork import write_paperwork
from ..results.failures import cannot_write
from ..results.fields import FIELDS, stored_rows
from ..results.folder import GEOPACKAGE
from ..results.results import Results
from ..results.staging import Staging, commit
from ..surfaces.rasters import write_raster


def _geodataframe(features: Features, crs: str | None) -> gpd.GeoDataFrame:
    kinds: dict[type, Any] = {str: object, int: "Int64", bool: "boolean", float: float}
    table = pd.DataFrame(list(stored_rows(features.table)), columns=features.table.columns)
    shapes = gpd.GeoSeries(list(features.shapes) or [None] * len(table), crs=crs)
    return gpd.GeoDataFrame(table.astype({name: kinds[FIELDS[name].kind] for name in table}), geometry=shapes)


def write_drawing(path: Path, entities: Entities) -> None:
    """Write a DXF with GDAL's own bindings, or else with the GDAL inside geopandas."""
    try:
        write_with_gdal(path, entities)
    except ImportError:
        layers, shapes = zip(*entities)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # that a drawing has no CRS
            gpd.GeoDataFrame({"Layer": layers}, geometry=list(shapes)).to_file(path, driver="DXF")


def write_folder(folder: Path, results: Results, job: Job, inputs: Iterable[Path]) -> None:
    """Replace the folder's earlier results, if the new ones can be written whole and spare the inputs."""
    staging, project = Staging(folder, inputs), job.settings.project_name
    wkt = job.coordinates.wkt if job.coordinates.lon_lat else ""
    try:
        save_job(staging.path, job)
        save_sections(staging.path, results)
        for name, features in results.layers.items():
            if len(features) and name != "slices":
                _geodataframe(features, wkt or None).to_file(
                    staging.path / GEOPACKAGE, layer=name, driver="GPKG"
                )
        for name, raster in results.rasters.items():
            write_raster(staging.path / f"{name}.tif", raster, wkt)
        if job.settings.publish:
            write_paperwork(staging.path, results, job, cad=write_drawing)
        staging.record(results.manifest(project))
        commit([staging])
        results.notes[:0] = staging.notes
    except OSError as error:
        raise cannot_write(Path(error.filename or folder), error) from None
    finally:
        staging.discard()
