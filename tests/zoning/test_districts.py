"""Districts by landform, the zones within them, and the areas within those."""

import re
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from loess_zoning.plugin.base.geometry import contains, parts
from loess_zoning.plugin.ground.invented import HEIGHT_M, WIDTH_M, InventedGround
from loess_zoning.plugin.ground.model import GroundModel
from loess_zoning.plugin.ground.needs import needs_at
from loess_zoning.plugin.ground.terrain import Terrain
from loess_zoning.plugin.jobs.inputs import Inputs
from loess_zoning.plugin.jobs.wholesite import zone_whole_site
from loess_zoning.plugin.surfaces.field import Interpolation
from loess_zoning.plugin.surfaces.grid import Grid
from loess_zoning.plugin.survey.landforms import read_landform_names
from loess_zoning.plugin.zoning.division import divided
from loess_zoning.plugin.zoning.example import invented_site
from loess_zoning.plugin.zoning.generalising import default_least_m2
from loess_zoning.plugin.zoning.groundmap import GroundMap
from loess_zoning.plugin.zoning.patchwork import Cells
from loess_zoning.plugin.zoning.zones import district_layer, zone_layer
from scipy import ndimage
from scipy.interpolate import LinearNDInterpolator
from shapely.geometry import Point, Polygon, box
from sites import LATTICE, drawing, points, profiles, site_of
from test_zones import assert_tiles

WHOLE = box(0, 0, WIDTH_M, HEIGHT_M)
PLACES = np.stack(np.meshgrid(np.arange(12.0, WIDTH_M, 20), np.arange(12.0, HEIGHT_M, 20)), -1).reshape(-1, 2)
HOLES = [(x, y) for x in range(40, 600, 104) for y in range(50, 400, 100)]
PLOT = box(0, 0, 600, 400)


def jagged(seed):
    """A boundary with bays, spikes and a hole, which cut zones into parts."""
    rng, turns = np.random.default_rng(seed), np.linspace(0, 2 * np.pi, 28, endpoint=False)
    corners = np.column_stack([np.cos(turns), np.sin(turns)]) * rng.uniform(0.45, 1, (28, 1)) * (590, 390)
    return Polygon(corners + np.array([600, 400])).difference(Point(*rng.uniform(450, 550, 2)).buffer(60))


def invented(seed):
    ground = InventedGround(seed)
    xy = ground.scatter_holes(40)
    samples = ground.drill(xy, 1, 0.1)
    return ground, samples, invented_site(xy, samples, ground)


@cache
def zoned(seed):
    model = GroundModel(invented(seed)[2], Interpolation(boundary=jagged(seed), cell_m=(10, 5)[seed % 2]))
    return model, zone_whole_site(model)


def names_at(site, places=PLACES, boundary=WHOLE, **how):
    site_map = GroundMap.of(GroundModel(site, Interpolation(boundary=boundary, cell_m=10, **how)))
    return np.array(site_map.districts.names)[site_map.districts.of_cells[site_map.cells.row_at(places)]]


def on(site, land):
    return replace(site, terrain=Terrain("dem", land, 2.0, site.survey))


def plain_site(land=None, words=None, likes=("TJ3",) * 24):
    fields = {"collar_m": list(land(np.array(HOLES, float)))} if land else {}
    site = site_of(points(HOLES, **fields, **({"landform": words} if words else {})), profiles(likes))
    return on(site, land) if land else site


def districts(site, **how):
    model = GroundModel(site, Interpolation(boundary=PLOT, cell_m=5, **how))
    layer = district_layer(zone_layer(GroundMap.of(model)))
    assert_tiles(layer.shapes, PLOT)
    return dict(zip(layer.table["name"], layer.shapes))


def scarp(xy):
    """It rises 10 m from its foot at x = 270 to its crest at x = 300."""
    return 1000 + 0.004 * xy[:, 1] + np.clip((xy[:, 0] - 270) / 3, 0, 10)


