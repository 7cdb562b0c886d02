"""The whole job as one Python function, with no QGIS.

Do not call it inside QGIS: it gives GeoDataFrames a CRS, which can crash QGIS's worker threads.
"""

from __future__ import annotations

from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import Any, Union

import geopandas as gpd
import numpy as np
import pandas as pd
import pyproj
from shapely.ops import transform

from .base.errors import InputError
from .base.features import Features
from .base.projection import SCALE_TOLERANCE, metric_epsg
from .ground.model import GroundModel
from .jobs.inputs import Inputs, positions, whole_area
from .jobs.wholesite import zone_whole_site
from .report.document import write_report
from .report.dxf import write_dxf
from .report.record import add_record, file_checksum, layer_checksum
from .report.workbook import write_workbook
from .results.fields import FIELDS, stored_rows
from .results.folder import DRAWING, GEOPACKAGE, REPORT, WORKBOOK, Staging, cannot_write
from .results.results import Results
from .surfaces.field import Interpolation
from .surfaces.rasters import write_raster
from .survey.overrides import checked_overrides
from .survey.plan import Drawing
from .tables.sheets import Sheet
from .tables.workbooks import dbf_encoding

Layer = Union[str, "PathLike[str]", gpd.GeoDataFrame]


def zone_site(
    boreholes: Layer,
    samples: str | PathLike[str] | pd.DataFrame | None = None,
    output_folder: str | PathLike[str] | None = None,
    *,
    region: int = 0,
    foundation_depth: float = 1.5,
    boundary: Layer | None = None,
    cell_size: float = 0.0,
    buildings: Layer | None = None,
    pipes: Layer | None = None,
    ponds: Layer | None = None,
    confidence: float = 0.5,
    columns: Mapping[str, str] | None = None,
) -> Results:
    """Zone a site, and check its plan if ``buildings`` are given.

    A layer is a GeoDataFrame or a vector file; "site.gpkg|layername=holes" picks one layer of several.
    ``samples`` is any survey file, or a DataFrame. ``region`` is a zone of Appendix B, or 0 to infer it.
    Lengths are metres. A ``confidence`` above 0.5 zones cautiously, and ``columns`` maps a plain column
    name to the header that holds it.

    With an ``output_folder``, write the GeoPackage, the rasters, the DXF, the report and the workbook there.
    Return the results: ``layers[name].table`` is a DataFrame, and ``notes`` are the assumptions and the
    checks owed. Raise :class:`InputError` on bad input.
    """
    if not (0 <= foundation_depth <= 60 and cell_size >= 0 and 0.5 <= confidence < 1):
        raise InputError(
            "foundation_depth must be 0 to 60, cell_size 0 or more, and confidence from 0.5 to below 1."
        )
    given = {
        "boreholes": boreholes,
        "boundary": boundary,
        "buildings": buildings,
        "pipes": pipes,
        "ponds": ponds,
    }
    frames = {name: _frame(layer) for name, layer in given.items() if layer is not None}
    crs, lon_lat = _working_crs(frames["boreholes"])
    drawings = {name: _drawing(name, frame, crs) for name, frame in frames.items()}
    table = (
        _sheet("samples", samples)
        if isinstance(samples, pd.DataFrame)
        else Path(samples)
        if samples
        else None
    )

    inputs = Inputs(lon_lat, checked_overrides(columns or {}))
    if crs is None:
        inputs.on_local_grid(positions(drawings["boreholes"]))
    survey = inputs.survey(drawings["boreholes"], table, foundation_depth)
    plan = inputs.plan(drawings.get("buildings"), drawings.get("pipes"), drawings.get("ponds"), None)
    how = Interpolation(boundary=whole_area(drawings.get("boundary")), cell_m=cell_size)
    results = zone_whole_site(
        GroundModel(inputs.site(survey, region, base_m=foundation_depth), how, confidence), plan
    )

    settings = [
        (name, str(len(drawing.shapes)), layer_checksum(drawing)) for name, drawing in drawings.items()
    ]
    if table is not None:
        settings.append(
            (
                "samples",
                table.name,
                file_checksum(table) if isinstance(table, Path) else layer_checksum(Drawing(table, ())),
            )
        )
    numbers = {
        "region": region,
        "foundation_depth": foundation_depth,
        "cell_size": cell_size,
        "confidence": confidence,
        "CRS": crs,
    }
    add_record(
        results, [*settings, *((name, str(value), "") for name, value in numbers.items())], inputs.problems
    )
    if output_folder is not None:
        files = [
            Path(str(layer).split("|")[0])
            for layer in (*given.values(), samples)
            if isinstance(layer, (str, PathLike))
        ]
        _write(Staging(Path(output_folder), files), results, crs)
    return results


