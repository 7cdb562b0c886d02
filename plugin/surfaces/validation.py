"""Leave-one-out validation, and the sills that make the standard errors match it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.spatial.distance import pdist

from .choices import KRIGING
from .gridder import Gridder
from .oddness import typical_size
from .variogram import Variogram

Z90 = 1.6449
_POWERS = np.array([0, 0.5, 1])  # of the value, with which errors may grow
_TO_GROW = 3.84  # the gain in -2 log L that shows they do: χ² with one degree of freedom at 5%
_FLOOR = 0.2  # of the mean, added to each value, so that nothing is sure only because it is small
_FEWEST_TO_GROW, _MANY = 12, 60


@dataclass(frozen=True)
class Validation:
    """Each hole's value beside its estimate from the other holes.

    xy: (holes, 2) coordinates, m.
    observed: (holes, fields); NaN where unknown.
    estimated: (holes, fields) by kriging; NaN there too, and where no other hole has the field.
    shares: (holes, fields) the variances of those estimates, as shares of the sill.
    by_method: (holes, fields) the estimates that are judged: kriging's, or those of the map's own method.
    unexplained: (holes, fields) what the variogram describes, if that is not all of ``observed``.
    """

    xy: np.ndarray
    variogram: Variogram
    observed: np.ndarray
    estimated: np.ndarray
    shares: np.ndarray
    by_method: np.ndarray
    unexplained: np.ndarray | None = None

    @classmethod
    def of(cls, gridder: Gridder, values: np.ndarray) -> Validation:
        """Validate a gridder's kriging by leaving out each hole in turn.

        values: (holes, fields); NaN where unknown.
        """
        estimated, shares = gridder.leave_one_out(values)
        return cls(gridder.xy, gridder.variogram, values, estimated, shares, estimated)

    def of_method(self, gridder: Gridder) -> Validation:
        """Judge the method that draws the map. Its standard errors still rest on kriging's."""
        by_method = self.estimated if gridder.method == KRIGING else gridder.simply_left_out(self.observed)
        left = gridder.unexplained(self.observed) * gridder.unit_of_residuals(self._means)
        return replace(self, by_method=by_method, unexplained=left)

    @property
    def _means(self) -> np.ndarray:
        return np.nansum(self.observed, axis=0) / np.maximum(np.isfinite(self.observed).sum(axis=0), 1)

    def _size(self, values: np.ndarray) -> np.ndarray:
        mean = self._means
        return (np.maximum(values, 0) / np.where(mean > 0, mean, 1) + _FLOOR) / (1 + _FLOOR)

    @cached_property
    def _powers(self) -> np.ndarray:
        """The powers, weighed by how they fit each field's misses.

        Only a field that is never negative may have one.
        """
        squares, size = (self.observed - self.estimated) ** 2 / self.shares, self._size(self.estimated)
        count = np.maximum(self.counts, 1)
        costs = np.array(
            [
                count * np.log(np.nansum(squares / size ** (2 * power), axis=0) / count + 1e-300)
                + 2 * power * np.nansum(np.log(size), axis=0)
                + _TO_GROW * (power > 0)
                for power in _POWERS
            ]
        )
        weights = np.exp((costs.min(axis=0) - costs) / 2)
        may = (
            (self.counts >= _FEWEST_TO_GROW)
            & ~(self.observed < 0).any(axis=0)
            & (self.variogram.sill is None)
        )
        return _POWERS @ weights / weights.sum(axis=0) * may

    def growth(self, values: np.ndarray) -> np.ndarray:
        """Return the factor by which a standard error grows with the estimate; 1 at the field's mean.

        values: (points, fields) estimates.
        Returns: (points, fields).
        """
        return self._size(values) ** self._powers

    @cached_property
    def scaled_misses(self) -> np.ndarray:
        """The (holes, fields) misses, scaled so that each has its field's sill as its variance."""
        return (self.observed - self.estimated) / (np.sqrt(self.shares) * self.growth(self.estimated))

    @property
    def counts(self) -> np.ndarray:
        """The (fields,) numbers of holes that could be checked against others."""
        return np.isfinite(self.estimated).sum(axis=0)

    @cached_property
    def sills(self) -> np.ndarray:
        """Each field's sill: as stated, or from the misses and widened as Student's t is for few holes.

        Returns: (fields,) in each field's unit squared.
        """
        if self.variogram.sill is not None:
            return np.full(self.observed.shape[1], self.variogram.sill)
        count = self.counts
        sills = np.nansum(self.scaled_misses**2, axis=0) / np.maximum(count - 2, 1)
        # With many holes, the misses themselves show the 90% interval, whatever a few wild ones do.
        misses, at = np.sort(np.abs(self.scaled_misses), axis=0), 0.9 * np.maximum(count - 1, 0)
        below, above = (misses[step(at).astype(int), np.arange(len(count))] for step in (np.floor, np.ceil))
        shown = ((below + (above - below) * (at % 1)) / Z90) ** 2
        sills = np.where(count >= _MANY, np.maximum(shown, sills / 2), sills)
        # Where no hole can be checked against another, the error may be as large as the values.
        return np.where(count > 0, sills, np.nanmax(np.nan_to_num(self.observed) ** 2, axis=0))

    @cached_property
    def typical_share(self) -> np.ndarray:
        """The (fields,) share of each field's standard error that is left without its outliers."""
        return typical_size(self.scaled_misses) / np.maximum(np.sqrt(self.sills), 1e-12)

    @property
    def rmse(self) -> np.ndarray:
        """The (fields,) root mean square of the misses, in each field's unit."""
        return np.sqrt(np.nansum((self.observed - self.by_method) ** 2, axis=0) / np.maximum(self.counts, 1))

    @property
    def coverage(self) -> np.ndarray:
        """The (fields,) share of the holes that lie within their 90% interval, from 0 to 1."""
        errors = np.sqrt(self.shares * self.sills + (self.by_method - self.estimated) ** 2)
        within = np.abs(self.observed - self.by_method) <= Z90 * errors * self.growth(self.by_method) + 1e-9
        return within.sum(axis=0) / np.maximum(self.counts, 1)

    def empirical_variogram(self, field: int) -> tuple[np.ndarray, np.ndarray]:
        """Return the empirical variogram of one field, less what its guides and landforms explain.

        Returns: for up to 15 lags, the mean distance in the model's stretched coordinates, m, and the
            semivariance in the field's unit squared.
        """
        values = (self.observed if self.unexplained is None else self.unexplained)[:, field]
        rows = np.flatnonzero(np.isfinite(values))
        rows = rows[:: max(1, len(rows) // 1500)]
        distance = pdist(self.variogram.stretched(self.xy[rows]))
        half_squares = pdist(values[rows, None], "sqeuclidean") / 2
        lag = (distance / max(distance.max(initial=0), 1e-9) * 24).astype(int)
        pairs = np.bincount(lag, minlength=25)[:15]
        means = (
            np.bincount(lag, each, 25)[:15][pairs > 0] / pairs[pairs > 0] for each in (distance, half_squares)
        )
        return next(means), next(means)
