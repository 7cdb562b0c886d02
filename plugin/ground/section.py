"""The ground along a line, ready to be drawn."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from shapely.geometry import LineString, Point
from shapely.geometry.base import BaseGeometry

from ..base.errors import InputError
from ..base.features import Features
from ..base.geometry import Index, contains, parts
from ..base.i18n import tr
from ..base.notes import AT_LEAST
from ..results.catalogue.survey import SECTION_LINES
from ..standards.gb50025 import treatment
from ..standards.gb50025.methods import METHOD_NAMES
from ..surfaces.points import spacing_m
from ..survey.alignments import section_name
from .logs import Bed, Log, Sample, hole_logs
from .model import GroundModel
from .needs import needs_at
from .site import Site

_MOST_ON_A_LINE = 12  # holes, on a line that is laid by default


class Standing(NamedTuple):
    """A hole on a section.

    chainage_m, offset_m: its distance along the line, and from it on either side.
    top_m: the level from which it is drawn down.
    """

    chainage_m: float
    offset_m: float
    top_m: float
    log: Log


class Crossed(NamedTuple):
    """A building that a section passes through.

    from_m, to_m: the distances along the line between which it stands.
    base_m, treated_m: the levels of its base and of the bottom of its treatment; the second is NaN if it is
        not assessed.
    treatment: its label.
    """

    name: str
    from_m: float
    to_m: float
    base_m: float
    treated_m: float
    treatment: str


@dataclass(frozen=True)
class Section:
    """A section, ready to be drawn. Arrays are (stations,), and NaN is unknown.

    chainage_m: each station's distance along the line.
    levelled: ground levels are known. Otherwise the natural ground is drawn at 0.
    ground_m, natural_m: the levels of the design ground and of the natural ground.
    lower_m: the level of the lower limit, or on karst of the rock head.
    base_m, treated_m: the levels of the foundation base and of the bottom of the treatment.
    grade: -1 outside the surveyed area.
    scale: the kind of grade: "grade", "ww_grade" or "karst".
    treated_for: the name of the class whose treatment is drawn.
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
    holes: Sequence[Standing]
    natural_m: np.ndarray
    treated_for: str = ""
    buildings: Sequence[Crossed] = ()
    notes: Sequence[str] = ()


def stations(line: LineString, step_m: float) -> tuple[np.ndarray, np.ndarray]:
    """Set out stations along a line, a step apart and at its end.

    Returns: their (stations,) distances along it and their (stations, 2) coordinates, m.
    """
    vertices = np.array(line.coords)[:, :2]
    along = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(vertices, axis=0).T))])
    distances = np.append(np.arange(0, max(along[-1] - step_m / 10, step_m / 10), step_m), along[-1])
    return distances, np.column_stack([np.interp(distances, along, axis) for axis in vertices.T])


def holes_beside(line: LineString, within_m: float, xy: np.ndarray, holes: pd.DataFrame) -> pd.DataFrame:
    """Return the rows of ``holes`` near a line, in order along it, with chainage_m and offset_m added.

    xy: (holes, 2) coordinates, m, in the order of ``holes``.
    """
    rows = np.flatnonzero(contains(line.buffer(within_m), xy))
    points = [Point(*place) for place in xy[rows]]
    found = holes.iloc[rows].assign(
        chainage_m=[line.project(point) for point in points],
        offset_m=[line.distance(point) for point in points],
    )
    return found.sort_values("chainage_m")


def default_lines(xy: np.ndarray, lower_m: np.ndarray) -> list[LineString]:
    """Lay two lines from hole to hole through the middle: where the loess thickens fastest, and across.

    xy: (holes, 2) coordinates, m.
    lower_m: (holes,) depths of the lower limit; NaN where unknown.
    """
    offsets, known, spacing = xy - np.median(xy, axis=0), ~np.isnan(lower_m), spacing_m(xy)
    terms = np.column_stack([offsets, np.ones(len(xy))])
    slope = np.linalg.lstsq(terms[known], lower_m[known], rcond=None)[0][:2]
    first = slope if np.hypot(*slope) > 1e-6 else np.linalg.svd(offsets, full_matrices=False)[2][0]
    lines = []
    for axis in (first, first[::-1] * (-1, 1)):
        axis = axis / np.hypot(*axis) * (1 if axis[0] >= 0 else -1)  # from the west
        along, aside = offsets @ axis, np.abs(offsets @ (axis[::-1] * (-1, 1)))
        apart, chosen = max(0.6 * spacing, np.ptp(along) / _MOST_ON_A_LINE), list[int]()
        for hole in np.argsort(aside, kind="stable"):
            if aside[hole] <= 0.75 * spacing and all(abs(along[hole] - along[at]) >= apart for at in chosen):
                chosen.append(hole)
        if len(chosen) > 1:
            lines.append(LineString(xy[sorted(chosen, key=along.__getitem__)]))
    return lines