@pytest.mark.parametrize("seed", range(6))
def test_districts_tile_the_site_zones_tile_them_and_areas_tile_those(seed):
    model, results = zoned(seed)
    layers = results.layers
    zones, areas = layers["zones"], layers["treatment_c"]
    assert_tiles(layers["districts"].shapes, model.area)
    assert layers["districts"].table["name"].is_unique
    assert zones.table["zone"].is_unique
    assert not zones.table.duplicated(["district", "grade", "site_type", "large"]).any()
    for row, shape in zip(layers["districts"].table.itertuples(), layers["districts"].shapes):
        own = np.flatnonzero(zones.table["district"] == row.name)
        assert_tiles([zones.shapes[at] for at in own], shape)
        assert row.zones.split(", ") == list(zones.table["zone"][own])
    for name, shape in zip(zones.table["zone"], zones.shapes):
        assert re.fullmatch(r"(0|I|II|III|IV)-\d+", name)
        own = np.flatnonzero(areas.table["zone"].str.fullmatch(name + "[a-z]*"))
        assert_tiles([areas.shapes[at] for at in own], shape)


@pytest.mark.parametrize("seed", range(6))
def test_no_part_of_a_zone_is_under_the_stated_area(seed):
    model, results = zoned(seed)
    (stated,) = (found[1] for note in results.notes if (found := re.search(r"than ([\d,]+) m²", note.text)))
    least_m2 = float(stated.replace(",", ""))
    assert least_m2 == default_least_m2(model.graded_xy, model.area.area)
    assert all(
        p.area >= least_m2 for shape in results.layers["zones"].shapes for p in parts(shape, "Polygon")
    )


@pytest.mark.parametrize("seed", range(20))
def test_any_classes_in_any_districts_only_worsen_and_keep_the_least_area(seed):
    rng, area = np.random.default_rng(seed), jagged(seed).union(box(0, 0, 25, 25))
    cells = Cells(Grid(0, 800, 10, 80, 120), area)
    fields = [ndimage.gaussian_filter(rng.normal(size=(80, 120)), 2 + seed % 5).ravel() for _ in range(3)]
    district, *classes = (np.digitize(each[cells.numbers] / each.std(), (-0.6, 0.8)) for each in fields)
    found = divided(cells, np.array(classes), 3000, district, rng.uniform(0, 800, (30, 2)), 25)
    assert (found.classes >= classes).all()
    for zone in found.zones:  # none is named for ground that it does not hold
        assert (np.array(classes)[:, zone.rows].max(axis=1) == found.classes[:, zone.rows[0]]).all()
    assert_tiles([zone.shape for zone in found.zones], area)
    small = [part.area for zone in found.zones for part in parts(zone.shape, "Polygon") if part.area < 3000]
    detached = [part.area for part in parts(area, "Polygon") if part.area < 3000]
    assert sorted(small) == pytest.approx(sorted(detached))


@pytest.mark.parametrize("seed", range(6))
def test_a_zone_has_the_ranges_of_what_it_holds_and_no_place_is_better_off(seed):
    model, results = zoned(seed)
    zones, holes = results.layers["zones"], model.site.holes.ground
    centres = model.grid.centres(np.arange(model.grid.rows * model.grid.columns))
    for zone, shape in zip(zones.table.to_dict("records"), zones.shapes):
        ground, within = needs_at(model, centres[contains(shape, centres)]).ground, contains(shape, model.xy)
        own = np.array([ground.grade, ground.site_type == 2, ground.large]).T
        mapped = (zone["grade"], zone["site_type"] == "self_weight", zone["large"])
        assert (own <= mapped).all()
        assert (holes.grade[within] <= zone["grade"]).all()
        assert zone["milder_pct"] == pytest.approx(100 * (own < mapped).any(axis=1).mean(), abs=2)
        for stem, name in (("thick", "thick_m"), ("dzs", "dzs_mm")):
            held = np.append(getattr(ground.measures, name), getattr(holes.measures, name)[within])
            assert (zone[f"{stem}_min"], zone[f"{stem}_max"]) == pytest.approx(
                (held.min(), held.max()), abs=0.1
            )


