"""Runs inside the QGIS window: the campus is issued, reviewed by mouse, and issued again."""

import os
import shutil
from contextlib import contextmanager
from pathlib import Path
from time import perf_counter

from in_window import (
    HOME,
    click_line,
    click_map,
    from_folder,
    iface,
    install,
    menu,
    photograph,
    press,
    quicker,
    seen,
    settle,
    start,
    turn_to,
    wait,
)
from qgis.core import QgsGeometry, QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDialog, QMessageBox

project, canvas, window = QgsProject.instance(), iface.mapCanvas(), iface.mainWindow()
FILES = ("勘探点一览表.xlsx", "土工试验成果总表.xlsx", "地层分层表.xlsx", "总平面图.dxf", "现状地形DEM.tif")


@contextmanager
def timed(name):
    """The times are for the benchmark."""
    wait(lambda: not canvas.isDrawing())
    began = perf_counter()
    yield
    seen.setdefault("seconds", {}).setdefault(name, []).append(perf_counter() - began)


def feature(layer, field, name):
    return next(from_folder(layer).getFeatures(f"\"{field}\" = '{name}'"))


def card_at(panel, geometry):
    turn_to(panel, panel.card)
    place = geometry.pointOnSurface().asPoint()
    with timed("a card"):
        click_map(place.x(), place.y())
        wait(panel.card.decide.isEnabled, 2)
    return panel.card.page.toPlainText()


def dialog_of(panel):
    wait()
    (dialog,) = [each for each in panel.findChildren(QDialog) if each.isVisible()]
    return dialog


def on_the_map(panel):
    """Wait until the new results are drawn."""
    manifest, drawn = panel.folder / "results.json", []
    earlier = manifest.read_bytes()

    def note():
        drawn.append(manifest.read_bytes() != earlier)

    canvas.mapCanvasRefreshed.connect(note)
    wait(lambda: any(drawn), 10)
    canvas.mapCanvasRefreshed.disconnect(note)


def decide(panel, reason, kind=0, value="", depth_m=0):
    dialog = dialog_of(panel)
    dialog.kind.setCurrentIndex(kind)
    dialog.value.setCurrentIndex(dialog.value.findData(value))
    dialog.depth.setValue(depth_m)
    dialog.reason.setText(reason)
    dialog.by.setText("校核")
    if depth_m:
        photograph(dialog, "decision")
    with timed("a decision"):
        press(dialog.ok)
        on_the_map(panel)
    settle(panel)


def issue(panel):
    panel.form.add_files(HOME / "site" / name for name in FILES)
    panel.form.set_values({"CRS": "EPSG:4544", "REGION": 1, "OUTPUT_FOLDER": str(HOME / "site" / "results")})
    panel.form.set_values(quicker())
    press(panel.publish_button)
    settle(panel)
    building = feature("buildings", "name", "3#实训车间")
    seen["building"] = [card_at(panel, building.geometry()), building["treat_m"]]
    photograph(panel, "working")


def leave_out(panel):
    card_at(panel, feature("boreholes", "hole_id", "TJ6").geometry())
    press(panel.card.decide)
    dialog = dialog_of(panel)
    dialog.by.setText("校核")
    seen["needs a reason"] = not dialog.ok.isEnabled()
    dialog.reason.setText("土样受扰动")
    press(dialog.ok)
    wait(lambda: panel.review.offer)
    press(panel.review.offer.button(QMessageBox.StandardButton.Yes))
    settle(panel)
    previous = Path(panel.form.values()["PREVIOUS"])
    seen["kept issue"] = [previous.name, (previous / "report.docx").is_file()]
    seen["left out"] = [
        [each["hole_id"] for each in from_folder("left_out").getFeatures()],
        "TJ6" in [each["hole_id"] for each in from_folder("boreholes").getFeatures()],
    ]
    card_at(panel, feature("boreholes", "hole_id", "ZK10").geometry())
    press(panel.card.decide)
    samples = panel.session.model.site.survey.samples
    decide(panel, "试验值异常", 1, f"{samples['top'][samples['delta_s'].idxmax()]:g}")
    card_at(panel, feature("boreholes", "hole_id", "ZK13").geometry())
    press(panel.card.decide)
    decide(panel, "邻孔已揭穿", 2, depth_m=9)


