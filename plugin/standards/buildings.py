"""A building's class (GB 50025-2018 table 3.0.1) and the depth that it loads (6.1.7)."""

from __future__ import annotations

from math import isnan, nan
from typing import NamedTuple

import numpy as np

from ..i18n import tr

# Unit weights assumed for loess, each on the side that asks for more treatment (kN/m³)
NATURAL_WEIGHT = 14.0
SATURATED_WEIGHT = 18.5
_LAMBDA = 0.1  # 6.1.7 item 2, with highly compressible soil not ruled out


def derive_class(
    height_m: float, storeys: float, importance: str | None, wetting: str | None
) -> tuple[str | None, str]:
    """Return the class by table 3.0.1 and the reason; None if height and storeys are both unknown.

    ``importance`` is special, important, ordinary or minor; ``wetting`` is high, medium or low.
    A building of 14 storeys is taken as complex in shape, and a storey as 3 m if no height is given.
    """
    height = storeys * 3.0 if isnan(height_m) else height_m
    if importance == "special":
        return "A", tr("especially important")
    if height > 60:
        return "A", tr("higher than 60 m")
    if storeys >= 14:
        return "A", tr("14 storeys or more, taken as complex in shape")
    if importance == "important" and wetting in ("high", None):
        return "A", tr("important, with wetting likely or not stated")
    if isnan(height):
        return None, tr("no class, height or storeys is given")
    if height >= 24:
        return "B", tr("24 to 60 m high")
    if importance == "important" and wetting == "medium":
        return "B", tr("important, with wetting fairly likely")
    if importance != "minor" and wetting == "high":
        return "B", tr("ordinary, with wetting likely")
    if importance == "minor" and wetting == "low" and height <= 5 and not storeys > 1:
        return "D", tr("minor, single-storey and unlikely to be wetted")
    return "C", tr("an ordinary building under 24 m")


def is_low_single_storey(height_m: float, storeys: float, length_m: float) -> bool:
    """Say whether a class C building takes the first row of table 6.1.5."""
    return storeys == 1 and height_m < 6 and length_m < 2.5 * height_m


class Foundation(NamedTuple):
    """A foundation. ``kind`` is strip, pad or raft; ``pressure_kpa`` is the mean pressure at its base."""

    kind: str
    width_m: float
    length_m: float
    pressure_kpa: float
    base_m: float

    def added_kpa(self, below_base_m: np.ndarray) -> np.ndarray:
        """Return the added stress under the centre, by Boussinesq's solution for a rectangle."""
        z = np.maximum(below_base_m, 1e-6)
        b = self.width_m / 2
        a = {"strip": 1e4, "pad": b}.get(self.kind, max(self.length_m / 2, b))
        r = np.sqrt(a**2 + b**2 + z**2)
        corner = np.arctan(a * b / (z * r)) + a * b * z / r * (1 / (a**2 + z**2) + 1 / (b**2 + z**2))
        return max(self.pressure_kpa - NATURAL_WEIGHT * self.base_m, 0) * 2 / np.pi * corner

    def wetted_kpa(self, below_base_m: np.ndarray) -> np.ndarray:
        """Return the added stress and the saturated overburden, which 6.1.1 compares with psh."""
        return self.added_kpa(below_base_m) + SATURATED_WEIGHT * (self.base_m + below_base_m)

    def compression_m(self) -> float:
        """6.1.7: the greatest of the depth by width, the depth by stress, and 5 m."""
        if self.kind == "raft" or self.width_m > 10:
            ratio = float(np.interp(self.width_m, (10, 30), (1.2, 0.8)))
        else:
            ratio = 3.0 if self.kind == "strip" else 2.0
        by_stress = nan
        if not isnan(self.pressure_kpa):
            z = np.arange(0, 200, 0.1)
            by_stress = z[np.argmax(self.added_kpa(z) <= _LAMBDA * NATURAL_WEIGHT * (self.base_m + z))]
        return round(float(np.nanmax([5.0, ratio * self.width_m, by_stress])), 1)
