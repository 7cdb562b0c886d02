"""Invented files in the layouts of Lizheng and Huaning, through Processing and the panel's guesses."""

import openpyxl
import pytest
from inside_qgis import saved, table
from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer
from sites import DATA

TRADE, MEMORY = DATA / "trade" / "tables", "TEMPORARY_OUTPUT"
SURVEYS = [
    ("lizheng-codes-holes.csv", "lizheng-codes-samples.csv", "lizheng-codes-strata.csv"),
    ("lizheng-grid-holes.csv", "lizheng-grid-samples.csv", None),
    ("lizheng-pit-depth.txt", None, None),
    ("huaning-base-data.xlsx", "reference-samples.csv", "huaning-base-data.xlsx"),
    ("DK.FJ", "reference-samples.csv", None),
]
SITE = {"CRS": "EPSG:4545", "REGION": 2}


def given(files):
    return {key: str(TRADE / name) for key, name in zip(("BOREHOLES", "SAMPLES", "STRATA"), files) if name}


def assert_reference(holes):
    assert holes[["dzs_mm", "ds_mm", "treat_c_m"]].values.tolist() == [[163.2, 354, 2.5]] * 6


@pytest.mark.parametrize("files", SURVEYS, ids=lambda files: files[0])
def test_each_survey_is_evaluated_and_imported(run, files):
    depth_m = 8.5 if "pit" in files[0] else 20
    holes = table(run("evaluateboreholes", **given(files), **SITE, OUTPUT=MEMORY)["OUTPUT"])
    assert_reference(holes)
    assert set(holes["depth_m"]) == {depth_m}
    made = run(
        "importsurvey",
        HOLES=str(TRADE / files[0]),
        SAMPLES=given(files).get("SAMPLES"),
        CRS="EPSG:4545",
        OUTPUT=MEMORY,
        OUTPUT_SAMPLES=MEMORY,
    )
    assert set(table(made["OUTPUT"])["depth_m"]) == {depth_m}
    layers = {"BOREHOLES": made["OUTPUT"], "SAMPLES_LAYER": made["OUTPUT_SAMPLES"]}
    assert_reference(table(run("evaluateboreholes", **layers, REGION=2, OUTPUT=MEMORY)["OUTPUT"]))


@pytest.mark.parametrize("files", SURVEYS, ids=lambda files: files[0])
def test_the_panel_gives_each_file_its_role(qgis_app, files):
    from loess_zoning.plugin.desktop.panel import guessing

    paths = [TRADE / name for name in dict.fromkeys(filter(None, files))]
    opened = [each for path in paths for each in guessing.opened(path, QgsProject.instance())]
    assert guessing.guessed(opened)[0] == given(files)


def test_the_whole_job_names_a_hidden_hole_once(run, tmp_path):
    book = openpyxl.load_workbook(TRADE / "huaning-base-data.xlsx")
    book.worksheets[0].row_dimensions[3].hidden = True
    book.save(tmp_path / "a.xlsx")
    loaded = QgsVectorLayer(f"{tmp_path / 'a.xlsx'}|layername=单孔数据", "holes")
    files = {**given(SURVEYS[3]), "BOREHOLES": loaded}
    run("zonesite", **files, **SITE, CELL_SIZE=50, PUBLISH=False, OUTPUT_FOLDER=str(tmp_path / "out"))
    assert_reference(saved(tmp_path / "out", "boreholes"))
    assert saved(tmp_path / "out", "notes")["text"].str.contains("hidden rows 3").sum() == 1


def test_a_database_is_refused_with_the_export_to_make(run, tmp_path):
    (tmp_path / "a.mdb").write_bytes(b"\0\1\0\0Standard Jet DB\0")
    with pytest.raises(QgsProcessingException, match="export the interface text"):
        run("evaluateboreholes", BOREHOLES=str(tmp_path / "a.mdb"), **SITE, OUTPUT=MEMORY)
