"""Tables for the sheets and the report, with no more digits than are known. Stored fields keep theirs."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from math import ceil, floor
from statistics import median
from typing import Any

import pandas as pd

from ...base.amounts import WAN, counts_in_wan, rounded
from ...base.features import is_bound
from ...base.i18n import tr
from . import FIELDS, is_amount, shown, stored_rows, with_sign

_SUMS = ("dzs_", "ds_", "dps_", "resid_")
_DOWN = ("clear_m", "dzs_min", "ds_min", "level_min")
_DISTANCES = ("prot_", "press_", "canal_m", "required_m", "clear_m", "length_m", "setback_m", "level_m")


def _safely(name: str, places: int, value: float) -> str:
    """A sum that is rounded up stays on its own side of the standard's limits."""
    steps = (floor if name in _DOWN else ceil)(round(value * 10**places, 6))
    return f"{steps / 10**places:.10g}"


def form_of(name: str, values: Sequence[float]) -> tuple[str, Callable[[Any], str]]:
    """Return a column's header, and what writes its values in that header's unit."""
    alias = FIELDS[name].alias
    header = tr(alias)
    if FIELDS[name].kind is not float:
        return header, partial(shown, name)
    if is_amount(name) and values:
        if "(m²)" in alias and median(values) >= WAN / 2:
            return header.replace("m²", tr("ha")), lambda value: rounded(value / WAN, 2)
        if "(m²)" not in alias and counts_in_wan(max(values)):
            return header.replace("m³", "万m³").replace("元", "万元"), lambda value: rounded(value / WAN, 2)
    if name.startswith(_SUMS) and alias.endswith("(mm)"):
        return header, partial(_safely, name, 0)
    if name in ("first", "second", "more"):  # of a comparison
        return header, lambda value: rounded(value) if abs(value) >= WAN else shown(name, value)
    return header, partial(_safely, name, 1) if name.startswith(_DISTANCES) else partial(shown, name)


def printed(table: pd.DataFrame, names: Sequence[str]) -> list[list[str]]:
    """Return the header and the rows of some of a table's columns, with ≥ before each lower bound."""
    columns = []
    for name in names:
        values = [value for (value,) in stored_rows(table[[name]])]
        header, write = form_of(name, [value for value in values if value is not None])
        cells = (
            shown(name, None) if value is None else with_sign(name, write(value), at_least)
            for value, at_least in zip(values, is_bound(table, name))
        )
        columns.append([header, *cells])
    return list(map(list, zip(*columns)))
