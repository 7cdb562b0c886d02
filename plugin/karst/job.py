"""The whole job on karst: bedrock and cover, zones of development, and the checked buildings."""

from __future__ import annotations

import numpy as np
from shapely.ops import unary_union

from ..base.amounts import extent
from ..base.features import Features
from ..base.i18n import tr
from ..base.notes import Note, outstanding
from ..base.progress import SILENT, Progress
from ..codes.karst import KarstQuestion
from ..ground.model import MOST_CELLS
from ..results.catalogue.karst import BEDROCK, BEDROCK_CONTOURS, COVER, COVER_CONTOURS
from ..results.results import Results
from ..surfaces.field import Interpolation, require_holes
from ..surfaces.grid import Grid, surveyed_area
from ..zoning.contours import contours
from ..zoning.division import least_area_note
from ..zoning.generalising import default_least_m2
from ..zoning.patchwork import Cells
from ..zoning.zones import extrapolated_layer, outline_layers
from .buildings import Checked, check_buildings
from .cavities import cavity_layer
from .development import development_zones, zone_notes
from .fill import fill_step
from .ground import KarstGround, karst_ground, near_linear
from .holes import KarstSurvey, hole_layer, hole_notes, holes_finding
from .keepoff import keep_off_layer
from .piles import Piles
from .sections import karst_sections
from .siting import NO_LAND, Land, siting_step


def _add_surfaces(results: Results, ground: KarstGround, cells: Cells, progress: Progress) -> None:
    """Add the two maps of 6.2.1. The bedrock is the ground less the cover, so it is never above it."""
    found = ground.gridder.predict(ground.likely_cover_m[:, None], cells.centres, progress=progress)
    cover = np.maximum(found.values[:, 0], 0)
    surfaces = [(COVER, COVER_CONTOURS, cover)]
    if ground.reached.any() and len(ground.level.xy):
        surfaces.append((BEDROCK, BEDROCK_CONTOURS, ground.level(cells.centres) - cover))
    else:
        text = tr(
            "Outstanding: the bedrock is not mapped. That needs collar levels, and a hole that reached rock."
        )
        results.notes.append(outstanding(KarstQuestion.NO_BEDROCK_MAP, text))
    for surface, lines, values in surfaces:
        results.rasters[surface.name] = cells.raster(values)
        results.layers[lines.name] = contours(cells, values, lines)


def _keep_off_findings(keep_off: Features) -> list[str]:
    if not len(keep_off):
        return []
    text = tr(
        "{count} [area|areas], {area} in all, may not be built on untreated (6.2.5).",
        count=len(keep_off),
        area=extent(unary_union(list(keep_off.shapes)).area),
    )
    return [text]


def _code_note() -> Note:
    text = tr(
        "Clauses are those of DB22/45-2004 (Guizhou). A share of exactly 30% is taken as strongly developed."
    )
    return Note("assumed", text)


def _surface_karst_note() -> Note:
    text = tr(
        "Outstanding: boreholes do not show the surface karst of table 3.2.4, all the hazards of 6.2.5 and "
        "6.2.7, or the pinnacles and boulders of 7.1.2. Map them on site."
    )
    return outstanding(KarstQuestion.SURFACE_KARST, text)


def _buildings_step(checked: Checked, land: Land) -> Results:
    results = Results("", {"karst_buildings": checked.layer}, notes=checked.notes, findings=[checked.finding])
    results.take_up(siting_step(checked.siting, land))
    return results


def assess_karst(
    survey: KarstSurvey,
    how: Interpolation,
    buildings: Features | None,
    base_m: float,
    progress: Progress = SILENT,
    hazards: Features | None = None,
    lines: Features | None = None,
    pile_diameter_m: float = 0.8,
    land: Land = NO_LAND,
) -> Results:
    """Return the maps, cavities and sections of 6.2.1, the zones of table 3.2.4, and the buildings."""
    xy = survey.xy
    require_holes(xy[survey.holes["cover_m"].notna().to_numpy()])
    area = how.area(xy)
    cells = Cells(Grid.over(area, xy, how.cell_m, MOST_CELLS), area)
    how = near_linear(how, xy)
    ground = karst_ground(survey.holes, xy, how)
    least_m2 = how.least_m2 or default_least_m2(xy, area.area)
    zones = development_zones(survey, cells, least_m2)

    piles = Piles(ground, pile_diameter_m)
    tips_m = piles.in_holes_m(base_m)
    keep_off, keep_off_note = keep_off_layer(ground, hazards, base_m)
    section_lines, sections = karst_sections(ground, zones, tips_m, lines)
    extrapolated, extrapolated_notes = extrapolated_layer(area, xy, surveyed_area(xy))

    layers = {
        "karst_holes": hole_layer(survey, tips_m),
        "karst_zones": zones,
        "cavities": cavity_layer(survey.holes, xy),
        **outline_layers(cells, how.boundary is None),
        "keep_off": keep_off,
        "section_lines": section_lines,
        "extrapolated": extrapolated,
    }
    findings = [holes_finding(survey), *_keep_off_findings(keep_off)]
    results = Results(tr("Karst and soil-rock ground"), layers, findings=findings, drawings=sections)
    _add_surfaces(results, ground, cells, progress.part(0, 0.7))
    results.notes += [
        _code_note(),
        *zone_notes(survey, zones),
        keep_off_note,
        piles.note(),
        *[least_area_note(area, zones.shapes, least_m2)] * (not survey.plots),
        *how.notes(ground.gridder, cells.grid.cell_m),
        *extrapolated_notes,
        _surface_karst_note(),
        *hole_notes(survey),
    ]
    if buildings:
        checked = check_buildings(ground, buildings, zones, keep_off, piles, base_m, land)
        results.take_up(_buildings_step(checked, land))
    if land.design:
        results.take_up(fill_step(ground, land, cells))
    return results
