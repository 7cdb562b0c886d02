"""A rerun repeats only the steps that its change touches, and gives what a first run would."""

from datetime import date

import geopandas as gpd
import loess_zoning
import numpy as np
import pandas as pd
import pytest
import rasterio
from loess_zoning.plugin.base.digests import NotData, digest
from loess_zoning.plugin.base.errors import Cancelled
from loess_zoning.plugin.base.progress import cancelled_by
from loess_zoning.plugin.ground.model import GroundModel
from loess_zoning.plugin.jobs import rerunning
from loess_zoning.plugin.results import results
from loess_zoning.plugin.surfaces.gridder import Gridder
from shapely.geometry import LineString, Point, box
from sites import HOLES, SAMPLES

X, Y = 468200, 3955280
pytestmark = pytest.mark.slow


def layer(shapes, **columns):
    return gpd.GeoDataFrame(columns, geometry=shapes, crs=4545)


def decided(*rows):
    return pd.DataFrame(
        [(*row, "checked", "lead") for row in rows], columns=["decision", "about", "value", "reason", "by"]
    )


def design(path, level_m):
    """A platform under the hall, in a raster of 20 m pixels."""
    levels = np.full((60, 60), np.nan, "float32")
    levels[27:33, 27:33] = level_m
    grid = rasterio.Affine(20, 0, X - 600, 0, -20, Y + 600)
    with rasterio.open(path, "w", "GTiff", 60, 60, 1, "EPSG:4545", grid, "float32") as raster:
        raster.write(levels, 1)
    return path


@pytest.fixture(scope="module")
def given(tmp_path_factory):
    """Six pits with a building, a pond, a plot of towers, earthworks and a decision."""
    places = gpd.points_from_xy(HOLES["easting"], HOLES["northing"])
    return {
        "boreholes": layer(places, hole_id=HOLES["hole_id"], collar_m=1000.0, water_m=30.0),
        "samples": SAMPLES,
        "buildings": layer([box(X, Y, X + 40, Y + 20)], name=["Hall"], storeys=[4]),
        "ponds": layer([box(X + 60, Y, X + 70, Y + 10)], name=["Pool"]),
        "plots": layer([box(X - 60, Y - 30, X - 10, Y + 30)], name=["P1"], use=["R2"], height=[80]),
        "design_ground": design(tmp_path_factory.mktemp("design") / "low.tif", 998),
        "decisions": decided(("lower_limit", "TJ1", "6")),
        **{"region": 2, "cell_size": 20, "water_rise": 20, "price_cushion": 50},
    }


@pytest.fixture
def kriged(monkeypatch):
    """Counts the places that are interpolated, by the real gridder."""
    counts, predict = [], Gridder.predict

    def counted(self, values, points, *more):
        counts.append(len(points) * (values.shape[1] > 1))  # one column is a ground level
        return predict(self, values, points, *more)

    monkeypatch.setattr(Gridder, "predict", counted)
    return counts


def assert_alike(first, second):
    assert list(first.layers) == list(second.layers)
    for name, own in first.layers.items():
        pd.testing.assert_frame_equal(own.table, second.layers[name].table, obj=name)
        assert [shape.wkt for shape in own.shapes] == [shape.wkt for shape in second.layers[name].shapes]
    assert list(first.rasters) == list(second.rasters)
    for name, raster in first.rasters.items():
        np.testing.assert_array_equal(raster.values, second.rasters[name].values, name)
    assert first.findings == second.findings
    assert [note.text for note in first.notes] == [note.text for note in second.notes]


@pytest.mark.parametrize(
    "change",
    [
        {"project_name": "Second issue", "paper": 3},
        {"price_cushion": 80, "price_compaction": 30, "price_piles": 900},
        {"treatment": "piles", "stage": 1},
    ],
)
def test_a_new_title_price_or_method_interpolates_nothing(given, kriged, change):
    loess_zoning.zone_site(**given)
    kriged.clear()
    loess_zoning.zone_site(**given | change)
    assert sum(kriged) == 0


