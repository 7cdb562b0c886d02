"""The user's template, title block and base layers; the choice of sheets; sections and logs by themselves."""

import re
import shutil
import subprocess
from statistics import median

import numpy as np
import pandas as pd
import pytest
from inside_qgis import layer, pdf_text, reference, saved
from loess_zoning.plugin.desktop.sheets.painting import png_of
from placed import overlaps, sheets_of
from qgis.core import (
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsPrintLayout,
    QgsProcessingException,
    QgsProject,
    QgsReadWriteContext,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QColor, QImage
from sites import DATA, SAMPLES


def words_of(path):
    return ["".join(page.split()) for page in pdf_text(path).split("\f")[:-1]]


def template(path, with_map=True):
    layout = QgsPrintLayout(QgsProject.instance())
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize("A2", layout.pageCollection().page(0).Landscape)
    label = QgsLayoutItemLabel(layout)
    label.setText("OUR FRAME [% @loess_institute %] / [% @loess_title %] / [% @loess_scale %]")
    items = [(label, (20, 390, 400, 15)), (QgsLayoutItemLegend(layout), (520, 20, 60, 60))]
    for item, box in [*items, *[(QgsLayoutItemMap(layout), (20, 20, 490.5, 360.5))] * with_map]:
        layout.addLayoutItem(item)
        item.attemptSetSceneRect(QRectF(*box))
        if isinstance(item, QgsLayoutItemMap):
            item.zoomToExtent(QgsRectangle(0, 0, 400, 300))
    assert layout.saveAsTemplate(str(path), QgsReadWriteContext())
    return str(path)


def test_a_template_is_filled_and_is_kept_for_the_next_drawing(run, tmp_path):
    chosen = {
        "TEMPLATE": template(tmp_path / "ours.qpt"),
        "INSTITUTE": "[% 1+1 %] Institute",
        "SHEETS": [0, 15],
    }
    found = run("zonesite", **reference(), **chosen, OUTPUT_FOLDER=str(tmp_path / "out"))
    first, *sections = words_of(found["MAPS"])
    assert "OURFRAME[%1+1%]Institute/Engineering-geologyzoning/1:" in first
    assert "Approved" not in first
    assert "GradeIV" in first
    assert sections
    assert all("OURFRAME" in page and "section" in page for page in sections)
    assert "(A2)" in subprocess.run(["pdfinfo", found["MAPS"]], capture_output=True, text=True).stdout
    (tmp_path / "ours.qpt").unlink()
    (again,) = words_of(run("makemaps", INPUT_FOLDER=str(tmp_path / "out"), SHEETS=[7])["MAPS"])
    assert "OURFRAME[%1+1%]Institute/Protectiondistances" in again


def test_a_template_or_a_logo_that_cannot_be_used_is_named(run, tmp_path):
    (tmp_path / "bad.qpt").write_text("not xml")
    cases = {
        "has no map": {"TEMPLATE": template(tmp_path / "empty.qpt", False)},
        "is no layout template": {"TEMPLATE": str(tmp_path / "bad.qpt")},
        "is no picture": {"LOGO": shutil.copy(tmp_path / "bad.qpt", str(tmp_path / "bad.png"))},
        "is not there": {"LOGO": str(tmp_path / "none.png")},
        "none of the chosen sheets": {"SHEETS": [18]},
    }
    for message, given in cases.items():
        with pytest.raises(QgsProcessingException, match=message):
            run("zonesite", **reference(), **given, OUTPUT_FOLDER=str(tmp_path / "out"))
    assert not (tmp_path / "out").exists()


@pytest.mark.pixels
def test_base_layers_a_logo_and_layouts_for_the_open_project(run, zoned, tmp_path):
    folder, project = shutil.copytree(zoned, tmp_path / "results"), QgsProject.instance()
    (tmp_path / "lake.geojson").write_text(
        '{"type": "Feature", "properties": {}, "geometry": {"type": "Polygon", "coordinates": '
        "[[[100, 30], [115, 30], [115, 40], [100, 40], [100, 30]]]}}"
    )
    lake = project.addMapLayer(QgsVectorLayer(str(tmp_path / "lake.geojson"), "lake"))
    lake.renderer().symbol().setColor(QColor("#00ff00"))
    logo = QImage(40, 40, QImage.Format.Format_RGB32)
    logo.fill(QColor("#ff00ff"))
    logo.save(str(tmp_path / "logo.png"))
    given = {"BASE_LAYERS": [lake], "LOGO": str(tmp_path / "logo.png"), "SHEETS": [0], "ADD_LAYOUTS": True}
    found = run("makemaps", INPUT_FOLDER=str(folder), JOB_NUMBER="J-77", **given)
    picture = QImage(str(folder / "sheets" / "01-zoning.png"))
    colours = {
        picture.pixel(x, y) & 0xFFFFFF
        for x in range(0, picture.width(), 9)
        for y in range(0, picture.height(), 9)
    }
    assert {0x00FF00, 0xFF00FF} <= colours
    assert "J-77" in words_of(found["MAPS"])[0]
    (layout,) = project.layoutManager().printLayouts()
    shown = layout.itemById("map").layers()
    assert shown[-1] is lake
    assert len(shown) > 4
    assert all(each.isValid() for each in shown)
    saved = QgsProject()
    assert saved.read(found["PROJECT"])
    assert saved.mapLayersByName("lake")[0].isValid()


def test_on_a1_the_set_is_small_and_the_lettering_keeps_its_size(run, zoned, tmp_path):
    def height_of_a_name(path):
        boxes = subprocess.run(
            ["pdftotext", "-f", "2", "-l", "2", "-bbox", path, "-"], capture_output=True, text=True
        ).stdout
        found = re.findall(r'yMin="([\d.]+)" xMax="[\d.]+" yMax="([\d.]+)">ZK\d*<', boxes)
        return median(float(bottom) - float(top) for top, bottom in found)

    folder = shutil.copytree(zoned, tmp_path / "results")
    run("makemaps", INPUT_FOLDER=str(folder), PAPER=3)
    assert (folder / "maps.pdf").stat().st_size < 10e6
    assert height_of_a_name(folder / "maps.pdf") / height_of_a_name(zoned / "maps.pdf") == pytest.approx(
        1, rel=0.1
    )


@pytest.mark.parametrize("width", [1, 6, 7])
def test_a_png_reads_back_pixel_for_pixel(qgis_app, width):
    pixels = np.random.default_rng(width).integers(0xFF000000, 1 << 32, (5, width), np.uint32)
    picture = QImage(pixels.tobytes(), width, 5, QImage.Format_RGB32).copy()
    picture.setDotsPerMeterX(5000)
    read = QImage.fromData(png_of(picture), "PNG")
    assert [[read.pixel(x, y) for x in range(width)] for y in range(5)] == pixels.tolist()
    assert read.dotsPerMeterX() == 5000


def test_crowded_holes_are_named_on_the_zoning_and_only_a_short_one_on_the_treatment(run, tmp_path):
    holes = [
        {"wkt": f"POINT({467_000 + 60 * (at % 16)} {3_954_000 + 60 * (at // 16)})", "hole_id": f"ZK{at}"}
        | {"dzs": 900 if at == 88 else 0, "ds": 1200 if at == 88 else 150, "thick_m": 22 if at == 88 else 6}
        | {"reached": "no" if at == 30 else "yes"}
        for at in range(160)
    ]
    chosen = {"BOREHOLES": layer("Point", holes), "SHEETS": [0, 4], "OUTPUT_FOLDER": str(tmp_path / "out")}
    pages = pdf_text(run("zonesite", **chosen)["MAPS"]).split("\f")
    zoning, treatment = (
        "".join(page for page in pages if title in page) for title in ("zoning", "Ground treatment")
    )
    assert len(set(re.findall(r"ZK\d+", zoning))) > 150
    assert set(re.findall(r"(?m)^ZK\d+$", treatment)) == {"ZK30"}  # the notes name others


@pytest.mark.parametrize("seed", range(2))
def test_every_area_is_named_on_patchy_ground(run, tmp_path, seed):
    random = np.random.default_rng(seed)
    kinds = np.array([(500, 1100, 22), (250, 720, 14), (30, 150, 5)])[
        random.choice(3, 130, p=(0.1, 0.07, 0.83))
    ]
    places = np.column_stack(np.divmod(np.arange(130), 10)) * 90 + random.uniform(-35, 35, (130, 2))
    holes = [
        {"wkt": f"POINT({467_000 + x} {3_954_000 + y})", "hole_id": f"ZK{at}" + "x" * 200 * (at == 55)}
        | dict(zip(("dzs", "ds", "thick_m"), (kind * random.uniform(0.95, 1.05, 3)).tolist()))
        for at, ((x, y), kind) in enumerate(zip(places, kinds))
    ]
    folder, chosen = (
        tmp_path / "out",
        {"BOREHOLES": layer("Point", holes), "SHEETS": [0, 4], "MIN_AREA": 1000},
    )
    run("zonesite", **chosen, OUTPUT_FOLDER=str(folder))
    placed = set()
    for _, _, labels in sheets_of(folder):
        assert overlaps(labels) == []
        placed |= {each.labelText for each in labels}
    assert {f"{row.zone}\n{row.treat_m:g} m" for row in saved(folder, "treatment_c").itertuples()} <= {
        text.replace("≥ ", "") for text in placed
    }
    assert max(map(len, placed)) < 50


def test_a_section_for_every_line(run, example, tmp_path):
    lines = [
        {"wkt": f"LINESTRING(467100 {y}, 468100 {y})", "name": name}
        for y, name in ((3954490, "<A>&$x$"), (3954260, None))
    ]
    given = {name: example[name] for name in ("BOREHOLES", "SAMPLES", "STRATA", "CONTOURS", "BUILDINGS")}
    found = run("section", **given, LINE=layer("LineString", lines), OUTPUT=str(tmp_path / "s.pdf"))
    first, second, notes = words_of(found["OUTPUT"])
    assert "section<A>&$x$" in first
    assert "School" in first
    assert "Malanloess" in first
    assert "section2-2′" in second
    assert "Tower1" in second
    assert "Generalnotes" in notes
    run("section", **given, OUTPUT=str(tmp_path / "s.svg"))
    assert sorted(path.name for path in tmp_path.glob("*.svg")) == ["s-2.svg", "s-3.svg", "s.svg"]


def test_logs_with_and_without_curves(run, tmp_path):
    pages = words_of(run("logs", **reference(), OUTPUT=str(tmp_path / "plain.pdf"))["OUTPUT"])
    first = SAMPLES[SAMPLES["hole_id"] == "TJ1"]
    assert len(pages) == 7
    assert "LogofTJ1" in pages[0]
    assert "p-δs" not in pages[0]
    assert all(f"{row.delta_s:.3f}{row.delta_zs:.3f}" in pages[0] for row in first.itertuples())
    curves = pd.read_csv(DATA / "samples.csv").rename(columns={"delta_s": "δs 200kPa"})
    curves.assign(**{"δs 100kPa": curves["δs 200kPa"] / 2}).to_csv(tmp_path / "lab.csv", index=False)
    given = {**reference(), "SAMPLES": str(tmp_path / "lab.csv")}
    assert "p-δscurves" in words_of(run("logs", **given, OUTPUT=str(tmp_path / "curves.pdf"))["OUTPUT"])[0]
