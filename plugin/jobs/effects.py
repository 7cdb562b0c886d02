"""What each decision does: the job with it, beside the same job without it."""

from __future__ import annotations

from collections.abc import Iterator
from math import isnan

import numpy as np
import pandas as pd
from shapely.geometry import Point

from ..base.errors import InputError
from ..base.features import Features
from ..base.geometry import contains
from ..base.i18n import listing, mark, sentences, tr
from ..base.notes import buildings_listed
from ..ground.judgements import SAME_DEPTH_M
from ..ground.model import GroundModel
from ..ground.needs import needs_at
from ..ground.site import Site
from ..plan.buildings import assess
from ..plan.check import Plan
from ..plan.classes import with_classes, with_decided
from ..standards.gb50025.collapse import lower_limit_m
from ..standards.gb50025.treatment import CLASS_NAMES
from ..survey.decisions import BUILDING_CLASS, LEAVE_OUT, Decision
from ..tables.values import folded, id_key
from .deciding import Deciding
from .setup import Setup

_NEAR_M = 500.0  # beyond this, one hole hardly moves the map
_PLACES = 900  # at which the map is compared


def _by_a_limit(site: Site, holes: np.ndarray, limit_m: float) -> str:
    """Say in which of some holes a lower limit overrides soil that was found to collapse."""
    survey = site.survey
    reported_m = np.fmax(survey.number("lower_m"), survey.number("thick_m"))
    found_m = np.where(site.profiles.sampled, lower_limit_m(site.natural), reported_m)
    found_m = np.fmax(found_m, survey.number("sw_meas_m"))[holes]
    deeper = found_m > limit_m + SAME_DEPTH_M / 100
    text = tr(
        "The decided lower limit of {limit:g} m overrides tests that collapse, down to {depth:.1f} m, in "
        "{holes}.",
        limit=limit_m,
        depth=found_m[deeper].max(initial=0),
        holes=listing(survey.ids[holes[deeper]]),
    )
    return text * bool(deeper.any())


def _by_a_class(decision: Decision, site: Site, plan: Plan) -> str:
    table = plan.buildings.table
    rows = np.flatnonzero(table["name"].map(folded) == folded(decision.about))
    own = table.iloc[rows].drop(columns="decided").assign(**{"class": None}).reset_index(drop=True)
    some = Features(own, "Polygon", [plan.buildings.shapes[at] for at in rows])
    asked = with_classes(some, site.base_m, "D", site.survey.pressure_kpa)["class"].min()
    text = tr(
        "By a decision, {name} is {now}, where table 3.0.1 asks for {asked}.",
        name=decision.about,
        now=tr(CLASS_NAMES[decision.value]),
        asked=tr(CLASS_NAMES[asked]),
    )
    return text * (asked < decision.value[0])


def overridden(decision: Decision, deciding: Deciding, site: Site, plan: Plan | None) -> str:
    """Say what tests or what clause a decision sets aside, if any."""
    if decision in deciding.limited:
        return _by_a_limit(site, deciding.limited[decision], decision.depth_m)
    if decision in deciding.soakings_lost:
        return tr("The soaking test at {hole} is left out with its hole.", hole=decision.about)
    return _by_a_class(decision, site, plan) if plan and decision.decision == BUILDING_CLASS else ""


def _demands(model: GroundModel, plan: Plan, rows: np.ndarray, setup: Setup) -> pd.DataFrame:
    table = plan.buildings.table.iloc[rows].drop(columns="decided", errors="ignore").reset_index(drop=True)
    some = with_decided(
        Features(table, "Polygon", [plan.buildings.shapes[at] for at in rows]), setup.decisions
    )
    settled = with_classes(some, model.site.base_m, plan.default_class, model.site.survey.pressure_kpa)
    found = assess(model, settled, some.shapes, with_residual=False).table
    return found.assign(treat_m=found["treat_m"].where(found["assessed"]))


def _of_class(decision: Decision, setup: Setup, model: GroundModel, plan: Plan) -> Iterator[str]:
    rows = np.flatnonzero(plan.buildings.table["name"].map(folded) == folded(decision.about))
    now, before = (_demands(model, plan, rows, each) for each in (setup, setup.without(decision)))
    if now["row"].tolist() != before["row"].tolist() and now["assessed"].all():
        yield tr(
            "As {now} it is treated to {depth:.1f} m. As {before} it would be {other:.1f} m.",
            now=tr(CLASS_NAMES[now["row"].min()]),
            depth=now["treat_m"].max(),
            before=tr(CLASS_NAMES[before["row"].min()]),
            other=before["treat_m"].max(),
        )


