"""Evaluate each hole at both ends of its range: from its samples, a report's sums, or a reported grade."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..standards.gb50025 import collapse, grading, pressure
from ..standards.gb50025.buildings import LEAST_COMPRESSION_M, SATURATED_WEIGHT
from ..standards.gb50025.collapse import Conditions, Measures
from ..standards.gb50025.grading import UNKNOWN, Ground
from ..standards.gb50025.pressure import Curves, Tested
from ..standards.gb50025.slices import Slices
from .endings import ends_collapsible
from .judgements import BESIDE_M, PEAK_DELTA_S
from .limits import no_deeper
from .profiles import Profiles
from .ranges import GroundRange
from .reported import reported
from .soaking import Soaked, misses_layers


@dataclass(frozen=True, eq=False)
class Evaluation:
    """All the holes under one base, load and ground level. Arrays are (holes,).

    Depths count from the design ground.

    low, high: the two profiles, prepared for summing, with untested soil sound and at its worst.
    range: the sums, depths, site type and grade at both ends.
    sampled: marks the holes that are graded by their samples, and not by a report.
    tested_m: the depth to which the hole tells anything.
    no_psh_m: the depth to which its loess has no psh of its own; 0 if it all has.
    fill_m: the thickness of fill on each collar.
    """

    profiles: Profiles
    at: Conditions
    low: Tested
    high: Tested
    range: GroundRange
    sampled: np.ndarray
    tested_m: np.ndarray
    no_psh_m: np.ndarray
    fill_m: np.ndarray

    @property
    def ground(self) -> Ground:
        """Each hole's ground at the high end of its range, which is the one to design for."""
        return self.range.high

    @property
    def slices(self) -> Slices:
        """The slices as they were tested: those of the low profile."""
        return self.low.slices

    @property
    def short(self) -> np.ndarray:
        """Mark the holes that stop above the lower limit."""
        return self.profiles.endings.short

    @cached_property
    def graded(self) -> np.ndarray:
        """Mark the holes that have a grade."""
        return self.ground.grade != UNKNOWN

    @property
    def summed(self) -> np.ndarray:
        """Mark the holes that have a Δs, and not only a grade."""
        return ~np.isnan(self.ground.measures.ds_sw_mm)

    @cached_property
    def stated(self) -> np.ndarray:
        """Mark the holes that are rated worse than their sums: by a report, or by F.0.9."""
        by_sums = grading.classify(self.ground.measures, self.at.base_m)
        worse = np.maximum(by_sums.grade, self.range.unbounded & self.summed) < self.ground.grade
        return worse | (
            (self.ground.site_type == grading.SELF_WEIGHT) & (by_sums.site_type < grading.SELF_WEIGHT)
        )

    @cached_property
    def too_light(self) -> np.ndarray:
        """Mark the holes with a δs that was not tested at the pressure that 4.3.2 asks for."""
        return self.slices.total(self.low.shortfall > 1) > 0

    @cached_property
    def shallow(self) -> np.ndarray:
        """Mark the holes that find little or no collapse, but end within the least compression depth.

        A lower limit that is proved in the natural ground holds under a cut or a deep base, if the load is
        light.
        """
        ends = self.profiles.endings
        early = self.tested_m < self.at.base_m + LEAST_COMPRESSION_M
        early &= (ends.tested_m < collapse.DEFAULT_BASE_M + LEAST_COMPRESSION_M) | (
            self.at.pressure_kpa >= pressure.HEAVY_KPA
        )
        return self.sampled & early & (self.ground.grade == 0) & ~ends.at_floor


def _tested(
    slices: Slices, curves: Curves, at: Conditions, rise_m: np.ndarray, limit_m: np.ndarray
) -> Tested:
    if not np.isnan(limit_m).all():
        slices = slices.split(limit_m)
        slices = slices.take(~(slices.middle_m > slices.per_slice(limit_m)))
    slices = collapse.prepared(pressure.under_fill(slices.regraded(rise_m), rise_m), at)
    return pressure.at_pressure(slices, curves, at.base_m, at.pressure_kpa, rise_m)


