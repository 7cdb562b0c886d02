"""Intact rock under piles, scarps, the depth of bases, and fill."""

import numpy as np
import pandas as pd
import pytest
from loess_zoning.plugin.base.features import Features
from loess_zoning.plugin.karst.siting import Land
from loess_zoning.plugin.report.canvas import Text
from loess_zoning.plugin.report.sections import section_pages
from loess_zoning.plugin.standards import karstsite
from shapely.geometry import LineString, box
from test_karst_proof import DEEP, run

GRID = [(x, y) for y in range(0, 81, 20) for x in range(0, 81, 20)]
HOME = {
    "shape": box(30, 30, 50, 50),
    "name": "B",
    "structure": "框架",
    "storeys": 5,
    "footing": "strip",
    "width_m": 2,
    "found_m": 2,
}


def site(land=None, log=lambda x, y: DEEP, **changes):
    return run(
        [log(*place) for place in GRID], GRID, houses=[HOME], given={"land": land or Land()}, **changes
    ).results


def results_of(clause, *given, **changes):
    table = site(*given, **changes).layers["karst_siting"].table
    return list(table["result"][table["clause"] == clause])


def scarp_at(x_m, drop_m=5):
    return Land(lambda points: 100 - drop_m * np.clip((points[:, 0] - x_m) / 2, 0, 1))


@pytest.mark.parametrize(
    ("rock", "quality", "proved"),
    [
        *(
            (rock, quality, False)
            for rock in ("基岩", "薄层灰岩", "中风化灰岩", "较完整灰岩")
            for quality in (None, "III")
        ),
        ("完整灰岩", "III", False),
        ("灰岩（完整~较完整）", None, False),
        ("强风化灰岩", "II", False),
        ("中风化灰岩", "II", True),
        ("中风化灰岩（完整）", None, True),
    ],
)
def test_a_pile_needs_rock_that_is_proved_intact(rock, quality, proved):
    holes = run([[("红黏土", 4), (rock, 20)]] * 7, fields={"quality": quality}).holes
    assert set(holes["tip_m"].fillna(0)) == {4.5 if proved else 0}


@pytest.mark.parametrize(
    ("land", "changes", "expected"),
    [
        (scarp_at(54), {}, ["analysis", "pass"]),  # 4 m, where 2.5 × 2 m are needed
        (scarp_at(56), {}, ["pass", "pass"]),
        (scarp_at(52), {"width_m": 0.6}, ["analysis", "pass"]),  # 2.5 m at least
        (scarp_at(56), {"width_m": None}, ["unknown", "pass"]),
        (scarp_at(54, -5), {}, ["pass"]),  # a bank that rises
        (scarp_at(95), {}, ["pass"]),
        (Land(lambda points: np.where(points[:, 0] < 52, 100, np.nan)), {}, ["unknown"]),
        (None, {}, []),
    ],
)
def test_scarps_5_1_3(land, changes, expected):
    assert results_of("5.1.3", land, **changes) == expected


@pytest.mark.parametrize(("dip", "expected"), [(0.25, "analysis"), (0.2, "pass"), (-0.25, "pass")])
def test_a_rock_head_that_dips_toward_the_scarp(dip, expected):
    found = results_of("5.1.3", scarp_at(60), lambda x, y: [("红黏土", 15 + dip * (x - 40)), ("灰岩", 40)])
    assert found == ["pass", expected]


def test_soft_clay_on_the_rock_above_a_scarp():
    log = [("红黏土", 8), ("软塑红黏土", 9), ("灰岩", 20)]
    assert results_of("5.1.3", scarp_at(60), lambda x, y: log) == ["pass", "analysis"]


def test_coarse_pixels_cannot_rule_a_scarp_out():
    ramp = Land(lambda points: 100 - 4.5 * np.clip((points[:, 0] - 51) / 5, 0, 1), pixel_m=5)
    assert results_of("5.1.3", ramp)[0] == "unknown"


