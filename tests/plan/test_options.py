"""Treat or pile: each figure against a calculation by hand."""

from dataclasses import replace
from math import ceil, isnan, pi

import loess
import numpy as np
import pandas as pd
import pytest
from loess_zoning.plugin.plan.check import check_plan
from loess_zoning.plugin.plan.choices import Choices
from loess_zoning.plugin.plan.compare import compare_plans
from loess_zoning.plugin.standards.gb50025 import quantities
from loess_zoning.plugin.standards.gb50025.buildings import Building, derive_class
from shapely.geometry import LineString, box

LOESS = {"delta_s": 0.04, "delta_zs": 0.03, "psh": 60}
SOIL = {"w": 8, "sr": 30, "rho_d": 1.35, "wp": 18}


def ground(depth=9, holes=30, **soil):
    """In Guanzhong. Down to 9 m: Δzs = 0.9 × 30 × 9 = 243 mm, and 7.5 m of loess below the base."""
    return loess.model_of(loess.layers((0, depth, LOESS), depth=holes, **{**SOIL, **soil}))


def checked(model, buildings=({"class": "A"},), pipes=(), ponds=(), **choices):
    return check_plan(model, replace(loess.plan_of(buildings, pipes, ponds), choices=Choices(**choices)))


def building(*given, **choices):
    return checked(*given, **choices).layers["buildings"].table.iloc[0]


def options(*given, **choices):
    return checked(*given, **choices).layers["options"].table.set_index("method")


@pytest.fixture(scope="module")
def nine():
    return ground()


def test_piles_pass_the_loess_and_carry_its_drag(nine):
    piles = options(nine).loc["piles"]
    assert tuple(piles[["pile_m", "neutral_m", "soak_test", "chosen"]]) == (7.5, 7.5, False, False)
    assert (piles["drag_kn"], piles["drag_kn_d"]) == (566, 754)  # 2 × π × 0.8 × 7.5 × 15, and × 20
    assert options(nine, pile_diameter_m=0.6).loc["piles", "drag_kn"] == ceil(2 * pi * 0.6 * 7.5 * 15)
    assert all(clause in piles["figures"] for clause in ("5.7.3", "5.7.6", "5.7.7"))


def test_ten_metres_of_loess_owe_a_soaked_test_and_a_short_hole_cannot_rule_it_out():
    assert options(ground(12)).loc["piles", "soak_test"]
    short = options(ground(7, holes=7)).loc["piles"]  # the last test speaks for 2 m more
    assert short["soak_test"] is None
    assert "may reach 10 m" in short["notes"]
    assert {"pile_m", "drag_kn"} <= set(short["at_least"].split())
    assert "≥ 7.5" in short["figures"]


@pytest.mark.parametrize("given", [{"footing": "桩基"}, {"method": "桩基础"}, {"method": "piles"}])
def test_a_piled_building_adds_no_treated_volume(nine, given):
    results = checked(nine, [{"height": 90, **given}])
    row = results.layers["buildings"].table.iloc[0]
    assert tuple(row[["method", "volume_m3", "vol_hi_m3"]]) == ("piles", 0, 0)
    assert not len(results.layers["treated_areas"])
    assert "on piles, which add no treated volume: 1." in " ".join(results.findings)
    assert set(results.layers["options"].table["method"]) == {"tamping", "compaction", "piles"}


def test_compaction_piles(nine):
    # 0.93 × 1.70 = 1.581; 0.95 × 0.4 × √(1.581 / 0.231) = 0.994, so 0.95 m.
    # The area is (20 + 7.6) × (16 + 7.6), and a pile serves 0.866 × 0.95² of it.
    row = options(nine, rho_dmax=1.7).loc["compaction"]
    assert (row["spacing_m"], row["extend_m"], row["n_piles"]) == (0.95, 3.8, 834)
    assert tuple(row[["n_load", "n_soil", "n_shaft"]]) == (5, 3, 6)  # 0.5%, 0.2% and 0.6%, or the least
    own = building(nine, [{"class": "A", "rho_dmax": 1.6}], rho_dmax=1.7, diameter_m=0.45, eta=0.95)
    assert own["spacing_m"] == 1.25  # 0.95 × 0.45 × √(1.52 / 0.17) = 1.278


def test_the_loosest_near_hole_sets_the_spacing():
    usual, loose = (loess.layers((0, 9, LOESS), **{**SOIL, "rho_d": rho_d}) for rho_d in (1.35, 1.2))
    assert building(loess.model_of(loess.but_middle(usual, loose)), rho_dmax=1.7)["spacing_m"] == 0.75


@pytest.mark.parametrize(
    ("soil", "rho_dmax", "said"),
    [({}, 0, "greatest dry density"), ({"rho_d": None}, 1.7, "samples' dry"), ({"rho_d": 1.6}, 1.7, "dense")],
)
def test_a_spacing_that_cannot_be_found_is_outstanding(soil, rho_dmax, said):
    row = building(ground(**soil), rho_dmax=rho_dmax)
    assert isnan(row["spacing_m"])
    assert isnan(row["n_piles"])
    assert said in row["notes"]