def _at_full_pressure(tested: Tested, rise_m: np.ndarray) -> Tested:
    """Let a δs that was tested at too low a pressure grow in proportion to it. Under fill, δzs grows too."""
    slices = tested.slices
    delta_s = np.minimum(slices.delta_s * tested.shortfall, np.maximum(slices.delta_s, PEAK_DELTA_S))
    pressure_kpa = tested.pressure_kpa * tested.shortfall
    buried = (slices.per_slice(rise_m) > pressure.LEVEL_M) & (
        pressure_kpa <= SATURATED_WEIGHT * slices.middle_m + 1e-6
    )
    delta_zs = np.where(buried, np.fmax(slices.delta_zs, delta_s), slices.delta_zs)
    return Tested(replace(slices, delta_s=delta_s, delta_zs=delta_zs), pressure_kpa, np.ones(len(delta_s)))


def _with_own_dzs(measures: Measures, own_mm: np.ndarray, at_least: np.ndarray) -> Measures:
    """Let a soaking test or a report give Δzs (4.4.2), or only raise it where it is ``at_least`` that."""
    lab_mm = measures.dzs_mm
    return measures._replace(
        dzs_mm=np.where(np.isnan(own_mm) | at_least, np.fmax(own_mm, lab_mm), own_mm),
        sw_low_m=np.where(misses_layers(own_mm, lab_mm), measures.lower_m, measures.sw_low_m),
    )


