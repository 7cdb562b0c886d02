"""The ground works of each building among its neighbours: its options, and the row of the one chosen."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd
from shapely.geometry.base import BaseGeometry
from shapely.prepared import prep

from ..base.features import records
from ..base.geometry import Index
from ..base.i18n import listing, sentences, tr
from ..base.notes import Note, warning
from ..base.progress import SILENT, Progress
from ..ground.judgements import LIKE_AREA, NEIGHBOUR_M
from ..ground.moisture import Moisture, with_moisture
from ..ground.site import Site
from ..results.fields import shown_bound
from ..standards.gb50025 import methods, quantities, treatment
from ..tables.values import word
from . import options, screens
from .bearing import Bearing
from .choices import Choices, Key, shared_methods
from .options import Option, Owing, widened

_CLOSE_M = 2 * options.MITRE  # no method's area reaches further beyond the least treated area
# These stand in a building's row whichever method is chosen.
_OF_EACH = {
    "tamping": ("energy_knm",),
    "compaction": ("spacing_m", "n_piles"),
    "piles": (
        "neutral_m",
        "drag_bored",
        "drag_drive",
        "drag_kn",
        "drag_kn_d",
        "soak_test",
        "n_found",
        "pile_len_m",
    ),
}
_OF_THE_CHOSEN = (
    "method",
    "shape",
    "treat_m",
    "is_deeper",
    "extend_m",
    "area_m2",
    "volume_m3",
    "cost",
    "water_t",
    "n_load",
    "n_soil",
    "n_shaft",
)
# The row shows the spacing whichever method is chosen, so it says what that rests on.
_OF_THE_SPACING = (Owing.NO_DMAX, Owing.NO_DENSITY, Owing.DENSE, Owing.PART_DENSITY, Owing.WIDE)


def _clearance_m(building: Mapping[str, Any]) -> float:
    may_soak = methods.may_presoak(building["dzs_mm"], building["self_weight_m"])
    return methods.SOAKING_CLEARANCE_M if may_soak else NEIGHBOUR_M


def moisture_of(site: Site, assessed: pd.DataFrame) -> pd.Series:
    """Return the water in each building's treated layer, for its column ``moisture``."""
    found = np.full(len(assessed), None)
    for at, each in enumerate(records(assessed)):
        if each["assessed"] and each["treat_m"] > 0:
            setting = methods.Setting(each["treat_m"], each["dzs_mm"], each["self_weight_m"])
            found[at] = with_moisture(setting, site, each["holes"], max(each["found_m"] - each["rise_m"], 0))
    return pd.Series(found, assessed.index)


def reach_m(building: Mapping[str, Any]) -> float:
    """Return how far from its walls a neighbour can bear on a building's works."""
    extend_m = float(treatment.extension_m(np.array(np.nan_to_num(building["treat_m"]))))
    return options.MITRE * max(extend_m, methods.TAMPING_EXTENSION_M) + _clearance_m(building)


