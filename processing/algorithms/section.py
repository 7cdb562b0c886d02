"""loess:section, the ground along a line."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessing, QgsProcessingParameterFileDestination

from ...plugin.base.errors import InputError
from ...plugin.base.i18n import mark, ui
from ...plugin.parameters import sets
from ...plugin.parameters.kinds import Choice, Number
from ...plugin.parameters.sets import advanced, own
from ...plugin.standards.gb50025.treatment import CLASS_NAMES, CLASSES
from ..algorithm import Algorithm
from ..parameters import helped

if TYPE_CHECKING:
    from ..run import Run

_CLASS = Choice(
    mark("Building class"),
    mark("The class whose treated depth is drawn."),
    2,
    {name: CLASS_NAMES[name] for name in CLASSES},
)
_WITHIN = Number(mark("Holes within (m)"), mark("0 chooses it from the spacing of the holes."), 0, 0, 1e5)


class Section(Algorithm):
    TITLE = mark("Draw a section")
    HELP = mark(
        "Draws an engineering-geology section along each line: the strata, the holes with their tests, the "
        "lower limit, the groundwater, and the buildings crossed with their treatment."
    )
    GROUP, ICON = "steps", "section"
    TAGS = "section,profile,剖面图"

    def define(self) -> list[Any]:
        drawing = QgsProcessingParameterFileDestination(
            "OUTPUT", ui("Section"), "PDF (*.pdf);;PNG (*.png);;SVG (*.svg)", QgsProcessing.TEMPORARY_OUTPUT
        )
        return [
            *sets.SITE,
            "line",
            own("building_class", _CLASS),
            *advanced(own("within", _WITHIN)),
            *sets.SURFACES,
            "buildings",
            *advanced("default_class", *sets.PRINTING),
            helped(drawing, ui("A PDF of all the pages, or a PNG or SVG for each.")),
        ]

    def work(self, run: Run) -> None:
        from ...plugin.desktop.sheets.contents import section_sheet
        from ...plugin.ground.section import site_sections
        from ...plugin.plan.check import check_plan

        plan, lines, model = run.setup.plan(), run.setup.section_lines(), run.setup.model()
        checked = check_plan(model, plan, run.progress.part(0.1, 0.4)) if plan else None
        buildings, name = (
            checked.layers["buildings"] if checked else None,
            CLASSES[run.choice("BUILDING_CLASS")],
        )
        _, sections = site_sections(model, lines, buildings, name, run.number("WITHIN"))
        if not sections:
            raise InputError("No line can be laid through these holes. Draw one.")
        run.outputs.notes += model.notes()
        run.outputs.print("OUTPUT", list(map(section_sheet, sections)), model.notes())
