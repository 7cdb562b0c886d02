"""Long or scattered lines are printed on a strip of sheets. These are the frames of those sheets."""

from __future__ import annotations

from collections.abc import Sequence
from math import ceil

import numpy as np
from shapely.geometry import box
from shapely.ops import substring

from ..base.features import Features
from ..results.catalogue.waterworks import STRIPS
from ..standards.waterworks import chainage
from .routes import Route

_ONE_SHEET_M = 3000  # the greatest extent that one sheet shows well
_STEP_M, _MOST_SHEETS = 2000, 40
_MARGIN = 0.06


def strip_frames(routes: Sequence[Route]) -> Features:
    """Cut each line at whole kilometres of its chainage."""
    rows: list[dict[str, object]] = []
    if np.ptp(np.vstack([route.points for route in routes]), axis=0).max() > _ONE_SHEET_M:
        step_m = _STEP_M * ceil(sum(route.line.length for route in routes) / _STEP_M / _MOST_SHEETS)
        for route in routes:
            first, length = route.work.first_chainage_m, route.line.length
            cuts = np.arange(-first % step_m, length - step_m / 10, step_m)
            ends = [0, *cuts[cuts > step_m / 10], length]
            for from_m, to_m in zip(ends, ends[1:]):
                around = substring(route.line, from_m, to_m).buffer(_MARGIN * (to_m - from_m), 2)
                rows.append(
                    {
                        "shape": box(*around.bounds),
                        "no": len(rows) + 1,
                        "name": route.work.name,
                        "from_k": chainage(first + from_m),
                        "to_k": chainage(first + to_m),
                    }
                )
    return STRIPS.of(rows)
