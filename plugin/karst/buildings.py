"""The check of each building on karst, from all the holes that count for it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, partial
from math import isnan
from typing import NamedTuple, TypedDict

import numpy as np
import pandas as pd
from shapely.geometry.base import BaseGeometry

from ..base.features import Features, shaped_rows
from ..base.geometry import contains
from ..base.i18n import listing, sentences, tr
from ..base.notes import Note, outstanding, warning
from ..codes.karst import KarstQuestion
from ..ground.footprints import Footprints
from ..results.catalogue.karst import BUILDINGS, SITING
from ..standards import karst as rules
from ..standards.gb50025.pressure import LEVEL_M
from ..surfaces.grid import surveyed_area
from ..tables.values import word
from .fill import rise_m
from .ground import KarstGround
from .keepoff import shallow_groups
from .piles import Piles, Tip
from .place import Place, places_under
from .rows import GivenBuilding
from .siting import Land, siting_checks

_SLOPING_M = 1.0  # a greater fall across a footprint makes one depth of base doubtful


class Checked(NamedTuple):
    """The buildings' layer, their notes, the outcome in plain words, and the screens of their siting."""

    layer: Features
    notes: list[Note]
    finding: str
    siting: Features


class _Verdict(TypedDict, total=False):
    """A building that is not assessed has only ``verdict``, ``at_least``, ``notes`` and any ``keep_off``."""

    verdict: str
    karst: str | None  # its development, by table 3.2.4
    soil_min: float  # m below the base
    soil_max: float
    n_cavity: int | None  # the holes that met one
    n_holes: int
    mixed: bool | None  # soil and rock (7.1.2)
    clause: str | None
    measures: str
    keep_off: bool | None
    tip_level: float  # of a pile, in m above the datum
    tip_m: float
    at_least: str
    notes: str


class BuildingRow(_Verdict):
    shape: BaseGeometry
    name: str
    found_m: float


class SitingRow(TypedDict):
    """A :class:`siting.Check` of the building that it names."""

    name: str
    clause: str
    required: str
    found: str
    result: str


def _building(given: GivenBuilding) -> rules.Building:
    return rules.Building(
        word(given["design_gr"]),
        word(given["structure"]),
        given["storeys"],
        word(given["footing"]),
        given["width_m"],
    )


def _development(zones: Features, shape: BaseGeometry) -> int:
    """Return the worst level of table 3.2.4 under a footprint, or -1."""
    names = (name for name, zone in zip(zones.table["karst"], zones.shapes) if zone.intersects(shape))
    return max((rules.DEVELOPMENT.index(name) for name in names if word(name)), default=-1)


def _is_mixed(building: rules.Building, place: Place) -> bool | None:
    """7.1.2. Not known if the rock, or the depth of the bearing layer, is not."""
    if rules.mixed_ground(building, place.bed):
        return True
    if not len(place.unproved):
        return None if isnan(building.width_m) and rules.is_uneven(place.bed) else False
    proved_m = np.min([place.bed.least_soil_m, *place.soil_m(place.ground.cover_m[place.unproved])])
    return False if proved_m >= rules.bearing_layer_m(building) and not isnan(building.width_m) else None


def _evidence(building: rules.Building, place: Place) -> Iterator[str]:
    """Say which holes stand in the way of an exemption, and by how much."""
    ground, near, base_m = place.ground, place.near, place.base_m
    if len(caves := place.marked("soil_cave")):
        yield tr("Soil cave in {holes}.", holes=ground.names(caves))
    soil, needed = place.soil_m(ground.cover_m[near]), rules.needed_soil_m(building)
    if (soil.round(3) <= needed).any():
        yield tr(
            "Hole {hole} proves {soil:.1f} m of soil below the base; 6.2.3 asks for over {needed:g} m.",
            hole=ground.names(near[[np.nanargmin(soil)]]),
            soil=np.nanmin(soil),
            needed=needed,
        )
    failing = [
        (cavity.roof_below_m(base_m), hole)
        for hole, log in zip(near, place.logs)
        for cavity in rules.cavities_below(log, base_m)
        if rules.roof_is_sound(cavity, log, base_m) is False
    ]
    if failing and not isnan(min(failing)[0]):
        yield tr(
            "The roof in {hole} fails 6.2.4 item 2, with {roof:.1f} m of unbroken rock below the base. "
            "Items 1, 3 and 4 are not checked.",
            hole=ground.names(np.array([min(failing)[1]])),
            roof=min(failing)[0],
        )
    if len(place.unproved):
        yield tr("The rock head is not proved in {holes}.", holes=ground.names(place.unproved))
    shallow = near[[not rules.proves_the_rock(log, base_m) for log in place.logs]]
    if rules.is_light(building) is not False and len(shallow := np.setdiff1d(shallow, place.unproved)):
        yield tr(
            "{depth:g} m of rock below the base and the cavities is not proved in {holes}.",
            depth=rules.PROVING_M,
            holes=ground.names(shallow),
        )


