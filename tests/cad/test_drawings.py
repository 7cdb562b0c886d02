"""Master plans as they are drawn."""

import math
import random
import sys

import numpy as np
import pytest
from drafting import HOLES, ORIGIN, Draft, areas, corners, read
from loess_zoning.plugin.api.reading import open_drawing
from loess_zoning.plugin.base.errors import InputError
from shapely.geometry import box
from sites import DATA

ZONE_36 = np.array([36e6, 0])


@pytest.mark.parametrize(
    ("name", "buildings", "others"),
    [
        ("one-hatched", [750, 750], []),
        ("with-red-line", [750, 750], ["boundary"]),
        ("labels-and-pipe", [750, 750], ["pipes"]),
        ("block-and-outline", [750, 750], []),
        ("in-millimetres", [750], []),
    ],
)
@pytest.mark.parametrize("with_bindings", [True, False])
def test_small_plans(monkeypatch, name, buildings, others, with_bindings):
    if not with_bindings:
        monkeypatch.setitem(sys.modules, "osgeo", None)
    found, notes = read(DATA / "plans" / f"{name}.dxf", "buildings", opener=open_drawing)
    assert areas(found.pop("buildings")) == buildings
    assert list(found) == others
    assert ("millimetres" in notes) == (name == "in-millimetres")


def test_labels_and_a_pipe():
    found, _ = read(DATA / "plans" / "labels-and-pipe.dxf")
    assert {row["name"]: row["storeys"] for row in found["buildings"]} == {"1#楼": 6, "2#楼": 18}
    assert [row["kind"] for row in found["pipes"]] == ["pressure"]


def drawn_somehow(draft, rng, size):
    """Draw a rectangle in one of the ways that people do."""
    ring = corners(*size)
    way = rng.choice(
        ["polyline", "twice", "hatch", "both", "strokes", "gappy", "halves", "block", "double line"]
    )
    if way in ("polyline", "twice", "both", "double line"):
        for _ in range(1 + (way == "twice")):
            draft.box("建筑", *size)
    if way in ("hatch", "both"):
        draft.hatch("建筑填充", size)
    if way == "double line":
        draft.box("建筑", size[0] + 0.3, size[1] + 0.3, size[2] - 0.6, size[3] - 0.6)
    if way == "strokes":
        draft.strokes("建筑", [*ring, ring[0], ring[2]])  # with a line across the roof
    if way == "gappy":
        for start, end in zip(ring, [*ring[1:], ring[0]]):
            draft.strokes("建筑", [start, (end[0] + rng.uniform(-0.02, 0.02), end[1])])
    if way == "halves":
        draft.line("建筑", ring[:3])
        draft.line("建筑", [*ring[2:], ring[0]])
    if way == "block":
        block = draft.document.blocks.new(f"B{len(draft.document.blocks)}")
        block.add_lwpolyline(corners(0, 0, size[3] / 2, -size[2] / 2), close=True)
        placing = {"layer": "建筑", "rotation": 90, "xscale": 2 * draft.scale, "yscale": 2 * draft.scale}
        draft.space.add_blockref(block.name, draft.at([size[:2]])[0], placing)


