"""The page that an algorithm's Help button opens in the browser, with no network.

Each algorithm has a file of its own, because Windows drops the #anchor from the address of a local file.
"""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils
from qgis.PyQt.QtCore import QUrl

from ..plugin.base.i18n import interface_language, ui, writing_in
from ..plugin.base.markdown import as_html, escaped
from ..plugin.base.notes import DISCLAIMER
from ..plugin.desktop.help import REFERENCE, page_file
from .reference import section_of

_WHOLE = "reference.html"


@cache
def _whole_reference(language: str) -> str:
    return as_html(page_file(REFERENCE, language).read_text(encoding="utf-8"), language)


def _page_of(algorithm: Any) -> str:
    further = ui("The whole reference, with the result fields and the input columns")
    with writing_in(None):
        section = section_of(algorithm)
    parts = (f"# {ui('Loess Zoning')}", section, f"[{further}]({_WHOLE})", escaped(ui(DISCLAIMER)))
    return "\n\n".join(parts)


def help_url(algorithm: Any) -> str:
    """Write an algorithm's page into Processing's temporary folder, and return its address.

    If it cannot be written there is no address, and the dialog opens without the button.
    """
    language = interface_language()
    page = Path(QgsProcessingUtils.tempFolder(), f"loess-help-{language}", f"{algorithm.name()}.html")
    try:
        page.parent.mkdir(parents=True, exist_ok=True)
        page.with_name(_WHOLE).write_text(_whole_reference(language), encoding="utf-8")
        page.write_text(as_html(_page_of(algorithm), language), encoding="utf-8")
    except OSError:
        return ""
    return bytes(QUrl.fromLocalFile(str(page)).toEncoded()).decode()
