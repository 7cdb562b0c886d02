"""docs/method.md, arithmetic done here from the standard, and the plugin must all agree.

The inputs come from the page's own tables. The arithmetic covers only the page's case: a self-weight site
in region 2, of ordinary thickness and grade II, under a building of class B.
"""

import math
import re
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import geopandas as gpd
import loess_zoning
import pandas as pd
import pytest
from shapely.geometry import LineString, Point, box

PAGE = (Path(__file__).parents[1] / "docs" / "method.md").read_text(encoding="utf-8")
REGION, BETA0 = 2, 1.2  # table 4.4.3
USUAL_BASE_M = 1.5  # 4.4.4
BLANKED_M = 5  # the sample that loses its δs
WORDS = {"no": False, "yes": True, "II": 2}


def tables(heading):
    """Return the tables under a heading, each as its rows of cells."""
    text = re.split(rf"^#+ {heading}\b.*$", PAGE, flags=re.MULTILINE)[1].split("\n#")[0]
    blocks = (list(lines) for is_row, lines in groupby(text.splitlines(), lambda x: x[:1] == "|") if is_row)
    return [[[cell.strip() for cell in line.split("|")[1:-1]] for line in block[2:]] for block in blocks]


def figures(*headings):
    """Return the rows of the tables of results under some headings, as field: (working, result)."""
    rows = (row for heading in headings for table in tables(heading) for row in table if len(row) == 5)
    return {field.strip("`"): (working, result) for _, _, working, result, field in rows}


def printed(text):
    """Return what a cell says. A number stands for all that round to it."""
    if not re.fullmatch(r"[\d.]+", text):
        return WORDS.get(text, text)
    return pytest.approx(float(text), abs=0.5 * 10 ** -len(text.partition(".")[2]))


HOLES = {name: tuple(map(float, rest)) for name, *rest in tables("The data")[0]}
GIVEN = {column.split("`")[1]: float(value) for _, value, column in tables("The data")[1]}
SAMPLES = [tuple(map(float, row[:3])) for row in tables("Step 1")[0]]
PIPES = [(name, kind, float(axis), float(wide)) for name, kind, axis, wide, *_ in tables("Step 9")[1]]


class Slice(NamedTuple):
    top: float
    bottom: float
    delta_s: float
    delta_zs: float


class Term(NamedTuple):
    top: float
    bottom: float
    delta_s: float
    alpha: float
    beta: float
    own_mm: float
    from_top_mm: float


def counted(delta):
    return delta if delta >= 0.015 else 0


def up(length_m):
    return math.ceil(round(length_m * 10, 6)) / 10


SLICES = [Slice(depth - 0.5 if depth > 1 else 0, depth + 0.5, *tests) for depth, *tests in SAMPLES]
LOESS = [each for each in SLICES if counted(max(each.delta_s, each.delta_zs))]
LOWER_M, THICK_M = LOESS[-1].bottom, LOESS[-1].bottom - LOESS[0].top
OWN_WEIGHT_MM = [counted(each.delta_zs) * (each.bottom - each.top) * 1000 for each in SLICES]
DZS_MM = BETA0 * sum(OWN_WEIGHT_MM)


def terms(base_m):
    """4.4.4 on a self-weight site, to no more than 20 m below the base."""
    edges = {base_m, base_m + 5, base_m + 10, *(each.bottom for each in SLICES)}
    edges = sorted(edge for edge in edges if base_m <= edge <= LOWER_M)
    found, total = [], 0
    for top, bottom in reversed(list(zip(edges, edges[1:]))):
        delta_s = next(each.delta_s for each in SLICES if each.bottom >= bottom)
        alpha, beta = 1.0 if bottom <= base_m + 10 else 0.9, 1.5 if bottom <= base_m + 5 else BETA0
        own = alpha * beta * counted(delta_s) * (bottom - top) * 1000
        total += own
        found.insert(0, Term(top, bottom, delta_s, alpha, beta, own, total))
    return found


def leaving(base_m, most_mm):
    """Return the working of the depth that leaves so much collapse below it, and last that depth."""
    term = [each for each in terms(base_m) if each.from_top_mm > most_mm][-1]
    height = term.bottom - term.top
    depth = term.top + height * (term.from_top_mm - most_mm) / term.own_mm
    return term.top, height, term.from_top_mm, most_mm, term.own_mm, depth


