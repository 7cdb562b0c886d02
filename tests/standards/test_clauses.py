"""Every cell and boundary of the standard's tables, typed again from its text."""

import numpy as np
import pytest
from loess_zoning.plugin.base.i18n import writing_in
from loess_zoning.plugin.standards import editions
from loess_zoning.plugin.standards.gb50025 import (
    buildings,
    collapse,
    grading,
    measures,
    methods,
    protection,
    quantities,
    treatment,
)
from loess_zoning.plugin.standards.gb50025.grading import NON_SELF_WEIGHT as DRY
from loess_zoning.plugin.standards.gb50025.grading import SELF_WEIGHT as WET

nan = np.nan


def ground(grade, site_type, depth_m=15.0, **known):
    """One place with its base at 0, so that depths are thicknesses."""
    values = {"thick_m": depth_m, "lower_m": depth_m, "dzs_mm": 0, "ds_sw_mm": 900, "ds_nsw_mm": 400}
    values.update(dict.fromkeys(("sw_low_m", "res150_m", "res200_m", "res300_m", "psh100_m"), 0), **known)
    return grading.Ground(
        collapse.Measures(**{name: np.array([value], float) for name, value in values.items()}),
        np.zeros(1),
        np.array([site_type]),
        np.array([grade]),
        np.array([depth_m >= 20]),
    )


def need(building_class, *where, load=treatment.UNKNOWN_LOAD, **known):
    found = treatment.required(ground(*where, **known), building_class, load)
    return found.treat_m[0], None if np.isnan(found.cut_m[0]) else found.cut_m[0]


def table_4_4_6(dzs, ds):
    if ds <= 50:
        return 0
    if dzs <= 70:
        return 1 if ds <= 300 else 2
    if dzs <= 350:
        return (
            1 if ds <= 100 else 2 if ds <= 300 else (3 if ds > 600 and dzs > 300 else 2) if ds <= 700 else 3
        )
    return 2 if ds <= 300 else 3 if ds <= 700 else 4


def test_table_4_4_6_on_both_sides_of_every_limit():
    for dzs in (0, 70, 70.1, 300, 300.1, 350, 350.1, 2000):
        for ds in (0, 50, 50.1, 100, 100.1, 300, 300.1, 600, 600.1, 700, 700.1, 3000):
            assert grading.grade_of(np.array([dzs]), np.array([ds]))[0] == table_4_4_6(dzs, ds), (dzs, ds)


def test_sums_are_rounded_before_they_are_compared():
    assert list(grading.is_self_weight(np.array([70.00000001, 70.04, 70.05]))) == [False, False, True]


def test_large_thickness_starts_at_20_m():
    assert [ground(4, WET, depth).large[0] for depth in (19.99, 20)] == [False, True]


def test_degree_of_collapsibility():
    found = collapse.degree(np.array([0.0149, 0.015, 0.030, 0.0301, 0.070, 0.0701, nan]))
    assert list(found) == ["none", "slight", "slight", "moderate", "moderate", "strong", None]


@pytest.mark.parametrize(
    ("zone", "beta0", "wet", "dry"),
    [
        (1, 1.5, [1.5, 1.5, 1.5], [1.5, 1, 1]),
        (2, 1.2, [1.5, 1.2, 1.2], [1.5, 1, 1]),
        (3, 0.9, [1.5, 1, 0.9], [1.5, 1, 0.9]),
        (5, 0.5, [1.5, 1, 0.5], [1.5, 1, 0.5]),
    ],
)
def test_table_4_4_4_1(zone, beta0, wet, dry):
    depths, at = np.array([4.9, 9.9, 10.1]), collapse.Conditions(zone, beta0)
    assert (list(collapse.beta(depths, True, at)), list(collapse.beta(depths, False, at))) == (wet, dry)


