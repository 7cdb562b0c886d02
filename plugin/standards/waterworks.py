"""The code for water works on collapsible loess: 4.1.3, 4.2, 4.4, 4.5, 5.2.2 and 5.3.

The text that these rules follow bears no number or date. Its grades are not those of GB 50025:
grade I here means no collapse.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from math import inf, nan
from typing import NamedTuple

import numpy as np

from ..base.i18n import mark, tr
from .gb50025.grading import band
from .gb50025.methods import DRY_PERCENT, Setting

GRADE_NAMES = {
    1: mark("Water works I (none)"),
    2: mark("Water works II (slight)"),
    3: mark("Water works III (moderate)"),
    4: mark("Water works IV (strong)"),
}
KIND_NAMES = {
    "canal": mark("canal"),
    "culvert": mark("culvert"),
    "pipe": mark("pipe"),
    "tunnel": mark("tunnel"),
}
STAGES = (mark("Feasibility study (table 4.2.5-1)"), mark("Preliminary design (table 4.2.7)"))
LANDFORMS = (
    mark("Tableland"),
    mark("Ridge or hillock"),
    mark("Slope"),
    mark("Terrace"),
    mark("Gully or valley"),
)

_LIMITS_MM = (50, 150, 350)  # table 4.4.3
_TUNNEL_LIMITS_MM = (5, 50, 350)  # table 4.5.1, under 4.5.2
TUNNEL_BETA = {1: 1.0, 2: 1.0, 3: 0.9, 4: 0.5, 5: 0.5, 6: 0.5, 7: 0.5}  # 4.5.3

# fmt: off
# The widest spacing of holes (m) by stage: tableland, ridge, slope, terrace, gully
_SPACING_M = (
    {   # table 4.2.5-1
        "canal":   (1000, 500,  300, 500,  200),
        "tunnel":  (2000, 1000, 200, 1000, 100),
        "culvert": (1000, 500,  300, 500,  200),  # and pipes
    },
    {   # table 4.2.7
        "canal":   (500,  300,  100, 200,  100),
        "tunnel":  (1000, 500,  100, 500,  50),
        "culvert": (500,  300,  100, 200,  50),   # and pipes
    },
)
# The residual collapse permitted (mm), for works of grade 1 to 5
RESIDUAL_MM = {
    "canal":   (0, 0, 150, 200, 200),    # table 5.2.2-1
    "culvert": (0, 0, 50,  150, 150),    # 5.2.2 item 2
    "pipe":    (0, 0, inf, inf, inf),    # table 5.2.2-2
    "node":    (nan, nan, 200, 250, 250),  # 5.2.2 item 5, where the layer is over 20 m thick
}
# Table 5.2.2-2, least depth (m): collapse grades I and II, then III and IV; continuous, then jointed
_PIPE_DEPTH_M = {
    3: ((0.60, 1.5), (1.00, 2.00)),
    4: ((0.45, 1.0), (0.60, 1.50)),
    5: ((0.45, 1.0), (0.60, 1.50)),
}
# fmt: on
# Table 4.2.5-2: a control hole's least depth below the base (m), for works of grade 1 to 5. The table goes
# by the size of the works: grades 1 and 2 are taken as large, 3 as medium, and 4 and 5 as small.
CONTROL_DEPTH_M = (20, 20, 10, 5, 5)
LEAST_TESTS = (6, 12)  # of each main stratum of each landform, by stage
SURVEY_CLAUSES = {  # by stage
    "canal": ("4.2.5", "4.2.7"),
    "tunnel": ("4.2.11", "4.2.13"),
    **dict.fromkeys(("culvert", "pipe"), ("4.2.17", "4.2.19")),
}
NODE_THICKNESS_M = 20.0
NODE_CUSHION_MM = 600
UNSOAKED_M = 6.0  # table 5.3.14: pre-soaking treats only the soil below this


def grade_of(kind: str, collapse_mm: np.ndarray) -> np.ndarray:
    """Return the collapse grade, from 1 to 4 (table 4.4.3, or table 4.5.1 for a tunnel).

    kind: a key of KIND_NAMES.
    collapse_mm: of any shape. NaN is graded as 0 mm.
    """
    return 1 + band(collapse_mm, _TUNNEL_LIMITS_MM if kind == "tunnel" else _LIMITS_MM)


def widest_spacing_m(stage: int, landform: int, kind: str) -> float:
    """Return the widest spacing of holes along an alignment (tables 4.2.5-1 and 4.2.7).

    stage, landform: indices into STAGES and LANDFORMS.
    """
    return _SPACING_M[stage]["culvert" if kind == "pipe" else kind][landform]


class TunnelHoles(NamedTuple):
    """How far holes go below a tunnel's base: at least ``least_m``, and more than so many diameters."""

    least_m: float
    diameters: float
    clause: str

    def met(self, below_base_m: np.ndarray, diameter_m: float) -> np.ndarray:
        """Mark the holes that go deep enough. An unknown depth does not; an unknown diameter is not asked.

        below_base_m: (holes,) how far each goes below the tunnel's base.
        """
        below = np.round(below_base_m, 2)
        return (below >= self.least_m) & ~(below <= self.diameters * diameter_m)


TUNNEL_HOLES = (TunnelHoles(20, 1.5, "4.2.11"), TunnelHoles(10, 1, "4.2.13"))  # by stage; item 2 of each


