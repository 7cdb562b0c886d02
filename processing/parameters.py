"""A declared parameter as Processing defines it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ..plugin.base.i18n import ui
from ..plugin.parameters import kinds
from ..plugin.parameters.sets import Listed

_SOURCE = QgsProcessing.SourceType
SHAPES = {
    kinds.POINT: _SOURCE.TypeVectorPoint,
    kinds.LINE: _SOURCE.TypeVectorLine,
    kinds.POLYGON: _SOURCE.TypeVectorPolygon,
    kinds.TABLE: _SOURCE.TypeVector,
}


def _vector(name: str, title: str, vector: kinds.Vector) -> Any:
    shapes = [SHAPES[shape] for shape in vector.shapes]
    return QgsProcessingParameterFeatureSource(name, title, shapes, optional=not vector.is_required)


def _file(name: str, title: str, file: kinds.File) -> Any:
    filters = ";;".join(f"{ui(kind)} ({patterns})" for kind, patterns in file.filters)
    return QgsProcessingParameterFile(name, title, optional=not file.is_required, fileFilter=filters)


def _folder(name: str, title: str, folder: kinds.Folder) -> Any:
    behaviour = QgsProcessingParameterFile.Behavior.Folder
    return QgsProcessingParameterFile(name, title, behaviour, optional=not folder.is_required)


def _number(name: str, title: str, number: kinds.Number) -> Any:
    types = QgsProcessingParameterNumber.Type
    least, most = number.offered or (number.least * number.scale, number.most * number.scale)
    kind, default = types.Integer if number.is_whole else types.Double, number.default * number.scale
    definition = QgsProcessingParameterNumber(name, title, kind, default, minValue=least, maxValue=most)
    definition.setMetadata({"widget_wrapper": {"decimals": 2}})
    return definition


def _options(choice: kinds.Choice) -> list[str]:
    return [
        f"{name}  {ui(title)}" if choice.shows_names and name else ui(title)
        for name, title in choice.options.items()
    ]


def _text(name: str, title: str, _: kinds.Parameter) -> Any:
    return QgsProcessingParameterString(name, title, optional=True)


# How each kind is defined, from its name, its title and its declaration
_DEFINED: dict[type, Callable[[str, str, Any], Any]] = {
    kinds.Vector: _vector,
    kinds.Raster: lambda name, title, _: QgsProcessingParameterRasterLayer(name, title, optional=True),
    kinds.File: _file,
    kinds.Files: lambda name, title, _: QgsProcessingParameterMultipleLayers(
        name, title, _SOURCE.TypeFile, optional=True
    ),
    kinds.MapLayers: lambda name, title, _: QgsProcessingParameterMultipleLayers(
        name, title, _SOURCE.TypeMapLayer, optional=True
    ),
    kinds.Folder: _folder,
    kinds.OutputFolder: lambda name, title, _: QgsProcessingParameterFolderDestination(
        name, title, QgsProcessing.TEMPORARY_OUTPUT
    ),
    kinds.Crs: lambda name, title, _: QgsProcessingParameterCrs(name, title, optional=True),
    kinds.Text: _text,
    kinds.Pairs: _text,
    kinds.Switch: lambda name, title, switch: QgsProcessingParameterBoolean(name, title, switch.default),
    kinds.Number: _number,
    kinds.Choice: lambda name, title, choice: QgsProcessingParameterEnum(
        name, title, _options(choice), defaultValue=choice.default
    ),
    kinds.Choices: lambda name, title, choices: QgsProcessingParameterEnum(
        name, title, _options(choices), True, optional=True
    ),
}


def helped(definition: Any, text: str) -> Any:
    definition.setHelp(text)
    return definition


def definition_of(entry: Listed, parameter: kinds.Parameter) -> Any:
    definition = _DEFINED[type(parameter)](entry.name.upper(), parameter.titled(ui), parameter)
    if entry.is_advanced:
        definition.setFlags(definition.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return helped(definition, ui(parameter.help))
