"""Runs inside the QGIS window: the example through the released dialog, the help, and unloading."""

import hashlib
import sys

import qgis.utils
from in_window import HOME, iface, install, menu, quicker, seen, start, wait
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QEvent
from qgis.PyQt.QtWidgets import QAction, QDockWidget, QTextBrowser, QToolBar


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
    seen["guarded"] = hasattr(sys.modules.get("sitecustomize"), "open_files")
    window, actions = iface.mainWindow(), install()
    seen["actions"] = [action.text() for action in actions]

    actions[1].trigger()
    seen["example"] = [
        name for name, value in menu().panel.form.values().items() if value and isinstance(value, str)
    ]
    actions[3].trigger()
    dialog, folder = menu().windows[-1], HOME / "结果"
    seen["dialog"] = dialog.windowTitle()
    dialog.setParameters({**dialog.createProcessingParameters(), **quicker(), "OUTPUT_FOLDER": str(folder)})
    for name in ("first", "second", "cancelled"):
        run(dialog, cancel=name == "cancelled")
        seen[name] = state(folder)
    seen["groups"] = [group.name() for group in QgsProject.instance().layerTreeRoot().children()]
    dialog.close()

    actions[2].trigger()
    menu().windows[-1].resize(600, 700)
    wait()
    page = menu().windows[-1].findChild(QTextBrowser)
    seen["help"], seen["too wide"] = len(page.toPlainText()), page.horizontalScrollBar().maximum()
    del actions, dialog
    qgis.utils.unloadPlugin("loess_zoning")
    wait()
    QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    seen["left"] = [
        each.objectName()
        for each in window.findChildren((QAction, QToolBar, QDockWidget))
        if each.objectName().startswith("LoessZoning")
    ]
    seen["left"] += [
        action.text()
        for action in iface.pluginMenu().actions()
        if action.text() in ("Loess Zoning", "黄土分区")
    ]
    seen["left"] += ["provider"] * bool(QgsApplication.processingRegistry().providerById("loess"))


start(session)
