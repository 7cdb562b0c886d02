"""How quickly the panel answers in the real window, and the whole job against an empty process."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

import geopandas as gpd
import numpy as np
from loess_zoning.plugin.ground.invented import HEIGHT_M, WIDTH_M
from loess_zoning.plugin.zoning import example
from measuring import HERE, dispatch, qgis_process
from shapely.geometry import LineString, box

sys.path += [str(HERE.parent / "tests" / "desktop"), str(HERE.parent / "scripts")]
ROUNDS = 11  # a shared machine's speed drifts, so the runs take turns


def write_site(folder: Path, holes: int, buildings: int) -> dict[str, Path]:
    """The example's ground, under rows of buildings with a pipe along every fourth row."""
    layers, given = example.loess_example(holes), {}
    for name in ("boreholes", "boundary", "contours"):
        given[name.upper()] = path = folder / f"{name}.gpkg"
        gpd.GeoDataFrame(layers[name].table, geometry=list(layers[name].shapes), crs=example.EPSG).to_file(
            path
        )
    given["SAMPLES"] = folder / "samples.csv"
    layers["samples"].table.to_csv(given["SAMPLES"], index=False)
    rows = round(np.sqrt(buildings))
    step = np.array([(WIDTH_M - 200) / -(-buildings // rows), (HEIGHT_M - 200) / rows])
    corners = example.ORIGIN + 100 + np.column_stack(np.divmod(np.arange(buildings), rows)) * step
    houses = gpd.GeoDataFrame(
        [(f"B{n}", "ABCCCD"[n % 6], (1.5, 2, 4)[n % 3]) for n in range(buildings)],
        columns=["name", "class", "found_m"],
        geometry=[box(*corner, *corner + step * (0.6, 0.25)) for corner in corners],
        crs=example.EPSG,
    )
    starts = [start - step * (0, 0.3) for start in corners[:rows:4]]
    lines = [LineString([start, start + np.array([WIDTH_M - 200, 0])]) for start in starts]
    pipes = gpd.GeoDataFrame(
        {"kind": ["pressure"] * len(lines), "diameter": 0.3}, geometry=lines, crs=example.EPSG
    )
    for name, layer in (("buildings", houses), ("pipes", pipes)):
        given[name.upper()] = path = folder / f"{name}.gpkg"
        layer.to_file(path)
    return given


def window(buildings: int) -> None:
    from launching import in_window

    with tempfile.TemporaryDirectory() as folder:
        write_site(Path(folder), 200, buildings)
        seen = in_window(Path(folder), "en_US", HERE / "planning_session.py")
    for name in ("click", "move"):
        print(f"{buildings:,}, {name}: median {np.median(seen[name]):.3f} s, most {max(seen[name]):.3f} s")
    print(
        f"{buildings:,} buildings, longest freeze:",
        ", ".join(f"{k} {v:.2f} s" for k, v in seen["freeze"].items()),
    )


def review() -> None:
    from launching import in_window

    tests = HERE.parent / "tests"
    with tempfile.TemporaryDirectory() as folder:
        script, campus = tests / "desktop" / "review_session.py", tests / "data" / "campus"
        seen = in_window(Path(folder), "zh-Hans", script, CAMPUS=str(campus))
    for name, seconds in seen["seconds"].items():
        print(f"the campus, {name}: median {np.median(seconds):.2f} s, most {max(seconds):.2f} s")


def processes() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        given = write_site(folder, 200, 100) | {"OUTPUT_FOLDER": folder / "results"}
        runs = {
            "an empty run": ("native:raisewarning", {"MESSAGE": "nothing"}),
            "the data alone": ("loess:zonesite", {**given, "PUBLISH": "false"}),
            "the whole job": ("loess:zonesite", given),
        }
        rounds = np.array(
            [
                [qgis_process(folder, name, **given)[:2] for name, given in runs.values()]
                for _ in range(ROUNDS + 1)
            ]
        )[1:]  # the first compiles the plugin
    for title, (seconds, memory) in zip(runs, rounds.transpose(1, 2, 0)):
        low, middle, high = np.percentile(seconds / rounds[:, 0, 0], [0, 50, 100])
        print(
            f"{title}: {np.median(seconds):.2f} s, {memory.max():.0f} MB, "
            f"{middle:.1f} times the empty run of its round ({low:.1f} to {high:.1f})"
        )


def main() -> None:
    window(100)
    window(2000)
    review()
    processes()


if __name__ == "__main__":
    dispatch(globals())
