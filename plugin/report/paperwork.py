"""The files that go out with a job's data and need no QGIS."""

from __future__ import annotations

from datetime import date
from pathlib import Path

from ..base.features import as_rows, rows_of
from ..base.progress import SILENT, Progress
from ..jobs.job import Job
from ..jobs.settings import TITLE_BLOCK
from ..plan.rows import CheckedBuilding
from ..plan.water import ConflictRow
from ..results.folder import CALCULATIONS, DRAWING, REPORT, WORD, WORKBOOK
from ..results.results import Results
from .calculations import building_book
from .chapter import report_of
from .dxf import Writer, write_dxf, write_with_gdal
from .page import write_page
from .word import Rasteriser, by_matplotlib, write_word
from .workbook import write_workbook


def write_paperwork(
    folder: Path,
    results: Results,
    job: Job,
    progress: Progress = SILENT,
    cad: Writer = write_with_gdal,
    as_png: Rasteriser = by_matplotlib,
) -> None:
    """Write the drawing, the report in its two forms, the calculation book and the workbook."""
    project_name, template = job.settings.project_name, job.given.word_template
    facts = {"date": date.today().isoformat(), **{name: getattr(job.settings, name) for name in TITLE_BLOCK}}
    write_dxf(folder / DRAWING, results.layers, cad)
    report = report_of(results, project_name, progress.part(0.1, 0.3))
    write_page(folder / REPORT, report)
    progress.at(0.4)
    write_word(folder / WORD, report, template, facts, as_png)
    if results.workings:
        conflicts = rows_of(ConflictRow, results.layers["conflicts"].table)
        buildings = as_rows(CheckedBuilding, results.workings)
        book = building_book(buildings, conflicts, project_name, progress.part(0.5, 0.6))
        write_word(folder / CALCULATIONS, book, template, facts)
    write_workbook(folder / WORKBOOK, results.layers, progress.part(0.6, 1))
