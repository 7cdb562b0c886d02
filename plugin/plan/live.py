"""A plan that is checked again after each edit, only where the edit can matter."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypedDict, TypeVar, cast

import numpy as np
import pandas as pd
from shapely.geometry.base import BaseGeometry

from ..base.errors import InputError
from ..base.features import Features, shaped_rows
from ..base.i18n import listing, tr
from ..ground.model import GroundModel
from ..survey.decisions import Decision
from ..survey.plan import Drawing, read_buildings, read_water
from ..tables.problems import Problems, SurveyError
from ..tables.reader import Reader
from ..tables.sheets import Sheet
from ..zoning.suitability import near_hazards
from . import planner, water, works
from .check import NO_WATER, assessed_table, building_row, treated_area
from .choices import Choices
from .classes import with_decided
from .findings import plan_findings
from .rows import AssessedBuilding, CheckedBuilding, Distances, WaterRow
from .tanks import TankRow, assess_tanks
from .water import ConflictRow, ProtectionRow

Key = tuple[str, Hashable]  # the input that a feature is in (buildings, pipes or ponds), and its id there
T = TypeVar("T")
_SUMMED = ("name", "status", "method", "volume_m3", "cost", "at_least", "class_was", "settle", "bearing")


class Rows(TypedDict, total=False):
    """The rows that stand for one feature of the plan, by result layer."""

    buildings: list[CheckedBuilding]
    treated_areas: list[CheckedBuilding]
    protection_areas: list[ProtectionRow]
    conflicts: list[ConflictRow]
    water: list[WaterRow]
    tanks: list[TankRow]


LAYERS = tuple(Rows.__annotations__)


def in_layer(rows: Rows, layer: str) -> Sequence[Mapping[str, Any]]:
    """Return the rows of any one of the LAYERS."""
    return cast("Sequence[Mapping[str, Any]]", rows.get(layer, ()))


class Drawn(NamedTuple):
    """A feature as the user has it. ``label`` names it if it has no name."""

    fields: tuple[str, ...]
    values: tuple[object, ...]
    shape: BaseGeometry | None
    label: str


class Update(NamedTuple):
    """The rows that now stand for each feature whose results have changed, and the whole plan in words."""

    rows: dict[Key, Rows]
    findings: list[str]
    kinds: set[str]  # of the water in the plan


class _Water(NamedTuple):
    """A line of water or a pond. A pond that encloses an area is a ``tank`` too."""

    row: WaterRow
    tank: TankRow | None


class Boxes:
    """The bounds of shapes that come and go, each widened by its own reach."""

    def __init__(self) -> None:
        self._slots: dict[Key, int] = {}
        self._keys: list[Key] = []
        self._bounds = np.full((0, 4), np.nan)

    def put(self, key: Key, shape: BaseGeometry | None, reach_m: float = 0.0) -> None:
        if key not in self._slots:
            self._slots[key] = len(self._keys)
            self._keys.append(key)
            if len(self._keys) > len(self._bounds):
                self._bounds = np.vstack([self._bounds, np.full((len(self._keys), 4), np.nan)])
        self._bounds[self._slots[key]] = np.nan if shape is None else _widened(shape, reach_m)

    def meeting(self, shape: BaseGeometry, reach_m: float = 0.0) -> list[Key]:
        low, high = np.split(_widened(shape, reach_m), 2)
        met = (self._bounds[:, :2] <= high).all(axis=1) & (self._bounds[:, 2:] >= low).all(axis=1)
        return [self._keys[at] for at in np.flatnonzero(met)]


def _widened(shape: BaseGeometry, reach_m: float) -> np.ndarray:
    return np.array(shape.bounds) + reach_m * np.array([-1, -1, 1, 1])


def _water_reach_m(building: Distances) -> float:
    return float(np.fmax.reduce([0, *(building[name] for name in water.DISTANCE_FIELDS.values())]))


@dataclass
class LivePlan:
    """Gives what :func:`check.check_plan` would, but a feature at fault is named and stops nothing."""

    model: GroundModel
    default_class: str | None = None
    overrides: Mapping[str, str] = field(default_factory=dict)
    hazards: Features | None = None
    choices: Choices = field(default_factory=Choices)
    decisions: Sequence[Decision] = ()

    def __post_init__(self) -> None:
        self._buildings: dict[Key, AssessedBuilding] = {}
        self._waters: dict[Key, _Water] = {}
        self._rows: dict[Key, Rows] = {}
        self._works: dict[Key, works.Works] = {}
        self._methods: dict[Key, str | None] = {}
        self._problems: dict[Key, str] = {}
        # The bounds of each footprint, of the reach of its works, of its protection area, and of the water
        self._footprints, self._works_reach, self._protected, self._water = (Boxes() for _ in range(4))

    def _features(self, kind: str, drawn: Mapping[Key, Drawn]) -> Features:
        """Read features of one layer, as the survey package reads the whole of it."""
        each_drawn, problems = list(drawn.values()), Problems()
        sheet = Sheet.of_records("", each_drawn[0].fields, [each.values for each in each_drawn])
        layer, reader = Drawing(sheet, [each.shape for each in each_drawn]), Reader(self.overrides, problems)
        found = (
            read_buildings(reader, layer)
            if kind == "buildings"
            else read_water(reader, layer, kind == "ponds")
        )
        problems.stop_on_errors()
        found.table["name"] = [
            each.label if name == f"#{number}" else name
            for number, (each, name) in enumerate(zip(each_drawn, found.table["name"]), 1)
        ]
        return found

    def _assess_buildings(self, found: Features) -> list[AssessedBuilding]:
        table = assessed_table(self.model, with_decided(found, self.decisions), self.default_class)[0]
        return shaped_rows(AssessedBuilding, Features(table, "", found.shapes))

    def _assess_water(self, found: Features) -> list[_Water]:
        tanks = assess_tanks(self.model, found, self.choices)
        return [_Water(row, tanks.get(at)) for at, row in enumerate(shaped_rows(WaterRow, found))]

    def _read(
        self, kind: str, changes: Mapping[Key, Drawn | None], assess: Callable[[Features], list[T]]
    ) -> dict[Key, T]:
        """Read and assess the changed features of one layer. If any is at fault, halve them to find it."""
        drawn = {key: each for key, each in changes.items() if each and key[0] == kind}
        keys = list(drawn)
        try:
            return dict(zip(keys, assess(self._features(kind, drawn)))) if keys else {}
        except InputError as error:
            if len(keys) > 1:
                halves = ({key: drawn[key] for key in half} for half in (keys[::2], keys[1::2]))
                return {key: row for half in halves for key, row in self._read(kind, half, assess).items()}
            why = error.problems.errors()[0].message if isinstance(error, SurveyError) else str(error)
            self._problems[keys[0]] = why.replace("#1", drawn[keys[0]].label, why.startswith("#1"))
            return {}

    def _affected_by(self, key: Key) -> tuple[list[Key], list[Key]]:
        """Return the buildings whose works, and those whose conflicts, a feature bears on."""
        if building := self._buildings.get(key):
            shape = building["shape"]
            near = (other for other in self._works_reach.meeting(shape) if other in self._works)
            return [key, *(other for other in near if self._works[other].depends_on(shape))], [key]
        if found := self._waters.get(key):
            return [], self._protected.meeting(found.row["shape"], found.row["radius_m"])
        return [], []

    def _structure(self, key: Key) -> AssessedBuilding | TankRow | None:
        """Return the building or the tank that a feature is, if it is one."""
        return self._waters[key].tank if key in self._waters else self._buildings.get(key)

    def _place_building(self, key: Key, building: AssessedBuilding | None) -> None:
        """Put a building in the place of what had its key; with None, only take that away."""
        if before := self._buildings.pop(key, None):
            for other in filter(None, map(self._works.get, self._works_reach.meeting(before["shape"]))):
                other.alike = [each for each in other.alike if each != key]
        shape = building["shape"] if building else None
        self._footprints.put(key, shape)
        self._works_reach.put(key, shape, planner.reach_m(building) if building else 0)
        self._protected.put(key, shape, _water_reach_m(building) if building else 0)
        self._works.pop(key, None)
        self._rows[key] = {}
        if building:
            self._buildings[key] = building

    def _place_water(self, key: Key, found: _Water | None) -> None:
        """Do the same for a line of water or a pond."""
        row, tank = found or (None, None)
        self._water.put(key, row["shape"] if row else None, row["radius_m"] if row else 0)
        self._protected.put(key, tank["shape"] if tank else None, _water_reach_m(tank) if tank else 0)
        self._waters.pop(key, None)
        self._rows[key] = {}
        if row:
            self._waters[key] = _Water(row, tank)
            outline: WaterRow = {**row, "shape": water.outline_of(row["shape"])}
            self._rows[key] = Rows(water=[outline], tanks=[tank] if tank else [])

    @staticmethod
    def _table(
        rows: Iterable[AssessedBuilding | TankRow | WaterRow],
    ) -> tuple[pd.DataFrame, list[BaseGeometry]]:
        rows = list(rows)
        return pd.DataFrame([{**row, "shape": None} for row in rows]), [row["shape"] for row in rows]

    def _plan_works(self, keys: list[Key]) -> None:
        around = (
            other
            for building in map(self._buildings.__getitem__, keys)
            for other in self._footprints.meeting(building["shape"], planner.reach_m(building))
        )
        involved = list(dict.fromkeys([*keys, *around]))
        table, shapes = self._table(map(self._buildings.__getitem__, involved))
        planned = planner.plan_works(table, shapes, self.model.how.boundary, self.choices, only=len(keys))
        for key, own in zip(keys, planned):
            own.alike, self._works[key] = [involved[at] for at in own.alike], own
        for key in keys:  # likeness is mutual, and those further off were not planned again
            for other in map(self._works.__getitem__, self._works[key].alike):
                if key not in other.alike:
                    other.alike.append(key)

    def _choose(self, planned: list[Key]) -> list[Key]:
        """Write the rows of these buildings, and of all whose method has changed with theirs."""
        before, self._methods = self._methods, planner.chosen_methods(self._works)
        keys = list(
            dict.fromkeys([*planned, *(key for key, now in self._methods.items() if now != before.get(key))])
        )
        shapes = [self._buildings[key]["shape"] for key in keys]
        for key, shape, hazard in zip(keys, shapes, near_hazards(shapes, self.hazards)):
            work = self._works[key].row(self._methods[key])
            row = building_row(self._buildings[key], work, shape, hazard)
            self._rows[key].update(Rows(buildings=[row], treated_areas=treated_area(row, work)))
        return keys

    def _check_water(self, keys: list[Key]) -> None:
        """Write the protection areas and the conflicts of these buildings and tanks."""
        structures = {key: row for key in keys if (row := self._structure(key))}
        keys, rows = list(structures), list(structures.values())
        table, shapes = self._table(rows)
        table["name"] = list(map(str, range(len(rows))))  # names need not be distinct, so positions stand in
        for key in keys:
            self._rows[key].update(Rows(protection_areas=[], conflicts=[]))
        built = [at for at, key in enumerate(keys) if key[0] == "buildings"]
        areas = water.protection_areas(table.iloc[built], [shapes[at] for at in built])
        for area in shaped_rows(ProtectionRow, areas):
            at = int(area["name"])
            self._rows[keys[at]]["protection_areas"].append({**area, "name": rows[at]["name"]})
        near = {
            other: None for row in rows for other in self._water.meeting(row["shape"], _water_reach_m(row))
        }
        if not near:
            return
        lines, drawn = self._table(self._waters[other].row for other in near)
        for found in shaped_rows(ConflictRow, water.conflicts(table, shapes, Features(lines, "", drawn))):
            at = int(found["building"])
            self._rows[keys[at]]["conflicts"].append({**found, "building": rows[at]["name"], "no": None})

    def _findings(self) -> list[str]:
        def table(layer: str, columns: tuple[str, ...]) -> pd.DataFrame:
            rows = (row for each in self._rows.values() for row in in_layer(each, layer))
            return pd.DataFrame([[row.get(name) for name in columns] for row in rows], columns=list(columns))

        has_water = bool(self._waters)
        buildings = table("buildings", _SUMMED).astype({"volume_m3": float})
        tanks = table("tanks", _SUMMED).astype({"volume_m3": float})
        findings = plan_findings(buildings, tanks, table("conflicts", ("building",)), has_water)
        if self._problems:
            text = tr(
                "These cannot be read, and are not checked: {problems}",
                problems=listing(self._problems.values(), 3),
            )
            findings.insert(0, text)
        return findings + [tr(NO_WATER)] * (not has_water)

    def rows_of(self, key: Key) -> Rows:
        """Return the rows that stand for a feature, as it was last checked."""
        return self._rows.get(key, {})

    def update(self, changes: Mapping[Key, Drawn | None]) -> Update:
        """Take in the features that are new, changed or, with None, gone."""
        for key in changes:
            self._problems.pop(key, None)
        buildings = self._read("buildings", changes, self._assess_buildings)
        waters = self._read("pipes", changes, self._assess_water) | self._read(
            "ponds", changes, self._assess_water
        )
        before = [self._affected_by(key) for key in changes]
        for key in changes:
            if key[0] == "buildings":
                self._place_building(key, buildings.get(key))
            else:
                self._place_water(key, waters.get(key))
        affected = [*before, *map(self._affected_by, changes)]
        to_plan, to_check = (
            list({key: None for each in affected for key in each[at] if self._structure(key)})
            for at in (0, 1)
        )
        if to_plan:
            self._plan_works(to_plan)
        to_plan = self._choose(to_plan)
        if to_check:
            self._check_water(to_check)
        rows = {key: self._rows[key].copy() for key in (*changes, *to_plan, *to_check)}
        return Update(rows, self._findings(), {each.row["kind"] for each in self._waters.values()})
