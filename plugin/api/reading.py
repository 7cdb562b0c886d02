"""GeoDataFrames, vector files and rasters to the engine's plain tables, shapes and levels."""

from __future__ import annotations

import os
from collections.abc import Iterable
from contextlib import suppress
from functools import lru_cache, partial
from importlib import import_module
from importlib.util import find_spec
from os import PathLike
from pathlib import Path
from typing import Any, Union

import geopandas as gpd
import numpy as np
import pandas as pd
import pyproj
import rasterio
from shapely.geometry.base import BaseGeometry
from shapely.ops import transform

from ..base.errors import InputError
from ..base.geometry import parts, rings
from ..base.projection import SCALE_TOLERANCE, datum_of, metric_epsg, refuse_swapped
from ..cad.records import GDAL_OPTIONS, Record, gdal_reports, open_with_gdal
from ..jobs.inputs import positions
from ..jobs.job import Coordinates
from ..jobs.roles import CONTAINERS, kind_named, layer_for
from ..surfaces.heights import Bounds, Heights, RasterSource
from ..survey.coordinates import StatedCrs
from ..survey.plan import Drawing
from ..tables.files import read_sheets
from ..tables.problems import Problems
from ..tables.reader import Source
from ..tables.sheets import Sheet
from ..tables.values import word
from ..tables.workbooks import dbf_encoding

File = Union[str, "PathLike[str]"]
Layer = Union[File, gpd.GeoDataFrame]
Table = Union[File, pd.DataFrame]


def _layers_in(path: Path) -> dict[str, str]:
    """Return the kind of each layer in a file. One that cannot be opened has none."""
    with suppress(Exception):  # each of geopandas' engines has errors of its own
        if find_spec("pyogrio"):
            found = import_module("pyogrio").list_layers(path.resolve(strict=True))
            return {name: kind_named(str(geometry)) for name, geometry in found}
        fiona, kinds = import_module("fiona"), {}
        for name in fiona.listlayers(path.resolve(strict=True)):
            with fiona.open(path.resolve(), layer=name) as layer:
                kinds[name] = kind_named(layer.schema["geometry"])
        return kinds
    return {}


def frame_of(argument: str, layer: Layer | None, problems: Problems) -> gpd.GeoDataFrame:
    if isinstance(layer, (gpd.GeoDataFrame, gpd.GeoSeries)):
        return layer if isinstance(layer, gpd.GeoDataFrame) else gpd.GeoDataFrame(geometry=layer)
    if not isinstance(layer, (str, PathLike)):
        raise InputError("{file} has no geometry. Make a GeoDataFrame of it, with its CRS.", file=argument)
    path, _, name = str(layer).partition("|layername=")
    if not name and Path(path).suffix.lower() in CONTAINERS:
        name = layer_for(argument, Path(path).name, _layers_in(Path(path)), problems)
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


def open_drawing(path: Path) -> Iterable[Record | str]:
    """Read a CAD drawing with GDAL's own bindings, or else with the GDAL inside geopandas."""
    with suppress(ImportError):
        from osgeo import gdal  # noqa: F401

        return open_with_gdal(path)
    before = {name: os.environ.get(name) for name in GDAL_OPTIONS}
    os.environ.update(GDAL_OPTIONS)
    try:
        with gdal_reports() as reported:
            frame = gpd.read_file(path)
    except Exception as error:  # each of geopandas' engines has errors of its own
        raise RuntimeError(error) from None
    finally:
        for name, value in before.items():
            os.environ.pop(name) if value is None else os.environ.update({name: value})
    rows = frame.reindex(columns=["Layer", "SubClasses", "Text", "PaperSpace", "geometry"]).itertuples(
        index=False
    )
    return reported + [
        Record(
            word(layer) or "", word(subclasses) or "", word(text) or "", kind, partial(_paths, shape, kind)
        )
        for layer, subclasses, text, paper, shape in rows
        for kind in ("Polygon", "LineString", "Point")
        if not (pd.notna(paper) and paper) and parts(shape, kind)
    ]


def _paths(shape: BaseGeometry, kind: str) -> list[Any]:
    return rings(shape) if kind == "Polygon" else [list(part.coords) for part in parts(shape, kind)]


def crs_of(given: Any) -> pyproj.CRS | None:
    try:
        return None if given is None else pyproj.CRS(given)
    except pyproj.exceptions.CRSError:
        raise InputError(
            "{name} is not a known CRS. Give it as, for example, EPSG:4545.", name=given
        ) from None


def stated(crs: pyproj.CRS | None) -> StatedCrs | None:
    """Describe the CRS that the user chose for a table's coordinates; None if there is none on the globe."""
    if crs is None or crs.is_engineering:
        return None
    way, datum = crs.coordinate_operation, datum_of(crs.to_wkt())
    if way is None or way.method_name != "Transverse Mercator":
        return StatedCrs(crs.is_geographic, datum=datum)
    terms = {each.name: each.value for each in way.params}
    return StatedCrs(False, terms["False easting"], terms["Longitude of natural origin"], datum)


