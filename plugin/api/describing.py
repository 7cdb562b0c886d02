"""The arguments of the Python function, as a job."""

from __future__ import annotations

from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import Any

import geopandas as gpd
import pandas as pd

from ..base.errors import InputError
from ..base.i18n import writing_in
from ..cad.reader import FROM_CAD, PLAN_LAYERS, CadFile, CadReader, is_drawing
from ..cad.roles import Roles
from ..jobs.inputs import checked_file, positions
from ..jobs.job import FILES, LAYERS, RASTERS, TABLES, Given, Job
from ..jobs.previous import Previous
from ..jobs.settings import LANGUAGES, ZONING, checked, chosen
from ..jobs.strays import reach_of
from ..survey.holetable import read_hole_table
from ..survey.overrides import checked_overrides
from ..survey.plan import Drawing
from ..tables.files import holds_lizheng
from ..tables.problems import Problems
from ..tables.reader import Reader
from . import reading

_TABLE_FILES = (".csv", ".txt", ".tsv", ".xlsx", ".xls", ".ods", ".dbf")


def _path(given: object) -> Path | None:
    return Path(str(given).partition("|")[0]) if isinstance(given, (str, PathLike)) else None


def _ends_in(given: object, endings: tuple[str, ...]) -> bool:
    return bool((path := _path(given)) and path.suffix.lower() in endings)


def _several(given: Any) -> list[Any]:
    return [] if given is None else list(given) if isinstance(given, (list, tuple)) else [given]


def _holes(arguments: Mapping[str, Any], reader: Reader) -> tuple[gpd.GeoDataFrame, Drawing | None]:
    """Return the holes' places, and the table that they came from if they are no layer."""
    layer, table = arguments.get("boreholes"), arguments.get("boreholes_file")
    if (layer is None) == (table is None):
        raise InputError("Give the boreholes either as a layer or as a table file.")
    if _ends_in(layer, _TABLE_FILES) or type(layer) is pd.DataFrame:
        table = layer
    if table is None:
        return reading.frame_of("boreholes", layer, reader.problems), None
    crs = reading.crs_of(arguments.get("crs"))
    axes = chosen("axes", arguments.get("axes", 0), (None, "northing", "easting"))
    points, epsg = read_hole_table(reader, reading.table("boreholes", table), axes, reading.stated(crs))
    return gpd.GeoDataFrame(geometry=list(points.shapes), crs=epsg or crs), points


def _tables(arguments: Mapping[str, Any], name: str) -> list[Any]:
    if arguments.get(name) is not None and arguments.get(f"{name}_layer") is not None:
        raise InputError("The table is given both as a file and as a loaded table. Clear one of them.")
    found = [each for key in (name, f"{name}_layer", f"more_{name}") for each in _several(arguments.get(key))]
    holes = _path(arguments.get("boreholes_file", None)) or _path(arguments.get("boreholes"))
    brings_own = (
        not found
        and name != "decisions"
        and name in arguments
        and holes
        and holes.is_file()
        and holds_lizheng(holes, name)
    )
    return [reading.table(name, each) for each in ([holes] if brings_own else found)]


def describe(arguments: Mapping[str, Any]) -> tuple[Job, list[Path]]:
    """Return the job, and the files that it reads."""
    settings = checked(ZONING, {**arguments, "columns": checked_overrides(arguments.get("columns") or {})})
    problems = Problems()
    with writing_in(LANGUAGES[settings.language]):
        holes, table = _holes(arguments, Reader(settings.columns, problems))
        crs, coordinates = reading.working_crs(holes)
        drawings = {"boreholes": reading.drawing("boreholes", holes, crs)}
        if table:
            drawings["boreholes"] = drawings["boreholes"]._replace(sheet=table.sheet)
        files = {
            name: CadFile(_path(arguments[name]) or Path())
            for name in FROM_CAD
            if is_drawing(name, _path(arguments.get(name)) or Path())
            or (name == "drawing" and arguments.get(name) is not None)
        }
        for name in LAYERS:
            if arguments.get(name) is not None and name not in (*drawings, *files):
                drawings[name] = reading.drawing(name, reading.frame_of(name, arguments[name], problems), crs)
        roles = Roles.of(arguments.get("cad_layers") or {})
        reader = CadReader(positions(drawings["boreholes"]), roles, problems, reading.open_drawing)
        drawings |= reader.plan(files, [name for name in PLAN_LAYERS if name not in drawings])
        if arguments.get("base_layers"):
            problems.warn(
                "base_layers",
                "The base layers are not kept with the job. Give them again when the sheets are made.",
            )
    reach = reach_of(drawings)
    given: dict[str, Any] = {
        **drawings,
        **{name: checked_file(_path(arguments.get(name))) for name in FILES},
        **{name: _tables(arguments, name) for name in TABLES},
        "previous": Previous.read(Path(arguments["previous"])) if arguments.get("previous") else None,
        **{
            name: reading.heights(arguments[name], crs, reach)
            for name in RASTERS
            if arguments.get(name) is not None
        },
    }
    named = (
        *FILES,
        *LAYERS,
        *RASTERS,
        *TABLES,
        "samples_layer",
        "strata_layer",
        "more_samples",
        "boreholes_file",
        "drawing",
    )
    paths = [path for name in named for each in _several(arguments.get(name)) if (path := _path(each))]
    return Job(ZONING, Given(**given), settings, coordinates, problems), paths
