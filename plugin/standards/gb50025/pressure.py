"""The pressure at which δs counts (GB 50025-2018 4.3.2), and what fill does to δzs (4.3.3, F.0.9)."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from .buildings import SATURATED_WEIGHT
from .collapse import COLLAPSIBLE, DEFAULT_BASE_M, ONSET_KPA, collapses
from .slices import Slices

USUAL_KPA, HEAVY_KPA = 200.0, 300.0  # 4.3.2 item 4
SHALLOW_M = 10.0  # below the base: the soil that is tested at 200 kPa
LEVEL_M = 0.3  # a cut or fill up to this is only levelling


class Curves(NamedTuple):
    """The samples' δs at stated pressures.

    pressures_kpa: (pressures,) in rising order.
    delta_s: (samples, pressures); NaN where untested.
    """

    pressures_kpa: np.ndarray
    delta_s: np.ndarray

    def take(self, rows: np.ndarray) -> Curves:
        """Return the curves of some samples.

        rows: indices or a mask.
        """
        return Curves(self.pressures_kpa, self.delta_s[rows])

    def at(self, wanted_kpa: np.ndarray, heavy: bool = False) -> tuple[np.ndarray, np.ndarray]:
        """Return the δs that counts at a wanted pressure (4.3.2), and the pressure of its test.

        δs can peak and fall again. So between two tests the worse counts, and under a ``heavy`` load, which
        fades with depth, so does every test from 200 kPa up.

        wanted_kpa: (samples,).
        Returns: δs, and the lowest tested pressure that reaches the wanted one, or else the highest, kPa.
            Both are (samples,), and NaN for a sample with no curve.
        """
        if not len(self.pressures_kpa):
            return np.full(len(wanted_kpa), np.nan), np.full(len(wanted_kpa), np.nan)
        tested = np.where(np.isnan(self.delta_s), np.nan, self.pressures_kpa)
        upper = np.fmin.reduce(np.where(tested >= wanted_kpa[:, None], tested, np.nan), axis=1)
        upper = np.where(np.isnan(upper), np.fmax.reduce(tested, axis=1), upper)
        least = np.minimum(wanted_kpa, USUAL_KPA if heavy else np.inf)
        lower = np.fmax.reduce(np.where(tested <= least[:, None], tested, 0), axis=1)
        counts = (tested >= lower[:, None]) & (tested <= upper[:, None])
        return np.fmax.reduce(np.where(counts, self.delta_s, np.nan), axis=1), upper

    def onset_kpa(self) -> tuple[np.ndarray, np.ndarray]:
        """Read the initial collapse pressure psh where each curve first reaches 0.015 (4.4.5 item 2).

        Returns: (samples,) psh, and a mask of the curves that never reach it, which give their highest
            pressure. psh is NaN with no curve, or one that starts collapsible above 100 kPa.
        """
        count = len(self.delta_s)
        onset, crossed = np.full(count, np.nan), np.zeros(count, bool)
        last_kpa, last = np.zeros(count), np.zeros(count)
        for pressure, delta_s in zip(self.pressures_kpa, self.delta_s.T):
            crosses = ~crossed & collapses(delta_s)
            share = (COLLAPSIBLE - last) / np.where(crosses, delta_s - last, 1)
            shown = crosses & ((last_kpa > 0) | (pressure <= ONSET_KPA))
            onset = np.where(shown, last_kpa + share * (pressure - last_kpa), onset)
            crossed |= crosses
            tested = ~np.isnan(delta_s)
            last_kpa, last = np.where(tested, pressure, last_kpa), np.where(tested, delta_s, last)
        over = ~crossed & (last_kpa > 0)
        return np.where(over, last_kpa, np.round(onset, 1)), over


def wanted_kpa(depth_m: np.ndarray, base_m: float, pressure_kpa: float = 0) -> np.ndarray:
    """Return the pressure at which δs must be tested (4.3.2 item 4).

    depth_m: (n,) below the ground, as is ``base_m``.
    pressure_kpa: at the base.
    """
    overburden = SATURATED_WEIGHT * depth_m
    if pressure_kpa >= HEAVY_KPA:
        return np.maximum(pressure_kpa, overburden)
    return np.where(depth_m > base_m + SHALLOW_M, overburden, USUAL_KPA)


def under_fill(slices: Slices, rise_m: np.ndarray) -> Slices:
    """Increase δzs to the overburden that fill brings (4.3.3).

    It runs linearly from δzs at the old overburden to δs at 200 kPa, and is collapsible once psh is passed.

    slices: with depths from the design ground.
    rise_m: (holes,) fill (+) or cut (-). Up to 0.3 m changes nothing.
    """
    rise = slices.per_slice(rise_m)
    filled = rise > LEVEL_M
    if not filled.any():
        return slices
    new = SATURATED_WEIGHT * slices.middle_m
    old = new - SATURATED_WEIGHT * rise
    share = np.clip((new - old) / np.maximum(USUAL_KPA - old, 1e-9), 0, 1)
    start = np.where(np.isnan(slices.delta_zs), 0, slices.delta_zs)
    raised = np.fmax(slices.delta_zs, start + share * (slices.delta_s - start))
    passed = ~slices.psh_over & (slices.psh_kpa <= new)
    passed &= collapses(slices.delta_s) | (slices.psh_kpa > np.maximum(USUAL_KPA, old))
    raised = np.where(passed, np.fmax(raised, COLLAPSIBLE), raised)
    return replace(slices, delta_zs=np.where(filled, raised, slices.delta_zs))


def fill_passes_onset(slices: Slices, rise_m: np.ndarray) -> np.ndarray:
    """Mark the holes where fill alone loads collapsible soil beyond psh, or 100 kPa with none (F.0.9).

    rise_m: (holes,) fill (+) or cut (-).
    """
    weight = SATURATED_WEIGHT * slices.per_slice(np.where(rise_m > LEVEL_M, rise_m, 0))
    passed = weight >= np.where(np.isnan(slices.psh_kpa), ONSET_KPA, slices.psh_kpa)
    return slices.any(passed & collapses(slices.delta_s))


def with_onset_shown(slices: Slices) -> Slices:
    """Give a blank δs the least that a measured psh shows: 0.015, if that is within 200 kPa (4.4.5)."""
    shown = np.isnan(slices.delta_s) & ~slices.psh_over & (slices.psh_kpa <= USUAL_KPA)
    return replace(slices, delta_s=np.where(shown, np.fmax(slices.delta_zs, COLLAPSIBLE), slices.delta_s))


class Tested(NamedTuple):
    """Slices with the δs that counts under one foundation.

    pressure_kpa: (slices,) the highest pressure that each is known to be tested at; NaN if untested.
    shortfall: (slices,) the pressure that 4.3.2 asks for over that one; 1 where the test suffices.
    no_delta_s: (slices,) marks those with no δs of their own. Any δzs stands in for it.
    """

    slices: Slices
    pressure_kpa: np.ndarray
    shortfall: np.ndarray
    no_delta_s: np.ndarray


def at_pressure(
    slices: Slices, curves: Curves, base_m: float, pressure_kpa: float, rise_m: np.ndarray
) -> Tested:
    """Choose each slice's δs for a base and its pressure (4.3.2).

    A δs with no stated pressure is taken as tested for a light building with its base at 1.5 m. δzs is the
    test at the overburden. So it stands in wherever δs is empty, and δs is never less than δzs where the
    overburden is the pressure asked for.

    slices: with depths from the design ground, and split 10 m below the base.
    rise_m: (holes,) fill (+) or cut (-).
    """
    rise, middle_m = slices.per_slice(rise_m), slices.middle_m
    drilled_m = middle_m - np.where(np.abs(rise) > LEVEL_M, rise, 0)
    wanted = wanted_kpa(middle_m, base_m, pressure_kpa)
    own = curves.take(slices.sample)
    chosen, chosen_kpa = own.at(wanted, pressure_kpa >= HEAVY_KPA)
    plain = ~np.isnan(slices.delta_s)
    for tested in own.delta_s.T:
        plain &= tested != slices.delta_s
    plain_kpa = np.maximum(wanted_kpa(drilled_m, DEFAULT_BASE_M), USUAL_KPA)
    heavier = (pressure_kpa >= HEAVY_KPA) & (chosen_kpa > plain_kpa)
    delta_s = np.where(plain, np.where(heavier, np.fmax(slices.delta_s, chosen), slices.delta_s), chosen)
    tested_kpa = np.where(plain & ~heavier, plain_kpa, chosen_kpa)

    # A plain δs is the lab's own choice by 4.3.2, and is doubted only under a heavy load or under fill.
    enough = (tested_kpa >= wanted - 1e-6) | (plain & (pressure_kpa < HEAVY_KPA) & (rise <= LEVEL_M))
    by_overburden = wanted <= SATURATED_WEIGHT * middle_m + 1e-6
    deep = middle_m > base_m + SHALLOW_M
    same_test = ~np.isnan(slices.delta_zs) & by_overburden & deep
    no_delta_s = np.isnan(delta_s)
    delta_s = np.where(no_delta_s | same_test, np.fmax(delta_s, slices.delta_zs), delta_s)
    tested_kpa = np.fmax(
        tested_kpa, np.where(np.isnan(slices.delta_zs), np.nan, SATURATED_WEIGHT * drilled_m)
    )
    too_light = ~enough & ~np.isnan(delta_s) & (middle_m > base_m)
    shortfall = np.where(too_light, np.fmax(wanted / np.fmax(tested_kpa, 1), 1), 1)
    return Tested(replace(slices, delta_s=delta_s), tested_kpa, shortfall, no_delta_s)
