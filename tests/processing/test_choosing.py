"""Selections, filters, other datums and broken outlines in what Processing is given."""

import pandas as pd
import pytest
from inside_qgis import layer, pdf_text, reference, reprojected, saved, table
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)
from sites import DATA, EXPECTED, SAMPLES

MEMORY = "TEMPORARY_OUTPUT"


def chosen(source, how, expression):
    QgsProject.instance().addMapLayer(source)
    if how == "filter":
        assert source.setSubsetString(expression)
        return source
    source.selectByExpression(expression)
    return QgsProcessingFeatureSourceDefinition(source.id(), True)


@pytest.mark.parametrize("stored", ["memory", "gpkg", "shp"])
@pytest.mark.parametrize("how", ["filter", "selection"])
def test_some_of_the_holes_with_the_whole_lab_table(run, tmp_path, how, stored):
    lab = SAMPLES.astype({"delta_s": object})
    lab.loc[lab.index[lab["hole_id"] == "TJ1"][2], "delta_s"] = "smudged"  # in a hole that is left out
    lab.to_csv(tmp_path / "lab.csv", index=False)
    holes = reference()["BOREHOLES"]
    if stored != "memory":
        path = run("evaluateboreholes", **reference(), OUTPUT=str(tmp_path / f"holes.{stored}"))["OUTPUT"]
        holes = QgsVectorLayer(path, "holes")
    given = {"BOREHOLES": chosen(holes, how, "hole_id NOT IN ('TJ1', 'TJ4')"), "REGION": 2, "OUTPUT": MEMORY}
    found = run("evaluateboreholes", **given, SAMPLES=str(tmp_path / "lab.csv"))
    assert list(table(found["OUTPUT"])["ds_mm"]) == pytest.approx(
        list(EXPECTED["ds_mm"].drop([0, 3])), abs=0.051
    )
    assert "Only 4 of the 6 holes" in found["NOTES"]

    SAMPLES.replace("TJ4", "TJ44").to_csv(tmp_path / "lab.csv", index=False)
    with pytest.raises(QgsProcessingException, match="TJ44: No such hole"):
        run("evaluateboreholes", **given, SAMPLES=str(tmp_path / "lab.csv"))


@pytest.mark.parametrize("provider", ["ogr", "delimitedtext"])
@pytest.mark.parametrize("encoding", ["gbk", "utf-8"])
@pytest.mark.parametrize("how", ["filter", "selection"])
def test_a_filter_or_selection_on_a_lab_table_counts(run, tmp_path, how, encoding, provider):
    """Only each hole's first row names it, and that row is among those left out."""
    rows = [("探井1" * (top == 0), top, top + 1, 0.05, 0.001, top) for top in range(8)]
    path = tmp_path / "lab.csv"
    pd.DataFrame(rows, columns=["孔号", "top", "bottom", "湿陷系数", "自重湿陷系数", "n"]).to_csv(
        path, index=False, encoding=encoding
    )
    lab = QgsVectorLayer(
        str(path) if provider == "ogr" else f"{path.as_uri()}?type=csv&geomType=none", "lab", provider
    )
    found = run(
        "evaluateboreholes",
        BOREHOLES=layer("Point", [{"wkt": "POINT(468120 3955210)", "hole_id": "探井1"}]),
        SAMPLES_LAYER=chosen(lab, how, "n IN ('1', '2', '3', '4')"),
        REGION=2,
        OUTPUT=MEMORY,
    )
    # 1.5 × 0.05 × the 3.5 m from the base to the bottom of the last row chosen
    assert table(found["OUTPUT"])["ds_mm"][0] == 262.5
    assert "4 rows of lab" in found["NOTES"]


def test_a_stratum_that_is_filtered_out_is_not_filled_by_the_rock_below(run, tmp_path):
    places = [(0, 0), (30, 0), (0, 30), (30, 30), (15, 15)]
    holes = layer(
        "Point", [{"wkt": f"POINT({x} {y})", "hole_id": f"ZK{n}"} for n, (x, y) in enumerate(places)], ""
    )
    beds = (("clay", 3), ("limestone", 4), ("cavity", 6), ("limestone", 15))
    strata = layer(
        "None",
        [{"hole_id": f"ZK{n}", "stratum": name, "bottom": depth} for n in range(5) for name, depth in beds],
    )
    run(
        "karst",
        BOREHOLES=chosen(holes, "selection", "hole_id <> 'ZK4'"),
        STRATA_LAYER=chosen(strata, "filter", "stratum <> 'cavity'"),
        PUBLISH=False,
        OUTPUT_FOLDER=str(tmp_path),
    )
    assert list(saved(tmp_path, "karst_holes")["cavity"]) == [None] * 4


