"""Building over cavities: DB22/45-2004 6.2.5 and 6.3.3 item 1. Depths are below a hole's collar."""

from __future__ import annotations

from collections.abc import Sequence
from math import nan

from ..base.i18n import mark
from .karst import PROVING_M, Hole, cavities_below, roof_is_sound

SOCKET_M = 0.5  # of a pile, in the rock
# 6.2.5 gives no figures. A cavity is shallow if it lies within the first depth below the base, under less
# soil than the second.
SHALLOW_M, THIN_SOIL_M = 10.0, 5.0
LARGE_M = 1.0  # after 6.2.4 item 4
GROOVE_M = 2.0  # by which the rock head lies below its neighbours'

KEEP_OFF_NAMES = {
    "cavities": mark("shallow, large cavities in a group, not proved stable"),
    "groove": mark("a shallow funnel or groove with soft soil"),
    "soil_caves": mark("soil caves in a group"),
}
KEEP_OFF_ITEMS = {"cavities": 1, "groove": 2, "soil_caves": 3, "sinkhole": 3, "flood": 4}
FILL_NAMES = {"empty": mark("empty"), "part": mark("partly filled"), "filled": mark("filled")}


def clear_m(diameter_m: float) -> float:
    """Return the sound rock needed beneath a pile (6.3.3 item 1): three diameters, and 5 m at least."""
    return max(3 * diameter_m, PROVING_M)


def pile_tip_m(sound: Sequence[tuple[float, float]], from_m: float, diameter_m: float) -> float:
    """Return the least depth of a pile's tip that has sound rock enough beneath it; NaN if none is proved.

    sound: the top and the bottom of each run of sound rock, m, from the top down.
    from_m: the socket starts at or below this depth.
    """
    tips = ((max(top_m, from_m) + SOCKET_M, bottom_m) for top_m, bottom_m in sound)
    return next((tip for tip, bottom_m in tips if round(bottom_m - tip - clear_m(diameter_m), 3) >= 0), nan)


def has_shallow_cavity(hole: Hole, base_m: float) -> bool:
    """Say whether a hole has a shallow, large cavity that is not proved stable (6.2.5 item 1).

    A depth, a size or a roof that is not known counts against it.
    """
    return not hole.cover_m - base_m >= THIN_SOIL_M and any(
        not cavity.top_m - base_m > SHALLOW_M
        and not (round(cavity.bottom_m - cavity.top_m, 3) < LARGE_M and not hole.span_m >= LARGE_M)
        and not roof_is_sound(cavity, hole, base_m)
        for cavity in cavities_below(hole, base_m)
    )
