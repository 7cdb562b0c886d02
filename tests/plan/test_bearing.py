"""Bearing and settlement, each against a calculation by hand."""

from dataclasses import replace
from math import atan, isnan, log, nan, pi

import loess
import numpy as np
import pandas as pd
import pytest
from loess_zoning.plugin.ground.model import GroundModel
from loess_zoning.plugin.plan.check import check_plan
from loess_zoning.plugin.plan.choices import Choices
from loess_zoning.plugin.report.blocks import Table
from loess_zoning.plugin.report.working import of_building
from loess_zoning.plugin.standards.gb50025 import bearing
from shapely.geometry import box
from sites import sheet

LOESS = {"delta_s": 0.03, "delta_zs": 0.005, "psh": 120}
SOIL = {"w": 15, "sr": 40, "gamma": 15, "wp": 18}
STRIP = {"class": "C", "storeys": 4, "footing": "strip", "width_m": 2, "found_m": 2}


def logged(*strata, holes=range(9)):
    """Each stratum is its name, bottom, fak and perhaps Es."""
    names = ("stratum", "bottom", "fak", "es")
    return [{"hole_id": f"H{hole}", **dict(zip(names, each))} for hole in holes for each in strata]


def ground(*strata, rows=None, depth=30, fields=None, options=None, **soil):
    """Grade I down to 8 m, where class C treats 1 m (table 6.1.5)."""
    rows = rows or logged(*strata)
    profile = loess.layers((0, 8, LOESS), depth=depth, **{**SOIL, **soil})
    return loess.model_of(profile, fields=fields, strata=sheet(rows) if rows else None, **(options or {}))


def checked(model, ponds=(), choices=None, **building):
    plan = loess.plan_of([{**STRIP, **building}], ponds=ponds)
    return check_plan(model, replace(plan, choices=Choices(**(choices or {}))))


def row_of(model, **building):
    return checked(model, **building).layers["buildings"].table.iloc[0]


@pytest.fixture(scope="module")
def malan():
    return ground(("马兰黄土", 30, 130, 10))


@pytest.mark.parametrize(
    ("soil", "expected"),
    [
        (("loess", 21, 50, 1, 18, 30), (0.2, 1.25)),
        (("loess", 22, 50, 1, 18, 30), (0, 1.1)),
        (("loess", 25, 70, 1, 18, 30), (0, 1.1)),
        (("recent", 12, 30, 1, 18, 30), (0, 1)),
        (("loess", 26, 85, 0.84, 18, 30), (0.2, 1.25)),  # IL = 0.67
        (("loess", 26, 85, 0.85, 18, 30), (0, 1.1)),
        (("loess", 29, 95, 0.8, 18, 30), (0, 1.1)),  # IL = 0.92
        (("loess", 30, 80, 1.0, 18, 30), (0, 1)),
        (("loess", 20, 85, 0.6, 18, nan), (0, 1)),
        (("loess", 20, 85, 0.6, 18, 28), (0, 1)),  # Ip is not over 10
        (("loess", nan, 40, 1, 18, 30), (0, 1)),
        (("other", 12, 40, 1, 18, 30), (0, 1)),
    ],
)
def test_table_5_6_5(soil, expected):
    assert bearing.coefficients(bearing.Soil(*soil))[:2] == expected


@pytest.mark.parametrize(
    ("building", "fa_kpa"),
    [
        ({"found_m": 1.5}, 130),
        ({"found_m": 1.0}, 130),
        ({}, 139),  # 130 + 1.25 × 15 × 0.5
        ({"width_m": None, "footing": None}, 139),
        ({"footing": "pad", "width_m": 5}, 145),  # and 0.2 × 15 × 2
        ({"footing": "raft", "width_m": 16, "found_m": 5}, 204),  # 130 + 0.2 × 15 × 3 + 1.25 × 15 × 3.5
        ({"found_m": 5}, 130),  # strips under a basement
    ],
)
def test_formula_5_6_5(malan, building, fa_kpa):
    assert row_of(malan, **building)["fa_kpa"] == fa_kpa


def test_soil_under_water_is_buoyant_and_saturated():
    model = ground(("黄土", 30, 130), fields={"water_m": 3}, gamma=19, w=24, e=0.8, wl=30)
    # γ = 9, and γm = (3 × 19 + 2 × 9)/5 = 15: 130 + 0.2 × 9 × 3 + 1.25 × 15 × 3.5
    assert row_of(model, footing="raft", width_m=16, found_m=5)["fa_kpa"] == 201


