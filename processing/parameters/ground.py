"""The parameters of the survey and of the site."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterCrs,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ...plugin.base.i18n import ui
from ...plugin.standards.gb50025 import collapse, investigation, regions
from .kinds import (
    LINE,
    POINT,
    POLYGON,
    TABLE,
    advanced,
    choice,
    class_choice,
    file,
    helped,
    layer,
    number,
    switch,
)


def columns() -> Any:
    text = ui(
        "Columns are found by their Chinese or English names. To choose one yourself, write for example: "
        "delta_s=my header; buildings.class=#3"
    )
    return helped(QgsProcessingParameterString("COLUMNS", ui("Column names"), optional=True), text)


def axes() -> Any:
    names = (ui("From the size of the numbers"), ui("X is the northing"), ui("X is the easting"))
    return choice("AXES", ui("Axes"), ui("Surveyors in China usually write the northing as X."), names)


def boreholes(text: str = "") -> list[Any]:
    """The holes, as a layer or as the surveyor's table."""
    text = text or ui(
        "Points with a hole id. Without samples, they carry dzs_mm, ds_mm and thick_m from a report, or "
        "thick_m and grade."
    )
    crs = QgsProcessingParameterCrs("CRS", ui("CRS of the coordinates"), optional=True)
    return [
        layer("BOREHOLES", ui("Boreholes"), text, [POINT, TABLE]),
        file(
            "BOREHOLES_FILE",
            ui("Or the hole table (file)"),
            ui("The surveyor's list of holes with their coordinates, in place of a layer."),
        ),
        helped(crs, ui("For a table of holes. If it is left empty, the project's CRS is taken.")),
        *advanced(axes()),
    ]


def region() -> list[Any]:
    names = [ui("From the site's location"), *(f"{zone}  {ui(name)}" for zone, name in regions.NAMES.items())]
    text = ui(
        "The engineering-geology zone, which sets β0. From the location it is only inferred, from nearby "
        "towns."
    )
    polygons = layer(
        "REGIONS",
        ui("Your own zone polygons"),
        ui("Polygons with a field zone (1 to 7). They replace the inference from towns."),
        [POLYGON],
    )
    return [choice("REGION", ui("Region (Appendix B)"), text, names), *advanced(polygons)]


def foundation_depth() -> Any:
    text = ui("The depth of the base below the ground, where a building gives none of its own (4.4.4).")
    return number("FOUNDATION_DEPTH", ui("Foundation depth (m)"), text, collapse.DEFAULT_BASE_M, 0, 60)


def base_pressure() -> Any:
    text = ui(
        "Chooses among δs columns for several test pressures (4.3.2). 0 means under 300 kPa, but for tall "
        "buildings, which are loaded by their storeys."
    )
    return number("BASE_PRESSURE", ui("Base pressure (kPa)"), text, 0, 0, 3000)


def samples() -> Any:
    return file(
        "SAMPLES",
        ui("Lab results (file)"),
        ui("The lab's table as it came: CSV, text, xlsx, xls or Lizheng text."),
    )


def more_samples() -> Any:
    files = QgsProcessingParameterMultipleLayers(
        "MORE_SAMPLES", ui("More lab results (files)"), QgsProcessing.SourceType.TypeFile, optional=True
    )
    return helped(files, ui("The tables of other stages of the survey. Each may have a layout of its own."))


def more_boreholes() -> Any:
    given = QgsProcessingParameterMultipleLayers(
        "MORE_BOREHOLES", ui("More boreholes"), QgsProcessing.SourceType.TypeFile, optional=True
    )
    text = ui(
        "The hole tables or layers of other surveys. A lab table goes with the holes whose file shares its "
        "year or name, or by a column survey."
    )
    return helped(given, text)


def decisions() -> Any:
    text = ui(
        "The engineer's own word, one row each, with decision (leave_out, lower_limit, class or closed), "
        "about, value, reason and by. The surveyor's files are not changed."
    )
    return layer("DECISIONS", ui("Decisions"), text, [TABLE])


def survey() -> list[Any]:
    """The holes, their samples and their region."""
    loaded = layer(
        "SAMPLES_LAYER",
        ui("Lab results (loaded table)"),
        ui("A table that is open in QGIS, in place of the file."),
        [TABLE],
    )
    beta0 = number(
        "BETA0", ui("Measured β0"), ui("A value from local soaking tests. 0 takes table 4.4.3."), 0, 0, 5
    )
    return [
        *boreholes(),
        samples(),
        *region(),
        foundation_depth(),
        *advanced(more_boreholes(), more_samples(), loaded, decisions(), beta0, base_pressure(), columns()),
    ]


def strata() -> list[Any]:
    text = ui("A table that is open in QGIS, in place of the file.")
    more = QgsProcessingParameterMultipleLayers(
        "MORE_STRATA", ui("More strata (files)"), QgsProcessing.SourceType.TypeFile, optional=True
    )
    return [
        file(
            "STRATA",
            ui("Strata (file)"),
            ui(
                "Each hole's strata, by name and bottom depth; or Lizheng text. Gravel or rock ends the "
                "loess."
            ),
        ),
        *advanced(layer("STRATA_LAYER", ui("Strata (loaded table)"), text, [TABLE])),
        *advanced(helped(more, ui("The strata of other surveys."))),
    ]


def terrain(purpose: str = "") -> list[Any]:
    """The natural ground."""
    raster = QgsProcessingParameterRasterLayer("TERRAIN", ui("Terrain (raster)"), optional=True)
    text = ui(
        "The natural ground, for earthworks and sections. It also guides the surfaces, where that is shown "
        "to help."
    )
    lines = ui(
        "Lines or points with a level, in a field or as Z; a topographic DXF; or a .dat of CASS. They serve "
        "in place of the raster."
    )
    return [
        helped(raster, purpose or text),
        *advanced(layer("CONTOURS", ui("Terrain (contours)"), lines, [LINE, POINT])),
    ]


def design_ground(text: str) -> Any:
    return helped(
        QgsProcessingParameterRasterLayer("DESIGN_GROUND", ui("Design ground"), optional=True), text
    )


def site() -> list[Any]:
    """The survey, with the strata, terrain, groundwater and earthworks."""
    return [
        *survey(),
        *advanced(*strata()),
        *terrain(),
        *advanced(
            switch(
                "WETTED", ui("Groundwater may rise everywhere"), ui("Takes α = 1 on the whole site (4.4.4).")
            ),
            layer(
                "WETTED_AREAS",
                ui("Where groundwater may rise"),
                ui("Takes α = 1 within these polygons (4.4.4)."),
                [POLYGON],
            ),
            design_ground(
                ui(
                    "A raster of design levels. Depths then count from it (4.4.3); the holes need collar "
                    "levels."
                ),
            ),
        ),
    ]


def scope() -> list[Any]:
    """What the survey is judged by."""
    return [
        choice(
            "STAGE",
            ui("Survey stage"),
            ui("Decides which clauses the survey must meet."),
            map(ui, investigation.STAGES),
        ),
        choice(
            "LANDFORM",
            ui("Landform"),
            ui("Sets the spacing of a preliminary survey (table 4.2.3-1)."),
            map(ui, investigation.LANDFORMS),
        ),
        choice(
            "COMPLEXITY",
            ui("Complexity of the site"),
            ui("Sets the spacing of a detailed survey (4.1.6, table 4.2.5)."),
            map(ui, investigation.COMPLEXITIES),
            1,
        ),
        class_choice(
            "SURVEY_CLASS",
            ui("Building class for the survey"),
            ui("The class that the survey must serve."),
            ui("The plan's strictest, or C"),
        ),
    ]
