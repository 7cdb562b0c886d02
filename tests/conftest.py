"""The plugin is imported through a link named loess_zoning, into a real QGIS with a scratch profile.

As on Windows, an open file cannot be renamed, replaced or deleted: see guard/sitecustomize.py.
"""

import atexit
import fcntl
import gc
import os
import runpy
import shutil
import sys
import tempfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
SCRATCH = Path(tempfile.mkdtemp(prefix="loess-tests-"))
GUARD, REFUSED = ROOT / "tests" / "guard", SCRATCH / "refused.txt"
atexit.register(shutil.rmtree, SCRATCH, ignore_errors=True)
(SCRATCH / "loess_zoning").symlink_to(ROOT)
# The root must leave sys.path: its processing/ would hide QGIS's own.
sys.path[:] = [
    str(SCRATCH),
    str(ROOT / "scripts"),
    *(path for path in sys.path if Path(path or ".").resolve() != ROOT),
]
os.environ.update(
    QT_QPA_PLATFORM="offscreen",
    QGIS_CUSTOM_CONFIG_PATH=str(SCRATCH / "profile"),
    LANG="C.UTF-8",
    LANGUAGE="en",
    OGR_SQLITE_SYNCHRONOUS="OFF",  # no test cuts the power, so none need wait for the disk
    OPENBLAS_NUM_THREADS="1",
    OPEN_FILE_LOG=str(REFUSED),
    PYTHONPATH=os.pathsep.join([str(GUARD), *(each for each in sys.path if each.endswith("qgis/python"))]),
)
open_files = runpy.run_path(str(GUARD / "sitecustomize.py"))["open_files"]
atexit.register(os.environ.pop, "OPEN_FILE_LOG")  # QGIS still has its profile open when that is removed

_alive = []  # QGIS must outlive every test


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="leave out QGIS, slow tests and the later seeds")
    parser.addoption("--other-language", action="store_true", help="swap the two long sessions' languages")


def pytest_configure(config):
    """Have xdist hand out the tests one at a time, but those of one group together."""
    if getattr(config.option, "dist", None) == "load":
        config.option.dist = "loadgroup"
    config.option.loadgroup = hasattr(config, "workerinput")


@pytest.hookimpl(tryfirst=True)  # before xdist reads the groups
def pytest_collection_modifyitems(config, items):
    def is_quick(item):
        seed = getattr(item, "callspec", None) and item.callspec.params.get("seed")
        starts_qgis = "qgis_app" in item.fixturenames or item.path.parent.name in ("desktop", "processing")
        return not (starts_qgis or seed or item.get_closest_marker("slow"))

    if config.getoption("--quick"):
        config.hook.pytest_deselected(items=[item for item in items if not is_quick(item)])
        items[:] = filter(is_quick, items)
    if hasattr(config, "workerinput"):
        for item in filter(shares_a_fixture, items):
            item.add_marker(pytest.mark.xdist_group(item.path.stem))
        # The windows take longest, so they start first and the workers end together.
        items.sort(key=lambda item: item.path.name != "test_window.py")


def shares_a_fixture(item):
    """Whether a test uses what is made once for its file. A second worker would make that again."""
    return any(each[-1].scope == "module" for each in item._fixtureinfo.name2fixturedefs.values())


def pytest_collection_finish():
    gc.freeze()  # or each full collection of garbage would walk through all that is imported


def refused():
    """Return the open files that were to be renamed or deleted since the last call."""
    paths = REFUSED.read_text().splitlines() if REFUSED.exists() else []
    REFUSED.unlink(missing_ok=True)
    return paths


@pytest.fixture(autouse=True)
def no_open_file_is_moved():
    yield
    assert not refused()


@pytest.fixture(scope="session")
def qgis_app():
    from qgis.analysis import QgsNativeAlgorithms
    from qgis.core import QgsApplication

    app = QgsApplication([], True)
    app.initQgis()
    # First, because pytest may put the root back on sys.path.
    sys.path.insert(0, f"{QgsApplication.pkgDataPath()}/python/plugins")
    from loess_zoning import classFactory
    from processing.core.Processing import Processing

    Processing.initialize()
    if not app.processingRegistry().providerById("native"):
        app.processingRegistry().addProvider(QgsNativeAlgorithms())
    plugin = classFactory(None)
    plugin.initProcessing()
    _alive.extend([app, plugin])
    return app


@pytest.fixture
def run(qgis_app, request, monkeypatch):
    """Run one of our algorithms through Processing, with a clean project.

    The sheets' PNGs take a third of the printing, so they are small unless the test is marked ``pixels``.
    """
    from inside_qgis import run
    from loess_zoning.plugin.desktop.sheets import press
    from qgis.core import QgsProject

    if not request.node.get_closest_marker("pixels"):
        monkeypatch.setattr(press, "_PNG_PIXELS", 400)
        monkeypatch.setattr(press, "_PNG_DPI", 10)
    yield run
    QgsProject.instance().clear()


@pytest.fixture(scope="session")
def example(qgis_app, tmp_path_factory):
    """The example's layers, as parameters of zonesite."""
    from inside_qgis import write_example

    return write_example(tmp_path_factory.mktemp("example"))


@pytest.fixture(scope="session")
def made_for_all(request, tmp_path_factory):
    """Fill a folder once for all the workers. Each gets a copy, since QGIS writes beside what it reads."""
    own = tmp_path_factory.getbasetemp()
    common = (own.parent if hasattr(request.config, "workerinput") else own) / "for all"
    common.mkdir(exist_ok=True)

    def made(name, fill):
        with (common / f"{name}.lock").open("w") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            if not (common / name).exists():
                fill(common / name)
        return shutil.copytree(common / name, own / name)

    return made


@pytest.fixture(scope="session")
def zoned(example, made_for_all):
    """The folder of the whole job on the example. Tests only read it."""
    from inside_qgis import run

    def zone(folder):
        run("zonesite", **example, OUTPUT_FOLDER=str(folder), PROJECT_NAME="Invented example site")

    return made_for_all("结果 folder", zone)


@pytest.fixture
def earlier(zoned, tmp_path):
    """A copy of that folder, for a test to change."""
    return shutil.copytree(zoned, tmp_path / "moved 结果")


@pytest.fixture(scope="session")
def zoned_town(qgis_app, made_for_all, tmp_path_factory):
    """The folder of the whole job on the example town, with a road that runs far beyond it."""
    from inside_qgis import layer, run, write_example

    def zone(folder):
        roads = layer("LineString", [{"wkt": "LINESTRING(466000 3954800, 479000 3954800)"}])
        given = write_example(tmp_path_factory.mktemp("town inputs"), 3)
        run("zonesite", **given, ROADS=roads, OUTPUT_FOLDER=str(folder))

    return made_for_all("town", zone)
