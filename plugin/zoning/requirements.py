"""Maps of what the ground demands: treatment for each class, and protection distances."""

from __future__ import annotations

from typing import Literal, TypedDict

import numpy as np
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..base.features import Features, bounds_of, is_bound
from ..base.geometry import as_area
from ..base.i18n import listing, sentences, tr
from ..base.notes import Note, outstanding
from ..base.questions import Question
from ..ground.judgements import SAME_DEPTH_M
from ..ground.moisture import with_moisture
from ..ground.site import Site
from ..results.catalogue.zoning import DISTANCES, PROTECTION, TREATMENT
from ..standards.gb50025 import grading, methods, protection, treatment
from ..standards.gb50025.grading import ground_name
from ..standards.gb50025.measures import MEASURES
from ..survey.lithology import has_coarse_soil
from .groundmap import GroundMap
from .rows import (
    DRAINS_OF,
    PRESSURE_OF,
    ClassDistances,
    Drains,
    Pressure,
)

_Classed = TypedDict("_Classed", {"class": str})


class TreatmentRow(_Classed):
    shape: BaseGeometry
    zone: str
    grade: int
    area_m2: float
    treat_m: float
    treat_min: float  # m: the least in the area
    cut_m: float | None  # after a permitted reduction
    extend_m: float
    extend_min: float  # m, in real difficulty (6.1.6)
    methods: str
    measures: str
    clause: str
    notes: str
    at_least: str


class _Area(ClassDistances, total=False):
    shape: BaseGeometry
    zone: str
    name: str  # of its ground
    area_m2: float
    at_least: str


class ProtectionRow(_Area, total=False):
    site_type: str
    grade: int
    thick_m: float
    prot_a_min: float  # m: the lower ends of table 5.2.4
    prot_b_min: float
    prot_c_min: float
    prot_d_min: float
    clause: str
    notes: str


class DistanceRow(_Area, total=False):
    press_a_lo: float  # m: the least in the area
    press_b_lo: float
    press_c_lo: float
    press_d_lo: float
    canal_lo: float


_TableLeast = Literal["prot_a_min", "prot_b_min", "prot_c_min", "prot_d_min"]
_TABLE_LEAST_OF: dict[str, _TableLeast] = {
    "A": "prot_a_min",
    "B": "prot_b_min",
    "C": "prot_c_min",
    "D": "prot_d_min",
}
_Least = Literal["press_a_lo", "press_b_lo", "press_c_lo", "press_d_lo", "canal_lo"]
_WIDEST: dict[Literal[Drains, Pressure, "canal_m"], _Least | None] = {  # each distance, and its least
    "prot_a_m": None,
    "prot_b_m": None,
    "prot_c_m": None,
    "prot_d_m": None,
    "press_a_m": "press_a_lo",
    "press_b_m": "press_b_lo",
    "press_c_m": "press_c_lo",
    "press_d_m": "press_d_lo",
    "canal_m": "canal_lo",
}


def treatment_layer(site_map: GroundMap, building_class: str) -> Features:
    """Return one class's treatment in each area: the most that any place in it needs."""
    site, ground, need = site_map.model.site, site_map.ground, site_map.needs[building_class]
    covered = site_map.over_areas
    after_cut, measures = covered.most(np.fmin(need.treat_m, need.cut_m)), covered.most(need.measures)
    least_extension = covered.most(treatment.extension_in_difficulty_m(site_map.reach.high))
    self_weight_m, rows = np.fmin(ground.measures.sw_low_m, ground.measures.thick_m), list[TreatmentRow]()
    for at, ((name, patch, classes, _), treat_m, low) in enumerate(
        zip(site_map.areas, *covered.treatment(building_class))
    ):
        setting = methods.Setting(
            treat_m, ground.measures.dzs_mm[patch.rows].min(), self_weight_m[patch.rows].min()
        )
        setting, moisture, *_ = with_moisture(
            setting, site, site_map.found.near.holes(patch.rows), site.base_m, beds=False
        )
        fit, cut_m = methods.fitting(setting), after_cut[at]
        extend_m = methods.extension_for(next(iter(fit), ""), float(treatment.extension_m(np.array(treat_m))))
        bounds = {
            **dict.fromkeys(("treat_m", "extend_m", "extend_min"), low),
            "grade": covered.lower_bounds["grade"][at],
        }
        rows.append(
            {
                "shape": patch.shape,
                "zone": name,
                "class": building_class,
                "treat_m": treat_m,
                "treat_min": site_map.treat_m(building_class)[patch.rows].min(),
                "cut_m": cut_m if cut_m < treat_m else None,
                "extend_m": extend_m,
                "extend_min": min(extend_m, least_extension[at]),
                "methods": methods.worded(fit, setting.w_percent),
                "measures": tr(MEASURES[measures[at]]),
                "clause": listing(tr(treatment.CLAUSES[each]) for each in np.unique(need.clause[patch.rows])),
                "grade": classes[0],
                "area_m2": patch.shape.area,
                "notes": sentences([tr(treatment.CUT_CONDITION) * bool(cut_m < treat_m), moisture]),
                "at_least": bounds_of(bounds),
            }
        )
    return TREATMENT.of(rows)


