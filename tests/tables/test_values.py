"""The parsers of numbers, depths, ids, grades and headers."""

import random

import pytest
from loess_zoning.plugin.survey.vocabulary import HOLES, SAMPLES, with_coordinates
from loess_zoning.plugin.tables import values
from loess_zoning.plugin.tables.headers import identify, parse_header


def full_width(text):
    return "".join(chr(ord(char) + 0xFEE0) if "!" <= char <= "~" else char for char in text)


def test_numbers_survive_any_spelling():
    rng = random.Random(1)
    for _ in range(2000):
        number, mark = rng.randint(0, 10**8) / 10 ** rng.randint(0, 4), rng.choice(".,")
        text = (
            f"{number:,.4f}".replace(",", "|")
            .replace(".", mark)
            .replace("|", rng.choice(["", " ", "\u00a0", "'", ",."[mark == ","]]))
        )
        text = (
            rng.choice(["", " ", "\t"])
            + rng.choice([str, full_width])(text)
            + rng.choice(["", " ", "\u200b"])
        )
        assert values.parse_number(text, mark).value == pytest.approx(number), text


def test_ranges_survive_any_dash():
    rng = random.Random(2)
    for _ in range(1000):
        top, bottom = rng.randint(0, 900) / 10, rng.randint(0, 900) / 10
        dash = rng.choice(["-", "~", "～", "—", "–", "－", "〜", "--", "至", " to "])
        text = rng.choice([str, full_width])(
            f"{top}{rng.choice(['', ' ', 'm'])}{dash}"
            f"{rng.choice(['', ' '])}{bottom:.2f}{rng.choice(['', 'm', '米'])}"
        )
        assert [number.value for number in values.parse_range(text)] == [top, bottom], text


def test_noise_is_read_or_refused_and_never_crashes():
    rng = random.Random(3)
    outcomes = set()
    for _ in range(5000):
        text = "".join(rng.choices("0123456789.,-~<>e% /米", k=rng.randint(0, 7)))
        try:
            found = values.parse_range(text)
            assert found is None or abs(found[0].value) < float("inf")
            outcomes.add(found is None)
        except ValueError:
            outcomes.add("refused")
    assert outcomes == {True, False, "refused"}


@pytest.mark.parametrize(
    "text", ["1,234", "0.0.3", "1.2.3", "12a", "0.03 0.04", "inf", "1e999", "0.03/0.04", True]
)
def test_a_doubtful_number_is_refused(text):
    with pytest.raises(ValueError):
        values.parse_number(text)


@pytest.mark.parametrize("text", ["", "/", "—", "--", "／", "N/A", "未测", None, float("nan")])
def test_marks_for_not_tested(text):
    assert values.parse_number(text) is None


@pytest.mark.parametrize(
    ("text", "grade"),
    [
        ("Ⅲ", 3),
        ("III", 3),
        (3, 3),
        (3.0, 3),
        ("Ⅲ级（严重）", 3),
        ("iv", 4),
        ("很严重", 4),
        ("二级", 2),
        ("Ⅱ～Ⅲ", 3),
        ("非湿陷", 0),
        ("Grade I (slight)", 1),
        ("Below grade I", 0),
    ],
)
def test_grades(text, grade):
    assert values.parse_grade(text) == grade


@pytest.mark.parametrize("text", ["V", 5, 2.5, "Ⅱ级（严重）", "bad", -1])
def test_a_doubtful_grade_is_refused(text):
    with pytest.raises(ValueError):
        values.parse_grade(text)


def test_ids():
    assert values.id_key("ＺＫ １－２ ") == values.id_key("zk1-2") != values.id_key("zk12")
    assert (values.text_of("007"), values.text_of(7.0), values.text_of('="007"')) == ("007", "7", "007")


HEADERS = {
    "delta_s": [
        "湿陷系数",
        "δs",
        "σs",
        "delta_s",
        "Delta S",
        "湿陷系数δs",
        "Collapsibility coefficient",
        "δ_s",
    ],
    "delta_zs": [
        "自重湿陷系数",
        "δzs",
        "σzs",
        "delta_zs",
        "自重湿陷系数δs",
        "湿陷系数δzs",
        "Self-weight collapse coefficient",
        "湿陷系数(自重)",
    ],
    "psh": ["湿陷起始压力", "Psh", "p_sh", "起始压力"],
    "depth": ["取样深度", "取土深度", "Depth", "sample depth", "深度"],
    "top": ["top", "Depth from", "取样深度自", "取样顶深度"],
    "bottom": ["bottom", "depth_to", "取样深度至", "样底深度"],
    "hole_id": ["孔号", "钻孔编号", "勘探点编号", "探井编号", "Hole ID", "BOREHOLE", "hole_id", "Hole No."],
    "w": ["含水率", "天然含水量", "w"],
}


def test_headers_survive_any_spelling():
    rng = random.Random(4)
    for name, spellings in HEADERS.items():
        for spelling in spellings * 20:
            text = rng.choice([str, str.upper, str.lower, full_width])(spelling)
            cut = (
                rng.randint(0, len(text))
                if not text.isascii() and text[0] > "\u2e80" and text[0] < "\uff00"
                else 0
            )
            parts = rng.choice([(text,), (f" {text}\n",), (text[:cut], text[cut:]), (text, "-")])
            assert identify(parse_header(tuple(filter(None, parts))), SAMPLES) == (name, 0), parts


@pytest.mark.parametrize(
    "text", ["自重湿陷量(mm)", "湿陷量Δs(mm)", "Δs (mm)", "序号", "饱和含水率", "干重度", "孔深"]
)
def test_other_headers_are_not_sample_values(text):
    assert identify(parse_header((text,)), SAMPLES) is None


@pytest.mark.parametrize(
    ("text", "name", "unit"),
    [
        ("自重湿陷量(cm)", "dzs_mm", "cm"),
        ("Δs/mm", "ds_mm", "mm"),
        ("实测自重湿陷量", "dzs_meas", ""),
        ("湿陷下限深度", "lower_m", ""),
        ("thick_m", "thick_m", "m"),
        ("坐标X(m)", "x", "m"),
        ("Y坐标", "y", ""),
        ("东坐标Y", "easting", ""),
        ("res150_m", "res150_m", "m"),
    ],
)
def test_hole_headers(text, name, unit):
    header = parse_header((text,))
    assert (identify(header, with_coordinates(HOLES))[0], header.unit) == (name, unit)
