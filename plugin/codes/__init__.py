"""The design codes that the plugin knows. To add one, write its declaration and name its module below.

The rest of the plugin asks here for the algorithms, settings, layers, sheets and examples of the codes.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from importlib import import_module
from itertools import count
from typing import TypeVar

from .spec import Code

_MODULES = ("zoning", "waterworks", "karst")

_Option = TypeVar("_Option")
_SHEETS_OF_ANY_JOB = {11: "exploration", 15: "sections", 16: "notes", 24: "revision", 28: "contents"}


def in_stored_order(parts: Iterable[Mapping[int, _Option]]) -> tuple[_Option, ...]:
    """Join the options of a choice by their numbers, which scripts and saved jobs depend on."""
    numbered = sorted((pair for part in parts for pair in part.items()), key=lambda pair: pair[0])
    if (numbers := [number for number, _ in numbered]) != list(range(len(numbered))):
        free = next(number for number in count() if number not in numbers)
        raise ValueError(f"A new option must take the next free number, which is {free}.")
    return tuple(option for _, option in numbered)


CODES: dict[str, Code] = {
    code.name: code for code in (import_module(f".{module}", __package__).CODE for module in _MODULES)
}
ZONING = CODES["zonesite"].name  # the code of the Python function and of the panel
SHEET_NAMES = in_stored_order([_SHEETS_OF_ANY_JOB, *(code.sheets for code in CODES.values())])
EXAMPLES = in_stored_order(code.examples for code in CODES.values())
HOLE_LAYERS = tuple(dict.fromkeys(code.hole_layer for code in CODES.values()))
BUILDING_LAYERS = tuple(dict.fromkeys(code.building_layer for code in CODES.values()))
