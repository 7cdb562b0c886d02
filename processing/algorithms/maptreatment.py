"""loess:maptreatment, the treatment that each class needs."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...plugin.base.i18n import mark, ui
from ...plugin.parameters import sets
from ...plugin.parameters.kinds import POLYGON, Choice
from ...plugin.parameters.sets import own
from ...plugin.standards.gb50025.treatment import CLASS_NAMES, CLASSES
from ..algorithm import Algorithm
from ..destinations import notes_sink, sink

if TYPE_CHECKING:
    from ..run import Run

_CLASS = Choice(
    mark("Building class"),
    mark("With all classes, each covers the site once; the field class tells them apart."),
    0,
    {None: mark("All classes"), **{name: CLASS_NAMES[name] for name in CLASSES}},
)


class MapTreatment(Algorithm):
    TITLE = mark("Map the ground treatment")
    HELP = mark(
        "Maps for each class the thickness to treat (6.1.1 to 6.1.5), the permitted reduction, the "
        "extension (6.1.6), the methods that fit and the measures (5.1.1). Each area carries the most that "
        "any place in it needs."
    )
    GROUP, ICON = "steps", "treatment"
    TAGS = "ground treatment,depth,地基处理,处理厚度"

    def define(self) -> list[Any]:
        return [
            *sets.SITE,
            own("building_class", _CLASS),
            *sets.SURFACES,
            *sets.ZONES,
            sink(
                "OUTPUT",
                ui("Ground treatment"),
                ui("The zones, parted by how deep they are treated."),
                POLYGON,
            ),
            notes_sink(),
        ]

    def work(self, run: Run) -> None:
        from ...plugin.base.features import Features
        from ...plugin.zoning.groundmap import GroundMap
        from ...plugin.zoning.requirements import treatment_layer, treatment_notes

        chosen = run.choice("BUILDING_CLASS")
        site_map = GroundMap.of(run.setup.model(), progress=run.progress.part(0.1, 0.5))
        found = [
            treatment_layer(site_map, name)
            for name in run.progress.part(0.5, 1).over(CLASSES[chosen - 1 : chosen] if chosen else CLASSES)
        ]
        run.outputs.layer(
            "OUTPUT",
            Features.joined(found),
            "treatment" if chosen else "treatment_all",
        )
        run.outputs.notes += [*site_map.model.notes(), *treatment_notes()]