def test_the_dry_density_comes_from_the_wet_one_if_need_be():
    assert building(ground(rho_d=None, rho=1.458), rho_dmax=1.7)["spacing_m"] == 0.95  # 1.458 / 1.08 = 1.35


def test_tamping_adds_water_to_dry_soil_and_minds_the_plastic_limit(nine):
    volume = 27.6 * 23.6 * 7.5
    assert building(nine)["water_t"] == pytest.approx((16 - 8) / 100 * 1.35 * volume)
    assert building(nine, [{"class": "A", "w_opt": 14}])["water_t"] == pytest.approx(0.06 * 1.35 * volume)
    assert building(ground(w=16))["water_t"] == 0
    wet = building(ground(w=17.5))
    assert wet["method"] == "compaction"
    assert "plastic limit" in wet["not_fit"]
    assert "plastic limit, which is not given" in building(ground(w=16, wp=None))["notes"]


def test_tamping_near_a_neighbour_is_warned_of(nine):
    beside = {"class": "D", "shape": box(75, 42, 85, 50)}
    assert "vibration" in building(nine, [{"class": "A"}, beside])["notes"]
    assert "vibration" not in building(nine)["notes"]


def test_a_cushion_has_its_volume_and_its_tests():
    row = options(ground(4), [{"class": "A"}]).loc["cushion"]
    assert (row["treat_m"], row["volume_m3"]) == (2.5, pytest.approx(24 * 20 * 2.5))
    assert tuple(row[["n_load", "n_soil"]]) == (3, 3)


def test_numbers_of_acceptance_tests():
    tests = quantities.acceptance_tests
    assert [tests("cushion", area)[:2] for area in (1500, 1501, 2600)] == [(3, 8), (4, 8), (6, 13)]
    assert [tests("tamping", area).load for area in (1500, 10_000, 12_001)] == [3, 20, 23]
    assert tests("compaction", 0, 5000) == (23, 10, 30)
    assert np.isnan(tests("compaction", 500)).all()


def test_aprons_5_3_3():
    assert [quantities.apron_m(None, "free", eaves, True) for eaves in (8, 9, 12, 13, 60, np.nan)] == [
        *(1.5, 1.75, 1.75, 2, 2.5, 2.5)
    ]
    assert [quantities.apron_m(None, "piped", 30, self_weight) for self_weight in (False, True)] == [1, 1.5]
    assert quantities.apron_m("tower", None, 30, False) == 5


@pytest.mark.parametrize(
    ("kind", "height", "wetting", "name"),
    [
        *(("tower", 101, None, "A"), ("tower", 100, None, "B"), ("tower", 50, None, "B")),
        *(("tower", 49, None, "C"), ("silo", 51, "low", "A"), ("silo", 30, "low", "B")),
        *(("tower", 45, "medium", "B"), ("water_tower", 55, None, "A"), ("water_tower", 55, "low", "B")),
        *(("silo", 29, None, "C"), ("structure", 51, None, "A"), (None, 61, None, "A")),
    ],
)
def test_table_3_0_1_for_towers_and_silos(kind, height, wetting, name):
    assert derive_class(Building(height, np.nan, None, wetting, kind=kind))[0] == name


def test_a_name_may_raise_a_class_but_never_lowers_it(nine):
    rows = [{"name": "1#筒仓", "height": 55}, {"name": "烟囱", "height": 80}, {"kind": "烟囱", "height": 80}]
    assert list(checked(nine, rows).layers["buildings"].table["class"]) == ["A", "A", "B"]


def test_like_neighbours_share_a_method_that_fits_them_all():
    """Tamping fits only the deeper base, compaction piles both."""
    model = ground(15)
    pair = [
        {"class": "A", "found_m": found_m, "shape": box(x, 42, x + 20, 58)}
        for x, found_m in ((20, 1.5), (60, 4))
    ]
    assert building(model, pair[1:])["method"] == "tamping"
    assert list(checked(model, pair).layers["buildings"].table["method"]) == ["compaction"] * 2


def test_a_fixed_method_is_taken_and_one_that_does_not_fit_is_said_not_to(nine):
    assert building(nine, method="compaction")["method"] == "compaction"
    assert building(nine, [{"class": "A", "method": "强夯"}], method="compaction")["method"] == "tamping"
    by_site, own = building(nine, method="cushion"), building(nine, [{"class": "A", "method": "垫层"}])
    assert by_site["method"] == "tamping"
    assert "for the site does not fit" in by_site["notes"]
    assert own["caveat"].startswith("Does not fit: treats 1 to 3 m")
    assert own["method"] == "cushion"
    assert "for this building does not fit" in own["notes"]


