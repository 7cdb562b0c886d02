"""Load Qt's catalogues and hand them to the engine."""

from __future__ import annotations

from functools import cache

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..base import i18n
from ..base.version import ROOT


def install() -> None:
    """Offer Chinese for results, and use it for the interface if QGIS does.

    The translator is not installed in the application, which has one language for everything.
    """
    translator = QTranslator()
    translator.load(str(ROOT / "i18n" / "loess_zoning_zh_CN.qm"))

    @cache
    def chinese(text: str) -> str:
        return translator.translate(b"LoessZoning", text.encode())

    i18n.register({"zh": chinese}, "zh" if QgsApplication.locale().lower().startswith("zh") else "en")


def uninstall() -> None:
    """Let go of the catalogues."""
    i18n.register({}, "en")
