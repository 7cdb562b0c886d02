"""Kriging for thousands of holes: overlapping local systems, blended so that no seam shows."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..base.progress import SILENT, Progress
from .kriging import Kriging
from .variogram import Variogram

_OVERLAP = 0.12  # how far a patch reaches beyond its box, as a share of the box's side
_MOST_WITHIN = 64  # holes within a patch's reach
_NEIGHBOURS = 128  # holes that a patch kriges from


@dataclass
class _Patch:
    """A box of the tree: split in ``halves``, or a leaf with its ``holes``.

    A side on the outside of the survey is at infinity. ``margin`` is the width of the blend on each axis.
    """

    low: np.ndarray
    high: np.ndarray
    margin: np.ndarray
    halves: tuple[_Patch, ...] = ()
    holes: np.ndarray | None = None

    def reaches(self, points: np.ndarray) -> np.ndarray:
        low, high = self.low - self.margin, self.high + self.margin
        x, y = points.T
        return (x > low[0]) & (x < high[0]) & (y > low[1]) & (y < high[1])

    def weight(self, points: np.ndarray) -> np.ndarray:
        """Fall smoothly from 1 inside the box to 0 at the end of its reach."""
        inward = np.minimum(points - self.low, self.high - points)
        t = np.clip((inward / self.margin + 1) / 2, 1e-6, 1)
        t = t * t * (3 - 2 * t)
        return t[:, 0] * t[:, 1]

    def leaves(self, points: np.ndarray, rows: np.ndarray) -> Iterator[tuple[_Patch, np.ndarray]]:
        """Yield each leaf that reaches some of the points, with their rows."""
        inside = self.reaches(points)
        if inside.any() and not self.halves:
            yield self, rows[inside]
        elif inside.any():
            points, rows = points[inside], rows[inside]
            for half in self.halves:
                yield from half.leaves(points, rows)


class PatchKriging:
    """The same interface as :class:`Kriging`, in time and memory that grow linearly.

    xy: (holes, 2) coordinates of distinct places, m.
    """

    def __init__(self, xy: np.ndarray, variogram: Variogram) -> None:
        self.xy, self.variogram = xy, variogram
        self._tree = cKDTree(xy)
        self._extent = xy.min(axis=0), xy.max(axis=0)
        self.root = self._grow(*self._extent, np.arange(len(xy)))

    def _grow(self, low: np.ndarray, high: np.ndarray, rows: np.ndarray) -> _Patch:
        sides = high - low
        patch = _Patch(
            np.where(low <= self._extent[0], -np.inf, low),
            np.where(high >= self._extent[1], np.inf, high),
            np.maximum(_OVERLAP * sides, 1e-3),
        )
        rows = rows[patch.reaches(self.xy[rows])]
        if len(rows) <= _MOST_WITHIN:
            # The corners' neighbours make sure of holes on every side, however they cluster.
            corners = [(x, y) for x in (low[0], high[0]) for y in (low[1], high[1])]
            around = (
                self._tree.query((low + high) / 2, _NEIGHBOURS)[1],
                self._tree.query(corners, 16)[1].ravel(),
            )
            patch.holes = np.unique(np.concatenate([rows, *around]))
        else:
            across = np.arange(2) == np.argmax(sides)
            middle = (low + high) / 2
            patch.halves = (
                self._grow(low, np.where(across, middle, high), rows),
                self._grow(np.where(across, middle, low), high, rows),
            )
        return patch

    def predict(
        self, values: np.ndarray, points: np.ndarray, variance: bool = False, progress: Progress = SILENT
    ) -> tuple[np.ndarray, np.ndarray | None]:
        """Return the weighted mean of the patches' estimates and variances.

        values: (holes, fields), with no NaN.
        points: (points, 2) coordinates, m.
        Returns: as :meth:`Kriging.predict`.
        """
        estimates, shares, total = (
            np.zeros((len(points), values.shape[1])),
            np.zeros(len(points)),
            np.zeros(len(points)),
        )
        for patch, rows in progress.over(list(self.root.leaves(points, np.arange(len(points))))):
            here = points[rows]
            found, share = Kriging(self.xy[patch.holes], self.variogram).predict(
                values[patch.holes], here, variance
            )
            weight = patch.weight(here)
            estimates[rows] += weight[:, None] * found
            total[rows] += weight
            if share is not None:
                shares[rows] += weight * share
        return estimates / total[:, None], shares / total if variance else None

    def leave_one_out(self, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return each hole's estimate from the others, and its variance, within its own patch.

        values: (holes, fields), with no NaN.
        Returns: as :meth:`Kriging.leave_one_out`.
        """
        estimates, shares, best = np.empty_like(values), np.empty(len(values)), np.zeros(len(values))
        for patch, rows in self.root.leaves(self.xy, np.arange(len(values))):
            found, share = Kriging(self.xy[patch.holes], self.variogram).leave_one_out(values[patch.holes])
            weight = patch.weight(self.xy[rows])
            rows, weight = rows[weight > best[rows]], weight[weight > best[rows]]
            at = np.searchsorted(patch.holes, rows)
            estimates[rows], shares[rows], best[rows] = found[at], share[at], weight
        return estimates, shares
