"""Where to build: suitability, hazards, the terrain and its drainage."""

from __future__ import annotations

from dataclasses import replace

from ...base.i18n import mark
from .. import palette
from ..palette import ALARM, INK, WATER
from .looks import At, Fill, Hatch, Lettering, Line, Ramp, coded, only_on, shortened
from .spec import LINE, POLYGON, RASTER, Cad, Group, Layer, MapSheet, Part, Place, Report, Schedule

# fmt: off
_RANKED = ("zone", "district", "suit", "stability", "governs", "reason", "area_m2", "share_pct")
SUITABILITY = Layer(
    "suitability", mark("Suitability for building"), POLYGON,
    ("zone", "suit", "reason", "grade", "treat_c_m", "slope_max", "area_m2", "at_least", "governs",
        "stability", "district", "share_pct"),
    Place(Group.ZONING, 90),
    coded(
        "suit", {rank: Fill(colour, opacity=palette.SHEER) for rank, colour in palette.SUITABILITY.items()},
        Fill("white", hatch=Hatch(45, 1.5, "#777777")),
    ),
    Lettering("zone", At.MIDDLE, 8, 10, True), tip=("zone", "suit", "stability", "reason"),
    report=Report(15, (_RANKED,), Part.SUITABILITY),
    cad=Cad("SUITABILITY", 3, "{zone}", by="suit", is_off=True),
    sheets=(MapSheet(
        73, "suitability", mark("Suitability for building"), ("boundary", "hazards", "suitability"),
        (Schedule("suitability", _RANKED),),
    ),),
)
SUITABILITY_BEFORE = replace(
    SUITABILITY, name="suitability_before", title=mark("Suitability of the natural ground"),
    place=Place(Group.ZONING, 95), report=Report(43, (_RANKED,), Part.EARTHWORKS), cad=None,
    sheets=(MapSheet(
        72.5, "suitability_before", mark("Suitability of the natural ground"),
        ("boundary", "hazards", "suitability_before"), (Schedule("suitability_before", _RANKED),),
    ),),
)
HAZARDS = Layer(
    "hazards", mark("Hazards, with their setbacks"), POLYGON, ("name", "kind", "setback_m"),
    Place(Group.SURVEY, 55, visible=True), Fill(None, ALARM, 0.4, hatch=Hatch(135, 2.2, ALARM, 0.12)),
    Lettering(shortened("name"), At.MIDDLE, 7, 7), report=Report(16, part=Part.SUITABILITY),
    cad=Cad("HAZARDS", 1, "{name}"),
)
DRAINAGE = Layer(
    "drainage", mark("Faults of the drainage"), POLYGON,
    ("fault", "building", "slope_pct", "depth_m", "rise_m", "area_m2", "clause"),
    Place(Group.PLAN, 105),
    coded("fault", {
        "flat": Fill("#d5e8f7", None),
        "flat_near": Fill("#fdc96c", None),
        "to_wall": Fill(ALARM, None),
        "hollow": Fill(None, WATER, 0.4, hatch=Hatch(0, 1, WATER, 0.25)),
        "high_fill": Fill(None, INK, 0.4, hatch=Hatch(45, 1.5)),
    }),
    tip=("fault", "building", "slope_pct", "depth_m", "rise_m", "clause"),
    report=Report(75, part=Part.PLAN), cad=Cad("DRAINAGE", 4, by="fault"),
    sheets=(MapSheet(
        75, "drainage", mark("Drainage of the design ground"), ("buildings", "boundary", "drainage"),
        (Schedule("drainage", ("fault", "building", "slope_pct", "depth_m", "rise_m", "area_m2", "clause")),),
    ),),
)
TERRAIN_CONTOURS = Layer(
    "terrain_contours", mark("Terrain (contours)"), LINE, ("level_m",),
    Place(Group.SURFACES, 5, visible=True), Line("#75634c", 0.1),
    Lettering(only_on(["exploration"], "level_m"), At.ON_LINE, 4.5, 0),
    in_workbook=False,
)
_RISEN = ("name", "kind", "water_m", "risen_m", "loaded_m", "enters")
WATER_RISE = Layer(
    "water_rise", mark("After the groundwater's rise"), POLYGON, (*_RISEN, "at_least"),
    Place(Group.PLAN, 108),
    coded("enters", {
        "yes": Fill(None, ALARM, 0.3, hatch=Hatch(45, 1.5, ALARM)), "unknown": Fill(None, INK, 0.2, "dash"),
        "no": Fill(None, INK, 0.2),
    }),
    Lettering(shortened("name"), At.MIDDLE, 7, 7),
    tip=_RISEN, report=Report(77, part=Part.STRATA),
)
GROUNDWATER = Layer(
    "groundwater", mark("Groundwater depth (m)"), RASTER, (), Place(Group.SURFACES, 87),
    Ramp(palette.GROUNDWATER, edges=palette.GROUNDWATER_BANDS_M),
    sheets=(MapSheet(
        72.2, "groundwater", mark("Depth of the groundwater"),
        ("boreholes", "water_rise", "boundary", "margin", "groundwater"), (Schedule("water_rise", _RISEN),),
        key=mark(
            "Each place has the shallowest water of the holes that count there, below the planned ground. It "
            "is blank where none of them met any."
        ),
    ),),
)
