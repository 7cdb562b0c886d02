"""The schedule of cavities, the tips of piles (6.3.3), and ground to keep off (6.2.5)."""

import numpy as np
import pandas as pd
import pytest
from loess_zoning.plugin.ground.section import as_json, from_json
from loess_zoning.plugin.report.sections import section_pages
from loess_zoning.plugin.survey.hazards import read_hazards
from loess_zoning.plugin.survey.lithology import fill_of
from loess_zoning.plugin.tables.reader import Reader
from shapely.geometry import Point, box
from sites import drawing
from test_karst_proof import DEEP, HOUSE, ROOFED, SOLID, last, one_cavity, run

BEADED = [
    *(("红黏土", 2), ("土洞", 3), ("红黏土", 4), ("灰岩", 5), ("溶洞（无充填）", 6.5), ("灰岩", 9)),
    *(("软塑黏土", 11), ("强风化灰岩", 12), ("灰岩", 14), ("溶洞", 15)),
]
GRID = [(x, y) for y in range(0, 81, 20) for x in range(0, 81, 20)]


def on_the_grid(logs, usual=SOLID, **changes):
    return run([logs.get(place, usual) for place in GRID], GRID, **changes)


def test_every_cavity_of_a_hole_is_kept():
    outcome = one_cavity(BEADED, fields={})
    table = outcome.results.layers["cavities"].table
    table = table.astype(object).where(table.notna(), None)
    assert table[["kind", "top_m", "height", "top_level", "roof_m", "fill"]].to_numpy().tolist() == [
        ["soil_cave", 2, 1, 98, 2, None],
        ["cavity", 5, 1.5, 95, 1, "empty"],
        ["cavity", 9, 2, 91, 2.5, "filled"],
        ["cavity", 14, 1, 86, 3, None],
    ]
    assert list(table["sound_m"][1:]) == [1, 2.5, 2]
    assert list(table["at_least"]) == ["", "", "", "bottom_m height"]
    assert list(outcome.holes["soil_cave"]) == [False] * 6 + [True]


def test_a_cavity_that_only_a_field_tells_of_is_listed_with_what_is_known():
    fields = {"cover_m": 2, "depth_m": 20, "cavity": ["是", *["否"] * 5, "是"], "roof_m": last(3.5)}
    table = run(fields=fields).results.layers["cavities"].table
    assert list(table["hole_id"]) == ["H0", "H6"]
    assert table["top_m"][1] == 5.5
    assert np.isnan(table["top_m"][0])
    assert table["height"].isna().all()
    fields = {"cover_m": 2, "depth_m": 20, "溶洞高度": [2.5, *["无"] * 6]}
    assert list(run(fields=fields).results.layers["cavities"].table["height"]) == [2.5]


def test_a_stated_roof_is_listed_though_the_cover_is_blank():
    fields = {"cover_m": [2] * 6 + [None], "depth_m": 20, "cavity": last("是"), "roof_m": last(3.5)}
    assert list(run(fields=fields).results.layers["cavities"].table["roof_m"]) == [3.5]


def test_words_for_the_fill():
    names = {
        "empty": ("空洞", "溶洞(未充填)", "溶洞,充填物:无", "溶洞(无黏土充填)", "掉钻", "empty cavity"),
        "part": (
            "半充填溶洞",
            "溶洞(充填率30%)",
            "溶洞(上部空,下部黏土)",
            "溶洞，底部黏土充填",
            "partly filled cave",
        ),
        "filled": (
            "溶洞（黏土充填）",
            "全充填溶洞",
            "溶洞(充填率100%)",
            "软塑黏土",
            "溶洞(黏土)",
            "cavity, filled with clay",
        ),
        None: ("溶洞", "土洞", "cavity", "soil cave", "洞穴"),
    }
    assert {fill: set(map(fill_of, own)) for fill, own in names.items()} == {fill: {fill} for fill in names}


def proved(logs, collar_m=100, **changes):
    """The rock is of quality II."""
    return run(logs, fields={"quality": "II", "collar_m": collar_m}, **changes)


def six_and(log, usual=SOLID):
    return [usual] * 6 + [log]