def needs_soaking_test(kind: str, works_grade: int, measured_beta0: bool) -> bool:
    """Say whether the works need a field soaking test (4.4.2 item 3, 4.5.3 item 2).

    A tunnel's test is made in the tunnel, so no measured β0 replaces it.
    """
    return works_grade <= 2 and (kind == "tunnel" or not measured_beta0)


class Demand(NamedTuple):
    """What 5.2.2 asks of the treatment under one work.

    residual_mm: the most collapse that may remain; infinite where it sets no limit, NaN where it has no rule.
    least_m: the least treatment depth.
    cushion_mm: the thickness of the cushion; 0 for none.
    """

    residual_mm: float
    least_m: float
    cushion_mm: int
    clause: str


def demand(kind: str, works_grade: int, grade: int, overloaded: bool = True, jointed: bool = True) -> Demand:
    """Return what 5.2.2 asks of the treatment under a canal, culvert, pipe or tunnel.

    works_grade: the grade of the works, from 1 to 5.
    grade: the collapse grade, from 1 to 4.
    overloaded: the base pressure exceeds psh, or may.
    jointed: a pipe is jointed, and not continuous.
    """
    if kind == "tunnel":
        return Demand(nan, 0, 0, "5.3.7")
    limit = RESIDUAL_MM[kind][works_grade - 1]
    if kind == "canal":
        return Demand(limit, 0, 600 if works_grade >= 3 and grade >= 3 else 0, tr("table 5.2.2-1"))
    cushion = 300 if works_grade <= 3 else 0
    if kind == "culvert" or not overloaded:
        return Demand(limit if overloaded else inf, 0, cushion, tr("5.2.2 item 2"))
    # The clause's 1.00 m holds for works of grade 3 and above; grades 4 and 5 follow the table alone.
    least = _PIPE_DEPTH_M[max(works_grade, 3)][grade >= 3][jointed]
    return Demand(limit, max(least, 1.0) if works_grade <= 3 else least, 600, tr("5.2.2 item 3"))


def where_grave(kind: str, usual: Demand) -> Demand:
    """Return the demand where collapse would be grave: none may remain (table 5.2.2-1, 5.2.2 item 2)."""
    if kind == "tunnel":
        return usual
    return usual._replace(residual_mm=0, clause=usual.clause if kind == "canal" else tr("5.2.2 item 2"))


def strictest(demands: Sequence[Demand]) -> Demand:
    """Return what meets all the demands on one work, under the clause that asks most."""
    deciding = min(demands, key=lambda each: (each.residual_mm, -each.least_m))
    return deciding._replace(
        least_m=max(each.least_m for each in demands), cushion_mm=max(each.cushion_mm for each in demands)
    )


def fitting_methods(kind: str, treat_m: float, grade: int, thick_m: float) -> list[str]:
    """List the methods whose range takes in the thickness (5.3.2 to 5.3.5, tables 5.3.7 and 5.3.14).

    grade, thick_m: the collapse grade, from 1 to 4, and the thickness of the collapsible layer.
    """
    fits = {
        "cushion": treat_m <= 3,
        "tamping": 3 <= treat_m <= 12 and kind != "tunnel",
        "compaction": 5 <= treat_m <= 25,
        "presoaking": grade >= 3 and thick_m > 10 and treat_m > UNSOAKED_M and kind != "tunnel",
    }
    return [name for name, fit in fits.items() if fit]


def too_wet_or_dry(kind: str, method: str, at: Setting, driest_percent: float) -> str:
    """Say why water rules a method out, by 5.3.2, 5.3.4, 5.3.5 and table 5.3.7; "" if it does not.

    The limits of saturation are those of table 5.3.7 and of GB 50025, which these clauses call up.
    """
    clause = {"cushion": "5.3.2", "tamping": "5.3.4", "compaction": "5.3.5"}[method]
    reasons = (
        (at.water_below_base_m < at.treat_m, tr("groundwater lies within the layer")),
        (method != "cushion" and at.w_percent > 22, tr("water content is over 22%")),
        (
            at.sr_percent > {"tamping": 60, "compaction": 65}.get(method, inf),
            tr("saturation is over {most}%", most=60 if method == "tamping" else 65),
        ),
        (method == "tamping" and driest_percent < DRY_PERCENT, tr("water content is under 10%")),
        (
            method == "tamping" and round(at.over_wp, 6) > -1,
            tr("water content is not 1% or more below the plastic limit"),
        ),
    )
    source = tr("table 5.3.7") if kind == "tunnel" else clause
    return next((tr("{reason} ({clause})", reason=why, clause=source) for holds, why in reasons if holds), "")


def methods_for(
    kind: str, places: Iterable[tuple[float, int, float]], ruled_out: Collection[str] = ()
) -> list[str]:
    """List the methods that fit at every place that needs treating, with "combined" if none suffices.

    Pre-soaking leaves the top of the ground untreated, so it never does alone.

    places: each one's ``treat_m``, ``grade`` and ``thick_m``, as :func:`fitting_methods` takes them.
    """
    each = [fitting_methods(kind, *place) for place in places if place[0] > 0]
    if not each:
        return []
    found = [name for name in each[0] if name not in ruled_out and all(name in others for others in each)]
    return found if set(found) - {"presoaking"} else ["combined", *found]


def chainage(distance_m: float) -> str:
    """Write 1250 m as K1+250."""
    kilometres, metres = divmod(round(distance_m), 1000)
    return f"K{kilometres}+{metres:03d}"


# 6.1.7: the least fall (%) of the ground round a structure, out to each distance (m). The last has no end.
LEAST_FALLS = ((10, 2.0), (20, 1.5), (30, 1.0), (40, 0.7))
