"""The collapse that a treatment leaves below it."""

from __future__ import annotations

import numpy as np

from ..base.progress import SILENT, Progress
from ..ground.evaluation import Evaluation
from ..ground.model import GroundModel
from ..ground.needs import Needs
from ..standards.gb50025 import collapse, grading


def _at_holes_mm(holes: Evaluation, treat_m: np.ndarray, self_weight: bool) -> np.ndarray:
    """Return the part of each hole's Δs that lies below each treated thickness (holes × thicknesses)."""
    slices = holes.high.slices
    terms = collapse.collapse_terms(slices, self_weight, holes.at)
    below = (
        np.clip((slices.bottom_m - holes.at.base_m - depth) / slices.height_m, 0, 1) for depth in treat_m
    )
    return np.column_stack([slices.total(terms * share) for share in below])


def residual_mm(
    model: GroundModel, points: np.ndarray, needs: Needs, treat_m: np.ndarray, progress: Progress = SILENT
) -> np.ndarray:
    """Interpolate the residual collapse, and keep it in step with the depths that set the treatment."""
    residual, ground = np.full(len(points), np.nan), needs.ground
    treat_m = np.where(treat_m > 0, treat_m + ground.fill_m, 0)  # below the base
    self_weight, measures = ground.site_type == grading.SELF_WEIGHT, ground.measures
    for rows, holes, _ in needs.setting.groups(model, progress):
        for way in set(self_weight[rows]):
            here = rows[self_weight[rows] == way]
            depths, column = np.unique(treat_m[here], return_inverse=True)
            found = model.derived(holes, _at_holes_mm(holes, depths, way), points[here])
            residual[here] = found[np.arange(len(here)), column]
    residual[needs.near.any(~model.site.holes.sampled)] = np.nan
    for limit, leaving in ((300, measures.res300_m), (200, measures.res200_m), (150, measures.res150_m)):
        residual = np.where(
            treat_m >= ground.below_base(leaving) - 1e-6, np.minimum(residual, limit), residual
        )
    return np.select([treat_m >= ground.loess_m - 1e-6, treat_m == 0], [0, ground.ds_mm], residual)
