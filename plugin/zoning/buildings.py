"""Check each planned building against the ground at its own foundation depth."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np
import pandas as pd
from shapely.geometry.base import BaseGeometry

from ..geometry import contains
from ..i18n import mark, sentences, tr
from ..notes import Note, about_buildings
from ..progress import SILENT, Progress
from ..standards import collapse, grading, protection, treatment
from ..standards.buildings import Foundation
from ..standards.grading import Ground
from ..standards.measures import measures_for
from ..surfaces.grid import hull
from .earthworks import LEVEL_M, UNDER_FILL
from .evaluation import Evaluation
from .footprints import Footprints
from .model import Founding, GroundModel

FLAGS = {
    "outside": (
        "owed",
        mark("Not assessed: the building lies wholly or partly outside the surveyed area. Drill there."),
    ),
    "too_deep": (
        "owed",
        mark("Not assessed: the nearest holes end in collapsible soil above this base. Drill deeper."),
    ),
    "underrated": ("warning", mark("The given class is lower than table 3.0.1 gives for this height.")),
    "straddles": ("warning", mark("The footprint straddles grades; the worst governs (5.2.2 item 2).")),
    "poor_site": (
        "warning",
        mark(
            "An important building on the site's worst ground: consider moving it (5.2.1 item 5, 5.2.2 item "
            "3)."
        ),
    ),
    "cut_fill": ("warning", mark("The building stands across the cut-fill line (5.2.2 item 6).")),
    "fill": ("owed", UNDER_FILL),
    "beyond": (
        "warning",
        mark("The footprint reaches beyond the outermost holes, where the ground is extrapolated."),
    ),
    "open": ("owed", mark("A near hole did not reach the lower limit, so the depths may be greater.")),
    "doubted": (
        "owed",
        mark(
            "Owed: a near hole lacks tests, or gives only reported figures for another base; see its notes."
        ),
    ),
    "heavy": ("owed", mark("Owed: from 300 kPa, δs must be tested at the real base pressure (4.3.2).")),
    "psh": ("owed", treatment.OWED[treatment.OWES_PSH]),
    "profile": ("owed", treatment.OWED[treatment.OWES_PROFILE]),
    "none_given": ("assumed", protection.NONE_GIVEN),
}


def assess(
    model: GroundModel, plan: pd.DataFrame, shapes: Sequence[BaseGeometry], progress: Progress = SILENT
) -> pd.DataFrame:
    """Add to each building the worst that the ground under it demands, and a column for each flag.

    ``holes`` are the holes that speak for a building. Results mean nothing where ``assessed`` is false.
    """
    site = model.site
    under = Footprints.of(shapes, model.gridder)
    near = [model.rows[holes] for holes in under.holes]
    base = plan["found_m"].to_numpy(float)
    compression = np.array([each.compression_m() if each else np.nan for each in plan["foundation"]])
    founding = Founding(base[under.building], compression[under.building])
    ground = model.at(under.points, founding, progress=progress.part(0.1, 0.6)).ground
    rise = model.rise_m(under.points)
    most_rise, least_rise = under.most(rise), under.least(rise)
    stressed = np.array([_stressed_m(model, *each) for each in zip(plan["foundation"], near, most_rise)])

    needs = _needs(
        ground,
        plan["row"].to_numpy()[under.building],
        compression[under.building],
        stressed[under.building],
        site.region.zone,
    )
    treat = under.most(needs["treat_m"])
    worst = under.worst_point(needs["treat_m"], ground.grade)
    after_cut = under.most(np.fmin(needs["treat_m"], needs["cut_m"]))
    grade, site_type = under.most(ground.grade), under.most(ground.site_type)
    residual = _residual_mm(
        model, under.points, founding, ground, treat[under.building], progress.part(0.6, 1)
    )
    result = plan.assign(
        holes=pd.Series(near, plan.index, object),
        grade=grade,
        site_type=np.array(grading.SITE_TYPES, object)[site_type],
        large=under.most(ground.large),
        ds_mm=under.most(ground.ds_mm),
        **{name: under.most(ground.measures[name]) for name in ("dzs_mm", "thick_m", "lower_m")},
        self_weight_m=under.least(np.fmin(ground.measures["sw_low_m"], ground.measures["thick_m"])),
        compress_m=compression,
        rise_m=np.where(most_rise > 0, most_rise, least_rise),
        treat_m=treat,
        cut_m=np.where(after_cut < treat, after_cut, np.nan),
        resid_mm=under.most(residual),
        clause=needs["clause"][worst].astype(int),
        pile_m=treatment.round_up(under.most(ground.below_base("lower_m"))),
        **{
            name: under.most(needs[name]) for name in ("measures", "prot_min", "prot_m", "press_m", "canal_m")
        },
    )

    def near_any(flags: np.ndarray) -> np.ndarray:
        return np.array([flags[holes].any() for holes in near])

    holes, bits = site.holes, needs["owed"].astype(int)
    important = plan["class"].isin(["A", "B"]) | plan["importance"].isin(["special", "important"])
    hole_grades = holes.ground.grade[holes.graded]
    reported = ~holes.sampled & holes.graded
    tested_m = np.where(holes.flags["open"], site.evaluated(site.base_m).tested_m, np.inf)
    result = result.assign(
        outside=under.most(~contains(model.surveyed, under.points)),
        too_deep=np.array([tested_m[each].max() for each in near]) <= base - least_rise,
        straddles=under.least(ground.grade) < grade,
        poor_site=important
        & ((grade == 4) | ((grade >= max(hole_grades.max(), 3)) & (grade > hole_grades.min()))),
        cut_fill=(most_rise > LEVEL_M) & (least_rise <= 0),
        fill=most_rise > LEVEL_M,
        beyond=under.most(~contains(hull(model.graded_xy).buffer(1), under.points)),
        open=near_any(holes.flags["open"]),
        doubted=near_any(
            holes.flags["no_dzs"] | holes.flags["gap"] | holes.flags["no_type"] | holes.flags["as_reported"]
        )
        | (near_any(reported) & (np.abs(base - least_rise - site.base_m) > 0.05)),
        heavy=plan["pressure"] >= 300,
        psh=under.most(bits & treatment.OWES_PSH > 0),
        profile=under.most(bits & treatment.OWES_PROFILE > 0),
        none_given=result["prot_m"].isna(),
    )
    result["assessed"] = ~result["outside"] & ~result["too_deep"]
    for name in set(FLAGS) - {"outside", "too_deep"}:
        result[name] = result[name].astype(bool) & result["assessed"]
    return result


def _needs(
    ground: Ground, rows: np.ndarray, compression_m: np.ndarray, stressed_m: np.ndarray, zone: int
) -> dict[str, np.ndarray]:
    """Apply each point's own class."""
    needs: dict[str, np.ndarray] = {}
    for name in set(rows):
        here = rows == name
        part = ground.take(here)
        need = treatment.required(part, name, treatment.Load(compression_m[here], stressed_m[here]))
        found = {
            **vars(need),
            "measures": np.where(need.clause == treatment.UNSTRESSED, 0, measures_for(part, name)),
            **dict(zip(("prot_min", "prot_m", "press_m", "canal_m"), protection.distances(part, name, zone))),
        }
        for key, values in found.items():
            needs.setdefault(key, np.empty(len(rows)))[here] = values
    return needs


