"""loess:classifyzones, the engineering-geology zones."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...plugin.base.i18n import mark, ui
from ...plugin.parameters import sets
from ...plugin.parameters.kinds import LINE, POLYGON
from ..algorithm import Algorithm
from ..destinations import notes_sink, sink

if TYPE_CHECKING:
    from ..run import Run


class ClassifyZones(Algorithm):
    TITLE = mark("Classify zones")
    HELP = mark(
        "Divides the site into named zones by site type, grade and large thickness, with thickness "
        "contours. No hole lies in a zone of a lower grade than its own."
    )
    GROUP, ICON = "steps", "zones"
    TAGS = "zones,grade,site type,工程地质分区,湿陷等级,场地类型"

    def define(self) -> list[Any]:
        return [
            *sets.SITE,
            *sets.SURFACES,
            *sets.SITING,
            sink(
                "OUTPUT",
                ui("Engineering-geology zones"),
                ui("Each with its area, its ranges of values and its holes."),
                POLYGON,
            ),
            sink("OUTPUT_CONTOURS", ui("Thickness contours (m)"), ui("At a round interval."), LINE),
            sink(
                "OUTPUT_EXTRAPOLATED",
                ui("Extrapolated ground"),
                ui("The mapped area that no points surround."),
                POLYGON,
            ),
            sink(
                "OUTPUT_DOUBTFUL",
                ui("Doubtful ground"),
                ui("Where a worse grade has a chance of one in four or more."),
                POLYGON,
            ),
            sink(
                "OUTPUT_SUITABILITY",
                ui("Suitability for building"),
                ui("Each area with its rank and the reason."),
                POLYGON,
                False,
            ),
            sink("OUTPUT_PLOTS", ui("Control table of the plots"), ui("Needs plots."), POLYGON, False),
            notes_sink(),
            sink(
                "OUTPUT_DISTRICTS",
                ui("Districts by landform"),
                ui("The landform units, and the cut and the filled ground, each with its zones."),
                POLYGON,
                False,
            ),
        ]

    def work(self, run: Run) -> None:
        from ...plugin.jobs.mapping import zoning
        from ...plugin.zoning.groundmap import GroundMap

        siting, land_use, model = run.setup.siting, run.setup.land_use(), run.setup.model()
        uncertainty = run.outputs.wanted("OUTPUT_DOUBTFUL")
        results = zoning(
            GroundMap.of(model, uncertainty, run.progress.part(0.1, 0.8)), siting, uncertainty, land_use
        )
        if not run.outputs.wanted("OUTPUT_SUITABILITY"):
            results.notes = [note for note in results.notes if note.topic != "suitability"]
        run.outputs.notes += model.notes()
        run.outputs.layers(
            results,
            OUTPUT="zones",
            OUTPUT_CONTOURS="contours",
            OUTPUT_EXTRAPOLATED="extrapolated",
            OUTPUT_DOUBTFUL="doubtful",
            OUTPUT_SUITABILITY="suitability",
            OUTPUT_PLOTS="plots",
            OUTPUT_DISTRICTS="districts",
        )
