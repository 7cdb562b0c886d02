"""The invented campus's districts, on its sheet and in its report and workbook."""

import shutil
from html import unescape

import numpy as np
import openpyxl
from inside_qgis import layer, pdf_text, saved, table
from qgis.core import QgsPointXY, QgsRasterLayer
from shapely import wkb
from shapely.geometry import box
from sites import DATA

CAMPUS = DATA / "campus"
GIVEN = {
    "BOREHOLES_FILE": str(CAMPUS / "勘探点一览表.xlsx"),
    "CRS": "EPSG:4544",
    "SAMPLES": str(CAMPUS / "土工试验成果总表.xlsx"),
    "REGION": 1,
    "BOUNDARY": f"{CAMPUS / '总平面.gpkg'}|layername=用地红线",
    "TERRAIN": str(CAMPUS / "现状地形DEM.tif"),
}


def test_the_main_line_follows_the_scarp_and_every_output_names_the_districts(run, tmp_path):
    text = pdf_text(run("zonesite", **GIVEN, SHEETS=[0], OUTPUT_FOLDER=str(tmp_path))["MAPS"])
    districts, zones = saved(tmp_path, "districts"), saved(tmp_path, "zones")
    shapes = dict(zip(districts["name"], map(wkb.loads, districts["wkb"])))
    assert set(shapes) == {"Ⅲ级阶地", "Ⅳ级阶地", "gully"}

    assert not list(CAMPUS.glob("*.aux.xml"))  # nothing is left beside an input
    line = shapes["Ⅲ级阶地"].intersection(shapes["Ⅳ级阶地"])
    terrain = QgsRasterLayer(shutil.copy(GIVEN["TERRAIN"], str(tmp_path)))
    places = [line.interpolate(share, normalized=True) for share in np.linspace(0.02, 0.98, 40)]
    south, north = (
        np.array([terrain.dataProvider().sample(QgsPointXY(at.x, at.y + step), 1)[0] for at in places])
        for step in (-10, 10)
    )
    assert line.length > 600
    assert ((south - north) / 20 > 0.05).all()

    assert text.count("gully") > (zones["district"] == "gully").sum()  # on the map too, not only in the table
    page = unescape((tmp_path / "report.html").read_text())
    assert all(f"Its district is {name}." in page for name in shapes)
    sheet = openpyxl.load_workbook(tmp_path / "report.xlsx")["Districts by landform"]
    assert set(shapes) <= {cell.value for row in sheet.iter_rows() for cell in row}


def test_the_users_landforms_give_the_districts_their_names(run):
    halves = {
        "北坡": box(406_000, 3_985_950, 408_000, 3_987_000),
        "=南塬": box(406_000, 3_985_000, 408_000, 3_985_950),
    }
    landforms = layer(
        "Polygon", [{"wkt": each.wkt, "名称": name} for name, each in halves.items()], "EPSG:4544"
    )
    made = run("classifyzones", **GIVEN, LANDFORMS=landforms, OUTPUT="memory:", OUTPUT_DISTRICTS="memory:")
    assert (
        set(table(made["OUTPUT_DISTRICTS"])["name"]) == set(table(made["OUTPUT"])["district"]) == set(halves)
    )
