"""Cut and fill, the ground under fill, and suitability before and after."""

import numpy as np
import pytest
from loess_zoning.plugin.ground.invented import InventedGround
from loess_zoning.plugin.ground.model import GroundModel
from loess_zoning.plugin.ground.terrain import Terrain
from loess_zoning.plugin.jobs.wholesite import zone_whole_site
from loess_zoning.plugin.report.prose import recommendations
from loess_zoning.plugin.standards.gb50025.siting import Limits, rank_by_ground
from loess_zoning.plugin.surfaces.field import Interpolation
from loess_zoning.plugin.zoning.example import invented_site
from loess_zoning.plugin.zoning.suitability import whole_shares
from shapely.geometry import Point, box
from sites import LATTICE, points, profiles, site_of

SITE = box(0, 0, 300, 200)


def level(at):
    return np.full(len(at), 1000.0)


def zoned(like, natural, design, **columns):
    holes = points(LATTICE, collar_m=list(natural(np.array(LATTICE, float))), **columns)
    plain = site_of(holes, profiles([like] * 12))
    terrain = Terrain("dem", natural, 1, plain.survey)
    site = type(plain)(plain.survey, plain.region, terrain=terrain, design_level=design)
    return zone_whole_site(GroundModel(site, Interpolation(boundary=SITE, cell_m=5)))


def row_at(layer, *place):
    (at,) = [at for at, shape in enumerate(layer.shapes) if shape.contains(Point(*place))]
    return layer.table.iloc[at]


def test_a_tilted_design_gives_two_wedges_and_the_line_between_them():
    results = zoned("TJ4", level, lambda at: 1000 + 0.03 * (at[:, 0] - 100))
    # 100 m of cut to 3 m deep and 200 m of fill to 6 m deep, both 200 m wide
    assert any("cut 30,000 m³" in text and "fill 120,000 m³" in text for text in results.findings)
    assert results.rasters["cutfill"].at(np.array([[52.5, 99], [252.5, 99]])) == pytest.approx(
        [-1.425, 4.575]
    )
    (line,) = results.layers["zero_line"].shapes
    assert line.bounds[::2] == pytest.approx((100, 100), abs=0.1)
    assert line.length > 190
    assert not len(results.layers["fill_marks"])


@pytest.mark.parametrize("fill_m", [3, 12, 45])
def test_under_fill_only_the_original_ground_is_treated(fill_m):
    layers = zoned("TJ4", level, lambda at: level(at) + fill_m).layers
    (row,) = layers["fill"].table.to_dict("records")
    # The loess ends 16.5 m down, and the pit is tested to 18.5 m. Fill may make what lies between collapse.
    assert 16.5 <= row["treat_a_m"] <= 18.5
    assert 8.5 <= row["treat_c_m"] <= 18.5
    assert layers["treatment_a"].table["treat_m"].max() == row["treat_a_m"]
    assert "0.97" in row["required"]
    assert ("6.7.8" in row["required"]) == (fill_m > 20)


def test_a_filled_gully_is_benched_on_its_sides_and_is_uneven():
    def gully(at):  # its sides fall 1 in 4, to a floor 20 m wide
        return 1000 - np.clip((70 - np.abs(at[:, 0] - 150)) / 4, 0, 15)

    marks = zoned("TJ4", gully, level).layers["fill_marks"]
    benched, uneven = marks.shapes
    assert list(marks.table["kind"]) == ["benching", "uneven"]
    assert [benched.contains(Point(x, 100)) for x in (40, 110, 190, 260)] == [False, True, True, False]
    assert uneven.contains(Point(150, 100))
    assert not uneven.contains(Point(40, 100))


def test_each_ground_is_ranked_by_its_own_slopes_and_fill():
    def hillside(at):
        return 1000 - 0.3 * np.clip(at[:, 0] - 200, 0, None)

    layers = zoned("TJ1", hillside, level).layers
    before, after = (row_at(layers[name], 285, 100) for name in ("suitability_before", "suitability"))
    assert (before["suit"], before["governs"], before["slope_max"]) == (3, "slope", pytest.approx(30))
    assert (after["suit"], after["governs"], after["slope_max"]) == (3, "fill", 0)
    assert row_at(layers["suitability"], 50, 100)[["suit", "stability"]].tolist() == [1, 1]
    assert not set(layers["zones_before"].table["zone"]) & set(layers["zones"].table["zone"])
    advice = next(recommendations(layers))
    assert advice.index(row_at(layers["suitability"], 50, 100)["zone"]) < advice.index(after["zone"])


@pytest.mark.parametrize(("water_m", "rank"), [(30, 1), (8, 2), (2, 3)])
def test_shallow_groundwater_lowers_the_rank(water_m, rank):
    (row,) = zoned("TJ1", level, None, water_m=water_m).layers["suitability"].table.to_dict("records")
    assert (row["suit"], row["governs"]) == (rank, "water" if rank > 1 else "ground")


def test_a_worse_grade_never_ranks_above_a_milder_one():
    depths_m = np.arange(0, 30, 0.5)
    ranks = [rank_by_ground(depths_m, np.full(len(depths_m), grade), Limits()) for grade in range(5)]
    assert max(each.max() for each in ranks[:3]) <= ranks[3].min()
    assert ranks[3].max() <= ranks[4].min()


@pytest.mark.parametrize("seed", range(3))
def test_on_rough_ground_the_areas_tile_the_site_and_each_has_its_reason(seed):
    ground = InventedGround(seed)
    xy = ground.scatter_holes(40)
    model = GroundModel(invented_site(xy, ground.drill(xy, 1, 0.1), ground), Interpolation(cell_m=10))
    table = zone_whole_site(model).layers["suitability"].table
    assert table["area_m2"].sum() == pytest.approx(model.area.area)
    assert table["share_pct"].sum() == pytest.approx(100)
    assert table[["governs", "reason", "stability"]].notna().all(axis=None)
    assert (table["suit"] >= table["grade"] - 1).all()


@pytest.mark.parametrize("seed", range(5))
def test_rounded_shares_sum_to_the_whole(seed):
    sizes = np.random.default_rng(seed).exponential(size=7)
    shares = whole_shares(sizes)
    assert shares.sum() == 100
    assert (np.abs(shares - 100 * sizes / sizes.sum()) < 1).all()
