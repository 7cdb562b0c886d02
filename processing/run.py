"""One run of an algorithm: its call, the job that the call describes, and its outputs."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingUtils, QgsRectangle

from ..plugin.base.errors import InputError
from ..plugin.base.notes import Note
from ..plugin.cad.reader import FROM_CAD, PLAN_LAYERS, CadReader
from ..plugin.cad.roles import Roles
from ..plugin.desktop.sheets.baselayers import as_files
from ..plugin.jobs.decided import decision_notes
from ..plugin.jobs.inputs import checked_file, positions
from ..plugin.jobs.job import FILES, LAYERS, MORE_HOLES, RASTERS, TABLES, Given, Job, all_holes
from ..plugin.jobs.previous import Previous
from ..plugin.jobs.questions import still_open
from ..plugin.jobs.running import run_job
from ..plugin.jobs.settings import LANGUAGES, Settings, settings_of
from ..plugin.jobs.setup import Setup
from ..plugin.jobs.strays import reach_of
from ..plugin.parameters.kinds import Choice, Choices, Number, Pairs, Setting, Switch, Text
from ..plugin.report.wordshell import shell_of
from ..plugin.results.failures import cannot_write
from ..plugin.results.folder import CALCULATIONS, DRAWING, GEOPACKAGE, MAPS, PROJECT, REPORT, WORD, WORKBOOK
from ..plugin.survey.overrides import checked_overrides
from ..plugin.survey.plan import Drawing
from ..plugin.tables.problems import SurveyError
from .call import Call
from .outputs import Outputs


class Run(Call):
    """``setup`` gives a step what it works on, and ``outputs`` takes the results."""

    def __init__(self, *call: Any) -> None:
        super().__init__(*call)
        self.language = LANGUAGES[self.choice("LANGUAGE")]
        self.outputs = Outputs(self)

    def _setting(self, name: str, declared: Setting) -> Any:
        if isinstance(declared, Number):
            return self.number(name) / declared.scale
        if isinstance(declared, Pairs):
            return checked_overrides(self.text(name))
        readers = {Choice: self.choice, Choices: self.choices, Switch: self.switch, Text: self.text}
        return readers[type(declared)](name)

    @cached_property
    def settings(self) -> Settings:
        algorithm = self.algorithm.name()
        values = {
            name: self._setting(name.upper(), declared)
            for name, declared in settings_of(algorithm).items()
            if self.has(name.upper())
        }
        return Settings.of(algorithm, values)

    def _layers(self, parameters: Mapping[str, str], holes: Drawing) -> dict[str, Any]:
        """Read the layers that these parameters give, and those of a plan that a CAD drawing fills."""
        files = {
            name: cad for name in FROM_CAD if name in parameters and (cad := self.cad_file(parameters[name]))
        }
        drawings = {
            name: drawn
            for name, parameter in parameters.items()
            if name in LAYERS and name not in files and (drawn := self.drawing(parameter))
        }
        roles, quietly = Roles.of(self.text("CAD_LAYERS")), self.progress.part(0, 0)
        reader = CadReader(positions(holes), roles, self.problems, progress=quietly)
        wanted = [name for name in PLAN_LAYERS if self.has(parameters.get(name, "")) and name not in drawings]
        return drawings | reader.plan(files, wanted)

    @cached_property
    def second_layout(self) -> Given:
        """The job's inputs, with those that are given for a second layout in place of the first's."""
        given, own = (
            self.job.given,
            {name: f"{name.upper()}_2" for name in ("buildings", "pipes", "ponds", "plots")},
        )
        layers: dict[str, Any] = self._layers(own, all_holes(given.present()))
        return replace(given, **layers)

    @cached_property
    def job(self) -> Job:
        first, *more = (each.drawing(self.frame) for each in (self.holes, *self.more_holes()))
        drawings: dict[str, Any] = {"boreholes": first, MORE_HOLES: more}
        others = {name: name.upper() for name in ("drawing", *LAYERS) if name not in drawings}
        drawings |= self._layers(others, all_holes(drawings))
        reach = reach_of(drawings)
        given: dict[str, Any] = {
            **drawings,
            **{name: checked_file(self.file(name.upper())) for name in FILES},
            **{name: self.tables(name.upper()) for name in TABLES},
            **{name: self.heights(name.upper(), reach) for name in RASTERS},
            "base_layers": self.base_files(self.frame.crs, QgsRectangle(*reach)),
            "previous": Previous.read(Path(folder)) if (folder := self.text("PREVIOUS")) else None,
        }
        return Job(
            self.algorithm.name(), Given(**given), self.settings, self.frame.described(), self.problems.copy()
        )

    def base_files(self, crs: QgsCoordinateReferenceSystem, reach: QgsRectangle) -> list[Path]:
        """Write the base layers as files, as far as a sheet may show them."""
        if not (layers := self.base_layers()):
            return []
        folder, extent = (
            Path(QgsProcessingUtils.generateTempFilename("base")),
            reach.buffered(reach.width() / 20),
        )
        return self.main.call(partial(as_files, layers, folder, crs, extent))

    @cached_property
    def setup(self) -> Setup:
        return Setup(self.job, self.problems, self.progress)

    def with_decisions(self, notes: Iterable[Note]) -> list[Note]:
        """Return a step's notes without the questions that are closed. A whole job has seen to its own."""
        if "setup" not in vars(self) or not self.setup.decisions:
            return list(notes)
        deciding = self.setup.deciding
        return [*still_open(notes, deciding)[0], *decision_notes(deciding, of_a_step=True)]

    def whole_job(self, job: Job | None = None) -> None:
        """Do a whole job, by default the one that the parameters describe, and write its folder."""
        staging, job = self.outputs.folder(), job or self.job
        staging.inputs |= set(self.files)
        staging.spare_inputs([staging.folder / GEOPACKAGE])
        staging.spare_others(
            [PROJECT, MAPS, REPORT, WORD, WORKBOOK, DRAWING, CALCULATIONS] * job.settings.publish
        )
        printing = self.outputs.printing(
            job.settings, job.given.template, job.given.logo, job.given.base_layers
        )
        if job.given.word_template:
            shell_of(job.given.word_template, {})  # refused now, if it cannot be used
        results = run_job(job, self.problems, self.progress.part(0, 0.4))
        self.outputs.publish(staging, results, job, printing)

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
            unwritten = isinstance(error, OSError) and cannot_write(
                Path(error.filename or self.outputs.destination), error
            )
            self.outputs.abandon()
            if isinstance(error, SurveyError):
                path = QgsProcessingUtils.generateTempFilename("problems.xlsx")
                self.outputs.write_problems(Path(path))
                raise InputError(
                    "{message}\nAll the problems, as a table: {file}", message=error, file=path
                ) from None
            if unwritten:
                raise unwritten from None
            if isinstance(error, MemoryError):
                raise InputError(
                    "The computer ran out of memory. Use a larger cell size, or a smaller boundary."
                ) from None
            raise
