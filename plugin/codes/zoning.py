"""GB 50025-2018: the zoning of a site on collapsible loess."""

from __future__ import annotations

from ..base.i18n import mark
from ..parameters import sets
from ..parameters.sets import advanced
from .spec import Code, Example

# fmt: off
CODE = Code(
    name="zonesite",
    title=mark("Zone a site"),
    help=mark(
        "Grades every borehole to GB 50025-2018, zones the site, maps the ground treatment and the "
        "protection distances, and checks the plan if buildings are given. The folder receives a QGIS "
        "project, map sheets, a report, a workbook and a DXF drawing."
    ),
    group="job",
    icon="plugin",
    tags="zoning,master plan,ground treatment,工程地质分区,总平面,地基处理,防护距离",
    parameters=(
        *sets.SITE, *sets.SURFACES, *sets.PLAN, *sets.WORKS, *advanced("temporary_works", "water_rise"),
        *sets.SITING, *advanced("line", "roads", "scheme", *sets.SCOPE, "previous"), *sets.PUBLISHING,
    ),
    outputs=(
        "zones", "boreholes", "suitability", "protection", "plots", "buildings", "conflicts", "treatment_a",
        "treatment_b", "treatment_c", "treatment_d", "districts", "revision",
    ),
    job="jobs.wholesite:zone_job",
    catalogue=("zoning", "siting", "earthworks", "landuse", "plan"),
    main_layer="zones",
    main_sheet="zoning",
    has_zones=True,
    sheets={
        0: "zoning", 1: "thickness", 2: "treatment_a", 3: "treatment_b", 4: "treatment_c", 5: "treatment_c1",
        6: "treatment_d", 7: "protection", 8: "plan", 9: "plan_works", 10: "confidence", 12: "suitability",
        13: "plots", 14: "drainage", 21: "temporary", 25: "earthworks", 26: "zoning_before",
        27: "suitability_before", 29: "plot_pages", 30: "groundwater",
    },
    sheets_of_holes=("zoning",),
    section_pages={"grade": "report.sectionpage:Page"},
    examples={
        0: Example(mark("Loess site with a plan"), "zoning.example:loess_example"),
        3: Example(
            mark("Town with plots and earthworks"), "zoning.exampletown:town_example", has_rasters=True
        ),
    },
)
