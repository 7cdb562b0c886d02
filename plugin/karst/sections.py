"""Sections through karst: the ground, the rock head, and each hole with its cavities (6.2.1 item 1)."""

from __future__ import annotations

import numpy as np
import pandas as pd
from shapely.geometry import LineString

from ..base.features import Features, rows_of
from ..base.geometry import contains
from ..base.i18n import tr
from ..base.notes import AT_LEAST
from ..ground.logs import Bed, Log
from ..ground.section import Section, Standing, holes_beside, named_lines, stations, within_survey
from ..standards.karst import DEVELOPMENT
from ..surfaces.grid import surveyed_area
from ..surfaces.points import spacing_m
from .cavities import hollows_of
from .ground import KarstGround
from .rows import KarstHole


def _log(hole: KarstHole, tip_m: float) -> Log:
    """Its beds are its hollows, by kind and fill. Its figures are its cover and a pile's tip."""
    beds = [Bed(each.kind, each.fill or "", each.top_m, each.bottom_m) for each in hollows_of(hole)]
    cover_m, short = hole["cover_m"], hole["short"]
    figures = [AT_LEAST * short + f"{cover_m:.1f}" if cover_m == cover_m else "–"]
    figures.append(f"{tip_m:.1f}" if tip_m == tip_m else "–")
    return Log(hole["hole_id"], hole["collar_m"], hole["depth_m"], np.nan, cover_m, short, figures, beds, ())


def _section(
    ground: KarstGround, zones: Features, logs: list[Log], line: LineString, name: str, within_m: float
) -> Section:
    xy, (distances, points) = ground.gridder.xy, stations(line, line.length / 400)
    inside, levels = within_survey(surveyed_area(xy), points, name), ground.level(points)
    top = np.where(inside, np.nan_to_num(levels), np.nan)
    cover = np.maximum(ground.gridder.predict(ground.likely_cover_m[:, None], points).values[:, 0], 0)
    development, blank = np.full(len(points), -1), np.full(len(points), np.nan)
    for level, shape in zip(zones.table["karst"], zones.shapes):
        if level in DEVELOPMENT:
            development[contains(shape, points) & inside] = DEVELOPMENT.index(level)
    beside = holes_beside(line, within_m, xy, pd.DataFrame({"hole": range(len(xy))}))
    holes = [
        Standing(chainage_m, offset_m, float(np.nan_to_num(ground.collars_m[hole])), logs[hole])
        for hole, chainage_m, offset_m in zip(beside["hole"], beside["chainage_m"], beside["offset_m"])
    ]
    notes = [
        tr("Cavities are drawn only where a hole met them, and not to their width. There may be others."),
        tr("The ground is interpolated from the collars, so a scarp between two holes is not shown."),
    ]
    if beside["offset_m"].max() >= 0.5:
        notes.append(
            tr(
                "Holes within {distance:g} m are projected onto the line, each at its own level.",
                distance=within_m,
            )
        )
    title = tr("Engineering-geology section {name}", name=name)
    levelled = not np.isnan(levels).all()
    return Section(
        title,
        distances,
        levelled,
        top,
        top - cover,
        blank,
        blank,
        development,
        "karst",
        holes,
        top,
        notes=notes,
    )


def karst_sections(
    ground: KarstGround, zones: Features, tips_m: np.ndarray, lines: Features | None
) -> tuple[Features, list[Section]]:
    """Return the lines, given or laid by default, with a section of each."""
    xy = ground.gridder.xy
    logs = list(map(_log, rows_of(KarstHole, ground.holes), tips_m))
    layer = named_lines(lines, xy, ground.likely_cover_m)
    within_m = round(max(spacing_m(xy) * 0.6, 5)) if lines else 0.5
    return layer, [
        _section(ground, zones, logs, line, name, within_m)
        for line, name in zip(layer.shapes, layer.table["name"])
    ]
