"""The invented example of a site on karst."""

from __future__ import annotations

import numpy as np
import pandas as pd
from shapely.geometry import Point

from ..base.features import Features
from ..base.i18n import tr
from ..ground.invented import HEIGHT_M, WIDTH_M, InventedGround
from ..zoning.example import block, drawn

_ORIGIN = np.array([380_000.0, 2_950_000.0])  # in central Guizhou


def karst_example() -> dict[str, Features]:
    """Return holes and strata in red clay over limestone that grows more cavernous to the east."""
    ground = InventedGround(11, flat=True)
    spread = ground.scatter_holes(96)
    cover = np.maximum(ground.lower_limit_m(spread * (-1, 1) + (WIDTH_M, 0)) * 1.1 - 8, 0.3).round(1)
    met = ground.random.uniform(size=len(spread)) < 0.55 * ground.upland(spread) ** 2
    ids = [f"ZK{number + 1}" for number in range(len(spread))]
    strata = []
    for name, depth, has_cavity in zip(ids, cover, met):
        roof, height = ground.random.uniform(0.8, 4, 2).round(1)
        cavity = tr("cavity, filled with clay") if height < 2 else tr("empty cavity")
        layers = [
            *([(tr("red clay"), -3), (tr("soil cave"), -2)] if has_cavity and depth > 6 and roof < 2 else []),
            (tr("red clay"), 0),
            *([(tr("limestone"), roof), (cavity, roof + height)] if has_cavity else []),
            (tr("intact limestone"), 15),
        ]
        strata += [(name, stratum, round(depth + below, 1)) for stratum, below in layers]
    columns = ("name", "design_gr", "structure", "storeys", "footing", "width_m", "found_m", "soil_caves")
    # fmt: off
    buildings = [
        (tr("Hostel"),   "C", "masonry", 4,  "strip", 1.2, 1.5, "no", block(25, 110, 48, 14, _ORIGIN)),
        (tr("Office"),   "B", "frame",   12, "pad",   3.0, 2.5, None, block(120, 40, 40, 20, _ORIGIN)),
        (tr("Flats"),    "C", "masonry", 6,  "strip", 1.5, 2.0, None, block(190, 130, 60, 14, _ORIGIN)),
        (tr("Workshop"), "C", "light",   1,  "pad",   2.0, 1.2, None, block(225, 50, 45, 24, _ORIGIN)),
    ]
    # fmt: on
    holes = pd.DataFrame({"hole_id": ids, "collar_m": (1120 + 6 * spread[:, 1] / HEIGHT_M).round(2)})
    return {
        "boreholes": Features(holes, "Point", [Point(*place) for place in (spread / 4).round(1) + _ORIGIN]),
        "strata": Features(pd.DataFrame(strata, columns=["hole_id", "stratum", "bottom"])),
        "buildings": drawn("Polygon", columns, buildings),
    }
