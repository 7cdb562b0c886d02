"""The surveyor's tables and the CAD plan, given as they came."""

import loess_zoning
import pytest
from inside_qgis import reference, saved, shapes, table
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from sites import DATA, HOLES, SAMPLES, assert_expected

MEMORY, CAMPUS = "TEMPORARY_OUTPUT", DATA / "campus"
XY = str(DATA / "misread" / "six-holes-xy.csv")
LAB = {"SAMPLES": str(DATA / "samples.csv"), "REGION": 2, "OUTPUT": MEMORY}
RAW = {
    "boreholes_file": CAMPUS / "勘探点一览表.xlsx",
    "samples": CAMPUS / "土工试验成果总表.xlsx",
    "drawing": CAMPUS / "总平面图.dxf",
}


def test_the_campus_from_two_workbooks_and_a_drawing(run, tmp_path):
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:4544"))
    found = run(
        "zonesite",
        **{name.upper(): str(path) for name, path in RAW.items()},
        PUBLISH=False,
        OUTPUT_FOLDER=str(tmp_path),
    )
    drawn = table(f"{CAMPUS / '总平面.gpkg'}|layername=建筑_方案一")
    buildings = saved(tmp_path, "buildings")
    footprints = dict(zip(buildings["name"], shapes(buildings)))
    assert len(buildings) == 47
    assert set(buildings["status"]) == {"assessed"}
    assert all(
        footprints[name].symmetric_difference(shape).area < 0.2
        for name, shape in zip(drawn["建筑名称"], shapes(drawn))
    )
    assert saved(tmp_path, "water")["kind"].value_counts().to_dict() == {
        "pressure": 6,
        "gravity": 5,
        "ditch": 1,
    }
    (red_line,) = shapes(table(f"{CAMPUS / '总平面.gpkg'}|layername=用地红线"))
    assert saved(tmp_path, "zones")["area_m2"].sum() == pytest.approx(red_line.area, rel=1e-4)
    assert "project's CRS" in found["NOTES"]
    assert 'CAD layer "消防管线" (1): Pressure pipes' in set(saved(tmp_path, "reading_log")["message"])

    again, by_python = loess_zoning.run_again(tmp_path), loess_zoning.zone_site(**RAW, crs=4544)
    for results in (again, by_python):
        assert list(results.layers["buildings"].table["treat_m"]) == pytest.approx(list(buildings["treat_m"]))
    assert set(again.layers["notes"].table["text"]) == set(saved(tmp_path, "notes")["text"])


def test_every_algorithm_that_takes_boreholes_takes_a_table(qgis_app):
    for algorithm in qgis_app.processingRegistry().providerById("loess").algorithms():
        names = {each.name() for each in algorithm.parameterDefinitions()}
        assert "BOREHOLES" not in names or {"BOREHOLES_FILE", "CRS"} <= names, algorithm.name()


@pytest.mark.parametrize("parameter", ["BOREHOLES", "BOREHOLES_FILE"])
@pytest.mark.parametrize(
    ("file", "stated", "project", "crs"),
    [
        (XY, "EPSG:4545", "EPSG:4326", 4545),
        (XY, None, "EPSG:2381", 2381),
        (str(DATA / "holes-gbk-zone-prefix.csv"), None, "EPSG:4545", 4545),
        (str(DATA / "holes-gbk-zone-prefix.csv"), None, "EPSG:3857", 4524),
    ],
)
def test_a_table_of_holes_in_the_projects_crs_unless_told_otherwise(
    run, parameter, file, stated, project, crs
):
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem(project))
    holes = run("evaluateboreholes", **{parameter: file}, CRS=stated, **LAB)["OUTPUT"]
    assert_expected(table(holes))
    first = shapes(table(holes))[0]
    assert holes.crs().authid() == f"EPSG:{crs}"
    assert (first.x % 1e6, first.y) == pytest.approx((468120.5, 3955210.2))


@pytest.mark.parametrize("project", ["EPSG:4326", "EPSG:3857"])
def test_metres_are_not_taken_in_a_base_maps_crs(run, project):
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem(project))
    with pytest.raises(QgsProcessingException, match="not one that surveys are made in"):
        run("evaluateboreholes", BOREHOLES_FILE=XY, **LAB)


def test_a_loaded_workbook_of_holes_and_a_filtered_table(run):
    holes = QgsVectorLayer(f"{RAW['boreholes_file']}|layername=勘探点一览表", "holes")
    found = table(
        run("evaluateboreholes", BOREHOLES=holes, CRS="EPSG:4544", **{**LAB, "SAMPLES": str(RAW["samples"])})[
            "OUTPUT"
        ]
    )
    assert (len(found), found["collar_m"][0], found["kind"][0]) == (35, 1752.96, "pit")
    some = QgsVectorLayer(XY, "holes")
    assert some.setSubsetString("\"孔号\" <> 'TJ2'")
    found = run("evaluateboreholes", BOREHOLES=some, CRS="EPSG:4545", **LAB)
    assert len(table(found["OUTPUT"])) == 5
    assert "Only 5 of the 6 holes" in found["NOTES"]


