"""One description of a job serves Processing and the Python function, and can be run again."""

import inspect
import json
import shutil
from dataclasses import fields

import geopandas as gpd
import loess_zoning
import numpy as np
import pandas as pd
import pytest
import rasterio
from inside_qgis import checksums, saved, write_example
from loess_zoning.plugin.jobs.job import Given
from loess_zoning.plugin.jobs.settings import JOBS, Settings
from loess_zoning.plugin.jobs.wording import meaning_of, title_of
from shapely.geometry import box
from sites import DATA, HOLES


def parameters(app, name):
    return {
        each.name().lower(): each
        for each in app.processingRegistry().algorithmById(f"loess:{name}").parameterDefinitions()
    }


def test_the_function_takes_every_parameter_of_zonesite_with_its_default(qgis_app):
    dialog, keywords = parameters(qgis_app, "zonesite"), inspect.signature(loess_zoning.zone_site).parameters
    assert set(dialog) - {"load_results", "add_layouts"} == set(keywords)
    for each in fields(Settings):
        if each.name in set(dialog) - {"sheets"} and dialog[each.name].type() in (
            "number",
            "enum",
            "boolean",
        ):
            scale = 100 if each.name == "confidence" else 1
            assert keywords[each.name].default == each.default == dialog[each.name].defaultValue() / scale
            if "names" in each.metadata:
                assert len(each.metadata["names"]) == len(dialog[each.name].options())


@pytest.mark.parametrize("job", JOBS)
def test_a_job_holds_every_parameter_of_its_algorithm(qgis_app, job):
    names = {name.removesuffix("_layer") for name in parameters(qgis_app, job)} - {
        "load_results",
        "add_layouts",
        "base_layers",
        "output_folder",
    }
    # These become inputs.
    names -= {"boreholes_file", "crs", "axes", "drawing", "cad_layers", "more_samples", "more_strata"}
    assert names - {each.name for each in fields(Given)} == set(Settings().of_job(job))


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """Files and settings that leave nothing at its default. The design ground is in degrees."""
    folder = tmp_path_factory.mktemp("site")
    places = gpd.points_from_xy(HOLES["easting"], HOLES["northing"])
    holes = gpd.GeoDataFrame({"hole_id": HOLES["hole_id"], "collar_m": 1000.0}, geometry=places, crs=4545)
    holes.to_file(folder / "holes.gpkg")
    gpd.GeoDataFrame({"name": ["Hall"]}, geometry=[box(468200, 3955280, 468240, 3955300)], crs=4545).to_file(
        folder / "plan.gpkg"
    )
    gpd.GeoDataFrame(geometry=[box(468000, 3955100, 468250, 3955500)], crs=4545).to_crs(4326).to_file(
        folder / "wet.gpkg"
    )
    west, _, _, north = holes.to_crs(4326).total_bounds
    grid = rasterio.Affine(1e-4, 0, west - 0.003, 0, -1e-4, north + 0.003)
    with rasterio.open(
        folder / "design.tif", "w", "GTiff", 100, 100, 1, "EPSG:4326", grid, "float32"
    ) as raster:
        raster.write(np.tile(np.linspace(996, 1000, 100, dtype="float32"), (100, 1)), 1)
    files = {
        "boreholes": "holes.gpkg",
        "buildings": "plan.gpkg",
        "wetted_areas": "wet.gpkg",
        "design_ground": "design.tif",
    }
    return {
        **{name: str(folder / file) for name, file in files.items()},
        "samples": str(DATA / "samples-lab-sheet.xlsx"),
        **{"region": 3, "beta0": 1.1, "foundation_depth": 2, "cell_size": 5, "default_class": 2, "stage": 1},
        **{"variogram_model": 2, "variogram_range": 300, "language": 2, "project_name": "一期", "paper": 0},
    }


def assert_same(first, second, names=("boreholes", "zones", "buildings", "treatment_b", "notes")):
    for name in names:
        tables = (saved(folder, name).drop(columns="wkb") for folder in (first, second))
        pd.testing.assert_frame_equal(*tables, check_dtype=False, atol=0.11, obj=name)


