"""The invented example site: holes, samples, a boundary and a draft plan."""

from __future__ import annotations

import numpy as np
import pandas as pd
from shapely.geometry import LineString, Point, Polygon, box

from ..results import Features
from ..survey.holes import Survey
from ..survey.samples import COLUMNS
from ..survey.vocabulary import HOLES
from .invented import InventedGround
from .region import Region
from .site import Site

EPSG = 4545  # CGCS2000, 3° Gauss-Krüger on 108°E
ORIGIN = np.array([467_000.0, 3_954_000.0])  # on the tableland of Longdong


def invented_site(xy: np.ndarray, samples: pd.DataFrame) -> Site:
    """Make a site in zone 2 from holes drilled in invented ground."""
    holes = pd.DataFrame({"hole_id": [f"ZK{n + 1}" for n in range(len(xy))]}).reindex(columns=[column.name for column in HOLES.columns])
    return Site(Survey(holes, xy, samples.assign(top=samples["depth"]).reindex(columns=COLUMNS)), Region(2, 0, "chosen", ""))


def _placed(*vertices: tuple[float, float]) -> list[list[float]]:
    return (np.array(vertices) + ORIGIN).tolist()


def _block(x: float, y: float, width: float, height: float) -> Polygon:
    return box(*(ORIGIN + np.array([x, y])), *(ORIGIN + np.array([x + width, y + height])))


def loess_example(holes: int = 60, seed: int = 7) -> dict[str, Features]:
    """Return the example's layers and its sample table."""
    ground = InventedGround(seed)
    xy = ground.scatter_holes(holes).round(1)
    samples = ground.drill(xy)
    pit = np.arange(holes) % 3 == 0
    ids = np.array([f"{'TJ' if is_pit else 'ZK'}{number}" for number, is_pit in enumerate(pit, 1)])
    boreholes = pd.DataFrame({
        "hole_id": ids,
        "kind": np.where(pit, "pit", "borehole"),
        "collar_m": ground.level_m(xy).round(2),
        "depth_m": np.maximum(samples.groupby("hole")["depth"].max().to_numpy() + 1, 15),
    })
    samples.insert(0, "hole_id", ids[samples.pop("hole")])
    boundary = Polygon(_placed((20, 40), (620, 5), (1170, 30), (1195, 480), (1130, 785), (480, 795), (40, 720), (5, 380)))
    return {
        "boreholes": Features(boreholes, "Point", [Point(*place) for place in xy + ORIGIN]),
        "samples": Features(samples),
        "boundary": Features.of("Polygon", "name", [{"name": "Invented site", "shape": boundary}]),
        **_plan(),
    }


def _plan() -> dict[str, Features]:
    columns = "name class height storeys found_m"
    # fmt: off
    buildings = [
        ("School",    "C",  15,   4,    1.5,  _block(130, 480, 90, 24)),
        ("Gatehouse", "D",  4,    1,    1.0,  _block(90, 330, 10, 8)),
        ("Clinic",    "B",  26,   6,    2.5,  _block(270, 200, 70, 30)),
        ("Market",    None, 9,    2,    1.5,  _block(410, 560, 80, 50)),
        ("Flats 1",   "C",  18,   6,    2.0,  _block(520, 250, 72, 15)),
        ("Flats 2",   "C",  18,   6,    2.0,  _block(520, 170, 72, 15)),
        ("Flats 3",   None, 33,   11,   4.0,  _block(660, 450, 64, 18)),
        ("Tower 1",   None, 78,   26,   7.0,  _block(820, 240, 36, 30)),
        ("Tower 2",   "A",  96,   32,   9.0,  _block(990, 540, 38, 32)),
        ("Workshop",  "C",  8,    1,    1.5,  _block(980, 150, 84, 36)),
        ("Store",     "C",  5,    1,    1.0,  _block(840, 660, 12, 10)),
    ]
    pipes = [
        ("Water main",  "pressure", 0.4, LineString(_placed((30, 400), (640, 400), (970, 520), (1150, 520)))),
        ("Water spur",  "pressure", 0.2, LineString(_placed((806, 460), (806, 100)))),
        ("Sewer",       "gravity",  0.5, LineString(_placed((1120, 110), (620, 110), (620, 246), (230, 246), (60, 120)))),
        ("Storm ditch", "ditch",    1.0, LineString(_placed((900, 730), (520, 640), (60, 560)))),
        ("New canal",   "canal",    3.0, LineString(_placed((1110, 40), (1110, 380), (1140, 740)))),
    ]
    # fmt: on
    pond = {"name": "Garden pond", "shape": Point(*(ORIGIN + np.array([692, 492]))).buffer(20, 8)}
    return {
        "buildings": Features.of("Polygon", columns, [dict(zip([*columns.split(), "shape"], row)) for row in buildings]),
        "pipes": Features.of("LineString", "name kind diameter", [dict(zip(("name", "kind", "diameter", "shape"), row)) for row in pipes]),
        "ponds": Features.of("Polygon", "name", [pond]),
    }
