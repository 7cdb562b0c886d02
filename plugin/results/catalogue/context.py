"""What shows where things are."""

from __future__ import annotations

from ...base.i18n import mark
from ..palette import WATER
from .looks import Fill, Line, Shade
from .spec import LINE, POLYGON, RASTER, Group, Layer, Place

# fmt: off
ROADS = Layer(
    "roads", mark("Roads"), LINE, ("length_m",), Place(Group.PLAN, 125, visible=True),
    Line("#7d7d7d", 0.2),
    in_workbook=False,
)
OPEN_WATER = Layer(
    "open_water", mark("Open water"), POLYGON, ("name", "kind"), Place(Group.PLAN, 122),
    Fill("#4aa5e3", WATER, 0.3, opacity=0.6),
    in_workbook=False,
)
HILLSHADE = Layer("hillshade", mark("Relief"), RASTER, (), Place(Group.SURFACES, 110), Shade("#6e6e6e"))
# From the top. A sheet draws those that it does not show already, just above its coloured ground.
ON_EVERY_SHEET = ("districts", "open_water", "roads", "plots")
