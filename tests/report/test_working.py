"""The working is checked as an engineer would check it: from the printed figures alone."""

import math
import re
from dataclasses import replace

import docx
import numpy as np
import pytest
from loess import built, layers, model_of, plan_of
from loess_zoning.plugin.base.features import records
from loess_zoning.plugin.plan.check import check_plan
from loess_zoning.plugin.plan.place import at_place
from loess_zoning.plugin.report.calculations import building_book
from loess_zoning.plugin.report.cards import building_card, place_card
from loess_zoning.plugin.report.word import write_word
from shapely.geometry import Point
from varied import Varied

FOOTINGS = [{}, {"found_m": 3}, {"footing": "pad", "width_m": 2, "pressure": 180}, {"pressure": 350}]
# Table 4.4.6, by its printed rows and columns
CELLS = {
    "Δs ≤ 50": ("Below", "Below", "Below"),
    "50 < Δs ≤ 100": ("I", "I", "II"),
    "100 < Δs ≤ 300": ("I", "II", "II"),
    "300 < Δs ≤ 700": ("II", "II", "III"),
    "Δs > 700": ("II", "III", "IV"),
}
COLUMNS = ["Δzs ≤ 70", "70 < Δzs ≤ 350", "Δzs > 350"]


def value(text):
    return float(re.sub("[*>≥ ]", "", text)) if re.match(r"[>≥ +-]*\d", text) else 0.0


def worked(formula):
    return eval(formula.replace("−", "-").replace("×", "*"), {"__builtins__": {"max": max}})


def printed(path):
    """Return each page of a calculation book as its paragraphs and its tables, and then the appendix."""
    book, pages = docx.Document(path), []
    for item in book.element.body:
        if item.tag.endswith("}p"):
            paragraph = docx.text.paragraph.Paragraph(item, book)
            pages += [([], [])] * (paragraph.style.name == "Heading 1")
            for words, _ in pages[-1:]:
                words.append(paragraph.text)
        elif item.tag.endswith("}tbl"):
            rows = [["".join(cell.xpath(".//w:t/text()")) for cell in row.tc_lst] for row in item.tr_lst]
            pages[-1][1].append(rows)
    return pages[:-1], pages[-1][1]


def redo_layer_table(table):
    _, *rows, total = table
    left = value(total[8])
    for top, bottom, h, dzs, dzs_part, ds, alpha, beta, ds_part, below, _ in (
        [*map(value, row)] for row in rows
    ):
        assert h == pytest.approx(1000 * (bottom - top), abs=10)
        assert ds_part == pytest.approx(alpha * beta * ds * h * (ds >= 0.015), rel=0.004, abs=0.15)
        assert dzs_part > 0 or dzs <= 0.015
        left -= ds_part
        assert below == pytest.approx(left, abs=1.5)
    for column in (4, 8):
        assert value(total[column]) == pytest.approx(sum(value(row[column]) for row in rows), abs=1)
    return value(total[4]), value(total[8]), [(value(r[4]), value(r[3]) * value(r[2])) for r in rows]


def redo_holes(table, sums, beta0):
    header, *rows = table
    holes, summary = [row for row in rows if row[2]], {row[0]: row for row in rows if not row[2]}
    assert sum(value(row[2]) for row in holes) == pytest.approx(1, abs=0.001)
    for at in range(3, len(header) - 1):
        mean, farther, estimate = (value(row[at]) for row in list(summary.values())[:3])
        unit = 1.5 if "mm" in header[at].split("(")[-1] else 0.02
        assert mean == pytest.approx(sum(value(row[2]) * value(row[at]) for row in holes), rel=3e-4, abs=unit)
        assert estimate == pytest.approx(mean + farther, abs=unit)
    for row in holes:
        dzs_mm, ds_mm, parts = sums[int(row[-1]) - 1]
        assert value(row[header.index("Δzs (mm)")]) == pytest.approx(dzs_mm, abs=0.6)
        assert value(row[header.index("Δs (mm)")]) == pytest.approx(ds_mm, abs=0.6)
        assert all(part == pytest.approx(beta0 * raw, rel=0.004, abs=0.15) for part, raw in parts if part)
    return dict(zip(header, rows[-1]))


def redo_grade(words, taken):
    dzs, ds = (value(re.search(rf"{name} = ([\d.]+) mm", words)[1]) for name in ("Δzs", "Δs"))
    assert (dzs, ds) == (value(taken["Δzs (mm)"]), value(taken["Δs (mm)"]))
    row, column, grade = re.search(r"for (.+?) and (.+?): (?:Grade )?(\w+)", words).groups()
    if re.search(r"show worse than these sums, so it is: [^.]*, self-weight", words):
        dzs = max(dzs, 71)  # the holes make the site self-weight, so that column is read
    for band, sum_mm in ((row, ds), (column, dzs)):
        assert eval(re.sub("Δz?s", str(sum_mm), band).replace("≤", "<="))
    assert grade == (CELLS[row][COLUMNS.index(column)] if row in CELLS else "III")
    if found := re.search(r"H = ([\d.]+) − ([\d.]+) = ([\d.]+) m", words):
        lower, base, loess = map(float, found.groups())
        assert lower == value(taken["Lower limit (m)"])
        assert loess == pytest.approx(lower - base, abs=0.011)


