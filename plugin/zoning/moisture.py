"""What the holes say of the water in the soil that is to be treated."""

from __future__ import annotations

import numpy as np

from ..standards.methods import Setting
from .site import Site


def with_moisture(setting: Setting, site: Site, holes: np.ndarray, base_m: float) -> Setting:
    """Add the least favourable of the holes' groundwater depth, mean saturation and mean water content.

    ``base_m`` is the top of the treated layer, below the natural ground.
    """
    slices = site.natural
    first, last = np.searchsorted(slices.hole, [holes, holes + 1])
    rows = np.concatenate([np.arange(*span) for span in zip(first, last)])
    rows = rows[(slices.bottom_m[rows] > base_m) & (slices.top_m[rows] < base_m + setting.treat_m)]
    means = {}
    for name in ("sr", "w"):
        values = site.survey.samples[name].to_numpy(float)[rows]
        known = ~np.isnan(values)
        group = np.unique(slices.hole[rows][known], return_inverse=True)[1]
        means[name] = (
            np.bincount(group, values[known]) / np.bincount(group) if known.any() else np.array([np.nan])
        )
    water = means["w"]
    return setting._replace(
        sr_percent=means["sr"].max(),
        w_percent=water.max()
        if water.max() > 18 and (water.max() > 22 or water.min() >= 10)
        else water.min(),
        water_below_base_m=np.fmin.reduce(site.survey.number("water_m")[holes]) - base_m,
    )
