"""What other programs make of the outputs, and what the user is told when they cannot be written."""

import json
import re
import resource
from contextlib import contextmanager

import numpy as np
import pytest
from inside_qgis import checksums, pdf_text, reference, table
from osgeo import gdal, ogr
from qgis.core import (
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
)
from scipy.interpolate import griddata
from sites import DATA


@pytest.mark.parametrize("paper", [0, 1, 3])
def test_the_sheets_can_be_searched_in_chinese_and_for_figures_on_any_paper(run, tmp_path, paper):
    given = reference(rename={}) | {
        "PAPER": paper,
        "LANGUAGE": 2,
        "SHEETS": [0, 1],
        "PROJECT_NAME": "西门户长青",
    }
    text = pdf_text(run("zonesite", **given, OUTPUT_FOLDER=str(tmp_path))["MAPS"])
    assert "黄土" in text
    assert "西门户长青" in text
    assert not re.search("[\u2e80-\u2fdf]", text)
    assert all(text.count(f"TJ{number}") >= 2 for number in range(1, 7))


def test_a_csv_file_says_that_it_is_utf_8(run, tmp_path):
    path = tmp_path / "holes.csv"
    run("evaluateboreholes", **reference(), LANGUAGE=2, OUTPUT=str(path))
    assert path.read_bytes().startswith(b"\xef\xbb\xbfhole_id,")
    assert len(table(path)["hole_id"]) == 6


@pytest.mark.parametrize("method", [1, 2])
def test_the_validation_is_of_the_chosen_method(run, tmp_path, method):
    points, page = DATA / "trade" / "validation-idw.geojson", tmp_path / "page.html"
    features = json.loads(points.read_text())["features"]
    xy = np.array([each["geometry"]["coordinates"] for each in features])
    values, misses = np.array([each["properties"]["t"] for each in features]), []
    for at, others in enumerate(~np.eye(len(xy), dtype=bool)):
        weights = 1 / ((xy[others] - xy[at]) ** 2).sum(axis=1)
        by_triangles = griddata(xy[others] - xy[at], values[others], [(0, 0)])[0]
        misses.append(
            values[at] - (weights @ values[others] / weights.sum() if method == 1 else by_triangles)
        )
    run(
        "interpolate",
        INPUT=str(points),
        FIELD="t",
        METHOD=method,
        OUTPUT_VALIDATION=str(page),
        OUTPUT=str(tmp_path / "t.tif"),
    )
    shown = float(re.findall(r"<td[^>]*>([\d.]+)</td>", page.read_text())[1])
    if method == 1:
        assert shown == pytest.approx(np.sqrt(np.mean(np.square(misses))), abs=0.005) == 1.61
    else:  # a corner is estimated from the nearest edge, which SciPy does not do
        assert shown > np.sqrt(np.nansum(np.square(misses)) / len(xy))
        assert shown not in (0.37, 1.61)


def test_a_model_chains_the_whole_jobs_layers(run, tmp_path):
    import processing

    def child(name, algorithm, sources):
        step = QgsProcessingModelChildAlgorithm(algorithm)
        step.setChildId(name)
        for parameter, source in sources.items():
            step.addParameterSources(parameter, [source])
        return step

    source, model = QgsProcessingModelChildParameterSource, QgsProcessingModelAlgorithm()
    given = {
        "BOREHOLES_FILE": str(DATA / "holes.csv"),
        "SAMPLES": str(DATA / "samples.csv"),
        "CRS": "EPSG:4545",
    }
    given |= {"REGION": 2, "PUBLISH": False, "LOAD_RESULTS": False, "OUTPUT_FOLDER": str(tmp_path)}
    model.addChildAlgorithm(
        child("job", "loess:zonesite", {k: source.fromStaticValue(v) for k, v in given.items()})
    )
    last = child("last", "native:centroids", {"INPUT": source.fromChildOutput("job", "OUTPUT_BOREHOLES")})
    output = QgsProcessingModelOutput("holes")
    output.setChildId("last")
    output.setChildOutputName("OUTPUT")
    last.setModelOutputs({"holes": output})
    model.addChildAlgorithm(last)
    model.updateDestinationParameters()
    (name,) = (each.name() for each in model.destinationParameterDefinitions())
    assert list(table(processing.run(model, {name: "memory:"})[name])["hole_id"]) == [
        f"TJ{n}" for n in range(1, 7)
    ]


@contextmanager
def files_of_at_most(size, exceptions):
    limits, before = resource.getrlimit(resource.RLIMIT_FSIZE), gdal.GetUseExceptions()
    for module in (gdal, ogr) if exceptions and not before else ():
        module.UseExceptions()
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        for module in (ogr, gdal) if exceptions and not before else ():
            module.DontUseExceptions()


@pytest.mark.parametrize("exceptions", [False, True])
@pytest.mark.parametrize(
    ("algorithm", "name"),
    [
        ("interpolate", "t.tif"),
        ("maptreatment", "t.gpkg"),
        ("maptreatment", "t.geojson"),
        ("zonesite", ""),
        ("logs", "t.pdf"),
    ],
)
def test_a_failed_write_is_named_and_replaces_nothing(run, tmp_path, algorithm, name, exceptions):
    given = reference() | {"OUTPUT" if name else "OUTPUT_FOLDER": str(tmp_path / name), "PUBLISH": False}
    given |= {"INPUT": str(DATA / "trade" / "validation-idw.geojson"), "FIELD": "t"}
    run(algorithm, **given)
    before = checksums(tmp_path)
    with (
        files_of_at_most(20_000 if name in ("", "t.gpkg") else 2000, exceptions),
        pytest.raises(QgsProcessingException) as failure,
    ):
        run(algorithm, **given)
    said = str(failure.value)
    assert "cannot be written" in said
    assert not re.search("Traceback|Close it|unfinished", said)
    assert checksums(tmp_path) == before
