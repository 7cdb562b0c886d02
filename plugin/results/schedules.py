"""The tables on the map sheets."""

from __future__ import annotations

import pandas as pd

from ..base.features import is_bound
from ..base.i18n import span, tr
from .catalogue.spec import Schedule
from .fields import AT_LEAST
from .fields.printing import form_of, printed

Table = list[list[str]]  # the header, then the rows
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


def _merged(rows: Table) -> Table:
    """Give the rows that read alike as one, under all their names."""
    names: dict[tuple[str, ...], list[str]] = {}
    for name, *cells in rows:
        names.setdefault(tuple(cells), []).append(name)
    return [[", ".join(own), *cells] for cells, own in names.items()]


def worded(schedule: Schedule, table: pd.DataFrame) -> Table:
    """Return a layer's table as its sheet prints it. An earlier release's layer may lack some columns."""
    several = "district" in table and table["district"].nunique() > 1
    names = [name for name in schedule.columns if name in table]
    names = [name for name in names if name not in _IF_KNOWN or table[name].notna().any()]
    if "district" in names:  # several districts tell the landforms, and one tells nothing
        names = [name for name in names if name != ("landform" if several else "district")]
    header, *rows = printed(table, names)
    for name, least, title in (each for each in schedule.ranges if each.most in names):
        at = names.index(name)
        header[at] = tr(title) or header[at]
        for row, low, high, bound in zip(rows, table[least], table[name], is_bound(table, name)):
            if not pd.isna(high):
                start, end = (form_of(field, ())[1](value) for field, value in ((least, low), (name, high)))
                sign = AT_LEAST * bool(bound)
                row[at] = (
                    f"{sign} {end}".strip() if round(low, 2) == round(high, 2) else span(start, sign + end)
                )
    return [header, *(_merged(rows) if schedule.merges else rows)]
