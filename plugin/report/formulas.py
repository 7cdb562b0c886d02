"""The workbook's live formulas, by which each hole's sums follow an edited coefficient."""

from __future__ import annotations

from collections.abc import Callable, Mapping

import pandas as pd

from ..standards.gb50025.collapse import COLLAPSIBLE
from ..tables.excel import openpyxl

Formulas = Callable[[str, int], str]  # from a field and a row's number on its sheet; "" for a plain value
_FIRST_ROW, _SAME_MM = 2, 0.051
_OF_A_SLICE = {
    "h_mm": "({bottom_m}-{top_m})*1000",
    "dzs_part": f"IF({{delta_zs}}>={COLLAPSIBLE},{{beta0}}*{{delta_zs}}*{{h_mm}},0)",
    "ds_part": f"IF({{delta_s}}>={COLLAPSIBLE},{{alpha}}*{{beta}}*{{delta_s}}*{{h_mm}},0)",
}


def letters_of(table: pd.DataFrame) -> Mapping[str, str]:
    """Return each field's column."""
    return {name: openpyxl("utils").get_column_letter(at) for at, name in enumerate(table, 1)}


def of_slices(slices: pd.DataFrame) -> Formulas:
    """4.4.3 and 4.4.4, term by term."""
    cells = {name: f"{letter}#" for name, letter in letters_of(slices).items()}
    formulas = {name: formula.format(**cells) for name, formula in _OF_A_SLICE.items()}
    return lambda name, number: formulas[name].replace("#", str(number)) if name in formulas else ""


def of_holes(holes: pd.DataFrame, slices: pd.DataFrame, sheet: str) -> Formulas:
    """Sum each hole's rows on the slices' ``sheet``. A figure that was measured or reported stays a value."""
    letters, rows_of, formulas = letters_of(slices), slices.groupby("hole_id").indices, {}
    quoted = sheet.replace("'", "''")
    for name, part in (("dzs_mm", "dzs_part"), ("ds_mm", "ds_part")):
        terms_mm = slices[part].to_numpy(float)
        for number, (hole, sum_mm) in enumerate(zip(holes["hole_id"], holes[name]), _FIRST_ROW):
            if (rows := rows_of.get(hole)) is not None and abs(terms_mm[rows].sum() - sum_mm) < _SAME_MM:
                first, last = (f"{letters[part]}{rows[at] + _FIRST_ROW}" for at in (0, -1))
                formulas[name, number] = f"ROUND(SUM('{quoted}'!{first}:{last}),1)"
    return lambda name, number: formulas.get((name, number), "")