def redo_treatment(table):
    asked, limits = [], []
    for text, formula, figure, _ in table[1:]:
        if text.startswith("By "):
            assert value(figure) == np.ceil(round(10 * min([max(asked), *limits]), 6)) / 10
            asked, limits = [], []
        elif formula and "rounded up" in text:
            assert -0.03 <= value(figure) - worked(formula) <= 0.13
        elif figure:
            assert not formula or value(figure) == pytest.approx(worked(formula), abs=0.011)
            if not text.startswith("Less"):
                (limits if text.startswith("No more") else asked).append(value(figure))
    return value(table[-1][2])


@pytest.mark.parametrize("seed", range(8))
def test_the_printed_arithmetic_gives_each_building_its_figures(tmp_path, seed):
    site = Varied.of(seed)
    model = site.with_profile(5, site.profiles[5].head(5)).model(0.5 if seed < 7 else 0.8)
    blocks = [{**each, **FOOTINGS[at % 4]} for at, each in enumerate(site.blocks(12))]
    results = check_plan(model, plan_of(blocks))
    write_word(tmp_path / "book.docx", building_book(results.workings, [], ""))
    pages, appendix = printed(tmp_path / "book.docx")
    sums = list(map(redo_layer_table, appendix))
    buildings = records(results.layers["buildings"].table)
    assert [words[0].split()[0] for words, _ in pages] == [row["name"] for row in buildings]
    for (words, (holes, *treatment, distances)), row in zip(pages, buildings):
        redo_grade(" ".join(words), redo_holes(holes, sums, model.site.beta0))
        assert sum(map(redo_treatment, treatment)) == row["treat_m"]
        assert [value(each[2]) for each in distances[1:]] == pytest.approx(
            np.nan_to_num([row[name] for name in ("prot_m", "press_m", "canal_m")])
        )
        if formula := re.search(r"max\(.*\)", distances[3][1]):
            assert worked(formula[0]) == pytest.approx(row["canal_m"], abs=0.12)


def card_of(model, **building):
    return re.sub("<[^>]+>", " ", building_card(check_plan(model, plan_of([building])).workings[0], []).html)


def test_a_card_says_why_a_depth_is_what_it_is():
    # Region 2, δs 0.035 and δzs 0.03 to 16 m. Below 11.5 m lie 0.9 × 1.2 × 35 × 4.5 = 170.1 mm, and the other
    # 29.9 mm take 29.9 / (1.2 × 35) = 0.71 m.
    model = model_of(layers((0, 16, {"delta_s": 0.035, "delta_zs": 0.03})), region=2)
    words = " ".join(card_of(model, storeys=6).split())
    assert "Treat 9.3 m below the base (table 6.1.5)" in words
    assert "Class C: table 3.0.1: an ordinary building under 24 m" in words
    assert "Δzs = 576 mm &gt; 70 mm" in words
    assert "Δs = 643 mm. Table 4.4.6, for 300 &lt; Δs ≤ 700 and Δzs &gt; 350: Grade III" in words
    assert "Leave at most 200 mm of collapse below 10.79 − 1.50 9.29 ◄" in words
    assert "may be reduced to 7 m" in words


def test_a_place_is_headed_by_its_own_grade_and_not_its_zones():
    place = at_place(model_of(layers((0, 8, {"delta_s": 0.02}))), Point(20, 20), 1.5)
    html = place_card(place, {"zone": "IV-1", "name": "worse"}).html
    assert html.startswith("<h3>Grade I (slight), non-self-weight</h3>")
    assert "IV-1, which is mapped as its worst ground" in html


def test_untested_soil_is_marked_in_the_layer_table():
    blank = layers((0, 10, {"delta_s": 0.04, "delta_zs": 0.02}), (4, 5, {"delta_s": math.nan}))
    assert "0.04*" in card_of(model_of(blank), **{"class": "C"})


def test_holes_with_only_reported_sums_have_a_working_too():
    model = model_of(layers((0, 12, {"delta_s": 0.04, "delta_zs": 0.03})))
    holes = model.site.survey.holes.assign(dzs_mm=324.0, ds_mm=520.0, thick_m=12.0)
    survey = replace(model.site.survey, holes=holes, samples=model.site.survey.samples[:0])
    model = type(model)(replace(model.site, survey=survey), model.how)
    assert f"Treat {built(model, 'C')['treat_m']:.1f} m" in card_of(model, **{"class": "C"})
