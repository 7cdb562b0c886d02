"""A town's land-use plan through Processing: the example, and one of three surveys."""

import zipfile

import pytest
from inside_qgis import layer, pdf_text, saved, shapes, table, write_example
from qgis.core import QgsProcessingException
from sites import DATA

TOWN = DATA / "town"
TEMPORARY = dict.fromkeys(("OUTPUT", "OUTPUT_CHANGES"), "TEMPORARY_OUTPUT")


@pytest.fixture(scope="module")
def town(qgis_app, tmp_path_factory):
    return write_example(tmp_path_factory.mktemp("town"), 3)


def test_the_example_town_gives_a_set_for_a_planner(zoned_town):
    plots = saved(zoned_town, "plots")
    assert len(plots) == 40
    assert plots["conditions"].notna().all()
    assert set(saved(zoned_town, "boreholes")["survey"]) == {"2016", "2023"}
    assert (zoned_town / "cutfill.tif").is_file()
    sheets = " ".join(pdf_text(zoned_town / "maps.pdf").split())
    for words in ("Cut and fill", "Zones of the natural ground", "Control table of the plots", "CJJ 57-2012"):
        assert words in sheets
    word = zipfile.ZipFile(zoned_town / "report.docx").read("word/document.xml").decode()
    assert "Conditions for the land-use plan" in word
    for name, conditions in zip(plots["name"], plots["conditions"]):
        assert name in word
        assert conditions in word


def test_two_land_use_plans_are_compared(run, town):
    plots = table(town["PLOTS"])
    rows = [
        {"wkt": shape.wkt, **{key: row[key] for key in ("name", "use", "height", "far")}}
        for row, shape in zip(plots.fillna(0).to_dict("records"), shapes(plots))
    ]
    rows[0]["use"] = "G1"
    found = run("compareplans", **town, CELL_SIZE=40, PLOTS_2=layer("Polygon", rows[:-1]), **TEMPORARY)
    assert "1 plot changed, 0 added and 1 removed" in found["SUMMARY"]
    changes, totals = table(found["OUTPUT_CHANGES"]), table(found["OUTPUT"]).set_index("quantity")
    assert totals["more"]["Volume (m³)"] == -changes["volume_1"].iloc[[0, -1]].sum()
    with pytest.raises(QgsProcessingException, match="either the buildings or the plots"):
        run("compareplans", **town, **TEMPORARY)


def test_three_surveys_give_what_their_merged_table_gives(run):
    def holes(**given):
        found = run("evaluateboreholes", **given, CRS="EPSG:4544", REGION=1, OUTPUT="TEMPORARY_OUTPUT")
        return table(found["OUTPUT"]).set_index("hole_id").sort_index()[["survey", "ds_mm", "dzs_mm", "wkb"]]

    apart = holes(
        BOREHOLES_FILE=str(TOWN / "2016勘探点一览表.xlsx"),
        MORE_BOREHOLES=[str(TOWN / f"{year}勘探点一览表.xlsx") for year in (2023, 2009)],
        SAMPLES=str(TOWN / "2009土工试验成果表.xlsx"),
        MORE_SAMPLES=[str(TOWN / f"{year}土工试验成果表.xlsx") for year in (2016, 2023)],
    )
    merged = holes(BOREHOLES_FILE=str(TOWN / "合并勘探点.xlsx"), SAMPLES=str(TOWN / "合并试验.xlsx"))
    assert len(apart) == 156
    assert "2016-TJ1" in apart.index
    assert apart.equals(merged)
