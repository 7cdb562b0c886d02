"""Engineering-geology zones: named areas of one site type, grade and thickness class."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..base.features import Features, bounds_of
from ..base.geometry import only_area
from ..base.i18n import listing, tr
from ..base.notes import Note
from ..ground.doubt import DOUBTFUL, chance_of_worse
from ..results.catalogue.zoning import ZONES
from ..standards.gb50025 import grading, treatment
from ..standards.gb50025.grading import Ground
from ..surfaces.grid import hull
from .generalising import without_slivers
from .groundmap import GroundMap
from .patchwork import Cells

_GULLY_M, _SLOPING = 2.0, 0.08  # only to describe a zone whose holes name no landform


def _ranged(ground: Ground) -> dict[str, tuple[np.ndarray, np.ndarray]]:
    """Return each quantity whose range is given, with the marks of its lower bounds."""
    measures, bounded = ground.measures, ground.bounded
    return {
        "thick": (measures.thick_m, bounded.thick_m),
        "lower": (measures.lower_m, bounded.lower_m),
        "dzs": (measures.dzs_mm, bounded.dzs_mm),
        "ds": (ground.ds_mm, ground.ds_bounded),
    }


def _of_class(ground: Ground) -> np.ndarray:
    """Return the grade and the type that each place's own figures give, as one number."""
    own = grading.classify(ground.measures, ground.bounded, ground.base_m)
    return 10 * own.grade + own.site_type


def _settings(site_map: GroundMap) -> Iterator[dict[str, Any]]:
    """Yield each zone's landform, levels and usual slope. What is not known is left empty."""
    site, landforms, centres = site_map.model.site, site_map.model.landforms, site_map.cells.centres
    for _, patch in site_map.zones:
        rows = patch.rows[site_map.cells.inside[patch.rows]]
        points = centres[(rows if len(rows) else patch.rows)[:: 1 + len(rows) // 4000]]
        level = site.natural_level_m(points)
        slope = site.terrain.slope(points) if site.terrain else np.full(1, np.nan)
        slope = slope[~np.isnan(slope)]
        if landforms.names:
            words = np.array(landforms.names)[landforms.at(points[:: 1 + len(points) // 500])]
        elif site.terrain and len(slope):
            kinds = [site.terrain.gully_m(points) > _GULLY_M, site.terrain.slope(points) > _SLOPING]
            words = np.select(kinds, [tr("gully"), tr("slope")], tr("level ground"))
        else:
            words = np.array([])
        counts = Counter(words.tolist()).most_common(3)
        yield {
            "landform": listing(word for word, count in counts if count >= min(counts[0][1], len(words) / 5))
            or None,
            "level_min": level.min(),
            "level_max": level.max(),
            "slope_pct": 100 * np.median(slope) if len(slope) else None,
        }


def zone_layer(site_map: GroundMap) -> Features:
    """Return the zones. Treatment is the most needed in each."""
    holes = site_map.model.site.holes
    both = (site_map.ground, holes.ground)
    needs = {name: site_map.needs[name] for name in ("A", "B", "C", "C1")}
    ranged = [_ranged(ground) for ground in both]
    own_class = [_of_class(ground) for ground in both]
    rows = []
    for (zone, patch), setting in zip(site_map.zones, _settings(site_map)):
        grade, site_type, large = site_map.classes[:, patch.rows[0]]
        within = site_map.holes_in(patch)
        row = {
            "shape": patch.shape,
            **setting,
            "zone": zone,
            "name": grading.ground_name(grade, site_type, large),
            "site_type": grading.SITE_TYPES[site_type],
            "grade": grade,
            "large": bool(large),
            "area_m2": patch.shape.area,
            "n_holes": len(within),
            "holes": listing(holes.survey.ids[within], None),
            "clauses": listing(
                (
                    tr(treatment.CLAUSES[at])
                    for at in np.unique([need[0].clause[patch.rows] for need in needs.values()])
                ),
                None,
            ),
        }
        low = {"grade": grade < 4 and site_map.worst(patch, *(ground.grade_bounded for ground in both))}
        # The least values are those of the zone's own ground: not of what joined it, nor of a lower bound.
        typical = np.concatenate([own_class[0][patch.rows], own_class[1][within]]) == 10 * grade + site_type
        for name, (in_cells, cell_bounds) in ranged[0].items():
            in_holes, hole_bounds = (values[within] for values in ranged[1][name])
            values = np.concatenate([in_cells[patch.rows], in_holes])
            whole = np.concatenate([np.ones(len(patch.rows), bool), ~hole_bounds])
            least = values[whole & typical] if (whole & typical).any() else values[whole]
            row[f"{name}_min"], row[f"{name}_max"] = np.fmin.reduce(least), np.fmax.reduce(values)
            low[f"{name}_max"] = cell_bounds[patch.rows].any() or hole_bounds.any()
        # Near a hole that gives only a grade, the sums that other holes give can fall short of that grade.
        for name, least_mm in zip(("dzs", "ds"), grading.least_sums_mm(grade, site_type)):
            low[f"{name}_max"] |= row[f"{name}_max"] < least_mm - 0.1
            for end in (f"{name}_min", f"{name}_max"):
                row[end] = float(np.maximum(row[end], least_mm))
        for name, (by_cells, by_holes) in needs.items():
            row[f"treat_{name.lower()}_m"] = site_map.worst(patch, by_cells.treat_m, by_holes.treat_m)
            low[f"treat_{name.lower()}_m"] = site_map.worst(patch, by_cells.at_least, by_holes.at_least)
        row["at_least"] = bounds_of({"name": low["grade"], **low})
        rows.append(row)
    return ZONES.of(rows)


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
    area: BaseGeometry, xy: np.ndarray, surveyed: BaseGeometry
) -> tuple[Features, list[Note]]:
    """Return the mapped ground that no holes surround."""
    between = only_area(hull(xy)).intersection(surveyed)
    layer = area_layer([area if between.is_empty else area.difference(between)])
    share = layer.table["area_m2"].sum() / area.area
    text = tr(
        "{share:.0%} of the mapped area lies beyond the outermost holes or far from any, and is "
        "extrapolated.",
        share=share,
    )
    return layer, [Note("warning", text)] if share >= 0.005 else []


def doubtful_layer(site_map: GroundMap) -> tuple[Features, np.ndarray]:
    """Return the ground that may well be of a worse grade than mapped, and that chance in each cell."""
    chance = chance_of_worse(site_map.found.chances, site_map.ground.grade)
    doubtful = without_slivers(site_map.cells, (chance >= DOUBTFUL)[None])[0] > 0
    return area_layer([patch.shape for patch in site_map.cells.where(doubtful)]), chance
