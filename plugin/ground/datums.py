"""Whether the surveys agree with each other and with the terrain on where their holes are."""

from __future__ import annotations

from collections.abc import Iterator
from math import dist

import numpy as np
from scipy.spatial import cKDTree

from ..base.geometry import contains
from ..base.i18n import listing, tr
from ..base.notes import ANY_DEPTH, Note, warning
from ..base.questions import Question
from ..surfaces.grid import hull
from ..surfaces.levels import LevelSurface
from ..survey.holes import Survey
from .judgements import COLLAR_M, OWN_M
from .terrain import Terrain

_FARTHEST_M = 200.0  # Beijing 1954 and Xi'an 1980 lie 50 to 150 m from CGCS2000 on the plateau
_FEWEST, _FEWEST_TO_MOVE, _MOST_TRIED = 4, 8, 100  # holes
_BESIDE_M = 30.0  # holes so near each other stand at much the same level


def _scatter_m(off_m: np.ndarray) -> np.ndarray:
    """Return how far four in five of each row's figures lie from its median. A NaN is far."""
    off_m = np.nan_to_num(off_m, nan=1e4)
    return np.quantile(np.abs(off_m - np.median(off_m, axis=-1, keepdims=True)), 0.8, axis=-1)


def _move_m(terrain: Terrain, xy: np.ndarray, collar_m: np.ndarray) -> np.ndarray | None:
    """Return the move east and north that alone brings the collars onto the terrain, if there is one."""
    every = slice(None, None, -(-len(xy) // _MOST_TRIED))
    xy, collar_m, best = xy[every], collar_m[every], np.zeros(2)
    before_m = after_m = _scatter_m(collar_m - terrain.measured(xy))
    if before_m < COLLAR_M or len(xy) < _FEWEST_TO_MOVE:
        return None
    for reach_m in (_FARTHEST_M, _FARTHEST_M / 20):
        moves = best + np.stack(np.meshgrid(*[np.linspace(-reach_m, reach_m, 41)] * 2), -1).reshape(-1, 2)
        levels_m = terrain.measured((moves[:, None] + xy).reshape(-1, 2)).reshape(len(moves), -1)
        scatter_m = _scatter_m(collar_m - levels_m)
        best, after_m = moves[scatter_m.argmin()], scatter_m.min()
    return best if after_m < min(COLLAR_M, before_m / 4) and np.hypot(*best) > terrain.pixel_m else None


def _shift_m(off_m: np.ndarray, least_m: float) -> float:
    """Return the one shift that some differences of level show, or 0."""
    known = off_m[np.isfinite(off_m)]
    shift_m = float(np.median(known)) if len(known) >= _FEWEST else 0.0
    return shift_m if shift_m and abs(shift_m) > max(least_m, 2 * float(_scatter_m(known))) else 0.0


def _above_others_m(survey: Survey, own: np.ndarray, others: np.ndarray) -> np.ndarray:
    """Return how far some collars lie above the ground of the others that stand round or beside them."""
    collar_m, xy = survey.number("collar_m"), survey.xy
    among = contains(hull(xy[others]), xy[own]) | (cKDTree(xy[others]).query(xy[own])[0] < _BESIDE_M)
    return (collar_m[own] - LevelSurface(xy[others], collar_m[others])(xy[own]))[among]


def _of_datums(survey: Survey, terrain: Terrain | None) -> Iterator[Note]:
    names, collar_m = survey.holes["survey"].fillna("").to_numpy(object), survey.number("collar_m")
    known = np.isfinite(collar_m) & (np.isfinite(terrain.at_holes_m) if terrain else True)
    by_size = sorted(dict.fromkeys(names[known]), key=lambda name: -(names == name).sum())
    for at, name in enumerate(by_size):
        own, title = known & (names == name), name or tr("the survey")
        if terrain and (move_m := _move_m(terrain, survey.xy[own], collar_m[own])) is not None:
            text = tr(
                "The holes of {name} fit the terrain only if they are moved {east:+.0f} m east and "
                "{north:+.0f} m north. Check their datum: they are mapped where they are given.",
                name=title,
                east=move_m[0],
                north=move_m[1],
            )
            yield warning(Question.SHIFTED_SURVEY, text, treat_change_m=ANY_DEPTH).asked_of(name)
            continue
        if terrain:
            off_m, least_m = (collar_m - terrain.at_holes_m - terrain.datum_off_m)[own], COLLAR_M / 2
        else:  # each is held against the larger ones
            larger = known & np.isin(names, by_size[:at])
            off_m, least_m = _above_others_m(survey, own, larger) if at else np.zeros(0), COLLAR_M
        if len(by_size) > 1 and (shift_m := _shift_m(off_m, least_m)):
            text = tr(
                "The collars of {name} lie {miss:+.1f} m from those of the other surveys. Check that all "
                "share one height datum.",
                name=title,
                miss=shift_m,
            )
            yield warning(Question.SURVEY_DATUM, text, treat_change_m=abs(shift_m)).asked_of(name)


def _twins(survey: Survey) -> list[tuple[int, int]]:
    """Pair the holes of different surveys that stand together, or have the very same tests."""
    names, tested = (
        survey.holes["survey"].fillna("").to_numpy(object),
        survey.samples.dropna(subset=["delta_s"]),
    )
    pairs, first = cKDTree(survey.xy).query_pairs(OWN_M), dict[bytes, int]()
    for hole, rows in tested.groupby("hole").indices.items():
        delta_s = tested["delta_s"].to_numpy(float)[rows]
        if len(set(delta_s)) >= 2 * _FEWEST:
            pairs.add((first.setdefault(delta_s.tobytes(), hole), hole))
    return sorted(pair for pair in pairs if names[pair[0]] != names[pair[1]])


def datum_notes(survey: Survey, terrain: Terrain | None) -> list[Note]:
    """Ask about a survey that seems to be on another datum, and about holes that two surveys both list."""
    notes = list(_of_datums(survey, terrain))
    if survey.holes["survey"].nunique() > 1 and (pairs := _twins(survey)):
        text = tr(
            "These holes of different surveys stand together or have the same tests. Where one is a copy, "
            "leave it out: {pairs}.",
            pairs=listing(
                f"{survey.ids[one]} / {survey.ids[other]} ({dist(survey.xy[one], survey.xy[other]):.0f} m)"
                for one, other in pairs
            ),
        )
        notes.append(
            warning(Question.TWIN_HOLES, text)._replace(about="\n".join(survey.ids[np.ravel(pairs)]))
        )
    return notes
