"""Karst and mixed soil-rock ground: Guizhou's DB22/45-2004 tables 3.1.1 and 3.2.4, 6.2, 6.3, 7.1 and 7.2.

A condition is True, False or None: proved, disproved or not known. Only True gives an exemption.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from math import inf, isnan, nan
from typing import NamedTuple

import numpy as np

from ..base.i18n import mark, tr

DEVELOPMENT = ("slight", "moderate", "strong")
DEVELOPMENT_NAMES = (
    mark("Karst slightly developed"),
    mark("Karst moderately developed"),
    mark("Karst strongly developed"),
)
PROVING_M = 5.0  # of rock that a hole must pass to show no cavity, after 6.2.1 item 2 and 6.3.3 item 1
_MOST_STOREYS = 7  # table 3.1.1 grade C, 6.2.4, 7.1.1
_GRADE_A_STOREYS = 30  # table 3.1.1
_COVER_WIDTHS = {"pad": 3, "strip": 6}  # 6.2.3, 6.2.4
_BEARING_WIDTHS = {"pad": 1.5, "strip": 3, None: 3}  # the main bearing layer, which the code does not define
_LEAST_BEARING_M = 5.0


class Building(NamedTuple):
    """A building on karst. None and NaN are unknown.

    design_grade: of its foundation (table 3.1.1): A, B or C.
    structure: masonry, light (a light works) or other.
    footing: its kind, such as pad or strip.
    width_m: of the footing.
    """

    design_grade: str | None
    structure: str | None
    storeys: float
    footing: str | None
    width_m: float


class Cavity(NamedTuple):
    """A cavity in a hole, by depths below the collar. NaN is unknown.

    roof_top_m: from here, unbroken sound rock runs down to the cavity.
    """

    roof_top_m: float
    top_m: float
    bottom_m: float

    def roof_below_m(self, base_m: float) -> float:
        """Return the thickness of roof that is left once the ground is dug to a base below the collar."""
        return float(np.maximum(round(self.top_m - max(self.roof_top_m, base_m), 3), 0))


class Hole(NamedTuple):
    """What one hole shows of the rock. Depths are below its collar, and NaN is unknown.

    cover_m: the depth of the rock head.
    span_m: the span of its cavities.
    quality: the grade of their roofs' rock, from 1 to 5 (table 3.2.3-3).
    complete: it reached rock, says whether it met a cavity, and all its strata are understood.
    """

    cover_m: float
    depth_m: float
    cavities: Sequence[Cavity] = ()
    span_m: float = nan
    quality: float = nan
    complete: bool = True


class Proof(NamedTuple):
    """What the holes that count for a building prove. Soil is measured down from the base.

    soil_m: there is at least this much, everywhere.
    rock_at_m: the least soil where the rock is known to lie under the building; infinite if it is nowhere.
    soil_caves: whether soil caves or subsidence can form.
    sound_roofs: whether 6.2.4 item 2 is met.
    kept_off: 6.2.5 forbids building on this ground untreated.
    """

    soil_m: float
    rock_at_m: float = inf
    soil_caves: bool | None = None
    sound_roofs: bool | None = None
    kept_off: bool = False


class Bed(NamedTuple):
    """The estimated soil between a building's base and the rock.

    rock_share: the share of the footprint that is founded on rock, from 0 to 1.
    """

    least_soil_m: float
    most_soil_m: float
    rock_share: float = 0.0


class Verdict(NamedTuple):
    """Whether karst may be disregarded under a building.

    code: disregard, undecided or analysis.
    reason: a sentence in the results' language.
    clause: the clause that exempts the building, if one does.
    """

    code: str
    reason: str
    clause: str = ""


def _all(conditions: Iterable[bool | None]) -> bool | None:
    found = list(conditions)
    return False if False in found else None if None in found else True


def least_design_grade(storeys: float) -> str:
    """Return the lowest design grade that a number of storeys allows (table 3.1.1); C for NaN."""
    return "A" if storeys >= _GRADE_A_STOREYS else "B" if storeys > _MOST_STOREYS else "C"


def graded_too_low(building: Building) -> bool:
    """Say whether the stated design grade is lower than the storeys allow (table 3.1.1)."""
    return building.design_grade is not None and building.design_grade > least_design_grade(building.storeys)


def development(met: np.ndarray, holes: np.ndarray) -> np.ndarray:
    """Rate the development of karst by the share of the holes that met a cavity (table 3.2.4).

    met, holes: (n,) how many holes met a cavity, and how many there are.
    Returns: (n,) indices into DEVELOPMENT: under 10%, under 30%, and 30% or more.
    """
    return (10 * met >= holes).astype(int) + (10 * met >= 3 * holes)


def needed_soil_m(building: Building) -> float:
    """Return the soil needed below the base (6.2.3): three widths of a pad, six of a strip, or else NaN."""
    return round(_COVER_WIDTHS.get(building.footing or "", nan) * building.width_m, 6)


def _on_pads_or_strips(building: Building) -> bool | None:
    return None if building.footing is None else building.footing in _COVER_WIDTHS


def _is_grade_c(building: Building) -> bool | None:
    if least_design_grade(building.storeys) != "C":
        return False
    return None if building.design_grade is None else building.design_grade == "C"


def is_light(building: Building) -> bool | None:
    """Say whether 6.2.4 covers a building: masonry of up to seven storeys, or a light works of one."""
    most = 1 if building.structure == "light" else _MOST_STOREYS
    if building.structure == "other" or building.storeys > most:
        return False
    return None if building.structure is None or isnan(building.storeys) else True


def _soil_is_thick(building: Building, proof: Proof) -> bool | None:
    needed = needed_soil_m(building)
    if round(proof.soil_m, 3) > needed:
        return True
    return False if round(proof.rock_at_m, 3) <= needed else None


def _negated(condition: bool | None) -> bool | None:
    return None if condition is None else not condition


def relieved_by_cover(building: Building, proof: Proof) -> bool | None:
    """Say whether 6.2.3 exempts a building: design grade C, on thick soil in which no caves can form."""
    return _all(
        (
            _is_grade_c(building),
            _on_pads_or_strips(building),
            _soil_is_thick(building, proof),
            _negated(proof.soil_caves),
        )
    )


def relieved_by_roofs(building: Building, proof: Proof) -> bool | None:
    """Say whether 6.2.4 item 2 exempts a building: a light one, on thin soil over sound roofs.

    Soil caves still fall under 6.2.7.
    """
    return _all(
        (
            is_light(building),
            _on_pads_or_strips(building),
            _negated(_soil_is_thick(building, proof)),
            proof.sound_roofs,
            _negated(proof.soil_caves),
        )
    )


def cavities_below(hole: Hole, base_m: float) -> list[Cavity]:
    """List a hole's cavities, but for those that are dug away with the foundation."""
    return [cavity for cavity in hole.cavities if not cavity.bottom_m <= base_m]


