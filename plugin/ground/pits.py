"""The trial pits of a survey. GB 50025-2018 4.1.9 and 4.1.3 of the code for water works ask the same."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..standards.gb50025 import investigation as rules
from ..survey.holes import Survey
from .boreholes import hole_kinds


class Pits(NamedTuple):
    """The trial pits among the sampled holes.

    marked: (holes,) marks the sampled pits.
    enough: they are a third of the sampled holes and three at least (4.1.9 item 1); None where holes of no
        known kind would decide it.
    step_m: (holes,) the median distance between samples; NaN with fewer than two.
    """

    marked: np.ndarray
    enough: bool | None
    step_m: np.ndarray

    @classmethod
    def of(cls, survey: Survey, sampled: np.ndarray) -> Pits:
        """Count the pits of a survey.

        sampled: (holes,) marks the holes that have samples.
        """
        kinds, samples = hole_kinds(survey), survey.samples
        pits, maybe = sampled & (kinds == "pit"), sampled & (kinds != "borehole")
        least = max(rules.LEAST_PITS, int(np.ceil(sampled.sum() * rules.PIT_SHARE - 1e-9)))
        steps = samples.groupby("hole")["top"].diff().groupby(samples["hole"]).median()
        enough = True if pits.sum() >= least else None if maybe.sum() >= least else False
        return cls(pits, enough, steps.reindex(range(len(pits))).to_numpy(float))

    @property
    def too_sparse(self) -> np.ndarray:
        """Mark the holes, of either kind, whose samples lie over 1 m apart (4.1.9 item 3)."""
        return self.step_m > rules.SAMPLE_SPACING_M + 0.05
