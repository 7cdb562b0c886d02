"""Error on the held-out points of public data sets, beside gstat, PyKrige and IDW."""

from __future__ import annotations

import subprocess
import tempfile
from pathlib import Path

import numpy as np
from loess_zoning.plugin.surfaces.field import Interpolation
from loess_zoning.plugin.surfaces.validation import Z90, Validation
from pykrige.ok import OrdinaryKriging
from scipy.spatial.distance import cdist

HERE = Path(__file__).parent


def plain_idw(xy: np.ndarray, values: np.ndarray, points: np.ndarray) -> np.ndarray:
    """Inverse squared distance over all holes, as QGIS and gstat do it."""
    weights = np.maximum(cdist(points, xy), 1e-9) ** -2
    return weights @ values / weights.sum(axis=1)


def main() -> None:
    print(
        "| set | ours | gstat | PyKrige | IDW | ours / best peer | 90% interval covers |\n"
        + "| --- " * 7
        + "|"
    )
    ratios = []
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["Rscript", HERE / "gstat_data.R", folder], check=True)
        for path in sorted(Path(folder).glob("*-fit.csv")):
            held_out, answer = Path(str(path).replace("-fit", "-test")), Path(folder, "gstat.csv")
            fit, test = (np.loadtxt(file, delimiter=",", skiprows=1) for file in (path, held_out))
            gridder = Interpolation().gridder(fit[:, :2], fit[:, 2:])
            validation = Validation.of(gridder, fit[:, 2:])
            ours = gridder.predict(fit[:, 2:], test[:, :2], validation.sills)
            errors = (ours.errors * validation.growth(ours.values))[:, 0]
            subprocess.run(["Rscript", HERE / "gstat_krige.R", path, held_out, answer], check=True)
            estimates = (
                np.maximum(ours.values[:, 0], 0),
                np.loadtxt(answer, skiprows=1),
                OrdinaryKriging(*fit.T).execute("points", test[:, 0], test[:, 1])[0],
                plain_idw(fit[:, :2], fit[:, 2], test[:, :2]),
            )
            rmse = np.array([np.sqrt(np.mean((found - test[:, 2]) ** 2)) for found in estimates])
            covered = np.mean(np.abs(ours.values[:, 0] - test[:, 2]) <= Z90 * errors + 1e-9)
            ratios.append(rmse[0] / rmse[1:])
            figures = " | ".join(f"{value:.4g}" for value in rmse)
            print(f"| {path.name[:-8]} | {figures} | {ratios[-1].max():.3f} | {covered:.0%} |")
    print("Geometric mean of ours / gstat, PyKrige, IDW:", np.exp(np.log(ratios).mean(axis=0)).round(3))


if __name__ == "__main__":
    main()