def roof_is_sound(cavity: Cavity, hole: Hole, base_m: float) -> bool | None:
    """Say whether a roof is rock of grade I or II, at least as thick as the span (6.2.4 item 2)."""
    roof = cavity.roof_below_m(base_m)
    if roof == 0 or roof < hole.span_m or hole.quality > 2:
        return False
    return True if roof >= hole.span_m and hole.quality <= 2 else None


def proves_the_rock(hole: Hole, base_m: float) -> bool:
    """Say whether a hole goes 5 m past the base, the rock head and its last cavity (6.2.1 item 2)."""
    floors = [cavity.bottom_m for cavity in hole.cavities]
    return hole.complete and round(hole.depth_m - np.max([base_m, hole.cover_m, *floors]), 3) >= PROVING_M


def sound_roofs(holes: Sequence[Hole], base_m: float) -> bool | None:
    """Say whether all the holes that count for a building prove sound roofs (6.2.4 item 2).

    With no cavity there is none to judge, and the answer is None.
    """
    roofs = [roof_is_sound(cavity, hole, base_m) for hole in holes for cavity in cavities_below(hole, base_m)]
    proved = bool(roofs) and all(proves_the_rock(hole, base_m) for hole in holes)
    return _all([*roofs, proved or None])


def stability(building: Building, proof: Proof) -> Verdict:
    """Say whether karst may be disregarded (6.2.3, 6.2.4) or must be analysed (6.2.6, 6.2.7)."""
    by_cover, by_roofs = relieved_by_cover(building, proof), relieved_by_roofs(building, proof)
    if proof.soil_caves:
        return Verdict(
            "analysis",
            tr("Outstanding: soil caves were met or can form, so they must be analysed and treated (6.2.7)."),
        )
    if proof.kept_off:
        return Verdict("analysis", tr("Outstanding: this ground may not be built on untreated (6.2.5)."))
    if by_cover:
        reason = tr(
            "Design grade C with over {depth:g} m of soil below the base, and no soil caves (6.2.3).",
            depth=needed_soil_m(building),
        )
        return Verdict("disregard", reason, "6.2.3")
    if by_roofs:
        reason = tr(
            "The cavities met have roofs of grade I or II rock, as thick as their span (6.2.4 item 2)."
        )
        return Verdict("disregard", reason, "6.2.4")
    if by_cover is None:
        return Verdict(
            "undecided",
            tr(
                "Outstanding: 6.2.3 needs design grade C, enough soil for the footing's width, and proof "
                "that no soil caves can form; else analyse stability (6.2.6)."
            ),
        )
    if by_roofs is None:
        return Verdict(
            "undecided",
            tr(
                "Outstanding: 6.2.4 needs a light building over filled, small or soundly roofed cavities, "
                "and no soil caves; else analyse stability (6.2.6)."
            ),
        )
    return Verdict(
        "analysis",
        tr("Outstanding: neither 6.2.3 nor 6.2.4 is met, so the cavities need a stability analysis (6.2.6)."),
    )


