"""The falls of the design ground, courts, and the depth to budget for."""

from dataclasses import replace

import numpy as np
import pytest
from loess_zoning.plugin.base.features import Features
from loess_zoning.plugin.ground.footprints import encloses_court
from loess_zoning.plugin.ground.invented import InventedGround
from loess_zoning.plugin.ground.model import GroundModel
from loess_zoning.plugin.jobs.inputs import Inputs
from loess_zoning.plugin.plan.check import check_plan
from loess_zoning.plugin.plan.drainage import check_drainage
from loess_zoning.plugin.surfaces.field import Interpolation
from loess_zoning.plugin.surfaces.hollows import pond_depths
from loess_zoning.plugin.zoning.example import invented_site
from shapely.geometry import Point, box
from sites import LATTICE, drawing, points, profiles, site_of, uniform_model

AREA, HOUSE = box(0, 0, 300, 200), box(130, 90, 170, 110)
HOUSES = Features.of("Polygon", ("name",), [{"name": "House", "shape": HOUSE}])


def from_house(at):
    return np.hypot(*np.maximum(np.abs(at - (150, 100)) - (20, 10), 0).T)


def faults(design):
    site = site_of(points(LATTICE, collar_m=1000.0), profiles(["TJ6"] * 12))
    return check_drainage(replace(site, design_level=design), AREA, HOUSES)[0]


def test_ground_that_falls_away_at_two_per_cent_passes_and_at_one_fails_only_near_the_wall():
    assert not len(faults(lambda at: 1000 - 0.02 * from_house(at)))
    (row,) = faults(lambda at: 1000 - 0.01 * from_house(at)).table.to_dict("records")
    assert (row["fault"], row["building"]) == ("flat_near", "House")
    assert (row["slope_pct"], row["area_m2"]) == pytest.approx((1, 6 * 120), rel=0.02)


def test_on_a_plane_the_ground_falls_toward_the_uphill_wall():
    found = faults(lambda at: 1000 + 0.03 * at[:, 1])
    assert found.table["fault"].tolist() == ["to_wall"]
    assert found.shapes[0].symmetric_difference(box(130, 110, 170, 116)).area < 5


def test_flat_ground_a_hollow_and_high_fill_are_found():
    assert "flat" in set(faults(lambda at: 1000 + 0.004 * at[:, 0]).table["fault"])
    found = faults(lambda at: 1000 - 0.02 * from_house(at) - 2.0 * (np.hypot(*(at - 50).T) < 15))
    (hollow,) = [shape for shape, kind in zip(found.shapes, found.table["fault"]) if kind == "hollow"]
    assert hollow.contains(Point(50, 50))
    assert hollow.area == pytest.approx(np.pi * 225, rel=0.1)
    found = faults(lambda at: 1000 + 0.1 * at[:, 0]).table
    assert found["area_m2"][found["fault"] == "high_fill"].sum() == pytest.approx(100 * 200, rel=0.06)


@pytest.mark.parametrize("seed", range(4))
def test_ponds_agree_with_letting_a_flood_drain(seed):
    levels = np.random.default_rng(seed).uniform(size=(12, 15))
    water = np.full(levels.shape, 9.0)
    for _ in range(levels.size):
        padded = np.pad(water, 1, constant_values=-9)
        around = [padded[i : i + 12, j : j + 15] for i in range(3) for j in range(3)]
        water = np.maximum(levels, np.min(around, axis=0))
    np.testing.assert_allclose(pond_depths(levels), water - levels, atol=1e-6)


def test_with_no_design_ground_the_check_is_outstanding():
    layer, (note,) = check_drainage(uniform_model("TJ1").site, AREA, HOUSES)
    assert not len(layer)
    assert note.level == "owed"
    assert "5.2.7" in note.text


def test_courts():
    block = box(0, 0, 60, 40)
    assert encloses_court(block.difference(box(15, 10, 45, 30)))
    assert encloses_court(block.difference(box(15, 10, 45, 50)))
    assert not encloses_court(block)
    assert not encloses_court(block.difference(box(15, 38, 45, 50)))


def checked(model, shapes):
    rows = [{"shape": shape, "class": "ABC"[at % 3]} for at, shape in enumerate(shapes)]
    return check_plan(model, Inputs(None).plan(drawing(rows), None, None, None)).layers["buildings"].table


@pytest.mark.parametrize("seed", range(3))
def test_the_depth_to_budget_for_is_never_less_and_is_more_between_the_holes(seed):
    ground = InventedGround(seed)
    xy = ground.scatter_holes(40)
    model = GroundModel(invented_site(xy, ground.drill(xy), ground), Interpolation())
    table = checked(model, [box(x, 400, x + 50, 416) for x in range(150, 1000, 70)])
    assert (table["treat_hi_m"] >= table["treat_m"]).all()
    assert (table["vol_hi_m3"] >= table["volume_m3"]).all()
    assert (table["treat_hi_m"] - table["treat_m"]).mean() > 0.3


def test_on_uniform_ground_it_is_the_same():
    table = checked(uniform_model("TJ6"), [HOUSE])
    assert table["treat_hi_m"][0] == table["treat_m"][0]
    assert table["vol_hi_m3"][0] == pytest.approx(table["volume_m3"][0])


def test_a_bank_near_the_wall_and_an_alley_that_falls_to_one_side_are_found():
    found = faults(lambda at: 1000 - 0.02 * from_house(at) + 0.5 * (np.abs(from_house(at) - 3) < 1.4))
    assert "to_wall" in set(found.table["fault"])
    pair = [{"name": "low", "shape": HOUSE}, {"name": "high", "shape": box(130, 115.5, 170, 135)}]
    site = site_of(points(LATTICE, collar_m=1000.0), profiles(["TJ6"] * 12))
    site = replace(site, design_level=lambda at: 1000 + 0.08 * np.clip(at[:, 1], 110, 115.5) - 9)
    found = check_drainage(site, AREA, Features.of("Polygon", ("name",), pair))[0].table
    assert found["building"][found["fault"] == "to_wall"].tolist() == ["low"]
