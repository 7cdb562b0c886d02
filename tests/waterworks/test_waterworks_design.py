"""Breaks of slope, grave reaches, the survey's depth and sampling, and methods that water rules out."""

from dataclasses import replace

import numpy as np
import pytest
from loess_zoning.plugin.base.errors import InputError
from loess_zoning.plugin.ground.terrain import Terrain
from loess_zoning.plugin.waterworks.job import Options
from shapely.geometry import LineString
from sites import points, sheet, site_of
from test_waterworks import assessed
from test_waterworks_unknowns import ROW, hole, in_a_row, notes_of, samples_of, table_of

HOLES = [hole(10, 24)] * 6  # δps 0.04 down to 10 m: 48 mm in each metre, with β0 = 1.2
DRY = {"w": 14, "sr": 40, "wp": 16}


@pytest.fixture(scope="module")
def site():
    return in_a_row(HOLES)


def test_a_break_of_slope_takes_the_canal_deeper_than_its_ends_show(site):
    ends = {"level_from": 1000, "level_to": 1000, "height": 2, "chainage": "K2+000"}
    (section,) = assessed(site, **ends, breaks="K2+105=996").drawings
    top = np.interp([2000, 2052.5, 2105, 2202.5], section.chainage_m, section.base_m + 2)
    assert top == pytest.approx([1000, 998, 996, 998], abs=0.002)
    table = table_of(site, **ends, breaks="K2+105=996")
    assert table["dps_mm"].max() == 480
    assert set(table["ww_grade"]) == {3, 4}


def test_breaks_are_of_the_part_that_the_ends_give_and_may_drop(site):
    work = {"base_from": 998, "base_to": 994, "height": 2, "breaks": "k0+150：998；0+150 = 994"}
    table = table_of(site, **work)
    assert table[["from_k", "to_k", "dps_mm"]].to_numpy().tolist() == [
        ["K0+000", "K0+150", 480],
        ["K0+150", "K0+300", 288],
    ]


@pytest.mark.parametrize(
    ("work", "said"),
    [
        ({"level_from": 999, "level_to": 998, "breaks": "K0+400=990"}, r"W: K0\+400 is not on the line"),
        ({"level_from": 999, "level_to": 998, "breaks": "400 990"}, "Write it as in"),
        ({"level_from": 999, "level_to": 998, "breaks": "K0+100=99.8"}, "over 100 m from the ground"),
        ({"depth_m": 1, "breaks": "K0+100=990"}, "both ends"),
        ({"grave": "K0+100"}, "Write it as in"),
        ({"chainage": "K0+900", "grave": "K1+100~950"}, "Write it as in"),
        ({"grave": "village"}, "village"),
    ],
)
def test_breaks_and_stretches_that_cannot_be_placed_are_refused(site, work, said):
    with pytest.raises(InputError, match=said):
        assessed(site, **work)


def test_a_grave_reach_keeps_no_residual(site):
    """Elsewhere 150 mm may stay, which is 3.125 m of this soil: 10 - 2 - 3.125 m is treated."""
    table = table_of(site, height=2, grave="K0+123～K0+207")
    assert table[["from_k", "to_k", "grave", "allow_mm", "treat_m", "cushion_mm"]].to_numpy().tolist() == [
        ["K0+000", "K0+123", False, 150, 4.9, 600],
        ["K0+123", "K0+207", True, 0, 8, 600],
        ["K0+207", "K0+300", False, 150, 4.9, 600],
    ]
    assert "would be grave" in notes_of(assessed(site))
    assert "grave" not in notes_of(assessed(site, grave="否"))


def test_a_grave_pipe_is_treated_even_under_psh():
    site, pipe = in_a_row(samples_of(HOLES, psh=150)), {"kind": "pipe", "depth_m": 2, "pressure": 60}
    assert [table_of(site, **pipe, grave=grave)["treat_m"].tolist() for grave in ("no", "是")] == [[0], [8]]


@pytest.mark.parametrize(
    ("soil", "water_m", "methods", "why"),
    [
        ({}, 20, "dynamic compaction, compaction piles, pre-soaking", ""),
        ({"w": 9}, 20, "compaction piles, pre-soaking", "under 10% (5.3.4)"),
        ({"w": 15.5}, 20, "compaction piles, pre-soaking", "plastic limit (5.3.4)"),
        ({"sr": 62}, 20, "compaction piles, pre-soaking", "over 60%"),
        ({"w": 23, "wp": 25}, 20, "combined", "compaction piles: water content is over 22% (5.3.5)"),
        ({}, 9, "combined", "groundwater"),
    ],
)
def test_water_rules_out_methods(soil, water_m, methods, why):
    site = in_a_row(samples_of([hole(11, 24)] * 6, **{**DRY, **soil}), water_m=water_m)
    (row,) = table_of(site, works_gr=2).to_dict("records")
    assert row["methods"].startswith(methods)
    assert why in (row["not_fit"] or "")
    assert "lack" not in row["notes"]
    assert bool(why) == bool(row["not_fit"])