def evaluate(
    profiles: Profiles,
    at: Conditions,
    rise_m: np.ndarray | float = 0.0,
    regraded: bool = False,
    soaked: Soaked | None = None,
) -> Evaluation:
    """Sum and rate every hole at both ends of its range (4.4.2 to 4.4.6).

    rise_m: (holes,) or one for all, the fill (+) or cut (-) from the collar to the design ground.
    regraded: the site has a design ground, from which an evaluated layer's depths may count already.
    soaked: the soaking tests that govern the holes. Without it, a measured Δzs counts at its own hole alone.
    """
    survey, ends, sampled = profiles.survey, profiles.endings, profiles.sampled
    rise = np.broadcast_to(rise_m, sampled.shape)
    usual_beta0, beta0 = at.beta0, soaked.beta0(float(at.beta0)) if soaked else np.full(len(rise), at.beta0)
    at = replace(at, beta0=beta0 if np.ptp(beta0) else float(beta0[0]))
    by_depth = at.pressure_kpa >= pressure.HEAVY_KPA or (rise > pressure.LEVEL_M).any()
    of_low, of_high = profiles.evened if by_depth else ((profiles.low, profiles.curves), profiles.high[:2])
    limit_m = np.broadcast_to(profiles.limit_m, sampled.shape)
    tested_low = _tested(*of_low, at, rise, limit_m)
    tested_high = _at_full_pressure(_tested(*of_high, at, rise, limit_m), rise)
    given = reported(survey, at, rise - np.nan_to_num(survey.number("rise_m")) * regraded)
    low = collapse.measure(tested_low.slices, at).where(sampled, given.low)
    high = collapse.measure(tested_high.slices, at, blank_psh_kpa=0).where(sampled, given.high)

    # Where a short hole or its neighbour has no profile to go on with, the neighbour's measures stand in.
    by_report = ~sampled & np.isnan(survey.number("ds_hi_mm"))
    if ends.short.any() and (~sampled).any():
        asked = ends.through.counts & (by_report[:, None] | ~sampled[ends.through.hole])
        asked &= (ends.short & (sampled | by_report))[:, None]  # an evaluated hole has its high end
        around = ends.through._replace(weight=asked)
        high = Measures._make(np.maximum(own, np.fmax(own, around.most(own))) for own in high)

    soaked_mm, fill = survey.number("dzs_meas"), rise > pressure.LEVEL_M
    by_lab = np.where(
        profiles.has_dzs,
        tested_low.slices.total(collapse.self_weight_terms(tested_low.slices, at.beta0)),
        np.nan,
    )
    own_mm = np.where(
        sampled, np.where(profiles.has_dzs, np.nan, given.low.dzs_mm), collapse.rounded_mm(by_lab)
    )
    low = _with_own_dzs(low, own_mm, fill & profiles.has_dzs)
    high = _with_own_dzs(high, own_mm, fill | ends.short)
    if soaked:
        soaked_mm, reported_sum = (
            np.where(soaked.counts, soaked_mm, np.nan),
            ~profiles.has_dzs & ~survey.is_evaluated,
        )
        scale = np.where(reported_sum & (~sampled | ~np.isnan(own_mm)), beta0 / usual_beta0, 1)
        low, high = (
            soaked.governed(end._replace(dzs_mm=end.dzs_mm * scale), beta0, rise) for end in (low, high)
        )
    low = _with_own_dzs(low, soaked_mm, fill & profiles.has_dzs)
    high = _with_own_dzs(high, soaked_mm, fill)
    own_mm = np.fmax(own_mm, soaked_mm)
    # Where no δzs was tested, a stated site type stands in.
    typed = sampled & ~profiles.has_dzs & np.isnan(own_mm) & ~fill & ~survey.is_evaluated
    most_mm = np.where(typed & (given.least_type == grading.NON_SELF_WEIGHT), grading.SELF_WEIGHT_MM, np.inf)
    high = Measures._make(map(np.fmax, low, high._replace(dzs_mm=np.minimum(high.dzs_mm, most_mm))))
    low, high = (no_deeper(end, limit_m + rise) for end in (low, high))

    deeper = (profiles.bottomless & (sampled | by_report)) | (~sampled & survey.is_bound("lower_m"))
    deeper |= sampled & ends_collapsible(tested_high.slices) & ~ends.goes_on & ~ends.at_floor
    deeper &= ~(limit_m <= ends.tested_m + BESIDE_M)
    stronger = ~sampled & (given.changed | survey.is_bound("ds_mm") | survey.is_bound("dzs_mm"))
    stronger |= (profiles.high.blind_m > 0) & (np.fmin(profiles.high.blind_m, limit_m) + rise > at.base_m)

    def classed(measures: Measures, slices: Slices, stated_type: np.ndarray, grade: np.ndarray) -> Ground:
        turned = np.where(pressure.fill_passes_onset(slices, rise), grading.SELF_WEIGHT, UNKNOWN)
        least_type = np.where(sampled & ~typed, turned, stated_type)
        if soaked:
            measured = soaked.self_weight & (measures.lower_m > grading.TRACE_M)
            least_type = np.where(measured, grading.SELF_WEIGHT, least_type)
        return grading.classify(measures, at.base_m, least_type, grade, rise)

    # An evaluated layer's type and grade are those of its high end.
    both_ends = by_report | (np.isnan(low.ds_sw_mm) & ~sampled)
    least = classed(
        low,
        tested_low.slices,
        np.where(both_ends | typed, given.least_type, UNKNOWN),
        np.where(both_ends, given.grade, UNKNOWN),
    )
    unproved = (deeper | stronger) & (least.grade != UNKNOWN)  # such a hole earns no exemption (5.1.2)
    most = classed(
        high,
        tested_high.slices,
        np.where(sampled, UNKNOWN, given.most_type),
        np.maximum(np.where(sampled, UNKNOWN, given.most_grade), np.where(unproved, 1, UNKNOWN)),
    ).raised(least.site_type, least.grade)
    tested_m = np.where(sampled, ends.tested_m + rise, low.lower_m)
    return Evaluation(
        profiles,
        at,
        tested_low,
        tested_high,
        GroundRange(least, most, deeper, stronger),
        sampled,
        tested_m,
        (profiles.high.no_psh_m + rise) * (profiles.high.no_psh_m > 0),
        np.maximum(rise, 0),
    )
