"""A code is its own files and one word in the registry. An invented fourth code, on frost, shows it."""

import json
import os
import subprocess
import sys

import build_zip
import pytest
from conftest import GUARD
from inside_qgis import pdf_text, saved
from loess_zoning.plugin.codes import CODES, EXAMPLES, SHEET_NAMES, in_stored_order
from loess_zoning.plugin.codes.spec import loaded
from loess_zoning.plugin.results.catalogue import LAYERS, SHEETS
from loess_zoning.plugin.zoning.division import least_area_note
from shapely.geometry import box

DECLARATION = """
from ..parameters import sets
from ..parameters.kinds import Number
from . import spec

CODE = spec.Code(
    name="frost",
    title="Frost",
    help="Founds each hole half a metre below the frost.",
    icon="plugin",
    tags="frost",
    settings={"frost_m": Number("Depth of frost (m)", "From the weather station.", 0.8, 0, 4)},
    parameters=("boreholes", "frost_m", *sets.PUBLISHING),
    job="jobs.frost:frost_job",
    catalogue=("frost",),
    main_layer="frost_holes",
    main_sheet="frost",
    hole_layer="frost_holes",
    outputs=("frost_holes",),
    sheets={SHEET: "frost"},
    examples={EXAMPLE: spec.Example("Frozen site", "jobs.frost:frost_example")},
)
""".replace("SHEET", str(len(SHEET_NAMES))).replace("EXAMPLE", str(len(EXAMPLES)))
CATALOGUE = """
from .looks import Marker
from .spec import POINT, Cad, Group, Layer, MapSheet, Place, Report, Schedule

FIELDS = ("hole_id", "found_m")
HOLES = Layer(
    "frost_holes", "Depths against frost", POINT, FIELDS, Place(Group.SURVEY, 31, visible=True),
    Marker("circle", "white", 2), report=Report(170), cad=Cad("FROST", 7, "{hole_id}"),
    sheets=(MapSheet(90, "frost", "Map of the frost", ("frost_holes",), (Schedule("frost_holes", FIELDS),)),),
)
"""
JOB = """
from shapely.geometry import Point

from ..base.features import Features
from ..base.notes import Note
from ..results.catalogue.frost import HOLES
from ..results.results import Results


def frost_job(setup):
    found_m = setup.settings.own["frost_m"] + 0.5
    shapes = enumerate(setup.given.boreholes.shapes, 1)
    holes = HOLES.of({"hole_id": f"F{at}", "found_m": found_m, "shape": shape} for at, shape in shapes)
    notes = [Note("assumed", "The frost code is invented.")]
    return Results("Frost", {HOLES.name: holes}, notes=notes, findings=["All is frozen."])


def frost_example():
    rows = ({"hole_id": f"F{at}", "shape": Point(467000 + 50 * at, 3954000 + 9 * at**2)} for at in (1, 2, 3))
    return {"boreholes": Features.of("Point", ("hole_id",), rows)}
"""
SESSION = """
import json, os, sys
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

application = QgsApplication([], True)
application.initQgis()
import loess_zoning

plugin = loess_zoning.classFactory(None)
plugin.initProcessing()
find = lambda name: application.processingRegistry().algorithmById(f"loess:{name}")
last_option = lambda name, choice: find(name).parameterDefinition(choice).options()[-1]
seen = {
    "loaded at start": [name for name in sys.modules if name.endswith(("jobs.frost", "pandas", "scipy"))],
    "options": [last_option("examplesite", "EXAMPLE"), last_option("makemaps", "SHEETS")],
}


def run(name, folder, **parameters):
    parameters |= {"OUTPUT_FOLDER": os.path.abspath(folder), "LOAD_RESULTS": False}
    algorithm, context, feedback = find(name), QgsProcessingContext(), QgsProcessingFeedback()
    return algorithm.run(parameters, context, feedback, {}, False)[0]


holes = run("examplesite", "example", EXAMPLE=int(sys.argv[1]))["BOREHOLES"]
seen["outputs"] = run("frost", "results", BOREHOLES=holes, FROST_M=1.25)
run("runagain", "again", INPUT_FOLDER="results", PUBLISH=False)
print(json.dumps(seen), flush=True)
os._exit(0)
"""


