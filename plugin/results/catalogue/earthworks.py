"""Cut and fill, and the ground before them."""

from __future__ import annotations

from dataclasses import replace

from ...base.i18n import mark
from .. import palette
from ..palette import INK, WATER
from .looks import Fill, Hatch, Line, Ramp, coded
from .spec import LINE, POLYGON, RASTER, Cad, Group, Layer, MapSheet, Part, Place, Report, Schedule
from .zoning import ZONES

# fmt: off
_UNDER_FILL = ("kind", "area_m2", "fill_max", "fill_m3", "treat_a_m", "treat_b_m", "treat_c_m", "required")
FILL = Layer(
    "fill", mark("Under fill: retest needed"), POLYGON,
    ("area_m2", "notes", "kind", *_UNDER_FILL[2:], "at_least"),
    Place(Group.ZONING, 10, visible=True), Fill(None, WATER, 0.2, hatch=Hatch(135, 2.6, WATER, 0.1)),
    tip=_UNDER_FILL, report=Report(41, (_UNDER_FILL,), Part.EARTHWORKS),
    cad=Cad("FILL", 5, by="kind", is_off=True),
)
FILL_MARKS = Layer(
    "fill_marks", mark("Benching and uneven fill"), POLYGON, ("kind", "area_m2", "required"),
    Place(Group.PLAN, 107),
    coded("kind", {
        "benching": Fill(None, INK, 0.1, hatch=Hatch(0, 0.9, INK, 0.1)),
        "uneven": Fill(None, palette.DISTRICT, 0.25, hatch=Hatch(90, 1.4, palette.DISTRICT, 0.12)),
    }),
    tip=("kind", "required"), report=Report(41.5, part=Part.EARTHWORKS),
    cad=Cad("FILL_MARKS", 6, by="kind", is_off=True),
)
ZERO_LINE = Layer(
    "zero_line", mark("Zero line between cut and fill"), LINE, ("length_m",),
    Place(Group.PLAN, 106), Line(INK, 0.35, "dash dot"), in_workbook=False, cad=Cad("ZERO_LINE", 1),
)
CUT_FILL = Layer(
    "cutfill", mark("Fill (+) or cut (-) (m)"), RASTER, (), Place(Group.SURFACES, 85),
    Ramp(palette.CUT_FILL, edges=palette.CUT_FILL_BANDS_M),
    sheets=(MapSheet(
        73.5, "earthworks", mark("Cut and fill"),
        ("zero_line", "fill_marks", "boundary", "margin", "cutfill"),
        (Schedule("fill", _UNDER_FILL),),
        key=mark("The table keeps the treatment of the original ground apart from what the fill must meet."),
    ),),
)
_BEFORE = ("zone", "district", "name", "area_m2", "thick_max", "treat_a_m", "treat_b_m", "treat_c_m")
ZONES_BEFORE = replace(
    ZONES, name="zones_before", title=mark("Zones of the natural ground"), place=Place(Group.ZONING, 75),
    report=Report(42, (_BEFORE,), Part.EARTHWORKS), cad=None,
    sheets=(MapSheet(
        72.4, "zoning_before", mark("Zones of the natural ground"), ("boundary", "zones_before"),
        (ZONES.sheets[0].schedules[0]._replace(layer="zones_before"),),
        key=mark("This is the ground before the earthworks. The other sheets are of the planned ground."),
    ),),
)
