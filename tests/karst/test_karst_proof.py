"""Karst is disregarded only on proof from every hole that speaks for a building."""

from typing import NamedTuple

import numpy as np
import pandas as pd
import pytest
from loess_zoning.plugin.karst.job import KarstSurvey, assess_karst
from loess_zoning.plugin.results.results import Results
from loess_zoning.plugin.surfaces.field import Interpolation
from loess_zoning.plugin.survey.bedrock import read_karst_holes
from loess_zoning.plugin.survey.karstplan import KARST_BUILDINGS
from loess_zoning.plugin.survey.plan import read_buildings
from loess_zoning.plugin.tables.reader import Reader
from shapely.geometry import box
from sites import drawing, points, sheet

SEVEN = [(1, 1), (20, 1), (39, 1), (1, 13), (20, 13), (39, 13), (20, 7)]
HOUSE = {
    "shape": box(0, 0, 40, 14),
    "name": "House",
    "design_gr": "丙级",
    "structure": "砖混",
    "storeys": 5,
    "footing": "条形基础",
    "width_m": 1.5,
    "found_m": 1.5,
    "soil_caves": "否",
}
DEEP = [("红黏土", 12), ("灰岩", 20)]  # 10.5 m below the base, where a 1.5 m strip needs 9 m
SOLID = [("红黏土", 2), ("灰岩", 20)]
ROOFED = [("红黏土", 2), ("灰岩", 5.5), ("溶洞", 7), ("灰岩", 20)]
SPAN = {"span_m": 3, "quality": "II"}


class Outcome(NamedTuple):
    results: Results
    notes: str

    @property
    def house(self):
        return self.results.layers["karst_buildings"].table.iloc[0]

    @property
    def holes(self):
        return self.results.layers["karst_holes"].table


def run(logs=None, places=SEVEN, fields=None, houses=(HOUSE,), given=None, **changes):
    """Assess a site. A log is a list of names and bottoms, and perhaps tops."""
    reader, xy = Reader(), np.array(places, float)
    rows = [
        {"hole_id": f"H{at}", **dict(zip(("stratum", "bottom", "top"), layer))}
        for at, log in enumerate(logs or ())
        for layer in log
    ]
    layer = points(places, **{"collar_m": 100, **(fields or {})})
    holes = read_karst_holes(reader, layer.sheet, xy, sheet(rows) if rows else None)
    plan = read_buildings(reader, drawing([{**house, **changes} for house in houses]), KARST_BUILDINGS)
    reader.problems.stop_on_errors()
    results = assess_karst(KarstSurvey(holes, xy), Interpolation(cell_m=10), plan, 1.5, **(given or {}))
    return Outcome(results, " ".join(note.text for note in results.notes + reader.problems.notes))


def last(value):
    return [None] * 6 + [value]


def one_cavity(log=ROOFED, others=SOLID, fields=SPAN, **changes):
    return run([others] * 6 + [log], fields={name: last(value) for name, value in fields.items()}, **changes)


def test_proved_reliefs_are_given():
    house = run([DEEP] * 7).house
    assert (house["verdict"], house["at_least"], house["mixed"]) == ("disregard", "", False)
    assert house["soil_min"] == pytest.approx(10.5)
    assert "Outstanding" not in house["notes"]
    house = one_cavity().house
    assert house["verdict"] == "disregard"
    assert "6.2.4 item 2" in house["notes"]


def test_a_strip_under_columns_needs_six_widths():
    logs = [[("红黏土", 8), ("灰岩", 9), ("溶洞", 11), ("灰岩", 20)]] * 7
    house = run(logs, structure="框架", footing="柱下条形基础").house
    assert house["verdict"] == "analysis"
    assert "6.5 m" in house["notes"]
    assert "over 9 m" in house["notes"]
    assert run(logs, structure="框架", footing="柱下独立基础").house["verdict"] == "disregard"


def test_a_roof_is_what_is_left_below_the_base():
    fields = {"cover_m": 2, "depth_m": 20, "cavity": ["否"] * 6 + ["是"], "roof_m": last(3.5), **SPAN}
    fields |= {"span_m": last(3), "cavity_m": last(1.5)}
    assert run(fields=fields).house["verdict"] == "disregard"
    for house in (one_cavity(found_m=5).house, run(fields=fields, found_m=5).house):
        assert house["verdict"] == "analysis"
        assert "0.5 m of unbroken rock" in house["notes"]
    assert one_cavity(found_m=6).house["verdict"] == "analysis"
    on_the_roof = one_cavity(found_m=2.5).house
    assert on_the_roof["verdict"] == "disregard"
    assert "3.1.2" in on_the_roof["notes"]


