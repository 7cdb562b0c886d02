"""The falls round node works (6.1.7), and long sections on which the holes crowd."""

from itertools import combinations

import numpy as np
import pandas as pd
import pytest
from loess_zoning.plugin.base.features import Features
from loess_zoning.plugin.ground.logs import Log
from loess_zoning.plugin.ground.section import Section, Standing
from loess_zoning.plugin.report.canvas import Text, text_width
from loess_zoning.plugin.report.sections import section_pages
from loess_zoning.plugin.waterworks.falls import check_falls
from shapely.geometry import Point, box

PUMPS = box(-10, -5, 10, 5)


def falling(*percents, reach_m=np.inf, shape=PUMPS):
    def level_m(points):
        out_m = np.array([shape.distance(Point(*each)) for each in points])
        drops_m = np.cumsum([0, *percents]) / 10
        return np.where(out_m <= reach_m, 1000 - np.interp(out_m, range(0, 41, 10), drops_m), np.nan)

    return level_m


def checked(design, shape=PUMPS):
    return check_falls(Features(pd.DataFrame({"name": ["P"]}), "Polygon", [shape]), design)


@pytest.mark.parametrize("shape", [PUMPS, Point(0, 0)])
@pytest.mark.parametrize("band", range(4))
def test_each_band_of_6_1_7(band, shape):
    percents = [2, 1.5, 1, 0.7]
    percents[band] -= 0.1
    results = checked(falling(*percents, shape=shape), shape)
    assert list(results.layers["falls"].table["result"]) == [
        "fail" if at == band else "pass" for at in range(4)
    ]
    assert "from P" in results.findings[0]


def test_ground_that_rises_on_one_side_fails_there():
    table = checked(lambda points: 1000 + 0.03 * points[:, 1]).layers["falls"].table
    assert set(table["result"]) == {"fail"}
    assert table["found"][0].endswith("-3.00%, to the north")


def test_ground_that_rises_before_it_falls_fails():
    def level_m(points):
        out_m = np.array([PUMPS.distance(Point(*each)) for each in points])
        return 1000 + np.interp(out_m, (0, 5, 9, 40), (0, 0.4, -0.3, -2))

    table = checked(level_m).layers["falls"].table
    assert list(table["result"]) == ["fail", "pass", "pass", "pass"]
    assert "A rise of 0.40 m" in table["found"][0]


def test_a_level_court_fails():
    court = box(-20, -20, 20, 20).difference(box(-10, -10, 10, 21))
    assert (
        checked(falling(3, 3, 3, 3, shape=court.convex_hull), court).layers["falls"].table["result"][0]
        == "fail"
    )


def test_falls_beyond_the_design_ground_are_not_checked():
    results = checked(falling(3, 3, 3, 3, reach_m=25))
    assert list(results.layers["falls"].table["result"]) == ["pass", "pass", "unknown", "unknown"]
    assert [note.key for note in results.notes if note.is_question] == ["falls_not_checked"]
    assert "not checked" in checked(None).notes[0].text


def crowded_section(seed):
    rng = np.random.default_rng(seed)
    along = np.sort([*range(0, 3001, 300), *(1210 + np.cumsum(rng.uniform(5, 40, 7)))])
    logs = (
        Log(f"ZK-{at}", 1000, 20, np.nan, 12, False, ("998.00", "480", "4.9"), (), ()) for at in range(99)
    )
    holes = [Standing(each, 0, 1000, log) for each, log in zip(along, logs)]
    at = np.arange(0, 3001.0, 10)
    top = np.full(len(at), 1000.0)
    return Section(
        "W", at, True, top, top - 12, top - 2, top - 7, np.full(len(at), 3), "ww_grade", holes, top
    )


@pytest.mark.parametrize("seed", range(5))
def test_every_crowded_hole_has_its_figures_on_some_page_and_no_text_overlaps(seed):
    section, shown = crowded_section(seed), set()
    for page in section_pages(section, 380, 240):
        texts = [each for each in page.canvas.items if isinstance(each, Text) and each.anchor == "middle"]
        shown |= {each.text for each in texts}
        for one, other in combinations((each for each in texts if not each.upright), 2):
            half_widths = sum(text_width(each.text, each.size) for each in (one, other)) / 2
            assert abs(one.y - other.y) > 1 or abs(one.x - other.x) >= half_widths, (one, other)
    assert {hole.log.hole_id for hole in section.holes} <= shown
