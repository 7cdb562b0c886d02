"""A land-use plan: what each plot's use and controls ask of the ground under it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..base.features import Features, as_rows
from ..base.geometry import points_along, rings
from ..base.i18n import mark, sentences, tr
from ..base.progress import SILENT, Progress
from ..ground.model import GroundModel
from ..ground.moisture import with_moisture
from ..standards.gb50025 import methods
from ..standards.gb50025.buildings import STOREY_M, Building, derive_class
from ..survey.uses import Use, Uses
from ..zoning.rows import (
    DRAINS_OF,
    MEAN_OF,
    PRESSURE_OF,
    TREATMENT_OF,
)
from ..zoning.suitability import Siting, hazards_at
from .choices import Choices
from .classes import tall_kpa
from .conditions import OWN_FIELDS, conditions
from .lakes import Waters
from .options import objections_in_words
from .plotrows import PlannedPlot
from .towers import under_own_load

UNKNOWN_USE = mark("This land use is not known, so the plot is taken as built up, in class B at least.")
TO_MOVE = {
    "grade": mark("A school, a hospital or the like stands on grade IV (5.2.1 item 5)."),
    "fill": mark("A school, a hospital or the like stands on deep fill (5.2.2 item 4)."),
    "cut_fill": mark("The plot lies across the line between cut and fill (5.2.2 item 6)."),
    "hazard": mark("The plot reaches into the setback of a hazard (5.2.1)."),
    "water": mark("The plot lies too near a new lake, a pond or a canal (5.2.1 item 4, 5.2.6)."),
}


class LandUse(NamedTuple):
    """What plots are planned by: the table of uses, the plan's water, and the method and prices."""

    uses: Uses
    water: Features | None = None
    choices: Choices = Choices()


def _number(value: float | None) -> float:
    """A plot that is read back from the results has None for NaN."""
    return np.nan if value is None else float(value)


