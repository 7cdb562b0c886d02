"""The layers of the districts, and of the zones that part each by site type, grade and thickness class."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Literal, TypedDict

import numpy as np
import pandas as pd
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..base.features import Features, bounds_of, is_bound, rows_of
from ..base.geometry import Index, only_area
from ..base.i18n import listing, mark, sentences, tr
from ..base.notes import ANY_DEPTH, Note, outstanding
from ..base.questions import Question
from ..ground.judgements import DOUBTFUL
from ..ground.uncertainty import chance_of_worse
from ..results.catalogue.zoning import DISTRICTS, ZONES
from ..standards.gb50025 import grading, treatment
from ..standards.gb50025.grading import Ground
from ..surfaces.grid import hull
from .generalising import without_slivers
from .groundmap import GroundMap
from .landunits import SLOPING
from .patchwork import Cells, Patch
from .rows import TREATMENT_OF, ClassTreatments

_GULLY_M = 2.0  # only to describe a zone whose holes name no landform


class _Setting(TypedDict):
    landform: str | None
    level_min: float  # m above the datum
    level_max: float
    slope_pct: float | None


class _Ranges(TypedDict, total=False):
    """The least and the greatest thickness and lower limit (m), and Δzs and Δs (mm)."""

    thick_min: float
    thick_max: float
    lower_min: float
    lower_max: float
    dzs_min: float
    dzs_max: float
    ds_min: float
    ds_max: float


class ZoneRow(_Setting, _Ranges, ClassTreatments):
    shape: BaseGeometry
    zone: str
    district: str
    name: str  # of its ground
    site_type: str
    grade: int
    large: bool
    area_m2: float
    milder_pct: float  # of its cells and holes
    n_holes: int
    holes: str
    clauses: str
    at_least: str


class DistrictRow(TypedDict):
    shape: BaseGeometry
    name: str
    zones: str
    area_m2: float
    n_holes: int
    level_min: float
    level_max: float
    thick_min: float
    thick_max: float
    at_least: str


_Least = Literal["thick_min", "lower_min", "dzs_min", "ds_min"]
_Greatest = Literal["thick_max", "lower_max", "dzs_max", "ds_max"]
_ENDS: dict[str, tuple[_Least, _Greatest]] = {
    "thick_m": ("thick_min", "thick_max"),
    "lower_m": ("lower_min", "lower_max"),
    "dzs_mm": ("dzs_min", "dzs_max"),
    "ds_mm": ("ds_min", "ds_max"),
}


def _ranged(ground: Ground) -> dict[str, np.ndarray]:
    """Return each quantity whose range is given, by its field at a hole."""
    measures = ground.measures
    return {
        "thick_m": measures.thick_m,
        "lower_m": measures.lower_m,
        "dzs_mm": measures.dzs_mm,
        "ds_mm": ground.ds_mm,
    }


def _held(site_map: GroundMap, patch: Patch) -> np.ndarray:
    """Return the rows of a zone's cells, without those whose centres lie beyond the boundary."""
    inside = site_map.cells.inside[patch.rows]
    return patch.rows[inside] if inside.any() else patch.rows


def _landforms(site_map: GroundMap, rows: np.ndarray) -> np.ndarray:
    """Return the landform of some cells, as the holes name it or else as the terrain shows; "" if unknown."""
    terrain, landforms = site_map.model.site.terrain, site_map.model.landforms
    points, slope = site_map.cells.centres[rows], site_map.slope[rows]
    if landforms.names:
        return np.array(landforms.names)[landforms.at(points)]
    if not terrain:
        return np.full(len(rows), "")
    kinds = [np.isnan(slope), terrain.gully_m(points) > _GULLY_M, slope > SLOPING]
    return np.select(kinds, ["", tr("gully"), tr("slope")], tr("level ground"))


