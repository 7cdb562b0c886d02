"""Every parameter by its name: the inputs, the settings, and those that a job does not keep."""

from __future__ import annotations

from dataclasses import replace

from ..base.i18n import mark
from ..parameters.kinds import (
    ALL_FILES,
    TABLE,
    Choice,
    Crs,
    File,
    Files,
    Folder,
    OutputFolder,
    Pairs,
    Parameter,
    Switch,
    Vector,
    declared_in,
)
from ..parameters.sets import Listed
from .given import Given
from .settings import settings_of

_LOADED = mark("A table that is open in QGIS, in place of the file.")
AXES = Choice(
    mark("Axes"),
    mark("Surveyors in China usually write the northing as X."),
    0,
    {
        None: mark("From the size of the numbers"),
        "northing": mark("X is the northing"),
        "easting": mark("X is the easting"),
    },
)
# These say how the inputs are read, and where the results go.
_NOT_KEPT = {
    "boreholes_file": File(
        mark("Or the hole table (file)"),
        mark("The surveyor's list of holes with their coordinates, in place of a layer."),
    ),
    "crs": Crs(
        mark("CRS of the coordinates"),
        mark("For a table of holes. If it is left empty, the project's CRS is taken."),
    ),
    "axes": AXES,
    "samples_layer": Vector(mark("Lab results (loaded table)"), _LOADED, (TABLE,)),
    "more_samples": Files(
        mark("More lab results (files)"),
        mark("The tables of other stages of the survey. Each may have a layout of its own."),
    ),
    "strata_layer": Vector(mark("Strata (loaded table)"), _LOADED, (TABLE,)),
    "more_strata": Files(mark("More strata (files)"), mark("The strata of other surveys.")),
    "drawing": File(
        mark("CAD plan"),
        mark(
            "A DXF in the survey's coordinates. It gives the boundary, buildings, pipes and ponds that are "
            "not given as layers."
        ),
        [(mark("CAD plan"), "*.dxf *.dwg"), ALL_FILES],
    ),
    "cad_layers": Pairs(
        mark("CAD layers"),
        mark(
            "CAD layers are sorted by their names. To choose yourself, write for example: Layer1=buildings; "
            "OLD*=ignore. The roles are boundary, buildings, pressure, gravity, ditch, canal, ponds, "
            "terrain, plots and ignore."
        ),
    ),
    "input_folder": Folder(
        mark("Result folder"), mark("The results of a site, of water works or of karst."), is_required=True
    ),
    "add_layouts": Switch(
        mark("Add the layouts to the project"),
        mark("Copies the sheets into the open project, where they can be edited."),
    ),
    "load_results": Switch(
        mark("Load the results"), mark("Adds the layers to the project, grouped and styled."), True
    ),
    "output_folder": OutputFolder(
        mark("Output folder"),
        mark(
            "Receives the data, the QGIS project, the sheets and the report. Earlier results there are "
            "replaced only once the new ones are whole."
        ),
    ),
}


def parameters_of(algorithm: str) -> dict[str, Parameter]:
    """Return all the parameters that an algorithm may list by name."""
    return {**declared_in(Given), **_NOT_KEPT, **settings_of(algorithm)}


def as_listed(entry: Listed, declared: dict[str, Parameter]) -> Parameter:
    """Return a parameter's declaration with the changes that one algorithm makes to it."""
    return replace(entry.declared or declared[entry.name], **entry.changes)
