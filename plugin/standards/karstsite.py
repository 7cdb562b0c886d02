"""Siting on soil in Guizhou: DB22/45-2004 4.1.4, 5.1.3, 5.1.6 and 5.2.6."""

from __future__ import annotations

from math import nan

import numpy as np

from ..base.i18n import mark

TALL_M, TALL_STOREYS = 24.0, 10  # the code does not define a tall building
DIP = 0.2  # 5.1.3 item 2
LEAST_SETBACK_M = 2.5  # 5.1.3 item 1
MASONRY_STOREYS, MASONRY_BASE_M = 3, 1.35  # 5.1.6, with Guiyang's depth
STEEP_UNDER_FILL = 0.2  # 5.2.6 item 1

FILL_NAMES = {
    "red_clay": mark("red clay"),
    "soil_stones": mark("soil with stones"),
    "sand_stones": mark("sand with stones"),
    "gravel": mark("gravel or cobbles"),
    "rock": mark("durable rock"),
}
# Table 5.2.6: the run for a rise of 1, in fill up to 5, 10, 15 and 20 m thick. Scripts depend on this order.
FILL_SLOPES = {
    "red_clay": (1.25, 1.75),
    "soil_stones": (1.25, 1.5),
    "sand_stones": (1.25, 1.5, 1.75),
    "gravel": (1.25, 1.5, 1.75, 2.0),
    "rock": (1.0, 1.25, 1.5, 1.75),
}


def embedment_ratio(on_piles: bool, height_m: float, seismic: bool) -> int:
    """Return a tall building's height over the least depth of its base (4.1.4); of a range, the deeper."""
    eased = not seismic and height_m <= 100
    return (25 if eased else 18) if on_piles else (18 if eased else 15)


def scarp_setback_m(width_m: float) -> float:
    """Return a footing's setback from a scarp (5.1.3 item 1): 2.5 widths, and 2.5 m at least."""
    return float(np.fmax(2.5 * width_m, LEAST_SETBACK_M))


def fill_run(kind: str, thickness_m: float) -> float:
    """Return the run of a fill's slope for a rise of 1 (table 5.2.6); NaN if it is thicker than tabled.

    kind: a key of FILL_SLOPES.
    """
    return next((run for at, run in enumerate(FILL_SLOPES[kind], 1) if round(thickness_m, 2) <= 5 * at), nan)
