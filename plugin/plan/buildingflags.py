"""What may have to be said of a building: an assumption, a warning or a check owed."""

from __future__ import annotations

from ..base.i18n import mark
from ..base.notes import Remark
from ..ground.holeflags import FARTHER_OFF
from ..standards.gb50025 import protection, treatment
from ..zoning.earthworks import UNDER_FILL


class BuildingFlag(Remark):
    OUTSIDE = (
        "owed",
        mark("Not assessed: the building lies wholly or partly outside the surveyed area. Drill there."),
    )
    TOO_DEEP = (
        "owed",
        mark("Not assessed: the nearest holes end above this base, short of the lower limit. Drill deeper."),
    )
    UNDERRATED = (
        "warning",
        mark(
            "The given class is lower than table 3.0.1 or table 6.1.5 allows for this building's size or "
            "use. The figures are for the given class: check it."
        ),
    )
    TANK = (
        "owed",
        mark("Owed: this seems a tank, and is checked as a building. Put it among the ponds (5.2.4, 5.5)."),
    )
    TOWER = (
        "owed",
        mark("Owed: a tower's distances run from its foundation. Confirm that this is its outline (5.2.5)."),
    )
    STRADDLES = "warning", mark("The footprint straddles grades; the worst governs (5.2.2 item 2).")
    POOR_SITE = (
        "warning",
        mark(
            "An important building on the site's worst ground: consider moving it (5.2.1 item 5, 5.2.2 item "
            "3)."
        ),
    )
    COURT = (
        "owed",
        mark(
            "Owed: the footprint wholly or partly encloses a court, whose rain needs drains of its own "
            "(5.2.10)."
        ),
    )
    CUT_FILL = "warning", mark("The building stands across the cut-fill line (5.2.2 item 6).")
    FILL = "owed", UNDER_FILL
    EARTHWORKS = (
        "owed",
        mark("Owed: no near hole shows the cut or fill here. Level the natural ground at the building."),
    )
    BEYOND = (
        "warning",
        mark("The footprint reaches beyond the outermost holes, where the ground is extrapolated."),
    )
    OPEN = "owed", mark("Owed: a near hole did not reach the lower limit, so the depths may be greater.")
    SHALLOW = (
        "owed",
        mark("Owed: the near holes are tested to less than 5 m below this base (4.2.5 item 4, 6.1.7)."),
    )
    DOUBTED = (
        "owed",
        mark("Owed: a near hole lacks tests, or gives only figures reported for another base or load."),
    )
    FARTHER_OFF = "owed", FARTHER_OFF
    UNTESTED = "owed", mark("Owed: a near hole has no tests, and is left out.")
    STANDS_IN = "owed", mark("Owed: δs below this base was not tested, and δzs stands in (4.3.2).")
    TOO_LIGHT = (
        "owed",
        mark(
            "Owed: δs must be tested at the real pressure: the base's from 300 kPa, or the overburden "
            "(4.3.2)."
        ),
    )
    TALL = (
        "owed",
        mark(
            "Owed: no base pressure is given for this tall building. From 300 kPa, δs must be tested at it "
            "(4.3.2); meanwhile the highest test is used."
        ),
    )
    NO_LOAD = (
        "owed",
        mark(
            "Owed: the footing, its width or its pressure is not given, so the soil may be loaded deeper "
            "than is assumed (6.1.7)."
        ),
    )
    PART_SOIL = (
        "owed",
        mark("Owed: some samples lack a or γ, so the compression depth may be greater (6.1.7)."),
    )
    PSH_UNPROVED = (
        "owed",
        mark(
            "Owed: soil that nearly collapses in its test will bear more than that, and has no psh (6.1.1)."
        ),
    )
    NO_RELIEF = (
        "owed",
        mark(
            "Owed: the estimate would allow design as on ordinary ground, but not every near hole proves it "
            "(5.1.2). Drill at the building."
        ),
    )
    PSH = "owed", treatment.OWED[treatment.OWES_PSH]
    PROFILE = "owed", treatment.OWED[treatment.OWES_PROFILE]
    NONE_GIVEN = "assumed", protection.NONE_GIVEN
