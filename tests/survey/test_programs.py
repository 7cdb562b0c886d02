"""Invented tables in the layouts of Lizheng and Huaning."""

import loess_zoning
import numpy as np
import pandas as pd
import pytest
from loess_zoning.plugin.base.errors import InputError
from loess_zoning.plugin.ground.boreholes import borehole_layer
from loess_zoning.plugin.jobs.inputs import Inputs
from loess_zoning.plugin.survey.alignments import ALIGNMENTS
from loess_zoning.plugin.survey.bedrock import KARST_HOLES
from loess_zoning.plugin.survey.contents import tables_in
from loess_zoning.plugin.survey.holetable import read_hole_table
from loess_zoning.plugin.survey.strata import read_strata
from loess_zoning.plugin.survey.surveys import Surveys
from loess_zoning.plugin.tables.files import is_programs_own
from loess_zoning.plugin.tables.reader import Reader
from sites import DATA, sheet
from test_reading import read

TRADE = DATA / "trade" / "tables"
REFERENCE, IDS = TRADE / "reference-samples.csv", [f"TJ{number}" for number in range(1, 7)]
HOLES = pd.read_csv(TRADE / "lizheng-codes-holes.csv")
SAMPLES = pd.read_csv(TRADE / "lizheng-codes-samples.csv")
TAKEN, TESTS = SAMPLES.filter(regex="^(GC|ZK|QY)"), SAMPLES.filter(regex="^(GC|ZK|QYBH|SX)")


def surveyed(holes, samples=None):
    inputs = Inputs(None)
    source = sheet(holes) if isinstance(holes, pd.DataFrame) else holes
    survey = inputs.survey(read_hole_table(inputs.reader, source, 0, None).points, samples)
    inputs.problems.stop_on_errors()
    return survey, inputs


def workbook(path, **tables):
    with pd.ExcelWriter(path) as book:
        for name, table in tables.items():
            table.to_excel(book, sheet_name=name, index=False)
    return path


def assert_reference(source):
    table, problems = read(source, IDS)
    expected = pd.read_csv(REFERENCE)
    assert table[["hole_id", "top", "delta_s", "delta_zs", "psh"]].values.tolist() == expected.values.tolist()
    assert set(table["w"]) == {12}
    assert not problems.notes
    return table


@pytest.mark.parametrize(
    ("holes", "samples", "strata"),
    [
        ("lizheng-codes-holes.csv", "lizheng-codes-samples.csv", "lizheng-codes-strata.csv"),
        ("lizheng-grid-holes.csv", "lizheng-grid-samples.csv", None),
        ("lizheng-pit-depth.txt", None, None),
        ("huaning-base-data.xlsx", "reference-samples.csv", "huaning-base-data.xlsx"),
        ("DK.FJ", "reference-samples.csv", None),
    ],
)
def test_each_file_through_the_python_functions(tmp_path, holes, samples, strata):
    samples, strata = (name and TRADE / name for name in (samples, strata))
    options = {"strata": strata, "crs": 4545, "region": 2, "cell_size": 50}
    found = loess_zoning.zone_site(TRADE / holes, samples, tmp_path / "out", **options)
    for results in (found, loess_zoning.run_again(tmp_path / "out")):
        table = results.layers["boreholes"].table
        assert table[["dzs_mm", "ds_mm", "treat_c_m"]].values.tolist() == [[163.2, 354, 2.5]] * 6


@pytest.mark.parametrize(
    ("name", "collars", "depth_m", "water_m"),
    [
        ("lizheng-codes-holes.csv", range(1000, 1006), 20, 15),
        ("lizheng-grid-holes.csv", range(1000, 1006), 20, 15),
        ("lizheng-pit-depth.txt", [1000] * 6, 8.5, np.nan),
        ("huaning-base-data.xlsx", [1000] * 6, 20, 15),
        ("DK.FJ", [1000] * 6, 20, 15),
    ],
)
def test_the_holes_own_fields(name, collars, depth_m, water_m):
    survey, inputs = surveyed(TRADE / name)
    found = survey.holes[["collar_m", "depth_m", "water_m", "found_m"]].to_numpy(float)
    np.testing.assert_array_equal(found, [[collar, depth_m, water_m, np.nan] for collar in collars])
    assert tuple(survey.xy[0]) == (468120.5, 3955210.2)
    assert {note.key for note in inputs.problems.notes} - {"huaning_order:DK.FJ"} == {"no_crs"}