@pytest.mark.parametrize("name", ["土洞", "空洞"])
def test_a_soil_cave_is_never_disregarded(name):
    cave = [("红黏土", 2.5), (name, 3), ("红黏土", 4), ("灰岩", 8), ("溶洞", 9), ("灰岩", 20)]
    for found in (one_cavity(cave), one_cavity([*cave[:2], *DEEP], DEEP, {})):
        assert found.house["verdict"] == "analysis"
        assert "6.2.7" in found.house["notes"]
    assert run(fields={"cover_m": 12, "土洞": last("有")}).house["verdict"] == "analysis"


@pytest.mark.parametrize("y", [-0.5, -4.9, 0.5])
def test_a_hole_beside_the_wall_counts(y):
    places = [*SEVEN, (10, y)]
    cave = [("红黏土", 2.5), ("土洞", 3), *DEEP]
    assert run([DEEP] * 7 + [cave], places).house["verdict"] == "analysis"
    thin = [("红黏土", 2), ("灰岩", 2.5), ("溶洞", 7), ("灰岩", 20)]
    assert run([ROOFED] * 7 + [thin], places, SPAN).house["verdict"] == "analysis"


def test_twin_holes_are_not_averaged():
    house = run(fields={"cover_m": [14] * 7 + [9]}, places=[*SEVEN, SEVEN[-1]], structure="框架").house
    assert (house["verdict"], house["soil_min"]) == ("analysis", 7.5)


def test_filling_is_no_roof():
    log = [("红黏土", 2), ("灰岩", 2.4), ("充填黏土", 6), ("灰岩", 6.3), ("溶洞", 8), ("灰岩", 20)]
    for fields in (SPAN, {**SPAN, "roof_m": 0.3}):
        found = one_cavity(log, fields=fields)
        assert found.holes["roof_m"].iloc[-1] == pytest.approx(0.3)
        assert found.house["verdict"] == "analysis"


def test_the_worse_of_strata_and_fields_holds():
    found = one_cavity(fields={**SPAN, "roof_m": 1})
    assert found.holes["roof_m"].iloc[-1] == 1
    assert found.house["verdict"] == "analysis"
    assert one_cavity(SOLID, fields={"cavity": "是"}).holes["cavity"].iloc[-1]
    found = one_cavity(DEEP, DEEP, {"cover_m": 4})
    assert found.house["verdict"] != "disregard"
    assert "thinner is taken: H6" in found.notes


def test_every_roof_must_be_sound():
    weathered = [("红黏土", 2), ("强风化灰岩", 4.5), *ROOFED[1:]]
    beaded = [*ROOFED[:3], ("灰岩", 8), ("溶洞", 9), ("灰岩", 20)]
    assert [one_cavity(log).house["verdict"] for log in (weathered, beaded)] == ["analysis"] * 2
    assert one_cavity(fields={**SPAN, "quality": "III"}).house["verdict"] == "analysis"
    assert one_cavity(fields={**SPAN, "span_m": 0}).house["verdict"] == "undecided"


@pytest.mark.parametrize("name", ["强风化灰岩（碎石状）", "中风化灰岩夹黏土"])
def test_broken_rock_is_not_cover(name):
    found = run([[("红黏土", 3), (name, 12), ("灰岩", 20)]] * 7, structure="框架")
    assert set(found.holes["cover_m"]) == {3}
    assert found.house["verdict"] == "analysis"
    assert name in found.notes


@pytest.mark.parametrize("structure", ["砖混", "框架"])
def test_holes_that_stop_in_soil_prove_only_their_depth(structure):
    around = [(-40, -40), (80, -40), (-40, 54), (80, 54)]
    for found in (
        run([[("红黏土", 4)]] * 7 + [DEEP] * 4, SEVEN + around, structure=structure),
        run(fields={"cover_m": 4, "depth_m": 4, "cavity": "否"}, structure=structure),
    ):
        house = found.house
        assert (house["verdict"], house["at_least"]) == ("undecided", "soil_min soil_max")
        assert house["soil_min"] == pytest.approx(2.5, abs=0.3)
        assert "proves 2.5 m" in house["notes"]
        assert house["mixed"] is None
        assert set(found.holes["at_least"][:7]) == {"cover_m"}
        assert "≥4.0" in found.results.findings[0]
    assert "bedrock" not in found.results.rasters
    assert "bedrock is not mapped" in found.notes


def test_a_relief_says_what_it_takes_on_trust():
    house = run([[("红黏土", 11)]] * 7, found_m=None, storeys=None).house
    assert house["verdict"] == "disregard"
    assert all(words in house["notes"] for words in ("ended in soil", "no deeper than 1.5 m", "table 3.1.1"))
    assert "slopes" in run([DEEP] * 7, fields={"collar_m": [100 + x / 10 for x, _ in SEVEN]}).house["notes"]