def bearing_layer_m(building: Building) -> float:
    """Return the depth of the main bearing layer below the base: its least, if the width is not known."""
    return float(np.fmax(_BEARING_WIDTHS.get(building.footing, 1.0) * building.width_m, _LEAST_BEARING_M))


def is_uneven(bed: Bed) -> bool:
    """Say whether the thickest soil exceeds the thinnest by over 1 m and by over half (7.1.2 item 2)."""
    return bool(bed.most_soil_m - bed.least_soil_m > max(1.0, bed.least_soil_m / 2))


def mixed_ground(building: Building, bed: Bed) -> int:
    """Return the item of 7.1.2 by which a building stands on mixed soil-rock ground; 0 if it does not."""
    if 0 < bed.rock_share < 1:
        return 1
    return 2 if bed.rock_share == 0 and bed.least_soil_m < bearing_layer_m(building) and is_uneven(bed) else 0


def measures(building: Building, bed: Bed, level: int, met_cavity: bool) -> list[str]:
    """List in sentences the measures of 6.2, 6.3, 7.1 and 7.2 that apply to a building.

    level: the development of the karst, as an index into DEVELOPMENT.
    """
    item = mixed_ground(building, bed)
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
            item == 1 and bed.rock_share < 1 / 3,
            tr(
                "Lay a bedding cushion 300 to 500 mm thick on the rock, and reinforce the walls at the "
                "junction (7.2.1 item 3, 7.2.6)."
            ),
        ),
        (
            item == 1 and bed.rock_share > 2 / 3,
            tr("Carry the part on soil by end-bearing piles and ground beams (7.2.1 item 2)."),
        ),
        (
            item == 1 and 1 / 3 <= bed.rock_share <= 2 / 3,
            tr(
                "If the building is over 2.5 times as long as high, put a settlement joint at the junction "
                "(7.2.1 item 1)."
            ),
        ),
        (item == 1, tr("On strongly weathered soft rock, follow 7.2.2 instead.")),
        (
            item == 2 and bed.least_soil_m < 0.5,
            tr("Dig out soil under 0.5 m thick on hard rock, and lay a bedding cushion (7.2.3)."),
        ),
        (
            item == 2,
            tr("Check the differential settlement (7.1.4), and consider a settlement joint (7.1.8)."),
        ),
        (
            item and (building.structure != "masonry" or not building.storeys <= _MOST_STOREYS),
            tr("Outstanding: chapter 7 covers only masonry of up to seven storeys (7.1.1)."),
        ),
    )
    return [text for applies, text in found if applies]
