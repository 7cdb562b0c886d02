"""Published examples, with their published answers."""

import numpy as np
import pytest
from loess_zoning.plugin.ground.archived import under_edition
from loess_zoning.plugin.ground.boreholes import borehole_layer
from loess_zoning.plugin.standards.gb50025.investigation import RECENT_LIMIT, recent_loess_index
from sites import DATA, assert_expected, one_hole, points, reference_holes, site_of

GUANZHONG_PIT = {
    "depth": range(1, 11),
    "delta_s": [0.068, 0.064, 0.049, 0.037, 0.048, 0.025, 0.018, 0.014, 0.017, 0.005],
    "delta_zs": [0.007, 0.011, 0.012, 0.014, 0.013, 0.015, 0.017, 0.013, 0.010, 0.002],
    "psh": [54, 62, 70, 77, 101, 104, 112, None, 183, None],
}


@pytest.mark.parametrize(
    ("delta_zs", "dzs_mm", "site_type"),
    [
        ([0.002, 0.016, 0.017, 0.027, 0.019, 0.013, 0.009, 0.020], 89.1, "self_weight"),
        ([0.000, 0.007, 0.009, 0.021, 0.015, 0.009, 0.007, 0.010], 32.4, "non_self_weight"),
    ],
)
def test_shijiajie_self_weight_collapse(delta_zs, dzs_mm, site_type):
    hole = one_hole({"top": range(1, 9), "bottom": range(2, 10), "delta_zs": delta_zs}, region=3)
    assert (hole["dzs_mm"], hole["site_type"]) == (dzs_mm, site_type)
    assert np.isnan(hole["grade"])
    assert "no δs" in hole["notes"].lower()


def test_shijiajie_lab_sheet():
    hole = one_hole(
        {
            "slice depth": [f"{top}.0~ {top + 1}.0" for top in range(1, 9)],
            "δs": ["/", "0.027", "0.071", "0.065", "0.074", "0.037", "0.023", "0.012"],
            "δzs": ["/", "0.002", "0.016", "0.017", "0.027", "0.019", "0.013", "0.009"],
            "psh": ["/", "157.00", "67.00", "81.00", "75.00", "106.00", "156.00", ">200.00"],
        },
        region=3,
    )
    assert (hole["site_type"], hole["grade"], hole["dzs_mm"], hole["degree"]) == (
        "self_weight",
        2,
        71.1,
        "strong",
    )
    assert hole["ds_mm"] == pytest.approx(424.75, abs=0.051)
    assert hole["ds_hi_mm"] == pytest.approx(424.75 + 1.5 * 0.027 * 500, abs=0.051)  # the blank, as the next


def test_guanzhong_trial_pit():
    hole = one_hole(GUANZHONG_PIT, region=3)
    assert tuple(hole[["dzs_mm", "ds_mm", "site_type", "grade", "treat_c_m"]]) == (
        28.8,
        369.5,
        "non_self_weight",
        2,
        3.0,
    )
    assert one_hole(GUANZHONG_PIT, region=3, fields={"reached": "yes"})["notes"] == ""


def test_guanzhong_trial_pit_under_2004():
    site = site_of(points([(0, 0)]), {**GUANZHONG_PIT, "hole_id": "H0"}, region=3)
    hole = under_edition(site, borehole_layer(site), 1)[0].table.iloc[0]
    assert tuple(hole[["dzs_mm", "ds_mm", "grade", "differs"]]) == (28.8, 369.5, 2, False)


def test_layers_on_a_non_self_weight_site():
    hole = one_hole(
        {
            "top": [0, 4, 9, 14, 16],
            "bottom": [4, 9, 14, 16, 19],
            "delta_s": [0.032, 0.025, 0.021, 0.020, 0.018],
        },
        base_m=1.0,
        fields={"site_type": "非自重"},
    )
    assert (hole["ds_mm"], hole["site_type"], hole["grade"]) == (336, "non_self_weight", 2)
    assert np.isnan(hole["dzs_mm"])


def test_recently_deposited_loess():
    index = recent_loess_index(1.070, 0.68, 14.90, 16.80)
    assert index == pytest.approx(-152.64, abs=0.005)
    assert index > RECENT_LIMIT


@pytest.mark.parametrize(
    "name",
    ["samples.csv", "samples-gbk-two-header-rows.csv", "samples-lab-sheet.xlsx", "lizheng-interface.txt"],
)
def test_reference_site(name):
    assert_expected(borehole_layer(site_of(reference_holes(), DATA / name)).table)
