"""The figure of a field's validation."""

import numpy as np
import pytest
from loess_zoning.plugin.ground.invented import InventedGround
from loess_zoning.plugin.ground.model import FIELDS, GroundModel
from loess_zoning.plugin.report.canvas import Path, Text
from loess_zoning.plugin.report.validationplot import validation_figure
from loess_zoning.plugin.results.palette import WATER
from loess_zoning.plugin.surfaces.field import Interpolation
from loess_zoning.plugin.surfaces.validation import Validation
from loess_zoning.plugin.surfaces.variogram import Variogram
from loess_zoning.plugin.zoning.example import invented_site


def drawn(observed, estimated, label="Thickness"):
    observed, estimated = (np.array(each, float)[:, None] for each in (observed, estimated))
    xy = np.random.default_rng(0).uniform(0, 300, (len(observed), 2))
    model = Variogram("exponential", 200)
    return validation_figure(
        Validation(xy, model, observed, estimated, 0 * observed + 1, estimated), 0, label
    )


def test_each_hole_stands_where_the_axes_figures_say_and_one_with_no_value_is_left_out():
    canvas = drawn([4, 12, 7, np.nan], [5, 9.5, 7, np.nan])
    dots = next(each for each in canvas.items if isinstance(each, Path) and each.pen.colour == WATER)
    x, y = np.mean(dots.lines, axis=1).T
    figures = [
        each for each in canvas.items if isinstance(each, Text) and each.text.isdigit() and each.x < 90
    ]
    across = [(each.x, float(each.text)) for each in figures if each.anchor == "middle"]
    up = sorted((each.y, float(each.text)) for each in figures if each.anchor == "end")
    assert np.interp(x, *zip(*across)) == pytest.approx([4, 12, 7])
    assert np.interp(y, *zip(*up)) == pytest.approx([5, 9.5, 7])


@pytest.mark.parametrize(
    "values", [[0, 0, 0], [5, 5, 5], [-3, 0.5, 2], [1310.01, 1310.02, 1310.04], [2e-4, 9e6, 1], [8, 9]]
)
def test_any_values_stay_on_the_page_and_a_name_stays_text(values):
    canvas = drawn(values, values[::-1], "<b>$x$")
    places = np.vstack([line for each in canvas.items if isinstance(each, Path) for line in each.lines])
    assert ((places > 0) & (places < (canvas.width, canvas.height))).all()
    assert "&lt;b&gt;$x$" in canvas.svg()
    assert "…" not in canvas.svg()


@pytest.mark.parametrize("seed", range(3))
def test_the_variograms_points_follow_its_curve_where_the_terrain_guides(seed):
    """The curve is of what the terrain leaves unexplained, so the points must be too."""
    ground = InventedGround(seed)
    xy = ground.scatter_holes(60)
    model = GroundModel(invented_site(xy, ground.drill(xy), ground), Interpolation())
    found, field = model.validation, FIELDS.index("thick_m")
    distance_m, points = found.empirical_variogram(field)
    curve = found.sills[field] * (1 - found.variogram.correlation(distance_m))
    assert 0.5 < np.median(points / curve) < 2
