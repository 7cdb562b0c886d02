"""All that a run needs of the user's project, taken on the main thread before the run starts.

The user may remove a layer or close the project at any moment, and QGIS crashes if another thread is
using it then. Files that are not loaded are left for the run to open.
"""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ..plugin.desktop.gdaloptions import leaving_no_statistics
from ..plugin.desktop.taking import TakenRaster, TakenVector, file_of


@dataclass
class Taken:
    """``layers`` holds those that were loaded, by parameter. None stands for one that cannot be read."""

    layers: dict[str, TakenVector | TakenRaster | None] = field(default_factory=dict)
    base_layers: list[QgsMapLayer] = field(default_factory=list)
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    project_crs: QgsCoordinateReferenceSystem | None = None
    project_file: Path | None = None

    def close(self) -> None:
        """Close the base layers' files, which may be among those that the results replace."""
        while self.base_layers:
            layer = self.base_layers.pop()
            if isinstance(layer, QgsVectorLayer):
                layer.reload()  # closes its spare connections
            sip.delete(layer)


def several(given: Any) -> list[Any]:
    """Return a parameter's values: one, a list, or several paths parted by semicolons."""
    if isinstance(given, str) and not os.path.isfile(given):
        return [each.strip() for each in given.split(";") if each.strip()]
    return list(given) if isinstance(given, (list, tuple)) else [] if given is None else [given]


def _is_loaded(given: Any, context: QgsProcessingContext) -> bool:
    if isinstance(given, QgsProcessingFeatureSourceDefinition):
        given = given.source
    if isinstance(given, QgsProperty):
        given = given.value(context.expressionContext())[0]
    if isinstance(given, (str, PathLike)):
        return QgsProcessingUtils.mapLayerFromString(str(given), context, False) is not None
    return given is not None


def take_layer(
    algorithm: QgsProcessingAlgorithm, name: str, given: Any, context: QgsProcessingContext
) -> TakenVector | TakenRaster | None:
    """Return a copy of the layer that is given for a parameter; None if it cannot be opened."""
    if algorithm.parameterDefinition(name).type() == "raster":
        if isinstance(given, (str, PathLike)) and Path(given).is_file() and not _is_loaded(given, context):
            return TakenRaster.of_file(Path(given))
        raster = algorithm.parameterAsRasterLayer({name: given}, name, context)
        return TakenRaster.of(raster) if raster is not None and raster.isValid() else None
    whole = given.source if isinstance(given, QgsProcessingFeatureSourceDefinition) else given
    layer = algorithm.parameterAsVectorLayer({name: whole}, name, context)
    source = algorithm.parameterAsSource({name: given}, name, context)
    is_open = source is not None and layer is not None and layer.isValid()
    return TakenVector.of(source, layer, context.project()) if is_open else None


def take(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> Taken:
    """Copy the loaded layers that the parameters name, and the CRSs."""
    project = context.project()
    taken = Taken()
    if project is not None:
        taken.project_crs = project.crs()
        taken.project_file = Path(project.fileName()).resolve() if project.fileName() else None
    for definition in algorithm.parameterDefinitions():
        name, given = definition.name(), parameters.get(definition.name())
        if definition.type() in ("source", "raster") and _is_loaded(given, context):
            taken.layers[name] = take_layer(algorithm, name, given, context)
        elif name == "MORE_BOREHOLES":
            for at, each in enumerate(several(given)):
                if _is_loaded(each, context):
                    taken.layers[f"{name} {at}"] = take_layer(algorithm, "BOREHOLES", each, context)
        elif name == "BASE_LAYERS" and given:
            own = QgsProcessingContext()  # it owns the layers that are opened here, on this thread
            own.copyThreadSafeSettings(context)
            for each in given if isinstance(given, (list, tuple)) else [given]:
                with leaving_no_statistics(Path(each) if isinstance(each, (str, PathLike)) else None):
                    found = algorithm.parameterAsLayerList(
                        {name: each}, name, context if _is_loaded(each, context) else own
                    )
                for layer in found:
                    with leaving_no_statistics(file_of(layer)):
                        taken.base_layers.append(layer.clone())
        elif name == "CRS":
            taken.crs = algorithm.parameterAsCrs(parameters, name, context)
    return taken
