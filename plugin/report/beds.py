"""Strata as they are drawn: the hatching of each kind, and beds joined from hole to hole."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import groupby
from typing import Optional

import numpy as np

from ..ground.logs import Bed
from ..ground.section import Standing
from .canvas import Pen, Ruling

_LINE, _DASH, _DOT, _STONE = (
    Pen("#777777", width, dashes)
    for width, dashes in ((0.1, ()), (0.1, (1.6, 1.2)), (0.25, (0.25, 1.9)), (0.6, (0.7, 2.3)))
)
# The words of each kind of stratum, with its colour and its hatching
_KINDS = (
    ("洞|cav|void", "#555555", ()),
    ("古土壤|古壤|buried ?soil|pala?eosol", "#e5bfae", (Ruling(45, 1.3, _LINE), Ruling(135, 1.3, _LINE))),
    (
        "填土|耕植?土|表土|fill|topsoil|made ground",
        "#e2e2dc",
        (Ruling(45, 2.4, _DASH), Ruling(135, 2.4, _LINE)),
    ),
    ("黄土状粉土|loessial silt", "#f6ecd0", (Ruling(90, 3, _DASH), Ruling(45, 3, _LINE))),
    ("(离石|午城|老)黄土|(lishi|wucheng) loess", "#ecd8b4", (Ruling(90, 1.8, _LINE),)),
    ("黄土|loess", "#fbf4d9", (Ruling(90, 2.4, _DASH),)),
    ("粉土|silt(?!y)", "#f1eedd", (Ruling(45, 3, _LINE), Ruling(0, 2.2, _DOT))),
    ("[黏粘]土|壤土|淤泥|clay|loam", "#ead9cf", (Ruling(45, 1.8, _LINE),)),
    ("砂|沙|sand(?!y)", "#fdf9e6", (Ruling(0, 1.5, _DOT),)),
    ("[卵砾碎块漂]石|砾|gravel|cobble|boulder", "#e8ecef", (Ruling(20, 2.4, _STONE),)),
    (
        "岩|rock|stone|shale|dolomite",
        "#dde5ea",
        (Ruling(0, 2, _LINE), Ruling(90, 5, Pen("#777777", 0.1, (2, 2)))),
    ),
)
_DRAPED_M = 3.0  # a boundary shallower than this follows the ground, the more the shallower it is
Key = tuple[str, str]
Pair = tuple[Optional[Bed], Optional[Bed]]


def look_of(name: str) -> tuple[str, Sequence[Ruling]]:
    """Return a stratum's colour and hatching, by the noun that ends its name. An unknown one is blank."""
    head = re.split("[夹含(（,，]| with ", name.lower())[0]
    found = [
        (match.end(), -rank, colour, hatch)
        for rank, (words, colour, hatch) in enumerate(_KINDS)
        for match in re.finditer(words, head)
    ]
    return max(found, key=lambda each: each[:2])[2:] if found else ("#ffffff", ())


def _paired(left: Sequence[Bed], right: Sequence[Bed]) -> Iterator[Pair]:
    first, second = ([bed[:2] for bed in beds] for beds in (left, right))
    for kind, start, end, other, other_end in SequenceMatcher(
        None, first, second, autojunk=False
    ).get_opcodes():
        if kind == "equal":
            yield from zip(left[start:end], right[other:other_end])
        else:
            alone = [
                *((bed, None) for bed in left[start:end]),
                *((None, bed) for bed in right[other:other_end]),
            ]
            yield from sorted(alone, key=lambda pair: next(bed.top_m for bed in pair if bed))


