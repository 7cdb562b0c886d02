"""loess:zonesite, the whole job."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputVectorLayer

from ...plugin.base.i18n import mark, ui
from ...plugin.results.catalogue import LAYERS
from .. import parameters as shared
from .. import publishing
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run

_CHAINED = (
    *("zones", "boreholes", "suitability", "protection", "plots", "buildings", "conflicts"),
    *(f"treatment_{name}" for name in "abcd"),
    "districts",
    "revision",
)


class ZoneSite(Algorithm):
    TITLE = mark("Zone a site")
    HELP = mark(
        "Grades every borehole to GB 50025-2018, zones the site, maps the ground treatment and the "
        "protection distances, and checks the plan if buildings are given. The folder receives a QGIS "
        "project, map sheets, a report, a workbook and a DXF drawing."
    )
    GROUP, ICON = "job", "plugin"
    TAGS = "zoning,master plan,ground treatment,工程地质分区,总平面,地基处理,防护距离"

    def define(self) -> list[Any]:
        return [
            *shared.site(),
            *shared.surfaces(),
            *shared.plan(),
            *shared.works(),
            *shared.advanced(
                shared.switch(
                    "TEMPORARY_WORKS",
                    ui("Map the setbacks for temporary works"),
                    ui("The ground round the buildings that table 7.1.5 keeps clear while they are built."),
                ),
                shared.setting(
                    "WATER_RISE",
                    ui("Rise of the groundwater (m)"),
                    ui("Lists the buildings and plots whose compression depth it would enter (5.1.5)."),
                ),
            ),
            *shared.siting(),
            *shared.advanced(shared.section_lines(), publishing.roads()),
            *shared.advanced(shared.scheme(), *shared.scope()),
            *shared.previous(),
            *publishing.results_folder(),
            *(
                QgsProcessingOutputVectorLayer(f"OUTPUT_{name.upper()}", ui(LAYERS[name].title))
                for name in _CHAINED
            ),
        ]

    def work(self, run: Run) -> None:
        run.whole_job()
