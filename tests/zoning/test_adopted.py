"""The engineer's own zones get every figure, and never lower what a place needs."""

import ezdxf
import geopandas as gpd
import loess_zoning
import numpy as np
import pandas as pd
import pytest
from loess import but_middle, layers, noisy_ground
from loess_zoning import InputError
from loess_zoning.plugin.base.features import records
from review import asked, frame, zoned
from shapely.geometry import Polygon, box
from shapely.ops import unary_union

MILD, SEVERE = layers((0, 8, {"delta_s": 0.02})), layers((0, 18, {"delta_s": 0.06, "delta_zs": 0.04}))
SITE = frame([{"shape": box(0, 0, 100, 100)}])


def adopted(profiles, *zones, **options):
    drawn = frame([{"name": name, "shape": shape} for name, shape in zones])
    return zoned(profiles, zones=drawn, boundary=SITE, buildings=(), **options)


def areas(results, layer="zones"):
    table = results.layers[layer].table
    return dict(zip(table["zone"], table["area_m2"].round(3)))


def as_frame(features):
    return gpd.GeoDataFrame(features.table.copy(), geometry=list(features.shapes), crs=4545)


@pytest.mark.parametrize("seed", range(4))
def test_adopting_our_own_zones_unedited_changes_nothing(seed):
    places, profiles = noisy_ground(seed)
    ours = zoned(profiles, places=places, publish=False)
    again = zoned(profiles, places=places, publish=False, zones=as_frame(ours.layers["zones"]))
    for name in ("zones", "treatment_c", "protection", "buildings"):
        pd.testing.assert_frame_equal(again.layers[name].table, ours.layers[name].table, check_dtype=False)
    assert not len(again.layers["zone_faults"])


@pytest.mark.parametrize("seed", range(6))
def test_any_lines_tile_the_site_and_cover_every_building_within_them(seed):
    (places, profiles), rng = noisy_ground(seed), np.random.default_rng(seed)
    nodes = np.stack(np.meshgrid(*[np.linspace(-80, 290, 4)] * 2), -1) + rng.uniform(-30, 30, (4, 4, 2))
    shaky = [
        Polygon(nodes[[row, row, row + 1, row + 1], [at, at + 1, at + 1, at]] + rng.normal(0, 1.5, (4, 2)))
        for row in range(3)
        for at in range(3)
    ]
    thin = [box(20, 60.2, 190, 62.4), box(100.1, 100.1, 102.5, 102.5)]
    corners = [*rng.uniform(10, 195, (150, 2)), *((x, 60.5) for x in range(22, 188, 6)), (100.5, 100.5)]
    found = zoned(
        profiles,
        places=places,
        cell_size=10,
        zones=frame([{"name": f"Z{at}", "shape": each} for at, each in enumerate([*shaky, *thin])]),
        buildings=[
            {"class": "ABC"[at % 3], "shape": box(x, y, x + 1.5, y + 1.5)}
            for at, (x, y) in enumerate(corners)
        ],
        publish=False,
    ).layers
    site = found["boundary"].shapes[0]
    for name in ("zones", "treatment_c"):
        assert unary_union(found[name].shapes).symmetric_difference(site).area < 0.01
        assert sum(each.area for each in found[name].shapes) == pytest.approx(site.area, abs=0.01)
    checked = 0
    for building, footprint in zip(records(found["buildings"].table), found["buildings"].shapes):
        own = building["class"].lower()
        for name, field, its in (
            ("zones", f"treat_{own}_m", "treat_m"),
            ("zones", "grade", "grade"),
            (f"treatment_{own}", "treat_m", "treat_m"),
            ("protection", f"press_{own}_m", "press_m"),
        ):
            for row, shape in zip(records(found[name].table), found[name].shapes):
                if shape.contains(footprint):
                    assert np.nan_to_num(row[field]) >= np.nan_to_num(building[its]), (name, field)
                    checked += 1
    assert checked > 3 * len(corners)


def test_a_merged_zone_is_classed_as_its_worst_ground_and_the_outputs_follow(tmp_path):
    found = adopted(
        but_middle(MILD, SEVERE),
        ("=north", box(0, 80, 100, 100)),
        ("rest", box(0, 0, 50, 80)),
        ("rest", box(50, 0, 100, 80)),
        folder=tmp_path,
    )
    assert areas(found) == {"=north": 2000, "rest": 8000}
    rest = found.layers["zones"].table.iloc[1]
    assert tuple(rest[["grade", "treat_a_m", "n_holes"]]) == (4, 16.5, 6)
    assert rest["milder_pct"] > 50
    assert {name.rstrip("abcdefgh") for name in found.layers["treatment_a"].table["zone"]} <= {
        "=nort",
        "=north",
        "rest",
    }
    assert "Zone =north covers 2,000 m²" in (tmp_path / "report.html").read_text()
    assert any(
        "=north" in text.plain_text()
        for text in ezdxf.readfile(tmp_path / "zoning.dxf").modelspace().query("TEXT MTEXT")
    )
    assert areas(loess_zoning.run_again(tmp_path)) == areas(found)


@pytest.mark.parametrize("east_m", [49.5, 50.5])
def test_a_sliver_is_closed_without_a_word(east_m):
    found = adopted(MILD, ("west", box(0.3, 0, 50, 100)), ("east", box(east_m, 0, 100, 99.2)))
    assert list(areas(found)) == ["west", "east"]
    assert list(areas(found).values()) == pytest.approx([5000, 5000], abs=60)
    assert sum(areas(found).values()) == pytest.approx(10_000)
    assert not len(found.layers["zone_faults"])


def test_a_gap_and_an_overlap_are_shown_and_named():
    found = adopted(
        MILD, ("west", box(0, 0, 60, 100)), ("east", box(50, 0, 100, 70)), ("far", box(300, 0, 400, 70))
    )
    assert areas(found) == {"west": 5300, "east": 3500, "gap 1": 1200}
    assert areas(found, "zone_faults") == {"gap 1": 1200, "east / west": 700}
    assert "gap 1 (1,200 m²)" in asked(found)["zone_gaps"].text
    assert "east / west (700 m²)" in asked(found)["zone_overlaps"].text
    assert asked(found)["zones_outside"].text.endswith("far.")


def test_after_new_data_it_is_said_where_a_zone_no_longer_fits():
    zones = ("I-1", box(0, 0, 100, 70)), ("III-1", box(0, 90, 100, 100)), ("mine", box(0, 70, 100, 90))
    found = adopted([SEVERE, *[MILD] * 8], *zones)
    faults = found.layers["zone_faults"]
    assert faults.table[["zone", "misfit"]].to_numpy().tolist() == [["I-1", "worse"], ["III-1", "milder"]]
    assert faults.shapes[0].within(frame([{"shape": box(-1, -1, 55, 55)}]).geometry[0])
    assert asked(found)["zones_too_mild"].about == "I-1"
    assert found.layers["zones"].table["grade"].tolist() == [4, 1, 1]


def test_zones_that_miss_the_site_are_a_clear_error():
    with pytest.raises(InputError, match="None of the adopted zones lies on the site"):
        adopted(MILD, ("far", box(300, 0, 400, 70)))


def test_a_name_that_states_too_mild_a_grade_is_questioned():
    assert "zones_too_mild" in asked(adopted(SEVERE, ("Ⅲ级自重湿陷区", box(0, 0, 100, 100))))
