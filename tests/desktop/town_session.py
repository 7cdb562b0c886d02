"""Runs inside the QGIS window: a town's folder is dropped on the panel, and a plot's use is changed."""

import os
import shutil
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
from qgis.PyQt.QtTest import QTest


def card_shows(panel, words, name):
    """The times are for the benchmark."""
    began = perf_counter()
    wait(lambda: words in panel.card.page.toPlainText(), 2)
    seen.setdefault("seconds", {}).setdefault(name, []).append(perf_counter() - began)
    return panel.card.page.toPlainText()


def session():
    install()[0].trigger()
    shutil.copytree(os.environ["TOWN"], HOME / "site")
    iface.mainWindow().resize(1480, 920)
    panel = menu().panel
    panel.form.add_files([HOME / "site"])
    seen["unused"] = panel.form.unused.text()
    panel.form.set_values({"REGION": 1, "OUTPUT_FOLDER": str(HOME / "results")})
    panel.form.set_values(quicker())
    photograph(panel, "town-inputs")
    press(panel.publish_button)
    settle(panel)
    assert not panel.error, panel.error
    seen["counts"] = [from_folder(name).featureCount() for name in ("boreholes", "plots", "hazards")]

    plot = next(from_folder("plots").getFeatures("name = 'C-10'"))
    place = plot.geometry().centroid().asPoint()
    turn_to(panel, panel.card)
    wait(lambda: not iface.mapCanvas().isDrawing())
    click_map(place.x() + 90, place.y() + 60)
    seen["card"] = [card_shows(panel, "C-10", "a plot's card"), plot["conditions"]]
    photograph(iface.mainWindow(), "plot")
    QTest.keyClicks(panel.card.use, "A51")
    seen["tried"] = [card_shows(panel, "A51", "a tried use"), panel.is_current]
    panel.card.use.clear()

    own = panel.form.layer("PLOTS")
    edited, column = next(own.getFeatures("\"地块编号\" = 'C-10'")), own.fields().indexOf("用地代码")
    own.startEditing()
    for use in ("G1", "M2", "B1", "A33"):
        wait(lambda: not iface.mapCanvas().isDrawing())
        own.changeAttributeValue(edited.id(), column, use)
        seen[use] = card_shows(panel, use, "a changed use")
    seen["edited"] = [panel.is_current, panel.has_ground]
    own.rollBack()
    seen["rolled back"] = [card_shows(panel, "R2", "a changed use"), panel.is_current]
    last = panel.card.page.toPlainText().splitlines()[-1]
    click_line(panel.card.page, last)
    seen["place"] = card_shows(panel, "α·β·δs·h", "a place")


start(session)
