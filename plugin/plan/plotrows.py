"""The row of a plot once its land use is planned on its ground."""

from __future__ import annotations

from typing import TYPE_CHECKING, TypedDict

from ..zoning.rows import PlotRow

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

    from ..survey.uses import Use

_LikelyClass = TypedDict("_LikelyClass", {"class": "str | None"}, total=False)  # None for open land


class StripRow(TypedDict):
    """The land of a plot that lies too near a lake, a pond or a canal."""

    shape: BaseGeometry
    name: str  # the plot's
    pipe: str  # the water's
    kind: str
    required_m: float
    clear_m: float
    area_m2: float
    clause: str
    at_least: str


class PlannedPlot(PlotRow, _LikelyClass, total=False):
    """A plot with its likely building, and the figures for that building's class."""

    likely: Use
    built_pct: float
    load_kpa: float | None  # of buildings so tall that δs counts at their base pressure
    treat_m: float
    treat_mean: float  # m
    method: str | None
    not_fit: str | None
    volume_m3: float
    cost: float
    prot_m: float
    press_m: float
    strips: list[StripRow]
    reasons: list[str]  # to move it
    move: str | None  # those, as one text
    conditions: str
