"""A land-use plan: what each parcel's use and controls ask of the ground under it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from ..base.features import Features
from ..base.geometry import points_along, rings
from ..base.i18n import figure, listing, mark, sentences, tr
from ..ground.model import GroundModel
from ..ground.moisture import with_moisture
from ..standards.gb50025 import methods
from ..standards.gb50025.buildings import Building, derive_class
from ..standards.gb50025.grading import SITE_TYPES, ground_name
from ..standards.gb50025.siting import FACTOR_NAMES, HIGH_FILL_M
from ..standards.gb50025.treatment import CLASS_NAMES
from ..survey.plots import STOREY_M
from ..survey.uses import Use, Uses
from ..zoning.suitability import Siting, hazards_at
from .choices import Choices
from .classes import tall_kpa
from .lakes import Waters
from .towers import under_own_load

Row = dict[str, Any]
_OWN = ("treat_m", "treat_mean", "volume_m3", "cost", "prot_m", "press_m")  # for the plot's own class
UNKNOWN_USE = mark("This land use is not known, so the plot is taken as built up, in class B at least.")
TO_MOVE = {
    "grade": mark("A school, a hospital or the like stands on grade IV (5.2.1 item 5)."),
    "fill": mark("A school, a hospital or the like stands on deep fill (5.2.2 item 4)."),
    "cut_fill": mark("The plot lies across the line between cut and fill (5.2.2 item 6)."),
    "hazard": mark("The plot reaches into the setback of a hazard (5.2.1)."),
    "water": mark("The plot lies too near a new lake, a pond or a canal (5.2.1 item 4, 5.2.6)."),
}


class LandUse(NamedTuple):
    """What parcels are planned by: the table of uses, the plan's water, and the method and prices."""

    uses: Uses
    water: Features | None = None
    choices: Choices = Choices()


def _number(row: Row, name: str) -> float:
    return np.nan if row.get(name) is None else float(row[name])


def likely_building(use: Use, plot: Row) -> Row:
    """Return the class (table 3.0.1), the height and the built share, from the plot's controls or its use.

    A floor-area ratio needs some height at a given coverage, and some coverage at a given height.
    """
    if not use.least_class:
        return {"class": None, "built_pct": 0.0}
    height_m, coverage, ratio = (_number(plot, name) for name in ("height", "coverage", "far"))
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


