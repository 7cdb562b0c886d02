"""Karst: its holes, zones and buildings, and the bedrock and its cover."""

from __future__ import annotations

from ...base.i18n import mark
from .. import palette
from ..palette import INK
from . import legends
from .looks import At, Fill, Hatch, Lettering, Ramp, coded
from .spec import (
    LINE,
    POINT,
    POLYGON,
    RASTER,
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
    ("hole_id", "collar_m", "cover_m", "rock_m", "roof_m", "cavity", "reached", "at_least"),
    Place(Group.SURVEY, 30, visible=True), legends.holes, legends.hole_names,
    report=Report(160), cad=Cad("HOLES", 7, "{hole_id}"),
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
        90, "karst", mark("Karst development"),
        ("karst_holes", "karst_buildings", "boundary", "extrapolated", "karst_zones"),
        (
            Schedule("karst_buildings", ("name", "verdict", "karst", "soil_min", "soil_max", "mixed",
                "notes")),
            Schedule("karst_zones", ("zone", "karst", "share", "n_cavity", "n_holes", "area_m2")),
        ),
    ),),
)
BUILDINGS = Layer(
    "karst_buildings", mark("Buildings"), POLYGON,
    ("name", "found_m", "verdict", "karst", "soil_min", "soil_max", "n_cavity", "n_holes", "mixed",
        "clause", "measures", "at_least", "notes"),
    Place(Group.PLAN, 70, visible=True),
    coded("verdict", {
        "disregard": Fill("white", INK, 0.5),
        "undecided": Fill("white", INK, 0.5, hatch=Hatch(45, 1.2)),
        "analysis": Fill("#555555", INK, 0.5),
        "not_assessed": Fill(None, INK, 0.5, "dash"),
    }),
    legends.BUILDING_NAMES, tip=("name", "verdict", "notes", "measures"),
    report=Report(110), cad=Cad("BUILDINGS", 7, "{name}"), frames_sheet=True,
)
BEDROCK = Layer(
    "bedrock", mark("Rock level (m)"), RASTER, (), Place(Group.SURFACES, 100), Ramp(palette.THICKNESS),
    sheets=(MapSheet(
        100, "bedrock", mark("Bedrock contours"),
        ("karst_holes", "boundary", "bedrock_contours", "extrapolated", "margin", "bedrock"),
    ),),
)
COVER = Layer(
    "cover", mark("Cover (m)"), RASTER, (), Place(Group.SURFACES, 90), Ramp(palette.THICKNESS),
    sheets=(MapSheet(
        110, "cover", mark("Cover thickness"),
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
