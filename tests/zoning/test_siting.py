"""Zones of a size to build on, the areas within them, plots, hazards and suitability."""

import re

import numpy as np
import pytest
from loess_zoning.plugin.base.errors import InputError
from loess_zoning.plugin.base.features import Features
from loess_zoning.plugin.ground.invented import InventedGround
from loess_zoning.plugin.ground.model import GroundModel
from loess_zoning.plugin.ground.terrain import Terrain
from loess_zoning.plugin.jobs.inputs import Inputs
from loess_zoning.plugin.jobs.wholesite import zone_whole_site
from loess_zoning.plugin.standards.gb50025.siting import Limits
from loess_zoning.plugin.surfaces.field import Interpolation
from loess_zoning.plugin.surfaces.grid import Grid
from loess_zoning.plugin.survey.hazards import read_hazards
from loess_zoning.plugin.zoning.example import invented_site
from loess_zoning.plugin.zoning.generalising import default_least_m2, generalised
from loess_zoning.plugin.zoning.patchwork import Cells
from loess_zoning.plugin.zoning.suitability import Siting
from scipy.ndimage import gaussian_filter
from shapely.geometry import LineString, Point, box
from shapely.ops import unary_union
from sites import EXPECTED, LATTICE, drawing, points, profiles, site_of, uniform_model

SQUARE = Cells(Grid(0, 200, 2, 100, 100), box(0, 0, 200, 200))
SETBACKS = {"sinkhole": 20, "tomb": 10, "slide": 30, "gully": 15, "flood": 0}
SITE = box(0, 0, 300, 200)


def row_at(layer, *place):
    (at,) = [at for at, shape in enumerate(layer.shapes) if shape.contains(Point(*place))]
    return layer.table.iloc[at]


def plots(**shapes):
    return Features.of("Polygon", ("name",), [{"name": n, "shape": shape} for n, shape in shapes.items()])


@pytest.mark.parametrize("seed", range(6))
def test_generalising_only_worsens_and_leaves_nothing_small(seed):
    noise = gaussian_filter(np.random.default_rng(seed).normal(size=(2, 100, 100)), (0, 2 + seed, 2 + seed))
    classes = np.digitize(noise / noise.std(), (-0.5, 0.7, 1.8)).reshape(2, -1)
    found = generalised(SQUARE, classes, 1000)
    assert (found >= classes).all()
    assert min(patch.shape.area for patch in SQUARE.patches(found)) >= 1000


def test_a_better_island_joins_a_worse_one_grows_and_a_ribbon_goes_to_the_worse_side():
    x, y = SQUARE.centres.T
    spot = np.hypot(x - 100, y - 100) < 8
    assert (generalised(SQUARE, np.where(spot, 1, 3)[None], 1000) == 3).all()
    grown = generalised(SQUARE, np.where(spot, 3, 1)[None], 1000)[0]
    assert (grown[spot] == 3).all()
    assert 1000 <= 4 * (grown == 3).sum() < 1300
    ribbon = generalised(SQUARE, np.digitize(x, (96, 104))[None] + 2, 1000)[0]
    assert (ribbon == np.where(x < 96, 2, 4)).all()


def test_the_least_zone_follows_the_spacing_but_can_hold_a_building():
    lattice = np.array(LATTICE, float)
    assert (default_least_m2(lattice), default_least_m2(lattice / 10)) == (2500, 1000)


@pytest.mark.parametrize("seed", range(3))
def test_areas_subdivide_the_zones_and_a_name_stands_for_one_place(seed):
    ground = InventedGround(seed)
    xy = ground.scatter_holes(40)
    site = invented_site(xy, ground.drill(xy, 1, 0.1), ground)
    layers = zone_whole_site(GroundModel(site, Interpolation(cell_m=10, least_m2=5000))).layers
    zones = dict(zip(layers["zones"].table["zone"], layers["zones"].shapes))
    assert len(zones) == len(layers["zones"])
    assert min(shape.area for shape in zones.values()) >= 5000
    assert layers["zones"].table[["landform", "level_min", "slope_pct"]].notna().all(axis=None)
    for name in ("treatment_a", "treatment_c", "protection"):
        table = layers[name].table
        assert table["zone"].is_unique
        assert list(table["zone"]) == list(layers["treatment_b"].table["zone"])
        for code, shape in zip(table["zone"], layers[name].shapes):
            assert shape.difference(zones[re.sub("[a-z]+$", "", code)]).area < 1e-3


@pytest.mark.parametrize("seed", range(6))
def test_no_area_needs_less_than_the_least_of_the_holes(seed):
    likes = np.random.default_rng(seed).choice(EXPECTED["hole_id"], 2, replace=False)
    site = site_of(points(LATTICE), profiles([likes[0], likes[0], likes[1], likes[1]] * 3))
    layers = zone_whole_site(GroundModel(site, Interpolation(cell_m=5))).layers
    for name in "abc":
        least = EXPECTED.set_index("hole_id")[f"treat_{name}_m"][likes].min()
        assert layers[f"treatment_{name}"].table["treat_m"].min() >= least


