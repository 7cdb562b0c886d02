"""The words and columns of an alignment layer."""

import pytest
from loess_zoning.plugin.base.errors import InputError
from loess_zoning.plugin.survey.alignments import read_alignments
from loess_zoning.plugin.tables.reader import Reader
from sites import drawing
from test_waterworks import LINE, layered, reach

KINDS = {
    "canal": "渠道 总干渠 支渠 挖方渠道 填方渠道 半挖半填渠道 傍山渠道 排水渠 明渠 渠道工程 灌溉沟渠 排洪沟 "
    "截水沟 隧洞出口明渠 管道末端退水渠 泵站引水渠 canal Main_canal channel",
    "culvert": "涵洞 箱涵 暗涵 涵管 管涵 穿渠涵洞 渠下涵 排水涵洞 culvert pipe-culvert",
    "pipe": "管道 压力管道 埋地管道 无压管道 输水管线 钢管 PE管 球墨铸铁管 顶管 整体连接管道 穿渠管道 "
    "泵站出水管 洞内管道 pipe pipeline",
    "tunnel": "隧洞 黄土隧洞 水工隧洞 有压隧洞 隧道 明洞 输水洞 干渠隧洞 隧洞工程 tunnel canal_tunnel",
}
NODE_WORKS = (
    "倒虹吸 倒虹吸管 架空梁式倒虹吸 渡槽 渠道渡槽 水闸 节制闸 分水闸 涵闸 泵站 管桥 陡坎 陡坡 跌水 蓄水池 "
    "调蓄水池 大坝 围坝 镇墩 渠首 渠系建筑物 aqueduct inverted_siphon sluice pump_station"
)


def read(overrides=None, **columns):
    """Return the alignment's row, and the warnings."""
    reader = Reader(overrides or {})
    lines = read_alignments(reader, drawing([{"shape": LINE, "kind": "canal", "works_gr": 3, **columns}]))
    reader.problems.stop_on_errors()
    return lines.table.iloc[0], " ".join(note.text for note in reader.problems.notes)


@pytest.mark.parametrize("kind", KINDS)
def test_the_head_noun_gives_the_kind(kind):
    for term in KINDS[kind].split():
        row, warnings = read(kind=term, depth_m=2)
        assert (row["kind"], warnings) == (kind, ""), term


@pytest.mark.parametrize("term", ["涵洞（管道）", "涵洞及管道", "暗渠"])
def test_of_two_readings_the_stricter_is_taken_and_said(term):
    row, warnings = read(kind=term)
    assert row["kind"] == "culvert"
    assert term in warnings


def test_node_works_on_an_alignment_are_sent_to_their_own_layer():
    for term in NODE_WORKS.split():
        with pytest.raises(InputError, match="is a node work"):
            read(kind=term)
    with pytest.raises(InputError, match="canal, pipe, tunnel"):
        read(kind="道路")


def test_works_grades():
    for grade, words in enumerate(
        ["1 Ⅰ级 I 一级", "2级 Ⅱ II级", "Ⅲ级 三 3级建筑物", "Ⅳ级 iv", "Ⅴ级 五级"], 1
    ):
        assert {int(read(works_gr=word)[0]["works_gr"]) for word in words.split()} == {grade}
    for word in ("Ⅲ等", "Ⅵ级", "6"):  # 等 ranks the whole project, not this work
        with pytest.raises(InputError, match="not known"):
            read(works_gr=word)


@pytest.mark.parametrize(
    "headers",
    [
        "起点渠顶高程 终点渠顶高程",
        "渠顶起点高程(m) 渠顶终点高程(m)",
        "起点设计管顶标高 终点设计管顶标高",
        "渠顶高程（起点） 渠顶高程（终点）",
        "起点高程 终点高程",
        "level_from level_to",
        "start end_level",
        "top_start top_end",
    ],
)
def test_levels_of_the_top(headers):
    row, warnings = read(**dict(zip(headers.split(), (998, 997))))
    assert (row["level_from"], row["level_to"], warnings) == (998, 997, "")


def test_the_top_and_the_bed_place_a_canal_alike():
    site = layered([16] * 12)
    top, bed = {"起点渠顶高程": 998, "终点渠顶高程": 998}, {"起点渠底高程": 995, "终点渠底高程": 995}
    for columns in ({**top, "height": 3}, {**bed, "height": 3}, {**top, **bed}):
        row = reach(site, **columns)
        assert (row["dps_mm"], row["treat_m"]) == (336, 4.8)  # 1.2 × 0.02 × 14 m; 16 − 6.25 − 5 m


def test_a_level_of_the_wrong_part_is_never_taken_for_the_right_one():
    assert read(kind="隧洞", 进口洞底高程=986, 进口洞顶高程=990)[0]["level_from"] == 986
    with pytest.raises(InputError, match="level of its base, not of its top"):
        read(kind="隧洞", 起点洞顶高程=990)
    with pytest.raises(InputError, match="Give its height"):
        read(起点渠底高程=995)
    with pytest.raises(InputError, match="needs its level"):
        read(终点渠顶高程=995)


def test_an_unread_column_that_looks_like_a_level_is_named():
    _, warnings = read(管中心高程=996, 起点地面高程=1000, z1=3, 桥面标高=None, zone="a")
    assert "管中心高程, 起点地面高程, z1." in warnings
    row, warnings = read({"level_from": "管中心高程"}, 管中心高程=996)
    assert (row["level_from"], warnings) == (996, "")


def test_a_height_must_agree_with_the_top_and_the_base():
    levels = {"top_from": 1000, "top_to": 1000, "base_from": 998, "base_to": 997}
    assert read(**levels, height=2.5)[0]["height"] == 2.5
    for height in (1.5, 4):
        with pytest.raises(InputError, match="other than its top less its base"):
            read(**levels, height=height)
