"""Which methods fit each building among its neighbours, and which one it takes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd
from shapely.geometry.base import BaseGeometry
from shapely.prepared import prep

from ..base.features import rows_of
from ..base.geometry import Index
from ..base.i18n import listing, tr
from ..base.notes import Note, warning
from ..base.progress import SILENT, Progress
from ..base.questions import Question
from ..ground.judgements import LIKE_AREA, NEIGHBOUR_M
from ..ground.moisture import Moisture, with_moisture
from ..ground.site import Site
from ..standards.gb50025 import methods, treatment
from ..tables.values import word
from . import options, screens
from .bearing import Bearing
from .choices import Choices, Key, shared_methods
from .options import Option, OptionRemark
from .rows import AssessedBuilding
from .works import CLOSE_M, Works, least_area


def _clearance_m(building: AssessedBuilding) -> float:
    may_soak = methods.may_presoak(building["dzs_mm"], building["self_weight_m"])
    return methods.SOAKING_CLEARANCE_M if may_soak else NEIGHBOUR_M


def moisture_of(site: Site, assessed: pd.DataFrame) -> pd.Series:
    """Return the water in each building's treated layer, for its column ``moisture``."""
    found = np.full(len(assessed), None)
    for at, each in enumerate(rows_of(AssessedBuilding, assessed)):
        if each["assessed"] and each["treat_m"] > 0:
            setting = methods.Setting(each["treat_m"], each["dzs_mm"], each["self_weight_m"])
            found[at] = with_moisture(setting, site, each["holes"], max(each["found_m"] - each["rise_m"], 0))
    return pd.Series(found, assessed.index)


def reach_m(building: AssessedBuilding) -> float:
    """Return how far from its walls a neighbour can bear on a building's works."""
    extend_m = float(treatment.extension_m(np.array(np.nan_to_num(building["treat_m"]))))
    return options.MITRE * max(extend_m, methods.TAMPING_EXTENSION_M) + _clearance_m(building)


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


def _fixing_notes(works: Works, own: str | None, wanted: str | None) -> list[Note]:
    """Say so if the building's ``own`` method, or the one ``wanted`` for the site, does not fit."""
    if why := works.objections.get(own or ""):
        text = tr("The method fixed for this building does not fit: {reason}.", reason=why)
        return [warning(Question.METHOD_DOES_NOT_FIT, text)]
    if wanted and not works.fixed:
        return [Note("", tr("The method fixed for the site does not fit here, so another is taken."))]
    return []


class _Planner:
    def __init__(
        self,
        buildings: list[AssessedBuilding],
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
        """Add the methods that fit a building, and any that is fixed for it: its ``own``, or the site's."""
        building, wanted = works.building, self.choices.method
        works.least = least = least_area(works.footprint, building["treat_m"])
        near = (other for other in self.index.near(least, _clearance_m(building)) if other != at)
        gaps_m = {other: least.distance(self.shapes[other]) for other in near}
        works.neighbour_m = min(gaps_m.values(), default=np.inf)
        works.alike = [
            other for other, gap_m in gaps_m.items() if gap_m <= NEIGHBOUR_M and self._is_alike(at, other)
        ]

        found = building["moisture"]
        found = found._replace(setting=found.setting._replace(neighbour_m=works.neighbour_m))
        works.objections, cushion_m = _by_bearing(building.get("screen"), found.setting)
        fit = methods.unopposed(works.objections)
        works.fitting = methods.worded(fit, found.setting.w_percent)
        works.free = [name for name in fit if name != "presoaking"]
        works.fixed = own or (wanted if wanted in (*works.free, "piles") else None)

        close = [other for other, gap_m in gaps_m.items() if gap_m < CLOSE_M]
        for method in dict.fromkeys(name for name in (*fit, works.fixed) if name and name != "piles"):
            treat_m = cushion_m if method == "cushion" else building["treat_m"]
            works.options[method] = self._option(works, method, treat_m, found, close)
        works.notes += _fixing_notes(works, own, wanted)
        works.notes += [Note("", found.outstanding)] * bool(found.outstanding)

    def _option(self, works: Works, method: str, treat_m: float, found: Moisture, close: list[int]) -> Option:
        """Return a method's quantities, its screens, and which ``close`` buildings it reaches under."""
        building, shapes = works.building, self.shapes
        option = options.treated(
            method, {**building, "treat_m": treat_m}, works.footprint, found, self.choices
        )
        if bearing := building.get("screen"):
            is_lime = method == "cushion" and screens.cushion_material(bearing) == "lime"
            is_deeper = treat_m > bearing.asked_m
            option["remarks"] += [OptionRemark.DEEPER] * is_deeper + [OptionRemark.LIME] * is_lime
            option = {**option, **screens.screened(building, method, treat_m), "is_deeper": is_deeper}
        area = option["shape"]
        under = (
            other for other in close if area.intersects(shapes[other]) and not area.touches(shapes[other])
        )
        names = (self.buildings[other]["name"] for other in under)
        option["overlaps"] = listing(sorted(names, key=lambda name: (len(name), name)), None)
        option["off_site"] = None if self.limits is None else not self.limits.covers(area)
        return option


def plan_works(
    assessed: pd.DataFrame,
    shapes: Sequence[BaseGeometry],
    boundary: BaseGeometry | None,
    choices: Choices,
    progress: Progress = SILENT,
    only: int | None = None,
) -> list[Works]:
    """Return each building's options. With ``only``, those after so many are just the others' neighbours."""
    planner = _Planner(rows_of(AssessedBuilding, assessed), shapes, boundary, choices)
    return [planner.works(at) for at in progress.over(range(len(shapes))[:only])]


def chosen_methods(planned: Mapping[Key, Works]) -> dict[Key, str | None]:
    """Return each building's method; None if it needs none. Each ``alike`` holds keys of the mapping."""
    free = {key: works.free for key, works in planned.items() if works.free and not works.fixed}
    shared = shared_methods(free, {key: planned[key].alike for key in free})
    return {key: works.fixed or shared.get(key) for key, works in planned.items()}
