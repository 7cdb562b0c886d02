"""Karst and mixed soil-rock ground: Guizhou's DB22/45-2004 table 3.2.4, 6.2, 6.3, 7.1 and 7.2."""

from __future__ import annotations

from math import isnan, nan
from typing import NamedTuple

import numpy as np

from ..i18n import mark, tr

DEVELOPMENT = ("slight", "moderate", "strong")
DEVELOPMENT_NAMES = (
    mark("Karst slightly developed"),
    mark("Karst moderately developed"),
    mark("Karst strongly developed"),
)
_COVER_WIDTHS = {"pad": 3, "strip": 6}  # 6.2.3, 6.2.4
_BEARING_WIDTHS = {"pad": 1.5, "strip": 3}  # the main bearing layer, which the code does not define
_LEAST_BEARING_M = 5.0


def development(met: np.ndarray, holes: np.ndarray) -> np.ndarray:
    """Table 3.2.4, by the share of holes that met a cavity: under 10%, under 30%, and 30% or more."""
    return (10 * met >= holes).astype(int) + (10 * met >= 3 * holes)


class Case(NamedTuple):
    """A building on karst. None and NaN are unknown. Soil is measured from the base down to the rock."""

    design_grade: str | None  # A, B or C
    structure: str | None  # masonry, light (a light single-storey works) or other
    storeys: float
    footing: str | None
    width_m: float
    least_soil_m: float
    most_soil_m: float
    rock_share: float = 0.0  # of the footprint that is founded on rock
    soil_caves: bool | None = None  # whether soil caves or subsidence can form
    sound_roofs: bool | None = None  # whether every cavity met here has a roof that meets 6.2.4 item 2

    @property
    def light(self) -> bool | None:
        """Say whether 6.2.4 covers the building."""
        if self.structure == "other" or self.storeys > (1 if self.structure == "light" else 7):
            return False
        return (
            None if self.structure is None or (isnan(self.storeys) and self.structure == "masonry") else True
        )


def stability(case: Case) -> tuple[str, str]:
    """Return disregard, undecided or analysis, and the reason with its clause."""
    needed = round(_COVER_WIDTHS.get(case.footing or "", nan) * case.width_m, 6)
    unknown_cover = (case.footing in (None, *_COVER_WIDTHS) and isnan(needed)) or isnan(case.least_soil_m)
    thick = round(case.least_soil_m, 3) > needed
    if case.design_grade == "C" and thick and case.soil_caves is False:
        return "disregard", tr(
            "Design grade C with over {depth:g} m of soil below the base, and no soil caves (6.2.3).",
            depth=needed,
        )
    thin = not thick and not isnan(needed)
    if case.light and thin and case.sound_roofs:
        return "disregard", tr(
            "The cavities met have roofs of grade I or II rock, as thick as their span (6.2.4 item 2)."
        )
    if case.design_grade in ("C", None) and (thick or unknown_cover) and case.soil_caves is not True:
        return "undecided", tr(
            "Owed: 6.2.3 needs design grade C, enough soil for the footing's width, and proof that no soil "
            "caves can form; else analyse stability (6.2.6)."
        )
    if case.light is not False and (thin or unknown_cover):
        return "undecided", tr(
            "Owed: 6.2.4 needs a light building over filled, small or soundly roofed cavities; else analyse "
            "stability (6.2.6)."
        )
    return "analysis", tr(
        "Owed: neither 6.2.3 nor 6.2.4 is met, so the cavities need a stability analysis (6.2.6)."
    )


def mixed_ground(case: Case) -> int:
    """Return the item of 7.1.2 that the building meets, or 0.

    The cover "differs greatly" when rock lies within the bearing layer, and the thickest soil
    exceeds the thinnest by 1 m and by half.
    """
    if 0 < case.rock_share < 1:
        return 1
    bearing = np.fmax(_BEARING_WIDTHS.get(case.footing or "", 1.0) * case.width_m, _LEAST_BEARING_M)
    uneven = case.most_soil_m - case.least_soil_m > max(1.0, case.least_soil_m / 2)
    return 2 if case.rock_share == 0 and case.least_soil_m < bearing and uneven else 0


def measures(case: Case, level: int, met_cavity: bool) -> list[str]:
    """List the measures that apply, by the development ``level`` and by what lies under the building."""
    item = mixed_ground(case)
    found = (
        (
            met_cavity or level > 0,
            tr(
                "Plug or bridge small cavities (6.3.1); span or fill larger ones (6.3.2), or found piles "
                "below them (6.3.3)."
            ),
        ),
        (
            level == 2,
            tr(
                "Keep important buildings off this ground (6.2.2); where piles are hard to make, use a box "
                "or raft (6.3.4)."
            ),
        ),
        (
            item == 1 and case.rock_share < 1 / 3,
            tr(
                "Lay a bedding cushion 300 to 500 mm thick on the rock, and reinforce the walls at the "
                "junction (7.2.1 item 3, 7.2.6)."
            ),
        ),
        (
            item == 1 and case.rock_share > 2 / 3,
            tr("Carry the part on soil by end-bearing piles and ground beams (7.2.1 item 2)."),
        ),
        (
            item == 1 and 1 / 3 <= case.rock_share <= 2 / 3,
            tr(
                "If the building is over 2.5 times as long as high, put a settlement joint at the junction "
                "(7.2.1 item 1)."
            ),
        ),
        (item == 1, tr("On strongly weathered soft rock, follow 7.2.2 instead.")),
        (
            item == 2 and case.least_soil_m < 0.5,
            tr("Dig out soil under 0.5 m thick on hard rock, and lay a bedding cushion (7.2.3)."),
        ),
        (
            item == 2,
            tr("Check the differential settlement (7.1.4), and consider a settlement joint (7.1.8)."),
        ),
        (
            item and (case.structure != "masonry" or not case.storeys <= 7),
            tr("Owed: chapter 7 covers only masonry of up to seven storeys (7.1.1)."),
        ),
    )
    return [text for applies, text in found if applies]
