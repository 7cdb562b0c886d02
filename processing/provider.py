"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..plugin.base.i18n import ui
from ..plugin.base.version import ROOT, version
from ..plugin.desktop import translator
from ..plugin.desktop.menu import icon
from .checkplan import CheckPlan
from .checksurvey import CheckSurvey
from .classifyzones import ClassifyZones
from .evaluateboreholes import EvaluateBoreholes
from .examplesite import ExampleSite
from .identifyregion import IdentifyRegion
from .importsurvey import ImportSurvey
from .interpolate import Interpolate
from .karst import Karst
from .makemaps import MakeMaps
from .mapprotection import MapProtection
from .maptreatment import MapTreatment
from .section import Section
from .suggestboreholes import SuggestBoreholes
from .surveytemplate import SurveyTemplate
from .waterworks import WaterWorks
from .zonesite import ZoneSite

ALGORITHMS = (
    ZoneSite,
    ExampleSite,
    MakeMaps,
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
    Section,
    WaterWorks,
    Karst,
)


class LoessProvider(QgsProcessingProvider):
    def __init__(self) -> None:
        super().__init__()
        translator.install()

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

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
