"""Headers that name an input column, spelt out from its pattern for a reader who knows no patterns."""

from __future__ import annotations

import re
from collections.abc import Sequence
from importlib import import_module
from itertools import product
from typing import Any

from loess_zoning.plugin.tables.columns import Column, Schema
from loess_zoning.plugin.tables.headers import identify, parse_header

_parse = (getattr(re, "_parser", None) or import_module("sre_parse")).parse  # Python 3.11 moved it


def _of_step(kind: str, value: Any) -> list[str]:
    if kind == "LITERAL":
        return [chr(value)]
    if kind == "IN":
        return [chr(each) for member, each in value if str(member) == "LITERAL"]
    if kind == "BRANCH":
        return [text for branch in value[1] for text in _shortest(branch)]
    if kind == "SUBPATTERN":
        return _shortest(value[-1])
    if kind in ("MAX_REPEAT", "MIN_REPEAT"):
        least, _, steps = value
        return ["…"] if str(steps[0][0]) == "ANY" else _shortest([*steps] * least)
    return [""]


def _shortest(steps: Sequence[Any]) -> list[str]:
    """Spell out every alternative of a parsed pattern, without its optional parts. "…" is any text."""
    return ["".join(parts) for parts in product(*(_of_step(str(kind), value) for kind, value in steps))]


def headers_of(column: Column, schema: Schema, is_weak: bool = False) -> list[str]:
    """Return those of a column's plain, template and shortest headers that the reader takes for it."""
    shortest = (text.strip("…") for text in _shortest(_parse(column.weak if is_weak else column.names)))
    tried = dict.fromkeys([column.name, *column.template.splitlines(), *shortest])
    return [text for text in tried if identify(parse_header((text,)), schema) == (column.name, is_weak)]
