"""The whole job as Python functions, with no QGIS.

Do not call them inside QGIS: they give GeoDataFrames a CRS, which can crash QGIS's worker threads.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from ..base.errors import InputError
from ..base.i18n import writing_in
from ..jobs.job import LAYERS, RASTERS, Given, Job, reach_of
from ..jobs.running import run_job
from ..jobs.saving import load_job
from ..jobs.settings import LANGUAGES, ZONING, checked
from ..results.results import Results
from ..survey.overrides import checked_overrides
from ..tables.problems import Problems
from .reading import File, Layer, Table, drawing, frame_of, heights, table, working_crs
from .writing import write_folder


def zone_site(
    boreholes: Layer,
    samples: Table | None = None,
    output_folder: File | None = None,
    *,
    samples_layer: Table | None = None,
    region: int = 0,
    regions: Layer | None = None,
    foundation_depth: float = 1.5,
    beta0: float = 0.0,
    base_pressure: float = 0.0,
    columns: Mapping[str, str] | str | None = None,
    wetted: bool = False,
    wetted_areas: Layer | None = None,
    design_ground: File | None = None,
    boundary: Layer | None = None,
    cell_size: float = 0.0,
    method: int | str = 0,
    confidence: float = 0.5,
    landforms: Layer | None = None,
    variogram_model: int | str = 0,
    variogram_range: float = 0.0,
    variogram_nugget: float = 0.0,
    variogram_ratio: float = 1.0,
    variogram_azimuth: float = 0.0,
    buildings: Layer | None = None,
    pipes: Layer | None = None,
    ponds: Layer | None = None,
    default_class: int | str = 0,
    stage: int | str = 0,
    landform: int | str = 0,
    complexity: int | str = 1,
    survey_class: int | str = 0,
    project_name: str = "",
    paper: int | str = 1,
    language: int | str = 0,
) -> Results:
    """Zone a site, and check its plan if ``buildings`` are given.

    Each argument is the parameter of loess:zonesite with that name. A layer is a GeoDataFrame or a vector
    file; "site.gpkg|layername=holes" picks one layer of several. ``samples`` is any survey file, or a
    DataFrame. A choice is its number or its name, such as "idw", "B" or "zh". ``confidence`` is a fraction,
    and ``columns`` maps a plain column name to the header that holds it.

    With an ``output_folder``, write all there but the styles, the project and the sheets.
    Return the results: ``layers[name].table`` is a DataFrame, and ``notes`` are the assumptions and the
    checks owed. Raise :class:`InputError` on bad input.
    """
    arguments = dict(locals())
    if samples is not None and samples_layer is not None:
        raise InputError("The table is given both as a file and as a loaded table. Clear one of them.")
    settings = checked(ZONING, {**arguments, "columns": checked_overrides(columns or {})})
    frames = {name: frame_of(arguments[name]) for name in LAYERS if arguments.get(name) is not None}
    crs, coordinates = working_crs(frames["boreholes"])
    given: dict[str, Any] = {name: drawing(name, frame, crs) for name, frame in frames.items()}
    for name in (name for name in RASTERS if arguments[name] is not None):
        given[name] = heights(arguments[name], crs, reach_of(given[each] for each in frames))
    given["samples"] = table("samples", samples if samples_layer is None else samples_layer)
    files = (
        Path(str(arguments[name]).split("|")[0])
        for name in (*given, "samples_layer")
        if isinstance(arguments[name], (str, PathLike))
    )
    return _do(Job(ZONING, Given(**given), settings, coordinates), output_folder, files)


def run_again(results_folder: File, output_folder: File | None = None) -> Results:
    """Run the job that a result folder was made by, from the settings and the inputs saved in it."""
    return _do(load_job(Path(results_folder)), output_folder, ())


def _do(job: Job, output_folder: File | None, inputs: Iterable[Path]) -> Results:
    with writing_in(LANGUAGES[job.settings.language]):
        results = run_job(job, Problems())
        if output_folder is not None:
            write_folder(Path(output_folder), results, job, inputs)
    return results