def house(
    crs="EPSG:4545", ring="468200 3955280, 468240 3955280, 468240 3955300, 468200 3955300, 468200 3955280"
):
    return layer("Polygon", [{"wkt": f"POLYGON(({ring}))", "name": "Hall", "class": "B"}], crs)


def test_a_layer_on_another_datum_is_warned_of_on_every_sheet(run, tmp_path):
    found = run("zonesite", **reference(), BUILDINGS=house("EPSG:2381"), OUTPUT_FOLDER=str(tmp_path))
    pages = ["".join(page.split()) for page in pdf_text(found["MAPS"]).split("\f")[:-1] if "Notes" in page]
    assert all("datumXi'an1980,andtheresultsareonCGCS2000" in page for page in pages)
    assert len(pages) > 12


@pytest.mark.parametrize(
    ("holes", "plan", "warned"),
    [
        (4545, 4326, False),
        (4545, 32648, False),
        (2381, 2381, False),
        (4610, 2381, False),
        (2381, 2433, True),
        (2381, 4545, True),
    ],
)
def test_only_another_datum_is_warned_of(run, holes, plan, warned):
    given = reference()
    given["BOREHOLES"] = reprojected(given["BOREHOLES"], f"EPSG:{holes}")
    found = run("checkplan", **given, BUILDINGS=reprojected(house(), f"EPSG:{plan}"), OUTPUT=MEMORY)
    assert ("datum" in found["NOTES"]) == warned


@pytest.mark.parametrize(("stated", "advised"), [(4525, 4524), (2361, 2360), (2382, 2360), (2413, 2412)])
def test_the_advice_for_a_wrong_zone_keeps_the_datum(run, stated, advised):
    with pytest.raises(QgsProcessingException, match=f"zone 36.*EPSG:{advised}"):
        run(
            "importsurvey", HOLES=str(DATA / "holes-gbk-zone-prefix.csv"), CRS=f"EPSG:{stated}", OUTPUT=MEMORY
        )


def test_a_repaired_outline_is_named_in_the_log(run):
    crossed = house(ring="468200 3955280, 468240 3955300, 468240 3955280, 468200 3955300, 468200 3955280")
    for buildings, repaired in ((crossed, True), (house(), False)):
        feedback = QgsProcessingFeedback()
        found = run("checkplan", feedback, **reference(), BUILDINGS=buildings, OUTPUT=MEMORY)
        assert (
            "Hall is open or crosses itself, and was repaired to 400 m²" in feedback.textLog()
        ) == repaired
        assert ("were repaired" in found["NOTES"]) == repaired


def test_a_filter_on_the_pipes_is_said(run):
    pipes = layer(
        "LineString",
        [
            {"wkt": f"LINESTRING(468190 {y}, 468250 {y})", "name": name}
            for name, y in (("near", 3955302), ("far", 3955390))
        ],
    )
    found = run(
        "checkplan",
        **reference(),
        BUILDINGS=house(),
        PIPES=chosen(pipes, "filter", "name = 'far'"),
        OUTPUT=MEMORY,
    )
    assert "Only 1 of the 2 features" in found["NOTES"]


def test_in_a_file_of_several_layers_the_one_that_fits_is_read(run):
    plan = str(DATA / "campus" / "总平面.gpkg")
    holes = {"BOREHOLES_FILE": str(DATA / "campus" / "勘探点一览表.xlsx"), "CRS": "EPSG:4544", "REGION": 1}
    given = holes | {"SAMPLES": str(DATA / "campus" / "土工试验成果总表.xlsx"), "OUTPUT": MEMORY}
    with pytest.raises(QgsProcessingException, match="BUILDINGS: 建筑_方案一, 建筑_方案二"):
        run("checkplan", **given, BUILDINGS=plan)
    given |= {"BUILDINGS": f"{plan}|layername=建筑_方案一", "OUTPUT_CONFLICTS": MEMORY}
    chosen = run("checkplan", **given, PONDS=plan, PIPES=plan)
    named = run("checkplan", **given, PONDS=f"{plan}|layername=水池", PIPES=f"{plan}|layername=管线")
    assert chosen["NOTES"] == named["NOTES"]
    assert chosen["OUTPUT_CONFLICTS"].featureCount()
    assert table(chosen["OUTPUT_CONFLICTS"]).equals(table(named["OUTPUT_CONFLICTS"]))
