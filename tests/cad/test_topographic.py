"""Topographic drawings and CASS's points. The invented ground is the plane 1000 + 0.04 (E − 468100)."""

import sys

import numpy as np
import pytest
from drafting import HOLES, ORIGIN, TRADE, Draft, areas, corners, read
from loess_zoning.plugin.api.reading import open_drawing
from loess_zoning.plugin.base.errors import InputError
from loess_zoning.plugin.cad.roles import Role, ground_by_name
from loess_zoning.plugin.cad.terrain import only_ground
from loess_zoning.plugin.survey.topography import read_levels
from loess_zoning.plugin.tables.reader import Reader
from shapely.geometry import LineString, Point
from sites import drawing

SPOTS = [(x, y) for x in (0, 110, 290) for y in (0, 90, 200)]
DAT = (TRADE / "cass-points.dat").read_text()


def level(x):
    return 1000 + 0.04 * x


def assert_plane(found, count):
    assert len(found["contours"]) == count
    xyz = np.vstack([row["shape"].coords for row in found["contours"]])
    assert xyz[:, 2] == pytest.approx(level(xyz[:, 0] - ORIGIN[0]), abs=0.006)


@pytest.mark.parametrize("with_bindings", [True, False])
@pytest.mark.parametrize(
    ("name", "count"),
    [("cass-points.dat", 143), ("cass-levels-in-attribute.dxf", 48), ("cass-house-at-z21.dxf", 64)],
)
def test_the_three_forms_of_cass(monkeypatch, name, count, with_bindings):
    if not with_bindings:
        monkeypatch.setitem(sys.modules, "osgeo", None)
    found, notes = read(TRADE / name, "contours", opener=open_drawing)
    assert_plane(found, count)
    assert not notes


def add_spots(draft, way, space=None, layer="GCD"):
    space = draft.space if space is None else space
    draft.document.blocks.new("gc200").add_circle((0, 0), 0.25)
    for (x, _), place in zip(SPOTS, draft.at(SPOTS)):
        z = level(x) * draft.scale * (way in ("z", "point", "short"))
        words = f"{level(x) - 1000 * (way == 'short'):.2f}"
        if way in ("point", "text"):
            space.add_point((*place, z), dxfattribs={"layer": layer})
        elif way == "exploded":
            space.add_circle(place, 0.25 * draft.scale, dxfattribs={"layer": layer})
        else:
            spot = space.add_blockref("gc200", (*place, z), {"layer": layer})
        beside = place[0] + 2 * draft.scale, place[1]
        if way in ("attribute", "short"):
            spot.add_attrib("HEIGHT", words, beside)
        elif way in ("text", "exploded"):
            space.add_text(words, dxfattribs={"layer": "高程注记", "insert": beside})


@pytest.mark.parametrize("scale", [1, 1000])
@pytest.mark.parametrize("way", ["z", "attribute", "short", "point", "text", "exploded"])
def test_however_a_spot_height_is_drawn_it_stands_on_its_spot(tmp_path, way, scale):
    draft = Draft("R2000", scale=scale, encoding="gbk")
    add_spots(draft, way)
    for layer, z in (("JMD", 1021), ("DLSS", 1003), ("设计等高线", 1010), ("GXYZ", 998), ("KZD", 1030)):
        line = [(*at, z * scale) for at in draft.at(corners(9, 9, 40, 12))]
        draft.space.add_polyline3d(line, dxfattribs={"layer": layer})
    found, notes = draft.read(tmp_path, given_as="contours")
    assert_plane(found, 9)
    assert notes.count(".dxf") == (scale > 1)  # only that it is in millimetres


def test_a_map_that_is_bound_as_a_block_with_contours_of_every_kind(tmp_path):
    draft = Draft(origin=(0, 0))
    block, own = draft.document.blocks.new("地形图"), {"layer": "地形图$0$DGX"}
    add_spots(draft, "attribute", block, "地形图$0$GCD")
    block.add_lwpolyline([(25, 0), (25, 200)], dxfattribs={**own, "elevation": 1001})
    block.add_polyline2d([(50, 0), (50, 200)], dxfattribs={**own, "elevation": (0, 0, 1002)})
    block.add_spline([(75, y, 1003) for y in (0, 90, 200)], dxfattribs=own)
    draft.space.add_blockref("地形图", tuple(ORIGIN))
    assert_plane(draft.read(tmp_path, given_as="contours")[0], 12)


def test_a_written_level_counts_before_a_z_that_differs(tmp_path):
    draft = Draft()
    add_spots(draft, "attribute")
    first = draft.space.query("INSERT")[0]
    first.dxf.insert = (*ORIGIN, 987)
    found, notes = draft.read(tmp_path, given_as="contours")
    assert_plane(found, 9)
    assert "differs from Z, and is the one taken: (468100, 3955200)." in notes


def test_layers_of_no_known_name(tmp_path):
    draft = Draft()
    add_spots(draft, "point", layer="图层1")
    found, notes = draft.read(tmp_path, given_as="contours")
    assert len(found["contours"]) == 9
    assert not notes
    draft.space.add_point((*ORIGIN + 5, 1021), dxfattribs={"layer": "图层2"})
    assert "these are taken: 图层1, 图层2" in draft.read(tmp_path, given_as="contours")[1]
    found, notes = draft.read(tmp_path, given_as="contours", roles="图层1=地形")
    assert_plane(found, 9)
    assert "left out: 图层2" in notes


