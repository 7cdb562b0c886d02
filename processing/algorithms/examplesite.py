"""loess:examplesite, invented data to try the plugin on."""

from __future__ import annotations

import shutil
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputFile, QgsProcessingOutputRasterLayer, QgsProcessingOutputVectorLayer

from ...plugin.base.i18n import mark, tr, ui
from ...plugin.results.catalogue import LAYERS
from .. import parameters as shared
from .. import publishing
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run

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
        "gully, with lab results, strata, contours, a boundary, buildings and pipes. "
        "The town has two surveys, parcels, a design ground, and our table of land uses to edit."
    )
    GROUP, ICON = "job", "example"
    TAGS = "example,sample data,示例"

    def define(self) -> list[Any]:
        names = (
            ui("Loess site with a plan"),
            ui("Water works on loess"),
            ui("Karst and soil-rock ground"),
            ui("Town with parcels and earthworks"),
        )
        return [
            shared.choice("EXAMPLE", ui("Example"), ui("All the data are invented."), names),
            *publishing.folder(ui("Receives example.gpkg, and the samples or strata as CSV.")),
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
        from ...plugin.zoning.exampletown import town_example

        sites = (example.loess_example, example.waterworks_example, example.karst_example)
        chosen = run.choice("EXAMPLE")
        made, rasters = (sites[chosen](), {}) if chosen < len(sites) else town_example()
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
