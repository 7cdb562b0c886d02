"""What was released keeps working. data/released holds what each release offered and stored."""

import inspect
import json
import os
import re
import shutil
import subprocess
import sys
import tarfile

import loess_zoning
import pytest
from conftest import GUARD, SCRATCH
from inside_qgis import checksums, layer, pdf_text, reference, saved, stored_styles
from loess_zoning.plugin.results.catalogue import LAYERS
from loess_zoning.plugin.results.fields import FIELDS
from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer
from shapely.geometry import box
from sites import DATA

RELEASED = DATA / "released"
RELEASES = sorted(path.name for path in RELEASED.iterdir() if path.is_dir())
each_release = pytest.mark.parametrize("release", RELEASES)


def read(path):
    return json.loads(path.read_text(encoding="utf-8"))


ALGORITHMS = {release: read(RELEASED / release / "algorithms.json") for release in RELEASES}
PYTHON = {release: read(RELEASED / release / "python.json") for release in RELEASES}


def is_optional(parameter):
    return bool(parameter.flags() & parameter.FlagOptional)


@pytest.mark.parametrize(
    ("release", "name"), [(each, name) for each in RELEASES for name in ALGORITHMS[each]]
)
def test_an_algorithm_keeps_its_parameters_defaults_choices_and_outputs(qgis_app, release, name):
    algorithm = qgis_app.processingRegistry().algorithmById(f"loess:{name}")
    released = ALGORITHMS[release][name]
    assert set(released["outputs"]) <= {output.name() for output in algorithm.outputDefinitions()}
    now = {each.name(): each for each in algorithm.parameterDefinitions()}
    for key, was in released["parameters"].items():
        parameter = now.pop(key)
        assert (parameter.type(), parameter.defaultValue()) == (was["type"], was["default"]), key
        assert is_optional(parameter) or not was["optional"], key
        if "choices" in was:
            assert parameter.options()[: len(was["choices"])] == was["choices"], key
    assert all(is_optional(new) or new.defaultValue() is not None for new in now.values())


@each_release
def test_a_public_function_keeps_its_arguments_their_order_and_their_defaults(release):
    assert all(
        name in loess_zoning.__all__ and getattr(loess_zoning, name) for name in PYTHON[release]["names"]
    )
    for name, arguments in PYTHON[release]["functions"].items():
        now = dict(inspect.signature(getattr(loess_zoning, name)).parameters)
        order = list(now)
        for at, was in enumerate(arguments):
            argument = now.pop(was["name"])
            if was["kind"] == "KEYWORD_ONLY":
                assert argument.kind.name in ("KEYWORD_ONLY", "POSITIONAL_OR_KEYWORD"), (name, was)
            else:
                assert (argument.kind.name, order[at]) == (was["kind"], was["name"]), name
            if "default" in was:
                assert json.loads(json.dumps(argument.default)) == was["default"], (name, was)
        assert all(new.default is not new.empty for new in now.values()), name


@each_release
def test_a_field_keeps_its_type_and_its_layer(release):
    """This reaches the layers that no stored folder has, such as those of water works and karst."""
    now = {(name, field.kind.__name__) for name, field in FIELDS.items()}
    assert not set(PYTHON[release]["fields"].items()) - now
    for name, fields in PYTHON[release].get("layers", {}).items():
        assert not set(fields) - set(LAYERS[name].fields), name