def test_a_moved_building_is_judged_again_and_the_map_is_not(given, kriged):
    given = given | {"publish": False}  # or the decision's effect on the building would be found again too
    rerunning.forget()
    loess_zoning.zone_site(**given)
    whole = sum(kriged)
    kriged.clear()
    loess_zoning.zone_site(
        **given | {"buildings": given["buildings"].assign(geometry=[box(X, Y + 30, X + 40, Y + 50)])}
    )
    assert 0 < sum(kriged) < whole / 4


def changes(given, tmp_path):
    """One for each way into the steps that are kept."""
    samples = SAMPLES.assign(delta_s=SAMPLES["delta_s"].mask(SAMPLES.index == 3, 0.09))
    yield {"price_cushion": 80, "price_compaction": 30}
    yield {"decisions": decided(("lower_limit", "TJ1", "4"))}
    yield {"decisions": decided(("lower_limit", "TJ1", "4"), ("class", "Hall", "C"), ("class", "Hall", "C"))}
    # The first class is superseded, and counts only in the effect of the second.
    yield {"decisions": decided(("lower_limit", "TJ1", "4"), ("class", "Hall", "A"), ("class", "Hall", "C"))}
    yield {"buildings": given["buildings"].assign(found_m=4.0)}
    yield {"samples": samples, "publish": False}  # the decisions' effects have been tried, and are slow
    yield {"design_ground": design(tmp_path / "high.tif", 1003)}
    yield {"ponds": given["ponds"].assign(importance="special")}
    yield {"plots": given["plots"].assign(height=18)}
    yield {"hazards": layer([Point(X, Y)], kind=["sinkhole"])}
    yield {"line": layer([LineString([(X - 50, Y), (X + 90, Y + 20)])], name=["A"])}
    yield {"confidence": 0.9}
    yield {"min_area": 20_000}
    yield {"language": "zh"}


def test_after_any_change_a_rerun_gives_what_a_first_run_would(given, tmp_path):
    loess_zoning.zone_site(**given)
    for change in changes(given, tmp_path):
        given = given | change
        again = loess_zoning.zone_site(**given)
        rerunning.forget()
        assert_alike(again, loess_zoning.zone_site(**given))


def test_what_a_script_does_to_its_results_does_not_reach_the_next_run(given):
    first = loess_zoning.zone_site(**given)
    for name in ("zones", "plots", "buildings", "treatment_c", "zones_before"):
        first.layers[name].table.drop(index=0, inplace=True)
    first.rasters["thickness"].values[:] = 0
    again = loess_zoning.zone_site(**given)
    rerunning.forget()
    assert_alike(again, loess_zoning.zone_site(**given))


def test_a_rerun_on_a_later_day_is_dated_that_day(given, monkeypatch):
    class Later(date):
        today = classmethod(lambda _: date(2040, 1, 2))

    loess_zoning.zone_site(**given)
    monkeypatch.setattr(results, "date", Later)
    assert [issue.date for issue in loess_zoning.zone_site(**given).issues] == ["2040-01-02"]


def test_a_cancel_is_heard_within_a_step_and_leaves_nothing_half_kept(given, monkeypatch):
    rerunning.forget()
    fresh, begun, estimate = loess_zoning.zone_site(**given), [], GroundModel.estimate
    rerunning.forget()
    monkeypatch.setattr(GroundModel, "estimate", lambda *given: begun.append(1) or estimate(*given))
    with cancelled_by(lambda: bool(begun)), pytest.raises(Cancelled):
        loess_zoning.zone_site(**given)
    assert len(begun) == 1
    assert_alike(loess_zoning.zone_site(**given), fresh)


def test_a_digest_tells_apart_what_only_looks_alike():
    table = pd.DataFrame({"a": [1.0, np.nan], "b": ["x", None]})
    values = [
        *(1, 1.0, "1", b"1", [1], (1,), [[1], 2], [1, [2]], ["a,", "b"], ["a", ",b"], None, np.nan),
        *(np.zeros((2, 3)), np.zeros((3, 2)), np.zeros(6, int), Point(0, 0), Point(0, 1e-9)),
        *(table, table.rename(columns={"a": "c"}), table.assign(b=["x", "None"]), table[::-1]),
    ]
    assert len(set(map(digest, values))) == len(values)
    assert digest(table) == digest(table.copy())
    with pytest.raises(NotData):
        digest([len])
