"""The whole job in QGIS on an invented campus with terraces, short holes and the scatter of a real lab."""

import re
import shutil
import subprocess
from html import unescape
from math import ceil

import docx
import openpyxl
import pandas as pd
import pytest
from inside_qgis import pdf_text, run, saved
from loess_zoning.plugin.results import schedules
from loess_zoning.plugin.results.catalogue import LAYERS
from loess_zoning.plugin.results.fields import FIELDS
from placed import overlaps, sheets_of
from shapely import wkb
from sites import DATA

CAMPUS = DATA / "campus"


@pytest.fixture(scope="module")
def campus(qgis_app, tmp_path_factory):
    folder, plan = tmp_path_factory.mktemp("campus"), f"{CAMPUS / '总平面.gpkg'}|layername="
    holes = run(
        "importsurvey",
        HOLES=str(CAMPUS / "勘探点一览表.xlsx"),
        CRS="EPSG:4544",
        OUTPUT=str(folder / "holes.gpkg"),
    )
    run(
        "zonesite",
        BOREHOLES=holes["OUTPUT"],
        SAMPLES=str(CAMPUS / "土工试验成果总表.xlsx"),
        REGION=1,
        BOUNDARY=plan + "用地红线",
        BUILDINGS=plan + "建筑_方案一",
        PIPES=plan + "管线",
        PONDS=plan + "水池",
        STRATA=str(CAMPUS / "地层分层表.xlsx"),
        OUTPUT_FOLDER=str(folder / "results"),
    )
    return folder / "results"


def test_the_short_holes_and_the_building_beside_one(campus):
    holes, buildings = saved(campus, "boreholes"), saved(campus, "buildings").set_index("name")
    assert set(holes["hole_id"][~holes["reached"].astype(bool)]) == {"TJ2", "ZK4", "TJ7", "ZK13"}
    assert len(buildings) == 47
    assert buildings.loc["13#学生公寓", "grade"] == 4


def test_nothing_that_was_tested_is_said_to_be_missing(campus):
    notes = " ".join(saved(campus, "notes")["text"])
    assert "is not identified" not in notes
    assert "(table 6.1.11): saturation" not in notes
    assert "groundwater depth" not in " ".join(saved(campus, "buildings").query("treat_m < 8")["notes"])


def test_a_zones_ranges_hold_all_its_holes_and_it_says_what_milder_ground_it_took_in(campus):
    holes = saved(campus, "boreholes").set_index("hole_id")
    for zone in saved(campus, "zones").query("n_holes > 0").to_dict("records"):
        own = holes.loc[zone["holes"].split(", ")]
        assert own["ds_hi_mm"].between(zone["ds_min"], zone["ds_max"]).all()
        assert own["dzs_hi_mm"].between(zone["dzs_min"], zone["dzs_max"]).all()
        assert zone["milder_pct"] > 0 or (own["grade"] == zone["grade"]).all()


def test_a_building_whose_grade_is_not_its_zones_says_why(campus):
    zones = [
        (zone["zone"], zone["grade"], wkb.loads(zone["wkb"]))
        for zone in saved(campus, "zones").to_dict("records")
    ]
    for building in saved(campus, "buildings").to_dict("records"):
        mapped = max(grade for _, grade, shape in zones if shape.intersects(wkb.loads(building["wkb"])))
        assert ("zone " in building["notes"].lower()) == (building["grade"] != mapped)
        why = re.search(r"Zone \S+ takes in milder ground|so it differs from zone", building["notes"])
        assert bool(why) == (building["grade"] != mapped)


def test_few_figures_are_hedged_and_few_questions_are_asked(campus):
    assert saved(campus, "buildings")["at_least"].str.contains("treat_m|grade").sum() <= 5
    notes = saved(campus, "notes")
    asked = notes[notes["level"] != "assumed"]
    assert list(asked.index) == list(range(len(asked)))
    assert len(set(asked["key"]) - {""}) == len(asked) <= 10
    assert asked["key"][0] == "short_holes"
    assert not notes["text"].str.contains("≥").any()
    assert notes["text"].is_unique
    assert not notes["text"].str.contains("was read as|passed over|interbeds").any()


