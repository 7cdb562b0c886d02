"""The ground along a line, ready to be drawn."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
from shapely.geometry import LineString, Point

from ..base.errors import InputError
from ..base.geometry import contains
from ..base.i18n import tr
from ..base.notes import Note
from ..standards.gb50025 import treatment
from ..surfaces.points import spacing_m
from .model import GroundModel


@dataclass(frozen=True)
class Section:
    """Levels at stations, NaN where unknown. Without ``levelled``, the ground is drawn at 0.

    ``holes`` has ``hole_id``, ``chainage_m``, ``offset_m``, and the levels ``top_m``, ``bottom_m``
    and ``lower_m``. ``scale`` names the kind of grade: "grade" or "ww_grade".
    """

    title: str
    chainage_m: np.ndarray
    levelled: bool
    ground_m: np.ndarray
    lower_m: np.ndarray
    base_m: np.ndarray
    treated_m: np.ndarray
    grade: np.ndarray
    scale: str
    holes: pd.DataFrame


def stations(line: LineString, step_m: float) -> tuple[np.ndarray, np.ndarray]:
    """Return distances along a line, a step apart and at its end, and the points there."""
    vertices = np.array(line.coords)[:, :2]
    along = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(vertices, axis=0).T))])
    distances = np.append(np.arange(0, max(along[-1] - step_m / 10, step_m / 10), step_m), along[-1])
    return distances, np.column_stack([np.interp(distances, along, axis) for axis in vertices.T])


def holes_beside(line: LineString, within_m: float, xy: np.ndarray, holes: pd.DataFrame) -> pd.DataFrame:
    """Return the holes within a distance of a line, in order along it, with their chainage and offset."""
    rows = np.flatnonzero(contains(line.buffer(within_m), xy))
    points = [Point(*place) for place in xy[rows]]
    found = holes.iloc[rows].assign(
        chainage_m=[line.project(point) for point in points],
        offset_m=[line.distance(point) for point in points],
    )
    return found.sort_values("chainage_m")


def hole_columns(
    ids: np.ndarray, top_m: np.ndarray, depth_m: np.ndarray, lower_m: np.ndarray
) -> pd.DataFrame:
    """Return holes as levels, from their collars and depths."""
    return pd.DataFrame(
        {"hole_id": ids, "top_m": top_m, "bottom_m": top_m - depth_m, "lower_m": top_m - lower_m}
    )


def ground_section(
    model: GroundModel, line: LineString, building_class: str, within_m: float = 0
) -> tuple[Section, list[Note]]:
    """Cut the site along a line. Holes within ``within_m`` are shown; 0 takes the hole spacing."""
    site, survey = model.site, model.site.survey
    distances, points = stations(line, line.length / 400)
    surveyed = contains(model.surveyed, points)
    if not surveyed.any():
        raise InputError(
            "The line lies outside the surveyed area. Draw it through the holes, and check its CRS."
        )
    ground = model.at(points).ground
    natural, collars = site.natural_level_m(points), site.natural_level_m(survey.xy)
    levelled = not np.isnan(natural).all()
    top = np.where(surveyed, np.nan_to_num(natural) + site.rise_m(points), np.nan)
    holes = site.evaluated(site.base_m)
    collars = np.nan_to_num(np.where(np.isnan(survey.number("collar_m")), collars, survey.number("collar_m")))
    columns = hole_columns(
        survey.ids,
        collars,
        np.fmax(holes.tested_m, survey.number("depth_m")),
        holes.ground.measures.lower_m,
    )
    within_m = within_m or round(max(spacing_m(survey.xy) * 0.75, 5))
    need = treatment.required(ground, building_class)
    section = Section(
        tr("Section, with the treatment for {name}", name=tr(treatment.CLASS_NAMES[building_class])),
        distances,
        levelled,
        top,
        top - ground.measures.lower_m,
        top - site.base_m,
        top - site.base_m - need.treat_m,
        np.where(surveyed, ground.grade, -1),
        "grade",
        holes_beside(line, within_m, survey.xy, columns),
    )
    notes = [
        Note(
            "assumed",
            tr(
                "Holes within {distance:g} m are projected onto the line; their offset is in brackets.",
                distance=within_m,
            ),
        )
    ]
    notes += [
        Note("owed", tr(text)) for bit, text in treatment.OWED.items() if (need.owed[surveyed] & bit).any()
    ]
    if (need.at_least | ground.bounded.lower_m)[surveyed].any():
        text = tr(
            "Near holes that are short or lack tests, the depths drawn are lower bounds: at least these."
        )
        notes.append(Note("owed", text))
    if not surveyed.all():
        notes.append(Note("warning", tr("The blank part of the line lies outside the surveyed area.")))
    return section, notes
