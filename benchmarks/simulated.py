"""Grading error, doubt, depths to budget for and suggested holes, on invented sites with a known truth."""

from __future__ import annotations

import numpy as np
import pandas as pd
from loess_zoning.plugin.ground.invented import HEIGHT_M, SHORT_SHARE, WIDTH_M, InventedGround
from loess_zoning.plugin.ground.judgements import DOUBTFUL
from loess_zoning.plugin.ground.model import GroundModel
from loess_zoning.plugin.ground.needs import needs_at
from loess_zoning.plugin.ground.site import Site
from loess_zoning.plugin.ground.suggestions import suggest_holes
from loess_zoning.plugin.ground.uncertainty import chance_of_worse, grade_at_confidence
from loess_zoning.plugin.jobs.inputs import Inputs
from loess_zoning.plugin.plan.check import Plan, check_plan
from loess_zoning.plugin.standards.gb50025.grading import Ground, classify
from loess_zoning.plugin.standards.gb50025.treatment import required
from loess_zoning.plugin.surfaces.field import Interpolation
from loess_zoning.plugin.survey.plan import Drawing
from loess_zoning.plugin.tables.sheets import Sheet
from loess_zoning.plugin.zoning.example import invented_site
from loess_zoning.plugin.zoning.groundmap import GroundMap
from measuring import dispatch
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist
from shapely.geometry import box

HOLES, MORE, BUILDINGS = 40, 10, 30
CLASSES = ("ABCC" * BUILDINGS)[:BUILDINGS]
# The swells' length; the variance of a hole's own scatter over theirs; and a sum too small to have a ratio
SWELL_M, NOISE, TRACE_MM = 170.0, 1.0, 50.0
POINTS = np.stack(np.meshgrid(np.arange(10.0, WIDTH_M, 20), np.arange(10.0, HEIGHT_M, 20)), -1).reshape(-1, 2)
UNDER = np.stack(np.meshgrid(np.linspace(0, 50, 6), np.linspace(0, 16, 3)), -1).reshape(-1, 2)
HOW = Interpolation(boundary=box(0, 0, WIDTH_M, HEIGHT_M), cell_m=5)


def drilled(ground: InventedGround, points: np.ndarray, scatter: float = 0) -> Ground:
    return invented_site(points, ground.drill(points, scatter)).evaluated(1.5).range.low


def invented_plan(seed: int) -> Plan:
    """Scatter 50 × 16 m buildings of classes A to C."""
    corners = np.random.default_rng(seed).uniform((100, 100), (WIDTH_M - 150, HEIGHT_M - 116), (BUILDINGS, 2))
    layer = Drawing(
        Sheet.of_records("plan", ["class"], [[name] for name in CLASSES]),
        [box(x, y, x + 50, y + 16) for x, y in corners],
    )
    return Inputs(None).plan(layer, None, None, None)


class Told(InventedGround):
    """The ground as it was made, but for the swells in its loess, which only holes can show."""

    def _swell(self, name: str, xy: np.ndarray) -> np.ndarray:
        return super()._swell(name, xy) * (name in ("scarp", "ground"))


def limit(told: Ground, seed: int, flat: bool, site: Site) -> np.ndarray:
    """Grade POINTS as well as the holes allow: from the true trend, and the true covariance of the rest."""
    finished = ~site.holes.short
    xy, measures = site.survey.xy[finished], site.holes.range.low.measures.take(finished)
    trend = drilled(Told(seed, flat), xy).measures
    between, to_points = (np.exp(-cdist(each, xy, "sqeuclidean") / (2 * SWELL_M**2)) for each in (xy, POINTS))
    weights = to_points @ np.linalg.inv(between + NOISE * np.eye(len(xy)))
    sums = {
        name: (getattr(told.measures, name) + TRACE_MM)
        * np.exp(weights @ np.log((getattr(measures, name) + TRACE_MM) / (getattr(trend, name) + TRACE_MM)))
        - TRACE_MM
        for name in ("dzs_mm", "ds_sw_mm", "ds_nsw_mm")
    }
    return classify(told.measures._replace(**sums), 1.5).grade


def buildings(ground: InventedGround, model: GroundModel, seed: int) -> dict[str, float]:
    """Compare the treatment of the buildings with what their ground needs."""
    plan = invented_plan(seed)
    table = check_plan(model, plan).layers["buildings"].table
    corners = np.array([shape.bounds[:2] for shape in plan.buildings.shapes])
    truth = drilled(ground, (corners[:, None] + UNDER).reshape(-1, 2))
    needs = {name: required(truth, name).treat_m.reshape(BUILDINGS, -1).max(axis=1) for name in "ABC"}
    need = np.array([needs[name][at] for at, name in enumerate(CLASSES)])
    likely, high = ((table[name].astype(float) - need).dropna() for name in ("treat_m", "treat_hi_m"))
    return {
        "1 m short": (likely < -1).mean(),
        "hi: 1 m short": (high < -1).mean(),
        "hi: excess (m)": high.clip(lower=0).mean(),
    }


