"""Seeded sites for the laws. Half lie where the standard changes its rule, and some are cut and filled."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from loess import noisy_ground, plan_of, samples_of
from loess_zoning.plugin.ground.model import GroundModel
from loess_zoning.plugin.ground.terrain import Terrain
from loess_zoning.plugin.plan.buildings import assess
from loess_zoning.plugin.plan.check import blanked
from loess_zoning.plugin.plan.classes import with_classes
from loess_zoning.plugin.surfaces.field import Interpolation
from shapely.geometry import box
from sites import points, site_of

TESTS = ["delta_s", "delta_zs", "psh"]


def _profile(rng, lower, delta_s, delta_zs, psh):
    top = np.arange(lower + 5)
    weak, scatter = top < lower, rng.lognormal(0, 0.15, (3, len(top)))
    table = {
        "top": top,
        "bottom": top + 1,
        "delta_s": (np.where(weak, delta_s, 0.004) * scatter[0]).round(3),
        "delta_zs": (np.where(weak, delta_zs(top), 0.004) * scatter[1]).round(3),
        "psh": np.where(weak, psh(top) * scatter[2], np.nan).round(),
    }
    return pd.DataFrame(table)


def near_70_mm(rng):
    """A low psh, and 2 to 6 m of self-weight soil: the site type turns from hole to hole."""
    lower, layers = rng.integers(9, 12), rng.integers(2, 7)
    return _profile(
        rng, lower, 0.028, lambda top: np.where(top >= lower - layers, 0.02, 0.005), lambda top: 70
    )


def near_20_m(rng):
    """Self-weight loess that ends about 20 m below the base."""
    return _profile(rng, rng.integers(19, 25), 0.04, lambda top: 0.028, lambda top: 60 + 6 * top)


@dataclass(frozen=True)
class Varied:
    """``turn`` takes a place of this site back to where it was before the site was moved."""

    seed: int
    places: np.ndarray
    profiles: list
    turn: object = np.asarray

    @classmethod
    def of(cls, seed):
        rng, (places, profiles) = np.random.default_rng(seed), noisy_ground(seed)
        if seed % 2 == 0:
            profiles = [(near_70_mm, near_20_m)[seed // 2 % 2](rng) for _ in places]
        return cls(seed, np.array(places), profiles)

    def land(self, xy):
        x, y = self.turn(xy).T
        return 1000 + 0.03 * x + 1.5 * np.sin(y / 45 + self.seed) - 3 * np.exp(-(((x - 105) / 15) ** 2))

    def design(self, xy):
        """A platform over the south of the site, which cuts in the east and fills in the west."""
        x, y = self.turn(xy).T
        return np.where(y < 110, 1002 + 0.01 * x, np.nan)

    def model(self, confidence=0.5, **how):
        """Every third site has a terrain and a design ground."""
        shaped = self.seed % 3 == 2
        fields = {"collar_m": list(self.land(self.places))} if shaped else {}
        region = 3 if self.seed % 2 == 0 else 1 + self.seed % 3
        site = site_of(points(self.places, **fields), samples_of(self.profiles), region)
        if shaped:
            site = replace(site, terrain=Terrain("dem", self.land, 1, site.survey), design_level=self.design)
        return GroundModel(site, Interpolation(**how), confidence)

    def with_profile(self, hole, table):
        return replace(self, profiles=[*self.profiles[:hole], table, *self.profiles[hole + 1 :]])

    def blocks(self, count, classes="ABC", size=(24, 12)):
        corners = np.random.default_rng(self.seed).uniform(15, 170, (count, 2))
        return [
            {"shape": box(*corner, *(corner + size)), "class": classes[at % len(classes)]}
            for at, corner in enumerate(corners)
        ]


def demands(model, buildings):
    """Return what the ground demands of some buildings, but for the residual collapse, which is slow."""
    drawn = plan_of(buildings).buildings
    classified = with_classes(drawn, model.site.base_m, None, model.site.survey.pressure_kpa)
    return blanked(assess(model, classified, drawn.shapes, with_residual=False).table)
