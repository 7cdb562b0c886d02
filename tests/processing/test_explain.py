"""loess:explain gives the working behind a result folder's own figures."""

import re

import docx
import pytest
from inside_qgis import checksums, layer, reference, saved
from inside_qgis import run as run_algorithm
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsPointXY,
    QgsProcessingException,
    QgsProject,
)
from shapely.geometry import box
from sites import HOLES

EAST, NORTH = HOLES["easting"].mean(), HOLES["northing"].mean()


@pytest.fixture(scope="module")
def folder(qgis_app, tmp_path_factory):
    folder, plot = tmp_path_factory.mktemp("explained"), box(EAST - 30, NORTH - 20, EAST + 30, NORTH + 20)
    house = {"wkt": box(EAST - 10, NORTH - 5, EAST + 10, NORTH + 5).wkt, "name": "<b>hall", "class": "B"}
    given = {
        "BUILDINGS": layer("Polygon", [house]),
        "PLOTS": layer("Polygon", [{"wkt": plot.wkt, "name": "A-01"}]),
    }
    run_algorithm("zonesite", **reference(), **given, OUTPUT_FOLDER=str(folder), PUBLISH=False)
    return folder


def explained(folder, tmp_path, **subject):
    run_algorithm("explain", INPUT_FOLDER=str(folder), OUTPUT=str(tmp_path / "working.html"), **subject)
    return (tmp_path / "working.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["<b>hall", "1"])
def test_a_building_is_explained_by_its_name_or_number_and_the_folder_is_not_touched(folder, tmp_path, name):
    before, page = checksums(folder), explained(folder, tmp_path, BUILDING=name)
    assert f"Treat {saved(folder, 'buildings')['treat_m'][0]:.1f} m below the base" in page
    assert "&lt;b&gt;hall (no. 1)" in page
    assert checksums(folder) == before


def test_a_plot_is_explained_up_to_the_figure_of_its_control_table(folder, tmp_path):
    page, tabled_m = explained(folder, tmp_path, BUILDING="A-01"), saved(folder, "plots")["treat_b_m"][0]
    own_m = float(re.search(r"Class B: [^<]*Treat ([\d.]+) m", page)[1])
    assert saved(folder, "buildings")["treat_m"][0] <= own_m <= tabled_m
    assert own_m == tabled_m or f"Class B {tabled_m:.1f} m" in page


def test_a_place_is_the_same_in_any_crs(folder, tmp_path):
    systems = map(QgsCoordinateReferenceSystem, ("EPSG:4545", "EPSG:4490"))
    degrees = QgsCoordinateTransform(*systems, QgsProject.instance()).transform(QgsPointXY(EAST, NORTH))
    plain = explained(folder, tmp_path, POINT=f"{EAST},{NORTH}")
    assert f"E {EAST:.1f}" in plain
    assert explained(folder, tmp_path, POINT=f"{degrees.x()!r},{degrees.y()!r} [EPSG:4490]") == plain


def test_the_working_comes_as_word_and_in_chinese(folder, tmp_path):
    run_algorithm(
        "explain", INPUT_FOLDER=str(folder), BUILDING="1", LANGUAGE=2, OUTPUT=str(tmp_path / "a.docx")
    )
    words = " ".join(each.text for each in docx.Document(tmp_path / "a.docx").paragraphs)
    assert set(re.findall("[a-z]{4,}", words)) == {"hall"}


@pytest.mark.parametrize(
    ("subject", "remedy"),
    [
        ({}, "either a building or a place"),
        ({"BUILDING": "1", "POINT": "0,0"}, "either a building or a place"),
        ({"BUILDING": "hall"}, "similar: <b>hall"),
        ({"POINT": f"{NORTH},{EAST}"}, "easting first"),
    ],
)
def test_what_cannot_be_explained_is_a_clear_error(folder, tmp_path, subject, remedy):
    with pytest.raises(QgsProcessingException, match=remedy):
        explained(folder, tmp_path, **subject)
    assert not list(tmp_path.iterdir())


def test_the_whole_job_has_a_page_of_working_for_each_building(zoned):
    book = docx.Document(zoned / "calculations.docx")
    pages = [each.text for each in book.paragraphs if each.style.name == "Heading 1"][:-1]
    assert pages == [f"{row.name} (no. {row.no})" for row in saved(zoned, "buildings").itertuples()]
