"""A plan that is checked again after each edit, only where the edit can matter."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from shapely.geometry.base import BaseGeometry

from ..base.errors import InputError
from ..base.features import Features, records
from ..base.i18n import listing, tr
from ..ground.model import GroundModel
from ..survey.decisions import Decision
from ..survey.plan import Drawing, read_buildings, read_water
from ..tables.problems import Problems, SurveyError
from ..tables.reader import Reader
from ..tables.sheets import Sheet
from ..zoning.suitability import near_hazards
from . import water, works
from .check import NO_WATER, assessed_table, building_row, outline_of, plan_findings
from .choices import Choices
from .classes import with_decided
from .tanks import assess_tanks

Key = tuple[str, Hashable]  # the input that a feature is in (buildings, pipes or ponds), and its id there
Row = dict[str, Any]
Rows = dict[str, list[Row]]  # by result layer
LAYERS = ("buildings", "treated_areas", "protection_areas", "conflicts", "water", "tanks")
_SUMMED = ("name", "status", "method", "volume_m3", "cost", "at_least", "class_was", "settle", "bearing")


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


def _rows_of(features: Features) -> list[Row]:
    return [{**row, "shape": shape} for row, shape in zip(records(features.table), features.shapes)]


def _water_reach_m(building: Row) -> float:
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
        self._read: dict[Key, Row] = {}  # an assessed building, or a line of water
        self._rows: dict[Key, Rows] = {}
        self._works: dict[Key, works.Works] = {}
        self._methods: dict[Key, str | None] = {}
        self._problems: dict[Key, str] = {}
        self._footprints, self._working, self._guarding, self._water = (Boxes() for _ in range(4))

    def _read_all(self, kind: str, drawn: Mapping[Key, Drawn]) -> dict[Key, Row]:
        """Read features of one layer. If any is at fault, halve them until it is found."""
        keys, problems = list(drawn), Problems()
        sheet = Sheet.of_records("", drawn[keys[0]].fields, [each.values for each in drawn.values()])
        layer, reader = (
            Drawing(sheet, [each.shape for each in drawn.values()]),
            Reader(self.overrides, problems),
        )
        try:
            is_water = kind != "buildings"
            found = read_water(reader, layer, kind == "ponds") if is_water else read_buildings(reader, layer)
            problems.stop_on_errors()
            found.table["name"] = [
                each.label if name == f"#{number}" else name
                for number, (each, name) in enumerate(zip(drawn.values(), found.table["name"]), 1)
            ]
            found = found if is_water else with_decided(found, self.decisions)
            table = found.table if is_water else assessed_table(self.model, found, self.default_class)[0]
            rows = _rows_of(Features(table, "", found.shapes))
            for at, tank in assess_tanks(self.model, found, self.choices).items() if is_water else ():
                rows[at]["tank"] = tank
            return dict(zip(keys, rows))
        except InputError as error:
            if len(keys) > 1:
                halves = ({key: drawn[key] for key in half} for half in (keys[::2], keys[1::2]))
                return {key: row for half in halves for key, row in self._read_all(kind, half).items()}
            why = error.problems.errors()[0].message if isinstance(error, SurveyError) else str(error)
            self._problems[keys[0]] = why.replace("#1", drawn[keys[0]].label, why.startswith("#1"))
            return {}

    def _affected_by(self, key: Key) -> tuple[list[Key], list[Key]]:
        """Return the buildings whose works, and those whose conflicts, a feature bears on."""
        if (row := self._read.get(key)) is None:
            return [], []
        if key[0] == "buildings":
            near = (other for other in self._working.meeting(row["shape"]) if other in self._works)
            return [key, *(other for other in near if self._works[other].hangs_on(row["shape"]))], [key]
        return [], self._guarding.meeting(row["shape"], row["radius_m"])

    def _guarded(self, key: Key) -> Row | None:
        """Return the building or the tank that a feature is, if it is one."""
        row = self._read.get(key)
        return row if row is None or key[0] == "buildings" else row.get("tank")

    def _place(self, key: Key, row: Row | None) -> None:
        shape = row["shape"] if row else None
        if key[0] == "buildings":
            around = self._working.meeting(self._read[key]["shape"]) if key in self._read else ()
            for other in filter(None, map(self._works.get, around)):
                other.alike = [each for each in other.alike if each != key]
            self._footprints.put(key, shape)
            self._working.put(key, shape, works.reach_m(row) if row else 0)
        else:
            self._water.put(key, shape, row["radius_m"] if row else 0)
        if row:
            self._read[key] = row
        else:
            self._read.pop(key, None)
        self._works.pop(key, None)
        guarded = self._guarded(key)
        self._guarding.put(key, guarded and shape, _water_reach_m(guarded) if guarded else 0)
        self._rows[key] = {}
        if row and key[0] != "buildings":
            self._rows[key].update(
                water=[{**row, "shape": outline_of(shape)}], tanks=[guarded] if guarded else []
            )

    @staticmethod
    def _table(rows: Iterable[Row]) -> tuple[pd.DataFrame, list[BaseGeometry]]:
        rows = list(rows)
        return pd.DataFrame([{**row, "shape": None} for row in rows]), [row["shape"] for row in rows]

    def _plan_works(self, keys: list[Key]) -> None:
        around = (
            other
            for key in keys
            for other in self._footprints.meeting(self._read[key]["shape"], works.reach_m(self._read[key]))
        )
        involved = list(dict.fromkeys([*keys, *around]))
        table, shapes = self._table(map(self._read.__getitem__, involved))
        planned = works.plan_works(table, shapes, self.model.how.boundary, self.choices, only=len(keys))
        for key, own in zip(keys, planned):
            own.alike, self._works[key] = [involved[at] for at in own.alike], own
        for key in keys:  # likeness is mutual, and those further off were not planned again
            for other in map(self._works.__getitem__, self._works[key].alike):
                if key not in other.alike:
                    other.alike.append(key)

    def _choose(self, planned: list[Key]) -> list[Key]:
        """Write the rows of these buildings, and of all whose method has changed with theirs."""
        before, self._methods = self._methods, works.chosen_methods(self._works)
        keys = list(
            dict.fromkeys([*planned, *(key for key, now in self._methods.items() if now != before.get(key))])
        )
        shapes = [self._read[key]["shape"] for key in keys]
        for key, shape, hazard in zip(keys, shapes, near_hazards(shapes, self.hazards)):
            work = self._works[key].row(self._methods[key])
            row = building_row(self._read[key], work, shape, hazard)
            treated = [{**row, "shape": work["shape"]}] if "shape" in work else []
            self._rows[key].update(buildings=[row], treated_areas=treated)
        return keys

    def _check_water(self, keys: list[Key]) -> None:
        rows = [self._guarded(key) or {} for key in keys]
        near = {
            other: None for row in rows for other in self._water.meeting(row["shape"], _water_reach_m(row))
        }
        table, shapes = self._table(rows)
        table["name"] = range(len(keys))  # names need not be distinct
        for key in keys:
            self._rows[key].update(protection_areas=[], conflicts=[])
        built = [at for at, key in enumerate(keys) if key[0] == "buildings"]
        found = [
            (
                "protection_areas",
                "name",
                water.protection_areas(table.iloc[built], [shapes[at] for at in built]),
            )
        ]
        if near:
            lines, drawn = self._table(map(self._read.__getitem__, near))
            found.append(
                ("conflicts", "building", water.conflicts(table, shapes, Features(lines, "", drawn)))
            )
        for layer, column, features in found:
            for row in _rows_of(features):
                key = keys[row[column]]
                self._rows[key][layer].append({**row, column: self._read[key]["name"], "no": None})

    def _findings(self) -> list[str]:
        def table(layer: str, columns: tuple[str, ...]) -> pd.DataFrame:
            rows = (row for each in self._rows.values() for row in each.get(layer, ()))
            return pd.DataFrame([[row.get(name) for name in columns] for row in rows], columns=list(columns))

        has_water = any(kind != "buildings" for kind, _ in self._read)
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
        read: dict[Key, Row] = {}
        for kind in {kind for (kind, _), drawn in changes.items() if drawn}:
            read |= self._read_all(
                kind, {key: each for key, each in changes.items() if each and key[0] == kind}
            )
        before = [self._affected_by(key) for key in changes]
        for key in changes:
            self._place(key, read.get(key))
        affected = [*before, *map(self._affected_by, changes)]
        to_plan, to_check = (
            list({key: None for each in affected for key in each[at] if key in self._read}) for at in (0, 1)
        )
        if to_plan:
            self._plan_works(to_plan)
        to_plan = self._choose(to_plan)
        if to_check:
            self._check_water(to_check)
        rows = {key: dict(self._rows[key]) for key in (*changes, *to_plan, *to_check)}
        return Update(
            rows, self._findings(), {row["kind"] for row in self._read.values() if "radius_m" in row}
        )
