"""The whole job on karst: bedrock and cover, zones of development, and the check of each building."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry

from ..errors import InputError
from ..geometry import contains
from ..i18n import listing, sentences, tr
from ..notes import Note, about_buildings, about_holes
from ..progress import SILENT, Progress
from ..results import Features, Results
from ..standards import karst as rules
from ..surfaces.field import Interpolation, require_holes
from ..surfaces.grid import Grid, surveyed_area
from ..surfaces.points import nearest
from ..survey.values import word
from .boreholes import yes_no
from .bounds import raised_to_neighbours
from .contours import contours
from .footprints import Footprints
from .model import MOST_CELLS, passing_through_holes
from .patchwork import Cells
from .zones import extrapolated_layer, outline_layers

FEW_HOLES = 10  # with fewer, one hole moves the share across a whole class
_ZONE_COLUMNS = "zone karst share n_cavity n_holes area_m2 notes"


@dataclass(frozen=True)
class KarstSurvey:
    """Holes as :func:`survey.bedrock.read_karst_holes` gives them, and how their shares are counted."""

    holes: pd.DataFrame
    xy: np.ndarray
    plots: Sequence[tuple[str, BaseGeometry]] = ()
    neighbours: int = 12

    @property
    def told(self) -> np.ndarray:
        """Mark the holes that say whether they met a cavity."""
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
    if count < FEW_HOLES:
        row["notes"] = tr("Owed: the share rests on fewer than {count} holes.", count=FEW_HOLES)
    if count:
        row.update(
            karst=rules.DEVELOPMENT[int(rules.development(np.array(met), np.array(count)))],
            share=100 * met / count,
        )
    return row


def development_zones(survey: KarstSurvey, cells: Cells) -> Features:
    """Zone by table 3.2.4.

    Each plot by its own holes, or each place by its nearest, giving the highest share.
    """
    if survey.plots:
        within = [contains(shape.buffer(0.01), survey.xy) & survey.told for _, shape in survey.plots]
        rows = [
            _zone(name, shape, int(survey.met[own].sum()), int(own.sum()))
            for (name, shape), own in zip(survey.plots, within)
        ]
    else:
        met, count = survey.shares_near(cells.centres)
        level = rules.development(met, np.array(count))
        classes = cells.merged_slivers(level[None])
        patches = sorted(
            cells.patches(classes), key=lambda patch: (classes[0, patch.rows[0]], -patch.shape.area)
        )
        rows = [
            _zone(f"K{number}", patch.shape, met[patch.rows].max(), count)
            for number, patch in enumerate(patches, 1)
        ]
    return Features.of("Polygon", _ZONE_COLUMNS, rows)


def _check_buildings(
    survey: KarstSurvey,
    buildings: Features,
    under: Footprints,
    cover_m: np.ndarray,
    zones: Features,
    base_m: float,
) -> Features:
    holes, table = survey.holes, buildings.table
    base = table["found_m"].fillna(base_m).to_numpy(float)
    soil = np.maximum(cover_m - base[under.building], 0)
    rock_share = np.bincount(under.building, soil < 0.005) / np.bincount(under.building)
    outside = under.most(~contains(surveyed_area(survey.xy), under.points))
    levels = (
        zones.table["karst"]
        .map({name: at for at, name in enumerate(rules.DEVELOPMENT)})
        .fillna(-1)
        .to_numpy(int)
    )
    sound = ((holes["quality"] <= 2) & (holes["roof_m"] >= holes["span_m"])).to_numpy()
    least, most = under.least(soil), under.most(soil)
    rows = []
    for at, (building, shape) in enumerate(zip(table.to_dict("records"), buildings.shapes)):
        row = {"shape": shape, "name": building["name"], "found_m": base[at], "verdict": "not_assessed"}
        rows.append(row)
        if outside[at]:
            row["notes"] = tr(
                "Not assessed: the building lies wholly or partly outside the surveyed area. Drill there."
            )
            continue
        near = under.holes[at]
        met = near[survey.met[near]]
        soil_caves = (
            True
            if holes["soil_cave"].to_numpy(bool)[near].any()
            else {"yes": True, "no": False}.get(building["soil_caves"])
        )
        case = rules.Case(
            word(building["design_gr"]),
            word(building["structure"]),
            building["storeys"],
            word(building["footing"]),
            building["width_m"],
            least[at],
            most[at],
            rock_share[at],
            soil_caves,
            bool(sound[met].all() and survey.told[near].all()) if len(met) else None,
        )
        level = max(
            (level for level, zone in zip(levels, zones.shapes) if zone.intersects(shape)), default=-1
        )
        verdict, reason = rules.stability(case)
        item = rules.mixed_ground(case)
        row.update(
            verdict=verdict,
            karst=rules.DEVELOPMENT[level] if level >= 0 else None,
            soil_min=least[at],
            soil_max=most[at],
            n_cavity=len(met),
            n_holes=len(near),
            mixed=item > 0,
            clause=tr("7.1.2 item {item}", item=item) if item else None,
            measures=sentences(rules.measures(case, level, len(met) > 0)),
            notes=reason,
        )
    return Features.of(
        "Polygon",
        "name found_m verdict karst soil_min soil_max n_cavity n_holes mixed clause measures notes",
        rows,
    )


def assess_karst(
    survey: KarstSurvey,
    how: Interpolation,
    buildings: Features | None,
    base_m: float,
    progress: Progress = SILENT,
) -> Results:
    """Return the surfaces and contours of 6.2.1, the zones of table 3.2.4, and the checked buildings."""
    holes, xy = survey.holes, survey.xy
    cover = holes["cover_m"].to_numpy(float)
    require_holes(xy[~np.isnan(cover)])
    if not survey.told.any():
        raise InputError(
            "No hole says whether it met a cavity. Give a strata table, or fill in the field cavity (遇洞) "
            "with yes or no."
        )
    area = how.area(xy)
    cells = Cells(Grid.over(area, xy, how.cell_m, MOST_CELLS), area)
    short = holes["short"].to_numpy(bool)
    gridder = passing_through_holes(
        how.gridder(
            xy, np.where(short & ((~short).sum() >= 3), np.nan, cover)[:, None], progress.part(0, 0.2)
        )
    )
    gridder.worst = False  # thin cover is as much a hazard as thick
    raised = raised_to_neighbours(gridder, cover[:, None], short[:, None], cover)
    known = np.column_stack([raised, holes["collar_m"].to_numpy(float) - raised[:, 0]])
    found = gridder.predict(known, cells.centres, progress=progress.part(0.2, 0.7)).values
    surfaces = {"cover": np.maximum(found[:, 0], 0), "bedrock": found[:, 1]}

    results = Results(tr("Karst and soil-rock ground"))
    layers, notes = results.layers, results.notes
    table = holes[["hole_id", "collar_m", "cover_m", "rock_m", "roof_m"]].assign(
        cavity=yes_no(survey.met, survey.told), reached=yes_no(~short, ~np.isnan(cover))
    )
    layers["karst_holes"] = Features(table, "Point", [Point(*place) for place in xy])
    layers.update(outline_layers(cells), karst_zones=development_zones(survey, cells))
    layers["extrapolated"], beyond = extrapolated_layer(area, xy, surveyed_area(xy))
    for (name, values), field in zip(surfaces.items(), ("cover_m", "rock_m")):
        if not np.isnan(values).any():
            results.rasters[name], layers[f"{name}_contours"] = (
                cells.raster(values),
                contours(cells, values, field),
            )
    counted = (
        tr("Each plot's share is of its own holes.")
        if survey.plots
        else tr(
            "Each place's share is of its {count} nearest holes; a zone gives its highest.",
            count=min(survey.neighbours, survey.told.sum()),
        )
    )
    notes += [
        Note(
            "assumed",
            tr(
                "Clauses are those of DB22/45-2004 (Guizhou). A share of exactly 30% is taken as strongly "
                "developed."
            ),
        ),
        Note("assumed", counted),
        *how.notes(gridder, cells.grid.cell_m),
        *beyond,
        Note(
            "owed",
            tr(
                "Owed: boreholes do not show the surface karst of table 3.2.4, the hazards of 6.2.5 and "
                "6.2.7, or the pinnacles and boulders of 7.1.2. Map them on site."
            ),
        ),
        *(
            Note("owed", f"{listing(group['zone'])}: {text}")
            for text, group in layers["karst_zones"].table.groupby("notes")
        ),
    ]
    remarks = (
        (short, tr("The hole ended in soil: its cover is a lower bound.")),
        (~survey.told, tr("The hole does not say whether it met a cavity, and is left out of the shares.")),
        (holes["soil_cave"].to_numpy(bool), tr("Owed: the hole met a soil cave (6.2.7).")),
        (
            holes["collar_m"].isna().to_numpy(),
            tr("With no collar or rock level, the hole is left out of the bedrock contours."),
        ),
    )
    notes += [about_holes("owed", text, holes["hole_id"][where]) for where, text in remarks if where.any()]
    results.findings = [
        tr(
            "{met} of {count} holes met a cavity. The cover is {least:.1f} to {most:.1f} m thick.",
            met=survey.met.sum(),
            count=survey.told.sum(),
            least=np.nanmin(cover),
            most=np.nanmax(cover),
        )
    ]
    if buildings is not None and len(buildings):
        under = Footprints.of(buildings.shapes, gridder)
        layers["karst_buildings"] = _check_buildings(
            survey,
            buildings,
            under,
            gridder.predict(raised, under.points).values[:, 0],
            layers["karst_zones"],
            base_m,
        )
        checked = layers["karst_buildings"].table
        owing = checked[checked["verdict"] != "disregard"]
        notes.append(
            Note(
                "assumed",
                tr(
                    "A base is {depth:g} m deep unless given. The cover is uneven (7.1.2) where rock lies "
                    "in the bearing layer and the soil varies by 1 m and by half.",
                    depth=base_m,
                ),
            )
        )
        notes += [about_buildings("owed", text, group["name"]) for text, group in owing.groupby("notes")]
        results.findings.append(
            tr(
                "Karst may be disregarded under {clear} of the {count} buildings, and {mixed} stand on "
                "mixed soil and rock.",
                clear=len(checked) - len(owing),
                count=len(checked),
                mixed=checked["mixed"].eq(True).sum(),
            )
        )
    return results
