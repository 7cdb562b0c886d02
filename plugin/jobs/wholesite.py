"""The whole job: from a site to zones, requirements, checks and their findings."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd
from shapely.geometry.base import BaseGeometry

from ..base.amounts import extent
from ..base.features import Features, is_bound
from ..base.i18n import figure, listing, ranged, sentences, tr, ui
from ..base.notes import Note
from ..base.progress import SILENT, Progress
from ..ground.boreholes import borehole_layer, region_layer, slice_table
from ..ground.logs import strata_statistics
from ..ground.model import FIELDS, GroundModel
from ..ground.section import site_sections
from ..ground.values import strata_values
from ..plan.adequacy import Scope, check_survey
from ..plan.check import Plan, check_plan
from ..plan.drainage import check_drainage
from ..plan.groundwater import MappedWater, groundwater
from ..plan.plotplanner import LandUse
from ..plan.water import dimensions
from ..results.catalogue.siting import TERRAIN_CONTOURS
from ..results.catalogue.zoning import VALIDATION
from ..results.fields import FIELDS as RESULT_FIELDS
from ..results.results import Results
from ..standards.gb50025 import grading, treatment
from ..standards.gb50025.siting import RANK_NAMES, STABILITY_NAMES
from ..surfaces.grid import round_step
from ..survey.decisions import BUILDING_CLASS, LEAVE_OUT, LOWER_LIMIT, Decision
from ..survey.plan import layer_name
from ..zoning import requirements, zones
from ..zoning.contours import contours
from ..zoning.groundmap import GroundMap
from ..zoning.suitability import Siting, shares_of
from .context import hillshade, open_water_layer, roads_layer
from .decided import add_decisions
from .effects import effect_of, overridden
from .mapping import Zoned, before_earthworks
from .rerunning import kept_for
from .setup import Setup

_TERRAIN_CONTOURS = 30  # at most


def validation_table(model: GroundModel) -> Features:
    """Return how well each main quantity is estimated at a hole that is left out."""
    found = model.validation
    rows = [
        {
            "quantity": tr(RESULT_FIELDS[name].alias),
            "count": found.counts[at],
            "rmse": found.rmse[at],
            "coverage": 100 * found.coverage[at],
        }
        for at, name in enumerate(FIELDS[:5])
        if found.counts[at]
    ]
    return VALIDATION.of(rows)


def _findings(model: GroundModel, layers: dict[str, Features]) -> list[str]:
    table, area = layers["zones"].table, model.area.area

    def most(name: str) -> str:
        return figure(f"{table[name].max():.1f}", is_bound(table, name).any())

    def thick(of: pd.DataFrame, least: str, greatest: str) -> str:
        ends = (f"{round(end, 1):g}" for end in (of[least].min(), of[greatest].max()))
        return ranged(next(ends), next(ends), "m", is_bound(of, greatest).any())

    findings = [
        tr(
            "The {area} mapped from {count} holes are: {shares}.",
            area=extent(area),
            count=len(model.xy),
            shares=shares_of(layers["zones"], "grade", dict(enumerate(grading.GRADE_NAMES))),
        ),
        tr(
            "As mapped between the holes, the collapsible layer's thickness is {range}; in the holes, "
            "{in_holes}. {self_weight:.0%} of the area collapses under its own weight, and {large:.0%} is "
            "of large thickness.",
            range=thick(table, "thick_min", "thick_max"),
            in_holes=thick(layers["boreholes"].table, "thick_m", "thick_m"),
            self_weight=table["area_m2"][table["site_type"] == "self_weight"].sum() / area,
            large=table["area_m2"][table["large"]].sum() / area,
        ),
        tr(
            "On the worst ground, class A needs {a} m of ground treatment, class B {b} m and class C {c} m.",
            **{name: most(f"treat_{name}_m") for name in "abc"},
        ),
    ]
    ranked = layers["suitability"]
    findings.append(tr("Suitability for building: {shares}.", shares=shares_of(ranked, "suit", RANK_NAMES)))
    if ranked.table["stability"].notna().any():
        findings.append(
            tr("Stability of the site: {shares}.", shares=shares_of(ranked, "stability", STABILITY_NAMES))
        )
    if (worse := is_bound(table, "grade")).any():
        text = tr(
            "In parts of these zones the grade is at least the one mapped: {zones}.",
            zones=listing(table["zone"][worse]),
        )
        findings.append(text)
    return findings


class _Mapped(NamedTuple):
    """All that is read off the map's cells. They are then let go, since a city's take most of a gigabyte."""

    zoned: Zoned
    outlines: dict[str, Features]
    requirements: dict[str, Features]
    water: MappedWater
    relief: Results


def _relief(site_map: GroundMap) -> Results:
    if not (terrain := site_map.model.site.terrain):
        return Results("")
    # Ground made from contours has flats at their very levels, where rounding would scatter specks.
    levels = site_map.level_m + 0.005
    interval_m = round_step(max(np.ptp(levels) / _TERRAIN_CONTOURS, 0.5))
    lines = contours(site_map.cells, levels, TERRAIN_CONTOURS, interval_m)
    return Results("", {"terrain_contours": lines}, {"hillshade": hillshade(terrain, site_map.model.area)})


def _mapped(model: GroundModel, siting: Siting, progress: Progress) -> _Mapped:
    site_map = GroundMap.of(model, True, progress.part(0, 0.35, ui("Interpolating")))
    zoned = Zoned.of(site_map, siting, True, progress.part(0.35, 0.8, ui("Drawing the zones")))
    needed = {
        f"treatment_{name.lower()}": requirements.treatment_layer(site_map, name)
        for name in progress.part(0.8, 0.95).over(treatment.CLASSES)
    }
    needed["protection"] = requirements.protection_layer(site_map)
    needed["distances"] = requirements.distance_layer(needed["protection"])
    outlines = zones.outline_layers(site_map.cells, model.how.boundary is None)
    return _Mapped(zoned, outlines, needed, MappedWater.of(site_map), _relief(site_map))


def _of_the_ground(model: GroundModel, results: Results, mapped: _Mapped, plan: Plan | None) -> None:
    """Add the holes, the maps of requirements and the drainage to the zoning."""
    site, layers = model.site, results.layers
    layers |= {"boreholes": borehole_layer(site), **mapped.outlines, **mapped.requirements}
    layers["validation"], layers["slices"] = validation_table(model), slice_table(site)
    layers["drainage"], of_drainage = model.once(
        _drainage, plan.buildings if plan else None, plan.ponds if plan else ()
    )
    results.notes = [
        *model.notes(),
        *results.notes,
        *requirements.treatment_notes(),
        *requirements.protection_notes(site),
        *of_drainage,
    ]
    results.findings[:0] = _findings(model, layers)


def _drainage(
    model: GroundModel, buildings: Features | None, ponds: Sequence[BaseGeometry]
) -> tuple[Features, list[Note]]:
    return check_drainage(model.site, model.area, buildings, ponds)


def zone_whole_site(
    model: GroundModel,
    plan: Plan | None = None,
    scope: Scope | None = None,
    progress: Progress = SILENT,
    siting: Siting | None = None,
    lines: Features | None = None,
    land_use: LandUse | None = None,
) -> Results:
    """Run every step on a site, and on its plan if there is one."""
    site, siting = model.site, siting or Siting()
    mapped = model.once(_mapped, siting, progress.part(0, 0.6))
    results = mapped.zoned.planned(model, siting, land_use, progress.part(0.6, 0.72))
    _of_the_ground(model, results, mapped, plan)
    layers = results.layers
    if site.cut_and_fill:
        results.take_up(model.once(before_earthworks, siting, progress.part(0.72, 0.8)))
    if site.soakings:
        layers["soaking"] = site.soaking_tests
        results.findings[:0] = layers["soaking"].table["notes"]
    results.drawings.append(model.validation)
    steps = [check_plan(model, plan, progress.part(0.8, 0.95, ui("Checking the plan")))] if plan else []
    for step in [*steps, check_survey(site, scope or Scope(), model.how.boundary, plan)]:
        results.take_up(step)
    progress.at(0.97)
    if plan:
        layers["dimensions"] = dimensions(layers)
        zones.explain_grades(layers["buildings"], layers["zones"], site.base_m)
    results.take_up(groundwater(site, mapped.water, results.workings, layers.get("plots")))
    results.take_up(strata_values(site))
    layers["section_lines"], sections = site_sections(model, lines, layers.get("buildings"))
    results.drawings += sections
    layers["statistics"], layers["region"] = strata_statistics(site.survey), region_layer(site)[0]
    results.take_up(mapped.relief)
    if water := Features.joined(plan.water) if plan and plan.water else land_use and land_use.water:
        layers["open_water"] = open_water_layer(water, model.area)
    return results


def _effects(results: Results, setup: Setup, model: GroundModel, plan: Plan | None) -> dict[Decision, str]:
    """Say what each decision does, and put any that overrides tests or a clause among the first findings.

    Each effect takes the job again without that decision, so it is found only for the reports.
    """
    deciding, found, first = setup.deciding, {}, len(results.layers.get("soaking", ()))
    applied = [each for kind in (LEAVE_OUT, LOWER_LIMIT, BUILDING_CLASS) for each in deciding.of_kind(kind)]
    for each in setup.progress.part(0.9, 1).over(applied):
        against = overridden(each, deciding, model.site, plan)
        results.findings[first:first] = [against] * bool(against)
        effect = effect_of(each, setup, model, plan) if setup.settings.publish else ""
        found[each] = sentences([against, effect])
    return found


def zone_job(setup: Setup) -> Results:
    """Read a job's inputs, and zone its site."""
    plan, siting = setup.plan(), setup.siting
    lines, land_use = setup.section_lines(), setup.land_use()
    with kept_for(setup, site := setup.site_to_map()) as kept:
        model = setup.model_of(site, kept)
        results = zone_whole_site(
            model, plan, setup.scope(), setup.progress.part(0.1, 0.9), siting, lines, land_use
        )
        if setup.given.roads:
            results.layers["roads"] = roads_layer(setup.given.roads, model.area)
        add_decisions(results, setup.deciding, _effects(results, setup, model, plan))
    if scheme := setup.settings.scheme or (setup.given.buildings and layer_name(setup.given.buildings)):
        results.heading = "" if setup.settings.scheme else results.title  # a layer's name is no report's
        results.title = tr("{title}: {scheme}", title=results.title, scheme=scheme)
    return results