def test_a_pit_has_the_pits_depth_and_a_borehole_its_own():
    survey, _ = surveyed(HOLES.assign(ZKSD=[20, 0, 20, 0, 20, 0], ZKTJSD=[5, 6, 7, 0, 0, 9]))
    np.testing.assert_array_equal(survey.number("depth_m"), [20, 6, 7, np.nan, 20, 9])


@pytest.mark.parametrize("name", ["lizheng-codes-samples.csv", "lizheng-grid-samples.csv"])
def test_the_samples(name):
    table = assert_reference(TRADE / name)
    assert "grid" not in name or tuple(table.loc[0, ["ds_200", "ds_300", "gamma"]]) == (0.06, 0.07, 14.7)


def test_the_other_codes_of_a_sample():
    rows = SAMPLES.assign(QYSY=17, QYYX=28, QYTRMDG=1.3, QYKXB=1.05, QYBHD=31, SXSX03=0.08, SXXS=None)
    table, _ = read(sheet(rows.assign(SXSX02=0.05)), IDS)
    assert tuple(table.loc[0, ["wp", "rho_d", "e", "sr", "ds_300", "delta_s"]]) == (
        17,
        1.3,
        1.05,
        31,
        0.08,
        0.05,
    )


@pytest.mark.parametrize("digits", [9, 15, 17])
def test_single_precision_is_undone(digits):
    figures = SAMPLES.select_dtypes(float).columns
    single = {name: [f"{float(np.float32(each)):.{digits}g}" for each in SAMPLES[name]] for name in figures}
    assert_reference(sheet(SAMPLES.assign(**single)))
    table, _ = read(sheet([{"ZKBH": "TJ1", "QYSD": float(np.float32(8.1)), "SXXS": float(np.float32(0.03))}]))
    assert (table["top"][0], table["delta_s"][0]) == (8.1, 0.03)


def test_a_zero_that_was_never_tested_is_no_sound_soil():
    rows = SAMPLES[:3].assign(
        QYSD=[2, 13, 20], SXJSYL=[0, 200, 0], SXXS=[0, 0.04, 0], SXSX02=[0.05, 0, 0], SXSX03=0, SXZXS=0
    )
    np.testing.assert_array_equal(read(sheet(rows))[0]["delta_s"], [0.05, 0.04, np.nan])


@pytest.mark.parametrize(
    "headers", [("ZSXL", "SXL", "SXDJ", "SXLX"), ("自重湿陷量", "湿陷量", "湿陷等级", "湿陷类型")]
)
def test_the_defaults_of_an_untested_hole_are_no_report(headers):
    results = [(0, 0, 1, 1), (0, 0, 0, 0), (1, 1, 1, 1), (0, 0, 1, 0), (0, 250, 1, 0), (163, 354, 2, 1)]
    holes = HOLES.join(pd.DataFrame(results, columns=headers)).assign(thick_m=[None, None, 8, 8, 8, 8])
    survey, inputs = surveyed(holes)
    assert survey.holes.loc[:3, ["dzs_mm", "ds_mm", "grade", "site_type"]].isna().all(axis=None)
    table = borehole_layer(inputs.site(survey, 2)).table
    assert table["grade"][:4].isna().all()
    assert list(table["grade"][4:]) == [1, 2]


