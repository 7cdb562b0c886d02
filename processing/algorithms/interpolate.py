"""loess:interpolate, one field to a raster."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterRasterDestination,
)

from ...plugin.base.i18n import mark, ui
from ...plugin.parameters import sets
from ...plugin.parameters.kinds import POINT, POLYGON, Vector
from ...plugin.parameters.sets import advanced, own
from ..algorithm import Algorithm
from ..destinations import sink
from ..parameters import helped

if TYPE_CHECKING:
    from ..run import Run

_POINTS = Vector(
    mark("Points"),
    mark("Longitude and latitude are computed in a metric projection."),
    (POINT,),
    is_required=True,
)


class Interpolate(Algorithm):
    TITLE = mark("Interpolate a field")
    HELP = mark(
        "Interpolates any numeric field of a point layer to a GeoTIFF. Empty values are left out. If no "
        "value is negative, no estimate is. To map grades, use the zoning instead: it interpolates the "
        "measurements, not the grade."
    )
    GROUP, ICON = "steps", "surface"
    TAGS = "kriging,IDW,TIN,surface,插值,克里金"

    def define(self) -> list[Any]:
        field = QgsProcessingParameterField("FIELD", ui("Field"), "thick_m", "INPUT")
        surface = QgsProcessingParameterRasterDestination(
            "OUTPUT", ui("Surface"), QgsProcessing.TEMPORARY_OUTPUT
        )
        error = QgsProcessingParameterRasterDestination(
            "OUTPUT_ERROR", ui("Standard error"), None, True, False
        )
        validation = QgsProcessingParameterFileDestination(
            "OUTPUT_VALIDATION", ui("Leave-one-out validation"), "HTML (*.html)", None, True, False
        )
        return [
            own("input", _POINTS),
            helped(field, ui("Numbers, or numbers stored as text.")),
            "method",
            "boundary",
            "cell_size",
            *sets.VARIOGRAM,
            *advanced("variogram_sill"),
            helped(surface, ui("The estimates.")),
            helped(error, ui("The truth lies within 1.645 standard errors nine times in ten.")),
            sink(
                "OUTPUT_EXTRAPOLATED",
                ui("Extrapolated ground"),
                ui("The mapped area that no points surround."),
                POLYGON,
            ),
            helped(validation, ui("Each point against its estimate from the others, and the variogram.")),
        ]

    def work(self, run: Run) -> None:
        from ...plugin.surfaces.field import interpolate
        from ...plugin.surfaces.grid import surveyed_area
        from ...plugin.zoning.zones import extrapolated_layer

        outputs = run.outputs
        how = run.setup.interpolation()
        xy, values = run.setup.inputs.point_values(run.setup.given.boreholes, run.text("FIELD"))
        surface = interpolate(
            xy,
            values,
            how,
            outputs.wanted("OUTPUT_ERROR"),
            outputs.wanted("OUTPUT_VALIDATION"),
            run.progress.part(0.05, 0.95),
        )
        extrapolated, notes = extrapolated_layer(surface.area, xy, surveyed_area(xy))
        outputs.notes += [*surface.notes, *run.problems.notes, *notes]
        outputs.raster("OUTPUT", surface.estimate, "surface")
        outputs.layer("OUTPUT_EXTRAPOLATED", extrapolated, "extrapolated")
        if surface.error:
            outputs.raster("OUTPUT_ERROR", surface.error, "error")
        if surface.validation and outputs.wanted("OUTPUT_VALIDATION"):
            from ...plugin.report.chapter import validation_report
            from ...plugin.report.page import write_page

            write_page(
                outputs.file("OUTPUT_VALIDATION"),
                validation_report(surface.validation, run.text("FIELD"), outputs.notes),
            )
