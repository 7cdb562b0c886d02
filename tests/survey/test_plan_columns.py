"""What a plan's layers state is read, or else the user hears that it was not."""

import pytest
from loess_zoning.plugin.survey.plan import read_buildings, read_water
from loess_zoning.plugin.tables.reader import Reader
from shapely.geometry import LineString, box
from sites import drawing

AREA, LINE = box(0, 0, 40, 10), LineString([(0, 0), (40, 0)])


def said(reader):
    reader.problems.stop_on_errors()
    return " ".join(note.text for note in reader.problems.notes)


def building(columns, overrides=None):
    reader = Reader(overrides or {})
    return read_buildings(reader, drawing([{"shape": AREA, **columns}])).table.iloc[0], said(reader)


@pytest.mark.parametrize(
    ("name", "headers"),
    [
        ("found_m", "基础埋置深度 基础埋深(m) 基础底面埋深 埋置深度"),
        ("pressure", "基底平均压力 基底压力标准值 基础底面压力(kPa) 基础底面处的平均压力值 bearing_pressure"),
        ("height", "建筑物高度 房屋高度 房屋总高度 building_height"),
        ("width_m", "基础底面宽度 基底宽度"),
    ],
)
def test_the_standards_own_terms_are_read(name, headers):
    for header in headers.split():
        row, warnings = building({header: 27})
        assert (row[name], warnings) == (27, ""), header


@pytest.mark.parametrize(
    "header", ["地下室层数", "基底标高", "基底附加压力", "檐高", "开挖深度", "design load"]
)
def test_a_filled_column_that_may_matter_is_named_if_it_is_not_read(header):
    assert header in building({header: 20})[1]
    assert building({header: None, "颜色": "红"})[1] == ""


def test_naming_the_column_ends_the_warning():
    row, warnings = building({"开挖深度": 8}, {"found_m": "开挖深度"})
    assert (row["found_m"], warnings) == (8, "")


@pytest.mark.parametrize(
    ("shape", "name", "ponds", "kind", "warning"),
    [
        (AREA, "新建灌溉干渠", False, "canal", "as canals"),
        (AREA, "新建灌溉干渠", True, "canal", "as canals"),
        (LINE, "支渠", False, "canal", "as canals"),
        (AREA, "W1", False, "pond", "as ponds"),
        (AREA, "渠首沉沙池", True, "pond", ""),
        (LINE, "污水管", False, "pressure", "as pressure pipes"),
    ],
)
def test_water_of_no_stated_kind(shape, name, ponds, kind, warning):
    reader = Reader()
    water = read_water(reader, drawing([{"shape": shape, "name": name, "diameter": 1}]), ponds)
    assert water.table["kind"][0] == kind
    assert warning in said(reader)
    assert bool(warning) == bool(said(reader))
