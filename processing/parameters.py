"""The parameters that algorithms share, each defined once with its help."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import fields
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ..plugin.base.i18n import ui
from ..plugin.jobs.settings import Settings
from ..plugin.standards.gb50025 import collapse, investigation, regions, treatment
from ..plugin.standards.gb50025.methods import FIXABLE
from ..plugin.standards.gb50025.methods import METHOD_NAMES as METHODS
from ..plugin.standards.gb50025.siting import HAZARD_NAMES
from ..plugin.surfaces.choices import METHOD_NAMES
from ..plugin.surfaces.variogram import MODEL_NAMES

POINT, LINE, POLYGON = (
    QgsProcessing.SourceType.TypeVectorPoint,
    QgsProcessing.SourceType.TypeVectorLine,
    QgsProcessing.SourceType.TypeVectorPolygon,
)
TABLE = QgsProcessing.SourceType.TypeVector


def helped(parameter: Any, text: str) -> Any:
    parameter.setHelp(text)
    return parameter


def advanced(*parameters: Any) -> list[Any]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return list(parameters)


def layer(name: str, title: str, text: str, kinds: Iterable[Any], optional: bool = True) -> Any:
    return helped(QgsProcessingParameterFeatureSource(name, title, list(kinds), optional=optional), text)


def file(name: str, title: str, text: str, optional: bool = True) -> Any:
    kinds = f"{ui('Survey files')} (*.csv *.txt *.tsv *.xlsx *.xls *.ods *.dbf);;{ui('All files')} (*.*)"
    return helped(QgsProcessingParameterFile(name, title, optional=optional, fileFilter=kinds), text)


def choice(name: str, title: str, text: str, options: Iterable[str], default: int = 0) -> Any:
    return helped(QgsProcessingParameterEnum(name, title, list(options), defaultValue=default), text)


def number(
    name: str, title: str, text: str, default: float, least: float, most: float, whole: bool = False
) -> Any:
    kind = QgsProcessingParameterNumber.Type.Integer if whole else QgsProcessingParameterNumber.Type.Double
    parameter = QgsProcessingParameterNumber(name, title, kind, default, minValue=least, maxValue=most)
    parameter.setMetadata({"widget_wrapper": {"decimals": 2}})
    return helped(parameter, text)


def switch(name: str, title: str, text: str, default: bool = False) -> Any:
    return helped(QgsProcessingParameterBoolean(name, title, default), text)


def sink(name: str, title: str, text: str, kind: Any, by_default: bool = True) -> Any:
    """Only OUTPUT must be given a destination."""
    parameter = QgsProcessingParameterFeatureSink(
        name,
        title,
        kind,
        QgsProcessing.TEMPORARY_OUTPUT if name == "OUTPUT" else None,
        name != "OUTPUT",
        by_default,
    )
    return helped(parameter, text)


def notes_sink() -> Any:
    return sink(
        "OUTPUT_NOTES",
        ui("Assumptions and checks owed"),
        ui("The notes of the log, as a table."),
        TABLE,
        False,
    )


def language() -> Any:
    text = ui("The language of notes, legends, sheets and the report.")
    return advanced(
        choice(
            "LANGUAGE", ui("Language of the results"), text, (ui("As the interface"), "English", "简体中文")
        )
    )[0]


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
    text = ui("Chooses among δs columns for several test pressures (4.3.2). 0 means under 300 kPa.")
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


def drawing() -> list[Any]:
    """A whole CAD plan, and what its layers hold."""
    kinds = f"{ui('CAD plan')} (*.dxf *.dwg);;{ui('All files')} (*.*)"
    plan = QgsProcessingParameterFile("DRAWING", ui("CAD plan"), optional=True, fileFilter=kinds)
    text = ui(
        "CAD layers are sorted by their names. To choose yourself, write for example: Layer1=buildings; "
        "OLD*=ignore. The roles are boundary, buildings, pressure, gravity, ditch, canal, ponds and ignore."
    )
    return [
        helped(
            plan,
            ui(
                "A DXF in the survey's coordinates. It gives the boundary, buildings, pipes and ponds that "
                "are not given as layers."
            ),
        ),
        *advanced(helped(QgsProcessingParameterString("CAD_LAYERS", ui("CAD layers"), optional=True), text)),
    ]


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
        *advanced(more_samples(), loaded, beta0, base_pressure(), columns()),
    ]


def strata() -> list[Any]:
    text = ui("A table that is open in QGIS, in place of the file.")
    return [
        file(
            "STRATA",
            ui("Strata (file)"),
            ui("Each hole's strata, by name and bottom depth; or Lizheng text."),
        ),
        *advanced(layer("STRATA_LAYER", ui("Strata (loaded table)"), text, [TABLE])),
    ]


def terrain() -> list[Any]:
    """The natural ground."""
    raster = QgsProcessingParameterRasterLayer("TERRAIN", ui("Terrain (raster)"), optional=True)
    text = ui(
        "The natural ground, for earthworks and sections. It also guides the surfaces, where that is shown "
        "to help."
    )
    lines = ui("Lines or points with a level, in a field or as Z. They serve in place of the raster.")
    return [
        helped(raster, text),
        *advanced(layer("CONTOURS", ui("Terrain (contours)"), lines, [LINE, POINT])),
    ]


def site() -> list[Any]:
    """The survey, with the terrain, groundwater and earthworks."""
    design = QgsProcessingParameterRasterLayer("DESIGN_GROUND", ui("Design ground"), optional=True)
    return [
        *survey(),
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
            helped(
                design,
                ui(
                    "A raster of design levels. Depths then count from it (4.4.3); the holes need collar "
                    "levels."
                ),
            ),
        ),
    ]


def boundary() -> Any:
    return layer(
        "BOUNDARY",
        ui("Site boundary"),
        ui("Polygons or closed lines. Without it, the holes' hull and a margin are mapped."),
        [POLYGON, LINE],
    )


def cell_size() -> Any:
    return number(
        "CELL_SIZE", ui("Cell size (m)"), ui("0 chooses it from the spacing of the holes."), 0, 0, 10_000
    )


def method() -> Any:
    return choice(
        "METHOD",
        ui("Interpolation"),
        ui("Kriging fits its variogram by itself, and is usually the most accurate."),
        map(ui, METHOD_NAMES),
    )


def variogram() -> list[Any]:
    models = [ui("Fitted automatically"), *map(ui, MODEL_NAMES.values())]
    return advanced(
        layer(
            "LANDFORMS",
            ui("Landforms"),
            ui("Each polygon is interpolated from its own holes only."),
            [POLYGON],
        ),
        choice(
            "VARIOGRAM_MODEL",
            ui("Variogram model"),
            ui("Choose a model to set the variogram yourself, with the values below."),
            models,
        ),
        number(
            "VARIOGRAM_RANGE",
            ui("Variogram range (m)"),
            ui("The practical range along the major axis."),
            0,
            0,
            1e7,
        ),
        number(
            "VARIOGRAM_NUGGET",
            ui("Variogram nugget"),
            ui("As a share of the total sill, from 0 to 1."),
            0,
            0,
            1,
        ),
        number(
            "VARIOGRAM_RATIO",
            ui("Anisotropy ratio"),
            ui("The major range divided by the minor one."),
            1,
            1,
            100,
        ),
        number(
            "VARIOGRAM_AZIMUTH",
            ui("Anisotropy azimuth (°)"),
            ui("The major axis, clockwise from north."),
            0,
            0,
            360,
        ),
    )


def surfaces() -> list[Any]:
    """Where and how the ground between the holes is estimated."""
    text = ui(
        "50 maps the likeliest ground. A higher value zones cautiously: the ground is then no worse than "
        "mapped with that confidence."
    )
    return [
        *drawing(),
        boundary(),
        *advanced(
            cell_size(),
            method(),
            number("CONFIDENCE", ui("Cautious zoning: confidence (%)"), text, 50, 50, 99),
        ),
        *variogram(),
    ]


def setting(name: str, title: str, text: str) -> Any:
    """A number with the default and the limits that the job's settings give it."""
    (own,) = (each for each in fields(Settings) if each.name == name.lower())
    return number(name, title, text, getattr(Settings(), own.name), *own.metadata["limits"])