def test_table_4_4_4_2():
    depths = np.array([10, 10.1, 20, 20.1, 25, 25.1])
    assert list(collapse.alpha(depths, False)) == [1, 0.9, 0.9, 0.6, 0.6, 0.5]
    assert list(collapse.alpha(depths, True)) == [1] * 6


@pytest.mark.parametrize(
    ("name", "cells"),
    [
        ("A", "- - - 8~9 11~12"),
        ("B", "- 5 6~7 8~9 10~12"),
        ("C", "- 4 5 6~7 8~9"),
        ("C1", "- 4 5 6~7 8~9"),
        ("D", "- - 5 6 7"),
    ],
)
def test_table_5_2_4(name, cells):
    for grade, cell in enumerate(cells.split()):
        ends = [nan if end == "-" else float(end) for end in cell.split("~")]
        found = protection.distances(ground(grade, WET), name, 3)
        np.testing.assert_equal(
            [found.least_m[0], found.table_m[0], found.pressure_m[0]], [ends[0], ends[-1], ends[-1]]
        )


@pytest.mark.parametrize(
    ("zone", "thick", "name", "metres"),
    [(1, 12, "C", 5), (1, 12.1, "C", 12.1), (2, 18, "A", 18), (2, 12, "A", nan), (3, 18, "C", 5)],
)
def test_pressure_pipes_keep_the_thickness_in_zones_1_and_2(zone, thick, name, metres):
    np.testing.assert_equal(protection.distances(ground(2, WET, thick), name, zone).pressure_m[0], metres)


@pytest.mark.parametrize(
    ("site_type", "thick", "metres"),
    [(DRY, 15, 12), (WET, 8, 25), (WET, 8.4, 25.2), (grading.NONE, 0, nan)],
)
def test_new_canals(site_type, thick, metres):
    np.testing.assert_equal(protection.distances(ground(0, site_type, thick), "C", 3).canal_m[0], metres)


@pytest.mark.parametrize(
    ("grade", "site_type", "depth", "low", "least", "until", "cut"),
    [
        (1, DRY, 15, 0, 1.0, "psh100_m", None),
        (1, WET, 15, 0, 1.0, "psh100_m", None),
        (1, DRY, 30, 0, 1.0, "psh100_m", None),
        (2, DRY, 15, 1.0, 2.0, "psh100_m", None),
        (2, WET, 15, 2.0, 2.5, "res200_m", 6),
        (2, WET, 30, 2.0, 2.5, "res200_m", 6),
        (3, WET, 19.9, 2.5, 3.0, "res200_m", 7),
        (3, WET, 20, 2.5, 4.0, "res300_m", 10),
        (4, WET, 19.9, 3.5, 4.0, "res200_m", 8),
        (4, WET, 20, 3.5, 5.0, "res300_m", 12),
    ],
)
def test_table_6_1_5(grade, site_type, depth, low, least, until, cut):
    deep = dict.fromkeys({"psh100_m", "res200_m", "res300_m"} - {until}, 14)
    assert need("C1", grade, site_type, depth) == (low, None)
    assert need("C", grade, site_type, depth, **deep) == (least, None)
    assert need("C", grade, site_type, depth, **{until: 13.01}) == (13.1, cut)
    assert need("C", grade, site_type, depth, **{until: cut or 5}) == (cut or 5, None)
    assert need("C", grade, site_type, 0.7) == (0.7, None)


def test_grade_0_frees_classes_c_and_d_only():
    assert [need(name, 0, DRY, 4)[0] for name in treatment.CLASSES] == [4, 4, 0, 0, 0]


def test_class_a():
    assert need("A", 2, DRY, 15) == need("A", 3, WET, 15, load=treatment.Load(8.0)) == (15, None)
    assert need("A", 2, DRY, 15, load=treatment.Load(8.0)) == (8, None)
    assert need("A", 2, DRY, 15, load=treatment.Load(8.0, 5.0)) == (5, None)
    assert need("A", 2, DRY, 15, load=treatment.Load(8.0, 0.0)) == (0, None)  # 5.1.2 item 1
    assert (need("A", 4, WET, 25), need("A", 4, WET, 31)) == ((25, None), (31, 25))


