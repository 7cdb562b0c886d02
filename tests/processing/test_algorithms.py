"""Each algorithm through Processing, in real QGIS."""

import shutil

import numpy as np
import openpyxl
import pytest
from inside_qgis import (
    checksums,
    in_background,
    layer,
    pdf_text,
    reference,
    reprojected,
    saved,
    shapes,
    table,
    write_example,
)
from osgeo import gdal, ogr, osr
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from sites import DATA, EXPECTED, HOLES, SAMPLES, assert_expected

MEMORY = "TEMPORARY_OUTPUT"
SQUARE = "POLYGON((468100 3955180, 468420 3955180, 468420 3955400, 468100 3955400, 468100 3955180))"


def survey(example):
    return {name: example[name] for name in ("BOREHOLES", "SAMPLES")}


def test_evaluate_with_a_file_a_loaded_table_and_a_selection(run):
    assert_expected(table(run("evaluateboreholes", **reference(), OUTPUT=MEMORY)["OUTPUT"]))
    for name in ("samples.csv", "samples-gbk-two-header-rows.csv", "samples-lab-sheet.xlsx|layername=成果表"):
        loaded = {
            **reference(),
            "SAMPLES": None,
            "SAMPLES_LAYER": QgsVectorLayer(f"{DATA}/{name}", "samples", "ogr"),
        }
        assert_expected(table(run("evaluateboreholes", **loaded, OUTPUT=MEMORY)["OUTPUT"]))
    holes = QgsProject.instance().addMapLayer(
        run("evaluateboreholes", **reference(), OUTPUT=MEMORY)["OUTPUT"]
    )
    holes.selectByExpression("grade = 4")
    again = table(
        run(
            "evaluateboreholes",
            BOREHOLES=QgsProcessingFeatureSourceDefinition(holes.id(), True),
            OUTPUT=MEMORY,
        )["OUTPUT"]
    )
    assert sorted(again["treat_c_m"]) == [10.4, 14.9]


@pytest.mark.parametrize(
    ("holes", "samples"),
    [
        ("holes.csv", "samples-lab-sheet.xlsx"),
        ("holes-gbk-zone-prefix.csv", "samples-gbk-two-header-rows.csv"),
        ("lizheng-interface.txt", None),
    ],
)
def test_import_then_evaluate(run, holes, samples):
    made = run(
        "importsurvey",
        HOLES=str(DATA / holes),
        SAMPLES=samples and str(DATA / samples),
        OUTPUT=MEMORY,
        OUTPUT_SAMPLES=MEMORY,
    )
    assert made["OUTPUT"].crs().authid() == ("EPSG:4524" if "prefix" in holes else "")
    assert_expected(
        table(
            run(
                "evaluateboreholes",
                BOREHOLES=made["OUTPUT"],
                SAMPLES_LAYER=made["OUTPUT_SAMPLES"],
                REGION=2,
                OUTPUT=MEMORY,
            )["OUTPUT"]
        )
    )


def test_a_summary_gives_the_same_grades_and_owes_the_profile(run):
    holes = run("importsurvey", HOLES=str(DATA / "summary-only.csv"), CRS="EPSG:4545", OUTPUT=MEMORY)[
        "OUTPUT"
    ]
    found = table(run("evaluateboreholes", BOREHOLES=holes, OUTPUT=MEMORY)["OUTPUT"])
    assert list(found["grade"]) == list(EXPECTED["grade"])
    assert list(found["treat_a_m"]) == list(EXPECTED["treat_a_m"])
    assert all("Give the samples" in note for note in found["notes"])