@pytest.mark.parametrize("seed", range(16))
def test_however_it_is_drawn_each_building_is_read_once_with_its_own_label(tmp_path, seed):
    rng = random.Random(seed)
    version, encoding = rng.choice([("R2000", "gbk"), ("R2000", None), ("R2010", None), ("R2018", "gbk")])
    draft = Draft(version, ORIGIN + rng.choice([0, 1]) * ZONE_36, rng.choice([1, 1000]), encoding)
    truth = {}
    for number in range(12):
        size = (80 * (number % 4), 60 * (number // 4), rng.randint(20, 50), rng.randint(12, 25))
        drawn_somehow(draft, rng, size)
        name, storeys, (x, y) = f"{number + 1}#楼", rng.randint(1, 30), size[:2]
        draft.text(name, x + 2, y + rng.choice([3, -3]))
        draft.text(f"{storeys}F", x + 9, y + 6)
        draft.text("±0.000=1352.40", x + 3, y + 9)
        truth[name] = storeys, box(*(ORIGIN + size[:2]), *(ORIGIN + size[:2] + size[2:]))
    found, _ = draft.read(tmp_path)
    assert sorted(row["name"] for row in found["buildings"]) == sorted(truth)
    for row in found["buildings"]:
        storeys, shape = truth[row["name"]]
        assert row["storeys"] == storeys
        assert shape.symmetric_difference(row["shape"]).area < 2


@pytest.mark.parametrize("way", ["rings", "hatch", "strokes", "named"])
def test_a_court_is_open_ground(tmp_path, way):
    draft, sizes = Draft(), [(0, 0, 60, 50), (12, 12, 36, 26)]
    for size in sizes if way != "hatch" else ():
        draft.strokes("建筑", [*corners(*size), size[:2]]) if way == "strokes" else draft.box("建筑", *size)
    if way == "hatch":
        draft.hatch("建筑", *sizes)
    if way == "named":
        draft.text("内院", 30, 25)
    draft.text("教学楼 4F", 3, 3)
    found, notes = draft.read(tmp_path)
    assert areas(found["buildings"]) == [60 * 50 - 36 * 26]
    assert "open court: 教学楼" in notes


def test_a_tower_on_a_podium_keeps_its_own_storeys_and_a_porch_joins_its_house(tmp_path):
    draft = Draft()
    for size, label in (
        ((0, 0, 80, 50), "商业 3F"),
        ((20, 10, 30, 30), "1#楼 28F/-2F"),
        ((120, 0, 40, 15), "2#楼 6F"),
    ):
        draft.box("建筑", *size)
        draft.text(label, size[0] + 2, size[1] + 2)
    draft.box("建筑", 30, 20, 4, 4)  # the lift shaft
    draft.line("建筑", [(130, 0), (130, -3), (136, -3), (136, 0)])
    draft.box("建筑", -20, -20, 220, 120)  # the plot
    found, notes = draft.read(tmp_path)
    assert {row["storeys"]: round(row["shape"].area) for row in found["buildings"]} == {
        3: 4000,
        28: 900,
        6: 618,
    }
    assert "basement" in notes
    assert "taken as plots" in notes


def test_arcs_attributes_and_what_is_no_footprint(tmp_path):
    draft = Draft()
    bulged = [(*point, bulge) for point, bulge in zip(draft.at(corners(0, 0, 40, 20)), (0, 1, 0, 0))]
    draft.space.add_lwpolyline(bulged, "xyb", close=True, dxfattribs={"layer": "建筑"})
    draft.space.add_mtext(
        "{\\fSimSun|b0;体育馆}\\PH=18.5m", dxfattribs={"layer": "建筑", "insert": draft.at([(5, 15)])[0]}
    )
    block = draft.document.blocks.new("水塔")
    block.add_circle((0, 0), 8, dxfattribs={"layer": "构筑物"})
    block.add_attdef("N", (0, 0))
    draft.space.add_blockref("水塔", draft.at([(100, 50)])[0]).add_auto_attribs({"N": "水塔 H=35m"})
    draft.text("4F", 200, 100, "建筑")
    draft.space.add_circle(draft.at([(150, 50)])[0], 0.4, dxfattribs={"layer": "建筑"})
    draft.space.add_linear_dim(*draft.at([(0, -5), (0, 0), (40, 0)]), dxfattribs={"layer": "建筑"}).render()
    draft.document.layout().add_lwpolyline(
        draft.at(corners(0, 100, 50, 50)), close=True, dxfattribs={"layer": "建筑"}
    )
    found, _ = draft.read(tmp_path)
    assert {(row["name"], row["height"]): row["shape"].area for row in found["buildings"]} == {
        ("体育馆", 18.5): pytest.approx(800 + math.pi * 50, abs=1),
        ("水塔", 35): pytest.approx(math.pi * 64, abs=1),
    }


def test_what_is_in_doubt_is_said(tmp_path):
    draft = Draft()
    draft.line("建筑", corners(0, 0, 40, 20))  # the last side is missing
    draft.box("建筑", 0, 30, 40, 20)
    draft.text("18F", 10, 25)
    draft.strokes("建筑", [(100, 0), (140, 0), (140, 20)])
    draft.box("建筑", 9000, 0, 40, 20)
    draft.line("图层9", [(0, 60), (90, 60)])
    found, notes = draft.read(tmp_path)
    assert areas(found["buildings"]) == [800, 800]
    assert not any(row["storeys"] for row in found["buildings"])
    assert all(
        words in notes
        for words in (
            "repaired: (468120, 3955210)",
            "enclose nothing",
            "not used: 18F",
            "2 km",
            "left out: 图层9",
        )
    )


def test_pipes_take_the_size_that_is_written_along_them(tmp_path):
    draft = Draft()
    draft.strokes("给水", [(0, 0), (50, 0), (50, 40), (90, 40)])
    draft.line("污水", [(0, 2), (45, 2)])
    draft.line("污水", [(45, 2), (0, 2)])
    draft.space.add_circle(draft.at([(20, 2)])[0], 0.5, dxfattribs={"layer": "污水"})
    draft.line("燃气管线", [(0, 9), (45, 9)])
    draft.line("管线", [(0, 90), (45, 90)])
    draft.text("DN150", 10, 1.6, "给水")
    draft.text("DN200", 60, 41)
    draft.text("%%c500", 30, 2.5)
    draft.box("景观水池", 100, 100, 20, 10)
    draft.hatch("景观水池", (100, 100, 20, 10))
    found, _ = draft.read(tmp_path)
    assert [(row["kind"], row["diameter"], round(row["shape"].length)) for row in found["pipes"]] == [
        ("pressure", 0.2, 130),
        ("gravity", 0.5, 45),
        (None, None, 45),
    ]
    assert areas(found["ponds"]) == [200]


def test_the_user_says_what_a_layer_holds(tmp_path):
    draft = Draft()
    draft.box("0", 0, 0, 40, 20)
    draft.box("OLD建筑", 100, 0, 30, 20)
    draft.line("图层2", [(0, 30), (50, 30)])
    found, notes = draft.read(tmp_path, roles="0=buildings；old*=ignore; 图层2＝污水")
    assert areas(found["buildings"]) == [800]
    assert found["pipes"][0]["kind"] == "gravity"
    assert not notes
    assert areas(draft.read(tmp_path, given_as="boundary")[0]["boundary"]) == [800]
    for roles, words in (
        ("图层3=ponds", "names 图层3"),
        ("0=houseboat", "0=houseboat"),
        ("*=ignore", "Nothing in"),
    ):
        with pytest.raises(InputError, match=words):
            draft.read(tmp_path, roles=roles)


def test_a_zone_number_on_the_holes_only_and_a_local_grid(tmp_path):
    for draft, holes in (
        (Draft(), HOLES + ZONE_36),
        (Draft(origin=(0, 0)), HOLES - ORIGIN),
        (Draft(origin=(0, 0), scale=1000), HOLES - ORIGIN),
    ):
        draft.box("建筑", 10, 20, 40, 20)
        (row,) = draft.read(tmp_path, holes=holes)[0]["buildings"]
        assert row["shape"].bounds == pytest.approx(
            (*(holes[0] + (10, 20)), *(holes[0] + (50, 40))), abs=1e-3
        )


@pytest.mark.parametrize(
    ("origin", "words"), [((0, 0), "drawn at 0, 0.*survey's coordinates"), (ORIGIN[::-1], "X and Y swapped")]
)
def test_a_drawing_that_lies_elsewhere(tmp_path, origin, words):
    draft = Draft(origin=origin)
    draft.box("建筑", 0, 0, 40, 20)
    with pytest.raises(InputError, match=words):
        draft.read(tmp_path)


WHOLE = (DATA / "plans" / "labels-and-pipe.dxf").read_bytes()


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("plan.dwg", b"AC1032" + bytes(500)),
        ("plan.dwg", b"AC1015" + bytes(500)),
        ("plan.dxf", b"AutoCAD Binary DXF\r\n\x1a\0"),
        ("plan.dxf", WHOLE[:500]),
        ("plan.dxf", WHOLE.replace(b"468320", b"468320\nstray", 1)),
        ("plan.dxf", b""),
    ],
)
def test_what_cannot_be_read_whole_is_refused(tmp_path, name, content):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(InputError, match="save it as DXF"):
        read(tmp_path / name)


