"""The laws that every answer keeps, on seeded sites. No note excuses a breach."""

from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd
import pytest
from loess_zoning.plugin.base.features import Features
from loess_zoning.plugin.ground.section import site_sections
from loess_zoning.plugin.jobs.wholesite import zone_whole_site
from loess_zoning.plugin.plan.place import at_place
from loess_zoning.plugin.zoning.groundmap import GroundMap
from loess_zoning.plugin.zoning.suitability import Siting
from shapely.affinity import affine_transform
from shapely.geometry import LineString, Point, box
from varied import TESTS, Varied, demands

NEEDS = ["grade", "treat_m", "prot_m", "press_m", "canal_m"]
SEEDS = range(12)


def figures(table, names=NEEDS):
    return table[names].astype(float).fillna(0).to_numpy()


def clicked(model, place):
    return pd.DataFrame(at_place(model, Point(*place), 1.5).classes).set_index("class")


def named(shapes, kind):
    return Features.of(kind, ["name"], ({"name": f"P{at}", "shape": each} for at, each in enumerate(shapes)))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_cell_a_click_a_section_and_a_small_building_agree(seed):
    model, rng = Varied.of(seed).model(cell_m=5), np.random.default_rng(seed)
    site_map, name = GroundMap.of(model), "ABC"[seed % 3]
    centres = site_map.cells.centres
    among_holes = np.flatnonzero((np.abs(centres - 105) < 90).all(axis=1))
    beside_a_hole = np.argmin(np.hypot(*(centres - model.xy[5] - 2).T))
    for row in [beside_a_hole, *rng.choice(among_holes, 7)]:
        x, y = centres[row]
        click = clicked(model, (x, y)).loc[name]
        (section,) = site_sections(
            model, named([LineString([(x, y), (x + 9, y)])], "LineString"), None, name
        )[1]
        building = demands(model, [{"class": name, "shape": box(x - 1e-4, y - 1e-4, x + 1e-4, y + 1e-4)}])
        assert site_map.treat_m(name)[row] == click["treat_m"]
        fill_m = max(model.site.rise_m(centres[[row]])[0] - model.site.base_m, 0) * (click["treat_m"] > 0)
        assert section.base_m[0] - fill_m - section.treated_m[0] == pytest.approx(click["treat_m"])
        assert section.grade[0] == click["grade"]
        assert figures(building)[0] == pytest.approx(figures(click.to_frame().T)[0])