def test_class_b():
    assert (need("B", 2, DRY, 15), need("B", 2, DRY, 15, psh100_m=9)) == ((6.7, None), (9, None))
    assert need("B", 2, DRY, 15, load=treatment.Load(6.0)) == (4, None)
    assert (need("B", 3, WET, 15), need("B", 3, WET, 15, res150_m=12.2)) == ((10, None), (12.2, None))
    assert (need("B", 4, WET, 24, sw_low_m=12), need("B", 4, WET, 30, sw_low_m=21)) == ((20, None), (27, 20))


def test_ground_with_no_measures_is_unknown_and_earns_no_relief():
    unknown = grading.classify(collapse.Measures._make(np.full((10, 1), nan)), 1.5)
    assert (unknown.grade[0], unknown.site_type[0]) == (grading.UNKNOWN, grading.UNKNOWN)
    for name in treatment.CLASSES:
        found = treatment.required(unknown, name)
        assert np.isnan(found.treat_m[0])
        assert not found.relieved[0]


def test_extension_6_1_6():
    assert list(treatment.extension_m(np.array([0, 3, 4.1, 15]))) == [0, 2, 2.1, 7.5]
    cases = (ground(2, DRY), ground(2, WET), ground(4, WET, 22))
    assert [treatment.extension_in_difficulty_m(case)[0] for case in cases] == [4, 5, 6]


@pytest.mark.parametrize(
    ("name", "grade", "depth", "start", "structural"),
    [
        ("A", 4, 15, "Basic", False),
        ("B", 0, 15, "Leak", True),
        ("B", 3, 25, "Strict", False),
        ("C", 0, 15, "Design as", False),
        ("C", 1, 15, "Basic", True),
        ("C", 2, 15, "Leak", True),
        ("C", 4, 25, "Strict", False),
        ("D", 0, 15, "Design as", False),
        ("D", 1, 15, "Basic", False),
        ("D", 2, 15, "Basic", True),
        ("D", 3, 15, "Leak", True),
        ("D", 4, 25, "Leak", True),
    ],
)
def test_measures_5_1_1(name, grade, depth, start, structural):
    place = ground(grade, WET, depth)
    text = measures.MEASURES[measures.measures_for(place, name, treatment.required(place, name))[0]]
    assert text.startswith(start)
    assert ("structural measures" in text) == structural


@pytest.mark.parametrize(
    ("setting", "fit"),
    [
        ({"treat_m": 0}, ""),
        ({"treat_m": 3}, "cushion tamping"),
        ({"treat_m": 3.1}, "tamping"),
        ({"treat_m": 5}, "tamping compaction"),
        ({"treat_m": 12.1}, "compaction"),
        ({"treat_m": 25.1}, "combined"),
        ({"treat_m": 8, "sr_percent": 60}, "tamping compaction"),
        ({"treat_m": 8, "sr_percent": 61}, "compaction"),
        ({"treat_m": 8, "sr_percent": 66}, "combined"),
        ({"treat_m": 8, "w_percent": 9}, "tamping compaction"),
        ({"treat_m": 8, "w_percent": 23}, "combined"),
        ({"treat_m": 2, "water_below_base_m": 1.9}, "combined"),
        ({"treat_m": 14, "dzs_mm": 500, "self_weight_m": 10.1, "neighbour_m": 50}, "compaction presoaking"),
        ({"treat_m": 14, "dzs_mm": 500, "self_weight_m": 10.1, "neighbour_m": 49}, "compaction"),
        ({"treat_m": 14, "dzs_mm": 499, "self_weight_m": 15}, "compaction"),
        ({"treat_m": 14, "dzs_mm": 600, "self_weight_m": 10}, "compaction"),
    ],
)
def test_methods_table_6_1_11(setting, fit):
    assert methods.fitting(methods.Setting(**setting)) == fit.split()


