"""The strata's recommended values (4.2.2 item 4), and whether pits and drilled holes agree (4.1.9)."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy.special import stdtr

from ..base.features import Features
from ..base.i18n import mark, tr
from ..base.notes import ANY_DEPTH, Note, warning
from ..base.questions import Question
from ..results.catalogue.survey import STRATA_VALUES
from ..results.results import Results
from ..standards.gb50025.collapse import COLLAPSIBLE
from ..surfaces.grid import FARTHEST_M
from ..surfaces.points import nearest
from ..survey.holes import Survey
from ..survey.samples import VALUES
from .boreholes import hole_kinds
from .columns import unit_weights
from .judgements import BY_CHANCE, SAMPLING_DENSITY, SAMPLING_SHARE
from .logs import beds_of, strata_of_samples, stratum_codes
from .site import Site

_MEANS = [name for name in STRATA_VALUES.fields if name in VALUES]  # the lab's columns that the table shows
_FEWEST = 3  # pairs of holes, and depths in a pair


class Sampling(NamedTuple):
    """A test's mean in some pits, and at the same depths in the drilled hole nearest to each."""

    pairs: int
    in_pits: float
    in_holes: float


def _sampling(survey: Survey, name: str, least: float) -> Sampling | None:
    """Return any difference that a paired t test shows, over the depths at which either reaches ``least``."""
    tested, kinds = survey.samples.dropna(subset=[name]), hole_kinds(survey)
    hole, depth_m, value = (tested[each].to_numpy() for each in ("hole", "top", name))
    pits, drilled = (np.intersect1d(hole, np.flatnonzero(kinds == kind)) for kind in ("pit", "borehole"))
    if min(len(pits), len(drilled)) < _FEWEST:
        return None
    apart_m, near = (each[:, 0] for each in nearest(survey.xy[drilled], survey.xy[pits], 1))
    means = {}
    for at in np.argsort(apart_m):
        own, other = (
            slice(*np.searchsorted(hole, [each, each + 1])) for each in (pits[at], drilled[near[at]])
        )
        beside = np.interp(depth_m[own], depth_m[other], value[other], np.nan, np.nan)
        pair = np.array([value[own], beside])[:, np.maximum(value[own], beside) >= least]
        if pair.shape[1] >= _FEWEST and apart_m[at] <= FARTHEST_M and near[at] not in means:
            means[near[at]] = pair.mean(axis=1)
    if len(means) < _FEWEST:
        return None
    pairs = np.array(list(means.values()))
    gaps = pairs[:, 0] - pairs[:, 1]
    t = abs(gaps.mean()) * np.sqrt(len(gaps)) / max(gaps.std(ddof=1), 1e-12)
    return Sampling(len(gaps), *pairs.mean(axis=0)) if 2 * stdtr(len(gaps) - 1, -t) < BY_CHANCE else None


def _differences(survey: Survey) -> Iterator[Note]:
    collapse, density = _sampling(survey, "delta_s", COLLAPSIBLE), _sampling(survey, "rho_d", 0)
    if collapse and abs(collapse.in_holes / collapse.in_pits - 1) >= SAMPLING_SHARE:
        text = mark(
            "δs averages {in_holes:.3f} in drilled holes against {in_pits:.3f} in the {pairs} pits nearest "
            "to them. The pits should govern (4.1.9 item 4), but the map takes every hole as tested."
        )
        treat_change_m = ANY_DEPTH if collapse.in_holes < collapse.in_pits else 0
        yield warning(
            Question.PITS_DIFFER_IN_COLLAPSE, tr(text, **collapse._asdict()), treat_change_m=treat_change_m
        )
    if density and abs(density.in_holes - density.in_pits) >= SAMPLING_DENSITY:
        text = mark(
            "The dry density averages {in_holes:.2f} g/cm³ in drilled holes against {in_pits:.2f} in the "
            "{pairs} pits nearest to them. Drilling may have disturbed the samples (4.1.9 item 4)."
        )
        yield warning(Question.PITS_DIFFER_IN_DENSITY, tr(text, **density._asdict()))


def _values(survey: Survey, strata: pd.DataFrame, by_pits: bool) -> Features:
    samples = survey.samples
    tests = samples.assign(
        stratum=strata_of_samples(survey, beds_of(strata, len(survey.ids)))[0],
        gamma=unit_weights(*(samples[name].to_numpy(float) for name in ("gamma", "rho_d", "w"))),
        es=samples["es"].fillna((1 + samples["e"]) / samples["a"].where(samples["a"] > 0)),
        psh=samples["psh"].mask(samples["psh_over"].eq(True)),
        in_pit=(hole_kinds(survey) == "pit")[samples["hole"].to_numpy(int)],
    )
    rows = []
    for name, logged in strata.groupby(stratum_codes(strata) + " " + strata["stratum"]):
        own = tests[tests["stratum"] == name]
        own = own[own["in_pit"]] if by_pits and own["in_pit"].any() else own
        means = {each: float(f"{own[each].astype(float).mean():.3g}") for each in _MEANS}
        given = {each: logged[each].min() for each in ("fak", "es") if logged[each].notna().any()}
        rows.append(
            {"stratum": name, "n_samples": len(own), **means, **given, "top": logged["bottom"].median()}
        )
    return STRATA_VALUES.of(sorted(rows, key=lambda row: row["top"]))


def strata_values(site: Site) -> Results:
    """Return the strata's recommended values, and any notes on pits that differ from drilled holes.

    With no strata there is no table. Where the two kinds of hole differ, it takes the pits' tests.
    """
    survey = site.survey
    results = Results("", notes=list(_differences(survey)))
    if survey.strata is not None and len(survey.strata):
        by_pits = bool(results.notes)
        results.layers[STRATA_VALUES.name] = _values(survey, survey.strata, by_pits)
        text = tr(
            "A stratum's recommended values are preliminary (4.2.2 item 4): the least fak and Es that are "
            "given for it, and the means of its tests, from the pits alone where drilled holes differ."
        )
        results.notes.append(Note("assumed", text, "bearing"))
    return results
