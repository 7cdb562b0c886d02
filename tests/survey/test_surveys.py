"""Several surveys, each of which starts at ZK1."""

from itertools import permutations

import loess_zoning
import numpy as np
import pandas as pd
import pyproj
import pytest
import rasterio
from loess import layers, samples_of
from loess_zoning import InputError
from review import EAST, NORTH, asked, decided

DEPTHS_M = {"2009": 6, "2016": 10, "2023": 14}  # of the loess, by which each survey's tests are known
PLACES = np.array([(0, 0), (90, 10), (20, 80), (100, 95)])


def holes_of(at, places=PLACES):
    east, north = (places + np.array([EAST + 150 * at, NORTH])).T
    return pd.DataFrame({"孔号": [f"ZK{n + 1}" for n in range(len(east))], "X": north, "Y": east})


def lab_of(depth_m, count=4):
    table = samples_of([layers((0, depth_m, {"delta_s": 0.04}))] * count)
    return table.assign(hole_id="ZK" + (table["hole_id"].str[1:].astype(int) + 1).astype(str))


def written(folder, tables):
    for name, table in tables.items():
        table.to_csv(folder / name, index=False)
    return [folder / name for name in tables]


def zoned(holes, labs, folder=None, **options):
    given = {"more_boreholes": holes[1:], "crs": 4545, "region": 2, "publish": False, "cell_size": 20}
    return loess_zoning.zone_site(holes[0], labs, folder, **given | options)


def lower_m(results):
    return results.layers["boreholes"].table.set_index("hole_id")["lower_m"].to_dict()


EXPECTED = {f"{year}-ZK{n}": depth_m for year, depth_m in DEPTHS_M.items() for n in range(1, 5)}


@pytest.fixture
def files(tmp_path):
    holes = {f"{year}勘探点一览表.csv": holes_of(at) for at, year in enumerate(DEPTHS_M)}
    labs = {f"土工试验成果表（{year}年）.csv": lab_of(depth_m) for year, depth_m in DEPTHS_M.items()}
    return written(tmp_path, holes), written(tmp_path, labs)


def merged(tables):
    return pd.concat([pd.read_csv(path).assign(勘察年份=int(year)) for path, year in zip(tables, DEPTHS_M)])


@pytest.mark.parametrize("order", permutations(range(3)))
def test_each_lab_table_goes_with_the_holes_of_its_year_in_any_order(files, order):
    found = zoned(files[0][::-1], [files[1][at] for at in order])
    assert lower_m(found) == EXPECTED
    assert found.layers["boreholes"].table["survey"].tolist() == [*["2023"] * 4, *["2016"] * 4, *["2009"] * 4]
    assert set(found.layers["boreholes"].table["kind"]) == {"borehole"}


def test_a_column_tells_the_surveys_apart_and_a_merged_table_may_repeat_them(files, tmp_path):
    holes, labs = written(tmp_path, {"合并勘探点.csv": merged(files[0]), "合并试验.csv": merged(files[1])})
    for own_holes, own_labs in (([holes], [labs]), ([holes], files[1]), (files[0], [labs])):
        assert lower_m(zoned(own_holes, own_labs)) == EXPECTED
    assert lower_m(zoned([*files[0], holes], [labs, *files[1]], tmp_path / "results")) == EXPECTED
    assert lower_m(loess_zoning.run_again(tmp_path / "results")) == EXPECTED


def test_files_are_paired_by_a_shared_name_and_only_ids_that_clash_are_renamed(tmp_path):
    five = np.vstack([PLACES, (60, 50)])
    holes = written(tmp_path, {"一期钻孔.csv": holes_of(0), "二期钻孔.csv": holes_of(1, five)})
    labs = written(tmp_path, {"新城二期土工试验.csv": lab_of(10, 5), "一期 lab.csv": lab_of(6)})
    beds = pd.DataFrame({"hole_id": ["ZK1"] * 2, "stratum": ["黄土", "卵石"], "bottom": [12, 20]})
    found = zoned(holes, labs, more_strata=written(tmp_path, {"二期地层.csv": beds}))
    assert [lower_m(found)[name] for name in ("一期-ZK4", "二期-ZK4", "ZK5")] == [6, 10, 10]
    assert "② 卵石" in found.layers["statistics"].table["stratum"].tolist()


@pytest.mark.parametrize("name", ["lab.csv", "2009-2016 lab.csv", "2020 lab.csv"])
def test_a_table_that_may_be_of_any_survey_is_asked_about_and_never_guessed(files, tmp_path, name):
    with pytest.raises(InputError, match=f"{name}: Its holes may be those of any of the surveys 2009, 2016"):
        zoned(files[0], [*files[1][:2], *written(tmp_path, {name: lab_of(14)})])


