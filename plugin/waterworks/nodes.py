"""Node works on loess: sluices, pump stations and the like."""

from __future__ import annotations

from dataclasses import replace
from typing import TypedDict

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..base.errors import InputError
from ..base.features import Features, Word, rows_of, shaped_rows
from ..base.i18n import listing, mark, tr
from ..base.notes import ANY_DEPTH, Note, outstanding
from ..codes.waterworks import WaterWorksQuestion
from ..ground.holeflags import survey_notes
from ..ground.model import GroundModel
from ..ground.site import Site
from ..plan.buildings import Assessment, assess
from ..plan.classes import with_classes
from ..plan.rows import AssessedBuilding, Classed
from ..results.catalogue.waterworks import NODES
from ..standards import waterworks as rules
from ..standards.gb50025 import collapse, treatment
from ..surfaces.field import Interpolation
from ..surfaces.points import nearest
from ..survey.plan import BUILDINGS
from ..tables.values import word

_FARTHEST_M = 100.0  # from a hole with δs, where a nearer one has none
_UNTESTED = mark("Not assessed: too few holes here have the δs and δzs that node works need (4.6).")


_GivenClass = TypedDict("_GivenClass", {"class": Word})


class _GivenNode(_GivenClass):
    shape: BaseGeometry
    name: str
    works_gr: float
    found_m: float


class _Figures(TypedDict, total=False):
    """A node that is not assessed has none of these."""

    site_type: str
    grade: int
    ds_mm: float
    thick_m: float
    allow_mm: float | None  # the residual collapse that is permitted
    treat_m: float
    cushion_mm: float
    clause: str
    at_least: str


class NodeRow(Classed, _Figures):
    shape: BaseGeometry
    name: str
    works_gr: int
    row: str  # its class, or C1
    found_m: float
    notes: str


def _by_residual_m(model: GroundModel, found: Assessment, limit_mm: np.ndarray) -> np.ndarray:
    """Return the treatment that leaves each node its permitted residual (5.2.2 item 5), at each point."""
    under, ground = found.under, found.needs.ground
    leaving = np.empty((len(under.points), 2))
    for rows, holes, _ in found.needs.setting.groups(model):
        slices = holes.high.slices
        terms = collapse.collapse_terms(slices, True, holes.at)
        at_holes = np.column_stack([slices.depth_leaving(terms, limit) for limit in (200, 250)])
        near = found.needs.near.take(rows)
        own = np.where(near.own[..., None], at_holes[near.hole], 0).max(axis=1)
        leaving[rows] = np.maximum(model.derived(holes, at_holes, under.points[rows]), own)
    depth = np.where(limit_mm[under.building] == 250, leaving[:, 1], leaving[:, 0])
    return treatment.round_up(np.fmin(ground.below_base(depth), ground.loess_m))


def _lacks_tests(model: GroundModel, nodes: Features) -> np.ndarray:
    """Mark the nodes whose nearest hole has no δs, and that have no tested one close by."""
    middles = np.array([shape.centroid.coords[0][:2] for shape in nodes.shapes])
    xy, tested = (
        model.site.survey.xy,
        model.site.holes.graded & (model.site.profiles.has_ds | ~model.site.holes.sampled),
    )
    return ~tested[nearest(xy, middles, 1)[1][:, 0]] & (
        nearest(xy[tested], middles, 1)[0][:, 0] > _FARTHEST_M
    )


def _add_results(model: GroundModel, nodes: Features, rows: list[NodeRow]) -> None:
    table = nodes.table.reindex(columns=[column.name for column in BUILDINGS.columns])
    table["class"] = [row["row"] for row in rows]
    plan = with_classes(replace(nodes, table=table), model.site.base_m, None, model.site.survey.pressure_kpa)
    found = assess(model, plan, nodes.shapes, with_residual=False)
    under, ground = found.under, found.needs.ground
    limit = np.array([rules.RESIDUAL_MM["node"][row["works_gr"] - 1] for row in rows], float)
    thick = (ground.measures.thick_m > rules.NODE_THICKNESS_M) & ~np.isnan(limit)[under.building]
    by_residual = under.most(np.where(thick, _by_residual_m(model, found, limit), 0))
    some, all_over, untested = under.most(thick), under.least(thick), _lacks_tests(model, nodes)
    for at, (row, node) in enumerate(zip(rows, rows_of(AssessedBuilding, found.table))):
        if untested[at]:
            continue
        row["notes"] = node["notes"]
        if node["assessed"]:
            own_rule = all_over[at] or (some[at] and by_residual[at] >= node["treat_m"])
            row.update(
                {
                    "site_type": node["site_type"],
                    "grade": node["grade"],
                    "ds_mm": node["ds_mm"],
                    "thick_m": node["thick_m"],
                    "at_least": node["at_least"],
                    "allow_mm": limit[at] if some[at] else None,
                    "treat_m": by_residual[at] if own_rule else node["treat_m"],
                    "cushion_mm": rules.NODE_CUSHION_MM * bool(some[at]),
                    "clause": tr("5.2.2 item 5")
                    if own_rule
                    else "GB 50025 " + tr(treatment.CLAUSES[node["clause"]]),
                }
            )


def _not_assessed(node: _GivenNode, base_m: float) -> NodeRow:
    """Return a node with its class and its base, and no figures yet."""
    name = word(node["class"]) or "AABCC"[int(node["works_gr"]) - 1]
    return {
        "shape": node["shape"],
        "name": node["name"],
        "works_gr": int(node["works_gr"]),
        "row": name,
        "class": name[0],
        "found_m": np.nan_to_num(node["found_m"], nan=base_m),
        "notes": tr(_UNTESTED),
    }


def node_works(site: Site, nodes: Features) -> tuple[Features, list[Note]]:
    """Evaluate node works by GB 50025 with α = 1 (4.6), and treat them by 5.2.2 item 5."""
    rows = [_not_assessed(node, site.base_m) for node in shaped_rows(_GivenNode, nodes)]
    text = tr(
        "Node works are graded by GB 50025-2018 with α = 1 (4.6). Unless a class is given, works grades 1 "
        "and 2 are class A, 3 is B, and 4 and 5 are C."
    )
    notes = [Note("assumed", text)]
    try:
        model = GroundModel(replace(site, wetted=True), Interpolation())
    except InputError:  # too few holes have δs: the nodes are outstanding, and the reaches still stand
        model = None
    if model:
        _add_results(model, nodes, rows)
        notes += survey_notes(model.site.holes)
    if names := [row["name"] for row in rows if "treat_m" not in row]:
        text = tr("These node works are not assessed, and their rows say why: {names}.", names=listing(names))
        notes.append(outstanding(WaterWorksQuestion.NODES_NOT_ASSESSED, text, treat_change_m=ANY_DEPTH))
    return NODES.of(rows), notes