def test_a_fourth_code_runs_to_a_result_folder_once_the_registry_names_it(qgis_app, tmp_path):
    build_zip.install(build_zip.build(tmp_path / "plugin.zip"), tmp_path)
    engine = tmp_path / "loess_zoning" / "plugin"
    for folder, text in (("codes", DECLARATION), ("results/catalogue", CATALOGUE), ("jobs", JOB)):
        (engine / folder / "frost.py").write_text(text)
    registry = engine / "codes" / "__init__.py"
    registry.write_text(registry.read_text().replace('"karst"', '"karst", "frost"'))
    done = subprocess.run(
        [sys.executable, "-c", SESSION, str(len(EXAMPLES))],
        cwd=tmp_path,
        env={
            **os.environ,
            "PYTHONPATH": os.pathsep.join([str(tmp_path), str(GUARD), os.environ["PYTHONPATH"]]),
        },
        capture_output=True,
        text=True,
        timeout=300,
    )
    assert done.returncode == 0, done.stderr
    seen = json.loads(done.stdout.splitlines()[-1])
    assert seen["loaded at start"] == []
    assert seen["options"] == ["Frozen site", "Map of the frost"]
    assert seen["outputs"]["OUTPUT_FROST_HOLES"].endswith("layername=frost_holes")
    for folder in ("results", "again"):
        assert list(saved(tmp_path / folder, "frost_holes")["found_m"]) == [1.75] * 3
    record = saved(tmp_path / "results", "run").set_index("setting")
    assert list(record.loc["FROST_M", ["title", "value"]]) == ["Depth of frost (m)", "1.25"]
    assert "<h2>Depths against frost</h2>" in (tmp_path / "results" / "report.html").read_text()
    sheets = " ".join(pdf_text(seen["outputs"]["MAPS"]).split())
    assert "Map of the frost" in sheets
    assert "The frost code is invented." in sheets


@pytest.mark.parametrize("code", CODES.values(), ids=CODES)
def test_all_that_a_code_names_exists(code):
    makers = [example.make for example in code.examples.values()]
    for part in filter(
        None, [code.job, code.main_map, code.hole_columns, *code.section_pages.values(), *makers]
    ):
        assert loaded(part), part
    layers = {code.main_layer, code.hole_layer, code.building_layer, *code.outlying_layers, *code.outputs}
    assert layers <= set(LAYERS)
    assert {code.main_sheet, *code.sheets_of_holes} <= set(code.sheets.values())


def test_the_least_area_is_stated_on_the_main_sheet_of_each_code_with_zones():
    site = box(0, 0, 100, 100)
    assert least_area_note(site, [site], 400).topic == "zoning karst"


def test_every_declared_sheet_can_be_chosen():
    assert {sheet.name for sheet, _ in SHEETS} <= set(SHEET_NAMES)


def test_the_choices_keep_the_order_in_which_they_are_stored():
    stored = """zoning thickness treatment_a treatment_b treatment_c treatment_c1 treatment_d protection plan
    plan_works confidence exploration suitability plots drainage sections notes waterworks karst bedrock cover
    temporary cavities keep_off revision earthworks zoning_before suitability_before contents plot_pages
    groundwater karst_fill"""
    assert list(SHEET_NAMES[:32]) == stored.split()
    assert [example.title.split()[0] for example in EXAMPLES[:4]] == ["Loess", "Water", "Karst", "Town"]


@pytest.mark.parametrize("number", [1, 3], ids=["taken", "beyond the next"])
def test_an_option_that_would_shift_the_stored_order_is_refused(number):
    with pytest.raises(ValueError, match="next free number"):
        in_stored_order([{0: "a", 1: "b"}, {number: "c"}])
