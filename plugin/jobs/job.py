"""One plain description of a job, which Processing and the Python function fill, and the results keep."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..base.i18n import language
from ..surfaces.heights import Bounds, Heights
from ..survey.plan import Drawing
from ..tables.problems import Problems
from ..tables.reader import Source
from .settings import LANGUAGES, Settings


class Coordinates(NamedTuple):
    """The CRS that the job's shapes are in, and the site's place on the globe: None on a local grid."""

    name: str
    wkt: str
    lon_lat: tuple[float, float] | None


@dataclass(frozen=True)
class Given:
    """The inputs, under their parameters' names in lower case."""

    boreholes: Drawing
    samples: Sequence[Source] = ()
    strata: Sequence[Source] = ()
    regions: Drawing | None = None
    wetted_areas: Drawing | None = None
    design_ground: Heights | None = None
    terrain: Heights | None = None
    contours: Drawing | None = None
    hazards: Drawing | None = None
    boundary: Drawing | None = None
    landforms: Drawing | None = None
    buildings: Drawing | None = None
    pipes: Drawing | None = None
    ponds: Drawing | None = None
    plots: Drawing | None = None
    alignment: Drawing | None = None
    nodes: Drawing | None = None
    line: Drawing | None = None
    template: Path | None = None
    logo: Path | None = None

    def present(self) -> dict[str, Any]:
        """Return those that are given."""
        return {each.name: value for each in fields(self) if (value := getattr(self, each.name))}


TABLES, RASTERS, FILES = ("samples", "strata"), ("design_ground", "terrain"), ("template", "logo")
_WIDER = ("contours", "regions", "hazards", "landforms", "wetted_areas")  # they may cover a whole district
LAYERS = tuple(each.name for each in fields(Given) if each.name not in (*TABLES, *RASTERS, *FILES))


@dataclass(frozen=True)
class Job:
    """``algorithm`` is the name of the one that does it, such as zonesite.

    ``reading`` is what was found while its inputs were being made into layers.
    """

    algorithm: str
    given: Given
    settings: Settings
    coordinates: Coordinates
    reading: Problems = field(default_factory=Problems)

    def used_settings(self) -> dict[str, Any]:
        """Return the settings that count, with the language that the results are being written in."""
        return {**self.settings.of_job(self.algorithm), "language": LANGUAGES.index(language())}


def reach_of(drawings: Mapping[str, Any]) -> Bounds:
    """Return the bounds within which a job's rasters are needed."""
    at_site = (drawn for name, drawn in drawings.items() if name in LAYERS and name not in _WIDER)
    shapes = (shape for drawing in at_site for shape in drawing.shapes)
    bounds = np.array([shape.bounds for shape in shapes if shape is not None and not shape.is_empty])
    low, high = bounds[:, :2].min(axis=0), bounds[:, 2:].max(axis=0)
    margin = min(max(high - low) / 2, 300) + 50
    return low[0] - margin, low[1] - margin, high[0] + margin, high[1] + margin
