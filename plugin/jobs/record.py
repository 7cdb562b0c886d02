"""What a run was given, so that a reviewer can tell that it is the run they hold."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable, Iterator
from datetime import date
from pathlib import Path

from ..base.features import Features
from ..base.i18n import tr
from ..base.notes import EVERYWHERE, Note
from ..base.projection import crs_title
from ..base.version import version
from ..results.catalogue.record import RUN
from ..results.fields import BOUNDS_NOTE
from ..results.results import Results, notes_table
from ..surfaces.heights import Heights
from ..survey.plan import Drawing
from ..tables.problems import Problems
from ..tables.reader import Source
from .job import LISTS, MORE_HOLES, Job
from .previous import Previous
from .wording import as_written, meaning_of, title_of


def _checksum(chunks: Iterable[bytes]) -> str:
    digest = hashlib.sha256()
    for chunk in chunks:
        digest.update(chunk)
    return digest.hexdigest()


def _described(given: Source | Drawing | Heights | Previous) -> tuple[str, str]:
    """Return an input's name and SHA-256: of a file's bytes, or of a layer as it was read."""
    if isinstance(given, Path):
        with given.open("rb") as source:
            return given.name, _checksum(iter(lambda: source.read(1 << 20), b""))
    if isinstance(given, Previous):
        return given.name, _checksum([given.as_json().encode()])
    if isinstance(given, Heights):
        return given.name, _checksum([given.levels_m.tobytes()])
    sheet, shapes = (given.sheet, given.shapes) if isinstance(given, Drawing) else (given, ())
    rows = [list(row) for number, row in sheet.rows if number not in sheet.hidden]
    drawn = (shape.wkb for shape in shapes if shape is not None)
    return f"{sheet.file} ({len(rows) - 1})", _checksum([json.dumps(rows, default=str).encode(), *drawn])


def _settings(job: Job) -> Iterator[tuple[str, ...]]:
    """Yield each input and setting as a script names it, with any checksum, and then in words."""
    yield "CRS", job.coordinates.name, "", tr("Coordinates"), crs_title(job.coordinates.name)
    for name, given in job.given.present().items():
        for file, checksum in map(_described, given if name in (*LISTS, MORE_HOLES) else [given]):
            yield name.upper(), file, checksum, title_of(name), file
    for name, value in job.used_settings().items():
        if written := as_written(job.algorithm, name, value):
            yield name.upper(), written, "", title_of(name), meaning_of(job.algorithm, name, value, written)


def add_record(results: Results, job: Job, problems: Problems) -> None:
    """Add the tables of notes, of inputs and settings, and of what the reading found."""
    facts = ((tr("Loess Zoning"), version()), (tr("Date"), date.today().isoformat()))
    rows = [
        *((key, value, "", title, value) for key, (title, value) in zip(("Loess Zoning", tr("Date")), facts)),
        *_settings(job),
    ]
    if any(
        "at_least" in layer.table and layer.table["at_least"].fillna("").ne("").any()
        for name, layer in results.layers.items()
        if name != "slices"  # whose only bounds are the lab's own, on psh
    ):
        results.notes.append(Note("assumed", tr(BOUNDS_NOTE), EVERYWHERE))
    results.layers["notes"] = notes_table(results.notes)
    results.layers["run"] = RUN.of(dict(zip(RUN.fields, row)) for row in rows)
    results.layers["reading_log"] = Features(problems.table())
