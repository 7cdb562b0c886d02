"""Two layouts of one site, side by side."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TypedDict

import numpy as np
import pandas as pd
from shapely.geometry.base import BaseGeometry

from ..base.features import Features, Word, bounds_of, is_bound, shaped_rows
from ..base.i18n import listing, tr
from ..base.notes import Note
from ..results.catalogue.plan import CHANGES, COMPARISON
from ..results.results import Results
from ..standards.gb50025.grading import GRADE_NAMES
from ..standards.gb50025.methods import METHOD_NAMES
from ..tables.values import word
from .schedule import all_works, total_of

_MOVED_M = 0.05
Layers = Mapping[str, Features]
Key = tuple[str, int]
Figure = tuple[str, float, bool]  # a quantity, its value, and whether that is only a lower bound


_Class = TypedDict("_Class", {"class": Word})


class _Counted(TypedDict, total=False):
    use: Word  # a plot has these three
    move: Word
    reasons: int  # to move it
    conflicts: int  # and a building has this


class Compared(_Class, _Counted):
    """What is compared of a building's or a plot's row. One that is not assessed has no figures."""

    shape: BaseGeometry
    name: str
    method: Word
    grade: float | None
    treat_m: float | None
    volume_m3: float | None
    at_least: Word


class ChangeRow(TypedDict, total=False):
    """A field that ends in 1 is of the first layout, and one that ends in 2 of the second."""

    shape: BaseGeometry
    name: str
    change: str  # same, changed, moved, added or removed
    moved_m: float
    use_1: str | None
    use_2: str | None
    grade_1: float | None
    grade_2: float | None
    treat_1: float | None  # m
    treat_2: float | None
    volume_1: float | None  # m³
    volume_2: float | None
    conflict_1: float | None
    conflict_2: float | None
    reasons_1: float | None
    reasons_2: float | None
    at_least: str


class ComparisonRow(TypedDict):
    quantity: str
    first: int
    second: int
    more: int | None
    at_least: str


def _figures(layers: Layers, worst: int) -> Iterator[Figure]:
    table, conflicts = layers["buildings"].table, layers["conflicts"].table
    unknown = (table["status"] != "assessed").to_numpy()
    more, wider = (is_bound(table, name) | unknown for name in ("volume_m3", "press_m"))
    on_worst = table["grade"] == worst
    worse = (is_bound(table, "grade") | unknown).any()
    yield tr("Buildings"), len(table), False
    yield tr("Buildings that are not assessed"), unknown.sum(), False
    yield tr("Buildings on the worst ground: {grade}", grade=tr(GRADE_NAMES[worst])), on_worst.sum(), worse
    yield tr("Of those, class A or B"), (on_worst & table["class"].isin(["A", "B"])).sum(), worse
    yield tr("Buildings that straddle grades"), table["straddles"].eq(True).sum(), False
    yield tr("Conflicts"), len(conflicts), wider.any()
    yield tr("Length of the conflicts (m)"), conflicts["length_m"].sum(), wider.any()
    tanks = layers["tanks"].table
    bedding_m3, deeper = tanks["volume_m3"].sum(), is_bound(tanks, "volume_m3").any()
    yield tr("Volume (m³)"), table["volume_m3"].sum() + bedding_m3, more.any() or deeper
    yield tr("Volume, at 90% confidence (m³)"), table["vol_hi_m3"].sum() + bedding_m3, more.any() or deeper
    yield tr("Bedding of ponds and tanks (m³)"), bedding_m3, deeper
    yield tr("Buildings on piles"), (table["method"] == "piles").sum(), False
    cost, dearer = total_of(all_works(table, tanks), "cost")
    yield tr("Cost"), np.nan_to_num(cost), dearer or unknown.any()
    for method, name in METHOD_NAMES.items():
        own = (table["method"] == method).to_numpy()
        yield tr("Volume: {method} (m³)", method=tr(name)), table["volume_m3"][own].sum(), more[own].any()


def is_priced(table: pd.DataFrame) -> bool:
    return bool(table["cost"][table["method"].notna()].notna().all())


def by_name(features: Features) -> dict[Key, Compared]:
    """Key buildings or plots by name. Those that share one are told apart by their order."""
    found, seen = {}, Counter[str]()
    for row in shaped_rows(Compared, features):
        seen[row["name"]] += 1
        found[row["name"], seen[row["name"]]] = row
    return found


def _numbers(row: Compared) -> tuple[float | None, ...]:
    return row["grade"], row["treat_m"], row["volume_m3"], row.get("conflicts"), row.get("reasons")


def _is_same(first: Compared, second: Compared) -> bool:
    words, other_words = (
        [word(row["method"]), word(row["class"]), word(row.get("use"))] for row in (first, second)
    )
    numbers = (np.array(_numbers(row), float) for row in (first, second))
    return (
        words == other_words
        and np.allclose(*numbers, atol=0.05, equal_nan=True)
        and first["shape"].hausdorff_distance(second["shape"]) < _MOVED_M
    )


def _bounds(row: Compared | None, number: int) -> list[str]:
    """Name the fields of a change that hold this row's lower bounds."""
    low = (word(row["at_least"]) or "").split() if row else []
    stems = {"grade": "grade", "treat_m": "treat", "volume_m3": "volume"}
    return [f"{stem}_{number}" for name, stem in stems.items() if name in low]


