"""The job on karst, from its inputs to its results."""

from __future__ import annotations

from ..karst.job import KarstSurvey, assess_karst
from ..karst.siting import Land
from ..results.results import Results
from ..standards.karstsite import FILL_SLOPES
from ..survey.bedrock import KARST_HOLES, read_karst_holes
from ..survey.karstplan import KARST_BUILDINGS
from ..survey.plan import read_buildings
from .inputs import positions
from .setup import Setup

IMPORTED_COLUMNS = tuple(
    column for column in KARST_HOLES.columns if column.name in ("cover_m", "rock_m", "cavity")
)


def karst_job(setup: Setup) -> Results:
    given, settings, own, reader = setup.given, setup.settings, setup.settings.own, setup.inputs.reader
    how, xy = setup.interpolation(), positions(given.boreholes)
    holes = read_karst_holes(reader, given.boreholes.sheet, xy, given.strata)
    plots, hazards, lines = setup.siting.plots, setup.siting.hazards, setup.section_lines()
    buildings = read_buildings(reader, given.buildings, KARST_BUILDINGS) if given.buildings else None
    terrain = setup.terrain()()
    setup.problems.stop_on_errors()
    pixel_m = max((each.pixel_m for each in (terrain, given.design_ground) if each), default=1.0)
    land = Land(terrain, given.design_ground, pixel_m, own["seismic"], list(FILL_SLOPES)[own["fill_kind"]])
    named = list(zip(plots.table["name"], plots.shapes)) if plots else []
    survey = KarstSurvey(holes, xy, named, int(own["neighbours"]))
    results = assess_karst(
        survey,
        how,
        buildings,
        settings.foundation_depth,
        setup.progress.part(0.1, 1),
        hazards,
        lines,
        settings.pile_diameter,
        land,
    )
    results.notes += setup.problems.notes
    return results
