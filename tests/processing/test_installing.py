"""The ways in: the ZIP under qgis_process, a clone, and pip with no QGIS."""

import json
import os
import shutil
import subprocess
import sys
import zipfile

import build_zip
import pytest
from conftest import GUARD, ROOT
from inside_qgis import pdf_text, saved
from sites import DATA, assert_expected

NO_QGIS = """
import sys
sys.modules["qgis"] = sys.modules["osgeo"] = sys.modules["PyQt5"] = None
import geopandas, pandas, loess_zoning
table = pandas.read_csv(sys.argv[1] + "/holes.csv")
places = geopandas.points_from_xy(table.easting, table.northing)
holes = geopandas.GeoDataFrame(table, geometry=places, crs=4545).to_crs(3857)
results = loess_zoning.zone_site(holes, sys.argv[1] + "/samples-lab-sheet.xlsx", "out")
print(loess_zoning.__file__, results.findings[0])
"""


def clone(target):
    return shutil.copytree(
        ROOT, target, ignore=shutil.ignore_patterns(".git", "build", "__pycache__", ".*_cache")
    )


def test_the_zip_holds_what_the_plugin_site_wants(tmp_path):
    names = zipfile.ZipFile(build_zip.build(tmp_path / "plugin.zip")).namelist()
    assert {
        f"loess_zoning/{name}"
        for name in ("LICENSE", "metadata.txt", "plugin/ground/towns.csv", "i18n/loess_zoning_zh_CN.qm")
    } <= set(names)
    assert not [
        name for name in names if "test" in name or "cache" in name or not name.startswith("loess_zoning/")
    ]


@pytest.mark.parametrize("source", ["zip", "clone"])
def test_the_demo_runs_under_qgis_process(tmp_path, source):
    plugins = tmp_path / "profile/profiles/default/python/plugins"
    if source == "zip":
        build_zip.install(build_zip.build(tmp_path / "plugin.zip"), plugins)
    else:
        clone(plugins / "loess_zoning")
    done = subprocess.run(
        [ROOT / "scripts/demo.sh", "profile", "demo"],
        cwd=tmp_path,
        capture_output=True,
        text=True,
        timeout=600,
    )
    assert done.returncode == 0, done.stderr
    assert "maps.pdf" in done.stdout
    assert "Engineering-geology zoning" in pdf_text(tmp_path / "demo/results/maps.pdf")
    given = json.loads((tmp_path / "demo/results/job/job.json").read_text())["inputs"]
    assert given["contours"]
    assert given["strata"]


def test_pip_installs_an_engine_that_needs_no_qgis(run, tmp_path):
    options = ["--no-deps", "--no-build-isolation", "--no-index", "--target", tmp_path / "site"]
    subprocess.run(
        [sys.executable, "-m", "pip", "install", "-q", *options, clone(tmp_path / "clone")], check=True
    )
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join([str(tmp_path / "site"), str(GUARD)])}
    done = subprocess.run(
        [sys.executable, "-c", NO_QGIS, DATA], cwd=tmp_path, env=environment, capture_output=True, text=True
    )
    assert str(tmp_path / "site") in done.stdout, done.stderr
    assert "6 holes" in done.stdout, done.stderr
    assert_expected(saved(tmp_path / "out", "boreholes"))
    assert "Legend" in pdf_text(run("makemaps", INPUT_FOLDER=str(tmp_path / "out"), SHEETS=[0])["MAPS"])
