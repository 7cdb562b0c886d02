"""loess:makemaps, the sheets of a result folder."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputFolder, QgsProcessingParameterFile

from ...plugin.base.i18n import mark, ui
from .. import parameters as shared
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class MakeMaps(Algorithm):
    TITLE = mark("Make map sheets")
    HELP = mark(
        "Draws the sheets and the QGIS project of a result folder again, on other paper or under another "
        "project name. It uses the styles stored with the layers, and the language that the results were "
        "written in."
    )
    GROUP, ICON = "job", "sheets"

    def define(self) -> list[Any]:
        folder = QgsProcessingParameterFile(
            "INPUT_FOLDER", ui("Result folder"), QgsProcessingParameterFile.Behavior.Folder
        )
        return [
            shared.helped(folder, ui("Its sheets and its project are replaced. Its data stay as they are.")),
            *shared.printing(),
            *shared.sheet_files(),
            QgsProcessingOutputFolder("OUTPUT_FOLDER", ui("Output folder")),
        ]

    def work(self, run: Run) -> None:
        from ...plugin.desktop.publish import redraw
        from ...plugin.desktop.sheets.printing import Printing
        from ...plugin.results.folder import MAPS, PROJECT

        staging = run.outputs.folder("INPUT_FOLDER")
        run.outputs.notes += redraw(staging, Printing.of(run.settings), run.main, run.progress)
        run.outputs.values.update(MAPS=str(staging.folder / MAPS), PROJECT=str(staging.folder / PROJECT))
