"""Holes: slices, the three kinds of input, and properties that hold for any profile."""

import numpy as np
import pandas as pd
import pytest
from loess_zoning.plugin.base.errors import InputError
from loess_zoning.plugin.ground.archived import under_edition
from loess_zoning.plugin.ground.boreholes import borehole_layer, slice_table
from loess_zoning.plugin.standards.gb50025.slices import slice_bounds
from sites import EXPECTED, one_hole, points, profile, profiles, site_of

RESULTS = [
    "dzs_mm",
    "ds_mm",
    "thick_m",
    "lower_m",
    "grade",
    "treat_a_m",
    "treat_b_m",
    "treat_c_m",
    "treat_c1_m",
]
BETA0 = {1: 1.5, 2: 1.2, 3: 0.9, 4: 0.5}


def random_layers(seed):
    """Layers whose edges lie on whole decimetres, with non-collapsible interbeds."""
    rng = np.random.default_rng(seed)
    edges = np.cumsum([0, *rng.integers(10, 30, rng.integers(2, 20))]) / 10
    delta_s = np.append(rng.choice([0.005, 0.015, 0.03, 0.05, 0.08], len(edges) - 2), 0.002)
    table = {
        "top": edges[:-1],
        "bottom": edges[1:],
        "delta_s": delta_s,
        "delta_zs": (delta_s * rng.uniform(0, 1) * rng.uniform(0.6, 1, len(delta_s))).round(3),
    }
    return (
        pd.DataFrame(table).assign(psh=rng.integers(40, 200, len(delta_s))),
        int(rng.integers(1, 5)),
        rng.integers(5, 60) / 10,
    )


def by_centimetre(layers, region, base):
    """Sum 4.4.3 and 4.4.4 over centimetre steps.

    Return Δzs, and each step's depth below the base with its Δs.
    """
    dzs = sum(
        BETA0[region] * row.delta_zs * (row.bottom - row.top) * 1000
        for row in layers.itertuples()
        if row.delta_zs >= 0.015
    )
    steps = []
    for row in layers[layers["delta_s"] >= 0.015].itertuples():
        for depth in (np.arange(round(row.top * 100), round(row.bottom * 100)) + 0.5) / 100 - base:
            if depth > 0 and (round(dzs, 1) > 70 or depth < 10):
                beta = (
                    1.5
                    if depth < 5
                    else (max(BETA0[region], 1) if round(dzs, 1) > 70 else 1)
                    if depth < 10
                    else BETA0[region]
                )
                alpha = 1 if depth < 10 else 0.9 if depth < 20 else 0.6 if depth < 25 else 0.5
                steps.append((depth, alpha * beta * row.delta_s * 10))
    return dzs, steps


@pytest.mark.parametrize("seed", range(30))
def test_sums_and_residuals_agree_with_a_sum_by_centimetres(seed):
    layers, region, base = random_layers(seed)
    hole, (dzs, steps) = one_hole(layers, region, base), by_centimetre(layers, region, base)

    def residual(treat):
        return sum(part for depth, part in steps if depth > treat)

    assert (hole["dzs_mm"], hole["ds_mm"]) == pytest.approx((dzs, residual(0)), abs=0.051)
    assert 0 <= hole["treat_c_m"] <= hole["treat_a_m"] == pytest.approx(max(hole["lower_m"] - base, 0))
    if hole["site_type"] == "self_weight" and not hole["large"]:
        assert residual(hole["treat_b_m"]) <= 150 + 1e-6
    if hole["site_type"] == "self_weight" and hole["grade"] >= 2:
        limit = 300 if hole["large"] and hole["grade"] > 2 else 200
        assert residual(hole["treat_c_m"]) <= limit + 1e-6
        assert hole["treat_c_m"] <= 5 or residual(hole["treat_c_m"] - 0.1) > limit


@pytest.mark.parametrize("seed", range(15))
def test_splitting_a_slice_and_shuffling_rows_change_nothing(seed):
    layers, region, base = random_layers(seed)
    cut = layers["top"] + (layers["bottom"] - layers["top"]) * np.random.default_rng(seed).uniform(
        0.1, 0.9, len(layers)
    )
    split = pd.concat([layers.assign(bottom=cut), layers.assign(top=cut)]).sample(frac=1, random_state=seed)
    assert list(one_hole(split, region, base)[RESULTS]) == pytest.approx(
        list(one_hole(layers, region, base)[RESULTS])
    )


