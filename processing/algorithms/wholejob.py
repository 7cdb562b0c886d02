"""The algorithm of each code, such as loess:zonesite. It is made from the code's declaration."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputVectorLayer

from ...plugin.base.i18n import ui
from ...plugin.codes.spec import Code
from ...plugin.results.catalogue import LAYERS
from ..algorithm import Algorithm
from ..destinations import result_files

if TYPE_CHECKING:
    from ..run import Run


def algorithm_of(code: Code) -> type[Algorithm]:
    class WholeJob(Algorithm):
        TITLE, HELP, GROUP, ICON, TAGS = code.title, code.help, code.group, code.icon, code.tags

        def name(self) -> str:
            return code.name

        def define(self) -> list[Any]:
            layers = (
                QgsProcessingOutputVectorLayer(f"OUTPUT_{name.upper()}", ui(LAYERS[name].title))
                for name in code.outputs
            )
            return [*code.parameters, *result_files(), *layers]

        def work(self, run: Run) -> None:
            run.whole_job()

    return WholeJob
