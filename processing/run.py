"""One run of an algorithm: its parameters read into the engine's terms."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingUtils,
)

from ..plugin.base.errors import InputError
from ..plugin.base.i18n import ui
from ..plugin.base.progress import Progress
from ..plugin.desktop.frame import Frame, on_globe
from ..plugin.desktop.reading import Levels, Snapshot, file_of
from ..plugin.desktop.threads import MainThread
from ..plugin.ground.model import GroundModel
from ..plugin.jobs.inputs import Inputs, whole_area
from ..plugin.plan.adequacy import Scope
from ..plugin.results.folder import cannot_write
from ..plugin.surfaces.field import Interpolation
from ..plugin.surfaces.variogram import Variogram
from ..plugin.survey.overrides import checked_overrides
from ..plugin.survey.plan import Drawing
from ..plugin.tables.problems import Problems, SurveyError
from ..plugin.tables.reader import Source
from . import parameters as shared
from .outputs import Outputs

if TYPE_CHECKING:
    from ..plugin.ground.site import Site
    from ..plugin.plan.check import Plan


class Run:
    """Reads parameters, and remembers each input for the record. ``outputs`` takes the results."""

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
        self.read: dict[str, Path | Drawing] = {}  # each input parameter's file or features
        self.files: set[Path] = set()
        self.holes_parameter = "BOREHOLES"
        self._snapshots: dict[str, Snapshot | None] = {}
        self.language = shared.LANGUAGES[self.choice("LANGUAGE")]
        self.outputs = Outputs(self)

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
        self.read[name] = path = Path(given)
        self.files.add(path)
        return path

    def _layer(self, name: str) -> Any:
        given = self.parameters.get(name)
        return self.algorithm.parameterAsVectorLayer(
            {name: given.source if isinstance(given, QgsProcessingFeatureSourceDefinition) else given},
            name,
            self.context,
        )

    def _unreadable(self, name: str) -> InputError:
        """An optional layer that was given but cannot be opened must not pass for one that was left out."""
        title = self.algorithm.parameterDefinition(name).description()
        return InputError('The layer given for "{title}" cannot be opened. Check its path.', title=title)

    def snapshot(self, name: str) -> Snapshot | None:
        if name not in self._snapshots and self.has(name):
            source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
            if source is None and self.parameters.get(name):
                raise self._unreadable(name)
            layer = None if source is None else self._layer(name)
            self.files.update(filter(None, [file_of(layer)]))
            self._snapshots[name] = None if source is None else Snapshot.of(source, layer, self.progress)
        return self._snapshots.get(name)

    @cached_property
    def holes(self) -> Snapshot:
        holes = self.snapshot(self.holes_parameter)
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

    @cached_property
    def overrides(self) -> dict[str, str]:
        pairs = [
            pair.partition("=")
            for pair in re.split("[;；\n]", self.text("COLUMNS").replace("＝", "="))
            if pair.strip()
        ]
        return checked_overrides({name.strip().lower(): header.strip() for name, _, header in pairs})

    @cached_property
    def inputs(self) -> Inputs:
        inputs = Inputs(
            self.frame.lon_lat,
            self.overrides,
            self.progress.part(0, 0.05, ui("Reading the input")),
            self.problems,
        )
        if self.frame.lon_lat is None:
            inputs.on_local_grid(self.holes.places)
        return inputs

    def drawing(self, name: str) -> Drawing | None:
        """Return a layer in the frame's metres. One with no CRS is taken as it is, if it lies at the site."""
        snapshot = self.snapshot(name)
        if snapshot is None:
            return None
        if isinstance(known := self.read.get(name), Drawing):
            return known
        if self.frame.lon_lat and not on_globe(snapshot.crs) and len(snapshot.places):
            apart = np.abs(np.median(snapshot.places, axis=0) - np.median(self.holes.places, axis=0))
            if self.holes.crs != self.frame.crs or (apart > np.ptp(self.holes.places, axis=0) + 2000).any():
                raise InputError(
                    "Of {name} and the boreholes, only one has a CRS. Set the CRS of both.",
                    name=snapshot.sheet.file,
                )
            self.problems.warn(
                "{name} has no CRS, and is taken to share the boreholes'.", name=snapshot.sheet.file
            )
        self.read[name] = drawing = snapshot.drawing(self.frame)
        return drawing

    def required(self, name: str) -> Drawing:
        drawing = self.drawing(name)
        if drawing is None:
            raise self._unreadable(name)
        return drawing

    def table(self, name: str) -> Source | None:
        """Return a table given as the file ``name``, or as the loaded table ``name``_LAYER."""
        path, loaded = self.file(name), self.snapshot(f"{name}_LAYER")
        if loaded is None:
            return path
        if path:
            raise InputError("The table is given both as a file and as a loaded table. Clear one of them.")
        sheet, behind = loaded.table(), file_of(self._layer(f"{name}_LAYER"))
        self.read[f"{name}_LAYER"] = Drawing(sheet, ())
        # QGIS opens GBK text as UTF-8 and loses its characters; the file itself still has them.
        garbled = any("\ufffd" in str(cell) for _, row in sheet.rows[:20] for cell in row)
        return behind if garbled and behind else sheet

    def interpolation(self) -> Interpolation:
        model, variogram = shared.MODELS[self.choice("VARIOGRAM_MODEL")], None
        if bool(model) != bool(self.number("VARIOGRAM_RANGE")):
            raise InputError("A variogram of your own needs both a model and a range. Give both, or neither.")
        if model:
            range_m, nugget, ratio, azimuth, sill = (
                self.number(f"VARIOGRAM_{name}") for name in ("RANGE", "NUGGET", "RATIO", "AZIMUTH", "SILL")
            )
            variogram = Variogram(model, range_m, nugget, ratio, azimuth, sill or None)
        boundary = whole_area(self.drawing("BOUNDARY"))
        return Interpolation(
            self.choice("METHOD"),
            boundary,
            self.number("CELL_SIZE"),
            variogram,
            self.inputs.areas(self.drawing("LANDFORMS")),
        )

    def plan(self) -> Plan | None:
        buildings, pipes, ponds = map(self.drawing, ("BUILDINGS", "PIPES", "PONDS"))
        return self.inputs.plan(buildings, pipes, ponds, shared.CLASSES[self.choice("DEFAULT_CLASS")])

    def scope(self) -> Scope:
        return Scope(
            self.choice("STAGE"),
            self.choice("LANDFORM"),
            self.choice("COMPLEXITY"),
            shared.CLASSES[self.choice("SURVEY_CLASS")],
        )

    def site(self) -> Site:
        """Read the survey. Call it after the other layers are read: it stops on all their errors together."""
        base = self.number("FOUNDATION_DEPTH")
        survey = self.inputs.survey(
            self.required("BOREHOLES"), self.table("SAMPLES"), base, self.number("BASE_PRESSURE")
        )
        wetted = self.switch("WETTED") or whole_area(self.drawing("WETTED_AREAS")) or False
        return self.inputs.site(
            survey,
            self.choice("REGION"),
            self.drawing("REGIONS"),
            base,
            self.number("BETA0"),
            wetted,
            self._design_ground(survey.xy),
        )

    def _design_ground(self, xy: np.ndarray) -> Levels | None:
        if not self.has("DESIGN_GROUND"):
            return None
        raster = self.algorithm.parameterAsRasterLayer(self.parameters, "DESIGN_GROUND", self.context)
        if raster is None:
            if self.parameters.get("DESIGN_GROUND"):
                raise self._unreadable("DESIGN_GROUND")
            return None
        if (path := file_of(raster)) and path.is_file():
            self.read["DESIGN_GROUND"] = path
            self.files.add(path)
        shapes = [
            shape
            for drawing in self.read.values()
            if isinstance(drawing, Drawing)
            for shape in drawing.shapes
            if shape is not None and not shape.is_empty
        ]
        bounds = np.array([shape.bounds for shape in shapes])
        margin = np.nanmax(np.nanmax(xy, axis=0) - np.nanmin(xy, axis=0)) / 2 + 50
        west, south = bounds[:, :2].min(axis=0) - margin
        east, north = bounds[:, 2:].max(axis=0) + margin
        return self.main.call(partial(Levels, raster, self.frame, (west, south, east, north)))

    def model(self) -> GroundModel:
        how = self.interpolation()
        return GroundModel(self.site(), how, self.number("CONFIDENCE") / 100, self.progress.part(0.05, 0.1))

    @contextmanager
    def guarded(self) -> Iterator[None]:
        """Log what the reading found. On any failure, leave nothing half written."""
        try:
            try:
                yield
            finally:
                for problem in [each for each in self.problems.found if each.severity != "error"][:200]:
                    self.feedback.pushInfo(str(problem))
        except BaseException as error:
            self.outputs.abandon()
            if isinstance(error, SurveyError):
                path = QgsProcessingUtils.generateTempFilename("problems.xlsx")
                self.outputs.write_problems(Path(path))
                raise InputError(
                    "{message}\nAll the problems, as a table: {file}", message=error, file=path
                ) from None
            if isinstance(error, OSError):
                raise cannot_write(Path(error.filename or self.outputs.destination), error) from None
            if isinstance(error, MemoryError):
                raise InputError(
                    "The computer ran out of memory. Use a larger cell size, or a smaller boundary."
                ) from None
            raise
