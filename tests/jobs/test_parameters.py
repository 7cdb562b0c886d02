"""The Python function is written out for its readers, and is held here to the declared parameters."""

import inspect

import loess_zoning
import pytest
from loess_zoning.plugin.codes import CODES
from loess_zoning.plugin.jobs.declared import as_listed, parameters_of
from loess_zoning.plugin.parameters import kinds
from loess_zoning.plugin.parameters.sets import LANGUAGE, listed

ONLY_IN_QGIS = ("load_results", "add_layouts")
ARGUMENTS = inspect.signature(loess_zoning.zone_site).parameters
DECLARED = {
    entry.name: as_listed(entry, parameters_of("zonesite"))
    for entry in map(listed, (*CODES["zonesite"].parameters, *LANGUAGE))
    if entry.name not in ONLY_IN_QGIS
}


def test_the_function_names_exactly_the_declared_parameters():
    assert set(ARGUMENTS) == set(DECLARED)


def test_each_argument_shows_the_default_that_is_in_force():
    def default_of(parameter):
        if isinstance(parameter, kinds.Setting):
            return parameter.default
        return () if isinstance(parameter, (kinds.Files, kinds.MapLayers)) else None

    shown = {name: repr(argument.default) for name, argument in ARGUMENTS.items()}
    assert shown == {name: repr(default_of(parameter)) for name, parameter in DECLARED.items()}


def test_a_misspelt_argument_is_refused_by_name():
    with pytest.raises(TypeError, match=r"zone_site\(\) got an unexpected keyword argument 'cellsize'"):
        loess_zoning.zone_site("holes.gpkg", cellsize=5)


@pytest.mark.parametrize(
    ("job", "name", "names"),
    [
        ("zonesite", "region", [None, 1, 2, 3, 4, 5, 6, 7]),
        ("zonesite", "method", ["kriging", "idw", "tin"]),
        ("zonesite", "default_class", [None, "A", "B", "C", "D"]),
        ("zonesite", "stage", ["preliminary", "detailed"]),
        ("zonesite", "landform", ["tableland", "ridge", "gully"]),
        ("zonesite", "complexity", ["simple", "moderate", "complex"]),
        ("zonesite", "language", [None, "en", "zh"]),
        ("waterworks", "stage", ["feasibility", "preliminary"]),
        ("waterworks", "landform", ["tableland", "ridge", "slope", "terrace", "gully"]),
        ("karst", "fill_kind", ["red_clay", "soil_stones", "sand_stones", "gravel", "rock"]),
    ],
)
def test_a_choice_is_known_by_each_of_its_names_in_the_stored_order(job, name, names):
    choice = parameters_of(job)[name]
    assert [choice.checked(name, str(each)) for each in names] == list(range(len(choice.options)))