def test_a_lizheng_file_brings_its_own_samples(run):
    found = run(
        "evaluateboreholes",
        BOREHOLES_FILE=str(DATA / "lizheng-interface.txt"),
        CRS="EPSG:4545",
        REGION=2,
        OUTPUT=MEMORY,
    )
    assert_expected(table(found["OUTPUT"]))


def test_a_fault_in_the_table_is_named_by_its_own_row(run, tmp_path):
    (tmp_path / "holes.csv").write_text(
        "勘探点一览表\n\n" + HOLES.assign(孔深=[9, 9, "深", 9, 9, 9]).to_csv(index=False)
    )
    with pytest.raises(QgsProcessingException, match=r"holes\.csv, row 6, hole TJ3: 孔深"):
        run("evaluateboreholes", BOREHOLES_FILE=str(tmp_path / "holes.csv"), CRS="EPSG:4545", **LAB)


@pytest.mark.parametrize("region", [0, 2])
def test_swapped_points_are_caught_whatever_the_region(run, region):
    swapped = str(DATA / "misread" / "six-holes-swapped.geojson")
    local = QgsVectorLayer(swapped, "local")
    local.setCrs(QgsCoordinateReferenceSystem())
    for holes in (swapped, local):
        with pytest.raises(QgsProcessingException, match="X and Y swapped"):
            run("evaluateboreholes", BOREHOLES=holes, **{**LAB, "REGION": region})
    with pytest.raises(loess_zoning.InputError, match="X and Y swapped"):
        loess_zoning.zone_site(swapped, LAB["SAMPLES"], region=region)


def test_several_lab_files(run, tmp_path):
    files = []
    for name, rows in SAMPLES.groupby(SAMPLES["hole_id"].str[-1].astype(int) % 3):
        files.append(str(tmp_path / f"stage {name}.csv"))
        rows.to_csv(files[-1], index=False)
    for given in ({"SAMPLES": files[0], "MORE_SAMPLES": files[1:]}, {"SAMPLES": ";".join(files)}):
        assert_expected(table(run("evaluateboreholes", **{**reference(), **given}, OUTPUT=MEMORY)["OUTPUT"]))
    loess_zoning.zone_site(XY, files, tmp_path / "out", crs=4545, region=2, cell_size=10, publish=False)
    assert_expected(loess_zoning.run_again(tmp_path / "out").layers["boreholes"].table)


def test_a_drawing_as_the_buildings_whole_loaded_or_selected(run):
    path, outputs = (
        str(DATA / "plans" / "labels-and-pipe.dxf"),
        {"OUTPUT": MEMORY, "OUTPUT_CONFLICTS": MEMORY},
    )
    lines = QgsProject.instance().addMapLayer(
        QgsVectorLayer(f"{path}|layername=entities|geometrytype=LineString", "plan")
    )
    for given in (path, lines):
        found = run("checkplan", **reference(), BUILDINGS=given, **outputs)
        assert list(table(found["OUTPUT"])["name"]) == ["1#楼", "2#楼"]
        assert tuple(table(found["OUTPUT_CONFLICTS"]).loc[0, ["building", "kind", "clear_m"]]) == (
            "1#楼",
            "pressure",
            4,
        )
    lines.selectByIds([1])
    found = run(
        "checkplan",
        **reference(),
        BUILDINGS=QgsProcessingFeatureSourceDefinition(lines.id(), True),
        **outputs,
    )
    assert list(table(found["OUTPUT"])["name"]) == ["2#楼"]
    assert "Only part of" in found["NOTES"]


def test_a_pens_width_is_not_a_footings(run):
    found = run(
        "checkplan",
        **reference(),
        BUILDINGS=str(DATA / "plans" / "polyline-width-0.geojson"),
        DEFAULT_CLASS=3,
        OUTPUT=MEMORY,
    )
    assert list(table(found["OUTPUT"])["grade"]) == [2]


def test_a_dwg_is_to_be_saved_as_dxf(run, tmp_path):
    (tmp_path / "plan.dwg").write_bytes(b"AC1032" + bytes(500))
    for name in ("DRAWING", "BUILDINGS"):
        with pytest.raises(QgsProcessingException, match="save it as DXF"):
            run("checkplan", **reference(), **{name: str(tmp_path / "plan.dwg")}, OUTPUT=MEMORY)
