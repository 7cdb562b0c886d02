"""An invented small town: two surveys, plots with their uses, earthworks, a lake and hazards."""

from __future__ import annotations

from itertools import product

import numpy as np
import pandas as pd
from scipy import ndimage
from shapely.geometry import LineString, Point, box

from ..base.features import Features
from ..base.i18n import tr
from ..ground.invented import HEIGHT_M, WIDTH_M, InventedGround
from ..surfaces.grid import Grid, Raster
from .example import ORIGIN

_SEED, _WIDER = 7, 2  # the town stands on the example site's ground, drawn out to twice its size
_SIZE_M = _WIDER * np.array([WIDTH_M, HEIGHT_M])
_BLOCK_M, _STREET_M = 280, 24
# The uses from south to north, and each one's height limit and floor-area ratio
_PLAN = (
    "M1 M1 W1 G1 R2 R2 U21 G1",
    "R2 A33 R2 B1 B1 R2 R2 R2",
    "R2 R2 G1 B2 A2 A51 R2 A33",
    "G1 R2 R2 R2 G1 R2 B1 R2",
    "R1 R1 A6 R2 R2 G1 M1 M1",
)
_CONTROLS = {"R1": (12, 1.0), "R2": (54, 2.2), "B1": (24, 1.8), "B2": (80, 4.0), "A33": (20, 0.8)}


def _survey(ground: InventedGround, year: str, count: int) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Return the holes and the samples of one survey. Each starts at ZK1."""
    xy = ground.scatter_holes(count).round(1)
    samples, ids = ground.drill(xy), np.array([f"ZK{number + 1}" for number in range(count)])
    holes = {
        "survey": year,
        "hole_id": ids,
        "collar_m": ground.level_m(xy).round(2),
        "depth_m": samples.groupby("hole")["depth"].max().to_numpy() + 1,
        "landform": [tr(name) for name in ground.landform(xy)],
        **dict(zip("xy", (_WIDER * xy + ORIGIN).T)),
    }
    samples.insert(0, "hole_id", ids[samples.pop("hole")])
    samples.insert(0, "survey", year)
    return pd.DataFrame(holes), samples


def _plots() -> Features:
    rows, corner = [], ORIGIN + np.array([80, 100])
    for row, column in product(range(len(_PLAN)), range(len(_PLAN[0].split()))):
        use, low = _PLAN[row].split()[column], corner + _BLOCK_M * np.array([column, row])
        height, ratio = _CONTROLS.get(use, (None, None))
        shape = box(*low + _STREET_M / 2, *low + _BLOCK_M - _STREET_M / 2)
        name = f"{chr(ord('A') + row)}-{column + 1:02}"
        rows.append({"name": name, "use": use, "height": height, "far": ratio, "shape": shape})
    return Features.of("Polygon", ("name", "use", "height", "far"), rows)


def _levels(ground: InventedGround) -> dict[str, Raster]:
    """The design eases the scarp and buries the gully, in the middle of the town only."""
    area = box(*ORIGIN - 60, *ORIGIN + _SIZE_M + 60)
    grid = Grid.over(area, np.array([ORIGIN]), 10, 100_000)
    xy = grid.centres(np.arange(grid.rows * grid.columns)) - ORIGIN
    natural = ground.level_m(xy / _WIDER).reshape(grid.shape)
    inward_m = (0.36 * _SIZE_M - np.abs(xy - _SIZE_M / 2)).min(axis=1).reshape(grid.shape)
    eased = ndimage.gaussian_filter(natural, 12, mode="nearest")
    design = np.where(inward_m > 0, natural + (eased - natural) * np.clip(inward_m / 100, 0, 1), np.nan)
    return {"terrain": Raster(grid, natural.round(2)), "design_ground": Raster(grid, design.round(2))}


def town_example() -> tuple[dict[str, Features], dict[str, Raster]]:
    """Return the town's layers and its table of samples, and its natural and its design ground."""
    ground = InventedGround(_SEED)
    holes, samples = map(pd.concat, zip(_survey(ground, "2016", 24), _survey(ground, "2023", 70)))
    places = list(map(Point, zip(holes.pop("x"), holes.pop("y"))))
    fissure = LineString(ORIGIN + np.array([(1750, 1580), (2050, 1330), (2380, 1250)]))
    hazards = [
        {"name": "F1", "kind": "fissure", "shape": fissure.buffer(1)},
        {"name": "X1", "kind": "sinkhole", "shape": Point(*ORIGIN + np.array([1560, 300])).buffer(6, 4)},
    ]
    lake = {"name": tr("Town lake"), "shape": Point(*ORIGIN + np.array([800, 800])).buffer(120, 8)}
    boundary = {"name": tr("Invented town"), "shape": box(*ORIGIN, *ORIGIN + _SIZE_M)}
    layers = {
        "boreholes": Features(holes.reset_index(drop=True), "Point", places),
        "samples": Features(samples.reset_index(drop=True)),
        "boundary": Features.of("Polygon", ("name",), [boundary]),
        "plots": _plots(),
        "ponds": Features.of("Polygon", ("name",), [lake]),
        "hazards": Features.of("Polygon", ("name", "kind"), hazards),
    }
    return layers, _levels(ground)