def _frame(layer: Layer) -> gpd.GeoDataFrame:
    if isinstance(layer, gpd.GeoDataFrame):
        return layer
    path, _, name = str(layer).partition("|layername=")
    try:
        encoding = dbf_encoding(Path(path))
        frame = gpd.read_file(
            Path(path).resolve(strict=True),
            layer=name or None,
            **({"encoding": encoding} if encoding else {}),
        )
    except Exception as error:  # each of geopandas' engines has errors of its own
        raise InputError(
            "{file} cannot be read as a layer ({reason}). Check the path and the layer's name.",
            file=path,
            reason=error,
        ) from None
    if not isinstance(frame, gpd.GeoDataFrame) or frame.geometry.isna().all():
        raise InputError("{file} has no geometry. Make a GeoDataFrame of it, with its CRS.", file=path)
    return frame


def _working_crs(holes: gpd.GeoDataFrame) -> tuple[pyproj.CRS | None, tuple[float, float] | None]:
    """Return the CRS to compute in and the site's longitude and latitude; None for a local grid."""
    places = positions(Drawing(Sheet("", "", []), list(holes.geometry)))
    if holes.crs is None or holes.crs.is_engineering or np.isnan(places).all():
        return None, None
    x, y = np.nanmedian(places, axis=0)
    lon, lat = pyproj.Transformer.from_crs(holes.crs, 4326, always_xy=True).transform(
        [x, x + 100, x], [y, y, y + 100]
    )
    if not (np.isfinite(lon[0]) and abs(lat[0]) <= 90):
        raise InputError(
            "The boreholes' coordinates do not fit their CRS. Check the CRS, the order of X and Y, and any "
            "zone number in the easting."
        )
    lengths = pyproj.Geod(ellps="WGS84").inv(lon[:1] * 2, lat[:1] * 2, lon[1:], lat[1:])[2]
    true_metres = holes.crs.is_projected and np.allclose(lengths, 100, rtol=SCALE_TOLERANCE)
    return holes.crs if true_metres else pyproj.CRS(metric_epsg(lon[0], lat[0])), (lon[0], lat[0])


def _sheet(name: str, table: pd.DataFrame) -> Sheet:
    return Sheet.of_records(
        name, list(table.columns), table.astype(object).where(table.notna(), None).to_numpy().tolist()
    )


def _drawing(name: str, frame: gpd.GeoDataFrame, crs: pyproj.CRS | None) -> Drawing:
    on_globe = frame.crs is not None and not frame.crs.is_engineering
    if on_globe != (crs is not None) and len(frame):
        raise InputError("Of {name} and the boreholes, only one has a CRS. Set the CRS of both.", name=name)
    shapes = (frame.to_crs(crs) if on_globe and crs else frame).geometry
    flat = [
        transform(lambda x, y, z=None: (x, y), shape) if shape is not None and shape.has_z else shape
        for shape in shapes
    ]
    return Drawing(_sheet(name, pd.DataFrame(frame.drop(columns=frame.geometry.name))), flat)


def _geodataframe(features: Features, crs: pyproj.CRS | None) -> gpd.GeoDataFrame:
    kinds: dict[type, Any] = {str: object, int: "Int64", bool: "boolean", float: float}
    table = pd.DataFrame(list(stored_rows(features.table)), columns=features.table.columns)
    shapes = gpd.GeoSeries(list(features.shapes) or [None] * len(table), crs=crs)
    return gpd.GeoDataFrame(table.astype({name: kinds[FIELDS[name].kind] for name in table}), geometry=shapes)


def _write(staging: Staging, results: Results, crs: pyproj.CRS | None) -> None:
    try:
        for name, features in results.layers.items():
            if len(features) and name != "slices":
                _geodataframe(features, crs).to_file(staging.path / GEOPACKAGE, layer=name, driver="GPKG")
        for name, raster in results.rasters.items():
            write_raster(staging.path / f"{name}.tif", raster, crs.to_wkt() if crs else "")
        write_report(staging.path / REPORT, results, "")
        write_dxf(staging.path / DRAWING, results.layers)
        write_workbook(staging.path / WORKBOOK, results.layers)
        staging.record(
            {"title": results.title, "language": "en", "project": "", "layers": results.saved_names}
        )
        staging.commit()
    except OSError as error:
        raise cannot_write(staging.folder, error) from None
    finally:
        staging.discard()
