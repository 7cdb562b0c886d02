"""The relief that is printed apart lies where QGIS itself would draw it."""

import numpy as np
from loess_zoning.plugin.desktop.sheets.press import Leaf, Press
from qgis.core import QgsProject
from qgis.PyQt.QtGui import QImage


def greys(path):
    picture = QImage(str(path)).convertToFormat(QImage.Format_Grayscale8)
    return np.frombuffer(picture.constBits().asstring(picture.sizeInBytes()), np.uint8).astype(int)


def test_the_relief_is_printed_where_qgis_draws_it(zoned, tmp_path):
    project = QgsProject()
    assert project.read(str(zoned / "zoning.qgz"))
    layout = next(each for each in project.layoutManager().printLayouts() if each.name().startswith("02"))
    by_file = {layer.source().rpartition("/")[2]: layer for layer in layout.referenceMap().layers()}
    layout.referenceMap().setLayers([by_file["zoning.gpkg|layername=boundary"], by_file["hillshade.tif"]])
    with Press() as press:
        press.print(Leaf(layout), [], tmp_path / "apart.png")
        press.print(Leaf(layout, is_template=True), [], tmp_path / "by QGIS.png")
        layout.referenceMap().setLayers([by_file["zoning.gpkg|layername=boundary"]])
        press.print(Leaf(layout), [], tmp_path / "bare.png")
    project.clear()
    apart, by_qgis, bare = (greys(tmp_path / f"{name}.png") for name in ("apart", "by QGIS", "bare"))
    assert np.abs(apart - by_qgis).sum() < 0.2 * np.abs(bare - by_qgis).sum()