@pytest.mark.parametrize("seed", SEEDS)
def test_an_area_and_a_plot_cover_every_building_within_them(seed):
    site = Varied.of(seed)
    model, plots = (
        site.model(cell_m=(5, 10)[seed // 4 % 2]),
        [box(x, y, x + 50, y + 50) for x in range(5, 200, 50) for y in range(5, 200, 50)],
    )
    layers = zone_whole_site(model, siting=Siting(named(plots, "Polygon"))).layers
    plan = site.blocks(240, size=(5, 4))
    checked = 0
    for given, building in zip(plan, demands(model, plan).to_dict("records")):
        name = given["class"].lower()
        treat, water = (
            {f"treat_{name}_m": "treat_m"},
            {f"prot_{name}_m": "prot_m", f"press_{name}_m": "press_m", "canal_m": "canal_m"},
        )
        for layer, fields in (
            ("zones", treat),
            (f"treatment_{name}", {"treat_m": "treat_m"}),
            ("protection", water),
            ("plots", treat | water),
        ):
            for at in (at for at, shape in enumerate(layers[layer].shapes) if shape.contains(given["shape"])):
                area, checked = layers[layer].table.iloc[at], checked + 1
                for field, own in {**fields, "grade": "grade"}.items():
                    assert np.nan_to_num(float(area[field])) >= np.nan_to_num(building[own]), (layer, field)
    assert checked > 2 * len(plan)


def by_hand(table, beta0, base=1.5):
    """Return a hole's grade and its treatment for classes A, B and C: 4.4 and 6.1 in steps of 1 cm."""
    depth = np.arange(0.005, table["bottom"].max(), 0.01)
    delta_s, delta_zs, psh = table[TESTS].to_numpy(float)[depth.astype(int)].T
    delta_s, delta_zs = (np.where(each >= 0.015, each, 0) for each in (delta_s, delta_zs))
    below, dzs = depth - base, round(beta0 * delta_zs.sum() * 10, 1)
    wet, weak = dzs > 70, delta_s + delta_zs > 0
    beta = np.select([below < 0, below < 5, below < 10], [0, 1.5, max(beta0, 1) if wet else 1], beta0 * wet)
    parts = np.select([below < 10, below < 20, below < 25], [1, 0.9, 0.6], 0.5) * beta * delta_s * 10
    ds, left = round(parts.sum(), 1), parts[::-1].cumsum()[::-1]

    def deepest(where):
        return max(below[where].max(initial=-1) - 0.005, 0)

    if ds <= 300:
        grade = 0 if ds <= 50 else 1 if dzs <= 70 or (ds <= 100 and dzs <= 350) else 2
    else:
        grade = 2 if dzs <= 70 else 2 + (dzs > 350) + (ds > 700 or (ds > 600 and 300 < dzs <= 350))
    loess, soft, layers = deepest(weak), deepest(weak & (psh < 100)), deepest(delta_zs > 0)
    large = loess >= 19.98
    class_b = max(loess * 2 / 3, deepest(left > 150)) if wet else max(20 / 3, soft)
    if grade == 1 or not wet:
        class_c = max(grade, soft) * (grade > 0)
    else:
        is_thick = large and grade > 2
        class_c = max((0, 0, 2.5, 3, 4)[grade] + is_thick, deepest(left > 200 + 100 * is_thick)) * (grade > 0)
    needs = (loess, layers + (loess - layers) * 2 / 3 if large else class_b, class_c)
    return grade, np.minimum(needs, loess)


@pytest.mark.parametrize("seed", [seed for seed in range(18) if seed % 3 != 2])  # those with no earthworks
def test_at_a_hole_no_figure_is_under_its_hand_calculation(seed):
    site = Varied.of(seed)
    model = site.model(method=seed % 3)
    layers = zone_whole_site(model).layers
    for at, (place, table) in enumerate(zip(site.places, site.profiles)):
        grade, depths = by_hand(table, model.site.beta0)
        beside = box(place[0] + 4.9, place[1] - 3, place[0] + 12, place[1] + 8)
        found = [
            clicked(model, place).loc[list("ABC")],
            demands(model, [{"class": name, "shape": beside} for name in "ABC"]),
            pd.DataFrame(
                next(
                    row
                    for row, shape in zip(each.table.to_dict("records"), each.shapes)
                    if shape.contains(Point(*place))
                )
                for each in (layers[f"treatment_{name}"] for name in "abc")
            ),
        ]
        hole = layers["boreholes"].table.iloc[at]
        assert (hole[["treat_a_m", "treat_b_m", "treat_c_m"]] >= depths).all()
        for each in found:
            assert (each["grade"] >= grade).all()
            assert (each["treat_m"].to_numpy() >= depths).all()


@pytest.mark.parametrize("seed", SEEDS)
def test_a_higher_confidence_never_asks_for_less(seed):
    site = Varied.of(seed)
    site = site.with_profile(6, site.profiles[6].head(6)) if seed % 5 == 1 else site
    plan = site.blocks(60, ("A", "B", "C", "C", "C1"))
    tables = [demands(site.model(confidence), plan) for confidence in (0.5, 0.6, 0.75, 0.9, 0.97)]
    assert (np.diff([figures(each) for each in tables], axis=0) >= 0).all()
    assert list(tables[0]["treat_hi_m"]) == list(tables[3]["treat_m"])


def less_known(site, rng):
    """Yield the site with one hole shortened, and with a few samples of one hole blanked in each way."""
    for columns in (None, None, ["delta_s"], ["delta_zs"], ["psh"], TESTS):
        hole = rng.integers(len(site.profiles))
        table = site.profiles[hole].copy()
        weak = np.flatnonzero(table["delta_s"] >= 0.015)
        if columns:
            table.loc[rng.choice(weak) + np.arange(rng.integers(1, 4)), columns] = np.nan
        yield site.with_profile(hole, table if columns else table.head(rng.choice(weak[1:]) + 1))


@cache
def whole_model(seed):
    """The site with all its samples, which several tests compare with."""
    return Varied.of(seed).model()


@pytest.mark.slow
def test_less_knowledge_widens_the_range_round_the_complete_answer():
    """A range is a judgement, so its misses are counted, over buildings whose figures the loss has moved."""
    count = under = over = 0
    for seed in range(24):
        site = Varied.of(seed)
        plan = site.blocks(30)
        complete = demands(whole_model(seed), plan)
        for each in less_known(site, np.random.default_rng(seed)):
            found = demands(each.model(), plan)
            assert (found["treat_lo_m"] <= found["treat_m"]).all()
            bounded = ~found["at_least"].str.contains("treat_m")
            count += (
                found["treat_m"].ne(complete["treat_m"]) | found["treat_lo_m"].ne(complete["treat_m"])
            ).sum()
            under += (bounded & (found["treat_m"] < complete["treat_m"] - 0.5)).sum()
            over += (found["treat_lo_m"] > complete["treat_m"] + 0.5).sum()
    print(f"Of {count} moved buildings, {under} get too little and {over} have too high a low end.")
    assert count > 500
    assert under <= 0.03 * count
    assert over <= 0.03 * count


@pytest.mark.slow
@pytest.mark.parametrize("loss", ["3% of the samples", "the top metre"])
def test_a_few_lost_samples_leave_figures_to_design_with(loss):
    hedged, excess = [], []
    for seed in range(24):
        site, rng = Varied.of(seed), np.random.default_rng(seed)
        plan, profiles = site.blocks(30, "BC"), [table.copy() for table in site.profiles]
        for table in profiles:
            table.loc[table.index == 0 if "top" in loss else rng.random(len(table)) < 0.03, TESTS] = np.nan
        found = demands(replace(site, profiles=profiles).model(), plan)
        hedged += list(found["at_least"].str.contains("treat_m|grade"))
        excess += list(found["treat_m"] - demands(whole_model(seed), plan)["treat_m"])
    print(
        f"Without {loss}: {np.mean(hedged):.1%} hedged, {np.mean(np.less(excess, -0.501)):.1%} too low, "
        f"{np.mean(np.maximum(excess, 0)):.2f} m of mean excess."
    )
    assert np.mean(hedged) <= 0.05
    assert np.mean(np.less(excess, -0.501)) <= 0.02
    assert np.mean(np.maximum(excess, 0)) <= 0.5


@pytest.mark.parametrize("seed", SEEDS)
def test_moving_turning_renaming_reordering_and_splitting_change_nothing(seed):
    site, rng = Varied.of(seed), np.random.default_rng(seed)
    if seed % 4 == 1:  # on a lattice, many holes are equally near
        site = replace(site, places=np.round(site.places / 70) * 70)
    site = site.with_profile(5, site.profiles[5].head(6))
    site = site.with_profile(10, site.profiles[10].drop(index=[0, 3, 4]))
    plan, angle, shift = site.blocks(24), rng.uniform(0, 2 * np.pi), rng.uniform(1e5, 1e6, 2)
    turn = np.array([[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]])

    def split(table):
        cut = table["top"] + rng.uniform(0.2, 0.8, len(table)).round(2)
        return pd.concat([table.assign(bottom=cut), table.assign(top=cut)]).sample(frac=1, random_state=seed)

    order = rng.permutation(len(site.places))  # the holes are named by their order
    other = replace(
        site,
        places=site.places[order] @ turn.T + shift,
        profiles=[split(site.profiles[at]) for at in order],
        turn=lambda xy: (xy - shift) @ turn,
    )
    moved = [{**each, "shape": affine_transform(each["shape"], [*turn.ravel(), *shift])} for each in plan]
    names = [*NEEDS, "treat_lo_m", "treat_hi_m", "pile_m"]
    before, after = demands(site.model(), plan), demands(other.model(), moved[::-1])[::-1]
    assert figures(after, names) == pytest.approx(figures(before, names))
    assert list(after["at_least"]) == list(before["at_least"])
