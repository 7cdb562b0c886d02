"""The real QGIS window, under Xvfb, driven by the scripts beside this."""

import re
from pathlib import Path

import pytest
from inside_qgis import pdf_text
from launching import in_window
from sites import DATA

HERE = Path(__file__).parent


@pytest.mark.parametrize(
    ("locale", "title", "group"),
    [("zh-Hans", "场地分区", "湿陷性黄土场地分区")],
)
def test_install_open_the_example_run_twice_cancel_and_unload(tmp_path, locale, title, group):
    seen = in_window(tmp_path, locale, HERE / "window_session.py")
    assert seen["guarded"]
    assert (
        seen["actions"][3] == title and len(seen["actions"]) == 4 and title.lower() in seen["dialog"].lower()
    )
    assert seen["groups"][0].startswith(group) and len(seen["groups"]) == 2
    assert (
        seen["first"]["layers"] == seen["second"]["layers"] == seen["cancelled"]["layers"]
        and seen["second"]["valid"]
    )
    assert (
        seen["first"]["maps"] != seen["second"]["maps"] == seen["cancelled"]["maps"]
        and not seen["cancelled"]["scratch"]
    )
    assert seen["help"] > 1000 and seen["left"] == []
    assert {"BOREHOLES", "SAMPLES", "BUILDINGS", "CONTOURS"} <= set(seen["example"]) and not seen["too wide"]


@pytest.mark.parametrize("locale", ["en_US", "zh-Hans"])
def test_the_panel_from_raw_files_to_a_dragged_building_and_back(tmp_path, locale):
    seen = in_window(tmp_path, locale, HERE / "panel_session.py", CAMPUS=str(DATA / "campus"))
    assert "no such header" in seen["refused"] and "Traceback" not in seen["refused"]
    assert seen["corrected"].startswith("samples.delta_zs=") and "自重湿陷系数" in seen["corrected"]
    assert "47" in seen["findings"] and seen["group"].endswith("总平面图") and seen["read only"]
    assert "zoning.gpkg" in seen["files"] and not {"maps.pdf", "report.html"} & set(seen["files"])
    assert seen["zoomed"] < 400
    assert seen["hole"].startswith("ZK4") and "δs" in seen["hole"]
    assert "IV-" in seen["place"] and "6.1.5" in seen["place"] and seen["deeper"] != seen["place"]
    assert seen["kept"] == [0.4, False]
    status, findings, opacity = seen["meanwhile"]
    assert status == findings and status.endswith("…") and opacity < 1
    assert "热力管线 1" in set(seen["moved"]) - set(seen["before"]) and "1#实训车间" in seen["told"]
    is_shown, card = seen["moved card"]
    assert is_shown and card.startswith("1#实训车间") and "热力管线 1" in card
    assert seen["undone"] == [seen["before"], False] and seen["saved"] == [seen["moved"], False]
    assert seen["cleared"] == "" and seen["reopened"] == ["colleague", True, seen["moved"], 6]
    assert seen["stale"] == [False, True] and "1#实训车间" in seen["compared"]
    assert seen["buttons"] == [True] * 5 and seen["rebuilt"] == 46 and seen["left"] == []
    assert seen["opened"] == ["report.docx", True]
    assert seen["picking"] == [True, True]
    assert seen["replaced"] == [9, 5] and re.search("thickness.qml.*kept-20", seen["kept files"])


def test_a_run_survives_closing_switching_removing_and_unloading(tmp_path):
    seen = in_window(tmp_path, "en_US", HERE / "upsetting_session.py")
    undisturbed = seen.pop("from_the_toolbox bool 0")["findings"]
    assert undisturbed and len(seen) == 11
    for name, run in seen.items():
        assert "Traceback" not in run["log"] and not run["scratch"], name
        begin, action, _ = name.split()
        is_cancelled = action == "unload" or (begin == "from_the_panel" and action != "remove")
        assert run["findings"] == undisturbed or (is_cancelled and run["findings"] is None), name


@pytest.mark.parametrize("locale", ["en_US", "zh-Hans"])
def test_a_round_of_review_from_the_first_issue_to_the_second(tmp_path, locale):
    seen = in_window(tmp_path, locale, HERE / "review_session.py", CAMPUS=str(DATA / "campus"))
    card, treat_m = seen["building"]
    assert card.startswith("3#实训车间") and f"{treat_m:.1f} m" in card.splitlines()[1]
    assert "α·β·δs·h" in card
    assert seen["needs a reason"]
    assert seen["kept issue"] == ["issue-0", True]
    assert seen["left out"] == [["TJ6"], False]
    assert seen["classes"] == ["A", "C"]
    assert seen["questions"] == [True, False]
    assert seen["editing"] == [True, True, True]
    assert seen["zones"][0] == seen["zones"][1]
    assert seen["moved line"] == [2, pytest.approx(0, abs=0.01), 0]
    assert "北区" in seen["zones"][2] and len(seen["zones"][2]) == len(seen["zones"][0]) - 1
    assert seen["reopened"] == [["leave_out", "leave_out", "lower_limit", "closed"], True]
    assert seen["files"]
    results = tmp_path / "site" / "results"
    sheets = "".join(pdf_text(results / "maps.pdf").split())
    assert "北区" in sheets and "5.2.11" not in sheets
    assert list(results.glob("sheets/*-revision.png"))
    assert "5.2.11" in "".join(pdf_text(results / "issue-0" / "maps.pdf").split())


def test_a_towns_folder_is_dropped_on_the_panel_and_a_parcel_changes_its_use(tmp_path):
    seen = in_window(tmp_path, "zh-Hans", HERE / "town_session.py", TOWN=str(DATA / "town"))
    assert "道路中线" not in seen["unused"] and "2016" not in seen["unused"]
    assert seen["counts"] == [156, 108, 5]
    card, conditions = seen["card"]
    assert conditions in card and "学校、医院" not in card
    assert "学校、医院" in seen["tried"][0] and seen["tried"][1]
    assert "不需地基处理" in seen["G1"] and "学校、医院" in seen["A33"]
    assert seen["edited"] == [False, True] and seen["rolled back"] == [card, True]
    assert "C-10" in seen["place"]
    sheets = "".join(pdf_text(tmp_path / "results" / "maps.pdf").split())
    assert all(words in sheets for words in ("土方挖填图", "原始场地建设适宜性图", "I-12", "2016（钻孔）"))
