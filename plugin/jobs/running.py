"""Do a whole job, from its description to its results."""

from __future__ import annotations

from ..base.notes import in_order
from ..base.progress import SILENT, Progress
from ..codes import CODES
from ..codes.spec import loaded
from ..results.results import Results
from ..tables.problems import Problems
from .job import Job
from .record import add_record
from .revising import add_revision
from .setup import Setup


def run_job(job: Job, problems: Problems, progress: Progress = SILENT) -> Results:
    """Return a job's results with their record, in the language that results are being written in."""
    work = loaded(CODES[job.algorithm].job)
    results = work(Setup(job, problems, progress))
    add_record(results, job, problems)
    if job.given.previous:
        add_revision(results, job.given.previous)
    results.notes = in_order(results.notes)
    return results
