"""How far a change at one hole, or a coarser terrain, moves the treatment of buildings on invented rough
sites.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pandas as pd
from loess_zoning.plugin.ground.invented import SHORT_SHARE, InventedGround
from loess_zoning.plugin.ground.model import GroundModel
from loess_zoning.plugin.ground.site import Site
from loess_zoning.plugin.ground.terrain import Terrain
from loess_zoning.plugin.plan.check import demands_table
from loess_zoning.plugin.zoning.example import invented_site
from measuring import dispatch
from shapely.geometry import Point
from simulated import HOLES, HOW, invented_plan

FAR_M, CHANGES = 300, {"dropped": 0.0, "halved": 0.5, "raised by 60%": 1.6}


def changed(
    xy: np.ndarray, samples: pd.DataFrame, hole: int, factor: float
) -> tuple[np.ndarray, pd.DataFrame]:
    """Scale one hole's δs and δzs, or with 0 drop the hole."""
    own = samples["hole"] == hole
    if factor:
        scaled = {
            name: samples[name].mask(own, (samples[name] * factor).round(3))
            for name in ("delta_s", "delta_zs")
        }
        return xy, samples.assign(**scaled)
    rest = samples[~own].reset_index(drop=True)
    return np.delete(xy, hole, axis=0), rest.assign(hole=rest["hole"] - (rest["hole"] > hole))


def moves(seed: int) -> Iterator[pd.DataFrame]:
    ground, plan = InventedGround(seed), invented_plan(seed)
    xy = ground.scatter_holes(HOLES)
    samples = ground.drill(xy, 1, SHORT_SHARE)

    def demands(site: Site) -> pd.DataFrame:
        return demands_table(GroundModel(site, HOW), plan.buildings, None)[0]

    def moved(change: str, site: Site) -> pd.DataFrame:
        after = demands(site)
        return pd.DataFrame(
            {"change": change, "moved_m": (after["treat_m"] - before["treat_m"]).astype(float).abs().round(3)}
        )

    before = demands(site := invented_site(xy, samples, ground))
    coarse = Terrain("rounded", lambda points: np.round(ground.level_m(points)), 2.0, site.survey)
    yield moved("terrain in whole metres", replace(site, terrain=coarse))
    for hole, change in zip(np.random.default_rng(seed).choice(HOLES, 6, replace=False), [*CHANGES] * 2):
        far = [shape.distance(Point(xy[hole])) > FAR_M for shape in plan.buildings.shapes]
        yield moved(
            f"one hole {change}", invented_site(*changed(xy, samples, hole, CHANGES[change]), ground)
        )[far]


def main(first: int = 100, count: int = 40) -> None:
    table = pd.concat(each for seed in range(first, first + count) for each in moves(seed))
    print(f"Buildings over {FAR_M} m from the hole, on {count} sites of {HOLES} holes:")
    print("| change | buildings | over 0.5 m | over 1 m | most |\n" + "| --- " * 5 + "|")
    for change, own in table.groupby("change")["moved_m"]:
        print(f"| {change} | {len(own):,} | {(own > 0.5).sum()} | {(own > 1).sum()} | {own.max():.1f} m |")


if __name__ == "__main__":
    dispatch(globals())
