"""The terrain as the natural ground, and as a guide to the surfaces."""

from dataclasses import replace

import numpy as np
import pytest
from loess import layers, samples_of
from loess_zoning.plugin.base.errors import InputError
from loess_zoning.plugin.ground.invented import InventedGround
from loess_zoning.plugin.ground.model import GroundModel
from loess_zoning.plugin.ground.needs import needs_at
from loess_zoning.plugin.ground.terrain import Terrain
from loess_zoning.plugin.jobs.inputs import Inputs
from loess_zoning.plugin.surfaces.drift import Guide
from loess_zoning.plugin.surfaces.field import Interpolation
from loess_zoning.plugin.surfaces.gridder import Gridder
from loess_zoning.plugin.surfaces.heights import Heights, RasterSource
from loess_zoning.plugin.surfaces.relief import SplitRelief
from loess_zoning.plugin.surfaces.triangulated import triangulated
from loess_zoning.plugin.surfaces.validation import Validation
from loess_zoning.plugin.surfaces.variogram import Variogram
from loess_zoning.plugin.survey.topography import read_levels
from loess_zoning.plugin.zoning.example import invented_site
from scipy.spatial.distance import cdist
from shapely.geometry import LineString
from sites import LATTICE, drawing, points, profiles, site_of

PLACES = np.random.default_rng(0).uniform((50, 50), (1150, 750), (600, 2))


def plane(at):
    return 1000 + 0.02 * at[:, 0]


def with_terrain(level, collars, **options):
    site = site_of(points(LATTICE, collar_m=collars), profiles(["TJ6"] * 12))
    return replace(site, terrain=Terrain("dem", level, 1, site.survey), **options)


def surveyed(seed, flat=False):
    ground = InventedGround(seed, flat)
    xy = ground.scatter_holes(40)
    samples = ground.drill(xy, 1, 0.1)
    return ground, [GroundModel(invented_site(xy, samples, land), Interpolation()) for land in (None, ground)]


@pytest.mark.parametrize("seed", range(3))
def test_a_drift_agrees_with_the_textbook_system_and_with_leaving_each_hole_out(seed):
    rng = np.random.default_rng(seed)
    xy, at = rng.uniform(0, 500, (30, 2)), rng.uniform(0, 500, (20, 2))
    guide, variogram = Guide("wave", lambda p: 30 * np.sin(p[:, :1] / 60)), Variogram("exponential", 300)
    values = guide.at(xy) / 10 + rng.normal(size=(30, 1))

    def textbook(xy, values, at):
        terms, there = (np.column_stack([np.ones(len(p)), guide.at(p)]) for p in (xy, at))
        system = np.block([[np.exp(-3 * cdist(xy, xy) / 300), terms], [terms.T, np.zeros((2, 2))]])
        weights = np.linalg.solve(system, np.vstack([np.exp(-3 * cdist(xy, at) / 300), there.T]))
        return weights[:-2].T @ values

    gridder = Gridder(xy, variogram, guides=[guide])
    np.testing.assert_allclose(gridder.predict(values, at).values, textbook(xy, values, at), atol=0.03)
    left_out = [textbook(np.delete(xy, n, 0), np.delete(values, n, 0), xy[n : n + 1])[0] for n in range(30)]
    np.testing.assert_allclose(gridder.leave_one_out(values)[0], left_out, atol=0.03)


@pytest.mark.parametrize("seed", range(4))
def test_on_terraces_the_terrain_guides_and_finds_the_lower_limit_better(seed):
    ground, models = surveyed(seed)
    plain, guided = (
        np.std(needs_at(model, PLACES).ground.measures.lower_m - ground.lower_limit_m(PLACES))
        for model in models
    )
    assert guided < 0.8 * plain
    assert any("follow the terrain" in note.text for note in models[1].notes())


@pytest.mark.parametrize("seed", range(8))
def test_on_flat_ground_it_does_no_harm(seed):
    ground, models = surveyed(seed, flat=True)
    plain, offered = (
        np.std(needs_at(model, PLACES).ground.measures.lower_m - ground.lower_limit_m(PLACES))
        for model in models
    )
    assert offered < plain + 0.3


def following(land, xy):
    """Loess that ends at the level of 995 m, under this land."""
    depths_m = (land(xy) - 995).round()
    loess = [
        layers((0, int(depth_m), {"delta_s": 0.04, "delta_zs": 0.03, "psh": 100})) for depth_m in depths_m
    ]
    site = site_of(points(xy, collar_m=list(land(xy))), samples_of(loess))
    return GroundModel(replace(site, terrain=Terrain("dem", land, 2, site.survey)), Interpolation())


def test_the_only_hole_on_a_knoll_tells_of_all_of_it_and_is_not_called_odd():
    def knoll(at):
        return 1000 + 6 * (1 + np.tanh((110 - np.hypot(*(at - (390, 290)).T)) / 12))

    xy = np.array([(x, y) for x in range(0, 901, 180) for y in range(0, 601, 200)], float)
    xy[np.argmax(knoll(xy))] = 350, 270
    model = following(knoll, xy)
    assert needs_at(model, np.array([[440.0, 330]])).ground.measures.lower_m == pytest.approx(17, abs=1.5)
    assert "odd_holes" not in {note.key for note in model.notes()}


def test_loess_that_follows_gentle_swells_is_found_between_the_holes():
    def swells(at):
        return 1008 + 4 * np.sin(at[:, 0] / 110) * np.cos(at[:, 1] / 140)

    model = following(swells, InventedGround(0).scatter_holes(24))
    found_m = needs_at(model, PLACES).ground.measures.lower_m
    assert np.sqrt(np.mean((found_m - (swells(PLACES) - 995)) ** 2)) < 0.8


