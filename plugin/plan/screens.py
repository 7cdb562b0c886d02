"""The screens of bearing and settlement in each building's row, and what they say of the whole plan."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, partial
from math import floor
from typing import NamedTuple

import numpy as np
import pandas as pd

from ..base.features import Features, as_rows, rows_of, with_columns
from ..base.i18n import mark, tr
from ..base.notes import Note, Remark, buildings_listed
from ..ground.columns import Column
from ..ground.nearby import Nearby
from ..ground.site import Site
from ..results.catalogue.plan import SCREENS
from ..standards.gb50025.collapse import DEFAULT_COMPRESSION_M
from ..tables.values import word
from .bearing import Bearing, PlacedHole
from .rows import AssessedBuilding, CheckedBuilding, ScreenFields
from .settlement import settlement_of

_SCREEN = mark(
    "Bearing and settlement are screens for planning, under a central load, in the least favourable of the "
    "holes that count. They do not replace the foundation's design."
)


class _Depths(NamedTuple):
    """The columns of an assessment that the layer beneath can change."""

    treat_m: float
    treat_lo_m: float
    treat_hi_m: float
    cut_m: float
    resid_mm: float
    settle: str | None

    @classmethod
    def of(cls, row: AssessedBuilding) -> _Depths:
        return cls(
            row["treat_m"], row["treat_lo_m"], row["treat_hi_m"], row["cut_m"], row["resid_mm"], row["settle"]
        )


class Lack(Remark):
    """Why a check is not made."""

    NO_FAK = "assumed", mark("Bearing is not checked where a loaded stratum has no fak (5.6.3).")
    NO_LOAD = (
        "assumed",
        mark("Bearing and settlement are not checked without the base pressure and the footing's width."),
    )
    BASE_IN_FILL = "assumed", mark("Bearing and settlement are not checked where the base lies in new fill.")
    NOT_BENEATH = (
        "assumed",
        mark("The ground beneath is not checked where no log reaches deep enough, or γ is lacking (6.1.8)."),
    )
    NO_MODULUS = (
        "assumed",
        mark("Settlement is not summed where the holes end within the compression depth, or lack Es or γ."),
    )
    RECENT_UNCHECKED = (
        "owed",
        mark(
            "Recently deposited loess is left below the treatment, so 5.1.3 asks for its bearing and its "
            "settlement. Give fak, Es, the base pressure and the footing's width."
        ),
    )


def _bearing(site: Site, building: AssessedBuilding, column_of: Callable[[int], Column]) -> Bearing:
    """Set each hole under the deepest cut and under the highest fill that the building has.

    A hole with a log and no samples counts here too.
    """
    working, holes = building["working"], building["holes"]
    if site.survey.strata is not None and not site.holes.graded.all():
        logged = site.holes.graded | np.isin(np.arange(len(site.survey.xy)), site.survey.strata["hole"])
        holes = np.union1d(
            holes, Nearby.of(site.survey.xy, working.judged.points[working.under], logged).holes()
        )
    rise_m = working.judged.needs.setting.rise_m[working.under]
    grounds_m = dict.fromkeys((-float(rise_m.max()), -float(rise_m.min())))
    return Bearing(
        [PlacedHole(column_of(hole), ground_m) for hole in holes.tolist() for ground_m in grounds_m],
        building["found_m"],
        word(building["footing"]),
        float(building["pressure"]),
        building["foundation"],
        building["treat_m"],
        np.nan_to_num(building["compress_m"], nan=DEFAULT_COMPRESSION_M),
    )


def _deepened(asked: _Depths, bearing: Bearing) -> _Depths:
    """Deepen a treatment for the layer beneath, and drop any saving that this layer does not allow."""
    found = asked
    if is_deeper := bearing.treat_m > asked.treat_m:
        depth_m = bearing.treat_m
        found = found._replace(treat_m=depth_m, treat_hi_m=max(depth_m, asked.treat_hi_m), resid_mm=np.nan)
    if asked.cut_m > 0 and bearing.holds(asked.cut_m) is False:
        found = found._replace(cut_m=np.nan)
    if is_deeper or bearing.holds(asked.treat_lo_m) is False:
        found = found._replace(treat_lo_m=found.treat_m, settle=None)
    return found


def with_screens(site: Site, assessed: pd.DataFrame) -> pd.DataFrame:
    """Add each building's ``screen`` and ``settlement``. One on piles has neither."""
    column_of, rows = cache(partial(Column, site)), []
    for building in rows_of(AssessedBuilding, assessed):
        depths = _Depths.of(building)
        if building["assessed"] and building["footing"] != "pile":
            bearing = _bearing(site, building, column_of)
            rows.append([*_deepened(depths, bearing), bearing, settlement_of(bearing)])
        else:
            rows.append([*depths, None, None])
    table = pd.DataFrame(rows, assessed.index, [*_Depths._fields, "screen", "settlement"], object)
    table = table.astype({name: float for name in _Depths._fields if name != "settle"})
    return with_columns(assessed, **dict(table.items()))


