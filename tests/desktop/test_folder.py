"""The result folder: what it holds, and that it is never left half written."""

import json
import re
import zipfile
from pathlib import Path

import docx
import ezdxf
import openpyxl
import pytest
from inside_qgis import checksums, layer, pdf_text, reference, saved, stored_styles
from loess_zoning.plugin.base.geometry import parts
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF
from shapely import wkb
from sites import HOLES, SAMPLES


def project_of(folder):
    project = QgsProject()
    assert project.read(str(folder / "zoning.qgz"))
    return project


def assert_laid_out(project):
    """Nothing leaves the paper, and no two blocks overlap."""
    layouts = project.layoutManager().printLayouts()
    assert sum(isinstance(item, QgsLayoutItemMap) for layout in layouts for item in layout.items()) > 8
    for layout in layouts:
        page = layout.pageCollection().page(0).rect()
        named = [
            item
            for item in layout.pageCollection().itemsOnPage(0)
            if item.id() and item.id() not in ("Notes", "说明", "Logo")
        ]
        blocks = {item.id(): item.mapRectToScene(item.rect()).adjusted(1, 1, -1, -1) for item in named}
        notes = (
            item
            for item in layout.items()
            if isinstance(item, QgsLayoutItemLabel) and item.id() in ("Notes", "说明")
        )
        blocks |= {
            f"notes {at}": item.mapRectToScene(item.rect()).adjusted(1, 1, -1, -1)
            for at, item in enumerate(notes)
        }
        assert {"title block", "图签"} & set(blocks)
        for name, box in blocks.items():
            assert QRectF(page).contains(box), (layout.name(), name)
            assert not [other for other in blocks if other != name and box.intersects(blocks[other])], (
                layout.name(),
                name,
            )


def test_the_project_opens_from_anywhere_with_its_styles_and_layouts(earlier):
    project = project_of(earlier)
    assert all(each.isValid() and str(earlier) in each.source() for each in project.mapLayers().values())
    assert [group.name() for group in project.layerTreeRoot().children()] == [
        "Survey",
        "Plan",
        "Zoning",
        "Requirements",
        "Surfaces",
        "Tables",
    ]
    assert_laid_out(project)
    zoning = project.layoutManager().layoutByName("02 Engineering-geology zoning")
    assert [round(item.scale()) for item in zoning.items() if isinstance(item, QgsLayoutItemMap)] == [5000]
    with zipfile.ZipFile(earlier / "zoning.qgz") as archive:
        assert not any(b".unfinished" in archive.read(name) for name in archive.namelist())


def test_a_layer_opened_alone_has_a_legend_of_only_what_is_there(zoned):
    zones = QgsVectorLayer(f"{zoned}/zoning.gpkg|layername=zones")
    assert {rule.label() for rule in zones.renderer().rootRule().children()} == set(
        saved(zoned, "zones")["name"]
    )
    assert zones.attributeAlias(zones.fields().indexOf("area_m2")) == "Area (m²)"


def test_the_data_alone_are_styled_as_the_whole_job_is(run, example, zoned, tmp_path):
    def looks(folder):
        found = {}
        for name in stored_styles(folder):
            opened = QgsVectorLayer(f"{folder}/zoning.gpkg|layername={name}")
            legend = opened.renderer().legendSymbolItems() if opened.isSpatial() else ()
            fields = [
                (each.name(), each.alias(), each.editorWidgetSetup().config()) for each in opened.fields()
            ]
            found[name] = [item.label() for item in legend], fields, opened.labelsEnabled(), opened.readOnly()
        return found

    run("zonesite", **example, PUBLISH=False, OUTPUT_FOLDER=str(tmp_path))
    assert looks(tmp_path) == looks(zoned) != {}


