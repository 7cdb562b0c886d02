"""One plain description of a job, which Processing and the Python function fill, and the results keep."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from typing import Any, NamedTuple

from ..base.i18n import language
from ..survey.plan import Drawing
from ..tables.problems import Problems
from .given import Given
from .settings import LANGUAGES, Settings


class Coordinates(NamedTuple):
    """The CRS that the job's shapes are in, and the site's place on the globe: None on a local grid."""

    name: str
    wkt: str
    lon_lat: tuple[float, float] | None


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
