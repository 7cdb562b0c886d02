"""A town's whole job, a city of 100 km², and how quickly a parcel's card follows its use."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

import geopandas as gpd
import numpy as np
from loess_zoning.plugin.ground.invented import HEIGHT_M, WIDTH_M, InventedGround
from loess_zoning.plugin.zoning.example import EPSG, ORIGIN
from measuring import HERE, dispatch, qgis_process
from shapely.geometry import Point, box

TESTS = HERE.parent / "tests"
sys.path += [str(TESTS / "desktop"), str(HERE.parent / "scripts")]
TOWN, CITY_M = TESTS / "data" / "town", 10_000
USES = ("R2", "R2", "B1", "M1", "A33", "G1", "R1")


def town() -> None:
    layers = {"BOUNDARY": "规划范围", "PLOTS": "用地规划", "PONDS": "河流水系", "HAZARDS": "不良地质"}
    given = {
        **{name: f"{TOWN / '总规.gpkg'}|layername={layer}" for name, layer in layers.items()},
        "BOREHOLES_FILE": TOWN / "合并勘探点.xlsx",
        "SAMPLES": TOWN / "合并试验.xlsx",
        "TERRAIN": TOWN / "现状地形DEM.tif",
        "DESIGN_GROUND": TOWN / "设计地面.tif",
        "CRS": "EPSG:4544",
        "REGION": 1,
    }
    with tempfile.TemporaryDirectory() as folder:
        for publish in ("false", "true"):
            seconds, memory, _ = qgis_process(
                Path(folder), "loess:zonesite", **given, PUBLISH=publish, OUTPUT_FOLDER=Path(folder, publish)
            )
            print(f"the town, PUBLISH {publish}: {seconds:.0f} s, {memory:.0f} MB")


def write_city(folder: Path, plots: int) -> dict[str, object]:
    """The example's ground drawn out over 100 km², with 3,000 holes and square plots."""
    ground, given = (
        InventedGround(0),
        dict[str, object](REGION=2, CELL_SIZE=10, SAMPLES=folder / "samples.csv"),
    )
    xy = ground.scatter_holes(3000)
    ground.drill(xy).rename(columns={"hole": "hole_id"}).to_csv(folder / "samples.csv", index=False)
    places = ORIGIN + xy * CITY_M / (WIDTH_M, HEIGHT_M)
    across = int(np.ceil(np.sqrt(plots or 1)))
    corners = ORIGIN + np.column_stack(np.divmod(np.arange(plots), across)) * CITY_M / across
    layers = {
        "BOREHOLES": ({"hole_id": range(len(xy))}, [Point(*place) for place in places]),
        "BOUNDARY": ({"name": ["city"]}, [box(*ORIGIN, *ORIGIN + CITY_M)]),
        "PLOTS": (
            {"name": [f"P{at}" for at in range(plots)], "use": np.resize(USES, plots)},
            [box(*corner + 10, *corner + CITY_M / across - 10) for corner in corners],
        ),
    }
    for name, (table, shapes) in layers.items():
        if shapes:
            given[name] = folder / f"{name}.gpkg"
            gpd.GeoDataFrame(table, geometry=shapes, crs=EPSG).to_file(given[name])
    return given


def city() -> None:
    for plots, publish in ((0, "false"), (3000, "false"), (6000, "false"), (3000, "true")):
        with tempfile.TemporaryDirectory() as name:
            given = write_city(Path(name), plots) | {
                "PUBLISH": publish,
                "OUTPUT_FOLDER": Path(name, "results"),
            }
            seconds, memory, _ = qgis_process(Path(name), "loess:zonesite", **given)
        print(f"the city, {plots:,} plots, PUBLISH {publish}: {seconds:.0f} s, {memory:.0f} MB")


def card() -> None:
    from launching import in_window

    with tempfile.TemporaryDirectory() as folder:
        seen = in_window(Path(folder), "zh-Hans", TESTS / "desktop" / "town_session.py", TOWN=str(TOWN))
    for name, seconds in seen["seconds"].items():
        print(f"the town, {name}: median {np.median(seconds):.2f} s, most {max(seconds):.2f} s")


def main() -> None:
    town()
    card()
    city()


if __name__ == "__main__":
    dispatch(globals())
