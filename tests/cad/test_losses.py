"""What GDAL would lose of a drawing is mended, or else said."""

import sys
from concurrent.futures import ThreadPoolExecutor
from importlib import import_module
from importlib.util import find_spec

import pytest
from drafting import HOLES, TRADE, Draft, areas, read
from loess_zoning.plugin.api.reading import open_drawing
from loess_zoning.plugin.base.errors import InputError
from loess_zoning.plugin.cad.reader import CadFile, CadReader
from loess_zoning.plugin.cad.roles import Roles
from loess_zoning.plugin.tables.problems import Problems
from osgeo import gdal, ogr


@pytest.fixture(params=["exceptions off", "exceptions on", "no bindings"])
def in_a_worker(request, monkeypatch):
    """Read as a run does, on another thread, with GDAL in each state that it may be in."""
    before = [module.GetUseExceptions() for module in (gdal, ogr)]
    for module in (gdal, ogr):
        (module.UseExceptions if request.param == "exceptions on" else module.DontUseExceptions)()
    if request.param == "no bindings":
        monkeypatch.setitem(sys.modules, "osgeo", None)
    with ThreadPoolExecutor(1) as pool:
        yield lambda path: pool.submit(read, path, opener=open_drawing).result()
    for module, was_on in zip((ogr, gdal), reversed(before)):
        (module.UseExceptions if was_on else module.DontUseExceptions)()


@pytest.fixture
def sees_failures(request):
    errors = find_spec("pyogrio") and import_module("pyogrio._err")
    if (
        request.node.callspec.params["in_a_worker"] == "no bindings"
        and errors
        and not hasattr(errors, "capture_errors")
    ):
        pytest.skip("before 0.11, pyogrio hides GDAL's failures")


def named(found):
    return {row["name"]: row["storeys"] for row in found["buildings"]}


def test_a_count_of_0_means_once(in_a_worker):
    found, notes = in_a_worker(TRADE / "insert-count-0-in-block.dxf")
    assert named(found) == {"1#楼": 6, "2#楼": 18}
    assert not notes


def test_the_formatting_of_a_dwgs_text_is_no_part_of_a_name():
    assert named(read(TRADE / "r2000-mtext.dwg")[0]) == {"Block A": 18}


@pytest.mark.parametrize(
    "text",
    [
        r"{\fSimSun|b0|i0|c134|p2;1#楼\P18F}",
        r"\A1;\pxqc;{\H1.5x;\C1;\L1#\l\W0.8;楼}\P{\T1.1;\Q15;18}F",
        r"{\Fgbenor,gbcbig|c134;\c255;\K1#楼\k}\N\S18F^ ;",
        r"{\fArial|b0;}" * 19 + r"{\fArial|b0;1#楼 18F}",
    ],
)
def test_nor_is_that_of_a_dxfs(tmp_path, text):
    draft = Draft()
    draft.box("建筑", 0, 0, 40, 20)
    draft.space.add_mtext(text, dxfattribs={"insert": draft.at([(5, 15)])[0]})
    assert named(draft.read(tmp_path)[0]) == {"1#楼": 18}


def with_missing_blocks(folder):
    draft = Draft()
    for x in (0, 100):
        draft.space.add_blockref("住宅", draft.at([(x, 50)])[0], {"layer": "建筑"})
        draft.box("建筑", x, 0, 40, 20)
    draft.box("R2_K", -9, -9, 200, 90)
    draft.document.saveas(folder / "plan.dxf")
    return folder / "plan.dxf"


@pytest.mark.usefixtures("sees_failures")
def test_a_fault_is_said_with_its_remedy_and_the_rest_is_read(tmp_path, in_a_worker):
    found, notes = in_a_worker(with_missing_blocks(tmp_path))
    assert areas(found["buildings"]) == [800, 800]
    assert notes.count("GDAL reported") == 1
    assert "住宅" in notes
    assert "bind its external references" in notes


def test_it_is_said_once_of_a_drawing_that_is_given_twice(tmp_path):
    problems, cad = Problems(), CadFile(with_missing_blocks(tmp_path))
    CadReader(HOLES, Roles(), problems).plan({"drawing": cad, "plots": cad}, ["buildings"])
    assert [note.key for note in problems.notes] == ["gdal_errors:plan.dxf"]


@pytest.mark.usefixtures("sees_failures")
def test_a_block_at_which_gdal_stops_is_refused(tmp_path, in_a_worker):
    data = (TRADE / "insert-count-0-in-block.dxf").read_bytes()
    start = data.index(b"AcDbBlockReference")
    (tmp_path / "plan.dxf").write_bytes(data[:start] + data[start:].replace(b" 70\n", b"stray\n 70\n", 1))
    with pytest.raises(InputError, match=r"damaged.*save it as DXF"):
        in_a_worker(tmp_path / "plan.dxf")


@pytest.mark.parametrize("ending", [b"\r", b"\r\n", b"\r\r\n", b"  \r\n"])
def test_any_ending_of_the_lines(tmp_path, ending):
    data = (TRADE / "insert-count-0-in-block.dxf").read_bytes()
    (tmp_path / "plan.dxf").write_bytes(ending.join([*data.splitlines(), b""]))
    assert named(read(tmp_path / "plan.dxf")[0]) == {"1#楼": 6, "2#楼": 18}


@pytest.mark.parametrize("in_a_worker", ["exceptions off", "exceptions on"], indirect=True)
def test_what_is_lost_of_a_dwg_is_counted(in_a_worker):
    """Invented, and written by LibreDWG: a rectangle, a circle of radius 10, a pipe, a hatch and a ray."""
    found, notes = in_a_worker(TRADE / "r2000-hatch-and-ray.dwg")
    assert areas(found["buildings"]) == [314, 600]
    assert len(found["pipes"]) == 1
    assert notes.count("GDAL") == 1
    assert "2 or more entities" in notes
    assert "Save it as DXF" in notes
