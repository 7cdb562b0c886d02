"""Evidence against other evidence, and tables that are not monotone. Answers are worked by hand."""

import numpy as np
import pytest
from loess import MIDDLE, NINE, built, but_middle, layers, model_of, plan_of, samples_of
from loess_zoning.plugin.ground.boreholes import borehole_layer
from loess_zoning.plugin.ground.model import GroundModel
from loess_zoning.plugin.ground.needs import Footing, needs_at
from loess_zoning.plugin.jobs.wholesite import zone_whole_site
from loess_zoning.plugin.plan.adequacy import Scope, check_survey
from loess_zoning.plugin.plan.check import check_plan
from loess_zoning.plugin.standards.gb50025 import treatment
from loess_zoning.plugin.surfaces.field import Interpolation
from loess_zoning.plugin.survey.lithology import ends_loess, has_coarse_soil
from shapely.geometry import box
from sites import points, sheet, site_of
from varied import Varied


def questions(notes):
    return {note.key: note for note in notes if note.is_question}


def logged(profile, *beds, **fields):
    """Nine like holes, each with the same strata: (name, bottom)."""
    strata = [
        {"hole_id": f"H{at}", "stratum": name, "bottom": bottom} for at in range(9) for name, bottom in beds
    ]
    site = site_of(
        points(NINE, **fields), samples_of([profile] * 9), 3, strata=sheet(strata) if beds else None
    )
    return GroundModel(site, Interpolation())


def near_the_limit(self_weight_m, delta_zs=0.016):
    return layers((0, 10, {"delta_s": 0.025, "psh": 80}), (10 - self_weight_m, 10, {"delta_zs": delta_zs}))


def test_an_area_that_is_zoned_self_weight_keeps_the_deeper_need_of_its_milder_ground():
    model = model_of(but_middle(near_the_limit(3), near_the_limit(5)))  # Δzs 43.2, and 72 in the middle
    found = zone_whole_site(model, plan_of([{"class": "C"}])).layers
    assert found["boreholes"].table["treat_c_m"][MIDDLE] == 2.5
    assert set(found["treatment_c"].table["treat_m"]) == {8.5}
    assert found["buildings"].table["treat_m"][0] == 8.5
    assert set(found["suitability"].table["suit"]) == {2}  # grade I or II, treated deeper than 3 m


def test_caution_keeps_the_deeper_need_of_the_milder_type():
    profiles = [near_the_limit(5, 0.018) if x == 100 else near_the_limit(3) for x, _ in NINE]
    building = built(model_of(profiles), "C", shape=box(62, 20, 72, 30))
    assert (building["treat_m"], building["treat_hi_m"]) == (8.5, 8.5)


def test_an_estimate_needs_no_less_than_the_least_of_the_holes_round_it():
    thick = layers((0, 14, {"delta_s": 0.06, "delta_zs": 0.04, "psh": 80}))
    model = model_of([thick if x == 100 else near_the_limit(0) for x, _ in NINE])
    need = needs_at(model, np.array([[62.0, 50]])).of("C")
    assert (need.treat_m[0], need.hole[0] % 3) == (8.5, 1)


def test_a_deep_delta_s_is_no_less_than_its_own_delta_zs():
    tests = layers(
        (0, 12, {"delta_s": 0.03, "delta_zs": 0.02}), (12, 20, {"delta_s": 0.012, "delta_zs": 0.03})
    )
    building = built(model_of(tests, region=2), "C")
    # 1.5 × 150 + 1.2 × 150 + 0.9 × 1.2 × 30 × 8.5; 200 mm is left by the lowest 6.17 m.
    assert (building["ds_mm"], building["treat_m"]) == pytest.approx((680.4, 12.4))


@pytest.mark.parametrize("lower_m", [16, 26])
def test_a_soaking_test_that_the_lab_does_not_explain_makes_all_the_loess_self_weight(lower_m):
    model = model_of(
        layers((0, lower_m, {"delta_s": 0.035, "delta_zs": 0.012})), region=2, fields={"dzs_meas": 400}
    )
    building = built(model, "B", footing="pile")
    assert building["neutral_m"] == lower_m - 1.5
    assert building["drag_kn"] == np.ceil(2 * np.pi * 0.8 * 15 * (lower_m - 1.5))
    assert building["treat_m"] == {16: 10.6, 26: 24.5}[lower_m]  # 150 mm is left by 3.97 m; all of it
    assert "soaked_over_lab" in questions(model.notes())