def least_area() -> list[Any]:
    text = ui("0 chooses it from the spacing of the holes, and takes 1,000 m² at least.")
    return advanced(setting("MIN_AREA", ui("Least zone (m²)"), text))


def hazards() -> list[Any]:
    """Ground to keep off."""
    kinds = ui(
        "Points, lines or areas with name, kind (sinkhole, tomb, slide, gully, flood) and, if known, setback."
    )
    text = ui("The standard gives no figure, so the results print this one as an assumption.")
    return advanced(
        layer("HAZARDS", ui("Hazards"), kinds, [POINT, LINE, POLYGON]),
        *(
            setting(f"SETBACK_{kind.upper()}", ui("Setback: {kind} (m)", kind=ui(name)), text)
            for kind, name in HAZARD_NAMES.items()
        ),
    )


def siting() -> list[Any]:
    """The size of zones, the planner's own areas, and what suitability is judged by."""
    plots = ui(
        "Land parcels, or zones drawn by hand. Each gets its shares by grade, its treatment and its "
        "distances."
    )
    text = ui("The standard gives no figure, so the results print this one as an assumption.")
    limits = {
        "TREAT_FAIR": ui("Fairly suitable: class C treated beyond (m)"),
        "TREAT_POOR": ui("Poorly suited: class C treated beyond (m)"),
        "SLOPE_FAIR": ui("Fairly suitable: slope over (%)"),
        "SLOPE_POOR": ui("Poorly suited: slope over (%)"),
    }
    return [
        *least_area(),
        *advanced(layer("PLOTS", ui("Plots"), plots, [POLYGON, LINE])),
        *hazards(),
        *advanced(*(setting(name, title, text) for name, title in limits.items())),
    ]


