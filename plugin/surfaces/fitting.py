"""Fit one variogram shape to one or several fields by restricted maximum likelihood (REML)."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.linalg import LinAlgError, cholesky, solve_triangular
from scipy.spatial import cKDTree
from scipy.spatial.distance import pdist

from ..base.progress import SILENT, Progress
from .points import extent_m, merge_twins
from .variogram import Variogram

FEWEST_TO_FIT = 8
_FEWEST_FOR_ANISOTROPY = 30
_ALL_AT_ONCE = 300  # with more holes, the likelihood is summed over blocks
_BLOCK = 128
# What a model must gain in -2 log L over the exponential, which errs least when it is the wrong one.
_HANDICAP = {"exponential": 0.0, "spherical": 2.0, "matern32": 3.0, "matern52": 5.0}
_ANISOTROPY_GAIN = 9.2  # χ² with two degrees of freedom at 1%


def _blocks(xy: np.ndarray) -> list[np.ndarray]:
    """Pick the holes that the likelihood uses: all, or compact blocks and one sample of the whole site."""
    if len(xy) <= _ALL_AT_ONCE:
        return [np.arange(len(xy))]
    rng = np.random.default_rng(0)
    blocks = [np.arange(len(xy))]
    while len(blocks[0]) > _BLOCK:
        ordered = (rows[np.argsort(xy[rows, np.argmax(np.ptp(xy[rows], axis=0))])] for rows in blocks)
        blocks = [half for rows in ordered for half in np.array_split(rows, 2)]
    if len(blocks) <= 8:
        return blocks
    return [*(blocks[at] for at in rng.permutation(len(blocks))[:8]), rng.permutation(len(xy))[:_BLOCK]]


class Likelihood:
    """The -2 log restricted likelihood of a variogram, with the mean and the sill profiled out.

    Call it with a variogram. It gives the mean over the fields, and a lower figure is a better fit.

    xy: (holes, 2) coordinates of distinct places, m.
    values: (holes, fields), with no NaN.
    """

    def __init__(self, xy: np.ndarray, values: np.ndarray) -> None:
        blocks = _blocks(xy)
        self.places = [xy[rows] for rows in blocks]
        self.columns = [np.column_stack([np.ones(len(rows)), values[rows]]) for rows in blocks]
        self.distances = [pdist(places) for places in self.places]
        self.upper = [~np.tri(len(rows), dtype=bool) for rows in blocks]
        self.freedom = sum(len(rows) - 1 for rows in blocks)

    def __call__(self, model: Variogram) -> float:
        log_det, squares = 0.0, np.zeros(self.columns[0].shape[1] - 1)
        for places, columns, distances, upper in zip(self.places, self.columns, self.distances, self.upper):
            matrix = np.eye(len(places))
            matrix[upper] = model.correlation(
                distances if model.ratio == 1 else pdist(model.stretched(places))
            )
            try:
                factor = cholesky(matrix.T, lower=True, overwrite_a=True, check_finite=False)
            except LinAlgError:
                return 1e12
            solved = solve_triangular(factor, columns, lower=True, check_finite=False)
            ones, fields = solved[:, 0], solved[:, 1:]
            log_det += 2 * np.log(np.diag(factor)).sum() + np.log(ones @ ones)
            squares += (fields**2).sum(axis=0) - (ones @ fields) ** 2 / (ones @ ones)
        return float(log_det + self.freedom * np.log(np.maximum(squares, 1e-12)).mean())


class _Search:
    """The search for the likeliest variogram of some fields, by the simplex method from a few starts."""

    def __init__(self, xy: np.ndarray, values: np.ndarray, extent_m: float, progress: Progress) -> None:
        self.count, self.extent_m, self.progress = len(xy), extent_m, progress
        self.likelihood = Likelihood(xy, (values - values.mean(axis=0)) / values.std(axis=0))
        spacing_m = float(np.median(cKDTree(xy).query(xy, 2)[0][:, 1]))
        shortest = min(np.log(2 * spacing_m / extent_m), 0)
        self.limits = [(shortest, np.log(10)), (0.001, 0.95), (-1.6, 1.6), (-1.6, 1.6)]

    def model_at(self, name: str, at: np.ndarray) -> Variogram:
        """Parameters: log range in extents, root of the nugget, and the log ratio as a vector."""
        model = Variogram(name, self.extent_m * float(np.exp(at[0])), float(at[1] ** 2))
        if len(at) == 2:
            return model
        ratio, azimuth = (
            float(np.exp(np.hypot(at[2], at[3]))),
            float(np.degrees(np.arctan2(at[3], at[2])) / 2 % 180),
        )
        return replace(model, range_m=model.range_m * ratio**0.5, ratio=ratio, azimuth_deg=azimuth)

    def cost(self, at: np.ndarray, name: str) -> float:
        self.progress.at(0)
        # A weak prior keeps the range near the site's size where the data say little.
        return self.likelihood(self.model_at(name, at)) + _HANDICAP[name] + (at[0] / 2.5) ** 2

    def descend(self, name: str, start: np.ndarray, steps: list[float]) -> tuple[float, str, np.ndarray]:
        from scipy.optimize import minimize  # slow to import, and a whole job fits no variogram

        bounds = self.limits[: len(start)]
        inward = [
            step if value + step <= most else -step for value, step, (_, most) in zip(start, steps, bounds)
        ]
        options = {
            "initial_simplex": np.vstack([start, start + np.diag(inward)]),
            "xatol": 0.05,
            "fatol": 0.05,
            "maxfev": 40 * len(start),
        }
        found = minimize(self.cost, start, (name,), "Nelder-Mead", bounds=bounds, options=options)
        return float(found.fun), name, found.x

    def best(self) -> Variogram:
        """Fit each model alike in all directions, and with enough holes try anisotropy too."""
        starts = [np.array([log_range, 0.25]) for log_range in np.linspace(*self.limits[0], 7)[1:-1]]
        fits = [
            self.descend(name, min(starts, key=lambda at: self.cost(at, name)), [0.4, 0.15])
            for name in _HANDICAP
        ]
        if self.count >= _FEWEST_FOR_ANISOTROPY:
            # Anisotropy can pass for smoothness, so the exponential is tried with it too.
            best = min(fits, key=lambda fit: fit[0])
            for _, name, at in [fits[0]] if best is fits[0] else [fits[0], best]:
                value, _, turned = self.descend(name, np.append(at, [0, 0]), [0.3, 0.1, 0.4, 0.4])
                fits.append((value + _ANISOTROPY_GAIN, name, turned))
        return self.model_at(*min(fits, key=lambda fit: fit[0])[1:])


def fit_variogram(xy: np.ndarray, values: np.ndarray, progress: Progress = SILENT) -> Variogram:
    """Return the variogram, with no sill, that fits all the fields best.

    With a handful of holes, or nothing that varies, it is an exponential model of long range with no nugget,
    which interpolates almost linearly.

    xy: (holes, 2) coordinates, m.
    values: (holes, fields) or (holes,), with no NaN.
    """
    xy, values = merge_twins(xy, values.reshape(len(xy), -1))
    extent = extent_m(xy)
    values = values[:, np.ptp(values, axis=0) > 1e-9 * np.abs(values).max(axis=0)]
    if len(xy) < FEWEST_TO_FIT or not values.size:
        return Variogram("exponential", 3 * extent)
    # The search runs along the holes' own axes, so that turning a site does not change where it ends.
    xy = xy - xy.mean(axis=0)
    east, north = np.linalg.eigh(xy.T @ xy)[1][:, 1]
    xy = xy @ np.array([[north, east], [-east, north]])
    found = _Search(xy, values, extent, progress).best()
    turn_deg = float(np.degrees(np.arctan2(east, north))) * (found.ratio != 1)
    return replace(found, azimuth_deg=(found.azimuth_deg + turn_deg) % 180)
