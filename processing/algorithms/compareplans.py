"""loess:compareplans, two layouts of one site."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputString, QgsProcessingParameterFileDestination

from ...plugin.base.errors import InputError
from ...plugin.base.i18n import mark, tr, ui
from ...plugin.parameters import sets
from ...plugin.parameters.kinds import LINE, POLYGON, TABLE, Vector
from ...plugin.parameters.sets import advanced, own
from ..algorithm import Algorithm
from ..destinations import notes_sink, sink
from ..parameters import helped

if TYPE_CHECKING:
    from ...plugin.results.results import Results
    from ...plugin.survey.plan import Drawing
    from ..run import Run

_SHAPES, _AS_THE_FIRST = (POLYGON, LINE), mark("If it is left empty, those of the first layout count.")
_PLOTS = mark("Give these instead of buildings, to compare two land-use plans.")
_SECOND_LAYOUT = (
    own(
        "buildings_2",
        Vector(mark("Buildings of the second layout"), mark("A layer, or a CAD plan."), _SHAPES),
    ),
    own("plots_2", Vector(mark("Plots of the second layout"), _PLOTS, _SHAPES)),
    own("pipes_2", Vector(mark("Pipes of the second layout"), _AS_THE_FIRST, _SHAPES)),
    *advanced(own("ponds_2", Vector(mark("Ponds of the second layout"), _AS_THE_FIRST, _SHAPES))),
)


def _names(first: Drawing | None, second: Drawing | None) -> tuple[str, str]:
    from ...plugin.survey.plan import layer_name

    one, other = (layer_name(each) if each else "" for each in (first, second))
    return (one, other) if one != other else (tr("First layout"), tr("Second layout"))


class ComparePlans(Algorithm):
    TITLE = mark("Compare two layouts")
    HELP = mark(
        "Checks two layouts on the same ground, and sets them side by side: volumes by method, conflicts, "
        "buildings on the worst ground, and what changed for each building. Buildings are matched by name. "
        "It compares two land-use plans likewise, plot by plot."
    )
    GROUP, ICON = "steps", "plan"
    TAGS = "layouts,options,方案比选,总平面"

    def define(self) -> list[Any]:
        report = QgsProcessingParameterFileDestination(
            "OUTPUT_REPORT", ui("Report"), "HTML (*.html)", optional=True
        )
        return [
            *sets.SITE,
            *sets.PLAN,
            *_SECOND_LAYOUT,
            *sets.SURFACES,
            *sets.SITING,
            *sets.WORKS,
            sink("OUTPUT", ui("Comparison of two layouts"), ui("The totals of each."), TABLE),
            sink(
                "OUTPUT_CHANGES",
                ui("What changed for each building or plot"),
                ui("Each is drawn where the second layout has it."),
                POLYGON,
            ),
            helped(report, ui("Both tables, with the open questions and the assumptions.")),
            notes_sink(),
            QgsProcessingOutputString("SUMMARY", ui("Findings")),
        ]

    def _of_buildings(self, run: Run) -> Results:
        from ...plugin.plan.check import check_plan
        from ...plugin.plan.compare import compare_plans

        layouts = (run.job.given, run.second_layout)
        first, second = map(run.setup.plan, layouts)
        if first is None or second is None:
            raise InputError(
                "There are no buildings to check. Give their layer, or a CAD plan that has them."
            )
        names = [name for plan in (first, second) for name in plan.buildings.table["name"]]
        run.setup.deciding.check_classes(names, True)
        model = run.setup.model()
        results = compare_plans(
            check_plan(model, first, run.progress.part(0.1, 0.5)),
            check_plan(model, second, run.progress.part(0.5, 0.9)),
            _names(layouts[0].buildings, layouts[1].buildings),
        )
        results.notes[:0] = model.notes()
        return results

    def _of_plots(self, run: Run) -> Results:
        from ...plugin.jobs.mapping import planned_twice
        from ...plugin.plan.compareuses import compare_land_uses

        first, second = planned_twice(run.setup, run.second_layout, run.progress.part(0.1, 0.8))
        return compare_land_uses(first, second, _names(run.job.given.plots, run.second_layout.plots))

    def work(self, run: Run) -> None:
        from ...plugin.report.chapter import report_of
        from ...plugin.report.page import write_page

        first, second = run.job.given, run.second_layout
        of_plots = second.plots is not first.plots
        if of_plots == (second.buildings is not first.buildings):
            raise InputError("Give either the buildings or the plots of the second layout.")
        results = self._of_plots(run) if of_plots else self._of_buildings(run)
        run.outputs.layers(
            results, OUTPUT="comparison", OUTPUT_CHANGES="plot_changes" if of_plots else "changes"
        )
        run.feedback.pushInfo(results.findings[0])
        run.outputs.values["SUMMARY"] = results.findings[0]
        if run.outputs.wanted("OUTPUT_REPORT"):
            write_page(run.outputs.file("OUTPUT_REPORT"), report_of(results, ""))
