"""The parameters of the plan and of its ground works."""

from __future__ import annotations

from typing import Any

from ...plugin.base.i18n import ui
from ...plugin.standards.gb50025.methods import FIXABLE
from ...plugin.standards.gb50025.methods import METHOD_NAMES as METHODS
from .kinds import (
    LINE,
    POLYGON,
    advanced,
    choice,
    class_choice,
    layer,
    setting,
    words,
)


def buildings(text: str = "") -> Any:
    text = text or ui(
        "Footprints or closed lines, with name, and class or height or storeys; found_m is the foundation "
        "depth. A class that table 3.0.1 does not allow is raised."
    )
    return layer("BUILDINGS", ui("Buildings"), text, [POLYGON, LINE])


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
    price = ui("Your own unit price, in yuan. 0 is none.")
    prices = {
        "PRICE_CUSHION": ui("Price of a cushion, for 1 m³"),
        "PRICE_TAMPING": ui("Price of dynamic compaction, for 1 m³ of ground"),
        "PRICE_COMPACTION": ui("Price of compaction piles, for 1 m³ of ground"),
        "PRICE_PILES": ui("Price of a pile foundation, for 1 m² of footprint"),
        "PRICE_PILE_METRE": ui("Price of a foundation pile, for 1 m of its length"),
    }
    capacity = ui(
        "The characteristic value of one pile, net of its drag (5.7.4). With it, piles are counted wherever "
        "a building's load is known. 0 is none."
    )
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
        setting("PILE_CAPACITY", ui("Foundation piles: capacity (kN)"), capacity),
        setting(
            "PILE_EMBEDMENT",
            ui("Foundation piles: length below the loess (m)"),
            ui("How far below the collapsible soil a pile must go to have that capacity (5.7.3)."),
        ),
    )


def scheme() -> Any:
    text = ui("Names the results and their group. If it is left empty, the buildings' layer gives the name.")
    return words("SCHEME", ui("Name of the scheme"), text)
