"""The outputs that several algorithms define alike."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputFile,
    QgsProcessingOutputHtml,
    QgsProcessingParameterFeatureSink,
)

from ..plugin.base.i18n import ui
from ..plugin.parameters.kinds import TABLE
from .parameters import SHAPES, helped


def sink(name: str, title: str, text: str, shape: str, by_default: bool = True) -> Any:
    """Only OUTPUT must be given a destination."""
    default = QgsProcessing.TEMPORARY_OUTPUT if name == "OUTPUT" else None
    definition = QgsProcessingParameterFeatureSink(
        name, title, SHAPES[shape], default, name != "OUTPUT", by_default
    )
    return helped(definition, text)


def notes_sink() -> Any:
    title, text = ui("Open questions and assumptions"), ui("The notes of the log, as a table.")
    return sink("OUTPUT_NOTES", title, text, TABLE, False)


def sheet_files() -> list[Any]:
    return [
        QgsProcessingOutputFile("MAPS", ui("Map sheets")),
        QgsProcessingOutputFile("PROJECT", ui("QGIS project")),
    ]


def result_files() -> list[Any]:
    """The files of a whole job's folder."""
    return [
        *sheet_files(),
        QgsProcessingOutputHtml("REPORT", ui("Report")),
        QgsProcessingOutputFile("WORD", ui("Report (Word)")),
        QgsProcessingOutputFile("GEOPACKAGE", "GeoPackage"),
        QgsProcessingOutputFile("CALCULATIONS", ui("Calculations")),
    ]