def test_a_measured_psh_shows_that_soil_with_a_blank_delta_s_collapses():
    tests = layers((0, 10, {"delta_s": 0.06, "psh": 150}), (0, 8, {"psh": 80}), (5, 8, {"delta_s": None}))
    building = built(model_of(tests), "C")
    assert (building["treat_m"], building["treat_lo_m"]) == (6.5, 6.5)


def test_a_blank_delta_s_is_not_judged_by_the_light_test_of_delta_zs():
    model = model_of(layers((0, 10, {"delta_s": 0.04}), (3, 8, {"delta_s": None})))
    assert tuple(borehole_layer(model.site).table.loc[0, ["ds_mm", "ds_hi_mm"]]) == (170, 440)


def test_a_low_psh_in_soil_that_tests_sound_is_a_question():
    assert "psh_against_ds" in questions(model_of(layers((0, 5, {"delta_s": 0.04}), psh=80)).notes())


@pytest.mark.parametrize(("water_m", "within"), [(6, True), (19, False)])
def test_groundwater_within_the_compression_depth_is_named_in_the_row(water_m, within):
    model = model_of(layers((0, 4, {"delta_s": 0.02, "psh": 150})), fields={"water_m": water_m})
    building = built(model, "B", footing="raft", width_m=15)
    assert building["compress_m"] == 16.5
    assert ("Appendix F too (5.1.5)" in building["notes"]) == within
    (area,) = zone_whole_site(model).layers["suitability"].table.to_dict("records")
    assert (area["suit"], "5.1.5" in area["reason"]) == (1 + within, within)


def test_recent_loess_below_the_treatment_is_named_and_ranked():
    recent = {"delta_s": 0.02, "psh": 120, "w": 16.8, "gamma": 14.9, "e": 1.07, "a": 0.68}  # R = -152.64
    found = zone_whole_site(
        model_of(layers((0, 8, recent))), plan_of([{"class": "C"}, {"class": "A"}])
    ).layers
    assert list(found["buildings"].table["treat_m"]) == [1, 6.5]
    assert ["(5.1.3)" in text for text in found["buildings"].table["notes"]] == [True, False]
    (area,) = found["suitability"].table.to_dict("records")
    assert (area["suit"], "5.2.1 item 5" in area["reason"]) == (3, True)


def test_class_a_says_so_where_it_is_treated_less_than_class_b():
    model = model_of(layers((0, 12, {"delta_s": 0.04, "psh": 80}), a=0.2))
    rows = [built(model, name, footing="pad", width_m=2, pressure=180) for name in "ABC"]
    assert [row["treat_m"] for row in rows] == [5, 10.5, 10.5]
    assert ["Class B would be treated deeper" in row["notes"] for row in rows] == [True, False, False]


def test_table_3_0_1_governs_a_given_class_and_the_findings_say_so():
    model = model_of(layers((0, 16, {"delta_s": 0.06, "delta_zs": 0.04})))
    results = check_plan(model, plan_of([{"class": "D", "storeys": 6}, {"class": "C", "storeys": 6}]))
    raised, plain = results.layers["buildings"].table.to_dict("records")
    assert (raised["class"], raised["class_was"], raised["treat_m"]) == ("C", "D", plain["treat_m"])
    assert any("raises the given class of B0." in text for text in results.findings)


@pytest.mark.parametrize(("said", "is_open"), [(None, True), ("是", False)])
def test_one_sound_sample_proves_no_lower_limit_where_no_hole_goes_deeper(said, is_open):
    tests = layers((0, 11, {"delta_s": 0.04, "delta_zs": 0.03}), depth=12)
    model, plan = model_of(tests, region=2, fields={"reached": said}), plan_of([{"class": "B"}])
    assert ("treat_m" in built(model, "B")["at_least"]) == is_open
    assert ("unconfirmed_limit" in questions(model.notes())) == is_open
    checks = check_survey(model.site, Scope(stage=1), None, plan).layers["survey_checks"].table
    assert ("unknown" in set(checks["result"][checks["clause"] == "4.2.5 item 4"])) == is_open