def named_lines(lines: Features | None, xy: np.ndarray, lower_m: np.ndarray) -> Features:
    """Return the layer of section lines: the user's, or else the default ones.

    xy, lower_m: as for :func:`default_lines`.
    """
    shapes = lines.shapes if lines else default_lines(xy, lower_m)
    names = lines.table["name"].tolist() if lines else [section_name(at) for at in range(len(shapes))]
    return SECTION_LINES.of(
        {"name": name, "length_m": line.length, "shape": line} for line, name in zip(shapes, names)
    )


def within_survey(surveyed: BaseGeometry, points: np.ndarray, name: str) -> np.ndarray:
    """Mark the stations of a line that are on surveyed ground. If none is, raise InputError.

    points: (stations, 2) coordinates, m.
    name: the line's, for the message.
    """
    inside = contains(surveyed, points)
    if not inside.any():
        raise InputError(
            "The line {name} lies outside the surveyed area. Draw it through the holes, and check its CRS.",
            name=name,
        )
    return inside


def _crossed(
    line: LineString, buildings: Features, top_m: Callable[[np.ndarray], np.ndarray]
) -> Iterator[Crossed]:
    """The base is drawn below the lowest ground along the line there, as each place has its own depth."""
    for at in Index(buildings.shapes).near(line):
        row = buildings.table.iloc[at]
        for piece in parts(line.intersection(buildings.shapes[at]), "LineString"):
            ends = sorted(line.project(Point(piece.coords[end])) for end in (0, -1))
            base_m, treat_m = (
                top_m(np.linspace(ends[0], ends[1], 9)).min() - row["found_m"],
                float(row["treat_m"]),
            )
            depth = f"{AT_LEAST} " * ("treat_m" in row["at_least"].split()) + f"{treat_m:g} m"
            text = tr("Not assessed") if np.isnan(treat_m) else depth
            if row["method"] == "piles":
                text, treat_m = tr(METHOD_NAMES["piles"]), 0
            fill_m = max(row["rise_m"] - row["found_m"], 0) if treat_m > 0 else 0
            yield Crossed(row["name"], ends[0], ends[1], base_m, base_m - fill_m - treat_m, text)


def _holes_shown(site: Site, line: LineString, within_m: float, logs: Sequence[Log]) -> list[Standing]:
    """Return the holes near a line, in order along it. One with no collar level stands on the terrain."""
    xy, collars_m = site.survey.xy, site.survey.number("collar_m")
    collars_m = np.nan_to_num(np.where(np.isnan(collars_m), site.natural_level_m(xy), collars_m))
    beside = holes_beside(line, within_m, xy, pd.DataFrame({"hole": range(len(logs))}))
    return [
        Standing(chainage, offset, float(collars_m[hole]), logs[hole])
        for hole, chainage, offset in zip(beside["hole"], beside["chainage_m"], beside["offset_m"])
    ]


def _notes(
    site: Site, holes: Sequence[Standing], within_m: float, unbounded: np.ndarray, surveyed: np.ndarray
) -> list[str]:
    """Say how a section is to be read. The masks have an entry for each station."""
    projected = tr(
        "Holes within {distance:g} m are projected onto the line, each at its own level.", distance=within_m
    )
    said = (
        (any(hole.offset_m >= 0.5 for hole in holes), projected),
        (
            site.survey.strata is not None,
            tr("Strata are joined by their names, and are conjecture between the holes."),
        ),
        (
            unbounded[surveyed].any(),
            tr("Near holes that do not show how far the collapse goes, the depths drawn are lower bounds."),
        ),
        (not surveyed.all(), tr("The blank part of the line lies outside the surveyed area.")),
    )
    return [text for applies, text in said if applies]


