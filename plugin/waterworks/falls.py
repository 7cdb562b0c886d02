"""A planning screen of the falls of the design ground round node works (6.1.7)."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry
from shapely.ops import nearest_points

from ..base.features import Features
from ..base.geometry import points_along, rings
from ..base.i18n import listing, mark, tr
from ..base.notes import Note, owed
from ..results.catalogue.waterworks import FALLS
from ..results.results import Results
from ..standards.waterworks import LEAST_FALLS

Levels = Callable[[np.ndarray], np.ndarray]
_SIDES = (
    *(mark("east"), mark("north-east"), mark("north"), mark("north-west")),
    *(mark("west"), mark("south-west"), mark("south"), mark("south-east")),
)


def _rays(shape: BaseGeometry) -> tuple[np.ndarray, np.ndarray]:
    """Return the starts on a structure's convex outline, and the unit vectors away from it."""
    hull = shape.convex_hull
    ends = np.vstack([points_along(ring, 2.5) for ring in rings(hull.buffer(10))])
    starts = np.array([nearest_points(hull, Point(*end))[0].coords[0][:2] for end in ends])
    return starts, (ends - starts) / np.hypot(*(ends - starts).T)[:, None]


def _checks(shape: BaseGeometry, level_m: Levels) -> Iterator[dict[str, Any]]:
    """Take each band's least mean fall along any ray."""
    (starts, ways), from_m = _rays(shape), 0
    for to_m, least in LEAST_FALLS:
        inner_m, outer_m = (level_m(starts + each * ways) for each in (from_m, to_m))
        falls = np.round(100 * (inner_m - outer_m) / (to_m - from_m), 2)
        found = tr("The design ground does not reach here")
        if not np.isnan(falls).all():
            at = int(np.nanargmin(falls))
            found = tr(
                "({inner:.3f} − {outer:.3f})/{run} = {fall:.2f}%, to the {side}",
                inner=inner_m[at],
                outer=outer_m[at],
                run=to_m - from_m,
                fall=falls[at] + 0.0,
                side=tr(_SIDES[round(np.arctan2(*ways[at][::-1]) * 4 / np.pi) % 8]),
            )
        yield {
            "required": tr("{fall:g}% from {start} to {end} m out", fall=least, start=from_m, end=to_m),
            "found": found,
            "result": "fail" if (falls < least).any() else "unknown" if np.isnan(falls).any() else "pass",
        }
        from_m = to_m


def check_falls(nodes: Features, design: Levels | None) -> Results:
    """Return each node's four bands. One that fails is a finding."""
    if not design:
        text = tr("With no design ground, the falls round the node works are not checked (6.1.7).")
        return Results("", notes=[Note("assumed", text)])
    rows = [
        {"name": name, "clause": "6.1.7", **check}
        for name, shape in zip(nodes.table["name"], nodes.shapes)
        for check in _checks(shape, design)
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
        results.notes.append(owed("falls_not_checked", text))
    return results
