"""The live check, a place's card and the comparison all agree with the whole check."""

import numpy as np
import pandas as pd
import pytest
from loess_zoning.plugin.ground.invented import InventedGround
from loess_zoning.plugin.ground.model import GroundModel
from loess_zoning.plugin.jobs.inputs import Inputs
from loess_zoning.plugin.plan.check import check_plan
from loess_zoning.plugin.plan.compare import compare_plans
from loess_zoning.plugin.plan.live import LAYERS, Drawn, LivePlan
from loess_zoning.plugin.plan.place import at_place
from loess_zoning.plugin.report.cards import place_card
from loess_zoning.plugin.results.catalogue import LAYERS as DECLARED
from loess_zoning.plugin.results.fields import stored_rows
from loess_zoning.plugin.surfaces.field import Interpolation
from loess_zoning.plugin.zoning.example import invented_site
from shapely.geometry import LineString, Point, box
from sites import EXPECTED, drawing, uniform_model

FIELDS = {"buildings": ("name", "class", "found_m"), "pipes": ("name", "kind", "diameter")}


def feature(rng, kind, number):
    x, y = rng.uniform((450, 250), (750, 450))
    if kind == "buildings":
        values = (f"B{number}", str(rng.choice(list("ABCD"))), float(rng.choice([1.5, 4])))
        return Drawn(FIELDS[kind], values, box(x, y, x + 40, y + 14), "")
    values = (f"P{number}", str(rng.choice(["pressure", "gravity", "canal"])), 0.5)
    return Drawn(FIELDS[kind], values, LineString([(x, y), rng.normal((x, y), 60)]), "")


def whole_check(model, plan):
    layers = (
        drawing(
            [
                {**dict(zip(each.fields, each.values)), "shape": each.shape}
                for key, each in plan.items()
                if key[0] == kind
            ]
        )
        for kind in FIELDS
    )
    return check_plan(model, Inputs(None).plan(*layers, None, None))


def contents(layer):
    return sorted(
        map(
            repr,
            zip(
                stored_rows(layer.table.drop(columns=["no", "in_plan"], errors="ignore")),
                (round(shape.length, 6) for shape in layer.shapes),
            ),
        )
    )


@pytest.mark.parametrize("seed", range(4))
def test_after_any_edits_the_live_check_is_the_whole_check(seed):
    rng, ground = np.random.default_rng(seed), InventedGround(seed)
    xy = ground.scatter_holes(40)
    model = GroundModel(invented_site(xy, ground.drill(xy, 1, 0.1), ground), Interpolation())
    live, plan, rows = LivePlan(model), {}, {}
    changes = {(kind, number): feature(rng, kind, number) for kind in FIELDS for number in range(10)}
    for _ in range(8):
        update = live.update(changes)
        plan = {key: each for key, each in {**plan, **changes}.items() if each}
        rows.update(update.rows)
        key = (str(rng.choice(list(FIELDS))), int(rng.integers(12)))
        changes = {key: feature(rng, *key) if rng.uniform() < 0.75 else None}
    whole = whole_check(model, plan)
    for name in LAYERS:
        found = DECLARED[name].of(row for own in rows.values() for row in own.get(name, ()))
        assert contents(found) == contents(whole.layers[name]), name
    assert update.findings[0] == whole.findings[0]


@pytest.mark.parametrize("seed", range(3))
def test_in_a_crowd_the_neighbours_works_follow_each_move(seed):
    rng, ground = np.random.default_rng(seed), InventedGround(seed)
    xy = ground.scatter_holes(40)
    model = GroundModel(invented_site(xy, ground.drill(xy, 1, 0.1), ground), Interpolation())

    def house(number):
        x, y = rng.uniform((450, 250), (800, 450))
        values = (f"B{number}", "C", float(rng.choice([1.5, 6, 9, 12, 16])))
        return Drawn(FIELDS["buildings"], values, box(x, y, x + 30, y + 12), "")

    live, plan, rows = LivePlan(model), {("pipes", 0): feature(rng, "pipes", 0)}, {}
    changes = plan | {("buildings", number): house(number) for number in range(24)}
    for step in range(12):
        rows.update(live.update(changes).rows)
        plan |= changes
        if step % 4 == 3:
            found = DECLARED["buildings"].of(row for own in rows.values() for row in own.get("buildings", ()))
            assert contents(found) == contents(whole_check(model, plan).layers["buildings"]), step
        changes = {("buildings", number): house(number) for number in rng.choice(24, 1 + step % 2).tolist()}


