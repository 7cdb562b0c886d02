"""loess:checkplan, a master plan against the ground."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ...plugin.base.errors import InputError
from ...plugin.base.i18n import mark, ui
from ...plugin.parameters import sets
from ...plugin.parameters.kinds import LINE, POLYGON, TABLE
from ..algorithm import Algorithm
from ..destinations import notes_sink, sink

if TYPE_CHECKING:
    from ..run import Run


class CheckPlan(Algorithm):
    TITLE = mark("Check a master plan")
    HELP = mark(
        "Grades the ground under each building at its own foundation depth, and gives its treatment, "
        "methods and protection distances. Finds every pipe, ditch, canal and pond that lies too close."
    )
    GROUP, ICON = "steps", "plan"
    TAGS = "master plan,buildings,pipes,总平面,建筑,管线,校核"

    def define(self) -> list[Any]:
        return [
            *sets.SITE,
            *sets.PLAN,
            *sets.SURFACES,
            *sets.HAZARDS,
            *sets.WORKS,
            sink(
                "OUTPUT",
                ui("Checked buildings"),
                ui("A building outside the surveyed area is marked as not assessed."),
                POLYGON,
            ),
            sink(
                "OUTPUT_PROTECTION",
                ui("Protection areas"),
                ui("One for each building and each kind of water."),
                POLYGON,
            ),
            sink(
                "OUTPUT_CONFLICTS",
                ui("Conflicts"),
                ui("Each stretch of water inside a protection area, with its remedy."),
                LINE,
            ),
            sink("OUTPUT_TREATED", ui("Treated areas"), ui("With their volumes (6.1.6)."), POLYGON),
            sink(
                "OUTPUT_TOTALS",
                ui("Treatment by method"),
                ui("Areas, volumes and costs, by the method chosen."),
                TABLE,
                False,
            ),
            sink(
                "OUTPUT_FREE",
                ui("Land free for water"),
                ui("The land outside every protection area, for each kind of water."),
                POLYGON,
                False,
            ),
            sink(
                "OUTPUT_FILL",
                ui("Under fill: retest needed"),
                ui("Needs a design ground."),
                POLYGON,
                False,
            ),
            sink(
                "OUTPUT_DRAINAGE",
                ui("Faults of the drainage"),
                ui("Needs a design ground."),
                POLYGON,
                False,
            ),
            sink(
                "OUTPUT_OPTIONS",
                ui("Foundation options"),
                ui("Each building's, with their quantities."),
                TABLE,
                False,
            ),
            sink(
                "OUTPUT_TANKS",
                ui("Tanks and ponds"),
                ui("With their bedding (5.5.5)."),
                POLYGON,
                False,
            ),
            sink(
                "OUTPUT_TEMPORARY",
                ui("Setbacks for temporary works"),
                ui("By table 7.1.5."),
                POLYGON,
                False,
            ),
            notes_sink(),
        ]

    def work(self, run: Run) -> None:
        from ...plugin.plan.check import check_plan
        from ...plugin.plan.drainage import check_drainage
        from ...plugin.zoning.earthworks import fill_of

        plan = run.setup.plan()
        if plan is None:
            raise InputError(
                "There are no buildings to check. Give their layer, or a CAD plan that has them."
            )
        model, wanted = run.setup.model(), run.outputs.wanted("OUTPUT_TEMPORARY")
        plan = replace(plan, choices=plan.choices._replace(temporary_works=wanted))
        results = check_plan(model, plan, run.progress.part(0.1, 0.95))
        if run.outputs.wanted("OUTPUT_FILL"):
            results.layers["fill"] = fill_of(model)
        results.layers["drainage"], notes = check_drainage(model.site, model.area, plan.buildings, plan.ponds)
        run.outputs.notes += [*model.notes(), *notes]
        run.outputs.layers(
            results,
            OUTPUT="buildings",
            OUTPUT_PROTECTION="protection_areas",
            OUTPUT_CONFLICTS="conflicts",
            OUTPUT_TREATED="treated_areas",
            OUTPUT_TOTALS="method_totals",
            OUTPUT_FREE="free_land",
            OUTPUT_FILL="fill",
            OUTPUT_DRAINAGE="drainage",
            OUTPUT_OPTIONS="options",
            OUTPUT_TANKS="tanks",
            OUTPUT_TEMPORARY="temporary",
        )
