"""What every algorithm shares: its names, and how a run's errors and notes reach the user.

An algorithm imports the engine inside ``work``, so that QGIS starts without loading pandas and scipy.
"""

from __future__ import annotations

import os
from contextlib import suppress
from html import escape
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputString,
    QgsProperty,
)
from qgis.PyQt.QtGui import QIcon

from ..plugin.base.errors import Cancelled, InputError
from ..plugin.base.i18n import mark, ui, writing_in
from ..plugin.base.importing import load
from ..plugin.base.notes import DISCLAIMER
from ..plugin.base.progress import cancelled_by
from ..plugin.base.version import ROOT
from ..plugin.desktop.menu import icon
from ..plugin.desktop.threads import MainThread, keep_thread_state
from ..plugin.jobs.declared import as_listed, parameters_of
from ..plugin.parameters.sets import LANGUAGE, Listed, listed
from .helppages import help_url
from .parameters import definition_of
from .taken import Taken, take
from .underway import underway

if TYPE_CHECKING:
    from .run import Run

GROUPS = {
    "job": mark("Whole job"),
    "survey": mark("Survey"),
    "steps": mark("Single steps"),
    "codes": mark("Other codes"),
}
_OPENED_BY_US = (
    *("BOREHOLES", "BOUNDARY", "BUILDINGS", "PIPES", "PONDS", "CONTOURS", "PLOTS"),
    *("TERRAIN", "DESIGN_GROUND"),
)


class Algorithm(QgsProcessingAlgorithm):
    """A subclass sets its names, lists its parameters and outputs in ``define``, and does its ``work``."""

    TITLE = HELP = GROUP = ICON = TAGS = ""
    _taken: Taken | None = None

    def define(self) -> list[Any]:
        """List declared parameters by name, and the others and the outputs as Processing defines them."""
        raise NotImplementedError

    def work(self, run: Run) -> None:
        raise NotImplementedError

    def name(self) -> str:
        return type(self).__name__.lower()

    def displayName(self) -> str:
        return ui(self.TITLE)

    def shortHelpString(self) -> str:
        return f"{escape(ui(self.HELP))}\n{escape(ui(DISCLAIMER))}"

    def helpUrl(self) -> str:
        return help_url(self)

    def tags(self) -> list[str]:
        """In both languages, since planners search in either whatever their interface."""
        return f"loess,collapsible,黄土,湿陷性,GB 50025,{self.TAGS}".split(",")

    def group(self) -> str:
        return ui(GROUPS[self.GROUP])

    def groupId(self) -> str:
        return self.GROUP

    def icon(self) -> QIcon:
        return icon(self.ICON)

    def svgIconPath(self) -> str:
        return str(ROOT / "icons" / f"{self.ICON}.svg")

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, config: Any = None) -> None:
        declared = parameters_of(self.name())
        for each in (*self.define(), *LANGUAGE):
            if isinstance(each, (str, Listed)):
                entry = listed(each)
                self.addParameter(definition_of(entry, as_listed(entry, declared)))
            elif isinstance(each, QgsProcessingOutputDefinition):
                self.addOutput(each)
            else:
                self.addParameter(each)
        self.addOutput(QgsProcessingOutputString("NOTES", ui("Open questions and assumptions")))

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """Let through the files that we read ourselves, or can say more of, where QGIS cannot open them."""
        own = {
            name
            for name, given in parameters.items()
            if name.removesuffix("_2") in _OPENED_BY_US and isinstance(given, str) and os.path.isfile(given)
        }
        unchecked = QgsProperty.fromExpression("''")  # QGIS accepts any value that is not known until the run
        return super().checkParameterValues({**parameters, **dict.fromkeys(own, unchecked)}, context)

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        """QGIS calls this on the main thread, but not within an older release's models."""
        with suppress(Cancelled):
            main = MainThread(feedback.isCanceled if feedback else bool)
            self._taken = main.call(lambda: take(self, parameters, context))
        return self._taken is not None

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        keep_thread_state()
        feedback = feedback or QgsProcessingFeedback()
        taken, self._taken = self._taken or take(self, parameters, context), None
        try:
            with underway(feedback):
                run = load(".run", __package__).Run(self, parameters, context, feedback, taken)
                with writing_in(run.language), run.guarded():
                    with cancelled_by(feedback.isCanceled):  # but not while the results are put in place
                        self.work(run)
                    run.outputs.notes = run.with_decisions(run.outputs.notes)
                    run.outputs.finish()
        except Cancelled:
            return {}
        except InputError as error:
            raise QgsProcessingException(str(error)) from None
        except ModuleNotFoundError as error:
            message = ui(
                "The Python package {name} is missing. Install it with OSGeo4W Setup or your system's "
                "package manager.",
                name=error.name,
            )
            raise QgsProcessingException(message) from None
        return run.outputs.values
