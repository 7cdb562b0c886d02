"""Every result field: its type, its alias, and the words for its coded values.

Names have ten characters at most, so that they survive in a shapefile.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import pandas as pd

from ...base.amounts import rounded
from ...base.features import is_bound
from ...base.i18n import listing, mark, tr
from ...base.notes import AT_LEAST
from ...base.progress import until_cancelled
from . import inputs, othercodes, plan, record, review, spec, survey, zoning
from .spec import Field

NONE = mark("–")
BOUNDS_NOTE = mark('≥ reads "at least": the holes do not show how much greater the figure may be.')
FIELDS = {
    **inputs.FIELDS,
    **survey.FIELDS,
    **zoning.FIELDS,
    **plan.FIELDS,
    **record.FIELDS,
    **review.FIELDS,
    **othercodes.FIELDS,
}


def field_of(column: pd.Series) -> Field:
    """Return a column's field. One that the user brought along is a number or text, as it stands."""
    return FIELDS.get(column.name) or (
        spec.real(column.name, 9) if column.dtype == float else spec.text(column.name)
    )


def stored_rows(table: pd.DataFrame) -> Iterator[tuple[Any, ...]]:
    """Yield a table's rows as plain values of each field's type, with None for what is unknown."""
    columns = []
    for _, column in until_cancelled(table.items()):
        field, values = field_of(column), column.to_numpy()
        known = ~pd.isna(values)
        if field.kind is float:
            values = np.where(known, values, np.nan).astype(float).round(field.decimals) + 0.0
        columns.append(
            [field.kind(value) if sure else None for value, sure in zip(values.tolist(), known.tolist())]
        )
    return zip(*columns)


def is_amount(name: str) -> bool:
    """Say whether a field is an area, a volume or a cost."""
    return FIELDS[name].alias.endswith(("(m²)", "(m³)", "(yuan)"))


def shown(name: str, value: Any) -> str:
    """Write a stored value for a reader."""
    field = FIELDS[name]
    if value is None:
        return tr(NONE)
    if name == "at_least":
        return listing((tr(FIELDS[each].alias) for each in value.split() if each in FIELDS), None)
    if field.kind is bool:
        return tr("yes") if value else tr("no")
    if value in field.words:
        return tr(field.words[value])
    if field.kind is float:
        return (
            rounded(value)
            if is_amount(name)
            else f"{round(value, field.decimals if field.decimals == 5 else 2):.10g}"
        )
    return str(value)


def sign_before(name: str) -> str:
    """Return the sign of a figure's lower bound. A psh that the test never reached lies above its figure."""
    return "> " if name == "psh" else f"{AT_LEAST} "


def shown_bound(name: str, value: Any, at_least: object) -> str:
    """Write a value that may be only a lower bound."""
    return with_sign(name, shown(name, value), at_least and value is not None)


def with_sign(name: str, text: str, at_least: object) -> str:
    if not at_least:
        return text
    if name in ("site_type", "large"):
        return tr("{verdict} (not proved)", verdict=text)
    return sign_before(name) + text


def shown_rows(table: pd.DataFrame, names: Sequence[str]) -> list[list[str]]:
    """Write some of a table's columns for a reader, with ≥ before each lower bound."""
    return [
        list(map(shown_bound, names, row, lows))
        for row, lows in zip(stored_rows(table[list(names)]), zip(*(is_bound(table, name) for name in names)))
    ]