def _conditions(building: rules.Building, place: Place, clause: str, base_given: bool) -> list[Note]:
    """List what an exemption takes on trust."""
    found = (
        (
            not base_given,
            tr("Outstanding: confirm that the base is no deeper than {depth:g} m.", depth=place.base_m),
        ),
        (
            place.fall_m > _SLOPING_M,
            tr(
                "Outstanding: the ground slopes here. Confirm that the depth given is that of the deepest "
                "base."
            ),
        ),
        (
            clause == "6.2.3" and isnan(building.storeys),
            tr("Outstanding: no storeys are given. Confirm design grade C by table 3.1.1."),
        ),
        (
            len(place.unproved),
            tr(
                "Outstanding: some holes here ended in soil. Confirm that no soil cave lies below them "
                "(6.2.7)."
            ),
        ),
        (
            clause == "6.2.4",
            tr(
                "Outstanding: the exemption covers only the cavities that the holes met. Check for others "
                "(6.2.1)."
            ),
        ),
        (
            clause == "6.2.4" and place.bed.rock_share > 0,
            tr("Outstanding: a base on a cavity's roof still needs a check of stability (3.1.2 item 4)."),
        ),
    )
    keys = (
        KarstQuestion.BASE_DEPTH,
        KarstQuestion.SLOPING_BASE,
        KarstQuestion.DESIGN_GRADE,
        KarstQuestion.SOIL_CAVES,
        KarstQuestion.OTHER_CAVITIES,
        KarstQuestion.BASE_ON_ROOF,
    )
    return [outstanding(key, text) for key, (applies, text) in zip(keys, found) if applies]


def _grade_warnings(building: rules.Building, level: int) -> Iterator[Note]:
    """Warn of a design grade that table 3.1.1 does not allow, or puts in doubt."""
    if rules.graded_too_low(building):
        yield warning(
            KarstQuestion.GRADE_TOO_LOW,
            tr(
                "The design grade is too low for the storeys: table 3.1.1 allows C up to 7, and asks for A "
                "from 30. The higher grade is taken."
            ),
        )
    elif building.design_grade == "C" and level == rules.DEVELOPMENT.index("strong"):
        yield warning(
            KarstQuestion.GRADE_C_ON_STRONG_KARST,
            tr("Design grade C is for simple ground (table 3.1.1), but karst is strongly developed here."),
        )


def _pile_notes(building: rules.Building, piles: Piles, lacks_tip: bool) -> Iterator[Note]:
    """6.3.3: ask for the rock that piles need beneath them."""
    if lacks_tip:
        yield outstanding(
            KarstQuestion.PILE_TIPS,
            tr("Outstanding: for piles, drill on until sound rock is proved beneath them (6.3.3)."),
        )
    if building.footing == "pile" and building.width_m > piles.diameter_m:
        text = tr(
            "Outstanding: the tip is for piles {diameter:g} m across, but the footing is wider. Wider "
            "piles need more rock beneath them (6.3.3).",
            diameter=piles.diameter_m,
        )
        yield outstanding(KarstQuestion.WIDE_PILES, text)


def _mixed_ground_note() -> Note:
    text = tr(
        "Outstanding: to tell mixed soil and rock (7.1.2), prove the rock head and give the footing's width."
    )
    return outstanding(KarstQuestion.MIXED_GROUND, text)


def _remarks(place: Place, areas: list[str], tip: Tip, lacks_tip: bool) -> Iterator[str]:
    """Say what concerns this building alone, and so is no note on the whole plan."""
    if areas:
        yield tr("It stands on these areas of 6.2.5: {names}.", names=listing(areas))
    if lacks_tip:
        yield tr("No tip for a pile is proved in {holes}.", holes=place.ground.names(tip.unproved))


def _check(
    given: GivenBuilding, place: Place, level: int, piles: Piles, areas: list[str]
) -> tuple[_Verdict, list[Note]]:
    """Return a building's fields, and the notes that it shares with others.

    ``level`` is the development of karst under it, and ``areas`` names those of 6.2.5 that it stands on.
    """
    building, soil_caves = _building(given), {"yes": True, "no": False}.get(word(given["soil_caves"]) or "")
    verdict = rules.stability(building, place.proof(soil_caves, bool(areas)))
    is_exempt = verdict.code == "disregard"
    item, mixed = rules.mixed_ground(building, place.bed), _is_mixed(building, place)
    tip = piles.under(place.near, place.base_m, place.highest_m)
    lacks_tip = bool(len(tip.unproved)) and not is_exempt

    if is_exempt:
        notes = _conditions(building, place, verdict.clause, pd.notna(given["found_m"]))
    else:
        notes = [outstanding(KarstQuestion.STABILITY, verdict.reason).asked_of(verdict.code)]
    if mixed is None:
        notes.append(_mixed_ground_note())
    notes += [*_grade_warnings(building, level), *_pile_notes(building, piles, lacks_tip)]
    evidence, remarks = (
        () if is_exempt else _evidence(building, place),
        _remarks(place, areas, tip, lacks_tip),
    )

    met, shows_cavities = (
        len(place.marked("cavity")),
        place.ground.holes["cavity"].iloc[place.near].notna().any(),
    )
    row: _Verdict = {
        "verdict": verdict.code,
        "karst": rules.DEVELOPMENT[level] if level >= 0 else None,
        "soil_min": place.proved_m.min(),
        "soil_max": place.proved_m.max(),
        "n_cavity": met if shows_cavities else None,
        "n_holes": len(place.near),
        "mixed": mixed,
        "clause": tr("7.1.2 item {item}", item=item) if item else None,
        "measures": sentences(rules.measures(building, place.bed, level, met > 0)),
        "keep_off": bool(areas),
        "tip_level": tip.level_m,
        "tip_m": tip.depth_m,
        "at_least": " ".join(
            [*place.lower_bounds.split(), *["tip_m"] * bool(len(tip.unproved) and tip.depth_m > 0)]
        ),
        "notes": sentences([verdict.reason, *evidence, *remarks, *(note.text for note in notes)]),
    }
    return row, notes


