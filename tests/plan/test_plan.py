"""The check of a master plan and of its survey, on sites of known ground."""

from functools import partial

import loess
import numpy as np
import pandas as pd
import pytest
from loess_zoning.plugin.base.errors import InputError
from loess_zoning.plugin.ground.model import GroundModel
from loess_zoning.plugin.plan.adequacy import Scope, check_survey
from loess_zoning.plugin.plan.check import check_plan
from loess_zoning.plugin.surfaces.field import Interpolation
from loess_zoning.plugin.zoning.earthworks import fill_of
from shapely.geometry import LineString, MultiPolygon, Point, Polygon, box
from sites import LATTICE, one_hole, points, profile, profiles, site_of, uniform_model

HOUSE = box(100, 50, 140, 70)
plan_of = partial(loess.plan_of, shape=HOUSE)


def checked(model, *plan, **options):
    return check_plan(model, plan_of(*plan, **options)).layers


def first(model, **building):
    return checked(model, [building])["buildings"].table.iloc[0]


@pytest.fixture(scope="module")
def severe():
    """Grade III, self-weight, 16.5 m thick, in zone 2."""
    return uniform_model("TJ4", box(0, 0, 300, 200))


def test_each_class_on_known_ground(severe):
    table = checked(severe, [{"class": name} for name in ("甲", "B", "丙类", "d")])["buildings"].table
    assert list(table["grade"]) == [3] * 4
    assert list(table["treat_m"]) == [15, 10, 8.5, 0]
    assert list(table["prot_m"]) == [9, 9, 7, 6]
    assert list(table["press_m"]) == [16.5] * 4
    assert list(table["canal_m"]) == [49.5] * 4
    # Below 11.5 m lie δs .028 .025 .021 .027 .022, each 1 m thick, with α = 0.9 and β = 1.2.
    assert list(table["resid_mm"][[0, 1, 3]]) == pytest.approx([0, 123 * 1.08, 795.8], abs=0.06)
    assert table["cut_m"][2] == 7
    assert table["resid_mm"][2] <= 200
    assert tuple(table.loc[0, ["pile_m", "drag_bored", "drag_drive", "clause"]]) == (
        15,
        15,
        20,
        "6.1.1 item 2",
    )


def test_a_basement_lowers_the_grade_as_it_does_for_a_hole(severe):
    building, hole = first(severe, height=30, found_m=10), one_hole(profile("H0", "TJ4"), base_m=10)
    assert (building["class"], building["grade"], building["treat_m"]) == (
        "B",
        2,
        hole["treat_b_m"],
    )
    assert "24 to 60 m" in building["reason"]


def test_a_low_single_storey_building_takes_the_first_row(severe):
    assert [
        first(severe, shape=box(50, 50, 50 + length, 58), height=5, storeys=1)["treat_m"]
        for length in (12, 13)
    ] == [2.5, 8.5]


def test_a_known_foundation_limits_the_treatment():
    model = uniform_model("TJ2")
    assert first(model, **{"class": "A", "footing": "strip", "width_m": 2})["treat_m"] == 6
    samples = profiles(["TJ2"] * 12).assign(psh=lambda table: np.where(table["depth"] > 3, 400, 60))
    loaded = first(
        GroundModel(site_of(points(LATTICE), samples), Interpolation()),
        **{"class": "A", "footing": "条形基础", "width_m": 2, "pressure": 150},
    )
    assert loaded["treat_m"] == 2  # only the slices down to 3.5 m are loaded beyond their psh


def test_the_worst_ground_under_a_footprint_governs():
    model = GroundModel(site_of(points(LATTICE), profiles(["TJ1", "TJ1", "TJ5", "TJ5"] * 3)), Interpolation())
    building = first(model, shape=box(90, 90, 210, 110), **{"class": "A"})
    assert (building["grade"], building["straddles"], building["poor_site"]) == (4, True, True)
    assert building["treat_m"] >= 18


def test_a_building_outside_the_survey_is_not_assessed(severe):
    results = check_plan(severe, plan_of([{"class": "C", "shape": box(900, 0, 930, 20)}, {"class": "C"}]))
    outside = results.layers["buildings"].table.iloc[0]
    assert outside["status"] == "not_assessed"
    assert outside[["grade", "treat_m", "prot_m"]].isna().all()
    assert outside["notes"].endswith("outside the surveyed area. Drill there.")
    assert any("could not be assessed" in finding and "B0" in finding for finding in results.findings)


def test_a_base_below_short_holes_is_not_assessed():
    samples = pd.concat([profile(f"H{at}", "TJ6").head(8) for at in range(12)])
    assert (
        first(
            GroundModel(site_of(points(LATTICE), samples), Interpolation()), **{"class": "A", "found_m": 10}
        )["status"]
        == "not_assessed"
    )