def test_import_reports_its_problems_as_a_table_even_when_it_stops(run, tmp_path):
    (tmp_path / "lab.csv").write_text("hole_id,depth,delta_s\nTJ1,1,4.5\nTJ9,1,0.03\n")
    with pytest.raises(QgsProcessingException, match=r"problems\.xlsx") as raised:
        run(
            "importsurvey",
            HOLES=str(DATA / "holes.csv"),
            SAMPLES=str(tmp_path / "lab.csv"),
            OUTPUT=MEMORY,
            OUTPUT_PROBLEMS=str(tmp_path / "log.gpkg"),
        )
    assert list(table(tmp_path / "log.gpkg").query("severity == 'error'")["hole_id"]) == ["TJ1", "TJ9"]
    assert openpyxl.load_workbook(str(raised.value).split(": ")[-1].strip()).active["E2"].value == "TJ1"


def test_a_gbk_shapefile_with_no_cpg(run, tmp_path):
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(4545)
    source = ogr.GetDriverByName("ESRI Shapefile").CreateDataSource(str(tmp_path / "勘探 点.shp"))
    points = source.CreateLayer("holes", crs, ogr.wkbPoint, ["ENCODING=GBK"])
    for name in ("孔号", "厚度", "等级"):
        points.CreateField(ogr.FieldDefn(name, ogr.OFTString))
    feature = ogr.Feature(points.GetLayerDefn())
    for at, value in enumerate(("探井1", "16.5", "Ⅲ级（严重）")):
        feature.SetField(at, value)
    feature.SetGeometry(ogr.CreateGeometryFromWkt("POINT(468120 3955210)"))
    points.CreateFeature(feature)
    del feature, points, source
    (tmp_path / "勘探 点.cpg").unlink()
    found = table(run("evaluateboreholes", BOREHOLES=str(tmp_path / "勘探 点.shp"), OUTPUT=MEMORY)["OUTPUT"])
    assert tuple(found.loc[0, ["hole_id", "grade", "thick_m"]]) == ("探井1", 3, 16.5)


def test_identify_region(run):
    found = run("identifyregion", BOREHOLES=reference()["BOREHOLES"], OUTPUT=MEMORY)
    assert (found["ZONE"], found["BETA0"]) == (2, 1.2)
    assert "Qingyang" in table(found["OUTPUT"])["notes"][0]
    polygons = reprojected(layer("Polygon", [{"wkt": SQUARE, "zone": "7-1"}]), "EPSG:4326")
    found = run("identifyregion", BOREHOLES=reference()["BOREHOLES"], REGIONS=polygons, OUTPUT=MEMORY)
    assert (found["ZONE"], found["SUBZONE"], found["BETA0"]) == (7, 1, 0.5)


@pytest.mark.parametrize("crs", ["EPSG:4545", "EPSG:4326", "EPSG:3857", "EPSG:4524"])
def test_any_crs_is_computed_in_true_metres(run, crs):
    given = reference()
    given.update(
        BOREHOLES=reprojected(given["BOREHOLES"], crs),
        BOUNDARY=reprojected(layer("Polygon", [{"wkt": SQUARE, "n": 1}]), "EPSG:32648"),
    )
    made = run("classifyzones", **given, OUTPUT=MEMORY, OUTPUT_DISTRICTS=MEMORY)
    zones = table(made["OUTPUT"])
    assert list(table(made["OUTPUT_DISTRICTS"])["name"]) == list(set(zones["district"])) == ["whole site"]
    assert zones["area_m2"].sum() == pytest.approx(320 * 220, rel=1e-4)
    assert set(zones["grade"]) >= {2, 4}


