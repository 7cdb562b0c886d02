"""The kinds of parameter. One declaration gives the dialog, the checks and the record all that they need.

Titles and help are marked texts. A parameter's name is the one that it is declared under, in lower case.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, fields
from numbers import Real
from typing import Any

from ..base.errors import InputError
from ..base.i18n import listing, mark, tr

POINT, LINE, POLYGON, TABLE = "point", "line", "polygon", "table"
ALL_FILES = (mark("All files"), "*.*")
SURVEY_FILES = ((mark("Survey files"), "*.csv *.txt *.tsv *.xlsx *.xls *.ods *.dbf"), ALL_FILES)


@dataclass(frozen=True)
class Parameter:
    title: str
    help: str

    def titled(self, translate: Callable[..., str]) -> str:
        """Return the title in the language of ``ui`` or of ``tr``."""
        return translate(self.title)

    def recorded_title(self) -> str:
        """Return the title that the record in the report gives it."""
        return self.titled(tr)

    def as_field(self, default: Any = None) -> Any:
        """Return a dataclass field that holds this declaration."""
        return field(default=default, metadata={"parameter": self})


def declared_in(holder: Any) -> dict[str, Any]:
    """Return the parameters that are declared as the fields of a dataclass, by name and in order."""
    return {each.name: each.metadata["parameter"] for each in fields(holder) if "parameter" in each.metadata}


# Inputs: layers and files


@dataclass(frozen=True)
class Vector(Parameter):
    shapes: Sequence[str]
    is_required: bool = False


class Raster(Parameter):
    """A raster of levels."""


@dataclass(frozen=True)
class File(Parameter):
    """``filters`` are the title and the patterns of each kind of file that the dialog offers.

    The record lists a table under the title ``recorded_as``, whether it came as a file or as a layer.
    """

    filters: Sequence[tuple[str, str]] = SURVEY_FILES
    is_required: bool = False
    recorded_as: str = ""

    def recorded_title(self) -> str:
        return tr(self.recorded_as or self.title)


class Files(Parameter):
    """Any number of files."""


class MapLayers(Parameter):
    """Any number of layers, of any kind."""


@dataclass(frozen=True)
class Folder(Parameter):
    is_required: bool = False


class OutputFolder(Parameter):
    """The folder that is written."""


class Crs(Parameter):
    """A coordinate reference system."""


# Settings: values that are saved with a job


@dataclass(frozen=True)
class Setting(Parameter):
    default: Any

    def as_field(self, default: Any = None) -> Any:
        return super().as_field(self.default)

    def checked(self, name: str, value: Any) -> Any:
        """Return a value that no dialog has checked as the job holds it, or raise InputError."""
        return value

    def written(self, value: Any) -> str:
        """Write a value as a script gives it."""
        return str(value)

    def worded(self, value: Any, written: str) -> str:
        """Word a value for the reader of the report."""
        return written


@dataclass(frozen=True)
class Text(Setting):
    default: str = ""

    def checked(self, name: str, value: Any) -> str:
        return str(value or "")


@dataclass(frozen=True)
class Pairs(Setting):
    """A mapping, which a dialog takes as text such as "a=b; c=d"."""

    default: None = None

    def as_field(self, default: Any = None) -> Any:
        return field(default_factory=dict, metadata={"parameter": self})

    def written(self, value: Mapping[str, str]) -> str:
        return "; ".join(map("=".join, value.items()))


@dataclass(frozen=True)
class Switch(Setting):
    default: bool = False

    def checked(self, name: str, value: Any) -> bool:
        return bool(_number_of(name, value, ("false", "true")))

    def worded(self, value: bool, written: str) -> str:
        return tr("yes") if value else tr("no")


@dataclass(frozen=True)
class Number(Setting):
    """A number from ``least`` to ``most``.

    A dialog and the record show it times ``scale``. A dialog may have narrower limits, ``offered``, in its
    own scale. ``subject`` is a marked text that fills {kind} in the title.
    """

    default: float
    least: float
    most: float
    is_whole: bool = False
    is_unset_at_0: bool = False
    scale: int = 1
    offered: tuple[float, float] | None = None
    subject: str = ""

    def titled(self, translate: Callable[..., str]) -> str:
        return translate(self.title, kind=translate(self.subject)) if self.subject else translate(self.title)

    def checked(self, name: str, value: Any) -> float:
        if not isinstance(value, Real) or not self.least <= float(value) <= self.most:
            raise InputError(
                "{name} is {value}. Give a number from {least:g} to {most:g}.",
                name=name,
                value=repr(value),
                least=self.least,
                most=self.most,
            )
        return float(value)

    def written(self, value: float) -> str:
        return f"{value * self.scale:.10g}"

    def worded(self, value: float, written: str) -> str:
        return tr("not set") if self.is_unset_at_0 and not value else written


@dataclass(frozen=True)
class Choice(Setting):
    """One of the ``options``, which give each name its title. A job holds its number.

    Scripts and saved jobs depend on the order, so a new option goes last. If it ``shows_names``, the dialog
    puts each name before its title.
    """

    default: Any
    options: Mapping[Any, str]
    shows_names: bool = False

    def checked(self, name: str, value: Any) -> Any:
        return _number_of(name, value, list(self.options))

    def worded(self, value: Any, written: str) -> str:
        return tr(list(self.options.values())[value])


class Choices(Choice):
    """Any number of the options."""

    def checked(self, name: str, value: Any) -> tuple[int, ...]:
        several = value if isinstance(value, (list, tuple)) else [] if value is None else [value]
        return tuple(_number_of(name, one, list(self.options)) for one in several)

    def written(self, value: Sequence[int]) -> str:
        return ",".join(map(str, value))

    def worded(self, value: Sequence[int], written: str) -> str:
        titles = list(self.options.values())
        return listing((tr(titles[at]) for at in value), None)


def _number_of(name: str, value: object, names: Sequence[str | None]) -> int:
    """Return the number of a choice that is given by its number or its name."""
    for number, choice in enumerate(names):
        if value == number or str(value).lower() == str(choice).lower():
            return number
    raise InputError(
        "{name} is {value}. Choose one of {names}, or its number from 0 to {last}.",
        name=name,
        value=repr(value),
        names=listing(names),
        last=len(names) - 1,
    )