def test_tamping_energy_table_6_3_4():
    energies = [
        methods.tamping_energy_knm(depth, water)
        for depth, water in ((4, 15), (4, 20), (4, nan), (6.5, 13), (7.5, 12), (8.5, 18), (8.6, 15))
    ]
    np.testing.assert_equal(energies, [1000, 2000, 2000, 4000, 8000, 8000, nan])


def test_negative_friction_table_5_7_6():
    assert [quantities.negative_friction_kpa(dzs, 10) for dzs in (70, 70.1, 199.9, 200)] == [
        (0, 0),
        (10, 15),
        (10, 15),
        (15, 20),
    ]


@pytest.mark.parametrize(
    ("height", "storeys", "importance", "wetting", "name"),
    [
        (60.1, nan, None, None, "A"),
        (60, 13, None, None, "B"),
        (45, 14, None, None, "A"),
        (24, nan, None, None, "B"),
        (23.9, 7, None, None, "C"),
        (nan, 8, None, None, "B"),
        (10, 2, "special", "low", "A"),
        (10, 2, "important", "high", "A"),
        (10, 2, "important", "medium", "B"),
        (10, 2, "important", "low", "C"),
        (10, 2, "ordinary", "high", "B"),
        (5, 1, "minor", "low", "D"),
        (5.1, 1, "minor", "low", "C"),
        (nan, nan, None, None, None),
    ],
)
def test_classes_table_3_0_1(height, storeys, importance, wetting, name):
    assert buildings.derive_class(buildings.Building(height, storeys, importance, wetting))[0] == name


def test_compression_depth_6_1_7():
    by_width = [
        buildings.Foundation(kind, width, 60, nan, 2).compression_m()
        for kind, width in (("strip", 1), ("strip", 3), ("pad", 4), ("raft", 10), ("raft", 40))
    ]
    assert by_width == [5, 9, 8, 12, 32]
    # Under a strip, the stress is p0 (θ + sin θ) / π, with θ the angle that the footing subtends.
    depth = buildings.Foundation("strip", 2, 60, 228, 2).compression_m()
    stress = [
        200 * (angle + np.sin(angle)) / np.pi for angle in 2 * np.arctan(1 / np.array([depth - 0.1, depth]))
    ]
    assert stress[0] > 0.1 * 14 * (2 + depth - 0.1)
    assert stress[1] <= 0.1 * 14 * (2 + depth)


@pytest.mark.parametrize(
    ("edition", "dzs", "ds", "grade", "assumed"),
    [
        (1, 0, 0, 0, False),
        (1, 70, 40, 1, False),
        (1, 70.1, 40, 2, False),
        (1, 70, 300.1, 2, False),
        (1, 301, 601, 3, False),
        (1, 351, 700, 3, False),
        (1, 351, 701, 4, False),
        (2, 70, 300, 1, False),
        (2, 70.1, 300, 2, False),
        (2, 350.1, 300, 3, True),
        (2, 70, 600, 2, False),
        (2, 70, 600.1, 3, True),
        (2, 299, 499, 2, False),
        (2, 300, 500, 3, False),
        (2, 299, 500, 3, True),
        (2, 300, 499, 3, True),
        (2, 351, 600, 3, False),
        (2, 350, 601, 3, False),
        (2, 351, 601, 4, False),
    ],
)
def test_grades_of_older_editions(edition, dzs, ds, grade, assumed):
    found = editions.graded(edition, np.array([dzs], float), np.array([ds], float))
    assert (found.grade[0], found.assumed[0]) == (grade, assumed)


@pytest.mark.parametrize("language", ["en", "zh"])
def test_tamping_after_wetting_is_still_tamping_when_rows_merge(qgis_app, language):
    with writing_in(language):
        dry, moist = (methods.worded(["tamping", "compaction"], water) for water in (7, 15))
        assert methods.shared_by([dry, moist]) == dry != moist
