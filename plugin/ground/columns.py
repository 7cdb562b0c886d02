"""A hole as a column of soil, with what bearing and settlement need at each depth."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import takewhile
from typing import NamedTuple

import numpy as np

from ..standards.gb50025.bearing import Soil
from ..survey.lithology import ROCK, WEAK_ROCK, ends_loess, is_made_ground, is_recent_loess, read_stratum
from ..tables.values import folded
from .site import Site

_WATER_WEIGHT = 10.0  # kN/m³
_BEARING_BED_M = 2.0  # below a level: the soil whose tests choose the row of table 5.6.5
_TINY_M = 1e-6


class Stratum(NamedTuple):
    """One stratum of a hole's log.

    name: its number and its name.
    top_m, bottom_m: depths below the collar.
    fak_kpa, es_mpa: its given bearing capacity and compression modulus; NaN if not given.
    """

    name: str
    top_m: float
    bottom_m: float
    fak_kpa: float
    es_mpa: float


@cache
def _kind(name: str) -> str:
    """Tell from a stratum's name whether table 5.6.5 lists it."""
    word = folded(name)
    if is_recent_loess(name):
        return "recent"
    is_loess = re.search("黄土|古土壤|黑垆土|loess|pala?eosol", word) and not is_made_ground(name)
    return "loess" if is_loess and not re.search("离石|午城|lishi|wucheng|q[12]", word) else "other"


@cache
def is_rock(name: str) -> bool:
    """Say whether a stratum's name is that of rock, sound or weak."""
    return read_stratum(name).kind in (ROCK, WEAK_ROCK)


