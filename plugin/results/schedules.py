"""The tables on the map sheets. Rows that are merged to fit keep only what holds for all of them."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from ..base.features import is_bound
from ..base.i18n import listing, sentences, tr
from ..standards.gb50025 import methods
from .fields import AT_LEAST, FIELDS, shown, shown_rows

Table = list[list[str]]  # the header, then the rows
_MOST_ZONES = 14
# The lower ends of ranges that describe the ground. Every other number is a requirement, or an upper end.
_LEAST = ("thick_min", "lower_min", "dzs_min", "ds_min", "treat_min")


def _worded(table: pd.DataFrame, names: str) -> Table:
    return [[tr(FIELDS[name].alias) for name in names.split()], *shown_rows(table, names.split())]


def columns(names: str) -> Callable[[pd.DataFrame], Table]:
    """Return what words a table as it is, with these columns."""
    return lambda table: _worded(table, names)


def _span(column: pd.Series) -> str:
    names = list(dict.fromkeys(column))
    return ", ".join(names) if len(names) <= 4 else f"{', '.join(names[:3])} … ({len(names)})"


def _all_listed(column: pd.Series) -> str:
    separator = listing(["", ""])
    return listing(dict.fromkeys(item for text in column.dropna() for item in text.split(separator)), None)


_TEXTS: dict[str, Callable[[pd.Series], str]] = {
    "zone": _span,
    "name": _span,
    "methods": lambda column: methods.shared_by(column.dropna()),
    "measures": lambda column: sentences(column.dropna()),
    "clause": _all_listed,
    "at_least": lambda column: " ".join(column.dropna()),
}


def _merged(table: pd.DataFrame, keys: list[object]) -> pd.DataFrame:
    """Merge rows, keeping the widest range and the strictest requirement."""
    how: dict[str, Any] = {name: _TEXTS[name] for name in table if name in _TEXTS}
    for name in table:
        if FIELDS[name].kind in (int, float):
            how[name] = "sum" if name in ("area_m2", "n_holes") else "min" if name in _LEAST else "max"
    return table.groupby(keys, sort=False).agg(how).reset_index(drop=True)


def _with_ranges(table: pd.DataFrame, names: str, ranges: Mapping[str, tuple[str, str]]) -> Table:
    """Word a table in which each named column shows "least – most" under another header."""
    header, *rows = _worded(table, names)
    for name, (least, title) in ranges.items():
        at = names.split().index(name)
        header[at] = title
        for row, low, high, bound in zip(rows, table[least], table[name], is_bound(table, name)):
            if not pd.isna(high):
                start, end = shown(name, low), shown(name, high)
                row[at] = f"{start} – " * (start != end) + f"{AT_LEAST} " * bool(bound) + end
    return [header, *rows]


def zones(table: pd.DataFrame) -> Table:
    table = _merged(table, ["name"]) if len(table) > _MOST_ZONES else table
    ranges = {
        "thick_max": ("thick_min", tr("Thickness (m)")),
        "dzs_max": ("dzs_min", "Δzs (mm)"),
        "ds_max": ("ds_min", "Δs (mm)"),
    }
    return _with_ranges(
        table, "zone name area_m2 thick_max dzs_max ds_max treat_a_m treat_b_m treat_c_m n_holes", ranges
    )


def treatment(table: pd.DataFrame) -> Table:
    table = _merged(table.assign(cut_m=table["cut_m"].fillna(table["treat_m"])), ["zone"])
    table["cut_m"] = table["cut_m"].where(table["cut_m"] < table["treat_m"])
    return _with_ranges(
        table,
        "zone treat_m cut_m extend_m extend_min methods measures clause",
        {"treat_m": ("treat_min", tr("Treat (m)"))},
    )


def measures(table: pd.DataFrame) -> Table:
    return _worded(_merged(table, ["zone"]), "zone treat_m measures area_m2")


def protection(table: pd.DataFrame) -> Table:
    """Rows of one kind of ground and much the same distances go together."""
    table = _merged(
        table,
        [
            "name",
            np.ceil(table["canal_m"].fillna(0) / 12).to_numpy(),
            np.ceil(table["press_a_m"].fillna(0) / 4).to_numpy(),
        ],
    )
    ranges = {f"prot_{name}_m": (f"prot_{name}_min", tr(FIELDS[f"prot_{name}_m"].alias)) for name in "abcd"}
    return _with_ranges(
        table,
        "zone name prot_a_m prot_b_m prot_c_m prot_d_m press_a_m press_b_m press_c_m press_d_m canal_m",
        ranges,
    )
