"""The high end of soil that was not tested.

It is as bad as the worse of the tests just above and below it. Where either is missing or over 2 m away, it
also collapses wherever any of the holes round it does at that depth, by their mean. That one rule serves a
blank test, an unsampled top and a short hole.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..standards.gb50025.buildings import SATURATED_WEIGHT
from ..standards.gb50025.collapse import COLLAPSIBLE, DEFAULT_BASE_M, collapsible, counted
from ..standards.gb50025.pressure import SHALLOW_M, USUAL_KPA, Curves
from ..standards.gb50025.slices import Slices
from .endings import Endings
from .judgements import BESIDE_M, NEARLY_COLLAPSIBLE, SAME_DEPTH_M, SAME_TEST
from .nearby import Nearby, Neighbours

_STEP_M = 0.1  # untested soil is judged in steps of this, so that splitting a layer changes nothing
_EVEN_M = 1.5  # the thickest slice whose middle may stand for its pressure
_SLIGHT_M = 0.05  # a thinner gap between samples comes of rounding their depths
_APART_M = 10_000.0  # sets the holes end to end, so that one search finds a depth in any of them
_DEEP_M = DEFAULT_BASE_M + SHALLOW_M  # below this, a lab tests δs at the overburden (4.3.2 item 4)
_ABOVE, _BELOW = 0, 1


def _down_to(slices: Slices, end_m: np.ndarray) -> Slices:
    """Return each hole's soil from the ground to a depth. Unsampled soil is the blank sample -1."""
    kept = slices.take(slices.top_m < slices.per_slice(end_m) - 1e-9)
    above = np.where(np.diff(kept.hole, prepend=-1) == 0, np.roll(kept.bottom_m, 1), 0)
    hole = np.append(kept.hole, np.arange(slices.count))
    top, bottom = np.append(above, kept.greatest(kept.bottom_m)), np.append(kept.top_m, end_m)
    gap = bottom - top > _SLIGHT_M
    hole, top = np.append(kept.hole, hole[gap]), np.append(kept.top_m, top[gap])
    bottom = np.minimum(np.append(kept.bottom_m, bottom[gap]), end_m[hole])
    tests = (
        np.append(each, np.full(gap.sum(), np.nan)) for each in (kept.delta_s, kept.delta_zs, kept.psh_kpa)
    )
    sample, over = (
        np.append(kept.sample, np.full(gap.sum(), -1)),
        np.append(kept.psh_over, np.zeros(gap.sum(), bool)),
    )
    delta_s, delta_zs, psh = tests
    whole = Slices(slices.count, hole, sample, top, bottom, delta_s, delta_zs, psh, over)
    return whole.take(np.lexsort([top, hole]))


def _cut(slices: Slices, counts: np.ndarray, start_m: np.ndarray, step_m: np.ndarray) -> Slices:
    """Cut each slice into so many, at whole steps from a depth of its own."""
    rows = np.repeat(np.arange(len(counts)), counts)
    within = np.arange(len(rows)) - np.repeat(np.cumsum(counts) - counts, counts)
    steps, inner = slices.take(rows), np.flatnonzero(within)
    steps.top_m[inner] = steps.bottom_m[inner - 1] = np.round(start_m[rows] + within * step_m[rows], 6)[inner]
    return steps


def _in_steps(slices: Slices, chosen: np.ndarray) -> Slices:
    first = np.floor(slices.top_m / _STEP_M + 1e-6)
    counts = np.maximum((np.ceil(slices.bottom_m / _STEP_M - 1e-6) - first) * chosen, 1).astype(int)
    return _cut(slices, counts, first * _STEP_M, np.full(len(counts), _STEP_M))


def _merged(slices: Slices, more: np.ndarray) -> Slices:
    """Join the slices that touch, and are alike in their tests and in some ``more`` columns."""
    tests = np.column_stack(
        [slices.hole, slices.delta_s, slices.delta_zs, slices.psh_kpa, slices.psh_over, more]
    )
    differs = np.diff(np.nan_to_num(tests, nan=-1), axis=0, prepend=-2).any(axis=1)
    starts = np.flatnonzero(differs | (slices.top_m > np.roll(slices.bottom_m, 1) + _SLIGHT_M))
    return replace(slices.take(starts), bottom_m=slices.bottom_m[np.roll(starts, -1) - 1])


def _deep_ratio(slices: Slices) -> float:
    """Return the lab's usual δs over δzs in depth: 1, unless its δs are plainly of a higher pressure."""
    both = (slices.middle_m > _DEEP_M) & (counted(slices.delta_s) > 0) & (slices.delta_zs > 0)
    order = np.argsort(shares := slices.delta_zs[both] / slices.delta_s[both])
    thickness = np.cumsum((slices.bottom_m - np.maximum(slices.top_m, _DEEP_M))[both][order])
    usual = shares[order][np.searchsorted(thickness, thickness[-1] / 2)] if both.any() else 1.0
    return 1.0 if usual >= SAME_TEST else 1 / usual