def test_costs_are_the_users_prices_times_the_quantities(nine):
    plan = [{"class": "A"}, {"class": "A", "method": "piles", "shape": box(5, 5, 15, 15)}]
    priced = checked(nine, plan, prices={"tamping": 20, "piles": 900})
    costs = priced.layers["method_totals"].table.set_index("method")["cost"]
    assert list(costs[["tamping", "piles"]]) == pytest.approx([27.6 * 23.6 * 7.5 * 20, 90_000])
    assert "cost 188,000 yuan" in " ".join(priced.findings)
    assert "cost at least 97,700 yuan" in " ".join(checked(nine, plan, prices={"tamping": 20}).findings)
    assert checked(nine, plan).layers["buildings"].table["cost"].isna().all()
    alone = checked(nine, plan[:1], prices={"tamping": 20})
    table = compare_plans(priced, alone, "12").layers["comparison"].table.set_index("quantity")
    assert list(table.loc["Cost", ["first", "second"]]) == pytest.approx([187_704, 97_704], abs=1)
    unpriced = compare_plans(alone, checked(nine, plan[1:], prices={"tamping": 20}), "12")
    assert pd.isna(unpriced.layers["comparison"].table.set_index("quantity").loc["Cost", "more"])


def test_a_tank_has_its_bedding_and_keeps_pipes_off(nine):
    tank, house = {"shape": box(40, 40, 60, 50), "name": "Tank"}, {"class": "D", "shape": box(2, 90, 8, 96)}
    pipe = {"shape": LineString([(30, 36), (70, 36)]), "name": "Sewer", "kind": "gravity"}
    layers = checked(nine, [house], [pipe], [tank]).layers
    (row,) = layers["tanks"].table.to_dict("records")
    assert (row["bed_m"], row["extend_m"], row["volume_m3"]) == (2.5, 2.5, pytest.approx(25 * 15 * 2.5))
    (conflict,) = layers["conflicts"].table.to_dict("records")
    assert [conflict[name] for name in ("building", "pipe", "clear_m", "clause")] == [
        *("Tank", "Sewer", 4, "5.5.2")
    ]
    special = checked(nine, [house], [], [{**tank, "importance": "特别重要"}]).layers["tanks"].table
    assert special["bed_m"][0] == 7.5
    assert len(checked(nine, [house], [pipe], [{**tank, "importance": "重要"}]).layers["conflicts"]) == 1
    assert "the total is 938 m³" in " ".join(checked(nine, [house], [], [tank]).findings)
    mild = loess.model_of(loess.layers((0, 6, {"delta_s": 0.03, "psh": 90})))
    layers = checked(mild, [house], [pipe], [tank]).layers
    assert tuple(layers["tanks"].table.loc[0, ["bed_m", "bed_soil_m"]]) == (0.3, 0.5)
    assert not len(layers["conflicts"])


def test_table_7_1_5(nine):
    assert "temporary" not in checked(nine).layers
    layer = checked(nine, temporary_works=True).layers["temporary"]
    assert list(layer.table["setback_m"]) == [25, 10, 10]
    clear = [shape.exterior.distance(loess.OVER_MIDDLE) for shape in layer.shapes]
    assert clear == pytest.approx([25, 10, 10], abs=0.01)
    mild = loess.model_of(loess.layers((0, 6, {"delta_s": 0.03, "psh": 90})))
    assert list(checked(mild, temporary_works=True).layers["temporary"].table["setback_m"]) == [12, 7, 6]


def test_tests_that_cover_only_the_top_of_the_layer_leave_the_rest_outstanding():
    model = loess.model_of(loess.layers((0, 9, LOESS), (0, 3, {**SOIL, "w": 16})))
    row = building(model, rho_dmax=1.7)
    assert "n_piles" in row["at_least"].split()
    assert pd.isna(row["water_t"])
    assert all(said in row["notes"] for said in ("Some of the layer has no dry density", "water content"))


def test_a_wet_bed_that_the_mean_hides_is_outstanding():
    model = loess.model_of(loess.layers((0, 9, LOESS), (4, 6, {"w": 28, "sr": 85}), **{**SOIL, "w": 12}))
    assert "too wet for this method" in building(model)["notes"]
    assert "too wet" not in building(ground(w=16))["notes"]


def test_a_spacing_near_the_formulas_pole_is_outstanding_and_dry_soil_is_wetted(nine):
    row = building(ground(rho_d=1.52), rho_dmax=1.65, method="compaction")
    assert row["spacing_m"] == 3.9
    assert "over three diameters" in row["notes"]
    assert "n_piles" in row["at_least"]
    row = building(nine, rho_dmax=1.7, method="compaction")
    assert row["water_t"] == pytest.approx(0.08 * 1.35 * 27.6 * 23.6 * 7.5)
    assert "7.2.13" in row["notes"]


def test_columns_that_improve_the_ground_are_no_piles(nine):
    words = [
        "DDC桩",
        "孔内深层强夯",
        "lime-soil piles",
        "CFG桩",
        "碎石桩",
        "stone piles",
        "不采用桩基",
        "钻孔灌注桩",
    ]
    table = checked(nine, [{"class": "A", "method": word} for word in words]).layers["buildings"].table
    assert list(table["method"]) == [*["compaction"] * 3, *["tamping"] * 4, "piles"]
    both = building(nine, [{"class": "A", "footing": "桩基", "method": "挤密桩"}])
    assert both["volume_m3"] > 0
    assert "piles as well" in both["notes"]