def change_of(first: Compared | None, second: Compared | None) -> ChangeRow:
    """Set a building or a plot as it was beside itself as it is. It is None in a layout that lacks it."""
    row = ChangeRow(at_least=" ".join([*_bounds(first, 1), *_bounds(second, 2)]))
    if first:
        row |= {"name": first["name"], "shape": first["shape"], "use_1": word(first.get("use"))}
        row["grade_1"], row["treat_1"], row["volume_1"], row["conflict_1"], row["reasons_1"] = _numbers(first)
    if second:
        row |= {"name": second["name"], "shape": second["shape"], "use_2": word(second.get("use"))}
        row["grade_2"], row["treat_2"], row["volume_2"], row["conflict_2"], row["reasons_2"] = _numbers(
            second
        )
    if not (first and second):
        return {**row, "change": "removed" if first else "added"}
    moved_m = first["shape"].centroid.distance(second["shape"].centroid)
    change = "moved" if moved_m >= _MOVED_M else "same" if _is_same(first, second) else "changed"
    return {**row, "moved_m": moved_m, "change": change}


def side_by_side(first: Iterable[Figure], second: Iterable[Figure], is_priced: bool) -> Features:
    """Leave out what neither has, but for the count and the conflicts."""
    return COMPARISON.of(
        ComparisonRow(
            quantity=quantity,
            first=round(one),
            second=round(other),
            more=round(other) - round(one) if is_priced or quantity != tr("Cost") else None,
            at_least=bounds_of({"first": low, "second": other_low}),
        )
        for at, ((quantity, one, low), (_, other, other_low)) in enumerate(zip(first, second))
        if one or other or quantity == tr("Conflicts") or at == 0
    )


def notes_of_both(first: Results, second: Results, names: Sequence[str], keys: Iterable[Key]) -> list[Note]:
    notes = [note for note in first.notes if note in second.notes]
    for name, own in zip(names, (first, second)):
        notes += [
            note._replace(text=tr("{title}: {scheme}", title=name, scheme=note.text))
            for note in own.notes
            if not (note in first.notes and note in second.notes)
        ]
    if twice := sorted({name for name, number in keys if number > 1 or name.startswith("#")}):
        text = tr(
            "These have no name of their own, and are matched by their order: {names}.", names=listing(twice)
        )
        notes.append(Note("warning", text))
    return notes


def _buildings(layers: Layers) -> dict[Key, Compared]:
    conflicts = Counter(layers["conflicts"].table["building"])
    return {key: {**row, "conflicts": conflicts[key[0]]} for key, row in by_name(layers["buildings"]).items()}


def compare_plans(first: Results, second: Results, names: tuple[str, str]) -> Results:
    """Compare what :func:`check.check_plan` gives for two layouts. Buildings are matched by name."""
    both = (first.layers, second.layers)
    worst = int(np.nan_to_num(np.fmax.reduce([each["buildings"].table["grade"].max() for each in both])))
    priced = all(is_priced(each["buildings"].table) for each in both)
    totals = side_by_side(_figures(both[0], worst), _figures(both[1], worst), priced)
    before, after = map(_buildings, both)
    keys = {**before, **after}
    changes = CHANGES.of(change_of(before.get(key), after.get(key)) for key in keys)
    counts = Counter(changes.table["change"])
    finding = tr(
        "From {first} to {second}: {moved} [moved:building|buildings] moved, {added} added, {removed} "
        "removed and {changed} otherwise changed.",
        first=names[0],
        second=names[1],
        **{kind: counts[kind] for kind in ("moved", "added", "removed", "changed")},
    )
    layers, notes = {"comparison": totals, "changes": changes}, notes_of_both(first, second, names, keys)
    return Results(tr("Comparison of two layouts"), layers, notes=notes, findings=[finding])