@pytest.mark.pixels
def test_processing_the_function_and_a_run_from_the_saved_job_agree(run, site, tmp_path):
    by_qgis, by_python = tmp_path / "qgis", tmp_path / "python"
    run(
        "zonesite",
        **{name.upper(): value for name, value in site.items()},
        CONFIDENCE=80,
        SHEETS=[0, 1],
        OUTPUT_FOLDER=str(by_qgis),
    )
    by_name = {"default_class": "B", "stage": "detailed", "variogram_model": "spherical", "language": "zh"}
    loess_zoning.zone_site(**{**site, **by_name}, confidence=0.8, sheets=[0, 1], output_folder=by_python)
    assert_same(by_qgis, by_python)
    assert saved(by_qgis, "buildings")["rise_m"][0] < -1
    assert "自重湿陷" in (by_python / "report.html").read_text()

    loess_zoning.run_again(by_qgis, tmp_path / "again")
    assert_same(by_qgis, tmp_path / "again", ["boreholes", "zones", "buildings", "notes", "run"])
    run("runagain", INPUT_FOLDER=str(by_python), OUTPUT_FOLDER=str(by_python))
    assert_same(by_qgis, by_python)
    first, second = checksums(by_qgis), checksums(by_python)
    assert first["sheets/02-thickness.png"] == second["sheets/02-thickness.png"]


@pytest.mark.parametrize(
    ("number", "job", "name"), [(1, "waterworks", "reaches"), (2, "karst", "karst_buildings")]
)
def test_the_other_jobs_run_again_when_their_inputs_are_gone(run, tmp_path, number, job, name):
    run(job, **write_example(tmp_path / "in", number), PUBLISH=False, OUTPUT_FOLDER=str(tmp_path / "out"))
    moved = shutil.copytree(tmp_path / "out" / "job", tmp_path / "colleague" / "job").parent
    for table in (tmp_path / "in").glob("*.csv"):
        table.unlink()
    loess_zoning.run_again(moved, moved)
    assert_same(tmp_path / "out", moved, [name, "notes", "run"])


@pytest.fixture(scope="module")
def made_once(site, tmp_path_factory):
    folder = tmp_path_factory.mktemp("made")
    loess_zoning.zone_site(site["boreholes"], site["samples"], folder, region=2, cell_size=10, publish=False)
    return folder


@pytest.fixture
def made(made_once, tmp_path):
    return shutil.copytree(made_once, tmp_path / "made")


@pytest.mark.slow
def test_the_saved_copy_of_a_file_can_be_given_as_an_input(site, made):
    copy = made / "job" / "samples" / "samples-lab-sheet.xlsx"
    loess_zoning.zone_site(site["boreholes"], copy, made, region=1, cell_size=10, publish=False)
    assert copy.read_bytes() == (DATA / copy.name).read_bytes()
    assert set(gpd.read_file(made / "job" / "boreholes.geojson").to_crs(4545).geometry.x.round(1)) == set(
        HOLES["easting"]
    )


@pytest.mark.slow
@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda job: job.update(format=2), "newer"),
        (lambda job: job["settings"].update(region=9), "region is 9"),
        (lambda job: job["settings"].update(regoin=1), "damaged.*regoin"),
        (lambda job: job["inputs"].update(boreholes="../results.json"), "damaged"),
        (lambda job: job["inputs"].update(samples=[{"file": "gone.xlsx"}]), "damaged.*gone.xlsx"),
        (lambda job: job.pop("coordinates"), "damaged"),
    ],
)
def test_a_damaged_job_is_named(made, change, message):
    path = made / "job" / "job.json"
    job = json.loads(path.read_text())
    change(job)
    path.write_text(json.dumps(job))
    with pytest.raises(loess_zoning.InputError, match=message):
        loess_zoning.run_again(made)


@pytest.mark.parametrize(
    "setting",
    [
        {"confidence": 90},
        {"method": "spline"},
        {"region": 8},
        {"beta0": float("nan")},
        {"cell_size": "5"},
        {"wetted": "maybe"},
    ],
)
def test_a_bad_setting_is_named(site, setting):
    with pytest.raises(loess_zoning.InputError, match=f"{next(iter(setting))} is"):
        loess_zoning.zone_site(site["boreholes"], site["samples"], **setting)


def test_the_record_words_each_setting_as_its_dialog_does(qgis_app):
    algorithm = qgis_app.processingRegistry().algorithmById("loess:zonesite")
    for name in Settings().of_job("zonesite"):
        definition = algorithm.parameterDefinition(name.upper())
        assert title_of(name) == definition.description()
        for at, option in enumerate(definition.options() if definition.type() == "enum" else ()):
            assert option.endswith(meaning_of("zonesite", name, [at] if name == "sheets" else at, ""))
