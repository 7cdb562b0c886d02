"""The Processing provider."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..plugin.base.i18n import set_interface, ui
from ..plugin.base.version import ROOT, version
from ..plugin.codes import CODES
from ..plugin.desktop.menu import icon
from .algorithms.checkplan import CheckPlan
from .algorithms.checksurvey import CheckSurvey
from .algorithms.classifyzones import ClassifyZones
from .algorithms.compareplans import ComparePlans
from .algorithms.evaluateboreholes import EvaluateBoreholes
from .algorithms.examplesite import ExampleSite
from .algorithms.explain import Explain
from .algorithms.identifyregion import IdentifyRegion
from .algorithms.importsurvey import ImportSurvey
from .algorithms.interpolate import Interpolate
from .algorithms.logs import Logs
from .algorithms.makemaps import MakeMaps
from .algorithms.mapprotection import MapProtection
from .algorithms.maptreatment import MapTreatment
from .algorithms.runagain import RunAgain
from .algorithms.section import Section
from .algorithms.suggestboreholes import SuggestBoreholes
from .algorithms.surveytemplate import SurveyTemplate
from .algorithms.wholejob import algorithm_of

ALGORITHMS = (
    *map(algorithm_of, CODES.values()),
    ExampleSite,
    MakeMaps,
    RunAgain,
    Explain,
    SurveyTemplate,
    ImportSurvey,
    CheckSurvey,
    SuggestBoreholes,
    IdentifyRegion,
    EvaluateBoreholes,
    Interpolate,
    ClassifyZones,
    MapTreatment,
    MapProtection,
    CheckPlan,
    ComparePlans,
    Section,
    Logs,
)


class LoessProvider(QgsProcessingProvider):
    def __init__(self) -> None:
        super().__init__()
        set_interface("zh" if QgsApplication.locale().lower().startswith("zh") else "en")

    def id(self) -> str:
        return "loess"

    def name(self) -> str:
        return ui("Loess Zoning")

    def icon(self) -> QIcon:
        return icon("plugin")

    def svgIconPath(self) -> str:
        return str(ROOT / "icons" / "plugin.svg")

    def versionInfo(self) -> str:
        return version()

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif"]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[Any]:
        """QGIS 4 asks this instead. Its entries are pairs in 4.0, and objects in later releases."""
        return [
            entry
            for entry in super().supportedOutputRasterLayerFormatAndExtensions()
            if (entry if isinstance(entry, tuple) else (entry.format, entry.extension)) == ("GTiff", "tif")
        ]

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
