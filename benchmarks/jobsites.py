"""The three invented sites that whole jobs are timed on, each as the parameters of zonesite."""

from __future__ import annotations

from pathlib import Path

import geopandas as gpd
import numpy as np
from loess_zoning.plugin.ground.invented import HEIGHT_M, WIDTH_M, InventedGround
from loess_zoning.plugin.zoning import example
from loess_zoning.plugin.zoning.example import EPSG, ORIGIN
from measuring import HERE
from shapely.geometry import LineString, Point, box

TOWN, CITY_M = HERE.parent / "tests" / "data" / "town", 10_000
USES = ("R2", "R2", "B1", "M1", "A33", "G1", "R1")


def write_site(folder: Path, holes: int, buildings: int) -> dict[str, Path]:
    """The example's ground, under rows of buildings with a pipe along every fourth row."""
    layers, given = example.loess_example(holes), {}
    for name in ("boreholes", "boundary", "contours"):
        given[name.upper()] = path = folder / f"{name}.gpkg"
        gpd.GeoDataFrame(layers[name].table, geometry=list(layers[name].shapes), crs=EPSG).to_file(path)
    given["SAMPLES"] = folder / "samples.csv"
    layers["samples"].table.to_csv(given["SAMPLES"], index=False)
    rows = round(np.sqrt(buildings))
    step = np.array([(WIDTH_M - 200) / -(-buildings // rows), (HEIGHT_M - 200) / rows])
    corners = ORIGIN + 100 + np.column_stack(np.divmod(np.arange(buildings), rows)) * step
    houses = gpd.GeoDataFrame(
        [(f"B{n}", "ABCCCD"[n % 6], (1.5, 2, 4)[n % 3]) for n in range(buildings)],
        columns=["name", "class", "found_m"],
        geometry=[box(*corner, *corner + step * (0.6, 0.25)) for corner in corners],
        crs=EPSG,
    )
    starts = [start - step * (0, 0.3) for start in corners[:rows:4]]
    lines = [LineString([start, start + np.array([WIDTH_M - 200, 0])]) for start in starts]
    pipes = gpd.GeoDataFrame({"kind": ["pressure"] * len(lines), "diameter": 0.3}, geometry=lines, crs=EPSG)
    for name, layer in (("buildings", houses), ("pipes", pipes)):
        given[name.upper()] = path = folder / f"{name}.gpkg"
        layer.to_file(path)
    return given


def town() -> dict[str, object]:
    """Three surveys, with a terrain, a design ground and plots."""
    layers = {"BOUNDARY": "规划范围", "PLOTS": "用地规划", "PONDS": "河流水系", "HAZARDS": "不良地质"}
    return {
        **{name: f"{TOWN / '总规.gpkg'}|layername={layer}" for name, layer in layers.items()},
        "BOREHOLES_FILE": TOWN / "合并勘探点.xlsx",
        "SAMPLES": TOWN / "合并试验.xlsx",
        "TERRAIN": TOWN / "现状地形DEM.tif",
        "DESIGN_GROUND": TOWN / "设计地面.tif",
        "CRS": "EPSG:4544",
        "REGION": 1,
    }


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
