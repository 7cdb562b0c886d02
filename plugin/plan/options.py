"""One building's ways of meeting its ground, each with its quantities and what it leaves outstanding."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from math import isnan, nan
from typing import Literal

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..base.i18n import mark, tr
from ..base.notes import Remark
from ..ground.judgements import NEIGHBOUR_M, WIDEST_PILES
from ..ground.moisture import Moisture
from ..standards.gb50025 import methods, quantities, treatment
from .choices import Choices
from .rows import AssessedBuilding, CheckedBuilding, Quantities

MITRE = 2
# The fields of an option that hold a plain number
Figure = Literal[
    "treat_m", "extend_m", "area_m2", "volume_m3", "cost", "energy_knm", "water_t", "spacing_m", "n_piles",
    "n_load", "n_soil", "n_shaft", "neutral_m", "drag_bored", "drag_drive", "drag_kn", "drag_kn_d",
    "n_found", "pile_len_m",
]  # fmt: skip
_WITH_THE_TREATMENT = (
    *("treat_m", "extend_m", "area_m2", "volume_m3", "n_piles", "water_t"),
    *("n_load", "n_soil", "n_shaft", "cost"),
)


class OptionRemark(Remark):
    NO_DMAX = (
        "assumed",
        mark("The spacing of compaction piles needs the greatest dry density, rho_dmax (6.4.3)."),
    )
    NO_DENSITY = "", mark("The spacing of compaction piles needs the samples' dry density (6.4.3).")
    PART_DENSITY = (
        "",
        mark("Some of the layer has no dry density, so the compaction piles may need to be closer."),
    )
    DENSE = "", mark("The soil is as dense as ηc asks already, so 6.4.3 gives no spacing. Check rho_dmax.")
    WIDE = (
        "",
        mark(
            "6.4.3 gives over three diameters between the piles, where a small error in a density changes it "
            "greatly. Confirm it by a trial."
        ),
    )
    WET_BED = (
        "",
        mark("A bed of 2 m or more is too wet for this method, though the mean is not (table 6.1.11)."),
    )
    DRY_FOR_PILES = "", mark("The soil is drier than 10%, and should be wetted before the piles (7.2.13).")
    TRIAL = "", mark("Under classes A and B, compaction piles need a trial on the site (6.4.2).")
    ENERGY = (
        "",
        mark("The thickness is beyond table 6.3.4, so the energy of dynamic compaction needs a trial."),
    )
    DRY = "", mark("The soil is drier than 10%, and must be wetted before dynamic compaction (7.2.7).")
    NO_WATER = "", mark("The water to add needs the dry density, and w_opt or the plastic limit (7.2.7).")
    NO_WP = (
        "",
        mark(
            "Dynamic compaction needs soil 1 to 3% drier than its plastic limit, which is not given for all "
            "of the layer (6.3.1)."
        ),
    )
    FAR_FROM_WP = (
        "",
        mark(
            "In some near hole the soil is over 3% drier than its plastic limit, so dynamic compaction may "
            "need it wetted (6.3.1)."
        ),
    )
    VIBRATION = (
        "",
        mark(
            "Another building is within 40 m: assess the vibration and noise of dynamic compaction (6.3.1)."
        ),
    )
    SOAKED = (
        "",
        mark("With 10 m or more of collapsible soil below the base, piles need a soaked load test (5.7.4)."),
    )
    MAYBE_SOAKED = (
        "",
        mark(
            "The collapsible soil may reach 10 m below the base, where piles need a soaked load test (5.7.4)."
        ),
    )
    PILED_TOO = "", mark("The building has piles as well as this treatment. Its cost leaves them out.")
    LIME = "", mark("The cushion must be of lime-soil, to bear the load (6.1.8, 6.2.5).")
    DEEPER = "", mark("The treatment goes deeper than its collapse asks, to bear the load (6.1.8).")
    BEARING = (
        "",
        mark("Piles must end in a stratum of low compressibility below the collapsible soil (5.7.3)."),
    )


class _OfSomeMethods(Quantities, total=False):
    shape: BaseGeometry  # a treatment has its area and its depth
    treat_m: float
    pile_m: float  # and piles have these
    neutral_m: float


class Option(_OfSomeMethods):
    """One method at one building."""

    method: str
    bounds: list[str]  # the fields that are lower bounds
    remarks: list[OptionRemark]


def widened(footprint: BaseGeometry, extend_m: float) -> BaseGeometry:
    return footprint.buffer(extend_m, join_style=MITRE, mitre_limit=2)


def _bounds(building: AssessedBuilding) -> list[str]:
    return building["at_least"].split()


def may_be_self_weight(building: AssessedBuilding | CheckedBuilding) -> bool:
    """Say whether the site of an assessed building is self-weight, or is not proved to be otherwise."""
    return (
        building["site_type"] not in ("none", "non_self_weight")
        or "site_type" in building["at_least"].split()
    )


def objections_in_words(objections: Mapping[str, str]) -> str | None:
    """Name each method that does not fit, with its reason."""
    return (
        "; ".join(f"{tr(methods.METHOD_NAMES[name])}: {why}" for name, why in objections.items() if why)
        or None
    )


def _load_kn(building: AssessedBuilding, footprint: BaseGeometry) -> float:
    """Return the load as given, or else the base pressure over the footprint, if it acts on all of that."""
    on_all = building["footing"] in ("raft", "pile")
    by_pressure = float(building["pressure"]) * footprint.area if on_all else nan
    return float(np.nan_to_num(float(building["load_kn"]), nan=by_pressure))


def piles(building: AssessedBuilding, footprint: BaseGeometry, choices: Choices) -> Option:
    """5.7.3 to 5.7.7. The neutral point is the bottom of the self-weight loess (5.7.6 item 2)."""
    depth_m, low = building["pile_m"], _bounds(building)
    is_open = "pile_m" in low
    bored, driven = quantities.negative_friction_kpa(
        round(building["dzs_mm"], 1), np.inf if is_open else depth_m
    )
    neutral_m = 0.0 if bored == 0 else building["neutral_m"]
    soaked = True if depth_m >= quantities.SOAKED_TEST_M else None if is_open else False
    more_friction = "dzs_mm" in low and not bored >= 15
    count = np.ceil(round(_load_kn(building, footprint) / (choices.pile_kn or nan), 6))
    length_m = depth_m + choices.embedded_m if count > 0 else nan
    by_length = count * length_m * (choices.prices.get("pile_metre") or nan)
    bounds = {
        **dict.fromkeys(("pile_m", *("pile_len_m", "cost") * bool(count > 0)), is_open),
        **dict.fromkeys(("drag_bored", "drag_drive"), more_friction),
        "neutral_m": "neutral_m" in low,
        **dict.fromkeys(("drag_kn", "drag_kn_d"), more_friction or "neutral_m" in low),
    }
    remarks = {
        OptionRemark.SOAKED: soaked,
        OptionRemark.MAYBE_SOAKED: soaked is None,
        OptionRemark.BEARING: depth_m > 0 or is_open,
    }
    return {
        "method": "piles",
        "pile_m": depth_m,
        "neutral_m": neutral_m,
        "drag_bored": bored,
        "drag_drive": driven,
        "drag_kn": quantities.drag_kn(bored, neutral_m, choices.pile_diameter_m),
        "drag_kn_d": quantities.drag_kn(driven, neutral_m, choices.pile_diameter_m),
        "soak_test": soaked,
        "extend_m": 0.0,
        "area_m2": 0.0,
        "volume_m3": 0.0,
        "n_found": count,
        "pile_len_m": length_m,
        "cost": by_length if by_length > 0 else footprint.area * (choices.prices.get("piles") or nan),
        "bounds": [name for name, is_low in bounds.items() if is_low],
        "remarks": [remark for remark, applies in remarks.items() if applies],
    }


def _compaction_piles(
    option: Option, building: AssessedBuilding, found: Moisture, choices: Choices
) -> Iterator[tuple[OptionRemark, object]]:
    """The loosest of the holes sets the spacing."""
    rho_d = np.fmin.reduce(found.soil.rho_d)
    rho_dmax = np.nan_to_num(float(building["rho_dmax"])) or choices.rho_dmax or nan
    option["spacing_m"] = quantities.spacing_m(rho_d, rho_dmax, choices.diameter_m, choices.eta)
    option["n_piles"] = quantities.pile_count(option["area_m2"], option["spacing_m"])
    yield OptionRemark.NO_DMAX, isnan(rho_dmax)
    yield OptionRemark.NO_DENSITY, isnan(rho_d)
    partly = "rho_d" in found.partial and not isnan(option["spacing_m"])
    is_wide = option["spacing_m"] > WIDEST_PILES * choices.diameter_m + 1e-6
    option["bounds"] += ["n_piles", "n_load", "n_soil", "n_shaft"] * bool(partly or is_wide)
    yield OptionRemark.PART_DENSITY, partly
    yield OptionRemark.WIDE, is_wide
    yield OptionRemark.DRY_FOR_PILES, (found.soil.w < methods.DRY_PERCENT).any()
    yield from _wetting(option, building, found)
    yield OptionRemark.DENSE, choices.eta * rho_dmax <= rho_d
    yield OptionRemark.TRIAL, building["class"] in "AB"


def _wetting(
    option: Option, building: AssessedBuilding, found: Moisture
) -> Iterator[tuple[OptionRemark, object]]:
    """7.2.7 and 7.2.13. The hole that needs the most water sets it."""
    soil = found.soil
    optimum = np.nan_to_num(float(building["w_opt"])) or soil.wp - quantities.OPTIMUM_BELOW_WP
    dry = soil.w < methods.DRY_PERCENT
    water_t = quantities.water_to_add_t(optimum, soil.w, soil.rho_d, option["volume_m3"])
    option["water_t"] = np.fmax.reduce(water_t[dry]) if dry.any() else nan if "w" in found.partial else 0.0
    option["bounds"] += ["water_t"] * bool(dry.any() and found.partial & {"w", "rho_d"})
    yield OptionRemark.NO_WATER, np.isnan(water_t[dry]).any()


def _dynamic_compaction(
    option: Option, building: AssessedBuilding, found: Moisture
) -> Iterator[tuple[OptionRemark, object]]:
    setting, soil = found.setting, found.soil
    dry = soil.w < methods.DRY_PERCENT
    option["energy_knm"] = methods.tamping_energy_knm(setting.treat_m, setting.w_percent)
    yield OptionRemark.ENERGY, isnan(option["energy_knm"])
    yield OptionRemark.DRY, dry.any()
    yield from _wetting(option, building, found)
    yield OptionRemark.NO_WP, "wp" in found.partial
    yield OptionRemark.FAR_FROM_WP, not dry.any() and (np.round(soil.wp - soil.w, 6) > 3).any()
    yield OptionRemark.VIBRATION, setting.neighbour_m < NEIGHBOUR_M


def treated(
    method: str, building: AssessedBuilding, footprint: BaseGeometry, found: Moisture, choices: Choices
) -> Option:
    """Return the quantities of one method of treatment, over the whole area (6.1.6)."""
    treat_m = building["treat_m"]
    extend_m = methods.extension_for(method, float(treatment.extension_m(np.array(treat_m))))
    area = widened(footprint, extend_m)
    option: Option = {
        "method": method,
        "shape": area,
        "treat_m": treat_m,
        "extend_m": extend_m,
        "area_m2": area.area,
        "volume_m3": area.area * treat_m,
        "cost": area.area * treat_m * (choices.prices.get(method) or nan),
        "bounds": list(_WITH_THE_TREATMENT) * ("treat_m" in _bounds(building)),
        "remarks": [],
    }
    remarks = (
        _compaction_piles(option, building, found, choices)
        if method == "compaction"
        else _dynamic_compaction(option, building, found)
        if method == "tamping"
        else ()
    )
    option["remarks"] = [remark for remark, applies in remarks if applies]
    if methods.objections(found.wettest).get(method) and not methods.objections(found.setting).get(method):
        option["remarks"].append(OptionRemark.WET_BED)
    tests = quantities.acceptance_tests(method, area.area, option.get("n_piles", nan))
    option["n_load"], option["n_soil"], option["n_shaft"] = tests
    return option
