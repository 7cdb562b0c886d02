"""Karst and mixed soil-rock ground."""

import numpy as np
import pytest
from loess_zoning.plugin.jobs.inputs import positions
from loess_zoning.plugin.karst.job import KarstSurvey, assess_karst
from loess_zoning.plugin.standards import karst as rules
from loess_zoning.plugin.surfaces.field import Interpolation
from loess_zoning.plugin.survey.bedrock import read_karst_holes
from loess_zoning.plugin.survey.karstplan import KARST_BUILDINGS
from loess_zoning.plugin.survey.plan import read_buildings
from loess_zoning.plugin.tables.reader import Reader
from shapely.geometry import box
from sites import LATTICE, drawing, points, sheet

HOUSE = rules.Building("C", "other", 3, "pad", 2)


def holes_of(layer, strata=None):
    reader = Reader()
    holes = read_karst_holes(reader, layer.sheet, positions(layer), strata)
    reader.problems.stop_on_errors()
    return holes


def assessed(layer, buildings=None, plots=()):
    plan = read_buildings(Reader(), drawing(buildings), KARST_BUILDINGS) if buildings else None
    return assess_karst(KarstSurvey(holes_of(layer), positions(layer), plots, 4), Interpolation(), plan, 1.5)


def test_table_3_2_4():
    assert list(rules.development(np.array([0, 99, 100, 299, 300, 1000]), np.array(1000))) == [
        0,
        0,
        1,
        1,
        2,
        2,
    ]


@pytest.mark.parametrize(
    ("storeys", "grade"), [(1, "C"), (7, "C"), (8, "B"), (29, "B"), (30, "A"), (np.nan, "C")]
)
def test_table_3_1_1(storeys, grade):
    assert rules.least_design_grade(storeys) == grade


ROOFED = {"soil_m": 2, "structure": "masonry", "storeys": 7, "sound_roofs": True}


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({}, "disregard"),
        ({"soil_m": 6}, "analysis"),
        ({"soil_m": 6, "rock_at_m": np.inf}, "undecided"),
        ({"soil_m": np.nan, "rock_at_m": 9}, "undecided"),
        ({"footing": "strip"}, "analysis"),
        ({"footing": "strip", "soil_m": 12.1}, "disregard"),
        ({"design_grade": "B"}, "analysis"),
        ({"design_grade": None}, "undecided"),
        ({"storeys": 8}, "analysis"),
        ({"soil_caves": None}, "undecided"),
        ({"soil_caves": True}, "analysis"),
        ({"width_m": np.nan}, "undecided"),
        ({"footing": None}, "undecided"),
        ({"footing": "raft"}, "analysis"),
        (ROOFED, "disregard"),
        ({**ROOFED, "sound_roofs": None}, "undecided"),
        ({**ROOFED, "sound_roofs": False}, "analysis"),
        ({**ROOFED, "storeys": 8}, "analysis"),
        ({**ROOFED, "structure": None}, "undecided"),
        ({**ROOFED, "soil_caves": None}, "undecided"),
        ({**ROOFED, "soil_caves": True}, "analysis"),
        ({**ROOFED, "structure": "light", "storeys": 1}, "disregard"),
        ({**ROOFED, "structure": "light", "storeys": 2}, "analysis"),
        ({**ROOFED, "structure": "light", "storeys": np.nan}, "undecided"),
    ],
)
def test_whether_karst_may_be_disregarded(change, verdict):
    given = {**HOUSE._asdict(), "soil_m": 6.1, "soil_caves": False, "sound_roofs": None, **change}
    given.setdefault("rock_at_m", given["soil_m"])
    building, proof = (kind(*map(given.get, kind._fields)) for kind in (rules.Building, rules.Proof))
    assert rules.stability(building, proof).code == verdict


