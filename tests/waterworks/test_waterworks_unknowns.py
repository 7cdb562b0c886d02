"""Along water works, ground that is not known is never taken for sound ground."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from loess_zoning.plugin.standards import waterworks as rules
from loess_zoning.plugin.waterworks.job import Options
from shapely.geometry import LineString
from sites import LATTICE, points, site_of
from test_waterworks import assessed, layered, reach

STRAIGHT = LineString([(0, 0), (6000, 0)])
BENT = LineString([(0, 0), (2100, 0), (2100, 700), (300, 900), (300, 2300)])
ROW = [(x, 100) for x in range(0, 301, 60)]


def hole(lower, end, value=0.04, sound=(0, 0)):
    """Return δps metre by metre: collapsible down to ``lower``, but for one sound bed."""
    return [value if top < lower and not sound[0] <= top < sound[1] else 0.005 for top in range(end)]


def samples_of(holes, **columns):
    rows = [
        {"hole_id": f"H{at}", "top": top, "bottom": top + 1, "delta_ps": value, **columns}
        for at, values in enumerate(holes)
        for top, value in enumerate(values)
    ]
    return pd.DataFrame(rows)


def in_a_row(holes, **fields):
    samples = holes if isinstance(holes, pd.DataFrame) else samples_of(holes)
    return site_of(points(ROW, collar_m=1000, **fields), samples)


def table_of(site, **work):
    return assessed(site, **work).layers["reaches"].table


def notes_of(results):
    return " ".join(note.text for note in results.notes)


def along(line, count):
    chainages = np.linspace(0, line.length, count)
    return chainages, np.array([line.interpolate(at).coords[0] for at in chainages])


def noisy(random, count):
    """Loess of varying depth and strength, with a buried soil, drilled well through."""
    holes = []
    for _ in range(count):
        lower, bed = random.randint(18, 25), random.randint(9, 12)
        values = np.array(hole(lower, lower + 4, random.uniform(0.03, 0.06), (bed, bed + 2)))
        holes.append(list(np.round(values * random.uniform(0.8, 1.2, len(values)), 3)))
    return holes


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("line", [STRAIGHT, BENT], ids=["straight", "bent"])
def test_levels_that_follow_the_ground_change_nothing(line, seed):
    chainages, places = along(line, 16)
    site = site_of(
        points(places, collar_m=list(1000 - 0.005 * chainages)),
        samples_of(noisy(np.random.RandomState(seed), 16)),
    )
    results = assessed(site, shape=line, height=2, level_from=1000, level_to=1000 - 0.005 * line.length)
    (section,), table = results.drawings, results.layers["reaches"].table
    np.testing.assert_allclose(section.ground_m, 1000 - 0.005 * section.chainage_m, atol=0.01)
    assert set(table["ww_grade"]) == {4}  # 1.2 × 0.024 × 16 m at the very least
    pd.testing.assert_frame_equal(table, table_of(site, shape=line, height=2, depth_m=0))


def test_a_bent_line_on_a_plane_slope_follows_the_plane():
    def level(xy):
        return 1000 + xy @ (0.02, -0.01)

    places = along(BENT, 16)[1] + np.random.RandomState(0).uniform(-30, 30, (16, 2))
    site = site_of(points(places, collar_m=list(level(places))), samples_of([hole(10, 14)] * 16))
    (section,) = assessed(site, shape=BENT).drawings
    stations = np.array([BENT.interpolate(at).coords[0] for at in section.chainage_m])
    np.testing.assert_allclose(section.ground_m, level(stations), atol=0.01)


@pytest.mark.parametrize("sound_from", [9, 5, 0])
def test_holes_that_stop_above_a_tunnel_tell_nothing_of_it(sound_from):
    site = in_a_row([hole(25, 30), *[hole(sound_from, 10)] * 4, hole(25, 30)])
    results = assessed(site, kind="tunnel", level_from=986, level_to=986, height=3)
    table, checks = results.layers["reaches"].table, results.layers["survey_checks"].table
    assert table["ww_grade"].fillna(0).tolist() == [4, 0, 4]
    assert list(table["dps_mm"][[0, 2]]) == [440, 440]  # 1.0 × 0.04 × 11 m
    assert "Not assessed" in table["notes"][1]
    assert table["length_m"][1] >= 180
    assert tuple(checks.loc[1, ["clause", "found", "result"]]) == (
        "4.2.13",
        "Not met by H1, H2, H3, H4",
        "fail",
    )
    assert "not assessed" in results.findings[0]
    assert results.findings[-1].startswith("At least")


@pytest.mark.parametrize(
    ("stage", "end", "height", "result"),
    [
        (1, 24, 3, "pass"),
        (1, 23, 3, "fail"),
        (1, 24, 10, "fail"),
        (0, 34, 3, "pass"),
        (0, 33, 3, "fail"),
        (0, 35, 14, "fail"),
    ],
)
def test_depth_of_holes_under_a_tunnel(stage, end, height, result):
    site = in_a_row([hole(16, end)] * 6)
    layers = assessed(site, Options(stage=stage), kind="tunnel", depth_m=14, height=height).layers
    assert layers["survey_checks"].table["result"][1] == result
    assert layers["reaches"].table["at_least"][0] == ""  # the holes are through the loess either way


def test_pipes_in_a_gully_need_closer_holes_than_a_canal():
    site = layered([10] * 4, places=[(x, 100) for x in (15, 105, 195, 285)])
    results = {
        kind: assessed(site, Options(stage=1, landform=4), kind=kind)
        .layers["survey_checks"]
        .table["result"][0]
        for kind in ("canal", "pipe", "culvert")
    }
    assert results == {"canal": "pass", "pipe": "fail", "culvert": "fail"}


def test_a_measured_beta0_does_not_replace_a_tunnels_soaking_test():
    site = replace(site_of(points(ROW), samples_of([hole(16, 26)] * 6), 3), measured_beta0=1.4)
    tunnel = assessed(site, kind="tunnel", works_gr=2, depth_m=12)
    assert tunnel.layers["reaches"].table["dps_mm"][0] == 144  # 0.9 × 0.04 × 4 m
    assert "Appendix C (4.5.3 item 2)" in notes_of(tunnel)
    assert "β′ = 0.9" in notes_of(tunnel)
    assert "soaking test" not in notes_of(assessed(site, kind="tunnel", works_gr=3, depth_m=12))
    assert "soaking test" not in notes_of(assessed(site, works_gr=2))
    assert "soaking test" in notes_of(assessed(layered([16] * 12), works_gr=2))


def test_presoaking_is_not_offered_for_the_top_6_m():
    site = layered([16] * 12)
    row = reach(site, kind="pipe", works_gr=4, depth_m=1)
    assert (row["ww_grade"], row["treat_m"], row["methods"]) == (4, 1.5, "cushion")
    row = reach(site, works_gr=2)
    assert "pre-soaking" in row["methods"]
    assert "top 6 m" in row["notes"]


def test_a_reach_lists_only_the_methods_that_hold_for_all_of_it():
    assert rules.methods_for("canal", [(3.5, 3, 12), (5.5, 3, 12)]) == ["tamping"]
    assert rules.methods_for("canal", [(7, 3, 9), (11, 3, 13)]) == ["tamping", "compaction"]
    table = table_of(in_a_row([hole(lower, 16) for lower in (9, 9, 10, 11, 12, 12)]), works_gr=2)
    assert (len(table), table["treat_m"][0]) == (1, 12)
    assert "pre-soaking" not in table["methods"][0]


def test_a_reach_keeps_the_strictest_demand():
    demands = [
        rules.demand("pipe", 3, 4, overloaded=False),
        rules.demand("pipe", 3, 3),
        rules.demand("pipe", 3, 2),
    ]
    assert rules.strictest(demands) == (np.inf, 2.0, 600, "5.2.2 item 3")


def test_the_least_depth_and_the_cushion_do_not_shrink_with_the_layer():
    site = in_a_row([hole(4, 9)] * 6)
    assert reach(site, kind="pipe", depth_m=3, height=0.6)["treat_m"] == 1.5  # table 5.2.2-2
    row = reach(site, height=5)  # 1.2 × 0.04 × 4 m, all of it above the bed
    assert (row["ww_grade"], row["treat_m"], row["cushion_mm"]) == (3, 0, 600)


@pytest.mark.parametrize("cause", ["collapsible", "buried soil", "stated", "δzs goes on"])
def test_a_short_hole_goes_on_like_its_neighbours(cause):
    holes = [hole(20, 24, sound=(10, 12))] * 6
    holes[2] = {"collapsible": hole(8, 8), "buried soil": hole(10, 11)}.get(cause, hole(3, 9))
    samples = samples_of(holes)
    if cause == "δzs goes on":
        deeper = pd.DataFrame([{"hole_id": "H2", "top": 9, "bottom": 15, "delta_zs": 0.03}])
        samples = pd.concat([samples, deeper], ignore_index=True)
    layers = assessed(
        in_a_row(samples, reached=[None, None, "否" if cause == "stated" else None, None, None, None])
    ).layers
    (row,) = layers["reaches"].table.to_dict("records")
    assert (row["dps_mm"], row["at_least"]) == (864, "")  # 1.2 × 0.04 × 18 m
    assert tuple(layers["boreholes"].table.loc[2, ["reached", "lower_hi_m"]]) == (False, 20)


def test_untested_soil_is_not_sound_soil():
    samples = samples_of([hole(10, 14)] * 6)
    samples.loc[(samples["hole_id"] == "H2") & samples["top"].between(2, 7), "delta_ps"] = np.nan
    for given in (samples, samples.dropna()):
        layers = assessed(in_a_row(given)).layers
        (row,) = layers["reaches"].table.to_dict("records")
        assert (row["ww_grade"], row["at_least"]) == (4, "")
        assert tuple(layers["boreholes"].table.loc[2, ["dps_mm", "dps_hi_mm"]]) == (192, 480)
    assert [note.about for note in assessed(in_a_row(samples)).notes if note.key == "blank_tests"] == ["H2"]


def test_figures_under_fill_are_lower_bounds():
    results = assessed(layered([4] * 12), Options(within_m=50), level_from=1004)
    assert results.layers["reaches"].table["at_least"][0] == "dps_mm ww_grade lower_m treat_m cushion_mm"
    assert list(results.layers["boreholes"].table["at_least"] != "") == [y == 100 for _, y in LATTICE]
    assert "at least" in results.findings[1]


def test_the_relief_under_psh_needs_proof_from_every_hole_that_counts():
    def treated(samples):
        site = site_of(points([(140, 90), (160, 90), (150, 125)]), samples)
        line = LineString([(145, 100), (155, 100)])
        return reach(site, shape=line, kind="culvert", works_gr=2, depth_m=2, pressure=100)

    samples = samples_of([hole(10, 14)] * 3, psh=150)
    third = samples["hole_id"] == "H2"
    assert treated(samples)["treat_m"] == 0
    assert treated(samples.assign(psh=np.where(third, 80, 150)))["treat_m"] == 8
    for unproved in (
        samples.assign(psh=np.where(third, np.nan, 150)),
        samples.assign(psh=np.where(third, ">80", "150")),
        samples[~third | (samples["top"] < 6)],
    ):
        row = treated(unproved)
        assert row["treat_m"] == 8


def test_how_the_works_were_placed_is_said():
    site = layered([10] * 12)
    assert "W: No level or depth is given" in notes_of(assessed(site))
    assert "W: Only one level is given" in notes_of(assessed(site, level_from=999))


def shortfalls(seed):
    """Yield by how much each station's treatment falls short of the complete data's, as knowledge is lost."""
    random, line = np.random.RandomState(seed), LineString([(0, 0), (400, 0), (700, 400)])
    chainages, places = along(line, 9)
    holes = points(places + random.uniform(-15, 15, (9, 2)), collar_m=list(1000 - 0.02 * chainages))
    samples = samples_of(noisy(random, 9))
    # Soil that does not collapse under the test's 200 kPa has its psh above that.
    samples["psh"] = random.uniform(90, 200, len(samples)).round() + 200 * (samples["delta_ps"] < 0.015)
    work = {"shape": line, "kind": ("canal", "culvert", "pipe")[seed % 3], "works_gr": 2 + seed % 2}
    work.update(depth_m=random.randint(0, 12), height=2, pressure=100)

    def at_stations(samples):
        (section,) = assessed(site_of(holes, samples), **work).drawings
        return section.base_m - section.treated_m

    before, one = at_stations(samples), samples["hole_id"] == f"H{random.randint(9)}"
    for less in (
        samples[~one | (samples["top"] < random.randint(3, 17))],
        samples.assign(delta_ps=samples["delta_ps"].mask(one & (random.rand(len(samples)) < 0.4))),
        samples.assign(psh=samples["psh"].mask(one)),
    ):
        yield from before - at_stations(less)


def test_less_knowledge_seldom_lowers_a_stations_treatment():
    found = np.array([each for seed in range(12) for each in shortfalls(seed)])
    assert np.mean(found > 0.5) <= 0.02


@pytest.mark.parametrize(("said", "bounds"), [(None, "dps_mm lower_m treat_m"), ("是", "")])
def test_holes_that_all_end_in_loess_give_lower_bounds_unless_the_user_vouches_for_them(said, bounds):
    assert reach(in_a_row([hole(10, 10)] * 6, reached=said), works_gr=2)["at_least"] == bounds


def test_a_little_sound_soil_below_the_bed_proves_little():
    row = reach(in_a_row(samples_of([hole(0, 3)] * 6)), depth_m=0.5, height=2)
    assert "table 4.2.5-2" in row["notes"]
    assert "ww_grade" in row["at_least"]


def test_a_culvert_that_passes_the_psh_of_soil_sound_by_delta_ps_owes_a_test():
    site = in_a_row(samples_of([hole(0, 14)] * 6, psh=90))
    rows = [reach(site, kind="culvert", works_gr=1, depth_m=2, pressure=pressure) for pressure in (200, 80)]
    assert ["treat_m" in row["at_least"] for row in rows] == [True, False]


@pytest.mark.parametrize("tail", [[], [None] * 24], ids=["stops", "blank"])
def test_a_few_metres_of_sound_soil_do_not_end_the_layer_that_the_neighbours_show(tail):
    table = table_of(
        in_a_row([*[hole(20, 30)] * 3, hole(3, 6) + tail, *[hole(20, 30)] * 2]), works_gr=2, height=2
    )
    assert set(table["treat_m"]) == {18}


def test_groundwater_counts_from_a_hole_with_no_tests():
    samples = samples_of([hole(11, 24)] * 6, w=14, sr=40, wp=16)
    for water_m, is_wet in ((3, True), (30, False)):
        site = site_of(points([*ROW, (150, 100)], collar_m=1000, water_m=[30] * 6 + [water_m]), samples)
        assert table_of(site, works_gr=2)["not_fit"].fillna("").str.contains("groundwater").any() == is_wet


def test_soil_that_no_hole_sampled_is_not_sound():
    samples = samples_of([hole(0, 20)] * 6)
    assert table_of(in_a_row(samples[samples["top"] >= 8]))["at_least"].str.contains("treat_m").all()


def test_a_blank_delta_ps_is_no_less_than_its_own_delta_zs():
    samples = samples_of([hole(0, 26)] * 6, delta_zs=0.005)
    blank = (samples["hole_id"] == "H2") & samples["top"].between(8, 19)
    samples.loc[blank, ["delta_ps", "delta_zs"]] = np.nan, 0.04
    assert assessed(in_a_row(samples)).layers["boreholes"].table["dps_hi_mm"][2] == 1.2 * 0.04 * 12_000


@pytest.mark.parametrize(("lower_m", "is_open"), [(20, True), (6, False)])
def test_a_hole_with_no_delta_ps_that_collapses_deeper_leaves_no_upper_end(lower_m, is_open):
    samples = samples_of([hole(6, 26)] * 6)
    site = in_a_row(samples[samples["hole_id"] != "H2"], lower_m=[None, None, lower_m, None, None, None])
    assert table_of(site)["at_least"].str.contains("treat_m").any() == is_open


def test_works_below_the_groundwater_that_ends_the_loess_need_nothing():
    table = table_of(in_a_row([hole(8, 8)] * 6, water_m=8, depth_m=14), depth_m=10)
    assert table["treat_m"].tolist() == [0]


@pytest.mark.parametrize(("delta_zs", "asked"), [(0.04, True), (0.016, False)])
def test_a_sound_delta_ps_beside_a_strong_delta_zs_is_a_question(delta_zs, asked):
    results = assessed(in_a_row(samples_of([hole(0, 20)] * 6, delta_zs=delta_zs)))
    assert ("dps_against_dzs" in {note.key for note in results.notes}) == asked
