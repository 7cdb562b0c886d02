"""A test tells only of soil that is near it and like it. Answers are worked by hand."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from loess import MIDDLE, NINE, built, but_middle, layers, model_of, noisy_ground, plan_of, samples_of
from loess_zoning.plugin.ground.boreholes import borehole_layer
from loess_zoning.plugin.ground.holeflags import Gap, gaps
from loess_zoning.plugin.ground.model import GroundModel
from loess_zoning.plugin.ground.needs import needs_at
from loess_zoning.plugin.ground.terrain import Terrain
from loess_zoning.plugin.plan.classes import with_classes
from loess_zoning.plugin.surfaces.field import Interpolation
from shapely.geometry import box
from sites import points, sheet, site_of
from varied import demands

ON_THE_HOLE = box(48, 48, 52, 52)
THICK = {"delta_s": 0.04, "delta_zs": 0.03, "psh": 80}


def keys(model):
    return {note.key for note in model.notes() if note.is_question}


def reported(region=2, **fields):
    return GroundModel(site_of(points(NINE, **fields), None, region), Interpolation())


NO_DZS = (0, 20, {"delta_s": 0.05, "delta_zs": None, "psh": 120})


@pytest.mark.parametrize(
    "profiles",
    [
        layers(NO_DZS),  # only the sound soil below has δzs
        layers(NO_DZS, (0, 3, {"delta_zs": 0.005})),
        [layers((0, 4, {"delta_s": 0.02, "delta_zs": 0.003, "psh": 150}))] + [layers(NO_DZS)] * 8,
    ],
)
def test_a_delta_zs_of_other_soil_does_not_make_loess_non_self_weight(profiles):
    building = built(model_of(profiles, region=2), "C", shape=box(96, 96, 100, 100))
    # 0.05 × 1.2 × 0.9 is 54 mm a metre, so the lowest 3.7 m leave 200 mm.
    assert (building["site_type"], building["grade"]) == ("self_weight", 4)
    assert building["treat_m"] in (14.8, 14.9)  # kriging may pass the holes by a hair, which rounds up
    assert building["settle"].startswith("2.0 m and grade II if")


@pytest.mark.parametrize(
    ("tested", "treat_m"), [((10, 30, {"psh": 250}), 8.5), ((9, 10, {"delta_s": 0.016, "psh": 185}), 7.5)]
)
def test_a_psh_of_milder_soil_does_not_spare_the_loess_above_it(tested, treat_m):
    building = built(model_of(layers((0, 10, {"delta_s": 0.07}), tested)), "C")
    assert (building["treat_m"], building["treat_lo_m"]) == (treat_m, 2.0)


@pytest.mark.slow
def test_psh_in_few_holes_seldom_asks_for_less_than_psh_in_all():
    short_m = []
    for seed in range(24):
        places, profiles = noisy_ground(seed)
        profiles = [table.assign(delta_zs=0.004) for table in profiles]
        few = [table if at in (0, 15) else table.assign(psh=np.nan) for at, table in enumerate(profiles)]
        plan = [{"class": "C", "shape": box(*(xy - 3), *(xy + 3))} for xy in np.array(places)]
        full, less = (demands(model_of(each, places), plan) for each in (profiles, few))
        short_m += list(full["treat_m"] - less["treat_m"])
    print(f"With psh in 2 of 16 holes, {np.mean(np.array(short_m) > 0.55):.1%} get too little.")
    assert np.mean(np.array(short_m) > 0.55) <= 0.03


@pytest.mark.parametrize("blank", [["delta_s"], ["delta_s", "psh"], ["delta_s", "delta_zs", "psh"]])
@pytest.mark.parametrize("top", [2, 3, 4])
def test_a_missing_test_is_asked_for_and_its_pressure_is_not(blank, top):
    whole = layers((0, 8, {"delta_s": 0.04, "delta_zs": 0.009, "psh": 80}))
    less = whole.copy()
    less.loc[top, blank] = np.nan
    assert gaps(model_of(but_middle(whole, less)).site.holes)[MIDDLE] is Gap.BLANK_TESTS


def test_a_gap_between_samples_at_single_depths_is_untested():
    whole = layers((0, 20, THICK), (7, 8, {"delta_s": 0.005, "delta_zs": 0.005}))
    whole = whole.assign(depth=whole["top"] + 0.5).drop(columns=["top", "bottom"])
    model = model_of(but_middle(whole, whole[~whole["depth"].between(8, 20)]), region=2)
    building = built(model, "A", shape=ON_THE_HOLE)
    assert building["grade"] == 4
    assert building["treat_m"] >= 17.5  # the sound sample at 20.5 m stands for the soil from 19 m
    assert building["settle"].endswith("make the missing tests of H4.")


@pytest.mark.parametrize("tests", [layers()[8:], pd.concat([layers()[:3], layers()[15:]])])
def test_soil_that_no_hole_sampled_earns_no_relief(tests):
    model = model_of(tests)
    building = built(model, "A")
    assert building["treat_m"] > 0
    assert "grade" in building["at_least"].split()
    assert "unsampled" in keys(model)


@pytest.mark.parametrize(("depth", "lower_m"), [(2, 6), (4, 8)])
def test_a_shallow_sound_hole_proves_nothing_where_its_neighbours_collapse_below_it(depth, lower_m):
    model = model_of(but_middle(layers((0, lower_m, THICK)), layers(depth=depth)), region=2)
    assert built(model, "A", shape=ON_THE_HOLE)["treat_m"] == lower_m - 1.5


def test_the_loess_of_a_short_hole_on_a_rise_goes_on_to_the_level_of_its_neighbours_limit():
    profiles = but_middle(layers((0, 10, THICK)), layers((0, 12, THICK), depth=12))
    model = model_of(profiles, region=2, fields={"collar_m": but_middle(1000, 1010)})
    assert built(model, "A", shape=ON_THE_HOLE)["treat_m"] == 18.5


def test_holes_through_far_thinner_loess_set_no_upper_end():
    thin, short = layers((0, 6, THICK), depth=15), layers((0, 12, THICK), depth=12)
    model = model_of([thin if x == 100 else short for x, _ in NINE], region=2)
    assert "treat_m" in built(model, "A", shape=ON_THE_HOLE)["at_least"].split()


def test_the_tests_that_a_row_names_give_the_saving_that_it_promises():
    deep, short, proved = (
        layers((0, lower, THICK), depth=depth) for lower, depth in ((26, 30), (12, 12), (12, 30))
    )
    before = built(model_of([deep] + [short] * 8, region=2), "B")
    profiles = [deep] + [proved if f"H{at}" in before["settle"] else short for at in range(1, 9)]
    after = built(model_of(profiles, region=2), "B")
    assert before["treat_m"] == 24.5
    # The holes farther off keep a little weight in the estimate.
    assert before["treat_m"] - after["treat_m"] >= 0.9 * (before["treat_m"] - before["treat_lo_m"])


def test_a_row_promises_no_saving_that_no_test_can_give():
    assert built(model_of(layers((0, 6, THICK), depth=8)), "A", found_m=12, height=70)["settle"] is None


def test_a_stale_no_in_the_field_reached_is_a_question():
    assert "denied" in keys(model_of(layers((0, 10, THICK)), fields={"reached": but_middle(None, "no")}))


@pytest.mark.parametrize(("ds_mm", "grade"), [(650, 3), (900, 4)])
def test_a_reported_delta_s_alone_takes_the_worst_column_of_table_4_4_6(ds_mm, grade):
    assert built(reported(ds_mm=ds_mm, thick_m=20), "C")["grade"] == grade


def test_an_evaluated_layer_is_a_lower_bound_in_another_region():
    table = borehole_layer(model_of(layers((0, 20, THICK)), region=3).site).table
    fields = {name: table[name][MIDDLE] for name in ("dzs_mm", "ds_mm", "thick_m", "res200_m", "loess_reg")}
    assert "treat_m" not in built(reported(3, **fields), "C")["at_least"]
    assert "treat_m" in built(reported(1, **fields), "C")["at_least"].split()


def test_a_report_proves_no_soil_sound_under_more_than_200_kpa():
    model = reported(3, dzs_mm=0, ds_mm=157.5, thick_m=5)
    assert built(model, "A", footing="raft", pressure=280)["treat_m"] == 10
    assert built(model, "A", footing="raft", pressure=180)["treat_m"] == 3.5


def test_a_pressure_for_the_whole_site_does_not_lighten_a_tower():
    plan = plan_of([{"class": "A", "storeys": 33}])
    assert [with_classes(plan.buildings, 1.5, None, kpa)["test_kpa"][0] for kpa in (300, 700)] == [600, 700]


def test_a_hole_that_is_through_is_not_called_short_when_fill_may_collapse_its_last_samples():
    tests = layers((0, 6, THICK), (6, 10, {"delta_s": 0.01}), depth=10)
    model = model_of(tests, fields={"collar_m": 1000})
    filled = GroundModel(
        replace(model.site, design_level=lambda at: np.full(len(at), 1030.0)), Interpolation()
    )
    assert keys(filled) & {"no_bottom", "loaded_bottom"} == {"loaded_bottom"}


def on_gravel(profiles, gravel_m):
    beds = [
        {"hole_id": f"H{at}", "stratum": name, "bottom": bottom}
        for at, depth in enumerate(gravel_m)
        for name, bottom in (("黄土", depth), ("卵石", depth + 5))
    ]
    return GroundModel(site_of(points(NINE), samples_of(profiles), 2, strata=sheet(beds)), Interpolation())


def test_gravel_far_below_the_tests_proves_nothing_of_the_soil_between():
    assert "treat_m" in built(on_gravel([layers(depth=3)] * 9, [25] * 9), "A")["at_least"].split()


def test_holes_that_end_on_gravel_do_not_bound_the_loess_that_another_logs_below_it():
    model = on_gravel([layers((0, 8, THICK), depth=8)] * 9, but_middle(8, 25))
    assert built(model, "A", shape=ON_THE_HOLE)["treat_m"] == 23.5


@pytest.mark.parametrize(("first_m", "relieved"), [(2, True), (3, False)])
def test_a_sound_sample_vouches_for_only_a_metre_of_unsampled_top(first_m, relieved):
    assert (built(model_of(layers()[first_m:]), "C")["grade"] == 0) == relieved


def test_loess_below_that_of_the_pits_has_no_psh_to_borrow():
    pit, borehole = layers((0, 8, {"delta_s": 0.04, "psh": 150})), layers((0, 9, {"delta_s": 0.04}))
    building = built(model_of([borehole, pit] * 4 + [borehole]), "C", shape=ON_THE_HOLE)
    assert building["treat_m"] == 7.5
    assert building["settle"] == "2.0 m if the soil proves sound: test psh in H4."


def test_a_hole_with_blank_samples_below_its_tests_is_to_be_tested_and_not_deepened():
    blank = layers((0, 10, THICK), (10, 30, {"delta_s": None, "delta_zs": None}))
    building = built(model_of(but_middle(layers((0, 20, THICK)), blank), region=2), "A", shape=ON_THE_HOLE)
    assert building["settle"].endswith("make the missing tests of H4.")


@pytest.mark.parametrize("shift_m", range(6))
def test_a_building_finds_a_narrow_gully_or_wetted_strip_wherever_it_stands(shift_m):
    site = model_of(layers((0, 26, THICK)), region=2, fields={"collar_m": 1000}).site
    terrain = Terrain("dem", lambda at: 1000 - 4.0 * (np.abs(at[:, 0] - 30) < 1), 1, site.survey)
    filled = replace(site, terrain=terrain, design_level=lambda at: np.full(len(at), 1000.0))
    for each in (filled, replace(site, wetted=box(29, 0, 31, 100))):
        model = GroundModel(each, Interpolation())
        building = built(model, "C", shape=box(5 + shift_m, 20, 65 + shift_m, 36))
        there, beside = needs_at(model, np.array([[30.0, 28], [20, 28]])).of("C").treat_m
        assert building["treat_m"] == there > beside


@pytest.mark.parametrize(("fill_m", "named"), [(3, True), (1, False)])
def test_made_ground_that_is_left_under_a_building_is_named(fill_m, named):
    beds = [
        {"hole_id": f"H{at}", "stratum": name, "bottom": bottom}
        for at in range(9)
        for name, bottom in (("杂填土", fill_m), ("黄土", 30))
    ]
    site = site_of(points(NINE), samples_of([layers()[2:]] * 9), 2, strata=sheet(beds))
    assert ("Made ground" in built(GroundModel(site, Interpolation()), "C")["notes"]) == named


def test_an_evaluated_short_hole_keeps_its_own_high_end_beside_stronger_neighbours():
    strong = layers((0, 20, {**THICK, "delta_s": 0.08}))
    model = model_of(but_middle(strong, layers((0, 12, THICK), depth=12)), region=2)
    table = borehole_layer(model.site).table
    fields = table.drop(columns=["hole_id", "notes", "kind"]).dropna(axis=1, how="all").to_dict("list")
    again = borehole_layer(reported(**fields).site).table
    assert again["ds_hi_mm"][MIDDLE] == table["ds_hi_mm"][MIDDLE] < table["ds_hi_mm"][0]
