"""Zones (亚区): each is ground of one rating within one district, in parts of the least area or more."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
from scipy import ndimage
from shapely.geometry.base import BaseGeometry

from ..base.geometry import parts
from ..base.i18n import tr
from ..base.notes import Note
from ..codes import CODES
from ..surfaces.points import nearest
from .generalising import at_least_area, generalised, least_cells, without_small_parts
from .patchwork import Cells, Patch

_MENDS = 8


class Division(NamedTuple):
    """Each cell's district and classes (criteria × cells), and the zones that tile the area."""

    district: np.ndarray
    classes: np.ndarray
    zones: list[Patch]


def _across(cells: Cells, district: np.ndarray, classes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return both ways round the pairs of cells of one class that a district's line parts."""
    first, second = cells.neighbours
    parted = district[first] != district[second]
    first, second = first[parted], second[parted]
    same = (classes[:, first] == classes[:, second]).all(axis=0)
    return np.r_[first[same], second[same]], np.r_[second[same], first[same]]


def _yielded(
    cells: Cells, district: np.ndarray, classes: np.ndarray, least_m2: float, reach_m: float
) -> np.ndarray:
    """Move a district's line onto a zone's line close beside it, so that no sliver lies between them.

    A fringe of one cell goes to the district beyond, where the ground is of its class. So does a piece under
    the least area, if all of it lies within ``reach_m`` of that district.
    """
    found, piece = district.copy(), cells.connected(np.vstack([district, classes]))
    own, other = _across(cells, district, classes)
    inner = np.ones(len(district))
    inner[own] = 0
    first, second = cells.neighbours
    like = piece[first] == piece[second]
    backed = (
        np.bincount(np.r_[first[like], second[like]], inner[np.r_[second[like], first[like]]], len(inner)) > 0
    )
    fringe = ~backed[own] & backed[other]
    found[own[fringe]] = district[other[fringe]]

    @cache
    def apart_m(number: int) -> np.ndarray:
        apart = ndimage.distance_transform_edt(cells.filled(district) != number)
        return apart.ravel()[cells.numbers] * cells.grid.cell_m

    for _ in range(3):
        piece = cells.connected(np.vstack([found, classes]))
        size, (own, other) = np.bincount(piece, cells.inside), _across(cells, found, classes)
        fits = (size[piece[own]] < least_cells(cells, least_m2)) & (size[piece[other]] >= size[piece[own]])
        pairs, lengths = np.unique([piece[own[fits]], piece[other[fits]]], axis=1, return_counts=True)
        moved: set[int] = set()
        for small, large in pairs.T[np.argsort(-lengths, kind="stable")].tolist():
            rows, to = piece == small, found[np.argmax(piece == large)]
            if not moved & {small, large} and apart_m(to)[rows].max() <= reach_m:
                found[rows] = to
                moved |= {small, large}
        if not moved:
            break
    return found


def _as_held(cells: Cells, district: np.ndarray, classes: np.ndarray, own: np.ndarray) -> np.ndarray:
    """Class each piece as the worst of its cells' ``own``. A district's line may cut it off from worse."""
    piece = cells.connected(np.vstack([district, classes]))
    return np.array([ndimage.maximum(each, piece, np.arange(piece.max() + 1))[piece] for each in own], int)


def _small_parts(area: BaseGeometry, zones: Sequence[BaseGeometry], least_m2: float) -> list[BaseGeometry]:
    """List the parts under the least area, but for those that are a whole piece of the site."""
    pieces = [each for each in parts(area, "Polygon") if each.area < 1.001 * least_m2]
    return [
        part
        for zone in zones
        for part in parts(zone, "Polygon")
        if part.area < least_m2 and not any(each.symmetric_difference(part).area < 1e-3 for each in pieces)
    ]


def divided(
    cells: Cells,
    classes: np.ndarray,
    least_m2: float,
    district: np.ndarray | None = None,
    holes: np.ndarray | None = None,
    reach_m: float = 0.0,
) -> Division:
    """Generalise the classes within each district, and draw the zones. ``holes`` are their places.

    A district's line may move by ``reach_m`` to spare a sliver.
    Cells cannot tell all that a boundary cuts off. So the parts are measured as drawn, and round one that is
    too small the ground becomes one district and one class, ever farther until none is left.
    """
    district = np.zeros(classes.shape[1], int) if district is None else district
    own, classes = classes, generalised(cells, classes, least_m2, holes=holes)
    if np.ptp(district):
        district = _yielded(cells, district, classes, least_m2, reach_m)
    for mend in range(_MENDS):
        district = without_small_parts(cells, district, least_m2)
        classes = at_least_area(cells, _as_held(cells, district, classes, own), least_m2, district)
        zones = cells.classed(np.vstack([district, classes]))
        small = _small_parts(cells.area, [zone.shape for zone in zones], least_m2)
        if not small or mend == _MENDS - 1:
            break
        for part in small:
            apart_m = nearest(np.array(part.exterior.coords)[:, :2], cells.centres, 1)[0][:, 0]
            around = np.flatnonzero(apart_m <= cells.grid.cell_m * 1.5 ** (mend + 1))
            district[around] = np.bincount(district[around]).argmax()
            classes[:, around] = classes[:, around].max(axis=1, keepdims=True)
    return Division(district, classes, zones)


def least_area_note(area: BaseGeometry, zones: Sequence[BaseGeometry], least_m2: float) -> Note:
    """State the least area that the zones keep as they are drawn."""
    text = tr(
        "No part of a zone is smaller than {area:,.0f} m², unless the boundary encloses less. Smaller or "
        "narrower pieces of better ground join the worse beside them, and worse ones are enlarged.",
        area=np.floor(min([least_m2, *(part.area for part in _small_parts(area, zones, least_m2))])),
    )
    return Note("assumed", text, " ".join(code.main_sheet for code in CODES.values() if code.has_zones))