@pytest.mark.parametrize(
    ("first", "second", "lab"),
    [
        ("东区2019", "西区2020", "东区试验(2020复核)"),
        ("东区2019", "2020", "东区试验2020"),
        ("一期", "二期2020", "一期试验2020"),
    ],
)
def test_a_year_never_outweighs_the_words_beside_it(tmp_path, first, second, lab):
    holes = written(tmp_path, {f"{first}钻孔.csv": holes_of(0), f"{second}钻孔.csv": holes_of(1)})
    labs = written(tmp_path, {f"{lab}.csv": lab_of(6), f"{second}试验.csv": lab_of(10)})
    if first == "一期":  # whose holes give no year to differ by
        assert list(lower_m(zoned(holes, labs)).values()) == [6] * 4 + [10] * 4
    else:
        with pytest.raises(InputError, match="any of the surveys"):
            zoned(holes, labs)


def test_the_tests_of_a_survey_that_is_not_given_are_not_taken_for_anothers(files, tmp_path):
    with pytest.raises(InputError, match="row 2: No holes are given for the survey 2009"):
        zoned(files[0][1:2], written(tmp_path, {"lab.csv": merged(files[1])}))
    assert any(key.startswith("other_survey") for key in asked(zoned(files[0][:1], files[1][1:2])))


def test_a_decision_and_an_error_name_a_hole_with_its_survey(files):
    faulty = pd.read_csv(files[1][1]).astype({"delta_s": object})
    faulty.loc[0, "delta_s"] = "high"
    faulty.to_csv(files[1][1], index=False)
    with pytest.raises(InputError, match="row 2, hole 2016-ZK1"):
        zoned(*files)
    assert set(EXPECTED) - set(lower_m(zoned(*files, decisions=decided(("leave_out", "2016-ZK1"))))) == {
        "2016-ZK1"
    }


@pytest.mark.parametrize("epsg", [4523, 4490])
@pytest.mark.parametrize("way", [1, -1])
def test_surveys_may_differ_in_crs(files, epsg, way):
    table = holes_of(1)
    table["Y"], table["X"] = pyproj.Transformer.from_crs(4545, epsg, always_xy=True).transform(
        table["Y"], table["X"]
    )
    table.to_csv(files[0][1], index=False)
    holes = zoned(files[0][:2][::way], files[1][:2]).layers["boreholes"]
    place = dict(zip(holes.table["hole_id"], holes.shapes))
    assert place["2016-ZK1"].distance(place["2009-ZK1"]) == pytest.approx(150, abs=0.3)


def test_a_survey_that_lies_elsewhere_is_a_clear_error(files):
    holes_of(1).assign(Y=lambda table: table["Y"] + 270_000).to_csv(files[0][1], index=False)
    with pytest.raises(InputError, match=r"2016勘探点一览表\.csv lie 270 km"):
        zoned(*files)


def level_m(east, north):
    return 1500 + 9 * np.sin((east - EAST) / 130) + 7 * np.cos((north - NORTH) / 90 + (east - EAST) / 400)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    ("move_m", "above_m", "with_terrain", "said"),
    [
        ((0, 0), 0, True, None),
        ((0, 0), 0, False, None),
        (
            (80, -50),
            0,
            True,
            "holes of 2016 fit the terrain only if they are moved -80 m east and +50 m north",
        ),
        ((0, 0), 3, True, "collars of 2016 lie +3.0 m"),
        ((0, 0), 25, False, "collars of 2016 lie +2"),
    ],
)
def test_a_shifted_datum_is_asked_about(tmp_path, seed, move_m, above_m, with_terrain, said):
    rng, holes = np.random.default_rng(seed), {}
    for year, count, is_off in (("2009", 30, False), ("2016", 16, True)):
        table = holes_of(0, rng.uniform(0, 600, (count, 2)))
        table["孔口高程"] = level_m(table["Y"], table["X"]) + above_m * is_off
        table[["Y", "X"]] += np.array(move_m) * is_off
        holes[f"{year}.csv"] = table.assign(dzs_mm=100, ds_mm=400, thick_m=10)
    east, north = np.meshgrid(EAST - 297.5 + 5 * np.arange(240), NORTH + 897.5 - 5 * np.arange(240))
    place = rasterio.Affine(5, 0, EAST - 300, 0, -5, NORTH + 900)
    with rasterio.open(
        tmp_path / "dem.tif", "w", "GTiff", 240, 240, 1, "EPSG:4545", place, "float32"
    ) as file:
        file.write(level_m(east, north), 1)
    found = zoned(written(tmp_path, holes), None, terrain=tmp_path / "dem.tif" if with_terrain else None)
    texts = [
        note.text for key, note in asked(found).items() if key.startswith(("shifted_survey", "survey_datum"))
    ]
    assert [said in text for text in texts] == [True] * bool(said)


def test_twin_holes_are_named(files):
    holes_of(0, np.vstack([PLACES[:1] + 1, PLACES[1:] + 300])).to_csv(files[0][1], index=False)
    for path in files[1][::2]:
        table = pd.read_csv(path)
        table = table[table["hole_id"] != "ZK2"]
        own = (
            lab_of(12).query("hole_id == 'ZK2'").assign(delta_s=lambda rows: np.linspace(0.06, 0, len(rows)))
        )
        pd.concat([table, own]).to_csv(path, index=False)
    text = asked(zoned(*files))["twin_holes"].text
    assert text.endswith("2009-ZK1 / 2016-ZK1 (1 m), 2009-ZK2 / 2023-ZK2 (300 m).")
