"""Which treatment methods fit: GB 50025-2018 table 6.1.11, 6.3 and 6.5."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from math import nan
from typing import NamedTuple

from ...base.i18n import listing, mark, tr

METHOD_NAMES = {
    "cushion": mark("cushion"),
    "tamping": mark("dynamic compaction"),
    "compaction": mark("compaction piles"),
    "presoaking": mark("pre-soaking"),
    "combined": mark("combined treatment or piles (6.6, 5.7)"),
    "piles": mark("pile foundation"),
}
FIXABLE = ("cushion", "tamping", "compaction", "piles")  # by the user. Scripts depend on this order.

AFTER_WETTING = mark("dynamic compaction after wetting (7.2.7)")

# Table 6.1.11 and 6.3.1: thickness treated (m), greatest saturation (%), and greatest water content (%)
# fmt: off
_LIMITS = {
    "cushion":    ((1, 3),  None, None),
    "tamping":    ((3, 12), 60,   22),
    "compaction": ((5, 25), 65,   22),
}
# fmt: on
THICKEST_CUSHION_M = _LIMITS["cushion"][0][1]
DRY_PERCENT = 10  # drier soil is wetted before dynamic compaction (7.2.7)

# Table 6.3.4, Q4 and Q3 loess: energy (kN·m), then the lower and the upper thickness (m)
_ENERGY = (
    (1000, 3.0, 4.0),
    (2000, 4.0, 5.0),
    (3000, 5.0, 6.0),
    (4000, 6.0, 6.5),
    (5000, 6.5, 7.0),
    (6000, 7.0, 7.5),
    (8000, 7.5, 8.5),
)
TAMPING_EXTENSION_M = 3.0  # 6.3.5
SOAKING_CLEARANCE_M = 50.0  # 6.5.2 item 1


class Setting(NamedTuple):
    """What decides the method at one place. NaN is unknown, and rules nothing out.

    treat_m: the treatment depth.
    self_weight_m: the thickness of the self-weight layers.
    sr_percent, w_percent: the saturation and the water content of the layer.
    neighbour_m: from the treated area to the nearest other building.
    over_wp: by how much the mean water content exceeds the plastic limit, in percentage points.
    """

    treat_m: float
    dzs_mm: float = nan
    self_weight_m: float = nan
    sr_percent: float = nan
    w_percent: float = nan
    water_below_base_m: float = nan
    neighbour_m: float = nan
    over_wp: float = nan


def may_presoak(dzs_mm: float, self_weight_m: float) -> bool:
    """Say whether pre-soaking suits: a Δzs of 500 mm, and self-weight layers over 10 m thick (6.5.1)."""
    return dzs_mm >= 500 and self_weight_m > 10


def objections(at: Setting) -> dict[str, str]:
    """Return each method with the reason why it does not fit (table 6.1.11, 6.3.1, 6.5); "" if it does."""
    found = {}
    for method, ((least, most), saturation, water) in _LIMITS.items():
        # A layer thinner than a cushion's least thickness is simply dug out and replaced.
        if at.treat_m > most or (at.treat_m < least and method != "cushion"):
            found[method] = tr("treats {least} to {most} m (table 6.1.11)", least=least, most=most)
        elif at.water_below_base_m < at.treat_m:
            found[method] = tr("groundwater lies within the layer (table 6.1.11, 6.3.1)")
        elif saturation and at.sr_percent > saturation:
            found[method] = tr("saturation is over {most}% (table 6.1.11)", most=saturation)
        elif water and at.w_percent > water:
            found[method] = tr("water content is over {most}% (table 6.1.11, 6.3.1)", most=water)
        elif method == "tamping" and round(at.over_wp, 6) > -1:
            found[method] = tr("water content is not 1% or more below the plastic limit (6.3.1)")
        else:
            found[method] = ""
    if not may_presoak(at.dzs_mm, at.self_weight_m):
        found["presoaking"] = tr("needs Δzs of 500 mm and over 10 m of self-weight loess (6.5.1)")
    elif at.neighbour_m < SOAKING_CLEARANCE_M:
        found["presoaking"] = tr("another building is within 50 m (6.5.2)")
    else:
        found["presoaking"] = ""
    return found


def fitting(at: Setting) -> list[str]:
    """List the methods that fit, the lightest first. Pre-soaking never suffices alone (6.5.3)."""
    return unopposed(objections(at)) if at.treat_m > 0 else []


def unopposed(found: Mapping[str, str]) -> list[str]:
    """List the methods to which :func:`objections` found none, with "combined" if none suffices alone."""
    fit = [method for method, objection in found.items() if not objection]
    return fit if set(fit) - {"presoaking"} else ["combined", *fit]


def worded(fit: Iterable[str], w_percent: float) -> str:
    """Name some methods in the results' language. Soil under 10% water is wetted first (7.2.7).

    fit: keys of METHOD_NAMES.
    """
    dry = w_percent < DRY_PERCENT
    return listing(tr(AFTER_WETTING if name == "tamping" and dry else METHOD_NAMES[name]) for name in fit)


def shared_by(texts: Iterable[str]) -> str:
    """Name the methods that fit all of some areas, given each area's as :func:`worded` names them."""
    given = list(filter(None, texts))
    listed = [text.replace(tr(AFTER_WETTING), tr(METHOD_NAMES["tamping"])) for text in given]
    fit = [name for name, words in METHOD_NAMES.items() if all(tr(words) in text for text in listed)]
    if not listed or not set(fit) - {"presoaking"}:
        return tr("no one method fits all: see each area in the report") if listed else ""
    return worded(fit, 0 if listed != given else nan)


def extension_for(method: str, extend_m: float) -> float:
    """Return how far a method extends beyond the foundation: as 6.1.6 asks, or 6.3.5 if that is more."""
    return max(extend_m, TAMPING_EXTENSION_M) if method == "tamping" else extend_m


def tamping_energy_knm(treat_m: float, w_percent: float) -> float:
    """Return the energy of dynamic compaction for a thickness (table 6.3.4); NaN beyond the table.

    The upper end of each row's thickness holds for a water content of 13 to 18%.
    """
    favourable = 13 <= w_percent <= 18
    return next((energy for energy, low, high in _ENERGY if treat_m <= (high if favourable else low)), nan)