@pytest.mark.parametrize(
    ("tops", "bottoms", "edges"),
    [
        ([1, 2, 4], [None] * 3, [(0, 1.5), (1.5, 3), (3, 5)]),
        ([3, 4], [None] * 2, [(2.5, 3.5), (3.5, 4.5)]),
        ([1, 2], [1.2, 2.2], [(0, 1.5), (1.5, 2.5)]),
        ([2, 2.5, 3], [2.5, 3, 3.5], [(2, 2.5), (2.5, 3), (3, 3.5)]),
        ([0, 6], [4, 9], [(0, 4), (6, 9)]),
        ([5], [None], [(4.5, 5.5)]),
    ],
)
def test_what_a_sample_stands_for(tops, bottoms, edges):
    assert (
        list(zip(*slice_bounds(np.zeros(len(tops), int), np.array(tops, float), np.array(bottoms, float))))
        == edges
    )


def test_an_empty_deep_delta_s_takes_delta_zs():
    hole = one_hole(
        {
            "top": [0, 11.5, 13.5],
            "bottom": [11.5, 13.5, 15],
            "delta_s": [0.02, None, 0.001],
            "delta_zs": [0.02, 0.03, 0.001],
        }
    )
    assert hole["ds_mm"] == pytest.approx(1.5 * 100 + 1.2 * 100 + 0.9 * 1.2 * 60)
    assert hole["ds_hi_mm"] == hole["ds_mm"]


def test_an_untested_extra_sample_takes_no_soil_from_its_neighbours():
    extra = pd.concat([profile("H0", "TJ3"), pd.DataFrame({"depth": [2.5]})])
    assert one_hole(extra)["ds_mm"] == EXPECTED["ds_mm"][2]


def test_measured_values_override():
    assert one_hole(profile("H0", "TJ3"), fields={"dzs_meas": 60})["site_type"] == "non_self_weight"
    assert one_hole(profile("H0", "TJ3"), beta0=0.6)["dzs_mm"] == pytest.approx(115.2 / 2)


def test_wetting_sets_alpha_to_one():
    layer = {"top": [0, 21.5], "bottom": [21.5, 23], "delta_s": [0.02, 0], "delta_zs": [0.02, 0]}
    assert [one_hole(layer, wetted=wetted)["ds_mm"] for wetted in (False, True)] == [
        150 + 120 + 216,
        150 + 120 + 240,
    ]


def test_a_hole_that_ends_in_collapsible_soil_is_marked():
    hole = one_hole(profile("H0", "TJ6").head(10))
    assert hole["reached"] is False
    assert "lower bounds" in hole["notes"]


def test_with_no_psh_anywhere_all_the_loess_is_treated():
    hole = one_hole(profile("H0", "TJ2").drop(columns="psh"))
    assert hole["treat_c_m"] == 8.5 - 1.5
    assert "no psh" in hole["notes"]


def test_three_kinds_of_input_mix_in_one_layer():
    holes = points(
        [(0, 0), (50, 0), (0, 50), (50, 50), (9, 9)],
        dzs_mm=[None, 338.4, None, None, None],
        ds_mm=[None, 795.8, None, None, None],
        thick_m=[None, 16.5, 9, 14, None],
        grade=[None, None, "Ⅱ级", "Ⅳ", None],
    )
    site = site_of(holes, profiles(["TJ1"]))
    table = borehole_layer(site).table
    np.testing.assert_equal(table["grade"].to_numpy(float), [1, 3, 2, 4, np.nan])
    assert list(table["site_type"].fillna("")) == ["non_self_weight", "self_weight", "", "self_weight", ""]
    assert list(table["treat_a_m"][:4]) == [3, 15, 7.5, 12.5]
    assert table["treat_c_m"][1] == 11.3  # 795.8 mm spread over 15 m leaves 200 mm in the lowest 3.77 m
    assert "Give the samples" in table["notes"][1]
    assert "type is not established" in table["notes"][2]
    assert any("left out" in note.text and "H4" in note.text for note in site.notes())


def test_a_reported_grade_worse_than_its_sums_is_kept_and_noted():
    hole = one_hole(None, fields={"dzs_mm": 80, "ds_mm": 90, "thick_m": 6, "grade": 2})
    assert hole["grade"] == 2
    assert "differs" in hole["notes"]


def test_reported_sums_at_another_base_are_outstanding():
    assert (
        "cannot be redone"
        in one_hole(None, base_m=4, fields={"dzs_mm": 80, "ds_mm": 400, "thick_m": 12})["notes"]
    )


def test_holes_with_nothing_are_refused():
    with pytest.raises(InputError, match="No hole has"):
        one_hole(None)


