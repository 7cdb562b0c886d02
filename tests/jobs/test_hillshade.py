"""The relief under the maps, against the light on a plane."""

from types import SimpleNamespace

import numpy as np
import pytest
from loess_zoning.plugin.jobs.context import hillshade
from shapely.geometry import Point


@pytest.mark.parametrize("pixel_m", [0.1, 2, 30])
@pytest.mark.parametrize(("east", "north"), [(0, 0), (0.2, 0), (-0.2, 0), (0, 0.2), (-0.1, 0.15)])
def test_ground_that_faces_away_from_the_north_west_is_dark(pixel_m, east, north):
    plane = SimpleNamespace(pixel_m=pixel_m, level_m=lambda xy: 1000 + xy @ (east, north))
    shade = hillshade(plane, Point(500, 500).buffer(200)).values
    normal, sun = np.array([-2 * east, -2 * north, 1]), np.array([-1, 1, np.sqrt(2)]) / 2  # twice as steep
    darker = max(1 - normal @ sun / np.linalg.norm(normal) / sun[2], 0)
    assert (np.nanmin(shade), np.nanmax(shade)) == pytest.approx((darker, darker), abs=0.006)