def graded(base_m):
    ds_mm = terms(base_m)[0].from_top_mm
    in_cell = 70 < DZS_MM <= 350 and 300 < ds_mm <= 700
    grade = (3 if ds_mm > 600 and DZS_MM > 300 else 2) if in_cell else None
    return {"ds_mm": (ds_mm,), "grade": (70, 350, 300, 700, grade)}


def hole_by_hand():
    """Return for each field the numbers of its working, and last its result."""
    base, loess = USUAL_BASE_M, LOWER_M - USUAL_BASE_M
    to_150, to_200 = leaving(base, 150), leaving(base, 200)
    return {
        "lower_m": (LOWER_M,),
        "thick_m": (LOWER_M, LOESS[0].top, THICK_M),
        "dzs_mm": (BETA0, sum(OWN_WEIGHT_MM), DZS_MM),
        "site_type": (DZS_MM, 70, "self_weight" if DZS_MM > 70 else "non_self_weight"),
        "large": (LOWER_M, base, loess, 20, loess >= 20),
        **graded(base),
        "res200_m": to_200,
        "res150_m": to_150,
        "treat_a_m": (up(loess),),
        "treat_b_m": (loess, to_150[-1], base, up(max(loess * 2 / 3, to_150[-1] - base))),
        "treat_c_m": (2.5, to_200[-1], base, up(max(2.5, to_200[-1] - base))),
    }


def building_by_hand():
    base, length, width = GIVEN["found_m"], GIVEN["length"], GIVEN["width"]
    loess, to_150 = LOWER_M - base, leaving(base, 150)
    treat = up(max(loess * 2 / 3, to_150[-1] - base))
    bottom = base + treat
    term = next(each for each in terms(base) if each.bottom > bottom)
    height = term.bottom - term.top
    residual = term.from_top_mm - term.own_mm * (bottom - term.top) / height
    extend = up(max(treat / 2, 2))
    area = (length + 2 * extend) * (width + 2 * extend)
    most, dry = GIVEN["rho_dmax"], GIVEN["rho_d"]
    spacing = math.floor(20 * 0.95 * 0.4 * math.sqrt(0.93 * most / (0.93 * most - dry))) / 20
    return {
        "class": (GIVEN["height"], 24, 60, "B" if 24 <= GIVEN["height"] <= 60 else None),
        "dzs_mm": (DZS_MM,),
        **graded(base),
        "pile_m": (LOWER_M, base, loess),
        "": to_150,  # a step that no field holds
        "treat_m": (loess, to_150[-1], base, treat),
        "resid_mm": (bottom, term.from_top_mm, term.own_mm, bottom, term.top, height, residual),
        "extend_m": (treat, 2, 2, extend),
        "area_m2": (length, 2, extend, width, 2, extend, area),
        "volume_m3": (area, treat, area * treat),
        "energy_knm": (7.5, 8.5, treat, 8000 if 7.5 < treat <= 8.5 else None),
        "spacing_m": (0.95, 0.4, 0.93, most, 0.93, most, dry, spacing),
        "prot_m": (6, 7, 7),
        "press_m": (THICK_M, 12, THICK_M if THICK_M > 12 else 7),
        "canal_m": (25, 3, THICK_M, max(25, 3 * THICK_M)),
    }


def blanked_by_hand():
    summed = terms(USUAL_BASE_M)
    whole, term = summed[0].from_top_mm, next(each for each in summed if each.bottom > BLANKED_M)
    above, own, below = SLICES[BLANKED_M - 2 : BLANKED_M + 1]
    return {
        field: (whole, term.own_mm, term.beta, delta, 1000, whole - term.own_mm + term.beta * delta * 1000)
        for field, delta in (("ds_mm", own.delta_zs), ("ds_hi_mm", max(above.delta_s, below.delta_s)))
    }


