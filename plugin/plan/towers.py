"""What plots need whose likely buildings are so tall that δs counts at their base pressure (4.3.2)."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from ..base.geometry import contains
from ..ground.footprints import Footprints
from ..ground.model import GroundModel
from ..ground.needs import Footing, needs_at
from ..standards.gb50025.grading import SITE_TYPES
from ..standards.gb50025.treatment import round_up

Row = dict[str, Any]
_STEPS = 12  # across a plot of the usual size
_AT_ONCE = 300  # plots, which bounds the memory


def _raised(plot: Row, figures: Mapping[str, float], low: Sequence[str]) -> Row:
    most = {name: np.fmax(np.nan if plot[name] is None else plot[name], own) for name, own in figures.items()}
    at_least = dict.fromkeys([*(plot["at_least"] or "").split(), *low])
    return {**plot, **most, "site_type": SITE_TYPES[most["site_type"]], "at_least": " ".join(at_least)}


def _loaded(model: GroundModel, plots: Sequence[Row]) -> Iterator[Row]:
    shapes, site = [plot["shape"] for plot in plots], model.site
    step_m = np.sqrt(np.median([shape.area for shape in shapes])) / _STEPS
    under = Footprints.of(shapes, site.survey.xy, site, float(np.clip(step_m, 5, 20)))
    pressure_kpa = np.array([plot["load_kpa"] for plot in plots])[under.building]
    needs = needs_at(model, under.points, Footing(site.base_m, pressure_kpa))
    is_known = contains(model.area.intersection(model.surveyed).buffer(0.01), under.points)
    ground, bounds = needs.ground, needs.range.lower_bounds(needs.zone)
    figures = {"grade": ground.grade, "site_type": ground.site_type}
    low, means = {name: bounds[name] for name in ("grade", "canal_m")}, {}
    for name in "abc":
        treat_m = figures[f"treat_{name}_m"] = needs.of(name.upper()).treat_m
        low[f"treat_{name}_m"] = needs.range.may_need_more(name.upper(), treat_m)
        sums_m, counts = (
            np.bincount(under.building, each * is_known) for each in (np.nan_to_num(treat_m), 1)
        )
        means[f"mean_{name}_m"] = round_up(sums_m / np.maximum(counts, 1))
        _, figures[f"prot_{name}_m"], figures[f"press_{name}_m"], figures["canal_m"] = needs.distances(
            name.upper()
        )
        low |= {f"{kind}_{name}_m": bounds[f"{kind}_m"] for kind in ("prot", "press")}
    figures = {name: under.most(values * is_known) for name, values in figures.items()} | means
    low = {name: under.most(marks & is_known) for name, marks in low.items()}
    for at, plot in enumerate(plots):
        marked = [name for name, marks in low.items() if marks[at]]
        numbered = {**plot, "site_type": SITE_TYPES.index(plot["site_type"])}
        yield _raised(numbered, {name: values[at] for name, values in figures.items()}, marked)


def under_own_load(model: GroundModel, plots: Sequence[Row]) -> list[Row]:
    """Raise the ground and the needs of each plot that has a ``load_kpa`` to those under that pressure."""
    found, tall = list(plots), [at for at, plot in enumerate(plots) if plot["load_kpa"]]
    for start in range(0, len(tall), _AT_ONCE):
        some = tall[start : start + _AT_ONCE]
        for at, plot in zip(some, _loaded(model, [plots[at] for at in some])):
            found[at] = plot
    return found
