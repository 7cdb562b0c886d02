"""The user's own choice of columns."""

from __future__ import annotations

import re
from collections.abc import Mapping

from ..base.errors import InputError
from .schemas import SCHEMAS

_KEYS = {"zone", "regions.zone"} | {
    key
    for schema in SCHEMAS
    for column in schema.columns
    for key in (column.name, f"{schema.name}.{column.name}")
}


def checked_overrides(overrides: Mapping[str, str] | str) -> dict[str, str]:
    """Take a mapping, or text such as "delta_s=my header; buildings.class=#3".

    A misspelt name is refused: it would otherwise be ignored, and leave the wrong column in use.
    """
    if isinstance(overrides, str):
        pairs = (
            pair.partition("=") for pair in re.split("[;；\n]", overrides.replace("＝", "=")) if pair.strip()
        )
        overrides = {name.strip().lower(): header.strip() for name, _, header in pairs}
    for key in overrides if isinstance(overrides, Mapping) else [repr(overrides)]:
        if key not in _KEYS:
            raise InputError(
                '"Column names" sets {name}, which is not a column that is read. Write it as delta_s=header.',
                name=key,
            )
    return dict(overrides)