def test_the_slice_table_adds_up():
    site = site_of(points([(x, 0) for x in range(6)]), profiles(EXPECTED["hole_id"]))
    table = slice_table(site).table
    products = (
        (table["alpha"] * table["beta"] * table["delta_s"].where(table["delta_s"] >= 0.015) * table["h_mm"])
        .groupby(table["hole_id"])
        .sum()
    )
    assert list(products) == pytest.approx(list(EXPECTED["ds_mm"]), abs=0.051)
    assert list(table.groupby("hole_id")["dzs_part"].sum()) == pytest.approx(
        list(EXPECTED["dzs_mm"]), abs=0.051
    )


def test_older_editions_sum_their_own_way():
    layers = {
        "hole_id": "H0",
        "top": [0, 14.5, 17.5],
        "bottom": [14.5, 17.5, 19],
        "delta_s": [0.03, 0.02, 0],
        "delta_zs": [0.02, 0.01, 0],
    }
    site = site_of(points([(0, 0)]), layers, region=3)
    now = borehole_layer(site)
    (old, _), (oldest, notes) = (under_edition(site, now, edition) for edition in (1, 2))
    assert tuple(now.table.loc[0, ["dzs_mm", "ds_mm"]]) == pytest.approx((261, 225 + 150 + 0.81 * (90 + 60)))
    assert tuple(old.table.loc[0, ["dzs_mm", "ds_mm"]]) == pytest.approx((261, 225 + 150 + 0.9 * 90))
    assert tuple(oldest.table.loc[0, ["dzs_mm", "ds_mm"]]) == pytest.approx((0.7 * 290, 225 + 0.7 * 240))
    assert oldest.table["treat_b_m"][0] == now.table["treat_b_m"][0]
    assert "Treatment follows" in notes[0].text


@pytest.mark.parametrize(
    ("region", "depth_m", "ds_mm"),
    [(3, 0, 225 + 0.7 * 150), (2, 0, 225 + 1.2 * 300), (2, 17.5, 225 + 1.2 * 375), (2, 30, 225 + 1.2 * 450)],
)
def test_classes_c_and_d_stop_within_a_thick_layer_under_gbj_25_90(region, depth_m, ds_mm):
    layers = {
        "hole_id": "H0",
        "top": [0, 21.5],
        "bottom": [21.5, 24],
        "delta_s": [0.03, 0],
        "delta_zs": [0.02, 0],
    }
    site = site_of(points([(0, 0)]), layers, region=region)
    now = borehole_layer(site)
    assert under_edition(site, now, 2, True, depth_m)[0].table["ds_mm"][0] == pytest.approx(ds_mm)
    assert any("at least in this region" in note.text for note in under_edition(site, now, 2, True, 8)[1])
    with pytest.raises(InputError, match="summing depth"):
        under_edition(site, now, 1, True)


def test_a_deep_layer_that_is_not_over_10_m_thick_is_summed_whole_under_gbj_25_90():
    values = {"delta_s": [0, 0.06, 0], "delta_zs": [0, 0.05, 0]}
    site = site_of(points([(0, 0)]), {"hole_id": "H0", "top": [0, 8, 17], "bottom": [8, 17, 20], **values}, 3)
    assert under_edition(site, borehole_layer(site), 2, True)[0].table["ds_mm"][0] == 378  # 0.7 × 60 × 9


def test_holes_that_an_older_edition_grades_otherwise_are_named():
    site = site_of(points([(0, 0), (9, 0)]), profiles(["TJ1", "TJ5"]))
    table, notes = under_edition(site, borehole_layer(site), 1)
    # 2004 takes β = 1.0 from 5 to 10 m and no α: 1.5 × 250 + 184 + 1.2 × 181 = 776.2 mm, still grade IV.
    assert list(table.table["ds_mm"]) == [111, 776.2]
    assert not table.table["differs"].any()
    site = site_of(points([(0, 0)], dzs_mm=100, ds_mm=80, thick_m=5))
    table, notes = under_edition(site, borehole_layer(site), 1)
    assert tuple(table.table.loc[0, ["grade", "grade_2018"]]) == (2, 1)
    assert "differs from 2018. Holes: H0" in notes[-1].text


def test_results_of_an_older_edition_are_not_taken_as_input():
    with pytest.raises(InputError, match="for comparison only"):
        one_hole(None, fields={"dzs_mm": 80, "ds_mm": 400, "thick_m": 12, "edition": "GBJ 25-90"})


def test_depths_in_the_wrong_unit_are_warned_of():
    assert (
        "their unit"
        in one_hole(profile("H0", "TJ1").assign(depth=lambda table: table["depth"] * 10))["notes"]
    )
