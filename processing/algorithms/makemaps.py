"""loess:makemaps, the sheets of a result folder."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputFolder

from ...plugin.base.i18n import mark, ui
from ...plugin.parameters import sets
from ...plugin.parameters.sets import changed
from ..algorithm import Algorithm
from ..destinations import sheet_files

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
    TAGS = "sheets,layout,print,PDF,图纸,出图"

    def define(self) -> list[Any]:
        return [
            changed(
                "input_folder",
                help=mark("Its sheets and its project are replaced. Its data stay as they are."),
            ),
            *sets.PRINTING,
            *sets.SHEETS,
            *sheet_files(),
            QgsProcessingOutputFolder("OUTPUT_FOLDER", ui("Output folder")),
        ]

    def work(self, run: Run) -> None:
        from ...plugin.desktop.publish import extent_of, redraw
        from ...plugin.jobs.inputs import checked_file
        from ...plugin.jobs.saving import as_printed, base_layers_of
        from ...plugin.results.folder import MAPS, PROJECT

        staging = run.outputs.folder("INPUT_FOLDER")
        settings, template, logo = as_printed(staging.folder, run.settings)
        beneath = base_layers_of(staging.folder)
        if run.base_layers():
            beneath = run.base_files(*run.main.call(partial(extent_of, staging.folder)))
        printing = run.outputs.printing(
            settings,
            checked_file(run.file("TEMPLATE")) or template,
            checked_file(run.file("LOGO")) or logo,
            beneath,
        )
        run.outputs.notes += redraw(staging, printing, run.main, run.progress)
        run.outputs.values.update(MAPS=str(staging.folder / MAPS), PROJECT=str(staging.folder / PROJECT))
