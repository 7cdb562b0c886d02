"""The real QGIS window, under Xvfb, driven by the scripts beside this."""

import json
import os
import re
from pathlib import Path

import pytest
from inside_qgis import pdf_text
from launching import in_window
from sites import DATA

HERE = Path(__file__).parent
OTHERS = [False, True] if "SCREENSHOTS" in os.environ else [False]  # the manual shows both languages


@pytest.fixture
def locales(request):
    """One long session is in each language. They swap on the second QGIS, so CI runs each in both."""
    return ("zh-Hans", "en_US") if request.config.getoption("--other-language") else ("en_US", "zh-Hans")


def quicker(cell_m, sheets):
    """These sessions are about the window, so they take coarse cells and only the sheets that are read."""
    return {"QUICKER": json.dumps({"CELL_SIZE": cell_m, "SHEETS": sheets})}


@pytest.mark.parametrize(
    ("locale", "title", "group"),
    [("zh-Hans", "场地分区", "湿陷性黄土场地分区")],
)
def test_install_open_the_example_run_twice_cancel_and_unload(tmp_path, locale, title, group):
    seen = in_window(tmp_path, locale, HERE / "window_session.py", **quicker(20, [0]))
    assert seen["guarded"]
    assert seen["actions"][3] == title
    assert len(seen["actions"]) == 4
    assert title.lower() in seen["dialog"].lower()
    assert seen["groups"][0].startswith(group)
    assert len(seen["groups"]) == 2
    assert seen["first"]["layers"] == seen["second"]["layers"] == seen["cancelled"]["layers"]
    assert seen["second"]["valid"]
    assert seen["first"]["maps"] != seen["second"]["maps"] == seen["cancelled"]["maps"]
    assert not seen["cancelled"]["scratch"]
    assert seen["help"] > 1000
    assert seen["left"] == []
    assert {"BOREHOLES", "SAMPLES", "BUILDINGS", "CONTOURS"} <= set(seen["example"])
    assert not seen["too wide"]


@pytest.mark.parametrize("is_other", OTHERS)
def test_the_panel_from_raw_files_to_a_dragged_building_and_back(tmp_path, locales, is_other):
    locale = locales[is_other]
    seen = in_window(
        tmp_path, locale, HERE / "panel_session.py", CAMPUS=str(DATA / "campus"), **quicker(10, [0])
    )
    assert "no such header" in seen["refused"]
    assert "Traceback" not in seen["refused"]
    assert seen["corrected"].startswith("samples.delta_zs=")
    assert "自重湿陷系数" in seen["corrected"]
    assert "47" in seen["findings"]
    assert seen["group"].endswith("总平面图")
    assert seen["read only"]
    assert "zoning.gpkg" in seen["files"]
    assert not {"maps.pdf", "report.html"} & set(seen["files"])
    assert seen["zoomed"] < 400
    assert seen["hole"].startswith("ZK4")
    assert "δs" in seen["hole"]
    assert "IV-" in seen["place"]
    assert "6.1.5" in seen["place"]
    assert seen["deeper"] != seen["place"]
    assert seen["kept"] == [0.4, False]
    status, findings, opacity = seen["meanwhile"]
    assert status == findings
    assert status.endswith("…")
    assert opacity < 1
    assert "热力管线 1" in set(seen["moved"]) - set(seen["before"])
    assert "1#实训车间" in seen["told"]
    is_shown, card = seen["moved card"]
    assert is_shown
    assert card.startswith("1#实训车间")
    assert "热力管线 1" in card
    assert seen["undone"] == [seen["before"], False]
    assert seen["saved"] == [seen["moved"], False]
    assert seen["cleared"] == ""
    assert seen["reopened"] == ["colleague", True, seen["moved"], 6]
    assert seen["stale"] == [False, True]
    assert "1#实训车间" in seen["compared"]
    assert seen["buttons"] == [True] * 5
    assert seen["rebuilt"] == 46
    assert seen["left"] == []
    assert seen["opened"] == ["report.docx", True]
    assert seen["picking"] == [True, True]
    assert seen["replaced"] == [9, 5]
    assert re.search("thickness.qml.*kept-20", seen["kept files"])


def test_a_run_survives_closing_switching_removing_and_unloading(tmp_path):
    seen = in_window(tmp_path, "en_US", HERE / "upsetting_session.py")
    undisturbed = seen.pop("from_the_toolbox bool 0")["findings"]
    assert undisturbed
    assert len(seen) == 11
    for name, run in seen.items():
        assert "Traceback" not in run["log"], name
        assert not run["scratch"], name
        begin, action, _ = name.split()
        is_cancelled = action == "unload" or (begin == "from_the_panel" and action != "remove")
        assert run["findings"] == undisturbed or (is_cancelled and run["findings"] is None), name


@pytest.mark.parametrize("is_other", OTHERS)
def test_a_round_of_review_from_the_first_issue_to_the_second(tmp_path, locales, is_other):
    locale = locales[not is_other]
    seen = in_window(
        tmp_path, locale, HERE / "review_session.py", CAMPUS=str(DATA / "campus"), **quicker(8, [0, 16])
    )
    card, treat_m = seen["building"]
    assert card.startswith("3#实训车间")
    assert f"{treat_m:.1f} m" in card.splitlines()[1]
    assert "α·β·δs·h" in card
    assert seen["needs a reason"]
    assert seen["kept issue"] == ["issue-0", True]
    assert seen["left out"] == [["TJ6"], False]
    assert seen["classes"] == ["A", "C"]
    assert seen["questions"] == [True, False]
    assert seen["editing"] == [True, True, True]
    assert seen["zones"][0] == seen["zones"][1]
    assert seen["moved line"] == [2, pytest.approx(0, abs=0.01), 0]
    assert "北区" in seen["zones"][2]
    assert len(seen["zones"][2]) == len(seen["zones"][0]) - 1
    assert seen["reopened"] == [["leave_out", "leave_out", "lower_limit", "closed"], True]
    assert seen["files"]
    results = tmp_path / "site" / "results"
    sheets = "".join(pdf_text(results / "maps.pdf").split())
    assert "北区" in sheets
    assert "5.2.11" not in sheets
    assert list(results.glob("sheets/*-revision.png"))
    assert "5.2.11" in "".join(pdf_text(results / "issue-0" / "maps.pdf").split())


def test_a_towns_folder_is_dropped_on_the_panel_and_a_plot_changes_its_use(tmp_path):
    seen = in_window(
        tmp_path,
        "zh-Hans",
        HERE / "town_session.py",
        TOWN=str(DATA / "town"),
        **quicker(20, [11, 13, 25, 27]),
    )
    assert "道路中线" not in seen["unused"]
    assert "2016" not in seen["unused"]
    assert seen["counts"] == [156, 108, 5]
    card, conditions = seen["card"]
    assert conditions in card
    assert "学校、医院" not in card
    assert "学校、医院" in seen["tried"][0]
    assert seen["tried"][1]
    assert "不需地基处理" in seen["G1"]
    assert "学校、医院" in seen["A33"]
    assert seen["edited"] == [False, True]
    assert seen["rolled back"] == [card, True]
    assert "C-10" in seen["place"]
    sheets = "".join(pdf_text(tmp_path / "results" / "maps.pdf").split())
    assert all(words in sheets for words in ("土方挖填图", "原始场地建设适宜性图", "I-12", "2016（钻孔）"))
