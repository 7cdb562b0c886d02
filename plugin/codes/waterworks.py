"""The code for water works on loess: canals, pipes, tunnels and node works."""

from __future__ import annotations

from enum import auto

from ..base.i18n import mark
from ..base.questions import Key
from ..parameters import sets
from ..parameters.kinds import Choice, Number, Switch
from ..parameters.sets import advanced, changed
from ..standards.waterworks import LANDFORMS, STAGES
from .spec import Code, Example

_DESIGN_GROUND = mark("A raster of design levels, for the falls round the node works (6.1.7).")


class WaterWorksQuestion(Key):
    """The open questions that only this code asks."""

    ABOVE_COLLARS = auto()
    BLANK_TESTS = auto()
    DPS_AGAINST_DZS = auto()
    DZS_FOR_DPS = auto()
    FALLS_NOT_CHECKED = auto()
    GRAVE_REACHES = auto()
    MOISTURE = auto()
    NODES = auto()
    NODES_NOT_ASSESSED = auto()
    NOT_ASSESSED = auto()
    NO_DATA = auto()
    ONE_LEVEL = auto()
    SCANT_PROOF = auto()
    SOAKING_TEST = auto()
    SURVEY_CHECK = auto()
    TEST_PRESSURE = auto()
    TUNNEL_HEIGHT = auto()
    TUNNEL_TREATMENT = auto()
    UNSAMPLED = auto()


# fmt: off
CODE = Code(
    name="waterworks",
    title=mark("Water works on loess"),
    help=mark(
        "Grades the ground along canals, culverts, pipes and tunnels, and cuts them into reaches with their "
        "treatment, a long section and a schedule. It follows a code for water works whose text bears no "
        "number or date. Its grades are not those of GB 50025."
    ),
    icon="water",
    tags="canal,water works,渠道,水利",
    settings={
        "stage": Choice(
            mark("Survey stage"),
            mark("Sets the spacing, and the depth under a tunnel, that the holes are checked against."),
            0, dict(zip(("feasibility", "preliminary"), STAGES)),  # the dialog starts at the second
        ),
        "landform": Choice(
            mark("Landform"), mark("Sets the spacing that the holes are checked against."),
            0, dict(zip(("tableland", "ridge", "slope", "terrace", "gully"), LANDFORMS)),
        ),
        "use_dzs": Switch(
            mark("Use δzs where δps is missing"),
            mark("δzs leaves out the load of the works, so the results say that it was used."),
        ),
        "within": Number(
            mark("Holes within (m)"), mark("Holes this near an alignment count as on it."),
            100.0, 0, 1e5, offered=(1, 5000),
        ),
    },
    parameters=(
        *sets.SURVEY, *sets.TERRAIN, *advanced(*sets.STRATA), "alignment", "nodes", "use_dzs",
        changed("stage", default=1), "landform",
        *advanced("within", changed("design_ground", help=_DESIGN_GROUND)), *sets.PUBLISHING,
    ),
    job="jobs.waterworks:water_works_job",
    catalogue=("waterworks",),
    main_layer="reaches",
    main_sheet="waterworks",
    outlying_layers=("reaches",),
    sheets={17: "waterworks"},
    sheets_of_holes=("waterworks",),
    section_pages={"ww_grade": "report.waterworkspage:LongSectionPage"},
    sections_apart=True,
    examples={1: Example(mark("Water works on loess"), "waterworks.example:waterworks_example")},
    questions=WaterWorksQuestion,
)
