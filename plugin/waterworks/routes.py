"""An alignment laid on the ground: its stations, the ground level at each, and how deep the works lie."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple, TypedDict

import numpy as np
import pandas as pd
from shapely.geometry import LineString, Point

from ..base.errors import InputError
from ..base.features import Word
from ..ground.section import holes_beside, stations
from ..ground.terrain import Terrain
from ..surfaces.levels import LevelSurface
from ..survey.chainages import Pairs
from ..survey.holes import Survey

_FILL_M = 0.3  # a top no higher than this above the ground is not on fill
_SAME_M = 0.01
_HIGHER_M = 1.0  # ground no higher than this above the collars is the ground that they drilled


class GivenAlignment(TypedDict):
    """A row of the alignments as the survey package reads them. :class:`Work` says what each field is."""

    name: str
    kind: str
    works_gr: float
    level_from: float
    level_to: float
    depth_m: float
    height: float
    chainage: float
    jointed: Word
    pressure: float
    breaks: Pairs
    grave: Pairs | None


class Work(NamedTuple):
    """One alignment's attributes; a number that is not given is NaN.

    Levels and ``depth_m`` are those of the top, or of a tunnel's base. ``breaks`` are distances from the
    start with their levels, and ``grave`` the stretches where collapse would be grave: None if not stated.
    """

    name: str
    kind: str
    works_grade: int
    level_from_m: float
    level_to_m: float
    depth_m: float
    height_m: float
    first_chainage_m: float
    jointed: bool
    pressure_kpa: float
    breaks: Pairs = ()
    grave: Pairs | None = None

    @classmethod
    def of(cls, row: GivenAlignment) -> Work:
        return cls(
            name=row["name"],
            kind=str(row["kind"]),
            works_grade=int(row["works_gr"]),
            level_from_m=float(row["level_from"]),
            level_to_m=float(row["level_to"]),
            depth_m=float(row["depth_m"]),
            height_m=float(row["height"]),
            first_chainage_m=float(np.nan_to_num(row["chainage"])),
            jointed=row["jointed"] != "no",
            pressure_kpa=float(row["pressure"]),
            breaks=row["breaks"],
            grave=row["grave"],
        )

    @property
    def is_tunnel(self) -> bool:
        return self.kind == "tunnel"

    @property
    def by_levels(self) -> bool:
        return not np.isnan(self.level_from_m)


@dataclass(frozen=True)
class Route:
    """Arrays hold one value for each station. ``ground_m`` is NaN if no hole has a collar level.

    ``holes`` are those beside the line: ``hole`` (the survey's row), ``chainage_m`` and ``offset_m``.
    """

    work: Work
    line: LineString
    holes: pd.DataFrame
    distance_m: np.ndarray
    points: np.ndarray
    ground_m: np.ndarray
    depth_m: np.ndarray  # of the top, or of a tunnel's base; negative above the ground
    rise_m: np.ndarray  # of the terrain above the collars round it, where that is much
    level_error_m: float | None  # the greatest leave-one-out error of the collars; None on a terrain model

    @property
    def start_m(self) -> np.ndarray:
        """Where the sum starts: in fill, at the fill's base (4.4.2 item 1, 4.5.3 item 1)."""
        return np.floor(np.round(np.maximum(self.depth_m, 0) * 10, 2)) / 10

    @property
    def base_m(self) -> np.ndarray:
        height = 0 if self.work.is_tunnel else np.nan_to_num(self.work.height_m)
        return np.maximum(np.round(self.depth_m + height, 3), 0)

    @property
    def in_fill(self) -> np.ndarray:
        return self.depth_m < -_FILL_M

    @property
    def grave(self) -> np.ndarray:
        found = np.zeros(len(self.distance_m), bool)
        for from_m, to_m in self.work.grave or ():
            found |= (self.distance_m > from_m - _SAME_M) & (self.distance_m < to_m + _SAME_M)
        return found

    def at_holes(self, values: np.ndarray) -> np.ndarray:
        """Return a station's value abreast of each hole."""
        return np.interp(self.holes["chainage_m"].to_numpy(float), self.distance_m, values)


def _straightened(line: LineString, xy: np.ndarray, beyond_m: float) -> np.ndarray:
    """Return the chainage and the signed offset of places, with the line carried on beyond its ends."""
    vertices = np.array(line.coords)[:, :2]
    vertices = vertices[np.append(True, np.diff(vertices, axis=0).any(axis=1))]
    for end, inner in ((0, 1), (-1, -2)):
        outward = vertices[end] - vertices[inner]
        vertices[end] += outward * beyond_m / np.hypot(*outward)
    longer, found = LineString(vertices), np.empty((len(xy), 2))
    for at, place in enumerate(xy):
        along = longer.project(Point(*place))
        behind, ahead = (
            np.array(longer.interpolate(max(along + step, 0)).coords[0]) for step in (-_SAME_M, _SAME_M)
        )
        (dx, dy), (x, y) = ahead - behind, place - behind
        found[at] = along - beyond_m, np.copysign(longer.distance(Point(*place)), dx * y - dy * x)
    return found


def _by_chainage(
    survey: Survey, line: LineString, beside: np.ndarray, within_m: float
) -> LevelSurface | None:
    """Return the ground over chainage and offset, if that foretells the collars better than the map does.

    A canal that winds along a hillside falls with its chainage, not in one direction across the map.
    """
    collars = survey.number("collar_m")
    beside = beside[~np.isnan(collars[beside])]
    if len(beside) < 3:
        return None
    places = _straightened(line, survey.xy[beside], within_m)
    if np.ptp(places[:, 0]) < line.length / 2:
        return None
    along, on_map = LevelSurface(places, collars[beside]), LevelSurface(survey.xy[beside], collars[beside])
    # Any three levels lie in a plane, so that fit proves nothing.
    to_beat = _SAME_M if np.isfinite(collars).sum() == 3 else on_map.worst_miss_m - _SAME_M
    return along if along.worst_miss_m < to_beat else None


def _depth_m(work: Work, distance_m: np.ndarray, ground_m: np.ndarray) -> np.ndarray:
    """Return how deep the works lie at stations, of which the last is at their end."""
    if not work.by_levels:
        return np.full(len(distance_m), np.nan_to_num(work.depth_m))
    if np.isnan(ground_m).any():
        raise InputError(
            "{name} is given by levels, but no hole has a collar level. Fill in collar_m (孔口高程), or "
            "give depth_m.",
            name=work.name,
        )
    last = (distance_m[-1], np.nan_to_num(work.level_to_m, nan=work.level_from_m))
    places, levels = np.transpose([(0, work.level_from_m), *work.breaks, last])
    depth = ground_m - np.interp(distance_m, places, levels)
    if depth.min() < -100 or (depth.max() > 100 and not work.is_tunnel):
        raise InputError(
            "{name} lies over 100 m from the ground. Check its levels against the collars.", name=work.name
        )
    return depth


def lay_route(
    survey: Survey, work: Work, line: LineString, within_m: float, terrain: Terrain | None = None
) -> Route:
    """Set stations every 10 m (farther on a long line), abreast of every hole within a distance, and on both
    sides of each break of slope and each end of a grave reach.
    """
    holes = holes_beside(line, within_m, survey.xy, pd.DataFrame({"hole": np.arange(len(survey.xy))}))
    distances = np.union1d(stations(line, 10 * np.ceil(line.length / 50_000))[0], holes["chainage_m"])
    changes = np.array([*(at for at, _ in work.breaks), *np.ravel(work.grave or ())])
    distances = np.union1d(
        distances, (changes[:, None] + np.array([-2, 0, 2]) * _SAME_M).clip(0, line.length)
    )
    distances = distances[np.diff(distances, append=np.inf) > _SAME_M]
    points = np.array([line.interpolate(distance).coords[0][:2] for distance in distances])
    along = _by_chainage(survey, line, holes["hole"].to_numpy(int), within_m)
    surface = along or LevelSurface(survey.xy, survey.number("collar_m"))
    ground = surface(np.column_stack([distances, 0 * distances]) if along else points)
    measured = terrain.measured(points) if terrain else np.full(len(points), np.nan)
    gaps = np.isnan(measured)
    rise = np.where(measured - ground > _HIGHER_M, measured - ground, 0).round(1)
    ground = np.where(gaps, ground, measured)
    depth = _depth_m(work, distances, ground)
    return Route(
        work,
        line,
        holes,
        distances,
        points,
        ground,
        depth,
        rise,
        surface.worst_miss_m if gaps.any() else None,
    )
