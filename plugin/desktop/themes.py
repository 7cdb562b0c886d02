"""What each map sheet shows: its layers, its table and its notes."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..fields import FIELDS, shown, stored_rows
from ..i18n import mark, tr
from ..layers import TITLES
from ..notes import DISCLAIMER

Table = list[list[str]]  # the header, then the rows
_MOST_ZONES = 14


def _worded(table: pd.DataFrame, columns: str) -> Table:
    names = columns.split()
    rows = [[shown(name, value) for name, value in zip(names, row)] for row in stored_rows(table[names])]
    return [[tr(FIELDS[name].alias) for name in names], *rows]


def _columns(columns: str) -> Callable[[pd.DataFrame], Table]:
    return lambda table: _worded(table, columns)


def _span(column: pd.Series) -> str:
    names = list(dict.fromkeys(column))
    return ", ".join(names) if len(names) <= 4 else f"{', '.join(names[:3])} … ({len(names)})"


def _merged(table: pd.DataFrame, keys: list[object]) -> pd.DataFrame:
    """Merge rows, keeping the widest range and the strictest requirement."""
    how = {
        name: "min" if name.endswith("_min") else "max" if FIELDS[name].kind is float else "last"
        for name in table
    }
    how.update({name: "sum" for name in ("area_m2", "n_holes") if name in table})
    return (
        table.groupby(keys, sort=False)
        .agg({**how, **({"zone": _span} if "zone" in table else {})})
        .reset_index(drop=True)
    )


def _with_ranges(table: pd.DataFrame, columns: str, ranges: Mapping[str, tuple[str, str]]) -> Table:
    """Word a table in which each named column shows "least – most" under another header."""
    header, *rows = _worded(table, columns)
    for name, (least, title) in ranges.items():
        at = columns.split().index(name)
        header[at] = title
        for row, low, high in zip(rows, table[least], table[name]):
            digits = 0 if name.startswith("d") else 1
            row[at] = (
                "–"
                if pd.isna(high)
                else " – ".join(dict.fromkeys(f"{round(value, digits):g}" for value in (low, high)))
            )
    return [header, *rows]


def _zones(table: pd.DataFrame) -> Table:
    table = _merged(table, ["name"]) if len(table) > _MOST_ZONES else table
    ranges = {
        "thick_max": ("thick_min", tr("Thickness (m)")),
        "dzs_max": ("dzs_min", "Δzs (mm)"),
        "ds_max": ("ds_min", "Δs (mm)"),
    }
    return _with_ranges(
        table, "zone name area_m2 thick_max dzs_max ds_max treat_a_m treat_b_m treat_c_m n_holes", ranges
    )


def _treatment(table: pd.DataFrame) -> Table:
    table = table.assign(cut_m=table["cut_m"].fillna(table["treat_m"]))
    table = _merged(table, ["zone"])
    table["cut_m"] = table["cut_m"].where(table["cut_m"] < table["treat_m"])
    return _with_ranges(
        table,
        "zone treat_m cut_m extend_m extend_min methods measures clause",
        {"treat_m": ("treat_min", tr("Treat (m)"))},
    )


def _protection(table: pd.DataFrame) -> Table:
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


@dataclass(frozen=True)
class Theme:
    """A sheet. It is drawn if the last of its ``layers`` (listed from the top) has anything in it.

    ``tables`` are (layer, how it is worded); the first whose layer has rows is shown.
    """

    name: str
    title: str
    layers: str
    tables: tuple[tuple[str, Callable[[pd.DataFrame], Table]], ...] = ()
    needs: str = ""  # the layer that decides whether it is drawn, if not the last

    def notes(self, notes: pd.DataFrame) -> list[str]:
        """Pick the notes for every sheet, and those whose topic this sheet's name starts with."""
        own = {self.name, self.name.split("_")[0]}
        texts = [
            text
            for text, topic in zip(notes["text"], notes["topic"].fillna(""))
            if not topic or own & set(topic.split())
        ]
        return [*dict.fromkeys(texts), tr(DISCLAIMER)]


_BASE = "boreholes boundary"
THEMES = (
    Theme(
        "zoning",
        mark("Engineering-geology zoning"),
        f"{_BASE} fill doubtful extrapolated zones",
        (("zones", _zones),),
    ),
    Theme(
        "thickness",
        mark("Thickness of the collapsible layer"),
        f"{_BASE} contours extrapolated margin thickness",
    ),
    *(
        Theme(name, TITLES[name], f"{_BASE} fill extrapolated {name}", ((name, _treatment),))
        for name in ("treatment_a", "treatment_b", "treatment_c", "treatment_c1")
    ),
    Theme(
        "treatment_d",
        TITLES["treatment_d"],
        f"{_BASE} fill extrapolated treatment_d",
        (
            (
                "treatment_d",
                lambda table: _worded(_merged(table, ["zone"]), "zone treat_m measures area_m2"),
            ),
        ),
    ),
    Theme(
        "protection",
        TITLES["protection"],
        f"{_BASE} fill extrapolated protection",
        (("protection", _protection),),
    ),
    Theme(
        "plan",
        mark("Plan check"),
        "conflicts boreholes water buildings protection_areas boundary fill",
        (
            ("conflicts", _columns("pipe building kind required_m clear_m length_m remedy")),
            ("buildings", _columns("name class status grade prot_m press_m canal_m")),
        ),
        "buildings",
    ),
    Theme(
        "plan_works",
        mark("Ground treatment of the buildings"),
        "boreholes buildings treated_areas boundary fill",
        (
            (
                "buildings",
                _columns("name class found_m status grade treat_m cut_m extend_m method volume_m3 clause"),
            ),
        ),
        "buildings",
    ),
    Theme(
        "confidence",
        mark("Confidence of the zoning"),
        f"{_BASE} doubtful extrapolated margin p_worse",
        (("validation", _columns("quantity count rmse coverage")),),
    ),
    Theme(
        "waterworks",
        mark("Water works on loess"),
        "boreholes nodes reaches",
        (
            (
                "reaches",
                _columns("name from_k to_k dps_mm ww_grade allow_mm treat_m cushion_mm methods clause"),
            ),
        ),
    ),
    Theme(
        "karst",
        TITLES["karst_zones"],
        "karst_holes karst_buildings boundary extrapolated karst_zones",
        (
            ("karst_buildings", _columns("name verdict karst soil_min soil_max mixed notes")),
            ("karst_zones", _columns("zone karst share n_cavity n_holes area_m2")),
        ),
    ),
    Theme(
        "bedrock",
        mark("Bedrock contours"),
        "karst_holes boundary bedrock_contours extrapolated margin bedrock",
    ),
    Theme("cover", mark("Cover thickness"), "karst_holes boundary cover_contours extrapolated margin cover"),
)
