"""A step's outputs: never over an input, all or none, and safe to open in a spreadsheet."""

import csv
import shutil
from pathlib import Path

import pytest
from inside_qgis import checksums, layer, reference, table
from loess_zoning.plugin.desktop.containers import tables_in
from qgis.core import (
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)
from sites import DATA


def in_package(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


@pytest.fixture
def package(run, tmp_path):
    path = tmp_path / "site 场地.gpkg"
    made = run("evaluateboreholes", **reference(), OUTPUT=in_package(path, "holes"))
    assert made["OUTPUT"] == f"{path}|layername=holes"
    return path


@pytest.mark.parametrize("source", ["{}|layername=holes", "{}"])
@pytest.mark.parametrize(
    "destination", ["ogr:dbname='{}' table=\"HOLES\" (geom)", "ogr:{}", "{}", "{}|layername=holes"]
)
def test_an_input_table_is_never_overwritten(run, package, source, destination):
    with pytest.raises(QgsProcessingException, match="is an input"):
        run("classifyzones", BOREHOLES=source.format(package), OUTPUT=destination.format(package))
    assert len(table(f"{package}|layername=holes")) == 6


def test_other_tables_of_the_inputs_file_can_be_written_again_and_again(run, package):
    outputs = {"OUTPUT": in_package(package, "zones 一"), "OUTPUT_CONTOURS": in_package(package, "lines")}
    for cell_m in (0, 5):
        found = run("classifyzones", BOREHOLES=f"{package}|layername=holes", CELL_SIZE=cell_m, **outputs)
    assert tables_in(package) == {"holes", "zones 一", "lines"}
    assert set(table(found["OUTPUT"])["grade"]) >= {2, 4}
    with pytest.raises(QgsProcessingException, match="two outputs"):
        run("classifyzones", **reference(), **dict.fromkeys(outputs, outputs["OUTPUT"]))


@pytest.mark.parametrize("fault", ["cannot be made", "is locked"])
def test_a_step_replaces_all_its_outputs_or_none(run, package, tmp_path, monkeypatch, fault):
    folder, rename = tmp_path / "out", Path.rename
    outputs = {
        "OUTPUT": in_package(package, "zones"),
        "OUTPUT_CONTOURS": str(folder / "a" / "contours.shp"),
        "OUTPUT_EXTRAPOLATED": str(folder / "b" / "beyond.gpkg"),
        "OUTPUT_NOTES": str(folder / "b" / "notes.csv"),
    }
    run("classifyzones", **reference(), **outputs)
    before, zones = checksums(folder), table(f"{package}|layername=zones")

    def as_on_windows(path, target):
        if path.name == "notes.csv":
            raise PermissionError(13, "in use by another process")
        return rename(path, target)

    if fault == "is locked":
        monkeypatch.setattr(Path, "rename", as_on_windows)
    else:
        outputs["OUTPUT_NOTES"] = str(folder / "b" / "beyond.gpkg" / "notes.csv")
    with pytest.raises(QgsProcessingException, match="cannot be written"):
        run("classifyzones", **{**reference(), "REGION": 1}, **outputs)
    assert checksums(folder) == before
    assert tables_in(package) == {"holes", "zones"}
    assert table(f"{package}|layername=zones").equals(zones)


def test_files_and_tables_load_styled_and_are_updated_in_place(run, package, tmp_path):
    import processing

    project = QgsProject.instance()
    outputs = {"OUTPUT": str(tmp_path / "zones.gpkg"), "OUTPUT_CONTOURS": in_package(package, "lines")}
    loaded = {name: QgsProcessingOutputLayerDefinition(path, project) for name, path in outputs.items()}
    processing.runAndLoadResults("loess:classifyzones", {**reference(), **loaded})
    layers = {each.source(): each for each in project.mapLayers().values()}
    assert set(layers) == {outputs["OUTPUT"], f"{package}|layername=lines"}
    assert all(each.labelsEnabled() for each in layers.values())
    zones = layers[outputs["OUTPUT"]]
    before = table(zones)["ds_max"].max()
    run("classifyzones", **{**reference(), "REGION": 1}, **outputs)
    assert table(zones)["ds_max"].max() > before
    assert zones.labelsEnabled()


def test_a_csv_holds_no_formula(run, tmp_path):
    names = ["=1+1", "+A1", "-2+3", "@SUM(A1)", "-7", "TJ6"]
    rows = [
        {"wkt": f"POINT({468100 + n} 3955200)", "hole_id": name, "thick_m": 5, "grade": 1}
        for n, name in enumerate(names)
    ]
    path = run("evaluateboreholes", BOREHOLES=layer("Point", rows), OUTPUT=str(tmp_path / "holes.csv"))[
        "OUTPUT"
    ]
    with open(path, encoding="utf-8-sig") as written:
        assert [row["hole_id"] for row in csv.DictReader(written)] == [
            *(f"'{name}" for name in names[:4]),
            "-7",
            "TJ6",
        ]


@pytest.mark.parametrize("how", ["join", "query"])
def test_a_table_behind_a_join_or_a_query_is_an_input(run, tmp_path, how):
    path, given = shutil.copyfile(DATA / "samples.csv", tmp_path / "lab.csv"), reference()
    lab = QgsProject.instance().addMapLayer(QgsVectorLayer(str(path), "lab"))
    if how == "join":
        join = QgsVectorLayerJoinInfo()
        join.setJoinLayer(lab)
        join.setJoinFieldName("hole_id")
        join.setTargetFieldName("hole_id")
        assert given["BOREHOLES"].addJoin(join)
    else:
        given.update(SAMPLES=None, SAMPLES_LAYER=QgsVectorLayer("?query=select * from lab", "all", "virtual"))
    with pytest.raises(QgsProcessingException, match="is an input"):
        run("evaluateboreholes", **{**given, "COLUMNS": "holes.hole_id=#1"}, OUTPUT=str(path))


def test_a_workbook_is_not_replaced_for_one_sheet_and_the_real_path_is_returned(run, tmp_path):
    book = shutil.copyfile(DATA / "samples-lab-sheet.xlsx", tmp_path / "book.xlsx")
    with pytest.raises(QgsProcessingException, match="without losing"):
        run("evaluateboreholes", **reference(), OUTPUT=in_package(book, "new"))
    assert (
        len(table(run("evaluateboreholes", **reference(), OUTPUT=str(tmp_path / "holes_v1.2"))["OUTPUT"]))
        == 6
    )
