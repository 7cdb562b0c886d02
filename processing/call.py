"""One call of an algorithm: its parameters, and the layers and files that they name."""

from __future__ import annotations

from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
    QgsProviderRegistry,
)

from ..plugin.base.errors import InputError
from ..plugin.base.progress import Progress
from ..plugin.desktop.containers import spatial_tables
from ..plugin.desktop.frame import Frame
from ..plugin.desktop.reading import Snapshot, file_of, raster_source, sources_of
from ..plugin.desktop.threads import MainThread
from ..plugin.jobs.inputs import tell_of_first_layer
from ..plugin.surfaces.heights import Bounds, Heights
from ..plugin.survey.plan import Drawing
from ..plugin.tables.problems import Problems
from ..plugin.tables.reader import Source
from ..plugin.tables.recoding import from_its_file, is_garbled


class Call:
    """Reads parameters by name. One that the algorithm does not have reads as left out."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.parameters = algorithm, parameters
        self.context, self.feedback = context, feedback
        self.progress = Progress(
            lambda done: feedback.setProgress(100 * done), feedback.setProgressText, feedback.isCanceled
        )
        self.problems = Problems()
        # Each file that was read, with the tables read from it in lower case. "" stands for any of them.
        self.files: dict[Path, set[str]] = {}
        self.holes_parameter = "BOREHOLES" if self.has("BOREHOLES") else "INPUT"

    def has(self, name: str) -> bool:
        return self.algorithm.parameterDefinition(name) is not None

    def choice(self, name: str) -> int:
        return self.algorithm.parameterAsEnum(self.parameters, name, self.context) if self.has(name) else 0

    def number(self, name: str) -> float:
        return (
            self.algorithm.parameterAsDouble(self.parameters, name, self.context) if self.has(name) else 0.0
        )

    def switch(self, name: str) -> bool:
        return self.has(name) and self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def text(self, name: str) -> str:
        return self.algorithm.parameterAsString(self.parameters, name, self.context) if self.has(name) else ""

    def file(self, name: str) -> Path | None:
        given = self.algorithm.parameterAsFile(self.parameters, name, self.context) if self.has(name) else ""
        if not given:
            return None
        self._remember(Path(given), "")
        return Path(given)

    def _remember(self, path: Path, table: str) -> None:
        for each in (path, *[path.with_suffix(".dbf")] * (path.suffix.lower() == ".shp")):
            self.files.setdefault(each.resolve(), set()).add(table.lower())

    def _remember_layer(self, layer: QgsMapLayer | None) -> None:
        for provider, source in sources_of(layer, self.context.project()) if layer is not None else ():
            parts = QgsProviderRegistry.instance().decodeUri(provider, source)
            if parts.get("path"):
                self._remember(Path(parts["path"]), parts.get("layerName") or "")

    def _layer(self, name: str) -> Any:
        given = self.parameters.get(name)
        return self.algorithm.parameterAsVectorLayer(
            {name: given.source if isinstance(given, QgsProcessingFeatureSourceDefinition) else given},
            name,
            self.context,
        )

    def _is_owed(self, name: str) -> bool:
        """An optional layer that was given but cannot be opened must not pass for one that was left out."""
        definition = self.algorithm.parameterDefinition(name)
        optional = QgsProcessingParameterDefinition.Flag.FlagOptional
        return definition is not None and bool(self.parameters.get(name) or not definition.flags() & optional)

    def _unreadable(self, name: str) -> InputError:
        title = self.algorithm.parameterDefinition(name).description()
        return InputError('The layer given for "{title}" cannot be opened. Check its path.', title=title)

    def _snapshot(self, name: str) -> Snapshot | None:
        source = (
            self.algorithm.parameterAsSource(self.parameters, name, self.context) if self.has(name) else None
        )
        if source is None:
            if self._is_owed(name):
                raise self._unreadable(name)
            return None
        layer = self._layer(name)
        self._remember_layer(layer)
        if (
            (path := file_of(layer))
            and path.suffix.lower() in (".gpkg", ".sqlite")
            and "|layer" not in layer.source()
        ):
            tell_of_first_layer(path, spatial_tables(path), self.problems)
        return Snapshot.of(source, layer, self.progress)

    @cached_property
    def holes(self) -> Snapshot:
        holes = self._snapshot(self.holes_parameter)
        if holes is None or not len(holes.places):
            raise InputError("The layer has no points. Choose the borehole layer, or clear its filter.")
        return holes

    @cached_property
    def main(self) -> MainThread:
        return MainThread(self.feedback.isCanceled)

    @cached_property
    def frame(self) -> Frame:
        x, y = np.median(self.holes.places, axis=0)
        return Frame.around(self.holes.crs, x, y, self.context.transformContext())

    def drawing(self, name: str) -> Drawing | None:
        """Return a layer in the frame's metres."""
        snapshot = self.holes if name == "BOREHOLES" else self._snapshot(name)
        return snapshot.drawing(self.frame) if snapshot else None

    def table(self, name: str) -> Source | None:
        """Return a table given as the file ``name``, or as the loaded table ``name``_LAYER."""
        path, loaded = self.file(name), self._snapshot(f"{name}_LAYER")
        if loaded is None:
            return path
        if path:
            raise InputError("The table is given both as a file and as a loaded table. Clear one of them.")
        sheet, layer = loaded.table(), self._layer(f"{name}_LAYER")
        behind = file_of(layer)
        if not (behind and is_garbled(sheet) and behind.suffix.lower() in (".csv", ".txt", ".tsv")):
            return sheet
        if layer.isModified():
            raise InputError(
                "{file} has unsaved edits, and QGIS shows its text wrongly. Discard them, and edit the "
                "file in a spreadsheet.",
                file=behind.name,
            )
        return from_its_file(sheet, behind, self.problems)

    def heights(self, name: str, bounds: Bounds) -> Heights | None:
        """Return a raster's levels within these bounds of the frame."""
        raster = (
            self.algorithm.parameterAsRasterLayer(self.parameters, name, self.context)
            if self.has(name)
            else None
        )
        if raster is None:
            if self._is_owed(name):
                raise self._unreadable(name)
            return None
        self._remember_layer(raster)
        return self.main.call(lambda: Heights.of(raster_source(raster, self.frame), bounds))
