"""Helpers for the tests that run in QGIS."""

import hashlib
import sqlite3
import subprocess
import time
from contextlib import closing

import pandas as pd
from loess_zoning.plugin.desktop.reading import plain
from loess_zoning.plugin.desktop.writing import new_field
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)
from shapely import wkb
from sites import DATA, HOLES


def run(algorithm, feedback=None, **parameters):
    import processing

    return processing.run(f"loess:{algorithm}", parameters, feedback=feedback)


def write_example(folder, number=0):
    made = run("examplesite", EXAMPLE=number, OUTPUT_FOLDER=str(folder))
    return {name: value for name, value in made.items() if name not in ("OUTPUT_FOLDER", "NOTES")}


def layer(kind, rows, crs="EPSG:4545"):
    """Make a memory layer from dicts that hold WKT under "wkt"."""
    made = QgsVectorLayer(f"{kind}?crs={crs}" if crs else kind, "test layer", "memory")
    if not crs:
        made.setCrs(type(made.crs())())
    names = list(dict.fromkeys(name for row in rows for name in row if name != "wkt"))
    made.dataProvider().addAttributes(
        [
            new_field(name, str if any(isinstance(row.get(name), str) for row in rows) else float)
            for name in names
        ]
    )
    made.updateFields()
    for row in rows:
        feature = QgsFeature(made.fields())
        feature.setAttributes([row.get(name) for name in names])
        if row.get("wkt"):
            feature.setGeometry(QgsGeometry.fromWkt(row["wkt"]))
        assert made.dataProvider().addFeature(feature)
    return made


def reference(crs="EPSG:4545", rename=None):
    """The six reference pits and their samples, as parameters. The cells are coarse, to save time."""
    rows = [
        {
            "wkt": f"POINT({row.easting} {row.northing})",
            "hole_id": (rename or {}).get(row.hole_id, row.hole_id),
        }
        for row in HOLES.itertuples()
    ]
    return {
        "BOREHOLES": layer("Point", rows, crs),
        "SAMPLES": str(DATA / "samples.csv"),
        "REGION": 2,
        "CELL_SIZE": 5,
    }


def reprojected(source, crs):
    import processing

    return processing.run(
        "native:reprojectlayer",
        {"INPUT": source, "TARGET_CRS": QgsCoordinateReferenceSystem(crs), "OUTPUT": "TEMPORARY_OUTPUT"},
    )["OUTPUT"]


def table(source):
    """Return a layer's attributes, and its shapely geometry under "shape"."""
    source = QgsVectorLayer(str(source), "read", "ogr") if not isinstance(source, QgsVectorLayer) else source
    assert source.isValid()
    features = list(source.getFeatures())
    found = pd.DataFrame(
        [list(map(plain, feature.attributes())) for feature in features], columns=source.fields().names()
    )
    found["wkb"] = [bytes(feature.geometry().asWkb()) for feature in features]
    return found


def shapes(found):
    return [wkb.loads(data) for data in found["wkb"]]


def saved(folder, name):
    return table(f"{folder}/zoning.gpkg|layername={name}")


def stored_styles(folder):
    """Return the layers that have a style in the GeoPackage itself, whatever lies in a log beside it."""
    address = f"{(folder / 'zoning.gpkg').as_uri()}?immutable=1"
    with closing(sqlite3.connect(address, uri=True)) as package:
        return {name for (name,) in package.execute("SELECT f_table_name FROM layer_styles")}


def pdf_text(path):
    return subprocess.run(["pdftotext", "-raw", path, "-"], capture_output=True, text=True, check=True).stdout


def checksums(folder):
    return {
        str(path.relative_to(folder)): path.is_file() and hashlib.sha256(path.read_bytes()).hexdigest()
        for path in folder.rglob("*")
    }


def in_background(algorithm, parameters):
    """Run as the dialog does: in a task, on a worker thread. Return whether it succeeded, and its results."""
    context, feedback, ended = QgsProcessingContext(), QgsProcessingFeedback(), []
    context.setProject(QgsProject.instance())
    task = QgsProcessingAlgRunnerTask(
        QgsApplication.processingRegistry().algorithmById(f"loess:{algorithm}"), parameters, context, feedback
    )
    task.executed.connect(lambda ok, results: ended.append((ok, results)))
    QgsApplication.taskManager().addTask(task)
    deadline = time.monotonic() + 300
    while not ended and time.monotonic() < deadline:
        QgsApplication.processEvents()
        time.sleep(0.02)
    assert ended, feedback.textLog()
    assert ended[0][0], feedback.textLog()
    return ended[0][1]
