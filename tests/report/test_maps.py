"""The report's own maps."""

import geopandas as gpd
import loess_zoning
import pytest
from loess_zoning.plugin.report.canvas import Text
from loess_zoning.plugin.report.maps import colouring_of, site_map
from loess_zoning.plugin.zoning.example import EPSG, loess_example


@pytest.mark.slow
@pytest.mark.parametrize(("holes", "seed"), [(30, 12), (60, 13)])  # their outlines cross once simplified
def test_rough_ground_is_drawn_with_its_zones_named(tmp_path, holes, seed):
    made = loess_example(holes, seed)
    made["samples"].table.to_csv(tmp_path / "samples.csv", index=False)
    given = {
        name: gpd.GeoDataFrame(made[name].table, geometry=list(made[name].shapes), crs=EPSG)
        for name in ("boreholes", "boundary", "contours")
    }
    layers = loess_zoning.zone_site(samples=tmp_path / "samples.csv", **given).layers
    for name in ("zones", "treatment_c", "suitability"):
        written = {
            item.text for item in site_map(layers, name, colouring_of(name)).items if isinstance(item, Text)
        }
        assert set(layers[name].table.query("area_m2 > 2000")["zone"]) <= written
