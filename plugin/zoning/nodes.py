"""Node works on loess: sluices, pump stations and the like."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ..geometry import contains
from ..i18n import tr
from ..notes import Note
from ..results import Features
from ..standards import collapse, grading, treatment
from ..standards import waterworks as rules
from ..surfaces.field import Interpolation
from ..survey.values import word
from .evaluation import Evaluation
from .footprints import Footprints
from .model import Founding, GroundModel
from .site import Site


def _depths_leaving(holes: Evaluation, limits_mm: tuple[float, ...]) -> np.ndarray:
    terms = collapse.collapse_terms(holes.slices, True, holes.at)
    return np.column_stack([holes.slices.depth_leaving(terms, limit) for limit in limits_mm])


def node_works(site: Site, nodes: Features) -> tuple[Features, list[Note]]:
    """Evaluate node works by GB 50025 with α = 1 (4.6), and treat them by 5.2.2 item 5."""
    model = GroundModel(replace(site, wetted=True), Interpolation())
    under = Footprints.of(nodes.shapes, model.gridder)
    base = nodes.table["found_m"].fillna(site.base_m).to_numpy(float)
    founding = Founding(base[under.building])
    ground = model.at(under.points, founding).ground
    leaving = np.empty((len(under.points), 2))
    for rows, holes, _ in model.scenarios(under.points, founding):
        leaving[rows] = model.derived(
            holes, partial(_depths_leaving, limits_mm=(200, 250)), under.points[rows]
        )
    needs = {name: treatment.required(ground, name) for name in treatment.CLASSES}
    outside = under.most(~contains(model.surveyed, under.points))
    found = []
    for at, (node, shape) in enumerate(zip(nodes.table.to_dict("records"), nodes.shapes)):
        works_grade, here = int(node["works_gr"]), under.building == at
        name = word(node["class"]) or "AABCC"[works_grade - 1]
        row = {
            "shape": shape,
            "name": node["name"],
            "works_gr": works_grade,
            "class": name[0],
            "found_m": base[at],
        }
        found.append(row)
        if outside[at]:
            row["notes"] = tr("Not assessed: no hole near here reaches below the works. Drill there.")
            continue
        limit = rules.RESIDUAL_MM["node"][works_grade - 1]
        thick = (ground.measures["thick_m"][here] > rules.NODE_THICKNESS_M) & (works_grade >= 3)
        by_residual = treatment.round_up(
            np.clip(leaving[here, int(limit == 250)] - base[at], 0, ground.below_base("lower_m")[here])
        )
        treat = np.where(thick, by_residual, needs[name].treat_m[here])
        worst = int(np.argmax(treat))
        owed = np.bitwise_or.reduce(needs[name].owed[here] * ~thick)
        row.update(
            site_type=grading.SITE_TYPES[ground.site_type[here].max()],
            grade=ground.grade[here].max(),
            ds_mm=ground.ds_mm[here].max(),
            thick_m=ground.measures["thick_m"][here].max(),
            allow_mm=limit if thick.any() else None,
            treat_m=treat.max(),
            cushion_mm=rules.NODE_CUSHION_MM * bool(thick.any()),
            clause=tr("5.2.2 item 5")
            if thick[worst]
            else "GB 50025 " + tr(treatment.CLAUSES[needs[name].clause[here][worst]]),
            notes=" ".join(tr(text) for bit, text in treatment.OWED.items() if owed & bit),
        )
    text = tr(
        "Node works are graded by GB 50025-2018 with α = 1 (4.6). Unless a class is given, works grades 1 "
        "and 2 are class A, 3 is B, and 4 and 5 are C."
    )
    notes = [Note("assumed", text), *model.site.holes.notes()]
    notes += [Note("owed", f"{row['name']}: {row['notes']}") for row in found if row["notes"]]
    return Features.of(
        "Polygon",
        "name works_gr class found_m site_type grade ds_mm thick_m allow_mm treat_m cushion_mm clause notes",
        found,
    ), notes
