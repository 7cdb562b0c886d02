"""One plain description of a job, which Processing and the Python function fill, and the results keep."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any, NamedTuple

from ..base.i18n import language
from ..surfaces.heights import Heights
from ..survey.plan import Drawing
from ..tables.problems import Problems
from ..tables.reader import Source
from .previous import Previous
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
    decisions: Sequence[Source] = ()
    uses: Sequence[Source] = ()
    regions: Drawing | None = None
    wetted_areas: Drawing | None = None
    design_ground: Heights | None = None
    terrain: Heights | None = None
    contours: Drawing | None = None
    hazards: Drawing | None = None
    boundary: Drawing | None = None
    landforms: Drawing | None = None
    zones: Drawing | None = None
    buildings: Drawing | None = None
    pipes: Drawing | None = None
    ponds: Drawing | None = None
    plots: Drawing | None = None
    alignment: Drawing | None = None
    nodes: Drawing | None = None
    line: Drawing | None = None
    template: Path | None = None
    logo: Path | None = None
    previous: Previous | None = None
    more_boreholes: Sequence[Drawing] = ()
    roads: Drawing | None = None
    word_template: Path | None = None
    base_layers: Sequence[Path] = ()

    @property
    def hole_layers(self) -> list[Drawing]:
        return [self.boreholes, *self.more_boreholes]

    def drawings(self) -> list[Drawing]:
        return [
            each for each in (*self.present().values(), *self.more_boreholes) if isinstance(each, Drawing)
        ]

    def present(self) -> dict[str, Any]:
        """Return those that are given."""
        return {each.name: value for each in fields(self) if (value := getattr(self, each.name))}


TABLES = ("samples", "strata", "decisions", "uses")
LISTS = (*TABLES, "base_layers")  # of files
MORE_HOLES = "more_boreholes"
RASTERS, FILES = ("design_ground", "terrain"), ("template", "logo", "word_template")
LAYERS = tuple(
    each.name for each in fields(Given) if each.name not in (*LISTS, *RASTERS, *FILES, "previous", MORE_HOLES)
)


def all_holes(inputs: Mapping[str, Any]) -> Drawing:
    """Return the places of all the surveys' holes, from a job's inputs by name. The sheet is the first's."""
    layers = [inputs["boreholes"], *inputs.get(MORE_HOLES, ())]
    return Drawing(layers[0].sheet, [shape for layer in layers for shape in layer.shapes])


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
