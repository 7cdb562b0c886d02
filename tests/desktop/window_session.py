"""Runs inside the QGIS window, does what a new user does, and writes down what it saw."""

import hashlib
import json
import os
import sys
import time
import traceback
from pathlib import Path

import qgis.utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QEvent, QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QAction, QDockWidget, QLineEdit, QTextBrowser, QToolBar

HOME, iface, seen = Path(os.environ["SESSION"]), qgis.utils.iface, {}


def wait(until=lambda: True):
    deadline = time.monotonic() + 150
    while True:
        loop = QEventLoop()
        QTimer.singleShot(200, loop.quit)
        loop.exec()
        if until():
            return
        assert time.monotonic() < deadline, "timed out"


def photograph(widget, name):
    wait(lambda: not iface.mapCanvas().isDrawing())
    wait()
    folder = Path(os.environ.get("SCREENSHOTS", HOME))
    widget.grab().save(str(folder / f"{name}-{QgsApplication.locale()[:2]}.png"))


def state(folder):
    layers = QgsProject.instance().mapLayers()
    return {
        "layers": sorted(layers),
        "valid": all(layer.isValid() for layer in layers.values()),
        "maps": hashlib.sha256((folder / "maps.pdf").read_bytes()).hexdigest(),
        "scratch": [path.name for path in folder.glob(".*")],
    }


def run(dialog, cancel=False):
    ended = []
    dialog.algorithmFinished.connect(lambda *_: ended.append(True))
    dialog.runButton().click()
    if cancel:
        wait(lambda: any(task.progress() > 30 for task in QgsApplication.taskManager().activeTasks()))
        dialog.cancelButton().click()
    wait(lambda: ended and not QgsApplication.taskManager().countActiveTasks())
    wait()


def session():
    import pyplugin_installer

    seen["guarded"] = hasattr(sys.modules.get("sitecustomize"), "open_files")
    window = iface.mainWindow()
    window.setGeometry(0, 0, 1500, 950)
    pyplugin_installer.instance().installFromZipFile(str(HOME / "loess_zoning.zip"))
    actions = window.findChild(QToolBar, "LoessZoningToolbar").actions()
    seen["actions"] = [action.text() for action in actions]

    actions[1].trigger()
    dialog, folder = qgis.utils.plugins["loess_zoning"].menu.windows[-1], HOME / "结果"
    dialog.resize(1000, 800)
    seen["dialog"] = dialog.windowTitle()
    (path,) = [box for box in dialog.findChildren(QLineEdit) if box.text().endswith("samples.csv")]
    samples = path.text()
    path.setText("samples.csv")  # the picture shows no temporary path
    photograph(dialog, "dialog")
    path.setText(samples)
    dialog.setParameters({**dialog.createProcessingParameters(), "OUTPUT_FOLDER": str(folder)})
    for name in ("first", "second", "cancelled"):
        run(dialog, cancel=name == "cancelled")
        seen[name] = state(folder)
    seen["groups"] = [group.name() for group in QgsProject.instance().layerTreeRoot().children()]
    dialog.close()
    iface.messageBar().clearWidgets()
    for dock in window.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")
    iface.layerTreeView().scrollToTop()
    photograph(window, "window")

    actions[2].trigger()
    seen["help"] = len(
        qgis.utils.plugins["loess_zoning"].menu.windows[-1].findChild(QTextBrowser).toPlainText()
    )
    del actions, dialog
    qgis.utils.unloadPlugin("loess_zoning")
    wait()
    QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    seen["left"] = [
        each.objectName()
        for each in window.findChildren((QAction, QToolBar))
        if each.objectName().startswith("LoessZoning")
    ]
    seen["left"] += [
        action.text()
        for action in iface.pluginMenu().actions()
        if action.text() in ("Loess Zoning", "黄土分区")
    ]
    seen["left"] += ["provider"] * bool(QgsApplication.processingRegistry().providerById("loess"))


def main():
    try:
        session()
    except Exception:
        seen["error"] = traceback.format_exc()
    (HOME / "seen.json").write_text(json.dumps(seen))
    os._exit(0)


QTimer.singleShot(1500, main)