def test_houses_alone_are_no_terrain(tmp_path):
    draft = Draft()
    draft.space.add_lwpolyline(draft.at(corners(0, 0, 40, 12)), dxfattribs={"layer": "JMD", "elevation": 21})
    with pytest.raises(InputError, match=r"no levels of the ground. Its layers are: JMD"):
        draft.read(tmp_path, given_as="contours")


@pytest.mark.parametrize(
    ("role", "names"),
    [
        (Role.TERRAIN, "DGX GCD 等高线 现状地形 高程点 计曲线 C-TOPO-MAJR contours 地形图|DGX 场地等高线"),
        (
            Role.IGNORE,
            "JMD DMTZ SXSS 设计高程 屋顶高程 地形-道路 地形-建筑 地形图|JMD 管线高程 等高线注记 水位高程",
        ),
        (Role.UNKNOWN, "0 图层1"),
    ],
)
def test_which_layers_are_ground(role, names):
    assert [name for name in names.split() if ground_by_name(name) is not role] == []


def levels_of(rows):
    reader = Reader()
    found = read_levels(reader, only_ground(drawing(rows), reader.problems), 50)
    return found[:, 2], " ".join(note.text for note in reader.problems.notes)


def test_what_is_not_ground_in_a_layer_of_any_format():
    ground = [{"shape": Point(x, y, level(x)), "Layer": "GCD"} for x, y in SPOTS]
    for layer, z, words in (("JMD", 1021, "left out: JMD"), ("GCD", 21, "left out: 21 (5, 5)")):
        levels, notes = levels_of([*ground, {"shape": LineString([(5, 5, z), (90, 5, z)]), "Layer": layer}])
        assert sorted(levels) == sorted(level(x) for x, _ in SPOTS)
        assert words in notes
    with pytest.raises(InputError, match="at 21 and at 1000, and none between"):
        levels_of([*ground, *({"shape": Point(x, 3, 21), "Layer": "GCD"} for x in range(12))])
    levels, notes = levels_of([{"shape": Point(x, 0, 1000 + x)} for x in (0, 200, 400)])
    assert len(levels) == 3
    assert not notes


@pytest.mark.parametrize(
    "text",
    [
        "143\n" + DAT,
        "点名,编码,Y,X,H\n" + DAT + "\nEND\n",
        DAT.replace(",,", ",房角,"),
        DAT.replace(",", "，"),
        DAT.replace("\n", ",\n"),
        DAT.replace(",468", ",36468"),
        DAT.replace(",", ";").replace(".", ","),
    ],
    ids=["count", "header", "codes", "wide commas", "last comma", "zone", "decimal commas"],
)
def test_points_as_instruments_and_people_write_them(tmp_path, text):
    (tmp_path / "点.DAT").write_text(text, "gbk")
    assert_plane(read(tmp_path / "点.DAT", "contours")[0], 143)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (DAT.replace("999.880", "999,880"), "row 2: The line is no point"),
        (DAT.replace("468097.000", "46809?.000"), "row 2: The line is no point"),
        (DAT.replace("1,,468090", "1,468090", 1), "row 1: The line is no point"),
        ("1,,3955200,468100,1000\n", "X and Y swapped"),
        ("", "holds no points"),
    ],
    ids=["comma", "letter", "no code", "swapped", "empty"],
)
def test_points_that_cannot_be_read_are_refused(tmp_path, text, words):
    (tmp_path / "点.dat").write_text(text)
    with pytest.raises(InputError, match=words):
        read(tmp_path / "点.dat", "contours", holes=HOLES)


def test_the_standing_houses_of_cass():
    found, notes = read(TRADE / "cass-storeys.dxf")
    storeys = {row["name"]: row["storeys"] for row in found["buildings"]}
    assert storeys == {"1#楼": 6, "砼7": 7, "砖2": 2, "混3": 3}
    assert not notes


def test_storeys_in_two_texts_or_left_out_and_a_plan_over_old_houses(tmp_path):
    draft = Draft()
    for x, texts in ((0, ["砼", "12"]), (30, ["砖"]), (60, ["砼 18-2"]), (110, ["砖2"]), (200, ["混4"])):
        draft.box("JMD", x, 0, 20, 10)
        for at, text in enumerate(texts):
            draft.text(text, x + 2 + 8 * at, 4, "JMD")
    draft.box("建筑", 100, -10, 50, 30)  # planned on the house of two storeys
    draft.text("1#楼", 112, 6)
    draft.text("砼", 152, 0, "DLSS")  # paving
    draft.box("保留建筑", 200, 0, 20, 10)
    found, notes = draft.read(tmp_path)
    storeys = {round(row["shape"].bounds[0] - ORIGIN[0]): row["storeys"] for row in found["buildings"]}
    assert storeys == {0: 12, 30: 1, 60: 18, 100: None, 110: 2, 200: 4}
    assert areas(found["buildings"]) == [200] * 5 + [1500]
    assert "basement" in notes


def test_a_map_whose_only_chinese_is_also_valid_utf8(tmp_path):
    draft = Draft("R2000", encoding="gbk")
    draft.box("JMD", 0, 0, 20, 10)
    draft.text("砖2", 2, 4, "JMD")
    assert draft.read(tmp_path)[0]["buildings"][0]["storeys"] == 2
