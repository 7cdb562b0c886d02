"""A soaking test governs its district (4.3.7, 4.4.2 item 3, 4.4.3)."""

import numpy as np
import pytest
from loess import MIDDLE, but_middle, layers, noisy_ground
from review import asked, decided, first, frame, zoned
from shapely.geometry import box

# To 16 m, δs = 0.035 sums to 642.6 mm in region 2, and leaves 200 mm from 9.3 m below the base.
UNEXPLAINED = layers((0, 16, {"delta_s": 0.035, "delta_zs": 0.012}))
LAB_320 = layers((0, 16, {"delta_s": 0.035, "delta_zs": 0.02}))  # Σ δzs·h, so 384 mm with β0 = 1.2
FAR = [{"class": "C", "shape": box(80, 80, 95, 95)}]
HALVES = [
    {"name": "west", "shape": box(-40, -40, 70, 140)},
    {"name": "east", "shape": box(70, -40, 140, 140)},
]


def soaked(profiles, measured, **options):
    return zoned(profiles, **{"fields": {0: measured}, "buildings": FAR, "publish": False, **options})


def test_one_test_that_the_lab_does_not_explain_governs_the_whole_district():
    found = soaked(UNEXPLAINED, {"实测自重湿陷量": 400})
    assert tuple(first(found)[["site_type", "dzs_mm", "grade", "treat_m"]]) == ("self_weight", 400, 3, 9.3)
    assert set(found.layers["zones"].table["site_type"]) == {"self_weight"}
    assert np.isnan(first(found, "soaking")["beta0"])
    assert "odd_holes" not in asked(found)


def test_a_local_beta0_is_derived_and_sums_the_other_holes():
    found = soaked(
        but_middle(LAB_320, layers((0, 16, {"delta_s": 0.035, "delta_zs": 0.03}))), {"dzs_meas": 576}
    )
    assert tuple(first(found, "soaking")[["dzs_meas", "dzs_calc", "beta0"]]) == pytest.approx((576, 384, 1.8))
    # 1.8 × 30 × 16 m; and 35 × (1.5 × 5 m + 1.8 × 5 m + 0.9 × 1.8 × 4.5 m)
    assert tuple(found.layers["boreholes"].table.loc[MIDDLE, ["dzs_mm", "ds_mm"]]) == pytest.approx(
        (864, 832.7)
    )
    assert "measured as 576 mm, against 384 mm calculated" in found.findings[0]


def test_a_test_stops_at_its_districts_line():
    plan = [{"class": "C", "shape": box(x, 20, x + 6, 30)} for x in (58, 78)]
    found, plain = (
        soaked(UNEXPLAINED, measured, buildings=plan, landforms=frame(HALVES)).layers["buildings"].table
        for measured in ({"dzs_meas": 400}, {})
    )
    assert found["dzs_mm"].tolist() == [400, 0]
    assert found["treat_m"].tolist() == [9.3, plain["treat_m"][1]]


def test_a_milder_measurement_decides_the_type_and_is_the_first_finding():
    found = soaked(LAB_320, {"dzs_meas": 40})
    assert tuple(first(found)[["site_type", "dzs_mm", "grade"]]) == ("non_self_weight", 40, 2)
    assert "The milder measurement governs that district (4.4.2 item 3)" in found.findings[0]


def test_a_milder_test_does_not_clear_a_hole_with_far_more_loess_than_its_own():
    found = soaked(but_middle(LAB_320, layers((0, 16, {"delta_s": 0.06, "delta_zs": 0.05}))), {"dzs_meas": 0})
    assert found.layers["boreholes"].table["dzs_mm"].tolist() == but_middle(0, 960 - 1.5 * 384)
    assert "stay self-weight: H4." in found.findings[0]


def test_a_test_at_an_odd_hole_lowers_no_other_below_what_it_measured():
    odd = [layers((0, 16, {"delta_s": 0.09, "delta_zs": 0.08})), *[LAB_320] * 8]
    assert soaked(odd, {"dzs_meas": 360}).layers["boreholes"].table["dzs_mm"].tolist() == [360] * 9


def test_of_two_tests_in_a_district_the_worse_governs():
    found = zoned(LAB_320, fields={0: {"dzs_meas": 40}, 8: {"dzs_meas": 480}}, publish=False)
    assert found.layers["boreholes"].table["dzs_mm"].tolist() == [40, *[480] * 8]
    assert "A worse test in that district governs it" in found.findings[0]


def test_a_test_goes_with_its_hole_when_that_is_left_out():
    found = soaked(LAB_320, {"dzs_meas": 40}, decisions=decided(("leave_out", "H0")))
    assert first(found)["dzs_mm"] == 384


