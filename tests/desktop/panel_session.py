"""Runs inside the QGIS window: from the campus's raw files to a map, and an edit of the plan by mouse."""

import os
import shutil
import subprocess
from pathlib import Path

import qgis.utils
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
from qgis.core import QgsGeometry, QgsProject, QgsRectangle, QgsVectorFileWriter, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, Qt, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QComboBox

project, canvas, window = QgsProject.instance(), iface.mapCanvas(), iface.mainWindow()
FILES = ("勘探点一览表.xlsx", "土工试验成果总表.xlsx", "地层分层表.xlsx", "总平面图.dxf", "现状地形DEM.tif")


class Opener(QObject):
    """Stands in for the desktop's program that opens a file."""

    opened = None

    @pyqtSlot(QUrl)
    def open(self, address):
        self.opened = [address.fileName(), Path(address.toLocalFile()).is_file()]


def live_conflicts(panel, building):
    found = panel.live.shown.layers["conflicts"].getFeatures()
    return sorted(each["pipe"] for each in found if each["building"] == building)


def make_the_map(panel):
    panel.form.add_files(HOME / "site" / name for name in FILES)
    panel.form.set_values({"CRS": "EPSG:4544", "REGION": 1, "OUTPUT_FOLDER": str(HOME / "site" / "results")})
    panel.form.set_values(quicker())
    panel.form.set_values({"COLUMNS": "samples.delta_zs=no such header"})
    press(panel.map_button)
    settle(panel)
    seen["refused"] = panel.findings.page.toPlainText()

    turn_to(panel, panel.corrections)
    for at in range(panel.corrections.topLevelItemCount()):
        panel.corrections.topLevelItem(at).setExpanded(True)
    box = panel.corrections.findChild(QComboBox, "samples.delta_zs")
    assert box, seen["refused"]
    box.showPopup()
    box.view().setCurrentIndex(box.model().index(box.findText("自重湿陷系数", Qt.MatchFlag.MatchContains), 0))
    QTest.keyClick(box.view(), Qt.Key.Key_Return)
    seen["corrected"] = panel.form.values()["COLUMNS"]
    press(panel.map_button)
    settle(panel)
    seen["findings"], seen["group"] = (
        panel.findings.page.toPlainText(),
        project.layerTreeRoot().children()[0].name(),
    )
    seen["files"] = sorted(path.name for path in (HOME / "site" / "results").iterdir())
    seen["read only"] = not from_folder("buildings").startEditing()
    photograph(window, "window")
    click_line(panel.findings.page, "▸ 给水")
    seen["zoomed"] = canvas.extent().width()
    canvas.setExtent(from_folder("boundary").extent().buffered(20))


def open_ground(near):
    """A place 25 m from a hole that no building stands on."""
    built = QgsGeometry.unaryUnion([each.geometry() for each in from_folder("buildings").getFeatures()])
    around = [near.project(25, bearing) for bearing in range(0, 360, 30)]
    return max(around, key=lambda place: built.distance(QgsGeometry.fromPointXY(place)))


def ask(panel):
    def card():
        wait(lambda: len(panel.card.page.toPlainText()) > 100)
        return panel.card.page.toPlainText()

    turn_to(panel, panel.card)
    press(panel.card.pick)  # turning to the page has begun the picking already
    seen["picking"] = [iface.mapCanvas().mapTool() is panel.card.tool, panel.card.pick.isChecked()]
    hole = next(from_folder("boreholes").getFeatures("hole_id = 'ZK4'")).geometry().asPoint()
    click_map(hole.x(), hole.y())
    seen["hole"] = card()
    panel.grab().save(str(HOME / "hole.png"))
    click_map(*open_ground(hole))
    seen["place"] = card()
    photograph(panel, "card")
    panel.card.base.setValue(8)
    seen["deeper"] = card()


def edit(panel):
    from_folder("zones").setOpacity(0.4)
    project.layerTreeRoot().findLayer(from_folder("doubtful").id()).setItemVisibilityChecked(False)
    press(panel.edit_button)
    wait(lambda: panel.form.layer("BUILDINGS") is not None and panel.form.layer("BUILDINGS").isEditable())
    settle(panel)
    seen["kept"] = [
        from_folder("zones").opacity(),
        project.layerTreeRoot().findLayer(from_folder("doubtful").id()).isVisible(),
    ]
    from_folder("zones").setOpacity(1)
    buildings, pipes = panel.form.layer("BUILDINGS"), panel.form.layer("PIPES")
    start = next(buildings.getFeatures("name = '1#实训车间'")).geometry().centroid().asPoint()
    pipe = next(pipes.getFeatures("name = '热力管线 1'")).geometry()
    onto = pipe.interpolate(pipe.length() / 2).asPoint()
    turn_to(panel, panel.findings)
    seen["before"] = live_conflicts(panel, "1#实训车间")

    def drag():
        click_map(start.x(), start.y())
        click_map(onto.x(), onto.y())
        seen["meanwhile"] = [
            panel.status.text(),
            panel.findings.page.toPlainText(),
            panel.live.shown.layers["conflicts"].opacity(),
        ]
        settle(panel)

    drag()
    seen["moved"], seen["told"] = live_conflicts(panel, "1#实训车间"), panel.findings.page.toPlainText()
    wait(lambda: len(panel.card.page.toPlainText()) > 100)
    seen["moved card"] = [panel.tabs.currentWidget() is panel.card, panel.card.page.toPlainText()]
    canvas.setExtent(QgsRectangle(onto, onto).buffered(170))
    canvas.refresh()
    photograph(window, "live")
    canvas.setExtent(from_folder("boundary").extent())
    window.findChild(QAction, "mActionUndo").trigger()
    settle(panel)
    seen["undone"] = [live_conflicts(panel, "1#实训车间"), panel.live.differs]
    drag()
    iface.actionSaveActiveLayerEdits().trigger()
    iface.actionToggleEditing().trigger()
    settle(panel)
    seen["saved"] = [live_conflicts(panel, "1#实训车间"), buildings.isEditable()]


