"""Runs inside the QGIS window: the project is closed, switched and emptied at several moments of a run."""

import json
import sys
from pathlib import Path

import qgis.utils
from in_window import HOME, iface, install, menu, seen, start, wait
from qgis import processing
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)

project, tasks, alive = QgsProject.instance(), QgsApplication.taskManager(), []


def loaded(example):
    """Load the example's layers, and a large boundary that is slow to read."""
    iface.newProject(False)
    given = dict(example)
    for name in ("BOREHOLES", "BUILDINGS", "PIPES", "CONTOURS"):
        given[name] = project.addMapLayer(QgsVectorLayer(example[name], name)).id()
    outline = QgsVectorLayer(example["BOUNDARY"])
    large, feature = QgsVectorLayer(f"Polygon?crs={outline.crs().authid()}", "large", "memory"), QgsFeature()
    feature.setGeometry(QgsGeometry(next(outline.getFeatures()).geometry()).densifyByCount(500))
    large.dataProvider().addFeatures([feature])
    given["BOUNDARY"] = project.addMapLayer(large).id()
    return given | {"BASE_LAYERS": [given["CONTOURS"]], "SHEETS": [1], "CELL_SIZE": 20}


def close():
    iface.newProject(False)


def switch():
    project.setDirty(False)
    iface.addProject(str(HOME / "other.qgz"))


def remove():
    project.removeAllMapLayers()


def unload():
    qgis.utils.unloadPlugin("loess_zoning")


def from_the_toolbox(given):
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    context.setProject(project)
    algorithm = QgsApplication.processingRegistry().algorithmById("loess:zonesite")
    task = QgsProcessingAlgRunnerTask(algorithm, given | {"LOAD_RESULTS": False}, context, feedback)
    alive.append((context, feedback))
    tasks.addTask(task)
    return feedback, feedback.textLog


def from_the_panel(given):
    panel = menu().show_panel()
    panel.form.set_values(given)
    panel.run(True)
    feedback = panel.running.feedback
    return feedback, lambda: "\n".join(feedback.errors)


def upset(example, begin, action, percent):
    name = f"{begin.__name__} {action.__name__} {percent}"
    print(name, file=sys.__stderr__, flush=True)
    folder = HOME / name
    feedback, log = begin(loaded(example) | {"OUTPUT_FOLDER": str(folder)})
    if percent:
        wait(lambda: feedback.progress() >= percent, every_ms=5)
    action()
    wait(lambda: not tasks.countActiveTasks())
    manifest = folder / "results.json"
    seen[name] = {
        "findings": json.loads(manifest.read_text())["findings"] if manifest.exists() else None,
        "log": log(),
        "scratch": [path.name for path in folder.glob(".*")],
    }
    if action is unload:
        assert qgis.utils.loadPlugin("loess_zoning")
        assert qgis.utils.startPlugin("loess_zoning")


def session():
    install()
    project.write(str(HOME / "other.qgz"))
    made = processing.run("loess:examplesite", {"OUTPUT_FOLDER": str(Path(HOME, "example"))})
    example = {name: value for name, value in made.items() if name not in ("OUTPUT_FOLDER", "NOTES")}
    upset(example, from_the_toolbox, bool, 0)
    for begin, action, percent in (
        (from_the_toolbox, close, 0),
        (from_the_toolbox, remove, 1),
        (from_the_toolbox, switch, 50),
        (from_the_toolbox, unload, 0),
        (from_the_toolbox, unload, 50),
        (from_the_panel, close, 0),
        (from_the_panel, remove, 0),
        (from_the_panel, switch, 10),
        (from_the_panel, close, 60),
        (from_the_panel, close, 99),
        (from_the_panel, unload, 10),
    ):
        upset(example, begin, action, percent)


start(session)