def test_the_weakest_hole_governs_and_a_blank_takes_its_stratums_least():
    rows = logged(("黄土", 30, None))
    rows[0]["fak"], rows[8]["fak"] = 150, 120
    assert row_of(ground(rows=rows), found_m=1.5)["fa_kpa"] == 120


def test_a_table_of_the_strata_gives_their_values():
    values = sheet(
        [
            {"岩土名称": "黄土", "承载力特征值fak(kPa)": 140, "压缩模量Es(MPa)": 8},
            {"岩土名称": "卵石", "承载力特征值fak(kPa)": 400},
        ]
    )
    strata = [sheet(logged(("黄土", 30))), values]
    model = loess.model_of(loess.layers((0, 8, LOESS), **SOIL), strata=strata)
    assert row_of(model, found_m=1.5)["fa_kpa"] == 140
    assert any("No hole logs 卵石" in note.text for note in model.site.input_notes)


@pytest.mark.parametrize(
    ("strata", "soil", "building", "said"),
    [
        ((), {}, {"pressure": 60}, "no fak"),
        ([("黄土", 30, None)], {}, {"pressure": 60}, "no fak"),
        ([("黄土", 4, 130), ("软弱夹层", 30, None)], {}, {"pressure": 60}, "no fak"),
        ([("黄土", 30, 130)], {}, {}, "without the base pressure"),
        ([("黄土", 30, 130)], {}, {"pressure": 60, "width_m": None}, "footing's width"),
        ([("黄土", 30, 130)], {"gamma": None}, {"pressure": 60}, "γ is lacking"),
        ([("黄土", 2.5, 130)], {}, {"pressure": 60}, "no log reaches"),
        ([("黄土", 4, 130)], {}, {"pressure": 60}, "no log reaches"),
    ],
)
def test_a_missing_input_never_passes_and_is_said_once(strata, soil, building, said):
    results = checked(ground(*strata, **soil), **building)
    assert results.layers["buildings"].table["bearing"][0] == "unknown"
    assert sum(said in note.text for note in results.notes) == 1


def test_a_base_in_new_fill_is_not_screened():
    options = {"design_level": lambda points: np.full(len(points), 1005.0)}
    row = row_of(ground(("黄土", 30, 130, 10), fields={"collar_m": 1000}, options=options), pressure=60)
    assert (row["bearing"], isnan(row["fa_kpa"]), isnan(row["s_mm"])) == ("unknown", True, True)


def test_a_cut_brings_the_base_to_a_deeper_stratum():
    options = {"design_level": lambda points: np.full(len(points), 996.0)}
    model = ground(("黄土", 5, 130), ("黄土状粉土", 30, 100), fields={"collar_m": 1000}, options=options)
    assert row_of(model)["fa_kpa"] == 109  # 100 + 1.25 × 15 × 0.5


def test_a_light_building_passes_as_the_collapse_asks(malan):
    # pz = 2 × 120/(2 + 2 tan 23°) = 84.2, pcz = 48.5, and faz = 130 + 1.25 × 48.5/3 × 1.5 = 160.3
    row = row_of(malan, pressure=150)
    assert tuple(row[["treat_m", "method", "bearing"]]) == (1, "cushion", "pass")
    assert row["clause"] != "6.1.8"


def test_the_layer_beneath_deepens_a_cushion_of_lime_soil(malan):
    # At 1.4 m: 2 × 200/(2 + 2.8 tan 28°) + 30 + 25.9 = 170.6, over 130 + 1.25 × 55.9/3.4 × 1.9 = 169.0.
    # At 1.5 m: 111.3 + 57.8 = 169.0, under 130 + 1.25 × 16.5 × 2 = 171.2.
    results = checked(malan, pressure=230)
    row = results.layers["buildings"].table.iloc[0]
    assert tuple(row[["treat_m", "clause", "method", "bearing"]]) == (1.5, "6.1.8", "cushion", "pass")
    assert row["volume_m3"] == pytest.approx(24 * 20 * 1.5)
    assert "lime-soil" in row["caveat"]
    printed = [block for block in of_building(results.workings[0]) if isinstance(block, Table)]
    assert ["111.3 + 57.8 = 169.0", "≤", "130 + 1.25 × 16.50 × (3.5 − 1.5) = 171.2"] in [
        cells[-3:] for table in printed for cells in table.rows
    ]


