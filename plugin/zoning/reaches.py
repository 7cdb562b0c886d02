"""Canals, culverts, pipes and tunnels: grade the ground along each alignment and cut it into reaches."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
from shapely.geometry import LineString
from shapely.ops import substring

from ..errors import InputError
from ..i18n import listing, sentences, tr
from ..progress import SILENT, Progress
from ..standards import waterworks as rules
from ..standards.collapse import counted, rounded_mm
from ..standards.methods import METHOD_NAMES
from ..standards.slices import Slices
from ..standards.treatment import round_up
from ..surfaces.field import Interpolation, require_holes
from ..surfaces.gridder import Gridder
from ..surfaces.points import grouped, nearest
from .bounds import raised_to_neighbours
from .model import passing_through_holes
from .section import Section, hole_columns, holes_beside, stations
from .site import Site

COLUMNS = (
    "name kind works_gr from_k to_k length_m dps_mm ww_grade lower_m allow_mm treat_m cushion_mm "
    "methods clause notes"
)
FARTHEST_M = 1000.0  # from a hole: half the widest spacing that the code allows anywhere


@dataclass(frozen=True)
class Corridor:
    """The holes along water works. The slices' δs is the coefficient at the actual overburden pressure."""

    site: Site
    slices: Slices

    @cached_property
    def tested_m(self) -> np.ndarray:
        return self.slices.greatest(self.slices.bottom_m, ~np.isnan(self.slices.delta_s), np.nan)

    @cached_property
    def tested(self) -> np.ndarray:
        return ~np.isnan(self.tested_m)

    @cached_property
    def lower_m(self) -> np.ndarray:
        return np.where(
            self.tested, self.slices.greatest(self.slices.bottom_m, counted(self.slices.delta_s) > 0), np.nan
        )

    @property
    def short(self) -> np.ndarray:
        return self.lower_m >= self.tested_m

    @cached_property
    def gridder(self) -> Gridder:
        xy = self.site.survey.xy
        require_holes(xy[self.tested])
        return passing_through_holes(Interpolation().gridder(xy, self.measured(0, 1, 0)[:, :2]))

    def measured(self, start_m: float, beta: float, residual_mm: float) -> np.ndarray:
        """Return for each hole.

        The sum from a depth down, the lower limit, and the depth that leaves the residual.
        """
        slices = self.slices.split(start_m)
        terms = beta * counted(slices.delta_s) * slices.height_m * 1000
        leaving = (
            slices.depth_leaving(terms, residual_mm) if np.isfinite(residual_mm) else np.zeros(slices.count)
        )
        values = np.column_stack([slices.total(terms * (slices.middle_m > start_m)), self.lower_m, leaving])
        return np.where(self.tested[:, None], values, np.nan)

    def at(
        self,
        points: np.ndarray,
        start_m: np.ndarray,
        beta: float,
        residual_mm: float,
        progress: Progress = SILENT,
    ) -> np.ndarray:
        """Interpolate those three at points, each with its own starting depth."""
        found = np.empty((len(points), 3))
        for rows in progress.over(list(grouped(start_m))):
            values = self.measured(start_m[rows[0]], beta, residual_mm)
            values = raised_to_neighbours(
                self.gridder, values, np.broadcast_to(self.short[:, None], values.shape), self.tested_m
            )
            found[rows] = np.maximum(self.gridder.predict(values, points[rows]).values, 0)
        return found

    def level_m(self, points: np.ndarray) -> np.ndarray:
        return self.gridder.predict(self.site.survey.number("collar_m")[:, None], points).values[:, 0]


def _stations(line: LineString, holes: pd.DataFrame) -> tuple[np.ndarray, np.ndarray]:
    """Return stations every 10 m (farther on a long line) and abreast of every hole."""
    distances = np.union1d(stations(line, 10 * np.ceil(line.length / 50_000))[0], holes["chainage_m"])
    distances = distances[np.diff(distances, append=np.inf) > 0.01]
    return distances, np.array([line.interpolate(distance).coords[0][:2] for distance in distances])


