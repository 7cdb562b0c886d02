"""A run's results on their way out. Nothing is replaced until everything has been worked out."""

from __future__ import annotations

import weakref
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any, cast

from qgis.core import QgsCoordinateReferenceSystem

from ..plugin.base.errors import InputError
from ..plugin.base.features import Features
from ..plugin.base.i18n import language
from ..plugin.base.notes import Note, in_order
from ..plugin.desktop import loading
from ..plugin.desktop.frame import wkt_of
from ..plugin.desktop.project import source_of
from ..plugin.desktop.sheets.adopting import adopt_layouts
from ..plugin.desktop.sheets.blank import Printing, try_out
from ..plugin.desktop.sheets.contents import Drawing
from ..plugin.desktop.sheets.printing import print_drawings
from ..plugin.desktop.taking import loaded_layers
from ..plugin.jobs.job import Job
from ..plugin.jobs.settings import Settings
from ..plugin.results.folder import CALCULATIONS, GEOPACKAGE, MAPS, PROJECT, REPORT, WORD, read_manifest
from ..plugin.results.results import Results, notes_table
from ..plugin.results.staging import Staging, commit
from ..plugin.surfaces.grid import Raster
from ..plugin.surfaces.rasters import write_raster
from .call import Call
from .sinks import Destination, Sink, Sinks, refuse_clashes


