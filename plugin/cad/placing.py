"""Bring a drawing, which has no CRS and may not be in metres, onto the site."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..base.errors import InputError
from ..base.projection import gauss_kruger
from ..base.questions import Question
from ..tables.problems import Problems
from .entities import Entities

NEAR_M = 2000  # beyond the outermost holes
_LONG_M = 2000  # if most entities are longer than this, they are likelier to be millimetres


class Placing(NamedTuple):
    """The factor to metres, and what to add to the eastings."""

    scale: float
    shift_m: float

    def __call__(self, points: np.ndarray) -> np.ndarray:
        return points * self.scale + (self.shift_m, 0)


def _near(points: np.ndarray, holes: np.ndarray) -> np.ndarray:
    return ((points > holes.min(axis=0) - NEAR_M) & (points < holes.max(axis=0) + NEAR_M)).all(axis=1)


def _placings(starts: np.ndarray, scales: tuple[float, float], holes: np.ndarray) -> list[Placing]:
    """List each unit as it stands, and with a zone number put on or taken off where only one side has it."""
    found, own = [], int(np.median(holes[:, 0]) // 1e6)
    for scale in scales:
        drawn = int(np.median(starts[:, 0]) * scale // 1e6)
        found.append(Placing(scale, 0))
        if 0 in (own, drawn) and gauss_kruger(own + drawn):
            found.append(Placing(scale, (own - drawn) * 1e6))
    return found


def _best_placing(entities: Entities, starts: np.ndarray, holes: np.ndarray, file: str) -> Placing:
    """Return the likeliest placing that brings entities to the holes; with none, raise InputError."""
    sample = entities.drawn[:: max(1, len(starts) // 500)]
    size = np.median([np.ptp(entity.paths[0], axis=0).max() for entity in sample])
    scales = (0.001, 1.0) if size > _LONG_M else (1.0, 0.001)
    shares = {each: _near(each(starts), holes).mean() for each in _placings(starts, scales, holes)}
    placing = max(shares, key=lambda each: min(shares[each], 0.25))
    if not shares[placing]:
        turned = starts[:, ::-1]
        if any(_near(each(turned), holes).any() for each in _placings(turned, scales, holes)):
            raise InputError(
                "{file} has X and Y swapped against the boreholes. Its first coordinate must be the easting.",
                file=file,
            )
        (x, y), (east, north) = np.median(starts, axis=0), np.median(holes, axis=0)
        raise InputError(
            "{file} is drawn at {x:.0f}, {y:.0f}, and the boreholes lie at {east:.0f}, {north:.0f}. Move "
            "the drawing to the survey's coordinates in CAD.",
            file=file,
            x=x,
            y=y,
            east=east,
            north=north,
        )
    return placing


def _tell_of(placing: Placing, file: str, problems: Problems) -> None:
    if placing.scale != 1:
        problems.warn(
            Question.DRAWN_IN_MM, "{file} is drawn in millimetres, and was scaled to metres.", file=file
        )
    if placing.shift_m:
        problems.warn(
            Question.ZONE_PREFIX,
            "Of {file} and the boreholes, only one has the zone number {zone} in its eastings. Both are "
            "taken to be in that zone.",
            file=file,
            zone=round(abs(placing.shift_m) / 1e6),
        )


def on_site(
    entities: Entities, holes: np.ndarray, file: str, problems: Problems, is_wider: bool = False
) -> Entities:
    """Return what lies at the site, in its coordinates. One that ``is_wider`` is cut to it without a word.

    The drawing's own statement of its unit is not trusted: CAD writes millimetres unless told otherwise.
    """
    if not entities.drawn:
        return entities
    starts = np.array([entity.paths[0][0] for entity in entities.drawn])
    placing = _best_placing(entities, starts, holes, file)
    _tell_of(placing, file, problems)
    drawn = [each._replace(paths=[placing(path) for path in each.paths]) for each in entities.drawn]
    low, high = holes.min(axis=0) - NEAR_M, holes.max(axis=0) + NEAR_M
    kept = [
        each
        for each, near in zip(drawn, _near(placing(starts), holes))
        if near
        or any((path.max(axis=0) > low).all() and (path.min(axis=0) < high).all() for path in each.paths)
    ]
    if len(kept) < len(drawn) and not is_wider:
        problems.warn(
            Question.FAR_ENTITIES,
            "{count} [entity|entities] of {file} [lies|lie] over 2 km from the boreholes, and [is|are] left "
            "out.",
            count=len(drawn) - len(kept),
            file=file,
        )
    return replace(
        entities, drawn=kept, texts=[text._replace(place=placing(text.place)) for text in entities.texts]
    )
