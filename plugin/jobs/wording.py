"""A job's inputs and settings in the words of its dialog, for the record in the report."""

from __future__ import annotations

from typing import Any

from .declared import parameters_of
from .settings import JOBS, settings_of


def title_of(name: str) -> str:
    """Return a parameter's title in any whole job. One that only another release knows goes by its name."""
    found = (declared[name] for declared in map(parameters_of, JOBS) if name in declared)
    return parameter.recorded_title() if (parameter := next(found, None)) else name


def as_written(job: str, name: str, value: Any) -> str:
    """Write a setting's value as a script gives it."""
    return settings_of(job)[name].written(value)


def meaning_of(job: str, name: str, value: Any, written: str) -> str:
    """Word a setting's value, which is ``written`` so for a script."""
    return settings_of(job)[name].worded(value, written)
