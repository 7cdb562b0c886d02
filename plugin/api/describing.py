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
from ..codes import ZONING
from ..jobs.declared import AXES
from ..jobs.inputs import checked_file, positions
from ..jobs.job import FILES, LAYERS, MORE_HOLES, RASTERS, TABLES, Coordinates, Given, Job, all_holes
from ..jobs.previous import Previous
from ..jobs.roles import TABLE_FILES
from ..jobs.settings import LANGUAGES, checked
from ..jobs.strays import reach_of
from ..survey.holetable import read_hole_table
from ..survey.overrides import checked_overrides
from ..survey.plan import Drawing
from ..tables.files import holds_lizheng
from ..tables.problems import Problems
from ..tables.reader import Reader
from . import reading

_TABLE_FILES = (*TABLE_FILES, ".dbf")


def _path(given: object) -> Path | None:
    return Path(str(given).partition("|")[0]) if isinstance(given, (str, PathLike)) else None


def _ends_in(given: object, endings: tuple[str, ...]) -> bool:
    return bool((path := _path(given)) and path.suffix.lower() in endings)


def _several(given: Any) -> list[Any]:
    return [] if given is None else list(given) if isinstance(given, (list, tuple)) else [given]


def _sources_of_holes(arguments: Mapping[str, Any]) -> list[tuple[Any, bool]]:
    """Return each survey's holes as they were given, and whether they are a table."""
    layer, table = arguments.get("boreholes"), arguments.get("boreholes_file")
    if (layer is None) == (table is None):
        raise InputError("Give the boreholes either as a layer or as a table file.")

    def is_table(given: Any) -> bool:
        return _ends_in(given, _TABLE_FILES) or type(given) is pd.DataFrame

    first = (table, True) if layer is None else (layer, is_table(layer))
    return [first, *((each, is_table(each)) for each in _several(arguments.get(MORE_HOLES)))]


def _holes(arguments: Mapping[str, Any], reader: Reader) -> tuple[list[Drawing], Any, Coordinates]:
    """Return each survey's holes in the CRS to compute in, which the first sets, and that CRS."""
    sources, stated = _sources_of_holes(arguments), reading.crs_of(arguments.get("crs"))
    axes, found = AXES.checked("axes", arguments.get("axes", AXES.default)), list[Drawing]()
    for given, is_table in sources:
        if is_table:
            described = reading.stated(stated)
            shared = described and described._replace(is_shared=len(sources) > 1)
            points, epsg = read_hole_table(reader, reading.table("boreholes", given), axes, shared)
            frame = gpd.GeoDataFrame(geometry=list(points.shapes), crs=epsg or stated)
        else:
            frame = reading.frame_of("boreholes", given, reader.problems)
        if not found:
            (crs, coordinates), stated = reading.working_crs(frame), stated or frame.crs
        path = _path(given) if len(sources) > 1 else None
        name = (str(given).partition("|layername=")[2] or path.name) if path else "boreholes"
        drawing = reading.drawing(name, frame, crs)
        found.append(drawing._replace(sheet=points.sheet) if is_table else drawing)
    return found, crs, coordinates


def _tables(arguments: Mapping[str, Any], name: str) -> list[Any]:
    if arguments.get(name) is not None and arguments.get(f"{name}_layer") is not None:
        raise InputError("The table is given both as a file and as a loaded table. Clear one of them.")
    found = [each for key in (name, f"{name}_layer", f"more_{name}") for each in _several(arguments.get(key))]
    files = [path for given, _ in _sources_of_holes(arguments) if (path := _path(given)) and path.is_file()]
    if name in ("samples", "strata") and (not found or len(files) > 1):
        found += [path for path in files if holds_lizheng(path, name) and path not in map(_path, found)]
    return [reading.table(name, each) for each in found]


def describe(arguments: Mapping[str, Any]) -> tuple[Job, list[Path]]:
    """Return the job, and the files that it reads."""
    settings = checked(ZONING, {**arguments, "columns": checked_overrides(arguments.get("columns") or {})})
    problems = Problems()
    with writing_in(LANGUAGES[settings.language]):
        (first, *more), crs, coordinates = _holes(arguments, Reader(settings.columns, problems))
        drawings: dict[str, Any] = {"boreholes": first, MORE_HOLES: more}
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
        reader = CadReader(positions(all_holes(drawings)), roles, problems, reading.open_drawing)
        drawings |= reader.plan(files, [name for name in PLAN_LAYERS if name not in drawings])
    reach = reach_of(drawings)
    given: dict[str, Any] = {
        **drawings,
        **{name: checked_file(_path(arguments.get(name))) for name in FILES},
        **{name: _tables(arguments, name) for name in TABLES},
        "base_layers": [checked_file(_path(each)) for each in _several(arguments.get("base_layers"))],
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
        "more_strata",
        MORE_HOLES,
        "boreholes_file",
        "drawing",
    )
    paths = [path for name in named for each in _several(arguments.get(name)) if (path := _path(each))]
    return Job(ZONING, Given(**given), settings, coordinates, problems), paths