def test_6_2_5_rules_a_cushion_out(malan):
    assert row_of(malan, pressure=257)["method"] == "cushion"  # 250 + 15 × 0.5 = 257.5
    row = row_of(malan, pressure=330)
    assert "6.2.5" in row["not_fit"]
    # At 3.4 m: 600/(2 + 6.8 tan 23°) + 30 + 62.9 = 215.7, over 213.9. At 3.5 m: 215.4, under 216.1.
    assert tuple(row[["treat_m", "method", "bearing"]]) == (3.5, "tamping", "load_test")


def test_a_soft_stratum_that_no_treatment_gets_past_fails():
    results = checked(ground(("黄土", 3.5, 150), ("淤泥质土", 30, 40)), pressure=200)
    row = results.layers["buildings"].table.iloc[0]
    assert tuple(row[["method", "bearing"]]) == ("combined", "fail")
    assert any("bearing screen fails at B0" in text for text in results.findings)


def test_untreated_ground_is_checked_against_fa(malan):
    shed = {"class": "D", "storeys": None}
    assert [row_of(malan, **shed, pressure=each)["bearing"] for each in (139, 140)] == ["pass", "fail"]


@pytest.mark.parametrize("seed", range(6))
def test_more_load_never_asks_for_less_and_stronger_ground_never_for_more(seed):
    rng = np.random.default_rng(seed)
    top, deep, pressure = rng.integers(100, 170), rng.integers(100, 200), rng.integers(260, 350)

    def treat_m(more_fak=0, more_load=0):
        model = ground(("黄土", 5, top + more_fak), ("黄土状粉土", 30, deep + more_fak))
        return row_of(model, pressure=pressure + more_load, method="compaction")["treat_m"]

    assert treat_m(more_fak=20) <= treat_m() <= treat_m(more_load=20)


def test_table_5_6_2():
    assert [bearing.settlement_factor(each) for each in (3.3, 6.25, 10, 25)] == pytest.approx(
        [1.8, 1.02, 0.62, 0.3]
    )


def under_a_strip(depth_m, half_m=1):
    """The integral of (2/π)(atan(b/z) + bz/(b² + z²)) from 0 to z."""
    return 2 / pi * (depth_m * atan(half_m / depth_m) + half_m * log(1 + (depth_m / half_m) ** 2))


def test_settlement_by_layers():
    results = checked(ground(("黄土", 5, 130, 5), ("黄土状粉土", 30, 130, 10)), pressure=150)
    row = results.layers["buildings"].table.iloc[0]
    upper, whole = 120 * under_a_strip(3), 120 * under_a_strip(row["compress_m"])
    summed = upper / 5 + (whole - upper) / 10
    factor = 1.22 - 0.4 * (whole / summed - 5) / 2.5
    assert results.workings[0]["settlement"].mm == pytest.approx(factor * summed, rel=1e-4)
    assert row["s_mm"] == round(factor * summed)


def test_a_stands_in_for_es_and_a_short_hole_gives_no_settlement():
    by_es, by_a = (
        row_of(ground(**soil), pressure=150)["s_mm"] for soil in ({"es": 8, "a": 0.1}, {"a": 0.25, "e": 1})
    )
    assert by_es == by_a > 0
    assert isnan(row_of(ground(es=8, depth=9), pressure=250)["s_mm"])
    assert "s_mm" in row_of(ground(es=2), pressure=150)["at_least"]


def test_5_1_3_makes_a_missing_screen_an_open_question():
    recent = {"e": 1.2, "a": 1.5, "gamma": 14}
    asked = [note.key for note in checked(ground(**recent)).notes if note.is_question]
    assert "recent_unchecked" in asked
    made = checked(ground(("黄土", 30, 130), **recent), pressure=100)
    assert "recent_unchecked" not in [note.key for note in made.notes]
    assert made.layers["buildings"].table["fa_kpa"][0] == 137  # 130 + 1.0 × 14 × 0.5


RAFT = {"footing": "raft", "width_m": 15, "found_m": 3}


def test_gravel_does_not_fail_under_its_own_overburden_and_is_never_treated():
    terrace = ground(("黄土", 14, 200), ("卵石", 20, 300))
    assert tuple(row_of(terrace, **RAFT, pressure=220)[["treat_m", "bearing"]]) == (1, "pass")
    row = row_of(ground(("黄土", 6, 130), ("全风化泥岩", 20, 160)), **RAFT, pressure=400)
    assert tuple(row[["method", "bearing"]]) == ("combined", "fail")