def test_one_wet_hole_rules_out_compaction_under_a_tunnel_and_untested_water_is_outstanding(site):
    samples = samples_of(HOLES, **DRY)
    samples.loc[samples["hole_id"] == "H2", "sr"] = 70
    tunnel = {"kind": "tunnel", "depth_m": 3, "height": 2}
    (row,) = table_of(in_a_row(samples, water_m=22), **tunnel).to_dict("records")
    assert row["not_fit"] == "compaction piles: saturation is over 65% (table 5.3.7)"
    assert "may rule out a method" in table_of(site, **tunnel)["notes"][0]


def test_a_wet_bed_rules_a_method_out_though_the_mean_is_dry():
    samples = samples_of([hole(11, 24)] * 6, **DRY)
    samples.loc[samples["top"].isin([4, 5]), "w"] = 28
    assert table_of(in_a_row(samples, water_m=20), works_gr=2)["methods"][0].startswith("combined treatment,")


def test_a_cut_through_ground_above_the_collars_keeps_the_holes_own_levels(site):
    """The holes lie 60 m down a slope of 20%, with their collars at the canal's top."""
    terrain = Terrain("slope", lambda xy: 1000 + 0.2 * (xy[:, 1] - 100), 2.0, site.survey)
    work = {"shape": LineString([(0, 160), (300, 160)]), "level_from": 1000, "level_to": 1000, "height": 2}
    (row,) = table_of(replace(site, terrain=terrain), **work).to_dict("records")
    assert [row[name] for name in ("dps_mm", "ww_grade", "treat_m")] == [480, 4, 4.9]
    assert "Drill on the line" in row["notes"]


def checks_of(site, stage=1, **work):
    table = assessed(site, Options(stage=stage), **work).layers["survey_checks"].table

    def check(words):
        (row,) = table[table["required"].str.contains(words)].itertuples()
        return row.result, row.found

    return check


def test_depths_of_table_4_2_5_2(site):
    """The holes are 24 m deep."""
    results = [
        checks_of(site, works_gr=grade, depth_m=depth_m, height=2)("control hole")[0]
        for grade, depth_m in ((2, 2), (2, 2.1), (3, 12), (3, 12.1), (5, 17), (4, 17.1))
    ]
    assert results == ["pass", "fail"] * 3
    check = checks_of(in_a_row([*HOLES[:5], hole(10, 8)]))
    assert check("every hole through") == ("fail", "Not met by H5")
    assert checks_of(in_a_row(HOLES[:5]))("every hole through") == ("unknown", "Not known for H5")


def test_pits_of_4_1_3():
    def pits(kinds, samples=None):
        return checks_of(in_a_row(HOLES if samples is None else samples, kind=kinds))

    assert pits(["pit"] * 3 + ["borehole"] * 3)("a third") == ("pass", "3 of 6")
    assert pits(["pit"] * 2 + ["borehole"] * 4)("a third")[0] == "fail"
    assert pits(None)("a third")[0] == "unknown"
    sparse = samples_of(HOLES).query("hole_id != 'H0' or top % 2 == 0")
    assert pits("pit", sparse)("every metre") == ("fail", "Not met by H0")


def test_tests_are_counted_by_landform_and_main_stratum():
    samples = samples_of([hole(4, 8)] * 6)
    site = in_a_row(samples, landform=["塬"] * 5 + ["沟谷"])
    assert checks_of(site)("main stratum") == ("fail", "Not met by 沟谷 (8)")
    assert checks_of(site, 0)("main stratum")[0] == "pass"
    beds = [("topsoil", 1), ("loess", 7), ("clay", 10)]
    strata = sheet(
        [{"hole_id": f"H{at}", "stratum": name, "bottom": to} for at in range(6) for name, to in beds]
    )
    site = site_of(points(ROW, collar_m=1000), samples, strata=strata)
    assert checks_of(site)("main stratum") == ("fail", "Not met by clay (6)")
    assert checks_of(in_a_row(HOLES[:3]))("half of") == ("pass", "3 of 6")
    assert checks_of(site_of(points([*ROW, (30, 90)]), samples_of(HOLES[:3])))("half of")[0] == "fail"


def test_a_tunnel_needs_a_hole_at_each_portal(site):
    tunnel = {"kind": "tunnel", "depth_m": 3, "shape": LineString([(0, 100), (360, 100)])}
    assert checks_of(site, **tunnel)("portal") == ("fail", "Not met by K0+360")


def test_a_long_line_is_cut_into_strips_at_whole_kilometres(site):
    assert not len(assessed(site).layers["strips"])
    line = LineString([(0, 100), (3100, 100), (3100, 2100)])
    site = site_of(points([(x, 100) for x in range(0, 3001, 600)]), samples_of(HOLES))
    strips = assessed(site, shape=line, chainage="K1+500").layers["strips"]
    assert list(strips.table["to_k"]) == ["K2+000", "K4+000", "K6+000", "K6+600"]
    for shape in strips.shapes:
        line = line.difference(shape)
    assert line.is_empty
