"""The master plan, and what the ground requires of it."""

from __future__ import annotations

from ...base.i18n import mark
from .. import palette
from ..palette import ALARM, INK, WATER
from . import legends
from .looks import At, Fill, Lettering, Line, coded, only_on
from .spec import (
    LINE,
    POLYGON,
    TABLE,
    Cad,
    Group,
    Layer,
    MapSheet,
    Part,
    Place,
    Report,
    Schedule,
)

# fmt: off
# What the ground under a building decides. It is empty for one that is not assessed.
FROM_THE_GROUND = (
    "site_type", "grade", "large", "dzs_mm", "ds_mm", "thick_m", "lower_m", "compress_m", "treat_m",
        "cut_m", "resid_mm", "clause", "measures", "prot_m", "prot_min", "press_m", "canal_m", "pile_m",
        "straddles", "poor_site", "cut_fill", "rise_m", "treat_hi_m", "neutral_m", "treat_lo_m", "settle",
)
BUILDINGS = Layer(
    "buildings", mark("Buildings"), POLYGON,
    ("name", "class", "reason", "found_m", "status", *FROM_THE_GROUND, "extend_m", "method", "methods",
        "not_fit", "energy_knm", "area_m2", "volume_m3", "off_site", "overlaps", "drag_bored",
        "drag_drive", "notes", "at_least",
        "vol_hi_m3", "no", "spacing_m", "n_piles", "water_t", "drag_kn", "drag_kn_d", "soak_test", "n_load",
        "n_soil", "n_shaft", "apron_m", "cost", "caveat", "class_was",
        "fa_kpa", "bearing", "s_mm", "n_found", "pile_len_m"),
    Place(Group.PLAN, 60, visible=True), legends.buildings, legends.BUILDING_NAMES,
    tip=("name", "class", "status", "grade", "treat_m", "settle", "treat_hi_m",
        "cut_m", "clause", "method", "methods", "bearing", "measures",
        "prot_m", "press_m", "canal_m", "notes"),
    report=Report(50, (
        ("no", "name", "class", "found_m", "site_type", "grade", "ds_mm", "treat_m", "cut_m",
            "resid_mm", "clause", "prot_m", "press_m", "canal_m"),
        ("name", "method", "extend_m", "volume_m3", "treat_hi_m", "vol_hi_m3", "cost", "apron_m", "pile_m",
            "drag_bored", "drag_drive", "caveat"),
        ("name", "reason", "measures", "settle"),
        ("name", "not_fit", "notes"),
    ), Part.PLAN),
    cad=Cad("BUILDINGS", 7, "{name}"), frames_sheet=True,
    sheets=(
        MapSheet(
            50, "plan", mark("Plan check"),
            ("dimensions", "conflicts", "boreholes", "water", "buildings", "tanks", "protection_areas",
                "boundary", "fill"),
            (
                Schedule("conflicts", ("no", "pipe", "building", "kind", "required_m", "clear_m", "length_m",
                    "remedy")),
                Schedule("buildings", ("no", "name", "class", "grade", "prot_m", "press_m", "canal_m")),
            ),
            ("water",), tiled_for="buildings",
            key=mark(
                "A red label gives a conflict's number, and its clear distance against the one required. A "
                "building with no room for its name bears its number in the table of buildings."
            ),
        ),
        MapSheet(
            60, "plan_works", mark("Ground treatment of the buildings"),
            ("boreholes", "buildings", "tanks", "treated_areas", "boundary", "fill"),
            (Schedule(
                "buildings",
                ("no", "name", "class", "found_m", "status", "grade", "treat_m", "treat_hi_m",
                    "cut_m", "extend_m", "method",
                    "volume_m3", "cost", "clause", "caveat", "settle"),
            ),),
            ("works",), tiled_for="buildings",
        ),
    ),
)
PIPES = Layer(
    "pipes", mark("Pipes, ditches and canals"), LINE, ("name", "kind", "diameter"),
    Place(Group.PLAN, 30, visible=True), legends.WATER_LINES, legends.LINE_NAMES,
)
PONDS = Layer(
    "ponds", mark("Ponds"), POLYGON, ("name",),
    Place(Group.PLAN, 40, visible=True), Fill("#cfe5f5", WATER, 0.3),
)
ALL_WATER = Layer(
    "water", mark("Water"), LINE, ("name", "kind"),
    Place(Group.PLAN, 20, visible=True), legends.WATER_LINES, legends.LINE_NAMES, in_workbook=False,
    cad=Cad("WATER", 5, "{name}", "kind"),
)
TREATED_AREAS = Layer(
    "treated_areas", mark("Treated areas"), POLYGON,
    ("name", "class", "treat_m", "extend_m", "method", "area_m2", "volume_m3", "off_site", "overlaps",
        "at_least"),
    Place(Group.PLAN, 100, visible=True),
    Fill(palette.TREATED, palette.TREATED_LINE, 0.15, opacity=0.5),
    cad=Cad("TREATED_AREAS", 6, fills={None: (6, palette.TREATED)}),
)
METHOD_TOTALS = Layer(
    "method_totals", mark("Treatment by method"), TABLE,
    ("method", "count", "area_m2", "volume_m3", "at_least", "n_piles", "water_t", "cost"),
    Place(Group.TABLES, 30), report=Report(60, part=Part.PLAN),
)
_OPTION = ("no", "name", "method", "chosen", "treat_m", "extend_m", "volume_m3", "cost", "figures", "clause")
OPTIONS = Layer(
    "options", mark("Foundation options"), TABLE,
    (*_OPTION, "area_m2", "energy_knm", "water_t", "spacing_m", "n_piles", "pile_m", "neutral_m", "drag_kn",
        "drag_kn_d", "soak_test", "n_load", "n_soil", "n_shaft", "notes", "at_least",
        "bearing", "n_found", "pile_len_m"),
    Place(Group.TABLES, 35), report=Report(55, (_OPTION[1:], ("name", "method", "notes")), Part.PLAN),
)
SCREENS = Layer(
    "screens", mark("Screens of bearing and settlement"), TABLE,
    ("no", "name", "found_m", "pressure", "fa_kpa", "method", "treat_m", "bed_kpa", "bearing", "s_mm",
        "at_least"),
    Place(Group.TABLES, 37), report=Report(57, part=Part.PLAN),
)
_TANK = (
    "name", "class", "found_m", "status", "site_type", "grade", "bed_m", "bed_soil_m", "extend_m",
    "volume_m3", "apron_m", "prot_m", "press_m", "clause",
)
TANKS = Layer(
    "tanks", mark("Tanks and ponds"), POLYGON, (*_TANK, "notes", "at_least", "area_m2", "cost"),
    Place(Group.PLAN, 65, visible=True), Fill("#cfe5f5", None), tip=(*_TANK, "notes"),
    report=Report(65, (_TANK, ("name", "notes")), Part.PLAN),
)
TEMPORARY = Layer(
    "temporary", mark("Setbacks for temporary works"), POLYGON, ("kind", "site_type", "setback_m", "clause"),
    Place(Group.PLAN, 115),
    coded("kind", {
        "mixing": Fill(None, INK, 0.25, "dot"), "temp_pipe": Fill(None, WATER, 0.25, "dash"),
        "borrow": Fill("238,143,62,60", "#bd5c28", 0.25),
    }),
    report=Report(72, part=Part.PLAN), cad=Cad("TEMPORARY_WORKS", 30, by="kind", is_off=True),
    sheets=(MapSheet(
        76, "temporary", mark("Setbacks for temporary works"), ("buildings", "boundary", "temporary"),
        (Schedule("temporary", ("kind", "site_type", "setback_m", "clause")),),
    ),),
)
PROTECTION_AREAS = Layer(
    "protection_areas", mark("Protection areas"), POLYGON,
    ("name", "class", "kind", "prot_m", "clause", "at_least", "in_plan"),
    Place(Group.PLAN, 110), legends.protection_areas,
    in_workbook=False, cad=Cad("PROTECTION_AREAS", 4, by="kind", without=("ditch", "pond")),
)
CONFLICTS = Layer(
    "conflicts", mark("Conflicts"), LINE,
    ("pipe", "building", "kind", "required_m", "clear_m", "length_m", "clause", "remedy", "at_least", "no"),
    Place(Group.PLAN, 10, visible=True), Line(ALARM, 1, casing="white"),
    Lettering(only_on([], "no"), At.BADGE, 6, 10, True),
    tip=("pipe", "building", "required_m", "clear_m", "remedy", "clause"),
    report=Report(70, (
        ("no", "pipe", "building", "kind", "required_m", "clear_m", "length_m", "clause", "remedy"),
    ), Part.PLAN),
    cad=Cad("CONFLICTS", 1, "{no}"),
)
DIMENSIONS = Layer(
    "dimensions", mark("Clear < required distance (m)"), LINE, ("no", "clear_m", "required_m", "at_least"),
    Place(Group.PLAN, 5), Line(INK, 0.2, has_ticks=True), legends.DIMENSION_FIGURES, in_workbook=False,
)
FREE_LAND = Layer(
    "free_land", mark("Land free for water"), POLYGON, ("kind", "area_m2"), Place(Group.PLAN, 120),
    coded("kind", dict.fromkeys(("gravity", "pressure", "canal"), Fill("0,96,168,22", WATER, 0.15))),
)
COMPARISON = Layer(
    "comparison", mark("Comparison of two layouts"), TABLE,
    ("quantity", "first", "second", "more", "at_least"), report=Report(52, part=Part.PLAN),
)
_CHANGED = (
    "name", "change", "moved_m", "grade_1", "grade_2", "treat_1", "treat_2", "volume_1", "volume_2",
    "conflict_1", "conflict_2",
)
CHANGES = Layer(
    "changes", mark("What changed for each building"), POLYGON, (*_CHANGED, "at_least"),
    look=coded("change", {
        "same": Fill("white", INK), "changed": Fill("#fdc96c", INK), "moved": Fill("#8fa3bd", INK),
        "added": Fill("#a1cf8b", INK), "removed": Fill(None, ALARM, 0.4, "dash"),
    }),
    label=legends.BUILDING_NAMES, tip=_CHANGED, report=Report(53, part=Part.PLAN),
)
