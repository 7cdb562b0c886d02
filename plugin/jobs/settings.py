"""Every setting of a job, under its parameter's name in lower case."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..base.i18n import mark
from ..codes import CODES, SHEET_NAMES
from ..parameters.ground import GroundSettings, ScopeSettings
from ..parameters.kinds import Choice, Choices, Setting, Switch, Text, declared_in
from ..parameters.maps import MapSettings
from ..parameters.sets import LANGUAGE, TITLE_BLOCK, listed
from ..parameters.works import WorksSettings
from ..results.catalogue import SHEETS

JOBS = tuple(CODES)
PAPERS = ("A4", "A3", "A2", "A1", "A0")
USUAL_SHEETS = tuple(name for name in SHEET_NAMES if name != "plot_pages")
# No answer depends on these.
OF_THE_PAPER = (
    *("project_name", "scheme", "paper", "template", "logo", "word_template", "base_layers", "sheets"),
    *TITLE_BLOCK,
)
_LANGUAGE_NAMES = {None: mark("As the interface"), "en": "English", "zh": "简体中文"}
LANGUAGES = tuple(_LANGUAGE_NAMES)
_SHEET_TITLES = {sheet.name: sheet.title for sheet, _ in SHEETS} | {
    "sections": mark("Sections"),
    "notes": mark("General notes"),
    "contents": mark("List of sheets"),
    "plot_pages": mark("A page for each plot"),
}
IN_THE_TITLE_BLOCKS = mark("Shown in the title blocks.")


# fmt: off
@dataclass(frozen=True)
class PaperSettings:
    project_name: str = Text(
        mark("Project name"), mark("Shown in the title blocks and the report.")
    ).as_field()
    institute: str = Text(mark("Institute"), IN_THE_TITLE_BLOCKS).as_field()
    job_number: str = Text(mark("Job no."), IN_THE_TITLE_BLOCKS).as_field()
    design_stage: str = Text(mark("Design stage"), IN_THE_TITLE_BLOCKS).as_field()
    lead: str = Text(mark("Lead"), IN_THE_TITLE_BLOCKS).as_field()
    reviewer: str = Text(mark("Reviewer"), IN_THE_TITLE_BLOCKS).as_field()
    sheets: Sequence[int] = Choices(
        mark("Sheets to make"),
        mark("With none chosen, all that the results call for are made, but the plots' pages."),
        (), {name: _SHEET_TITLES[name] for name in SHEET_NAMES},
    ).as_field()
    scheme: str = Text(
        mark("Name of the scheme"),
        mark("Names the results and their group. If it is left empty, the buildings' layer gives the name."),
    ).as_field()
    publish: bool = Switch(
        mark("Make the sheets and reports"),
        mark("Without them the job is several times quicker, and writes only the data and their styles."),
        True,
    ).as_field()
    paper: int = Choice(
        mark("Paper size"), mark("The paper is turned to suit the site."), 1, dict(zip(PAPERS, PAPERS))
    ).as_field()
    language: int = Choice(
        mark("Language of the results"), mark("The language of notes, legends, sheets and the report."),
        0, _LANGUAGE_NAMES,
    ).as_field()
# fmt: on


@dataclass(frozen=True)
class Settings(PaperSettings, ScopeSettings, WorksSettings, MapSettings, GroundSettings):
    """A choice is its number in the dialog's list. ``confidence`` is a fraction, not per cent.

    ``own`` holds the settings that the job's code declares for itself.
    """

    own: Mapping[str, Any] = field(default_factory=dict)

    @classmethod
    def of(cls, algorithm: str, values: Mapping[str, Any]) -> Settings:
        """Make an algorithm's settings from values by name. The others take their defaults."""
        own = {name: values.get(name, each.default) for name, each in _own_settings(algorithm).items()}
        return cls(**{name: value for name, value in values.items() if name not in own}, own=own)

    def of_job(self, job: str) -> dict[str, Any]:
        """Return the settings that a whole job uses, in the order of its record."""
        own = CODES[job].settings
        used = {listed(entry).name for entry in (*CODES[job].parameters, *LANGUAGE)}
        return {
            name: self.own.get(name, each.default) if name in own else getattr(self, name)
            for name, each in settings_of(job).items()
            if name in used
        }


def _own_settings(algorithm: str) -> Mapping[str, Setting]:
    return CODES[algorithm].settings if algorithm in CODES else {}


def settings_of(algorithm: str) -> dict[str, Setting]:
    """Return the declared settings as an algorithm sees them: the site's, its code's own, and the paper's."""
    paper = declared_in(PaperSettings)
    site = {name: each for name, each in declared_in(Settings).items() if name not in paper}
    return {**site, **_own_settings(algorithm), **paper}


def checked(job: str, given: Mapping[str, Any]) -> Settings:
    """Make settings from values that no dialog has checked. A choice may be given by its name."""
    declared = settings_of(job)
    return Settings.of(
        job, {name: each.checked(name, given[name]) for name, each in declared.items() if name in given}
    )
