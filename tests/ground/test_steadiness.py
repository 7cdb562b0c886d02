"""A small change in the data makes a small, near change in the map, and an odd hole is named."""

from dataclasses import replace

import numpy as np
import pytest
from loess import layers, model_of
from loess_zoning.plugin.api.describing import describe
from loess_zoning.plugin.ground.invented import InventedGround
from loess_zoning.plugin.ground.model import GroundModel
from loess_zoning.plugin.ground.needs import needs_at
from loess_zoning.plugin.ground.terrain import Terrain
from loess_zoning.plugin.jobs.setup import Setup
from loess_zoning.plugin.plan.check import demands_table
from loess_zoning.plugin.surfaces.field import Interpolation
from loess_zoning.plugin.tables.problems import Problems
from loess_zoning.plugin.zoning.districts import DistrictMap
from loess_zoning.plugin.zoning.example import invented_site
from shapely.geometry import Point, box
from sites import DATA

HOW = Interpolation(boundary=box(0, 0, 1200, 800))
PLACES = np.random.default_rng(0).uniform((100, 100), (1100, 700), (300, 2))


def drilled(seed, scatter=1.0):
    ground = InventedGround(seed)
    xy = ground.scatter_holes(40)
    return ground, xy, ground.drill(xy, scatter)


def scaled(samples, hole, factor):
    own = samples["hole"] == hole
    weak = own & (samples["delta_s"] >= 0.015)
    return samples.assign(
        **{name: samples[name].mask(weak, samples[name] * factor) for name in ("delta_s", "delta_zs")}
    )


def ds_mm(site):
    return needs_at(GroundModel(site, HOW), PLACES).ground.measures.ds_sw_mm


@pytest.mark.parametrize("with_terrain", [True, False])
@pytest.mark.parametrize("seed", range(4))
def test_one_hole_moves_far_ground_little_and_never_by_a_jump(seed, with_terrain):
    ground, xy, samples = drilled(seed)
    land, far = ground if with_terrain else None, np.hypot(*(PLACES - xy[20]).T) > 300
    found = np.array(
        [ds_mm(invented_site(xy, scaled(samples, 20, f), land))[far] for f in np.linspace(1, 1.6, 7)]
    )
    assert np.abs(found[-1] - found[0]).max() < 0.03 * found.mean()
    assert np.abs(np.diff(found, axis=0)).max() < 0.01 * found.mean()


@pytest.mark.parametrize("seed", range(4))
def test_a_terrain_in_whole_metres_gives_nearly_the_same_lower_limit(seed):
    ground, xy, samples = drilled(seed)
    site = invented_site(xy, samples, ground)
    coarse = replace(site, terrain=Terrain("dem", lambda at: np.round(ground.level_m(at)), 2.0, site.survey))
    fine, rounded = (
        needs_at(GroundModel(each, HOW), PLACES).ground.measures.lower_m for each in (site, coarse)
    )
    assert np.abs(fine - rounded).max() < 0.5


def ridge(west_m, east_m):
    """Loess that deepens from west to east, and is self-weight throughout."""
    weak = {"delta_s": 0.05, "delta_zs": 0.04, "psh": 50}
    depths_m = [west_m, (west_m + east_m) // 2, east_m] * 3
    return model_of([layers((0, depth_m, weak), depth=32) for depth_m in depths_m])


@pytest.mark.parametrize("building_class", ["A", "B", "C"])
def test_the_treatment_does_not_jump_where_the_estimate_passes_large_thickness(building_class):
    along = np.column_stack([np.linspace(0, 100, 2001), np.full(2001, 25)])
    needs = needs_at(ridge(16, 28), along)
    assert set(needs.ground.large) == {False, True}
    treat_m, by_clause_m = needs.of(building_class).treat_m, needs.by_clause(building_class).treat_m
    assert np.abs(np.diff(treat_m)).max() < 0.11
    assert (treat_m >= by_clause_m).all()
    clear = np.abs(needs.ground.loess_m - 20) >= 2
    assert (treat_m[clear] == by_clause_m[clear]).all()


def test_a_metre_short_of_large_thickness_takes_half_of_the_step():
    along = np.column_stack([np.linspace(0, 100, 20001), np.full(20001, 25)])
    needs = needs_at(ridge(16, 28), along)
    at = np.abs(needs.ground.loess_m - 19).argmin()
    # 6.1.4 item 2 leaves 150 mm, which the lowest 150 / (0.9 × 0.9 × 50) = 3.7 m hold; item 3 takes all 19 m.
    assert needs.of("B").treat_m[at] == pytest.approx((15.3 + 19) / 2, abs=0.25)


def test_a_hole_or_even_ground_near_large_thickness_keeps_its_own_clause():
    for model, place in ((ridge(21, 21), (25, 25)), (ridge(14, 28), (50, 50))):
        needs = needs_at(model, np.array([place], float))
        assert needs.of("B").treat_m[0] == pytest.approx(19.5 - 3.7, abs=0.11)


@pytest.mark.parametrize("factor", [1, 0.35, 3])
@pytest.mark.parametrize("seed", range(4))
def test_an_odd_hole_is_named_and_its_neighbours_are_not(seed, factor):
    ground, xy, samples = drilled(seed, scatter=0.5)
    hole = int(np.argmax(ground.lower_limit_m(xy)))
    notes = GroundModel(invented_site(xy, scaled(samples, hole, factor), ground), HOW).notes()
    named = [name for note in notes if note.key == "odd_holes" for name in note.about.split()]
    beside = {f"ZK{at + 1}" for at in np.argsort(np.hypot(*(xy - xy[hole]).T))[:5]}
    assert beside & set(named) == ({f"ZK{hole + 1}"} if factor != 1 else set())


@pytest.fixture(scope="module")
def campus():
    folder = DATA / "campus"
    given = {
        "boreholes": folder / "勘探点一览表.xlsx",
        "samples": folder / "土工试验成果总表.xlsx",
        "terrain": folder / "现状地形DEM.tif",
        "boundary": f"{folder}/总平面.gpkg|layername=用地红线",
        "buildings": f"{folder}/总平面.gpkg|layername=建筑_方案一",
    }
    setup = Setup(describe(given | {"crs": 4544, "region": 1})[0], Problems())
    return setup.plan().buildings, setup.model()


def moved_m(campus, site):
    buildings, model = campus
    before, after = (
        demands_table(each, buildings, None)[0]["treat_m"] for each in (model, GroundModel(site, model.how))
    )
    return (after - before).abs().to_numpy(float)


def test_on_the_campus_a_terrain_in_whole_metres_moves_no_building(campus):
    site = campus[1].site
    heights = site.terrain.measured
    coarse = replace(site.terrain, measured=replace(heights, levels_m=np.round(heights.levels_m)))
    assert moved_m(campus, replace(site, terrain=coarse)).max() <= 0.5


def test_on_the_campus_the_odd_hole_is_questioned_and_soaking_it_moves_only_what_is_near(campus):
    buildings, model = campus
    survey = model.site.survey
    is_soaked = survey.ids == "TJ6"
    holes = survey.holes.assign(dzs_meas=np.where(is_soaked, 420, np.nan))
    site = replace(model.site, survey=replace(survey, holes=holes))
    mapped = DistrictMap.of(site, model.how, False)
    site = site.with_soakings(mapped.districts.names, mapped.reaching(0))
    far = [shape.distance(Point(survey.xy[is_soaked][0])) > 200 for shape in buildings.shapes]
    assert moved_m(campus, site)[far].max() <= 0.5
    assert [note.about for note in model.notes() if note.key == "odd_holes"] == ["TJ6"]