def test_every_map_has_its_block_its_basis_and_a_few_notes_and_every_note_is_on_a_sheet(zoned):
    pages = [" ".join(page.split()) for page in pdf_text(zoned / "maps.pdf").split("\f")[:-1]]
    maps = [page for page in pages if "Legend" in page]
    assert len(pages) == len(list((zoned / "sheets").glob("*.png")))
    assert len(maps) == 14
    assert all("Invented example site" in page and "Approved" in page for page in pages)
    for page in maps:
        assert all(words in page for words in ("GB 50025-2018", "not the official boundary", "1:"))
        assert not re.search(r"Notes 1\..* 6\. .* 7\. [A-Z]", page)
    for text in saved(zoned, "notes")["text"]:
        assert any(text.replace(" ", "") in page.replace(" ", "") for page in pages), text


def test_the_report_and_the_workbook(zoned, example):
    import hashlib

    page = (zoned / "report.html").read_text()
    assert page.index("Conclusions and advice") < page.index("<table")
    assert page.count('class="hole"') == 60
    assert "http" not in page
    assert hashlib.sha256(Path(example["SAMPLES"]).read_bytes()).hexdigest() in page
    book = openpyxl.load_workbook(zoned / "report.xlsx", data_only=True)
    assert [row[2] for row in book["Boreholes"].iter_rows(min_row=2, values_only=True)] == list(
        saved(zoned, "boreholes")["dzs_mm"]
    )


def test_the_drawing_reads_back_in_another_library(zoned):
    drawing = ezdxf.readfile(zoned / "zoning.dxf")
    assert not drawing.audit().has_errors
    assert {"ZONES_4", "THICKNESS_CONTOURS", "HOLES", "PROTECTION_AREAS_PRESSURE"} <= {
        each.dxf.name for each in drawing.layers
    }
    space, zones = drawing.modelspace(), saved(zoned, "zones")
    assert len(space.query('POINT[layer=="HOLES"]')) == 60
    assert len({drawing.layers.get(f"ZONES_{grade}").color for grade in range(1, 5)}) == 4
    worst = sum(len(parts(wkb.loads(each), "Polygon")) for each in zones["wkb"][zones["grade"] == 4])
    assert len(space.query('HATCH[layer=="ZONES_4"]')) == worst + 1  # and the legend's
    assert len(space.query('*[layer=="ZONES_4_TEXT"]')) == worst
    assert {each.dxf.text for each in space.query('*[layer=="DISTRICTS_TEXT"]')} == set(zones["district"])
    assert all(
        space.query(f'*[layer=="{name}"]')
        for name in ("TREATMENT_C", "TREATED_AREAS", "WATER_PRESSURE", "LEGEND_TEXT")
    )
    (view,) = drawing.viewports.get("*Active")
    assert abs(view.dxf.center.x - 467_600) < 200
    assert abs(view.dxf.center.y - 3_954_400) < 100
    assert {text.dxf.style for text in space.query("TEXT")} == {"Standard"}