def likely_building(use: Use, plot: PlannedPlot) -> PlannedPlot:
    """Return the class (table 3.0.1), the height and the built share, from the plot's controls or its use.

    A floor-area ratio needs some height at a given coverage, and some coverage at a given height.
    """
    if not use.least_class:
        return {"class": None, "built_pct": 0.0}
    height_m, coverage, ratio = map(_number, (plot.get("height"), plot.get("coverage"), plot.get("far")))
    if np.isnan(height_m):
        height_m = np.fmax(
            use.height_m, STOREY_M * 100 * ratio / np.nan_to_num(coverage, nan=use.coverage or 100)
        )
    if np.isnan(coverage):
        storeys = max(height_m // STOREY_M, 1)
        coverage = min(np.fmin(np.fmax(use.coverage, 100 * ratio / storeys), 100 * ratio), 100)
    by_height = derive_class(Building(height_m, np.nan, complex_shape=False))[0] or "C"
    name = min(use.least_class, by_height) if by_height < "C" or height_m > 5 else use.least_class
    return {"class": name, "height": height_m, "built_pct": round(coverage)}


class PlotPlanner:
    """Plans plots whose ground is known. A changed use needs no new map, so the panel asks this too."""

    def __init__(self, model: GroundModel, land_use: LandUse, siting: Siting) -> None:
        self.model, self.land_use, self.siting, self.waters = (
            model,
            land_use,
            siting,
            Waters(land_use.water, siting.plots, land_use.uses),
        )

    def _holes(self, rows: Sequence[PlannedPlot]) -> list[np.ndarray]:
        """Return the holes that count round and within each plot."""
        points = [
            np.vstack(
                [
                    np.array(shape.representative_point().coords)[:, :2],
                    *(points_along(ring, shape.length / 16) for ring in rings(shape.envelope)),
                ]
            )
            for shape in (row["shape"] for row in rows)
        ]
        near, ends = self.model.near(np.vstack(points)), np.cumsum([0, *map(len, points)])
        return [near.holes(slice(start, end)) for start, end in zip(ends, ends[1:])]

    def _method(self, row: PlannedPlot, holes: np.ndarray) -> tuple[str | None, str | None]:
        """Return the site's method where it fits the deepest treatment in the plot, or else the lightest.

        Where none fits alone, say why.
        """
        site, wanted = self.model.site, self.land_use.choices.method
        rise_m = np.nan_to_num(_number(row.get("fill_m3")) - _number(row.get("cut_m3"))) / row["area_m2"]
        found = with_moisture(
            methods.Setting(row["treat_m"]), site, holes, max(site.base_m - rise_m, 0), False
        )
        fit = methods.fitting(found.setting)
        method = wanted if fit and wanted in (*fit, "piles") else next(iter(fit), None)
        return method, objections_in_words(
            methods.objections(found.setting)
        ) if method == "combined" else None

    def _cost(self, method: str | None, built_m2: float, volume_m3: float) -> float:
        """Where no one method fits, piles are priced. NaN if the price is not given."""
        prices = self.land_use.choices.prices
        if method in ("piles", "combined"):
            return built_m2 * (prices.get("piles") or np.nan)
        if method:
            return volume_m3 * (prices.get(method) or np.nan)
        return 0.0 if any(prices.values()) else np.nan

    def _needs(self, row: PlannedPlot, holes: np.ndarray) -> PlannedPlot:
        """Take the figures of the plot's own class, and the quantities under its built share."""
        name = row["class"] or ""
        held = [each for each in "ABC" if name and each >= name]  # beside a tower stand lower buildings
        treat_m = max((row[TREATMENT_OF[each]] for each in held), default=0.0)
        mean_m = max((row[MEAN_OF[each]] for each in held), default=0.0)
        method, not_fit = self._method({**row, "treat_m": treat_m}, holes)
        built_m2 = row["area_m2"] * row["built_pct"] / 100
        volume_m3 = built_m2 * mean_m * (method != "piles")
        drains, pressure = DRAINS_OF.get(name), PRESSURE_OF.get(name)
        low = [field for field in (row["at_least"] or "").split() if field not in OWN_FIELDS]
        low += [*OWN_FIELDS[:4]] * any(TREATMENT_OF[each] in low for each in held)
        low += ["prot_m"] * (drains in low) + ["press_m"] * (pressure in low)
        return {
            "treat_m": treat_m,
            "treat_mean": mean_m,
            "prot_m": _number(row.get(drains)) if drains else np.nan,
            "press_m": _number(row.get(pressure)) if pressure else np.nan,
            "method": method,
            "not_fit": not_fit,
            "volume_m3": round(volume_m3),
            "cost": self._cost(method, built_m2, volume_m3),
            "at_least": " ".join(low),
        }

    def _to_move(self, row: PlannedPlot, use: Use, hazards: Sequence[str]) -> list[str]:
        applies = {
            "grade": use.sensitive and row.get("grade") == 4,
            "fill": use.sensitive and _number(row.get("fill_max")) > self.siting.limits.fill_m[0],
            "cut_fill": row.get("cut_fill"),
            "hazard": hazards,
            "water": row["strips"],
        }
        return [tr(text) for key, text in TO_MOVE.items() if applies[key] and row["class"]]

    def _likely(self, plot: PlannedPlot) -> PlannedPlot:
        use = self.land_use.uses.of(plot.get("use"), plot.get("use_name"))
        row: PlannedPlot = {
            **plot,
            **likely_building(use, plot),
            "likely": use,
            "strips": [],
            "load_kpa": None,
        }
        load_kpa = tall_kpa(Building(row["height"], np.nan)) if row["class"] else 0
        if load_kpa > self.model.site.survey.pressure_kpa and not np.isnan(_number(plot.get("grade"))):
            row["load_kpa"] = load_kpa
        return row

    def _planned(
        self, plot: PlannedPlot, loaded: PlannedPlot, holes: np.ndarray, hazards: Sequence[str]
    ) -> PlannedPlot:
        """``loaded`` is the plot under its own load. Its figures for the other classes stay the site's."""
        row = loaded.copy()
        if not np.isnan(_number(plot.get("grade"))):
            plot = plot | (needs := self._needs(row, holes))
            row |= needs
            row["strips"] = self.waters.strips(row) if row["class"] else []
        row["reasons"] = self._to_move(row, row["likely"], hazards)
        return {
            **plot,
            "strips": row["strips"],
            "reasons": row["reasons"],
            "move": sentences(row["reasons"]) or None,
            "conditions": conditions(row, hazards, self.model.site.base_m),
        }

    def planned(
        self, plots: Sequence[Mapping[str, object]], progress: Progress = SILENT
    ) -> list[PlannedPlot]:
        """Add to each plot's row its class, its own figures, any reasons to move it, and its conditions.

        The rows are those of :func:`zoning.plots.plot_rows`, or are read back from the results' table.
        """
        rows = list(map(self._likely, as_rows(PlannedPlot, plots)))
        hazards = hazards_at([row["shape"] for row in rows], self.siting.hazards)
        loaded = self.model.once(under_own_load, rows, progress.part(0, 0.8))
        return list(map(self._planned, progress.part(0.8, 1).over(rows), loaded, self._holes(rows), hazards))
