"""Determine each planned building's class and foundation."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pandas as pd
from shapely.geometry.base import BaseGeometry

from ..base.errors import InputError
from ..base.features import Features, rows_of, with_columns
from ..base.i18n import listing, tr
from ..ground.footprints import form_of
from ..ground.judgements import HEAVY_STOREYS, KPA_PER_STOREY
from ..standards.gb50025.buildings import (
    Building,
    Foundation,
    derive_class,
    is_low_single_storey,
    lowest_class,
)
from ..standards.gb50025.pressure import HEAVY_KPA
from ..standards.gb50025.treatment import CLASS_NAMES
from ..survey.decisions import BUILDING_CLASS, Decision
from ..survey.planterms import STRUCTURES
from ..tables.values import folded, word
from .rows import GivenBuilding


class _Classified(NamedTuple):
    """The columns that :func:`settle` adds, but for ``class``, which is the first letter of ``row``."""

    kind: str | None
    reason: str
    row: str | None
    foundation: Foundation | None
    test_kpa: float
    is_tall: bool
    class_was: str | None


def with_classes(
    buildings: Features, base_m: float, default_class: str | None = None, pressure_kpa: float = 0
) -> pd.DataFrame:
    """Fill in ``class`` and its ``reason``, ``row`` (the class, or C1), ``found_m``, and the load.

    ``foundation`` is None unless its width is known. ``test_kpa`` is the base pressure that chooses δs: 0
    under 300 kPa, and assumed from the storeys where ``is_tall``. ``class_was`` is a given class that had to
    be raised.
    """
    table = buildings.table.assign(found_m=buildings.table["found_m"].fillna(base_m).astype(float))
    found = [
        _classified(row, shape, default_class, pressure_kpa)
        for row, shape in zip(rows_of(GivenBuilding, table), buildings.shapes)
    ]
    columns = {name: [each[at] for each in found] for at, name in enumerate(_Classified._fields)}
    columns["class"] = [each.row and each.row[0] for each in found]
    table = with_columns(
        table, **{name: pd.Series(cells, table.index, object) for name, cells in columns.items()}
    )
    if table["class"].isna().any():
        raise InputError(
            'These buildings give no class, height or storeys: {names}. Fill one in, or set "Class of '
            'buildings that give none".',
            names=listing(table["name"][table["class"].isna()]),
        )
    return table


def with_decided(buildings: Features, decisions: Iterable[Decision]) -> Features:
    """Give each building any decision on its class, under ``decided``. The last on a name counts."""
    by_name = {folded(each.about): each for each in decisions if each.decision == BUILDING_CLASS}
    if not by_name:
        return buildings
    decided = pd.Series(
        [by_name.get(folded(name)) for name in buildings.table["name"]], buildings.table.index, object
    )
    return replace(buildings, table=with_columns(buildings.table, decided=decided))


def _decided(decision: Decision, otherwise: str | None) -> str:
    """Give the reason for a decided class, beside the class that the building would have without it."""
    why = listing(filter(None, (decision.reason, decision.by)))
    if otherwise and otherwise[0] != decision.value[0]:
        return tr("decided in place of {name} ({reason})", name=tr(CLASS_NAMES[otherwise[0]]), reason=why)
    return tr("decided ({reason})", reason=why)


def tall_kpa(building: Building) -> float:
    """Return the base pressure that is assumed of a tall building; 0 for any other."""
    storeys = building.likely_storeys
    return max(50 * np.ceil(KPA_PER_STOREY * storeys / 50), HEAVY_KPA) if storeys >= HEAVY_STOREYS else 0.0


def _by_table(building: Building, kind: str | None) -> tuple[str | None, str]:
    """Return the class of table 3.0.1, and why. A ``kind`` read from a name never earns a lower one."""
    derived, why = derive_class(building)
    if derived and (by_name := derive_class(building._replace(kind=kind)))[0] in ("A", "B"):
        derived, why = min((derived, why), (by_name[0] or derived, by_name[1]), key=lambda found: found[0])
    return derived, why


def _class_of(
    row: GivenBuilding, building: Building, kind: str | None, default_class: str | None
) -> tuple[str | None, str]:
    """Return the class and its reason: as decided, as given, by table 3.0.1, or else the default."""
    name: str | None
    if given := word(row["class"]):
        name = min(lowest_class(given, each) for each in (building, building._replace(kind=kind)))
        reason = (
            tr("as given")
            if name == given
            else tr("table 3.0.1 or table 6.1.5 does not allow the given class")
        )
    else:
        name, why = _by_table(building, kind)
        reason = tr("table 3.0.1: {reason}", reason=why)
    if decision := row.get("decided"):
        return decision.value, _decided(decision, name)
    return (name, reason) if name else (default_class, tr("the class set for buildings that give none"))


def _classified(
    row: GivenBuilding, shape: BaseGeometry, default_class: str | None, site_kpa: float
) -> _Classified:
    length_m, breadth_m, is_complex = form_of(shape)
    building = Building(
        float(row["height"]),
        float(row["storeys"]),
        word(row["importance"]),
        word(row["wetting"]),
        length_m,
        row["complex"] == "yes" if word(row["complex"]) else is_complex,
        word(row["kind"]),
    )
    kind = building.kind or next(iter(STRUCTURES.readings(row["name"])), None)
    given, (name, reason) = word(row["class"]), _class_of(row, building, kind, default_class)
    is_low = name == "C" and is_low_single_storey(building.height_m, building.storeys, length_m)
    pressure_kpa = float(row["pressure"])
    is_tall = np.isnan(pressure_kpa) and building.likely_storeys >= HEAVY_STOREYS
    if np.isnan(pressure_kpa):
        pressure_kpa = max(site_kpa, tall_kpa(building))
    return _Classified(
        kind=kind,
        reason=reason,
        row="C1" if is_low else name,
        foundation=_foundation(row, length_m, breadth_m),
        test_kpa=pressure_kpa if pressure_kpa >= HEAVY_KPA else 0.0,
        is_tall=is_tall and site_kpa < pressure_kpa,
        class_was=given if given and given != name and not row.get("decided") else None,
    )


def _foundation(row: GivenBuilding, length_m: float, breadth_m: float) -> Foundation | None:
    """A raft with no width is as wide as its footprint.

    A width with no type is a strip's, which loads deepest.
    """
    footing, width = word(row["footing"]) or "strip", float(row["width_m"])
    width = breadth_m if footing == "raft" and np.isnan(width) else width
    if footing == "pile" or np.isnan(width):
        return None
    return Foundation(footing, width, length_m, float(row["pressure"]), row["found_m"])