class Outputs:
    """Collects what an algorithm produces. ``values`` is what Processing returns to its caller."""

    def __init__(self, call: Call) -> None:
        # The run owns this. A cycle would leave the run's layers to another thread's garbage collector.
        self.call: Call = weakref.proxy(call)
        self.values: dict[str, Any] = {}
        self.notes: list[Note] = []
        self.destination = ""
        self._writer = Sinks(self.call)
        self._sinks: list[Sink] = []
        self._claimed: list[Destination] = []
        self._stagings: dict[Path, Staging] = {}
        self._styles: dict[str, str] = {}
        self._to_load: tuple[Path, list[str], str, str, str] | None = None

    def layer(
        self, parameter: str, features: Features, style: str, crs: QgsCoordinateReferenceSystem | None = None
    ) -> None:
        """Send features to a sink: in the frame's CRS, or moved to ``crs``."""
        run = self.call
        in_frame = features.kind and run.has(run.holes_parameter)
        own = run.frame.crs if in_frame else QgsCoordinateReferenceSystem() if crs is None else crs
        destination = Destination.of(run, parameter)
        self._claim(destination)
        self._sinks.append(Sink(parameter, features, style, own, own if crs is None else crs, destination))

    def layers(self, results: Results, **names: str) -> None:
        """Send a job's layers to the sinks that are named for them, and take its notes."""
        for parameter, name in names.items():
            if name in results.layers:
                self.layer(parameter, results.layers[name], name)
        self.notes += results.notes

    def wanted(self, parameter: str) -> bool:
        """Say whether the user asked for an optional output."""
        return bool(self.call.parameters.get(parameter))

    def _claim(self, destination: Destination) -> None:
        self._claimed.append(destination)
        refuse_clashes(self._claimed, self.call.files)

    def _staging(self, folder: Path) -> Staging:
        self.destination = str(folder)
        if folder.resolve() not in self._stagings:
            self._stagings[folder.resolve()] = Staging(folder, self.call.files)
        return self._stagings[folder.resolve()]

    def _staged(self, path: Path) -> Path:
        return self._staging(path.parent).path / path.name

    def file(self, parameter: str, path: str = "") -> Path:
        """Return where to write an output file. It takes its real place when the run is whole."""
        run = self.call
        target = Path(path or run.algorithm.parameterAsFileOutput(run.parameters, parameter, run.context))
        self._claim(Destination(str(target), target))
        self.values[parameter] = str(target)
        return self._staged(target)

    def raster(self, parameter: str, raster: Raster, style: str) -> None:
        run = self.call
        path = run.algorithm.parameterAsOutputLayer(run.parameters, parameter, run.context)
        if not path.lower().endswith((".tif", ".tiff")):
            raise InputError("{file} must be a GeoTIFF. End its name in .tif.", file=path)
        write_raster(self.file(parameter, path), raster, wkt_of(run.frame.crs))
        self._styles[path] = style

    def folder(self, parameter: str = "OUTPUT_FOLDER") -> Staging:
        """Return the staging of the output folder, refusing at once one that cannot be used."""
        run = self.call
        folder = Path(
            run.algorithm.parameterAsFileOutput(run.parameters, parameter, run.context)
            if parameter == "OUTPUT_FOLDER"
            else run.text(parameter)
        ).absolute()
        if run.taken.project_file == (folder / PROJECT).resolve():
            raise InputError(
                "{file} is the open project, and the results would replace it. Save it under another name, "
                "or choose another folder.",
                file=folder / PROJECT,
            )
        read_manifest(folder)
        self.values["OUTPUT_FOLDER"] = str(folder)
        return self._staging(folder)

    def printing(
        self, settings: Settings, template: Path | None, logo: Path | None, base_layers: Sequence[Path] = ()
    ) -> Printing:
        """Return how sheets are to be printed, refusing at once a template or a logo that cannot be used."""
        printing = Printing.of(settings, template, logo, base_layers)
        if template or logo:
            self.call.main.call(partial(try_out, printing))
        return printing

    def print(self, parameter: str, drawings: Sequence[Drawing], notes: Iterable[Note]) -> None:
        """Print sections or logs to a file. Further pictures take its name with -2, -3 and so on."""
        run = cast(Any, self.call)
        path, given = self.file(parameter), run.job.given
        if path.suffix.lower() not in (".pdf", ".png", ".svg"):
            raise InputError("{file} must end in .pdf, .png or .svg.", file=path.name)
        printing = self.printing(run.settings, given.template, given.logo)
        steps = print_drawings(path, drawings, in_order(run.with_decisions(notes)), printing, run.frame.crs)
        run.main.step_through(steps, run.progress.part(0.4, 0.98))

    def publish(self, staging: Staging, results: Results, job: Job, printing: Printing) -> None:
        """Write a whole job's folder."""
        from ..plugin.desktop.publish import publish

        run = self.call
        publish(staging, results, job, printing, run.main, run.progress.part(0.4, 0.98))
        self.notes += results.notes
        for finding in results.findings:
            run.feedback.pushInfo(finding)
        files = {
            "MAPS": MAPS,
            "PROJECT": PROJECT,
            "REPORT": REPORT,
            "WORD": WORD,
            "GEOPACKAGE": GEOPACKAGE,
            "CALCULATIONS": CALCULATIONS,
        }
        self.values.update(
            {key: str(staging.folder / name) for key, name in files.items() if (staging.path / name).exists()}
        )
        for name in results.layers:
            if run.algorithm.outputDefinition(key := f"OUTPUT_{name.upper()}") is not None:
                self.values[key] = source_of(staging.folder, name)
        self.load(staging.folder, read_manifest(staging.path)["layers"], results.title)

    def load(self, folder: Path, names: Iterable[str], title: str, package: str = GEOPACKAGE) -> None:
        if self.call.switch("LOAD_RESULTS"):
            self._to_load = folder, list(names), title, package, language()

    def write_problems(self, path: Path) -> None:
        """Save the findings of a reading that failed, and send them to the algorithm's sink for them."""
        from ..plugin.report.workbook import write_workbook

        problems = Features(self.call.problems.table())
        write_workbook(path, {"reading_log": problems})
        if self.call.has("OUTPUT_PROBLEMS"):
            try:
                self.layer("OUTPUT_PROBLEMS", problems, "reading_log")
                self._put_in_place()
            finally:
                self.abandon()

    def _put_in_place(self) -> None:
        run = self.call
        # What cannot be staged, in a database or appended to a layer, is written last.
        for sink in sorted(
            self._sinks, key=lambda sink: sink.destination.path is None or sink.destination.appends
        ):
            if source := self._writer.write(sink, self._staged):
                self.values[sink.parameter], self._styles[source] = source, sink.style
        stagings = list(self._stagings.values())
        replaced = [path for staging in stagings for path in staging.replaced()]
        run.main.call(run.taken.close)
        swap = partial(commit, stagings, self._writer.swap)
        loading.swap_beneath(run.context.project(), replaced, swap, run.main)

    def finish(self) -> None:
        """Put everything in its place, report the notes, and ask for the layers to be loaded."""
        run = self.call
        run.progress.at(0.99)
        if run.has("OUTPUT_NOTES"):
            self.layer("OUTPUT_NOTES", notes_table(self.notes), "notes")
        self._put_in_place()
        kept = [note for staging in self._stagings.values() for note in staging.notes]
        if hasattr(run.feedback, "kept"):  # the panel shows no log
            run.feedback.kept += [note.text for note in kept]
        texts: Mapping[str, str] = {note.text: note.level for note in (*kept, *in_order(self.notes))}
        for text, level in texts.items():
            (run.feedback.pushInfo if level == "assumed" else run.feedback.pushWarning)(text)
        self.values["NOTES"] = "\n".join(texts)
        for source, style in self._styles.items():
            loading.style_when_loaded(run.context, source, style, self.values["NOTES"])
        if run.switch("ADD_LAYOUTS") and "PROJECT" in self.values and run.context.project() is not None:
            run.main.step_through(adopt_layouts(run.context.project(), Path(self.values["PROJECT"]).parent))
        if self._to_load:
            folder, _, title, *_ = self._to_load
            run.main.call(partial(loading.retitle, run.context.project(), folder, title))
            loaded = run.main.call(partial(loaded_layers, run.context.project()))
            loading.load_folder(run.context, *self._to_load, loaded)
        run.feedback.setProgress(100)

    def abandon(self) -> None:
        self._writer.abandon()
        for staging in reversed(self._stagings.values()):
            staging.discard()
        for collected in (self._stagings, self._sinks, self._claimed):
            collected.clear()
