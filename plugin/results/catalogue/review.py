"""A round of review: the engineer's decisions, soaking tests, adopted zones, and what has changed."""

from __future__ import annotations

from ...base.i18n import mark
from ..palette import ALARM, WATER
from .looks import At, Lettering, Marker, shortened
from .spec import POINT, TABLE, Cad, Group, Layer, Part, Place, Report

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
    report=Report(7, (_SOAKED,)), cad=Cad("SOAKING_TESTS", 5),
)
