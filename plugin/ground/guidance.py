"""The terrain as a guide to kriging the loess. Its weight is fitted from the holes."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..base.geometry import rings
from ..base.i18n import mark, tr
from ..base.notes import Note
from ..surfaces.choices import KRIGING
from ..surfaces.drift import Guide
from ..surfaces.relief import SplitRelief
from .judgements import GUIDED_HOLES, GULLY_WIDTH_M, RELIEF_UNITS_M
from .terrain import Terrain

_NAMES = {"relief": mark("the terrain"), "landform": mark("the holes' landforms")}


def terrain_guides(terrain: Terrain | None, xy: np.ndarray, area: BaseGeometry) -> list[Guide]:
    """Return the steep and the gentle relief of an area as one guide; none without a terrain model.

    xy: (holes, 2) coordinates, m. The guide is held near the range that it has at these holes.
    """
    if terrain is None:
        return []

    def trusted_m(points: np.ndarray) -> np.ndarray:
        """Far from every hole's, a level may be a fault of the model."""
        found = terrain.level_m(points)
        if (wild := terrain.is_wild(found)).any():
            found[wild] = terrain.by_holes_m(points[wild])
        return np.clip(found, *terrain.trusted_m)

    relief_m = SplitRelief(trusted_m, xy, np.vstack([xy, *rings(area)]), GULLY_WIDTH_M)
    at_holes_m = relief_m(xy)
    beyond_m = np.ptp(at_holes_m, axis=0) / 4
    held = at_holes_m.min(axis=0) - beyond_m, at_holes_m.max(axis=0) + beyond_m
    return [Guide("relief", lambda points: np.clip(relief_m(points), *held) / RELIEF_UNITS_M)]


def usable(guides: list[Guide], method: int, xy: np.ndarray) -> list[Guide]:
    """Return the guides, if the method and the number of holes let them be followed.

    method: KRIGING, IDW or TIN.
    xy: (holes, 2) coordinates, m.
    """
    return guides if method == KRIGING and len(xy) >= GUIDED_HOLES else []


def guidance_notes(guides: Sequence[Guide], has_terrain: bool) -> list[Note]:
    """Say what the surfaces follow."""
    if not guides:
        text = tr(
            "The terrain does not guide the surfaces: that needs kriging, and {count} holes.",
            count=GUIDED_HOLES,
        )
        return [Note("assumed", text)] * has_terrain
    text = tr(
        "Between the holes, the loess is taken to follow {guide} as far as the holes bear that out, and is "
        "estimated slightly to the worse side.",
        guide=tr(_NAMES[guides[0].name]),
    )
    return [Note("assumed", text)]