def _on_buildings(now: pd.DataFrame, before: pd.DataFrame) -> Iterator[str]:
    more_m = (now["treat_m"] - before["treat_m"]).round(1)
    for by_m, text in (
        (-more_m, mark("The treatment falls by up to {depth:.1f} m, at {names}.")),
        (more_m, mark("The treatment rises by up to {depth:.1f} m, at {names}.")),
    ):
        if (by_m > 0).any():
            names = now["name"][by_m[by_m > 0].sort_values(ascending=False, kind="stable").index]
            yield tr(text, names=buildings_listed(names.tolist(), 3), depth=by_m.max())
    if (lost := before["assessed"] & ~now["assessed"]).any():
        yield tr("These are then not assessed: {names}.", names=listing(now["name"][lost]))


def _on_the_map(models: tuple[GroundModel, GroundModel], around: Point | None) -> Iterator[str]:
    area = models[0].area.intersection(around.buffer(_NEAR_M)) if around else models[0].area
    if not area.area:
        return
    step_m, (west, south, east, north) = np.sqrt(area.area / _PLACES), area.bounds
    lines = (np.arange(low + step_m / 2, high, step_m) for low, high in ((west, east), (south, north)))
    points = np.stack(np.meshgrid(*lines), -1).reshape(-1, 2)
    now, before = (needs_at(model, points[contains(area, points)]) for model in models)
    more, closed = now.ground.grade - before.ground.grade, before.range.unbounded & ~now.range.unbounded
    thinner = now.ground.measures.lower_m < before.ground.measures.lower_m - SAME_DEPTH_M
    for marked, text in (
        (more < 0, mark("The grade falls on about {area:g} ha.")),
        (more > 0, mark("The grade rises on about {area:g} ha.")),
        (thinner, mark("The loess ends over 1 m higher on about {area:g} ha.")),
        (closed, mark("The figures are no longer lower bounds on about {area:g} ha.")),
    ):
        if marked.any():
            yield tr(text, area=float(f"{marked.sum() * step_m**2 / 1e4:.2g}"))


def _of_ground(decision: Decision, setup: Setup, model: GroundModel, plan: Plan | None) -> Iterator[str]:
    if decision.decision == LEAVE_OUT and isnan(decision.depth_m) and id_key(decision.about) in setup.faulty:
        yield tr("Its rows have faults, and could not be read.")
        return
    other = setup.without(decision).model()
    survey = other.site.survey
    around = next(
        (Point(*at) for at, name in zip(survey.xy, survey.ids) if id_key(name) == id_key(decision.about)),
        None,
    )
    shapes = plan.buildings.shapes if plan else ()
    rows = np.flatnonzero([not around or shape.distance(around) < _NEAR_M for shape in shapes])
    if plan and len(rows):
        yield from _on_buildings(*(_demands(each, plan, rows, setup) for each in (model, other)))
    yield from _on_the_map((model, other), around)


def _effect(job: tuple[Setup, GroundModel], decision: Decision, plan: Plan | None, _about_job: object) -> str:
    try:
        if decision.decision == BUILDING_CLASS and plan:
            found = sentences(_of_class(decision, *job, plan))
        else:
            found = sentences(_of_ground(decision, *job, plan))
    except InputError:
        return tr("The job cannot be done without it.")
    return found or tr("It changes no grade and no treatment.")


def effect_of(decision: Decision, setup: Setup, model: GroundModel, plan: Plan | None) -> str:
    """Say what a decision on the ground or on a class changes, with all the others as they stand.

    The site is set up anew without it. So a rerun compares what that reads besides the model: every decision,
    even one that is superseded, and what the region is chosen from.
    """
    buildings = plan and Plan(plan.buildings, default_class=plan.default_class)  # no price changes an effect
    about_job = setup.decisions, setup.faulty, setup.given.regions, setup.settings.region
    return model.kept.answer(_effect, (setup, model), decision, buildings, about_job)
