"""Strata joined between holes, hatching, and sections as data."""

from xml.etree import ElementTree

import numpy as np
import pytest
from loess_zoning.plugin.ground.logs import Bed, Log
from loess_zoning.plugin.ground.section import Standing, as_json, from_json, site_sections
from loess_zoning.plugin.report.beds import joined, look_of
from loess_zoning.plugin.report.canvas import Canvas, Pen, Ruling
from loess_zoning.plugin.report.sections import section_pages
from shapely.geometry import Point
from sites import uniform_model

SHARE = np.linspace(0, 1, 21)


def hole(top_m, **bottoms):
    beds = [
        Bed("", name, top, bottom) for (name, bottom), top in zip(bottoms.items(), [0, *bottoms.values()])
    ]
    return Standing(0, 0, top_m, Log("H", top_m, beds[-1].bottom_m, np.nan, np.nan, False, (), beds, ()))


def levels(left, right):
    ground = left.top_m + SHARE * (right.top_m - left.top_m)
    return {name: (top, bottom) for (_, name), top, bottom in joined(left, right, SHARE, ground)}


def test_a_bed_that_one_hole_lacks_thins_out_halfway():
    top, bottom = levels(hole(100, a=8, lens=10, b=20), hole(100, a=9, b=20))["lens"]
    assert (top - bottom)[[0, 5, 10, 20]] == pytest.approx([2, 1, 0, 0])


def test_a_lens_within_a_bed_moves_nothing_else():
    split = hole(100, fill=0.4, a=6, lens=6.6, again=10, b=20)
    beds = [bed._replace(name="a") if bed.name == "again" else bed for bed in split.log.beds]
    split, whole = split._replace(log=split.log._replace(beds=beds)), hole(100, fill=0.4, a=6, b=20)
    for holes, order in (((split, whole), 1), ((whole, split), -1)):
        found = {name: (top - bottom)[::order] for name, (top, bottom) in levels(*holes).items()}
        assert found["fill"] == pytest.approx(0.4)
        assert found["lens"] == pytest.approx(0.6 * np.clip(1 - 2 * SHARE, 0, 1))
        assert found["b"] == pytest.approx(10 + 4 * SHARE)


def test_beds_do_not_rise_to_the_end_of_a_short_hole():
    found = levels(hole(100, a=10, b=20, c=30), hole(100, a=5))
    assert found["a"][1][:16] == pytest.approx(90)
    assert found["c"][1][-1] == 95


@pytest.mark.parametrize("seed", range(8))
def test_joined_beds_never_cross_and_meet_each_hole_as_logged(seed):
    rng = np.random.default_rng(seed)
    names = ([name for name in "abcdef" if rng.uniform() < 0.7] or ["a"] for _ in range(2))
    holes = [hole(rng.uniform(95, 105), **dict(zip(own, np.cumsum(rng.uniform(1, 6, 6))))) for own in names]
    found = levels(*holes)
    assert all((top >= bottom - 1e-9).all() for top, bottom in found.values())
    for end, own in zip((0, -1), holes):
        assert [found[bed.name][1][end] for bed in own.log.beds] == pytest.approx(
            [own.top_m - bed.bottom_m for bed in own.log.beds]
        )


def test_the_head_noun_chooses_the_hatching_and_an_unknown_one_has_none():
    assert look_of("粉质黏土") == look_of("silty clay") != look_of("粉土")
    assert look_of("马兰黄土") == look_of("黄土夹砂") != look_of("黄土状粉土")
    assert look_of("something else") == ("#ffffff", ())


@pytest.mark.parametrize("angle", [0, 45, 90])
def test_hatching_fills_a_ring_and_no_more(angle):
    ring, canvas = Point(50, 50).buffer(30).difference(Point(55, 50).buffer(10)), Canvas(100, 100)
    canvas.area(ring, hatch=[Ruling(angle, 0.5, Pen())])
    lines = np.array(canvas.items[0].lines)
    assert 0.5 * np.hypot(*(lines[:, 1] - lines[:, 0]).T).sum() == pytest.approx(ring.area, rel=0.01)


def test_default_lines_run_through_holes_and_a_saved_section_draws_the_same():
    model = uniform_model("TJ6")
    lines, sections = site_sections(model, None, None)
    assert len(lines) == 2
    assert all({*line.coords} <= {*map(tuple, model.xy)} for line in lines.shapes)
    first, again = (section_pages(each[0], 398, 215) for each in (sections, from_json(as_json(sections))))
    texts = (
        [each.text for each in ElementTree.fromstring(page[0].canvas.svg()).iter() if each.text]
        for page in (first, again)
    )
    assert next(texts) == next(texts)
    assert first[0].scale == again[0].scale
