"""Kriging with an external drift, as a correction to ordinary kriging.

The guides are kriged like any field. What that misses of a guide at a place, times the guide's coefficient,
is added to the estimate. So it serves one system and patches alike.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from .kriging import Kriging
from .patches import PatchKriging


class Guide(NamedTuple):
    """A quantity known everywhere that the fields may follow, such as the height of the land.

    One unit of it is expected to move a field by about the root of its sill. That prior keeps at nought the
    coefficient of a guide that hardly varies among the holes.

    at: takes (points, 2) coordinates, m, and gives the guide's (points, columns) values.
    left_out: (holes, columns) for a guide made from the holes, its value at each without that hole.
    """

    name: str
    at: Callable[[np.ndarray], np.ndarray]
    left_out: np.ndarray | None = None


def guide_values(guides: Sequence[Guide], points: np.ndarray) -> np.ndarray:
    """Return the columns of all the guides, side by side.

    points: (points, 2) coordinates, m.
    Returns: (points, columns); no columns if there is no guide.
    """
    return np.hstack([np.empty((len(points), 0)), *(guide.at(points) for guide in guides)])


class Drift:
    """The generalised least squares fit of the guides in one kriging system.

    at_holes: (holes, columns) the guides' values at the system's holes.
    """

    def __init__(self, kriging: Kriging | PatchKriging, at_holes: np.ndarray) -> None:
        self.at_holes = at_holes
        estimates, self._shares = kriging.leave_one_out(at_holes)
        # A miss over its variance is a row of the system's precision matrix times the values (Dubrule).
        self._weighted = (at_holes - estimates) / self._shares[:, None]
        information = (at_holes - at_holes.mean(axis=0)).T @ self._weighted
        self._covariance = np.linalg.inv((information + information.T) / 2 + np.eye(len(information)))

    def coefficients(self, values: np.ndarray) -> np.ndarray:
        """Return the change of each field with one unit of each guide.

        values: (holes, fields), with no NaN.
        Returns: (columns, fields).
        """
        return self._covariance @ self._weighted.T @ (values - values.mean(axis=0))

    def added_variance(self, missed: np.ndarray) -> np.ndarray:
        """Return the variance that the coefficients' own error adds to an estimate.

        missed: (points, columns) each guide's true value less its kriged one.
        Returns: (points,) shares of the sill.
        """
        return np.maximum(np.einsum("pi,ij,pj->p", missed, self._covariance, missed), 0)

    def leave_one_out(self, values: np.ndarray, unguided: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Correct ordinary kriging's estimates of the holes, with coefficients that leave each out too.

        values: (holes, fields), with no NaN.
        unguided: (holes, fields) ordinary kriging's estimate of each hole from the others.
        Returns: the (holes, fields) estimates, and their (holes,) variances as shares of the sill.
        """
        precision = np.maximum(1 / self._shares - self.added_variance(self._weighted), 0.01 / self._shares)
        weighted = (values - unguided) / self._shares[:, None] - self._weighted @ self.coefficients(values)
        return values - weighted / precision[:, None], 1 / precision
