"""The map of the groundwater, its rise, and the strata's recommended values."""

from dataclasses import replace

import loess
import numpy as np
import pytest
from loess_zoning.plugin.ground.model import GroundModel
from loess_zoning.plugin.ground.values import strata_values
from loess_zoning.plugin.jobs.wholesite import zone_whole_site
from loess_zoning.plugin.survey.plots import read_plots
from loess_zoning.plugin.tables.reader import Reader
from loess_zoning.plugin.zoning.suitability import Siting
from shapely.geometry import box
from sites import drawing, sheet

LOESS = {"delta_s": 0.03, "delta_zs": 0.005, "psh": 120}
PLOTS = [
    {"name": "Homes", "use": "R2", "shape": box(5, 5, 45, 45)},
    {"name": "Park", "use": "G1", "shape": box(55, 55, 95, 95)},
]


def zoned(water, rise_m, depth=30, **changes):
    model = loess.model_of(loess.layers((0, 8, LOESS), depth=depth), fields={"water_m": water})
    plan = loess.plan_of([{"class": "C", "found_m": 1.5}, {"class": "C", "found_m": 5, **changes}])
    siting = Siting(read_plots(Reader(), drawing(PLOTS)))
    return zone_whole_site(
        GroundModel(replace(model.site, water_rise_m=rise_m), model.how), plan, siting=siting
    )


def verdicts(results):
    table = results.layers["water_rise"].table
    return dict(zip(table["name"], table["enters"]))


def test_a_rise_enters_the_compression_depth_of_the_deeper_base_first():
    results = zoned(20, 6)  # at 14 m, against 11.5 and 15 m
    assert verdicts(results) == {"B0": "no", "B1": "yes", "Homes": "no"}
    assert np.nanmax(results.rasters["groundwater"].values) == 20
    assert any("compression depth of B1." in text for text in results.findings)
    assert ["Appendix F" in text for text in results.layers["buildings"].table["notes"]] == [False, True]
    assert "rise_wets_loess" not in [note.key for note in results.notes]


def test_piles_load_the_soil_below_their_tips():
    assert verdicts(zoned(20, 3, footing="pile"))["B1"] == "yes"  # 17 m, against 8 + 10 m


def test_water_that_rises_into_the_loess_asks_for_alpha_1():
    results = zoned(20, 13)
    assert set(verdicts(results).values()) == {"yes"}
    assert "rise_wets_loess" in [note.key for note in results.notes]


@pytest.mark.parametrize(
    ("water", "depth", "expected"), [(None, 30, "unknown"), ("未见", 16, "unknown"), ("未见", 30, "no")]
)
def test_water_that_was_not_met_is_deep_only_as_far_as_the_holes_are_dry(water, depth, expected):
    results = zoned(water, 6, depth)
    assert set(verdicts(results).values()) == {expected}
    assert "groundwater" not in results.rasters
    assert ("rise_not_checked" in [note.key for note in results.notes]) == (expected == "unknown")


def sampled(seed, share=1.0, denser=0.0):
    """Four pits among five drilled holes, whose δs is a share of the pits'."""
    rng, profiles = np.random.default_rng(seed), []
    for at in range(9):
        own = loess.layers((0, 10, LOESS), depth=14, w=10, rho_d=1.3, a=0.25, e=1.0)
        own["delta_s"] *= rng.lognormal(0, 0.05, 14) * (1 if at % 2 else share)
        own["rho_d"] += rng.normal(0, 0.01, 14) + (0 if at % 2 else denser)
        profiles.append(own)
    beds = (("①", "黄土", 10, 130), ("②", "粉土", 14, None))
    rows = [
        dict(zip(("hole_id", "code", "stratum", "bottom", "fak"), (f"H{at}", *bed)))
        for at in range(9)
        for bed in beds
    ]
    places = [(50 * (at // 2) + 10 * (at % 2), 40 * (at // 2 % 2)) for at in range(9)]
    fields = {"kind": ["探井" if at % 2 else "钻孔" for at in range(9)]}
    return strata_values(loess.model_of(profiles, places, fields=fields, strata=sheet(rows)).site)


@pytest.mark.parametrize("seed", range(5))
def test_pits_govern_the_values_where_drilled_holes_differ(seed):
    assert not [note for note in sampled(seed).notes if note.is_question]
    results = sampled(seed, 0.7, 0.08)
    assert [note.key for note in results.notes if note.is_question] == [
        "pits_differ_in_collapse",
        "pits_differ_in_density",
    ]
    top, lower = results.layers["strata_values"].table.to_dict("records")
    assert (top["stratum"], top["n_samples"], top["fak"], top["es"]) == ("① 黄土", 40, 130, 8)
    assert (top["delta_s"], top["gamma"]) == pytest.approx((0.03, 1.3 * 1.1 * 9.81), rel=0.03)
    assert np.isnan(lower["fak"])
