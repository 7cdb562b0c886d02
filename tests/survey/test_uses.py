"""Land uses by code or by word, and the controls of a plot."""

import numpy as np
import pandas as pd
import pytest
from loess_zoning.plugin.base.errors import InputError
from loess_zoning.plugin.survey.plots import read_plots
from loess_zoning.plugin.survey.uses import read_uses
from loess_zoning.plugin.tables.reader import Reader
from shapely.geometry import box
from sites import DATA, drawing, sheet

OURS = read_uses(Reader(), ())
CODES = pd.read_csv(DATA / "land-use-codes.csv", dtype=str)


def test_every_code_and_name_of_both_systems_is_known_but_land_held_in_reserve():
    for column in ("code", "name"):
        assert list(CODES["name"][[not OURS.of(each).is_known for each in CODES[column]]]) == ["留白用地"]


def test_a_name_is_never_read_as_milder_than_its_code():
    def rank(written):
        return (OURS.of(written).least_class or "Z", not OURS.of(written).sensitive)

    known = CODES[CODES["name"] != "留白用地"]
    assert [name for code, name in zip(known["code"], known["name"]) if rank(name) > rank(code)] == []


@pytest.mark.parametrize(
    ("written", "least", "sensitive"),
    [
        ("R2", "C", False),
        ("ｒ２１", "C", False),
        ("70102", "C", False),  # a spreadsheet has dropped the 0
        ("A33", "B", True),
        ("080403 中小学用地", "B", True),
        ("Primary school", "B", True),
        ("R2/A51", "B", True),
        ("G1B1", "C", False),
        ("公园绿地", None, False),
        ("G1", None, False),
        ("公园配套商业", "C", False),
    ],
)
def test_a_use_is_the_strictest_that_it_names(written, least, sensitive):
    use = OURS.of(written)
    assert (use.least_class, use.sensitive) == (least, sensitive)


@pytest.mark.parametrize(
    "written", ["X9", "待定", "G9", "G1/Z", "水上乐园", "parkland hub", "99", "3", "R2/X9", ""]
)
def test_an_unfamiliar_use_is_never_taken_for_open_land(written):
    assert (OURS.of(written).is_known, OURS.of(written).least_class) == (False, "B")


def test_what_is_known_of_a_use_is_not_lost_beside_what_is_not():
    assert OURS.of("A33/X9").sensitive
    assert OURS.of("现状R2") == OURS.of("R2")


def test_the_name_beside_a_code_may_only_add_to_it():
    assert OURS.of("R22", "幼儿园").sensitive
    assert OURS.of("R2", "公园") == OURS.of("R2")
    assert OURS.of("G1", "滨河公园") == OURS.of("G1")
    assert not OURS.of("X9", "公园").is_known
    rows = [{"shape": box(0, 0, 9, 9), "用地代码": code, "用地名称": "高中"} for code in ("R22", None)]
    table = read_plots(Reader(), drawing(rows)).table
    assert table[["use", "use_name"]].to_numpy().tolist() == [["R22", "高中"], ["高中", "高中"]]


def test_a_users_short_code_does_not_hide_our_longer_one():
    uses = read_uses(Reader(), [sheet([{"use": "A", "class": "C", "coverage": 30, "sensitive": "no"}])])
    assert uses.of("A33") == OURS.of("A33")
    assert uses.of("A").least_class == "C"


def test_the_users_rows_go_before_ours():
    rows = [
        {"用地代码": "R2", "建筑类别": "乙", "建筑密度": 40},
        {"用地代码": "X9", "建筑类别": "无", "建筑密度": 0},
    ]
    uses = read_uses(Reader(), [sheet(rows)])
    assert uses.of("R21")[:3] == ("B", OURS.of("R2").height_m, 40)
    assert uses.of("X9").least_class is None
    assert uses.of("A33") == OURS.of("A33")


@pytest.mark.parametrize(("use", "least", "said"), [("R2", None, "no class"), (None, "B", "no land use")])
def test_a_row_with_no_class_or_no_use_is_refused(use, least, said):
    reader = Reader()
    read_uses(reader, [sheet([{"use": use, "class": least, "coverage": 30}], "mine.csv")])
    with pytest.raises(InputError, match=rf"mine\.csv.*{said}"):
        reader.problems.stop_on_errors()


@pytest.mark.parametrize(
    ("column", "cell", "field", "value"),
    [
        ("建筑限高", "≤54", "height", 54),
        ("建筑限高(m)", "24-80m", "height", 80),
        ("建筑限高", "26层", "height", 78),
        ("建筑限高", "≥80", "height", 80),
        ("建筑限高", "不低于24m", "height", 60),
        ("建筑层数", "≤18", "height", 54),
        ("JZXG", 0, "height", np.nan),
        ("容积率", "1.0～2.5", "far", 2.5),
        ("容积率", "≥1.0", "far", np.nan),
        ("建筑密度", 0.35, "coverage", 35),
        ("建筑密度(%)", "≤30%", "coverage", 30),
    ],
)
def test_a_control_counts_by_its_upper_end(column, cell, field, value):
    reader = Reader()
    plots = read_plots(reader, drawing([{"shape": box(0, 0, 9, 9), "use": "R2", column: cell}]))
    reader.problems.stop_on_errors()
    assert plots.table[field][0] == pytest.approx(value, nan_ok=True)
