"""Pipes, ditches and canals from their lines and the sizes written along them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from math import nan

import numpy as np
from shapely.geometry import LineString, Point, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import linemerge

from ..base.geometry import Index, as_area, parts
from .entities import Entity, Text
from .labels import read_diameter_m
from .outlines import is_closed, snapped
from .roles import Role

ALONG_M = 5.0  # the farthest that a size stands from its pipe
_SYMBOL_M = 3.0  # a closed shape smaller than this is a manhole, a valve or an arrow


@dataclass
class PipeRun:
    layer: str
    shape: BaseGeometry
    diameter_m: float = nan


def _once(paths: Iterable[np.ndarray]) -> list[np.ndarray]:
    """Drop the lines that are drawn twice, in either direction."""
    found: dict[bytes, np.ndarray] = {}
    for path in paths:
        rounded = np.round(path, 2) + 0.0
        found.setdefault(min(rounded.tobytes(), rounded[::-1].tobytes()), path)
    return list(found.values())


def _runs_of_layer(layer: str, entities: Sequence[Entity], is_open_water: bool) -> list[PipeRun]:
    """A polyline is one run, and single strokes that follow each other make one."""
    shapes, lines = [], []
    for entity in entities:
        for path in entity.paths[:1] if entity.filled else entity.paths:
            closed = entity.filled or is_closed(path)
            if closed and np.ptp(path, axis=0).max() < _SYMBOL_M:
                continue
            if entity.filled and is_open_water and len(path) > 3:
                shapes.append(as_area(Polygon(path)))
            else:
                lines.append(path)
    lines = _once(lines)
    shapes += [LineString(path) for path in lines if len(path) > 2]
    if strokes := [path for path in lines if len(path) == 2]:
        strokes = [path.tolist() for path in snapped(strokes)[0] if (path[0] != path[1]).any()]
        shapes += parts(linemerge(strokes), "LineString") if strokes else []
    return [PipeRun(layer, shape) for shape in shapes if shape.length > 0]


def find_runs(
    entities: Iterable[Entity], texts: Sequence[Text], role_of: Callable[[str], Role]
) -> list[PipeRun]:
    """Return the runs. One with several sizes takes the greatest."""
    by_layer: dict[str, list[Entity]] = {}
    for entity in entities:
        by_layer.setdefault(entity.layer, []).append(entity)
    runs = [
        run
        for layer, drawn in by_layer.items()
        for run in _runs_of_layer(layer, drawn, role_of(layer) in (Role.DITCH, Role.CANAL))
    ]
    index = Index([run.shape for run in runs])
    for text in texts:
        if (diameter_m := read_diameter_m(text.text)) > 0:
            point = Point(text.place)
            # Pipes run side by side, so a size goes to a pipe of its own layer before any other.
            near = [
                (not text.layer.startswith(runs[at].layer), distance, at)
                for at in index.near(point, ALONG_M)
                if (distance := runs[at].shape.distance(point)) <= ALONG_M
            ]
            if near:
                run = runs[min(near)[2]]
                run.diameter_m = float(np.fmax(run.diameter_m, diameter_m))
    return runs
