"""loess:identifyregion, the region of Appendix B."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ...plugin.base.i18n import mark, ui
from ...plugin.parameters import sets
from ...plugin.parameters.kinds import POINT
from ...plugin.parameters.sets import advanced, changed
from ..algorithm import Algorithm
from ..destinations import sink

if TYPE_CHECKING:
    from ..run import Run


class IdentifyRegion(Algorithm):
    TITLE = mark("Identify the region")
    HELP = mark(
        "Gives the region of Appendix B, and its β0. Your choice or your own polygons "
        "always win. Otherwise it is inferred from nearby towns, which is not the official boundary."
    )
    GROUP, ICON = "steps", "region"
    TAGS = "region,beta0,地区,修正系数"

    def define(self) -> list[Any]:
        return [
            changed(
                "boreholes",
                help=mark("Any points on the site. With results or samples, they are compared with table B."),
            ),
            *sets.HOLE_FILE,
            *sets.REGION,
            *advanced("samples", "more_samples", "columns"),
            sink(
                "OUTPUT",
                ui("Region of Appendix B"),
                ui("One point at the site, with the zone and how it was decided."),
                POINT,
            ),
            QgsProcessingOutputNumber("ZONE", ui("Region of Appendix B")),
            QgsProcessingOutputNumber("SUBZONE", ui("Sub-region")),
            QgsProcessingOutputNumber("BETA0", "β0"),
        ]

    def work(self, run: Run) -> None:
        from ...plugin.ground.boreholes import region_layer

        site = run.setup.site()
        layer, notes = region_layer(site)
        run.outputs.layer("OUTPUT", layer, "region")
        run.outputs.notes += notes
        run.outputs.values.update(ZONE=site.region.zone, SUBZONE=site.region.subzone, BETA0=site.beta0)