def test_a_pile_passes_a_roof_that_is_too_thin():
    outcome = proved(six_and(ROOFED))  # 3.5 m of rock over a cavity whose floor is 7 m down
    assert list(outcome.holes["tip_m"]) == [2.5] * 6 + [7.5]
    assert outcome.holes["tip_level"][6] == 92.5
    assert tuple(outcome.house[["tip_level", "tip_m"]]) == pytest.approx((92.5, 7.5))
    assert proved([SOLID] * 7, found_m=6).house["tip_m"] == pytest.approx(6.5)


def test_three_diameters_count_once_they_pass_five_metres():
    log = [("红黏土", 2), ("灰岩", 7.5), ("溶洞", 9), ("灰岩", 20)]
    tips = [
        proved([log] * 7, given={"pile_diameter_m": size}).house["tip_m"] for size in (1.6, 1.7, 3.5, 3.6)
    ]
    np.testing.assert_allclose(tips, [2.5, 9.5, 9.5, np.nan])


def test_a_tip_is_taken_below_a_cavity_that_another_hole_shows():
    """H0 alone would hold a pile at 2.5 m. At H6's 7.5 m, its own cavity lies 2.5 m beneath."""
    deeper = [("红黏土", 2), ("灰岩", 10), ("溶洞", 12), ("灰岩", 20)]
    assert proved([deeper, *[SOLID] * 5, ROOFED]).house["tip_level"] == pytest.approx(87.5)
    house = proved([[*deeper[:3], ("灰岩", 15)], *[SOLID] * 5, ROOFED]).house
    assert pd.isna(house["tip_level"])
    assert "No tip for a pile is proved in H0" in house["notes"]


def test_on_a_slope_the_depth_is_from_the_highest_ground():
    house = proved([SOLID] * 7, collar_m=[100, 102, 104, 100, 102, 104, 102]).house
    assert house["tip_level"] == 97.5
    assert house["tip_m"] == pytest.approx(6.6, abs=0.02)


@pytest.mark.parametrize(
    "log",
    [
        [("红黏土", 2), ("灰岩", 7.4)],
        [("红黏土", 9)],
        [("红黏土", 2), ("强风化灰岩", 20)],
        [("红黏土", 2), ("怪层", 20)],
    ],
)
def test_a_short_hole_weak_rock_or_a_strange_word_proves_no_tip(log):
    house = proved(six_and(log)).house
    assert pd.isna(house["tip_m"])
    assert "H6" in house["notes"]
    assert "6.3.3" in house["notes"]


@pytest.mark.parametrize("seed", range(6))
def test_no_hole_shows_a_cavity_at_or_beneath_a_buildings_tip(seed):
    rng, logs = np.random.default_rng(seed), []
    for _ in range(7):
        bottoms = np.cumsum(rng.uniform(0.5, 7, 5)).round(1)
        logs.append([*zip(("红黏土", "灰岩", "溶洞", "灰岩", "溶洞"), bottoms), ("灰岩", 60)])
    collars = list(100 + rng.uniform(-2, 2, 7).round(2))
    tip = proved(logs, collar_m=collars).house["tip_level"]
    for log, collar in zip(logs, collars):
        for (_, top), (name, bottom) in zip([(0, 0), *log], log):
            assert name == "灰岩" or collar - bottom >= tip + 0.5 - 1e-6 or collar - top <= tip - 5 + 0.011


def test_shallow_cavities_in_a_group_are_kept_off_and_one_alone_is_not():
    outcome = on_the_grid(dict.fromkeys([(20, 0), (40, 20), (80, 80)], ROOFED))
    layer = outcome.results.layers["keep_off"]
    assert layer.table[["kind", "holes", "clause"]].to_numpy().tolist() == [
        ["cavities", "H1, H7", "6.2.5 item 1"]
    ]
    assert layer.shapes[0].area == pytest.approx(20 * 800**0.5 + np.pi * 100, rel=0.01)
    assert tuple(outcome.house[["keep_off", "verdict"]]) == (True, "analysis")
    pair = dict.fromkeys([(20, 0), (40, 20)], ROOFED)
    stable = {"span_m": [3 if place in pair else None for place in GRID], "quality": "II"}
    assert not len(on_the_grid(pair, fields=stable).results.layers["keep_off"])
    deep = [("红黏土", 2), ("灰岩", 12), ("溶洞", 15), ("灰岩", 22)]
    assert not len(on_the_grid(dict.fromkeys(pair, deep)).results.layers["keep_off"])


