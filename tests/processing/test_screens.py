"""The screens' inputs reach each job through its dialog, and again through its saved job."""

import pandas as pd
from inside_qgis import run, table, write_example
from osgeo import gdal
from qgis.core import QgsVectorLayer


def level_raster(path, holes, level_m):
    layer = QgsVectorLayer(holes, "holes", "ogr")
    extent = layer.extent().buffered(200)
    made = gdal.GetDriverByName("GTiff").Create(
        str(path), int(extent.width() / 2), int(extent.height() / 2), 1, gdal.GDT_Float32
    )
    made.SetGeoTransform((extent.xMinimum(), 2, 0, extent.yMaximum(), 0, -2))
    made.SetProjection(layer.crs().toWkt())
    made.GetRasterBand(1).Fill(level_m)
    made.FlushCache()
    return str(path)


def twice(algorithm, folder, names, **given):
    """Return some layers of a job, which running it again must repeat."""
    run(algorithm, **given, PUBLISH=False, OUTPUT_FOLDER=str(folder / "first"))
    run("runagain", INPUT_FOLDER=str(folder / "first"), PUBLISH=False, OUTPUT_FOLDER=str(folder / "again"))
    first, again = (
        [table(f"{folder / each / 'zoning.gpkg'}|layername={name}") for name in names]
        for each in ("first", "again")
    )
    for one, other in zip(first, again):
        pd.testing.assert_frame_equal(one, other)
    return first


def test_karst_takes_a_terrain_a_design_ground_and_the_fills_material(qgis_app, tmp_path):
    given = write_example(tmp_path / "example", 2)
    for name, level_m in (("TERRAIN", 1120), ("DESIGN_GROUND", 1132)):
        given[name] = level_raster(tmp_path / f"{name}.tif", given["BOREHOLES"], level_m)
    fill, siting = twice(
        "karst", tmp_path, ("karst_fill", "karst_siting"), **given, FILL_KIND=4, SEISMIC=False
    )
    assert list(fill["fill_max"]) == [12]
    assert "1:1.5, in durable rock" in fill["required"][0]
    assert "36/18" in " ".join(siting["required"])  # the office of 12 storeys


def test_level_ground_round_node_works_fails(qgis_app, tmp_path):
    given = write_example(tmp_path / "example", 1)
    design = level_raster(tmp_path / "design.tif", given["BOREHOLES"], 1350)
    (falls,) = twice("waterworks", tmp_path, ("falls",), **given, REGION=2, DESIGN_GROUND=design)
    assert set(falls["result"]) == {"fail"}


def test_a_site_takes_its_stratas_values_and_a_rise_of_the_water(qgis_app, tmp_path):
    given = write_example(tmp_path / "example")
    names = pd.read_csv(given["STRATA"])["stratum"].unique()
    pd.DataFrame({"stratum": names, "fak": 140}).to_csv(tmp_path / "values.csv", index=False)
    given.update(MORE_STRATA=[str(tmp_path / "values.csv")], WATER_RISE=200, REGION=2, CELL_SIZE=20)
    screens, risen = twice("zonesite", tmp_path, ("screens", "water_rise"), **given)
    assert screens["fa_kpa"].min() == 140
    assert "no" not in set(risen["enters"])
