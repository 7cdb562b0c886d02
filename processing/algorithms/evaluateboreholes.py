"""loess:evaluateboreholes, each hole's sums, grade and treatment."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...plugin.base.i18n import mark, ui
from ...plugin.parameters import sets
from ...plugin.parameters.kinds import POINT, Choice, Number, Switch
from ...plugin.parameters.sets import advanced, own
from ...plugin.standards.gb50025.collapse import EDITIONS
from ..algorithm import Algorithm
from ..destinations import notes_sink, sink

if TYPE_CHECKING:
    from ..run import Run

_EDITION = Choice(
    mark("Edition"),
    mark("An older edition shows why an archived report differs. Treatment always follows 2018."),
    0,
    dict(enumerate(EDITIONS)),
)
_CLASSES_C_D = Switch(
    mark("GBJ 25-90: sum as for classes C and D"), mark("Their sum may stop within a thick layer (2.3.6).")
)
_SUM_DEPTH = Number(
    mark("GBJ 25-90: summing depth below the base (m)"),
    mark("0 takes the least allowed: 15 m in regions 1 and 2, and 10 m elsewhere."),
    0,
    0,
    100,
)


class EvaluateBoreholes(Algorithm):
    TITLE = mark("Evaluate boreholes")
    HELP = mark(
        "Gives each hole its Δzs, Δs and thickness as tested, and its site type, grade and treatment with "
        "untested soil taken on the safe side. The result can stand in for the samples in the later steps."
    )
    GROUP, ICON = "steps", "borehole"
    TAGS = "boreholes,collapse,grade,钻孔,探井,湿陷量,湿陷等级"

    def define(self) -> list[Any]:
        return [
            *sets.SITE,
            own("edition", _EDITION),
            *advanced(own("classes_c_d", _CLASSES_C_D), own("sum_depth", _SUM_DEPTH)),
            sink(
                "OUTPUT",
                ui("Evaluated boreholes"),
                ui("Each hole's results, with what was assumed and what is outstanding."),
                POINT,
            ),
            notes_sink(),
        ]

    def work(self, run: Run) -> None:
        from ...plugin.ground.archived import under_edition
        from ...plugin.ground.boreholes import borehole_layer

        site = run.setup.site()
        edition = (run.choice("EDITION"), run.switch("CLASSES_C_D"), run.number("SUM_DEPTH"))
        layer, more = under_edition(site, borehole_layer(site), *edition)
        run.outputs.layer("OUTPUT", layer, "boreholes", run.holes.crs if run.frame.lon_lat else None)
        run.outputs.notes += [*site.notes(), *more]