def test_a_zero_in_any_other_table_is_a_report():
    holes = HOLES[["ZKBH", "ZKX", "ZKY"]].assign(探井深度=9, 湿陷量=0, 湿陷等级=1)
    assert surveyed(holes)[0].holes[["ds_mm", "grade", "depth_m"]].values.tolist() == [[0, 1, 9]] * 6


def test_only_stable_water_counts(tmp_path):
    holes, expected = HOLES.drop(columns="WDSWMS"), [15, np.nan, 12, np.nan, np.nan, np.nan]
    beside = holes.assign(SWSD=[15, 3, 12, 0, None, None], SWLX=[1, 0, 1, 1, None, None])
    levels = [("TJ1", 4, 0), ("TJ1", 15, 1), ("TJ2", 3, 0), ("TJ3", 14, 1), ("TJ3", 12, 1), ("TJ4", 0, 1)]
    apart = workbook(tmp_path / "a.xlsx", z=holes, w=pd.DataFrame(levels, columns=["ZKBH", "SWSD", "SWLX"]))
    (tmp_path / "a.txt").write_text(
        "".join(
            f"#ZK#{hole}\t\t{x}\t{y}\n"
            + "".join(f"#SW#{m}\t{kind}\n" for at, m, kind in levels if at == hole)
            for hole, x, y in HOLES[["ZKBH", "ZKX", "ZKY"]].values
        )
    )
    for source in (beside, apart, tmp_path / "a.txt"):
        np.testing.assert_array_equal(surveyed(source)[0].number("water_m"), expected)


@pytest.mark.parametrize(
    ("collar_m", "figure", "depth_m"),
    [(1000, 15, 15), (1000, 985, 15), (1000, 60, 60), (None, 15, 15), (30, 14, None), (1000, 1200, None)],
)
def test_water_is_a_depth_or_a_level_only_where_the_figures_settle_it(collar_m, figure, depth_m):
    holes = HOLES[["ZKBH", "ZKX", "ZKY"]].assign(
        孔口标高=collar_m, 孔深=20, 稳定水位=[figure] * 4 + [0, "未见"]
    )
    survey, inputs = surveyed(holes)
    np.testing.assert_array_equal(survey.number("water_m"), [depth_m or np.nan] * 4 + [np.nan] * 2)
    assert list(survey.holes["dry"]) == [False] * 5 + [True]
    assert any("depths or levels" in note.text for note in inputs.problems.notes) == (depth_m is None)


def test_several_projects_are_refused(tmp_path):
    def twice(table):
        return sheet(pd.concat([table.assign(GCSY=1), table.assign(GCSY=7)]))

    strata = pd.read_csv(TRADE / "lizheng-codes-strata.csv")
    (tmp_path / "a.txt").write_text("#GC#\n#ZK#A\n#GC#\n#ZK#A\n")
    for reading in (
        lambda: surveyed(twice(HOLES)),
        lambda: surveyed(tmp_path / "a.txt"),
        lambda: read(twice(SAMPLES), IDS),
        lambda: read([twice(TAKEN), twice(TESTS)], IDS),
        lambda: read_strata(Reader(), Surveys.single(IDS), twice(strata)),
    ):
        with pytest.raises(InputError, match="several Lizheng projects"):
            reading()
    filtered = twice(SAMPLES)
    filtered.hidden = frozenset(range(len(SAMPLES) + 1, 2 * len(SAMPLES) + 1))
    assert len(read(filtered, IDS)[0]) == len(SAMPLES)


def test_depths_and_tests_are_joined_by_hole_and_sample(tmp_path):
    tests = TESTS[::-1].astype({"QYBH": float})
    assert_reference(workbook(tmp_path / "a.xlsx", z_ZuanKong=HOLES, z_c_ShiXian=tests, z_c_QuYang=TAKEN))
    TAKEN.to_csv(tmp_path / "taken.csv", index=False)
    tests.to_csv(tmp_path / "tests.csv", index=False)
    assert_reference([tmp_path / "taken.csv", tmp_path / "tests.csv"])
    with pytest.raises(InputError, match="hole TJ1: The table of the samples' depths has no sample 1"):
        read([sheet(TAKEN[1:], "a"), sheet(TESTS, "b")], IDS)
    with pytest.raises(InputError, match="No rows were found"):
        read(tmp_path / "tests.csv", IDS)
    table, _ = read([sheet(TAKEN, "a"), sheet(TESTS.drop(7), "b")], IDS)
    assert table["top"][7] == 8
    assert np.isnan(table["delta_s"][7])


