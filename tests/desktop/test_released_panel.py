"""A project whose panel was saved by an earlier release, in the real QGIS window."""

import json
import tarfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
from launching import in_window
from sites import DATA

ARCHIVE = DATA / "released" / "2c1dc55" / "panel-1.tar.gz"


def stored(name):
    with tarfile.open(ARCHIVE) as archive:
        return archive.extractfile(f"panel/{name}").read()


@pytest.fixture(scope="module")
def entry():
    return json.loads(ElementTree.fromstring(stored("plan.qgs")).findtext("properties/loess_zoning/panel"))


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    return tmp_path_factory.mktemp("released").resolve()


@pytest.fixture(scope="module")
def seen(home):
    return in_window(home, "en_US", Path(__file__).with_name("released_session.py"), ARCHIVE=str(ARCHIVE))


def test_a_released_project_brings_up_the_panel_with_every_input_and_setting(seen, entry, home):
    expected = {
        name: str(home / "panel" / value["path"]) if isinstance(value, dict) else value
        for name, value in entry["values"].items()
    }
    assert seen["visible"]
    assert {name: seen["opened"]["values"][name] for name in expected} == expected
    assert seen["opened"]["files"] == [each["file"] for each in entry["last"]["reading"]]
    assert seen["plan"] == [2, 1]
    assert seen["valid"] == [True] * 38


def test_a_released_project_shows_its_last_map_and_findings(seen):
    assert seen["opened"]["status"].startswith("Some figures of this map have been corrected")
    findings = seen["opened"]["findings"]
    assert all(line in findings for line in json.loads(stored("results/results.json"))["findings"])
    assert "Main is 3.0 m from 宿舍" in findings
    assert "These give no diameter" in findings
    assert "Chosen by the user" in findings


def test_a_released_project_is_mapped_again_in_place(seen, entry):
    assert seen["made"] != entry["last"]["made"]
    assert seen["mapped"]["status"] == "The map is up to date."
    assert all(seen["mapped"][part] == seen["opened"][part] for part in ("values", "groups"))
    assert "Main is 3.0 m from 宿舍" in seen["mapped"]["findings"]
