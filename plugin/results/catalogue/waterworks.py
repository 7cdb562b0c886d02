"""Canals, pipes and tunnels on loess, and their node works."""

from __future__ import annotations

from ...base.i18n import mark
from .. import palette
from ..palette import INK, WATER
from . import legends
from .looks import At, Fill, Lettering, Line, coded
from .spec import (
    LINE,
    POLYGON,
    TABLE,
    Cad,
    Group,
    Layer,
    MapSheet,
    Place,
    Report,
    Schedule,
)

# fmt: off
ALIGNMENT = Layer(
    "alignment", mark("Alignment"), LINE,
    ("name", "kind", "works_gr", "level_from", "level_to", "depth_m", "height"),
    Place(Group.PLAN, 50, visible=True), Line(WATER, 0.35, "dash dot"),
    Lettering("name", At.ALONG, 9, 10, True), in_workbook=False,
)
STRIPS = Layer(
    "strips", mark("Frames of the strip sheets"), POLYGON, ("no", "name", "from_k", "to_k"),
    Place(Group.PLAN, 92), Fill(None, "#777777", 0.2, "dash"), Lettering("no", At.MIDDLE, 9, 10, True),
    in_workbook=False, frames_sheet=True,
)
REACHES = Layer(
    "reaches", mark("Schedule of reaches"), LINE,
    ("name", "kind", "works_gr", "from_k", "to_k", "length_m", "dps_mm", "ww_grade", "lower_m",
        "allow_mm", "treat_m", "cushion_mm", "methods", "clause", "at_least", "notes", "grave", "not_fit"),
    Place(Group.PLAN, 90, visible=True, expanded=True),
    coded(
        "ww_grade", {grade: Line(colour, 2, casing=INK) for grade, colour in palette.WATER_GRADES.items()},
        Line(INK, 0.5, "dash"),
    ),
    Lettering("from_k || ' – ' || to_k", At.ALONG, 7, 8),
    tip=("name", "from_k", "to_k", "ww_grade", "treat_m", "cushion_mm", "methods", "clause", "notes"),
    report=Report(80, (
        ("name", "kind", "works_gr", "from_k", "to_k", "dps_mm", "ww_grade", "allow_mm", "treat_m",
            "cushion_mm", "methods", "clause", "grave"),
        ("name", "from_k", "not_fit", "notes"),
    )),
    cad=Cad("REACHES", 4, "{from_k}", by="ww_grade"),
    sheets=(MapSheet(
        80, "waterworks", mark("Water works on loess"),
        ("boreholes", "nodes", "alignment", "reaches", "strips"),
        (Schedule(
            "reaches",
            ("name", "from_k", "to_k", "dps_mm", "ww_grade", "grave", "allow_mm", "treat_m", "cushion_mm",
                "methods", "clause"),
        ),),
    ),),
)
NODES = Layer(
    "nodes", mark("Node works"), POLYGON,
    ("name", "works_gr", "class", "found_m", "site_type", "grade", "ds_mm", "thick_m", "allow_mm",
        "treat_m", "cushion_mm", "clause", "notes", "at_least"),
    Place(Group.PLAN, 80, visible=True), legends.buildings, legends.BUILDING_NAMES,
    tip=("name", "grade", "treat_m", "cushion_mm", "clause", "notes"),
    report=Report(90), cad=Cad("NODE_WORKS", 7, "{name}"), frames_sheet=True,
)
FALLS = Layer(
    "falls", mark("Falls of the ground round the node works"), TABLE,
    ("name", "clause", "required", "found", "result"), Place(Group.TABLES, 39), report=Report(92),
)