@dataclass
class Works:
    """A building's options by method. Unless one is ``fixed``, it may have any that is ``free``.

    ``alike`` are the positions of its like neighbours. ``least`` is the least area to treat, and
    ``neighbour_m`` the gap from that to the nearest building.
    """

    building: Mapping[str, Any]
    footprint: BaseGeometry
    options: dict[str, Option] = field(default_factory=dict)
    objections: dict[str, str] = field(default_factory=dict)
    fixed: str | None = None
    free: list[str] = field(default_factory=list)
    alike: list[Any] = field(default_factory=list)
    fitting: str = ""  # the methods that fit, in words
    notes: list[Note] = field(default_factory=list)
    least: BaseGeometry | None = None
    neighbour_m: float = np.inf

    def hangs_on(self, footprint: BaseGeometry) -> bool:
        """Say whether a building that comes or goes there can change anything but ``alike``."""
        return self.least is not None and self.least.distance(footprint) <= max(self.neighbour_m, _CLOSE_M)

    def _said(self, method: str | None) -> list[Note]:
        chosen = self.options.get(method or "", {})
        spacing = (
            each for own in self.options.values() for each in own["remarks"] if each in _OF_THE_SPACING
        )
        remarks = (*chosen.get("remarks", ()), *(() if method == "piles" else spacing))
        if method != "piles" and self.building["footing"] == "pile":
            remarks += (*self.options["piles"]["remarks"], Owing.PILED_TOO)
        said = [each.note() for each in dict.fromkeys(remarks)]
        if "shape" in chosen:
            said += self.notes
            if not np.isnan(self.building["cut_m"]):
                said.append(Note("", tr(treatment.CUT_CONDITION)))
            if chosen["off_site"]:
                said.append(Note("", tr("The treated area crosses the site boundary.")))
            if chosen["overlaps"]:
                said.append(Note("", tr("The treated area reaches under {names}.", names=chosen["overlaps"])))
        return said

    def _caveat(self, method: str | None) -> str | None:
        """Say what a reader of the schedule must know of the method."""
        if method == "piles":
            depth = shown_bound(
                "pile_m", self.building["pile_m"], "pile_m" in self.building["at_least"].split()
            )
            return tr("Piles pass {depth} m, in place of the treatment (5.7.3)", depth=depth)
        why = self.objections.get(method or "")
        if not why and Owing.LIME in self.options.get(method or "", {}).get("remarks", ()):
            return tr("Of lime-soil (6.1.8, 6.2.5)")
        return tr("Does not fit: {reason}", reason=why) if why else None

    def row(self, method: str | None) -> dict[str, Any]:
        """Return the building's fields under a method, with its treated area as ``shape``.

        ``said`` holds its notes. One with no level stays out of the notes on the whole plan.
        """
        building = self.building
        if not building["assessed"]:
            return {"notes": "", "said": []}
        chosen, said = self.options.get(method or "", {}), self._said(method)
        row: dict[str, Any] = dict.fromkeys(("extend_m", "area_m2", "volume_m3", "vol_hi_m3"), 0.0)
        low = set(building["at_least"].split()) - {"neutral_m"}
        parts = [(self.options.get(name, {}), names) for name, names in _OF_EACH.items()]
        for option, names in (*parts, (chosen, (*_OF_THE_CHOSEN, "off_site", "overlaps"))):
            row.update((name, option[name]) for name in names if name in option)
            low.update(set(names) & set(option.get("bounds", ())))
        if method == "piles":
            low -= {"extend_m", "area_m2", "volume_m3", "vol_hi_m3"}
        else:
            deepest = building["treat_hi_m"]
            widest = widened(self.footprint, float(treatment.extension_m(np.array(deepest))))
            row["vol_hi_m3"] = max(widest.area, row["area_m2"]) * deepest
        treat_m = row.get("treat_m", building["treat_m"])
        row |= screens.screened(building, method, treat_m)
        low |= {"s_mm"} if row.get("s_mm", -1) >= 0 and building["settlement"].at_least else set()
        if treat_m < building["treat_m"]:  # a cushion of lime-soil
            row["treat_lo_m"] = min(building["treat_lo_m"], treat_m)
        self_weight = building["site_type"] not in ("none", "non_self_weight") or "site_type" in low
        eaves_m = np.nan_to_num(float(building["height"]), nan=3.5 * float(building["storeys"]))
        objections = (
            f"{tr(methods.METHOD_NAMES[name])}: {why}" for name, why in self.objections.items() if why
        )
        return {
            **row,
            "methods": self.fitting or None,
            "caveat": self._caveat(method),
            "not_fit": "; ".join(objections) or None,
            "apron_m": quantities.apron_m(
                word(building["kind"]), word(building["roof"]), eaves_m, self_weight
            ),
            "at_least": " ".join(sorted(low)),
            "notes": sentences(note.text for note in said),
            "said": said,
        }


def _by_bearing(bearing: Bearing | None, setting: methods.Setting) -> tuple[dict[str, str], float]:
    """Return the methods' objections with those of 6.1.8 and 6.2.5, and the depth of a cushion."""
    found, cushion_m = methods.objections(setting), setting.treat_m
    if not bearing:
        return found, cushion_m
    too_weak = tr("at no depth that it reaches is the layer beneath shown to bear the load (6.1.8)")
    if np.isnan(bearing.treat_m):
        found = {name: why or too_weak for name, why in found.items()}
    if not (material := screens.cushion_material(bearing)):
        text = tr(
            "the base pressure is over {most:.0f} kPa (6.2.5, 6.1.10)", most=bearing.cushion_kpa("lime")
        )
        found["cushion"] = text if bearing.asked_m <= methods.THICKEST_CUSHION_M else found["cushion"]
    elif material == "lime" and bearing.asked_m <= methods.THICKEST_CUSHION_M:
        cushion_m = bearing.needed_m(True, methods.THICKEST_CUSHION_M)
        found["cushion"] = methods.objections(setting._replace(treat_m=cushion_m))["cushion"]
        if np.isnan(cushion_m):
            found["cushion"], cushion_m = too_weak, setting.treat_m
    return found, cushion_m


