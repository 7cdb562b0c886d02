"""The settings by which a plan's ground works are chosen, sized and priced."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..base.i18n import mark
from ..standards.gb50025.methods import FIXABLE, METHOD_NAMES
from .ground import CLASS_OPTIONS
from .kinds import Choice, Number, Switch

TREATMENTS = (None, *FIXABLE)


def _price(title: str) -> Any:
    text = mark("Your own unit price, in yuan. 0 is none.")
    return Number(title, text, 0.0, 0, 1e9, is_unset_at_0=True).as_field()


# fmt: off
@dataclass(frozen=True)
class WorksSettings:
    default_class: int = Choice(
        mark("Class of buildings that give none"), mark("For footprints with no class, height or storeys."),
        0, {None: mark("Stop and name them"), **CLASS_OPTIONS},
    ).as_field()
    treatment: int = Choice(
        mark("Method for the site"),
        mark("It is taken wherever it fits. A building's own column, method, goes before it."),
        0, {None: mark("The lightest that fits"), **{name: METHOD_NAMES[name] for name in FIXABLE}},
    ).as_field()
    compaction_diameter: float = Number(
        mark("Compaction piles: diameter (m)"), mark("Usually 0.35 to 0.45 m (6.4.4)."), 0.4, 0.2, 1
    ).as_field()
    compaction_eta: float = Number(
        mark("Compaction piles: ηc"), mark("The mean compaction between the piles (6.4.3)."), 0.93, 0.8, 1
    ).as_field()
    rho_dmax: float = Number(
        mark("Greatest dry density (g/cm³)"),
        mark(
            "From a compaction test, for the buildings with no rho_dmax. With 0, the piles' spacing is not "
            "calculated."
        ),
        0.0, 0, 2.3, is_unset_at_0=True,
    ).as_field()
    pile_diameter: float = Number(
        mark("Foundation piles: diameter (m)"), mark("For the drag on one pile (5.7.7)."), 0.8, 0.2, 4
    ).as_field()
    price_cushion: float = _price(mark("Price of a cushion, for 1 m³"))
    price_tamping: float = _price(mark("Price of dynamic compaction, for 1 m³ of ground"))
    price_compaction: float = _price(mark("Price of compaction piles, for 1 m³ of ground"))
    price_piles: float = _price(mark("Price of a pile foundation, for 1 m² of footprint"))
    price_pile_metre: float = _price(mark("Price of a foundation pile, for 1 m of its length"))
    pile_capacity: float = Number(
        mark("Foundation piles: capacity (kN)"),
        mark(
            "The characteristic value of one pile, net of its drag (5.7.4). With it, piles are counted "
            "wherever a building's load is known. 0 is none."
        ),
        0.0, 0, 1e5, is_unset_at_0=True,
    ).as_field()
    pile_embedment: float = Number(
        mark("Foundation piles: length below the loess (m)"),
        mark("How far below the collapsible soil a pile must go to have that capacity (5.7.3)."),
        5.0, 0, 100,
    ).as_field()
    water_rise: float = Number(
        mark("Rise of the groundwater (m)"),
        mark("Lists the buildings and plots whose compression depth it would enter (5.1.5)."),
        0.0, 0, 200, is_unset_at_0=True,
    ).as_field()
    temporary_works: bool = Switch(
        mark("Map the setbacks for temporary works"),
        mark("The ground round the buildings that table 7.1.5 keeps clear while they are built."),
    ).as_field()
