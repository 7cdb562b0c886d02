"""loess:importsurvey, the surveyor's files to layers."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...plugin.base.i18n import mark, ui
from ...plugin.parameters.kinds import POINT, TABLE, File
from ...plugin.parameters.sets import advanced, changed, own
from ..algorithm import Algorithm
from ..destinations import sink

if TYPE_CHECKING:
    from ..run import Run

_HOLES = File(
    mark("Hole file"),
    mark("Hole ids with coordinates, and any results of the survey report."),
    is_required=True,
)
_CRS = mark(
    "If it is left empty, a zone number in the eastings gives it; with none, the coordinates are a local "
    "grid."
)


class ImportSurvey(Algorithm):
    TITLE = mark("Import survey files")
    HELP = mark(
        "Reads the surveyor's hole and lab files as they came, and makes a point layer and a clean sample "
        "table. Every problem is reported in one run, by file, sheet, row and hole."
    )
    GROUP, ICON = "survey", "survey"
    TAGS = "import,Lizheng,Huaning,Excel,导入,理正,华宁"

    def define(self) -> list[Any]:
        return [
            own("holes", _HOLES),
            "samples",
            changed("crs", help=_CRS),
            "axes",
            *advanced("more_samples", "foundation_depth", "base_pressure", "columns"),
            sink("OUTPUT", ui("Boreholes"), ui("The holes, under the plain column names."), POINT),
            sink("OUTPUT_SAMPLES", ui("Samples"), ui("The samples, in order of hole and depth."), TABLE),
            sink(
                "OUTPUT_PROBLEMS",
                ui("Reading log"),
                ui("Every error, every row passed over, and the columns chosen."),
                TABLE,
                False,
            ),
        ]

    def work(self, run: Run) -> None:
        from ...plugin.base.features import Features
        from ...plugin.desktop.frame import from_epsg, local_grid, stated
        from ...plugin.jobs.importing import import_survey
        from ...plugin.tables.reader import Reader

        crs = run.taken.crs
        found = import_survey(
            Reader(run.settings.columns, run.problems, run.progress),
            run.file("HOLES") or Path(),
            run.lab_files(),
            run.choice("AXES"),
            stated(crs),
            run.number("FOUNDATION_DEPTH"),
            run.number("BASE_PRESSURE"),
        )
        crs = from_epsg(found.epsg) if found.epsg else crs if crs.isValid() else local_grid()
        run.outputs.layer("OUTPUT", found.holes, "boreholes", crs)
        run.outputs.layer("OUTPUT_SAMPLES", found.samples, "samples")
        run.outputs.layer("OUTPUT_PROBLEMS", Features(run.problems.table()), "reading_log")
        run.outputs.notes += run.problems.notes