def test_soil_caves_in_a_group_and_a_soft_groove_are_kept_off():
    caved = [("红黏土", 2), ("土洞", 3), ("红黏土", 4), ("灰岩", 20)]
    groove, firm = ([("红黏土", 2), (soil, 7), ("灰岩", 20)] for soil in ("软塑红黏土", "硬塑红黏土"))
    outcome = on_the_grid({(0, 80): caved, (20, 80): caved, (60, 40): groove, (20, 40): firm})
    assert outcome.results.layers["keep_off"].table[["holes", "clause"]].to_numpy().tolist() == [
        ["H13", "6.2.5 item 2"],
        ["H20, H21", "6.2.5 item 3"],
    ]


def test_a_hazard_takes_away_a_relief():
    setbacks = {"sinkhole": 20, "tomb": 10, "slide": 30, "gully": 20, "flood": 0}
    drawn = [{"shape": Point(55, 7), "kind": "岩溶漏斗"}, {"shape": box(0, 60, 9, 70), "kind": "淹没区"}]
    outcome = run([DEEP] * 7, given={"hazards": read_hazards(Reader(), drawing(drawn), setbacks)})
    assert list(outcome.results.layers["keep_off"].table["kind"]) == ["sinkhole", "flood"]
    assert outcome.house["verdict"] == "analysis"
    assert "areas of 6.2.5: 1." in outcome.house["notes"]


def test_sections_show_the_cavities_at_their_depths():
    results = on_the_grid({(40, 40): BEADED}, houses=(HOUSE,)).results
    sections = from_json(as_json(results.drawings))
    assert len(sections) == len(results.layers["section_lines"]) == 2
    drawn = section_pages(sections[0], 398, 215)[0].canvas.svg("sans")
    assert all(text in drawn for text in ("2.0–3.0", "5.0–6.5", "9.0–11.0", "soil cave", "Rock head"))


def test_no_zone_is_a_speck_and_our_outline_is_marked_as_ours():
    met = np.random.default_rng(3).uniform(size=len(GRID)) < 0.25
    layers = on_the_grid({place: ROOFED for place, has in zip(GRID, met) if has}).results.layers
    assert layers["karst_zones"].table["area_m2"].min() >= 1000
    assert layers["boundary"].table["is_ours"][0]


def test_a_tip_below_the_ends_of_a_buildings_holes_is_only_a_lower_bound():
    house = proved(
        six_and([("红黏土", 2), ("灰岩", 6), ("溶洞", 18), ("灰岩", 26)], [("红黏土", 2), ("灰岩", 10)])
    ).house
    assert pd.isna(house["tip_level"])
    assert house["tip_m"] == pytest.approx(18.5)
    assert "tip_m" in house["at_least"]
    assert "drill on" in house["notes"]


@pytest.mark.parametrize(
    "rock",
    [
        "灰岩(W4)",
        "灰岩(RQD=0)",
        "灰岩(V)",
        "灰岩 Ⅳ级",
        "limestone W3",
        "灰岩(TCR20%)",
        "灰岩(Kv=0.2)",
        "灰岩(fractured)",
    ],
)
def test_a_symbol_of_weak_rock_is_heeded(rock):
    assert pd.isna(proved([[("红黏土", 2), (rock, 20)]] * 7).house["tip_m"])
    assert proved([[("红黏土", 2), ("灰岩(W2)", 20)]] * 7).house["tip_m"] == pytest.approx(2.5)


def test_a_basement_brings_deep_cavities_within_6_2_5():
    logs = [[("红黏土", 12), ("灰岩", 12.5), ("溶洞", 17), ("灰岩", 30)]] * 7
    assert [run(logs, found_m=depth_m).house["keep_off"] for depth_m in (1.5, 11)] == [False, True]
