"""A raster that the plugin opens as a layer is read whole, and nothing is left beside it."""

import shutil
from pathlib import Path

import pytest
from loess_zoning.plugin.desktop.panel import guessing
from loess_zoning.plugin.desktop.taking import TakenRaster
from loess_zoning.processing.taken import take
from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings, QgsProcessingContext, QgsProject
from qgis.PyQt.QtCore import QSize
from sites import DATA


@pytest.fixture
def terrain(qgis_app, tmp_path):
    yield Path(shutil.copy(DATA / "town" / "现状地形DEM.tif", tmp_path))
    QgsProject.instance().clear()


def use(path):
    """Drop it twice, draw it, and take it as a run does."""
    (layer,), _ = (guessing.opened(path, QgsProject.instance()) for _ in range(2))
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setOutputSize(QSize(50, 50))
    settings.setExtent(layer.extent())
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    assert TakenRaster.of(layer).provider.isValid()


def test_no_file_of_statistics_is_left_beside_a_dropped_raster(terrain):
    use(terrain)
    QgsProject.instance().clear()
    assert list(terrain.parent.iterdir()) == [terrain]


@pytest.mark.parametrize("is_dropped", [False, True])
def test_nor_is_one_left_beside_a_base_layer(qgis_app, terrain, is_dropped):
    given = guessing.opened(terrain, QgsProject.instance())[0] if is_dropped else str(terrain)
    algorithm = qgis_app.processingRegistry().algorithmById("loess:zonesite")
    taken = take(algorithm, {"BASE_LAYERS": [given]}, QgsProcessingContext())
    assert [layer.isValid() for layer in taken.base_layers] == [True]
    taken.close()
    QgsProject.instance().clear()
    assert list(terrain.parent.iterdir()) == [terrain]


def test_a_crs_in_its_own_side_file_still_counts(terrain):
    Path(f"{terrain}.aux.xml").write_text("<PAMDataset><SRS>EPSG:2382</SRS></PAMDataset>")
    (layer,) = guessing.opened(terrain, QgsProject.instance())
    assert layer.crs().authid() == "EPSG:2382"
