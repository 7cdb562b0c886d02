"""The parameters that say how results are printed, and where they go."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputFile,
    QgsProcessingOutputHtml,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterString,
)

from ..plugin.base.i18n import ui
from ..plugin.jobs.settings import PAPERS, SHEET_NAMES, TITLE_BLOCK
from ..plugin.jobs.wording import SHEET_TITLES, TITLES
from .parameters import advanced, choice, helped, switch, words
from .parameters.kinds import LINE, POLYGON, layer


def printing(paper: str = "A3") -> list[Any]:
    name = helped(
        QgsProcessingParameterString("PROJECT_NAME", ui("Project name"), optional=True),
        ui("Shown in the title blocks and the report."),
    )
    size = choice(
        "PAPER", ui("Paper size"), ui("The paper is turned to suit the site."), PAPERS, PAPERS.index(paper)
    )
    block = [words(each.upper(), ui(TITLES[each]), ui("Shown in the title blocks.")) for each in TITLE_BLOCK]
    logo = QgsProcessingParameterFile(
        "LOGO", ui("Logo"), optional=True, fileFilter="PNG, JPEG, SVG (*.png *.jpg *.jpeg *.svg)"
    )
    template = QgsProcessingParameterFile(
        "TEMPLATE", ui("Layout template"), optional=True, fileFilter="QGIS (*.qpt)"
    )
    text = ui(
        "Your own .qpt, in place of our frame and paper. Its largest map takes the drawing, and its labels "
        "are filled through layout variables such as @loess_title."
    )
    return [
        name,
        size,
        *advanced(*block, helped(logo, ui("Shown in the title blocks.")), helped(template, text)),
    ]


def roads() -> Any:
    text = ui("Centre lines or outlines. They are only drawn, to show where things are.")
    return layer("ROADS", ui("Roads"), text, [LINE, POLYGON])


def _word_template() -> Any:
    given = QgsProcessingParameterFile(
        "WORD_TEMPLATE", ui("Word template"), optional=True, fileFilter="Word (*.docx *.dotx)"
    )
    text = ui(
        "The institute's own file. Its styles, header and footer are used, and its text becomes the cover."
    )
    return helped(given, text)


def sheets() -> list[Any]:
    """Which map sheets are made, on what, and where they go."""
    titles = [ui(SHEET_TITLES[name]) for name in SHEET_NAMES]
    chosen = QgsProcessingParameterEnum("SHEETS", ui("Sheets to make"), titles, True, optional=True)
    beneath = QgsProcessingParameterMultipleLayers(
        "BASE_LAYERS", ui("Base layers"), QgsProcessing.SourceType.TypeMapLayer, optional=True
    )
    text = ui("Copies the sheets into the open project, where they can be edited.")
    return advanced(
        helped(chosen, ui("With none chosen, all that the results call for are made, but the plots' pages.")),
        helped(beneath, ui("Drawn beneath every map, in place of the terrain, and kept with the results.")),
        switch("ADD_LAYOUTS", ui("Add the layouts to the project"), text),
    )


def folder(text: str) -> list[Any]:
    """The output folder, and whether its layers are loaded."""
    load = switch(
        "LOAD_RESULTS",
        ui("Load the results"),
        ui("Adds the layers to the project, grouped and styled."),
        True,
    )
    return [
        *advanced(load),
        helped(
            QgsProcessingParameterFolderDestination(
                "OUTPUT_FOLDER", ui("Output folder"), QgsProcessing.TEMPORARY_OUTPUT
            ),
            text,
        ),
    ]


def sheet_files() -> list[Any]:
    return [
        QgsProcessingOutputFile("MAPS", ui("Map sheets")),
        QgsProcessingOutputFile("PROJECT", ui("QGIS project")),
    ]


def results_folder(printed: bool = True) -> list[Any]:
    """All that a whole job is published with."""
    publish = ui("Without them the job is several times quicker, and writes only the data and their styles.")
    text = ui(
        "Receives the data, the QGIS project, the sheets and the report. Earlier results there are replaced "
        "only once the new ones are whole."
    )
    return [
        *(advanced(*printing(), *sheets(), _word_template()) if printed else ()),
        *advanced(switch("PUBLISH", ui("Make the sheets and reports"), publish, True)),
        *folder(text),
        *sheet_files(),
        QgsProcessingOutputHtml("REPORT", ui("Report")),
        QgsProcessingOutputFile("WORD", ui("Report (Word)")),
        QgsProcessingOutputFile("GEOPACKAGE", "GeoPackage"),
        QgsProcessingOutputFile("CALCULATIONS", ui("Calculations")),
    ]
