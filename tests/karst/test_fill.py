"""A design ground on karst: one that moves no earth, and one that does not belong to the site."""

import numpy as np
import pytest
from loess_zoning.plugin.base.errors import InputError
from loess_zoning.plugin.karst.siting import Land
from test_karst_siting import site


def level_at(level_m):
    return lambda points: np.full(len(points), level_m)


def hillside(points):
    return 100 - 0.1 * points[:, 0]


def western_half(points):
    return np.where(points[:, 0] < 40, hillside(points), np.nan)


@pytest.mark.parametrize("design", [hillside, western_half])
def test_a_design_ground_equal_to_the_terrain_gives_no_fill(design):
    results = site(Land(hillside, design))
    assert len(results.layers["karst_fill"]) == 0
    assert results.findings == site(Land(hillside)).findings


@pytest.mark.parametrize("level_m", [np.nan, 300.0], ids=["lies elsewhere", "has another datum"])
def test_a_design_ground_that_misses_the_site_is_refused(level_m):
    with pytest.raises(InputError, match="Check its CRS and its datum"):
        site(Land(hillside, level_at(level_m)))


def test_a_wrong_datum_is_not_hidden_by_the_ground_that_is_left_as_it_is():
    def design(points):
        return hillside(points) + 200 * (points[:, 0] < 20)

    with pytest.raises(InputError, match="Check its CRS and its datum"):
        site(Land(hillside, design))
