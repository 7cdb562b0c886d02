"""loess:karst, karst and mixed soil-rock ground."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...plugin.base.i18n import mark, ui
from ...plugin.standards.karstsite import FILL_NAMES
from .. import parameters as shared
from .. import publishing
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class Karst(Algorithm):
    TITLE = mark("Karst and soil-rock ground")
    HELP = mark(
        "Maps the bedrock, the cover and the development of karst to Guizhou's DB22/45-2004, and says for "
        "each building whether karst may be disregarded. What the data cannot decide is reported as owed."
    )
    GROUP, ICON = "codes", "karst"
    TAGS = "karst,bedrock,cavities,岩溶,土岩组合,溶洞"

    def define(self) -> list[Any]:
        buildings = ui(
            "Footprints with design_gr, structure, storeys, height, footing, width_m, found_m and "
            "soil_caves, as far as they are known."
        )
        return [
            *shared.boreholes(
                ui(
                    "Points with a hole id and collar_m. Without strata, they carry cover_m or rock_m, and "
                    "if known cavity and depth_m."
                )
            ),
            *shared.strata(),
            *shared.drawing(),
            shared.boundary(),
            shared.layer(
                "PLOTS",
                ui("Plots"),
                ui(
                    "Polygons that are each zoned by their own holes. Without them, each place is zoned by "
                    "its nearest."
                ),
                [shared.POLYGON, shared.LINE],
            ),
            shared.buildings(text=buildings),
            *shared.advanced(
                shared.number(
                    "NEIGHBOURS",
                    ui("Holes in a neighbourhood"),
                    ui("How many of the nearest holes a share rests on."),
                    12,
                    3,
                    200,
                    whole=True,
                ),
                shared.foundation_depth(),
                shared.cell_size(),
                shared.method(),
                shared.columns(),
            ),
            *shared.least_area(),
            *shared.hazards(),
            *shared.advanced(
                shared.pile_diameter(ui("Three diameters of sound rock must lie beneath a pile (6.3.3).")),
                shared.section_lines(),
            ),
            *shared.terrain(
                ui("The natural ground. It shows scarps (5.1.3), and the slope under fill (5.2.6).")
            ),
            *shared.advanced(
                shared.design_ground(
                    ui("A raster of design levels. It shows the fill, and deepens a base in cut.")
                ),
                shared.choice(
                    "FILL_KIND",
                    ui("Material of the fill"),
                    ui("Chooses the row of table 5.2.6."),
                    map(ui, FILL_NAMES.values()),
                ),
                shared.switch(
                    "SEISMIC",
                    ui("The site is in a seismic zone"),
                    ui("Tall buildings must then be founded deeper (4.1.4)."),
                    True,
                ),
            ),
            *publishing.results_folder(),
        ]

    def work(self, run: Run) -> None:
        run.whole_job()
