"""The engineer has the last word, and the results say what it did."""

import zipfile

import loess_zoning
import pandas as pd
import pytest
from loess import MIDDLE, but_middle, layers, noisy_ground, samples_of
from loess_zoning import InputError
from loess_zoning.plugin.base.notes import warning
from loess_zoning.plugin.jobs.questions import is_known
from review import asked, decided, first, frame, zoned
from shapely.geometry import box

LOESS = {"delta_s": 0.04, "delta_zs": 0.03}
TO_10, TO_20 = layers((0, 10, LOESS)), layers((0, 20, LOESS))
CLASS_A = [{"class": "A"}]  # which is treated to the lower limit, less the base's 1.5 m


def effects(results):
    return results.layers["decisions"].table["effect"].tolist()


@pytest.mark.parametrize("seed", range(3))
def test_leaving_out_a_hole_gives_what_a_survey_without_it_gives(seed):
    places, profiles = noisy_ground(seed)
    left = zoned(profiles, places=places, decisions=decided(("leave_out", "h15")), publish=False)
    never = zoned(profiles[:15], places=places[:15], publish=False)
    for name in ("boreholes", "zones", "buildings", "survey_checks"):
        pd.testing.assert_frame_equal(left.layers[name].table, never.layers[name].table)
    assert left.layers["left_out"].table.to_numpy().tolist() == [["H15", "as agreed", "checker"]]


def test_the_effect_is_the_difference_from_the_job_without_that_decision():
    found = zoned(but_middle(TO_10, TO_20), buildings=CLASS_A, decisions=decided(("leave_out", "H4")))
    assert first(found)["treat_m"] == 8.5
    assert "The treatment falls by up to 10.0 m, at B0." in effects(found)[0]


def test_a_hole_that_is_left_out_stops_no_run_with_its_faults():
    samples = samples_of([TO_10] * 9).astype({"delta_s": object})
    samples.loc[4 * 30 + 2, "delta_s"] = "spoilt"
    with pytest.raises(InputError, match="spoilt"):
        zoned(TO_10, samples=samples)
    assert "faults" in effects(zoned(TO_10, samples=samples, decisions=decided(("leave_out", "H4"))))[0]


def test_a_sample_that_is_left_out_is_untested_not_sound_and_is_printed_struck_through(tmp_path):
    odd = but_middle(TO_10, layers((0, 10, LOESS), (3, 4, {"delta_s": 0.234})))
    assert "extreme_coefficient" in asked(zoned(odd))
    found = zoned(odd, tmp_path, decisions=decided(("leave_out", "H4", 3)))
    # 1.5 × 40 × 5 m + 1.2 × 40 × 3.5 m, of which the metre that is left out holds 60 mm
    assert tuple(found.layers["boreholes"].table.loc[MIDDLE, ["ds_mm", "ds_hi_mm"]]) == (408, 468)
    assert "extreme_coefficient" not in asked(found)
    assert "<s>0.234</s>" in (tmp_path / "report.html").read_text()
    word = zipfile.ZipFile(tmp_path / "report.docx").read("word/document.xml").decode()
    assert '<w:strike/></w:rPr><w:t xml:space="preserve">0.234<' in word


@pytest.mark.parametrize(("limit_m", "treat_lo_m"), [(12, 10.5), (18, 10.5)])
def test_a_lower_limit_closes_the_range_of_holes_that_stop_short(limit_m, treat_lo_m):
    short = layers((0, 12, LOESS), depth=12)
    assert "treat_m" in first(zoned(short, buildings=CLASS_A))["at_least"]
    found = zoned(short, buildings=CLASS_A, decisions=decided(("lower_limit", None, limit_m)))
    assert tuple(first(found)[["treat_m", "treat_lo_m", "at_least"]]) == (limit_m - 1.5, treat_lo_m, "")
    assert "no_bottom" not in asked(found)
    assert ("short_holes" in asked(found)) == (limit_m > 12)
    assert "overrides" not in effects(found)[0] + found.findings[0]