def test_a_stated_lower_limit_is_used_below_the_tests_and_named_where_they_contradict_it():
    tests = layers((0, 22, {"delta_s": 0.04, "delta_zs": 0.03}))
    model = model_of(tests, fields={"实测湿陷下限深度": but_middle(None, 12)})
    assert built(model, "A")["treat_m"] == 20.5
    assert "H4 (Lower limit (m): 12 against 22)" in questions(model.notes())["fields_against_samples"].text
    model = model_of(layers((0, 6, {"delta_s": 0.04}), depth=9), fields={"lower_m": 15})
    assert built(model, "A")["treat_m"] == 13.5


@pytest.mark.parametrize(
    ("beds", "fields"),
    [
        ([("黄土", 8), ("卵石", 12)], {}),
        ([("黄土", 8), ("强风化泥岩", 9)], {}),
        ([], {"water_m": 8}),
        ([], {"reached": "是"}),
    ],
)
def test_gravel_rock_groundwater_or_the_users_word_ends_the_loess(beds, fields):
    model = logged(layers((0, 8, {"delta_s": 0.04}), depth=8), *beds, **fields)
    assert borehole_layer(model.site).table["reached"].all()
    assert tuple(built(model, "A")[["treat_m", "at_least", "settle"]]) == (6.5, "", None)


def test_untested_soil_above_the_gravel_counts_and_a_gravel_bed_in_the_loess_ends_nothing():
    tests = layers((0, 8, {"delta_s": 0.04}), depth=8)
    assert tuple(
        built(logged(tests, ("黄土", 14), ("卵石", 16)), "A")[["treat_m", "treat_lo_m", "at_least"]]
    ) == (12.5, 6.5, "")
    model = logged(tests, ("黄土", 4), ("圆砾", 5), ("黄土", 8))
    assert "treat_m" in built(model, "A")["at_least"]
    assert "interbeds" in questions(zone_whole_site(model).notes)
    assert not any(
        "interbeds" in note.text for note in zone_whole_site(logged(tests, ("黄土", 8), ("卵石", 9))).notes
    )


@pytest.mark.parametrize(("beds", "fields"), [([("黄土", 5), ("卵石", 30)], {}), ([], {"water_m": 5})])
def test_samples_that_collapse_below_the_gravel_or_the_water_govern_and_are_named(beds, fields):
    model = logged(layers((0, 10, {"delta_s": 0.04})), *beds, **fields)
    assert built(model, "A")["treat_m"] == 8.5
    assert "below_floor" in questions(model.notes())


@pytest.mark.parametrize(
    ("name", "ends", "coarse"),
    [
        ("卵石层", True, True),
        ("碎石土", True, True),
        ("中风化砂岩", True, False),
        ("sandy gravel", True, True),
        ("含砾粉土", False, False),
        ("黄土夹卵石", False, True),
        ("碎石填土", False, False),
        ("粉细砂", False, True),
        ("砂质黄土", False, False),
        ("古土壤", False, False),
        ("something new", False, False),
    ],
)
def test_what_a_stratums_name_says_of_the_loess(name, ends, coarse):
    assert (ends_loess(name), has_coarse_soil(name)) == (ends, coarse)


def test_one_short_hole_in_uniform_ground_changes_no_figure():
    tests = layers((0, 26, {"delta_s": 0.05, "delta_zs": 0.04, "psh": 120}))
    whole, short = (built(model_of(but_middle(tests, middle)), "C") for middle in (tests, tests.head(6)))
    names = ["grade", "treat_m", "prot_m", "straddles", "methods", "at_least"]
    assert list(short[names]) == list(whole[names])
    assert (
        short["settle"] == f"{short['treat_lo_m']:.1f} m and grade III if the soil proves sound: deepen H4."
    )


@pytest.mark.parametrize("seed", range(4))
def test_a_need_carries_the_ground_that_its_clause_was_applied_to(seed):
    site = Varied.of(seed)
    model = site.with_profile(5, site.profiles[5].head(5)).model()
    needs = needs_at(model, np.random.default_rng(seed).uniform(0, 210, (300, 2)), Footing(2.0, 0.0))
    for name in "ABC":
        need = needs.by_clause(name)
        again = treatment.required(
            need.cases.take(need.case), name, treatment.Load._make(each[need.case] for each in need.loads)
        )
        assert list(again.clause) == list(need.clause)
        assert (again.treat_m == need.treat_m)[need.hole < 0].all()
        assert (again.treat_m >= need.treat_m).all()
