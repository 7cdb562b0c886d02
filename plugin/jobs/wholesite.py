"""The whole job: from a site to zones, requirements, checks and their findings."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..base.features import Features, is_bound
from ..base.i18n import figure, listing, sentences, span, tr, ui
from ..base.notes import Note
from ..base.progress import SILENT, Progress
from ..ground.boreholes import borehole_layer, region_layer, slice_table
from ..ground.judgements import DOUBTFUL
from ..ground.logs import strata_statistics
from ..ground.model import FIELDS, GroundModel
from ..ground.section import site_sections
from ..plan.adequacy import Scope, check_survey
from ..plan.check import Plan, check_plan
from ..plan.drainage import check_drainage
from ..results.catalogue.siting import TERRAIN_CONTOURS
from ..results.catalogue.zoning import CONTOURS, VALIDATION
from ..results.fields import FIELDS as RESULT_FIELDS
from ..results.results import Results
from ..standards.gb50025 import grading, treatment
from ..standards.gb50025.siting import RANK_NAMES
from ..surfaces.grid import round_step
from ..survey.decisions import BUILDING_CLASS, LEAVE_OUT, LOWER_LIMIT, Decision
from ..survey.plan import layer_name
from ..zoning import requirements, zones
from ..zoning.adopting import faults_of
from ..zoning.contours import contours
from ..zoning.division import least_area_note
from ..zoning.earthworks import fill_layer
from ..zoning.groundmap import GroundMap
from ..zoning.plots import plot_layer
from ..zoning.suitability import Siting, suitability_layer
from .decided import add_decisions
from .effects import effect_of, overridden
from .setup import Setup

_TERRAIN_CONTOURS = 30  # at most


def zoning(site_map: GroundMap, siting: Siting, doubt: bool) -> Results:
    """Return districts, zones, plots and suitability, and what is extrapolated, doubtful or under fill."""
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
    layers["suitability"], more = suitability_layer(site_map, siting)
    notes += more
    if siting.hazards:
        layers["hazards"] = siting.hazards
    if siting.plots:
        layers["plots"], more = plot_layer(site_map, siting.plots, siting.hazards)
        notes += more
    surfaces = {
        "thickness": ground.measures.thick_m,
        "lower_limit": ground.measures.lower_m,
        "dzs": ground.measures.dzs_mm,
        "ds": ground.ds_mm,
        "grade": ground.grade,
    }
    if doubt:
        layers["doubtful"], surfaces["p_worse"] = zones.doubtful_layer(site_map)
        layers["doubtful_hatched"] = layers["doubtful"]
        surfaces["thickness_error"] = site_map.at_centres(site_map.found.errors.thick_m)
        text = tr(
            "On {share:.0%} of the area, marked as doubtful, the chance of a worse grade than mapped is "
            "{chance:.0%} or more.",
            share=layers["doubtful"].table["area_m2"].sum() / model.area.area,
            chance=DOUBTFUL,
        )
        notes += [Note("assumed", text, "zoning confidence")] * bool(len(layers["doubtful"].table))
    if model.site.design_level:
        layers["fill"], more = fill_layer(model)
        notes += more
    results.rasters = {
        name: cells.raster(values) for name, values in surfaces.items() if not np.isnan(values).all()
    }
    return results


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
    shares = (
        f"{tr(grading.GRADE_NAMES[grade])} {size / area:.0%}"
        for grade, size in table.groupby("grade")["area_m2"].sum().items()
    )

    def most(name: str) -> str:
        return figure(f"{table[name].max():.1f}", is_bound(table, name).any())

    def ranged(of: pd.DataFrame, least: str, greatest: str) -> str:
        return figure(
            span(f"{of[least].min():.1f}", f"{of[greatest].max():.1f}"), is_bound(of, greatest).any()
        )

    findings = [
        tr(
            "The {area:,.1f} ha mapped from {count} holes are: {shares}.",
            area=area / 1e4,
            count=len(model.xy),
            shares=listing(shares),
        ),
        tr(
            "As mapped between the holes, the collapsible layer is {range} m thick; in the holes, {in_holes} "
            "m. {self_weight:.0%} of the area "
            "collapses under its own weight, and {large:.0%} is of large thickness.",
            range=ranged(table, "thick_min", "thick_max"),
            in_holes=ranged(layers["boreholes"].table, "thick_m", "thick_m"),
            self_weight=table["area_m2"][table["site_type"] == "self_weight"].sum() / area,
            large=table["area_m2"][table["large"]].sum() / area,
        ),
        tr(
            "On the worst ground, class A must be treated to {a} m below the base, class B to {b} m "
            "and class C to {c} m.",
            **{name: most(f"treat_{name}_m") for name in "abc"},
        ),
    ]
    sizes = layers["suitability"].table.groupby("suit")["area_m2"].sum().items()
    findings.append(
        tr(
            "Suitability for building: {shares}.",
            shares=listing(f"{tr(RANK_NAMES[rank])} {size / area:.0%}" for rank, size in sizes),
        )
    )
    if (worse := is_bound(table, "grade")).any():
        text = tr(
            "In parts of these zones the grade is at least the one mapped: {zones}.",
            zones=listing(table["zone"][worse]),
        )
        findings.append(text)
    return findings


def zone_whole_site(
    model: GroundModel,
    plan: Plan | None = None,
    scope: Scope | None = None,
    progress: Progress = SILENT,
    siting: Siting | None = None,
    lines: Features | None = None,
) -> Results:
    """Run every step on a site, and on its plan if there is one."""
    site = model.site
    site_map = GroundMap.of(model, True, progress.part(0, 0.35, ui("Interpolating")))
    progress.part(0.35, 0.45, ui("Drawing the zones"))
    results = zoning(site_map, siting or Siting(), True)
    layers = results.layers
    layers["boreholes"] = borehole_layer(site)
    layers.update(zones.outline_layers(site_map.cells, model.how.boundary is None))
    for name in progress.part(0.45, 0.7).over(treatment.CLASSES):
        layers[f"treatment_{name.lower()}"] = requirements.treatment_layer(site_map, name)
    layers["protection"] = requirements.protection_layer(site_map)
    layers["validation"], layers["slices"] = validation_table(model), slice_table(site)
    results.notes = [
        *model.notes(),
        *results.notes,
        *requirements.treatment_notes(),
        *requirements.protection_notes(site),
    ]
    layers["drainage"], more = check_drainage(
        site, model.area, plan.buildings if plan else None, plan.ponds if plan else ()
    )
    results.notes += more
    results.findings = _findings(model, layers)
    if site.soakings:
        layers["soaking"] = site.soaking_tests
        results.findings[:0] = layers["soaking"].table["notes"]
    results.drawings.append(model.validation)
    steps = [check_plan(model, plan, progress.part(0.75, 0.95, ui("Checking the plan")))] if plan else []
    for step in [*steps, check_survey(site, scope or Scope(), model.how.boundary, plan)]:
        layers.update(step.layers)
        results.notes += step.notes
        results.findings += step.findings
        results.workings += step.workings
    if plan:
        zones.explain_grades(layers["buildings"], layers["zones"], site.base_m)
    layers["section_lines"], sections = site_sections(model, lines, layers.get("buildings"))
    results.drawings += sections
    layers["statistics"], layers["region"] = strata_statistics(site.survey), region_layer(site)[0]
    if site.terrain:
        # Ground made from contours has flats at their very levels, where rounding would scatter specks.
        levels = site_map.level_m + 0.005
        interval_m = round_step(max(np.ptp(levels) / _TERRAIN_CONTOURS, 0.5))
        layers["terrain_contours"] = contours(site_map.cells, levels, TERRAIN_CONTOURS, interval_m)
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
        found[each] = sentences(
            [against, effect_of(each, setup, model, plan) if setup.settings.publish else ""]
        )
    return found


def zone_job(setup: Setup) -> Results:
    """Read a job's inputs, and zone its site."""
    plan, siting = setup.plan(), setup.siting
    lines = setup.section_lines()
    model = setup.model()
    results = zone_whole_site(model, plan, setup.scope(), setup.progress.part(0.1, 0.9), siting, lines)
    add_decisions(results, setup.deciding, _effects(results, setup, model, plan))
    if scheme := setup.settings.scheme or (setup.given.buildings and layer_name(setup.given.buildings)):
        results.heading = "" if setup.settings.scheme else results.title  # a layer's name is no report's
        results.title = tr("{title}: {scheme}", title=results.title, scheme=scheme)
    return results
