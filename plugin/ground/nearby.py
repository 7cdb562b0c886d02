"""The holes that count at a place. Every rule that looks at near holes takes them from here."""

from __future__ import annotations

from collections.abc import Iterator
from functools import reduce
from typing import NamedTuple

import numpy as np

from ..surfaces.grid import FARTHEST_M
from ..surfaces.points import nearest
from .judgements import FEWEST_HOLES, LEVEL_AS_DISTANCE, MOST_HOLES, OTHER_LANDFORM_M, OWN_M, REACH

_SEARCHED = 128  # holes round a hole, among which those of some kind are sought
_TIE_M = 1e-3


class Nearby(NamedTuple):
    """The holes that count at some places. Arrays are (places, 8) candidates, the nearest first.

    The three nearest holes count, with all that are under a quarter farther than the third, and all within 5
    m. The weights are inverse squares that fade to nothing at that reach, and sum to 1.

    hole: each candidate's row in the survey.
    distance_m: infinite where there are too few holes.
    weight: 0 for a candidate that does not count.
    """

    hole: np.ndarray
    distance_m: np.ndarray
    weight: np.ndarray

    @classmethod
    def of(cls, xy: np.ndarray, points: np.ndarray, among: np.ndarray) -> Nearby:
        """Choose and weigh the holes that count at each place.

        xy, points: (holes, 2) and (places, 2) coordinates, m.
        among: (holes,) marks the holes that may be chosen.
        """
        rows = np.flatnonzero(among)
        distance_m, near = nearest(xy[rows], points, MOST_HOLES + 1)
        return cls.weighed(rows[near], distance_m)

    @classmethod
    def weighed(cls, hole: np.ndarray, distance_m: np.ndarray) -> Nearby:
        """Weigh up to nine candidates for each place. The ninth only limits the reach.

        hole: (places, n) their rows in the survey, the nearest first.
        distance_m: (places, n); an infinite distance is no candidate.
        """
        missing = ((0, 0), (0, MOST_HOLES + 1 - hole.shape[1]))
        hole, distance_m = np.pad(hole, missing, "edge"), np.pad(distance_m, missing, constant_values=np.inf)
        third_m = distance_m[:, :FEWEST_HOLES].max(
            axis=1, initial=0, where=distance_m[:, :FEWEST_HOLES] < np.inf
        )
        reach_m = np.minimum(np.maximum(REACH * third_m, OWN_M + 2 * _TIE_M), distance_m[:, -1]) - _TIE_M
        reach_m = np.maximum(reach_m, third_m + _TIE_M)[:, None]
        distance_m = distance_m[:, :-1]
        weight = np.maximum(reach_m / np.maximum(distance_m, _TIE_M / 2) - 1, 0) ** 2
        weight /= np.maximum(weight.sum(axis=1, keepdims=True), 1e-300)
        return cls(hole[:, :-1].astype(np.int32), distance_m.astype(np.float32), weight.astype(np.float32))

    @property
    def counts(self) -> np.ndarray:
        """Mark the candidates that count, in (places, 8) booleans."""
        return self.weight > 0

    @property
    def own(self) -> np.ndarray:
        """Mark the candidates within 5 m. A place is rated no better than any of them."""
        return self.distance_m <= OWN_M + _TIE_M

    def take(self, places: np.ndarray | slice) -> Nearby:
        """Return the candidates of some places.

        places: indices, a mask or a slice.
        """
        return Nearby._make(values[places] for values in self)

    def by_rank(self) -> Iterator[tuple[np.ndarray, np.ndarray]]:
        """Yield the (places,) weights and rows of the nearest candidates, then of the second, and so on.

        For a city, working on all eight at once would take 200 MB.
        """
        return zip(self.weight.T, self.hole.T)

    def any(self, marked: np.ndarray) -> np.ndarray:
        """Mark the places at which a marked hole counts.

        marked: (holes,) booleans.
        """
        if not marked.any():
            return np.zeros(len(self.hole), bool)
        return reduce(np.logical_or, (marked.take(self.hole) & self.counts).T)

    def most(self, values: np.ndarray) -> np.ndarray:
        """Return the greatest value among the holes that count at each place; NaN if none has one.

        values: (holes,); NaN is left out.
        """
        return reduce(
            np.fmax, (np.where(weight > 0, values.take(hole), np.nan) for weight, hole in self.by_rank())
        )

    def least(self, values: np.ndarray) -> np.ndarray:
        """Return the least value among the holes that count at each place; NaN if none has one.

        values: (holes,); NaN is left out.
        """
        return -self.most(-values)

    def mean(self, values: np.ndarray) -> np.ndarray:
        """Return the weighted mean of the holes that count at each place; NaN if none has a value.

        values: (holes,); NaN is left out.
        """
        is_known = ~np.isnan(values := values.astype(float))
        total, known = (self.weight * is_known[self.hole]).sum(axis=1), np.where(is_known, values, 0)
        found = sum(weight * known.take(hole) for weight, hole in self.by_rank())
        return found / np.where(total > 0, total, np.nan)

    def holes(self, places: np.ndarray | slice = slice(None)) -> np.ndarray:
        """Return the sorted rows of the holes that count at any of some places.

        places: indices, a mask or a slice; all by default.
        """
        return np.flatnonzero(np.bincount(self.hole[places][self.weight[places] > 0]))


class Neighbours:
    """The holes round each hole. A known difference of level or of landform adds to the distance.

    xy: (holes, 2) coordinates, m.
    level_m: (holes,) collar levels; NaN where unknown.
    landforms: (holes, landforms) with 1 for a hole's own.
    hole: (holes, n) the rows of up to 128 candidates round each hole, the nearest first.
    """

    def __init__(self, xy: np.ndarray, level_m: np.ndarray, landforms: np.ndarray) -> None:
        apart = np.column_stack([LEVEL_AS_DISTANCE * level_m, OTHER_LANDFORM_M / np.sqrt(2) * landforms])
        places = np.column_stack([xy, np.nan_to_num(apart)])
        self._distance_m, self.hole = nearest(places, places, _SEARCHED)
        third_m = self._distance_m[:, : FEWEST_HOLES + 1][:, -1:]
        self._others = self.hole != np.arange(len(xy))[:, None]
        self._in_reach = self._distance_m <= np.maximum(FARTHEST_M, 2 * third_m) + _TIE_M

    def among(self, chosen: np.ndarray) -> Nearby:
        """Return the other holes that count at each hole.

        chosen: booleans in the shape of ``hole``, which mark the candidates that may count.
        """
        distance_m = np.where(chosen & self._others & self._in_reach, self._distance_m, np.inf)
        order = np.argsort(distance_m, axis=1, kind="stable")[:, : MOST_HOLES + 1]
        return Nearby.weighed(*(np.take_along_axis(each, order, 1) for each in (self.hole, distance_m)))