def test_mixed_ground_and_its_measures():
    beds = [
        rules.Bed(*bed) for bed in ((0, 3, 0.2), (0, 3, 0.8), (0.4, 3, 0), (3, 4, 0), (9, 20, 0), (0, 0, 1))
    ]
    assert [rules.mixed_ground(HOUSE, bed) for bed in beds] == [1, 1, 2, 0, 0, 0]
    for bed, clause in zip(beds, ("7.2.1 item 3", "7.2.1 item 2", "7.2.3")):
        assert clause in " ".join(rules.measures(HOUSE, bed, 0, False))
    assert rules.measures(HOUSE, beds[3], 0, False) == []
    assert "6.3.4" in " ".join(rules.measures(HOUSE, beds[3], 2, True))


@pytest.mark.parametrize("lizheng", [False, True])
def test_strata_give_cover_and_cavities(tmp_path, lizheng):
    strata = {
        "H0": [("红黏土", 4), ("灰岩孤石", 4.5), ("中风化灰岩", 7), ("溶洞", 9), ("灰岩", 15)],
        "H1": [("红黏土", 3), ("白云岩", 12)],
        "H2": [("红黏土", 6), ("土洞", 7), ("红黏土", 11)],
    }
    source = sheet(
        [
            {"孔号": hole, "岩土名称": name, "层底深度(m)": bottom}
            for hole, layers in strata.items()
            for name, bottom in layers
        ]
    )
    if lizheng:
        source = tmp_path / "site.txt"
        source.write_text(
            "".join(
                f"#ZK#{hole}\t\t0\t0\n" + "".join(f"#TC#{name}\t{bottom}\n" for name, bottom in layers)
                for hole, layers in strata.items()
            ),
            "gbk",
        )
    holes = holes_of(points(LATTICE[:3], collar_m=100), source)
    np.testing.assert_equal(
        holes[["cover_m", "rock_m", "cavity", "roof_m"]].to_numpy(float),
        [[4.5, 95.5, 1, 2.5], [3, 97, 0, np.nan], [11, np.nan, np.nan, np.nan]],
    )
    assert list(holes["short"]) == list(holes["soil_cave"]) == [False, False, True]


def test_plots_and_neighbourhoods_show_how_many_holes_they_rest_on():
    layer = points(LATTICE, collar_m=100, rock_m=[98, 96, 94, 92] * 3, cavity=["否", "否", "否", "是"] * 3)
    plots = (
        assessed(
            layer,
            plots=[
                ("west", box(-9, -9, 150, 209)),
                ("east", box(150, -9, 309, 209)),
                ("bare", box(10, 10, 20, 20)),
            ],
        )
        .layers["karst_zones"]
        .table
    )
    assert list(plots["karst"][:2]) == ["slight", "strong"]
    assert list(plots["n_holes"]) == [6, 6, 0]
    assert plots["karst"].isna()[2]
    results = assessed(layer)
    assert set(results.layers["karst_zones"].table["karst"]) >= {"slight", "strong"}
    assert set(results.layers["karst_zones"].table["n_holes"]) == {4}
    place = np.array([(150.0, 100)])
    assert (results.rasters["cover"].at(place)[0], results.rasters["bedrock"].at(place)[0]) == pytest.approx(
        (5, 95), abs=0.1
    )
    assert len(results.layers["bedrock_contours"]) > 3


def test_buildings_are_judged_by_the_soil_under_them():
    layer = points(LATTICE, cover_m=[0.5, 4, 10, 10] * 3, cavity=0)
    house = {
        "design_gr": "丙级",
        "structure": "框架",
        "footing": "独立基础",
        "width_m": 2,
        "soil_caves": "否",
    }
    table = (
        assessed(layer, [{**house, "shape": box(x, 90, x + 60, 110)} for x in (220, 0, 2000)])
        .layers["karst_buildings"]
        .table
    )
    assert list(table["verdict"]) == ["disregard", "analysis", "not_assessed"]
    assert list(table["mixed"][:2]) == [False, True]
