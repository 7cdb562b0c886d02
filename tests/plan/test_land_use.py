"""A land-use plan: each parcel's class, quantities and conditions, and what should move."""

import numpy as np
import pytest
from loess import plan_of
from loess_zoning.plugin.ground.model import GroundModel
from loess_zoning.plugin.jobs.mapping import zoning
from loess_zoning.plugin.plan.check import check_plan
from loess_zoning.plugin.plan.choices import Choices
from loess_zoning.plugin.plan.compareuses import compare_land_uses
from loess_zoning.plugin.plan.plotplanner import LandUse
from loess_zoning.plugin.surfaces.field import Interpolation
from loess_zoning.plugin.survey.hazards import read_hazards
from loess_zoning.plugin.survey.plan import read_water
from loess_zoning.plugin.survey.plots import read_plots
from loess_zoning.plugin.survey.uses import read_uses
from loess_zoning.plugin.tables.reader import Reader
from loess_zoning.plugin.zoning.groundmap import GroundMap
from loess_zoning.plugin.zoning.suitability import Siting
from shapely.geometry import LineString, Point, box
from sites import LATTICE, drawing, points, profiles, site_of, uniform_model

SITE, WEST, EAST = box(0, 0, 300, 200), box(20, 50, 120, 150), box(180, 50, 280, 150)


def planned(model, plots, ponds=(), pipes=(), hazards=(), prices=None):
    reader = Reader()
    rows = [{"name": f"P{at}", "shape": WEST, **plot} for at, plot in enumerate(plots)]
    water = read_water(reader, drawing(ponds or pipes), bool(ponds)) if ponds or pipes else None
    kept_off = read_hazards(reader, drawing(hazards), {"fault": 100, "slide": 30}) if hazards else None
    siting = Siting(read_plots(reader, drawing(rows)), kept_off)
    land_use = LandUse(read_uses(reader, ()), water, Choices(prices=prices or {}))
    return zoning(GroundMap.of(model, False), siting, False, land_use)


def table_of(*given, **more):
    return planned(*given, **more).layers["plots"].table


@pytest.fixture(scope="module")
def grade_3():
    """Classes A, B and C are treated to 15, 10 and 8.5 m. The loess is 16.5 m thick."""
    return uniform_model("TJ4", SITE)


def test_use_and_height_give_the_class_of_table_3_0_1(grade_3):
    plots = [("R2", 18), ("R2", 36), ("R2", 80), ("A33", 12), ("M1", None), ("G1", None)]
    table = table_of(grade_3, [{"use": use, "height": height} for use, height in plots])
    assert table["class"].fillna("").tolist() == ["C", "B", "A", "B", "C", ""]
    assert table["treat_m"].tolist() == [8.5, 10, 15, 10, 8.5, 0]
    assert table["prot_m"].fillna(0).tolist() == [7, 9, 9, 9, 7, 0]
    assert "needs no treatment" in table["conditions"][5]
    assert table["volume_m3"][5] == 0


@pytest.mark.parametrize("height_m", [18, 45, 54, 100])
@pytest.mark.parametrize("hole", ["TJ1", "TJ2", "TJ4"])
def test_a_plot_covers_a_building_as_tall_as_its_limit(hole, height_m):
    model = uniform_model(hole, SITE)
    plot = table_of(model, [{"use": "R2", "height": height_m}]).iloc[0]
    plan = plan_of([{"height": height_m, "shape": box(30, 60, 70, 80)}])
    building = check_plan(model, plan).layers["buildings"].table.iloc[0]
    assert plot["class"] == building["class"]
    for name in ("treat_m", "prot_m", "press_m"):
        assert not plot[name] < building[name], name
    assert ("kPa" in plot["conditions"]) == (height_m >= 42)


def test_open_land_whose_controls_allow_blocks_is_asked_about(grade_3):
    plots = [("公园", 0.05), ("公园", 2.5), ("居住用地", 0)]
    notes = planned(grade_3, [{"use": "G1", "用地名称": name, "far": far} for name, far in plots]).notes
    assert [note.about for note in notes if note.key == "built_open_land"] == ["P1\nP2"]


