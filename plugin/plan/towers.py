"""What plots need whose likely buildings are so tall that δs counts at their base pressure (4.3.2)."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..base.geometry import contains
from ..base.progress import SILENT, Progress
from ..ground.footprints import Footprints
from ..ground.model import GroundModel
from ..ground.needs import Footing, needs_at
from ..standards.gb50025.grading import SITE_TYPES
from ..standards.gb50025.treatment import round_up
from ..zoning.rows import (
    DRAINS_OF,
    MEAN_OF,
    PRESSURE_OF,
    TREATMENT_OF,
    Figure,
)
from .plotrows import PlannedPlot

_STEPS = 12  # across a plot of the usual size
_AT_ONCE = 300  # plots, which bounds the memory


class _UnderLoad(NamedTuple):
    """Each array has a value for each plot. ``low`` marks the lower bounds, by field."""

    grade: np.ndarray
    site_type: np.ndarray
    figures: dict[Figure, np.ndarray]
    low: dict[str, np.ndarray]

    @classmethod
    def of(cls, model: GroundModel, plots: Sequence[PlannedPlot], progress: Progress) -> _UnderLoad:
        shapes, site = [plot["shape"] for plot in plots], model.site
        step_m = np.sqrt(np.median([shape.area for shape in shapes])) / _STEPS
        under = Footprints.of(shapes, site.survey.xy, site, float(np.clip(step_m, 5, 20)))
        pressure_kpa = np.array([plot["load_kpa"] for plot in plots])[under.building]
        needs = needs_at(model, under.points, Footing(site.base_m, pressure_kpa), progress=progress)
        is_known = contains(model.area.intersection(model.surveyed).buffer(0.01), under.points)

        def most(values: np.ndarray) -> np.ndarray:
            return under.most(values * is_known)

        def mean(values: np.ndarray) -> np.ndarray:
            sums, counts = (
                np.bincount(under.building, each * is_known) for each in (np.nan_to_num(values), 1)
            )
            return sums / np.maximum(counts, 1)

        bounds = needs.range.lower_bounds(needs.zone)
        figures, low = dict[Figure, np.ndarray](), {name: bounds[name] for name in ("grade", "canal_m")}
        for name in "ABC":
            treatment, drains, pressure = TREATMENT_OF[name], DRAINS_OF[name], PRESSURE_OF[name]
            treat_m = needs.of(name).treat_m
            figures[treatment], figures[MEAN_OF[name]] = most(treat_m), round_up(mean(treat_m))
            figures[drains], figures[pressure], figures["canal_m"] = map(most, needs.distances(name)[1:])
            low[treatment] = needs.range.may_need_more(name, treat_m)
            low[drains], low[pressure] = bounds["prot_m"], bounds["press_m"]
        low = {name: under.most(marks & is_known) for name, marks in low.items()}
        return cls(most(needs.ground.grade), most(needs.ground.site_type), figures, low)

    def applied(self, at: int, plot: PlannedPlot) -> PlannedPlot:
        """Return a plot with the worse of its own figures and these."""
        row = plot.copy()
        for field, values in self.figures.items():
            row[field] = np.fmax(np.nan if plot[field] is None else plot[field], values[at])
        row["grade"] = np.fmax(plot["grade"], self.grade[at])
        row["site_type"] = SITE_TYPES[np.fmax(SITE_TYPES.index(plot["site_type"]), self.site_type[at])]
        marked = (name for name, marks in self.low.items() if marks[at])
        row["at_least"] = " ".join(dict.fromkeys([*(plot["at_least"] or "").split(), *marked]))
        return row


def under_own_load(
    model: GroundModel, plots: Sequence[PlannedPlot], progress: Progress = SILENT
) -> list[PlannedPlot]:
    """Give each plot that has a ``load_kpa`` the ground and the needs under that pressure, if worse."""
    found, tall = list(plots), [at for at, plot in enumerate(plots) if plot["load_kpa"]]
    for start, part in progress.parts(range(0, len(tall), _AT_ONCE)):
        some = tall[start : start + _AT_ONCE]
        loaded = _UnderLoad.of(model, [plots[at] for at in some], part)
        for number, at in enumerate(some):
            found[at] = loaded.applied(number, plots[at])
    return found