def test_a_method_is_shared_and_given_up_past_a_nearer_neighbour():
    live, rows = LivePlan(uniform_model("TJ6")), {}

    def method_after(*moves):
        for name, its_class, base_m, x, y in moves:
            drawn = Drawn(FIELDS["buildings"], (name, its_class, base_m), box(x, y, x + 20, y + 10), "")
            rows.update(live.update({("buildings", name): drawn}).rows)
        return rows["buildings", "thin"]["buildings"][0]["method"]

    # Class A treats all of the 26.5 m: 8.5 m may be tamped, and 25 m may not (table 6.1.11).
    assert method_after(("thin", "A", 18, 100, 100), ("shed", "D", 1.5, 100, 112)) == "tamping"
    assert method_after(("thick", "A", 1.5, 150, 100)) == "compaction"
    assert method_after(("thick", "A", 1.5, 230, 100)) == "tamping"
    assert method_after(("thick", "A", 27, 150, 100), ("thick", "A", 1.5, 230, 100)) == "tamping"


def test_a_far_edit_touches_nothing_else_and_a_feature_at_fault_is_named():
    live = LivePlan(uniform_model("TJ1"))

    def house(name, its_class, x):
        return Drawn(FIELDS["buildings"], (name, its_class, None), box(x, 50, x + 20, 60), "#7")

    live.update({("buildings", 1): house("west", "C", 0), ("buildings", 2): house("east", "C", 250)})
    assert list(live.update({("buildings", 1): house("west", "C", 10)}).rows) == [("buildings", 1)]
    found = live.update({("buildings", 2): house("east", "X", 250), ("buildings", 7): house(None, None, 120)})
    assert not found.rows["buildings", 2]
    assert "east" in found.findings[0]
    assert "#7" in found.findings[0]
    assert "of 1 building " in found.findings[1]
    mended = live.update({("buildings", 2): house("east", "B", 250), ("buildings", 7): None})
    assert "of the 2 buildings" in mended.findings[0]


@pytest.mark.parametrize("at", [0, 5])
def test_a_card_on_uniform_ground_gives_its_holes_figures(at):
    model = uniform_model(EXPECTED["hole_id"][at])
    place = at_place(model, Point(130, 100), 1.5)
    table = pd.DataFrame(place.classes).set_index("class")
    assert [table["treat_m"][name] for name in "ABC"] == [EXPECTED[f"treat_{name}_m"][at] for name in "abc"]
    assert table["grade"]["C"] == EXPECTED["grade"][at]
    assert table["working"]["C"].holes[0].apart_m == 30
    assert "&lt;b&gt;" in place_card(place, {"zone": "<b>", "name": "", "grade": 1}).html
    assert "Not assessed" in place_card(at_place(model, Point(5000, 0), 1.5), None).html


def test_two_layouts_side_by_side():
    model, pipe = (
        uniform_model("TJ6"),
        drawing([{"shape": LineString([(0, 40), (300, 40)]), "kind": "gravity"}]),
    )

    def checked(**places):
        rows = [
            {"name": name, "class": "C", "shape": box(x, y, x + 40, y + 10)}
            for name, (x, y) in places.items()
        ]
        return check_plan(model, Inputs(None).plan(drawing(rows), pipe, None, None))

    found = compare_plans(
        checked(a=(0, 45), b=(100, 100), c=(200, 100)),
        checked(a=(0, 145), b=(100, 100), d=(0, 60), e=(200, 180)),
        ("x", "y"),
    )
    changes, totals = (
        found.layers["changes"].table.set_index("name"),
        found.layers["comparison"].table.set_index("quantity"),
    )
    assert changes["change"].tolist() == ["moved", "same", "removed", "added", "added"]
    assert changes.loc["a", ["moved_m", "conflict_1", "conflict_2"]].tolist() == [100, 1, 0]
    one = (40 + 2 * 7.5) * (10 + 2 * 7.5) * 14.9  # table 6.1.5 and 6.1.6 on this ground
    row = totals.loc["Volume: compaction piles (m³)"]
    assert [row["first"], row["second"]] == pytest.approx([3 * one, 4 * one], abs=1)
    assert totals["more"]["Conflicts"] == -1
    assert totals["second"]["Buildings on the worst ground: Grade IV (very severe)"] == 4
