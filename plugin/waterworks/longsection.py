"""The long section of an alignment."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..base.i18n import tr
from ..base.notes import AT_LEAST
from ..ground.logs import Log, beds_of, samples_of, written
from ..ground.section import Section, Standing
from .corridor import Corridor
from .routes import Route
from .stations import Stations


def _figures(route: Route, found: Stations, distance_m: float) -> list[str]:
    """Write the level of the base, Δps and the treatment abreast of a hole."""
    at = int(np.argmin(np.abs(route.distance_m - distance_m)))
    bounds = {name for remark, where in found.remarks.items() if where[at] for name in remark.bounds}
    level_m, treat_m = route.ground_m[at] - route.base_m[at], found.treat_m[at]
    figures = [
        written(found.sum_mm[at], "dps_mm" in bounds),
        AT_LEAST * ("treat_m" in bounds) + f"{treat_m:g}" if treat_m == treat_m else "–",
    ]
    return [f"{level_m:.2f}" if level_m == level_m else "–", *(figures if found.explored[at] else "––")]


def long_section(corridor: Corridor, route: Route, found: Stations, notes: Sequence[str] = ()) -> Section:
    """Return the route's section, with the tested holes beside it."""
    survey, first = corridor.site.survey, route.work.first_chainage_m
    top, known = np.nan_to_num(route.ground_m), np.where(found.explored, 0, np.nan)
    rows = route.holes["hole"].to_numpy(int)
    collars = survey.number("collar_m")[rows]
    beds, samples = beds_of(survey.strata, len(survey.ids)), samples_of(survey, "delta_ps")
    depths, water = np.fmax(corridor.tested_m, survey.number("depth_m")), survey.number("water_m")
    tops = np.where(np.isnan(collars), route.at_holes(top), collars)
    holes = [
        Standing(
            first + chainage_m,
            offset_m,
            level,
            Log(
                survey.ids[at],
                collar,
                depths[at],
                water[at],
                corridor.lower_m[at],
                corridor.short[at],
                _figures(route, found, chainage_m),
                beds[at],
                samples[at],
                bool(survey.holes["dry"].iloc[at]),
            ),
        )
        for at, chainage_m, offset_m, level, collar in zip(
            rows, route.holes["chainage_m"], route.holes["offset_m"], tops, collars
        )
        if corridor.tested[at]
    ]
    return Section(
        tr("Long section: {name}", name=route.work.name),
        first + route.distance_m,
        not np.isnan(route.ground_m).all(),
        top,
        top - found.lower_m + known,
        top - route.base_m,
        top - route.base_m - found.treat_m + known,
        np.where(found.explored, found.grade, -1),
        "ww_grade",
        holes,
        top,
        notes=notes,
    )
