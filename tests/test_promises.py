"""What was released keeps working. data/released holds that interface, its script and a result folder."""

import json
import os
import subprocess
import sys
import tarfile

import pytest
from conftest import GUARD, SCRATCH
from inside_qgis import checksums, pdf_text, reference, saved, stored_styles
from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer
from sites import DATA

RELEASED = DATA / "released"
ALGORITHMS = json.loads((RELEASED / "algorithms.json").read_text(encoding="utf-8"))


def is_optional(parameter):
    return bool(parameter.flags() & parameter.FlagOptional)


@pytest.mark.parametrize("name", ALGORITHMS)
def test_an_algorithm_keeps_its_parameters_defaults_choices_and_outputs(qgis_app, name):
    algorithm, released = qgis_app.processingRegistry().algorithmById(f"loess:{name}"), ALGORITHMS[name]
    assert set(released["outputs"]) <= {output.name() for output in algorithm.outputDefinitions()}
    now = {each.name(): each for each in algorithm.parameterDefinitions()}
    for key, was in released["parameters"].items():
        parameter = now.pop(key)
        assert (parameter.type(), parameter.defaultValue()) == (was["type"], was["default"]), key
        assert is_optional(parameter) or not was["optional"], key
        if "choices" in was:
            assert parameter.options()[: len(was["choices"])] == was["choices"], key
    assert all(is_optional(new) or new.defaultValue() is not None for new in now.values())


@pytest.mark.slow
def test_the_released_script_runs(tmp_path):
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(map(str, (SCRATCH, GUARD)))}
    done = subprocess.run(
        [sys.executable, RELEASED / "without_qgis.py"],
        cwd=tmp_path,
        env=environment,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0 and "treat_c_m" in done.stdout, done.stderr
    assert (tmp_path / "loess-results" / "zoning.gpkg").is_file()


@pytest.fixture
def stored(qgis_app, tmp_path):
    (folder := tmp_path / "format-1").mkdir()
    with tarfile.open(RELEASED / "format-1.tar.gz") as archive:
        for member in filter(tarfile.TarInfo.isfile, archive):
            (tmp_path / member.name).write_bytes(archive.extractfile(member).read())
    return folder


def layers_of(folder):
    return [
        name
        for name in json.loads((folder / "results.json").read_text())["layers"]
        if not (folder / f"{name}.tif").exists()
    ]


def test_every_released_layer_and_field_is_still_made(stored, zoned):
    for name in layers_of(stored):
        assert set(saved(stored, name)) <= set(saved(zoned, name)), name
    assert {path.name for path in stored.glob("*.tif")} <= {path.name for path in zoned.glob("*.tif")}


def test_a_format_1_project_opens_whole(stored):
    project = QgsProject()
    assert project.read(str(stored / "zoning.qgz")) and len(project.layoutManager().printLayouts()) == 11
    assert len(project.mapLayers()) == 31 and all(each.isValid() for each in project.mapLayers().values())


@pytest.mark.parametrize("with_log", [True, False], ids=["as released", "without its log"])
def test_a_format_1_folder_is_redrawn_whole(run, stored, with_log):
    """That release left most of the styles in zoning.gpkg-wal, which a user may not have copied."""
    if not with_log:
        for path in stored.glob("zoning.gpkg-*"):
            path.unlink()
    before, names = checksums(stored), layers_of(stored)
    assert len(stored_styles(stored)) == 4
    found = run("makemaps", INPUT_FOLDER=str(stored))
    assert ("no stored style" in found["NOTES"]) != with_log
    assert [path.name for path in stored.glob("*.gpkg*")] == ["zoning.gpkg"]
    assert stored_styles(stored) == set(names) - {"run", "reading_log"}
    after = checksums(stored)
    assert all(
        after[name] == before[name] for name in before if name.endswith((".tif", ".qml", ".html", ".xlsx"))
    )
    listed = json.loads((stored / "results.json").read_text())["files"]
    assert {*listed, "results.json"} == {name for name, digest in after.items() if digest}
    text, zones = " ".join(pdf_text(found["MAPS"]).split()), saved(stored, "zones")
    assert len(list(stored.glob("sheets/??-*[a-z1].png"))) == 12 and all(
        zone in text for zone in zones["zone"]
    )
    layer = QgsVectorLayer(f"{stored}/zoning.gpkg|layername=zones")
    assert {rule.label() for rule in layer.renderer().rootRule().children()} == set(zones["name"])


def test_a_format_1_folder_takes_a_new_run_and_says_that_it_holds_no_job(run, stored):
    with pytest.raises(QgsProcessingException, match="holds no saved job"):
        run("runagain", INPUT_FOLDER=str(stored), OUTPUT_FOLDER=str(stored))
    run("zonesite", **reference(), OUTPUT_FOLDER=str(stored))
    assert [path.name for path in stored.glob("*.gpkg*")] == ["zoning.gpkg"]
    assert len(saved(stored, "boreholes")) == 6
