"""Guizhou's DB22/45-2004: karst and mixed soil-rock ground."""

from __future__ import annotations

from enum import auto

from ..base.i18n import mark
from ..base.questions import Key
from ..parameters import sets
from ..parameters.kinds import Choice, Number, Switch
from ..parameters.sets import advanced, changed
from ..standards.karstsite import FILL_NAMES
from .spec import Code, Example

_HOLES = mark(
    "Points with a hole id and collar_m. Without strata, they carry cover_m or rock_m, and if known cavity "
    "and depth_m."
)
_PLOTS = mark(
    "Polygons that are each zoned by their own holes. Without them, each place is zoned by its nearest."
)
_BUILDINGS = mark(
    "Footprints with design_gr, structure, storeys, height, footing, width_m, found_m and soil_caves, as far "
    "as they are known."
)
_PILES = mark("Three diameters of sound rock must lie beneath a pile (6.3.3).")
_TERRAIN = mark("The natural ground. It shows scarps (5.1.3), and the slope under fill (5.2.6).")
_DESIGN_GROUND = mark("A raster of design levels. It shows the fill, and deepens a base in cut.")


class KarstQuestion(Key):
    """The open questions that only this code asks."""

    BASE_DEPTH = auto()
    BASE_ON_ROOF = auto()
    CAVITIES_UNTOLD = auto()
    DESIGN_GRADE = auto()
    FILL_NOT_CHECKED = auto()
    GRADE_C_ON_STRONG_KARST = auto()
    GRADE_TOO_LOW = auto()
    MIXED_GROUND = auto()
    NO_BEDROCK_MAP = auto()
    NO_CAVITY_STATED = auto()
    NO_COLLAR = auto()
    NO_COVER = auto()
    OTHER_CAVITIES = auto()
    OUTSIDE_SURVEY = auto()
    PILE_TIPS = auto()
    SHORT_HOLES = auto()
    SITING_NOT_CHECKED = auto()
    SLOPING_BASE = auto()
    SOIL_CAVES = auto()
    SOIL_CAVE_MET = auto()
    STABILITY = auto()
    SURFACE_KARST = auto()
    WIDE_PILES = auto()
    ZONES = auto()


# fmt: off
CODE = Code(
    name="karst",
    title=mark("Karst and soil-rock ground"),
    help=mark(
        "Maps the bedrock, the cover and the development of karst to Guizhou's DB22/45-2004, and says for "
        "each building whether karst may be disregarded. What the data cannot decide is reported as "
        "outstanding."
    ),
    icon="karst",
    tags="karst,bedrock,cavities,岩溶,土岩组合,溶洞",
    settings={
        "neighbours": Number(
            mark("Holes in a neighbourhood"), mark("How many of the nearest holes a share rests on."),
            12, 3, 200, is_whole=True,
        ),
        "seismic": Switch(
            mark("The site is in a seismic zone"),
            mark("Tall buildings must then be founded deeper (4.1.4)."), True,
        ),
        "fill_kind": Choice(
            mark("Material of the fill"), mark("Chooses the row of table 5.2.6."), 0, FILL_NAMES
        ),
    },
    parameters=(
        changed("boreholes", help=_HOLES), *sets.HOLE_FILE, *sets.STRATA, *sets.DRAWING, "boundary",
        changed("plots", help=_PLOTS), changed("buildings", help=_BUILDINGS),
        *advanced("neighbours", "foundation_depth", "cell_size", "method", "columns", "min_area"),
        *sets.HAZARDS, *advanced(changed("pile_diameter", help=_PILES), "line"),
        changed("terrain", help=_TERRAIN),
        *advanced("contours", changed("design_ground", help=_DESIGN_GROUND), "fill_kind", "seismic"),
        *sets.PUBLISHING,
    ),
    job="jobs.karst:karst_job",
    catalogue=("karst",),
    main_layer="karst_zones",
    main_sheet="karst",
    has_zones=True,
    hole_layer="karst_holes",
    building_layer="karst_buildings",
    sheets={18: "karst", 19: "bedrock", 20: "cover", 22: "cavities", 23: "keep_off", 31: "karst_fill"},
    sheets_of_holes=("bedrock", "cover", "karst", "keep_off"),
    main_map="report.karstpage:zone_look",
    section_pages={"karst": "report.karstpage:KarstPage"},
    hole_columns="jobs.karst:IMPORTED_COLUMNS",
    examples={2: Example(mark("Karst and soil-rock ground"), "karst.example:karst_example")},
    questions=KarstQuestion,
)
