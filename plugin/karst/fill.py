"""Fill on the slopes of a karst site, and the slopes of the fill itself (5.2.6)."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TypedDict

import numpy as np
from scipy import ndimage
from shapely.geometry.base import BaseGeometry

from ..base.errors import InputError
from ..base.i18n import sentences, tr
from ..base.notes import Note, outstanding
from ..codes.karst import KarstQuestion
from ..results.catalogue.karst import FILL
from ..results.results import Results
from ..standards import karstsite as rules
from ..standards.gb50025.pressure import LEVEL_M
from ..surfaces.levels import slope_at
from ..zoning.earthworks import earthworks_cells
from ..zoning.generalising import without_slivers
from ..zoning.patchwork import Cells
from .ground import KarstGround
from .siting import Land

_SLOPING = 0.05  # the code does not say what a slope is
_LEAST_M2 = 25.0  # or four pixels: less is a speck where two rasters differ
_OTHER_DATUM_M = 100.0  # a design ground so far from the natural one is not of this site


class FillRow(TypedDict):
    """A part of a body of fill, as its layer shows it."""

    shape: BaseGeometry
    no: int
    area_m2: float
    fill_max: float  # m, in the whole body
    under_pct: float  # the slope of the ground under it
    result: str
    required: str


def _known_rise_m(ground: KarstGround, land: Land, points: np.ndarray) -> np.ndarray:
    """Return the design ground less the natural one; NaN where either has no level."""
    if not land.design:
        return np.full(len(points), np.nan)
    natural = land.natural(points) if land.natural else np.full(len(points), np.nan)
    if (gaps := np.isnan(natural)).any():
        natural[gaps] = ground.level(points[gaps])
    return land.design(points) - natural


def rise_m(ground: KarstGround, land: Land, points: np.ndarray) -> np.ndarray:
    """Return the fill (+) or cut (-). With no terrain, the natural ground is that of the collars."""
    return np.nan_to_num(_known_rise_m(ground, land, points))


def _require_on_site(known_rise_m: np.ndarray) -> None:
    """Refuse a design ground that has no level on the site, or whose levels are of another datum."""
    changes_m = np.abs(known_rise_m[np.nan_to_num(known_rise_m) != 0])
    if np.isnan(known_rise_m).all() or (len(changes_m) and np.median(changes_m) > _OTHER_DATUM_M):
        raise InputError(
            "The design ground covers no hole, or lies over 100 m from the collars. Check its CRS "
            "and its datum."
        )


def _screen(land: Land, thick_m: float, under: float, face: float) -> tuple[str, str]:
    """Return the result of 5.2.6, and what it asks for.

    ``under`` and ``face`` are the slopes of the ground and of the fill, as rise over run. A face that is
    shorter than two coarse pixels cannot be measured.
    """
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
    return next((result for result, holds in results.items() if holds), "pass"), sentences(texts)


def _bodies(land: Land, cells: Cells, fill_m: np.ndarray) -> Iterator[FillRow]:
    """Yield each body of fill, in parts by whether the ground under it is steep."""
    filled, half_m = fill_m > LEVEL_M, max(land.pixel_m, 1.0)
    under = slope_at(land.natural, cells.centres, max(half_m, 2.5)) if land.natural else fill_m * np.nan
    face = slope_at(land.planned_m, cells.centres, half_m)
    body = ndimage.label(cells.filled(filled), np.ones((3, 3)))[0].ravel()[cells.numbers]
    steep = without_slivers(cells, (filled & (np.round(under, 3) > rules.STEEP_UNDER_FILL))[None])[0] & filled
    number = 0
    for patch in cells.patches((filled.astype(int) + steep)[None]):
        if filled[own := patch.rows].all() and patch.shape.area >= max(_LEAST_M2, 4 * land.pixel_m**2):
            thick_m = fill_m[body == body[own[0]]].max()
            slope = (
                np.fmax.reduce(under[own])
                if steep[own[0]]
                else np.minimum(under[own].max(), rules.STEEP_UNDER_FILL)
            )
            result, required = _screen(land, round(thick_m, 2), slope, np.fmax.reduce(face[own]))
            number += 1
            yield FillRow(
                shape=patch.shape,
                no=number,
                area_m2=patch.shape.area,
                fill_max=round(thick_m, 2),
                under_pct=100 * slope,
                result=result,
                required=required,
            )


def fill_step(ground: KarstGround, land: Land, mapped: Cells) -> Results:
    """Return the layer of fill, with the areas that fail as a finding, and those unscreened as a question."""
    cells = earthworks_cells(mapped.area, ground.gridder.xy, land.pixel_m, mapped.grid)
    known_rise_m = _known_rise_m(ground, land, cells.centres)
    _require_on_site(known_rise_m)
    rows = list(_bodies(land, cells, np.nan_to_num(known_rise_m)))
    text = tr(
        "A base counts from the design ground where that is cut, and from the natural ground under fill. The "
        "fill is taken to be of {name}, and is screened only within the boundary.",
        name=tr(rules.FILL_NAMES[land.fill_kind]),
    )
    results = Results("", {FILL.name: FILL.of(rows)}, notes=[Note("assumed", text, "karst_fill")])
    if failing := sum(row["result"] in ("fail", "analysis") for row in rows):
        text = tr(
            "{count} [area|areas] of fill [needs|need] a check of stability or a flatter face (5.2.6).",
            count=failing,
        )
        results.findings.append(text)
    if any(row["result"] == "unknown" for row in rows):
        text = tr("Some fill is not screened, for lack of a terrain or of finer pixels (5.2.6).")
        results.notes.append(outstanding(KarstQuestion.FILL_NOT_CHECKED, text, "karst_fill"))
    return results
