"""The check of each building on karst, from all the holes that speak for it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from math import inf, isnan
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from shapely.geometry.base import BaseGeometry

from ..base.features import Features
from ..base.geometry import contains
from ..base.i18n import listing, sentences, tr
from ..base.notes import Note, owed, warning
from ..ground.footprints import Footprints
from ..results.catalogue.karst import BUILDINGS, SITING
from ..standards import karst as rules
from ..standards.gb50025.pressure import LEVEL_M
from ..surfaces.grid import surveyed_area
from ..surfaces.gridder import Gridder
from ..surfaces.points import nearest
from ..tables.values import word
from .fill import rise_m
from .ground import KarstGround
from .keepoff import shallow_groups
from .piles import Piles
from .siting import Land, siting_checks

_ON_ROCK_M = 0.005  # less soil than this is none
_WEIGHS, _CANDIDATES = 0.03, 20  # the weight from which a hole counts, among so many round a building
_SLOPING_M = 1.0  # a greater fall across a footprint makes one depth of base doubtful


class Checked(NamedTuple):
    """The buildings' layer, their notes, the outcome in plain words, and the screens of their siting."""

    layer: Features
    notes: list[Note]
    finding: str
    siting: Features


@dataclass(frozen=True)
class _Place:
    """The ground at one building. ``own`` and ``near`` are rows of holes: within 5 m, and all that count."""

    ground: KarstGround
    base_m: float
    own: np.ndarray
    near: np.ndarray
    covers_m: np.ndarray  # points × (proved, likely)
    fall_m: float
    highest_m: float  # of the ground

    def soil_m(self, cover_m: np.ndarray) -> np.ndarray:
        return np.maximum(cover_m - self.base_m, 0)

    def _under(self, column: int, at_holes_m: np.ndarray) -> np.ndarray:
        """Return the soil at the footprint's points, and in its own holes: a surface averages twins."""
        soil = self.soil_m(np.append(self.covers_m[:, column], at_holes_m[self.own]))
        return soil[~np.isnan(soil)]

    @cached_property
    def proved_m(self) -> np.ndarray:
        return self._under(0, self.ground.cover_m)

    @cached_property
    def unproved(self) -> np.ndarray:
        """The holes that speak here, but did not prove the rock head."""
        return self.near[~self.ground.reached[self.near]]

    @cached_property
    def bed(self) -> rules.Bed:
        if len(self.unproved) == len(self.near):
            return rules.Bed(inf, inf)
        soil = self._under(1, self.ground.likely_cover_m)
        return rules.Bed(soil.min(), soil.max(), float(np.mean(soil < _ON_ROCK_M)))

    @cached_property
    def rock_at_m(self) -> float:
        """The least soil that is known not to be exceeded. An estimate that rests on a short hole is not."""
        if not len(self.unproved):
            return float(self.bed.least_soil_m)
        ground = self.ground
        if ground.reached[self.own].any():
            return float(self.soil_m(ground.cover_m[self.own[ground.reached[self.own]]]).min())
        return inf

    @property
    def lower_bounds(self) -> str:
        """Name the fields that a short hole leaves as lower bounds."""
        if not len(self.unproved):
            return ""
        return "soil_max" if self.rock_at_m <= self.proved_m.min() + _ON_ROCK_M else "soil_min soil_max"

    @property
    def logs(self) -> list[rules.Hole]:
        return [self.ground.logs[hole] for hole in self.near]

    def marked(self, name: str) -> np.ndarray:
        """Return the holes that speak here, and have a flag set."""
        return self.near[self.ground.holes[name].to_numpy(float)[self.near] > 0]

    def proof(self, stated_caves: bool | None, kept_off: bool) -> rules.Proof:
        """Gather what the holes prove. A hole with no cover proves no soil."""
        holes = self.ground.holes.iloc[self.near]
        soil_m = np.append(self.proved_m, self.soil_m(self.ground.cover_m[self.near])).min()
        may_hide_caves = (holes["short"] & holes["unread_m"].notna()).any()
        soil_caves = bool(stated_caves or len(self.marked("soil_cave"))) or (
            None if may_hide_caves else stated_caves
        )
        return rules.Proof(
            soil_m, self.rock_at_m, soil_caves, rules.sound_roofs(self.logs, self.base_m), kept_off
        )


