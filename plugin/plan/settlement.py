"""A planning screen of one building's settlement, summed by layers under its centre (5.6.2)."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..standards.gb50025.bearing import SOFTEST_MPA, settlement_factor
from ..standards.gb50025.buildings import SATURATED_WEIGHT, Foundation
from ..standards.gb50025.pressure import LEVEL_M
from .bearing import Bearing, PlacedHole

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(24)


class Settlement(NamedTuple):
    """One hole's layers. ``edges_m`` are below the base; ``areas`` are the added stress over each (kPa·m).

    ``fill_kpa`` is the weight of any fill, which is added at every depth.
    """

    hole: str
    net_kpa: float
    fill_kpa: float
    edges_m: np.ndarray
    areas: np.ndarray
    moduli_mpa: np.ndarray
    at_least: bool = False  # some stratum has no Es, or the ground is softer than table 5.6.2 goes

    @property
    def parts_mm(self) -> np.ndarray:
        return self.areas / self.moduli_mpa

    @property
    def modulus_mpa(self) -> float:
        """Formula 5.6.2."""
        return float(self.areas.sum() / self.parts_mm.sum()) if self.areas.sum() else np.inf

    @property
    def mm(self) -> float:
        return settlement_factor(self.modulus_mpa) * float(self.parts_mm.sum())


def _summed(
    hole: PlacedHole, foundation: Foundation, edges_m: np.ndarray, moduli_mpa: np.ndarray
) -> Settlement:
    column, level_m = hole.column, max(hole.ground_m + foundation.base_m, 0)
    starts = np.flatnonzero(moduli_mpa != np.r_[0, moduli_mpa[:-1]])
    edges_m, moduli_mpa = np.append(edges_m[starts], edges_m[-1]), moduli_mpa[starts]
    if np.isinf(moduli_mpa[-1]):  # the sum ends at rock
        edges_m, moduli_mpa = edges_m[:-1], moduli_mpa[:-1]
    net_kpa = float(np.maximum(foundation.pressure_kpa - column.weight_kpa(hole.ground_m, level_m), 0))
    fill_kpa, heights_m = SATURATED_WEIGHT * -hole.ground_m * (hole.ground_m < -LEVEL_M), np.diff(edges_m)
    depths_m = edges_m[:-1, None] + heights_m[:, None] * (_NODES + 1) / 2
    shares = foundation._replace(pressure_kpa=1.0).added_kpa(depths_m, 0) @ _WEIGHTS / 2
    areas = (net_kpa * shares + fill_kpa) * heights_m
    return Settlement(column.name, net_kpa, fill_kpa, edges_m, areas, moduli_mpa)


def settlement_of(bearing: Bearing) -> Settlement | None:
    """Return the most that any hole gives. Where one has no Es, it takes the softest that the others have."""
    if not (bearing.foundation and bearing.can_spread):
        return None
    placed = [(hole.column, bearing.level_m(hole)) for hole in bearing.holes]
    ends_m = np.concatenate([[0, bearing.reach_m], *(column.edges_m - level_m for column, level_m in placed)])
    edges_m = np.unique(np.clip(ends_m, 0, bearing.reach_m).round(6))
    own = np.array(
        [column.moduli_mpa(level_m + (edges_m[:-1] + edges_m[1:]) / 2) for column, level_m in placed]
    )
    if np.isnan(softest := np.fmin.reduce(own)).any():
        return None
    sums = (
        _summed(hole, bearing.foundation, edges_m, np.where(np.isnan(moduli), softest, moduli))
        for hole, moduli in zip(bearing.holes, own)
    )
    found = max((each for each in sums if each.mm >= 0), key=lambda each: each.mm, default=None)
    lacking = any(column.lacks_modulus(level_m, level_m + bearing.reach_m) for column, level_m in placed)
    return found and found._replace(at_least=lacking or found.modulus_mpa < SOFTEST_MPA)
