"""Water works on loess."""

import numpy as np
import pandas as pd
import pytest
from loess_zoning.plugin.base.errors import InputError
from loess_zoning.plugin.standards import waterworks as rules
from loess_zoning.plugin.survey.alignments import read_alignments, read_nodes
from loess_zoning.plugin.tables.reader import Reader
from loess_zoning.plugin.waterworks.job import Options, assess_water_works
from shapely.geometry import LineString, Point
from sites import LATTICE, drawing, points, profiles, site_of

LINE = LineString([(0, 100), (300, 100)])


def layered(depths, column="delta_ps", places=LATTICE, region=2):
    """Holes with a coefficient of 0.02 down to their depth, under ground at 1000 m."""
    rows = [
        {"hole_id": f"H{at}", "top": top, "bottom": bottom, column: value}
        for at, depth in enumerate(depths)
        for top, bottom, value in ((0, depth, 0.02), (depth, max(depth + 2, 7), 0.001))
    ]
    return site_of(points(places, collar_m=1000), pd.DataFrame(rows), region)


def assessed(site, options=None, nodes=None, **work):
    reader = Reader()
    lines = read_alignments(
        reader, drawing([{"shape": LINE, "name": "W", "kind": "canal", "works_gr": 3, **work}])
    )
    nodes = read_nodes(reader, drawing(nodes)) if nodes else None
    reader.problems.stop_on_errors()
    return assess_water_works(site, lines, nodes, options or Options())


def reach(site, **work):
    (row,) = assessed(site, **work).layers["reaches"].table.to_dict("records")
    return row


def test_grade_tables():
    assert list(rules.grade_of("canal", np.array([50, 50.1, 150, 150.1, 350, 350.1]))) == [1, 2, 2, 3, 3, 4]
    assert list(rules.grade_of("tunnel", np.array([5, 5.1, 50, 50.1, 350, 350.1]))) == [1, 2, 2, 3, 3, 4]


def test_demands_5_2_2():
    assert [rules.demand("canal", works, 3)[::2] for works in range(1, 6)] == [
        (0, 0),
        (0, 0),
        (150, 600),
        (200, 600),
        (200, 600),
    ]
    assert rules.demand("canal", 3, 2).cushion_mm == 0
    assert [rules.demand("culvert", works, 3).residual_mm for works in range(1, 6)] == [0, 0, 50, 150, 150]
    assert [rules.demand("pipe", works, 4, overloaded=False)[:3] for works in (3, 4)] == [
        (np.inf, 0, 300),
        (np.inf, 0, 0),
    ]
    depths = [
        [
            rules.demand("pipe", works, grade, jointed=jointed).least_m
            for grade in (2, 3)
            for jointed in (False, True)
        ]
        for works in (3, 4, 5)
    ]
    assert depths == [[1.0, 1.5, 1.0, 2.0], [0.45, 1.0, 0.6, 1.5], [0.45, 1.0, 0.6, 1.5]]
    assert rules.demand("pipe", 2, 2)[::2] == (0, 600)


def test_spacing_tables():
    kinds = ("canal", "tunnel", "culvert", "pipe")
    found = [
        [[rules.widest_spacing_m(stage, landform, kind) for kind in kinds] for landform in range(5)]
        for stage in (0, 1)
    ]
    assert found[0] == [  # table 4.2.5-1, row by row
        [1000, 2000, 1000, 1000],
        [500, 1000, 500, 500],
        [300, 200, 300, 300],
        [500, 1000, 500, 500],
        [200, 100, 200, 200],
    ]
    assert found[1] == [  # table 4.2.7
        [500, 1000, 500, 500],
        [300, 500, 300, 300],
        [100, 100, 100, 100],
        [200, 500, 200, 200],
        [100, 50, 50, 50],
    ]


def test_chainages():
    assert [rules.chainage(metres) for metres in (0, 1250, 999.6, 12005)] == [
        "K0+000",
        "K1+250",
        "K1+000",
        "K12+005",
    ]