def test_treated_areas_volumes_and_neighbours(severe):
    layers = checked(
        severe,
        [
            {"class": "B"},
            {"class": "D", "shape": box(144, 50, 150, 56)},
            {"class": "A", "shape": box(2, 100, 22, 120)},
        ],
    )
    treated = layers["treated_areas"].table
    assert list(treated["volume_m3"]) == pytest.approx([50 * 30 * 10, 35 * 35 * 15])
    assert list(treated["overlaps"]) == ["B1", ""]
    assert list(treated["off_site"]) == [False, True]
    assert dict(zip(*layers["method_totals"].table[["method", "count"]].to_numpy().T)) == {
        "tamping": 1,
        "compaction": 1,
    }


def test_wet_soil_rules_out_tamping():
    model = GroundModel(site_of(points(LATTICE), profiles(["TJ3"] * 12).assign(sr=63, w=15)), Interpolation())
    building = first(model, **{"class": "B"})
    assert building["methods"] == "compaction piles"
    assert "saturation is over 60%" in building["not_fit"]


@pytest.mark.parametrize(
    ("kind", "required"), [("gravity", 7), ("ditch", 7), ("pressure", 16.5), ("canal", 49.5)]
)
def test_conflicts_on_both_sides_of_each_limit(severe, kind, required):
    def pipe(name, clear):
        return {
            "name": name,
            "kind": kind,
            "diameter": 0.6,
            "shape": LineString([(0, 70.3 + clear), (300, 70.3 + clear)]),
        }

    table = checked(
        severe, [{"class": "C"}], [pipe("at", required), pipe("just", required - 0.01), pipe("near", 2)]
    )["conflicts"].table
    assert list(table["pipe"]) == ["just", "near"]
    assert list(table["required_m"]) == [required] * 2
    assert list(table["clear_m"]) == pytest.approx([required - 0.01, 2])
    assert table["length_m"][1] == pytest.approx(40 + 2 * np.sqrt((required + 0.3) ** 2 - 2.3**2), rel=1e-3)
    assert ("leak" in table["remedy"][0]) == (kind != "canal")


def test_corners_and_ponds_are_measured_exactly(severe):
    def pond(name, clear):
        x, y = 140 + clear * np.cos(0.3), 70 + clear * np.sin(0.3)
        return {"name": name, "shape": box(x, y, x + 9, y + 9)}

    table = checked(
        severe,
        [{"class": "C"}],
        ponds=[pond("out", 7.001), pond("in", 6.999), {"name": "round", "shape": box(0, 0, 300, 200)}],
    )["conflicts"].table
    table = table[table["building"] == "B0"]
    assert list(table["pipe"]) == ["in", "round"]
    assert list(table["clear_m"]) == pytest.approx([6.999, 0])


def test_protection_areas_and_free_land(severe):
    layers = checked(severe, [{"class": "C"}])
    areas = dict(zip(layers["protection_areas"].table["kind"], layers["protection_areas"].shapes))
    free = dict(zip(layers["free_land"].table["kind"], layers["free_land"].shapes))
    assert areas["pond"].area == pytest.approx(800 + 120 * 7 + np.pi * 49, rel=1e-3)
    assert 16.5 - 1e-9 <= free["pressure"].distance(HOUSE) < 16.6
    assert free["ditch"].area == pytest.approx(60_000 - areas["ditch"].area, rel=1e-3)


def test_no_distance_is_empty_and_not_zero():
    building = first(uniform_model("TJ1"), **{"class": "A"})
    assert np.isnan(building["prot_m"])
    assert "not 0 m" in building["notes"]


@pytest.mark.parametrize(
    "shape",
    [
        LineString(HOUSE.exterior.coords),
        LineString([(100, 50), (140, 50), (140, 70), (100, 70), (100, 50.02)]),
        LineString([(99, 50), (140, 50), (140, 70), (100, 70), (100, 49)]),
        Polygon([(100, 50), (140.1, 50), (140, 49.9), (140, 70), (100, 70)]),
        MultiPolygon([box(100, 50, 120, 70), box(120, 50, 140, 70)]),
    ],
    ids=["closed", "nearly closed", "overshot", "self-crossing", "multipart"],
)
def test_footprints_from_cad(severe, shape):
    (footprint,) = checked(severe, [{"class": "C", "shape": shape}])["buildings"].shapes
    assert footprint.is_valid
    assert footprint.area == pytest.approx(800, abs=1)


def test_unknown_words_and_open_outlines_are_named(severe):
    with pytest.raises(InputError) as raised:
        plan_of(
            [{"class": "E"}, {"class": "C", "shape": LineString([(0, 0), (5, 5)])}],
            [{"name": "P1", "kind": "gas", "shape": LineString([(0, 0), (9, 0)])}],
        )
    assert all(
        part in str(raised.value) for part in ('B0: class: "E"', "B1 encloses no area", 'P1: kind: "gas"')
    )
    with pytest.raises(InputError, match="B0"):
        checked(severe, [{}])
    assert checked(severe, [{}], default_class="B")["buildings"].table["treat_m"][0] == 10


