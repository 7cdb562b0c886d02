"""The zones, the surfaces behind them, and what each class of building needs."""

from __future__ import annotations

from dataclasses import replace

from ...base.i18n import mark
from ...standards.gb50025 import grading
from .. import palette
from ..palette import INK
from . import legends
from .looks import At, Classes, Fill, Hatch, Lettering, Ramp, only_on, shortened, sign_of
from .spec import (
    LINE,
    POLYGON,
    RASTER,
    TABLE,
    Cad,
    Group,
    Layer,
    MapSheet,
    Part,
    Place,
    Range,
    Report,
    Schedule,
)

# fmt: off
_BASE = ("boreholes", "boundary")

BOUNDARY = Layer(
    "boundary", mark("Outline"), POLYGON, ("area_m2", "is_ours"),
    Place(Group.SURVEY, 60, visible=True), legends.outline, in_workbook=False, cad=Cad("BOUNDARY", 7),
)
MARGIN = Layer(
    "margin", mark("Mask outside the boundary"), POLYGON, ("area_m2",),
    Place(Group.SURFACES, 10), Fill("white", None), in_workbook=False,
)
DISTRICTS = Layer(
    "districts", mark("Districts by landform"), POLYGON,
    ("name", "zones", "area_m2", "level_min", "level_max", "thick_min", "thick_max", "n_holes", "at_least"),
    Place(Group.ZONING, 5, visible=True), Fill(None, palette.DISTRICT, 0.4),
    Lettering(only_on(["zoning"], shortened("name")), At.ACROSS, 9, 8, True, palette.DISTRICT),
    report=Report(9, part=Part.ZONES), cad=Cad("DISTRICTS", 5, "{name}", label_above=True),
)
ZONES = Layer(
    "zones", mark("Engineering-geology zones"), POLYGON,
    ("zone", "name", "site_type", "grade", "large", "area_m2", "thick_min", "thick_max", "lower_min",
        "lower_max", "dzs_min", "dzs_max", "ds_min", "ds_max", "treat_a_m", "treat_b_m", "treat_c_m",
        "treat_c1_m", "clauses", "n_holes", "holes", "at_least",
        "landform", "level_min", "level_max", "slope_pct", "milder_pct", "district"),
    Place(Group.ZONING, 70, visible=True, expanded=True), legends.ground,
    Lettering("zone", At.MIDDLE, 9, 10, True),
    tip=("zone", "district", "name", "landform",
        "thick_min", "thick_max", "treat_a_m", "treat_b_m", "treat_c_m", "treat_c1_m",
        "clauses"),
    report=Report(10, (
        ("zone", "district", "name", "landform", "level_min", "level_max", "slope_pct", "milder_pct",
            "holes"),
        ("zone", "name", "area_m2", "thick_min", "thick_max", "dzs_min", "dzs_max", "ds_min", "ds_max",
            "treat_a_m", "treat_b_m", "treat_c_m", "treat_c1_m", "n_holes"),
    ), Part.ZONES),
    cad=Cad(
        "ZONES", 30, "{zone} {name}", "grade",
        {grade: ((9, 51, 41, 30, 14)[grade], colour) for grade, colour in palette.GRADES.items()},
    ),
    sheets=(MapSheet(
        10, "zoning", mark("Engineering-geology zoning"),
        (*_BASE, "zone_faults", "districts", "fill", "doubtful", "extrapolated", "zones"),
        (Schedule(
            "zones",
            ("zone", "district", "name", "landform", "level_max", "slope_pct",
                "area_m2", "thick_max", "dzs_max", "ds_max", "treat_a_m", "treat_b_m",
                "treat_c_m", "n_holes"),
            (Range("thick_max", "thick_min", mark("Thickness (m)")), Range("dzs_max", "dzs_min", "Δzs (mm)"),
             Range("ds_max", "ds_min", "Δs (mm)"), Range("level_max", "level_min", mark("Level (m)"))),
        ),),
        key=mark("Beside a hole stand its grade (? where none is proved), and Δzs / Δs in mm."),
        tiled_for="boreholes",
    ),),
)
CONTOURS = Layer(
    "contours", mark("Thickness contours (m)"), LINE, ("thick_m",),
    Place(Group.ZONING, 40), legends.CONTOUR, Lettering("thick_m", At.ON_LINE, 6, 2),
    in_workbook=False, cad=Cad("THICKNESS_CONTOURS", 34, "{thick_m:g}"),
)
EXTRAPOLATED = Layer(
    "extrapolated", mark("Extrapolated ground"), POLYGON, ("area_m2",),
    Place(Group.ZONING, 30, visible=True), Fill(None, INK, 0.2, "dash", Hatch(135, 3.6, "#999999", 0.08)),
    in_workbook=False,
)
DOUBTFUL = Layer(
    "doubtful", mark("Doubtful ground"), POLYGON, ("area_m2",),
    Place(Group.ZONING, 20, visible=True),
    Fill("60,50,90,38", "#555555", 0.2, "dot"),
    in_workbook=False,
)
HATCHED = replace(
    DOUBTFUL, name="doubtful_hatched", title=mark("Doubtful ground, hatched"), place=Place(Group.ZONING, 21),
    look=Fill(None, None, hatch=Hatch(45, 1.1, INK, 0.2)),
)
VALIDATION = Layer(
    "validation", mark("Leave-one-out validation"), TABLE, ("quantity", "count", "rmse", "coverage"),
    Place(Group.TABLES, 40), report=Report(140, part=Part.CHECKS),
)

