"""Where new boreholes would remove the most uncertainty."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..base.features import Features
from ..base.geometry import contains
from ..base.progress import SILENT, Progress
from ..results.catalogue.survey import SUGGESTED
from ..surfaces.kriging import Kriging
from ..surfaces.points import merged, nearest, twin_groups
from .doubt import chance_of_worse
from .judgements import AT_BUILDING
from .model import GroundModel
from .needs import needs_at

_PLACES = 1500
_MOST_HOLES = 3000


def suggest_holes(
    model: GroundModel, count: int, buildings: Sequence[BaseGeometry] = (), progress: Progress = SILENT
) -> Features:
    """Choose places one by one, each the one that most shrinks the error where the grade is uncertain.

    Uncertainty is the chance that the likeliest grade is wrong. It counts five times at a building.

    Returns: a layer of up to ``count`` points, the most useful first.
    """
    grid = model.grid
    inside = grid.centres_in(model.area)
    stride = max(1, int(np.sqrt(inside.sum() / _PLACES) + 0.5))
    lattice = np.zeros_like(inside)
    lattice[stride // 2 :: stride, stride // 2 :: stride] = True
    places = grid.centres(np.flatnonzero(inside & lattice if (inside & lattice).sum() >= count else inside))
    found = needs_at(model, places, doubt=True, progress=progress.part(0, 0.5))
    shares = -np.diff(found.chances, prepend=1, append=0, axis=1)
    doubt = 1 - shares.max(axis=1) + 1e-3  # with no uncertainty, the widest gaps win
    near = contains(
        unary_union([shape.buffer(stride * grid.cell_m * 0.75, 2) for shape in buildings]), places
    )
    doubt *= np.where(near, AT_BUILDING, 1)

    xy = merged(twin_groups(model.graded_xy), model.graded_xy)
    if len(xy) > _MOST_HOLES:
        xy = xy[np.unique(nearest(xy, places, 2)[1])]
    variogram = model.gridder.variogram
    covariance = Kriging(xy, variogram).covariance(places, places)
    landform = model.gridder.landform_at(places)
    covariance *= landform[:, None] == landform
    total, rows = doubt.sum(), []
    chosen: list[int] = []
    for rank in progress.part(0.5, 1).over(range(1, min(count, len(places)) + 1)):
        variance = np.maximum(np.diag(covariance), 1e-12)
        left = np.sqrt(
            np.clip(1 - covariance**2 / np.outer(variance, variance), 0, 1)
        )  # of each error, for each choice
        gain = (1 - left) @ doubt
        gain[chosen] = -1
        best = int(np.argmax(gain))
        chosen.append(best)
        rows.append(
            {
                "shape": Point(*places[best]),
                "rank": rank,
                "settles": 100 * gain[best] / total,
                "grade": found.ground.grade[best],
                "p_worse": chance_of_worse(found.chances, found.ground.grade)[best],
                "lower_m": found.ground.measures.lower_m[best],
                "at_build": near[best],
            }
        )
        doubt = doubt * left[best]
        covariance = covariance - np.outer(covariance[best], covariance[best]) / variance[best]
    return SUGGESTED.of(rows)
