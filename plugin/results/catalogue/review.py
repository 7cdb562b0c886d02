"""A round of review: the engineer's decisions, soaking tests, adopted zones, and what has changed."""

from __future__ import annotations

from ...base.i18n import mark
from ..palette import ALARM, WATER
from . import legends
from .looks import At, Fill, Hatch, Lettering, Marker, coded, shortened
from .spec import POINT, POLYGON, TABLE, Cad, Group, Layer, MapSheet, Part, Place, Report, Schedule

# fmt: off
_DECIDED = ("no", "decision", "about", "value", "reason", "by", "applies", "effect")
DECISIONS = Layer(
    "decisions", mark("Decisions"), TABLE, (*_DECIDED, "covers"), Place(Group.TABLES, 12),
    report=Report(110, (_DECIDED,), Part.REVIEW),
)
LEFT_OUT = Layer(
    "left_out", mark("Holes left out"), POINT, ("hole_id", "reason", "by"),
    Place(Group.SURVEY, 21, visible=True), Marker("cross2", ALARM, 2.6, ALARM),
    Lettering(shortened("hole_id"), At.POINT, 6, 9, colour=ALARM, struck=True),
    tip=("hole_id", "reason", "by"), cad=Cad("HOLES_LEFT_OUT", 1, "×{hole_id}"),
)
_SOAKED = ("hole_id", "district", "dzs_meas", "dzs_calc", "beta0", "sw_meas_m", "sw_low_m")
SOAKING = Layer(
    "soaking", mark("Soaking tests"), POINT, (*_SOAKED, "notes"),
    Place(Group.SURVEY, 22, visible=True), Marker("circle", "0,0,0,0", 5.5, WATER), tip=(*_SOAKED, "notes"),
    report=Report(7, (_SOAKED,), Part.COLLAPSE), cad=Cad("SOAKING_TESTS", 5),
)
ZONE_FAULTS = Layer(
    "zone_faults", mark("Faults of the adopted zones"), POLYGON, ("zone", "misfit", "now", "area_m2"),
    Place(Group.ZONING, 3, visible=True),
    coded("misfit", {
        "gap": Fill(None, WATER, 0.5, hatch=Hatch(45, 1.2, WATER, 0.25)),
        "overlap": Fill(None, WATER, 0.5, hatch=Hatch(90, 1.2, WATER, 0.25)),
        "worse": Fill(None, ALARM, 0.5, hatch=Hatch(45, 1.2, ALARM, 0.3)),
        "milder": Fill(None, WATER, 0.5, "dash"),
    }),
    tip=("zone", "misfit", "now", "area_m2"), report=Report(112, part=Part.REVIEW),
)
_REVISED = ("no", "subject", "name", "change", "was", "now", "area_m2")
REVISION = Layer(
    "revision", mark("Changes since the previous issue"), POLYGON, (*_REVISED, "more_m"),
    Place(Group.SURVEY, 70), legends.revised, legends.REVISED_NUMBERS, tip=_REVISED,
    report=Report(114, (_REVISED,), Part.REVIEW),
    sheets=(MapSheet(
        90, "revision", mark("Changes since the previous issue"), ("boreholes", "boundary", "revision"),
        (Schedule("revision", _REVISED),), key=mark("The numbers on the map are those of the table."),
    ),),
)
