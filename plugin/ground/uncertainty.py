"""How likely each grade is at a place, given the errors of Δzs and Δs and their correlation."""

from __future__ import annotations

from functools import cache

import numpy as np
from scipy.special import ndtri

from ..standards.gb50025.grading import DS_LIMITS_MM, DZS_LIMITS_MM, GRADES

_DRAWS = 251


@cache
def _normal_draws() -> np.ndarray:
    """Return evenly spread draws of three independent normals (a rank-1 lattice), the same in every run."""
    return ndtri((np.outer((1, 19, 110), np.arange(_DRAWS)) % _DRAWS + 0.5) / _DRAWS)


def grade_chances(means: np.ndarray, errors: np.ndarray, correlation: np.ndarray) -> np.ndarray:
    """Return the chance that each place is of grade I, II, III and IV or worse (table 4.4.6).

    Every draw picks its Δs by its own Δzs, as a hole does.

    means: (places, 3) Δzs, Δs as on a self-weight site and Δs as on the other kind, mm. NaN is 0.
    errors: (places, 3) their standard errors, mm.
    correlation: (3, 3) of those errors.
    Returns: (places, 4) from 0 to 1.
    """
    strength, axes = np.linalg.eigh(correlation)
    draws = ((axes * np.sqrt(np.maximum(strength, 0))) @ axes.T @ _normal_draws()).astype(np.float32)
    means, errors = np.nan_to_num(means).astype(np.float32), np.nan_to_num(errors).astype(np.float32)
    chances = np.empty((len(means), 4), np.float32)
    for start in range(0, len(means), 1000):
        rows = slice(start, start + 1000)
        dzs, wet, dry = (means[rows, at, None] + errors[rows, at, None] * draws[at] for at in range(3))
        column = sum((dzs > limit + 0.05).view(np.int8) for limit in DZS_LIMITS_MM)
        ds = np.where(column > 0, wet, dry)
        row = sum((ds > limit + 0.05).view(np.int8) for limit in DS_LIMITS_MM)
        grade = GRADES.take(row * GRADES.shape[1] + column)
        for least in range(4):
            chances[rows, least] = (grade > least).sum(axis=1, dtype=np.uint8) / _DRAWS
    return chances


def chance_of_worse(chances: np.ndarray, grade: np.ndarray) -> np.ndarray:
    """Return the chance that each place is of a worse grade than the one given.

    chances: (places, 4) from :func:`grade_chances`.
    grade: (places,) from 0 to 4.
    Returns: (places,) from 0 to 1.
    """
    return np.column_stack([chances, np.zeros(len(grade), np.float32)])[np.arange(len(grade)), grade]


def grade_at_confidence(chances: np.ndarray, confidence: float) -> np.ndarray:
    """Return the least grade that is not exceeded with the given confidence.

    chances: (places, 4) from :func:`grade_chances`.
    confidence: from 0 to 1.
    Returns: (places,) grades from 0 to 4.
    """
    return (chances > 1 - confidence - 1e-6).sum(axis=1)