@pytest.mark.parametrize(
    ("use", "required_m"), [("E12", [49.5]), ("1705", [49.5]), ("人工湖", [49.5]), ("1701", [])]
)
def test_water_that_is_drawn_as_a_plot_keeps_its_distance_too(grade_3, use, required_m):
    plots = [{"use": "R2", "height": 18}, {"use": use, "shape": box(140, 0, 150, 200)}]
    assert planned(grade_3, plots).layers["water_strips"].table["required_m"].tolist() == required_m


def test_a_site_that_a_fault_crosses_ranks_behind_worse_soil(worse_to_the_west):
    fault = {"name": "F1", "kind": "fault", "shape": LineString([(378, -50), (378, 250)])}
    results = planned(worse_to_the_west, [{}, {"shape": EAST}], hazards=[fault])
    assert results.layers["plots"].table["rank"].tolist() == [1, 2]
    assert "setback of a hazard (5.2.1). Plots: P1" in results.findings[1]


def test_a_floor_area_ratio_that_needs_towers_raises_the_class(grade_3):
    # 5.0 at 20% takes 25 storeys.
    assert table_of(grade_3, [{"use": "B1", "far": 5.0, "coverage": 20}])["class"][0] == "A"


def test_volume_and_cost_follow_the_built_share_and_sum_by_use(grade_3):
    plots = [
        {"use": "R2", "height": 18, "coverage": 30},
        {"use": "R2", "height": 18, "coverage": 20, "shape": EAST},
        {"use": "G1", "shape": box(130, 50, 170, 150)},
    ]
    layers = planned(grade_3, plots, prices={"tamping": 20, "compaction": 20}).layers
    assert layers["plots"].table["volume_m3"].tolist() == [25_500, 17_000, 0]
    totals = layers["use_totals"].table.set_index("use")
    assert totals.loc["R2", ["count", "built_m2", "volume_m3", "cost"]].tolist() == [2, 5000, 42_500, 850_000]
    assert totals["area_m2"]["Total"] == layers["district_totals"].table["area_m2"].iloc[-1] == 24_000
    assert not totals["at_least"].any()


def test_an_unknown_or_missing_use_is_named_and_is_not_the_mildest(grade_3):
    results = planned(grade_3, [{"use": "待定"}, {"use": None}, {"use": "G1"}])
    assert results.layers["plots"].table["class"].tolist()[:2] == ["B", "B"]
    assert any(note.is_question and "待定" in note.text and "P0, P1" in note.text for note in results.notes)


def test_a_plot_beyond_the_survey_gets_no_figure_and_makes_the_total_a_bound(grade_3):
    layers = planned(grade_3, [{"use": "R2"}, {"use": "R2", "shape": box(900, 0, 990, 90)}]).layers
    far = layers["plots"].table.iloc[1]
    assert np.isnan(far["treat_m"])
    assert far["conditions"] == "Survey the plot before it is planned."
    assert "volume_m3" in layers["use_totals"].table["at_least"].iloc[-1]


def test_a_school_on_grade_iv_should_move_but_housing_need_not():
    table = table_of(uniform_model("TJ6", SITE), [{"use": "A33"}, {"use": "医院"}, {"use": "R2"}])
    assert ["grade IV" in str(move) for move in table["move"]] == [True, True, False]


def test_the_line_between_cut_and_fill_and_deep_fill_are_flagged():
    holes = points(LATTICE, collar_m=1000)
    model = uniform_model("TJ2", SITE, holes, design_level=lambda at: 1000 + 0.05 * (at[:, 0] - 70))
    table = table_of(model, [{"use": "R2"}, {"use": "A51", "shape": EAST}, {"use": "R2", "shape": EAST}])
    assert "5.2.2 item 6" in table["move"][0]
    assert "deep fill" in table["move"][1]
    assert table["move"].isna().tolist() == [False, False, True]
    # Two wedges 50 m long and 2.5 m deep; and a slab 8 m deep on average
    assert table["cut_m3"].tolist() == pytest.approx([6250, 0, 0], rel=0.03)
    assert table["fill_m3"].tolist() == pytest.approx([6250, 80_000, 80_000], rel=0.03)


