"""Helpers for the scripts that run inside the QGIS window, and write down what they saw."""

import faulthandler
import json
import os
import sys
import time
import traceback
from pathlib import Path

import qgis.utils
from qgis.core import QgsApplication, QgsPointXY, QgsProject
from qgis.PyQt.QtCore import QEvent, QEventLoop, QPoint, QPointF, Qt, QTimer
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QToolBar

HOME, iface, seen = Path(os.environ["SESSION"]), qgis.utils.iface, {}
LEFT = Qt.MouseButton.LeftButton


def quicker():
    """Return the settings that a test adds to save time. Pictures and benchmarks keep the defaults."""
    return {} if "SCREENSHOTS" in os.environ else json.loads(os.environ.get("QUICKER", "{}"))


def wait(until=lambda: True, every_ms=100):
    deadline = time.monotonic() + 200
    while True:
        loop = QEventLoop()
        QTimer.singleShot(every_ms, loop.quit)
        loop.exec()
        if until():
            return
        assert time.monotonic() < deadline, "timed out"


def photograph(widget, name):
    iface.messageBar().clearWidgets()
    for _ in range(3):
        wait(lambda: not iface.mapCanvas().isDrawing())
    folder = Path(os.environ.get("SCREENSHOTS", HOME))
    widget.grab().save(str(folder / f"{name}-{QgsApplication.locale()[:2]}.png"))


def install():
    """Install the plugin from its ZIP, and return its toolbar's actions."""
    import pyplugin_installer

    window = iface.mainWindow()
    window.setGeometry(0, 0, 1500, 950)
    for dock in window.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")
    if quicker():  # QGIS would draw the eight views round each one that it shows
        iface.mapCanvas().setPreviewJobsEnabled(False)
    pyplugin_installer.instance().installFromZipFile(str(HOME / "loess_zoning.zip"))
    return window.findChild(QToolBar, "LoessZoningToolbar").actions()


def menu():
    return qgis.utils.plugins["loess_zoning"].menu


def press(button):
    assert button.isEnabled(), button.text()
    assert button.isVisible(), button.text()
    QTest.mouseClick(button, LEFT)


def click_map(x, y):
    canvas = iface.mapCanvas()
    pixel = canvas.getCoordinateTransform().transform(QgsPointXY(x, y))
    at, nothing = QPoint(round(pixel.x()), round(pixel.y())), Qt.MouseButton.NoButton
    move = QMouseEvent(QEvent.Type.MouseMove, QPointF(at), nothing, nothing, Qt.KeyboardModifier.NoModifier)
    QApplication.sendEvent(canvas.viewport(), move)
    QTest.mouseClick(canvas.viewport(), LEFT, pos=at)


def turn_to(panel, page):
    bar = panel.tabs.tabBar()
    QTest.mouseClick(bar, LEFT, pos=bar.tabRect(panel.tabs.indexOf(page)).center())


def click_line(page, words, after=""):
    cursor = page.document().find(words, page.document().find(after).position() if after else 0)
    cursor.setPosition(cursor.selectionStart() + 1)
    page.setTextCursor(cursor)
    QTest.mouseClick(page.viewport(), LEFT, pos=page.cursorRect(cursor).center() + QPoint(1, 0))


def from_folder(name):
    (layer,) = [
        each
        for each in QgsProject.instance().mapLayers().values()
        if f"zoning.gpkg|layername={name}|" in f"{each.source()}|"
    ]
    return layer


def settle(panel, every_ms=100):
    """Wait until the panel has nothing left to do."""

    def is_idle():
        waiting = (
            panel.running or panel.opening or panel.review.is_waiting or (panel.live and panel.live.busy)
        )
        return not waiting and panel.freshness.fingerprint

    wait(is_idle, every_ms)


def start(session):
    def note(*error):
        seen["error"] = seen.get("error", "") + "".join(traceback.format_exception(*error))

    def main():
        sys.excepthook = note  # an error in a slot
        faulthandler.dump_traceback_later(380, exit=True, file=sys.__stderr__)  # where a hang is
        try:
            session()
        except Exception:
            note(*sys.exc_info())
        (HOME / "seen.json").write_text(json.dumps(seen))
        os._exit(0)

    QTimer.singleShot(1000, main)
