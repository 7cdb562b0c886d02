"""loess:waterworks, canals, pipes, tunnels and node works on loess."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...plugin.base.i18n import mark, ui
from ...plugin.standards.waterworks import LANDFORMS, STAGES
from .. import parameters as shared
from .. import publishing
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class WaterWorks(Algorithm):
    TITLE = mark("Water works on loess")
    HELP = mark(
        "Grades the ground along canals, culverts, pipes and tunnels, and cuts them into reaches with their "
        "treatment, a long section and a schedule. It follows a code for water works whose text bears no "
        "number or date. Its grades are not those of GB 50025."
    )
    GROUP, ICON = "codes", "water"
    TAGS = "canal,water works,渠道,水利"

    def define(self) -> list[Any]:
        text = ui(
            "Lines with kind, works_gr (1 to 5), height, and level_from and level_to or depth_m: of the "
            "top, or of a tunnel's base. breaks lists levels between the ends, as K0+400=1349.8; grave marks "
            "where collapse would be grave, as K0+200~K0+450."
        )
        return [
            *shared.survey(),
            *shared.terrain(),
            *shared.advanced(*shared.strata()),
            shared.layer("ALIGNMENT", ui("Alignment"), text, [shared.LINE], optional=False),
            shared.layer(
                "NODES",
                ui("Node works"),
                ui("Sluices, pump stations and the like, with works_gr and found_m."),
                [shared.POINT, shared.POLYGON],
            ),
            shared.switch(
                "USE_DZS",
                ui("Use δzs where δps is missing"),
                ui("δzs leaves out the load of the works, so the results say that it was used."),
            ),
            shared.choice(
                "STAGE",
                ui("Survey stage"),
                ui("Sets the spacing, and the depth under a tunnel, that the holes are checked against."),
                map(ui, STAGES),
                1,
            ),
            shared.choice(
                "LANDFORM",
                ui("Landform"),
                ui("Sets the spacing that the holes are checked against."),
                map(ui, LANDFORMS),
            ),
            *shared.advanced(
                shared.number(
                    "WITHIN",
                    ui("Holes within (m)"),
                    ui("Holes this near an alignment count as on it."),
                    100,
                    1,
                    5000,
                ),
                shared.design_ground(
                    ui("A raster of design levels, for the falls round the node works (6.1.7).")
                ),
            ),
            *publishing.results_folder(),
        ]

    def work(self, run: Run) -> None:
        run.whole_job()