def test_a_weak_bed_within_the_treatment_needs_a_load_test():
    model = ground(("黄土", 3.5, 180), ("淤泥质土", 5.5, 50), ("黄土", 30, 180))
    assert row_of(model, **{"class": "A"}, pressure=165)["bearing"] == "load_test"


def test_tamping_takes_over_where_a_cushion_is_ruled_out():
    row = row_of(ground(("黄土", 30, 250)), pressure=300)
    assert tuple(row[["treat_m", "method"]]) == (3, "tamping")


def test_a_hole_with_a_log_and_no_samples_counts():
    rows = [*logged(("黄土", 30, 150)), *logged(("杂填土", 5, 60), holes=[9])]
    profile = loess.layers((0, 8, LOESS), **SOIL)
    model = loess.model_of([profile] * 9, [*loess.NINE, (45, 45)], strata=sheet(rows))
    assert row_of(model, found_m=1.5)["fa_kpa"] == 60


def test_only_rock_at_the_foot_of_the_log_with_no_es_ends_the_settlement():
    def s_mm(*strata):
        return row_of(ground(("黄土", 6, 130, 8), *strata), **RAFT, pressure=160)["s_mm"]

    assert s_mm(("全风化泥岩", 30, 160, 5)) == s_mm(("黏土", 30, 160, 5)) > 3 * s_mm(("泥岩", 30, 400))
    assert s_mm(("泥岩", 6.5, 400, 50), ("黄土", 30, 90, 4)) > s_mm(("黏土", 30, 160, 5))


def test_a_soft_hole_counts_though_it_is_short_and_a_stratum_with_no_es_is_a_bound():
    def row(*soft):
        others = logged(("黄土", 30, 130, 10), holes=(0, 1, 2, 3, 5, 6, 7, 8))
        return row_of(
            ground(rows=others + logged(("黄土", 6, 130, 10), *soft, holes=[4])), **RAFT, pressure=160
        )

    short = row(("黏土", 10, 90, 3))
    assert short["s_mm"] == row(("黏土", 10, 90, 3), ("黄土", 30, 130, 10))["s_mm"]
    assert "s_mm" not in short["at_least"]
    assert "s_mm" in row(("淤泥质土", 10, 60))["at_least"]


def test_recent_loess_is_known_by_its_name_too_and_a_high_fak_is_doubted():
    model = ground(("新近堆积黄土", 6, None), ("黄土", 30, 1500))
    assert "recent_unchecked" in [note.key for note in checked(model).notes]
    assert "high_values" in [note.key for note in model.site.input_notes]


def test_piles_are_priced_by_length_and_number_where_the_load_is_known(malan):
    choices = {"prices": {"piles": 900, "pile_metre": 400}, "pile_kn": 1500, "embedded_m": 4}
    piled = {"footing": "pile", "choices": choices}
    row = row_of(malan, **piled, pressure=200)  # 200 × 320/1500 = 42.7 piles, of 6 + 4 m
    assert tuple(row[["n_found", "pile_len_m", "cost"]]) == (43, 10, 43 * 10 * 400)
    assert pd.isna(row["bearing"])
    assert row_of(malan, **piled, load_kn=30_000)["n_found"] == 20
    assert row_of(malan, **piled)["cost"] == 320 * 900
    unsized = checked(malan, footing="pile", pressure=200, choices={"prices": {"pile_metre": 400}})
    assert "no_pile_capacity" in [note.key for note in unsized.notes]


def test_a_tanks_bedding_joins_the_totals(malan):
    tank = {"name": "T", "shape": box(80, 80, 90, 90)}
    results = checked(malan, ponds=[tank], choices={"prices": {"cushion": 100}})
    totals = results.layers["method_totals"].table.set_index("method")
    assert tuple(totals.loc["bedding", ["volume_m3", "cost"]]) == (60.5, 6050)  # 11 × 11 × 0.5
    assert "cost 54,000 yuan" in " ".join(results.findings)  # (480 + 60.5) × 100, to three figures


def test_a_rise_of_the_water_lowers_the_bearing():
    model = ground(("黄土", 30, 130), fields={"water_m": 12})
    risen = GroundModel(replace(model.site, water_rise_m=6), model.how)
    assert [row_of(each, footing="raft", width_m=16, found_m=5)["fa_kpa"] for each in (model, risen)] == [
        204,
        182,
    ]