@pytest.mark.parametrize("seed", range(4))
def test_the_steep_relief_holds_a_scarp_and_its_edge_but_no_tilt_and_no_rounding(seed):
    rng = np.random.default_rng(seed)
    xy, height_m, turn = rng.uniform(0, 800, (30, 2)), rng.uniform(5, 20), rng.uniform(0, np.pi)
    across = np.array([np.cos(turn), np.sin(turn)])

    def level_m(at):
        return 1000 + 0.008 * at[:, 1] + height_m * ((at - 400) @ across > 0)

    line = 400 + np.outer([-250, -60, -2, 2, 60, 250], across)
    for land in (level_m, lambda at: np.round(level_m(at))):
        found = SplitRelief(land, xy, xy, 150)(line)[:, 0]
        assert found - found[0] == pytest.approx(height_m * (np.arange(6) > 2), abs=1.5)


def test_errors_grow_with_the_value_only_where_the_holes_show_it():
    rng = np.random.default_rng(0)
    xy = rng.uniform(0, 1000, (200, 2))
    mean, noise = 10 + xy[:, :1] / 5, rng.normal(size=(200, 1))
    found = Validation.of(
        Gridder(xy, Variogram("exponential", 3000, 0.3)),
        np.hstack([mean * (1 + noise / 5), mean + noise * 3]),
    )
    low, high = found.growth(np.array([[20.0, 20], [200, 200]]))
    assert high[0] / low[0] > 3
    assert high[1] == pytest.approx(low[1])


def test_collars_that_disagree_are_named_and_a_datum_is_doubted():
    collars = plane(np.array(LATTICE))
    one_off = with_terrain(plane, list(collars + 3 * (np.arange(12) == 5)))
    (warning,) = [note.text for note in one_off.terrain.notes() if note.level == "warning"]
    assert warning.endswith("Holes: H5 (+3.0 m).")
    assert "height datum" in with_terrain(plane, list(collars + 0.8)).terrain.notes()[-1].text
    with pytest.raises(InputError, match="dem covers no hole"):
        with_terrain(lambda at: np.full(len(at), np.nan), list(collars))


def test_fill_is_measured_from_the_terrain_in_a_gully_that_no_hole_met():
    def gullied(at):
        return 1000 - 6.0 * (np.abs(at[:, 0] - 150) < 20)

    site = with_terrain(gullied, 1000.0, design_level=lambda at: np.full(len(at), 1000.0))
    assert site.rise_m(np.array([[150.0, 50], [50, 50]])) == pytest.approx([6, 0], abs=0.3)


def test_contours_by_field_or_by_z_give_the_plane_and_nothing_beyond_them():
    by_field = [{"shape": LineString([(x, 0), (x, 200)]), "高程": 1000 + x / 50} for x in range(0, 301, 50)]
    by_z = [{"shape": LineString([(x, y, 1000 + x / 50) for y in (0, 200)])} for x in range(0, 301, 50)]
    at = np.array([[25.0, 80], [180, 150]])
    for rows in (by_field, by_z):
        found = triangulated(
            "lines", read_levels(Inputs(None).reader, drawing(rows), 2), (-99, -99, 399, 299), 1
        )
        assert found(at) == pytest.approx(plane(at), abs=0.01)
        assert np.isnan(found(at - 90)[0])
    with pytest.raises(InputError, match="gives no levels"):
        read_levels(Inputs(None).reader, drawing([{"shape": LineString([(0, 0), (9, 9)])}]), 2)


def test_an_undeclared_nought_is_no_level():
    levels = np.where(np.arange(100).reshape(10, 10) % 10 < 5, 1000.0, 0)
    source = RasterSource("dem", "", (0, 0, 100, 100), 10, 10, lambda at: at, lambda *_: levels)
    found = Heights.of(source, (0, 0, 100, 100))(np.array([[20.0, 50], [80, 50]]))
    assert found[0] == 1000
    assert np.isnan(found[1])


def test_a_pit_in_the_model_is_warned_of_and_does_not_better_the_ground():
    ground, (_, clean) = surveyed(0)
    place = PLACES[np.argmax(needs_at(clean, PLACES).ground.ds_mm)][None]

    def pitted(at):
        return ground.level_m(at) - 900 * (np.hypot(*(at - place).T) < 12)

    site = replace(clean.site, terrain=Terrain("dem", pitted, 2, clean.site.survey))
    model = GroundModel(site, Interpolation())
    assert needs_at(model, place).ground.ds_mm > 0.8 * needs_at(clean, place).ground.ds_mm
    assert any("far from any hole's" in note.text for note in model.notes())


def test_earthworks_on_a_wrong_datum_or_a_wild_level_stop_or_warn():
    def level(metres):
        return lambda at: np.full(len(at), metres)

    with pytest.raises(InputError, match="one height datum"):
        with_terrain(level(1030.0), 1000.0, design_level=level(1000.0)).notes()
    with pytest.raises(InputError, match="lies -900 m"):
        with_terrain(level(1000.0), 1000.0, design_level=lambda at: 1000 - 900.0 * (at[:, 0] > 250)).notes()
    notes = with_terrain(level(1000.0), 1000.0, design_level=level(975.0)).notes()
    assert any(note.level == "warning" and "cuts up to 25.0 m" in note.text for note in notes)
