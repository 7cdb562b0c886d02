"""Drawings of CASS and Xiangyuan through Processing and the Python function, and run again."""

import loess_zoning
import numpy as np
import pytest
from inside_qgis import in_background, saved, shapes
from loess_zoning.plugin.jobs.saving import load_job
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from sites import DATA

TRADE = DATA / "trade" / "drawings"
SITE = {
    "boreholes": str(TRADE / "six-holes-reported.geojson"),
    "region": 2,
    "cell_size": 20,
    "publish": False,
}
PARAMETERS = {name.upper(): value for name, value in SITE.items()}


def loaded(path):
    if path.suffix == ".dat":
        options = "type=csv&useHeader=No&xField=field_3&yField=field_4"
        layer = QgsVectorLayer(f"{path.as_uri()}?{options}", path.stem, "delimitedtext")
    else:
        layer = QgsVectorLayer(str(path), path.stem)
    assert layer.isValid()
    return QgsProject.instance().addMapLayer(layer)


@pytest.fixture(params=["path", "layer", "python"])
def zoned(request, run, tmp_path):
    """Zone the site with one more file, and run it again. Return a result layer of both runs."""

    def zone(name, file, result):
        first, again = tmp_path / "first", tmp_path / "again"
        if request.param == "python":
            loess_zoning.zone_site(**SITE, **{name: TRADE / file}, output_folder=first)
        elif request.param == "path":
            run("zonesite", **PARAMETERS, **{name.upper(): str(TRADE / file)}, OUTPUT_FOLDER=str(first))
        else:
            given = {"BUILDINGS" if name == "drawing" else name.upper(): loaded(TRADE / file).id()}
            in_background("zonesite", {**PARAMETERS, **given, "OUTPUT_FOLDER": str(first)})
        run("runagain", INPUT_FOLDER=str(first), PUBLISH=False, OUTPUT_FOLDER=str(again))
        return [saved(folder, result) for folder in (first, again)]

    return zone


@pytest.mark.parametrize("file", ["cass-points.dat", "cass-levels-in-attribute.dxf", "cass-house-at-z21.dxf"])
def test_terrain(zoned, file):
    for contours in zoned("contours", file, "terrain_contours"):
        assert contours["level_m"].between(999, 1015).all()
        assert len(contours) > 10
        for level, line in zip(contours["level_m"], shapes(contours)):
            xy = np.vstack([part.coords for part in getattr(line, "geoms", [line])])
            within = xy[(np.abs(xy - (468270, 3955290)) < (130, 80)).all(axis=1)]  # the spot heights' hull
            assert 1000 + 0.04 * (within[:, 0] - 468100) == pytest.approx(level, abs=0.03)


@pytest.mark.parametrize(
    ("file", "expected"),
    [
        ("xiangyuan-plots.dxf", [("01-01", "R2", 19000), ("01-02", "A33", 19000), ("01-03", "G1", 19000)]),
        ("plots-codes.geojson", [("01-01", "070102", 15600), ("01-02", "0804", 16900)]),
    ],
)
def test_plots(zoned, file, expected):
    for plots in zoned("plots", file, "plots"):
        assert list(zip(plots["name"], plots["use"], plots["area_m2"])) == expected


@pytest.mark.parametrize(
    ("file", "expected"),
    [
        ("cass-storeys.dxf", {"1#楼": 6, "砼7": 7, "砖2": 2, "混3": 3}),
        ("insert-count-0-in-block.dxf", {"1#楼": 6, "2#楼": 18}),
        ("r2000-mtext.dwg", {"Block A": 18}),
    ],
)
def test_buildings(zoned, tmp_path, file, expected):
    for buildings in zoned("drawing", file, "buildings"):
        assert set(buildings["name"]) == set(expected)
    rows = load_job(tmp_path / "again").given.buildings.sheet.rows[1:]
    assert {row[0]: row[2] for _, row in rows} == expected


def test_a_filter_or_a_selection_is_followed(run, tmp_path):
    plots, terrain = loaded(TRADE / "xiangyuan-plots.dxf"), loaded(TRADE / "cass-points.dat")
    assert plots.setSubsetString("Layer = 'A33_K'")
    terrain.selectByExpression("field_1 <= 100")
    chosen = QgsProcessingFeatureSourceDefinition(terrain.id(), True)
    found = run("zonesite", **PARAMETERS, PLOTS=plots, CONTOURS=chosen, OUTPUT_FOLDER=str(tmp_path))
    assert list(saved(tmp_path, "plots")["name"]) == ["01-02"]
    assert found["NOTES"].count("Only part of") == 2
    assert len(load_job(tmp_path).given.contours.shapes) == 100