@pytest.mark.parametrize("name", ["treatment_a", "treatment_b", "treatment_c"])
def test_every_area_has_its_own_figures_in_a_sheets_table(campus, name):
    areas = saved(campus, name).drop(columns=["fid", "wkb"])
    rows = schedules.worded(LAYERS[name].sheets[0].schedules[0], areas)[1:]
    printed = {zone: row for row in rows for zone in row[0].split(", ")}
    assert set(printed) == set(areas["zone"])
    for area in areas.itertuples():
        cut = f"{area.cut_m:g}" if area.cut_m and area.cut_m > 0 else "–"
        assert printed[area.zone][1:3] == [f"{area.treat_m:g}", cut]


def test_every_conflict_has_its_dimension_and_no_labels_overlap(campus, tmp_path):
    wanted = {
        f"{row.no}: {int(10 * row.clear_m + 1e-6) / 10:.1f} < {row.required_m:.1f}"
        for row in saved(campus, "conflicts").itertuples()
    }
    placed = set()
    for _, _, labels in sheets_of(shutil.copytree(campus, tmp_path / "campus")):
        assert overlaps(labels) == []
        placed |= {each.labelText.strip() for each in labels}
    assert wanted - placed == set() != wanted


def figures(text):
    """Return the numbers in a text, each with whether it is marked as a lower bound."""
    return [
        (float(number.replace(",", "")), bool(sign))
        for sign, number in re.findall(r"(≥ ?)?(\d[\d,]*\.?\d*)", text)
    ]


def stored(row, name):
    return row[name], name in row["at_least"].split()


def test_report_workbook_and_layer_agree_on_every_figure(campus):
    book, report = (
        openpyxl.load_workbook(campus / "report.xlsx", data_only=True),
        (campus / "report.html").read_text(),
    )
    compared = 0
    for name in ("zones", "treatment_b", "protection", "buildings", "conflicts", "boreholes"):
        layer = saved(campus, name)
        numbers = {
            FIELDS[field].alias: field for field in layer if field in FIELDS and FIELDS[field].kind is float
        }
        header, *rows = book[LAYERS[name].title[:29].strip()].iter_rows()
        section = report.split(f"<h2>{LAYERS[name].title}</h2>")[1].split("<h2>")[0].split("<h1>")[0]
        for at, row in layer.iterrows():
            for title, cell in zip(header, rows[at]):
                if title.value in numbers and pd.notna(row[numbers[title.value]]):
                    assert (cell.value, "≥" in cell.number_format) == stored(row, numbers[title.value])
        for table in section.split("<table>")[1:]:
            titles = [unescape(title) for title in re.findall("<th>(.*?)</th>", table)]
            for (_, row), line in zip(layer.iterrows(), table.split("<tr>")[2:]):
                for title, cell in zip(titles, re.findall("<td.*?>(.*?)</td>", line)):
                    if title in numbers and pd.notna(row[numbers[title]]):
                        (value, bound), ((printed, sign),) = stored(row, numbers[title]), figures(cell)
                        assert abs(printed - value) <= (
                            0.005 * value + 0.5
                            if "m²" in title or "m³" in title
                            else 0.0999
                            if "(m)" in title
                            else 1
                        )
                        assert sign == bound
                        compared += 1
    assert compared > 1000


def test_the_sheets_agree_with_the_layers(campus):
    text = " ".join(pdf_text(campus / "maps.pdf").split())
    printed = "".join(text.split())
    assert "≥" not in printed  # no figure of the campus is a lower bound

    def written(row, *names):
        return "".join("≥" * stored(row, name)[1] + f"{row[name]:g}" for name in names)

    for _, zone in saved(campus, "zones").iterrows():
        assert f"{ceil(zone['ds_max'])}" + written(zone, "treat_a_m", "treat_b_m", "treat_c_m") in printed
        assert f"{int(zone['ds_min'])}–{ceil(zone['ds_max'])}" in printed
    for _, building in saved(campus, "buildings").iterrows():
        cut = f"{building['cut_m']:g}" if building["cut_m"] > 0 else r"\D"
        assert re.search(
            written(building, "treat_m", "treat_hi_m") + cut + written(building, "extend_m"), printed
        )


