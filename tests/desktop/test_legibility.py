"""What a reader meets on the sheets: the placed labels, the page numbers, the notes and the tiles."""

import re
import shutil

import numpy as np
import pytest
from inside_qgis import layer, pdf_text, run, saved
from loess_zoning.plugin.results import palette
from placed import overlaps, sheets_of
from qgis.core import QgsProject, QgsVectorLayer
from shapely.geometry import box


@pytest.fixture(scope="module")
def city(qgis_app, tmp_path_factory):
    """400 plots of 60 m, over 3 km."""
    folder, random = tmp_path_factory.mktemp("city") / "out", np.random.default_rng(0)
    corners = np.column_stack(np.divmod(np.arange(400), 20)) * 150 + (467_000, 3_954_000)
    plots = [
        {"wkt": box(*each, *each + 110).wkt, "name": f"P{at}", "use": "R2"} for at, each in enumerate(corners)
    ]
    holes = [
        {
            "wkt": f"POINT({x} {y})",
            "hole_id": f"ZK{at}",
            "dzs": 300,
            "ds": random.uniform(300, 900),
            "thick_m": 14,
        }
        for at, (x, y) in enumerate(corners[random.choice(400, 150, replace=False)])
    ]
    given = {"BOREHOLES": layer("Point", holes), "PLOTS": layer("Polygon", plots), "SHEETS": [13, 28]}
    run("zonesite", **given, CELL_SIZE=40, OUTPUT_FOLDER=str(folder))
    return folder


def test_no_labels_overlap_and_every_area_has_one(zoned, zoned_town, tmp_path):
    named = {
        "zoning": "zones",
        "treatment_a": "treatment_a",
        "protection": "distances",
        "suitability": "suitability",
    }
    for folder in (
        shutil.copytree(zoned, tmp_path / "example"),
        shutil.copytree(zoned_town, tmp_path / "town"),
    ):
        met = set()
        for layout, _, labels in sheets_of(folder):
            assert overlaps(labels) == [], layout.name()
            sheet = dict(zip(*map(layout.customProperty, ("variableNames", "variableValues"))))["loess_sheet"]
            texts = {each.labelText.split("\n")[0].strip() for each in labels}
            if sheet in named and sheet not in met:
                assert set(saved(folder, named[sheet])["zone"]) - texts == set(), layout.name()
            met.add(sheet)
        assert set(named) <= met


def test_plots_too_small_to_name_are_named_on_tiles_at_a_round_scale(city):
    (_, whole, _), *tiles = sheets = [
        (layout.name(), (frame.scale(), bool(layout.itemById("key map"))), labels)
        for layout, frame, labels in sheets_of(city)
    ]
    assert len(tiles) > 1
    assert all(f"tile {at} of {len(tiles)}" in tile[0] for at, tile in enumerate(tiles, 1))
    assert {(round(scale), has_key) for _, (scale, has_key), _ in tiles} == {(8000, True)}
    assert whole[0] > 8000
    assert not whole[1]
    names = {each.labelText.split("\n")[0] for _, _, labels in tiles for each in labels}
    assert names == {f"P{at}" for at in range(400)}
    assert not any(overlaps(labels) for _, _, labels in sheets)


def test_the_map_fills_its_frame_and_shows_the_planners_context(zoned_town, tmp_path):
    _, frame, _ = next(sheets := sheets_of(shutil.copytree(zoned_town, tmp_path / "town")))
    assert 2400 * 1600 / frame.extent().area() > 0.75
    shown = {each.name() for each in frame.layers()}
    assert {"Districts by landform", "Plots", "Roads", "Open water", "Relief"} <= shown
    sheets.close()
    assert saved(zoned_town, "roads")["length_m"][0] < 3000  # of 13 km


def test_pages_are_numbered_in_order_after_a_list_of_them(zoned_town, city):
    for folder in (zoned_town, city):
        pages = [" ".join(page.split()) for page in pdf_text(folder / "maps.pdf").split("\f")[:-1]]
        assert all(f"{number} / {len(pages)}" in page for number, page in enumerate(pages, 1))
        first = int(re.search(r"(\d+)(?: – \d+)? Control table of the plots", pages[0])[1])
        assert "List of sheets" in pages[0]
        assert "Control table of the plots" in pages[first - 1]
        assert first == 2 or "Control table of the plots" not in pages[first - 2]
        assert "… (" not in "".join(pages)