def test_a_plot_gets_its_shares_and_its_worst_ground():
    site = site_of(points(LATTICE), profiles(["TJ1", "TJ1", "TJ6", "TJ6"] * 3))
    given = plots(both=box(0, 50, 300, 150), half_out=box(250, 50, 350, 150), far=box(900, 0, 950, 50))
    results = zone_whole_site(GroundModel(site, Interpolation(boundary=SITE)), siting=Siting(given))
    table, zones = results.layers["plots"].table.set_index("name"), results.layers["zones"]
    for grade in range(5):
        own = unary_union([shape for shape, its in zip(zones.shapes, zones.table["grade"]) if its == grade])
        assert table[f"pct_{grade}"]["both"] == pytest.approx(own.intersection(given.shapes[0]).area / 300)
    both = table.loc["both"]
    assert (both["grade"], both["prot_a_m"]) == (4, 12)
    assert both["treat_c_m"] >= EXPECTED["treat_c_m"][5]
    assert table["pct_none"].tolist() == pytest.approx([0, 50, 100])
    assert "treat_c_m" in table["at_least"]["half_out"]
    assert np.isnan(table["treat_c_m"]["far"])
    assert any(note.level == "owed" and "half_out, far" in note.text for note in results.notes)


def test_hazards_take_their_own_setbacks_and_an_unknown_kind_the_greatest():
    inputs = Inputs(None)
    rows = [
        {"shape": Point(50, 50), "name": "1号陷穴"},
        {"shape": LineString([(200, -50), (200, 250)]), "name": "east", "类型": "冲沟"},
        {"shape": Point(120, 150), "name": "old", "类型": "古墓", "避让距离": 5},
        {"shape": Point(50, 150), "name": "what is it"},
    ]
    hazards = read_hazards(inputs.reader, drawing(rows), SETBACKS)
    assert hazards.table["setback_m"].tolist() == [20, 15, 5, 30]
    assert any("what is it" in note.text for note in inputs.problems.notes)
    results = zone_whole_site(uniform_model("TJ1", SITE), siting=Siting(None, hazards, Limits(), SETBACKS))
    found = results.layers["suitability"]
    assert sum(shape.area for shape in found.shapes) == pytest.approx(SITE.area)
    assert [row_at(found, x, 50)["suit"] for x in (69, 71, 184, 186)] == [4, 1, 1, 4]
    assert "east (gully edge, 15 m)" in row_at(found, 200, 50)["reason"]
    assert any("sinkhole 20 m" in note.text and note.level == "assumed" for note in results.notes)


def test_a_hazard_may_cover_all_the_ground_of_one_rank():
    flood = [{"shape": SITE.buffer(1), "name": "river", "kind": "flood"}]
    siting = Siting(None, read_hazards(Inputs(None).reader, drawing(flood), SETBACKS), Limits(), SETBACKS)
    found = zone_whole_site(uniform_model("TJ1", SITE), siting=siting).layers["suitability"]
    assert found.table["suit"].tolist() == [4]
    assert found.shapes[0].area == pytest.approx(SITE.area)


def test_suitability_ranks_by_treatment_and_slope_and_says_what_it_does_not_know():
    def level(at):
        return 1000 + 0.12 * np.clip(at[:, 0] - 100, 0, 100) + 0.4 * np.clip(at[:, 0] - 200, 0, None)

    results = zone_whole_site(uniform_model("TJ6", SITE))
    assert results.layers["suitability"].table["suit"].tolist() == [3]
    assert any("slopes are not judged" in note.text for note in results.notes)
    plain = site_of(points(LATTICE), profiles(["TJ1"] * 12))
    site = type(plain)(plain.survey, plain.region, terrain=Terrain("dem", level, 1, plain.survey))
    found = zone_whole_site(GroundModel(site, Interpolation(boundary=SITE))).layers["suitability"]
    assert [row_at(found, x, 100)["suit"] for x in (50, 150, 250)] == [1, 2, 3]
    assert "Slopes reach 40%" in row_at(found, 250, 100)["reason"]


def test_a_hazard_with_no_shape_is_named():
    inputs = Inputs(None)
    with pytest.raises(InputError, match="lost has no shape"):
        read_hazards(inputs.reader, drawing([{"shape": None, "name": "lost"}]), SETBACKS)
        inputs.reader.problems.stop_on_errors()


@pytest.mark.parametrize(
    ("kind", "name", "metres"),
    [
        ("地裂缝", "洪水沟1号", 30),
        ("山洪泥石流", "a", 30),
        ("冲沟洪水", "a", 15),
        (None, "洪家窑", 30),
        (None, "Well Lane", 30),
    ],
)
def test_a_stray_word_never_shortens_a_setback(kind, name, metres):
    layer = drawing([{"shape": Point(0, 0), "name": name, "kind": kind}])
    assert read_hazards(Inputs(None).reader, layer, SETBACKS).table["setback_m"][0] == metres
