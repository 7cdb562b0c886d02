"""What is declared of a result layer."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import Enum, auto
from typing import TYPE_CHECKING, Any, NamedTuple

from ...base.i18n import mark
from .looks import Label, Look

if TYPE_CHECKING:
    from ...base.features import Features

Columns = tuple[str, ...]
POINT, LINE, POLYGON, TABLE, RASTER = "Point", "LineString", "Polygon", "", "Raster"


class Group(Enum):
    """The groups of the layer tree, from the top."""

    SURVEY = mark("Survey")
    PLAN = mark("Plan")
    ZONING = mark("Zoning")
    REQUIREMENTS = mark("Requirements")
    SURFACES = mark("Surfaces")
    TABLES = mark("Tables")


class Place(NamedTuple):
    """A place in the layer tree. Within a group, the lower ``order`` stands higher."""

    group: Group
    order: int
    visible: bool = False
    expanded: bool = False


class Part(Enum):
    """The parts of the report that hold layers' tables, in their order."""

    STRATA = mark("Strata")
    GROUND = mark("Assessment of the ground")
    REQUIREMENTS = mark("Ground treatment and protection")
    EARTHWORKS = mark("The earthworks")
    LAND_USE = mark("Conditions for the land-use plan")
    PLAN = mark("The plan")
    REVIEW = mark("The review")
    CHECKS = mark("Reliability")


class Report(NamedTuple):
    """A layer's part of the report: the columns of each table. With none named, one table shows all."""

    order: float
    tables: tuple[Columns, ...] = ((),)
    part: Part = Part.GROUND


class Cad(NamedTuple):
    """The CAD layer's English name, its colour number, the label's format, and a field that parts it.

    ``fills`` gives each value of that field a colour number and the colour of its hatch.
    """

    layer: str
    colour: int
    label: str = ""
    by: str = ""
    fills: Mapping[Any, tuple[int, str]] = {}
    is_off: bool = False
    without: tuple[str, ...] = ()  # values that would only repeat another
    label_above: bool = False  # by one line, where another layer may have the same outline


class Merge(Enum):
    """Which rows of a long table go together on a sheet."""

    NONE = auto()
    NAME = auto()
    TREATMENT = auto()
    DISTANCES = auto()


class Range(NamedTuple):
    """A column that is printed as "least – most", under another header."""

    most: str
    least: str
    title: str = ""


class Schedule(NamedTuple):
    """A layer's table as a sheet prints it."""

    layer: str
    columns: Columns
    merge: Merge = Merge.NONE
    ranges: tuple[Range, ...] = ()


class MapSheet(NamedTuple):
    """A sheet, with its ``layers`` from the top. The first schedule whose layer has rows is printed.

    It takes the notes of its own name and of its ``topics``. ``key`` says how to read its labels. It is
    left out if the layer ``replaced_by`` has rows, and so a sheet of its own.
    """

    order: float
    name: str
    title: str
    layers: tuple[str, ...]
    schedules: tuple[Schedule, ...] = ()
    topics: tuple[str, ...] = ()
    key: str = ""
    replaced_by: str = ""


@dataclass(frozen=True)
class Layer:
    """A layer, table or raster, under the name that it is saved by.

    With no ``place`` it stays out of the tree. Its ``sheets`` are drawn if it has anything in it.
    """

    name: str
    title: str
    kind: str
    fields: Columns = ()
    place: Place | None = None
    look: Look | None = None
    label: Label | None = None
    tip: Columns = ()
    report: Report | None = None
    in_workbook: bool = True
    cad: Cad | None = None
    sheets: tuple[MapSheet, ...] = ()
    frames_sheet: bool = False  # a sheet that shows it takes in all of it, even beyond the boundary

    def of(self, rows: Iterable[Mapping[str, Any]]) -> Features:
        """Make this layer from rows that hold their shape under "shape"."""
        from ...base.features import Features

        return Features.of(self.kind, self.fields, rows)
