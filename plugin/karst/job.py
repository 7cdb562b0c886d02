"""The whole job on karst: bedrock and cover, zones of development, and the checked buildings."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..base.amounts import extent
from ..base.features import Features
from ..base.geometry import contains
from ..base.i18n import listing, sentences, tr
from ..base.notes import Note, owed
from ..base.progress import SILENT, Progress
from ..ground.boreholes import yes_no
from ..ground.model import MOST_CELLS
from ..results.catalogue.karst import BEDROCK, BEDROCK_CONTOURS, COVER, COVER_CONTOURS, ZONES
from ..results.results import Results
from ..standards import karst as rules
from ..surfaces.field import Interpolation, require_holes
from ..surfaces.grid import Grid, surveyed_area
from ..surfaces.points import nearest
from ..zoning.contours import contours
from ..zoning.division import divided, least_area_note
from ..zoning.generalising import default_least_m2
from ..zoning.patchwork import Cells
from ..zoning.zones import extrapolated_layer, outline_layers
from .buildings import check_buildings
from .cavities import cavity_layer
from .fill import fill_step
from .ground import KarstGround, karst_ground, near_linear
from .keepoff import keep_off_layer
from .piles import Piles
from .sections import karst_sections
from .siting import NO_LAND, Land, siting_step

FEW_HOLES = 10  # with fewer, one hole moves the share across a whole class


@dataclass(frozen=True)
class KarstSurvey:
    """Holes as :func:`survey.bedrock.read_karst_holes` gives them, and how their shares are counted."""

    holes: pd.DataFrame
    xy: np.ndarray
    plots: Sequence[tuple[str, BaseGeometry]] = ()
    neighbours: int = 12

    @property
    def told(self) -> np.ndarray:
        """Mark the holes that show whether they met a cavity."""
        return self.holes["cavity"].notna().to_numpy()

    @property
    def met(self) -> np.ndarray:
        return (self.holes["cavity"] > 0).to_numpy()

    def shares_near(self, points: np.ndarray) -> tuple[np.ndarray, int]:
        """Return how many of the nearest holes met a cavity, and how many holes that is out of."""
        rows = nearest(self.xy[self.told], points, self.neighbours)[1]
        return self.met[self.told][rows].sum(axis=1), rows.shape[1]


def _zone(name: str, shape: BaseGeometry, met: int, count: int) -> dict[str, Any]:
    row = {"shape": shape, "zone": name, "n_cavity": met, "n_holes": count, "area_m2": shape.area}
    if not count:
        row["notes"] = tr(
            "Owed: no hole here shows whether there are cavities, so table 3.2.4 is not applied."
        )
    elif count < FEW_HOLES:
        row["notes"] = tr("Owed: the share rests on fewer than {count} holes.", count=FEW_HOLES)
    if count:
        row.update(
            karst=rules.DEVELOPMENT[int(rules.development(np.array(met), np.array(count)))],
            share=100 * met / count,
        )
    return row


def development_zones(survey: KarstSurvey, cells: Cells, least_m2: float) -> Features:
    """Zone by table 3.2.4.

    Each plot by its own holes, or each place by its nearest, giving the highest share.
    """
    if survey.plots:
        within = [contains(shape.buffer(0.01), survey.xy) & survey.told for _, shape in survey.plots]
        rows = [
            _zone(name, shape, int(survey.met[own].sum()), int(own.sum()))
            for (name, shape), own in zip(survey.plots, within)
        ]
    elif not survey.told.any():
        rows = [_zone("K1", cells.area, 0, 0)]
    else:
        met, count = survey.shares_near(cells.centres)
        level = rules.development(met, np.array(count))
        classes = divided(cells, level[None], least_m2).classes
        patches = sorted(
            cells.patches(classes), key=lambda patch: (classes[0, patch.rows[0]], -patch.shape.area)
        )
        rows = [
            _zone(f"K{number}", patch.shape, met[patch.rows].max(), count)
            for number, patch in enumerate(patches, 1)
        ]
    return ZONES.of(rows)


def _add_surfaces(results: Results, ground: KarstGround, cells: Cells, progress: Progress) -> None:
    """Add the two maps of 6.2.1. The bedrock is the ground less the cover, so it is never above it."""
    found = ground.gridder.predict(ground.likely_cover_m[:, None], cells.centres, progress=progress)
    cover = np.maximum(found.values[:, 0], 0)
    surfaces = [(COVER, COVER_CONTOURS, cover)]
    if ground.reached.any() and len(ground.level.xy):
        surfaces.append((BEDROCK, BEDROCK_CONTOURS, ground.level(cells.centres) - cover))
    else:
        text = tr("Owed: the bedrock is not mapped. That needs collar levels, and a hole that reached rock.")
        results.notes.append(owed("no_bedrock_map", text))
    for surface, lines, values in surfaces:
        results.rasters[surface.name] = cells.raster(values)
        results.layers[lines.name] = contours(cells, values, lines)


def _hole_layer(survey: KarstSurvey, tips_m: np.ndarray) -> Features:
    holes = survey.holes
    table = holes[["hole_id", "collar_m", "cover_m", "rock_m", "roof_m"]].assign(
        cavity=yes_no(survey.met, survey.told),
        reached=yes_no(~holes["short"], holes["cover_m"].notna()),
        at_least=np.where(holes["short"], "cover_m", ""),
        depth_m=holes["depth_m"],
        soil_cave=holes["soil_cave"],
        tip_m=tips_m,
        tip_level=holes["collar_m"] - tips_m,
    )
    return Features(table, "Point", [Point(*place) for place in survey.xy])


def _hole_notes(survey: KarstSurvey) -> list[Note]:
    holes = survey.holes
    remarks = (
        (
            holes["short"],
            tr(
                "The hole did not prove the rock head: its cover is a lower bound, and the rock near it may "
                "lie deeper than mapped."
            ),
        ),
        (holes["cover_m"].isna(), tr("The hole gives no cover, and is left out of the cover map.")),
        (
            ~survey.told,
            tr(
                "The hole does not show whether there is a cavity, and is left out of the shares. To show "
                "none, it must pass {depth:g} m of rock.",
                depth=rules.PROVING_M,
            ),
        ),
        (
            (holes["cavity"] == 0) & (holes["depth_m"] - holes["cover_m"]).isna(),
            tr(
                "Owed: the hole is taken to show no cavity, as stated. Confirm that it passed {depth:g} m "
                "of rock.",
                depth=rules.PROVING_M,
            ),
        ),
        (
            holes["soil_cave"],
            tr("Owed: the hole met a soil cave, or a cavity with no rock above it (6.2.7)."),
        ),
        (
            holes["collar_m"].isna() & holes["collar_m"].notna().any(),
            tr("The hole has no collar level, so the ground there is estimated from the others."),
        ),
    )
    keys = ("short_holes", "no_cover", "cavities_untold", "no_cavity_stated", "soil_cave_met", "no_collar")
    return [
        owed(key, text).of_holes(holes["hole_id"][where])
        for key, (where, text) in zip(keys, remarks)
        if where.any()
    ]


def _zone_notes(survey: KarstSurvey, zones: Features) -> list[Note]:
    notes = [
        owed("zones", f"{listing(group['zone'])}: {text}") for text, group in zones.table.groupby("notes")
    ]
    if survey.plots:
        notes.append(Note("assumed", tr("Each plot's share is of its own holes.")))
    elif survey.told.any():
        text = tr(
            "Each place's share is of its {count} nearest holes; a zone gives its highest.",
            count=min(survey.neighbours, survey.told.sum()),
        )
        notes.append(Note("assumed", text))
    return notes


def _finding(survey: KarstSurvey) -> str:
    """Sum up the holes. A cover that is only a lower bound says so."""
    cover, short = survey.holes["cover_m"], survey.holes["short"]
    least = ("" if cover[~short].min() == cover.min() else "≥") + f"{cover.min():.1f}"
    most = ("≥" if short.any() else "") + f"{cover.max():.1f}"
    cavities = (
        tr("{met} of {count} holes met a cavity.", met=survey.met.sum(), count=survey.told.sum())
        if survey.told.any()
        else tr("No hole shows whether there are cavities.")
    )
    return sentences([cavities, tr("The cover is {least} to {most} m thick.", least=least, most=most)])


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

    results = Results(tr("Karst and soil-rock ground"), findings=[_finding(survey)])
    piles, layers = Piles(ground, pile_diameter_m), results.layers
    tips_m = piles.in_holes_m(base_m)
    layers.update(
        karst_holes=_hole_layer(survey, tips_m), karst_zones=zones, cavities=cavity_layer(survey.holes, xy)
    )
    layers.update(outline_layers(cells, how.boundary is None))
    layers["keep_off"], kept_off = keep_off_layer(ground, hazards, base_m)
    layers["section_lines"], sections = karst_sections(ground, zones, tips_m, lines)
    results.drawings += sections
    if len(layers["keep_off"]):
        text = tr(
            "{count} areas, {area} in all, may not be built on untreated (6.2.5).",
            count=len(layers["keep_off"]),
            area=extent(unary_union(list(layers["keep_off"].shapes)).area),
        )
        results.findings.append(text)
    results.layers["extrapolated"], beyond = extrapolated_layer(area, xy, surveyed_area(xy))
    _add_surfaces(results, ground, cells, progress.part(0, 0.7))
    results.notes += [
        Note(
            "assumed",
            tr(
                "Clauses are those of DB22/45-2004 (Guizhou). A share of exactly 30% is taken as strongly "
                "developed."
            ),
        ),
        *_zone_notes(survey, zones),
        kept_off,
        piles.note(),
        *[least_area_note(area, zones.shapes, least_m2)] * (not survey.plots),
        *how.notes(ground.gridder, cells.grid.cell_m),
        *beyond,
        owed(
            "surface_karst",
            tr(
                "Owed: boreholes do not show the surface karst of table 3.2.4, all the hazards of 6.2.5 "
                "and 6.2.7, or the pinnacles and boulders of 7.1.2. Map them on site."
            ),
        ),
        *_hole_notes(survey),
    ]
    if buildings is not None and len(buildings):
        checked = check_buildings(ground, buildings, zones, layers["keep_off"], piles, base_m, land)
        results.layers["karst_buildings"] = checked.layer
        results.notes += checked.notes
        results.findings.append(checked.finding)
        results.take_up(siting_step(checked.siting, land))
    if land.design:
        results.take_up(fill_step(ground, land, cells))
    return results
