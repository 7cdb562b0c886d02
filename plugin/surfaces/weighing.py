"""A variogram that moves smoothly with the data, for maps that people build by.

No candidate wins. Each is weighed by how well it predicts every hole from the others, and by how usual it
is.
"""

from __future__ import annotations

import numpy as np
from scipy.special import expit, logit

from ..base.progress import SILENT, Progress
from .fitting import FEWEST_TO_FIT, Likelihood
from .gridder import Gridder
from .oddness import tamed
from .points import extent_m, merge_twins, spacing_m
from .variogram import Variogram

# What is usual: a range of many spacings, and a nugget that is the scatter between twin holes. That is a
# larger share of what guides leave unexplained.
_RANGE_SPACINGS, _NUGGET, _GUIDED_NUGGET = 12.0, 0.05, 0.3
_SPREAD = 1.1  # one standard deviation, of the range's logarithm and of the nugget's logit
_STEPS = np.linspace(-3, 3, 7)


def usual_variogram(xy: np.ndarray, is_guided: bool = False) -> Variogram:
    """Return the variogram that is taken before any value is seen. With a few holes it is almost linear.

    xy: (holes, 2) coordinates, m.
    is_guided: whether the kriging has an external drift, which leaves a larger share of nugget.
    """
    if len(xy) < FEWEST_TO_FIT:
        return Variogram("exponential", 3 * extent_m(xy))
    range_m = max(_RANGE_SPACINGS * spacing_m(xy), extent_m(xy))
    return Variogram("exponential", range_m, _GUIDED_NUGGET if is_guided else _NUGGET)


def weighed_variogram(gridder: Gridder, values: np.ndarray, progress: Progress = SILENT) -> Variogram:
    """Return the weighted mean of the candidates round a gridder's own variogram.

    values: (holes, fields); NaN where unknown. Only the holes that have every field are used.
    """
    usual, rows = gridder.variogram, np.isfinite(values).all(axis=1)
    if not usual.nugget or rows.sum() < FEWEST_TO_FIT:
        return usual
    known = np.where(rows[:, None], values, np.nan)
    left = gridder.unexplained(tamed(known, *gridder.leave_one_out(known)))
    xy, left = merge_twins(gridder.xy[rows], left[rows])
    varies = np.ptp(left, axis=0) > 1e-9 * np.abs(values[rows]).max(axis=0)
    if len(xy) < FEWEST_TO_FIT or not varies.any():
        return usual
    likelihood = Likelihood(xy, left[:, varies] / left[:, varies].std(axis=0))

    def candidate(steps: np.ndarray) -> Variogram:
        longer, rougher = _SPREAD * steps
        return Variogram(
            usual.model, usual.range_m * float(np.exp(longer)), float(expit(logit(usual.nugget) + rougher))
        )

    steps = np.stack(np.meshgrid(_STEPS, _STEPS), axis=-1).reshape(-1, 2)
    costs = np.array([likelihood(candidate(each)) + each @ each for each in progress.over(list(steps))])
    return candidate(np.average(steps, axis=0, weights=np.exp((costs.min() - costs) / 2)))
