"""A run's results on their way out. Nothing is replaced until everything has been worked out."""

from __future__ import annotations

import weakref
from collections.abc import Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform

from ..plugin.base.errors import InputError
from ..plugin.base.features import Features
from ..plugin.base.i18n import ui
from ..plugin.base.notes import Note, in_order
from ..plugin.desktop import loading
from ..plugin.desktop.frame import wkt_of
from ..plugin.desktop.sheets.printing import Printing
from ..plugin.desktop.writing import fill, structure
from ..plugin.report.record import add_record, file_checksum, layer_checksum
from ..plugin.results.folder import GEOPACKAGE, MAPS, PROJECT, REPORT, Staging, read_manifest
from ..plugin.results.results import Results, notes_table
from ..plugin.surfaces.grid import Raster
from ..plugin.surfaces.rasters import write_raster
from . import parameters as shared

if TYPE_CHECKING:
    from .run import Run


class Outputs:
    """Collects what an algorithm produces. ``values`` is what Processing returns to its caller."""

    def __init__(self, run: Run) -> None:
        # The run owns this. A cycle would leave the run's layers to another thread's garbage collector.
        self.run = weakref.proxy(run)
        self.values: dict[str, Any] = {}
        self.notes: list[Note] = []
        self.destination = ""
        self._sinks: list[tuple[str, Features, str, QgsCoordinateReferenceSystem | None]] = []
        self._stagings: list[Staging] = []
        self._styles: dict[str, str] = {}
        self._to_load: tuple[Path, list[str], str, str] | None = None

    def layer(
        self, parameter: str, features: Features, style: str, crs: QgsCoordinateReferenceSystem | None = None
    ) -> None:
        """Send features to a sink: in the frame's CRS, or moved to ``crs``."""
        self._sinks.append((parameter, features, style, crs))

    def layers(self, results: Results, **names: str) -> None:
        """Send a job's layers to the sinks that are named for them, and take its notes."""
        for parameter, name in names.items():
            if name in results.layers:
                self.layer(parameter, results.layers[name], name)
        self.notes += results.notes

    def wanted(self, parameter: str) -> bool:
        """Say whether the user asked for an optional output."""
        return bool(self.run.parameters.get(parameter))

    def _staging(self, folder: Path) -> Staging:
        self.destination = str(folder)
        self._stagings.append(Staging(folder, self.run.files))
        return self._stagings[-1]

    def file(self, parameter: str, path: str = "") -> Path:
        """Return where to write an output file. It takes its real place when the run is whole."""
        run = self.run
        target = Path(path or run.algorithm.parameterAsFileOutput(run.parameters, parameter, run.context))
        self._claim(str(target))
        self.values[parameter] = str(target)
        return self._staging(target.parent).path / target.name

    def raster(self, parameter: str, raster: Raster, style: str) -> None:
        run = self.run
        path = run.algorithm.parameterAsOutputLayer(run.parameters, parameter, run.context)
        if not path.lower().endswith((".tif", ".tiff")):
            raise InputError("{file} must be a GeoTIFF. End its name in .tif.", file=path)
        write_raster(self.file(parameter, path), raster, wkt_of(run.frame.crs))
        self._styles[path] = style

    def folder(self, parameter: str = "OUTPUT_FOLDER") -> Staging:
        """Return the staging of the output folder, refusing at once one that cannot be used."""
        run = self.run
        folder = Path(
            run.algorithm.parameterAsFileOutput(run.parameters, parameter, run.context)
            if parameter == "OUTPUT_FOLDER"
            else run.text(parameter)
        ).absolute()
        project = run.context.project()
        if (
            project is not None
            and project.fileName()
            and Path(project.fileName()).resolve() == (folder / PROJECT).resolve()
        ):
            raise InputError(
                "{file} is the open project, and the results would replace it. Save it under another name, "
                "or choose another folder.",
                file=folder / PROJECT,
            )
        read_manifest(folder)
        self.values["OUTPUT_FOLDER"] = str(folder)
        return self._staging(folder)

    def printing(self) -> Printing:
        return Printing(self.run.text("PROJECT_NAME"), shared.PAPERS[self.run.choice("PAPER")])

    def publish(self, staging: Staging, results: Results) -> None:
        """Write a whole job's folder."""
        from ..plugin.desktop.publish import publish

        run = self.run
        staging.inputs |= {path.resolve() for path in run.files}
        staging.spare_inputs([staging.folder / GEOPACKAGE])
        add_record(results, self._settings(), run.problems)
        publish(staging, results, run.frame.crs, self.printing(), run.main, run.progress.part(0.4, 0.98))
        self.notes += results.notes
        for finding in results.findings:
            run.feedback.pushInfo(finding)
        files = {"MAPS": MAPS, "PROJECT": PROJECT, "REPORT": REPORT, "GEOPACKAGE": GEOPACKAGE}
        self.values.update({key: str(staging.folder / name) for key, name in files.items()})
        self.load(staging.folder, read_manifest(staging.path)["layers"], results.title)

    def load(self, folder: Path, names: Iterable[str], title: str, package: str = GEOPACKAGE) -> None:
        if self.run.switch("LOAD_RESULTS"):
            self._to_load = folder, list(names), title, package

    def _settings(self) -> list[tuple[str, str, str]]:
        run = self.run
        rows = [("CRS", f"{run.frame.crs.description()} {run.frame.crs.authid()}".strip(), "")]
        for definition in run.algorithm.parameterDefinitions():
            name, given = definition.name(), run.read.get(definition.name())
            if isinstance(given, Path):
                rows.append((name, given.name, file_checksum(given)))
            elif given is not None:
                rows.append(
                    (name, f"{given.sheet.file} ({len(given.sheet.rows) - 1})", layer_checksum(given))
                )
            elif definition.type() == "enum":
                rows.append((name, str(run.choice(name)), ""))
            elif definition.type() in ("number", "boolean", "string") and run.text(name):
                rows.append((name, run.text(name), ""))
        return rows

    def write_problems(self, path: Path) -> None:
        """Save the reading's findings, and send them to their sink if the algorithm has one."""
        from ..plugin.report.workbook import write_workbook

        problems = Features(self.run.problems.table())
        write_workbook(path, {"reading_log": problems})
        if self.run.has("OUTPUT_PROBLEMS"):
            self._write_sink("OUTPUT_PROBLEMS", problems, "reading_log", None)

    def _claim(self, destination: str) -> None:
        """Refuse a destination that is an input's file, or another output's."""
        path = Path(destination).resolve()
        if path in {file.resolve() for file in self.run.files}:
            raise InputError(
                "{file} is an input, and the results would replace it. Choose another place for them.",
                file=destination,
            )
        if destination in self.values.values():
            raise InputError(
                "{file} is given for two outputs. Give each a file of its own.", file=destination
            )

    def _write_sink(
        self, parameter: str, features: Features, style: str, crs: QgsCoordinateReferenceSystem | None
    ) -> None:
        run = self.run
        own = (
            run.frame.crs
            if features.kind and run.has(run.holes_parameter)
            else crs or QgsCoordinateReferenceSystem()
        )
        crs = own if crs is None else crs
        sink, self.destination = run.algorithm.parameterAsSink(
            run.parameters, parameter, run.context, *structure(features), crs
        )
        if sink is None:
            return
        fill(
            sink,
            features,
            QgsCoordinateTransform(own, crs, run.context.transformContext()) if own != crs else None,
        )
        self.values[parameter], self._styles[self.destination] = self.destination, style
        texts = features.table.select_dtypes(object)
        if self.destination.lower().endswith(".shp") and any(
            len(str(cell).encode()) > 254 for cell in texts.to_numpy().ravel()
        ):
            run.feedback.pushWarning(
                ui(
                    "A shapefile cuts text at 254 bytes, so some notes are cut short. A GeoPackage keeps "
                    "them whole."
                )
            )

    def _check_sinks(self) -> None:
        run, files = self.run, []
        for parameter, *_ in self._sinks:
            given = run.parameters.get(parameter)
            given = (
                given.sink.valueAsString(run.context.expressionContext())[0]
                if hasattr(given, "sink")
                else given
            )
            if (
                isinstance(given, str)
                and Path(given).suffix
                and not given.startswith(("memory:", "ogr:", "postgres"))
            ):
                self._claim(given)
                if given in files:
                    raise InputError(
                        "{file} is given for two outputs. Give each a file of its own.", file=given
                    )
                files.append(given)

    def finish(self) -> None:
        """Write the sinks, report the notes, put the files in place, and ask for the layers to be loaded."""
        run = self.run
        run.progress.at(0.99)
        if run.has("OUTPUT_NOTES"):
            self.layer("OUTPUT_NOTES", notes_table(self.notes), "notes")
        self._check_sinks()
        for staging in self._stagings:
            staging.spare_inputs(staging.replaced())
        for sink in self._sinks:
            self._write_sink(*sink)
        texts: Mapping[str, str] = {note.text: note.level for note in in_order(self.notes)}
        for text, level in texts.items():
            (run.feedback.pushInfo if level == "assumed" else run.feedback.pushWarning)(text)
        self.values["NOTES"] = "\n".join(texts)
        project = run.context.project()
        for staging in self._stagings:
            run.main.call(partial(loading.swap_beneath, project, staging.replaced(), staging.commit))
        for source, style in self._styles.items():
            loading.style_when_loaded(run.context, source, style, self.values["NOTES"])
        if self._to_load:
            loading.load_folder(
                run.context, *self._to_load, run.main.call(partial(loading.loaded_sources, project))
            )
        run.feedback.setProgress(100)

    def abandon(self) -> None:
        for staging in reversed(self._stagings):
            staging.discard()
        self._stagings.clear()
