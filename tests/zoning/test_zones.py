"""Zones, requirement maps and doubt."""

import numpy as np
import pandas as pd
import pytest
from loess_zoning.plugin.base.errors import InputError
from loess_zoning.plugin.base.geometry import rings
from loess_zoning.plugin.ground.boreholes import borehole_layer
from loess_zoning.plugin.ground.invented import InventedGround
from loess_zoning.plugin.ground.model import GroundModel
from loess_zoning.plugin.ground.needs import needs_at
from loess_zoning.plugin.ground.suggestions import suggest_holes
from loess_zoning.plugin.ground.uncertainty import grade_chances
from loess_zoning.plugin.jobs.wholesite import zone_whole_site
from loess_zoning.plugin.surfaces.field import Interpolation
from loess_zoning.plugin.surfaces.grid import Grid
from loess_zoning.plugin.zoning import places
from loess_zoning.plugin.zoning.example import invented_site
from loess_zoning.plugin.zoning.generalising import without_slivers
from loess_zoning.plugin.zoning.groundmap import GroundMap
from loess_zoning.plugin.zoning.patchwork import Cells
from scipy import ndimage
from scipy.stats import multivariate_normal
from shapely.geometry import Point, Polygon, box
from shapely.ops import unary_union
from sites import EXPECTED, LATTICE, points, profile, profiles, site_of, uniform_model
from varied import Varied

RAGGED = Polygon(
    [(-20, -30), (330, -10), (310, 230), (160, 120), (-10, 240)], [[(40, 30), (70, 30), (60, 60)]]
)
TILINGS = ("zones", "protection", "treatment_a", "treatment_b", "treatment_c", "treatment_c1", "treatment_d")


def assert_tiles(shapes, area):
    assert all(shape.is_valid for shape in shapes)
    assert sum(shape.area for shape in shapes) == pytest.approx(area.area, rel=1e-9)
    assert unary_union(list(shapes)).symmetric_difference(area).area < 1e-4


def row_at(layer, place):
    (at,) = [at for at, shape in enumerate(layer.shapes) if shape.contains(Point(*place))]
    return layer.table.iloc[at]


@pytest.mark.parametrize("seed", range(8))
def test_areas_tile_the_site_and_no_hole_is_better_off_than_it_is(seed):
    rng = np.random.default_rng(seed)
    places = rng.uniform(0, (300, 200), (rng.integers(3, 40), 2))
    places[-1] = places[0] + seed % 2  # a twin, or a hole a metre away
    site = site_of(points(places), profiles(rng.choice(EXPECTED["hole_id"], len(places))))
    layers = zone_whole_site(GroundModel(site, Interpolation(seed % 3, RAGGED, (2, 7)[seed % 2]))).layers
    for name in TILINGS:
        assert_tiles(layers[name].shapes, RAGGED)
    for place, (_, hole) in zip(places, layers["boreholes"].table.iterrows()):
        if RAGGED.contains(Point(*place)):
            zone = row_at(layers["zones"], place)
            assert zone["grade"] >= hole["grade"]
            assert hole["hole_id"] in zone["holes"].split(", ")
            assert hole["site_type"] != "self_weight" or zone["site_type"] == "self_weight"
            assert all(
                row_at(layers[f"treatment_{name}"], place)["treat_m"] >= hole[f"treat_{name}_m"]
                for name in "abc"
            )


@pytest.mark.parametrize("seed", range(10))
def test_any_pattern_of_cells_is_tiled_and_slivers_only_worsen(seed):
    rng = np.random.default_rng(seed)
    cells = Cells(Grid(-30, 250, 10, 29, 37), RAGGED)
    classes = rng.integers(0, 3, (2, len(cells.numbers))) * (rng.uniform(size=len(cells.numbers)) < seed / 9)
    assert (without_slivers(cells, classes) >= classes).all()
    assert_tiles([patch.shape for patch in cells.patches(classes)], RAGGED)


@pytest.mark.parametrize("seed", range(6))
def test_patches_and_windows_of_cells_match_a_plain_search(seed):
    rng, cells = np.random.default_rng(seed), Cells(Grid(-30, 250, 10, 29, 37), RAGGED)
    classes = rng.integers(0, 2, (1 + seed % 2, len(cells.numbers)))
    found, key = (
        cells.connected(classes),
        np.where(cells.rows < 0, -1, cells.filled(classes[0] + 2 * classes[-1])),
    )
    expected = set()
    for labels, count in (ndimage.label(key == value) for value in range(4)):
        expected |= {frozenset(cells.rows[labels == number + 1]) for number in range(count)}
    assert {frozenset(np.flatnonzero(found == patch)) for patch in set(found)} == expected
    low, high = np.sort(rng.uniform(-100, 400, (2, 2)), axis=0)
    between = [at for at, centre in enumerate(cells.centres) if all(low < centre) and all(centre < high)]
    assert cells.within(low, high).tolist() == between