def section_lines() -> Any:
    text = ui("A section is drawn along each. With none, two are laid through the holes.")
    return layer("LINE", ui("Section lines"), text, [LINE])


def buildings(text: str = "") -> Any:
    text = text or ui(
        "Footprints or closed lines, with name, and class or height or storeys; found_m is the foundation "
        "depth."
    )
    return layer("BUILDINGS", ui("Buildings"), text, [POLYGON, LINE])


def class_choice(name: str, title: str, text: str, first: str) -> Any:
    return choice(name, title, text, [first, *(ui(treatment.CLASS_NAMES[each]) for each in "ABCD")])


def default_class() -> Any:
    title, text = (
        ui("Class of buildings that give none"),
        ui("For footprints with no class, height or storeys."),
    )
    return class_choice("DEFAULT_CLASS", title, text, ui("Stop and name them"))


def plan() -> list[Any]:
    return [
        buildings(),
        layer(
            "PIPES",
            ui("Pipes, ditches and canals"),
            ui("Lines with name, kind (pressure, gravity, ditch, pond, canal) and diameter in metres."),
            [LINE, POLYGON],
        ),
        *advanced(
            layer("PONDS", ui("Ponds"), ui("Polygons or closed lines, with name."), [POLYGON, LINE]),
            default_class(),
        ),
    ]


def pile_diameter(text: str) -> Any:
    return setting("PILE_DIAMETER", ui("Foundation piles: diameter (m)"), text)


def works() -> list[Any]:
    """How the ground works are chosen, sized and priced."""
    names = [ui("The lightest that fits"), *(ui(METHODS[name]) for name in FIXABLE)]
    fixed = ui("It is taken wherever it fits. A building's own column, method, goes before it.")
    density = ui(
        "From a compaction test, for the buildings with no rho_dmax. With 0, the piles' spacing is owed."
    )
    price = ui("Your own unit price, in any currency. 0 is none.")
    prices = {
        "PRICE_CUSHION": ui("Price of a cushion, for 1 m³"),
        "PRICE_TAMPING": ui("Price of dynamic compaction, for 1 m³ of ground"),
        "PRICE_COMPACTION": ui("Price of compaction piles, for 1 m³ of ground"),
        "PRICE_PILES": ui("Price of a pile foundation, for 1 m² of footprint"),
    }
    return advanced(
        choice("TREATMENT", ui("Method for the site"), fixed, names),
        setting(
            "COMPACTION_DIAMETER", ui("Compaction piles: diameter (m)"), ui("Usually 0.35 to 0.45 m (6.4.4).")
        ),
        setting(
            "COMPACTION_ETA", ui("Compaction piles: ηc"), ui("The mean compaction between the piles (6.4.3).")
        ),
        setting("RHO_DMAX", ui("Greatest dry density (g/cm³)"), density),
        pile_diameter(ui("For the drag on one pile (5.7.7).")),
        *(setting(name, title, price) for name, title in prices.items()),
    )


def words(name: str, title: str, text: str) -> Any:
    return helped(QgsProcessingParameterString(name, title, optional=True), text)


def scheme() -> Any:
    text = ui("Names the results and their group. If it is left empty, the buildings' layer gives the name.")
    return words("SCHEME", ui("Name of the scheme"), text)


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