def test_a_hole_with_no_cover_proves_no_soil():
    assert run(fields={"cover_m": [12] * 6 + [None]}).house["verdict"] == "undecided"


@pytest.mark.parametrize("name", ["充填黏土", "洞穴", "岩溶充填物", "溶蚀裂隙", "红黏土"])
def test_what_is_not_rock_within_the_rock_is_a_cavity(name):
    found = run([[("红黏土", 2), ("灰岩", 4), (name, 6), ("灰岩", 20)]] * 7)
    assert list(found.results.layers["karst_zones"].table.iloc[0][["karst", "n_cavity"]]) == ["strong", 7]


def test_a_hole_just_into_rock_proves_no_absence():
    shallow = [("红黏土", 2), ("灰岩", 2.2)]
    for found in (run([shallow] * 7), run(fields={"cover_m": 2, "depth_m": 2.2, "cavity": "否"})):
        assert found.holes["cavity"].isna().all()
        assert found.house["karst"] is None
    assert one_cavity(others=shallow).house["verdict"] == "undecided"
    assert one_cavity(ROOFED[:3]).house["verdict"] == "undecided"


def test_a_word_that_is_not_understood_proves_nothing():
    in_soil = one_cavity([("红黏土", 11), ("漏水段", 12), ("灰岩", 20)], DEEP, {})
    assert list(in_soil.holes.iloc[-1][["cover_m", "at_least"]]) == [11, "cover_m"]
    in_rock = one_cavity([("红黏土", 2), ("灰岩", 3), ("漏水段", 4), *ROOFED[1:]])
    for found in (in_soil, in_rock):
        assert found.house["verdict"] == "undecided"
        assert "not understood" in found.notes
        assert "漏水段" in found.notes
    assert "观音土" in run([[("观音土", 12), ("灰岩", 20)]] * 7).notes


def test_a_gap_in_a_log_proves_nothing():
    found = run([[("红黏土", 2, 0), ("灰岩", 4, 2), ("灰岩", 20, 6)]] * 7)
    assert found.holes["cavity"].isna().all()
    assert "H0 4~6 m" in found.notes


def test_a_tower_is_not_of_design_grade_c():
    found = run([DEEP] * 7, storeys=26, structure="剪力墙")
    assert found.house["verdict"] == "analysis"
    assert any(note.level == "warning" and "table 3.1.1" in note.text for note in found.results.notes)


@pytest.mark.parametrize("structure", ["排架", "底框", "门式刚架", "轻钢"])
def test_the_maps_need_no_word_of_cavities(structure):
    found = run(fields={"cover_m": [3, 4, 5, 3, 4, 5, 4]}, structure=structure)
    assert set(found.results.rasters) == {"cover", "bedrock"}
    assert "3.2.4 is not applied" in found.notes
    assert found.house["karst"] is None
    assert found.house["n_cavity"] is None


# Seeded sites: noisy cover on a slope, with cavities and soil caves.

SEEDS = range(6)
BLOCKS = [box(x, y, x + 30, y + 12) for x in (10, 80) for y in (10, 60)]


def plane(xy):
    return 100 + xy @ (0.08, -0.05)


def noisy_site(seed):
    random = np.random.default_rng(seed)
    xy = np.array([(x, y) for x in range(0, 125, 25) for y in range(0, 100, 25)]) + random.normal(
        0, 4, (20, 2)
    )
    cover = np.maximum((12.5, 3)[seed % 2] + random.normal(0, 1.6, 20), 0.1).round(1)
    logs = []
    for depth in cover:
        roof, luck = round(random.uniform(2, 9), 1), random.uniform()
        cave = [("红黏土", depth / 2), ("土洞", depth * 0.6)] if luck < 0.03 else []
        cavity = [("灰岩", depth + roof), ("溶洞", depth + roof + 1)] if luck > 0.7 else []
        logs.append([*cave, ("红黏土", depth), *cavity, ("灰岩", depth + 16)])
    spans = [3 if any(name == "溶洞" for name, _ in log) else None for log in logs]
    fields = {"collar_m": list(plane(xy)), "span_m": spans, "quality": ["II"] * 20}
    return random, logs, xy, fields


def verdicts(logs, xy, fields, **changes):
    found = run(logs, xy, fields, [{**HOUSE, "shape": shape} for shape in BLOCKS], **changes)
    return found.results.layers["karst_buildings"].table


def relieved(*site, **changes):
    return verdicts(*site, **changes)["verdict"] == "disregard"


def stopped(log, depth):
    kept = [layer for layer in log if layer[1] < depth]
    return [*kept, (log[len(kept)][0], depth)]


def test_the_seeded_sites_have_both_reliefs_and_both_refusals():
    table = pd.concat([verdicts(*noisy_site(seed)[1:]) for seed in SEEDS])
    assert set(table["verdict"]) == {"disregard", "undecided", "analysis"}
    notes = " ".join(table["notes"][table["verdict"] == "disregard"])
    assert "(6.2.3)" in notes
    assert "(6.2.4 item 2)" in notes


