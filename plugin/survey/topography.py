"""Contours and spot levels, by a field or by their own third coordinate."""

from __future__ import annotations

import numpy as np

from ..base.errors import InputError
from ..base.geometry import parts
from ..base.i18n import listing, mark
from ..base.questions import Question
from ..tables.columns import Column, Schema
from ..tables.problems import Problems
from ..tables.reader import Reader
from .commoncolumns import LEVEL
from .plan import Drawing

CONTOURS = Schema(
    "contours",
    (
        Column(
            "level",
            "高程值?|标高|等高线?值?|elev(ation)?|level|contour|alt(itude)?",
            LEVEL,
            weak=".*(高程|标高).*|z|h|height|rl",
            title=mark("Level (m)"),
        ),
    ),
)
_GAP_M = 100  # no surveyed ground rises this much with no level between


def _densified(line: np.ndarray, step_m: float) -> np.ndarray:
    along = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(line[:, :2], axis=0).T))])
    stations = np.union1d(along, np.arange(0, along[-1], step_m))
    return np.column_stack([np.interp(stations, along, axis) for axis in line.T])


def _without_strays(found: list[np.ndarray], file: str, problems: Problems) -> list[np.ndarray]:
    """Leave out what lies far above or below all the rest: a house at its own height, or a slip."""
    levels = np.unique(np.concatenate([each[:, 2] for each in found]))
    steps = np.diff(levels)
    gaps = levels[1:][steps > max(_GAP_M, 3 * steps.min())] if len(steps) > 1 else levels[:0]
    if not len(gaps):
        return found
    bands = [np.searchsorted(gaps, each[:, 2], "right") for each in found]
    counts = np.bincount([band[0] for band in bands])
    if counts[main := counts.argmax()] < 2 / 3 * len(found):
        raise InputError(
            "{file} has levels at {low:g} and at {high:g}, and none between. Remove those that are not the "
            "ground's.",
            file=file,
            low=levels[levels < gaps[0]][-1],
            high=gaps[0],
        )
    strays = [each[band != main][0] for each, band in zip(found, bands) if (band != main).any()]
    problems.warn(
        Question.STRAY_LEVELS,
        "These levels of {file} lie over {gap} m from the rest, and are left out: {places}.",
        file=file,
        gap=_GAP_M,
        places=listing((f"{level:g} ({x:.0f}, {y:.0f})" for x, y, level in strays), 6),
    )
    return [each[band == main] for each, band in zip(found, bands) if (band == main).any()]


def read_levels(reader: Reader, drawing: Drawing, step_m: float) -> np.ndarray:
    """Return points (x, y, level) at most a step apart. CAD puts at level 0 all that has none."""
    table = reader.layer(drawing.sheet, CONTOURS)
    reader.problems.stop_on_errors()
    stated = table["level"].to_numpy(float) if "level" in table else np.full(len(drawing.shapes), np.nan)
    found, without = [], 0
    for shape, level in zip(drawing.shapes, stated):
        rings = [ring for area in parts(shape, "Polygon") for ring in (area.exterior, *area.interiors)]
        for part in (*parts(shape, "Point"), *parts(shape, "LineString"), *rings):
            vertices = np.array(part.coords)
            own = vertices[:, 2] if vertices.shape[1] > 2 else np.zeros(len(vertices))
            levels = np.full(len(vertices), level) if abs(level) > 0 else own
            if (np.abs(levels) > 0).all():
                found.append(np.column_stack([vertices[:, :2], levels]))
            else:
                without += 1
    if not found:
        raise InputError(
            '{name} gives no levels. Put them in a field named level (高程), or choose one under "Column '
            'names".',
            name=drawing.sheet.file,
        )
    if without:
        reader.problems.warn(
            Question.NO_LEVEL,
            "{count} [feature|features] of {name} [has|have] no level, and [is|are] left out.",
            count=without,
            name=drawing.sheet.file,
        )
    found = _without_strays(found, drawing.sheet.file, reader.problems)
    return np.vstack([_densified(each, step_m) if len(each) > 1 else each for each in found])