def ground_section(
    model: GroundModel,
    line: LineString,
    building_class: str,
    within_m: float = 0,
    name: str = "",
    buildings: Features | None = None,
    logs: Sequence[Log] = (),
) -> Section:
    """Cut a section through the site along a line, with the treatment that one class needs.

    within_m: holes this near the line are shown; 0 takes 0.6 of their spacing.
    buildings: the assessed building layer, of which those on the line are drawn.
    logs: from :func:`hole_logs`, if they are at hand.
    """
    site = model.site
    distances, points = stations(line, line.length / 400)
    surveyed = within_survey(model.surveyed, points, name)
    needs, logs = model.once(needs_at, points), logs or hole_logs(site)
    ground, treat_m, natural = needs.ground, needs.of(building_class).treat_m, site.natural_level_m(points)
    design = np.nan_to_num(natural) + needs.setting.rise_m
    top = np.where(surveyed, design, np.nan)
    within_m = within_m or round(max(spacing_m(site.survey.xy) * 0.6, 5))
    holes = _holes_shown(site, line, within_m, logs)
    crossed = _crossed(line, buildings, lambda at: np.interp(at, distances, design)) if buildings else ()
    unbounded = needs.range.may_need_more(building_class, treat_m) | needs.range.may_go_deeper
    return Section(
        title=tr("Engineering-geology section {name}", name=name).strip(),
        chainage_m=distances,
        levelled=not np.isnan(natural).all(),
        ground_m=top,
        lower_m=top - ground.measures.lower_m,
        base_m=top - site.base_m,
        treated_m=top - site.base_m - np.where(treat_m > 0, treat_m + ground.fill_m, 0),
        grade=np.where(surveyed, ground.grade, -1),
        scale="grade",
        holes=holes,
        natural_m=np.where(surveyed, np.nan_to_num(natural), np.nan),
        treated_for=tr(treatment.CLASS_NAMES[building_class]),
        buildings=list(crossed),
        notes=_notes(site, holes, within_m, unbounded, surveyed),
    )


def site_sections(
    model: GroundModel,
    lines: Features | None,
    buildings: Features | None,
    building_class: str = "C",
    within_m: float = 0,
) -> tuple[Features, list[Section]]:
    """Return the lines, given or laid by default, with a section of each."""
    lower_m, logs = model.site.holes.ground.measures.lower_m[model.rows], hole_logs(model.site)
    layer = named_lines(lines, model.xy, lower_m)
    found = [
        ground_section(model, line, building_class, within_m or (0 if lines else 0.5), name, buildings, logs)
        for line, name in zip(layer.shapes, layer.table["name"])
    ]
    return layer, found


def as_json(sections: Sequence[Section]) -> str:
    """Write sections so that their sheets can be drawn again. What is not known is null."""
    text = json.dumps(
        [vars(each) for each in sections], default=lambda value: value.tolist(), ensure_ascii=False
    )
    return json.dumps(
        json.loads(text, parse_constant=lambda _: None, parse_float=lambda x: round(float(x), 5)),
        ensure_ascii=False,
    )


def from_json(text: str) -> list[Section]:
    """Read what :func:`as_json` wrote."""

    def known(value: Any) -> Any:
        return (
            [known(each) for each in value] if isinstance(value, list) else np.nan if value is None else value
        )

    def log(saved: list[Any]) -> Log:
        own = Log._make(saved)
        samples = [Sample(*each) for each in own.samples]  # earlier releases saved fewer fields
        return own._replace(beds=list(map(Bed._make, own.beds)), samples=samples)

    found = []
    for saved in json.loads(text):
        own = {name: known(value) for name, value in saved.items()}
        own |= {
            name: np.array(value) for name, value in own.items() if name.endswith("_m") or name == "grade"
        }
        own["holes"] = [Standing._make([*each[:-1], log(each[-1])]) for each in own["holes"]]
        found.append(Section(**{**own, "buildings": list(map(Crossed._make, own["buildings"]))}))
    return found
