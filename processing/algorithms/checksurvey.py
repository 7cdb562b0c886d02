"""loess:checksurvey, whether the survey is enough."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...plugin.base.i18n import mark, ui
from ...plugin.parameters import sets
from ...plugin.parameters.kinds import POINT, POLYGON, TABLE
from ...plugin.parameters.sets import advanced
from ..algorithm import Algorithm
from ..destinations import notes_sink, sink

if TYPE_CHECKING:
    from ..run import Run


class CheckSurvey(Algorithm):
    TITLE = mark("Check the survey")
    HELP = mark(
        "Checks spacing, depth, holes at each building, sampling and trial pits against 4.1.9, 4.2.3 and "
        "4.2.5, and maps the gaps. Where e, a, γ and w are given, it identifies recently deposited loess "
        "(Appendix D)."
    )
    GROUP, ICON = "survey", "survey"
    TAGS = "survey,spacing,depth,勘察,勘探点间距,孔深"

    def define(self) -> list[Any]:
        return [
            *sets.SURVEY,
            *advanced(*sets.STRATA),
            *sets.DRAWING,
            "boundary",
            "buildings",
            *sets.SCOPE,
            sink("OUTPUT", ui("Checks of the survey"), ui("A pass or a fail for each clause."), TABLE),
            sink(
                "OUTPUT_GAPS",
                ui("Gaps in the survey"),
                ui("Ground too far from a hole, and the buildings and holes that fall short."),
                POLYGON,
            ),
            sink(
                "OUTPUT_RECENT",
                ui("Recently deposited loess"),
                ui("The holes tested by D.0.2."),
                POINT,
                False,
            ),
            notes_sink(),
        ]

    def work(self, run: Run) -> None:
        from ...plugin.plan.adequacy import check_survey

        plan, boundary = run.setup.plan(), run.setup.boundary()
        site = run.setup.site()
        results = check_survey(site, run.setup.scope(), boundary, plan)
        run.outputs.layers(
            results, OUTPUT="survey_checks", OUTPUT_GAPS="survey_gaps", OUTPUT_RECENT="recent_loess"
        )
        run.outputs.notes += site.input_notes
