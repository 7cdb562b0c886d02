"""Field soaking tests (4.3.7). What one measures governs its district (4.4.2 item 3, 4.4.3)."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..standards.gb50025.collapse import COLLAPSIBLE, Measures, rounded_mm
from ..standards.gb50025.grading import TRACE_M, is_self_weight
from ..standards.gb50025.pressure import LEVEL_M
from .judgements import LEAST_LAB_MM, LIKE_LAB, MOST_BETA0, SOAKED_OVER_LAB
from .limits import DistrictAt


def misses_layers(own_mm: np.ndarray, lab_mm: np.ndarray) -> np.ndarray:
    """Mark where a measured Δzs is so far above the lab's that the lab has missed self-weight layers.

    own_mm, lab_mm: the measured and the calculated Δzs, in one shape. A NaN is no measurement, or a
        calculated 0.
    """
    return is_self_weight(own_mm) & (own_mm > SOAKED_OVER_LAB * np.nan_to_num(lab_mm))


class Soaking(NamedTuple):
    """One field soaking test, beside what the lab gives there on the natural ground.

    hole: its row in the survey.
    district: the number of the district that it governs; -1 for none.
    dzs_mm, sw_low_m: the measured Δzs and bottom of the self-weight layers. Either may be NaN.
    lab_mm: the calculated Δzs, with the site's own ``usual_beta0``.
    lab_sw_low_m, lab_lower_m: the lab's bottom of the self-weight layers, and its lower limit.
    """

    hole: int
    district: int
    dzs_mm: float
    sw_low_m: float
    lab_mm: float
    lab_sw_low_m: float
    lab_lower_m: float
    usual_beta0: float

    @property
    def beta0(self) -> float:
        """The local β0; NaN where the lab's sum is too small to give one."""
        sum_mm = self.lab_mm / self.usual_beta0
        return (
            float(np.minimum(self.dzs_mm / sum_mm, max(MOST_BETA0, self.usual_beta0)))
            if sum_mm >= LEAST_LAB_MM
            else np.nan
        )

    @property
    def is_milder(self) -> bool:
        """Whether the measured Δzs is less than the calculated one."""
        return self.dzs_mm < self.lab_mm

    @property
    def is_shallower(self) -> bool:
        """Whether self-weight collapse was measured to end above the depth that the lab gives."""
        return self.sw_low_m < self.lab_sw_low_m

    def is_unexplained(self, beta0: np.ndarray | float) -> np.ndarray:
        """Say whether the lab's sum falls short of the measurement even with another β0.

        beta0: (holes,) or one value; the answer has its shape.
        """
        return np.asarray(self.dzs_mm > beta0 * self.lab_mm / self.usual_beta0 + 0.1)

    def governed_mm(self, own_mm: np.ndarray, beta0: np.ndarray, has_loess: np.ndarray) -> np.ndarray:
        """Return the (holes,) Δzs of some holes as this test governs it (4.4.2 item 3).

        own_mm: (holes,) their calculated Δzs, summed with ``beta0``.
        beta0: (holes,) the district's β0.
        has_loess: (holes,) marks those with any collapsible soil.
        """
        if not self.is_milder:
            return np.where(self.is_unexplained(beta0) & has_loess, np.fmax(own_mm, self.dzs_mm), own_mm)
        like_mm = np.minimum(own_mm, LIKE_LAB * self.lab_mm)
        share = np.maximum(like_mm / self.lab_mm, 1) if is_self_weight(np.array(self.dzs_mm)) else 1
        return np.minimum(own_mm, self.dzs_mm * share + own_mm - like_mm)

    def governed_m(self, own: Measures, rise_m: np.ndarray, has_loess: np.ndarray) -> np.ndarray:
        """Return the bottom of some holes' self-weight layers, and their lower limit, as this test governs.

        rise_m: (holes,) fill (+) or cut (-).
        has_loess: (holes,) marks those with any collapsible soil.
        Returns: (2, holes) depths below the design ground, m.
        """
        if np.isnan(self.sw_low_m):
            missed = misses_layers(np.array(self.dzs_mm), np.array(self.lab_mm))
            return np.array([own.lower_m if missed else own.sw_low_m, own.lower_m])
        measured_m = np.maximum(self.sw_low_m + rise_m, 0)
        if self.is_shallower:  # a hole whose layers go deeper than the soaked one's keeps that excess
            excess_m = np.maximum(own.sw_low_m - rise_m - self.lab_sw_low_m, 0)
            return np.array([np.minimum(own.sw_low_m, measured_m + excess_m), own.lower_m])
        missed_m = max(self.sw_low_m - self.lab_lower_m, 0) * has_loess
        lower_m = np.maximum(own.lower_m, np.minimum(own.lower_m + missed_m, measured_m))
        return np.array([np.maximum(own.sw_low_m, np.minimum(measured_m, lower_m)), lower_m])


