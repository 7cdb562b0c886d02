"""Where new boreholes would remove the most uncertainty."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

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
from .judgements import AT_BUILDING
from .model import GroundModel
from .needs import needs_at
from .uncertainty import chance_of_worse

_PLACES = 1500
_MOST_HOLES = 3000


def _candidates(model: GroundModel, count: int) -> tuple[np.ndarray, int]:
    """Return about 1,500 places spread over the mapped area, and how many cells apart they lie."""
    inside = model.grid.centres_in(model.area)
    stride = max(1, int(np.sqrt(inside.sum() / _PLACES) + 0.5))
    lattice = np.zeros_like(inside)
    lattice[stride // 2 :: stride, stride // 2 :: stride] = True
    cells = inside & lattice if (inside & lattice).sum() >= count else inside
    return model.grid.centres(np.flatnonzero(cells)), stride


def _error_covariance(model: GroundModel, places: np.ndarray) -> np.ndarray:
    """Return the (places, places) covariance of the kriging errors. Two landform polygons share none."""
    xy = merged(twin_groups(model.graded_xy), model.graded_xy)
    if len(xy) > _MOST_HOLES:
        xy = xy[np.unique(nearest(xy, places, 2)[1])]
    covariance = Kriging(xy, model.gridder.variogram).covariance(places, places)
    landform = model.gridder.landform_at(places)
    covariance *= landform[:, None] == landform
    return covariance


def _best_in_turn(
    covariance: np.ndarray, uncertainty: np.ndarray, count: int, progress: Progress
) -> Iterator[tuple[int, float]]:
    """Yield the place whose hole removes most of the uncertainty that is left, and how much it removes."""
    chosen: list[int] = []
    for _ in progress.over(range(min(count, len(uncertainty)))):
        variance = np.maximum(np.diag(covariance), 1e-12)
        # For each choice, the share of each place's error that it leaves
        left = np.sqrt(np.clip(1 - covariance**2 / np.outer(variance, variance), 0, 1))
        gain = (1 - left) @ uncertainty
        gain[chosen] = -1
        best = int(np.argmax(gain))
        chosen.append(best)
        yield best, gain[best]
        uncertainty = uncertainty * left[best]
        covariance = covariance - np.outer(covariance[best], covariance[best]) / variance[best]


def suggest_holes(
    model: GroundModel, count: int, buildings: Sequence[BaseGeometry] = (), progress: Progress = SILENT
) -> Features:
    """Choose places one by one, each the one that most shrinks the error where the grade is uncertain.

    Uncertainty is the chance that the likeliest grade is wrong. It counts five times at a building.

    Returns: a layer of up to ``count`` points, the most useful first.
    """
    places, stride = _candidates(model, count)
    found = needs_at(model, places, uncertainty=True, progress=progress.part(0, 0.5))
    shares = -np.diff(found.chances, prepend=1, append=0, axis=1)
    uncertainty = 1 - shares.max(axis=1) + 1e-3  # with none anywhere, the widest gaps win
    beside_m = stride * model.grid.cell_m * 0.75
    at_building = contains(unary_union([shape.buffer(beside_m, 2) for shape in buildings]), places)
    uncertainty *= np.where(at_building, AT_BUILDING, 1)
    chosen = _best_in_turn(_error_covariance(model, places), uncertainty, count, progress.part(0.5, 1))
    p_worse = chance_of_worse(found.chances, found.ground.grade)
    return SUGGESTED.of(
        {
            "shape": Point(*places[best]),
            "rank": rank,
            "settles": 100 * gain / uncertainty.sum(),
            "grade": found.ground.grade[best],
            "p_worse": p_worse[best],
            "lower_m": found.ground.measures.lower_m[best],
            "at_build": at_building[best],
        }
        for rank, (best, gain) in enumerate(chosen, 1)
    )
