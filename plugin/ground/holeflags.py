"""What may have to be said of a hole: an assumption, a warning or a check owed."""

from __future__ import annotations

from ..base.i18n import mark
from ..base.notes import Remark


class HoleFlag(Remark):
    NO_DATA = "warning", mark("No δs, Δs or grade, so the hole is not graded and is left out of the zoning.")
    OPEN = "owed", mark("The lower limit was not reached, so the figures are lower bounds (4.4.3, 4.4.4).")
    BURIED_SOIL = (
        "owed",
        mark(
            "Owed: the hole's tests end in a sound bed, and its neighbours collapse well below that. Test "
            "deeper, or set reached to yes."
        ),
    )
    VOUCHED = (
        "warning",
        mark(
            "The hole is taken as through the layer, as stated, though its neighbours collapse well below "
            "its end."
        ),
    )
    NO_DZS = (
        "owed",
        mark(
            "Owed: Δzs is unknown, so the site type is not established and the grade is a lower bound "
            "(4.4.2)."
        ),
    )
    GAP = "owed", mark("Owed: some soil has no δs or no δzs, so the figures are lower bounds.")
    STANDS_IN = (
        "owed",
        mark("Owed: some δs below the base was not tested, and δzs stands in (4.3.2)."),
    )
    TOO_LIGHT = (
        "owed",
        mark(
            "Owed: δs is not known to be tested at the pressure that 4.3.2 asks for, so the figures are "
            "lower bounds. If it was, state the pressure in its header."
        ),
    )
    MARKED = "owed", mark("Owed: the layer marks some of the hole's figures as lower bounds.")
    SPARSE = (
        "warning",
        mark("One sample stands for over 3 m of collapsible soil. Check the depths and their unit (4.1.9)."),
    )
    ONE_SAMPLE = "warning", mark("The only sample is taken to stand for 1 m of soil.")
    NO_THICKNESS = "owed", mark("Owed: the thickness is unknown, so the hole gives no treatment depth.")
    NO_TYPE = (
        "owed",
        mark("Owed: the site type is unknown, so the stricter type's requirements are given (4.4.2)."),
    )
    FROM_GROUND = (
        "assumed",
        mark("Only the thickness or the lower limit is given, so the layer is taken to start at the ground."),
    )
    AS_REPORTED = (
        "owed",
        mark(
            "Owed: the reported sums and grade cannot be redone for this base, load, ground level or "
            "wetting, and are used as given."
        ),
    )
    DIFFERS = (
        "warning",
        mark("The reported grade or type differs from table 4.4.6 on the reported sums; the worse is used."),
    )
    SUPERSEDED = (
        "warning",
        mark("The samples give another grade than the one in the layer; the samples are used."),
    )
    MEASURED = "assumed", mark("The measured Δzs overrides the calculated one (4.4.2).")


FARTHER_OFF = mark(
    "Owed: holes farther off are short or lack tests. They weigh little here, but completing them may "
    "still change these figures."
)