def test_a_label_beside_a_building_adds_to_the_one_inside(tmp_path):
    draft = Draft()
    for size in ((0, 0, 60, 18), (100, 0, 60, 40), (110, 15, 30, 22)):
        draft.box("建筑", *size)
    for text in (
        ("2F", 2, 2),
        ("1#楼 26F 埋深5m", 20, 20),
        ("商业 2F", 102, 2),
        ("2#楼 18F", 115, 42),
        ("9#楼 30F", 250, 150),
    ):
        draft.text(*text)
    found, notes = draft.read(tmp_path)
    assert {row["name"]: (row["storeys"], row["found_m"]) for row in found["buildings"]} == {
        "1#楼": (26, 5),
        "2#楼": (18, None),
        "商业": (2, None),
    }
    assert "not used: 9#楼 30F" in notes


def test_a_tower_stands_as_deep_as_the_garage_round_it(tmp_path):
    draft = Draft()
    draft.box("地下室轮廓", 0, 0, 120, 80)
    draft.text("地下车库 -2F 埋深9m", 2, 2)
    draft.box("建筑", 40, 30, 30, 22)
    draft.text("1#楼 26F", 42, 32)
    found, _ = draft.read(tmp_path)
    assert {row["storeys"]: (round(row["shape"].area), row["found_m"]) for row in found["buildings"]} == {
        1: (9600, 9),
        26: (660, 9),
    }


def test_tanks_splines_and_entities_that_gdal_skips(tmp_path):
    draft = Draft()
    draft.box("构筑物", 0, 0, 12, 6)
    draft.text("消防水池 H=4m", 1, 1)
    draft.box("化粪池", 30, 0, 2.5, 1.2)
    draft.space.add_spline(draft.at([(0, 20), (30, 20), (60, 20)]), dxfattribs={"layer": "给水"})
    draft.space.add_mpolygon(dxfattribs={"layer": "建筑"}).paths.add_polyline_path(
        draft.at(corners(0, 50, 30, 20))
    )
    found, notes = draft.read(tmp_path)
    assert areas(found["ponds"]) == [3, 72]
    assert "buildings" not in found
    assert "MPOLYGON (1)" in notes
    assert found["pipes"][0]["shape"].length == pytest.approx(60)