def test_interpolate(run, tmp_path):
    rows = [
        {"wkt": f"POINT({hole.easting} {hole.northing})", "t": str(thick)}
        for hole, thick in zip(HOLES.itertuples(), EXPECTED["thick_m"])
    ]
    holes = layer("Point", [*rows, {"wkt": "POINT(468200 3955300)", "t": None}])
    found = run(
        "interpolate",
        INPUT=holes,
        FIELD="t",
        CELL_SIZE=1,
        OUTPUT=str(tmp_path / "t.tif"),
        OUTPUT_ERROR=MEMORY,
        OUTPUT_EXTRAPOLATED=MEMORY,
        OUTPUT_VALIDATION=MEMORY,
    )
    rasters = [QgsRasterLayer(found[name]) for name in ("OUTPUT", "OUTPUT_ERROR")]
    at = [
        [raster.dataProvider().sample(feature.geometry().asPoint(), 1)[0] for feature in holes.getFeatures()]
        for raster in rasters
    ]
    assert at[0][:6] == pytest.approx(list(EXPECTED["thick_m"]), abs=0.1)
    assert at[0][6] > 8
    assert max(at[1][:6]) < at[1][6] / 4
    assert rasters[0].crs().authid() == "EPSG:4545"
    assert "#7" in found["NOTES"]
    assert len(table(found["OUTPUT_EXTRAPOLATED"])) == 1
    assert [path.name for path in tmp_path.iterdir() if path.suffix != ".xml"] == ["t.tif"]


def test_treatment_and_protection_steps(run):
    areas = table(run("maptreatment", **reference(), OUTPUT=MEMORY)["OUTPUT"])
    totals = areas.groupby("class")["area_m2"].sum()
    assert list(totals.index) == ["A", "B", "C", "C1", "D"]
    assert np.ptp(totals) < 2
    assert areas["clause"].all()
    assert table(run("mapprotection", **reference(), OUTPUT=MEMORY)["OUTPUT"])["canal_m"].max() >= 79.5


def test_check_plan_from_cad_with_a_design_ground(run, tmp_path):
    rows = [
        {"wkt": f"POINT({hole.easting} {hole.northing})", "hole_id": hole.hole_id, "collar_m": 1000}
        for hole in HOLES.itertuples()
    ]
    raster = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "design.tif"), 108, 1, 1, gdal.GDT_Float32)
    raster.SetGeoTransform((468000, 5, 0, 3955500, 0, -400))
    raster.SetProjection(QgsCoordinateReferenceSystem("EPSG:4545").toWkt())
    raster.WriteRaster(0, 0, 108, 1, np.repeat(np.float32([997, 1002]), 54).tobytes())
    del raster
    outline = "LINESTRING Z({0} 3955290 5, {1} 3955290 5, {1} 3955310 5, {0} 3955310 5, {0} 3955290 5)"
    buildings = layer(
        "LineStringZ",
        [
            {"wkt": outline.format(x, x + 30), "名称": name, "层数": 6}
            for name, x in (("cut", 468150), ("across", 468255))
        ],
        "",
    )
    pipes = layer(
        "CompoundCurve",
        [
            {
                "wkt": "CIRCULARSTRING(468140 3955330, 468165 3955312, 468190 3955330)",
                "name": "arc",
                "kind": "排水管",
                "diameter": "DN400",
            }
        ],
    )
    found = run(
        "checkplan",
        **{**reference(), "BOREHOLES": layer("Point", rows)},
        BUILDINGS=buildings,
        PIPES=pipes,
        DESIGN_GROUND=str(tmp_path / "design.tif"),
        OUTPUT=MEMORY,
        OUTPUT_CONFLICTS=MEMORY,
        OUTPUT_PROTECTION=MEMORY,
        OUTPUT_FILL=MEMORY,
        OUTPUT_FREE=MEMORY,
        OUTPUT_TOTALS=MEMORY,
    )
    checked, conflicts = table(found["OUTPUT"]), table(found["OUTPUT_CONFLICTS"])
    assert list(checked["rise_m"]) == [-3, 2]
    assert list(checked["cut_fill"]) == [False, True]
    assert "has no CRS" in found["NOTES"]
    assert tuple(conflicts.loc[0, ["pipe", "building", "clear_m"]]) == (
        "arc",
        "cut",
        pytest.approx(1.8, abs=0.02),
    )
    assert shapes(table(found["OUTPUT_FILL"]))[0].bounds[0] == pytest.approx(468270, abs=5)


