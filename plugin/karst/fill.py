"""Fill on the slopes of a karst site, and the slopes of the fill itself (5.2.6)."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import ndimage

from ..base.errors import InputError
from ..base.i18n import sentences, tr
from ..base.notes import Note, owed
from ..results.catalogue.karst import FILL
from ..results.results import Results
from ..standards import karstsite as rules
from ..standards.gb50025.pressure import LEVEL_M
from ..surfaces.grid import Grid
from ..surfaces.levels import slope_at
from ..zoning.generalising import without_slivers
from ..zoning.patchwork import Cells
from .ground import KarstGround
from .siting import Land

_MOST_CELLS = 400_000
_SLOPING = 0.05  # the code does not say what a slope is
_LEAST_M2 = 25.0  # or four pixels: less is a speck where two rasters differ


def rise_m(ground: KarstGround, land: Land, points: np.ndarray) -> np.ndarray:
    """Return the fill (+) or cut (-). With no terrain, the natural ground is that of the collars."""
    if not land.design:
        return np.zeros(len(points))
    natural = land.natural(points) if land.natural else np.full(len(points), np.nan)
    if (gaps := np.isnan(natural)).any():
        natural[gaps] = ground.level(points[gaps])
    return np.nan_to_num(land.design(points) - natural)


def _row(land: Land, thick_m: float, under: float, face: float) -> dict[str, Any]:
    """A face that is shorter than two coarse pixels cannot be measured."""
    run, name = rules.fill_run(land.fill_kind, thick_m), tr(rules.FILL_NAMES[land.fill_kind])
    is_steep, too_steep = round(under, 3) > rules.STEEP_UNDER_FILL, round(face * run, 2) > 1
    unseen = not too_steep and land.pixel_m > 1 and 2 * land.pixel_m > thick_m * run and thick_m > 1
    texts = [
        tr("The ground under it is steeper than 20%: check it for sliding (5.2.6 item 1).")
        if is_steep
        else tr("It lies on a slope: check its stability (5.2.6 item 4).") * bool(under > _SLOPING),
        tr("Its faces may stand at 1:{run:g}, in {name} (table 5.2.6).", run=run, name=name)
        if run > 0
        else tr(
            "It is thicker than table 5.2.6 goes for {name}: check its stability, and give it a berm 1 to "
            "3 m wide every 6 to 8 m (5.2.6 items 3 and 4).",
            name=name,
        ),
        tr("The design has a face of 1:{run:.2f}.", run=1 / face) if too_steep else "",
        tr("The pixels are too coarse to show its faces.") * bool(unseen),
    ]
    results = {
        "fail": too_steep,
        "analysis": under > _SLOPING or not run > 0,
        "unknown": unseen or np.isnan(under),
    }
    return {
        "fill_max": thick_m,
        "under_pct": 100 * under,
        "result": next((result for result, holds in results.items() if holds), "pass"),
        "required": sentences(texts),
    }


def fill_step(ground: KarstGround, land: Land, mapped: Cells) -> Results:
    """Return each body of fill, in parts by whether the ground under it is steep."""
    area, xy = mapped.area, ground.gridder.xy
    cell_m = max(min(land.pixel_m, mapped.grid.cell_m), np.ceil(np.sqrt(area.envelope.area / _MOST_CELLS)))
    cells = Cells(Grid.over(area, xy, cell_m, 2 * _MOST_CELLS), area)
    fill_m = rise_m(ground, land, cells.centres)
    if not fill_m.any() or np.median(np.abs(fill_m[fill_m != 0])) > 100:
        raise InputError(
            "The design ground covers no hole, or lies over 100 m from the collars. Check its CRS "
            "and its datum."
        )
    filled, half_m = fill_m > LEVEL_M, max(land.pixel_m, 1.0)
    under = slope_at(land.natural, cells.centres, max(half_m, 2.5)) if land.natural else fill_m * np.nan
    face = slope_at(land.planned_m, cells.centres, half_m)
    body = ndimage.label(cells.filled(filled), np.ones((3, 3)))[0].ravel()[cells.numbers]
    steep = without_slivers(cells, (filled & (np.round(under, 3) > rules.STEEP_UNDER_FILL))[None])[0] & filled
    rows: list[dict[str, Any]] = []
    for patch in cells.patches((filled.astype(int) + steep)[None]):
        if filled[own := patch.rows].all() and patch.shape.area >= max(_LEAST_M2, 4 * land.pixel_m**2):
            thick_m = fill_m[body == body[own[0]]].max()
            slope = (
                np.fmax.reduce(under[own])
                if steep[own[0]]
                else np.minimum(under[own].max(), rules.STEEP_UNDER_FILL)
            )
            row = _row(land, round(thick_m, 2), slope, np.fmax.reduce(face[own]))
            rows.append({**row, "shape": patch.shape, "area_m2": patch.shape.area, "no": len(rows) + 1})
    text = tr(
        "A base counts from the design ground where that is cut, and from the natural ground under fill. The "
        "fill is taken to be of {name}, and is screened only within the boundary.",
        name=tr(rules.FILL_NAMES[land.fill_kind]),
    )
    results = Results("", {FILL.name: FILL.of(rows)}, notes=[Note("assumed", text, "karst_fill")])
    if failing := sum(row["result"] in ("fail", "analysis") for row in rows):
        text = tr("{count} areas of fill need a check of stability or a flatter face (5.2.6).", count=failing)
        results.findings.append(text)
    if any(row["result"] == "unknown" for row in rows):
        text = tr("Some fill is not screened, for lack of a terrain or of finer pixels (5.2.6).")
        results.notes.append(owed("fill_not_checked", text, "karst_fill"))
    return results
