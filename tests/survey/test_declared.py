"""An input column is declared once, and every list of columns follows from that."""

import json
import shutil
import subprocess
import sys
from collections import defaultdict

import openpyxl
import pytest
from conftest import ROOT
from loess_zoning.plugin.results import fields
from loess_zoning.plugin.survey.schemas import SCHEMAS

ENTRY = """
    LabTest(
        "cohesion",
        "cohesion|黏聚力",
        Quantity(0, 500, KILOPASCALS),
        optional=True,
        title=mark("Cohesion"),
        stored=Stored(float, decimals=1, alias="c (kPa)"),
        template="黏聚力\\nc (kPa)",
        in_statistics=11,
    ),"""
SAMPLES = "hole_id,depth,delta_s,黏聚力 (MPa)\nTJ1,1,0.03,0.0214\nTJ1,2,0.03,0.0306\nTJ1,3,0.01,9\n"
SCRIPT = """
import json
from pathlib import Path

import numpy as np
from changed.plugin.ground.logs import strata_statistics
from changed.plugin.ground.region import Region
from changed.plugin.ground.site import Site
from changed.plugin.results.fields import FIELDS
from changed.plugin.survey.holes import read_survey
from changed.plugin.survey.overrides import checked_overrides
from changed.plugin.survey.template import write_template
from changed.plugin.tables.reader import Reader
from changed.plugin.tables.sheets import Sheet
from changed.plugin.tables.titles import TITLES

holes = Sheet.of_records("holes", ["hole_id"], [["TJ1"]])
survey = read_survey(Reader(), [holes], [np.zeros((1, 2))], Path("samples.csv"), 1.5)
write_template(Path("template.xlsx"))
field = FIELDS["cohesion"]
found = {
    "read": Site(survey, Region(2, 0, "chosen", "")).soil_tests.cohesion.tolist(),
    "chosen": checked_overrides("samples.cohesion=#4"),
    "title": TITLES["cohesion"],
    "field": [field.kind.__name__, field.alias, field.decimals],
    "statistics": strata_statistics(survey).table[["quantity", "count", "mean"]].to_numpy().tolist(),
}
print(json.dumps(found))
"""


def test_one_new_entry_reaches_the_reader_the_engine_and_the_results(tmp_path):
    plugin = tmp_path / "changed" / "plugin"
    shutil.copytree(ROOT / "plugin", plugin)
    source, start = plugin / "survey" / "samplecolumns.py", "\nSOIL_TESTS = ("
    source.write_text(source.read_text("utf-8").replace(start, start + ENTRY), "utf-8")
    (tmp_path / "samples.csv").write_text(SAMPLES, "utf-8")

    run = subprocess.run([sys.executable, "-c", SCRIPT], cwd=tmp_path, capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
    found = json.loads(run.stdout)
    # The header's MPa are turned into kPa, and 9 MPa lies beyond the limits.
    assert found["read"] == pytest.approx([21.4, 30.6, float("nan")], nan_ok=True)
    assert found["chosen"] == {"samples.cohesion": "#4"}
    assert found["title"] == "Cohesion"
    assert found["field"] == ["float", "c (kPa)", 1]
    assert found["statistics"][-1] == ["c (kPa)", 2, 26.0]
    headers = next(openpyxl.load_workbook(tmp_path / "template.xlsx")["土样 samples"].values)
    assert "黏聚力\nc (kPa)" in headers


@pytest.mark.parametrize("part", ["title", "stored"])
def test_columns_of_one_name_agree(part):
    declared = defaultdict(set)
    for column in (column for schema in SCHEMAS for column in schema.columns):
        declared[column.name] |= {getattr(column, part)} - {"", None}
    assert {name: each for name, each in declared.items() if len(each) > 1} == {}


def test_no_field_is_declared_with_its_column_and_again_with_the_results():
    modules = (fields.survey, fields.zoning, fields.plan, fields.record, fields.review, fields.othercodes)
    assert [name for module in modules for name in module.FIELDS if name in fields.inputs.FIELDS] == []


def test_every_stored_column_has_a_heading():
    assert [name for name, field in fields.inputs.FIELDS.items() if not field.alias] == []