def test_survey_check_suggestions_and_template(run, example):
    checks = run("checksurvey", **survey(example), SURVEY_CLASS=3, OUTPUT=MEMORY, OUTPUT_GAPS=MEMORY)
    failed = table(checks["OUTPUT"]).query("result == 'fail'").set_index("clause")["found"]
    assert failed["4.1.9 item 2"] == "Not met by TJ43, TJ49"  # the example's two short pits
    assert set(table(checks["OUTPUT_GAPS"])["clause"]) == set(failed.index)
    assert list(
        table(
            run(
                "suggestboreholes", **survey(example), BUILDINGS=example["BUILDINGS"], COUNT=3, OUTPUT=MEMORY
            )["OUTPUT"]
        )["rank"]
    ) == [1, 2, 3]
    assert len(openpyxl.load_workbook(run("surveytemplate", OUTPUT=MEMORY)["OUTPUT"]).sheetnames) == 2


def test_section(run, example, tmp_path):
    line = layer("LineString", [{"wkt": "LINESTRING(466800 3954400, 468150 3954420)", "n": 1}])
    text = pdf_text(run("section", **survey(example), LINE=line, OUTPUT=str(tmp_path / "s.pdf"))["OUTPUT"])
    wanted = (
        "Grade IV",
        "Treated depth",
        "Distance along the line",
        "outside the surveyed area",
        "vertical 1:",
    )
    assert all(words in " ".join(text.split()) for words in wanted)


def test_the_example_has_all_four_grades(zoned):
    assert set(saved(zoned, "boreholes")["grade"]) >= {1, 2, 3, 4}
    assert len(saved(zoned, "boreholes")) == 60
    assert len(saved(zoned, "conflicts")) >= 3


@pytest.mark.parametrize(
    ("number", "algorithm", "name", "words"),
    [(1, "waterworks", "reaches", "no number or date"), (2, "karst", "karst_buildings", "DB22/45-2004")],
)
def test_the_other_codes_on_their_examples(run, tmp_path, number, algorithm, name, words):
    found = run(algorithm, **write_example(tmp_path / "in", number), OUTPUT_FOLDER=str(tmp_path / "out"))
    assert len(saved(tmp_path / "out", name)) >= 4
    assert words in " ".join(pdf_text(found["MAPS"]).split())
    assert words in (tmp_path / "out" / "report.html").read_text()
    assert any((tmp_path / "out").glob("sheets/section*.pdf")) == (algorithm == "waterworks")


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda: {**reference(""), "REGION": 0}, "no CRS"),
        (
            lambda: {"BOREHOLES": layer("Point", [{"wkt": "POINT(107.6 35.7)", "hole_id": "TJ1"}], "")},
            "look like degrees",
        ),
        (lambda: reference("EPSG:4326"), "do not fit their CRS"),
        (lambda: reference(rename={"TJ3": "TJ33"}), "row 18, hole TJ3: No such hole.*TJ33"),
        (lambda: reference(rename={"TJ3": "tj2"}), "same id"),
        (
            lambda: {
                "BOREHOLES": layer(
                    "Point", [{"wkt": f"POINT({x} 4e6)", "thick_m": 5, "grade": 1} for x in (4e5, 401e3)]
                ),
                "SAMPLES": None,
            },
            "at least 3",
        ),
        (lambda: {"BOREHOLES": layer("Point", [])}, "no points"),
        (lambda: {"SAMPLES": "/nowhere/lab.csv"}, "cannot be opened"),
        (lambda: {"CELL_SIZE": 0.01}, "cell size of 0.2 m"),
        (
            lambda: {"BOUNDARY": layer("Polygon", [{"wkt": "POLYGON((0 0, 9 0, 9 9, 0 0))", "n": 1}])},
            "far from all the holes",
        ),
        (
            lambda: {
                "BOUNDARY": layer(
                    "LineString", [{"wkt": "LINESTRING(468100 3955200, 468109 3955200)", "n": 1}]
                )
            },
            "encloses no area",
        ),
        (lambda: {"VARIOGRAM_MODEL": 1}, "both a model and a range"),
        (lambda: {"COLUMNS": "psh=nothing"}, 'No column is headed "nothing"'),
        (lambda: {"COLUMNS": "pshh=psh"}, "pshh"),
    ],
)
def test_bad_input_is_named_without_a_traceback(run, tmp_path, change, message):
    with pytest.raises(QgsProcessingException, match=message) as raised:
        run("zonesite", **{**reference(), **change()}, OUTPUT_FOLDER=str(tmp_path / "out"))
    assert "Traceback" not in str(raised.value)
    assert not (tmp_path / "out").exists()


