"""From the mapped ground to its zones, suitability, earthworks and plots."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.notes import Note
from ..base.progress import SILENT, Progress
from ..ground.judgements import DOUBTFUL
from ..ground.model import GroundModel
from ..plan.landuse import land_use_plan
from ..plan.plotplanner import LandUse, PlotPlanner
from ..results.catalogue.zoning import CONTOURS
from ..results.results import Results
from ..standards.gb50025 import grading
from ..standards.gb50025.siting import RANK_NAMES
from ..survey.plan import layer_name
from ..survey.uses import read_uses
from ..tables.reader import Reader
from ..zoning import zones
from ..zoning.adopting import faults_of
from ..zoning.contours import contours
from ..zoning.division import least_area_note
from ..zoning.earthworks import Earthworks, fill_layer
from ..zoning.groundmap import GroundMap
from ..zoning.plots import plot_rows
from ..zoning.rows import PlotRow
from ..zoning.suitability import Siting, shares_of, suitability_layer
from .job import Given
from .setup import Setup


def _of_earthworks(site_map: GroundMap, earthworks: Earthworks) -> Results:
    fill, notes = fill_layer(site_map, earthworks)
    layers = {"fill": fill, "fill_marks": earthworks.marks(), "zero_line": earthworks.zero_line()}
    rasters = {"cutfill": earthworks.cells.raster(earthworks.rise_m)}
    return Results("", layers, rasters, notes, [earthworks.finding()])


def _zones(site_map: GroundMap) -> Results:
    model, cells, ground = site_map.model, site_map.cells, site_map.ground
    results = Results(tr("Collapsible loess zoning"))
    layers, notes = results.layers, results.notes
    layers["zones"] = zones.zone_layer(site_map)
    layers["districts"] = zones.district_layer(layers["zones"])
    layers["contours"] = contours(cells, ground.measures.thick_m, CONTOURS)
    layers["extrapolated"], more = zones.extrapolated_layer(
        model.area, model.graded_xy, model.surveyed, site_map.knolls
    )
    if site_map.adoption and model.how.zones:
        layers["zone_faults"], said = faults_of(
            site_map.adoption, cells, site_map.unzoned, model.how.zones, model.how.earlier_zones
        )
    else:
        said = [least_area_note(model.area, layers["zones"].shapes, site_map.least_m2)]
    notes += [*said, *more]
    notes += zones.undrilled_districts(layers["districts"]) if not model.how.landforms else []
    return results


def _surfaces(site_map: GroundMap, uncertainty: bool) -> Results:
    model, cells, ground, results = site_map.model, site_map.cells, site_map.ground, Results("")
    layers, notes = results.layers, results.notes
    surfaces = {
        "thickness": ground.measures.thick_m,
        "lower_limit": ground.measures.lower_m,
        "dzs": ground.measures.dzs_mm,
        "ds": ground.ds_mm,
        "grade": ground.grade,
    }
    if uncertainty:
        layers["doubtful"], surfaces["p_worse"] = zones.doubtful_layer(site_map)
        layers["doubtful_hatched"] = layers["doubtful"]
        surfaces["thickness_error"] = site_map.at_centres(site_map.found.thick_error_m)
        text = tr(
            "On {share:.0%} of the area, marked as doubtful, the chance of a worse grade than mapped is "
            "{chance:.0%} or more.",
            share=layers["doubtful"].table["area_m2"].sum() / model.area.area,
            chance=DOUBTFUL,
        )
        notes += [Note("assumed", text, "zoning confidence")] * bool(len(layers["doubtful"].table))
    results.rasters |= {
        name: cells.raster(values) for name, values in surfaces.items() if not np.isnan(values).all()
    }
    return results


class Zoned(NamedTuple):
    """All that the map says of the ground. The land uses and the prices come afterwards.

    plots: each plot's ground; None if there are no plots.
    """

    zones: Results
    plots: Sequence[PlotRow] | None
    surfaces: Results

    @classmethod
    def of(cls, site_map: GroundMap, siting: Siting, uncertainty: bool, progress: Progress = SILENT) -> Zoned:
        results, plots = _zones(site_map), None
        progress.at(0.35)
        results.layers["suitability"], notes = suitability_layer(site_map, siting)
        results.notes += notes
        if siting.hazards:
            results.layers["hazards"] = siting.hazards
        progress.at(0.45)
        if earthworks := Earthworks.of(site_map.model):
            results.take_up(_of_earthworks(site_map, earthworks))
        if siting.plots:
            ranked = results.layers["suitability"]
            plots, notes = plot_rows(site_map, siting, ranked, earthworks, progress.part(0.5, 0.9))
            results.notes += notes
        return cls(results, plots, _surfaces(site_map, uncertainty))

    def planned(
        self, model: GroundModel, siting: Siting, land_use: LandUse | None, progress: Progress = SILENT
    ) -> Results:
        """Add what the plots' uses ask of that ground, and return it all."""
        results = Results(self.zones.title)  # dated today, whenever the ground was zoned
        results.take_up(self.zones)
        if self.plots is not None:
            plot_planner = PlotPlanner(model, land_use or LandUse(read_uses(Reader(), ())), siting)
            results.take_up(land_use_plan(plot_planner, self.plots, progress))
        results.take_up(self.surfaces)
        return results


