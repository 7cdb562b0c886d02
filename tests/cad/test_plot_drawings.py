"""Land parcels from drawings and from layers."""

import sys

import pytest
from drafting import TRADE, Draft, areas, corners, read
from loess_zoning.plugin.api.reading import open_drawing
from loess_zoning.plugin.base.errors import InputError
from loess_zoning.plugin.cad.roles import Role, plots_by_name, use_by_name
from loess_zoning.plugin.survey.plots import read_plots
from loess_zoning.plugin.tables.reader import Reader
from shapely.geometry import box
from sites import drawing


def listed(found):
    return [(row["name"], row["use"], round(row["shape"].area)) for row in found["plots"]]


@pytest.mark.parametrize("with_bindings", [True, False])
def test_xiangyuans_parcels(monkeypatch, with_bindings):
    if not with_bindings:
        monkeypatch.setitem(sys.modules, "osgeo", None)
    found, notes = read(TRADE / "xiangyuan-plots.dxf", "plots", opener=open_drawing)
    assert listed(found) == [("01-01", "R2", 19000), ("01-02", "A33", 19000), ("01-03", "G1", 19000)]
    assert list(found) == ["plots"]
    assert not notes
    assert areas(read(TRADE / "xiangyuan-plots.dxf", opener=open_drawing)[0]["boundary"]) == [330 * 250]


@pytest.mark.parametrize("scale", [1, 1000])
@pytest.mark.parametrize("way", ["xdata", "pairs", "block", "texts", "hatches", "strokes"])
def test_however_parcels_are_drawn_each_is_read_once(tmp_path, way, scale):
    draft = Draft("R2000", scale=scale, encoding="gbk")
    draft.document.header["$INSUNITS"] = 1
    draft.box("----规划边界", -10, -10, 320, 220)
    draft.box("道路红线", -5, -5, 310, 210)
    if way == "block":
        draft.space.add_blockref("控规", (0, 0))
        draft.space = draft.document.blocks.new("控规")
    for x, number, use in ((100, "B-10", "B1"), (0, "B-2", "R2")):
        if way == "strokes":
            draft.strokes("地块线", [*corners(x, 0, 100, 80), (x, 0)])
            draft.text(use, x + 9, 30)
        else:
            draft.hatch(f"{use}_T", (x, 0, 100, 80))
        line = draft.box(f"{use}_K", x, 0, 100, 80) if way not in ("hatches", "strokes") else None
        if way in ("xdata", "block"):
            line.set_xdata("DKBH", [(1000, number)])
        elif way == "pairs":
            line.set_xdata("ACAD", [(1000, "容积率=2.0"), (1000, f"地块编号={number}")])
        else:
            draft.text(number, x + 9, 9)
        draft.text("2.5", x + 9, 20)
        draft.text("30", x + 9, 25)
    found, notes = draft.read(tmp_path, given_as="plots")
    assert listed(found) == [("B-2", "R2", 8000), ("B-10", "B1", 8000)]
    assert notes.count(".dxf") == (scale > 1)


def test_a_parcel_within_another_a_street_block_and_a_gap(tmp_path):
    draft = Draft()
    draft.box("地块", -20, -20, 300, 200)
    draft.hatch("R2_T", (0, 0, 200, 100), (20, 20, 50, 40), (120, 20, 30, 30))
    draft.box("A33_K", 20, 20, 50, 40)
    assert listed(draft.read(tmp_path, given_as="plots")[0]) == [(None, "R2", 17100), (None, "A33", 2000)]


def test_what_is_in_doubt_is_said(tmp_path):
    draft = Draft()
    draft.box("R2_K", 0, 0, 100, 80).set_xdata("YDDM", [(1000, "B1")])
    draft.box("图层3", 100, 0, 100, 80)
    found, notes = draft.read(tmp_path, given_as="plots")
    assert listed(found) == [(None, "B1/R2", 8000)]
    assert "several numbers or uses" in notes
    assert "left out: 图层3" in notes
    assert len(draft.read(tmp_path, given_as="plots", roles="图层3=plots")[0]["plots"]) == 2
    with pytest.raises(InputError, match='read as "Plots"'):
        draft.read(tmp_path, given_as="plots", roles="*=ignore")


@pytest.mark.parametrize("layer", ["0", "用地红线"])
def test_outlines_on_a_layer_of_any_name_are_plots_if_there_are_no_others(tmp_path, layer):
    draft = Draft()
    draft.box(layer, 0, 0, 100, 80)
    draft.box("建筑", 10, 10, 30, 20)
    assert areas(draft.read(tmp_path, given_as="plots")[0]["plots"]) == [8000]


def test_the_names_of_layers():
    uses = {"A33_K": "A33", "RB_T": "RB", "R2+B1_K": "R2+B1", "070102_K": "070102", "YD-G1": "G1"}
    uses |= {"R2-二类居住用地": "R2", "工业用地": "工业用地", "WS_T": "", "规划用地": "", "地块线": ""}
    assert {name: use_by_name(name) for name in uses} == uses
    others = ["----规划边界", "12 地块编号", "用地红线", "地块指标", "现状用地", "道路"]
    assert [name for name in others if plots_by_name(name) is Role.PLOTS] == []


@pytest.mark.parametrize(
    ("columns", "name", "use"),
    [
        ({"BSM": 1, "YDYHFLMC": "教育用地", "DKBH": "01-02", "YDYHFLDM": "0804"}, "01-02", "0804"),
        ({"用地名称": "二类居住用地", "地块编号": "A-01", "用地代码": "R2、B1"}, "A-01", "R2、B1"),
        ({"名称": "居住", "地块编号": "A-01", "用地性质": "居住用地"}, "A-01", "居住用地"),
        ({"id": 7, "name": "East", "地块编号": None, "land_use": "R2"}, "East", "R2"),
        ({"用地名称": "公园绿地"}, "公园绿地 #1", "公园绿地"),
        ({"DLBM": "1001", "编号": 3, "用地面积": 9}, "3", None),
    ],
)
def test_a_plot_is_named_by_its_number_and_keeps_its_use(columns, name, use):
    reader = Reader()
    row = read_plots(reader, drawing([{"shape": box(0, 0, 90, 90), **columns}])).table.iloc[0]
    assert (row["name"], row["use"], reader.problems.errors()) == (name, use, [])
