"""The tables on the map sheets. Rows that are merged to fit keep only what holds for all of them."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd

from ..base.features import is_bound
from ..base.i18n import listing, sentences, span, tr
from ..standards.gb50025 import methods
from .catalogue.spec import Merge, Schedule
from .fields import AT_LEAST, FIELDS, shown, shown_rows
from .palette import TREATMENT_BANDS_M

Table = list[list[str]]  # the header, then the rows
_MOST_ROWS, _MOST_ZONES = 14, 25
# The lower ends of ranges that describe the ground. Every other number is a requirement, or an upper end.
_LEAST = ("thick_min", "lower_min", "dzs_min", "ds_min", "treat_min", "level_min")
_IF_KNOWN = (
    "use",
    "settle",
    "landform",
    "level_max",
    "slope_pct",
    "depth_m",
    "rise_m",
    "building",
    "cost",
    "grave",
    "span_m",
    *("caveat", "cut_m3", "fill_m3", "move", "stability"),
)


def _span(column: pd.Series) -> str:
    names = list(dict.fromkeys(column))
    return ", ".join(names) if len(names) <= 8 else f"{', '.join(names[:7])} … ({len(names)})"


def _all_listed(column: pd.Series) -> str:
    separator = listing(["", ""])
    return listing(dict.fromkeys(item for text in column.dropna() for item in text.split(separator)), None)


_TEXTS: dict[str, Callable[[pd.Series], str]] = {
    "zone": _span,
    "name": _span,
    "methods": lambda column: methods.shared_by(column.dropna()),
    "measures": lambda column: sentences(column.dropna()),
    "clause": _all_listed,
    "landform": _all_listed,
    "district": _all_listed,
    "at_least": lambda column: " ".join(column.dropna()),
}


def _merged(table: pd.DataFrame, keys: list[object]) -> pd.DataFrame:
    """Merge rows, keeping the widest range and the strictest requirement."""
    how: dict[str, Any] = {name: _TEXTS[name] for name in table if name in _TEXTS}
    for name in table:
        if FIELDS[name].kind in (int, float):
            how[name] = "sum" if name in ("area_m2", "n_holes") else "min" if name in _LEAST else "max"
    return table.groupby(keys, sort=False).agg(how).reset_index(drop=True)


def _rows(schedule: Schedule, table: pd.DataFrame) -> pd.DataFrame:
    if schedule.merge is Merge.NONE or len(table) <= (_MOST_ZONES if "district" in table else _MOST_ROWS):
        return table
    if schedule.merge is Merge.NAME:
        return _merged(table, [name for name in ("district", "name") if name in table])
    if schedule.merge is Merge.TREATMENT:  # where no cut is permitted, the whole thickness is what remains
        band = np.searchsorted(TREATMENT_BANDS_M, table["treat_m"])
        table = _merged(
            table.assign(cut_m=table["cut_m"].astype(float).fillna(table["treat_m"])),
            [band, table["measures"].to_numpy()],
        )
        return table.assign(cut_m=table["cut_m"].where(table["cut_m"] < table["treat_m"]))
    if schedule.merge is Merge.DISTANCES:  # one kind of ground, and much the same distances
        steps = (("canal_m", 12), ("press_a_m", 4))
        return _merged(
            table, ["name", *(np.ceil(table[name].fillna(0) / step).to_numpy() for name, step in steps)]
        )
    return table


def worded(schedule: Schedule, table: pd.DataFrame) -> Table:
    """Return a layer's table as its sheet prints it. An earlier release's layer may lack some columns."""
    several = "district" in table and table["district"].nunique() > 1
    table = _rows(schedule, table)
    names = [name for name in schedule.columns if name in table]
    names = [name for name in names if name not in _IF_KNOWN or table[name].notna().any()]
    if "district" in names:  # several districts tell the landforms, and one tells nothing
        names = [name for name in names if name != ("landform" if several else "district")]
    header, rows = [tr(FIELDS[name].alias) for name in names], shown_rows(table, names)
    for name, least, title in (each for each in schedule.ranges if each.most in names):
        at = names.index(name)
        header[at] = tr(title) or header[at]
        for row, low, high, bound in zip(rows, table[least], table[name], is_bound(table, name)):
            if not pd.isna(high):
                start, end = shown(name, low), shown(name, high)
                row[at] = f"{AT_LEAST} " * bool(bound) + (end if start == end else span(start, end))
    return [header, *rows]
