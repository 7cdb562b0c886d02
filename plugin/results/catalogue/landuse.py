"""The planner's plots, and the totals of a land-use plan."""

from __future__ import annotations

from dataclasses import replace

from ...base.i18n import mark
from ..palette import ALARM, WATER
from . import legends
from .looks import Fill, Hatch
from .plan import CHANGES
from .spec import POLYGON, TABLE, Cad, Group, Layer, MapSheet, Part, Place, Report, Schedule

# fmt: off
_SHARES = ("pct_0", "pct_1", "pct_2", "pct_3", "pct_4", "pct_none")
_TREATED = ("treat_a_m", "treat_b_m", "treat_c_m", "treat_c1_m")
_APART = (
    "prot_a_m", "prot_b_m", "prot_c_m", "prot_d_m", "press_a_m", "press_b_m", "press_c_m", "press_d_m",
    "canal_m",
)
_WORKS = ("treat_m", "treat_mean", "method", "volume_m3", "cost")
# The tables of plots with their uses, in the report
PLOT_TABLES = (
    ("name", "use", "class", "area_m2", "zones", "suit", "suit_pct", *_WORKS, "cut_m3", "fill_m3"),
    ("name", "use", "conditions"),
    ("name", "notes"),
)
PLOTS = Layer(
    "plots", mark("Plots"), POLYGON,
    ("name", "area_m2", "zones", *_SHARES, "grade", "site_type", "large", "thick_m", *_TREATED, *_APART,
        "notes", "at_least", "use", "class", "height", "far", "built_pct", "district", "suit", "suit_pct",
        "rank", *_WORKS, "prot_m", "press_m", "cut_m3", "fill_m3", "fill_max", "cut_fill", "move",
        "conditions", "mean_a_m", "mean_b_m", "mean_c_m", "load_kpa", "poor_for", "not_fit"),
    Place(Group.PLAN, 95, visible=True), legends.plots, legends.plot_names,
    tip=("name", "use", "zones", "grade", "suit", *_TREATED[:3], "move", "conditions", "notes"),
    report=Report(45, (
        ("name", "rank", "suit", "area_m2", "zones", *_SHARES, "grade", "site_type", "thick_m", "notes"),
        ("name", *_TREATED, *_APART, "cut_m3", "fill_m3"),
    ), Part.LAND_USE),
    cad=Cad("PLOTS", 2, "{name}"), frames_sheet=True,
    sheets=(MapSheet(
        74, "plots", mark("Control table of the plots"),
        ("water", "water_strips", "plots", "hazards", "boundary", "zones"),
        (Schedule("plots", (
            "name", "rank", "suit", "area_m2", "grade", "site_type", *_TREATED[:3], *_APART[:4], "press_c_m",
            "canal_m", "notes",
        )),),
        replaced_by="plot_treatment", tiled_for="plots",
    ),),
)
PLOT_PAGE = MapSheet(
    0, "plot_pages", PLOTS.title,
    ("boreholes", "water_strips", "hazards", "zero_line", "plots", "boundary", "fill", "zones"),
    key=mark("The plot is outlined in green."),
)
PLOT_TREATMENT = Layer(
    "plot_treatment", mark("Treatment for the likely class"), POLYGON,
    ("name", "use", "class", "treat_m", "at_least"),
    Place(Group.PLAN, 96), legends.treatment, legends.plot_figures, in_workbook=False, frames_sheet=True,
    sheets=(MapSheet(
        74, "plots", PLOTS.sheets[0].title,
        ("flagged_plots", "water", "water_strips", "hazards", "zero_line", "boundary", "plot_treatment"),
        (Schedule("plots", (
            "name", "use", "class", "area_m2", "grade", "suit", "suit_pct", *_WORKS, "prot_m", "press_m",
            "cut_m3", "fill_m3", "move",
        )),),
        key=mark("In each plot stand its number, its use, and the most treatment that it needs, in metres."),
        tiled_for="plots",
    ),),
)
FLAGGED_PLOTS = Layer(
    "flagged_plots", mark("Plots to move or to lay out with care"), POLYGON, ("name", "move"),
    Place(Group.PLAN, 94, visible=True), Fill(None, ALARM, 0.45), tip=("name", "move"), in_workbook=False,
)
WATER_STRIPS = Layer(
    "water_strips", mark("Land too near new water"), POLYGON,
    ("name", "pipe", "kind", "required_m", "clear_m", "area_m2", "clause", "at_least"),
    Place(Group.PLAN, 93, visible=True), Fill(None, WATER, 0.2, hatch=Hatch(45, 0.8, WATER)),
    tip=("name", "pipe", "required_m", "clause"), report=Report(48, part=Part.LAND_USE),
    cad=Cad("WATER_STRIPS", 4),
)
_TOTALS = ("count", "to_move", "area_m2", "built_m2", "volume_m3", "cost", "cut_m3", "fill_m3", "at_least")
USE_TOTALS = Layer(
    "use_totals", mark("Totals by land use"), TABLE, ("use", *_TOTALS), Place(Group.TABLES, 31),
    report=Report(44.1, part=Part.LAND_USE),
)
DISTRICT_TOTALS = replace(
    USE_TOTALS, name="district_totals", title=mark("Totals by district"), fields=("district", *_TOTALS),
    place=Place(Group.TABLES, 32), report=Report(44.2, part=Part.LAND_USE),
)
USES = Layer(
    "uses", mark("What is assumed of each land use"), TABLE,
    ("use", "class", "height", "built_pct", "sensitive"),
    Place(Group.TABLES, 33), report=Report(49, part=Part.LAND_USE),
)
_CHANGED = (
    "name", "change", "use_1", "use_2", "grade_1", "grade_2", "treat_1", "treat_2", "volume_1", "volume_2",
    "reasons_1", "reasons_2",
)
PLOT_CHANGES = replace(
    CHANGES, name="plot_changes", title=mark("What changed for each plot"), fields=(*_CHANGED, "at_least"),
    label=legends.plot_names, tip=_CHANGED, report=Report(54, part=Part.PLAN),
)
