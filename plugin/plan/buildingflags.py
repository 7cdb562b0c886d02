"""What may have to be said in a building's own row."""

from __future__ import annotations

from ..base.i18n import mark
from ..base.notes import Remark
from ..standards.gb50025 import protection


class BuildingFlag(Remark):
    OUTSIDE_SURVEY = (
        "owed",
        mark("Not assessed: the building lies wholly or partly outside the surveyed area. Drill there."),
    )
    BELOW_HOLES = (
        "owed",
        mark("Not assessed: the nearest holes end above this base, short of the lower limit. Drill deeper."),
    )
    LOWER_BOUNDS = (
        "owed",
        mark(
            "The near holes do not show how far the collapse goes at this base, so the figures are lower "
            "bounds (4.2.5 item 4)."
        ),
    )
    ABOVE_HOLES = (
        "owed",
        mark(
            "The ground stands well above the near holes, so its loess may be that much thicker. Drill there."
        ),
    )
    STANDS_IN = (
        "owed",
        mark("δs below this base was not tested, and δzs stands in. Test it at 200 kPa (4.3.2)."),
    )
    HEAVY_BUILDINGS = (
        "owed",
        mark(
            "δs was not tested at this base pressure, and is raised in proportion. Test it at that pressure "
            "(4.3.2)."
        ),
    )
    TYPE_IN_DOUBT = (
        "owed",
        mark(
            "A field test could put Δzs on the other side of 70 mm, and change the site type. Unless local "
            "experience settles it, make a soaking test (4.2.3 item 5, 4.3.7)."
        ),
    )
    NOT_SOAKED = (
        "assumed",
        mark(
            "The site type is calculated. Where there is no local experience, 4.2.3 item 5 asks for a "
            "soaking test for class A and the important buildings of class B."
        ),
    )
    TALL = "", mark("No base pressure is given, so 18 kPa a storey is assumed, and 300 kPa at least.")
    BORDERLINE = (
        "",
        mark("H is near 20 m, so the depth takes a share of what the other side of that limit asks."),
    )
    RAISED = (
        "",
        mark("The given class is lower than table 3.0.1 or table 6.1.5 allows, and the higher one governs."),
    )
    GROUNDWATER = (
        "",
        mark(
            "Groundwater lies or may rise within the compression depth, so the design must follow Appendix F "
            "too (5.1.5)."
        ),
    )
    MADE_GROUND = "", mark("Made ground is logged below the base and any treatment. Remove it, or prove it.")
    RECENT = (
        "",
        mark(
            "Recently deposited loess is left below the treatment: check its bearing and its settlement "
            "(5.1.3)."
        ),
    )
    LESS_THAN_B = (
        "",
        mark(
            "6.1.1 item 1 lets class A stop at the depth that it loads. Class B would be treated deeper "
            "here, for soil with a psh under 100 kPa is left below (6.1.4 item 1)."
        ),
    )
    TANK_AS_BUILDING = (
        "warning",
        mark("This seems a tank, and is checked as a building. Put it among the ponds (5.2.4, 5.5)."),
    )
    TOWER = (
        "",
        mark("A tower's distances run from its foundation, which this outline is taken to be (5.2.5)."),
    )
    STRADDLES = "", mark("The footprint straddles grades; the worst governs (5.2.2 item 2).")
    POOR_SITE = (
        "",
        mark(
            "An important building on the site's worst ground: consider moving it (5.2.1 item 5, 5.2.2 item "
            "3)."
        ),
    )
    COURT = (
        "",
        mark("The footprint wholly or partly encloses a court, whose rain needs drains of its own (5.2.10)."),
    )
    CUT_FILL = "", mark("The building stands across the cut-fill line (5.2.2 item 6).")
    FILL = (
        "",
        mark(
            "It stands on fill, which is taken as compacted and not collapsible (6.2.3, 6.7.7). Where the "
            "base lies in the fill, the treatment is of the original ground, from its own level."
        ),
    )
    EARTHWORKS = (
        "owed",
        mark("No near hole shows the cut or fill here. Level the natural ground at the building."),
    )
    BEYOND = "", mark("The footprint reaches beyond the outermost holes, where the ground is extrapolated.")
    UNTESTED = "", mark("A near hole has no tests, and is left out.")
    NONE_GIVEN = "", protection.NONE_GIVEN
