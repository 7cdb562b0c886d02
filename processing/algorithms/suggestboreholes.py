"""loess:suggestboreholes, where to drill next."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...plugin.base.i18n import mark, ui
from ...plugin.parameters import sets
from ...plugin.parameters.kinds import POINT, Number
from ...plugin.parameters.sets import changed, own
from ..algorithm import Algorithm
from ..destinations import notes_sink, sink

if TYPE_CHECKING:
    from ..run import Run

_COUNT = Number(
    mark("Number of new holes"), mark("Each is placed knowing the ones before it."), 5, 1, 200, is_whole=True
)


class SuggestBoreholes(Algorithm):
    TITLE = mark("Suggest new boreholes")
    HELP = mark(
        "Finds the places where new holes would remove the most uncertainty about the grade, in order. "
        "Uncertainty at a planned building counts five times."
    )
    GROUP, ICON = "survey", "survey"
    TAGS = "new boreholes,survey,补勘,布孔"

    def define(self) -> list[Any]:
        return [
            *sets.SITE,
            own("count", _COUNT),
            changed("buildings", help=mark("Footprints or closed lines.")),
            *sets.SURFACES,
            sink(
                "OUTPUT",
                ui("Suggested boreholes"),
                ui(
                    "With the share of the uncertainty that each would remove, and the lower limit to expect."
                ),
                POINT,
            ),
            notes_sink(),
        ]

    def work(self, run: Run) -> None:
        from ...plugin.ground.suggestions import suggest_holes

        buildings = run.setup.inputs.areas(run.setup.given.buildings)
        model = run.setup.model()
        run.outputs.layer(
            "OUTPUT",
            suggest_holes(model, int(run.number("COUNT")), buildings, run.progress.part(0.1, 1)),
            "suggested",
        )
        run.outputs.notes += model.notes()