def _holes_for(gridder: Gridder, shape: BaseGeometry, points: np.ndarray, own: np.ndarray) -> np.ndarray:
    """Return a building's own holes, the three nearest, and all that weigh on the cover under it."""
    middle = np.reshape(shape.bounds, (2, 2)).mean(axis=0, keepdims=True)
    around = nearest(gridder.xy, middle, len(own) + _CANDIDATES)[1][0]
    weighs = np.abs(gridder.weights(around, points)).max(axis=0) >= _WEIGHS
    return np.union1d(own, [*around[:3], *around[weighs]])


def _places(
    ground: KarstGround, shapes: Sequence[BaseGeometry], under: Footprints, base_m: np.ndarray
) -> Iterator[_Place]:
    covers = np.column_stack([ground.cover_m, ground.likely_cover_m])
    found, levels = ground.gridder.predict(covers, under.points).values, ground.level(under.points)
    falls = under.most(levels) - under.least(levels)
    for shape, rows, own, base, fall, highest in zip(
        shapes, under.each, under.own, base_m, falls, under.most(levels)
    ):
        near = _holes_for(ground.gridder, shape, under.points[rows], own)
        yield _Place(ground, base, own, near, np.vstack([found[rows], covers[own]]), fall, highest)


def _development(zones: Features, shape: BaseGeometry) -> int:
    """Return the worst level of table 3.2.4 under a footprint, or -1."""
    names = (name for name, zone in zip(zones.table["karst"], zones.shapes) if zone.intersects(shape))
    return max((rules.DEVELOPMENT.index(name) for name in names if word(name)), default=-1)


def _is_mixed(building: rules.Building, place: _Place) -> bool | None:
    """7.1.2. Not known if the rock, or the depth of the bearing layer, is not."""
    if rules.mixed_ground(building, place.bed):
        return True
    if not len(place.unproved):
        return None if isnan(building.width_m) and rules.is_uneven(place.bed) else False
    proved_m = np.min([place.bed.least_soil_m, *place.soil_m(place.ground.cover_m[place.unproved])])
    return False if proved_m >= rules.bearing_layer_m(building) and not isnan(building.width_m) else None


def _evidence(building: rules.Building, place: _Place) -> Iterator[str]:
    """Say which holes stand in the way of a relief, and by how much."""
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


def _conditions(building: rules.Building, place: _Place, clause: str, base_given: bool) -> list[Note]:
    """List what a relief takes on trust."""
    found = (
        (
            not base_given,
            tr("Owed: confirm that the base is no deeper than {depth:g} m.", depth=place.base_m),
        ),
        (
            place.fall_m > _SLOPING_M,
            tr("Owed: the ground slopes here. Confirm that the depth given is that of the deepest base."),
        ),
        (
            clause == "6.2.3" and isnan(building.storeys),
            tr("Owed: no storeys are given. Confirm design grade C by table 3.1.1."),
        ),
        (
            len(place.unproved),
            tr("Owed: some holes here ended in soil. Confirm that no soil cave lies below them (6.2.7)."),
        ),
        (
            clause == "6.2.4",
            tr("Owed: the relief covers only the cavities that the holes met. Check for others (6.2.1)."),
        ),
        (
            clause == "6.2.4" and place.bed.rock_share > 0,
            tr("Owed: a base on a cavity's roof still needs a check of stability (3.1.2 item 4)."),
        ),
    )
    keys = ("base_depth", "sloping_base", "design_grade", "soil_caves", "other_cavities", "base_on_roof")
    return [owed(key, text) for key, (applies, text) in zip(keys, found) if applies]


def _grade_warnings(building: rules.Building, level: int) -> Iterator[Note]:
    """Warn of a design grade that table 3.1.1 does not allow, or puts in doubt."""
    if rules.graded_too_low(building):
        yield warning(
            "grade_too_low",
            tr(
                "The design grade is too low for the storeys: table 3.1.1 allows C up to 7, and asks for A "
                "from 30. The higher grade is taken."
            ),
        )
    elif building.design_grade == "C" and level == rules.DEVELOPMENT.index("strong"):
        yield warning(
            "grade_c_on_strong_karst",
            tr("Design grade C is for simple ground (table 3.1.1), but karst is strongly developed here."),
        )