@pytest.mark.parametrize("seed", range(6))
def test_a_large_area_is_not_mostly_ground_that_needs_half_its_figure(seed):
    model, results = zoned(seed)
    needs, least_m2 = needs_at(model, PLACES), default_least_m2(model.graded_xy, model.area.area)
    for name in "ABC":
        layer, treat_m = results.layers[f"treatment_{name.lower()}"], needs.of(name).treat_m
        for figure_m, shape in zip(layer.table["treat_m"], layer.shapes):
            if max(part.area for part in parts(shape, "Polygon")) > 4 * least_m2:
                assert figure_m - np.median(treat_m[contains(shape, PLACES)]) <= max(figure_m / 2, 4)


@pytest.mark.parametrize("seed", range(6))
def test_districts_are_the_invented_landforms_and_are_steady(seed):
    ground, samples, site = invented(seed)
    found = names_at(site)
    assert np.mean(found == ground.landform(PLACES)) > 0.9
    nodes = np.random.default_rng(seed).uniform((-200, -200), (1400, 1000), (15_000, 2))
    worse = samples.assign(delta_s=samples["delta_s"] * np.where(samples["hole"] == 17, 1.6, 1))
    words = site.survey.holes["landform"].mask(site.survey.holes.index == 9, "塬")
    renamed = replace(site, survey=replace(site.survey, holes=site.survey.holes.assign(landform=words)))
    others = {
        "whole metres": on(site, lambda xy: ground.level_m(xy).round()),
        "noise": on(site, lambda xy: ground.level_m(xy) + 0.4 * np.sin(xy @ (917.3, 533.9))),
        "triangles": on(site, LinearNDInterpolator(nodes, ground.level_m(nodes))),
        "voids": on(site, lambda xy: np.where((xy % 170 < 30).all(axis=1), np.nan, ground.level_m(xy))),
        "a worse hole": invented_site(site.survey.xy, worse, ground),
        "a renamed hole": on(renamed, ground.level_m),
    }
    moved = {name: np.mean(names_at(other) != found) for name, other in others.items()}
    assert max(moved.values()) < 0.04, moved


@pytest.mark.parametrize("words", [None, ["Qx-7" if x < 280 else "坪" for x, _ in HOLES]])
def test_the_line_lies_at_the_foot_of_the_scarp_whatever_the_holes_call_it(words):
    found = districts(plain_site(scarp, words))
    low, high = ("Qx-7", "坪") if words else ("terrace 1", "terrace 2")
    assert set(found) == {low, high}
    assert abs(found[low].bounds[2] - 270) <= 8
    assert abs(found[high].bounds[0] - 270) <= 8