def evened(slices: Slices, curves: Curves) -> Slices:
    """Cut each bed into equal slices of 1.5 m at most, for sums in which depth sets the test pressure."""
    beds = _merged(slices, curves.delta_s[slices.sample])
    counts = np.maximum(np.ceil(beds.height_m / _EVEN_M - 1e-6), 1).astype(int)
    return _cut(beds, counts, beds.top_m, beds.height_m / counts)


class High(NamedTuple):
    """The holes' high profiles, in which untested soil is as bad as the soil round it.

    slices: below the collars. A psh that no hole near has stays NaN.
    curves: δs at each pressure, in the rows that ``slices.sample`` names.
    no_psh_m: (holes,) how deep each may collapse with no psh of its own, on which no exemption can rest.
    blind_m: (holes,) how deep it passes soil that has no test beside it or in the holes round it.
    """

    slices: Slices
    curves: Curves
    no_psh_m: np.ndarray
    blind_m: np.ndarray


@dataclass(frozen=True)
class Evidence:
    """The tests from which untested soil is judged.

    blank: (slices,) marks the tests whose δs is not the lab's own.
    """

    tests: Slices
    curves: Curves
    blank: np.ndarray
    neighbours: Neighbours
    endings: Endings

    def _borrowed(
        self, values: np.ndarray, steps: Slices, wanted: np.ndarray, *far: int, reach_m: float = BESIDE_M
    ) -> np.ndarray:
        """Return the worst of some ``values``, one for each test, beside and round the ``wanted`` steps.

        With none there, the nearest on the ``far`` sides in the step's own hole stands in. Otherwise, NaN.
        A sound test with none on the other side tells only within ``reach_m``.
        """
        found, steps = np.full(len(wanted), np.nan), steps.take(wanted)
        known, values = self.tests.take(~np.isnan(values)), values[~np.isnan(values)]
        if not len(values) or not wanted.any():
            return found
        starts = known.hole * _APART_M + known.top_m
        depth_m = np.floor(steps.top_m / _STEP_M + 1e-6) * _STEP_M + 1e-3
        above = np.searchsorted(starts, steps.hole * _APART_M + steps.middle_m) - 1
        rows = np.clip([above, above + 1], 0, len(values) - 1)
        own = np.where((rows == [above, above + 1]) & (known.hole[rows] == steps.hole), values[rows], np.nan)
        apart_m = np.maximum(depth_m - known.bottom_m[rows], known.top_m[rows] - depth_m - _STEP_M + 2e-3)
        beside = np.where(apart_m < BESIDE_M, own, np.nan)

        def at_depth(near: Nearby, asked: np.ndarray) -> np.ndarray:
            theirs = np.full(near.hole[steps.hole].shape, np.nan)
            step, column = np.nonzero(near.counts[steps.hole] & asked[:, None])
            hole, depth = near.hole[steps.hole[step], column], depth_m[step]
            row = np.maximum(np.searchsorted(starts, hole * _APART_M + depth) - 1, 0)
            there = (known.hole[row] == hole) & (known.top_m[row] < depth) & (depth < known.bottom_m[row])
            theirs[step, column] = np.where(there, values[row], np.nan)
            return theirs

        with_test = self.neighbours.among(known.total(np.ones(len(values)))[self.neighbours.hole] > 0)
        is_open, below = np.isnan(beside).any(axis=0), steps.middle_m > self.endings.tested_m[steps.hole]
        beside[is_open & (apart_m > reach_m) & (beside < COLLAPSIBLE)] = np.nan
        around = np.hstack([at_depth(with_test, is_open), at_depth(self.endings.through, below)])
        weak = counted(around)
        usual = weak.sum(axis=1) / np.maximum((weak > 0).sum(axis=1), 1)
        worst = np.fmax.reduce([*beside, np.where(usual > 0, usual, np.fmax.reduce(around, axis=1))])
        found[wanted] = np.where(np.isnan(worst), np.fmax.reduce([worst, *own[list(far)]]), worst)
        return found

    def _delta_s(self, steps: Slices, no_ds: np.ndarray, loess: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return δs, and mark where nothing near was tested. Such soil collapses, as the ``loess`` does."""
        tests, deep = self.tests, steps.middle_m > _DEEP_M
        # A sample's other tests come first: a deep δzs is the test of δs, and a high psh shows sound soil.
        by_dzs = no_ds & deep & ~np.isnan(steps.delta_zs)
        wanted = no_ds & ~by_dzs & (deep | ~(steps.psh_kpa + steps.psh_over > USUAL_KPA))
        values = np.where(
            self.blank, np.where(tests.middle_m > _DEEP_M, tests.delta_zs, np.nan), tests.delta_s
        )
        found = np.fmax(steps.delta_s, self._borrowed(values, steps, wanted, reach_m=SAME_DEPTH_M))
        found = np.where(by_dzs, np.fmax(found, steps.delta_zs * _deep_ratio(tests)), found)
        blind = wanted & np.isnan(found)
        found = np.fmax(found, self._borrowed(values, steps, blind, _ABOVE, _BELOW))
        blind &= steps.middle_m < self.endings.tested_m[steps.hole]
        found = np.where(blind & (steps.middle_m > DEFAULT_BASE_M), np.fmax(found, COLLAPSIBLE), found)
        worst = np.fmax(tests.greatest(tests.delta_s), COLLAPSIBLE)[steps.hole]
        found = np.where(loess & ~(counted(found) > 0), worst, found)
        return np.where(no_ds, np.nan_to_num(np.fmax(found, steps.delta_zs)), found), blind

    def _other_tests(self, steps: Slices, no_ds: np.ndarray) -> Slices:
        """Fill in δzs and psh, given δs.

        Only soil that collapses tells of other such soil, which is worse in proportion if its own δs is
        greater. Both tests grow with depth, so a δzs bounds all the soil above it, and a psh all below.
        """
        tests, delta_s, no_dzs = self.tests, steps.delta_s, np.isnan(steps.delta_zs)
        weak, like = counted(delta_s) > 0, np.where(collapsible(tests) | self.blank, 1, np.nan)
        tested_ds = np.where(self.blank | (counted(tests.delta_s) == 0), np.nan, tests.delta_s)
        own_ds = np.where(weak & ~no_ds, delta_s, np.nan)
        of_sound = self._borrowed(tests.delta_zs, steps, no_dzs & ~weak)
        of_weak = self._borrowed(tests.delta_zs * like, steps, no_dzs & weak, _BELOW)
        scaled = self._borrowed(tests.delta_zs / tested_ds, steps, no_dzs & (own_ds > 0), _BELOW) * own_ds
        delta_zs = np.fmax.reduce([steps.delta_zs, of_sound, of_weak, scaled])
        # δzs is the test at a lower pressure than δs, until the overburden reaches that.
        lighter = (SATURATED_WEIGHT * steps.middle_m <= USUAL_KPA) | (delta_s < NEARLY_COLLAPSIBLE)
        delta_zs = np.where(no_dzs & (lighter | np.isnan(delta_zs)), np.fmin(delta_zs, delta_s), delta_zs)

        no_psh = np.isnan(steps.psh_kpa) & (counted(np.fmax(delta_s, delta_zs)) > 0)
        of_weak = -self._borrowed(-tests.psh_kpa * like, steps, no_psh, _ABOVE)
        scaled = -self._borrowed(-tests.psh_kpa * tested_ds, steps, no_psh & (own_ds > 0), _ABOVE)
        psh = np.where(no_psh, np.fmin(of_weak, scaled / own_ds), steps.psh_kpa)
        return replace(steps, delta_zs=delta_zs, psh_kpa=psh)

    def high(self, end_m: np.ndarray, loess_m: tuple[np.ndarray, np.ndarray]) -> High:
        """Draw each hole's high profile.

        end_m: (holes,) the depth below the collar to which it is drawn.
        loess_m: two (holes,) depths, between which untested soil is known to be collapsible.
        """
        soil, blank = _down_to(self.tests, end_m), np.append(self.blank, True)
        lacking = blank[soil.sample] | np.isnan(soil.delta_zs) | (np.isnan(soil.psh_kpa) & collapsible(soil))
        steps = _in_steps(soil, lacking)
        no_ds, (top_m, bottom_m) = blank[steps.sample], (depth_m[steps.hole] for depth_m in loess_m)
        delta_s, blind = self._delta_s(steps, no_ds, (top_m < steps.middle_m) & (steps.middle_m < bottom_m))
        high = self._other_tests(replace(steps, delta_s=delta_s), no_ds)

        pressures_kpa, wanted = (
            self.curves.pressures_kpa,
            no_ds & ~((steps.middle_m > _DEEP_M) & (steps.delta_zs >= 0)),
        )
        curves = np.vstack([self.curves.delta_s, np.full(len(pressures_kpa), np.nan)])[steps.sample]
        for at, values in enumerate(self.curves.delta_s.T):
            curves[:, at] = np.fmax(curves[:, at], self._borrowed(values, steps, wanted, _ABOVE, _BELOW))
        return High(
            _merged(replace(high, sample=np.arange(len(no_ds))), np.column_stack([steps.sample, curves])),
            Curves(pressures_kpa, curves),
            steps.greatest(steps.bottom_m, np.isnan(steps.psh_kpa) & collapsible(high)),
            steps.greatest(steps.bottom_m, blind),
        )
