"""From layers already in metres to a survey, a site and a plan."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..base.errors import InputError
from ..base.geometry import as_area, parts
from ..base.i18n import listing
from ..base.progress import SILENT, Progress
from ..base.projection import swapped_axes
from ..base.questions import Question
from ..ground.region import ZONES, Region, decide_region
from ..ground.site import Site
from ..ground.terrain import Terrain
from ..plan.check import Plan
from ..standards.gb50025.collapse import DEFAULT_BASE_M
from ..surfaces.heights import Heights
from ..survey.coordinates import is_northing_first
from ..survey.holes import Survey, read_survey, warn_of_far_holes
from ..survey.plan import Drawing, mended_area, read_areas, read_buildings, read_water
from ..survey.vocabulary import HOLE_ID
from ..tables.columns import Column, Quantity, Schema, text
from ..tables.problems import Problems
from ..tables.reader import Reader, Source, place_of


def positions(drawing: Drawing) -> np.ndarray:
    """Return each feature's one point; NaN if it has none or several."""
    found = (parts(shape, "Point") for shape in drawing.shapes)
    return np.array(
        [points[0].coords[0][:2] if len(points) == 1 else (np.nan, np.nan) for points in found], float
    ).reshape(-1, 2)


def whole_area(drawing: Drawing | None, problems: Problems) -> BaseGeometry | None:
    """Return all that a layer encloses, as one area."""
    if drawing is None:
        return None
    rows = range(1, len(drawing.shapes) + 1)
    area = as_area(unary_union([mended_area(drawing, row, f"#{row}", problems) for row in rows]))
    if not area.area:  # an outline drawn as separate lines
        area = as_area(unary_union([line for shape in drawing.shapes for line in parts(shape, "LineString")]))
    if not area.area:
        raise InputError("{name} encloses no area. Close its outline, or remove it.", name=drawing.sheet.file)
    return area


def checked_file(path: Path | None) -> Path | None:
    """Refuse a file that is not there."""
    if path and not path.is_file():
        raise InputError("{file} is not there. Check its path.", file=path)
    return path


