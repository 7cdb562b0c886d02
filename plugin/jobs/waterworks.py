"""The job of water works, from its inputs to its results."""

from __future__ import annotations

from ..base.i18n import tr
from ..results.results import Results
from ..survey.alignments import read_alignments, read_nodes
from ..survey.decisions import LOWER_LIMIT
from ..survey.plan import Drawing
from ..tables.sheets import Sheet
from ..waterworks.falls import check_falls
from ..waterworks.job import Options, assess_water_works
from .decided import add_decisions
from .setup import Setup


def water_works_job(setup: Setup) -> Results:
    given, own, reader = setup.given, setup.settings.own, setup.inputs.reader
    alignments = read_alignments(reader, given.alignment or Drawing(Sheet("alignment", "", []), ()))
    nodes = read_nodes(reader, given.nodes) if given.nodes else None
    options = Options(own["use_dzs"], own["stage"], own["landform"], own["within"])
    site, deciding = setup.surveyed_site(None), setup.deciding  # the design ground serves only for the falls
    deciding.idle |= dict.fromkeys(
        deciding.of_kind(LOWER_LIMIT), tr("Water works take no decided lower limit.")
    )
    results = assess_water_works(site, alignments, nodes, options, setup.progress.part(0.1, 1))
    if nodes:
        results.take_up(check_falls(nodes, given.design_ground))
    deciding.check_classes(None, False)
    add_decisions(results, deciding, {})
    return results
