"""The holes and the buildings on karst, as the survey package reads them. An unknown number is NaN."""

from __future__ import annotations

from typing import TypedDict

from shapely.geometry.base import BaseGeometry

from ..base.features import Word
from ..standards.karst import Cavity
from ..survey.bedrock import Layer


class KarstHole(TypedDict):
    """A row of :func:`survey.bedrock.read_karst_holes`. Depths are below the collar."""

    hole_id: str
    collar_m: float
    depth_m: float
    cover_m: float
    short: bool  # the rock head is not proved, so the cover is a lower bound
    layers: tuple[Layer, ...]
    quality: float  # of the rock, from 1 for I to 5 for V
    cavity: float  # 1 if it met one, 0 if it shows that there is none
    cavities: tuple[Cavity, ...]
    unlogged: bool  # the last cavity is known only from the three fields below
    cavity_m: float  # its height
    span_m: float
    roof_stated_m: float
    soil_cave: bool


class GivenBuilding(TypedDict):
    """A row of :data:`survey.karstplan.KARST_BUILDINGS`, with its footprint."""

    shape: BaseGeometry
    name: str
    design_gr: Word  # the design grade of table 3.1.1
    structure: Word
    soil_caves: Word  # yes or no
    storeys: float
    height: float  # m
    found_m: float  # the depth of the base
    footing: Word
    width_m: float  # of the footing
