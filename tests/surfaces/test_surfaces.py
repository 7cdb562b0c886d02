"""Interpolation against a textbook kriging system and known surfaces."""

import numpy as np
import pytest
from loess_zoning.plugin.base.errors import Cancelled, InputError
from loess_zoning.plugin.base.geometry import contains
from loess_zoning.plugin.base.progress import Progress
from loess_zoning.plugin.surfaces import rasters
from loess_zoning.plugin.surfaces.field import Interpolation, interpolate
from loess_zoning.plugin.surfaces.fitting import fit_variogram
from loess_zoning.plugin.surfaces.grid import Grid, Raster
from loess_zoning.plugin.surfaces.gridder import Gridder
from loess_zoning.plugin.surfaces.kriging import Kriging
from loess_zoning.plugin.surfaces.patches import PatchKriging
from loess_zoning.plugin.surfaces.simple import within_mesh
from loess_zoning.plugin.surfaces.validation import Z90, Validation
from loess_zoning.plugin.surfaces.variogram import Variogram
from osgeo import gdal, osr
from scipy.interpolate import LinearNDInterpolator
from scipy.spatial import Delaunay
from scipy.spatial.distance import cdist
from shapely.geometry import Point, box

SEMIVARIANCE = {
    "exponential": lambda h: 1 - np.exp(-3 * h),
    "spherical": lambda h: np.where(h < 1, 1.5 * h - 0.5 * h**3, 1),
    "gaussian": lambda h: 1 - np.exp(-((h * 7 / 4) ** 2)),
}


def textbook(xy, values, points, model, range_m, nugget):
    """Solve the bordered semivariance system of ordinary kriging, point by point."""

    def gamma(distance):
        return np.where(distance > 0, nugget + (1 - nugget) * SEMIVARIANCE[model](distance / range_m), 0)

    matrix = np.pad(gamma(cdist(xy, xy)), (0, 1), constant_values=1)
    matrix[-1, -1] = 0
    right = np.vstack([gamma(cdist(xy, points)), np.ones(len(points))])
    weights = np.linalg.solve(matrix, right)
    return values @ weights[:-1], (weights * right).sum(axis=0)


def random_field(rng, xy, range_m=400, stretch=(1, 1), nugget=0.02):
    covariance = np.exp(-3 * cdist(xy * stretch, xy * stretch) / range_m) + nugget * np.eye(len(xy))
    return 10 + 2 * np.linalg.cholesky(covariance) @ rng.normal(size=len(xy))


def lattice(count, size=1000):
    return np.stack(np.meshgrid(*[np.linspace(0, size, count)] * 2), -1).reshape(-1, 2)


