"""The ground works of one building: its options, and its row under the one that is chosen."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..base.i18n import sentences, tr
from ..base.notes import Note
from ..results.fields import shown_bound
from ..standards.gb50025 import quantities, treatment
from ..tables.values import word
from . import options, screens
from .options import Figure, Option, OptionRemark, may_be_self_weight, objections_in_words, widened
from .rows import AssessedBuilding, WorksFields

CLOSE_M = 2 * options.MITRE  # no method's area reaches further beyond the least treated area
# These stand in a building's row whichever method is chosen.
_OF_EACH: dict[str, tuple[Figure, ...]] = {
    "tamping": ("energy_knm",),
    "compaction": ("spacing_m", "n_piles"),
    "piles": ("neutral_m", "drag_bored", "drag_drive", "drag_kn", "drag_kn_d", "n_found", "pile_len_m"),
}
_OF_THE_CHOSEN: tuple[Figure, ...] = (
    *("treat_m", "extend_m", "area_m2", "volume_m3", "cost"),
    *("water_t", "n_load", "n_soil", "n_shaft"),
)
# The row shows the spacing whichever method is chosen, so it says what that rests on.
_OF_THE_SPACING = (
    OptionRemark.NO_DMAX,
    OptionRemark.NO_DENSITY,
    OptionRemark.DENSE,
    OptionRemark.PART_DENSITY,
    OptionRemark.WIDE,
)


def least_area(footprint: BaseGeometry, treat_m: float) -> BaseGeometry:
    """Return the area that any method must treat to a depth (6.1.6)."""
    return widened(footprint, float(treatment.extension_m(np.array(treat_m))))


@dataclass
class Works:
    """A building's options by method. Unless one is ``fixed``, it may have any that is ``free``.

    ``alike`` are its like neighbours: their positions, or their keys in a live plan. ``least`` is the least
    area to treat, and ``neighbour_m`` the gap from that to the nearest building.
    """

    building: AssessedBuilding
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

    def depends_on(self, footprint: BaseGeometry) -> bool:
        """Say whether a building that comes or goes there can change anything but ``alike``."""
        return self.least is not None and self.least.distance(footprint) <= max(self.neighbour_m, CLOSE_M)

    def _said(self, method: str | None) -> list[Note]:
        chosen = self.options.get(method or "")
        remarks = list(chosen["remarks"]) if chosen else []
        if method != "piles":
            remarks += (
                each for own in self.options.values() for each in own["remarks"] if each in _OF_THE_SPACING
            )
            if self.building["footing"] == "pile":
                remarks += (*self.options["piles"]["remarks"], OptionRemark.PILED_TOO)
        said = [each.note() for each in dict.fromkeys(remarks)]
        if chosen and "shape" in chosen:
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
        why, chosen = self.objections.get(method or ""), self.options.get(method or "")
        if not why and chosen and OptionRemark.LIME in chosen["remarks"]:
            return tr("Of lime-soil (6.1.8, 6.2.5)")
        return tr("Does not fit: {reason}", reason=why) if why else None

    def _quantities(self, method: str | None) -> tuple[WorksFields, set[str]]:
        """Return the figures that the options give the building's row, and which of its fields are bounds."""
        row = WorksFields(
            extend_m=0.0,
            area_m2=0.0,
            volume_m3=0.0,
            vol_hi_m3=0.0,
            soak_test=self.options["piles"]["soak_test"],
        )
        low = set(self.building["at_least"].split()) - {"neutral_m"}
        for source, names in (*_OF_EACH.items(), (method or "", _OF_THE_CHOSEN)):
            if option := self.options.get(source):
                for name in (name for name in names if name in option):
                    row[name] = option[name]
                low.update(name for name in names if name in option["bounds"])
        if method == "piles":
            low -= {"extend_m", "area_m2", "volume_m3", "vol_hi_m3"}
        else:
            deepest_m = self.building["treat_hi_m"]
            row["vol_hi_m3"] = max(least_area(self.footprint, deepest_m).area, row["area_m2"]) * deepest_m
        return row, low

    def _of_the_chosen(self, method: str | None) -> WorksFields:
        """Return the method, and where its treated area lies."""
        if not (chosen := self.options.get(method or "")):
            return {}
        if "shape" not in chosen:
            return {"method": method}
        return {
            "method": method,
            "shape": chosen["shape"],
            "is_deeper": chosen.get("is_deeper", False),
            "off_site": chosen["off_site"],
            "overlaps": chosen["overlaps"],
        }

    def _apron_m(self) -> float:
        """5.3.3. A site that may be self-weight is taken so."""
        building = self.building
        self_weight = may_be_self_weight(building)
        eaves_m = np.nan_to_num(float(building["height"]), nan=3.5 * float(building["storeys"]))
        return quantities.apron_m(word(building["kind"]), word(building["roof"]), eaves_m, self_weight)

    def row(self, method: str | None) -> WorksFields:
        """Return the building's fields under a method, with its treated area as ``shape``."""
        building = self.building
        if not building["assessed"]:
            return {"notes": "", "said": []}
        (row, low), said = self._quantities(method), self._said(method)
        treat_m = row.get("treat_m", building["treat_m"])
        if treat_m < building["treat_m"]:  # a cushion of lime-soil
            row["treat_lo_m"] = min(building["treat_lo_m"], treat_m)
        screened, settlement = screens.screened(building, method, treat_m), building.get("settlement")
        if "s_mm" in screened and settlement and settlement.at_least:
            low.add("s_mm")
        return {
            **row,
            **self._of_the_chosen(method),
            **screened,
            "methods": self.fitting or None,
            "caveat": self._caveat(method),
            "not_fit": objections_in_words(self.objections),
            "apron_m": self._apron_m(),
            "at_least": " ".join(sorted(low)),
            "notes": sentences(note.text for note in said),
            "said": said,
        }