def test_an_input_is_never_overwritten(run, zoned, tmp_path):
    folder = shutil.copytree(zoned, tmp_path / "copy")
    SAMPLES.to_csv(folder / "lab.csv", index=False)
    before = checksums(folder)
    with pytest.raises(QgsProcessingException, match="is an input"):
        run("zonesite", BOREHOLES=f"{folder}/zoning.gpkg|layername=boreholes", OUTPUT_FOLDER=str(folder))
    with pytest.raises(QgsProcessingException, match="is an input"):
        run(
            "evaluateboreholes",
            **{**reference(), "SAMPLES": str(folder / "lab.csv")},
            OUTPUT=str(folder / "lab.csv"),
        )
    assert all(checksums(folder)[name] == before[name] for name in ("lab.csv", "maps.pdf"))
    assert len(saved(folder, "boreholes")) == 60


def test_steps_chain_in_a_model(run):
    import processing

    source, model = QgsProcessingModelChildParameterSource, QgsProcessingModelAlgorithm()
    evaluate, zone = (
        QgsProcessingModelChildAlgorithm("loess:evaluateboreholes"),
        QgsProcessingModelChildAlgorithm("loess:classifyzones"),
    )
    given = reference()
    given["BOREHOLES"] = QgsProject.instance().addMapLayer(given["BOREHOLES"]).id()
    for name, value in given.items():
        (zone if name == "CELL_SIZE" else evaluate).addParameterSources(name, [source.fromStaticValue(value)])
    evaluate.setChildId("evaluate")
    zone.setChildId("zone")
    zone.addParameterSources("BOREHOLES", [source.fromChildOutput("evaluate", "OUTPUT")])
    output = QgsProcessingModelOutput("zones")
    output.setChildId("zone")
    output.setChildOutputName("OUTPUT")
    zone.setModelOutputs({"zones": output})
    model.addChildAlgorithm(evaluate)
    model.addChildAlgorithm(zone)
    model.updateDestinationParameters()
    name = model.destinationParameterDefinitions()[0].name()
    chained, direct = (
        table(processing.run(model, {name: MEMORY})[name]),
        table(run("classifyzones", **given, OUTPUT=MEMORY)["OUTPUT"]),
    )
    assert list(chained["zone"]) == list(direct["zone"])
    assert list(chained["area_m2"]) == pytest.approx(list(direct["area_m2"]))


def test_three_times_in_a_row_as_background_tasks(run, example, tmp_path):
    holes = QgsProject.instance().addMapLayer(reprojected(example["BOREHOLES"], "EPSG:4326")).id()
    given = {**example, "BOREHOLES": holes, "CELL_SIZE": 20, "SHEETS": [0, 8, 15]}
    for _ in range(3):
        assert "Plan check" in pdf_text(
            in_background("zonesite", {**given, "OUTPUT_FOLDER": str(tmp_path / "job")})["MAPS"]
        )
        assert QgsRasterLayer(
            in_background(
                "interpolate",
                {"INPUT": holes, "FIELD": "collar_m", "CELL_SIZE": 20, "OUTPUT": str(tmp_path / "s.tif")},
            )["OUTPUT"]
        ).isValid()
        for algorithm in (
            "identifyregion",
            "evaluateboreholes",
            "classifyzones",
            "maptreatment",
            "mapprotection",
            "checkplan",
        ):
            assert (
                len(
                    table(
                        in_background(algorithm, {**given, "OUTPUT": str(tmp_path / f"{algorithm}.gpkg")})[
                            "OUTPUT"
                        ]
                    )
                )
                > 0
            )