@pytest.mark.slow
@pytest.mark.parametrize(  # once for each script that differs
    "release", list({(RELEASED / each / "without_qgis.py").read_bytes(): each for each in RELEASES}.values())
)
def test_the_released_script_runs(tmp_path, release):
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(map(str, (SCRATCH, GUARD)))}
    done = subprocess.run(
        [sys.executable, RELEASED / release / "without_qgis.py"],
        cwd=tmp_path,
        env=environment,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    assert "treat_c_m" in done.stdout, done.stderr
    assert (tmp_path / "loess-results" / "zoning.gpkg").is_file()


def unpack(archive_path, folder):
    with tarfile.open(archive_path) as archive:
        for member in filter(tarfile.TarInfo.isfile, archive):
            (folder / member.name).parent.mkdir(parents=True, exist_ok=True)
            (folder / member.name).write_bytes(archive.extractfile(member).read())


@pytest.fixture
def stored(qgis_app, tmp_path, release):
    unpack(RELEASED / release / "format-1.tar.gz", tmp_path)
    return tmp_path / "format-1"


def layers_of(folder):
    return [name for name in read(folder / "results.json")["layers"] if not (folder / f"{name}.tif").exists()]


def assert_holds_all_of(folder, stored):
    assert not set(layers_of(stored)) - set(layers_of(folder))
    for name in layers_of(stored):
        assert not set(saved(stored, name)) - set(saved(folder, name)), name
    assert {path.name for path in stored.glob("*.tif")} <= {path.name for path in folder.glob("*.tif")}


@pytest.mark.parametrize("release", ["e570553"])
def test_every_released_layer_and_field_is_still_made(stored, zoned):
    assert_holds_all_of(zoned, stored)


@pytest.mark.parametrize("release", ["2c1dc55"])
def test_a_saved_job_runs_again_and_makes_every_released_layer_and_field(run, stored, tmp_path):
    before, again = checksums(stored / "job"), tmp_path / "again"
    run("runagain", INPUT_FOLDER=str(stored), OUTPUT_FOLDER=str(again), PUBLISH=False)
    assert_holds_all_of(again, stored)
    for name, field in (("boreholes", "hole_id"), ("buildings", "name"), ("water", "name")):
        assert list(saved(again, name)[field]) == list(saved(stored, name)[field])
    was, now = (read(folder / "job" / "job.json") for folder in (stored, again))
    assert {name: now["settings"][name] for name in was["settings"]} == was["settings"] | {"publish": False}
    assert (now["inputs"], now["coordinates"]) == (was["inputs"], was["coordinates"])
    notes = set(saved(again, "notes")["text"])
    assert {text for _, text, *_ in was["reading"]["notes"]} <= notes
    assert read(again / "results.json")["language"] == "zh"
    assert checksums(stored / "job") == before


@pytest.mark.parametrize(("release", "layouts", "layers"), [("e570553", 11, 31), ("2c1dc55", 17, 38)])
def test_a_format_1_project_opens_whole(stored, layouts, layers):
    project = QgsProject()
    assert project.read(str(stored / "zoning.qgz"))
    assert len(project.layoutManager().printLayouts()) == layouts
    assert len(project.mapLayers()) == layers
    assert all(each.isValid() for each in project.mapLayers().values())


@pytest.mark.parametrize("release", ["2c1dc55"])
def test_a_format_1_folder_with_a_job_is_redrawn_whole(run, stored):
    def sheets():
        listed = read(stored / "results.json")["files"]
        return {re.sub(r"-\d+\.png$", ".png", name) for name in listed if name.startswith("sheets/")}

    before, drawn, styled = checksums(stored), sheets(), stored_styles(stored)
    tables = {name: saved(stored, name) for name in layers_of(stored)}
    found = run("makemaps", INPUT_FOLDER=str(stored))
    assert "no stored style" not in found["NOTES"]
    assert stored_styles(stored) >= styled > {"zones"}
    assert all(saved(stored, name)[list(table)].equals(table) for name, table in tables.items())
    after = checksums(stored)
    assert all(after[name] == before[name] for name in before if name.startswith("job") or ".tif" in name)
    assert drawn <= sheets()
    assert len(list(stored.glob("sheets/section-*.png"))) == 2
    assert all(
        after.get(name) for name in read(stored / "results.json")["files"] if name.startswith("sheets/")
    )
    text = "".join(pdf_text(found["MAPS"]).split())
    assert all(name in text for name in (*tables["zones"]["zone"], *tables["boreholes"]["hole_id"]))


@pytest.mark.parametrize("release", ["e570553"])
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
    listed = read(stored / "results.json")["files"]
    assert {*listed, "results.json"} == {name for name, own in after.items() if own and "kept-" not in name}
    text, zones = " ".join(pdf_text(found["MAPS"]).split()), saved(stored, "zones")
    assert len(list(stored.glob("sheets/??-*[a-z1].png"))) == 13
    assert all(zone in text for zone in zones["zone"])
    drawn = QgsVectorLayer(f"{stored}/zoning.gpkg|layername=zones")
    assert {rule.label() for rule in drawn.renderer().rootRule().children()} == set(zones["name"])


@pytest.mark.parametrize("release", ["e570553"])
def test_a_format_1_folder_takes_a_new_run_and_says_that_it_holds_no_job(run, stored):
    with pytest.raises(QgsProcessingException, match="holds no saved job"):
        run("runagain", INPUT_FOLDER=str(stored), OUTPUT_FOLDER=str(stored))
    before = checksums(stored)
    run("zonesite", **reference(), SHEETS=[0], OUTPUT_FOLDER=str(stored))
    (kept,) = stored.glob("kept-*")
    assert all(checksums(kept)[name] == before[name] for name in ("report.xlsx", "zoning.dxf", "zoning.qgz"))
    assert len(saved(kept, "buildings"))
    assert [path.name for path in stored.glob("*.gpkg*")] == ["zoning.gpkg"]
    assert len(saved(stored, "boreholes")) == 6


@each_release
def test_a_format_1_folder_is_a_previous_issue_and_is_not_touched(run, stored, release, tmp_path):
    name = saved(shutil.copytree(stored, tmp_path / "copy"), "buildings")["name"][0]
    before, revised = checksums(stored), tmp_path / "revised"
    campus = {
        "BOREHOLES_FILE": str(DATA / "campus" / "勘探点一览表.xlsx"),
        "SAMPLES": str(DATA / "campus" / "土工试验成果总表.xlsx"),
        "DRAWING": str(DATA / "campus" / "总平面图.dxf"),
        "CRS": "EPSG:4544",
        "REGION": 1,
    }
    block = {"wkt": box(468160, 3955240, 468210, 3955255).wkt, "name": name, "class": "A"}
    pits = reference() | {"BUILDINGS": layer("Polygon", [block])}
    given = campus if release == "2c1dc55" else pits
    run("zonesite", **given, PREVIOUS=str(stored), OUTPUT_FOLDER=str(revised), PUBLISH=False)
    assert checksums(stored) == before
    was, now = (saved(folder, "buildings").set_index("name")["treat_m"] for folder in (stored, revised))
    changes = saved(revised, "revision").query("subject == 'building'").set_index("name")
    deeper = now.index[now > was.reindex(now.index)]
    assert len(deeper)
    assert list(changes["change"][deeper]) == ["worse"] * len(deeper)
    assert list(changes["more_m"][deeper]) == pytest.approx(list(now[deeper] - was[deeper]))
