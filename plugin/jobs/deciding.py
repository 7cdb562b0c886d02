"""Find what each decision names, and make the survey and the lower limits that follow from it."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from math import isnan

import numpy as np
from shapely.geometry import Point

from ..base.features import Features
from ..base.i18n import listing, tr, writing_in
from ..ground.judgements import BESIDE_M
from ..ground.limits import LowerLimits
from ..results.catalogue.review import LEFT_OUT
from ..survey.decisions import BUILDING_CLASS, CLOSED, LEAVE_OUT, LOWER_LIMIT, Decision
from ..survey.holes import Survey
from ..survey.leaving import sample_at, without
from ..tables.problems import Problems
from ..tables.values import folded, id_key
from ..zoning.districts import DistrictMap
from .decisionnames import named


def _similar(name: str, names: Sequence[str]) -> str:
    return listing(get_close_matches(name, names[:5000], 3, 0.4)) or "-"


@dataclass
class Deciding:
    """Applies ``decisions``. One that names nothing known is an error among the ``problems``.

    ``idle`` gathers those that no longer apply, each with the reason. ``limited`` has the rows of the holes
    that each lower limit holds at.
    """

    decisions: Sequence[Decision]
    problems: Problems
    idle: dict[Decision, str] = field(default_factory=dict)
    limited: dict[Decision, np.ndarray] = field(default_factory=dict)
    soakings_lost: list[Decision] = field(default_factory=list)  # with the holes that they leave out
    left_out: Features = field(default_factory=lambda: LEFT_OUT.of([]))

    def __post_init__(self) -> None:
        def subject(each: Decision) -> tuple[str, str, str]:
            return each.decision, id_key(each.about), f"{each.depth_m:.2f}" * (each.decision == LEAVE_OUT)

        last = {subject(each): each for each in self.decisions}
        for each in self.decisions:
            if last[subject(each)] is not each:
                self.idle[each] = tr("A later decision replaces it.")
        self._absent: set[str] = set()

    def of_kind(self, kind: str) -> list[Decision]:
        return [each for each in self.decisions if each.decision == kind and each not in self.idle]

    def in_force(self, most: int | None = None) -> list[str]:
        """Name in one sentence the decisions that the figures rest on, if there are any."""
        applied = [each for each in self.decisions if each not in self.idle and each.decision != CLOSED]
        names = listing((named(each._asdict()) for each in applied), most)
        return [tr("The engineer's decisions apply: {names}.", names=names)] * bool(applied)

    def _hole(self, decision: Decision, survey: Survey) -> int | None:
        """Return the row of the hole that a decision names. It is idle if that hole is not in use."""
        if id_key(decision.about) in self._absent:
            self.idle[decision] = tr("The hole is not in use.")
        return next(
            (at for at, name in enumerate(survey.ids) if id_key(name) == id_key(decision.about)), None
        )

    def survey(self, surveyed: Survey, unchosen: Collection[str]) -> Survey:
        """Return the survey without what is left out. ``unchosen`` are holes already passed over."""
        self._absent, holes, samples = set(map(id_key, unchosen)), dict[int, Decision](), list[int]()
        for each in sorted(self.of_kind(LEAVE_OUT), key=lambda each: not isnan(each.depth_m)):
            hole = self._hole(each, surveyed)
            if each in self.idle:
                continue
            if hole is None:
                self.problems.error(
                    each.place,
                    "No hole is named {name}. Correct the name (similar: {similar}), or remove the decision.",
                    name=each.about,
                    similar=_similar(each.about, surveyed.ids.tolist()),
                )
            elif isnan(each.depth_m):
                holes[hole] = each
                self._absent.add(id_key(each.about))
            elif (row := sample_at(surveyed, hole, each.depth_m)) is not None:
                samples.append(row)
            else:
                tops_m = surveyed.samples["top"][surveyed.samples["hole"] == hole]
                self.problems.error(
                    each.place,
                    "{name} has no sample at {depth:g} m. Give one of its depths, such as: {depths}.",
                    name=each.about,
                    depth=each.depth_m,
                    depths=listing(
                        f"{top:g}" for top in sorted(tops_m, key=lambda top: abs(top - each.depth_m))[:2]
                    )
                    or "-",
                )
        self.left_out = LEFT_OUT.of(
            {**each._asdict(), "hole_id": surveyed.ids[hole], "shape": Point(*surveyed.xy[hole])}
            for hole, each in holes.items()
            if np.isfinite(surveyed.xy[hole]).all()
        )
        is_soaked = np.fmax(surveyed.number("dzs_meas"), surveyed.number("sw_meas_m")) >= 0
        self.soakings_lost = [each for hole, each in holes.items() if is_soaked[hole]]
        return without(surveyed, list(holes), samples) if holes or samples else surveyed

    def with_stated_limits(self, survey: Survey) -> Survey:
        """A hole's own lower limit also says that its loess goes down to it, where the tests stop short."""
        lower_m = survey.number("lower_m").copy()
        for each in self.of_kind(LOWER_LIMIT):
            if each.about and (hole := self._hole(each, survey)) is not None:
                tops_m = survey.samples["top"][survey.samples["hole"] == hole]
                if not each.depth_m <= tops_m.max() + BESIDE_M:
                    lower_m[hole] = np.fmax(lower_m[hole], each.depth_m)
        return replace(survey, holes=survey.holes.assign(lower_m=lower_m))

    def _district(self, decision: Decision, mapped: Callable[[], DistrictMap]) -> int | None:
        """Our own names of districts are known in either language."""

        def spellings() -> Iterator[list[str]]:
            yield mapped().districts.names
            for code in ("en", "zh"):
                with writing_in(code):
                    names = mapped().districts.names
                yield names

        for names in spellings():
            if folded(decision.about) in (known := list(map(folded, names))):
                if known.index(folded(decision.about)) not in mapped().districts.of_cells:
                    self.idle[decision] = tr("The site has no such district now.")
                return known.index(folded(decision.about))
        districts = mapped().districts
        self.problems.error(
            decision.place,
            "No hole or district is named {name}. The districts are: {names}. For the whole site, name "
            "nothing.",
            name=decision.about,
            names=listing(districts.names[at] for at in np.unique(districts.of_cells)),
        )
        return None

    def limits(self, survey: Survey, mapped: Callable[[], DistrictMap]) -> LowerLimits:
        """``mapped`` gives the districts in the language that results are being written in."""
        site, districts, holes = None, dict[int, Decision](), dict[int, Decision]()
        for each in self.of_kind(LOWER_LIMIT):
            if not each.about:
                site = each
            elif (hole := self._hole(each, survey)) is not None:
                holes[hole] = each
            elif each not in self.idle and (district := self._district(each, mapped)) is not None:
                districts[district] = each
        district_at = mapped().reaching(0) if districts else None
        within = district_at(survey.xy) if district_at else np.full(len(survey.xy), -1)
        prevailing = [holes.get(hole) or districts.get(at) or site for hole, at in enumerate(within)]
        self.limited = {
            each: np.flatnonzero([own is each for own in prevailing]) for each in self.of_kind(LOWER_LIMIT)
        }
        by_district, by_hole = ({at: each.depth_m for at, each in own.items()} for own in (districts, holes))
        return LowerLimits(site.depth_m if site else np.nan, by_district, by_hole, district_at)

    def check_classes(self, names: Sequence[str] | None, are_all: bool) -> None:
        """Look for each building among some ``names``. Unless those ``are_all``, it may be hidden."""
        for each in self.of_kind(BUILDING_CLASS):
            if folded(each.about) in map(folded, names or ()):
                continue
            if names is not None and are_all:
                self.problems.error(
                    each.place,
                    "No building is named {name}. Correct the name (similar: {similar}), or remove the "
                    "decision.",
                    name=each.about,
                    similar=_similar(each.about, names),
                )
            else:
                self.idle[each] = tr("The building is not in the plan.")
