"""The invented example of a loess site with its draft plan, and the shapes that other examples draw with."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd
from shapely.geometry import LineString, Point, Polygon, box

from ..base.features import Features
from ..base.i18n import tr
from ..ground.invented import HEIGHT_M, SHORT_SHARE, WIDTH_M, InventedGround
from ..ground.region import Region
from ..ground.site import Site
from ..ground.terrain import Terrain
from ..results.catalogue.siting import TERRAIN_CONTOURS
from ..surfaces.grid import Grid
from ..survey.holes import Survey
from ..survey.samples import COLUMNS
from ..survey.vocabulary import HOLES
from .contours import contours
from .patchwork import Cells

EPSG = 4545  # CGCS2000, 3° Gauss-Krüger on 108°E
ORIGIN = np.array([467_000.0, 3_954_000.0])  # on the tableland of Longdong


def invented_site(xy: np.ndarray, samples: pd.DataFrame, land: InventedGround | None = None) -> Site:
    """Make a site in zone 2 from holes drilled in invented ground, with its terrain if ``land`` is given."""
    holes = pd.DataFrame({"hole_id": [f"ZK{n + 1}" for n in range(len(xy))]}).reindex(
        columns=[column.name for column in HOLES.columns]
    )
    if land:
        holes = holes.assign(collar_m=land.level_m(xy), landform=land.landform(xy))
    survey = Survey(
        holes.assign(dry=False),
        xy,
        samples.assign(top=samples["depth"], psh_over=False).reindex(columns=COLUMNS),
    )
    terrain = Terrain("invented", land.level_m, 2.0, survey) if land else None
    return Site(survey, Region(2, 0, "chosen", ""), terrain=terrain)


def line(*xy: float) -> LineString:
    """Join the points x, y, x, y and so on, given from the site's corner."""
    return LineString(np.reshape(xy, (-1, 2)) + ORIGIN)


def block(x: float, y: float, width: float, height: float, origin: np.ndarray = ORIGIN) -> Polygon:
    return box(*(origin + np.array([x, y])), *(origin + np.array([x + width, y + height])))


def drawn(kind: str, columns: Sequence[str], rows: Sequence[tuple]) -> Features:
    """Make features from rows that end in their shape."""
    return Features.of(kind, columns, (dict(zip([*columns, "shape"], row)) for row in rows))


def loess_example(holes: int = 60, seed: int = 7) -> dict[str, Features]:
    """Return the example's layers, and its tables of samples and strata."""
    ground = InventedGround(seed)
    xy = ground.scatter_holes(holes).round(1)
    samples = ground.drill(xy, short_share=SHORT_SHARE / 2)
    pit = np.arange(holes) % 3 == 0
    ids = np.array([f"{'TJ' if is_pit else 'ZK'}{number}" for number, is_pit in enumerate(pit, 1)])
    tested_m = samples.groupby("hole")["depth"].max().to_numpy()
    depth_m = np.where(tested_m > ground.lower_limit_m(xy), np.maximum(tested_m + 1, 15), tested_m + 0.5)
    boreholes = pd.DataFrame(
        {
            "hole_id": ids,
            "kind": np.where(pit, "pit", "borehole"),
            "collar_m": ground.level_m(xy).round(2),
            "depth_m": depth_m,
            "water_m": (ground.level_m(xy) - 1291).round(1),
            "landform": [tr(name) for name in ground.landform(xy)],
        }
    )
    strata = ground.strata(xy, depth_m)
    strata["stratum"] = [tr(name) for name in strata["stratum"]]
    for table in (samples, strata):
        table.insert(0, "hole_id", ids[table.pop("hole")])
    boundary = Polygon(line(20, 40, 620, 5, 1170, 30, 1195, 480, 1130, 785, 480, 795, 40, 720, 5, 380).coords)
    return {
        "boreholes": Features(boreholes, "Point", [Point(*place) for place in xy + ORIGIN]),
        "samples": Features(samples),
        "strata": Features(strata),
        "contours": _contours(ground),
        "boundary": Features.of("Polygon", ("name",), [{"name": tr("Invented site"), "shape": boundary}]),
        **_plan(),
    }


def _contours(ground: InventedGround) -> Features:
    """Return the terrain as contours a metre apart."""
    area = block(-40, -40, WIDTH_M + 80, HEIGHT_M + 80)
    cells = Cells(Grid.over(area, np.array([ORIGIN]), 5, 100_000), area)
    return contours(cells, ground.level_m(cells.centres - ORIGIN), TERRAIN_CONTOURS, 1.0)


def _plan() -> dict[str, Features]:
    columns = ("name", "class", "height", "storeys", "found_m", "method")
    # fmt: off
    buildings = [
        (tr("School"),    "C",  15,   4,    1.5,  None,    block(130, 480, 90, 24)),
        (tr("Gatehouse"), "D",  4,    1,    1.0,  None,    block(90, 330, 10, 8)),
        (tr("Clinic"),    "B",  26,   6,    2.5,  None,    block(270, 200, 70, 30)),
        (tr("Market"),    None, 9,    2,    1.5,  None,    block(410, 560, 80, 50)),
        (tr("Flats 1"),   "C",  18,   6,    2.0,  None,    block(520, 250, 72, 15)),
        (tr("Flats 2"),   "C",  18,   6,    2.0,  None,    block(520, 170, 72, 15)),
        (tr("Flats 3"),   None, 33,   11,   4.0,  None,    block(660, 450, 64, 18)),
        (tr("Tower 1"),   None, 78,   26,   7.0,  None,    block(820, 240, 36, 30)),
        (tr("Tower 2"),   "A",  96,   32,   9.0,  "piles", block(990, 540, 38, 32)),
        (tr("Workshop"),  "C",  8,    1,    1.5,  None,    block(980, 150, 84, 36)),
        (tr("Store"),     "C",  5,    1,    1.0,  None,    block(840, 660, 12, 10)),
    ]
    pipes = [
        (tr("Water main"),  "pressure", 0.4, line(30, 400, 690, 400, 970, 520, 1150, 520)),
        (tr("Water spur"),  "pressure", 0.2, line(806, 460, 806, 100)),
        (tr("Sewer"),       "gravity",  0.5, line(1120, 110, 620, 110, 620, 246, 230, 246, 60, 120)),
        (tr("Storm ditch"), "ditch",    1.0, line(900, 730, 520, 640, 60, 560)),
        (tr("New canal"),   "canal",    3.0, line(1110, 40, 1110, 380, 1140, 740)),
    ]
    # fmt: on
    pond = {"name": tr("Garden pond"), "shape": Point(*(ORIGIN + np.array([692, 492]))).buffer(20, 8)}
    return {
        "buildings": drawn("Polygon", columns, buildings),
        "pipes": drawn("LineString", ("name", "kind", "diameter"), pipes),
        "ponds": Features.of("Polygon", ("name",), [pond]),
    }
