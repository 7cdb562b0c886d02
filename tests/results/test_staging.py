"""A folder's files are swapped whole, the user's edits are kept, and killed runs are cleared away."""

import errno
import json
import os
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest
from conftest import SCRATCH
from loess_zoning.plugin.results.failures import cannot_write
from loess_zoning.plugin.results.staging import Staging, commit

FIRST = {"report.docx": "one", "report.html": "one", "sheets/01.png": "one"}
SECOND = {"report.docx": "two", "report.html": "two", "thickness.tif": "two"}


def staged(folder, files):
    staging = Staging(folder)
    for name, text in files.items():
        (staging.path / name).parent.mkdir(exist_ok=True)
        (staging.path / name).write_text(text)
    return staging


def write(folder, files, keep=()):
    staging = staged(folder, files)
    staging.record({}, keep)
    commit([staging])
    return [note.text for note in staging.notes]


def held(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and path.name != "results.json")
    return {path.relative_to(folder).as_posix(): path.read_text() for path in files}


def age(folder):
    for path in (folder, *folder.rglob("*")):
        os.utime(path, (0, 0))


def test_only_what_has_changed_is_kept_whether_it_is_replaced_or_dropped(tmp_path):
    assert not write(tmp_path, FIRST)
    assert not write(tmp_path, FIRST)
    assert held(tmp_path) == FIRST
    for name in ("report.docx", "sheets/01.png"):
        (tmp_path / name).write_text("ONE")
    (said,) = write(tmp_path, SECOND)
    (kept,) = tmp_path.glob("kept-20??-??-??-*")
    assert held(tmp_path) == SECOND | {f"{kept.name}/report.docx": "ONE", f"{kept.name}/sheets/01.png": "ONE"}
    assert kept.name in said
    assert "report.docx, sheets/01.png" in said
    (tmp_path / "report.docx").write_text("TWO")
    write(tmp_path, SECOND)
    assert sorted(path.read_text() for path in tmp_path.glob("kept-*/report.docx")) == ["ONE", "TWO"]


def test_an_edit_is_still_known_after_a_run_that_left_the_file_alone(tmp_path):
    write(tmp_path, FIRST)
    (tmp_path / "report.docx").write_text("mine")
    assert not write(tmp_path, {"sheets/01.png": "again"}, keep=["report.docx", "report.html"])
    write(tmp_path, SECOND)
    assert [held(each) for each in tmp_path.glob("kept-*")] == [{"report.docx": "mine"}]


def test_with_no_record_everything_may_have_been_edited(tmp_path):
    write(tmp_path, FIRST)
    (tmp_path / "results.json").write_text(json.dumps({"format": 1, "files": list(FIRST)}))
    (said,) = write(tmp_path, SECOND)
    assert [held(each) for each in tmp_path.glob("kept-*")] == [FIRST]
    assert "may have been" in said
    assert not write(tmp_path, SECOND)


@pytest.mark.parametrize(
    ("statement", "is_edit"),
    [
        ("VACUUM", False),
        ("PRAGMA journal_mode=WAL", False),
        ("UPDATE gpkg_contents SET last_change = 2", False),
        ("UPDATE zones SET zone = 'II'", True),
        ("UPDATE zones SET geom = x'02'", True),
        ("DELETE FROM zones", True),
        ("ALTER TABLE zones ADD COLUMN remark", True),
        ("CREATE TABLE qgis_projects (name)", True),
    ],
)
def test_a_geopackage_is_edited_when_its_tables_are(tmp_path, statement, is_edit):
    def execute(path, script):
        with closing(sqlite3.connect(path / "zoning.gpkg")) as connection:
            connection.executescript(script)

    for _ in range(2):
        staging = Staging(tmp_path)
        execute(
            staging.path,
            "CREATE TABLE gpkg_contents (table_name, last_change); INSERT INTO gpkg_contents VALUES "
            "('zones', 1);CREATE TABLE zones (zone, geom); INSERT INTO zones VALUES ('I', x'01')",
        )
        staging.record({})
        commit([staging])
        execute(tmp_path, statement)
    assert len(list(tmp_path.glob("kept-*/zoning.gpkg"))) == len(staging.notes) == is_edit


KILLED = """
import os, pathlib, sys
sys.path.insert(0, sys.argv[1])
from loess_zoning.plugin.results.staging import Staging, commit
staging, left, rename = Staging(pathlib.Path(sys.argv[2])), int(sys.argv[3]), pathlib.Path.rename
for name in ("report.docx", "report.html", "thickness.tif"):
    (staging.path / name).write_text("two")
staging.record({})
def dying(path, target):
    global left
    if (left := left - 1) < 0:
        os._exit(9)
    return rename(path, target)
pathlib.Path.rename = dying
commit([staging], lambda: os._exit(9))
"""


@pytest.mark.parametrize("moves", range(9))
def test_a_run_killed_after_any_move_leaves_the_earlier_results_to_be_restored(tmp_path, moves):
    write(tmp_path, FIRST)
    (tmp_path / "report.docx").write_text("mine")
    before = held(tmp_path), (tmp_path / "results.json").read_text()
    done = subprocess.run([sys.executable, "-c", KILLED, SCRATCH, tmp_path, str(moves)], cwd=SCRATCH)
    assert done.returncode == 9
    assert list(tmp_path.glob(".unfinished-*"))
    Staging(tmp_path).discard()
    assert (held(tmp_path), (tmp_path / "results.json").read_text()) == before
    assert sorted(path.name for path in tmp_path.iterdir()) == [
        "report.docx",
        "report.html",
        "results.json",
        "sheets",
    ]


def test_a_running_job_is_left_alone_however_long_it_takes(tmp_path):
    running = staged(tmp_path, SECOND)
    age(running.path)
    write(tmp_path, FIRST)
    running.record({})
    commit([running])
    assert held(tmp_path) == SECOND


@pytest.mark.parametrize("is_whole", [True, False])
def test_an_earlier_releases_leftovers_go_once_they_are_old_but_never_the_only_copy(tmp_path, is_whole):
    write(tmp_path, FIRST)
    for name in (".unfinished-0123abcd", ".replaced-4567abcd", ".unfinished-novel"):
        (tmp_path / name).mkdir()
        (tmp_path / name / "0").write_text(name)
    if not is_whole:
        (tmp_path / "report.docx").unlink()
    said = write(tmp_path, FIRST)
    assert [held(each) for each in tmp_path.glob("kept-*")] == [{"0": ".replaced-4567abcd"}] * (not is_whole)
    assert len(said) == (not is_whole)
    assert (tmp_path / ".unfinished-0123abcd").exists()
    age(tmp_path)
    write(tmp_path, FIRST)
    assert [path.name for path in tmp_path.glob(".*")] == [".unfinished-novel"]


@pytest.mark.parametrize(
    ("error", "remedy"),
    [
        (OSError(errno.ENOSPC, "No space left on device"), "the disk is full). Make room"),
        (OSError(0, "sqlite3_exec failed: database or disk is full"), "the disk is full). Make room"),
        (OSError(errno.EACCES, "in use"), "Close it"),
        (OSError(errno.EROFS, "Read-only file system"), "file system). Choose a folder that you can write"),
    ],
)
def test_the_remedy_fits_the_cause_and_names_the_real_file(tmp_path, error, remedy):
    (tmp_path / "maps.pdf").touch()
    said = str(cannot_write(tmp_path / ".unfinished-0123abcd" / "maps.pdf", error))
    assert remedy in said
    assert said.startswith(str(tmp_path / "maps.pdf"))