def test_edges_are_smooth():
    cells = Cells(Grid(0, 100, 1, 100, 100), box(0, 0, 100, 100))
    (disc,) = cells.where(np.hypot(*(cells.centres - 50).T) < 30)
    assert disc.shape.length == pytest.approx(2 * np.pi * 30, rel=0.02)  # pixel steps would be 27% longer
    assert np.abs(np.hypot(*(rings(disc.shape)[0] - 50).T) - 30).max() < 0.6


def test_a_lone_bad_hole_keeps_its_zone():
    places = [(x * 40, y * 40) for x in range(7) for y in range(7)]
    layers = zone_whole_site(
        GroundModel(site_of(points(places), profiles(["TJ1"] * 24 + ["TJ6"] + ["TJ1"] * 24)), Interpolation())
    ).layers
    zone = row_at(layers["zones"], places[24])
    assert (zone["grade"], zone["large"]) == (4, True)
    assert row_at(layers["zones"], (10, 10))["grade"] == 1


@pytest.mark.parametrize("at", range(6))
def test_a_uniform_site_is_one_zone_with_its_holes_figures(at):
    results = zone_whole_site(uniform_model(EXPECTED["hole_id"][at]))
    (zone,) = results.layers["zones"].table.to_dict("records")
    for name in ("grade", "treat_a_m", "treat_b_m", "treat_c_m"):
        assert zone[name] == EXPECTED[name][at]
    assert list(results.layers["treatment_c"].table["treat_m"]) == [EXPECTED["treat_c_m"][at]]
    assert len(results.layers["contours"]) == len(results.layers["doubtful"]) == 0


def test_requirement_maps_of_a_large_thickness_site():
    layers = zone_whole_site(uniform_model("TJ6")).layers
    need, water = layers["treatment_c"].table.iloc[0], layers["protection"].table.iloc[0]
    assert tuple(need[["treat_m", "cut_m", "extend_m", "extend_min", "clause"]]) == (
        14.9,
        12,
        7.5,
        6,
        "table 6.1.5",
    )
    assert need["methods"] == "compaction piles, pre-soaking"
    assert need["measures"].startswith("Strict")
    assert tuple(water[["prot_a_m", "prot_b_min", "prot_c_m", "prot_d_m", "press_d_m", "canal_m"]]) == (
        12,
        10,
        9,
        7,
        26.5,
        79.5,
    )


def test_a_short_hole_never_improves_the_ground_and_an_empty_one_is_left_out():
    samples = pd.concat([profiles(["TJ6"] * 5 + [None, None] + ["TJ6"] * 5), profile("H5", "TJ6").head(6)])
    ground = needs_at(
        GroundModel(site_of(points(LATTICE), samples), Interpolation()), np.array(LATTICE[5:7], float)
    ).ground
    assert list(ground.grade) == [4, 4]
    assert list(ground.measures.lower_m) == pytest.approx([26.5, 26.5])


@pytest.mark.parametrize(
    ("like", "others", "is_bound"), [("TJ6", 4, False), ("TJ2", 4, True), ("TJ2", 99, False)]
)
def test_the_grade_is_open_on_every_map_only_where_no_hole_gets_through(like, others, is_bound):
    samples = pd.concat(
        profile(f"H{at}", like).head(4 if at == 5 else others + 12 * (like == "TJ6")) for at in range(12)
    )
    layers = zone_whole_site(GroundModel(site_of(points(LATTICE), samples), Interpolation())).layers
    for name, field in (
        *(("zones", "name"), ("treatment_c", "grade")),
        *(("protection", "name"), ("protection", "grade"), ("protection", "prot_c_m")),
    ):
        assert (field in " ".join(layers[name].table["at_least"]).split()) == is_bound, (name, field)


def test_a_short_hole_is_raised_by_deeper_short_ones_and_may_worsen_the_ground():
    samples = pd.concat([profile(f"H{at}", "TJ6").head(6 if at == 5 else 20) for at in range(12)])
    at_hole = np.array(LATTICE[5:6], float)
    assert needs_at(
        GroundModel(site_of(points(LATTICE), samples), Interpolation()), at_hole
    ).ground.measures.lower_m[0] == pytest.approx(20.5)
    samples = pd.concat([profiles(["TJ1"] * 5 + [None] + ["TJ1"] * 6), profile("H5", "TJ6").head(15)])
    assert needs_at(
        GroundModel(site_of(points(LATTICE), samples), Interpolation()), at_hole
    ).ground.measures.lower_m[0] == pytest.approx(15.5 + 2)