def reopen_elsewhere(panel):
    assert project.write(str(HOME / "site" / "plan.qgz"))
    iface.newProject(False)
    settle(panel)
    seen["cleared"] = panel.form.values()["BOREHOLES"]
    shutil.copytree(HOME / "site", HOME / "colleague")
    iface.addProject(str(HOME / "colleague" / "plan.qgz"))
    settle(panel)
    seen["reopened"] = [
        Path(panel.form.values()["SAMPLES"]).parent.name,
        panel.is_current,
        live_conflicts(panel, "1#实训车间"),
        sum(layer.providerType() == "memory" for layer in project.mapLayers().values()),
    ]
    panel.form.set_values({"REGION": 2})
    settle(panel)
    seen["stale"] = [panel.is_current, panel.findings.page.toPlainText() == panel.status.text()]
    panel.form.set_values({"REGION": 1})
    settle(panel)

    turn_to(panel, panel.comparing)
    panel.comparing.editors["BUILDINGS_2"].set(str(HOME / "site" / "总平面图.dxf"))
    press(panel.comparing.button)
    wait(lambda: not panel.comparing.running)
    seen["compared"] = panel.comparing.page.toPlainText()
    panel.grab().save(str(HOME / "compare.png"))
    style = HOME / "colleague" / "results" / "thickness.qml"
    style.write_text(style.read_text() + "<!-- mine -->")
    QDesktopServices.setUrlHandler("file", opener := Opener(), "open")
    turn_to(panel, panel.findings)
    press(panel.findings.buttons["report.docx"])  # which is not made yet
    settle(panel)
    seen["opened"] = opener.opened
    QDesktopServices.unsetUrlHandler("file")
    seen["kept files"] = panel.findings.page.toPlainText().splitlines()[0]
    panel.grab().save(str(HOME / "kept.png"))
    seen["buttons"] = [button.isEnabled() for button in panel.findings.buttons.values()]
    turn_to(panel, panel.form)
    box = panel.form.editors["OUTPUT_FOLDER"].widget.lineEdit()
    box.setEchoMode(box.EchoMode.NoEcho)  # the picture shows no temporary path
    photograph(panel, "inputs")


def change_from_outside(panel):
    manifest = HOME / "colleague" / "results" / "results.json"
    for path, old, new in (
        (manifest, b'"made": "2', b'"made": "1'),
        (HOME / "colleague" / FILES[3], b"EOF", b"EOF "),
    ):
        before = path.read_bytes()
        path.write_bytes(before.replace(old, new))
        wait(
            lambda: (
                panel.freshness.fingerprint
                and not panel.is_current
                and panel.findings.buttons["maps.pdf"].toolTip()  # which says that it will make them
            )
        )
        path.write_bytes(before)
        wait(lambda: panel.is_current)
    buildings = panel.form.layer("BUILDINGS")
    buildings.startEditing()
    buildings.deleteFeature(1)
    settle(panel)
    project.removeMapLayer(panel.live.shown.layers["conflicts"].id())
    wait(lambda: panel.live and panel.live.shown.shown and panel.live.shown.is_whole and not panel.live.busy)
    seen["rebuilt"] = panel.live.shown.layers["buildings"].featureCount()
    buildings.rollBack()


def replace_the_file(panel):
    def save(count):
        layer = QgsVectorLayer(buildings.source())
        layer.setSubsetString(f"fid <= {count}")
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.layerName = "GeoJSON", "plan"
        QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(new), project.transformContext(), options)
        subprocess.run(["mv", new, path], check=True)

    def checked():
        return panel.live.shown.layers["buildings"].featureCount()

    buildings, path, new = panel.form.layer("BUILDINGS"), HOME / "plan.geojson", HOME / "new.geojson"
    save(9)
    panel.form.set_values({"BUILDINGS": project.addMapLayer(QgsVectorLayer(str(path), "plan")).id()})
    settle(panel)
    seen["replaced"] = [checked()]
    save(5)
    wait(every_ms=2000)
    settle(panel)
    seen["replaced"].append(checked())


def session():
    shutil.copytree(Path(os.environ["CAMPUS"]), HOME / "site")
    install()[0].trigger()
    panel = menu().panel
    window.resizeDocks([panel], [430], Qt.Orientation.Horizontal)
    for step in (make_the_map, ask, edit, reopen_elsewhere, change_from_outside, replace_the_file):
        step(panel)
    qgis.utils.unloadPlugin("loess_zoning")
    wait()
    seen["left"] = [
        layer.name() for layer in project.mapLayers().values() if layer.providerType() == "memory"
    ]


start(session)