class _Planner:
    def __init__(
        self,
        buildings: list[dict[str, Any]],
        shapes: Sequence[BaseGeometry],
        boundary: BaseGeometry | None,
        choices: Choices,
    ) -> None:
        self.buildings, self.shapes, self.choices = buildings, shapes, choices
        self.index = Index(shapes)
        self.limits = prep(boundary.buffer(0.001)) if boundary is not None else None

    def _is_alike(self, at: int, other: int) -> bool:
        one, two = self.shapes[at], self.shapes[other]
        return (
            self.buildings[at]["row"] == self.buildings[other]["row"]
            and 1 / LIKE_AREA <= one.area / two.area <= LIKE_AREA
            and one.distance(two) <= NEIGHBOUR_M
        )

    def works(self, at: int) -> Works:
        building, footprint = self.buildings[at], self.shapes[at]
        works = Works(building, footprint)
        if not building["assessed"]:
            return works
        works.options["piles"] = options.piles(building, footprint, self.choices)
        is_piled = building["footing"] == "pile"
        own = word(building["method"]) or ("piles" if is_piled else None)
        if building["treat_m"] > 0:
            self._add_treatment(works, at, own)
        else:
            works.fixed = "piles" if is_piled or own == "piles" else None
        return works

    def _add_treatment(self, works: Works, at: int, own: str | None) -> None:
        building, shapes, wanted = works.building, self.shapes, self.choices.method
        found: Moisture = building["moisture"]
        least = widened(works.footprint, float(treatment.extension_m(np.array(building["treat_m"]))))
        near = [other for other in self.index.near(least, _clearance_m(building)) if other != at]
        gaps = {other: least.distance(shapes[other]) for other in near}
        works.least, works.neighbour_m = least, min(gaps.values(), default=np.inf)
        found = found._replace(setting=found.setting._replace(neighbour_m=works.neighbour_m))
        bearing: Bearing | None = building.get("screen")
        works.objections, cushion_m = _by_bearing(bearing, found.setting)
        fit = methods.unopposed(works.objections)
        works.fitting = methods.worded(fit, found.setting.w_percent)
        works.free = [name for name in fit if name != "presoaking"]
        works.fixed = own or (wanted if wanted in (*works.free, "piles") else None)
        works.alike = [other for other in near if gaps[other] <= NEIGHBOUR_M and self._is_alike(at, other)]
        for method in dict.fromkeys(name for name in (*fit, works.fixed) if name and name != "piles"):
            treat_m = cushion_m if method == "cushion" else building["treat_m"]
            option = works.options[method] = options.treated(
                method, {**building, "treat_m": treat_m}, works.footprint, found, self.choices
            )
            if bearing:
                is_lime = method == "cushion" and screens.cushion_material(bearing) == "lime"
                is_deeper = treat_m > bearing.asked_m
                option["remarks"] += [Owing.DEEPER] * is_deeper + [Owing.LIME] * is_lime
                option.update(screens.screened(building, method, treat_m), is_deeper=is_deeper)
            area, close = option["shape"], (other for other in near if gaps[other] < _CLOSE_M)
            under = (
                other for other in close if area.intersects(shapes[other]) and not area.touches(shapes[other])
            )
            names = (self.buildings[other]["name"] for other in under)
            option["overlaps"] = listing(sorted(names, key=lambda name: (len(name), name)), None)
            option["off_site"] = None if self.limits is None else not self.limits.covers(area)
        if why := works.objections.get(own or ""):
            text = tr("The method fixed for this building does not fit: {reason}.", reason=why)
            works.notes.append(warning("method_does_not_fit", text))
        elif wanted and not works.fixed:
            text = tr("The method fixed for the site does not fit here, so another is taken.")
            works.notes.append(Note("", text))
        works.notes += [Note("", found.owed)] * bool(found.owed)


def plan_works(
    assessed: pd.DataFrame,
    shapes: Sequence[BaseGeometry],
    boundary: BaseGeometry | None,
    choices: Choices,
    progress: Progress = SILENT,
    only: int | None = None,
) -> list[Works]:
    """Return each building's options. With ``only``, those after so many are just the others' neighbours."""
    planner = _Planner(records(assessed), shapes, boundary, choices)
    return [planner.works(at) for at in progress.over(range(len(shapes))[:only])]


def chosen_methods(planned: Mapping[Key, Works]) -> dict[Key, str | None]:
    """Return each building's method; None if it needs none. Each ``alike`` holds keys of the mapping."""
    free = {key: works.free for key, works in planned.items() if works.free and not works.fixed}
    shared = shared_methods(free, {key: planned[key].alike for key in free})
    return {key: works.fixed or shared.get(key) for key, works in planned.items()}
