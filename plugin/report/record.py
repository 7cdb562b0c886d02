"""What a run was given, so that a reviewer can tell that it is the run they hold."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable
from datetime import date
from pathlib import Path

from ..base.features import Features
from ..base.i18n import tr
from ..base.notes import Note
from ..base.version import version
from ..results.catalogue.record import RUN
from ..results.fields import BOUNDS_NOTE
from ..results.results import Results, notes_table
from ..survey.plan import Drawing
from ..tables.problems import Problems


def file_checksum(path: Path) -> str:
    """Return the SHA-256 of a file's bytes."""
    digest = hashlib.sha256()
    with path.open("rb") as source:
        while chunk := source.read(1 << 20):
            digest.update(chunk)
    return digest.hexdigest()


def layer_checksum(drawing: Drawing) -> str:
    """Return the SHA-256 of a layer's attributes and shapes as they were read: after any filter or edit."""
    digest = hashlib.sha256(repr([row for _, row in drawing.sheet.rows]).encode())
    for shape in drawing.shapes:
        digest.update(b"" if shape is None else shape.wkb)
    return digest.hexdigest()


def add_record(results: Results, settings: Iterable[tuple[str, str, str]], problems: Problems) -> None:
    """Add the tables of notes, of settings (name, value, checksum) and of what the reading found."""
    rows = [("Loess Zoning", version(), ""), (tr("Date"), date.today().isoformat(), ""), *settings]
    if any(
        "at_least" in layer.table and layer.table["at_least"].fillna("").ne("").any()
        for layer in results.layers.values()
    ):
        results.notes.append(Note("assumed", tr(BOUNDS_NOTE)))
    results.layers["notes"] = notes_table(results.notes)
    results.layers["run"] = RUN.of(dict(zip(RUN.fields, row)) for row in rows)
    results.layers["reading_log"] = Features(problems.table())