def accuracy(first: int = 100, count: int = 40) -> None:
    rows, chances = [], []
    for seed in range(first, first + count):
        for kind in ("rough", "flat"):
            ground = InventedGround(seed, kind == "flat")
            xy = ground.scatter_holes(HOLES)
            samples, truth = ground.drill(xy, 1, SHORT_SHARE), drilled(ground, POINTS)
            told = drilled(Told(seed, kind == "flat"), POINTS)
            for land in (None, ground):
                site = invented_site(xy, samples, land)
                model = GroundModel(site, HOW)
                found, zoned = needs_at(model, POINTS, uncertainty=True), GroundMap.of(model)
                grade, in_zones = found.ground.grade, zoned.classes[0, zoned.cells.row_at(POINTS)]
                worse = chance_of_worse(found.chances, grade)
                doubtful = chance_of_worse(found.chances, in_zones) >= DOUBTFUL
                rows.append(
                    {
                        "site": f"{kind}, {'with' if land else 'no'} terrain",
                        "the limit": np.mean(limit(told, seed, kind == "flat", site) != truth.grade),
                        "nearest hole": np.mean(
                            site.holes.range.low.grade[cKDTree(xy).query(POINTS)[1]] != truth.grade
                        ),
                        "wrong": np.mean(grade != truth.grade),
                        "too low": np.mean(grade < truth.grade),
                        "zones: wrong": np.mean(in_zones != truth.grade),
                        "zones: too low": np.mean(in_zones < truth.grade),
                        "zones: doubtful": np.mean(doubtful),
                        "zones: too low, not doubtful": np.mean((in_zones < truth.grade) & ~doubtful),
                        "lower limit (m)": np.sqrt(
                            np.mean((found.ground.measures.lower_m - truth.measures.lower_m) ** 2)
                        ),
                        **buildings(ground, model, seed),
                    }
                )
            new = drilled(ground, POINTS, 1).grade
            held = new <= grade_at_confidence(found.chances, 0.9)
            chances.append(
                pd.DataFrame(
                    {
                        "stated": worse,
                        "a new hole": new > grade,
                        "the ground": truth.grade > grade,
                        "90% holds": held,
                    }
                )
            )
    table, chances = pd.DataFrame(rows).groupby("site", sort=False), pd.concat(chances)
    print(f"Means of {count} sites of {HOLES} holes:\n{table.mean().round(3).T.to_string()}")
    print(f"Standard errors:\n{table.sem().round(3).T.to_string()}")
    print("The chance of a worse grade with terrain, as stated and as found:")
    bands = pd.cut(chances["stated"], [-1, 0.02, 0.1, 0.2, 0.3, 0.4, 1])
    print(chances.groupby(bands, observed=True).mean().round(3).iloc[:, :3])
    print(
        f"The grade at 90% confidence holds at a new hole on {chances['90% holds'].mean():.1%} of the area."
    )


def widest_gaps(xy: np.ndarray) -> np.ndarray:
    for _ in range(MORE):
        xy = np.vstack([xy, POINTS[np.argmax(cKDTree(xy).query(POINTS)[0])]])
    return xy[-MORE:]


def suggestions(first: int = 100, count: int = 40) -> None:
    rows = []
    for seed in range(first, first + count):
        ground = InventedGround(seed)
        xy = ground.scatter_holes(HOLES)
        samples, truth = ground.drill(xy, 1, SHORT_SHARE), drilled(ground, POINTS).grade
        model = GroundModel(invented_site(xy, samples, ground), HOW)
        placings = {
            "suggested": np.array([(p.x, p.y) for p in suggest_holes(model, MORE).shapes]),
            "in the widest gaps": widest_gaps(xy),
            "at random": ground.random.uniform(0, 1, (MORE, 2)) * (WIDTH_M, HEIGHT_M),
        }
        rows.append({"none": np.mean(needs_at(model, POINTS).ground.grade != truth)})
        for name, new in placings.items():
            more = ground.drill(new)
            both = pd.concat([samples, more.assign(hole=more["hole"] + HOLES)], ignore_index=True)
            grade = needs_at(
                GroundModel(invented_site(np.vstack([xy, new]), both, ground), HOW), POINTS
            ).ground.grade
            rows[-1][name] = np.mean(grade != truth)
    table = pd.DataFrame(rows)
    print(f"Graded wrongly on rough ground with terrain, with {MORE} more holes:")
    for name in table:
        gain = table[name] - table["suggested"]
        print(
            f"  {name}: {table[name].mean():.1%}; suggested holes gain {gain.mean():.2%} ± {gain.sem():.2%}"
        )


def main() -> None:
    accuracy()
    suggestions()


if __name__ == "__main__":
    dispatch(globals())
