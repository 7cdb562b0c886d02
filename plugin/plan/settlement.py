"""A planning screen of one building's settlement, summed by layers under its centre (5.6.2)."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..standards.gb50025.bearing import settlement_factor
from ..standards.gb50025.buildings import SATURATED_WEIGHT, Foundation
from ..standards.gb50025.pressure import LEVEL_M
from .bearing import Bearing, Seat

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


def _at_seat(seat: Seat, foundation: Foundation, bearing: Bearing) -> Settlement:
    column, level_m = seat.column, max(seat.ground_m + bearing.base_m, 0)
    edges_m, moduli_mpa = column.moduli(level_m, level_m + bearing.reach_m)
    net_kpa = float(np.maximum(foundation.pressure_kpa - column.weight_kpa(seat.ground_m, level_m), 0))
    fill_kpa = SATURATED_WEIGHT * -seat.ground_m * (seat.ground_m < -LEVEL_M)
    below_m, heights_m = edges_m - level_m, np.diff(edges_m)
    depths_m = below_m[:-1, None] + heights_m[:, None] * (_NODES + 1) / 2
    shares = foundation._replace(pressure_kpa=1.0).added_kpa(depths_m, 0) @ _WEIGHTS / 2
    return Settlement(
        column.name, net_kpa, fill_kpa, below_m, (net_kpa * shares + fill_kpa) * heights_m, moduli_mpa
    )


def settlement_of(bearing: Bearing) -> Settlement | None:
    """Return the most that any hole gives which has γ, and Es all through the compression depth."""
    if not (bearing.foundation and bearing.can_spread):
        return None
    found = (_at_seat(seat, bearing.foundation, bearing) for seat in bearing.seats)
    return max((each for each in found if each.mm >= 0), key=lambda each: each.mm, default=None)
