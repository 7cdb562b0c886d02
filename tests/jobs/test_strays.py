"""A stray feature of any layer is named, and changes nothing else."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import rasterio
from loess_zoning import InputError, zone_site
from loess_zoning.plugin.api.reading import drawing
from loess_zoning.plugin.jobs.job import Given
from loess_zoning.plugin.jobs.strays import without_strays
from loess_zoning.plugin.tables.problems import Problems
from shapely.affinity import translate
from shapely.geometry import LineString, Point, Polygon, box
from sites import HOLES, SAMPLES

X, Y = HOLES["easting"].min(), HOLES["northing"].min()
SLIPS = {"origin": (-X, -Y), "zone number": (36e6, 0), "one digit": (30_000, 0), "near": (0, 4000)}
PLOT = box(X - 30, Y - 30, HOLES["easting"].max() + 30, HOLES["northing"].max() + 30)


def frame(shapes, **columns):
    return gpd.GeoDataFrame(
        {"name": [f"n{at}" for at in range(len(shapes))], **columns}, geometry=shapes, crs=4545
    )


def level(x, y):
    return 1000 + 0.02 * (x - X) + np.sin((y - Y) / 40)


@pytest.fixture(scope="module", params=["terrain", "contours"])
def site(request, tmp_path_factory):
    holes = gpd.GeoDataFrame(
        HOLES[["hole_id"]], geometry=gpd.points_from_xy(HOLES["easting"], HOLES["northing"]), crs=4545
    )
    given = {
        "boreholes": holes.assign(collar=level(holes.geometry.x, holes.geometry.y)),
        "samples": SAMPLES,
        "region": 2,
        "cell_size": 20,
        "boundary": frame([PLOT]),
        "buildings": frame([box(X + 20, Y + 20, X + 50, Y + 35)], **{"class": "B"}),
        "pipes": frame([LineString([(X, Y + 16), (X + 90, Y + 16)])], kind="pressure"),
        "ponds": frame([box(X + 60, Y + 20, X + 70, Y + 30)]),
        "plots": frame([PLOT]),
        "hazards": frame([Point(X + 10, Y + 60)], kind="sinkhole"),
    }
    if request.param == "contours":
        x, y = (each.ravel() for each in np.mgrid[X - 300 : X + 700 : 25, Y - 300 : Y + 700 : 25])
        return given | {"contours": frame(list(gpd.points_from_xy(x, y)), level=level(x, y))}
    west, south, east, north = frame([PLOT.buffer(600)]).to_crs(4490).total_bounds
    transform = rasterio.Affine((east - west) / 200, 0, west, 0, (south - north) / 200, north)
    lon, lat = transform * (np.mgrid[:200, :200][::-1].reshape(2, -1) + 0.5)
    places = gpd.GeoSeries(gpd.points_from_xy(lon, lat), crs=4490).to_crs(4545)
    path = tmp_path_factory.mktemp("terrain") / "degrees.tif"
    with rasterio.open(path, "w", "GTiff", 200, 200, 1, "EPSG:4490", transform, "float64") as raster:
        raster.write(level(places.x, places.y).to_numpy().reshape(200, 200), 1)
    return given | {"terrain": path}


@pytest.fixture(scope="module")
def undisturbed(site):
    return zone_site(**site)


def with_one_more(layer, shape):
    more = (
        layer[:1]
        .assign(**{"hole_id" if "hole_id" in layer else "name": "ZK-stray"})
        .set_geometry([shape], crs=4545)
    )
    return pd.concat([more, layer], ignore_index=True)


def assert_only_named(found, undisturbed):
    (said,) = {note.text for note in found.notes} ^ {note.text for note in undisturbed.notes}
    assert "ZK-stray" in said
    assert found.findings == undisturbed.findings
    for name in set(undisturbed.layers) - {"notes", "run", "reading_log", "region"}:
        pd.testing.assert_frame_equal(found.layers[name].table, undisturbed.layers[name].table, obj=name)


@pytest.mark.parametrize(
    ("name", "slip"),
    [
        *(("buildings", slip) for slip in SLIPS),
        *(("boreholes", slip) for slip in ("origin", "near")),
        *((name, "zone number") for name in ("boundary", "pipes", "ponds", "plots", "hazards")),
    ],
)
def test_a_stray_feature(site, undisturbed, name, slip, tmp_path):
    more = {name: with_one_more(site[name], translate(site[name].geometry[0], *SLIPS[slip]))}
    if name == "boreholes":
        if slip == "origin":  # a file shows all its holes, and a frame may not
            more[name].to_file(tmp_path / "holes.gpkg")
            more[name] = tmp_path / "holes.gpkg"
        more["samples"] = pd.concat(
            [SAMPLES, SAMPLES[SAMPLES["hole_id"] == "TJ1"].assign(hole_id="ZK-stray")]
        )
    assert_only_named(zone_site(**site | more), undisturbed)


@pytest.mark.parametrize("vertex", [(0, 0), (X + 30_000, Y)])
def test_a_stray_vertex(site, undisturbed, vertex):
    spike = Polygon([(X, Y), (X, Y + 9), vertex])
    assert_only_named(zone_site(**site | {"buildings": with_one_more(site["buildings"], spike)}), undisturbed)


def test_a_plan_that_spreads_beyond_the_survey_is_no_stray_and_moves_no_ground(site, undisturbed):
    main = LineString([(X, Y - 20), (X - 9000, Y - 20)])
    beyond = translate(site["buildings"].geometry[0], -900, 0)
    more = {
        "pipes": with_one_more(site["pipes"], main),
        "buildings": with_one_more(site["buildings"], beyond),
    }
    found = zone_site(**site | more)
    assert len(found.layers["buildings"]) == 2
    assert not [each for each in found.notes if each.key.startswith("stray")]
    for name, raster in undisturbed.rasters.items():
        np.testing.assert_allclose(found.rasters[name].values, raster.values, rtol=1e-4, err_msg=name)


def test_a_whole_layer_far_away_is_refused(site):
    with pytest.raises(InputError, match="buildings lies or reaches far from all the holes"):
        zone_site(**site | {"buildings": site["buildings"].set_geometry(site["buildings"].translate(36e6))})


def test_a_boundary_with_a_stray_vertex_is_refused(site):
    corners = list(PLOT.exterior.coords)[:-1]
    spiked = Polygon([(corners[0][0] + 30_000, corners[0][1]), *corners[1:]])
    with pytest.raises(InputError, match="boundary lies or reaches far"):
        zone_site(**site | {"boundary": frame([spiked])})


@pytest.mark.parametrize(
    ("holes", "plan"),
    [
        ([1700], {}),
        ([5000, 5040], {}),
        ([1200, 2400, 3600, 4800, 6000], {}),
        ([7000], {"buildings": box(X + 7000, Y, X + 7020, Y + 10)}),
        ([4000], {"pipes": LineString([(X, Y - 20), (X + 9000, Y - 20)])}),
        ([], {"pipes": LineString([(X, Y), (X + 9000, Y)]), "ponds": box(X + 9000, Y, X + 9020, Y + 10)}),
    ],
    ids=["near", "a pair", "in a row", "at a building", "on a main", "at a main's end"],
)
def test_what_is_joined_to_the_site_is_no_stray(holes, plan):
    places = [*map(Point, HOLES["easting"], HOLES["northing"]), *(Point(X + east, Y) for east in holes)]
    given = {name: frame([box(X, Y, X + 9, Y + 9), shape][name == "pipes" :]) for name, shape in plan.items()}
    given = Given(
        **{
            name: drawing(name, layer, layer.crs)
            for name, layer in (given | {"boreholes": frame(places)}).items()
        }
    )
    problems = Problems()
    assert without_strays(given, {}, problems) == given
    assert not problems.notes
