"""The parameters that say where and how the ground is mapped."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
)

from ...plugin.base.i18n import ui
from ...plugin.standards.gb50025.siting import HAZARD_NAMES
from ...plugin.surfaces.choices import METHOD_NAMES
from ...plugin.surfaces.variogram import MODEL_NAMES
from .kinds import (
    LINE,
    POINT,
    POLYGON,
    TABLE,
    advanced,
    choice,
    helped,
    layer,
    number,
    setting,
)


def drawing() -> list[Any]:
    """A whole CAD plan, and what its layers hold."""
    kinds = f"{ui('CAD plan')} (*.dxf *.dwg);;{ui('All files')} (*.*)"
    plan = QgsProcessingParameterFile("DRAWING", ui("CAD plan"), optional=True, fileFilter=kinds)
    text = ui(
        "CAD layers are sorted by their names. To choose yourself, write for example: Layer1=buildings; "
        "OLD*=ignore. The roles are boundary, buildings, pressure, gravity, ditch, canal, ponds, terrain, "
        "plots and ignore."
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
            ui("Each polygon is interpolated from its own holes only. In zoning it is a district."),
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
        "50 takes the likeliest ground between the holes. With more, the ground is no worse than "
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


def least_area() -> list[Any]:
    text = ui(
        "0 chooses it from the spacing of the holes and the size of the site, and takes 1,000 m² at least."
    )
    return advanced(setting("MIN_AREA", ui("Least zone (m²)"), text))


def adopted_zones() -> list[Any]:
    text = ui(
        "Your own zone polygons, each with a name. They replace the drawn zones, and every figure is "
        "worked out for them."
    )
    return advanced(layer("ZONES", ui("Adopted zones"), text, [POLYGON]))


def previous() -> list[Any]:
    folder = QgsProcessingParameterFile(
        "PREVIOUS", ui("Previous issue"), QgsProcessingParameterFile.Behavior.Folder, optional=True
    )
    text = ui(
        "An earlier result folder of this site. Its zones keep their names, and the results list what has "
        "changed."
    )
    return advanced(helped(folder, text))


def hazards() -> list[Any]:
    """Ground to keep off."""
    kinds = ui(
        "Points, lines or areas with name, kind (sinkhole, tomb, slide, gully, flood, debris, fissure, "
        "fault) and, if known, setback."
    )
    text = ui("The standard gives no figure, so the results print this one as an assumption.")
    return advanced(
        layer("HAZARDS", ui("Hazards"), kinds, [POINT, LINE, POLYGON]),
        *(
            setting(f"SETBACK_{kind.upper()}", ui("Setback: {kind} (m)", kind=ui(name)), text)
            for kind, name in HAZARD_NAMES.items()
        ),
    )


def land_use() -> list[Any]:
    """The planner's own areas, and what suitability is judged by."""
    uses = ui(
        "Rows of use, class, height and coverage. They take the place of ours for the uses that they name."
    )
    plots = ui(
        "Land parcels or candidate sites, as a layer or a DXF. Each gets its suitability, treatment and "
        "distances. With a land use, it gets a class, quantities and planning conditions too."
    )
    text = ui("The standard gives no figure, so the results print this one as an assumption.")
    limits = {
        "TREAT_FAIR": ui("Fairly suitable: class C treated beyond (m)"),
        "TREAT_POOR": ui("Poorly suited: class C treated beyond (m)"),
        "SLOPE_FAIR": ui("Fairly suitable: slope over (%)"),
        "SLOPE_POOR": ui("Poorly suited: slope over (%)"),
        "FILL_FAIR": ui("Fairly suitable: fill over (m)"),
        "FILL_POOR": ui("Poorly suited: fill over (m)"),
        "WATER_FAIR": ui("Fairly suitable: groundwater under the base within (m)"),
        "WATER_POOR": ui("Poorly suited: groundwater under the base within (m)"),
    }
    return advanced(
        layer("PLOTS", ui("Plots"), plots, [POLYGON, LINE]),
        layer("USES", ui("Table of land uses"), uses, [TABLE]),
        *(setting(name, title, text) for name, title in limits.items()),
    )


def siting() -> list[Any]:
    """The size of zones, the plots, and the ground to keep off."""
    return [*least_area(), *adopted_zones(), *land_use(), *hazards()]


def section_lines() -> Any:
    text = ui("A section is drawn along each. With none, two are laid through the holes.")
    return layer("LINE", ui("Section lines"), text, [LINE])