def test_grades_alone_are_zoned_by_the_holes_that_count():
    site = site_of(points(LATTICE, thick_m=[5, 9, 15, 24] * 3, grade=["I", "II", "III", "IV"] * 3))
    results = zone_whole_site(GroundModel(site, Interpolation()))
    assert [row_at(results.layers["zones"], (x + 15, 50))["grade"] for x in (0, 100, 200, 300)] == [
        1,
        2,
        3,
        4,
    ]
    assert "ds" not in results.rasters
    assert any("half the weight" in note.text for note in results.notes)
    assert row_at(results.layers["treatment_c"], (300, 50))["treat_m"] >= 24 - 1.5  # no profile shows less


def test_an_evaluated_layer_stands_in_for_the_samples():
    site = site_of(points(LATTICE), profiles(list(EXPECTED["hole_id"]) * 2))
    table = borehole_layer(site).table
    again = site_of(points(LATTICE, **{name: list(table[name]) for name in table}), region=0)
    places = np.random.default_rng(0).uniform(0, 200, (200, 2))
    first, second = (needs_at(GroundModel(each, Interpolation()), places).ground for each in (site, again))
    assert again.region.zone == 2
    assert (first.grade == second.grade).all()
    np.testing.assert_allclose(first.measures.res200_m, second.measures.res200_m, atol=1e-6)


def test_two_holes_are_too_few():
    with pytest.raises(InputError, match="at least 3"):
        GroundModel(site_of(points(LATTICE[:2]), profiles(["TJ1", "TJ2"])), Interpolation())


@pytest.mark.parametrize("correlation", [0, 0.9])
def test_the_chance_of_grade_iv_is_the_bivariate_normal_tail(correlation):
    matrix = np.array([[1, correlation, correlation], [correlation, 1, 1], [correlation, 1, 1]])
    found = grade_chances(np.array([[340.0, 690, 500]]), np.array([[40.0, 60, 30]]), matrix)[0, 3]
    assert found == pytest.approx(
        multivariate_normal([0, 0], matrix[:2, :2]).cdf([-10 / 40, -10 / 60]), abs=0.025
    )


def invented(seed, holes=40):
    ground = InventedGround(seed)
    xy = ground.scatter_holes(holes)
    return ground, invented_site(xy, ground.drill(xy))


def test_cautious_zoning_is_never_better_and_is_more_often_safe():
    ground, site = invented(1)
    places = np.random.default_rng(0).uniform(50, 750, (1500, 2))
    truth = invented_site(places, ground.drill(places)).holes.ground.grade
    likely, cautious = (
        needs_at(GroundModel(site, Interpolation(), confidence), places).ground for confidence in (0.5, 0.9)
    )
    assert (cautious.grade >= likely.grade).all()
    assert (cautious.measures.lower_m >= likely.measures.lower_m).all()
    assert np.mean(cautious.grade >= truth) > max(np.mean(likely.grade >= truth), 0.9)


def test_suggested_holes_go_where_the_grade_is_in_doubt_and_lean_to_buildings():
    model = GroundModel(invented(2)[1], Interpolation(boundary=box(0, 0, 1200, 800)))
    plain = suggest_holes(model, 6)
    places = np.array([(point.x, point.y) for point in plain.shapes])
    chances = needs_at(model, places, uncertainty=True).chances
    assert len(set(map(tuple, places))) == 6
    assert np.minimum(chances, 1 - chances).max(axis=1).mean() > 0.15
    building = plain.shapes[-1].buffer(60)
    assert (
        building.distance(suggest_holes(model, 1, [building]).shapes[0])
        < 20
        < building.distance(plain.shapes[0])
    )


@pytest.mark.parametrize("seed", range(6))
def test_a_map_that_is_judged_in_blocks_is_the_same_map(seed, monkeypatch):
    def mapped():
        site_map = GroundMap.of(Varied.of(seed).model(cell_m=10), True)
        return np.vstack([*(np.array(need) for need in site_map.needs.values()), site_map.classes])

    whole = mapped()
    monkeypatch.setattr(places, "BLOCK", 97)
    np.testing.assert_array_equal(mapped(), whole)