def _split_alike(beds: Sequence[Bed], other: Sequence[Bed]) -> list[Bed]:
    """Cut each bed where, in the other hole, a lens that this hole lacks divides it."""
    own = {bed[:2] for bed in beds}
    runs = [
        list(alike) for _, alike in groupby((bed for bed in other if bed[:2] in own), lambda bed: bed[:2])
    ]
    whole = [run[0]._replace(bottom_m=run[-1].bottom_m) for run in runs]
    pieces = {bed: runs[whole.index(match)] for bed, match in _paired(beds, whole) if bed and match}
    counts, found = Counter(bed[:2] for bed in beds), []
    for bed in beds:
        run = pieces.get(bed, [bed])
        if counts[bed[:2]] >= sum(each[:2] == bed[:2] for each in other):
            run = [bed]
        passed = bed is not beds[-1] and run[-1] is not other[-1]
        rate = (bed.bottom_m - bed.top_m) / (run[-1].bottom_m - run[0].top_m) if passed and run[1:] else 1
        cuts = [
            bed.top_m + rate * ((upper.bottom_m + lower.top_m) / 2 - run[0].top_m)
            for upper, lower in zip(run, run[1:])
        ]
        edges = [bed.top_m, *(cut for cut in cuts if cut < bed.bottom_m), bed.bottom_m]
        found += [bed._replace(top_m=top, bottom_m=bottom) for top, bottom in zip(edges, edges[1:])]
    return found


def _thin_out(below: np.ndarray, first: int, last: int, left_over: np.ndarray) -> None:
    """Thin some beds to a share of what they are in their hole.

    The thicker neighbour takes more of the room.
    """
    thick = np.diff(below, axis=0, prepend=0)
    kept = thick[first : last + 1].max(axis=1)[:, None] * left_over
    spare = thick[first : last + 1].sum(axis=0) - kept.sum(axis=0)
    below[first - 1] += spare * thick[first - 1] / np.maximum(thick[first - 1] + thick[last + 1], 1e-9)
    below[first : last + 1] = below[first - 1] + np.cumsum(kept, axis=0)


def joined(
    left: Standing, right: Standing, share: np.ndarray, ground_m: np.ndarray
) -> Iterator[tuple[Key, np.ndarray, np.ndarray]]:
    """Yield each bed with the levels of its top and its bottom, at these shares of the way between two holes.

    A bed that one hole lacks thins out halfway. Below a hole's end, the other hole's beds run level, and
    nothing is drawn below the line between the two ends.
    """
    holes, logs = (left, right), (left.log.beds, right.log.beds)
    pairs = list(_paired(_split_alike(*logs), _split_alike(*logs[::-1])))
    ends = [hole.log.beds[-1].bottom_m for hole in holes]
    depths, above = np.empty((len(pairs), 2)), [0.0, 0.0]
    for at, pair in enumerate(pairs):
        above = [bed.bottom_m if bed else depth for bed, depth in zip(pair, above)]
        for side, other in ((0, 1), (1, 0)):
            unseen = above[side] >= ends[side] and above[other] < ends[other]
            level = holes[side].top_m - holes[other].top_m + above[other]
            depths[at, side] = max(above[side], level) if unseen else above[side]
    depths[-1] = np.maximum(depths[-1], depths.max(axis=0))

    def between(first: float, second: float) -> np.ndarray:
        return first + share * (second - first)

    straight = between(left.top_m, right.top_m)
    bulge = ground_m - straight - between(ground_m[0] - left.top_m, ground_m[-1] - right.top_m)
    below = np.array([between(*each) for each in depths])
    for alone, rows in groupby(range(len(pairs)), lambda at: not all(pairs[at])):
        run = list(rows)
        first, last, sides = run[0], run[-1], {0 if pairs[at][0] else 1 for at in run}
        side = min(sides)
        if alone and len(sides) == 1 and first > 0 and depths[last, 1 - side] < ends[1 - side]:
            _thin_out(below, first, last, np.clip(1 - 2 * (1 - share if side else share), 0, 1))
    bottoms = straight - below + bulge * np.clip(1.5 * (1 - below / _DRAPED_M), 0, 1)
    floor = np.minimum(straight - between(*ends), ground_m)
    edges = np.maximum(np.minimum.accumulate(np.vstack([ground_m, bottoms]), axis=0), floor)
    for pair, top, bottom in zip(pairs, edges, edges[1:]):
        yield next(bed[:2] for bed in pair if bed), top, bottom
