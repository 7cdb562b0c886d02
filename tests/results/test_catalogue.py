"""The catalogue agrees with itself, and with what the jobs make."""

import subprocess
import sys

import pytest
from conftest import SCRATCH
from loess_zoning.plugin.results.catalogue import LAYERS, SHEETS
from loess_zoning.plugin.results.fields import FIELDS


@pytest.mark.parametrize("layer", LAYERS.values(), ids=LAYERS)
def test_a_layer_shows_only_fields_that_it_has(layer):
    named = [*layer.tip, *(name for table in (layer.report.tables if layer.report else ()) for name in table)]
    assert set(named) <= set(layer.fields) <= set(FIELDS)
    assert len(set(layer.fields)) == len(layer.fields)


def test_sheets_name_layers_in_the_tree_and_fields_that_they_have():
    for sheet, subject in SHEETS:
        assert subject.name in sheet.layers
        assert all(LAYERS[name].place for name in sheet.layers)
        for schedule in sheet.schedules:
            named = {*schedule.columns, *(each.least for each in schedule.ranges)}
            assert named <= set(LAYERS[schedule.layer].fields)


def test_no_two_layers_share_a_place():
    places = [layer.place[:2] for layer in LAYERS.values() if layer.place]
    assert len(set(places)) == len(places)


def test_it_loads_without_the_engine():
    """QGIS reads it at start-up."""
    script = (
        "import sys, loess_zoning.plugin.results.catalogue; print({'pandas', 'scipy'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], cwd=SCRATCH, text=True).strip() == "set()"
