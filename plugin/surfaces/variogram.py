"""Variogram models, held as correlations so that one shape serves fields of any size."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.i18n import mark, tr

MODEL_NAMES = {
    "exponential": mark("exponential"),
    "spherical": mark("spherical"),
    "matern32": mark("Matérn 3/2"),
    "matern52": mark("Matérn 5/2"),
    "gaussian": mark("Gaussian"),
}


def _spherical(h: np.ndarray) -> np.ndarray:
    h = np.minimum(h, 1)
    return 1 + h * (0.5 * h * h - 1.5)


def _shape(model: str, h: np.ndarray) -> np.ndarray:
    """Return the correlation at ``h`` ranges. At one range it has fallen to about 0.05. ``h`` is used up."""
    if model == "spherical":
        return _spherical(h)
    if model == "gaussian":
        return np.exp(-49 / 16 * h * h)
    if model == "exponential":
        h *= -3
        return np.exp(h)
    h = h * (-4.75 if model == "matern32" else -5.92)
    found = np.exp(h)
    found *= 1 - h if model == "matern32" else 1 + h * (h * (1 / 3) - 1)
    return found


@dataclass(frozen=True)
class Variogram:
    """A variogram model.

    model: a key of MODEL_NAMES.
    range_m: the practical range along the major axis.
    nugget: a share of the sill, from 0 to 1.
    ratio: the major range over the minor one.
    azimuth_deg: the major axis, clockwise from north.
    sill: the total sill, in the field's unit squared; None estimates it for each field.
    micro_m: unless 0, the nugget is real variation within this distance, so that the surface passes through
        every hole.
    """

    model: str
    range_m: float
    nugget: float = 0.0
    ratio: float = 1.0
    azimuth_deg: float = 0.0
    sill: float | None = None
    micro_m: float = 0.0

    def stretched(self, xy: np.ndarray) -> np.ndarray:
        """Return coordinates in which the model is isotropic.

        xy: (n, 2) coordinates, m.
        Returns: (n, 2) m, with distances along the major axis unchanged.
        """
        if self.ratio == 1:
            return xy
        sin, cos = np.sin(np.radians(self.azimuth_deg)), np.cos(np.radians(self.azimuth_deg))
        return xy @ np.array([[sin, cos * self.ratio], [cos, -sin * self.ratio]])

    def correlation(self, distance_m: np.ndarray) -> np.ndarray:
        """Return the correlation of two different places.

        distance_m: of any shape, in stretched coordinates.
        Returns: the same shape, from 0 to 1.
        """
        found = _shape(self.model, distance_m * (1 / self.range_m))
        found *= 1 - self.nugget
        if self.micro_m:
            close = distance_m < self.micro_m
            found[close] += self.nugget * _spherical(distance_m[close] / self.micro_m)
        return found

    @property
    def kinks_m(self) -> list[float]:
        """The distances other than 0 at which the correlation is not smooth."""
        return [kink for kink in (self.micro_m, self.range_m * (self.model == "spherical")) if kink]

    def describe(self) -> str:
        """Say the model in words."""
        text = tr(
            "{model}, range {range:.0f} m, nugget {nugget:.0%} of the sill",
            model=tr(MODEL_NAMES[self.model]),
            range=self.range_m,
            nugget=self.nugget,
        )
        if self.ratio == 1:
            return text
        return tr(
            "{model}, anisotropy {ratio:.1f} along {azimuth:.0f}°",
            model=text,
            ratio=self.ratio,
            azimuth=self.azimuth_deg,
        )