@pytest.mark.parametrize("seed", SEEDS)
def test_blanking_a_field_gives_no_relief(seed):
    _, logs, xy, fields = noisy_site(seed)
    before = relieved(logs, xy, fields)
    for name in ("design_gr", "structure", "storeys", "footing", "width_m", "soil_caves"):
        assert (relieved(logs, xy, fields, **{name: None}) <= before).all(), name
    for name in fields:
        assert (relieved(logs, xy, {**fields, name: None}) <= before).all(), name


@pytest.mark.parametrize("seed", SEEDS)
def test_shortening_holes_gives_no_relief(seed):
    """No note excuses a relief that is gained, even where a shortened hole no longer meets its void."""
    random, logs, xy, fields = noisy_site(seed)
    before = relieved(logs, xy, fields)
    for _ in range(5):
        cut = [
            stopped(log, random.uniform(0.5, log[-1][1])) if random.uniform() < 0.2 else log for log in logs
        ]
        after = verdicts(cut, xy, fields)
        gained = after["notes"][(after["verdict"] == "disregard") & ~before]
        assert gained.empty


@pytest.mark.parametrize("seed", SEEDS)
def test_a_hole_outside_a_wall_counts_as_one_inside(seed):
    _, logs, xy, fields = noisy_site(seed)
    thin_roof = [("红黏土", 1.6), ("灰岩", 2), ("溶洞", 4), ("灰岩", 20)]
    fields = {
        name: [*given, {"collar_m": 101, "span_m": 3, "quality": "II"}[name]]
        for name, given in fields.items()
    }
    for log in (thin_roof, [("红黏土", 4)], [("红黏土", 3), ("土洞", 4), *DEEP]):
        inside, outside = (verdicts([*logs, log], [*xy, (25, y)], fields).iloc[0] for y in (11, 9))
        assert inside["verdict"] == outside["verdict"] != "disregard"
        assert max(inside["soil_min"], outside["soil_min"]) <= log[0][1] - 1.5 + 1e-6 or "土洞" in dict(log)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_bedrock_is_the_ground_less_the_cover(seed):
    random, _, xy, fields = noisy_site(seed)
    cover = list(np.maximum(random.normal(1, 2, 20), 0))
    rasters = run(None, xy, {"collar_m": fields["collar_m"], "cover_m": cover}).results.rasters
    grid = rasters["cover"].grid
    centres = grid.centres(np.arange(grid.rows * grid.columns))
    depth = plane(centres) - rasters["bedrock"].at(centres)
    assert np.nanmin(depth) > -1e-3
    np.testing.assert_allclose(depth, rasters["cover"].at(centres), atol=1e-3)


def test_a_soil_cave_under_a_ledge_is_still_a_soil_cave():
    ledge = [("红黏土", 11), ("灰岩", 11.6), ("红黏土", 12), ("土洞", 13), ("红黏土", 14), ("灰岩", 30)]
    outcome = run([DEEP] * 6 + [ledge])
    assert outcome.house["verdict"] == "analysis"
    assert "Soil cave in H6" in outcome.house["notes"]
    assert len(outcome.results.layers["cavities"]) == 1


@pytest.mark.parametrize("header", ["cavity_m", "洞高"])
@pytest.mark.parametrize(
    ("height", "verdict"), [(9, "disregard"), (9.5, "undecided"), (15, "undecided"), (None, "undecided")]
)
def test_a_hole_given_by_its_fields_must_prove_the_floor_of_its_cavity(header, height, verdict):
    """The cavity starts at 2 + 4 m, and 5 m of the hole's 20 must lie below it."""
    fields = {"cover_m": 2, "depth_m": 20, "quality": "II", "cavity": ["否"] * 6 + ["是"]}
    fields |= {"roof_m": last(4), "span_m": last(3), header: last(height)}
    assert run(fields=fields).house["verdict"] == verdict


def test_a_cavity_taller_than_the_strata_show_counts():
    assert one_cavity(fields={**SPAN, "洞高": 1.5}).house["verdict"] == "disregard"
    outcome = one_cavity(fields={**SPAN, "洞高": 6})
    assert outcome.house["verdict"] == "undecided"
    assert "strata do not show" in outcome.notes
    assert list(outcome.results.layers["cavities"].table["height"]) == [1.5, 6]


@pytest.mark.parametrize(("width_m", "owes"), [(0.8, False), (2, True)])
def test_piles_wider_than_those_assumed_are_outstanding(width_m, owes):
    assert ("footing is wider" in run([SOLID] * 7, footing="桩基", width_m=width_m).house["notes"]) == owes
