"""Properties that hold on noisy ground with buried soils."""

import numpy as np
import pytest
from loess import built, model_of, noisy_ground, plan_of
from loess_zoning.plugin.ground.boreholes import borehole_layer
from loess_zoning.plugin.plan.check import check_plan
from shapely.geometry import box
from sites import one_hole


def random_buildings(rng, count=8):
    loads = [("strip", 2.5, 200), ("pad", 4, 220), ("raft", 16, 260)]
    return [
        {
            "shape": box(x, y, x + 36, y + 16),
            "class": "ABCD"[at % 4],
            "found_m": rng.choice([1.5, 2.2, 5]),
            **dict(zip(("footing", "width_m", "pressure"), loads[rng.integers(3)])),
        }
        for at, (x, y) in enumerate(rng.uniform(10, (165, 185), (count, 2)))
    ]


def checked(model, buildings):
    return check_plan(model, plan_of(buildings)).layers["buildings"].table


@pytest.mark.parametrize("seed", range(10))
def test_a_worse_sample_never_lowers_a_holes_grade(seed):
    rng, (_, profiles) = np.random.default_rng(seed), noisy_ground(seed, 2, 1)
    table, region, base = profiles[0], 1 + seed % 4, rng.choice([1.5, 4, 9])
    grades = []
    for _ in range(8):
        grades.append(one_hole(table, region, base)["grade"])
        table.loc[rng.integers(len(table), size=2), rng.choice(["delta_s", "delta_zs"])] += rng.uniform(
            0, 0.03
        )
    assert grades == sorted(grades)


@pytest.mark.parametrize("seed", range(6))
def test_a_design_ground_equal_to_the_natural_one_changes_nothing(seed):
    def land(xy):
        gully = 9 * np.exp(-(((xy[:, 0] - 105 - 0.1 * xy[:, 1]) / 12) ** 2))
        return 1000 + 0.06 * xy[:, 0] + 3 * np.sin(xy[:, 1] / 45 + seed) - gully

    places, profiles = noisy_ground(seed)
    buildings, fields = (
        random_buildings(np.random.default_rng(seed)),
        {"collar_m": list(land(np.array(places)))},
    )
    natural, kept = (model_of(profiles, places, 2, fields, design_level=level) for level in (None, land))
    assert checked(kept, buildings).equals(checked(natural, buildings))
    assert borehole_layer(kept.site).table.equals(borehole_layer(natural.site).table)


@pytest.mark.parametrize("seed", range(8))
def test_a_hole_outside_a_wall_counts_as_one_inside(seed):
    places, profiles = noisy_ground(seed)
    worst = profiles[5] = profiles[5].assign(
        delta_s=profiles[5]["delta_s"] * 1.5, psh=profiles[5]["psh"] * 0.7
    )
    model, (x, y), name = model_of(profiles, places, 2), places[5], "ABC"[seed % 3]
    own = one_hole(worst, 2, 2.2)
    for wall in (-1, 1, 5):
        building = built(model, name, shape=box(x + wall, y - 8, x + 30, y + 8), found_m=2.2)
        assert building["grade"] >= own["grade"]
        assert building["ds_mm"] >= own["ds_mm"] - 1e-6
        assert building["treat_m"] >= own[f"treat_{name.lower()}_m"]