def zoning(
    site_map: GroundMap,
    siting: Siting,
    uncertainty: bool,
    land_use: LandUse | None = None,
    progress: Progress = SILENT,
) -> Results:
    """Return districts, zones, plots and suitability, and what is extrapolated, doubtful or under fill."""
    zoned = Zoned.of(site_map, siting, uncertainty, progress.part(0, 0.6))
    return zoned.planned(site_map.model, siting, land_use, progress.part(0.6, 1))


def before_earthworks(model: GroundModel, siting: Siting, progress: Progress = SILENT) -> Results:
    """Zone and rank the natural ground. Its names are marked, so that none stands for two places."""
    site_map = GroundMap.of(model.before_earthworks(), False, progress)
    layers = {
        "zones_before": zones.zone_layer(site_map),
        "suitability_before": suitability_layer(site_map, siting)[0],
    }
    for layer in layers.values():
        layer.table["zone"] = [tr("N-{name}", name=name) for name in layer.table["zone"]]
    text = tr(
        "Before the earthworks, the grades are: {grades}. The suitability is: {shares}.",
        grades=shares_of(layers["zones_before"], "grade", dict(enumerate(grading.GRADE_NAMES))),
        shares=shares_of(layers["suitability_before"], "suit", RANK_NAMES),
    )
    return Results("", layers, findings=[text])


def planned_twice(setup: Setup, second: Given, progress: Progress = SILENT) -> list[Results]:
    """Plan the job's own plots, and those of a second layout, on one map."""
    plans = [(setup.plots(layout), setup.land_use(layout)) for layout in (setup.given, second)]
    for layout, (plots, _) in zip((setup.given, second), plans):
        if not (plots and plots.table["use"].notna().any()):
            raise InputError(
                "Each of the two plans needs plots with a land use, and {name} has none. Give its layer, or "
                'name the column of uses under "Column names".',
                name=layer_name(layout.plots) if layout.plots else tr("First layout"),
            )
    siting, model = setup.siting, setup.model()
    site_map, found = GroundMap.of(model, False, progress), []
    (ranked, _), earthworks = suitability_layer(site_map, siting), Earthworks.of(model)
    for plots, land_use in plans:
        siting = replace(siting, plots=plots)
        rows, notes = plot_rows(site_map, siting, ranked, earthworks)
        found.append(land_use_plan(PlotPlanner(model, land_use, siting), rows))
        found[-1].notes[:0] = [*model.notes(), *notes]
    return found
