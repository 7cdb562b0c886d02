"""What is declared of a result layer."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import Enum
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

    STRATA = mark("Landform, strata and groundwater")
    COLLAPSE = mark("Collapsibility of the loess")
    GROUND = mark("Assessment of the ground")
    ZONES = mark("Districts and zones")
    SUITABILITY = mark("Suitability and stability")
    REQUIREMENTS = mark("Ground treatment")
    PROTECTION = mark("Protection from water")
    EARTHWORKS = mark("The earthworks")
    LAND_USE = mark("Conditions for the land-use plan")
    PLAN = mark("The plan")
    REVIEW = mark("Decisions and revisions")
    CHECKS = mark("Method and assumptions")  # an appendix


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


class Range(NamedTuple):
    """A column that is printed as "least – most", under another header."""

    most: str
    least: str
    title: str = ""


class Schedule(NamedTuple):
    """A layer's table as a sheet prints it."""

    layer: str
    columns: Columns
    ranges: tuple[Range, ...] = ()
    merges: bool = False  # the rows that differ only in their first column


class MapSheet(NamedTuple):
    """A sheet, with its ``layers`` from the top. The first schedule whose layer has rows is printed.

    It takes the notes of its own name and of its ``topics``. ``key`` says how to read its labels. It is
    left out if the layer ``replaced_by`` has rows, and so a sheet of its own. It is followed by tiles if
    the features of the layer ``tiled_for`` are too small or too close to be labelled.
    """

    order: float
    name: str
    title: str
    layers: tuple[str, ...]
    schedules: tuple[Schedule, ...] = ()
    topics: tuple[str, ...] = ()
    key: str = ""
    replaced_by: str = ""
    tiled_for: str = ""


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