def _not_assessed(given: GivenBuilding, areas: list[str]) -> tuple[_Verdict, list[Note]]:
    text = tr("Not assessed: the building lies wholly or partly outside the surveyed area. Drill there.")
    notes = [outstanding(KarstQuestion.OUTSIDE_SURVEY, text), *_grade_warnings(_building(given), -1)]
    said = sentences(note.text for note in notes)
    return {"verdict": "not_assessed", "keep_off": bool(areas) or None, "at_least": "", "notes": said}, notes


def _bases_m(
    ground: KarstGround, buildings: Features, under: Footprints, base_m: float, land: Land
) -> np.ndarray:
    """Return each base's depth below the natural ground: its own, and the deepest cut at the building."""
    cut_m = -under.least(rise_m(ground, land, under.points)).round(2)
    return buildings.table["found_m"].fillna(base_m).to_numpy(float) + cut_m * (cut_m > LEVEL_M)


class _KeepOff:
    """The areas of 6.2.5. The layer holds those for the site's base, and a deeper base may have more."""

    def __init__(self, ground: KarstGround, layer: Features) -> None:
        self._areas, self._groups_below = layer.shapes, cache(partial(shallow_groups, ground))

    def under(self, shape: BaseGeometry, base_m: float) -> list[str]:
        """Name those that a building stands on."""
        numbers = [str(number) for number, area in enumerate(self._areas, 1) if area.intersects(shape)]
        if not numbers and any(area.intersects(shape) for area in self._groups_below(base_m)):
            return [tr("cavities that are shallow below its own base")]
        return numbers


def _finding(rows: Sequence[BuildingRow]) -> str:
    return tr(
        "Karst may be disregarded under {clear} of [|the ]{count} [building|buildings], and {mixed} "
        "[mixed:stands|stand] on mixed soil and rock.",
        clear=sum(row["verdict"] == "disregard" for row in rows),
        count=len(rows),
        mixed=sum(row.get("mixed") is True for row in rows),
    )


def check_buildings(
    ground: KarstGround,
    buildings: Features,
    zones: Features,
    keep_off: Features,
    piles: Piles,
    base_m: float,
    land: Land,
) -> Checked:
    """Judge each building by 6.2, 6.3.3 and 7.1. ``base_m`` is the depth of a base that is not given."""
    under, kept_off = Footprints.of(buildings.shapes, ground.gridder.xy), _KeepOff(ground, keep_off)
    outside = under.most(~contains(surveyed_area(ground.gridder.xy), under.points))
    places = places_under(ground, buildings.shapes, under, _bases_m(ground, buildings, under, base_m, land))
    rows, checks, named = list[BuildingRow](), list[SitingRow](), defaultdict[Note, list[str]](list)
    for given, place, is_outside in zip(shaped_rows(GivenBuilding, buildings), places, outside):
        name, shape = given["name"], given["shape"]
        areas = kept_off.under(shape, place.base_m)
        if is_outside:
            verdict, notes = _not_assessed(given, areas)
        else:
            verdict, notes = _check(given, place, _development(zones, shape), piles, areas)
        found_m = np.nan_to_num(given["found_m"], nan=base_m)
        rows.append({**verdict, "shape": shape, "name": name, "found_m": found_m})
        checks += [
            SitingRow(
                name=name, clause=each.clause, required=each.required, found=each.found, result=each.result
            )
            for each in siting_checks(given, ground, place.near, land, not is_outside and place.is_on_rock)
        ]
        for note in notes:
            named[note].append(name)
    basis = tr(
        "A base is {depth:g} m deep unless given. The cover is uneven (7.1.2) where rock lies in the "
        "bearing layer and the soil varies by 1 m and by half.",
        depth=base_m,
    )
    notes = [Note("assumed", basis), *(note.of_buildings(names) for note, names in named.items())]
    return Checked(BUILDINGS.of(rows), notes, _finding(rows), SITING.of(checks))