# As a step writes them: for one class, or for all at once
TREATMENT = Layer(
    "treatment", mark("Ground treatment"), POLYGON,
    ("zone", "class", "treat_m", "treat_min", "cut_m", "extend_m", "extend_min", "methods", "measures",
        "clause", "grade", "area_m2", "notes", "at_least"),
    look=legends.treatment,
    label=Lettering(f"zone || '\\n' || {sign_of('treat_m')} || treat_m || ' m'", At.MIDDLE, 7.5, 10, True),
    tip=("class", "treat_m", "cut_m", "extend_m", "methods", "measures", "clause", "notes"),
)
TREATMENT_ALL = replace(TREATMENT, name="treatment_all", look=legends.all_classes, label=None)


def _treatment(name: str, title: str, order: int) -> Layer:
    schedule = Schedule(
        name, ("zone", "treat_m", "cut_m", "extend_m", "extend_min", "methods", "measures", "clause"),
        merges=True,
    )
    return replace(
        TREATMENT, name=name, title=title, place=Place(Group.REQUIREMENTS, order),
        report=Report(order, (
            ("zone", "treat_min", "treat_m", "cut_m", "extend_m", "extend_min", "methods", "measures",
                "clause", "area_m2"),
        ), Part.REQUIREMENTS),
        cad=Cad(name.upper(), 200, "{zone} {treat_m} m", is_off=name != "treatment_c"),
        sheets=(MapSheet(
            order, name, title, (*_BASE, "fill", "extrapolated", name), (schedule,), ("treatment",),
            tiled_for=name,
        ),),
    )


TREATMENT_A = _treatment("treatment_a", mark("Ground treatment, class A"), 31)
TREATMENT_B = _treatment("treatment_b", mark("Ground treatment, class B"), 32)
TREATMENT_C = _treatment("treatment_c", mark("Ground treatment, class C"), 33)
TREATMENT_C1 = _treatment("treatment_c1", mark("Ground treatment, low single-storey class C"), 34)
TREATMENT_D = replace(
    TREATMENT, name="treatment_d", title=mark("Measures, class D"), place=Place(Group.REQUIREMENTS, 35),
    look=legends.measures,
    report=Report(35, (("zone", "grade", "measures", "area_m2"),), Part.REQUIREMENTS),
    sheets=(MapSheet(
        35, "treatment_d", mark("Measures, class D"), (*_BASE, "fill", "extrapolated", "treatment_d"),
        (Schedule("treatment_d", ("zone", "treat_m", "measures"), merges=True),),
    ),),
)

