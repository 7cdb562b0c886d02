"""The files that go out with a job's data and need no QGIS."""

from __future__ import annotations

from pathlib import Path

from ..base.progress import SILENT, Progress
from ..results.folder import DRAWING, REPORT, WORKBOOK
from ..results.results import Results
from .document import write_report
from .dxf import write_dxf
from .workbook import write_workbook


def write_paperwork(folder: Path, results: Results, project_name: str, progress: Progress = SILENT) -> None:
    """Write the drawing, the report and the workbook."""
    write_dxf(folder / DRAWING, results.layers)
    write_report(folder / REPORT, results, project_name, progress.part(0.1, 0.5))
    write_workbook(folder / WORKBOOK, results.layers, progress.part(0.5, 1))
