"""Which treatment methods fit: GB 50025-2018 table 6.1.11, 6.3, 6.5, and piles (5.7)."""

from __future__ import annotations

from collections.abc import Iterable
from math import isnan, nan
from typing import NamedTuple

from ...base.i18n import listing, mark, tr

METHOD_NAMES = {
    "cushion": mark("cushion"),
    "tamping": mark("dynamic compaction"),
    "compaction": mark("compaction piles"),
    "presoaking": mark("pre-soaking"),
    "combined": mark("combined treatment or piles (6.6, 5.7)"),
}

AFTER_WETTING = mark("dynamic compaction after wetting (7.2.7)")

# Table 6.1.11: thickness treated (m), greatest saturation (%), and water content (%; 6.3.1 for tamping)
# fmt: off
_LIMITS = {
    "cushion":    ((1, 3),  None, None),
    "tamping":    ((3, 12), 60,   22),
    "compaction": ((5, 25), 65,   22),
}
# fmt: on
DRY_PERCENT = 10  # drier soil is wetted before it is tamped (7.2.7)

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
    """What decides the method at one place. NaN is unknown, and rules nothing out."""

    treat_m: float
    dzs_mm: float = nan
    self_weight_m: float = nan  # thickness of the self-weight layers
    sr_percent: float = nan
    w_percent: float = nan
    water_below_base_m: float = nan
    neighbour_m: float = nan  # from the treated area to the nearest other building


def may_presoak(dzs_mm: float, self_weight_m: float) -> bool:
    """6.5.1."""
    return dzs_mm >= 500 and self_weight_m > 10


def objections(at: Setting) -> dict[str, str]:
    """Return each method with the reason why it does not fit, or with "" if it does."""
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
    if not at.treat_m > 0:
        return []
    fit = [method for method, objection in objections(at).items() if not objection]
    return fit if set(fit) - {"presoaking"} else ["combined", *fit]


def worded(fit: Iterable[str], w_percent: float) -> str:
    """Name the methods that fit."""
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


def extension_for(fit: list[str], extend_m: float) -> float:
    """Widen the extension of 6.1.6 to that of 6.3.5, if the first method that fits is tamping."""
    return max(extend_m, TAMPING_EXTENSION_M) if fit[:1] == ["tamping"] else extend_m


def tamping_energy_knm(treat_m: float, w_percent: float) -> float:
    """Table 6.3.4; NaN beyond it. The upper thickness holds for a water content of 13 to 18%."""
    favourable = 13 <= w_percent <= 18
    return next((energy for energy, low, high in _ENERGY if treat_m <= (high if favourable else low)), nan)


def negative_friction_kpa(dzs_mm: float, loess_m: float) -> tuple[float, float]:
    """Table 5.7.6, for bored and for driven piles, with ``loess_m`` of collapsible soil below the base.

    A non-self-weight site has none (5.7.5), and nor has a base below all the loess.
    """
    if loess_m <= 0:
        return 0, 0
    if isnan(dzs_mm):
        return nan, nan
    return (15, 20) if dzs_mm >= 200 else (10, 15) if dzs_mm > 70 else (0, 0)
