"""The names of zones, IV-1, and of the areas within them, IV-1a."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count
from string import ascii_lowercase

from shapely.geometry.base import BaseGeometry

from ..base.features import Features, records
from ..base.geometry import as_area
from ..standards.gb50025.grading import NUMERALS


def letters(number: int) -> str:
    """Count a, b, … z, aa from 0."""
    return (letters(number // 26 - 1) if number >= 26 else "") + ascii_lowercase[number % 26]


def _kept(shapes: Sequence[BaseGeometry], grades: Sequence[int], earlier: Features) -> dict[int, str]:
    """Match the zones that are the same ground: of one grade, and sharing half of the smaller."""
    pairs, found = [], dict[int, str]()
    for row, before in zip(records(earlier.table), map(as_area, earlier.shapes)):
        for at, (shape, grade) in enumerate(zip(shapes, grades)):
            shared_m2 = shape.intersection(before).area if grade == row["grade"] else 0
            if shared_m2 and shared_m2 >= min(shape.area, before.area) / 2:
                pairs.append((shared_m2, at, row["zone"]))
    for _, at, name in sorted(pairs, reverse=True):
        if at not in found and name not in found.values():
            found[at] = name
    return found


def names_of(shapes: Sequence[BaseGeometry], grades: Sequence[int], earlier: Features | None) -> list[str]:
    """Number zones within each grade, in their order. A name of the ``earlier`` zones goes to no other
    ground.
    """
    found = _kept(shapes, grades, earlier) if earlier else {}
    taken = set(earlier.table["zone"]) if earlier else set()
    for at, grade in enumerate(grades):
        if at not in found:
            found[at] = next(
                name for number in count(1) if (name := f"{NUMERALS[grade]}-{number}") not in taken
            )
            taken.add(found[at])
    return [found[at] for at in range(len(shapes))]
