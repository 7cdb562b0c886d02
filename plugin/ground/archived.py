"""The holes as an archived report graded them, under an older edition."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import pandas as pd

from ..base.errors import InputError
from ..base.features import Features
from ..base.i18n import sentences, tr
from ..base.notes import Note, warning
from ..base.questions import Question
from ..standards import editions
from ..standards.gb50025 import collapse, grading
from .boreholes import yes_no
from .evaluation import Evaluation
from .site import Site


def _summed_m(zone: int, edition: int, lesser: bool, depth_m: float) -> tuple[float, list[Note]]:
    """Return how far below the base Δs is summed."""
    if not (lesser or depth_m):
        return np.inf, []
    if edition != editions.EDITION_1990 or not lesser:
        raise InputError(
            "A summing depth belongs to classes C and D under GBJ 25-90. Choose both, or leave it as it was."
        )
    least_m = editions.least_summed_m(zone)
    text = tr(
        "For classes C and D, a layer over 10 m thick is summed to {depth:g} m below the base (2.3.6).",
        depth=depth_m or least_m,
    )
    too_little = tr("GBJ 25-90 2.3.6 asks for {depth:g} m at least in this region.", depth=least_m)
    return depth_m or least_m, [
        Note("assumed", text),
        *[warning(Question.SUMMING_DEPTH, too_little)] * (0 < depth_m < least_m),
    ]


def _sums_mm(
    site: Site, now: pd.DataFrame, edition: int, beta0: float, summed_m: float
) -> tuple[np.ndarray, np.ndarray]:
    """Return each hole's Δzs and Δs under an edition. Without samples, it keeps those that it has ``now``."""
    holes, at = site.holes, collapse.Conditions(site.region.zone, beta0, site.base_m)
    has_dzs = holes.slices.total(~np.isnan(holes.slices.delta_zs)) > 0
    given_mm = np.where(has_dzs, site.survey.number("dzs_meas"), now["dzs_mm"])
    dzs_mm, ds_mm = editions.sums(edition, holes.slices, at, given_mm, summed_m)
    return (
        np.where(holes.sampled & now["dzs_mm"].notna(), dzs_mm, now["dzs_mm"]),
        np.where(holes.sampled, ds_mm, now["ds_mm"]),
    )


class _Remark(NamedTuple):
    """A sentence for the holes that ``where`` marks, and the question that it asks of the site."""

    question: Question
    where: np.ndarray
    text: str


def _remarks(holes: Evaluation, name: str, assumed: np.ndarray, differs: np.ndarray) -> list[_Remark]:
    gives_none = tr(
        "{edition} gives no grade for these sums, so the higher neighbouring grade is taken.", edition=name
    )
    as_reported = tr("With no samples, the reported sums are graded as they stand.")
    other = tr("The type or grade under {edition} differs from 2018.", edition=name)
    return [
        _Remark(Question.EDITION_GIVES_NONE, assumed & holes.summed, gives_none),
        _Remark(Question.EDITION_AS_REPORTED, holes.summed & ~holes.sampled, as_reported),
        _Remark(Question.EDITION_DIFFERS, np.asarray(differs), other),
    ]


def _rated(
    holes: Evaluation, now: pd.DataFrame, edition: int, dzs_mm: np.ndarray, ds_mm: np.ndarray
) -> tuple[pd.DataFrame, list[_Remark]]:
    """Return the table with an edition's sums and ratings beside those of 2018, and its remarks."""
    found, name = editions.graded(edition, dzs_mm, ds_mm), tr(collapse.EDITIONS[edition])
    grade = np.where(holes.summed, found.grade, now["grade"])
    retyped = now["dzs_mm"].notna() & holes.summed & (holes.range.low.site_type != grading.NONE)
    site_type = np.where(
        retyped, np.where(grading.is_self_weight(dzs_mm), "self_weight", "non_self_weight"), now["site_type"]
    )
    # The older sums are of what was tested, and so are those that they are compared with.
    grade_2018 = np.where(holes.graded, holes.range.low.grade, np.nan)
    type_2018 = grading.type_names(holes.range.low.site_type)
    differs = holes.graded & ((grade != grade_2018) | (retyped & (site_type != type_2018)))
    remarks = _remarks(holes, name, found.assumed, differs)
    table = now.assign(
        dzs_mm=dzs_mm,
        ds_mm=ds_mm,
        site_type=site_type,
        grade=grade,
        notes=[
            sentences([*(each.text for each in remarks if each.where[at]), own])
            for at, own in enumerate(now["notes"])
        ],
        edition=name,
        dzs_2018=now["dzs_mm"],
        ds_2018=now["ds_mm"],
        type_2018=type_2018,
        grade_2018=grade_2018,
        differs=yes_no(differs, holes.graded),
    )
    return table, remarks


def under_edition(
    site: Site, layer: Features, edition: int, lesser: bool = False, depth_m: float = 0.0
) -> tuple[Features, list[Note]]:
    """Grade the borehole layer again under an older edition, keeping the results of 2018 beside it.

    layer: the site's borehole layer, with a row for each hole.
    edition: an index into ``collapse.EDITIONS``; 0 is 2018, and changes nothing.
    lesser: sum as for classes C and D under GBJ 25-90 2.3.6.
    depth_m: how far below the base that sum goes; 0 takes the least depth allowed.
    Returns: the new layer, and the notes on it.
    """
    summed_m, about_depth = _summed_m(site.region.zone, edition, lesser, depth_m)
    if not edition:
        return layer, []
    beta0 = site.measured_beta0 or editions.beta0_of(edition, site.region.zone)
    dzs_mm, ds_mm = _sums_mm(site, layer.table, edition, beta0, summed_m)
    table, remarks = _rated(site.holes, layer.table, edition, dzs_mm, ds_mm)
    text = tr(
        "Sums, type and grade follow {edition} (β0 = {beta0:g}), for comparison only. Treatment follows GB "
        "50025-2018.",
        edition=tr(collapse.EDITIONS[edition]),
        beta0=beta0,
    )
    of_holes = [
        warning(each.question, each.text).of_holes(site.survey.ids[each.where], most=60)
        for each in remarks
        if each.where.any()
    ]
    return Features(table, layer.kind, layer.shapes), [
        warning(Question.OLDER_EDITION, text),
        *about_depth,
        *of_holes,
    ]