def _settings(site_map: GroundMap) -> Iterator[_Setting]:
    """Yield each zone's landform, levels and usual slope. What is not known is left empty."""
    held = [_held(site_map, zone.patch) for zone in site_map.zones]
    some = [rows[:: 1 + len(rows) // 300] for rows in held]
    named = np.split(_landforms(site_map, np.concatenate(some)), np.cumsum([len(rows) for rows in some]))
    for rows, words in zip(held, named):
        level, slope = site_map.level_m[rows], site_map.slope[rows]
        slope, words = slope[~np.isnan(slope)], words[words != ""]
        counts = Counter(words.tolist()).most_common(3)
        yield {
            "landform": listing(word for word, count in counts if count >= min(counts[0][1], len(words) / 5))
            or None,
            "level_min": level.min(),
            "level_max": level.max(),
            "slope_pct": 100 * np.median(slope) if len(slope) else None,
        }


def zone_layer(site_map: GroundMap) -> Features:
    """Return the zones. Each has the ranges of its cells and holes, and the most treatment needed in it."""
    holes, covered = site_map.model.site.holes, site_map.over([zone.patch for zone in site_map.zones])
    needs = {field: covered.treatment(name) for name, field in TREATMENT_OF.items()}
    ground = site_map.ground
    in_cells, in_holes = _ranged(ground), _ranged(holes.ground)
    own_classes = np.array([ground.grade, ground.site_type, ground.large])
    clauses = np.array([site_map.needs[name].clause for name in ("A", "B", "C", "C1")])
    rows = []
    for at, ((zone, patch, classes, district), setting) in enumerate(
        zip(site_map.zones, _settings(site_map))
    ):
        grade, site_type, large = classes
        held = _held(site_map, patch)
        within, bounds = (
            site_map.holes_in(patch),
            {name: marks[at] for name, marks in covered.lower_bounds.items()},
        )
        row: ZoneRow = {
            "shape": patch.shape,
            **setting,
            "zone": zone,
            "district": district,
            "name": grading.ground_name(grade, site_type, large),
            "site_type": grading.SITE_TYPES[site_type],
            "grade": grade,
            "large": bool(large),
            "area_m2": patch.shape.area,
            "milder_pct": np.ceil(
                100
                * np.append(
                    (own_classes[:, held] < classes[:, None]).any(axis=0), holes.ground.grade[within] < grade
                ).mean()
            ),
            "n_holes": len(within),
            "holes": listing(holes.profiles.survey.ids[within], None),
            "clauses": listing(
                (tr(treatment.CLAUSES[each]) for each in np.unique(clauses[:, patch.rows])), None
            ),
            "at_least": "",
        }
        low = {"name": bounds["grade"], "grade": bounds["grade"]}
        for field, (treat_m, marks) in needs.items():
            row[field], low[field] = treat_m[at], marks[at]
        # Where a report gives only a grade, the sums that other holes give can fall short of that grade.
        by_grade = dict(
            zip(("dzs_mm", "ds_mm"), np.multiply(grading.least_sums_mm(grade, site_type), holes.stated.any()))
        )
        for name, values in in_cells.items():
            (least, most), least_mm = _ENDS[name], by_grade.get(name, 0)
            own = np.append(values[held], in_holes[name][within])
            row[least], greatest = np.fmin.reduce(own), np.fmax.reduce(own)
            row[most] = np.maximum(greatest, least_mm)
            low[most] = bounds[name] or greatest < least_mm - 0.1
        row["at_least"] = bounds_of(low)
        rows.append(row)
    return ZONES.of(rows)


def district_layer(zones: Features) -> Features:
    """Return the districts that the zones make up, from the largest."""
    rows: list[DistrictRow] = []
    for name, at in zones.table.groupby("district").indices.items():
        own, shape = zones.table.iloc[at], only_area(unary_union([zones.shapes[each] for each in at]))
        rows.append(
            {
                "shape": shape,
                "name": name,
                "zones": listing(own["zone"], None),
                "area_m2": shape.area,
                "n_holes": own["n_holes"].sum(),
                "level_min": own["level_min"].min(),
                "level_max": own["level_max"].max(),
                "thick_min": own["thick_min"].min(),
                "thick_max": own["thick_max"].max(),
                "at_least": bounds_of({"thick_max": is_bound(own, "thick_max").any()}),
            }
        )
    return DISTRICTS.of(sorted(rows, key=lambda row: -row["area_m2"]))


def undrilled_districts(districts: Features) -> list[Note]:
    """Ask for a hole in each district that has none."""
    names = districts.table["name"][districts.table["n_holes"] == 0]
    text = tr(
        "No hole lies in these districts, so their figures come from other landforms and may be far too low. "
        "Drill there: {names}.",
        names=listing(names),
    )
    return [outstanding(Question.UNDRILLED_DISTRICTS, text, "zoning treatment", ANY_DEPTH)] * bool(len(names))


def explain_grades(buildings: Features, zones: Features, base_m: float) -> None:
    """Add to the notes of each building whose grade is not that of the worst zone under it why it differs."""
    index, table, mapped = Index(zones.shapes), buildings.table, rows_of(ZoneRow, zones.table)
    notes = table["notes"].tolist()
    for at, (shape, grade, found_m) in enumerate(zip(buildings.shapes, table["grade"], table["found_m"])):
        near = sorted(index.near(shape), key=lambda each: -mapped[each]["grade"])
        if pd.isna(grade) or all(mapped[each]["grade"] == grade for each in near):
            continue
        zone = next((mapped[each] for each in near if zones.shapes[each].intersects(shape)), None)
        if zone and zone["grade"] != grade:
            text = (
                mark("Zone {zone} takes in milder ground here, so the building's own grade is lower.")
                if grade < zone["grade"] and found_m <= base_m
                else mark("The building is graded for its own base and load, so it differs from zone {zone}.")
            )
            notes[at] = sentences([notes[at], tr(text, zone=zone["zone"])])
    table["notes"] = notes


def area_layer(shapes: list[BaseGeometry]) -> Features:
    """Return plain areas with their size."""
    areas = map(only_area, shapes)
    return Features.of(
        "Polygon", ("area_m2",), ({"shape": area, "area_m2": area.area} for area in areas if area.area > 0)
    )


def outline_layers(cells: Cells, is_ours: bool) -> dict[str, Features]:
    """Return the outline, and the strip outside it that hides a raster's ragged edge on a sheet."""
    strip = cells.area.buffer(3 * cells.grid.cell_m, 2).difference(cells.area)
    outline = area_layer([cells.area])
    return {
        "boundary": replace(outline, table=outline.table.assign(is_ours=is_ours)),
        "margin": area_layer([strip]),
    }


def extrapolated_layer(
    area: BaseGeometry, xy: np.ndarray, surveyed: BaseGeometry, knolls: Sequence[BaseGeometry] = ()
) -> tuple[Features, list[Note]]:
    """Return the mapped ground that no holes surround, and any ``knolls`` that stand above them."""
    between = only_area(hull(xy)).intersection(surveyed).difference(unary_union(list(knolls)))
    layer = area_layer([area if between.is_empty else area.difference(between)])
    share = layer.table["area_m2"].sum() / area.area
    text = tr(
        "{share:.0%} of the mapped area lies beyond the outermost holes, far from any or well above "
        "them, and is extrapolated.",
        share=share,
    )
    return layer, [Note("assumed", text, "zoning confidence")] if share >= 0.005 else []


def doubtful_layer(site_map: GroundMap) -> tuple[Features, np.ndarray]:
    """Return the ground that may well be of a worse grade than mapped, and that chance in each cell."""
    chance = chance_of_worse(site_map.at_centres(site_map.found.chances), site_map.classes[0])
    doubtful = without_slivers(site_map.cells, (chance >= DOUBTFUL)[None])[0] > 0
    return area_layer([patch.shape for patch in site_map.cells.where(doubtful)]), chance