def cushion_material(bearing: Bearing) -> str | None:
    """Return plain or lime, whichever 6.2.5 and 6.1.8 allow first; None if 6.2.5 allows neither."""
    if bearing.pressure_kpa > bearing.cushion_kpa("lime"):
        return None
    is_plain = not bearing.pressure_kpa > bearing.cushion_kpa("plain") and bearing.treat_m == bearing.asked_m
    return "plain" if is_plain else "lime"


def verdict(bearing: Bearing, method: str | None, treat_m: float) -> str:
    """Return pass, load_test, fail or unknown. Compacted ground bears no less than it did."""
    material = cushion_material(bearing) if method == "cushion" else None
    beneath = bearing.holds(treat_m, material == "lime")
    excesses = [bearing.pressure_kpa - each.fa.kpa for each in bearing.at_base] or [np.nan]
    excesses += [each.excess_kpa for each in bearing.beneath(0) if each.below_m < treat_m]
    too_weak = any(each > 0 for each in excesses)
    if beneath is False or (not material if method == "cushion" else too_weak and not treat_m):
        return "fail"
    if too_weak and not material:
        return "load_test" if beneath else "unknown"
    return "pass" if beneath and (material or not np.isnan(excesses).any()) else "unknown"


def screened(building: AssessedBuilding, method: str | None, treat_m: float) -> ScreenFields:
    """Return the fields of the screens under a method. Piles bear on other ground."""
    bearing, settlement = building.get("screen"), building.get("settlement")
    if not bearing or method == "piles":
        return {}
    material = cushion_material(bearing) if method == "cushion" and bearing.pressure_kpa > 0 else None
    return {
        "bed_kpa": floor(bearing.cushion_kpa(material)) if material else np.nan,
        "fa_kpa": floor(bearing.fa_kpa) if bearing.fa_kpa > 0 else np.nan,
        "bearing": verdict(bearing, method, treat_m),
        "s_mm": round(settlement.mm) if settlement else np.nan,
    }


def _lacks(row: CheckedBuilding) -> Iterator[Lack]:
    """Say why a checked building's screens are not made."""
    if not (row.get("bearing") and (bearing := row["screen"])):
        return
    if (row["bearing"] == "unknown" or not row["settlement"]) and row["leaves_recent"]:
        yield Lack.RECENT_UNCHECKED
    if bearing.in_fill:
        yield Lack.BASE_IN_FILL
        return
    loaded = [each.faz.fak_kpa for depth_m in (0, row["treat_m"]) for each in bearing.beneath(depth_m)]
    if no_fak := row["bearing"] == "unknown" and np.isnan([bearing.fa_kpa, *loaded]).any():
        yield Lack.NO_FAK
    if not bearing.can_spread:
        yield Lack.NO_LOAD
        return
    if row["bearing"] == "unknown" and not no_fak:
        yield Lack.NOT_BENEATH
    if not row["settlement"]:
        yield Lack.NO_MODULUS


def screen_notes(rows: Sequence[CheckedBuilding]) -> Iterator[Note]:
    """Give each reason once. Its buildings are named, unless they are all."""
    named: dict[Lack, list[str]] = {}
    for row in rows:
        for lack in _lacks(row):
            named.setdefault(lack, []).append(row["name"])
    count = sum(bool(row.get("bearing")) for row in rows)
    for lack, names in named.items():
        is_general = len(names) == count and not lack.note().is_question
        yield lack.note("bearing") if is_general else lack.note("bearing").of_buildings(names)
    if any(map(_has_figures, rows)):
        yield Note("assumed", tr(_SCREEN), "bearing")


def _has_figures(row: CheckedBuilding) -> bool:
    return row.get("bearing") not in (None, "unknown") or row.get("fa_kpa", 0) > 0 or row.get("s_mm", -1) >= 0


def lacks(row: Mapping[str, object]) -> Iterator[Lack]:
    """Say why the screens of one of ``Results.workings`` are not made."""
    return _lacks(as_rows(CheckedBuilding, [row])[0])


def has_figures(row: Mapping[str, object]) -> bool:
    """Say whether the screens gave one of ``Results.workings`` any figure."""
    return _has_figures(as_rows(CheckedBuilding, [row])[0])


def screen_table(rows: Sequence[CheckedBuilding]) -> Features:
    """Return a row for each screened building, or none if no screen could be made."""
    is_made = any(map(_has_figures, rows))
    return SCREENS.of(row for row in rows if is_made and row.get("bearing"))


def screen_findings(buildings: pd.DataFrame) -> Iterator[str]:
    texts = {
        "fail": mark("The bearing screen fails at {names}: widen the footings, or use piles (5.6.4, 6.1.8)."),
        "load_test": mark(
            "The natural ground alone would not bear {names}: a load test must prove the treated ground "
            "(6.1.8)."
        ),
    }
    for result, text in texts.items():
        if names := buildings["name"][buildings["bearing"] == result].tolist():
            yield tr(text, names=buildings_listed(names))