class Parcels:
    """Plans plots whose ground is known. A changed use needs no new map, so the panel asks this too."""

    def __init__(self, model: GroundModel, land_use: LandUse, siting: Siting) -> None:
        self.model, self.land_use, self.siting, self.waters = (
            model,
            land_use,
            siting,
            Waters(land_use.water, siting.plots, land_use.uses),
        )

    def _holes(self, rows: Sequence[Row]) -> list[np.ndarray]:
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

    def _method(self, row: Row, holes: np.ndarray) -> tuple[str | None, str | None]:
        """Return the site's method where it fits the deepest treatment in the plot, or else the lightest.

        Where none fits alone, say why.
        """
        site, wanted = self.model.site, self.land_use.choices.method
        rise_m = np.nan_to_num(_number(row, "fill_m3") - _number(row, "cut_m3")) / row["area_m2"]
        found = with_moisture(
            methods.Setting(row["treat_m"]), site, holes, max(site.base_m - rise_m, 0), False
        )
        fit = methods.fitting(found.setting)
        method = wanted if fit and wanted in (*fit, "piles") else next(iter(fit), None)
        objections = methods.objections(found.setting).items() if method == "combined" else ()
        return method, "; ".join(
            f"{tr(methods.METHOD_NAMES[name])}: {why}" for name, why in objections if why
        ) or None

    def _needs(self, row: Row, holes: np.ndarray) -> Row:
        """Take the figures of the plot's own class, and the quantities under its built share."""
        name = (row["class"] or "").lower()
        low = [field for field in (row["at_least"] or "").split() if field not in _OWN]
        held = [each for each in "abc" if name and each >= name]  # beside a tower stand lower buildings
        treated = {
            field: max((row[f"{prefix}_{each}_m"] for each in held), default=0.0)
            for field, prefix in (("treat_m", "treat"), ("treat_mean", "mean"))
        }
        method, not_fit = self._method({**row, **treated}, holes)
        built_m2 = row["area_m2"] * row["built_pct"] / 100
        volume_m3, prices = (
            built_m2 * treated["treat_mean"] * (method != "piles"),
            self.land_use.choices.prices,
        )
        on_piles = method in ("piles", "combined")
        cost = (
            built_m2 * (prices.get("piles") or np.nan)
            if on_piles
            else volume_m3 * (prices.get(method or "") or np.nan)
        )
        low += [*_OWN[:4]] * any(f"treat_{each}_m" in low for each in held)
        low += [f"{kind}_m" for kind in ("prot", "press") if f"{kind}_{name}_m" in low]
        return {
            **treated,
            **{f"{kind}_m": _number(row, f"{kind}_{name}_m") for kind in ("prot", "press")},
            "method": method,
            "not_fit": not_fit,
            "volume_m3": round(volume_m3),
            "cost": cost if method or not any(prices.values()) else 0.0,
            "at_least": " ".join(low),
        }

    def _to_move(self, row: Row, use: Use, hazards: Sequence[str]) -> list[str]:
        applies = {
            "grade": use.sensitive and row.get("grade") == 4,
            "fill": use.sensitive and _number(row, "fill_max") > self.siting.limits.fill_m[0],
            "cut_fill": row.get("cut_fill"),
            "hazard": hazards,
            "water": row["strips"],
        }
        return [tr(text) for key, text in TO_MOVE.items() if applies[key] and row["class"]]

    def _clauses(self, row: Row, hazards: Sequence[str]) -> Iterator[str]:
        def metres(name: str) -> str:
            return f"{row[name]:g}"

        if is_assessed := not np.isnan(_number(row, "grade")):
            ground = ground_name(row["grade"], SITE_TYPES.index(row["site_type"]), row["large"])
            ground = figure(ground, "grade" in row["at_least"].split() and row["grade"] < 4)
            if row["load_kpa"]:
                yield tr(
                    "Under {load:g} kPa the worst ground is {ground}", load=row["load_kpa"], ground=ground
                )
            else:
                yield tr("The worst ground is {ground}", ground=ground)
        else:
            yield tr("Survey the plot before it is planned")
        if hazards:
            yield tr("build nothing within the setback of {names}", names=listing(hazards))
        if not is_assessed:
            return
        if not row["class"]:
            yield tr("open land needs no treatment, but its watering and ponds must keep clear of buildings")
            return
        title = tr(CLASS_NAMES[row["class"]])
        if row["method"]:
            method = tr(methods.METHOD_NAMES[row["method"]])
            yield tr(
                "for {title} treat at least {depth} m below the base there ({method})",
                title=title,
                depth=metres("treat_m"),
                method=method,
            )
        else:
            yield tr("{title} needs no treatment", title=title)
        if _number(row, "fill_max") > self.model.site.base_m:
            yield tr("under fill, treat from the natural level before filling, and prove the fill")
        if _number(row, "fill_max") > HIGH_FILL_M:
            yield tr("monitor the high fill, and build when it has settled")
        if poor := [tr(FACTOR_NAMES[name]) for name in (row.get("poor_for") or "").split()]:
            yield tr("study what else makes it poorly suited ({factors})", factors=listing(poor))
        if row["prot_m"] > 0:
            yield tr(
                "keep buried pipes, ditches and ponds {distance} m from the walls", distance=metres("prot_m")
            )
        if row["press_m"] > np.nan_to_num(row["prot_m"]):
            yield tr("keep pressure pipes {distance} m away", distance=metres("press_m"))
        if row.get("cut_fill"):
            yield tr("set no building across the line between cut and fill")
        for strip in row["strips"]:
            distance = f"{strip['required_m']:g}"
            yield tr("build nothing within {distance} m of {name}", distance=distance, name=strip["pipe"])
        is_low = set(_OWN) & set(row["at_least"].split()) or any(strip["at_least"] for strip in row["strips"])
        if is_low:
            yield tr("these figures are the least, until further tests settle them")

    def _likely(self, plot: Row) -> Row:
        use = self.land_use.uses.of(plot.get("use"), plot.get("use_name"))
        row = {**plot, **likely_building(use, plot), "likely": use, "strips": [], "load_kpa": None}
        load_kpa = tall_kpa(Building(row["height"], np.nan)) if row["class"] else 0
        if load_kpa > self.model.site.survey.pressure_kpa and not np.isnan(_number(plot, "grade")):
            row["load_kpa"] = load_kpa
        return row

    def _planned(self, plot: Row, loaded: Row, holes: np.ndarray, hazards: Sequence[str]) -> Row:
        """``loaded`` is the plot under its own load. Its figures for the other classes stay the site's."""
        row = dict(loaded)
        if not np.isnan(_number(plot, "grade")):
            plot = plot | (needs := self._needs(row, holes))
            row |= needs
            row["strips"] = self.waters.strips(row) if row["class"] else []
        row["reasons"] = self._to_move(row, row["likely"], hazards)
        clauses = self._clauses(row, hazards)
        conditions = reduce(
            lambda first, second: tr("{first}; {second}", first=first, second=second), clauses
        )
        return {
            **plot,
            **{name: row[name] for name in ("strips", "reasons")},
            "move": sentences(row["reasons"]) or None,
            "conditions": tr("{text}.", text=conditions),
        }

    def planned(self, plots: Sequence[Row]) -> list[Row]:
        """Add to each plot's row its class, its own figures, any reasons to move it, and its conditions.

        ``likely`` is its use; ``strips`` are its land too near water.
        """
        hazards = hazards_at([plot["shape"] for plot in plots], self.siting.hazards)
        rows = list(map(self._likely, plots))
        return list(map(self._planned, rows, under_own_load(self.model, rows), self._holes(plots), hazards))