_DISTANCES = (
    "zone", "name", "prot_a_m", "prot_b_m", "prot_c_m", "prot_d_m", "press_a_m", "press_b_m", "press_c_m",
        "press_d_m", "canal_m",
)
PROTECTION = Layer(
    "protection", mark("Protection distances"), POLYGON,
    ("zone", "name", "site_type", "grade", "thick_m", "prot_a_m", "prot_a_min", "press_a_m", "prot_b_m",
        "prot_b_min", "press_b_m", "prot_c_m", "prot_c_min", "press_c_m", "prot_d_m", "prot_d_min",
        "press_d_m", "canal_m", "clause", "area_m2", "notes", "at_least"),
    Place(Group.REQUIREMENTS, 10), legends.distances, legends.distance_labels,
    tip=("zone", "name", "prot_a_m", "prot_b_m", "prot_c_m", "prot_d_m", "press_c_m", "canal_m", "clause",
        "notes"),
    report=Report(40, ((*_DISTANCES, "area_m2"),), Part.PROTECTION),
    cad=Cad("PROTECTION_ZONES", 4, "{zone} {prot_c_m} ({press_c_m}) m", is_off=True),
    sheets=(MapSheet(
        40, "protection", mark("Protection distances"), (*_BASE, "fill", "extrapolated", "protection"),
        (Schedule(
            "protection", _DISTANCES, merges=True,
        ),),
        replaced_by="distances",
    ),),
)
_RANGES = (
    *(Range(f"press_{name}_m", f"press_{name}_lo") for name in "abcd"), Range("canal_m", "canal_lo"),
)
DISTANCES = replace(
    PROTECTION, name="distances", title=mark("Distances from pipes, ditches and ponds"),
    fields=(*_DISTANCES, *(each.least for each in _RANGES), "area_m2", "at_least"),
    place=Place(Group.REQUIREMENTS, 5), tip=_DISTANCES, cad=None, in_workbook=False,
    report=Report(39, ((*_DISTANCES[:6], "area_m2"),), Part.PROTECTION),
    sheets=(MapSheet(
        40, "protection", PROTECTION.title, (*_BASE, "extrapolated", "distances"),
        (Schedule("distances", _DISTANCES, ranges=_RANGES),),
        key=mark(
            "The map gives the distance of buried pipes, ditches and ponds from class C. The table has the "
            "other classes. Pressure pipes and canals keep the upper figure, or their area's in the report."
        ),
        tiled_for="distances",
    ),),
)

_DEEPER, _LESS_SURE = Ramp(palette.THICKNESS), Ramp(palette.DOUBT)
THICKNESS = Layer(
    "thickness", mark("Thickness of the collapsible layer (m)"), RASTER, (),
    Place(Group.SURFACES, 20), _DEEPER,
    sheets=(MapSheet(
        20, "thickness", mark("Thickness of the collapsible layer"),
        (*_BASE, "contours", "extrapolated", "margin", "thickness"),
    ),),
)
LOWER_LIMIT = Layer("lower_limit", mark("Lower limit (m)"), RASTER, (), Place(Group.SURFACES, 30), _DEEPER)
DZS = Layer("dzs", "Δzs (mm)", RASTER, (), Place(Group.SURFACES, 40), _DEEPER)
DS = Layer("ds", "Δs (mm)", RASTER, (), Place(Group.SURFACES, 50), _DEEPER)
GRADE = Layer(
    "grade", mark("Grade"), RASTER, (), Place(Group.SURFACES, 60),
    Classes(palette.GRADES, grading.GRADE_NAMES),
)
P_WORSE = Layer(
    "p_worse", mark("Chance of a worse grade"), RASTER, (),
    Place(Group.SURFACES, 70), Ramp(palette.DOUBT, 0.1, 6),
    sheets=(MapSheet(
        70, "confidence", mark("Confidence of the zoning"),
        (*_BASE, "doubtful_hatched", "doubtful", "extrapolated", "margin", "p_worse"),
        (Schedule("validation", VALIDATION.fields),),
    ),),
)
THICKNESS_ERROR = Layer(
    "thickness_error", mark("Standard error of the thickness (m)"), RASTER, (),
    Place(Group.SURFACES, 80), _LESS_SURE,
)
# Any field that the user interpolates
SURFACE = Layer("surface", mark("Surface"), RASTER, look=_DEEPER)
ERROR = Layer("error", mark("Standard error"), RASTER, look=_LESS_SURE)