def cut_into_reaches(
    corridor: Corridor, work: dict[str, Any], line: LineString, within_m: float, progress: Progress = SILENT
) -> tuple[list[dict[str, Any]], Section]:
    """Return one alignment's reaches, each with the worst that occurs in it, and its long section."""
    site, kind, works_grade = corridor.site, work["kind"], int(work["works_gr"])
    survey = site.survey
    columns = hole_columns(
        survey.ids, np.nan_to_num(corridor.level_m(survey.xy)), corridor.tested_m, corridor.lower_m
    )
    holes = holes_beside(line, within_m, survey.xy[corridor.tested], columns[corridor.tested])
    distances, points = _stations(line, holes)
    ground = corridor.level_m(points)
    if np.isnan(work["level_from"]):
        depth = np.full(len(points), np.nan_to_num(work["depth_m"]))
    elif np.isnan(ground).any():
        raise InputError(
            "{name} is given by levels, but no hole has a collar level. Fill in collar_m (孔口高程), or "
            "give depth_m.",
            name=work["name"],
        )
    else:
        level_to = work["level_from"] if np.isnan(work["level_to"]) else work["level_to"]
        depth = ground - np.interp(distances, [0, line.length], [work["level_from"], level_to])
        if np.abs(depth).min() > 100 and kind != "tunnel":
            raise InputError(
                "{name} lies over 100 m from the ground. Check its levels against the collars.",
                name=work["name"],
            )
    start = np.floor(np.round(np.maximum(depth, 0) * 10, 2)) / 10  # in fill, the fill's base (4.4.2)
    base = np.maximum(depth + (0 if kind == "tunnel" else np.nan_to_num(work["height"])), 0)

    beta = rules.TUNNEL_BETA[site.region.zone] if kind == "tunnel" else site.beta0
    limit = rules.demand(kind, works_grade, 4).residual_mm
    sums, lower, leaving = corridor.at(points, start, beta, limit, progress).T
    grade = rules.grade_of(kind, sums)
    distance, near = nearest(survey.xy[corridor.tested], points, 2)
    near = np.flatnonzero(corridor.tested)[near]
    weakest = -corridor.slices.greatest(
        -np.nan_to_num(corridor.slices.psh_kpa), counted(corridor.slices.delta_s) > 0, -np.inf
    )
    overloaded = ~(work["pressure"] < weakest[near].min(axis=1))
    short = corridor.short[near].any(axis=1)
    assessed = (distance[:, 0] <= FARTHEST_M) & ~(
        corridor.short[near].all(axis=1) & (corridor.tested_m[near].max(axis=1) <= base)
    )

    demands = [
        rules.demand(kind, works_grade, *each, work["jointed"] != "no")
        for each in zip(grade.tolist(), overloaded.tolist())
    ]
    allowed, least = (np.array([each[at] for each in demands], float) for at in (0, 1))
    below = np.maximum(lower - base, 0)
    to_limit = np.where(np.isinf(allowed), 0, np.where(allowed == 0, below, leaving - base))
    treat = np.where(
        np.isnan(allowed), np.nan, np.minimum(round_up(below), np.maximum(round_up(to_limit), least))
    )

    # The stretch between two stations takes the worse of them. A reach has one grade and one depth class.
    key = np.where(
        assessed,
        100 * grade + 10 * overloaded + np.searchsorted((0, 3, 6, 12, 25), np.nan_to_num(treat)),
        999,
    )
    stretch = np.maximum(key[:-1], key[1:])
    starts = np.flatnonzero(np.diff(stretch, prepend=-1))
    first = np.nan_to_num(work["chainage"])
    rows = []
    for begin, end in zip(starts, [*starts[1:], len(stretch)]):
        here = slice(begin, end + 1)
        row = {
            **work,
            "shape": substring(line, distances[begin], distances[end]),
            "works_gr": works_grade,
            "from_k": rules.chainage(first + distances[begin]),
            "to_k": rules.chainage(first + distances[end]),
            "length_m": distances[end] - distances[begin],
            "notes": tr("Not assessed: no hole near here reaches below the works. Drill there."),
        }
        rows.append(row)
        if stretch[begin] == 999:
            continue
        need, most = demands[begin + int(np.argmax(key[here]))], treat[here].max()
        remarks = (
            (
                short[here].any(),
                tr("A near hole did not reach the lower limit, so the depths may be greater."),
            ),
            (
                (depth[here] < -0.3).any(),
                tr("Owed: in fill, the coefficients must be tested under the fill's weight."),
            ),
            (
                kind == "tunnel" and grade[here].max() > 1,
                tr("Owed: 5.2.2 sets no limit for tunnels; design the treatment by 5.3.7."),
            ),
            (
                kind in ("pipe", "culvert") and np.isnan(work["pressure"]),
                tr("The base pressure is taken to exceed psh."),
            ),
        )
        fitting = rules.methods_for(
            kind,
            below[here].max() * (grade[here].max() > 1) if kind == "tunnel" else most,
            grade[here].max(),
            below[here].max(),
        )
        row.update(
            dps_mm=float(rounded_mm(sums[here].max())),
            ww_grade=grade[here].max(),
            lower_m=lower[here].max(),
            allow_mm=need.residual_mm if np.isfinite(need.residual_mm) else None,
            treat_m=most,
            cushion_mm=need.cushion_mm * bool(below[here].max() > 0),
            methods=listing(tr(METHOD_NAMES[name]) for name in fitting),
            clause=need.clause,
            notes=sentences(text for applies, text in remarks if applies),
            remarks=[text for applies, text in remarks if applies],
        )
    top = np.nan_to_num(ground)
    known = np.where(assessed, 0, np.nan)
    section = Section(
        tr("Long section: {name}", name=work["name"]),
        first + distances,
        not np.isnan(ground).all(),
        top,
        top - lower + known,
        top - base,
        top - base - np.nan_to_num(treat) + known,
        np.where(assessed, grade, -1),
        "ww_grade",
        holes.assign(chainage_m=holes["chainage_m"] + first),
    )
    return rows, section