def strata_of(source):
    reader = Reader()
    table, _ = read_strata(reader, Surveys.single(IDS), source)
    reader.problems.stop_on_errors()
    return table[table["hole"] == 0], [note.text for note in reader.problems.notes]


def test_lizhengs_strata():
    table, notes = strata_of(TRADE / "lizheng-codes-strata.csv")
    assert table[["code", "stratum", "bottom"]].values.tolist() == [["1", "素填土", 1], ["2", "黄土", 9]]
    assert not notes
    rows = {"ZKBH": "TJ1", "TCCDSD": [1, 9], "TCHD": [1, 5], "TCZCBH": 2, "TCYCBH": [0, 1], "TCMC": "黄土"}
    table, _ = strata_of(sheet(rows))
    assert list(table["code"]) == ["2", "2-1"]
    assert table["top"][1] == 4


def test_huanings_strata_have_only_numbers():
    table, (note,) = strata_of(TRADE / "huaning-base-data.xlsx")
    assert list(table["bottom"]) == [1, 9, 20]
    assert "numbers but no names" in note


@pytest.mark.parametrize(
    ("name", "cut"), [("DK.FJ", "END"), ("DK.FJ", "2020.1.1,,"), ("DZ.FJ", "nothing at all")]
)
def test_a_huaning_file_that_is_cut_or_of_another_kind_is_refused(tmp_path, name, cut):
    (tmp_path / name).write_text((TRADE / "DK.FJ").read_text().replace(cut, ""))
    with pytest.raises(InputError, match=r"Huaning.*export the tables to Excel"):
        surveyed(tmp_path / name)


def test_a_database_given_as_the_holes_is_refused(tmp_path):
    (tmp_path / "a.mdb").write_bytes(b"\0\1\0\0Standard Jet DB\0")
    with pytest.raises(InputError, match="export the interface text"):
        loess_zoning.zone_site(tmp_path / "a.mdb", region=2)


def test_plots_named_dk_are_no_huaning_file(tmp_path):
    (tmp_path / "DK.geojson").write_bytes((DATA / "plans" / "six-holes.geojson").read_bytes())
    assert is_programs_own(TRADE / "DK.FJ")
    assert not is_programs_own(tmp_path / "DK.geojson")


@pytest.mark.parametrize("form", ["{}.0", "{},00", "{}.000000E+00", "{}e+00"])
def test_a_whole_number_is_a_code_however_it_was_saved(form):
    def typed(**numbers):
        return {name: form.format(number) for name, number in numbers.items()}

    reader = Reader()
    works = reader.layer(sheet([typed(works_gr=3, jointed=1)]), ALIGNMENTS)
    rock = reader.layer(sheet([typed(quality=4)]), KARST_HOLES)
    assert (works["works_gr"][0], works["jointed"][0], rock["quality"][0]) == ("3", "yes", 4)
    rows = [{"ZKBH": "TJ1", "TCMC": "黄土", **typed(TCCDSD=9, TCZCBH=2, TCYCBH=0)}]
    assert list(strata_of(sheet(rows))[0]["code"]) == ["2"]


def test_a_file_is_known_by_its_headers():
    assert tables_in(TRADE / "huaning-base-data.xlsx") == ["holes", "strata"]
    assert tables_in(DATA / "misread" / "stratum-bottom.csv") == ["samples"]
    assert tables_in(DATA / "summary-only.csv") == ["holes"]
    assert tables_in(DATA / "campus" / "总平面图.dxf") == []
