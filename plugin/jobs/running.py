"""Do a whole job, from its description to its results."""

from __future__ import annotations

from ..base.notes import in_order
from ..base.progress import SILENT, Progress
from ..results.results import Results
from ..standards.karstsite import FILL_SLOPES
from ..survey.alignments import read_alignments, read_nodes
from ..survey.bedrock import read_karst_holes
from ..survey.karstplan import KARST_BUILDINGS
from ..survey.plan import Drawing, read_buildings
from ..tables.problems import Problems
from ..tables.sheets import Sheet
from .decided import add_decisions
from .inputs import positions
from .job import Job
from .record import add_record
from .revising import add_revision
from .settings import KARST, WATER_WORKS, ZONING
from .setup import Setup
from .wholesite import zone_job


def _water_works(setup: Setup) -> Results:
    from ..waterworks.falls import check_falls  # a job loads only its own engine
    from ..waterworks.job import Options, assess_water_works

    given, settings, reader = setup.given, setup.settings, setup.inputs.reader
    alignments = read_alignments(reader, given.alignment or Drawing(Sheet("alignment", "", []), ()))
    nodes = read_nodes(reader, given.nodes) if given.nodes else None
    options = Options(settings.use_dzs, settings.stage, settings.landform, settings.within)
    results = assess_water_works(setup.site(), alignments, nodes, options, setup.progress.part(0.1, 1))
    if nodes:
        results.take_up(check_falls(nodes, given.design_ground))
    setup.deciding.check_classes(None, False)
    add_decisions(results, setup.deciding, {})
    return results


def _karst(setup: Setup) -> Results:
    from ..karst.job import KarstSurvey, assess_karst
    from ..karst.siting import Land

    given, settings, reader = setup.given, setup.settings, setup.inputs.reader
    how, xy = setup.interpolation(), positions(given.boreholes)
    holes = read_karst_holes(reader, given.boreholes.sheet, xy, given.strata)
    plots, hazards, lines = setup.siting.plots, setup.siting.hazards, setup.section_lines()
    buildings = read_buildings(reader, given.buildings, KARST_BUILDINGS) if given.buildings else None
    terrain = setup.terrain()()
    setup.problems.stop_on_errors()
    pixel_m = max((each.pixel_m for each in (terrain, given.design_ground) if each), default=1.0)
    land = Land(
        terrain, given.design_ground, pixel_m, settings.seismic, list(FILL_SLOPES)[settings.fill_kind]
    )
    named = list(zip(plots.table["name"], plots.shapes)) if plots else []
    survey = KarstSurvey(holes, xy, named, int(settings.neighbours))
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


def run_job(job: Job, problems: Problems, progress: Progress = SILENT) -> Results:
    """Return a job's results with their record, in the language that results are being written in."""
    work = {ZONING: zone_job, WATER_WORKS: _water_works, KARST: _karst}[job.algorithm]
    results = work(Setup(job, problems, progress))
    add_record(results, job, problems)
    if job.given.previous:
        add_revision(results, job.given.previous)
    results.notes = in_order(results.notes)
    return results
