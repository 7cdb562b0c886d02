"""Ordinary kriging from all the holes at once: one factorisation for every field and place."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

import numpy as np
from numpy.polynomial.chebyshev import chebvander
from scipy.linalg import LinAlgError, cholesky, solve_triangular
from scipy.linalg.blas import dgemm, dtrmm
from scipy.spatial.distance import cdist

from ..base.progress import SILENT, Progress
from .points import grouped
from .variogram import Variogram

# Seen from a small tile, the correlation with a far hole is smooth, and a short Chebyshev series
# gives it to about nine digits. A tile then costs its few near holes and the series, not every hole.
_DEGREE = 13
_NODES = np.cos(np.pi * (np.arange(_DEGREE + 1) + 0.5) / (_DEGREE + 1))
_X_POWER, _Y_POWER = np.nonzero(np.add.outer(np.arange(_DEGREE + 1), np.arange(_DEGREE + 1)) <= _DEGREE)
_AXIS_FIT = np.linalg.inv(chebvander(_NODES, _DEGREE))
_SERIES_FIT = (_AXIS_FIT[_X_POWER, :, None] * _AXIS_FIT[_Y_POWER, None, :]).reshape(len(_X_POWER), -1)
_NODE_XY = np.stack(np.meshgrid(_NODES, _NODES, indexing="ij"), axis=-1).reshape(-1, 2)
_TILE_POINTS = 3000
_SERIES_FROM_HOLES = 250
_CHUNK = 1 << 17  # correlations computed at a time: small enough to stay in the cache


def _product(left: np.ndarray, right: np.ndarray) -> np.ndarray:
    """As ``left @ right``. In QGIS on Linux, numpy's own is bound to GSL's far slower BLAS."""
    return dgemm(1.0, right.T, left.T).T


class Kriging:
    """An ordinary kriging system, factorised once.

    xy: (holes, 2) coordinates of distinct places, m.
    """

    def __init__(self, xy: np.ndarray, variogram: Variogram) -> None:
        self.variogram, self.origin = variogram, xy.mean(axis=0)
        self.xy = xy
        self.holes = variogram.stretched(xy - self.origin)
        matrix = variogram.correlation(cdist(self.holes, self.holes))
        for jitter in (0, 1e-10, 1e-8, 1e-6, 1e-3):  # a smooth model with no nugget can be singular
            np.fill_diagonal(matrix, 1 + jitter)
            try:
                self.factor = cholesky(matrix, lower=True, check_finite=False)
                break
            except LinAlgError:
                continue
        self.ones = self._whiten(np.ones(len(xy)))

    def _whiten(self, columns: np.ndarray, back: bool = False) -> np.ndarray:
        return solve_triangular(self.factor, columns, lower=True, trans=int(back), check_finite=False)

    @cached_property
    def _inverse_factor(self) -> np.ndarray:
        return self._whiten(np.eye(len(self.xy)))

    def _weights(self, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return each field's mean, and the weights that correlations with the holes are summed by."""
        white = self._whiten(values)
        mean = self.ones @ white / (self.ones @ self.ones)
        return mean, self._whiten(white - np.outer(self.ones, mean), back=True)

    def predict(
        self, values: np.ndarray, points: np.ndarray, variance: bool = False, progress: Progress = SILENT
    ) -> tuple[np.ndarray, np.ndarray | None]:
        """Estimate the fields at some points.

        values: (holes, fields), with no NaN.
        points: (points, 2) coordinates, m.
        Returns: the (points, fields) estimates, and their (points,) variances as shares of the sill. The
            second is None without ``variance``.
        """
        mean, weights = self._weights(values)
        # One more field gives the sum of the simple-kriging weights, which the variance needs.
        weights = np.column_stack([weights, self._whiten(self.ones, back=True)])
        sums, explained = np.empty((len(points), weights.shape[1])), np.empty(len(points) if variance else 0)
        done = 0
        for rows, terms, mixing in self._pieces(self.variogram.stretched(points - self.origin)):
            progress.at(done / len(points))
            done += len(terms)
            sums[rows] = _product(terms, weights if mixing is None else _product(mixing, weights))
            if variance and mixing is None:
                white = dtrmm(1.0, self._inverse_factor, terms.T, lower=True, overwrite_b=True).T
                explained[rows] = np.einsum("ij,ij->i", white, white)
            elif variance:
                white = _product(mixing, self._inverse_factor.T)
                explained[rows] = np.einsum("ij,ij->i", _product(terms, _product(white, white.T)), terms)
        estimates = sums[:, :-1] + mean
        shares = (
            np.maximum(1 - explained + (1 - sums[:, -1]) ** 2 / (self.ones @ self.ones), 0)
            if variance
            else None
        )
        if self.variogram.nugget and not self.variogram.micro_m:
            self._honour_holes(values, points, estimates, shares)
        return estimates, shares

    def _honour_holes(
        self, values: np.ndarray, points: np.ndarray, estimates: np.ndarray, shares: np.ndarray | None
    ) -> None:
        """At a hole itself the value is known, whatever the nugget."""
        for row in np.flatnonzero(np.isin(points[:, 0], self.xy[:, 0])):
            for hole in np.flatnonzero((self.xy == points[row]).all(axis=1)):
                estimates[row] = values[hole]
                if shares is not None:
                    shares[row] = 0

    def _pieces(self, points: np.ndarray) -> Iterator[tuple[np.ndarray, np.ndarray, np.ndarray | None]]:
        """Yield rows of points with their correlations to the holes, as ``terms @ mixing`` or as they are."""
        correlation = self.variogram.correlation
        step = max(_CHUNK // len(self.holes), 256)
        for rows in self._tiles(points):
            here = points[rows]
            near = (
                self._near(here)
                if len(rows) >= _TILE_POINTS // 4 and len(self.holes) >= _SERIES_FROM_HOLES
                else None
            )
            if near is None:
                for start in range(0, len(rows), step):
                    yield (
                        rows[start : start + step],
                        correlation(cdist(here[start : start + step], self.holes)),
                        None,
                    )
                continue
            centre, half = _box(here)
            series = _product(_SERIES_FIT, correlation(cdist(centre + half * _NODE_XY, self.holes)))
            series[:, near] = 0
            picks = np.zeros((len(near), len(self.holes)))
            picks[np.arange(len(near)), near] = 1
            for part in np.array_split(np.arange(len(rows)), -(-len(rows) // (2 * _TILE_POINTS))):
                x, y = (chebvander(axis, _DEGREE).T for axis in ((here[part] - centre) / half).T)
                terms = np.vstack(
                    [x[_X_POWER] * y[_Y_POWER], correlation(cdist(self.holes[near], here[part]))]
                )
                yield rows[part], terms.T, np.vstack([series, picks])

    def _tiles(self, points: np.ndarray) -> Iterator[np.ndarray]:
        if len(self.holes) < _SERIES_FROM_HOLES or len(points) < 4 * _TILE_POINTS:
            return iter([np.arange(len(points))])
        spans = np.ptp(points, axis=0) * (1 + 1e-9) + 1e-9
        counts = np.clip(np.round(spans / np.sqrt(spans.prod() * _TILE_POINTS / len(points))), 1, 150)
        column, row = ((points - points.min(axis=0)) / spans * counts).astype(np.int16).T
        return grouped(row * np.int16(counts[0]) + column)

    def _near(self, points: np.ndarray) -> np.ndarray | None:
        """Return the holes that a tile's series cannot stand for; None if the series would save nothing."""
        centre, half = _box(points)
        distance, reach = np.hypot(*(self.holes - centre).T), float(np.hypot(*half))
        near = distance < reach + 1.2 * half.max()
        for kink in self.variogram.kinks_m:
            near |= np.abs(distance - kink) < reach
        steep = reach > self.variogram.range_m / 2
        return None if steep or near.sum() + len(_X_POWER) > 0.75 * len(near) else np.flatnonzero(near)

    def leave_one_out(self, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return each hole's estimate from the others, and its variance (Dubrule's closed form).

        values: (holes, fields), with no NaN.
        Returns: the (holes, fields) estimates, and their (holes,) variances as shares of the sill.
        """
        if len(values) < 2:
            return values, np.ones(len(values))
        to_ones = self._whiten(self.ones, back=True)
        precision = (self._inverse_factor**2).sum(axis=0) - to_ones**2 / (self.ones @ self.ones)
        return values - self._weights(values)[1] / precision[:, None], 1 / precision

    def covariance(self, first: np.ndarray, second: np.ndarray) -> np.ndarray:
        """Return the covariance of the kriging errors at two sets of points.

        first, second: (n, 2) and (k, 2) coordinates, m.
        Returns: (n, k) shares of the sill.
        """
        a, b = (self.variogram.stretched(points - self.origin) for points in (first, second))
        white_a, white_b = (
            self._whiten(self.variogram.correlation(cdist(self.holes, points))) for points in (a, b)
        )
        from_mean = np.outer(1 - self.ones @ white_a, 1 - self.ones @ white_b) / (self.ones @ self.ones)
        return self.variogram.correlation(cdist(a, b)) - _product(white_a.T, white_b) + from_mean


def _box(points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    low, high = points.min(axis=0), points.max(axis=0)
    return (low + high) / 2, np.maximum((high - low) / 2, 1e-6)
