"""loess:examplesite, invented data to try the plugin on."""

from __future__ import annotations

import shutil
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputFile, QgsProcessingOutputRasterLayer, QgsProcessingOutputVectorLayer

from ...plugin.base.i18n import mark, tr, ui
from ...plugin.codes import EXAMPLES
from ...plugin.codes.spec import loaded
from ...plugin.parameters.kinds import Choice
from ...plugin.parameters.sets import advanced, changed, own
from ...plugin.results.catalogue import LAYERS
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run

_EXAMPLE = Choice(
    mark("Example"), mark("All the data are invented."), 0, {each.make: each.title for each in EXAMPLES}
)
_PACKAGE = "example.gpkg"
# Each output, and the name that its layer is saved under
_LAYERS = {
    **{
        name: name
        for name in (
            "boreholes",
            "boundary",
            "buildings",
            "pipes",
            "ponds",
            "alignment",
            "nodes",
            "plots",
            "hazards",
        )
    },
    "contours": "terrain_contours",
}
_TABLES = ("samples", "strata")
_RASTERS = {"terrain": mark("Terrain"), "design_ground": mark("Design ground")}


class ExampleSite(Algorithm):
    TITLE = mark("Write an example site")
    HELP = mark(
        "Writes an invented site to try the plugin on. The loess site has 60 holes on two terraces with a "
        "gully, with lab results, strata, contours, a boundary, buildings and pipes. The town has two "
        "surveys, plots, a design ground, and our table of land uses to edit."
    )
    GROUP, ICON = "job", "example"
    TAGS = "example,sample data,示例"

    def define(self) -> list[Any]:
        return [
            own("example", _EXAMPLE),
            *advanced("load_results"),
            changed("output_folder", help=mark("Receives example.gpkg, and the samples or strata as CSV.")),
            *(
                QgsProcessingOutputVectorLayer(name.upper(), ui(LAYERS[saved].title))
                for name, saved in _LAYERS.items()
            ),
            *(QgsProcessingOutputFile(name.upper(), ui(LAYERS[name].title)) for name in _TABLES),
            QgsProcessingOutputFile("USES", ui("Table of land uses")),
            *(QgsProcessingOutputRasterLayer(name.upper(), ui(title)) for name, title in _RASTERS.items()),
        ]

    def work(self, run: Run) -> None:
        from ...plugin.desktop.frame import from_epsg
        from ...plugin.desktop.project import give_styles, source_of
        from ...plugin.desktop.writing import write_geopackage
        from ...plugin.surfaces.rasters import write_raster
        from ...plugin.survey.uses import OURS
        from ...plugin.zoning import example

        chosen = EXAMPLES[run.choice("EXAMPLE")]
        make = loaded(chosen.make)
        made, rasters = make() if chosen.has_rasters else (make(), {})
        staging, layers = (
            run.outputs.folder(),
            {saved: made[name] for name, saved in _LAYERS.items() if name in made},
        )
        write_geopackage(staging.path / _PACKAGE, layers, from_epsg(example.EPSG))
        run.main.step_through(give_styles(staging.path, list(layers), layers, _PACKAGE))
        run.outputs.values.update(
            {
                name.upper(): source_of(staging.folder, saved, _PACKAGE)
                for name, saved in _LAYERS.items()
                if name in made
            }
        )
        for name in set(_TABLES) & set(made):
            made[name].table.to_csv(staging.path / f"example_{name}.csv", index=False, encoding="utf-8-sig")
            run.outputs.values[name.upper()] = str(staging.folder / f"example_{name}.csv")
        for name, raster in rasters.items():
            write_raster(staging.path / f"example_{name}.tif", raster, from_epsg(example.EPSG).toWkt())
            run.outputs.values[name.upper()] = str(staging.folder / f"example_{name}.tif")
        if "plots" in made:
            shutil.copyfile(OURS, staging.path / "example_uses.csv")
            run.outputs.values["USES"] = str(staging.folder / "example_uses.csv")
        staging.keep_edits({})
        run.outputs.load(staging.folder, layers, tr("Invented example site"), _PACKAGE)
