"""The survey's columns for the rest of the engine, and the columns of coordinates that a file adds.

Each column is declared once, under its Chinese and English names and symbols: in ``holecolumns``,
``samplecolumns`` or ``commoncolumns``. Headers are matched in lower case with spaces, punctuation and units
taken out, and with Δ, σ and "delta" all written δ.
"""

from __future__ import annotations

import re

from ..base.i18n import mark
from ..tables.columns import Column, Quantity, Schema, Style
from .commoncolumns import HOLE_ID, SURVEY
from .holecolumns import HOLES
from .samplecolumns import SAMPLES

__all__ = ["COORDINATES", "HOLES", "HOLE_ID", "SAMPLES", "SURVEY", "with_coordinates"]


def _coordinate(cell: object, style: Style) -> float:
    figure = re.sub("^ *[XYxy] *[=＝:：]", "", cell) if isinstance(cell, str) else cell
    return Quantity(-1e8, 1e8, {"m": 1.0}, is_coordinate=True)(figure, style)


COORDINATES = (
    Column("longitude", ".*经度.*|东经|lon(g|gitude)?|lng", Quantity(-180, 180, is_coordinate=True)),
    Column("latitude", ".*纬度.*|北纬|lat(itude)?", Quantity(-90, 90, is_coordinate=True)),
    Column(
        "easting",
        ".*(东坐标|横坐标|坐标e|e坐标).*|e(ast(ing)?)?|(.*坐标)?(东[ey]?|ye)|y东|ey|locanate",
        _coordinate,
        title=mark("Easting"),
        template="东坐标\neasting (m)",
    ),
    Column(
        "northing",
        ".*(北坐标|纵坐标|坐标n|n坐标).*|n(orth(ing)?)?|(.*坐标)?(北[nx]?|xn)|x北|nx|locanatn",
        _coordinate,
        title=mark("Northing"),
        template="北坐标\nnorthing (m)",
    ),
    Column("x", "(point|coord|zk|.*坐标.*?)?x(coord(inate)?|坐标值?)?", _coordinate),
    Column("y", "(point|coord|zk|.*坐标.*?)?y(coord(inate)?|坐标值?)?", _coordinate),
)


def with_coordinates(schema: Schema) -> Schema:
    """Return the schema of a file that holds the same table with coordinates."""
    needs = (("x", "easting", "longitude"), ("y", "northing", "latitude"))
    return Schema(schema.name, (*schema.columns, *COORDINATES), needs)
