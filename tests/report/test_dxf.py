"""The drawing that is written, read back with another library."""

import ezdxf
import numpy as np
import pytest
from loess_zoning.plugin.base.i18n import writing_in
from loess_zoning.plugin.report.dxf import write_dxf, write_with_gdal
from loess_zoning.plugin.report.dxftags import CadLayer, finish
from loess_zoning.plugin.results.catalogue.landuse import PLOTS
from loess_zoning.plugin.results.catalogue.zoning import CONTOURS
from shapely.geometry import LineString, Polygon, box


@pytest.mark.parametrize("language", ["en", "zh"])
def test_it_is_in_metres_with_closed_outlines_and_plain_texts(tmp_path, language):
    court = box(0, 0, 300, 200).difference(box(50, 50, 90, 90))
    layers = {
        "plots": PLOTS.of([{"name": "地\x00块\x1a\x07\x7f\u202e1\n0\nEOF", "shape": court}]),
        "contours": CONTOURS.of([{"thick_m": 5.0, "shape": LineString([(0, 0), (9, 0), (9, 9), (0, 9)])}]),
    }
    with writing_in(language):
        write_dxf(tmp_path / "zoning.dxf", layers)
    drawing = ezdxf.readfile(tmp_path / "zoning.dxf")
    assert not drawing.audit().has_errors
    assert drawing.encoding == "gbk"
    assert (drawing.header["$INSUNITS"], drawing.header["$MEASUREMENT"]) == (ezdxf.units.M, 1)
    lines = [each for each in drawing.modelspace().query("LWPOLYLINE") if len(each) > 2]
    found = [(Polygon(each.get_points("xy")).area, len(each), each.closed) for each in lines]
    assert sorted(found) == [(81, 4, False), (1600, 4, True), (60000, 4, True)]
    assert "地块1 0 EOF" in [each.dxf.text for each in drawing.modelspace().query("TEXT")]
    assert not set((tmp_path / "zoning.dxf").read_bytes()) & ({*range(32), 127} - {10, 13})


def test_a_layers_name_has_no_control_character(tmp_path):
    write_with_gdal(tmp_path / "zoning.dxf", [("L0", LineString([(0, 0), (9, 9)]))])
    finish(tmp_path / "zoning.dxf", {"L0": CadLayer("地\x1a块\r\nA", 2)}, [], np.array([(0, 0), (9, 9)]))
    drawing = ezdxf.readfile(tmp_path / "zoning.dxf")
    assert drawing.modelspace()[0].dxf.layer == "地块 A"
    assert "地块 A" in drawing.layers
