"""loess:compareplans, two layouts of one site."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputString, QgsProcessingParameterFileDestination

from ...plugin.base.errors import InputError
from ...plugin.base.i18n import mark, tr, ui
from .. import parameters as shared
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class ComparePlans(Algorithm):
    TITLE = mark("Compare two layouts")
    HELP = mark(
        "Checks two layouts on the same ground, and sets them side by side: volumes by method, conflicts, "
        "buildings on the worst ground, and what changed for each building. Buildings are matched by name."
    )
    GROUP, ICON = "steps", "plan"
    TAGS = "layouts,options,方案比选,总平面"

    def define(self) -> list[Any]:
        shapes, text = (
            [shared.POLYGON, shared.LINE],
            ui("If it is left empty, those of the first layout count."),
        )
        report = QgsProcessingParameterFileDestination(
            "OUTPUT_REPORT", ui("Report"), "HTML (*.html)", optional=True
        )
        return [
            *shared.site(),
            *shared.plan(),
            shared.layer(
                "BUILDINGS_2",
                ui("Buildings of the second layout"),
                ui("A layer, or a CAD plan."),
                shapes,
                False,
            ),
            shared.layer("PIPES_2", ui("Pipes of the second layout"), text, shapes),
            *shared.advanced(shared.layer("PONDS_2", ui("Ponds of the second layout"), text, shapes)),
            *shared.surfaces(),
            *shared.hazards(),
            *shared.works(),
            shared.sink("OUTPUT", ui("Comparison of two layouts"), ui("The totals of each."), shared.TABLE),
            shared.sink(
                "OUTPUT_CHANGES",
                ui("What changed for each building"),
                ui("Each is drawn where the second layout has it."),
                shared.POLYGON,
            ),
            shared.helped(report, ui("Both tables, with the open questions and the assumptions.")),
            shared.notes_sink(),
            QgsProcessingOutputString("SUMMARY", ui("Findings")),
        ]

    def work(self, run: Run) -> None:
        from ...plugin.plan.check import check_plan
        from ...plugin.plan.compare import compare_plans
        from ...plugin.report.chapter import report_of
        from ...plugin.report.page import write_page
        from ...plugin.survey.plan import layer_name

        layouts = (run.job.given, run.second_layout)
        first, second = map(run.setup.plan, layouts)
        if first is None or second is None:
            raise InputError(
                "There are no buildings to check. Give their layer, or a CAD plan that has them."
            )
        names = [name for plan in (first, second) for name in plan.buildings.table["name"]]
        run.setup.deciding.check_classes(names, True)
        model = run.setup.model()
        one, other = (layer_name(each.buildings) if each.buildings else "" for each in layouts)
        results = compare_plans(
            check_plan(model, first, run.progress.part(0.1, 0.5)),
            check_plan(model, second, run.progress.part(0.5, 0.9)),
            (one, other) if one != other else (tr("First layout"), tr("Second layout")),
        )
        results.notes[:0] = model.notes()
        run.outputs.layers(results, OUTPUT="comparison", OUTPUT_CHANGES="changes")
        run.feedback.pushInfo(results.findings[0])
        run.outputs.values["SUMMARY"] = results.findings[0]
        if run.outputs.wanted("OUTPUT_REPORT"):
            write_page(run.outputs.file("OUTPUT_REPORT"), report_of(results, ""))
