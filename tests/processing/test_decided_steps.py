"""Every algorithm that takes decisions acts on them."""

import re

import pytest
from inside_qgis import layer, pdf_text, reference, saved, table
from qgis.core import QgsProcessingParameterFeatureSink
from sites import HOLES, SAMPLES

LEFT_OUT = "TJ2"
X, Y = HOLES["easting"].mean(), HOLES["northing"].mean()
BLOCK = f"POLYGON(({X} {Y}, {X + 30} {Y}, {X + 30} {Y + 15}, {X} {Y + 15}, {X} {Y}))"
LINE = f"LINESTRING({X - 90} {Y - 90}, {X + 90} {Y - 80})"
STEPS = (
    *("checkplan", "checksurvey", "classifyzones", "compareplans", "evaluateboreholes", "logs"),
    *("mapprotection", "maptreatment", "section", "suggestboreholes", "waterworks"),
)


def algorithms(qgis_app):
    return {each.name(): each for each in qgis_app.processingRegistry().providerById("loess").algorithms()}


def test_no_step_is_missing_here(qgis_app):
    taking = {name for name, each in algorithms(qgis_app).items() if each.parameterDefinition("DECISIONS")}
    assert taking == {*STEPS, "zonesite"}


@pytest.mark.parametrize("step", STEPS)
def test_leaving_out_a_hole_gives_what_a_survey_without_it_gives(qgis_app, run, tmp_path, step):
    parameters = {each.name(): each for each in algorithms(qgis_app)[step].parameterDefinitions()}
    sinks = [name for name, each in parameters.items() if isinstance(each, QgsProcessingParameterFeatureSink)]
    sinks = [name for name in sinks if name not in ("OUTPUT_NOTES", "OUTPUT_PROBLEMS")]
    block, line = (
        layer("Polygon", [{"wkt": BLOCK, "name": "B", "class": "B"}]),
        layer("LineString", [{"wkt": LINE, "kind": "canal", "works_gr": 3}]),
    )
    offered = {"BUILDINGS": block, "BUILDINGS_2": block, "ALIGNMENT": line, "LINE": line}
    given = {name: value for name, value in offered.items() if name in parameters}
    given |= dict.fromkeys(sinks, "TEMPORARY_OUTPUT")

    def tables(**survey):
        if step in ("logs", "section"):
            text = pdf_text(run(step, **given, **survey, OUTPUT=str(tmp_path / "drawn.pdf"))["OUTPUT"])
            return sorted(re.findall(r"\d+\.\d+", text))  # the figures, without the notes' numbers
        if step == "waterworks":
            run(step, **given, **survey, OUTPUT_FOLDER=str(tmp_path / "works"), PUBLISH=False, USE_DZS=True)
            return saved(tmp_path / "works", "reaches").to_csv()
        found = run(step, **given, **survey)
        return [table(found[name]).to_csv() for name in sinks if found.get(name)]

    (tmp_path / "decisions.csv").write_text(f"decision,about,reason\nleave_out,{LEFT_OUT},disturbed\n")
    SAMPLES[SAMPLES["hole_id"] != LEFT_OUT].to_csv(tmp_path / "fewer.csv", index=False)
    fewer = reference() | {"SAMPLES": str(tmp_path / "fewer.csv")}
    holes = fewer["BOREHOLES"]
    holes.dataProvider().deleteFeatures([each.id() for each in holes.getFeatures(f"hole_id = '{LEFT_OUT}'")])
    decided = tables(**reference(), DECISIONS=str(tmp_path / "decisions.csv"))
    assert decided == tables(**fewer)
    assert decided != tables(**reference())
