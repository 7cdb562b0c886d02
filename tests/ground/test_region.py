"""The region of Appendix B."""

import pytest
from loess_zoning.plugin.base.errors import InputError
from loess_zoning.plugin.ground.region import infer_region, towns
from loess_zoning.plugin.jobs.inputs import Inputs, positions
from loess_zoning.plugin.standards.gb50025.regions import SUBZONE_NAMES
from shapely.geometry import box
from sites import LATTICE, drawing, points, profiles, site_of


@pytest.mark.parametrize(
    ("longitude", "latitude", "zone", "subzone"),
    [
        (103.8, 36.06, 1, 0),
        (101.76, 36.62, 1, 0),
        (109.49, 36.6, 2, 0),
        (110.15, 35.24, 2, 0),
        (108.93, 34.26, 3, 0),
        (110.44, 35.47, 3, 0),
        (112.73, 37.68, 4, 1),
        (113.22, 36.33, 4, 2),
        (107.6, 37.59, 7, 1),
    ],
)
def test_towns_that_the_standard_names(longitude, latitude, zone, subzone):
    found = infer_region(longitude, latitude)
    assert (found.zone, found.subzone) == (zone, subzone)
    assert "named in the standard" in found.basis
    assert " km" in found.basis
    assert "not the official boundary" in found.basis


def test_towns_that_disagree_give_the_higher_beta0():
    found = infer_region(110.33, 35.38)  # nearer Hancheng (zone 3) than Heyang (zone 2)
    assert found.zone == 2
    assert found.warnings
    assert "Hancheng" in found.basis
    assert "Heyang" in found.basis


def test_far_from_every_town_the_user_must_choose():
    with pytest.raises(InputError, match="Choose the region"):
        infer_region(113.3, 23.1)


def test_the_table_of_towns():
    table = towns()
    assert len(table) >= 100
    assert set(table["zone"]) == set(range(1, 8))
    assert set(zip(table["zone"], table["subzone"])) == {*SUBZONE_NAMES, (1, 0), (2, 0), (3, 0), (5, 0)}
    assert table["geonames_id"].dropna().is_unique


def test_choice_beats_polygons_and_polygons_beat_the_location():
    polygons = drawing(
        [
            {"shape": box(-9, -9, 150, 300), "分区": "④2"},
            {"shape": box(150, -9, 400, 300), "分区": "关中地区"},
        ]
    )
    xy = positions(points(LATTICE))
    assert Inputs((103.8, 36.06)).region(5, xy, polygons).zone == 5
    assert Inputs((103.8, 36.06)).region(0, xy[:1], polygons).subzone == 2
    both = Inputs((103.8, 36.06)).region(0, xy, polygons)
    assert both.zone == 3
    assert both.warnings


def test_values_outside_table_b_are_warned_of():
    def warnings(region):
        return [
            note.text
            for note in site_of(points(LATTICE[:2]), profiles(["TJ4", "TJ5"]), region).notes()
            if "table B" in note.text
        ]

    assert not warnings(2)
    assert "4 to 8" in warnings(5)[0]
