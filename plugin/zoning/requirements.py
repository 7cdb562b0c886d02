"""Maps of what the ground demands: treatment for each class, and protection distances."""

from __future__ import annotations

import numpy as np

from ..base.features import Features, bounds_of
from ..base.i18n import listing, sentences, tr
from ..base.notes import Note
from ..ground.moisture import with_moisture
from ..results.catalogue.zoning import PROTECTION, TREATMENT
from ..standards.gb50025 import grading, methods, protection, treatment
from ..standards.gb50025.grading import ground_name
from ..standards.gb50025.measures import MEASURES, measures_for
from .groundmap import GroundMap


def treatment_layer(site_map: GroundMap, building_class: str) -> tuple[Features, list[Note]]:
    """Return one class's treatment in each area: the most that any place in it needs."""
    site, ground = site_map.model.site, site_map.ground
    need, at_holes = site_map.needs[building_class]
    measures = measures_for(ground, building_class, need)
    after_cut = [np.fmin(found.treat_m, found.cut_m) for found in (need, at_holes)]
    least_extension = treatment.extension_in_difficulty_m(ground)
    self_weight_m = np.fmin(ground.measures.sw_low_m, ground.measures.thick_m)
    rows, owed = [], []
    for name, patch in site_map.areas:
        treat_m, cut_m = (
            site_map.worst(patch, need.treat_m, at_holes.treat_m),
            site_map.worst(patch, *after_cut),
        )
        setting = methods.Setting(
            treat_m, ground.measures.dzs_mm[patch.rows].min(), self_weight_m[patch.rows].min()
        )
        setting, moisture, *_ = with_moisture(
            setting, site, site_map.holes_for(patch), site.base_m, beds=False
        )
        bits = np.bitwise_or.reduce(need.owed[patch.rows])
        texts = [tr(text) for bit, text in treatment.OWED.items() if bits & bit] + [moisture] * bool(moisture)
        owed += texts
        fit = methods.fitting(setting)
        extend_m = methods.extension_for(next(iter(fit), ""), float(treatment.extension_m(np.array(treat_m))))
        low = site_map.worst(patch, need.at_least, at_holes.at_least)
        rows.append(
            {
                "shape": patch.shape,
                "zone": name,
                "class": building_class,
                "treat_m": treat_m,
                "treat_min": need.treat_m[patch.rows].min(),
                "cut_m": cut_m if cut_m < treat_m else None,
                "extend_m": extend_m,
                "extend_min": min(extend_m, least_extension[patch.rows].max()),
                "methods": methods.worded(fit, setting.w_percent),
                "measures": tr(MEASURES[measures[patch.rows].max()]),
                "clause": listing(tr(treatment.CLAUSES[at]) for at in np.unique(need.clause[patch.rows])),
                "grade": ground.grade[patch.rows].max(),
                "area_m2": patch.shape.area,
                "notes": sentences([tr(treatment.CUT_CONDITION) * (cut_m < treat_m), *texts]),
                "at_least": bounds_of(
                    {
                        "treat_m": low,
                        "extend_m": low,
                        "extend_min": low,
                        "grade": ground.grade_bounded[patch.rows].any()
                        and ground.grade[patch.rows].max() < 4,
                    }
                ),
            }
        )
    topic = f"treatment_{building_class.lower()}"
    notes = [Note("owed", text, topic) for text in dict.fromkeys(owed)]
    return TREATMENT.of(rows), [*treatment_notes(), *notes]


def treatment_notes() -> list[Note]:
    """Say how to read treatment thickness and extension."""
    extension = tr(
        "Thickness is below the foundation base. The extension is for full-area treatment, from the "
        "foundation's edge; "
        "the lesser one is only for real difficulty, with stricter waterproofing (6.1.6). Dynamic "
        "compaction needs 3 m at least (6.3.5)."
    )
    return [Note("assumed", text, "treatment") for text in (extension, tr(treatment.CUT_CONDITION))]


def protection_notes() -> list[Note]:
    """Say how to read protection distances."""
    basis = tr(
        "Distances run from the outer wall to the water's outer face (5.2.5), and take the upper end of "
        "table 5.2.4."
    )
    return [
        Note("assumed", basis, "protection"),
        Note("assumed", tr(protection.NONE_GIVEN), "protection"),
        Note("owed", tr(protection.INTERBEDS), "protection"),
    ]


def protection_layer(site_map: GroundMap) -> tuple[Features, list[Note]]:
    """Return areas with every class's distances. Each carries the most that any place in it needs."""
    site, ground = site_map.model.site, site_map.ground
    both = (ground, site.holes.ground)
    found = {name: [protection.distances(where, name, site.region.zone) for where in both] for name in "ABCD"}
    thick = ground.measures.thick_m
    rows = []
    for zone, patch in site_map.areas:
        grade, site_type, _ = site_map.classes[:, patch.rows[0]]
        row = {
            "shape": patch.shape,
            "zone": zone,
            "name": ground_name(grade, site_type, False),
            "site_type": grading.SITE_TYPES[site_type],
            "grade": grade,
            "thick_m": site_map.worst(patch, thick, site.holes.ground.measures.thick_m),
            "canal_m": site_map.worst(patch, *(each.canal_m for each in found["A"])),
            "clause": "5.2.4, 5.2.6",
            "area_m2": patch.shape.area,
        }
        for name, (in_cells, in_holes) in found.items():
            for field, at in (
                (f"prot_{name.lower()}_min", 0),
                (f"prot_{name.lower()}_m", 1),
                (f"press_{name.lower()}_m", 2),
            ):
                row[field] = site_map.worst(patch, in_cells[at], in_holes[at])
        table, pressure, canal = site_map.distance_bounds(patch, grade)
        low = {
            "name": table,
            "grade": table,
            "thick_m": ground.bounded.thick_m[patch.rows].any(),
            **{f"prot_{name}_{end}": table for name in "abcd" for end in ("m", "min")},
            **{f"press_{name}_m": pressure for name in "abcd"},
            "canal_m": canal,
        }
        row.update(notes=tr(protection.NONE_GIVEN) * bool(np.isnan(row["prot_a_m"])), at_least=bounds_of(low))
        rows.append(row)
    return PROTECTION.of(rows), protection_notes()
