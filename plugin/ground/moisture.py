"""What the holes say of the water in the soil that is to be treated."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.i18n import listing, mark, tr
from ..standards.gb50025.methods import Setting
from .site import Site

_NAMES = (mark("saturation"), mark("water content"), mark("groundwater depth"))


class Soil(NamedTuple):
    """Each hole's means over the layer, weighted by thickness. NaN where it has no test."""

    w: np.ndarray
    wp: np.ndarray
    rho_d: np.ndarray


class Moisture(NamedTuple):
    """``owed`` names what is not known and could rule a method out; it is empty if nothing is."""

    setting: Setting
    owed: str
    soil: Soil


def with_moisture(setting: Setting, site: Site, holes: np.ndarray, base_m: float) -> Moisture:
    """Add the least favourable of the holes' groundwater depth, mean saturation and mean water content.

    ``base_m`` is the top of the treated layer, below the natural ground.
    """
    slices, tests, bottom = site.natural, site.soil_tests, base_m + setting.treat_m
    rows = np.concatenate([slices.rows_of(hole) for hole in holes])
    rows = rows[(slices.bottom_m[rows] > base_m) & (slices.top_m[rows] < bottom)]
    group = np.unique(slices.hole[rows], return_inverse=True)[1]
    heights = np.minimum(slices.bottom_m[rows], bottom) - np.maximum(slices.top_m[rows], base_m)

    def means(values: np.ndarray) -> np.ndarray:
        known = np.bincount(group, heights * ~np.isnan(values[rows]), 1)
        total = np.bincount(group, heights * np.nan_to_num(values[rows]), 1)
        return (total / np.where(known > 0, known, np.nan)).round(9)

    sr, w, wp, rho_d = map(means, (tests.sr, tests.w, tests.wp, tests.rho_d))
    wettest, driest = np.fmax.reduce(w), np.fmin.reduce(w)
    water_m = np.fmin.reduce(site.survey.number("water_m")[holes])
    setting = setting._replace(
        sr_percent=np.fmax.reduce(sr),
        w_percent=wettest if wettest > 18 and (wettest > 22 or driest >= 10) else driest,
        water_below_base_m=water_m - base_m,
        over_wp=np.fmax.reduce(w - wp),
    )
    no_water = np.isnan(water_m) and not (site.dry_to_m[holes] >= bottom).any()
    missing = [
        tr(name) for name, lacks in zip(_NAMES, (np.isnan(sr).any(), np.isnan(w).any(), no_water)) if lacks
    ]
    text = tr(
        "Owed: what is not known may rule out a method (table 6.1.11): {names}.", names=listing(missing)
    )
    return Moisture(setting, text if missing and setting.treat_m > 0 else "", Soil(w, wp, rho_d))