def _check(
    given: Mapping[str, Any],
    building: rules.Building,
    place: _Place,
    level: int,
    piles: Piles,
    areas: list[str],
) -> tuple[dict[str, Any], list[Note]]:
    """Return a building's fields, and the notes that it shares with others."""
    verdict = rules.stability(
        building, place.proof({"yes": True, "no": False}.get(given["soil_caves"]), bool(areas))
    )
    relieved = verdict.code == "disregard"
    item, mixed = rules.mixed_ground(building, place.bed), _is_mixed(building, place)
    met = len(place.marked("cavity"))
    notes = (
        _conditions(building, place, verdict.clause, pd.notna(given["found_m"]))
        if relieved
        else [owed(f"stability:{verdict.code}", verdict.reason)]
    )
    if mixed is None:
        text = tr(
            "Owed: to tell mixed soil and rock (7.1.2), prove the rock head and give the footing's width."
        )
        notes.append(owed("mixed_ground", text))
    notes += _grade_warnings(building, level)
    tip = piles.under(place.near, place.base_m, place.highest_m)
    remarks = [tr("It stands on these areas of 6.2.5: {names}.", names=listing(areas))] * bool(areas)
    if len(tip.unproved) and not relieved:
        notes.append(
            owed(
                "pile_tips", tr("Owed: for piles, drill on until sound rock is proved beneath them (6.3.3).")
            )
        )
        remarks.append(tr("No tip for a pile is proved in {holes}.", holes=place.ground.names(tip.unproved)))
    if building.footing == "pile" and building.width_m > piles.diameter_m:
        text = tr(
            "Owed: the tip is for piles {diameter:g} m across, but the footing is wider. Wider piles need "
            "more rock beneath them (6.3.3).",
            diameter=piles.diameter_m,
        )
        notes.append(owed("wide_piles", text))
    told = place.ground.holes["cavity"].iloc[place.near].notna().any()
    evidence = () if relieved else _evidence(building, place)
    row = {
        "verdict": verdict.code,
        "karst": rules.DEVELOPMENT[level] if level >= 0 else None,
        "soil_min": place.proved_m.min(),
        "soil_max": place.proved_m.max(),
        "n_cavity": met if told else None,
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


def _not_assessed(building: rules.Building) -> tuple[dict[str, Any], list[Note]]:
    text = tr("Not assessed: the building lies wholly or partly outside the surveyed area. Drill there.")
    notes = [owed("outside_survey", text), *_grade_warnings(building, -1)]
    return {"verdict": "not_assessed", "at_least": "", "notes": sentences(note.text for note in notes)}, notes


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
    under = Footprints.of(buildings.shapes, ground.gridder.xy)
    outside = under.most(~contains(surveyed_area(ground.gridder.xy), under.points))
    cut_m = -under.least(rise_m(ground, land, under.points)).round(2)
    bases_m = buildings.table["found_m"].fillna(base_m).to_numpy(float) + cut_m * (cut_m > LEVEL_M)
    places, checks = _places(ground, buildings.shapes, under, bases_m), list[dict[str, Any]]()
    rows, named, groups_below = [], defaultdict(list), cache(lambda depth_m: shallow_groups(ground, depth_m))
    for given, shape, place, beyond in zip(
        buildings.table.to_dict("records"), buildings.shapes, places, outside
    ):
        building = rules.Building(
            word(given["design_gr"]),
            word(given["structure"]),
            given["storeys"],
            word(given["footing"]),
            given["width_m"],
        )
        areas = [str(number) for number, area in enumerate(keep_off.shapes, 1) if area.intersects(shape)]
        if not areas and any(area.intersects(shape) for area in groups_below(place.base_m)):
            areas = [tr("cavities that are shallow below its own base")]
        row, notes = (
            _not_assessed(building)
            if beyond
            else _check(given, building, place, _development(zones, shape), piles, areas)
        )
        rows.append(
            {
                "keep_off": bool(areas) or None,
                **row,
                "shape": shape,
                "name": given["name"],
                "found_m": np.nan_to_num(given["found_m"], nan=base_m),
            }
        )
        on_rock = not (beyond or place.bed.rock_share < 1 or len(place.unproved))
        found = siting_checks(given, shape, ground, place.near, land, on_rock)
        checks += [{"name": given["name"], **each._asdict()} for each in found]
        for note in notes:
            named[note].append(given["name"])
    basis = tr(
        "A base is {depth:g} m deep unless given. The cover is uneven (7.1.2) where rock lies in the "
        "bearing layer and the soil varies by 1 m and by half.",
        depth=base_m,
    )
    finding = tr(
        "Karst may be disregarded under {clear} of the {count} buildings, and {mixed} stand on mixed soil "
        "and rock.",
        clear=sum(row["verdict"] == "disregard" for row in rows),
        count=len(rows),
        mixed=sum(row.get("mixed") is True for row in rows),
    )
    return Checked(
        BUILDINGS.of(rows),
        [Note("assumed", basis), *(note.of_buildings(named[note]) for note in named)],
        finding,
        SITING.of(checks),
    )