def test_a_sheet_has_six_notes_at_most_and_only_its_own(zoned_town):
    project = QgsProject()
    assert project.read(str(zoned_town / "zoning.qgz"))
    notes = {}
    for layout in project.layoutManager().printLayouts():
        variables = dict(zip(*map(layout.customProperty, ("variableNames", "variableValues"))))
        notes.setdefault(variables["loess_sheet"], variables["loess_notes"] or "")
    project.clear()
    assert max(len(text.splitlines()) for text in notes.values()) == 6
    assert "5.2.5" in notes["protection"]
    assert "5.2.5" not in notes["zoning"] + notes["treatment_c"]


def test_a_page_for_each_plot_is_made_on_request(run, zoned_town, tmp_path):
    folder, plots = shutil.copytree(zoned_town, tmp_path / "town"), saved(zoned_town, "plots")
    assert not list(folder.glob("sheets/plot*"))
    pages = pdf_text(run("makemaps", INPUT_FOLDER=str(folder), SHEETS=[16, 29])["MAPS"]).split("\f")[1:-1]
    assert len(pages) == len(plots)
    for page, plot in zip(pages, plots.itertuples()):
        assert f"Plot {plot.name}" in page
        assert "".join(plot.conditions.split()) in "".join(page.split())


def test_areas_of_one_distance_are_one_area(zoned_town):
    merged, areas = saved(zoned_town, "distances"), saved(zoned_town, "protection")
    tabled = [f"prot_{name}_m" for name in "abcd"]
    assert len(merged) == len(areas[tabled].drop_duplicates()) < len(areas)
    for row in merged.to_dict("records"):
        own = areas[
            (areas[tabled].fillna(0) == [np.nan_to_num(row[name] or 0) for name in tabled]).all(axis=1)
        ]
        assert row["area_m2"] == pytest.approx(own["area_m2"].sum(), abs=1)
        assert row["canal_m"] == own["canal_m"].max()


def lightness(colour):
    """CIE L* of a fill as it is printed, over white."""
    shares = 1 - palette.SHEER * (1 - np.array([int(colour[at : at + 2], 16) for at in (1, 3, 5)]) / 255)
    return 116 * (((shares + 0.055) / 1.055) ** 2.4 @ (0.2126, 0.7152, 0.0722)) ** (1 / 3) - 16


def test_fills_are_light_enough_for_black_labels_and_grades_differ_in_grey():
    ramps = (
        palette.GRADES.values(),
        palette.TREATMENT,
        palette.DISTANCES.values(),
        palette.SUITABILITY.values(),
    )
    for ramp in ramps:
        greys = list(map(lightness, ramp))
        assert min(greys) > 66
        assert greys == sorted(greys, reverse=True)
    assert -np.diff(list(map(lightness, palette.GRADES.values()))).max() > 4


def test_base_layers_stay_with_the_job(run, example, tmp_path):
    (tmp_path / "lake.geojson").write_text(
        '{"type": "Feature", "properties": {}, "geometry": {"type": "Polygon", "coordinates": '
        "[[[100, 30], [115, 30], [115, 40], [100, 40], [100, 30]]]}}"
    )
    lake = QgsVectorLayer(str(tmp_path / "lake.geojson"), "lake")
    given = {name: example[name] for name in ("BOREHOLES", "SAMPLES")} | {"CELL_SIZE": 20}
    run(
        "zonesite", **given, BASE_LAYERS=[lake], SHEETS=[11], PUBLISH=False, OUTPUT_FOLDER=str(tmp_path / "a")
    )
    del lake
    (tmp_path / "lake.geojson").rename(tmp_path / "gone.geojson")
    run("makemaps", INPUT_FOLDER=str(tmp_path / "a"), SHEETS=[11])
    run("runagain", INPUT_FOLDER=str(tmp_path / "a"), OUTPUT_FOLDER=str(tmp_path / "b"))
    for name in "ab":
        moved = (tmp_path / name).rename(tmp_path / f"moved {name}")
        found = [(each.name(), each.isValid()) for _, frame, _ in sheets_of(moved) for each in frame.layers()]
        assert found[-1] == ("lake", True)