@pytest.mark.parametrize("model", SEMIVARIANCE)
@pytest.mark.parametrize(
    ("holes", "side"), [(30, 20), pytest.param(500, 480, marks=pytest.mark.slow)]
)  # the second goes through the tile series
def test_kriging_solves_the_textbook_system(model, holes, side):
    rng = np.random.default_rng(0)
    xy = rng.uniform(0, 1000, (holes, 2))
    values, points = random_field(rng, xy), np.vstack([xy[:1], lattice(side)])
    found, variance = Kriging(xy, Variogram(model, 350, 0.1)).predict(values[:, None], points, True)
    picks = slice(None, None, len(points) // 300)
    expected = textbook(xy, values, points[picks], model, 350, 0.1)
    np.testing.assert_allclose(found[picks, 0], expected[0], atol=1e-6)
    np.testing.assert_allclose(variance[picks], expected[1], atol=1e-7)


def test_leave_one_out_is_kriging_without_the_hole():
    rng = np.random.default_rng(1)
    xy = rng.uniform(0, 1000, (20, 2))
    values = random_field(rng, xy)
    found, variance = Kriging(xy, Variogram("exponential", 300, 0.2)).leave_one_out(values[:, None])
    expected = textbook(xy[1:], values[1:], xy[:1], "exponential", 300, 0.2)
    assert (found[0, 0], variance[0]) == pytest.approx((expected[0][0], expected[1][0]))


def test_patches_match_one_system_and_leave_no_seam():
    rng = np.random.default_rng(2)
    xy = np.vstack([rng.uniform(0, 1000, (900, 2)), rng.normal(300, 25, (400, 2))])
    values, model = random_field(rng, xy)[:, None], Variogram("exponential", 400, 0.02)
    line = np.linspace((-30, 40), (1030, 700), 6000)
    patches, whole = PatchKriging(xy, model), Kriging(xy, model)
    (found, variance), (expected, expected_variance) = (
        system.predict(values, line, True) for system in (patches, whole)
    )
    inside = (line[:, 0] > 30) & (line[:, 0] < 970)
    assert np.abs(found - expected)[inside].max() < 0.06
    assert np.abs(variance - expected_variance)[inside].max() < 0.002
    assert np.abs(np.diff((found - expected)[:, 0])).max() < 0.002
    assert np.abs(patches.leave_one_out(values)[0] - whole.leave_one_out(values)[0]).mean() < 0.01


def test_anisotropy_is_found_where_it_is_and_only_there():
    rng = np.random.default_rng(3)
    xy = rng.uniform(0, 1000, (200, 2))
    assert fit_variogram(xy, random_field(rng, xy)).ratio == 1
    found = fit_variogram(xy, random_field(rng, xy, 900, (1, 5)))
    assert found.ratio > 2.5
    assert found.azimuth_deg == pytest.approx(90, abs=15)


def test_90_per_cent_intervals_cover():
    rng, covered = np.random.default_rng(4), []
    for _ in range(12):
        xy = rng.uniform(0, 1000, (260, 2))
        values = random_field(rng, xy)[:, None]
        gridder = Interpolation().gridder(xy[:60], values[:60])
        found = gridder.predict(values[:60], xy[60:], Validation.of(gridder, values[:60]).sills)
        covered.append(np.mean(np.abs(found.values - values[60:]) <= Z90 * found.errors))
    assert 0.85 <= np.mean(covered) <= 0.95


@pytest.mark.parametrize(("method", "tolerance"), [(0, 0.02), (1, 0.7), (2, 1e-4)])
def test_each_method_recovers_a_plane(method, tolerance):
    xy = np.vstack([lattice(2), np.random.default_rng(5).uniform(0, 1000, (60, 2))])
    surface = interpolate(
        xy, 5 + xy @ (0.01, 0.004), Interpolation(method, box(200, 200, 800, 800), 20)
    ).estimate
    truth = 5 + surface.grid.centres(np.arange(surface.values.size)) @ (0.01, 0.004)
    assert np.sqrt(np.mean((surface.values.ravel() - truth) ** 2)) < tolerance


@pytest.mark.parametrize("method", range(3))
@pytest.mark.parametrize(
    ("xy", "values"),
    [
        ([(0, 0), (100, 0), (0, 100)], [3, 9, 6]),
        ([(0, 0), (0, 0), (100, 0), (0, 100)], [3, 9, 5, 6]),
        ([(10 * n, 20 * n) for n in range(12)], range(12)),
        ([(10 * n, 0) for n in range(12)], range(12)),
        (lattice(4, 100), [7] * 16),
        (lattice(6, 100), [0] * 30 + [25] * 6),
        ([*lattice(4, 100), (0.02, 0)], [*range(16), 15]),
    ],
    ids=["three", "twins", "diagonal", "level line", "constant", "step", "near twins"],
)
def test_awkward_holes_give_a_sound_surface(method, xy, values):
    values = np.array(values, float)
    surface = interpolate(np.add(xy, (4e5, 4e6)), values, Interpolation(method), error=True)
    known = ~np.isnan(surface.estimate.values)
    found, spread = surface.estimate.values[known], np.ptp(values)
    assert known.any()
    assert np.isfinite(surface.error.values[known]).all()
    assert max(values.min() - spread / 2, 0) - 1e-5 <= found.min()
    assert found.max() <= values.max() + spread / 2 + 1e-5


def test_an_empty_value_is_left_out_and_row_order_changes_nothing():
    rng = np.random.default_rng(6)
    xy = rng.uniform(0, 500, (25, 2))
    values, order, how = random_field(rng, xy), rng.permutation(24), Interpolation(cell_m=20)
    with_gap = interpolate(xy, np.append(values[:24], np.nan), how).estimate
    np.testing.assert_allclose(
        with_gap.values, interpolate(xy[order], values[order], how).estimate.values, rtol=1e-6
    )


def test_a_terrace_does_not_shape_the_tableland():
    xy = lattice(6, 500)
    values = np.where(xy[:, :1] < 250, 4.0, 20.0)
    gridder = Gridder(
        xy, Variogram("exponential", 900), landforms=[box(-9, -9, 250, 509), box(250, -9, 509, 509)]
    )
    assert list(gridder.predict(values, np.array([(249.0, 90), (251, 90)])).values[:, 0]) == pytest.approx(
        [4, 20]
    )


def test_too_fine_a_grid_is_refused_with_a_size_that_would_do():
    with pytest.raises(InputError, match=r"cell size of 2 m") as raised:
        Grid.over(box(0, 0, 1000, 1000), lattice(3), 0.001, 1_000_000)
    assert "limit is 1,000,000" in str(raised.value)
    assert np.prod(Grid.over(box(0, 0, 1000, 1000), lattice(3), 2, 1_000_000).shape) <= 1_000_000


def test_a_run_can_be_cancelled():
    with pytest.raises(Cancelled):
        interpolate(lattice(4), np.arange(16.0), Interpolation(), progress=Progress(cancelled=lambda: True))


def test_cells_are_inside_an_area_as_shapely_has_it():
    area = (
        Point(50.3, 40.1).buffer(37).difference(box(40.2, 30.2, 55.1, 44.7)).union(box(95.2, 3.3, 140, 20.4))
    )
    grid = Grid(0, 90, 1, 90, 120)
    assert (grid.centres_in(area).ravel() == contains(area, grid.centres(np.arange(90 * 120)))).all()


@pytest.mark.parametrize("write", [rasters.write_with_rasterio, rasters.write_with_gdal])
def test_both_raster_writers(tmp_path, write):
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(4545)
    write(
        tmp_path / "厚度 1.tif",
        Raster(Grid(468000, 3955000, 5, 2, 3), np.array([[1, 2, np.nan], [4, 5, 6.5]])),
        crs.ExportToWkt(),
    )
    saved = gdal.Open(str(tmp_path / "厚度 1.tif"))
    band = saved.GetRasterBand(1)
    assert saved.GetGeoTransform() == (468000, 5, 0, 3955000, 0, -5)
    assert saved.GetSpatialRef().GetAuthorityCode(None) == "4545"
    assert list(np.frombuffer(band.ReadRaster(), np.float32)) == [1, 2, band.GetNoDataValue(), 4, 5, 6.5]


@pytest.mark.parametrize("seed", range(4))
def test_levels_within_a_mesh_are_those_of_scipys_interpolator(seed):
    rng = np.random.default_rng(seed)
    xy = rng.uniform(0, 100, (60, 2)).round(-1 if seed % 2 else 6)  # on a lattice, many lie on one circle
    mesh, values, points = Delaunay(xy), rng.normal(1000, 5, (60, 2)), rng.uniform(-10, 110, (500, 2))
    expected = LinearNDInterpolator(mesh, values)(points)
    assert np.isnan(expected).any()
    np.testing.assert_allclose(within_mesh(mesh, values, points), expected, atol=1e-9, rtol=0)