def test_names_stay_text_everywhere_and_chinese_is_written(run, tmp_path):
    names = dict(zip(HOLES["hole_id"], ["<b>x", "[% 1+1 %]", "=1+1", "探井4", "$CURRENT_DATE", "a%%d^"]))
    SAMPLES.assign(hole_id=SAMPLES["hole_id"].map(names)).drop(columns="psh").to_csv(
        tmp_path / "lab.csv", index=False
    )
    house = layer(
        "Polygon",
        [
            {
                "wkt": "POLYGON((468200 3955280, 468240 3955280, 468240 3955300, 468200 3955280))",
                "name": "<i>[% 2+2 %]",
                "class": "B",
            }
        ],
    )
    given = {**reference(rename=names), "SAMPLES": str(tmp_path / "lab.csv"), "BUILDINGS": house}
    run("zonesite", **given, PROJECT_NAME="[% 3+3 %]<u>", LANGUAGE=2, OUTPUT_FOLDER=str(tmp_path / "out"))
    folder = tmp_path / "out"
    text, page = (
        pdf_text(folder / "maps.pdf").replace(" ", "").replace("\n", ""),
        (folder / "report.html").read_text(),
    )
    assert all(name.replace(" ", "") in text for name in (*names.values(), "[% 3+3 %]<u>", "<i>[% 2+2 %]"))
    assert "&lt;b&gt;x" in page
    assert not any(tag in page for tag in ("<b>", "<i>", "<u>"))
    assert "自重湿陷" in page
    cells = [
        cell for sheet in openpyxl.load_workbook(folder / "report.xlsx") for row in sheet for cell in row
    ]
    assert {cell.data_type for cell in cells if cell.value == "=1+1"} == {"s"}
    assert not [
        cell for cell in cells if cell.data_type == "f" and any(map(cell.value.count, names.values()))
    ]
    labels = [entity.dxf.text for entity in ezdxf.readfile(folder / "zoning.dxf").modelspace().query("TEXT")]
    assert "=1+1" in [
        cell.text for table in docx.Document(folder / "report.docx").tables for cell in table.columns[0].cells
    ]
    assert "探井4" in labels
    assert any("自重湿陷" in label for label in labels)

    project = project_of(folder)
    assert_laid_out(project)
    notes = "".join(
        item.currentText()
        for layout in project.layoutManager().printLayouts()
        for item in layout.items()
        if isinstance(item, QgsLayoutItemLabel)
    )
    assert "[%1+1%]" in notes.replace(" ", "").replace("\n", "")
    buildings = QgsVectorLayer(f"{folder}/zoning.gpkg|layername=buildings")
    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(buildings))
    context.setFeature(next(buildings.getFeatures()))
    tip = QgsExpression.replaceExpressionText(buildings.mapTipTemplate(), context)
    assert "&lt;i&gt;[% 2+2 %]" in tip
    assert "6.1.4" in tip
    assert "乙类" in tip


@pytest.mark.parametrize(("paper", "size"), [(0, (210, 297)), (4, (841, 1189))])
def test_a_long_thin_site_of_one_zone_on_a_local_grid(run, tmp_path, paper, size):
    holes = layer(
        "Point",
        [
            {"wkt": f"POINT({20 * (n % 2)} {90 * n})", "thick_m": 9, "dzs_mm": 20, "ds_mm": 200}
            for n in range(20)
        ],
        "",
    )
    run("zonesite", BOREHOLES=holes, REGION=3, CELL_SIZE=5, PAPER=paper, OUTPUT_FOLDER=str(tmp_path))
    project = project_of(tmp_path)
    assert_laid_out(project)
    layout = project.layoutManager().printLayouts()[0]
    page, frame = layout.pageCollection().page(0).pageSize(), layout.itemById("map")
    assert (page.width(), page.height()) == size
    assert list(saved(tmp_path, "zones")["zone"]) == ["I-1"]
    scale = round(frame.extent().height() * 1000 / frame.rect().height())
    assert f"1:{scale}" in pdf_text(tmp_path / "maps.pdf")
    assert scale % 500 == 0
    assert isinstance(layout.itemById("Legend"), QgsLayoutItemLegend)


def test_makemaps_redraws_the_sheets_and_leaves_the_data(run, earlier):
    before = checksums(earlier)
    run("makemaps", INPUT_FOLDER=str(earlier), PAPER=0, PROJECT_NAME="Phase two")
    after = checksums(earlier)
    assert {name for name in before if "sheets/" not in name} <= set(after)
    assert all(after[name] == before[name] for name in ("zoning.gpkg", "thickness.tif", "report.html"))
    assert "Phase two" in pdf_text(earlier / "maps.pdf")
    assert_laid_out(project_of(earlier))
    with pytest.raises(QgsProcessingException, match="no whole set"):
        run("makemaps", INPUT_FOLDER=str(earlier / "sheets"))


@pytest.mark.parametrize("at", [3, 20, 50, 80, 95])
def test_a_cancelled_run_leaves_the_earlier_results(run, earlier, at):
    before, feedback = checksums(earlier), QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: percent >= at and feedback.cancel())
    assert not run("zonesite", feedback, **reference(), SHEETS=[0, 1, 15], OUTPUT_FOLDER=str(earlier))
    assert checksums(earlier) == before


