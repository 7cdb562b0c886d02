"""Karst: its holes, zones and buildings, and the bedrock and its cover."""

from __future__ import annotations

from ...base.i18n import mark
from .. import palette
from ..palette import ALARM, INK, SOIL_CAVE
from . import legends
from .looks import At, Fill, Hatch, Lettering, Marker, Ramp, coded, shortened
from .spec import (
    LINE,
    POINT,
    POLYGON,
    RASTER,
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
HOLES = Layer(
    "karst_holes", mark("Boreholes"), POINT,
    ("hole_id", "collar_m", "cover_m", "rock_m", "roof_m", "cavity", "reached", "at_least", "depth_m",
        "soil_cave", "tip_m", "tip_level"),
    Place(Group.SURVEY, 30, visible=True), legends.holes, legends.hole_names,
    report=Report(160), cad=Cad("HOLES", 7, "{hole_id}"),
)
_CAVITY = (
    "hole_id", "kind", "top_m", "bottom_m", "height", "top_level", "roof_m", "sound_m", "span_m", "fill",
    "stratum",
)
CAVITIES = Layer(
    "cavities", mark("Cavities"), POINT, (*_CAVITY, "at_least"), Place(Group.SURVEY, 35),
    coded("kind", {"cavity": Marker("triangle", ALARM, 2.8), "soil_cave": Marker("diamond", SOIL_CAVE, 3.6)}),
    Lettering(shortened("hole_id"), At.POINT, 6, 8), tip=_CAVITY, report=Report(104, (_CAVITY,)),
    cad=Cad("CAVITIES", 1, by="kind"),
    sheets=(MapSheet(
        67, "cavities", mark("Cavities"), ("cavities", "keep_off", "karst_buildings", "boundary"),
        (Schedule("cavities", _CAVITY),),
    ),),
)
_KEPT_OFF = ("no", "kind", "name", "holes", "setback_m", "clause", "area_m2")
KEEP_OFF = Layer(
    "keep_off", mark("Not to be built on untreated"), POLYGON,
    _KEPT_OFF, Place(Group.ZONING, 45, visible=True), Fill(None, ALARM, 0.35, hatch=Hatch(135, 1.8, ALARM)),
    Lettering("no", At.MIDDLE, 9, 9, True), tip=("kind", "name", "holes", "clause"),
    report=Report(106), cad=Cad("KEEP_OFF", 1, "{no}"),
    sheets=(MapSheet(
        68, "keep_off", mark("Not to be built on untreated"),
        ("karst_holes", "keep_off", "karst_buildings", "boundary"),
        (Schedule("keep_off", _KEPT_OFF),), ("cavities",),
    ),),
)
ZONES = Layer(
    "karst_zones", mark("Karst development"), POLYGON,
    ("zone", "karst", "share", "n_cavity", "n_holes", "area_m2", "notes"),
    Place(Group.ZONING, 80, visible=True, expanded=True),
    coded(
        "karst", {name: Fill(colour, opacity=palette.SHEER) for name, colour in palette.KARST.items()},
        Fill("white"),
    ),
    Lettering("zone || coalesce(' (' || n_cavity || '/' || n_holes || ')', '')", At.MIDDLE, 10, 9, True),
    tip=("zone", "karst", "share", "n_holes", "notes"),
    report=Report(100), cad=Cad("KARST_ZONES", 3, "{zone}", by="karst"), frames_sheet=True,
    sheets=(MapSheet(
        64, "karst", mark("Karst development"),
        ("karst_holes", "keep_off", "karst_buildings", "boundary", "extrapolated", "karst_zones"),
        (
            Schedule("karst_buildings", ("name", "verdict", "karst", "soil_min", "soil_max", "mixed",
                "tip_level", "tip_m", "notes")),
            Schedule("karst_zones", ("zone", "karst", "share", "n_cavity", "n_holes", "area_m2")),
        ),
    ),),
)
BUILDINGS = Layer(
    "karst_buildings", mark("Buildings"), POLYGON,
    ("name", "found_m", "verdict", "karst", "soil_min", "soil_max", "n_cavity", "n_holes", "mixed",
        "clause", "measures", "at_least", "notes", "keep_off", "tip_level", "tip_m"),
    Place(Group.PLAN, 70, visible=True),
    coded("verdict", {
        "disregard": Fill("white", INK, 0.5),
        "undecided": Fill("white", INK, 0.5, hatch=Hatch(45, 1.2)),
        "analysis": Fill("#555555", INK, 0.5),
        "not_assessed": Fill(None, INK, 0.5, "dash"),
    }),
    legends.BUILDING_NAMES, tip=("name", "verdict", "notes", "measures"),
    report=Report(110, (
        ("name", "found_m", "verdict", "keep_off", "karst", "soil_min", "soil_max", "n_cavity", "n_holes",
            "mixed", "clause", "tip_level", "tip_m"),
        ("name", "measures"),
        ("name", "notes"),
    )),
    cad=Cad("BUILDINGS", 7, "{name}"), frames_sheet=True,
)
SITING = Layer(
    "karst_siting", mark("Screens of scarps and of the depth of bases"), TABLE,
    ("name", "clause", "required", "found", "result"), Place(Group.TABLES, 38), report=Report(112),
)
_FILLED = ("no", "area_m2", "fill_max", "under_pct", "result", "required")
FILL = Layer(
    "karst_fill", mark("Fill and its slopes"), POLYGON, _FILLED, Place(Group.PLAN, 109),
    coded("result", {
        "fail": Fill("#f3a559", ALARM, 0.4), "analysis": Fill("#fff0ae", INK, 0.15),
        "unknown": Fill(None, INK, 0.2, "dash"),
        "pass": Fill("#d5e8f7", INK, 0.15),
    }),
    Lettering("no", At.MIDDLE, 9, 9, True), tip=_FILLED, report=Report(114), cad=Cad("KARST_FILL", 5, "{no}"),
    sheets=(MapSheet(
        69, "karst_fill", mark("Fill and its slopes"), ("karst_holes", "boundary", "karst_fill"),
        (Schedule("karst_fill", _FILLED),),
    ),),
)
BEDROCK = Layer(
    "bedrock", mark("Rock level (m)"), RASTER, (), Place(Group.SURFACES, 100), Ramp(palette.THICKNESS),
    sheets=(MapSheet(
        65, "bedrock", mark("Bedrock contours"),
        ("karst_holes", "boundary", "bedrock_contours", "extrapolated", "margin", "bedrock"),
    ),),
)
COVER = Layer(
    "cover", mark("Cover (m)"), RASTER, (), Place(Group.SURFACES, 90), Ramp(palette.THICKNESS),
    sheets=(MapSheet(
        66, "cover", mark("Cover thickness"),
        ("karst_holes", "boundary", "cover_contours", "extrapolated", "margin", "cover"),
    ),),
)
BEDROCK_CONTOURS = Layer(
    "bedrock_contours", mark("Bedrock contours (m)"), LINE, ("rock_m",),
    Place(Group.ZONING, 50, visible=True), legends.CONTOUR, Lettering("rock_m", At.ON_LINE, 6, 2),
    in_workbook=False, cad=Cad("BEDROCK_CONTOURS", 8, "{rock_m:g}"),
)
COVER_CONTOURS = Layer(
    "cover_contours", mark("Cover contours (m)"), LINE, ("cover_m",),
    Place(Group.ZONING, 60), legends.CONTOUR, Lettering("cover_m", At.ON_LINE, 6, 2),
    in_workbook=False, cad=Cad("COVER_CONTOURS", 34, "{cover_m:g}"),
)
