"""The holes, their samples, and the checks of the survey."""

from __future__ import annotations

from ...base.i18n import mark
from ...codes import BUILDING_LAYERS, HOLE_LAYERS
from ..palette import ALARM, INK
from . import legends
from .looks import At, Fill, Hatch, Lettering, Line, Marker
from .spec import (
    LINE,
    POINT,
    POLYGON,
    TABLE,
    Cad,
    Group,
    Layer,
    MapSheet,
    Part,
    Place,
    Report,
)

# fmt: off
BOREHOLES = Layer(
    "boreholes", mark("Boreholes"), POINT,
    ("hole_id", "kind", "dzs_mm", "ds_mm", "dps_mm", "thick_m", "lower_m", "site_type", "grade", "large",
        "degree", "reached", "treat_a_m", "treat_b_m", "treat_c_m", "treat_c1_m", "cut_a_m", "cut_b_m",
        "cut_c_m", "recent_m", "notes", "found_m", "loess_reg", "collar_m", "depth_m", "water_m",
        "ds_sw_mm", "ds_nsw_mm", "sw_low_m", "res150_m", "res200_m", "res300_m", "psh100_m", "nopsh_m",
        "rise_m", "dry", "at_least", "dzs_hi_mm", "ds_hi_mm", "dps_hi_mm", "thick_hi_m", "lower_hi_m",
        "survey"),
    Place(Group.SURVEY, 20, visible=True), legends.holes, legends.hole_names,
    tip=("hole_id", "survey", "dzs_mm", "ds_mm", "dps_mm", "thick_m", "dzs_hi_mm", "ds_hi_mm",
        "site_type", "grade", "notes"),
    report=Report(8, (
        ("hole_id", "kind", "dzs_mm", "ds_mm", "dps_mm", "thick_m", "lower_m", "reached", "dzs_hi_mm",
            "ds_hi_mm", "dps_hi_mm", "lower_hi_m",
            "site_type", "grade", "large", "treat_a_m", "treat_b_m", "treat_c_m"),
        ("hole_id", "notes"),
    ), Part.COLLAPSE),
    cad=Cad("HOLES", 7, "{hole_id}"),
)
SAMPLES = Layer("samples", mark("Samples"), TABLE, place=Place(Group.TABLES, 50))
STRATA = Layer("strata", mark("Strata"), TABLE, ("hole_id", "stratum", "bottom"), Place(Group.TABLES, 60))
SLICES = Layer(
    "slices", mark("Sums, slice by slice"), TABLE,
    ("hole_id", "top_m", "bottom_m", "h_mm", "delta_zs", "beta0", "dzs_part", "delta_s", "alpha", "beta",
        "ds_part", "psh", "at_least"),
)
REGION = Layer("region", mark("Region of Appendix B"), POINT, ("region", "subzone", "name", "beta0",
    "source", "notes", "n_samples"), in_workbook=False)
SURVEY_CHECKS = Layer(
    "survey_checks", mark("Checks of the survey"), TABLE, ("clause", "required", "found", "result"),
    Place(Group.TABLES, 20), report=Report(130, part=Part.CHECKS),
)
SURVEY_GAPS = Layer(
    "survey_gaps", mark("Gaps in the survey"), POLYGON, ("clause", "name", "required", "area_m2"),
    Place(Group.SURVEY, 50), Fill(None, ALARM, 0.3, hatch=Hatch(45, 1.5, ALARM)),
)
RECENT_LOESS = Layer(
    "recent_loess", mark("Recently deposited loess"), POINT, ("hole_id", "recent", "recent_m"),
    Place(Group.SURVEY, 40), legends.recent_loess,
)
SUGGESTED = Layer(
    "suggested", mark("Suggested boreholes"), POINT,
    ("rank", "settles", "grade", "p_worse", "lower_m", "at_build"),
    Place(Group.SURVEY, 10, visible=True), Marker("star", ALARM, 4.5),
    Lettering("rank", At.POINT, 9, 9, True),
)
STATISTICS = Layer(
    "statistics", mark("Statistics of the strata"), TABLE,
    ("stratum", "quantity", "count", "least", "most", "mean", "cv"), Place(Group.TABLES, 55),
    report=Report(5, part=Part.STRATA),
)
STRATA_VALUES = Layer(
    "strata_values", mark("Recommended values of the strata"), TABLE,
    ("stratum", "n_samples", "gamma", "w", "e", "delta_s", "delta_zs", "psh", "es", "fak"),
    Place(Group.TABLES, 56), report=Report(4.5, part=Part.STRATA),
)
SECTION_LINES = Layer(
    "section_lines", mark("Section lines"), LINE, ("name", "length_m"),
    Place(Group.SURVEY, 45), Line(INK, 0.35, "dash dot"), Lettering("name", At.ENDS, 9, 10, True),
    in_workbook=False, cad=Cad("SECTION_LINES", 7, "{name}"),
    sheets=(MapSheet(
        72, "exploration", mark("Plan of the exploration points"),
        (*HOLE_LAYERS, "section_lines", "boundary", *BUILDING_LAYERS),
        key=mark("Beside each point stand its name, and its collar level over its depth, in metres."),
        tiled_for="boreholes",
    ),),
)
