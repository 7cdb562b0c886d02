"""What a job hands to the writers: tables with or without shapes, rasters and notes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date, datetime
from typing import TYPE_CHECKING, Any

import pandas as pd

from ..base.features import Features
from ..base.i18n import language
from ..base.notes import Note, in_order
from .folder import RULES, Issue, Manifest

if TYPE_CHECKING:
    from ..surfaces.grid import Raster


def notes_table(notes: list[Note]) -> Features:
    """Return notes as a table, in their order."""
    return Features(pd.DataFrame(in_order(notes), columns=list(Note._fields)).drop(columns="treat_change_m"))


@dataclass
class Results:
    """All that one job found. Layers and rasters go by the names that they are saved under."""

    title: str
    layers: dict[str, Features] = field(default_factory=dict)
    rasters: dict[str, Raster] = field(default_factory=dict)
    notes: list[Note] = field(default_factory=list)
    findings: list[str] = field(default_factory=list)  # the results in plain words
    drawings: list[Any] = field(default_factory=list)  # what the report draws: validations and sections
    # The buildings' rows, with their working. Their type, CheckedBuilding, lies in a later folder.
    workings: list[Mapping[str, object]] = field(default_factory=list)
    issues: list[Issue] = field(
        default_factory=lambda: [Issue(0, date.today().isoformat())]
    )  # the last is this
    heading: str = ""  # of the report, if it is not the title

    def take_up(self, step: Results) -> None:
        """Add what a step has found."""
        self.layers.update(step.layers)
        self.rasters.update(step.rasters)
        self.notes.extend(step.notes)
        self.findings.extend(step.findings)
        self.workings.extend(step.workings)

    @property
    def saved_names(self) -> list[str]:
        """The names of the layers that have rows, and of the rasters."""
        return [
            *(name for name, features in self.layers.items() if len(features) and name != "slices"),
            *self.rasters,
        ]

    def manifest(self, project_name: str) -> Manifest:
        """Return what the folder records of these results."""
        return {
            "title": self.title,
            "language": language(),
            "project": project_name,
            "made": datetime.now().isoformat(),
            "rules": RULES,
            "issues": self.issues,
            "layers": self.saved_names,
            "findings": self.findings,
        }