def test_a_script_may_block_on_the_task(run, tmp_path):
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    algorithm = QgsApplication.processingRegistry().algorithmById("loess:examplesite")
    task = QgsProcessingAlgRunnerTask(algorithm, {"OUTPUT_FOLDER": str(tmp_path)}, context, feedback)
    QgsApplication.taskManager().addTask(task)
    QgsApplication.processEvents()
    assert task.waitForFinished(120_000)
    assert (tmp_path / "example.gpkg").exists()
    QgsApplication.processEvents()


def test_progress_only_rises(run):
    feedback, seen = QgsProcessingFeedback(), []
    feedback.progressChanged.connect(seen.append)
    run("zonesite", feedback, **reference(), OUTPUT_FOLDER=MEMORY)
    assert len(seen) > 15
    assert seen == sorted(seen)
    assert seen[-1] == 100


def test_import_keeps_the_users_own_columns(run, tmp_path):
    own = {"填土厚度(m)": [1.5, 2, None, 0.4, 1, 3], "plot": ["007"] * 6, "notes": ["dry season"] * 6}
    HOLES.assign(**own).to_csv(tmp_path / "holes.csv", index=False)
    holes = run("importsurvey", HOLES=str(tmp_path / "holes.csv"), CRS="EPSG:4545", OUTPUT=MEMORY)["OUTPUT"]
    assert table(holes).iloc[0, :4].to_dict() == {
        "hole_id": "TJ1",
        "填土厚度(m)": 1.5,
        "plot": "007",
        "notes_": "dry season",
    }
    assert "TJ3" in run("interpolate", INPUT=holes, FIELD="填土厚度(m)", OUTPUT=MEMORY)["NOTES"]


def test_compareplans_on_the_two_layouts_of_the_campus(run, tmp_path):
    campus, plan = DATA / "campus", f"{DATA / 'campus' / '总平面.gpkg'}|layername="
    site = {
        "BOREHOLES_FILE": str(campus / "勘探点一览表.xlsx"),
        "SAMPLES": str(campus / "土工试验成果总表.xlsx"),
        "CRS": "EPSG:4544",
        "REGION": 1,
        "PIPES": plan + "管线",
    }
    layouts = {"BUILDINGS": plan + "建筑_方案一", "BUILDINGS_2": plan + "建筑_方案二"}
    outputs = {"OUTPUT": MEMORY, "OUTPUT_CHANGES": MEMORY, "OUTPUT_REPORT": str(tmp_path / "both.html")}
    plain = tmp_path / "建筑_方案二.gpkg"
    gdal.VectorTranslate(str(plain), str(campus / "总平面.gpkg"), layers=["建筑_方案二"])
    found = run("compareplans", **site, **{**layouts, "BUILDINGS_2": str(plain)}, **outputs)
    totals = table(found["OUTPUT"]).set_index("quantity")
    for column, layer_of in zip(("first", "second"), layouts.values()):
        alone = run("checkplan", **site, BUILDINGS=layer_of, OUTPUT=MEMORY, OUTPUT_CONFLICTS=MEMORY)
        assert totals[column]["Volume (m³)"] == pytest.approx(
            table(alone["OUTPUT"])["volume_m3"].sum(), abs=3
        )
        assert totals[column]["Conflicts"] == len(table(alone["OUTPUT_CONFLICTS"]))
    assert len(table(found["OUTPUT_CHANGES"])) == 47
    assert "From 建筑_方案一 to 建筑_方案二" in found["SUMMARY"]
    assert "What changed for each building" in (tmp_path / "both.html").read_text()
