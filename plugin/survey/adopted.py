"""The engineer's own zone polygons."""

from __future__ import annotations

import re
from dataclasses import replace

from ..base.features import Features
from ..base.i18n import tr, writing_in
from ..standards.gb50025.grading import GRADE_NAMES, NUMERALS
from ..tables.columns import YES_NO, Column, Schema, text
from ..tables.reader import Reader
from ..tables.values import folded, text_of
from .holecolumns import HOLES
from .plan import NAME, Drawing, read_areas, read_drawing

_OF_HOLES = {column.name: column for column in HOLES.columns}
ADOPTED = Schema(
    "zones",
    (
        Column("zone", "zone|亚?区号|(亚|分)区(编号|代号)?", text, first_will_do=True),
        replace(NAME, first_will_do=True),
        *(replace(_OF_HOLES[name], also={}, optional=True) for name in ("grade", "site_type")),
        Column("large", "large|大厚度", YES_NO, optional=True),
    ),
)


def _describes_ground(name: str) -> bool:
    """In a copy of our own zones, ``name`` is the kind of ground, and ``zone`` the name."""
    for code in ("en", "zh"):
        with writing_in(code):
            if name.startswith(tuple(map(tr, GRADE_NAMES))):
                return True
    return False


def _grade_in(name: str) -> float:
    found = re.match(r"(0|i{1,3}|iv)(-\d| ?级)", folded(name))
    return NUMERALS.index(found[1].upper()) if found else float("nan")


def read_adopted(reader: Reader, drawing: Drawing) -> Features:
    """Return each polygon with its ``name``, and any ``grade``, ``site_type`` and ``large`` that it was
    adopted as.

    A name such as III-2 or Ⅲ级区 tells the grade, where no field does.
    """
    table = read_drawing(reader, drawing, ADOPTED)
    table["name"] = [
        text_of(zone) if text_of(zone) and (name == f"#{row}" or _describes_ground(name)) else name
        for name, zone, row in zip(table["name"], table["zone"], table["_row"])
    ]
    table["grade"] = table["grade"].astype(float).fillna(table["name"].map(_grade_in).astype(float))
    return Features(table, "Polygon", read_areas(drawing, reader.problems, table["name"].tolist()))
