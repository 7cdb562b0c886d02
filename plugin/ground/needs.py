"""What a foundation needs at given places. Cells, clicks, sections, buildings and tanks all ask here."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.special import ndtri

from ..base.meanwhile import ahead
from ..base.progress import SILENT, Progress
from ..standards.gb50025 import grading, protection, treatment
from ..standards.gb50025.buildings import Foundation
from ..standards.gb50025.collapse import DEFAULT_COMPRESSION_M, Measures
from ..standards.gb50025.grading import UNKNOWN, Ground
from ..standards.gb50025.pressure import LEVEL_M
from ..standards.gb50025.treatment import Load
from ..surfaces.points import grouped
from . import loading
from .borderline import Borderline, eased
from .evaluation import Evaluation
from .limits import no_deeper
from .model import FIELDS, Estimate, GroundModel
from .nearby import Nearby
from .ranges import GroundRange, Need, most_needed
from .site import AtPlace, Site
from .uncertainty import grade_at_confidence

_BATCH = 1500  # places. Each is estimated at all the levels of its batch, so with more it would not pay.


class Footing(NamedTuple):
    """What stands at some places. Each of the first three is (places,), or one value for all.

    base_m: the depth of the base below the design ground.
    pressure_kpa: at the base. From 300 kPa, it chooses the δs that counts (4.3.2).
    foundation: an index into ``foundations``.
    foundations: None where the size of the footing is not known.
    """

    base_m: np.ndarray | float
    pressure_kpa: np.ndarray | float
    foundation: np.ndarray | int = 0
    foundations: Sequence[Foundation | None] = (None,)


class Setting(NamedTuple):
    """All that the holes' sums depend on, at each place. Arrays are (places,).

    base_m, pressure_kpa: as in :class:`Footing`.
    compression_m: the compression depth below the base (6.1.7); NaN if unknown.
    wetted: groundwater may rise or water enter sideways, so that α = 1 (4.4.4).
    rise_m: fill (+) or cut (-).
    district: the district whose soaking tests govern; -1 for none.
    """

    base_m: np.ndarray
    compression_m: np.ndarray
    wetted: np.ndarray
    rise_m: np.ndarray
    pressure_kpa: np.ndarray
    district: np.ndarray

    def _at(self, place: int) -> AtPlace:
        base, reach, wetted, rise, pressure, district = (float(values[place]) for values in self)
        reach = float(np.fmax(reach, DEFAULT_COMPRESSION_M))
        return AtPlace(base, reach, bool(wetted), rise, pressure, int(district))

    def evaluated(self, model: GroundModel, place: int) -> Evaluation:
        """Evaluate all the holes as if each stood at one of the places."""
        return model.site.evaluated(*self._at(place))

    def _alike(self) -> list[np.ndarray]:
        labels = np.zeros(len(self.base_m), int)
        for key in self._replace(compression_m=np.fmax(self.compression_m, DEFAULT_COMPRESSION_M)):
            if (key != key[:1]).any():
                distinct, numbers = np.unique(key, return_inverse=True)
                labels = labels * len(distinct) + numbers
        return list(grouped(labels))

    def groups(
        self, model: GroundModel, progress: Progress = SILENT
    ) -> Iterator[tuple[np.ndarray, Evaluation, Progress]]:
        """Yield the rows of the places that are set alike, the holes evaluated for them, and a progress."""
        for rows, part in progress.parts(self._alike()):
            yield rows, self.evaluated(model, rows[0]), part

    def _batched(self, most_levels: int) -> Iterator[list[np.ndarray]]:
        """Yield the groups of places, several together where they are few and differ only in their level."""
        for alike in self._replace(rise_m=self.rise_m > LEVEL_M)._alike():
            batch: list[np.ndarray] = []
            for rows in grouped(self.rise_m[alike]):
                if len(batch) == most_levels or (batch and sum(map(len, batch)) + len(rows) > _BATCH):
                    yield batch
                    batch = []
                batch.append(alike[rows])
            yield batch

    def batches(
        self, model: GroundModel, progress: Progress = SILENT
    ) -> Iterator[tuple[np.ndarray, np.ndarray, Evaluation, Progress]]:
        """As :meth:`groups`, but an evaluation may hold several copies of the holes, each at its own level.

        After the rows of the places comes the number of each one's copy.
        """

        def evaluated(batch: list[np.ndarray]) -> Evaluation:
            rises_m = self.rise_m[[rows[0] for rows in batch]]
            return model.site.evaluated_at_levels(self._at(batch[0][0]), rises_m)

        batches = list(self._batched(model.site.levels_at_once))
        for (batch, part), holes in zip(progress.parts(batches), ahead(evaluated, batches)):
            yield np.concatenate(batch), np.repeat(np.arange(len(batch)), list(map(len, batch))), holes, part


@dataclass(frozen=True)
class Needs:
    """The ground at some places, and from it what each class needs there.

    zone: the region of Appendix B.
    near: the holes that count at each place, as rows of the survey.
    seen: the same holes, as indices into ``rows``.
    rows: the estimate at each place, and after those the holes that count, each under the footing of the
        places that it counts for.
    loads: on those rows, at the low and at the high end.
    errors: the standard errors of the estimates; 0 unless they were asked for.
    chances: (places, 4) of grade I or worse, up to IV; of use only if the errors were asked for.
    unexplored: (places,) the holes that count all end above the base, with no end to their loess.
    too_light: (places,) one of them was not tested at the pressure that 4.3.2 asks for.
    confidence: from 0.5, which is the estimate itself, to under 1.
    limit_m: (places,) a decided lower limit, below the design ground; NaN for none.
    """

    zone: int
    setting: Setting
    near: Nearby
    seen: Nearby
    rows: GroundRange
    loads: tuple[Load, Load]
    errors: Measures
    chances: np.ndarray
    unexplored: np.ndarray
    too_light: np.ndarray
    confidence: float
    limit_m: np.ndarray

    def __len__(self) -> int:
        return len(self.near.hole)

    def at_confidence(self, confidence: float) -> Needs:
        """Let the ranges run on to the ground that is not exceeded with this confidence, if it is higher."""
        return replace(self, confidence=max(confidence, self.confidence))

    def if_sound(self) -> Needs:
        """Close the ranges at their low end, as if all untested soil had proved sound."""
        low, closed = self.rows.low, np.zeros_like(self.rows.may_go_deeper)
        rows = GroundRange(low, low, closed, closed)
        return replace(self, rows=rows, loads=(self.loads[0],) * 2, chances=0 * self.chances)

    @cached_property
    def _worst(self) -> Ground:
        high = self.rows.high
        if self.confidence <= 0.5:
            return high
        holes, shift = (0, len(high.grade) - len(self)), ndtri(self.confidence)
        measures = Measures._make(
            own + shift * np.pad(error, holes) for own, error in zip(high.measures, self.errors)
        )
        grade = np.pad(grade_at_confidence(self.chances, self.confidence), holes)
        measures = no_deeper(measures, np.pad(self.limit_m, holes, constant_values=np.nan))
        return replace(high, measures=measures).raised(UNKNOWN, grade)

    @cached_property
    def _cases(self) -> tuple[Ground, np.ndarray]:
        return self.rows.cases(self._worst)

    @cached_property
    def borderline(self) -> Borderline:
        """How near each place lies to large thickness (2.1.12)."""
        return Borderline.of(self.rows, self._worst, self.seen, self.limit_m)

    @cached_property
    def _own(self) -> tuple[np.ndarray, np.ndarray]:
        """The places that lie at a hole, and that hole's row, pair by pair."""
        place, column = np.nonzero(self.seen.own)
        return place, self.seen.hole[place, column]

    def _with_own_holes(self, values: np.ndarray) -> np.ndarray:
        found = values[: len(self)].copy()
        np.fmax.at(found, self._own[0], values[self._own[1]])
        return found

    @cached_property
    def ground(self) -> Ground:
        """The ground to design for at each place: no better than a hole within 5 m of it."""
        worst, most = self._worst, self._with_own_holes
        site_type, grade, large = map(most, (worst.site_type, worst.grade, worst.large))
        base_m, fill_m = worst.base_m[: len(self)], worst.fill_m[: len(self)]
        return Ground(Measures._make(map(most, worst.measures)), base_m, site_type, grade, large, fill_m)

    @cached_property
    def range(self) -> GroundRange:
        """The range at each place, up to :attr:`ground`."""
        return self.rows.take(np.arange(len(self)))._replace(high=self.ground)

    def distances(self, building_class: str) -> protection.Distances:
        """Return a class's protection distances (5.2.4 to 5.2.6).

        They grow with the grade, the site type and the thickness, so the high end governs.
        """
        return protection.distances(self.ground, building_class, self.zone)

    def of(self, building_class: str) -> Need:
        """Return what a class needs: what its clause asks, and more where the ground is borderline."""
        return eased(
            self.by_clause(building_class), self.either_side_m(building_class), self.borderline.share
        )

    def either_side_m(self, building_class: str) -> np.ndarray:
        """Return :meth:`Borderline.either_side_m` for a class, under the high end of the load."""
        return self.borderline.either_side_m(building_class, self.loads[1])

    @cached_property
    def _by_class(self) -> dict[str, Need]:
        return {}

    def by_clause(self, building_class: str) -> Need:
        """Return what 6.1 asks of a class at each place, with nothing added for borderline ground."""
        if building_class not in self._by_class:
            self._by_class[building_class] = self._by_clause(building_class)
        return self._by_class[building_class]

    def _by_clause(self, building_class: str) -> Need:
        """Return the most that the clauses ask over the estimate's range, and over any hole within 5 m.

        An estimate between two holes can fall into a cell of the tables that asks for less than either. So it
        needs no less than the least of the holes that count, but for as much as its loess is thinner than
        theirs.
        """
        found, seen, count = most_needed(*self._cases, building_class, self.loads[1]), self.seen, len(self)
        place, loess_m = np.arange(count), self._worst.loess_m
        thinner_m = np.nan_to_num(np.maximum(seen.least(loess_m) - loess_m[:count], 0))

        def governing(depth_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
            of_holes = np.where(seen.counts & ~np.isnan(depth_m[seen.hole]), depth_m[seen.hole], np.inf)
            least = seen.hole[place, of_holes.argmin(axis=1)]
            by_holes = treatment.round_up(depth_m[least] - thinner_m)
            most_m = np.fmax(self._with_own_holes(depth_m), by_holes)
            row = np.where(by_holes > depth_m[:count], least, place)
            governs = (depth_m[self._own[1]] == most_m[self._own[0]]) & (most_m > depth_m[:count])[
                self._own[0]
            ]
            row[self._own[0][governs]] = self._own[1][governs]
            return most_m, row

        treat_m, row = governing(found.treat_m)
        cut_m = treat_m if np.isnan(found.cut_m).all() else governing(np.fmin(found.treat_m, found.cut_m))[0]
        hole = self.near.hole[place, (seen.hole == row[:, None]).argmax(axis=1)]
        return found._replace(
            treat_m=treat_m,
            cut_m=np.where(cut_m < treat_m, cut_m, np.nan),
            clause=found.clause[row],
            measures=self._with_own_holes(found.measures),
            case=found.case[row],
            hole=np.where(row < count, -1, hole),
        )


class _Seen(NamedTuple):
    """The holes that count for a group of places, once for each foundation there. Arrays are (holes,).

    beyond_psh_m: (holes, 2, 2) for the low and the high end, what ``loading.beyond_psh_m`` gives.
    above_base: the hole ends above the base, and its loess may go on.
    """

    range: GroundRange
    beyond_psh_m: np.ndarray
    compression_m: np.ndarray
    stated: np.ndarray
    shallow: np.ndarray
    above_base: np.ndarray
    too_light: np.ndarray

    @classmethod
    def joined(cls, pieces: Sequence[_Seen]) -> _Seen:
        ranges, *columns = zip(*pieces)
        return cls._make([GroundRange.joined(ranges), *map(np.concatenate, columns)])


def _seen(
    holes: Evaluation, hole: np.ndarray, foundations: Sequence[Foundation | None], reach_m: np.ndarray
) -> _Seen:
    beyond_m = np.tile([np.inf, 0], (len(hole), 2, 1))
    for at, foundation in enumerate(foundations):
        if foundation and not np.isnan(foundation.pressure_kpa):
            beyond_m[at] = [
                loading.beyond_psh_m(holes, hole[at], foundation, reach_m[at], safe) for safe in (False, True)
            ]
    above_base = holes.range.may_go_deeper & (holes.tested_m <= holes.at.base_m)
    return _Seen(
        holes.range.take(hole),
        beyond_m,
        reach_m,
        *(each[hole] for each in (holes.stated, holes.shallow, above_base, holes.too_light)),
    )


def _rated(measures: Measures, setting: Setting, seen: Nearby, holes: Ground, stated: np.ndarray) -> Ground:
    """Rate one end of the estimates, given that end of the holes.

    A rating that does not come from a hole's sums holds where such holes carry half the weight. An exemption
    (5.1.2) needs the proof of every hole that counts.
    """

    def voted(classes: np.ndarray, most: int) -> np.ndarray | int:
        shares = (seen.mean(stated & (classes >= least)) for least in range(most + 1))
        return sum(share >= 0.5 - 1e-6 for share in shares) + UNKNOWN if stated.any() else UNKNOWN

    grade = np.maximum(voted(holes.grade, 4), seen.any(holes.grade > 0))
    return grading.classify(
        measures, setting.base_m, voted(holes.site_type, grading.SELF_WEIGHT), grade, setting.rise_m
    )


def _compression_depths_m(
    site: Site, foundations: Sequence[Foundation | None], number: np.ndarray, near: Nearby, rise_m: np.ndarray
) -> np.ndarray:
    """Return each foundation's compression depth (6.1.7) in the holes near it; NaN if it has no size."""
    found = np.full(len(foundations), np.nan)
    for rows in grouped(number) if any(foundations) else ():
        if foundation := foundations[number[rows[0]]]:
            below_collars_m = foundation.base_m - rise_m[rows].max()
            found[number[rows[0]]] = loading.compression_m(
                site, foundation, near.holes(rows), below_collars_m
            )
    return found


def _estimated(
    model: GroundModel,
    points: np.ndarray,
    near: Nearby,
    setting: Setting,
    footing: Footing,
    uncertainty: bool,
    progress: Progress,
) -> tuple[Estimate, _Seen, Nearby]:
    """Interpolate the holes as each place sets them.

    Returns: the estimates, the holes that count under each footing, and ``near`` as indices into those.
    """
    count, surveyed = len(points), len(model.site.survey.xy)
    number, reach_m = np.broadcast_to(footing.foundation, count), np.empty(len(footing.foundations))
    reach_m[number] = setting.compression_m
    found = Estimate._make(np.empty((count, width), order="F") for width in (*[len(FIELDS)] * 3, 4))
    pair, pieces, pairs = np.empty_like(near.hole), [], 0
    for rows, copy, holes, part in setting.batches(model, progress):
        for whole, piece in zip(found, model.estimate(holes, points[rows], copy, uncertainty, part)):
            whole[rows] = piece
        some, total = near.take(rows), len(holes.sampled)
        counted = np.where(some.counts, some.hole, some.hole[:, :1]) + surveyed * copy[:, None]
        distinct, position = _numbered(number[rows, None] * total + counted)
        own, hole = np.divmod(distinct, total)
        pair[rows], pairs = pairs + position, pairs + len(distinct)
        pieces.append(_seen(holes, hole, [footing.foundations[at] for at in own], reach_m[own]))
    return found, _Seen.joined(pieces), near._replace(hole=pair)


def _ranges(
    found: Estimate, setting: Setting, holes: _Seen, seen: Nearby, limit_m: np.ndarray
) -> GroundRange:
    """Rate both ends of the estimates, and mark the places whose figures are lower bounds."""
    at_low, at_high = (
        no_deeper(Measures._make(end.T).lowered(np.maximum(setting.rise_m, 0)), limit_m) for end in found[:2]
    )
    deeper = (seen.any(holes.range.may_go_deeper) | ~seen.any(~holes.shallow)) & ~(at_high.lower_m >= limit_m)
    low = _rated(at_low, setting, seen, holes.range.low, holes.stated)
    high = _rated(at_high, setting, seen, holes.range.high, holes.stated)
    high = high.raised(low.site_type, np.maximum(low.grade, deeper))
    return GroundRange(low, high, deeper, seen.any(holes.range.may_be_stronger))


def _count_stated_grades(chances: np.ndarray, holes: _Seen, seen: Nearby) -> None:
    """Raise the chance of each grade to the weight of the holes that state it, whatever their sums."""
    for least in range(4) if holes.stated.any() else ():
        stating = holes.stated & (holes.range.high.grade > least)
        chances[:, least] = np.maximum(chances[:, least], seen.mean(stating))


def _load(end: int, setting: Setting, holes: _Seen, seen: Nearby, rows: GroundRange, sized: bool) -> Load:
    """Return the load on the places and then on their holes, at the low (0) or the high (1) end.

    A place is loaded as deep as any of its holes. Under fill, the lab's psh earns no exemption. Unless some
    foundation is ``sized``, all the holes are loaded alike.
    """
    count = len(seen.hole)
    stressed, overloaded = (
        np.append(seen.most(each) if sized else np.full(count, each[0]), each)
        for each in holes.beyond_psh_m[:, end].T
    )
    stressed[:count][(setting.rise_m > LEVEL_M) | rows.may_go_deeper[:count]] = np.inf
    has_loess = holes.range[end].loess_m > grading.TRACE_M
    nearby = np.append(seen.any(has_loess), has_loess) | rows.unbounded
    return Load(np.append(setting.compression_m, holes.compression_m), stressed, overloaded, nearby)


def needs_at(
    model: GroundModel,
    points: np.ndarray,
    footing: Footing | None = None,
    uncertainty: bool = False,
    progress: Progress = SILENT,
) -> Needs:
    """Estimate the ground at some places, and what a foundation needs there.

    points: (places, 2) coordinates, m.
    footing: by default the site's foundation depth and the survey's pressure, with no size known.
    uncertainty: whether to give the standard errors and the chances of each grade.
    """
    site, count, near = model.site, len(points), model.near(points)
    footing, rise_m = footing or Footing(site.base_m, site.survey.pressure_kpa), site.rise_m(points)
    base_m, pressure_kpa, number = (np.broadcast_to(values, count) for values in footing[:3])
    reach_m = _compression_depths_m(site, footing.foundations, number, near, rise_m)[number]
    setting = Setting(base_m, reach_m, site.wetted_at(points), rise_m, pressure_kpa, site.soaked_at(points))

    uncertainty = uncertainty or model.confidence > 0.5
    found, holes, seen = _estimated(model, points, near, setting, footing, uncertainty, progress)
    _count_stated_grades(found.chances, holes, seen)
    limit_m = site.limits.at_places(points, near) + rise_m
    rows = GroundRange.joined([_ranges(found, setting, holes, seen, limit_m), holes.range])
    low, high = (_load(end, setting, holes, seen, rows, any(footing.foundations)) for end in (0, 1))
    return Needs(
        site.region.zone,
        setting,
        near,
        seen._replace(hole=seen.hole + count),
        rows,
        loads=(low, high),
        errors=Measures._make(found.errors.T),
        chances=found.chances,
        unexplored=~seen.any(~holes.above_base),
        too_light=seen.any(holes.too_light),
        confidence=model.confidence,
        limit_m=limit_m,
    )


def _numbered(values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """As ``np.unique`` with the inverse, but with no sorting, for whole numbers in a narrow span."""
    least = values.min()
    present = np.bincount((values - least).ravel()) > 0
    return np.flatnonzero(present) + least, (np.cumsum(present) - 1)[values - least]