def zoned_site(blanked_m=None, **plan):
    holes = gpd.GeoDataFrame(
        {"hole_id": list(HOLES), "water_m": GIVEN["water_m"]},
        geometry=[Point(east, north) for east, north, _ in HOLES.values()],
    )
    samples = pd.DataFrame(
        [
            (name, depth, None if (name, depth) == ("TJ1", blanked_m) else delta_s * share, delta_zs * share)
            for name, (_, _, share) in HOLES.items()
            for depth, delta_s, delta_zs in SAMPLES
        ],
        columns=["hole_id", "depth", "delta_s", "delta_zs"],
    ).assign(**{name: GIVEN[name] for name in ("sr", "w", "wp", "rho_d")})
    results = loess_zoning.zone_site(holes, samples, region=REGION, cell_size=10, language="en", **plan)
    return {name: layer.table for name, layer in results.layers.items()}


@pytest.fixture(scope="module")
def layers():
    building = {name: GIVEN[name] for name in ("storeys", "height", "found_m", "rho_dmax")}
    return zoned_site(
        buildings=gpd.GeoDataFrame(
            [{"name": "Flats", **building}], geometry=[box(0, 0, GIVEN["length"], GIVEN["width"])]
        ),
        pipes=gpd.GeoDataFrame(
            [{"name": name, "kind": kind, "diameter": wide} for name, kind, _, wide in PIPES],
            geometry=[LineString([(0, -axis), (GIVEN["length"], -axis)]) for _, _, axis, _ in PIPES],
        ),
    )


def assert_all_three_agree(page, by_hand, row):
    assert list(page) == list(by_hand)
    for field, (working, result) in page.items():
        numbers = re.findall(r"(?<![β\d.])\d+(?:\.\d+)?", working)
        assert list(by_hand[field]) == [printed(text) for text in (*numbers, result)], field
        if field:
            assert row[field] == printed(result), field


def test_the_slices_are_those_of_the_samples():
    page = [[printed(cell) for cell in row[3:]] for row in tables("Step 1")[0]]
    by_hand = [
        [each.top, each.bottom, (each.bottom - each.top) * 1000, mm]
        for each, mm in zip(SLICES, OWN_WEIGHT_MM)
    ]
    assert by_hand == page


@pytest.mark.parametrize(("step", "base_m"), [("Step 3", USUAL_BASE_M), ("Step 6", GIVEN["found_m"])])
def test_each_slice_has_its_term_of_the_collapse(step, base_m):
    assert list(map(list, terms(base_m))) == [list(map(printed, row)) for row in tables(step)[0]]


def test_the_hole(layers):
    page = figures("Step 2", "Step 3", "Step 4")
    assert_all_three_agree(page, hole_by_hand(), layers["boreholes"].set_index("hole_id").loc["TJ1"])


def test_the_building(layers):
    page = figures("Step 5", "Step 6", "Step 7", "Step 8", "Step 9")
    assert_all_three_agree(page, building_by_hand(), layers["buildings"].iloc[0])


def test_the_methods_that_fit(layers):
    treat, sr, w = building_by_hand()["treat_m"][-1], GIVEN["sr"], GIVEN["w"]
    by_hand = {
        "cushion": treat <= 3,
        "dynamic compaction": 3 <= treat <= 12 and sr <= 60 and w <= min(22, GIVEN["wp"] - 1),
        "compaction piles": 5 <= treat <= 25 and sr <= 65 and w <= 22,
        "pre-soaking": DZS_MM >= 500,
    }
    building = layers["buildings"].iloc[0]
    assert {row[0]: printed(row[-1]) for row in tables("Step 8")[0]} == by_hand
    assert building["methods"].split(", ") == [name for name, fits in by_hand.items() if fits]
    assert building["method"] == "tamping"


def test_the_pipes(layers):
    required = {"pressure": building_by_hand()["press_m"][-1], "gravity": building_by_hand()["prot_m"][-1]}
    by_hand = {
        name: [axis - wide / 2, required[kind], axis - wide / 2 < required[kind]]
        for name, kind, axis, wide in PIPES
    }
    page = {row[0]: list(map(printed, row[4:])) for row in tables("Step 9")[1]}
    found = {each.pipe: [each.clear_m, each.required_m, True] for each in layers["conflicts"].itertuples()}
    assert by_hand == page
    assert found == {name: row for name, row in page.items() if row[-1]}


def test_a_missing_test():
    hole = zoned_site(BLANKED_M)["boreholes"].set_index("hole_id").loc["TJ1"]
    assert_all_three_agree(figures("If a test were missing"), blanked_by_hand(), hole)