def test_a_locked_file_is_named_and_everything_is_put_back(run, earlier, monkeypatch):
    before, rename = checksums(earlier), Path.rename

    def as_on_windows(path, target):
        if path == earlier / "zoning.gpkg":
            raise PermissionError(13, "in use by another process")
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", as_on_windows)
    with pytest.raises(QgsProcessingException, match=r"zoning\.gpkg cannot be written.*Close it"):
        run("zonesite", **reference(), PUBLISH=False, OUTPUT_FOLDER=str(earlier))
    assert checksums(earlier) == before


def test_a_new_run_removes_only_the_earlier_runs_own_files(run, earlier):
    (earlier / "sheets" / "mine.txt").write_text("mine")
    run("zonesite", **reference(), SHEETS=[0, 8, 9], OUTPUT_FOLDER=str(earlier))  # there is no plan to draw
    listed = json.loads((earlier / "results.json").read_text())["files"]
    assert {name for name, digest in checksums(earlier).items() if digest} == {
        *listed,
        "results.json",
        "sheets/mine.txt",
    }
    assert not list(earlier.glob("sheets/*plan*"))


def test_results_load_in_groups_and_a_second_run_updates_them_in_place(run, example, tmp_path):
    import processing

    project, folder = QgsProject.instance(), {"OUTPUT_FOLDER": str(tmp_path), "PUBLISH": False}
    (tmp_path / "zones.tif").write_text("the user's own file, named like a result layer")
    processing.runAndLoadResults("loess:zonesite", {**reference(), **folder})
    (top,) = project.layerTreeRoot().children()
    (zones,) = project.mapLayersByName("Engineering-geology zones")
    assert [group.name() for group in top.children()] == [
        "Survey",
        "Zoning",
        "Requirements",
        "Surfaces",
        "Tables",
    ]
    assert top.children()[1].findLayer(zones.id())
    assert zones.labelsEnabled()

    processing.runAndLoadResults("loess:zonesite", {**example, **folder, "CELL_SIZE": 20})
    assert project.mapLayersByName("Engineering-geology zones") == [zones]
    assert len(project.layerTreeRoot().children()) == 1
    assert project.mapLayersByName("Boreholes")[0].featureCount() == 60
    assert project.mapLayersByName("Conflicts")
    assert sum(feature["n_holes"] for feature in zones.getFeatures()) > 50

    assert not zones.startEditing()
    zones.setReadOnly(False)
    zones.startEditing()
    with pytest.raises(QgsProcessingException, match="Stop editing"):
        run("zonesite", **reference(), **folder)
    zones.rollBack()
    assert len(saved(tmp_path, "boreholes")) == 60
    assert not list(tmp_path.glob(".unfinished*"))


def test_a_steps_output_loads_styled_with_its_notes(run):
    import processing

    processing.runAndLoadResults("loess:maptreatment", {**reference(), "OUTPUT": "TEMPORARY_OUTPUT"})
    (areas,) = QgsProject.instance().mapLayers().values()
    assert [rule.label() for rule in areas.renderer().rootRule().children() if rule.active()] == ["Class C"]
    assert "GB 50025-2018" in areas.metadata().abstract()


def test_a_newer_format_is_left_alone(run, earlier):
    (earlier / "results.json").write_text('{"format": 99}')
    with pytest.raises(QgsProcessingException, match="newer"):
        run("zonesite", **reference(), OUTPUT_FOLDER=str(earlier))


def test_the_users_own_files_and_tables_are_not_replaced(run, earlier, tmp_path):
    (tmp_path / "report.xlsx").write_text("mine")
    with pytest.raises(QgsProcessingException, match=r"report\.xlsx is not from an earlier run"):
        run("zonesite", **reference(), SHEETS=[0], OUTPUT_FOLDER=str(tmp_path))
    run(
        "evaluateboreholes", **reference(), OUTPUT=f"ogr:dbname='{earlier}/zoning.gpkg' table=\"mine\" (geom)"
    )
    with pytest.raises(QgsProcessingException, match="layers of your own, which would be lost: mine"):
        run("zonesite", **reference(), PUBLISH=False, OUTPUT_FOLDER=str(earlier))