@pytest.mark.parametrize("seed", range(3))
def test_the_noise_of_a_coarse_model_makes_no_gullies(seed):
    pixels = 1000 + np.random.default_rng(seed).normal(0, 2, (60, 60))

    def noisy(xy):
        return pixels[tuple(((xy + 600) // 30).astype(int).T)]

    site = plain_site()
    assert len(districts(replace(site, terrain=Terrain("dem", noisy, 30.0, site.survey)))) == 1


def test_a_district_with_no_hole_is_named():
    def asked(land):
        model = GroundModel(plain_site(land), Interpolation(boundary=box(0, 0, 900, 400), cell_m=10))
        return [note.text for note in zone_whole_site(model).notes if note.key == "undrilled_districts"]

    (text,) = asked(lambda xy: scarp(xy - (400, 0)))
    assert text.endswith("Drill there: terrace 2.")
    assert not asked(scarp)


def test_a_terrace_with_no_named_hole_does_not_borrow_a_name():
    assert set(districts(plain_site(scarp, ["河漫滩" if x < 280 else None for x, _ in HOLES]))) == {
        "河漫滩",
        "terrace 2",
    }


@pytest.mark.parametrize("fall", [0, 0.005, 0.03, 0.2])
@pytest.mark.parametrize("rounded", [False, True])
def test_a_plain_slope_is_one_district(fall, rounded):
    site = plain_site(lambda xy: (1000 + xy @ (fall, fall / 3)).round(0 if rounded else 3))
    assert list(districts(site)) == ["slope" if fall > 0.1 else "level ground"]


def test_with_no_terrain_a_site_is_one_district():
    assert list(districts(plain_site(words=["a", "b"] * 12))) == ["whole site"]


@pytest.mark.parametrize("words", [None, ["low" if x < 280 else "high" for x, _ in HOLES]])
def test_the_edge_of_a_terrain_draws_no_line(words):
    site = on(plain_site(scarp, words), lambda xy: np.where(xy[:, 1] < 220, scarp(xy), np.nan))
    low, high = sorted(districts(site).values(), key=lambda shape: shape.centroid.x)
    assert low.contains(box(1, 1, 230, 399))
    assert high.contains(box(330, 1, 599, 399))


def test_a_gully_and_the_earthworks_are_districts_of_their_own():
    def land(xy):
        return 1000 - np.clip(9 - np.abs(xy[:, 0] - 300) / 3, 0, 6)  # its rims lie 27 m to each side

    def design(xy):
        return np.select([xy[:, 0] < 100, xy[:, 0] > 500], [996, 1003], np.nan)

    found = districts(replace(plain_site(land), design_level=design))
    assert set(found) == {"level ground", "gully", "cut ground", "filled ground"}
    for name, west, east in (("gully", 273, 327), ("cut ground", 0, 100), ("filled ground", 500, 600)):
        assert found[name].bounds[::2] == pytest.approx((west, east), abs=7)


@pytest.mark.parametrize("wavelength_m", [130, 150, 170, 200])
def test_between_narrow_ridges_each_word_stays_with_its_own_ground(wavelength_m):
    def land(xy):
        return 1000 + 20 * np.abs(np.sin(np.pi * xy[:, 0] / wavelength_m))

    words = ["沟" if level < 1010 else "梁" for level in land(np.array(HOLES, float))]
    found = districts(plain_site(land, words))
    gully = "沟" if "沟" in words else "gully"
    assert set(found) == {gully, "梁"}
    assert found[gully].contains(Point(wavelength_m, 200))
    assert found["梁"].contains(Point(1.5 * wavelength_m, 200))


def test_the_users_landforms_are_the_districts_with_no_sliver_along_their_lines():
    shapes = [
        Polygon([(0, 0), (170, 0), (220, 400), (0, 400)]),
        box(400, 0, 600, 200),
        box(400, 200, 600, 400),
    ]
    rows = [{"shape": shape, "地貌单元": name} for shape, name in zip(shapes, ("塬", "梁", None))]
    names = read_landform_names(Inputs(None).reader, drawing(rows))
    likes = ["TJ3" if x < 200 else "TJ1" for x, _ in HOLES]
    site = replace(plain_site(scarp, likes=likes), landform_names=names)
    found = districts(site, landforms=shapes)
    assert set(found) == {"塬", "梁", "landform unit 3", "other ground"}
    for name, shape in zip(("塬", "梁", "landform unit 3"), shapes):
        assert found[name].hausdorff_distance(shape) <= 12.5
    assert len(GroundMap.of(GroundModel(site, Interpolation(0, PLOT, 5, landforms=shapes))).zones) == 4
    assert set(districts(replace(site, landform_names=["塬", "梁", "塬"]), landforms=shapes)) == {
        "塬",
        "梁",
        "other ground",
    }


@pytest.mark.parametrize(("odd", "usual", "has_own_zone"), [("TJ1", "TJ3", False), ("TJ3", "TJ1", True)])
def test_a_milder_hole_draws_no_ring_and_a_worse_one_does(odd, usual, has_own_zone):
    site = plain_site(likes=[usual] * 9 + [odd] + [usual] * 14)
    zones = zone_layer(GroundMap.of(GroundModel(site, Interpolation(boundary=PLOT, least_m2=300))))
    (own,) = (
        row for row, shape in zip(zones.table.itertuples(), zones.shapes) if shape.contains(Point(HOLES[9]))
    )
    assert (own.grade, len(zones) > 1) == (2, has_own_zone)
    assert has_own_zone or own.milder_pct > 0.3


def test_the_least_part_grows_with_the_map():
    lattice = np.array(LATTICE, float)
    assert [default_least_m2(lattice, size) for size in (4e5, 2e7)] == [2500, 40_000]