def test_a_lower_limit_that_overrides_tests_is_the_first_finding():
    found = zoned(TO_20, buildings=CLASS_A, decisions=decided(("lower_limit", "", "10.5 m")), confidence=0.9)
    # 1.2 × 30 × 10.5 m, and 1.5 × 40 × 5 m + 1.2 × 40 × 4 m
    assert tuple(first(found)[["dzs_mm", "ds_mm", "treat_m"]]) == pytest.approx((378, 492, 9))
    assert "overrides tests that collapse, down to 20.0 m, in H0, H1" in found.findings[0]
    assert effects(found)[0].startswith(found.findings[0])


def test_a_limit_at_a_hole_leaves_the_others_and_prevails_over_the_sites():
    def lower_m(*rows):
        return (
            zoned(TO_20, decisions=decided(*rows), publish=False)
            .layers["boreholes"]
            .table["lower_m"]
            .tolist()
        )

    assert lower_m(("lower_limit", "H4", 12)) == but_middle(20, 12)
    assert lower_m(("lower_limit", "H4", 16), ("lower_limit", None, 12)) == but_middle(12, 16)


def test_a_limit_in_a_district_holds_up_to_its_line_and_no_farther():
    districts = frame(
        [{"name": "west", "shape": box(-40, -40, 70, 140)}, {"name": "east", "shape": box(70, -40, 140, 140)}]
    )
    plan = [{"class": "A", "shape": box(x, 20, x + 6, 30)} for x in (58, 78)]
    found = zoned(TO_20, buildings=plan, landforms=districts, decisions=decided(("lower_limit", "West", 12)))
    assert found.layers["buildings"].table["treat_m"].tolist() == [10.5, 18.5]
    assert "H2" not in found.findings[0]


def test_our_own_name_of_a_district_is_known_in_either_language():
    found = zoned(TO_20, buildings=CLASS_A, language="zh", decisions=decided(("下限", "whole site", 12)))
    assert first(found)["treat_m"] == 10.5


@pytest.mark.parametrize("seed", range(3))
def test_no_depth_passes_the_sites_limit_and_none_above_it_is_lost(seed):
    places, profiles = noisy_ground(seed)
    free = zoned(profiles, places=places, publish=False).layers["boreholes"].table["lower_hi_m"]
    limit_m = round(free.median() - 0.7, 1)
    found = zoned(
        profiles,
        places=places,
        confidence=0.9,
        publish=False,
        decisions=decided(("lower_limit", None, limit_m)),
    )
    assert found.layers["zones"].table["lower_max"].max() <= limit_m
    assert found.layers["zones"].table["treat_a_m"].max() == pytest.approx(limit_m - 1.5)
    tested = found.layers["boreholes"].table["lower_hi_m"]
    assert (tested[free < limit_m - 2] == free[free < limit_m - 2]).all()


def test_a_decided_class_stands_against_table_3_0_1_and_says_so():
    found = zoned(TO_20, buildings=[{"height": 30, "class": "C"}], decisions=decided(("class", "B0", "丙类")))
    assert tuple(first(found)[["class", "class_was"]]) == ("C", None)
    assert first(found)["reason"] == "decided in place of Class B (as agreed, checker)"
    # 0.9 × 1.2 × 40 mm a metre lies below 11.5 m: 200 mm are 4.6 m of the 18.5, and 150 mm are 3.5 m.
    assert found.findings[0] == "By a decision, B0 is Class C, where table 3.0.1 asks for Class B."
    assert effects(found)[0].endswith("As Class C it is treated to 13.9 m. As Class B it would be 15.1 m.")


def test_a_holes_lower_limit_below_its_tests_takes_its_loess_down_to_it():
    short = but_middle(TO_10, layers((0, 8, LOESS), depth=8))
    found = zoned(short, buildings=CLASS_A, decisions=decided(("lower_limit", "H4", 19)), publish=False)
    assert tuple(first(found)[["treat_m", "at_least"]]) == (17.5, "")


def test_the_calculation_book_names_the_decisions_that_it_rests_on(tmp_path):
    zoned(TO_10, tmp_path, decisions=decided(("leave_out", "H8")))
    assert "H8 left out" in zipfile.ZipFile(tmp_path / "calculations.docx").read("word/document.xml").decode()


