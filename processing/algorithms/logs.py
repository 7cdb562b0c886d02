"""loess:logs, each hole's column with its tests."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessing, QgsProcessingParameterFileDestination

from ...plugin.base.i18n import mark, ui
from ...plugin.jobs.settings import PAPERS
from ...plugin.parameters import sets
from ...plugin.parameters.sets import advanced, changed
from ..algorithm import Algorithm
from ..parameters import helped

if TYPE_CHECKING:
    from ..run import Run


class Logs(Algorithm):
    TITLE = mark("Draw the holes' logs")
    HELP = mark(
        "Draws each hole on a page: its strata, with δs, δzs and psh against depth (4.1.1), and its p-δs "
        "curves where the lab tested several pressures. To draw only some holes, select them."
    )
    GROUP, ICON = "survey", "borehole"
    TAGS = "borehole log,柱状图"

    def define(self) -> list[Any]:
        drawing = QgsProcessingParameterFileDestination(
            "OUTPUT", ui("Logs"), "PDF (*.pdf);;PNG (*.png);;SVG (*.svg)", QgsProcessing.TEMPORARY_OUTPUT
        )
        return [
            *sets.SURVEY,
            *sets.STRATA,
            *advanced("project_name", changed("paper", default=PAPERS.index("A4")), *sets.FRAME),
            helped(drawing, ui("A PDF of all the pages, or a PNG or SVG for each.")),
        ]

    def work(self, run: Run) -> None:
        from ...plugin.desktop.sheets.contents import log_sheet
        from ...plugin.ground.holeflags import hole_notes
        from ...plugin.ground.logs import hole_logs

        site = run.setup.site()
        run.outputs.notes += site.notes()
        basis = [note for note in site.notes() if not note.about]
        run.outputs.print("OUTPUT", list(map(log_sheet, hole_logs(site), hole_notes(site.holes))), basis)