@dataclass(frozen=True)
class Column:
    """One hole as a column of soil. Depths are below its collar.

    hole: its row in the survey.
    """

    site: Site
    hole: int

    @property
    def name(self) -> str:
        """The hole's id."""
        return self.site.survey.ids[self.hole]

    @cached_property
    def water_m(self) -> float:
        """The depth of the groundwater when it has risen as far as it may; infinite if none is known."""
        return float(np.nan_to_num(self.site.water_m[self.hole] - self.site.water_rise_m, nan=np.inf))

    @cached_property
    def strata(self) -> list[Stratum]:
        """The hole's strata from the top down; empty if none are logged."""
        table = self.site.survey.strata
        if table is None:
            return []
        own = table[table["hole"].to_numpy() == self.hole]
        columns = (own["top"].fillna(0), own["bottom"], own["fak"], own["es"])
        return list(map(Stratum, (own["code"] + " " + own["stratum"]).str.strip(), *columns))

    def stratum_at(self, depth_m: float) -> Stratum | None:
        """Return the stratum just below a depth."""
        return next((each for each in self.strata if each.top_m <= depth_m + _TINY_M < each.bottom_m), None)

    def logs(self, top_m: float, thickness_m: float) -> bool:
        """Say whether the strata cover so much ground below a depth with no gap, or end in gravel or rock."""
        depth_m = top_m
        while depth_m < top_m + thickness_m - _TINY_M:
            if not (stratum := self.stratum_at(depth_m)):
                return False
            if stratum is self.strata[-1] and ends_loess(stratum.name):
                break
            depth_m = stratum.bottom_m
        return True

    @cached_property
    def _rows(self) -> np.ndarray:
        return self.site.natural.rows_of(self.hole)

    @cached_property
    def _ends_m(self) -> tuple[np.ndarray, np.ndarray]:
        return self.site.natural.top_m[self._rows], self.site.natural.bottom_m[self._rows]

    def _tests(self, name: str) -> np.ndarray:
        return getattr(self.site.soil_tests, name)[self._rows]

    @cached_property
    def _weights(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The tested γ, each with the depths that it stands for: on to the next, and out to either end.

        A hole with none takes the mean of the site's.
        """
        weights = unit_weights(self._tests("gamma"), self._tests("rho_d"), self._tests("w"))
        if not (known := ~np.isnan(weights)).any():
            tests = self.site.soil_tests
            every = unit_weights(tests.gamma, tests.rho_d, tests.w)
            weights = np.array([np.nanmean(every) if np.isfinite(every).any() else np.nan])
            return weights, np.array([-np.inf]), np.array([np.inf])
        edges_m = np.r_[-np.inf, self._ends_m[0][known][1:], np.inf]
        return weights[known], edges_m[:-1], edges_m[1:]

    def buoyancy_kpa(self, top_m: float, bottom_m: float) -> float:
        """Return the uplift of the groundwater on the soil between two depths."""
        return _WATER_WEIGHT * max(bottom_m - max(top_m, self.water_m), 0)

    def weight_kpa(self, top_m: float, bottom_m: float) -> float:
        """Return the weight of the soil between two depths, buoyant under water; NaN with no γ."""
        weights, tops_m, bottoms_m = self._weights
        heights_m = np.maximum(np.minimum(bottoms_m, bottom_m) - np.maximum(tops_m, top_m), 0)
        return float(weights @ heights_m) - self.buoyancy_kpa(top_m, bottom_m)

    def weight_below(self, depth_m: float, reach_m: float) -> float:
        """Return the mean γ of the 2 m below a base, kN/m³; buoyant if water lies within ``reach_m``."""
        ends_m = depth_m, depth_m + _BEARING_BED_M
        natural = (self.weight_kpa(*ends_m) + self.buoyancy_kpa(*ends_m)) / _BEARING_BED_M
        return natural - _WATER_WEIGHT * (self.water_m < depth_m + reach_m)

    def soil_below(self, depth_m: float, stratum: Stratum) -> Soil:
        """Return what table 5.6.5 asks of the soil below a depth: its mean tests over 2 m.

        The mean stops at the bottom of ``stratum``. Soil under water is saturated.
        """
        tops_m, bottoms_m = self._ends_m
        end_m = min(depth_m + _BEARING_BED_M, stratum.bottom_m)
        heights_m = np.maximum(np.minimum(bottoms_m, end_m) - np.maximum(tops_m, depth_m), 0)

        def mean(name: str) -> float:
            values = self._tests(name)
            known_m = heights_m * ~np.isnan(values)
            return round(np.nan_to_num(values) @ known_m / known_m.sum(), 6) if known_m.any() else np.nan

        kind = _kind(stratum.name)
        is_recent = self.site.recent_m[self.hole] > depth_m + _TINY_M
        soil = Soil("recent" if is_recent else kind, *map(mean, Soil._fields[1:]))
        return soil._replace(sr=100.0) if self.water_m < end_m else soil

    @cached_property
    def edges_m(self) -> np.ndarray:
        """The (n,) depths at which a stratum or a sample's slice begins or ends, unsorted."""
        return np.r_[(*self._ends_m, [end for each in self.strata for end in each[1:3]])]

    def moduli_mpa(self, depths_m: np.ndarray) -> np.ndarray:
        """Return the compression modulus Es at some depths.

        A stratum's own Es goes before its samples', and (1 + e)/a stands in for theirs. Rock with no Es, at
        the foot of the log, does not compress.

        depths_m: (n,) below the collar.
        Returns: (n,) MPa; NaN where there is none, and infinite in that rock.
        """
        compressibility, found = self._tests("a"), np.full(len(depths_m), np.nan)
        derived = (1 + self._tests("e")) / np.where(compressibility > 0, compressibility, np.nan)
        tested = np.where(np.isnan(self._tests("es")), derived, self._tests("es"))
        for top_m, bottom_m, modulus in zip(*self._ends_m, tested):
            found[(top_m <= depths_m) & (depths_m < bottom_m)] = modulus
        for rock in takewhile(lambda each: is_rock(each.name) and not each.es_mpa > 0, self.strata[::-1]):
            found[depths_m >= rock.top_m] = np.inf
        for each in (each for each in self.strata if each.es_mpa > 0):
            found[(each.top_m <= depths_m) & (depths_m < each.bottom_m)] = each.es_mpa
        return found

    def lacks_modulus(self, top_m: float, bottom_m: float) -> bool:
        """Say whether some stratum between two depths has no Es at all."""
        within = (each for each in self.strata if each.top_m < bottom_m and each.bottom_m > top_m)
        return any(
            np.isnan(self.moduli_mpa(np.arange(each.top_m + 0.01, each.bottom_m, 0.5))).all()
            for each in within
        )


def unit_weights(gamma: np.ndarray, rho_d: np.ndarray, w: np.ndarray) -> np.ndarray:
    """Return the unit weight γ, from the dry density and the water content where it is not given.

    gamma: (n,) kN/m³; NaN where it is not given.
    rho_d, w: (n,) g/cm³ and %.
    Returns: (n,) kN/m³; NaN where neither way gives it.
    """
    return np.where(np.isnan(gamma), 9.81 * rho_d * (1 + w / 100), gamma)
