"""A building's class (GB 50025-2018 table 3.0.1) and the depth that it loads (6.1.7)."""

from __future__ import annotations

from math import isnan, nan
from typing import NamedTuple

import numpy as np

from ...base.i18n import tr

# Unit weights assumed for loess, each on the side that asks for more treatment (kN/m³)
NATURAL_WEIGHT = 14.0
SATURATED_WEIGHT = 18.5
HIGHLY_COMPRESSIBLE = 0.5  # a, per MPa
LEAST_COMPRESSION_M = 5.0  # 6.1.7
STOREY_M = 3.0  # the height of a storey, wherever only one of height and storeys is given
_TALL_STOREYS = 14
TOWERS = ("tower", "water_tower")


class Building(NamedTuple):
    """What table 3.0.1 asks about a building. None and NaN are unknown.

    importance: special, important, ordinary or minor.
    wetting: how likely its ground is to be wetted: high, medium or low.
    kind: tower, water_tower, silo or structure, for what is no building.
    """

    height_m: float
    storeys: float
    importance: str | None = None
    wetting: str | None = None
    length_m: float = nan
    complex_shape: bool = True
    kind: str | None = None

    @property
    def likely_height_m(self) -> float:
        """Its height, or else 3 m for each storey; NaN with neither."""
        return self.storeys * STOREY_M if isnan(self.height_m) else self.height_m

    @property
    def tall(self) -> bool:
        """Say whether it has 14 storeys, or the height for them where its storeys are not given."""
        return (self.height_m / STOREY_M if isnan(self.storeys) else self.storeys) >= _TALL_STOREYS

    @property
    def likely_storeys(self) -> float:
        """Its storeys, or as many as its height has room for if that is more."""
        return float(np.fmax(self.storeys, self.height_m / STOREY_M))

    @property
    def may_be_class_d(self) -> bool:
        """Say whether nothing that is known of it rules class D out."""
        height = self.likely_height_m
        return not (
            height > 5
            or self.storeys > 1
            or round(self.length_m, 2) > 2.5 * height
            or self.importance not in ("minor", None)
            or self.wetting not in ("low", None)
        )


def _by_height(building: Building) -> tuple[str, str] | None:
    """Table 3.0.1's rows that go by the height. A silo's class does not hang on wetting (Appendix A)."""
    height, kind = building.likely_height_m, building.kind
    if kind in (*TOWERS, "silo", "structure"):
        wetted = building.wetting in ("high", "medium") if kind == "tower" else building.wetting != "low"
        if (wetted or kind == "silo") and height >= 30:
            rows = (
                (height > 50, tr("a silo, or a structure that may be wetted, over 50 m high")),
                (True, tr("a silo, or a structure that may be wetted, 30 to 50 m high")),
            )
        else:
            rows = (
                (kind in TOWERS and height > 100, tr("a tower over 100 m high")),
                (kind in TOWERS and height >= 50, tr("a tower 50 to 100 m high")),
            )
    elif building.tall and building.complex_shape and not height > 60:
        return "A", tr("14 storeys or more, and complex in shape")
    else:
        plain = tr("24 to 60 m high, and plain in shape") if building.tall else tr("24 to 60 m high")
        rows = ((height > 60, tr("higher than 60 m")), (height >= 24, plain))
    return next(((name, reason) for name, (holds, reason) in zip("AB", rows) if holds), None)


def derive_class(building: Building) -> tuple[str | None, str]:
    """Return the class by table 3.0.1 and the reason; None if too little is known."""
    height, importance, wetting = building.likely_height_m, building.importance, building.wetting
    if importance == "special":
        return "A", tr("especially important")
    by_height = _by_height(building)
    if by_height and by_height[0] == "A":
        return by_height
    if importance == "important" and wetting in ("high", None):
        return "A", tr("important, with wetting likely or not stated")
    if isnan(height):
        return None, tr("no class, height or storeys is given")
    if by_height:
        return by_height
    if importance == "important" and wetting == "medium":
        return "B", tr("important, with wetting fairly likely")
    if importance != "minor" and wetting == "high":
        return "B", tr("ordinary, with wetting likely")
    if importance == "minor" and wetting == "low" and building.may_be_class_d:
        return "D", tr("minor, single-storey and unlikely to be wetted")
    if building.kind in (*TOWERS, "silo", "structure"):
        return "C", tr("an ordinary structure")
    return "C", tr("an ordinary building under 24 m")


