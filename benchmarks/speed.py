"""500 holes to 250,000 cells, beside PyKrige, gstat and QGIS's own IDW."""

from __future__ import annotations

import json
import tempfile
from pathlib import Path

import numpy as np
from loess_zoning.plugin.surfaces.gridder import Gridder
from loess_zoning.plugin.surfaces.variogram import Variogram
from measuring import HERE, case, dispatch, qgis_process, timed, whole_process

RANDOM = np.random.default_rng(0)
XY = RANDOM.uniform(0, 1000, (500, 2))
VALUES = 12 + 4 * np.sin(XY[:, 0] / 90) + 3 * np.cos(XY[:, 1] / 150) + RANDOM.normal(0, 0.7, 500)
AXIS = np.arange(1.0, 1000, 2)
CELLS = np.stack(np.meshgrid(AXIS, AXIS), -1).reshape(-1, 2)


def our_grid(fields: int, variance: bool) -> tuple[np.ndarray, np.ndarray]:
    gridder = Gridder(XY, Variogram("exponential", 300, 0.1))
    return gridder.predict(VALUES[:, None] + np.arange(fields), CELLS, np.ones(fields) if variance else None)


def pykrige_grid(axis: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    from pykrige.ok import OrdinaryKriging

    return OrdinaryKriging(*XY.T, VALUES, "exponential", {"psill": 0.9, "range": 300, "nugget": 0.1}).execute(
        "grid", axis, axis
    )


def ours(fields: int, variance: int) -> None:
    timed(lambda: our_grid(fields, bool(variance)))


def pykrige() -> None:
    timed(lambda: pykrige_grid(AXIS))


def in_qgis(folder: Path) -> tuple[float, float]:
    """Return the least seconds of our interpolate and of QGIS's IDW, each as a whole process."""
    origin = np.array([468_000, 3_955_000])
    crs = {"type": "name", "properties": {"name": "EPSG:4545"}}
    shapes = {
        "holes": [
            ({"type": "Point", "coordinates": list(place)}, value)
            for place, value in zip(XY + origin, VALUES)
        ],
        "square": [
            (
                {
                    "type": "Polygon",
                    "coordinates": [
                        (origin + 1000 * np.array([[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]])).tolist()
                    ],
                },
                0,
            )
        ],
    }
    for name, rows in shapes.items():
        features = [
            {"type": "Feature", "geometry": shape, "properties": {"z": value}} for shape, value in rows
        ]
        (folder / f"{name}.geojson").write_text(
            json.dumps({"type": "FeatureCollection", "crs": crs, "features": features})
        )
    holes, raster = folder / "holes.geojson", folder / "out.tif"
    runs = (
        (
            "loess:interpolate",
            {"INPUT": holes, "FIELD": "z", "BOUNDARY": folder / "square.geojson", "CELL_SIZE": 2},
        ),
        (
            "qgis:idwinterpolation",
            {
                "INTERPOLATION_DATA": f"{holes}::~::0::~::0::~::0",
                "EXTENT": "468000,469000,3955000,3956000 [EPSG:4545]",
                "PIXEL_SIZE": 2,
            },
        ),
    )
    first, second = (
        min(qgis_process(folder, name, **given, OUTPUT=raster)[0] for _ in range(3)) for name, given in runs
    )
    return first, second


def main() -> None:
    seconds, memory = case("ours", 1, 1, repeats=3)
    print(f"ours, with variance: {seconds:.2f} s, {memory:.0f} MB")
    for fields, variance, name in ((10, 1, "ten fields with variance"), (1, 0, "no variance")):
        print("ours, {}: {:.2f} s, {:.0f} MB".format(name, *case("ours", fields, variance, repeats=3)))
    theirs, memory = case("pykrige")
    print(f"PyKrige: {theirs:.1f} s, {memory:.0f} MB, {theirs / seconds:.1f} times ours")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        np.savetxt(
            folder / "fit.csv", np.column_stack([XY, VALUES]), delimiter=",", header="x,y,z", comments=""
        )
        np.savetxt(folder / "cells.csv", CELLS, delimiter=",", header="x,y", comments="")
        theirs = float(
            whole_process(
                ["Rscript", HERE / "gstat_krige.R", folder / "fit.csv", folder / "cells.csv", "-", "32"]
            )[2]
        )
        print(f"gstat, 32 neighbours: {theirs:.1f} s, {theirs / seconds:.1f} times ours")
        print("whole process: interpolate {:.2f} s, QGIS's IDW {:.2f} s".format(*in_qgis(folder)))
    estimate, error = (grid.reshape(500, 500)[::7, ::7] for grid in our_grid(1, True))
    expected, variance = pykrige_grid(AXIS[::7])
    print(
        f"greatest difference from PyKrige: {np.abs(estimate - expected).max():.0e} in estimates, "
        f"{np.abs(error**2 - variance).max():.0e} in variances"
    )


if __name__ == "__main__":
    dispatch(globals())