def test_a_slope_is_a_free_face_and_far_holes_do_not_flatten_the_dip():
    slope = Land(lambda points: 100 - 0.4 * np.maximum(points[:, 0] - 55, 0))
    found = results_of("5.1.3", slope, lambda x, y: [("红黏土", 12 if x == 60 else 6), ("灰岩", 40)])
    assert found == ["pass", "analysis"]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"storeys": None}, "unknown"),
        ({"storeys": 18, "height": 3}, "fail"),
        ({"height": 54, "found_m": 13}, "analysis"),
    ],
)
def test_4_1_4_with_no_height_a_slip_or_a_base_on_rock(changes, expected):
    assert results_of("4.1.4", **changes) == [expected]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"found_m": 1.3}, ["fail"]),
        ({"found_m": 1.35}, ["pass"]),
        ({"found_m": None}, ["unknown"]),
        ({"found_m": 1, "structure": None}, ["unknown"]),
        ({"found_m": 1, "storeys": 4}, []),
        ({"found_m": 1, "structure": "框架"}, []),
    ],
)
def test_low_masonry_5_1_6(changes, expected):
    assert results_of("5.1.6", **{"structure": "砖混", "storeys": 3, **changes}) == expected


@pytest.mark.parametrize(
    ("footing", "height", "seismic", "least_m"),
    [
        ("raft", 90, True, 6),
        ("pile", 90, True, 5),
        ("raft", 90, False, 5),
        ("pile", 90, False, 3.6),
        ("raft", 105, False, 7),
    ],
)
def test_embedment_4_1_4(footing, height, seismic, least_m):
    tower, land = {"footing": footing, "height": height, "storeys": 28}, Land(seismic=seismic)
    found = [results_of("4.1.4", land, **tower, found_m=each) for each in (least_m, least_m - 0.05, None)]
    assert found == [["pass"], ["fail"], ["unknown"]]


def test_table_5_2_6():
    asked = [
        ("red_clay", 5),
        ("red_clay", 5.1),
        ("gravel", 20),
        ("rock", 4),
        ("sand_stones", 12),
        ("soil_stones", 11),
    ]
    assert [karstsite.fill_run(*each) for each in asked] == pytest.approx(
        [1.25, 1.75, 2, 1, 1.75, np.nan], nan_ok=True
    )


def test_fill_on_steep_ground_needs_a_check():
    def natural(points):  # level, and then falling by 30% from x = 60
        return 100 - 0.3 * np.maximum(points[:, 0] - 60, 0)

    land = Land(natural, lambda points: np.full(len(points), 101.0), fill_kind="gravel")
    fill = site(land).layers["karst_fill"]
    steep = fill.table["under_pct"].idxmax()
    assert set(fill.table["result"]) == {"analysis"}
    assert fill.shapes[steep].bounds[0] == pytest.approx(60, abs=2)
    assert fill.table["under_pct"][steep] == pytest.approx(30)
    assert "sliding" in fill.table["required"][steep]


def test_a_face_steeper_than_the_table_fails():
    def bank(run_m):
        return lambda points: 100 + np.clip((points[:, 0] - 10) / run_m, 0, 4)

    def level(points):
        return np.full(len(points), 100.0)

    found = [list(site(Land(level, bank(run_m))).layers["karst_fill"].table["result"]) for run_m in (1, 1.25)]
    assert found == [["fail"], ["pass"]]
    assert list(site(Land(level, bank(0.5), pixel_m=5)).layers["karst_fill"].table["result"]) == ["unknown"]


def test_a_cut_leaves_less_soil_under_the_base():
    land = Land(design=lambda points: np.full(len(points), 97.0))
    assert site(land).layers["karst_buildings"].table["soil_min"][0] == pytest.approx(12 - 3 - 2)


@pytest.mark.parametrize("seed", range(3))
def test_a_section_shows_every_cavity_that_its_holes_met(seed):
    rng = np.random.default_rng(seed)
    along = [*range(0, 601, 100), *(300 + rng.uniform(0.2, 12, 5)).round(1)]
    places = [*((x, 0) for x in along), (0, 80), (600, 80), (300, -80)]
    tops = [5 + at / 2 for at in range(len(along))]
    logs = [[("红黏土", 2), ("灰岩", top), ("溶洞", top + 1), ("灰岩", 25)] for top in tops] + [DEEP] * 3
    lines = Features(pd.DataFrame({"name": ["1"]}), "LineString", [LineString([(0, 0), (600, 0)])])
    (section,) = run(logs, places, given={"lines": lines}).results.drawings
    pages = section_pages(section, 380, 240)
    texts = {each.text for page in pages for each in page.canvas.items if isinstance(each, Text)}
    assert {f"{top:.1f}–{top + 1:.1f}" for top in tops} <= texts
