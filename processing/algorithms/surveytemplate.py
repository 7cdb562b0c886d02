"""loess:surveytemplate, a blank workbook."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessing, QgsProcessingParameterFileDestination

from ...plugin.base.i18n import mark, ui
from ..algorithm import Algorithm
from ..parameters import helped

if TYPE_CHECKING:
    from ..run import Run


class SurveyTemplate(Algorithm):
    TITLE = mark("Write a survey template")
    HELP = mark(
        "Writes a blank workbook for holes and samples, headed in Chinese and English. Fill in the columns "
        "that you have, and give the same file as both the hole file and the lab results."
    )
    GROUP, ICON = "survey", "survey"
    TAGS = "template,workbook,模板"

    def define(self) -> list[Any]:
        workbook = QgsProcessingParameterFileDestination(
            "OUTPUT", ui("Workbook"), "Excel (*.xlsx)", QgsProcessing.TEMPORARY_OUTPUT
        )
        return [helped(workbook, ui("One sheet for the holes, and one for the samples."))]

    def work(self, run: Run) -> None:
        from ...plugin.survey.template import write_template

        write_template(run.outputs.file("OUTPUT"))