class Soakings(NamedTuple):
    """A site's tests, and the districts that they govern."""

    tests: Sequence[Soaking]
    names: Sequence[str]
    district_at: DistrictAt

    def governing_at(self, points: np.ndarray) -> np.ndarray:
        """Return each point's district if that has a test, and otherwise -1.

        points: (points, 2) coordinates, m.
        """
        district = self.district_at(points)
        return np.where(np.isin(district, [test.district for test in self.tests]), district, -1)


class Soaked(NamedTuple):
    """The soaking tests as they govern the holes.

    district: (holes,) the district in which each is taken to lie; -1 for none.
    copies: how many times over the survey's holes are given.
    """

    tests: Sequence[Soaking]
    district: np.ndarray
    copies: int = 1

    def _where(self, test: Soaking) -> np.ndarray:
        return (self.district == test.district) & (test.district >= 0)

    @property
    def counts(self) -> np.ndarray:
        """Mark the soaked holes whose own measurement counts here."""
        found = np.zeros(len(self.district) // self.copies, bool)
        for test in self.tests:
            found[test.hole] = self.district[test.hole] == test.district
        return np.tile(found, self.copies)

    def beta0(self, usual: float) -> np.ndarray:
        """Return each hole's β0: the greatest of the ``usual`` one and those of its district's tests.

        A test loads the soil with its own weight alone, so it never lowers the β of table 4.4.4-1.
        """
        local = (np.where(self._where(test), test.beta0, np.nan) for test in self.tests)
        return np.fmax.reduce([np.full(len(self.district), usual), *local])

    @property
    def self_weight(self) -> np.ndarray:
        """Mark the holes whose district was measured to be self-weight."""
        marks = (self._where(test) & is_self_weight(np.array(test.dzs_mm)) for test in self.tests)
        return np.any([np.zeros(len(self.district), bool), *marks], axis=0)

    def governed(self, own: Measures, beta0: np.ndarray, rise_m: np.ndarray) -> Measures:
        """Apply to one end of the holes' measures the worst test of each district.

        A milder test was made without any fill, and says nothing of the ground under one. Loess that only a
        test has found counts in Δs as just collapsible, and takes each depth of residual collapse down with
        it.

        beta0: (holes,) from :meth:`beta0`.
        rise_m: (holes,) fill (+) or cut (-).
        """
        has_loess, found = own.lower_m > TRACE_M, np.full((3, len(rise_m)), np.nan)
        for test in self.tests:
            given = np.array(
                [test.governed_mm(own.dzs_mm, beta0, has_loess), *test.governed_m(own, rise_m, has_loess)]
            )
            found = np.fmax(found, np.where(self._where(test), given, np.nan))
        calculated = np.array([own.dzs_mm, own.sw_low_m, own.lower_m])
        dzs_mm, sw_low_m, lower_m = np.where(
            np.isnan(found) | (rise_m > LEVEL_M), np.fmax(found, calculated), found
        )
        more_m = np.nan_to_num(lower_m - own.lower_m)
        deeper = {
            name: getattr(own, name) + more_m for name in ("thick_m", "res150_m", "res200_m", "res300_m")
        }
        return own._replace(
            dzs_mm=rounded_mm(dzs_mm),
            ds_sw_mm=rounded_mm(own.ds_sw_mm + np.maximum(beta0, 1) * COLLAPSIBLE * 1000 * more_m),
            sw_low_m=sw_low_m,
            lower_m=lower_m,
            **deeper,
        )
