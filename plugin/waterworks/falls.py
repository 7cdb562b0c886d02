"""A planning screen of the falls of the design ground round node works (6.1.7)."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TypedDict

import numpy as np
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry
from shapely.ops import nearest_points

from ..base.features import Features
from ..base.geometry import points_along, rings
from ..base.i18n import listing, mark, tr
from ..base.notes import Note, outstanding
from ..codes.waterworks import WaterWorksQuestion
from ..results.catalogue.waterworks import FALLS
from ..results.results import Results
from ..standards.waterworks import LEAST_FALLS
from ..surfaces.levels import Levels
from ..surfaces.points import nearest

_STARTS_M = 2.0  # the rays are set out at this distance, and a shorter run gives no fall
_ROUNDING_PCT, _RISE_M = 0.05, 0.05  # what a raster's own rounding may explain
_SIDES = (
    *(mark("east"), mark("north-east"), mark("north"), mark("north-west")),
    *(mark("west"), mark("south-west"), mark("south"), mark("south-east")),
)


class FallRow(TypedDict):
    """The check of one band round a node work. ``result`` is pass, fail or unknown."""

    name: str
    clause: str
    required: str
    found: str
    result: str


def _profiles(shape: BaseGeometry, level_m: Levels) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return rays straight out from a structure: their directions, and for each metre its level.

    Also mark how far each counts. In a court, that is until another wall is the nearer.
    """
    ends = np.vstack([points_along(ring, 1.0) for ring in rings(shape.buffer(_STARTS_M))])
    starts = np.array([nearest_points(shape, Point(*end))[0].coords[0][:2] for end in ends])
    ways, out_m = (ends - starts) / np.hypot(*(ends - starts).T)[:, None], np.arange(LEAST_FALLS[-1][0] + 1)
    points = (starts[:, None] + out_m[:, None] * ways[:, None]).reshape(-1, 2)
    apart_m = nearest(starts, points, 1)[0].reshape(len(ways), -1)
    return (
        ways,
        level_m(points).reshape(len(ways), -1),
        np.logical_and.accumulate(apart_m > out_m - 0.5, axis=1),
    )


def _checks(name: str, shape: BaseGeometry, level_m: Levels) -> Iterator[FallRow]:
    """Take each band's least mean fall along any ray. The ground must not rise on the way either.

    The mean leaves out a metre at each end, where a raster rounds off a break of slope.
    """
    (ways, levels_m, counts), from_m = _profiles(shape, level_m), 0
    rays, known_m = np.arange(len(ways)), np.where(counts, levels_m, np.nan)

    def side(ray: int) -> str:
        return tr(_SIDES[round(np.arctan2(*ways[ray][::-1]) * 4 / np.pi) % 8])

    for to_m, least in LEAST_FALLS:
        band_m, last = known_m[:, from_m : to_m + 1], np.minimum(counts.sum(axis=1), to_m) - 1
        inner_m, outer_m, run_m = known_m[:, from_m + 1], known_m[rays, last], last - from_m - 1
        falls = np.round(100 * (inner_m - outer_m) / np.where(run_m >= _STARTS_M, run_m, np.nan), 2)
        rises_m = np.nan_to_num(band_m - np.fmin.accumulate(band_m, axis=1)).max(axis=1)
        is_flat, rises = (falls < least - _ROUNDING_PCT).any(), rises_m.max() > _RISE_M
        unseen = (counts & np.isnan(levels_m))[:, from_m + 1 : to_m].any()
        if rises and not is_flat:
            found = tr(
                "A rise of {rise:.2f} m, to the {side}", rise=rises_m.max(), side=side(rises_m.argmax())
            )
        elif is_flat or not unseen:
            at = int(np.nanargmin(falls))
            found = tr(
                "({inner:.3f} − {outer:.3f})/{run} = {fall:.2f}%, to the {side}",
                inner=inner_m[at],
                outer=outer_m[at],
                run=run_m[at],
                fall=falls[at] + 0.0,
                side=side(at),
            )
        else:
            found = tr("The design ground does not reach here")
        yield {
            "name": name,
            "clause": "6.1.7",
            "required": tr("{fall:g}% from {start} to {end} m out", fall=least, start=from_m, end=to_m),
            "found": found,
            "result": "fail" if is_flat or rises else "unknown" if unseen else "pass",
        }
        from_m = to_m


def check_falls(nodes: Features, design: Levels | None) -> Results:
    """Return each node's four bands. One that fails is a finding."""
    if not design:
        text = tr("With no design ground, the falls round the node works are not checked (6.1.7).")
        return Results("", notes=[Note("assumed", text)])
    rows = [
        check
        for name, shape in zip(nodes.table["name"], nodes.shapes)
        for check in _checks(name, shape, design)
    ]
    text = tr(
        "The falls are a screen for planning: the least mean fall in each band of 10 m, straight out from "
        "the structure. The design ground serves only for them; depths count from the natural ground."
    )
    results = Results("", {FALLS.name: FALLS.of(rows)}, notes=[Note("assumed", text)])
    failing, unmade = (
        dict.fromkeys(row["name"] for row in rows if row["result"] == each) for each in ("fail", "unknown")
    )
    if failing:
        text = tr(
            "The ground does not fall away steeply enough from {names} (6.1.7).", names=listing(failing)
        )
        results.findings.append(text)
    if unmade:
        text = tr(
            "The design ground does not reach 40 m round {names}, so not all the falls are checked (6.1.7).",
            names=listing(unmade),
        )
        results.notes.append(outstanding(WaterWorksQuestion.FALLS_NOT_CHECKED, text))
    return results