def _stressed_m(model: GroundModel, foundation: Foundation | None, holes: np.ndarray, rise_m: float) -> float:
    """Return how deep below the base the load exceeds psh in any near hole; NaN if they cannot tell."""
    evaluated, slices = model.site.holes, model.site.natural
    if not foundation or np.isnan(foundation.pressure_kpa) or rise_m > LEVEL_M:
        return np.nan
    if not evaluated.sampled[holes].all() or (evaluated.flags["open"] | evaluated.flags["gap"])[holes].any():
        return np.nan
    slices = slices.take(
        np.concatenate([np.arange(*np.searchsorted(slices.hole, [hole, hole + 1])) for hole in holes])
    )
    top, bottom = (
        np.maximum(depth + rise_m - foundation.base_m, 0) for depth in (slices.top_m, slices.bottom_m)
    )
    pressure = np.maximum(foundation.wetted_kpa(top), foundation.wetted_kpa(bottom))
    weak = collapse.collapsible(slices)
    over = weak & ~(slices.psh_kpa > pressure)
    # Overstressed to the bottom of the layer: then it is the lower limit under the building that counts.
    return (
        np.nan if bottom[over].max(initial=0) >= bottom[weak].max(initial=0) else bottom[over].max(initial=0)
    )


def residuals_mm(holes: Evaluation, treat_m: np.ndarray, self_weight: bool) -> np.ndarray:
    """Return the part of each hole's Δs that lies below each treated thickness (holes × thicknesses)."""
    slices = holes.slices
    terms = collapse.collapse_terms(slices, self_weight, holes.at)
    below = (
        np.clip((slices.bottom_m - holes.at.base_m - depth) / slices.height_m, 0, 1) for depth in treat_m
    )
    return np.column_stack([slices.total(terms * share) for share in below])


def _residual_mm(
    model: GroundModel,
    points: np.ndarray,
    founding: Founding,
    ground: Ground,
    treat_m: np.ndarray,
    progress: Progress,
) -> np.ndarray:
    """Interpolate the residual collapse, and keep it in step with the depths that set the treatment."""
    residual = np.full(len(points), np.nan)
    self_weight = ground.site_type > grading.NON_SELF_WEIGHT
    for rows, holes, _ in model.scenarios(points, founding, progress):
        for way in set(self_weight[rows]):
            here = rows[self_weight[rows] == way]
            depths, column = np.unique(treat_m[here], return_inverse=True)
            found = model.derived(holes, partial(residuals_mm, treat_m=depths, self_weight=way), points[here])
            residual[here] = found[np.arange(len(here)), column]
    residual[np.isnan(ground.measures["nopsh_m"])] = np.nan
    for limit in (300, 200, 150):
        residual = np.where(
            treat_m >= ground.below_base(f"res{limit}_m") - 1e-6, np.minimum(residual, limit), residual
        )
    return np.select(
        [treat_m >= ground.below_base("lower_m") - 1e-6, treat_m == 0], [0, ground.ds_mm], residual
    )


def flag_texts(assessed: pd.DataFrame) -> tuple[list[str], list[Note]]:
    """Word the flags for each building, and for the site with the buildings' names."""
    texts = {name: tr(text) for name, (_, text) in FLAGS.items()}
    each = [
        sentences(texts[name] for name, raised in zip(FLAGS, row) if raised)
        for row in assessed[list(FLAGS)].to_numpy(bool)
    ]
    notes = [
        about_buildings(level, texts[name], assessed["name"][assessed[name]], "plan")
        for name, (level, _) in FLAGS.items()
        if assessed[name].any() and name != "none_given"
    ]
    return each, notes
