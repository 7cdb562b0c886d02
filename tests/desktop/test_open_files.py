"""Every file is closed before it is moved, and a result is one whole GeoPackage."""

import os
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing

import numpy as np
import pytest
from conftest import SCRATCH, open_files, refused
from inside_qgis import checksums, reference, stored_styles, table
from matplotlib.image import imread
from qgis.core import QgsProcessingException, QgsProject, QgsRasterLayer, QgsVectorLayer


def test_the_guard_refuses_as_windows_does(tmp_path):
    held, other = tmp_path / "held", tmp_path / "other"
    other.touch()
    with held.open("w"):
        for move in (held.unlink, lambda: held.rename(other), lambda: other.replace(held)):
            with pytest.raises(PermissionError):
                move()
        shutil.rmtree(tmp_path, ignore_errors=True)
    assert refused() == [str(held)] * 4


def test_a_result_is_one_whole_geopackage_and_nothing_is_left_open(run, tmp_path):
    run("zonesite", **reference(), OUTPUT_FOLDER=str(tmp_path))
    assert [path.name for path in tmp_path.glob("*.gpkg*")] == ["zoning.gpkg"]
    assert not [path for path in open_files() if path.startswith(str(tmp_path))]
    assert {"zones", "boreholes", "treatment_d", "notes"} <= stored_styles(tmp_path)


@pytest.mark.parametrize("kept", [True, False], ids=["loaded", "just removed"])
def test_a_second_run_with_one_layer_and_one_raster_in_the_project(run, zoned, tmp_path, kept):
    folder, project = shutil.copytree(zoned, tmp_path / "copy"), QgsProject.instance()
    holes = project.addMapLayer(QgsVectorLayer(f"{folder}/zoning.gpkg|layername=boreholes", "holes"))
    project.addMapLayer(QgsRasterLayer(str(folder / "thickness.tif"), "thickness"))
    assert len(table(holes)) == 60
    if not kept:
        project.removeAllMapLayers()
    run("zonesite", **reference(), PUBLISH=False, OUTPUT_FOLDER=str(folder))
    assert len(table(holes if kept else f"{folder}/zoning.gpkg|layername=boreholes")) == 6


@pytest.mark.pixels
def test_makemaps_restores_missing_styles_and_says_so(run, zoned, tmp_path):
    folder = shutil.copytree(zoned, tmp_path / "copy", ignore=shutil.ignore_patterns("*-wal", "*-shm"))
    before, styles = checksums(folder), stored_styles(folder)
    with closing(sqlite3.connect(folder / "zoning.gpkg")) as package, package:
        package.execute("DELETE FROM layer_styles WHERE f_table_name IN ('zones', 'conflicts')")
    (folder / "thickness.qml").unlink()
    notes = run("makemaps", INPUT_FOLDER=str(folder))["NOTES"]
    assert all(title in notes for title in ("Engineering-geology zones", "Conflicts", "Thickness of"))
    after = checksums(folder)
    assert stored_styles(folder) == styles
    assert {name for name in after if "kept-" not in name} == set(before)
    # A stored colour's opacity is rounded, and QGIS settles ties between labels as it likes.
    for name in (name for name in before if name.endswith(".png")):
        assert (np.abs(imread(folder / name) - imread(zoned / name)).max(axis=2) > 0.03).mean() < 0.015, name


@pytest.mark.parametrize("content", [b"", b"not a database, but long enough to be looked at" * 9])
def test_makemaps_refuses_a_damaged_geopackage(run, zoned, tmp_path, content):
    folder = shutil.copytree(zoned, tmp_path / "copy", ignore=shutil.ignore_patterns("*-wal", "*-shm"))
    (folder / "zoning.gpkg").write_bytes(content)
    with pytest.raises(QgsProcessingException, match="no whole set"):
        run("makemaps", INPUT_FOLDER=str(folder))


# A system on which the only Chinese font reports a Chinese name, as YaHei does on Chinese Windows
FONTS = """<fontconfig><dir>/usr/share/fonts</dir><cachedir>{cache}</cachedir>
<match target="scan"><test name="family" compare="contains"><string>CJK</string></test>
<edit name="family" mode="assign_replace"><string>微软雅黑</string></edit></match></fontconfig>"""
FIND_FONT = """
from qgis.core import QgsApplication
app = QgsApplication([], True)
from loess_zoning.plugin.desktop.symbols import font_family
print(font_family(), flush=True)
"""


def test_the_chinese_font_is_found_under_its_chinese_name(tmp_path):
    (tmp_path / "fonts.conf").write_text(FONTS.format(cache=tmp_path))
    environment = {**os.environ, "FONTCONFIG_FILE": str(tmp_path / "fonts.conf")}
    done = subprocess.run(
        [sys.executable, "-c", FIND_FONT], cwd=SCRATCH, env=environment, capture_output=True, text=True
    )
    assert done.stdout.strip() == "微软雅黑", done.stderr