def treatment_notes() -> list[Note]:
    """Say how to read treatment thickness and extension."""
    extension = tr(
        "Thickness is below the foundation base. The extension is for full-area treatment, from the "
        "foundation's edge; the lesser one is only for real difficulty, with stricter waterproofing "
        "(6.1.6). Dynamic compaction needs 3 m at least (6.3.5)."
    )
    return [Note("assumed", text, "treatment") for text in (extension, tr(treatment.CUT_CONDITION))]


def protection_notes(site: Site) -> list[Note]:
    """Say how to read protection distances."""
    basis = tr(
        "Distances run from the outer wall to the water's outer face (5.2.5), and take the upper end of "
        "table 5.2.4."
    )
    notes = [Note("assumed", text, "protection") for text in (basis, tr(protection.NONE_GIVEN))]
    strata = site.survey.strata
    if strata is None:
        return [*notes, Note("assumed", tr(protection.INTERBEDS), "protection")]
    coarse = (
        strata["stratum"].map({name: has_coarse_soil(name) for name in set(strata["stratum"])}).to_numpy(bool)
    )
    hole, ends = strata["hole"].to_numpy(int), site.profiles.endings
    within = np.unique(
        hole[coarse & (strata["top"].fillna(0).to_numpy() < ends.lower_m[hole] - SAME_DEPTH_M)]
    )
    return notes + [
        outstanding(Question.INTERBEDS, tr(protection.INTERBEDS), "protection").of_holes(
            site.survey.ids[within]
        )
    ] * bool(len(within))


def protection_layer(site_map: GroundMap) -> Features:
    """Return areas with every class's distances. Each carries the most that any place in it needs."""
    covered = site_map.over_areas
    found, bounds, rows = {name: covered.distances(name) for name in "ABCD"}, covered.lower_bounds, []
    for at, (zone, patch, (grade, site_type, _), _) in enumerate(site_map.areas):
        row: ProtectionRow = {
            "shape": patch.shape,
            "zone": zone,
            "name": ground_name(grade, site_type, False),
            "site_type": grading.SITE_TYPES[site_type],
            "grade": grade,
            "thick_m": covered.range.high.measures.thick_m[at],
            "canal_m": found["A"].canal_m[at],
            "clause": "5.2.4, 5.2.6",
            "area_m2": patch.shape.area,
        }
        low = {
            "name": bounds["grade"][at],
            **{name: bounds[name][at] for name in ("grade", "thick_m", "canal_m")},
        }
        for name, distances in found.items():
            fields: list[Literal[_TableLeast, Drains, Pressure]] = [
                _TABLE_LEAST_OF[name],
                DRAINS_OF[name],
                PRESSURE_OF[name],
            ]
            for field, of_any_class, values in zip(fields, ("prot_min", "prot_m", "press_m"), distances):
                row[field], low[field] = values[at], bounds[of_any_class][at]
        row["notes"], row["at_least"] = (
            tr(protection.NONE_GIVEN) * bool(np.isnan(row["prot_a_m"])),
            bounds_of(low),
        )
        rows.append(row)
    return PROTECTION.of(rows)


def distance_layer(areas: Features) -> Features:
    """Merge the protection areas whose distances in table 5.2.4 are the same: P1, P2…

    A pressure pipe's distance and a canal's follow the thickness, so each is given as a range.
    """
    table, rows = areas.table, list[DistanceRow]()
    tabled = [f"prot_{name}_m" for name in "cbad"]
    for _, own in table.groupby([table[name].astype(float).fillna(0) for name in tabled]):
        shape, figures = (
            as_area(unary_union([areas.shapes[at] for at in own.index])),
            own[list(_WIDEST)].astype(float),
        )
        row = DistanceRow(
            shape=shape,
            zone=f"P{len(rows) + 1}",
            name=listing(dict.fromkeys(own["name"]), None),
            area_m2=shape.area,
            at_least=bounds_of({name: is_bound(own, name).any() for name in _WIDEST}),
        )
        greatest_m, least_m = figures.max(), figures.min()
        for most, least in _WIDEST.items():
            row[most] = greatest_m[most]
            if least:
                row[least] = least_m[most]
        rows.append(row)
    return DISTANCES.of(rows)