def test_a_cut_removes_slices():
    model = uniform_model(
        "TJ4", holes=points(LATTICE, collar_m=1000), design_level=lambda places: np.full(len(places), 994.5)
    )
    cut = (
        profile("H0", "TJ4")
        .query("depth > 5")
        .assign(top=lambda table: table["depth"] - 6, bottom=lambda table: table["depth"] - 5)
        .drop(columns="depth")
    )
    building, hole = first(model, **{"class": "A"}), one_hole(cut)
    assert tuple(building[["dzs_mm", "ds_mm", "treat_m", "rise_m"]]) == pytest.approx(
        (hole["dzs_mm"], hole["ds_mm"], 9.5, -5.5)
    )


def test_fill_owes_a_retest_and_the_cut_fill_line_is_flagged():
    model = uniform_model(
        "TJ2",
        box(0, 0, 300, 200),
        points(LATTICE, collar_m=1000),
        design_level=lambda places: np.where(places[:, 0] > 120, 1003.0, 998.0),
    )
    building, fill = first(model, **{"class": "A"}), fill_of(model)
    assert building["cut_fill"]
    assert "6.7.7" in building["notes"]
    assert building["treat_m"] == 8.5  # all the loess, from the natural level
    assert fill.table["area_m2"].sum() == pytest.approx(180 * 200, rel=0.02)


def test_rising_groundwater_counts_where_it_is_marked():
    model = uniform_model("TJ4", wetted=box(90, 40, 150, 80))
    table = checked(model, [{"class": "C"}, {"class": "C", "shape": box(200, 50, 240, 70)}])[
        "buildings"
    ].table
    assert list(table["ds_mm"]) == pytest.approx([795.8 + 0.1 * 1.2 * 123, 795.8], abs=0.1)


def verdicts(site, scope, buildings=None):
    layers = check_survey(site, scope, None, plan_of(buildings) if buildings else None).layers
    table = layers["survey_checks"].table
    return table.groupby("clause")["result"].agg(" ".join).to_dict(), layers


@pytest.mark.parametrize(("spacing", "result"), [(160, "pass"), (165, "fail")])
def test_preliminary_spacing(spacing, result):
    site = site_of(points(np.array(LATTICE) * spacing / 100), profiles(["TJ6"] * 12))
    found, layers = verdicts(site, Scope(building_class="B"))
    assert found["table 4.2.3-1"] == result
    assert (layers["survey_gaps"].table["clause"] == "table 4.2.3-1").any() == (result == "fail")


def test_preliminary_depth_sampling_and_pits():
    site = site_of(
        points(LATTICE, depth_m=[20] * 11 + [30], kind=["探井"] * 3 + ["钻孔"] * 9),
        profiles(["TJ2"] * 5 + [None] * 6 + ["TJ2"]),
    )
    found, _ = verdicts(site, Scope(building_class="B"))
    assert (found["table 4.2.3-2"], found["4.2.3 item 2"], found["4.1.9 item 1"], found["4.1.9 item 2"]) == (
        "pass pass",
        "pass",
        "pass",
        "pass",
    )
    site = site_of(points(LATTICE, depth_m=19.9, kind=["探井"] * 2 + ["钻孔"] * 10), profiles(["TJ2"] * 5))
    found, _ = verdicts(site, Scope(building_class="B"))
    assert (found["table 4.2.3-2"], found["4.2.3 item 2"], found["4.1.9 item 1"]) == (
        "fail fail",
        "fail",
        "fail",
    )
    assert verdicts(site_of(points(LATTICE), profiles(["TJ2"] * 12)), Scope())[0]["4.1.9 item 1"] == "unknown"


def test_detailed_survey_at_a_building():
    places = [*HOUSE.exterior.coords[:4], (120, 60)]
    samples = profiles(["TJ6"] * 5)
    found, _ = verdicts(site_of(points(places), samples), Scope(stage=1), [{"class": "A"}])
    assert (found["table 4.2.5"], found["4.2.5 item 3"], found["4.2.5 item 4"], found["4.2.5 item 5"]) == (
        "pass",
        "pass",
        "pass pass pass",
        "pass",
    )
    found, layers = verdicts(
        site_of(points(places[:4]), samples.query("hole_id < 'H4' and depth < 11")),
        Scope(stage=1, complexity=2),
        [{"class": "A"}],
    )
    assert (found["table 4.2.5"], found["4.2.5 item 3"], found["4.2.5 item 4"]) == (
        "fail",
        "fail",
        "fail fail fail",
    )
    assert any(shape.contains(Point(120, 60)) for shape in layers["survey_gaps"].shapes)


def test_recently_deposited_loess_is_found_to_its_depth():
    samples = profile("H0", "TJ1").assign(w=16.8, gamma=14.9, e=1.07, a=[0.68, 0.68, 0.2, 0.2, 0.2, 0.68])
    assert list(
        verdicts(site_of(points([(0, 0)]), samples), Scope())[1]["recent_loess"].table["recent_m"]
    ) == [6.5]
    assert one_hole(samples.assign(a=[0.68, 0.68, 0.2, 0.2, 0.2, 0.2]))["recent_m"] == 2.5