@pytest.mark.parametrize(
    ("measured_m", "treat_m", "lower_m"), [(14, 20.5, 26), (24, 23.9, 26), (28, 26.5, 28)]
)
def test_a_measured_lower_limit_of_self_weight_collapse_is_taken(measured_m, treat_m, lower_m):
    # 6.1.4 item 3: the self-weight layers, which the lab ends at 20 m, and two thirds of the rest
    deep = layers((0, 26, {"delta_s": 0.035, "delta_zs": 0.01}), (0, 20, {"delta_zs": 0.03}), depth=32)
    found = soaked(deep, {"实测自重湿陷下限深度": measured_m}, buildings=[{**FAR[0], "class": "B"}])
    assert tuple(first(found)[["treat_m", "neutral_m", "lower_m"]]) == pytest.approx(
        (treat_m, measured_m - 1.5, lower_m)
    )
    assert f"down to {measured_m} m, against 20.0 m in the lab" in found.findings[0]


@pytest.mark.parametrize("seed", range(4))
def test_a_greater_measurement_never_gives_a_hole_less(seed):
    places, profiles = noisy_ground(seed)
    found = [
        soaked(profiles, {"dzs_meas": mm}, places=places, buildings=(), cell_size=20)
        .layers["boreholes"]
        .table[["dzs_hi_mm", "ds_hi_mm", "grade"]]
        for mm in (0, 65, 75, 200, 450, 900, 2500)
    ]
    assert (np.diff(np.array(found, float), axis=0) >= 0).all()


@pytest.mark.parametrize(
    ("delta_zs", "building", "measured", "key"),
    [
        (0.016, {"class": "A"}, {}, "type_in_doubt"),
        (0.05, {"class": "A"}, {}, "not_soaked"),
        (0.016, {"class": "B", "importance": "ordinary"}, {}, None),
        (0.016, {"class": "C"}, {}, None),
        (0.016, {"class": "A"}, {"dzs_meas": 90}, None),
    ],
)
def test_the_buildings_for_which_4_2_3_asks_a_test_are_named(delta_zs, building, measured, key):
    ground = layers((0, 10, {"delta_s": 0.06}), (6, 10, {"delta_zs": delta_zs}))
    notes = soaked(ground, measured, buildings=[building]).notes
    assert [(note.key, note.about) for note in notes if "4.2.3 item 5" in note.text] == [(key, "B0")] * bool(
        key
    )


@pytest.mark.parametrize(
    ("fields", "as_if"),
    [
        ({0: {"dzs_meas": 400, "sw_meas_m": 0}}, {0: {"dzs_meas": 400}}),
        ({0: {"sw_meas_m": 0}}, {}),
        ({0: {"dzs_meas": 0.45}}, {}),
        ({at: {"dzs_meas": 400 * (at == 0), "sw_meas_m": 0} for at in range(9)}, {0: {"dzs_meas": 400}}),
    ],
)
def test_a_result_that_cannot_be_meant_lowers_nothing_and_is_asked_about(fields, as_if):
    found, expected = (soaked(LAB_320, {}, fields=each) for each in (fields, as_if))
    names = ["site_type", "dzs_mm", "treat_m", "neutral_m"]
    assert tuple(first(found)[names]) == tuple(first(expected)[names])
    assert any(key.startswith("soaking_unused") for key in asked(found))


@pytest.mark.parametrize("building_class", "ABC")
def test_a_deeper_measurement_asks_for_no_less(building_class):
    plan = [{**FAR[0], "class": building_class}]
    depths_m = [
        first(soaked(LAB_320, {"dzs_meas": 400, "sw_meas_m": low_m}, buildings=plan))["treat_m"]
        for low_m in (16, 19, 22, 26)
    ]
    assert depths_m == sorted(depths_m)
    assert depths_m[-1] > depths_m[0]


def test_self_weight_collapse_measured_at_one_pit_is_not_cleared_by_a_milder_one():
    found = soaked(LAB_320, {}, fields={0: {"dzs_meas": 40}, 8: {"sw_meas_m": 16}})
    assert tuple(first(found)[["site_type", "dzs_mm"]]) == ("self_weight", pytest.approx(384, rel=0.02))
    assert "A worse test in that district governs it." in found.findings[0]


def test_a_decision_that_sets_a_test_aside_says_so_and_the_lab_is_quoted_as_it_is():
    measured = {"dzs_meas": 400, "sw_meas_m": 22}
    limited = soaked(LAB_320, measured, decisions=decided(("lower_limit", None, 17)))
    assert "overrides tests that collapse, down to 22.0 m, in H0." in limited.findings[1]
    limited = soaked(LAB_320, measured, decisions=decided(("lower_limit", None, 8)))
    assert "against 384 mm calculated" in limited.findings[0]
    left = soaked(LAB_320, measured, decisions=decided(("leave_out", "H0")))
    assert left.findings[0] == "The soaking test at H0 is left out with its hole."
