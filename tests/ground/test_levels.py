"""Holes that are evaluated at several ground levels together give what each level gives by itself."""

from dataclasses import replace

import numpy as np
import pytest
from loess import samples_of
from loess_zoning.plugin.ground.model import GroundModel
from loess_zoning.plugin.ground.needs import Footing, needs_at
from loess_zoning.plugin.ground.site import Site
from loess_zoning.plugin.ground.terrain import Terrain
from loess_zoning.plugin.surfaces.field import Interpolation
from sites import points, site_of
from varied import Varied


def rough_model(seed):
    """A short hole, blank tests, a hole known from a report and a soaking test, under cut and fill."""
    varied = Varied.of(seed)
    count, profiles = len(varied.places), [each.copy() for each in varied.profiles]
    profiles[1] = profiles[1][:5]
    profiles[2].loc[3:6, ["delta_s", "delta_zs"]] = np.nan
    samples = samples_of(profiles)

    def at(hole, value):
        return [value if each == hole else None for each in range(count)]

    fields = {"dzs_mm": at(3, 200), "ds_mm": at(3, 500), "thick_m": at(3, 14), "dzs_meas": at(4, 260)}
    holes = points(varied.places, collar_m=list(varied.land(varied.places)), **fields)
    site = site_of(holes, samples[samples["hole_id"] != "H3"])
    site = replace(site, terrain=Terrain("dem", varied.land, 1, site.survey), design_level=varied.design)
    site = site.with_soakings(["west", "east"], lambda xy: (xy[:, 0] > 100).astype(int))
    return GroundModel(site, Interpolation())


@pytest.mark.parametrize("seed", range(4))
def test_many_levels_at_once_give_the_figures_of_each_alone(seed, monkeypatch):
    model, rng = rough_model(seed), np.random.default_rng(seed)
    places, footing = rng.uniform(0, 200, (80, 2)), Footing(2.0, rng.choice([0.0, 400.0], 80))

    def figures():
        needs = needs_at(model, places, footing, uncertainty=True)
        ends = (each for end in needs.range[:2] for each in (*end.measures, end.grade, end.site_type))
        demands = (needs.of(name).treat_m for name in "ABC")
        return np.array([*ends, *needs.range[2:], *needs.errors, *needs.chances.T, *demands, needs.too_light])

    assert len(np.unique(model.site.rise_m(places))) > 15
    assert model.site.levels_at_once > 10
    together = figures()
    monkeypatch.setattr(Site, "levels_at_once", 1)
    np.testing.assert_allclose(together, figures(), atol=1e-6)