def reclass_and_answer(panel):
    card_at(panel, feature("buildings", "name", "1#学生公寓").geometry())
    press(panel.card.decide)
    decide(panel, "建设单位要求", 0, "A")
    seen["classes"] = [feature("buildings", "name", "1#学生公寓")["class"]]
    turn_to(panel, panel.review)
    panel.review.decisions.list.setCurrentRow(3)
    press(panel.review.decisions.take_back)
    settle(panel)
    seen["classes"].append(feature("buildings", "name", "1#学生公寓")["class"])
    turn_to(panel, panel.findings)
    page = panel.findings.page
    seen["questions"] = ["5.2.11" in page.toPlainText()]
    question = page.document().find("5.2.11").block().text()
    click_line(page, question.split()[-1], after="5.2.11")
    decide(panel, "已纳入竖向设计")
    seen["questions"].append("5.2.11" in page.toPlainText())


def edit_the_zones(panel):
    def mapped():
        return {each["zone"]: round(each["area_m2"]) for each in from_folder("zones").getFeatures()}

    seen["zones"] = [mapped()]
    turn_to(panel, panel.review)
    press(panel.review.edit_zones)
    settle(panel)
    seen["zones"].append(mapped())
    zones = panel.form.layer("ZONES")
    seen["editing"] = [zones.isEditable(), project.topologicalEditing(), project.snappingConfig().enabled()]
    drawn = {each["name"]: each for each in zones.getFeatures()}
    # Drag a vertex that two zones share, as the vertex tool does with topological editing.
    inner = from_folder("boundary").getFeature(1).geometry().buffer(-30, 2)
    vertex = next(
        each for each in drawn["I-1"].geometry().vertices() if inner.contains(QgsGeometry(each.clone()))
    )
    sharing = [
        each
        for each in drawn.values()
        if any(own.distance(vertex) < 1e-6 for own in each.geometry().vertices())
    ]
    with timed("a zone edit"):
        zones.beginEditCommand("move")
        for each in sharing:
            at = each.geometry().closestVertexWithContext(QgsGeometry(vertex.clone()).asPoint())[1]
            zones.moveVertex(vertex.x() + 0.3, vertex.y() + 0.3, each.id(), at)
        zones.endEditCommand()
        on_the_map(panel)
    settle(panel)
    site_m2 = from_folder("boundary").getFeature(1).geometry().area()
    tiled_m2 = sum(each.geometry().area() for each in from_folder("zones").getFeatures())
    faults = [note for note in panel.session.notes if note["key"] in ("zone_gaps", "zone_overlaps")]
    seen["moved line"] = [len(sharing), tiled_m2 - site_m2, len(faults)]
    with timed("a zone edit"):
        zones.beginEditCommand("merge")
        zones.changeGeometry(drawn["IV-2"].id(), drawn["IV-2"].geometry().combine(drawn["IV-1"].geometry()))
        zones.changeAttributeValue(drawn["IV-2"].id(), zones.fields().indexOf("name"), "北区")
        zones.deleteFeature(drawn["IV-1"].id())
        zones.endEditCommand()
        on_the_map(panel)
    iface.actionSaveActiveLayerEdits().trigger()
    iface.actionToggleEditing().trigger()
    settle(panel)
    seen["zones"].append(mapped())
    photograph(window, "review")


def issue_again(panel):
    assert project.write(str(HOME / "site" / "plan.qgz"))
    iface.newProject(False)
    settle(panel)
    iface.addProject(str(HOME / "site" / "plan.qgz"))
    settle(panel)
    seen["reopened"] = [[row["decision"] for row in panel.form.values()["DECISIONS"]], panel.is_current]
    panel.form.set_values({"SHEETS": []})  # all of them, for none may carry a question that is closed
    press(panel.publish_button)
    settle(panel)
    campus = Path(os.environ["CAMPUS"])
    seen["files"] = all((HOME / "site" / name).read_bytes() == (campus / name).read_bytes() for name in FILES)


def session():
    shutil.copytree(Path(os.environ["CAMPUS"]), HOME / "site")
    install()[0].trigger()
    panel = menu().panel
    window.resizeDocks([panel], [470], Qt.Orientation.Horizontal)
    for step in (issue, leave_out, reclass_and_answer, edit_the_zones, issue_again):
        step(panel)


start(session)
