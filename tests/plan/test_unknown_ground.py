"""Ground that is short of holes or of tests never passes for sound. Answers are worked by hand."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from loess import (
    MIDDLE,
    NINE,
    OVER_MIDDLE,
    built,
    but_middle,
    layers,
    model_of,
    noisy_ground,
    plan_of,
    samples_of,
)
from loess_zoning.plugin.ground.boreholes import borehole_layer
from loess_zoning.plugin.ground.model import GroundModel
from loess_zoning.plugin.ground.needs import needs_at
from loess_zoning.plugin.ground.terrain import Terrain
from loess_zoning.plugin.jobs.wholesite import zone_whole_site
from loess_zoning.plugin.plan.adequacy import Scope, check_survey
from loess_zoning.plugin.plan.check import check_plan
from loess_zoning.plugin.surfaces.field import Interpolation
from loess_zoning.plugin.surfaces.levels import LevelSurface
from shapely.geometry import LineString, Point, Polygon, box
from sites import points, site_of

STRIPS = {"footing": "条形基础", "width_m": 1.5, "pressure": 150}
SLAB = box(0, 0, 80, 15)
ALONG_WALLS = [(x, y) for x in (0, 80 / 3, 160 / 3, 80) for y in (-1, 16)]
DEEP = [(0, 26, {"delta_s": 0.04, "delta_zs": 0.03}), (11, 12, {"delta_s": 0.005, "delta_zs": 0.005})]


def loess_to(depth, delta_s=0.04, **values):
    return layers((0, depth, {"delta_s": delta_s, **values}))


def holes_of(model):
    return borehole_layer(model.site).table


@pytest.mark.parametrize("name", "ABC")
def test_holes_just_outside_the_walls_speak_for_a_building(name):
    profiles = [loess_to(8, 0.016, psh=195, sr=40)] * 6 + [loess_to(8, 0.06, psh=60, sr=78)] * 2
    building = built(model_of(profiles, ALONG_WALLS), name, shape=SLAB, **STRIPS)
    assert (building["grade"], building["treat_m"]) == (2, 6.5)
    assert "ordinary ground (5.1.2)" not in building["measures"]
    assert "dynamic" not in building["methods"]
    assert "saturation is over 60%" in building["not_fit"]


def test_a_hole_that_ends_in_a_buried_soil_has_not_reached_the_lower_limit():
    model = model_of(but_middle(layers(*DEEP), layers(*DEEP, depth=12)), region=2)
    holes, building = holes_of(model), built(model, "B")
    assert list(holes["reached"]) == [at != MIDDLE for at in range(9)]
    assert tuple(holes.loc[MIDDLE, ["lower_m", "lower_hi_m", "treat_b_m", "at_least"]]) == (11, 26, 24.5, "")
    assert tuple(building[["treat_m", "large", "at_least"]]) == (24.5, True, "")
    assert building["settle"].endswith("if the soil proves sound: deepen H4.")


@pytest.mark.parametrize(
    ("sound_m", "again", "neighbours", "reached"),
    [(3, 0.016, [4], True), (3, 0.04, [4], False), (3, 0.016, [0, 4], False), (1, 0.016, [4], False)],
)
def test_only_what_scatter_can_explain_leaves_the_end_of_another_hole_proved(
    sound_m, again, neighbours, reached
):
    loess = (0, 10, {"delta_s": 0.04})
    usual, deeper = layers(loess, depth=10 + sound_m), layers(loess, (14, 15, {"delta_s": again}), depth=15)
    holes = holes_of(model_of([deeper if at in neighbours else usual for at in range(9)]))
    assert not holes["reached"][MIDDLE]
    assert holes["reached"][1] == reached


@pytest.mark.parametrize("height_m", [0, 12])
def test_ground_well_above_all_its_holes_is_a_question_and_is_mapped_as_extrapolated(height_m):
    def land(xy):
        return 1000 + height_m * np.exp(-((xy - 25) ** 2).sum(axis=1) / 200)

    site = model_of(loess_to(8), fields={"collar_m": 1000}).site
    model = GroundModel(replace(site, terrain=Terrain("dem", land, 1, site.survey)), Interpolation())
    results = zone_whole_site(model, plan_of([{"class": "A"}], shape=box(20, 20, 30, 30)))
    assert [note.about for note in results.notes if note.key == "above_holes"] == ["B0"] * bool(height_m)
    assert results.layers["extrapolated"].shapes[0].contains(Point(25, 25)) == bool(height_m)


def test_the_users_word_that_a_hole_is_short_stands():
    said = [None] * 4 + ["否"] + [None] * 4
    assert not holes_of(model_of(loess_to(10), fields={"是否穿透": said}))["reached"][MIDDLE]


def test_a_terrace_is_not_judged_by_the_tableland_above_it():
    profiles = [layers((0, 5, {"delta_s": 0.03}), depth=6)] * 3 + [layers(*DEEP)] * 6
    assert holes_of(model_of(profiles, fields={"collar_m": [970] * 3 + [1000] * 6}))["reached"].all()
    assert not holes_of(model_of(profiles, fields={"collar_m": 1000}))["reached"][:3].any()


def test_a_heavy_building_is_graded_at_its_own_pressure():
    tests = layers((5, 12, {"delta_s": 0.01, "δs 400kPa": 0.04}), **{"δs 400kPa": 0.005})
    model, tower = model_of(tests.rename(columns={"delta_s": "δs 200kPa"})), {"height": 80, "found_m": 5}
    heavy = built(model, footing="筏板", pressure=400, **tower)
    # 1.5 × 0.04 × 5 m + 1.0 × 0.04 × 2 m
    assert tuple(heavy[["ds_mm", "grade", "treat_m"]]) == pytest.approx((380, 2, 7))
    assert built(model, "C", found_m=5)["grade"] == 0
    unknown = built(model, **tower)
    assert unknown["grade"] == 2
    assert "No base pressure is given" in unknown["notes"]


@pytest.mark.parametrize("pressure", [400, None])
def test_a_test_at_200_kpa_earns_a_heavy_building_no_relief(pressure):
    tower = built(model_of(layers((5, 12, {"delta_s": 0.01}))), height=80, found_m=5, pressure=pressure)
    # At 400 kPa or more, δs 0.010 is taken to double, and the 0.005 below it to stay sound.
    assert tuple(tower[["treat_m", "treat_lo_m", "clause", "at_least"]]) == (7, 0, "6.1.1 item 1", "")
    assert "4.3.2" in tower["notes"]
    assert "at the real pressure" in tower["settle"]


@pytest.mark.parametrize(("psh", "if_sound_m"), [(230, 7), (">230", 0), (None, 0)])
def test_class_a_treats_every_layer_loaded_beyond_psh(psh, if_sound_m):
    model = model_of(layers((5, 12, {"delta_s": 0.012, "psh": psh})))
    building = built(model, "A", footing="raft", found_m=5, pressure=280)
    assert (building["treat_m"], building["treat_lo_m"]) == (7, if_sound_m)


def test_delta_zs_stands_in_below_a_deep_base():
    tests = layers((0, 12, {"delta_s": 0.04}), (12, 30, {"delta_s": None}), (6, 24, {"delta_zs": 0.04}))
    building = built(model_of(tests, region=2), "C", found_m=12)
    # 1.5 × 200 + 1.2 × 200 + 0.9 × 1.2 × 80; 200 mm is left by the lowest 4.37 m.
    assert tuple(building[["ds_mm", "grade", "treat_m"]]) == pytest.approx((626.4, 3, 7.7))
    assert "δzs stands in" in building["notes"]


@pytest.mark.parametrize(("deeper", "treat_m"), [(150, 6.5), (None, 8.5)])
def test_an_untested_psh_is_unknown(deeper, treat_m):
    middle = layers((0, 10, {"delta_s": 0.04, "psh": deeper}), (0, 8, {"psh": 70}))
    building = built(model_of(but_middle(loess_to(10), middle)), "C", shape=box(64, 45, 84, 55))
    assert building["treat_m"] == treat_m
    assert "test psh in" in building["settle"]


def test_a_blank_test_is_as_bad_as_the_soil_beside_it():
    blank = {"delta_s": None, "delta_zs": None}
    model = model_of(but_middle(loess_to(10), layers((0, 10, {"delta_s": 0.04}), (3, 6, blank))))
    assert holes_of(model)["ds_mm"][MIDDLE] == 440 - 180
    assert built(model, "C")["ds_mm"] == pytest.approx(440)
    model = model_of(but_middle(loess_to(10), layers((0, 4, {"delta_s": 0.04}), (2, 3, blank))))
    assert needs_at(model, np.array([NINE[MIDDLE]], float)).ground.ds_mm[0] == pytest.approx(1.5 * 40 * 2.5)


def test_a_relief_needs_proof_from_every_hole_that_counts():
    slight, beside = loess_to(2, psh=150), box(15, 15, 25, 25)
    assert built(model_of(slight), "C", shape=beside)["clause"] == "5.1.2 item 3"
    building = built(model_of(but_middle(slight, loess_to(3, psh=150))), "C", shape=beside)
    assert building["ds_mm"] < 50
    assert (building["grade"], building["clause"]) == (1, "table 6.1.5")
    assert building["prot_m"] == 4


def test_a_short_hole_earns_no_relief():
    hole = holes_of(model_of(layers((0, 3, {"delta_s": 0.02}), depth=3))).iloc[0]
    assert (hole["grade"], hole["treat_c_m"]) == (1, 3 + 2 - 1.5)
    assert {"grade", "treat_c_m"} <= set(hole["at_least"].split())


@pytest.mark.parametrize("seed", range(4))
def test_an_evaluated_layer_keeps_its_ranges(seed):
    profiles = noisy_ground(seed, 3, 3)[1]
    profiles[MIDDLE], profiles[0] = profiles[MIDDLE].head(5), profiles[0].drop(index=[2, 3, 4])
    model, names = model_of(profiles), ["grade", "treat_a_m", "treat_b_m", "treat_c_m", "at_least"]
    assert holes_of(evaluated_again(model))[names].equals(holes_of(model)[names])
    open_ended = evaluated_again(model_of(loess_to(10).head(8)))
    assert {"ds_mm", "treat_m"} <= set(built(open_ended, "C")["at_least"].split())


def test_levels_reproduce_a_plane_and_a_fall_along_a_line():
    rng = np.random.default_rng(0)
    xy, places = rng.uniform(0, 500, (2, 30, 2))
    assert LevelSurface(xy, 1000 + xy @ (0.06, -0.01))(places * 1.2) == pytest.approx(
        1000 + places * 1.2 @ (0.06, -0.01)
    )
    line = np.outer(np.arange(16) * 400, (0.6, 0.8))
    assert LevelSurface(line, 1000 - 2.0 * np.arange(16))(line[1:] - (120, 160)) == pytest.approx(
        999 - 2.0 * np.arange(15)
    )


def test_a_design_ground_on_an_even_slope_makes_no_cut():
    rng = np.random.default_rng(0)
    places = [(60 * x, 60 * y) for y in range(4) for x in range(8)]
    profiles = [loess_to(int(rng.integers(17, 21)), rng.uniform(0.05, 0.08), delta_zs=0.03) for _ in places]
    fields, shape = {"collar_m": [1000 + 0.06 * x for x, _ in places]}, box(20, 20, 40, 40)
    natural, kept, cut = (
        built(model_of(profiles, places, 2, fields, design_level=level), "C", shape=shape)
        for level in (None, lambda xy: 1000 + 0.06 * xy[:, 0], lambda xy: 998 + 0.06 * xy[:, 0])
    )
    assert natural["grade"] == 4
    assert kept.equals(natural)
    assert cut["rise_m"] == -2


def test_earthworks_between_the_holes_are_counted_when_they_are_all_that_is_given():
    def pit(outside):
        return lambda xy: np.where((np.abs(xy - 25) < 15).all(axis=1), 996, outside)

    models = [
        model_of(loess_to(10), fields={"collar_m": 1000}, design_level=pit(level)) for level in (np.nan, 1000)
    ]
    assert [built(model, "A", shape=box(20, 20, 30, 30))["treat_m"] for model in models] == [4.5, 8.5]
    assert [any("taken as natural" in note.text for note in model.notes()) for model in models] == [
        False,
        True,
    ]


@pytest.mark.parametrize("kind", ["供水渠", "给水渠道", "排水渠", "雨水渠", "灌溉沟渠"])
def test_a_canal_keeps_three_thicknesses_whatever_it_carries(kind):
    plan = plan_of([{"class": "C"}], [{"kind": kind, "shape": LineString([(0, 72.5), (100, 72.5)])}])
    conflicts = check_plan(model_of(loess_to(18, delta_zs=0.03)), plan).layers["conflicts"].table
    assert list(conflicts["required_m"]) == [54]


def test_a_strip_under_columns_is_a_strip():
    # 179 kPa added: under a strip 3 m wide it falls to 0.1 × 14 × (1.5 + z) at z = 14.9 m.
    building = built(model_of(loess_to(18)), "A", footing="柱下条形基础", width_m=3, pressure=200)
    assert building["treat_m"] == 14.9


def test_a_raft_with_no_width_is_as_wide_as_its_footprint():
    model, raft = model_of(loess_to(18)), {"shape": box(25, 41, 75, 59), "footing": "筏板", "pressure": 250}
    assert built(model, "B", **raft)["treat_m"] == built(model, "B", width_m=18, **raft)["treat_m"] == 16.5


@pytest.mark.parametrize(
    ("building", "warned"),
    [
        ({"class": "丁", "storeys": 6}, True),
        ({"class": "C1", "storeys": 6}, True),
        ({"class": "丙", "storeys": 20}, True),
        ({"class": "丙", "importance": "重要", "wetting": "大"}, True),
        ({"class": "丁", "height": 4, "shape": box(20, 45, 80, 55)}, True),
        ({"class": "丁", "height": 4, "storeys": 1, "shape": box(45, 45, 55, 50)}, False),
        ({"class": "丙", "storeys": 6}, False),
        ({"class": "丁"}, False),
    ],
)
def test_a_class_that_the_building_contradicts_is_warned_of(building, warned):
    assert ("lower than table 3.0.1" in built(model_of(loess_to(10)), **building)["notes"]) == warned


def test_a_long_shed_is_not_class_d():
    shed = {"height": 4, "storeys": 1, "importance": "minor", "wetting": "low"}
    model = model_of(loess_to(10))
    assert [built(model, shape=box(20, 45, 20 + length, 55), **shed)["class"] for length in (10, 60)] == [
        "D",
        "C",
    ]


def test_fill_that_passes_psh_makes_the_ground_self_weight():
    model = model_of(
        loess_to(8, 0.05, psh=120), fields={"collar_m": 1000}, design_level=lambda xy: np.full(len(xy), 1012)
    )
    results = zone_whole_site(model)
    # As tested, Δzs = 0.9 × 0.05 × 8 m, and Δs = 0.9 × 0.9 × 0.05 × 8 m, from 10.5 to 18.5 m below the base.
    # At
    # the safe end δs grows with the overburden of each sixth of the layer, from 200 kPa, to 0.070 at most.
    raised = np.minimum(0.05 * 18.5 * (12 + (np.arange(6) + 0.5) * 8 / 6) / 200, 0.07).mean()
    (zone,), hole = (
        results.layers["zones"].table.to_dict("records"),
        results.layers["boreholes"].table.iloc[0],
    )
    assert (zone["site_type"], zone["grade"], hole["dzs_mm"], hole["ds_mm"]) == ("self_weight", 3, 360, 324)
    assert (zone["dzs_max"], zone["ds_max"]) == pytest.approx((7200 * raised, 6480 * raised), abs=0.1)
    assert any("F.0.9" in note.text for note in results.notes if note.key == "under_fill")


def test_tamping_reaches_3_m_beyond_the_wall():
    model = model_of(loess_to(5), how=Interpolation(boundary=box(37.5, 0, 100, 100)))
    building = built(model, "A")
    assert tuple(building[["treat_m", "method", "extend_m", "off_site"]]) == (3.5, "tamping", 3, True)
    assert building["area_m2"] == pytest.approx(26 * 22)


def survey_checks(model, building_class, shape):
    plan = plan_of([{"class": building_class, "shape": shape}])
    table = check_survey(model.site, Scope(stage=1), None, plan).layers["survey_checks"].table
    return {clause: set(results) for clause, results in table.groupby("clause")["result"]}


@pytest.mark.parametrize(("apart", "result"), [(54, "fail"), (40, "pass")])
def test_holes_along_a_building_keep_the_spacing(apart, result):
    model = model_of(loess_to(10), [(apart * x, y) for x in range(3) for y in (0, 15)])
    assert survey_checks(model, "B", box(0, 0, 2 * apart, 15))["table 4.2.5"] == {result}


def test_holes_that_end_in_self_weight_loess_cannot_settle_the_grade():
    model = model_of(layers((0, 8, {"delta_s": 0.04, "delta_zs": 0.03}), depth=8), ALONG_WALLS)
    plan = plan_of([{"class": "C", "shape": SLAB, "footing": "strip", "width_m": 1}])
    table = check_survey(model.site, Scope(stage=1), None, plan).layers["survey_checks"].table
    assert list(table["result"][table["clause"] == "4.2.5 item 4"]) == ["pass", "fail"]


@pytest.mark.parametrize(("depth_m", "sign"), [(25, ""), (18, "at least ")])
def test_the_findings_say_at_least_only_where_no_hole_gets_through(depth_m, sign):
    site = site_of(points(NINE, dzs_mm=600, ds_mm=1100, thick_m=18, depth_m=depth_m), region=3)
    results = zone_whole_site(GroundModel(site, Interpolation()), plan_of([{"class": "C"}]))
    findings = " ".join(results.findings)
    # 1,100 mm spread over 16.5 m leaves 200 mm in the lowest 3 m. Table 6.1.5's least is 4 m.
    assert f"class A needs {sign}16.5 m" in findings
    assert f"class C {sign}13.5 m" in findings
    assert ("treatment, at least " in findings) == bool(sign)
    assert results.layers["buildings"].table["treat_lo_m"][0] == 4


def test_the_samples_give_the_compression_depth():
    strips = {**STRIPS, "pressure": 180}
    # 156.75 kPa added falls to 0.2 × 15.5 × (1.5 + z) at z = 6.3 m, and to half that at 9.1 m.
    stiff, soft = (
        built(model_of(loess_to(18, psh=120).assign(a=a, gamma=15.5)), "B", **strips) for a in (0.2, 0.6)
    )
    assert (stiff["compress_m"], stiff["treat_m"], soft["compress_m"]) == (6.3, 4.2, 9.1)
    assert built(model_of(loess_to(18, psh=120)), "B", **strips)["treat_m"] == 6.5


def test_fourteen_storeys_are_class_a_only_if_complex_in_shape():
    model, tall = model_of(loess_to(10)), {"storeys": 14, "height": 42}
    wings = Polygon([(30, 30), (70, 30), (70, 45), (45, 45), (45, 70), (30, 70)])
    found = [
        built(model, shape=shape, **tall, **said)["class"]
        for shape, said in (
            (OVER_MIDDLE, {}),
            (wings, {}),
            (OVER_MIDDLE, {"体形复杂": "是"}),
            (wings, {"complex": "no"}),
        )
    ]
    assert found == ["B", "A", "A", "B"]


def test_only_what_is_missing_is_named():
    tests = loess_to(10).assign(w=14, e=1.0, **{"天然密度(g/cm3)": 1.5})
    model = model_of(tests, fields={"水位埋深": "未见"})
    assert model.site.soil_tests.gamma[0] == pytest.approx(14.715)
    assert built(model, "A")["notes"].endswith("(table 6.1.11): saturation.")
    assert any("With no a, recently" in note.text for note in check_survey(model.site, Scope()).notes)
    assert "saturation, groundwater depth." in built(model_of(tests), "A")["notes"]


def test_dry_loess_is_tamped_after_wetting():
    building = built(model_of(loess_to(5, w=7, sr=20)), "A", found_m=1.8)
    assert (building["treat_m"], building["method"]) == (3.2, "tamping")
    assert "7.2.7" in building["methods"]


def test_a_base_below_all_the_loess_has_no_negative_friction():
    model = model_of(loess_to(10, delta_zs=0.03))
    assert [built(model, "B", found_m=base)["drag_bored"] for base in (2, 12)] == [15, 0]


def test_a_hole_with_no_tests_is_named_at_its_building():
    model = model_of(but_middle(loess_to(10), pd.DataFrame({"top": [0], "bottom": [1]})))
    assert "has no tests, and is left out" in built(model, "C")["notes"]
    assert [note.about for note in model.notes() if note.key == "no_data"] == ["H4"]


def curve(**by_pressure):
    """Return soil to 12 m with δs at each of some pressures, on sound soil."""
    columns = {f"δs {name[1:]}kPa": value for name, value in by_pressure.items()}
    return layers((0, 12, columns), **dict.fromkeys(columns, 0.004)).drop(columns="delta_s")


def test_psh_is_read_from_the_curve():
    model = model_of(curve(p200=0.006, p300=0.04))
    assert model.site.natural.psh_kpa[0] == pytest.approx(200 + 100 * 9 / 34, abs=0.05)
    assert built(model, "A", footing="raft", found_m=3, pressure=290)["treat_m"] == 9


def test_a_curve_that_peaks_is_not_read_on_its_low_side():
    assert (
        built(model_of(curve(p200=0.05, p300=0.04, p400=0.012)), "A", found_m=3, pressure=310)["treat_m"] == 9
    )


def test_holes_that_all_stop_in_one_buried_soil_do_not_vouch_for_each_other():
    places = [(25 * x, 25 * y) for y in range(7) for x in range(7)]
    profiles = [layers(*DEEP, depth=30 if at in (0, 6, 42, 48) else 12) for at in range(49)]
    assert built(model_of(profiles, places, 2), "B", shape=box(65, 70, 85, 80))["treat_m"] == 24.5


def sound_then_blank(tested, depth=30):
    return layers((tested, depth, {"delta_s": None, "delta_zs": None}), depth=depth, w=15)


@pytest.mark.parametrize(
    "middle", [sound_then_blank(4), sound_then_blank(9), layers(depth=4), layers(depth=9)]
)
def test_soil_below_the_last_test_is_not_sound_where_all_the_neighbours_collapse(middle):
    model = model_of(but_middle(layers(*DEEP), middle), region=2)
    assert list(holes_of(model)["reached"]) == but_middle(True, False)
    building = built(model, "B")
    advice = "deepen H4" if len(middle) < 30 else "make the missing tests of H4"
    assert building["treat_m"] == 24.5
    assert advice in building["settle"]


@pytest.mark.parametrize(
    ("inner", "side"), [(sound_then_blank(4), 3), (sound_then_blank(9), 2), (layers(depth=4), 2)]
)
def test_a_block_of_such_holes_makes_no_sound_zone(inner, side):
    places = [(40 * x, 40 * y) for y in range(side + 2) for x in range(side + 2)]
    within = [min(place) > 0 and max(place) <= 40 * side for place in places]
    model = model_of([inner if each else loess_to(26) for each in within], places)
    assert list(model.site.holes.short) == within


def test_one_deep_bad_hole_casts_no_doubt_on_the_holes_round_it():
    assert holes_of(model_of(but_middle(loess_to(8)[:11], loess_to(26))))["reached"].all()


def test_groundwater_counts_from_a_hole_with_no_samples():
    def not_fit(place):
        fields = {"water_m": [40] * 9 + [3]}
        site = site_of(points([*NINE, place], **fields), samples_of([loess_to(7, w=15, sr=40)] * 9))
        return built(GroundModel(site, Interpolation()), "A")["not_fit"] or ""

    assert "groundwater" in not_fit((55, 52))
    assert "groundwater" not in not_fit((50, 900))


def test_reported_neighbours_count_against_a_thin_sound_bed():
    fields = {
        name: but_middle(value, None) for name, value in (("dzs_mm", 900), ("ds_mm", 1000), ("thick_m", 26))
    }
    site = site_of(points(NINE, **fields), layers(*DEEP, depth=12).assign(hole_id="H4"))
    assert list(site.holes.short) == but_middle(False, True)


def test_a_dipping_layer_is_no_buried_soil_and_the_user_may_vouch_for_a_hole():
    places = [(50 * x, 50 * y) for y in range(3) for x in range(5)]
    dipping = [layers((0, 6 + x * 4 // 50, {"delta_s": 0.04}), depth=7 + x * 4 // 50) for x, _ in places]
    assert holes_of(model_of(dipping, places))["reached"].all()
    holes = holes_of(model_of(but_middle(layers(*DEEP), layers(*DEEP, depth=12)), fields={"reached": "是"}))
    assert holes["reached"].all()
    assert "as stated" in holes["notes"][MIDDLE]


def test_a_reported_layer_as_deep_as_its_hole_is_a_lower_bound():
    site = site_of(points(NINE, dzs_mm=400, ds_mm=800, thick_m=15, depth_m=15))
    shallow, deep = (built(GroundModel(site, Interpolation()), "A", found_m=base) for base in (1.5, 16))
    assert (shallow["treat_m"], deep["status"]) == (13.5, "not_assessed")
    assert "treat_m" in shallow["at_least"]


def test_shallow_sound_holes_earn_no_relief():
    building = built(model_of(layers(depth=3)), "A", footing="raft", pressure=250)
    assert "5.1.2" not in building["clause"]
    assert "4.2.5 item 4" in building["notes"]
    assert "treat_m" in building["at_least"]


def evaluated_again(model, **options):
    table = holes_of(model)
    return GroundModel(
        site_of(points(NINE, **{name: list(table[name]) for name in table}), region=3, **options),
        Interpolation(),
    )


def test_an_evaluated_layer_is_not_cut_twice_nor_trusted_at_another_base():
    design = {"design_level": lambda xy: np.full(len(xy), 994)}
    model = model_of(loess_to(14), fields={"collar_m": 1000}, **design)
    assert [built(each, "A")["treat_m"] for each in (model, evaluated_again(model, **design))] == [6.5, 6.5]
    deep = built(evaluated_again(model_of(layers((11, 20, {"delta_s": 0.04})))), "C", found_m=10)
    assert "5.1.2" not in deep["clause"]
    assert {"grade", "ds_mm"} <= set(deep["at_least"].split())


def test_stripping_the_topsoil_over_a_gully_is_no_deep_cut():
    def stripped(xy):
        return 999.6 - 9 * (np.abs(xy[:, 0] - 25) < 15)

    model = model_of(loess_to(14), fields={"collar_m": 1000}, design_level=stripped)
    assert built(model, "A", shape=box(20, 20, 30, 30))["treat_m"] == 12.1


def test_deep_fill_turns_even_thin_loess_self_weight():
    model = model_of(
        loess_to(3, 0.02, psh=150), fields={"collar_m": 1000}, design_level=lambda xy: np.full(len(xy), 1012)
    )
    assert built(model, "C")["site_type"] == "self_weight"


def test_a_hole_that_gives_only_a_grade_sets_the_least_sums():
    fields = {"thick_m": but_middle(None, 18), "grade": but_middle(None, "IV")}
    samples = pd.concat([loess_to(4).assign(hole_id=f"H{at}") for at in range(9) if at != MIDDLE])
    building = built(GroundModel(site_of(points(NINE, **fields), samples), Interpolation()), "B")
    assert building["dzs_mm"] > 350
    assert building["ds_mm"] > 700
    assert building["drag_bored"] == 15
    assert {"dzs_mm", "ds_mm"} <= set(building["at_least"].split())


def test_a_buildings_grade_does_not_depend_on_the_cell_size():
    profiles = but_middle(loess_to(4), loess_to(20, 0.07, delta_zs=0.04))
    fine, coarse = (
        built(model_of(profiles, how=Interpolation(cell_m=cell)), "C", shape=box(82, 45, 92, 55))
        for cell in (1, 20)
    )
    assert fine.equals(coarse)
    assert fine["grade"] < 4
