"""loess:explain, the working for one building, plot or place."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterPoint,
)

from ...plugin.base.errors import InputError
from ...plugin.base.i18n import mark, ui, writing_in
from ...plugin.codes import ZONING
from ...plugin.jobs.settings import LANGUAGES
from ...plugin.parameters.kinds import Text
from ...plugin.parameters.sets import changed, own
from ..algorithm import Algorithm
from ..parameters import helped

if TYPE_CHECKING:
    from ..run import Run


class Explain(Algorithm):
    TITLE = mark("Show the working")
    HELP = mark(
        "Writes out how a building, a plot or a place of a zoned site gets its grade, its treatment and its "
        "distances, so that an engineer can check them with a calculator."
    )
    GROUP, ICON = "job", "treatment"
    TAGS = "explain,calculation,check,计算书,计算过程,校核"

    def define(self) -> list[Any]:
        point = QgsProcessingParameterPoint("POINT", ui("Or a place"), optional=True)
        page = QgsProcessingParameterFileDestination(
            "OUTPUT", ui("Calculations"), "HTML (*.html);;Word (*.docx)", QgsProcessing.TEMPORARY_OUTPUT
        )
        return [
            changed("input_folder", help=mark("The results of a zoned site. They are not changed.")),
            own("building", Text(mark("Building or plot"), mark("Its name, or a building's number."))),
            helped(point, ui("Easting first. With no CRS of its own, it is in that of the results.")),
            helped(page, ui("A web page or a Word file.")),
        ]

    def work(self, run: Run) -> None:
        from shapely.geometry import Point

        from ...plugin.desktop.frame import crs_of
        from ...plugin.jobs.saving import load_job
        from ...plugin.report.explaining import explanation
        from ...plugin.report.page import write_page
        from ...plugin.report.word import write_word

        folder, name = Path(run.text("INPUT_FOLDER")), run.text("BUILDING").strip()
        if bool(name) == (run.parameters.get("POINT") not in (None, "")):
            raise InputError("Give either a building or a place.")
        job, path = load_job(folder), run.outputs.file("OUTPUT")
        if job.algorithm != ZONING:
            raise InputError(
                '{folder} holds no whole set of results. Choose a folder that "{algorithm}" wrote.',
                folder=folder,
                algorithm=ui("Zone a site"),
            )
        write = {".html": write_page, ".htm": write_page, ".docx": write_word}.get(path.suffix.lower())
        if write is None:
            raise InputError("{file} must end in .html or .docx.", file=path.name)
        place = self.parameterAsPoint(run.parameters, "POINT", run.context, crs_of(job.coordinates))
        with writing_in(LANGUAGES[run.settings.language or job.settings.language]):
            write(path, explanation(folder, job, name or Point(place.x(), place.y())))