@lru_cache(maxsize=4)
def _to_degrees(crs: pyproj.CRS) -> pyproj.Transformer:
    """PROJ takes a tenth of a second to find the way."""
    return pyproj.Transformer.from_crs(crs, 4326, always_xy=True)


def working_crs(holes: gpd.GeoDataFrame) -> tuple[pyproj.CRS | None, Coordinates]:
    """Return the CRS to compute in, None for a local grid, and its description."""
    places = positions(Drawing(Sheet("", "", []), list(holes.geometry)))
    if np.isnan(places).all():
        raise InputError("The layer has no points. Choose the borehole layer, or clear its filter.")
    datum = _datum("", holes.crs, holes.crs)
    if not datum:
        return None, Coordinates("Local site grid", "", None)
    x, y = np.nanmedian(places, axis=0)
    to_degrees = _to_degrees(holes.crs).transform
    refuse_swapped(to_degrees(x, y), to_degrees(y, x))
    lon, lat = to_degrees([x, x + 100, x], [y, y, y + 100])
    if not (np.isfinite(lon[0]) and abs(lat[0]) <= 90):
        raise InputError(
            "The boreholes' coordinates do not fit their CRS. Check the CRS, the order of X and Y, and any "
            "zone number in the easting."
        )
    lengths = pyproj.Geod(ellps="WGS84").inv(lon[:1] * 2, lat[:1] * 2, lon[1:], lat[1:])[2]
    true_metres = holes.crs.is_projected and np.allclose(lengths, 100, rtol=SCALE_TOLERANCE)
    crs = holes.crs if true_metres else pyproj.CRS(metric_epsg(lon[0], lat[0], datum))
    return crs, Coordinates(
        f"{crs.name} {':'.join(crs.to_authority() or ())}".strip(), crs.to_wkt(), (lon[0], lat[0])
    )


def _sheet(name: str, cells: pd.DataFrame) -> Sheet:
    records = cells.astype(object).where(cells.notna(), None).to_numpy().tolist()
    plain = [[cell.item() if isinstance(cell, np.generic) else cell for cell in row] for row in records]
    return Sheet.of_records(name, list(cells.columns), plain)


def table(name: str, given: Table) -> Source:
    """Return a DataFrame as a sheet, a file as it is, or the one table that "file|layername=" names."""
    if isinstance(given, pd.DataFrame):
        return _sheet(name, given)
    path, _, inner = str(given).partition("|layername=")
    sheets = {sheet.name: sheet for sheet in read_sheets(Path(path), name, Problems())} if inner else {}
    if inner and inner not in sheets:
        raise InputError(
            "{file} cannot be read as a layer ({reason}). Check the path and the layer's name.",
            file=path,
            reason=inner,
        )
    return sheets[inner] if inner else Path(path)


def _datum(name: str, own: pyproj.CRS | None, crs: pyproj.CRS | None) -> str:
    """Return a layer's datum, or "" if it has no CRS on the globe."""
    if own is None or own.is_engineering or "Undefined" in own.name:
        return ""
    if crs is None:
        raise InputError("Of {name} and the boreholes, only one has a CRS. Set the CRS of both.", name=name)
    return datum_of(own.to_wkt())


def drawing(name: str, frame: gpd.GeoDataFrame, crs: pyproj.CRS | None) -> Drawing:
    """Return a layer in the metres of ``crs``."""
    datum = _datum(name, frame.crs, crs) if len(frame) else ""
    flat = [
        transform(lambda x, y, z=None: (x, y), shape)
        if shape is not None and shape.has_z and name != "contours"
        else shape
        for shape in (frame.to_crs(crs) if datum else frame).geometry
    ]
    return Drawing(_sheet(name, pd.DataFrame(frame.drop(columns=frame.geometry.name))), flat, datum)


def heights(file: File, crs: pyproj.CRS | None, bounds: Bounds) -> Heights:
    """Return a raster's levels within these bounds of ``crs``."""
    name = Path(file).name
    unreadable = InputError(
        "{name} holds no levels that can be read. Save it as a GeoTIFF of one band.", name=name
    )
    try:
        with rasterio.open(Path(file).resolve(strict=True)) as raster:
            if not (raster.transform.is_rectilinear and raster.transform.a > 0 > raster.transform.e):
                raise unreadable
            own = pyproj.CRS(raster.crs.to_wkt()) if raster.crs else None
            datum = _datum(name, own, crs)

            def place(points: np.ndarray) -> np.ndarray:
                way = pyproj.Transformer.from_crs(crs, own, always_xy=True) if datum else None
                return np.column_stack(way.transform(*points.T)) if way else points

            def read(window: tuple[int, int, int, int], columns: int, rows: int) -> np.ndarray:
                stored = raster.read(
                    1, window=(window[1::2], window[::2]), out_shape=(rows, columns), masked=True
                )
                return stored.astype(float).filled(np.nan) * raster.scales[0] + raster.offsets[0]

            return Heights.of(
                RasterSource(name, datum, raster.bounds, raster.width, raster.height, place, read), bounds
            )
    except OSError:
        raise unreadable from None