def lowest_class(given: str, building: Building) -> str:
    """Return the given class, or the higher one that what is known of the building calls for.

    That is by table 3.0.1, and for C1 by the first row of table 6.1.5.

    given: A, B, C, C1 or D, as is the result.
    """
    # Of a building with no height, only its use counts.
    height = building.likely_height_m
    derived = derive_class(building._replace(height_m=np.nan_to_num(height)))[0] or "C"
    if derived in "AB":
        return min(derived, given)
    if given == "C1" and (building.storeys > 1 or height >= 6 or building.length_m >= 2.5 * height):
        return "C"
    return "C" if given == "D" and not building.may_be_class_d else given


def is_low_single_storey(height_m: float, storeys: float, length_m: float) -> bool:
    """Say whether a class C building takes the first row of table 6.1.5."""
    return storeys == 1 and height_m < 6 and length_m < 2.5 * height_m


class Soil(NamedTuple):
    """The soil under a foundation, as 6.1.7 asks about it. The defaults ask for the most treatment.

    weight: its unit weight, kN/m³.
    soft_to_m: the bottom of the highly compressible soil, below the base; infinite if that is not known.
    """

    weight: float = NATURAL_WEIGHT
    soft_to_m: float = np.inf


UNKNOWN_SOIL = Soil()


class Foundation(NamedTuple):
    """A foundation.

    kind: strip, pad or raft.
    length_m: used for a raft alone.
    pressure_kpa: the mean pressure at its base; NaN if unknown.
    base_m: the depth of its base below the ground.
    """

    kind: str
    width_m: float
    length_m: float
    pressure_kpa: float
    base_m: float

    def added_kpa(self, below_base_m: np.ndarray, weight: float = NATURAL_WEIGHT) -> np.ndarray:
        """Return the added stress under the centre, by Boussinesq's solution for a rectangle.

        below_base_m: (n,) depths.
        weight: of the soil above the base, which is taken off the pressure, kN/m³.
        """
        z = np.maximum(below_base_m, 1e-6)
        b = self.width_m / 2
        a = {"strip": 1e4, "pad": b}.get(self.kind, max(self.length_m / 2, b))
        r = np.sqrt(a**2 + b**2 + z**2)
        corner = np.arctan(a * b / (z * r)) + a * b * z / r * (1 / (a**2 + z**2) + 1 / (b**2 + z**2))
        return max(self.pressure_kpa - weight * self.base_m, 0) * 2 / np.pi * corner

    def wetted_kpa(self, below_base_m: np.ndarray) -> np.ndarray:
        """Return the added stress and the saturated overburden, which 6.1.1 compares with psh.

        below_base_m: (n,) depths.
        """
        return self.added_kpa(below_base_m) + SATURATED_WEIGHT * (self.base_m + below_base_m)

    def compression_m(self, soil: Soil = UNKNOWN_SOIL) -> float:
        """Return the compression depth below the base (6.1.7): by width, by stress, and 5 m at least."""
        if self.kind == "raft" or self.width_m > 10:
            ratio = float(np.interp(self.width_m, (10, 30), (1.2, 0.8)))
        else:
            ratio = 3.0 if self.kind == "strip" else 2.0
        by_stress = nan
        if not isnan(self.pressure_kpa):
            z = np.arange(0, 200, 0.1)
            share = np.where(z < soil.soft_to_m, 0.1, 0.2)  # λ
            by_stress = z[
                np.argmax(self.added_kpa(z, soil.weight) <= share * soil.weight * (self.base_m + z))
            ]
        return round(float(np.nanmax([LEAST_COMPRESSION_M, ratio * self.width_m, by_stress])), 1)