def test_a_plot_in_the_setback_of_a_fault_is_flagged(grade_3):
    fault = {"name": "F1", "kind": "活动断裂", "shape": LineString([(370, -50), (370, 250)])}
    table = table_of(grade_3, [{"use": "R2"}, {"use": "R2", "shape": EAST}], hazards=[fault])
    assert table["move"].notna().tolist() == [False, True]
    assert "setback of F1" in table["conditions"][1]
    assert table[["suit", "suit_pct"]].iloc[1].tolist() == [4, 10]


@pytest.mark.parametrize("kind", ["lake", "canal"])
def test_new_water_keeps_three_times_the_thickness_from_plots_with_no_buildings(grade_3, kind):
    given = (
        {"ponds": [{"name": "人工湖", "shape": box(140, 0, 150, 200)}]}
        if kind == "lake"
        else {
            "pipes": [
                {"name": "c", "kind": "canal", "diameter": 10, "shape": LineString([(145, 0), (145, 200)])}
            ]
        }
    )
    layers = planned(grade_3, [{"use": "R2", "height": 18}, {"use": "G1", "shape": EAST}], **given).layers
    (strip,) = layers["water_strips"].table.to_dict("records")
    assert (strip["name"], strip["required_m"], strip["clear_m"]) == ("P0", 49.5, 20)
    assert strip["area_m2"] == pytest.approx(29.5 * 100)
    assert "49.5 m" in layers["plots"].table["conditions"][0]


def test_a_river_is_named_as_passed_over(grade_3):
    results = planned(grade_3, [{"use": "R2"}], ponds=[{"name": "苑川河", "shape": Point(130, 99).buffer(5)}])
    assert not len(results.layers["water_strips"])
    assert any("苑川河" in note.text for note in results.notes)


@pytest.fixture(scope="module")
def worse_to_the_west():
    site = site_of(points(LATTICE), profiles(["TJ6", "TJ6", "TJ1", "TJ1"] * 3))
    return GroundModel(site, Interpolation(boundary=SITE))


def test_plots_with_no_use_are_ranked_as_sites(worse_to_the_west):
    results = planned(worse_to_the_west, [{}, {"shape": EAST}])
    assert results.layers["plots"].table["rank"].tolist() == [2, 1]
    assert "P1, P0 (4.2.1 item 5)" in results.findings[0]
    assert "uses" not in results.layers


def test_plans_are_compared_though_a_plot_lies_outside_the_surveyed_ground(grade_3):
    far = box(2000, 50, 2100, 150)
    first, second = (
        planned(grade_3, [{"use": "R2"}, {"use": "R2", "shape": far}, {"use": "R2", "shape": last}])
        for last in (EAST, box(2200, 50, 2300, 150))
    )
    layers = compare_land_uses(first, second, ("a", "b")).layers
    changes, totals = layers["plot_changes"].table, layers["comparison"].table.set_index("quantity")
    assert changes["change"].tolist() == ["same", "same", "moved"]
    assert changes["grade_1"].isna().tolist() == [False, True, False]
    assert changes["treat_2"].isna().tolist() == [False, True, True]
    assert totals.loc["Plots that are not assessed", ["first", "second"]].tolist() == [1, 2]
    assert totals.loc["Volume (m³)", "at_least"] == "first second"


def test_two_plans_differ_where_the_school_has_moved(worse_to_the_west):
    east = box(220, 50, 280, 150)
    first, second = (
        planned(worse_to_the_west, [{"use": one}, {"use": other, "shape": east}, {"use": "G1"}])
        for one, other in (("A33", "R2"), ("R2", "A33"))
    )
    layers = compare_land_uses(first, second, ("a", "b")).layers
    changes, totals = layers["plot_changes"].table, layers["comparison"].table.set_index("quantity")
    assert changes["change"].tolist() == ["changed", "changed", "same"]
    assert changes[["use_1", "use_2", "reasons_1", "reasons_2"]].iloc[0].tolist() == ["A33", "R2", 1, 0]
    assert totals.loc["Plots to move or to lay out with care", ["first", "second"]].tolist() == [1, 0]
