"""Grading error, calibration and the worth of suggested holes, on invented sites with a known truth."""

from __future__ import annotations

import numpy as np
import pandas as pd
from accuracy import plain_idw
from loess_zoning.plugin.ground.doubt import chance_of_worse, grade_at_confidence
from loess_zoning.plugin.ground.invented import HEIGHT_M, WIDTH_M, InventedGround
from loess_zoning.plugin.ground.model import GroundModel
from loess_zoning.plugin.ground.suggestions import suggest_holes
from loess_zoning.plugin.surfaces.field import Interpolation
from loess_zoning.plugin.zoning.example import invented_site
from scipy.spatial import cKDTree
from shapely.geometry import box

SEEDS = range(100, 140)
HOLES, MORE = 60, 10
POINTS = np.stack(np.meshgrid(np.arange(10, WIDTH_M, 20), np.arange(10, HEIGHT_M, 20)), -1).reshape(-1, 2)
HOW = Interpolation(boundary=box(0, 0, WIDTH_M, HEIGHT_M))


def widest_gaps(xy: np.ndarray) -> np.ndarray:
    for _ in range(MORE):
        xy = np.vstack([xy, POINTS[np.argmax(cKDTree(xy).query(POINTS)[0])]])
    return xy[-MORE:]


def main() -> None:
    wrong, stated, worse, held = [], [], [], []
    for seed in SEEDS:
        ground = InventedGround(seed)
        xy = ground.scatter_holes(HOLES)
        samples = ground.drill(xy)
        site = invented_site(xy, samples)
        truths = {
            name: invented_site(POINTS, ground.drill(POINTS, scatter)).holes.ground.grade
            for name, scatter in (("the ground", 0), ("a new hole", 0.12))
        }
        model = GroundModel(site, HOW)
        found = model.at(POINTS, doubt=True)
        grades = {
            "ours": found.ground.grade,
            "IDW of the grade": np.round(plain_idw(xy, site.holes.ground.grade, POINTS)),
        }
        placings = {
            "10 suggested holes": np.array([(p.x, p.y) for p in suggest_holes(model, MORE).shapes]),
            "10 in the widest gaps": widest_gaps(xy),
            "10 at random": ground.random.uniform(0, 1, (MORE, 2)) * (WIDTH_M, HEIGHT_M),
        }
        for name, new in placings.items():
            more = ground.drill(new)
            both = pd.concat([samples, more.assign(hole=more["hole"] + HOLES)], ignore_index=True)
            grades[name] = GroundModel(invented_site(np.vstack([xy, new]), both), HOW).at(POINTS).ground.grade
        wrong.append({name: np.mean(grade != truths["the ground"]) for name, grade in grades.items()})
        stated.append(chance_of_worse(found.chances, found.ground.grade))
        worse.append(np.column_stack([truth > found.ground.grade for truth in truths.values()]))
        held.append(np.mean(truths["a new hole"] <= grade_at_confidence(found.chances, 0.9)))

    table = pd.DataFrame(wrong)
    print(f"Share of the area graded wrongly on {len(SEEDS)} sites of {HOLES} holes (mean, standard error):")
    for name in table:
        print(f"  {name}: {table[name].mean():.2%} ± {table[name].sem():.2%}")
    for name in list(placings)[1:]:
        gain = table[name] - table["10 suggested holes"]
        print(f"  suggested holes gain over {name}: {gain.mean():.2%} ± {gain.sem():.2%}")
    print("Chance of a worse grade, as stated and as found:")
    chances = pd.DataFrame(np.concatenate(worse), columns=list(truths)).assign(stated=np.concatenate(stated))
    bands = pd.cut(chances["stated"], [-1, 0.02, 0.1, 0.2, 0.3, 0.4, 1])
    print(chances.groupby(bands, observed=True).mean().round(3))
    print(f"The grade at 90% confidence holds on {np.mean(held):.1%} of the area.")


if __name__ == "__main__":
    main()