def test_the_holes_figures_the_conflicts_and_the_sections_are_printed(campus):
    pages = ["".join(page.split()) for page in pdf_text(campus / "maps.pdf").split("\f")]
    hole = saved(campus, "boreholes").set_index("hole_id").loc["ZK2"]
    assert f"ZK2IV{ceil(hole['dzs_mm'])}/{ceil(hole['ds_mm'])}" in pages[1]
    (exploration,) = (page for page in pages[1:] if "Planoftheexplorationpoints" in page)
    assert "ZK21754.51" in exploration
    assert "1-1′" in exploration
    (plan,) = (page for page in pages[1:] if "Plancheck" in page)
    for row in saved(
        campus, "conflicts"
    ).itertuples():  # a PDF's Chinese does not always read back as written
        clear_m = int(10 * row.clear_m + 1e-6) / 10
        assert re.search(rf"{row.no}\S{{4,40}}?{row.required_m:g}{clear_m:g}{row.length_m:g}Move", plan)
    assert "Frompressurepipes" in plan
    assert "Fromnewcanals" not in plan
    assert sum("Engineering-geologysection" in page and "Δzs/Δs" in page for page in pages) == 2


def test_the_statistics_of_a_stratum_agree_with_the_workbooks(campus):
    lab = pd.read_excel(CAMPUS / "土工试验成果总表.xlsx", header=None).iloc[5:]
    lab = lab.assign(
        hole=lab[2].astype(str).str.split("-").str[0], ds=pd.to_numeric(lab[14], errors="coerce")
    )
    lab = lab[lab[3].astype(str).str.fullmatch(r"[\d.]+-[\d.]+")]
    lab = lab.assign(depth=[sum(map(float, text.split("-"))) / 2 for text in lab[3]])
    both = lab.merge(pd.read_excel(CAMPUS / "地层分层表.xlsx"), left_on="hole", right_on="孔号")
    within = (both["depth"] > both["层顶深度(m)"]) & (both["depth"] <= both["层底深度(m)"])
    values = both["ds"][within & (both["岩土名称"] == "马兰黄土")].dropna()
    row = saved(campus, "statistics").set_index(["stratum", "quantity"]).loc["② 马兰黄土", "δs"]
    assert [row["count"], row["least"], row["most"]] == [len(values), values.min(), values.max()]
    assert [row["mean"], row["cv"]] == pytest.approx([values.mean(), values.std() / values.mean()], rel=0.01)


def test_the_word_chapter_has_real_styles_and_totals_and_renders(campus, tmp_path):
    document = docx.Document(campus / "report.docx")
    by_style = {
        name: [each.text for each in document.paragraphs if each.style.name == name]
        for name in ("Heading 1", "Caption", "Body Text")
    }
    assert {"Conclusions and advice", "Basis and work done", "Method and assumptions"} <= set(
        by_style["Heading 1"]
    )
    numbers = [int(text.split()[1]) for text in by_style["Caption"] if text.startswith("Table")]
    assert numbers == list(range(1, len(document.tables) + 1))
    assert len(document.inline_shapes) == 7
    assert all(
        any(text.startswith(f"Zone {zone} ") for text in by_style["Body Text"])
        for zone in saved(campus, "zones")["zone"]
    )
    totals = [
        [cell.text for cell in table.rows[-1].cells]
        for table in document.tables
        if table.cell(-1, 0).text == "Total"
    ]
    assert [figures(row[9])[0][0] for row in totals] == pytest.approx(
        list(saved(campus, "boreholes")["ds_mm"]), abs=0.21
    )
    profile = f"-env:UserInstallation={(tmp_path / 'office').as_uri()}"
    subprocess.run(
        [
            "soffice",
            profile,
            "--headless",
            "--convert-to",
            "pdf",
            "--outdir",
            tmp_path,
            campus / "report.docx",
        ],
        check=True,
        capture_output=True,
    )
    assert "Appendix A" in pdf_text(tmp_path / "report.pdf")
    page = (campus / "report.html").read_text()
    assert all(f">{title}</h1>" in page for title in by_style["Heading 1"])
    assert page.count("<figure><svg") >= 6
    assert all(f'id="{target}"' in page for target in re.findall('href="#(.*?)"', page))


def test_the_workbook_is_ruled_and_set_for_printing(campus):
    sheet = openpyxl.load_workbook(campus / "report.xlsx")["Buildings"]
    assert all(cell.border.left.style == "thin" for row in sheet.iter_rows() for cell in row)
    assert (sheet.page_setup.orientation, sheet.print_title_rows) in (
        ("landscape", "1:1"),
        ("landscape", "$1:$1"),
    )
