"""loess:section, the ground along a line."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessing, QgsProcessingParameterFileDestination

from ...plugin.base.errors import InputError
from ...plugin.base.i18n import mark, ui
from ...plugin.standards.gb50025.treatment import CLASS_NAMES, CLASSES
from .. import parameters as shared
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class Section(Algorithm):
    TITLE = mark("Draw a section")
    HELP = mark(
        "Draws the ground along a line: the nearby holes, the lower limit, the grades, the foundation base "
        "and the treated depth."
    )
    GROUP, ICON = "steps", "section"

    def define(self) -> list[Any]:
        drawing = QgsProcessingParameterFileDestination(
            "OUTPUT", ui("Section"), "PDF (*.pdf);;PNG (*.png);;SVG (*.svg)", QgsProcessing.TEMPORARY_OUTPUT
        )
        return [
            *shared.site(),
            shared.layer(
                "LINE",
                ui("Section line"),
                ui("One line. If the layer has several, select one."),
                [shared.LINE],
                optional=False,
            ),
            shared.choice(
                "BUILDING_CLASS",
                ui("Building class"),
                ui("The class whose treated depth is drawn."),
                (ui(CLASS_NAMES[name]) for name in CLASSES),
                2,
            ),
            *shared.advanced(
                shared.number(
                    "WITHIN",
                    ui("Holes within (m)"),
                    ui("0 chooses it from the spacing of the holes."),
                    0,
                    0,
                    1e5,
                )
            ),
            *shared.surfaces(),
            shared.helped(drawing, ui("A PDF, PNG or SVG file.")),
        ]

    def work(self, run: Run) -> None:
        from ...plugin.ground.section import ground_section
        from ...plugin.report.figures import section_figure
        from ...plugin.survey.alignments import single_line

        drawn = run.job.given.line
        lines = [single_line(shape) for shape in drawn.shapes] if drawn else []
        if len(lines) != 1 or lines[0] is None:
            raise InputError(
                "A section needs one continuous line, and {count} features were given. Select one.",
                count=len(lines),
            )
        model = run.setup.model()
        section, notes = ground_section(
            model, lines[0], CLASSES[run.choice("BUILDING_CLASS")], run.number("WITHIN")
        )
        run.outputs.notes += [*model.notes(), *notes]
        path = run.outputs.file("OUTPUT")
        if path.suffix.lower() not in (".pdf", ".png", ".svg"):
            raise InputError("{file} must end in .pdf, .png or .svg.", file=path.name)
        section_figure(section, [note.text for note in run.outputs.notes]).savefig(path, dpi=150)