@dataclass
class Inputs:
    """Reads one run's layers. ``lon_lat`` is the site's place on the globe, None on a local grid."""

    lon_lat: tuple[float, float] | None
    overrides: Mapping[str, str] = field(default_factory=dict)
    progress: Progress = SILENT
    problems: Problems = field(default_factory=Problems)

    @property
    def reader(self) -> Reader:
        return Reader(self.overrides, self.problems, self.progress)

    def on_local_grid(self, xy: np.ndarray) -> None:
        """Take boreholes with no CRS as metres, unless they look like degrees."""
        xy = xy[np.isfinite(xy).all(axis=1)]
        if len(xy) and np.abs(xy).max() <= 180 and np.ptp(xy, axis=0).max() < 2:
            raise InputError(
                "The boreholes have no CRS, and their coordinates look like degrees. Set the layer's CRS."
            )
        if len(xy) and is_northing_first(np.median(xy, axis=0)):
            raise swapped_axes()
        self.problems.alarm(
            Question.LOCAL_GRID,
            "The boreholes have no CRS on the globe. Their coordinates are taken as a local grid in true "
            "metres.",
        )

    def survey(
        self,
        holes: Drawing | list[Drawing],
        samples: Source | Sequence[Source] | None,
        base_m: float = DEFAULT_BASE_M,
        pressure_kpa: float = 0,
        strata: Sequence[Source] = (),
    ) -> Survey:
        layers = holes if isinstance(holes, list) else [holes]
        sheets, places = [each.sheet for each in layers], list(map(positions, layers))
        return read_survey(self.reader, sheets, places, samples, base_m, pressure_kpa, strata)

    def point_values(self, points: Drawing, name: str) -> tuple[np.ndarray, np.ndarray]:
        """Return the places and the values of the points that have a value in a field."""
        schema = Schema(
            "points",
            (Column("value", "", Quantity(-1e30, 1e30)), replace(HOLE_ID, read=text, first_will_do=True)),
        )
        headers = [str(header).lower() for header in points.sheet.rows[0][1]]
        if name.lower() not in headers:
            raise InputError(
                "The layer has no field {name}. Choose one of: {fields}.",
                name=name,
                fields=", ".join(headers),
            )
        table = Reader({"value": f"#{headers.index(name.lower()) + 1}"}, self.problems).layer(
            points.sheet, schema
        )
        xy, values = positions(points), table["value"].to_numpy(float)
        names = (
            table["hole_id"].to_numpy(object)
            if "hole_id" in table
            else ("#" + table["_row"].astype(str)).to_numpy(object)
        )
        known = ~np.isnan(values)
        for position in np.flatnonzero(known & np.isnan(xy).any(axis=1)):
            self.problems.error(
                place_of(table, position), "The hole has no position, or more than one. Give it one point."
            )
        self.problems.stop_on_errors()
        if not known.all():
            self.problems.warn(
                Question.POINTS_WITHOUT_VALUE,
                "These points have no value, and are left out: {names}.",
                names=listing(names[~known]),
            )
        warn_of_far_holes(names[known], xy[known], self.problems)
        return xy[known], values[known]

    def areas(self, drawing: Drawing | None) -> list[BaseGeometry]:
        return read_areas(drawing, self.problems) if drawing else []

    def plan(
        self,
        buildings: Drawing | None,
        pipes: Drawing | None,
        ponds: Drawing | None,
        default_class: str | None,
    ) -> Plan | None:
        if buildings is None:
            if pipes or ponds:
                self.problems.warn(
                    Question.WATER_WITHOUT_BUILDINGS,
                    "Pipes and ponds are checked against buildings, and none were given.",
                )
            return None
        water = [read_water(self.reader, layer, layer is ponds) for layer in (pipes, ponds) if layer]
        return Plan(read_buildings(self.reader, buildings), water, default_class)

    def region(
        self, choice: int, xy: np.ndarray, polygons: Drawing | None, recorded: float = np.nan
    ) -> Region:
        """Decide the region, once everything has been read without error."""
        zones = []
        if polygons and not choice:
            table = self.reader.layer(polygons.sheet, ZONES)
            if "zone" not in table:
                self.problems.error(
                    polygons.sheet.place(),
                    "No column holds the zone. Name it zone (分区), with 1 to 7 in it.",
                )
            zones = [
                (shape, zone) for shape, zone in zip(self.areas(polygons), table.get("zone", ())) if zone
            ]
        self.problems.stop_on_errors()
        if polygons and not choice and not zones:
            raise InputError("No hole lies in the zone polygons. Check their CRS, or choose the region.")
        return decide_region(choice, xy, self.lon_lat, zones, recorded)

    def site(
        self,
        survey: Survey,
        choice: int = 0,
        polygons: Drawing | None = None,
        base_m: float = DEFAULT_BASE_M,
        beta0: float = 0.0,
        wetted: BaseGeometry | bool = False,
        design_level: Callable[[np.ndarray], np.ndarray] | None = None,
        terrain: Heights | None = None,
    ) -> Site:
        """Return the site. Call it last: it stops on the errors of all the layers together."""
        recorded = survey.holes["loess_reg"].min() if survey.samples.empty else np.nan
        region = self.region(choice, survey.xy, polygons, float(recorded))
        land = Terrain(terrain.name, terrain, terrain.pixel_m, survey) if terrain else None
        collars = survey.number("collar_m")
        if land and (lacking := np.isnan(collars) & ~np.isnan(land.at_holes_m)).any():
            self.problems.warn(
                Question.COLLARS_FROM_TERRAIN,
                "These holes have no collar level, and take the terrain model's: {holes}.",
                holes=listing(survey.ids[lacking]),
            )
            survey = replace(
                survey, holes=survey.holes.assign(collar_m=np.where(lacking, land.at_holes_m, collars))
            )
        return Site(survey, region, base_m, beta0, wetted, design_level, list(self.problems.notes), land)
