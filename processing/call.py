"""One call of an algorithm: its parameters, and the layers and files that they name."""

from __future__ import annotations

import os
from collections.abc import Iterator
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
    QgsWkbTypes,
)

from ..plugin.base.errors import InputError
from ..plugin.base.progress import Progress
from ..plugin.cad.reader import CadFile, is_drawing
from ..plugin.desktop.containers import layers_in
from ..plugin.desktop.frame import Frame, from_epsg, local_grid, stated
from ..plugin.desktop.reading import Snapshot, raster_source
from ..plugin.desktop.taking import TakenRaster, TakenVector
from ..plugin.desktop.threads import MainThread
from ..plugin.jobs.roles import CONTAINERS, TABLE_FILES, layer_for
from ..plugin.surfaces.heights import Bounds, Heights
from ..plugin.survey.holetable import read_hole_table
from ..plugin.survey.overrides import checked_overrides
from ..plugin.survey.plan import Drawing
from ..plugin.tables.files import holds_lizheng, is_programs_own, read_sheets
from ..plugin.tables.problems import Problems
from ..plugin.tables.reader import Reader, Source
from ..plugin.tables.recoding import from_its_file, is_garbled
from .taken import Taken, several, take_layer


class Call:
    """Reads parameters by name. One that the algorithm does not have reads as left out."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        taken: Taken,
    ) -> None:
        self.algorithm, self.parameters, self.taken = algorithm, parameters, taken
        self.context, self.feedback = context, feedback
        self.progress = Progress(
            lambda done: feedback.setProgress(100 * done), feedback.setProgressText, feedback.isCanceled
        )
        self.problems = Problems()
        if hasattr(
            feedback, "watch"
        ):  # the panel shows how the inputs were read, whether or not they are whole
            feedback.watch(self.problems)
        # Each file that was read, with the tables read from it in lower case. "" stands for any of them.
        self.files: dict[Path, set[str]] = {}
        self._copies: dict[str, TakenVector | TakenRaster | None] = {}
        self.holes_parameter = "BOREHOLES" if self.has("BOREHOLES") else "INPUT"

    def has(self, name: str) -> bool:
        return self.algorithm.parameterDefinition(name) is not None

    def choice(self, name: str) -> int:
        return self.algorithm.parameterAsEnum(self.parameters, name, self.context) if self.has(name) else 0

    def choices(self, name: str) -> tuple[int, ...]:
        given = self.parameters.get(name) not in (None, "", [])
        return tuple(self.algorithm.parameterAsEnums(self.parameters, name, self.context)) if given else ()

    def base_layers(self) -> list[QgsMapLayer]:
        given = self.parameters.get("BASE_LAYERS") if self.has("BASE_LAYERS") else None
        if len(self.taken.base_layers) < (len(given) if isinstance(given, (list, tuple)) else bool(given)):
            raise self._unreadable("BASE_LAYERS")
        return self.taken.base_layers

    def number(self, name: str) -> float:
        return (
            self.algorithm.parameterAsDouble(self.parameters, name, self.context) if self.has(name) else 0.0
        )

    def switch(self, name: str) -> bool:
        return self.has(name) and self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def text(self, name: str) -> str:
        return self.algorithm.parameterAsString(self.parameters, name, self.context) if self.has(name) else ""

    def paths(self, name: str) -> list[Path]:
        """Return the files given for a parameter: one, a list, or several parted by semicolons."""
        if not self.has(name):
            return []
        given = self.parameters.get(name)
        if isinstance(given, (list, tuple)):
            names = [str(each) for each in given]
        else:
            text = str(given) if isinstance(given, PathLike) else self.text(name) if given else ""
            names = [text] if os.path.isfile(text) else text.split(";")
        found = [Path(each.strip()) for each in names if each.strip()]
        for path in found:
            self._remember(path, "")
        return found

    def file(self, name: str) -> Path | None:
        found = self.paths(name)
        if len(found) > 1:
            raise InputError(
                '"{title}" takes one file.', title=self.algorithm.parameterDefinition(name).description()
            )
        return found[0] if found else None

    def lab_files(self) -> list[Path]:
        return [*self.paths("SAMPLES"), *self.paths("MORE_SAMPLES")]

    def _remember(self, path: Path, table: str) -> Path:
        for each in (path, *[path.with_suffix(".dbf")] * (path.suffix.lower() == ".shp")):
            self.files.setdefault(each.resolve(), set()).add(table.lower())
        return path

    def _opened(self, name: str, given: Any) -> Any:
        """Open a file that is not loaded, well away from the project."""
        context = QgsProcessingContext()
        context.copyThreadSafeSettings(self.context)
        context.setProject(None)
        try:
            return take_layer(self.algorithm, name, given, context)
        finally:
            self.main.delete(context)

    def _copy(self, name: str, given: Any, key: str) -> Any:
        """Return the copy of a layer that is given for a parameter, and kept under a ``key``."""
        if key not in self._copies:
            is_taken = key in self.taken.layers
            if (
                isinstance(given, (str, PathLike))
                and os.path.exists(given)
                and Path(given).suffix.lower() in CONTAINERS
            ):
                inner = layers_in(Path(given))
                table = layer_for(name, Path(given).name, inner, self.problems)
                if table and len(inner) > 1:
                    given, is_taken = f"{given}|layername={table}", is_taken and table == next(iter(inner))
            layer = self.taken.layers[key] if is_taken else self._opened(name, given) if given else None
            for path, table in layer.reads if layer else ():
                self._remember(path, table)
            self._copies[key] = layer
        return self._copies[key]

    def _layer(self, name: str) -> Any:
        """Return the copy of a parameter's layer; None if there is none, or it cannot be opened."""
        return self._copy(name, self.parameters.get(name) if self.has(name) else None, name)

    def _is_outstanding(self, name: str) -> bool:
        """An optional layer that was given but cannot be opened must not pass for one that was left out."""
        definition = self.algorithm.parameterDefinition(name)
        optional = QgsProcessingParameterDefinition.Flag.FlagOptional
        return definition is not None and bool(self.parameters.get(name) or not definition.flags() & optional)

    def _unreadable(self, name: str) -> InputError:
        title = self.algorithm.parameterDefinition(name).description()
        return InputError('The layer given for "{title}" cannot be opened. Check its path.', title=title)

    def _needed(self, name: str) -> Any:
        if (layer := self._layer(name)) is None and self._is_outstanding(name):
            raise self._unreadable(name)
        return layer

    def _snapshot(self, name: str) -> Snapshot | None:
        return Snapshot.of(layer, self.progress) if (layer := self._needed(name)) else None

    @cached_property
    def _hole_file(self) -> Path | None:
        """A file of holes, also one that is given as the layer and that QGIS cannot open."""
        given, file = self.parameters.get("BOREHOLES"), self.file("BOREHOLES_FILE")
        if not file and isinstance(given, str) and os.path.isfile(given) and self._layer("BOREHOLES") is None:
            return self._remember(Path(given), "")
        return file

    @cached_property
    def holes(self) -> Snapshot:
        """The holes in their own CRS, from a layer of points or from a table."""
        name, file = self.holes_parameter, self._hole_file
        layer = None if file and file == Path(str(self.parameters.get(name))) else self._snapshot(name)
        if (layer is None) == (file is None):
            raise InputError("Give the boreholes either as a layer or as a table file.")
        if layer is not None and (
            len(layer.places) or not layer.geometries or not self.has("BOREHOLES_FILE")
        ):
            if not len(layer.places):
                raise InputError("The layer has no points. Choose the borehole layer, or clear its filter.")
            if name == "BOREHOLES" and not any(
                each.type() == QgsWkbTypes.GeometryType.PointGeometry for each in layer.geometries
            ):
                raise InputError("The layer has no points. Choose the borehole layer, or clear its filter.")
            return layer
        return self._located(
            self._as_table(self._layer(name), layer) if layer is not None else file or Path()
        )

    @cached_property
    def _more_holes(self) -> list[Any]:
        return several(self.parameters.get("MORE_BOREHOLES")) if self.has("MORE_BOREHOLES") else []

    @cached_property
    def _more_hole_files(self) -> dict[int, Path]:
        """The further hole tables that we read ourselves, by their places in the list."""
        paths = {
            at: Path(each) for at, each in enumerate(self._more_holes) if isinstance(each, (str, PathLike))
        }
        return {
            at: self._remember(path, "")
            for at, path in paths.items()
            if os.path.isfile(path) and (path.suffix.lower() in TABLE_FILES or is_programs_own(path))
        }

    def more_holes(self) -> Iterator[Snapshot]:
        """Yield the holes of each further survey. With no CRS chosen, a table may share that of the first."""
        for at, given in enumerate(self._more_holes):
            if at in self._more_hole_files:
                yield self._located(self._more_hole_files[at], self.holes.crs)
            elif (layer := self._copy("BOREHOLES", given, f"MORE_BOREHOLES {at}")) is None:
                raise self._unreadable("MORE_BOREHOLES")
            else:
                own = Snapshot.of(layer, self.progress)
                yield own if len(own.places) else self._located(self._as_table(layer, own), self.holes.crs)

    def _located(self, source: Source, usual: QgsCoordinateReferenceSystem | None = None) -> Snapshot:
        """Read a table of holes with their coordinates."""
        crs = self.taken.crs
        if (
            self.parameters.get("CRS")
            and not crs.isValid()
            and not isinstance(self.parameters["CRS"], QgsCoordinateReferenceSystem)
        ):
            raise InputError(
                "{name} is not a known CRS. Give it as, for example, EPSG:4545.", name=self.text("CRS")
            )
        if not crs.isValid() and usual is not None and not usual.isGeographic():
            crs = usual
        if of_project := not crs.isValid() and self.taken.project_crs is not None:
            crs = QgsCoordinateReferenceSystem(self.taken.project_crs)
        reader = Reader(checked_overrides(self.text("COLUMNS")), self.problems, self.progress.part(0, 0))
        described = stated(crs, of_project)
        shared = described and described._replace(is_shared=bool(self._more_holes))
        points, epsg = read_hole_table(reader, source, self.choice("AXES"), shared)
        return Snapshot.of_points(points, from_epsg(epsg) if epsg else crs if crs.isValid() else local_grid())

    @cached_property
    def main(self) -> MainThread:
        return MainThread(self.feedback.isCanceled)

    @cached_property
    def frame(self) -> Frame:
        x, y = np.median(self.holes.places, axis=0)
        return Frame.around(self.holes.crs, x, y, self.context.transformContext())

    def drawing(self, name: str) -> Drawing | None:
        """Return a layer in the frame's metres."""
        snapshot = self._snapshot(name)
        return snapshot.drawing(self.frame, name == "CONTOURS") if snapshot else None

    def cad_file(self, name: str) -> CadFile | None:
        """Return the drawing that a layer is read from, if it is one."""
        given = self.parameters.get(name) if self.has(name) else None
        if isinstance(given, str) and is_drawing(name, Path(given)) and os.path.isfile(given):
            return CadFile(self._remember(Path(given), ""))
        if name == "DRAWING":
            return CadFile(path) if (path := self.file(name)) else None
        layer = self._layer(name)
        if layer is None or (path := layer.file) is None or not is_drawing(name, path, is_loaded=True):
            return None
        if not layer.left_out:
            return CadFile(path)
        vertices = [(at.x(), at.y()) for each in layer.features for at in each.geometry().vertices()]
        return CadFile(path, frozenset(map(tuple, np.round(vertices, 3).tolist())))

    def _as_table(self, layer: Any, loaded: Snapshot) -> Source:
        """Return a loaded table, or the file behind it where that holds what QGIS has lost."""
        sheet, behind = loaded.table(), layer.file
        ending = behind.suffix.lower() if behind else ""
        is_whole = not (sheet.hidden or layer.is_edited or layer.has_added_fields)
        if is_whole and ending in (".xlsx", ".xls"):  # merged cells, and words in columns of numbers
            sheets = read_sheets(behind, "", self.problems) if layer.table else []
            return next((each for each in sheets if each.name == layer.table), behind)
        if not (behind and is_garbled(sheet) and ending in (".csv", ".txt", ".tsv")):
            return sheet
        if layer.is_edited:
            raise InputError(
                "{file} has unsaved edits, and QGIS shows its text wrongly. Discard them, and edit the file "
                "in a spreadsheet.",
                file=behind.name,
            )
        return from_its_file(sheet, behind, self.problems)

    def _table_or_file(self, name: str) -> list[Source]:
        """Read a file ourselves where we can, so that an error names the row that a spreadsheet shows."""
        given = self.parameters.get(name)
        path = Path(given) if isinstance(given, (str, PathLike)) and os.path.isfile(given) else None
        if path and path.suffix.lower() not in CONTAINERS:
            return [self._remember(path, "")]
        loaded = self._snapshot(name)
        return [] if loaded is None else [self._as_table(self._layer(name), loaded)]

    def tables(self, name: str) -> list[Source]:
        """Return the tables given as files or loaded. A Lizheng file of holes brings its own."""
        if self.has(name) and self.algorithm.parameterDefinition(name).type() == "source":
            return self._table_or_file(name)
        loaded, holes = self._snapshot(f"{name}_LAYER"), self._hole_file
        if loaded is not None and self.paths(name):
            raise InputError("The table is given both as a file and as a loaded table. Clear one of them.")
        found: list[Source] = [] if loaded is None else [self._as_table(self._layer(f"{name}_LAYER"), loaded)]
        found += [*self.paths(name), *self.paths(f"MORE_{name}")]
        files = [*filter(None, [holes]), *self._more_hole_files.values()]
        if self.has(name) and (not found or len(files) > 1):
            found += [path for path in files if path not in found and holds_lizheng(path, name.lower())]
        return found

    def heights(self, name: str, bounds: Bounds) -> Heights | None:
        """Return a raster's levels within these bounds of the frame."""
        raster = self._needed(name)
        return Heights.of(raster_source(raster, self.frame), bounds) if raster else None