def test_a_closed_question_leaves_the_notes_and_is_listed_with_its_answer(tmp_path):
    question = asked(zoned(TO_10))["no_hazards"]
    found = zoned(TO_10, tmp_path, decisions=decided(("closed", "no_hazards", "walked: none seen")))
    assert question.text not in found.layers["notes"].table["text"].tolist()
    page = (tmp_path / "report.html").read_text()
    assert page.count(question.text) == 1
    assert "walked: none seen" in page


@pytest.mark.parametrize(("covers", "is_open"), [("H4\nH7", False), ("H7", True)])
def test_a_question_that_has_come_to_concern_another_hole_is_open_again(covers, is_open):
    decisions = decided(("closed", "short_holes")).assign(covers=covers)
    found = asked(zoned(but_middle(TO_20, TO_20.head(8)), decisions=decisions))
    assert ("short_holes" in found) == is_open
    assert ("idle_decisions" in found and "now concerns H4 too" in found["idle_decisions"].text) == is_open


def test_decisions_that_no_longer_apply_are_named():
    rows = [
        ("closed", "short_holes"),
        ("lower_limit", "H0", 5),
        ("leave_out", "H0"),
        ("class", "B0", "A"),
        ("class", "B0", "B"),
    ]
    found = zoned(TO_10, decisions=decided(*rows))
    assert found.layers["decisions"].table["applies"].tolist() == [False, False, True, False, True]
    assert asked(found)["idle_decisions"].text == (
        "These decisions no longer apply. B0 (Class A): A later decision replaces it. Lower limit 5 m "
        "(H0): The hole is not in use. Question closed (short_holes): The question is no longer asked."
    )


@pytest.mark.parametrize(
    ("row", "remedy"),
    [
        ("leave_out,H44,,why", "No hole is named H44. Correct the name .similar: H4"),
        ("leave_out,H4,77,why", "no sample at 77 m. Give one of its depths, such as: 29, 28"),
        ("leave_out,,,why", "names nothing"),
        ("leave_out,H4,,", "has no reason"),
        ("lower_limit,north,12,why", "No hole or district is named north. The districts are: whole site"),
        ("lower_limit,H4,,why", "has no value"),
        ("lower_limit,H4,deep,why", "deep"),
        ("class,B9,A,why", "No building is named B9"),
        ("class,B0,E,why", '"E" is not known'),
        ("closed,short_hole,,why", "No question has the key short_hole. The open ones are: .*no_hazards"),
        ("ignore,H4,,why", "Use one of: leave_out, lower_limit, class, closed"),
    ],
)
def test_a_decision_at_fault_is_a_clear_error_with_its_row(tmp_path, row, remedy):
    (path := tmp_path / "word.csv").write_text(f"decision,about,value,reason\nclosed,no_water,,seen\n{row}\n")
    with pytest.raises(InputError, match=f"word.csv, row 3: .*{remedy}"):
        zoned(TO_10, decisions=path)


def test_a_chinese_sheet_under_a_title_is_read_and_a_saved_job_repeats_it(tmp_path):
    lines = [
        "工程师决定一览表",
        "",
        "序号,决定,对象,取值,理由,决定人",
        "1,剔除,H4,,土样扰动,校核",
        "",
        "2,建筑类别,B0,甲类,重要,校核",
    ]
    (path := tmp_path / "决定.csv").write_text("\r\n".join(lines), encoding="gbk")
    before = path.read_bytes()
    found = zoned(but_middle(TO_10, TO_20), tmp_path / "first", decisions=path)
    assert path.read_bytes() == before
    path.unlink()
    again = loess_zoning.run_again(tmp_path / "first")
    assert tuple(first(again)[["class", "treat_m"]]) == ("A", 8.5)
    pd.testing.assert_frame_equal(again.layers["decisions"].table, found.layers["decisions"].table)


@pytest.mark.parametrize(
    "key",
    [
        "no_water",
        "drainage:low",
        "open_lines:plan.dxf",
        "stray_nodes",
        "short_holes",
        "scant_proof",
        "base_layers",
    ],
)
def test_a_question_of_any_kind_is_told_from_a_slip_of_the_pen(key):
    assert is_known(key)
    assert not is_known(key[1:])


def test_no_question_is_asked_under_a_key_that_is_not_declared():
    with pytest.raises(AttributeError, match="key"):
        warning("undeclared", "Is this known?")
