"""loess:mapprotection, how far water keeps from each class."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...plugin.base.i18n import mark, ui
from ...plugin.parameters import sets
from ...plugin.parameters.kinds import POLYGON
from ..algorithm import Algorithm
from ..destinations import notes_sink, sink

if TYPE_CHECKING:
    from ..run import Run


class MapProtection(Algorithm):
    TITLE = mark("Map the protection distances")
    HELP = mark(
        "Maps how far buried pipes and ponds, pressure pipes and new canals must keep from each class of "
        "building (5.2.4 to 5.2.6). An empty distance means that the standard gives none."
    )
    GROUP, ICON = "steps", "water"
    TAGS = "protection distance,pipes,防护距离,管道"

    def define(self) -> list[Any]:
        return [
            *sets.SITE,
            *sets.SURFACES,
            *sets.ZONES,
            sink(
                "OUTPUT",
                ui("Protection distances"),
                ui("Areas with the distances for all four classes."),
                POLYGON,
            ),
            notes_sink(),
        ]

    def work(self, run: Run) -> None:
        from ...plugin.zoning.groundmap import GroundMap
        from ...plugin.zoning.requirements import protection_layer, protection_notes

        model = run.setup.model()
        layer = protection_layer(GroundMap.of(model, progress=run.progress.part(0.1, 0.8)))
        run.outputs.layer("OUTPUT", layer, "protection")
        run.outputs.notes += [*model.notes(), *protection_notes(model.site)]
