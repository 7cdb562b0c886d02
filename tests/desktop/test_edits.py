"""A new run keeps what the user has changed in the result folder, and says so."""

from pathlib import Path

import pytest
from inside_qgis import checksums, reference, saved
from loess_zoning.plugin.desktop.project import close_unused_files
from qgis.core import QgsProject, QgsVectorLayer, edit


def retitle(folder):
    project = QgsProject()
    assert project.read(str(folder / "zoning.qgz"))
    project.setTitle("Mine")
    assert project.write()
    project.clear()
    close_unused_files()


def assert_opens_whole(kept):
    project = QgsProject()
    assert project.read(str(kept / "zoning.qgz"))
    assert project.title() == "Mine"
    assert all(layer.isValid() and str(kept) in layer.source() for layer in project.mapLayers().values())
    project.clear()
    close_unused_files()


def test_edited_reports_and_tables_outlive_a_run_that_publishes_nothing(run, earlier):
    names = ["report.docx", "report.xlsx", "zoning.dxf"]
    for name in names:
        (earlier / name).write_bytes((earlier / name).read_bytes() + b"\n")
    zones = QgsProject.instance().addMapLayer(QgsVectorLayer(f"{earlier}/zoning.gpkg|layername=zones"))
    zones.setReadOnly(False)
    with edit(zones):
        zones.changeAttributeValue(1, zones.fields().indexOf("name"), "Mine")
    before = checksums(earlier)
    notes = run("zonesite", **reference(), OUTPUT_FOLDER=str(earlier), PUBLISH=False)["NOTES"]
    (kept,) = earlier.glob("kept-*")
    assert {path.name for path in kept.iterdir()} == {*names, "zoning.gpkg"}
    assert all(checksums(kept)[name] == before[name] for name in names)
    assert saved(kept, "zones")["name"][0] == "Mine"
    assert kept.name in notes.splitlines()[0]


def test_looking_at_the_results_is_no_edit(run, earlier):
    zones = QgsProject.instance().addMapLayer(QgsVectorLayer(f"{earlier}/zoning.gpkg|layername=zones"))
    zones.setReadOnly(False)
    assert list(zones.getFeatures())
    assert zones.startEditing()
    assert zones.rollBack()
    found = run("zonesite", **reference(), OUTPUT_FOLDER=str(earlier), PUBLISH=False)
    assert not list(earlier.glob("kept-*"))
    assert "kept in" not in found["NOTES"]


@pytest.mark.parametrize("algorithm", ["makemaps", "zonesite"])
def test_an_edited_project_is_kept_with_its_data(run, earlier, algorithm):
    retitle(earlier)
    if algorithm == "makemaps":
        run(algorithm, INPUT_FOLDER=str(earlier), SHEETS=[1])
    else:
        run(algorithm, **reference(), OUTPUT_FOLDER=str(earlier), PUBLISH=False)
    (kept,) = earlier.glob("kept-*")
    assert_opens_whole(kept)
    assert len(saved(kept, "boreholes")) == 60
    assert not (kept / "report.docx").exists()


def test_a_layer_is_loaded_once_however_its_path_is_spelled(run, tmp_path):
    import processing

    (tmp_path / "real").mkdir()
    (tmp_path / "link").symlink_to(tmp_path / "real")
    counts = []
    for folder in ("real", "link", "real/../real"):
        given = {"OUTPUT_FOLDER": str(Path(tmp_path, folder, "out")), "PUBLISH": False}
        processing.runAndLoadResults("loess:zonesite", reference() | given)
        counts.append((QgsProject.instance().count(), len(QgsProject.instance().layerTreeRoot().children())))
    assert counts[0][0] > 10
    assert counts == counts[:1] * 3
