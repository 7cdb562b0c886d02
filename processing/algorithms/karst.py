"""loess:karst, karst and mixed soil-rock ground."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...plugin.base.i18n import mark, ui
from .. import parameters as shared
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class Karst(Algorithm):
    TITLE = mark("Karst and soil-rock ground")
    HELP = mark(
        "Maps the bedrock, the cover and the development of karst to Guizhou's DB22/45-2004, and says for "
        "each building whether karst may be disregarded. What the data cannot decide is reported as owed."
    )
    GROUP, ICON = "codes", "karst"

    def define(self) -> list[Any]:
        buildings = ui(
            "Footprints with design_gr, structure, storeys, footing, width_m, found_m and soil_caves, as "
            "far as they are known."
        )
        return [
            shared.boreholes(
                ui(
                    "Points with a hole id and collar_m. Without strata, they carry cover_m or rock_m, and "
                    "if known cavity and depth_m."
                )
            ),
            shared.file(
                "STRATA",
                ui("Strata (file)"),
                ui("Each hole's strata, by name and bottom depth; or Lizheng text."),
            ),
            shared.boundary(),
            shared.layer(
                "PLOTS",
                ui("Plots"),
                ui(
                    "Polygons that are each zoned by their own holes. Without them, each place is zoned by "
                    "its nearest."
                ),
                [shared.POLYGON, shared.LINE],
            ),
            shared.buildings(text=buildings),
            *shared.advanced(
                shared.layer(
                    "STRATA_LAYER",
                    ui("Strata (loaded table)"),
                    ui("A table that is open in QGIS, in place of the file."),
                    [shared.TABLE],
                ),
                shared.number(
                    "NEIGHBOURS",
                    ui("Holes in a neighbourhood"),
                    ui("How many of the nearest holes a share rests on."),
                    12,
                    3,
                    200,
                    whole=True,
                ),
                shared.foundation_depth(),
                shared.cell_size(),
                shared.method(),
                shared.columns(),
            ),
            *shared.results_folder(),
        ]

    def work(self, run: Run) -> None:
        from ...plugin.jobs.inputs import positions
        from ...plugin.karst.job import KarstSurvey, assess_karst
        from ...plugin.survey.bedrock import KARST_BUILDINGS, read_karst_holes
        from ...plugin.survey.plan import PLOTS, read_buildings

        staging, reader, how = run.outputs.folder(), run.inputs.reader, run.interpolation()
        points = run.required("BOREHOLES")
        holes = read_karst_holes(reader, points.sheet, positions(points), run.table("STRATA"))
        plots, buildings = (
            read_buildings(reader, drawn, schema) if (drawn := run.drawing(name)) else None
            for name, schema in (("PLOTS", PLOTS), ("BUILDINGS", KARST_BUILDINGS))
        )
        run.problems.stop_on_errors()
        named = list(zip(plots.table["name"], plots.shapes)) if plots else []
        survey = KarstSurvey(holes, positions(points), named, int(run.number("NEIGHBOURS")))
        results = assess_karst(
            survey, how, buildings, run.number("FOUNDATION_DEPTH"), run.progress.part(0.05, 0.4)
        )
        results.notes += run.inputs.notes()
        run.outputs.publish(staging, results)
