"""The whole job as Python functions, with no QGIS.

Do not call them inside QGIS: they give GeoDataFrames a CRS, which can crash QGIS's worker threads.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import wraps
from inspect import signature
from os import PathLike
from pathlib import Path
from typing import Any, TypeVar, cast

import pandas as pd

from ..base.i18n import writing_in
from ..jobs.job import Job
from ..jobs.running import run_job
from ..jobs.saving import load_job
from ..jobs.settings import LANGUAGES
from ..results.results import Results
from ..tables.files import is_programs_own
from ..tables.problems import Problems
from ..tables.sheets import Sheet
from .describing import describe
from .reading import File, Layer, Table
from .writing import write_folder

_Function = TypeVar("_Function", bound=Callable[..., Results])


def _is_no_layer(path: Path) -> bool:
    return is_programs_own(path) or path.suffix.lower() in (".mdb", ".accdb")


def _zone(given: Mapping[str, Any]) -> Results:
    """Do the work of ``zone_site``. An argument that is left out or empty takes its declared default."""
    arguments = {name: value for name, value in given.items() if not (isinstance(value, str) and not value)}
    holes, hole_file = given.get("boreholes"), given.get("boreholes_file")
    if hole_file is None and isinstance(holes, (str, PathLike)) and _is_no_layer(Path(holes)):
        arguments |= {"boreholes": None, "boreholes_file": holes}
    job, inputs = describe(arguments)
    if isinstance(holes, pd.DataFrame) or isinstance(hole_file, pd.DataFrame):
        job.given.boreholes.sheet.left_out = Sheet("", "", [])  # a frame does not show what it was cut from
    return _do(job, inputs, given.get("output_folder"))


def _zones_by_name(signed: _Function) -> _Function:
    """Make a function that is only a signature and its help hand its arguments, by name, to ``_zone``."""

    @wraps(signed)
    def call(*args: Any, **keywords: Any) -> Results:
        signed(*args, **keywords)  # Python itself refuses the arguments that do not fit
        return _zone(signature(signed).bind(*args, **keywords).arguments)

    return cast(_Function, call)


@_zones_by_name
def zone_site(  # type: ignore[empty-body]
    boreholes: Layer | Table | None = None,
    samples: Table | Sequence[Table] | None = None,
    output_folder: File | None = None,
    *,
    boreholes_file: Table | None = None,
    crs: Any = None,
    axes: int | str = 0,
    more_boreholes: Sequence[Layer | Table] = (),
    more_samples: Sequence[Table] = (),
    more_strata: Sequence[Table] = (),
    samples_layer: Table | None = None,
    strata: Table | None = None,
    strata_layer: Table | None = None,
    decisions: Table | None = None,
    line: Layer | None = None,
    drawing: File | None = None,
    cad_layers: Mapping[str, str] | str | None = None,
    region: int = 0,
    regions: Layer | None = None,
    foundation_depth: float = 1.5,
    beta0: float = 0.0,
    base_pressure: float = 0.0,
    columns: Mapping[str, str] | str | None = None,
    wetted: bool = False,
    wetted_areas: Layer | None = None,
    design_ground: File | None = None,
    terrain: File | None = None,
    contours: Layer | None = None,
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
    min_area: float = 0.0,
    zones: Layer | None = None,
    previous: File | None = None,
    plots: Layer | None = None,
    hazards: Layer | None = None,
    roads: Layer | None = None,
    treat_fair: float = 3.0,
    treat_poor: float = 6.0,
    slope_fair: float = 8.0,
    slope_poor: float = 25.0,
    setback_sinkhole: float = 20.0,
    setback_tomb: float = 10.0,
    setback_slide: float = 30.0,
    setback_gully: float = 20.0,
    setback_flood: float = 0.0,
    setback_debris: float = 30.0,
    setback_fissure: float = 30.0,
    setback_fault: float = 100.0,
    fill_fair: float = 5.0,
    fill_poor: float = 20.0,
    water_fair: float = 10.0,
    water_poor: float = 1.0,
    uses: Table | None = None,
    buildings: Layer | None = None,
    pipes: Layer | None = None,
    ponds: Layer | None = None,
    default_class: int | str = 0,
    treatment: int | str = 0,
    compaction_diameter: float = 0.4,
    compaction_eta: float = 0.93,
    rho_dmax: float = 0.0,
    pile_diameter: float = 0.8,
    price_cushion: float = 0.0,
    price_tamping: float = 0.0,
    price_compaction: float = 0.0,
    price_piles: float = 0.0,
    price_pile_metre: float = 0.0,
    pile_capacity: float = 0.0,
    pile_embedment: float = 5.0,
    water_rise: float = 0.0,
    temporary_works: bool = False,
    stage: int | str = 0,
    landform: int | str = 0,
    complexity: int | str = 1,
    survey_class: int | str = 0,
    project_name: str = "",
    institute: str = "",
    job_number: str = "",
    design_stage: str = "",
    lead: str = "",
    reviewer: str = "",
    logo: File | None = None,
    template: File | None = None,
    word_template: File | None = None,
    base_layers: Sequence[File] = (),
    sheets: Sequence[int | str] = (),
    scheme: str = "",
    publish: bool = True,
    paper: int | str = 1,
    language: int | str = 0,
) -> Results:
    """Zone a site, and check its plan if ``buildings`` are given.

    Each argument is the parameter of loess:zonesite with that name. A layer is a GeoDataFrame or a vector
    file; "site.gpkg|layername=holes" picks one layer of several. ``samples`` is any survey file, a
    DataFrame, or a list of them. The holes may be such a table too, with coordinates in ``crs``. A choice
    is its number or its name, such as "idw", "B" or "zh". ``confidence`` is a fraction, and ``columns``
    maps a plain column name to the header that holds it. A frame may hold only some of the holes: the
    samples and strata of the others are passed over, and a warning names them.

    With an ``output_folder``, write all there but the styles, the project and the sheets;
    the settings for those are kept for loess:makemaps.
    Return the results: ``layers[name].table`` is a DataFrame, and ``notes`` are the open questions, the
    gravest first, and the assumptions. Raise :class:`InputError` on bad input.
    """


def run_again(results_folder: File, output_folder: File | None = None) -> Results:
    """Run the job that a result folder was made by, from the settings and the inputs saved in it."""
    return _do(load_job(Path(results_folder)), (), output_folder)


def _do(job: Job, inputs: Iterable[Path], output_folder: File | None) -> Results:
    with writing_in(LANGUAGES[job.settings.language]):
        results = run_job(job, Problems())
        if output_folder:
            write_folder(Path(output_folder), results, job, inputs)
    return results