def test_a_canal_in_cut_sums_from_its_top_and_is_treated_below_its_bed():
    row = reach(layered([16] * 12), level_from=998, height=3, chainage="K1+250")
    # 1.2 × 0.02 × 14 m; 150 mm is left by the lowest 6.25 m, and the bed is 5 m down.
    assert [row[name] for name in ("dps_mm", "ww_grade", "treat_m", "cushion_mm", "from_k", "to_k")] == [
        336,
        3,
        4.8,
        600,
        "K1+250",
        "K1+550",
    ]


def test_a_canal_in_fill_sums_from_the_fills_base():
    row = reach(layered([16] * 12), level_from=1004, works_gr=2, height=2)
    assert (row["dps_mm"], row["ww_grade"], row["treat_m"]) == (384, 4, 16)
    assert "fill" in row["notes"]


@pytest.mark.parametrize(("region", "collapse"), [(1, 80), (3, 72), (5, 40)])
def test_a_tunnel_sums_from_its_base(region, collapse):
    row = reach(layered([16] * 12, region=region), kind="隧洞", level_from=988)
    assert row["dps_mm"] == collapse
    assert np.isnan(row["treat_m"])
    assert "5.3.7" in row["notes"]


def test_reaches_cover_the_line_and_follow_the_ground():
    table = assessed(layered([1, 5, 12, 20] * 3), works_gr=4).layers["reaches"].table
    assert list(dict.fromkeys(table["ww_grade"])) == [1, 2, 3, 4]
    assert table["length_m"].sum() == pytest.approx(300)
    assert list(table["from_k"][1:]) == list(table["to_k"][:-1])


def test_delta_zs_is_used_only_when_asked_for_and_then_noted():
    site = layered([10] * 12, "delta_zs")
    with pytest.raises(InputError, match="Use δzs"):
        assessed(site)
    results = assessed(site, Options(use_dzs=True))
    texts = " ".join(note.text for note in results.notes)
    assert results.layers["reaches"].table["dps_mm"][0] == 240
    assert "δzs stands in" in texts
    assert "no number or date" in texts


def test_far_from_holes_nothing_is_assessed_and_the_spacing_fails():
    layers = assessed(
        layered([10] * 12), Options(landform=2), shape=LineString([(0, 100), (2500, 100)])
    ).layers
    assert layers["reaches"].table["ww_grade"].isna().tolist() == [False, True]
    assert tuple(layers["survey_checks"].table.loc[0, ["result", "found"]]) == (
        "fail",
        "Not met by K0+300–K2+500",
    )
    assert (
        assessed(layered([10] * 12), Options(landform=2)).layers["survey_checks"].table["result"][0] == "pass"
    )


def test_node_works_follow_gb_50025_with_alpha_1():
    samples = profiles(["TJ6"] * 12)
    nodes = [{"shape": Point(150, 100), "works_gr": works} for works in (1, 3, 4)]
    table = (
        assessed(site_of(points(LATTICE), samples.assign(delta_ps=samples["delta_zs"])), nodes=nodes)
        .layers["nodes"]
        .table
    )
    deep = samples.query("hole_id == 'H0' and 1 < depth < 27")["delta_s"].to_numpy() * 1000
    assert table["ds_mm"][0] == pytest.approx(1.5 * deep[:5].sum() + 1.2 * deep[5:].sum(), abs=0.06)
    # The lowest 6 m give 198 mm, and the metre above them 42 mm.
    assert list(table["treat_m"]) == [25, 19, 17.8]
    assert list(table["cushion_mm"]) == [0, 600, 600]


@pytest.mark.parametrize("with_delta_s", [0, 4])
def test_a_node_whose_holes_have_only_delta_ps_is_outstanding_alone(with_delta_s):
    samples = profiles(["TJ4"] * 8).assign(delta_ps=lambda table: table["delta_zs"])
    samples.loc[samples["hole_id"] >= f"H{with_delta_s}", ["delta_s", "delta_zs"]] = np.nan
    site = site_of(points([(x, y) for x in (0, 100, 300, 400) for y in (50, 150)]), samples)
    layers = assessed(site, nodes=[{"shape": Point(x, 100), "works_gr": 1} for x in (50, 350)]).layers
    nodes = layers["nodes"].table
    assert list(nodes["grade"].notna()) == [with_delta_s > 0, False]
    assert "Not assessed" in nodes["notes"][1]
    assert layers["reaches"].table["ww_grade"].notna().all()
