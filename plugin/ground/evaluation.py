"""Evaluate each hole at both ends of its range: from its samples, a report's sums, or a reported grade."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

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
from .reported import Reported, reported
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
        return self.sampled & early & (self.ground.grade == 0) & ~ends.at_loess_end


def _tested(
    slices: Slices, curves: Curves, at: Conditions, rise_m: np.ndarray, limit_m: np.ndarray
) -> Tested:
    if not np.isnan(limit_m).all():
        slices = slices.split(limit_m)
        slices = slices.take(~(slices.middle_m > slices.per_slice(limit_m)))
    slices = collapse.prepared(pressure.under_fill(slices.from_design_ground(rise_m), rise_m), at)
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
    raised = replace(slices, delta_s=delta_s, delta_zs=delta_zs)
    return Tested(raised, pressure_kpa, np.ones(len(delta_s)), tested.no_delta_s)


def _with_own_dzs(measures: Measures, own_mm: np.ndarray, at_least: np.ndarray) -> Measures:
    """Let a soaking test or a report give Δzs (4.4.2), or only raise it where it is ``at_least`` that."""
    lab_mm = measures.dzs_mm
    return measures._replace(
        dzs_mm=np.where(np.isnan(own_mm) | at_least, np.fmax(own_mm, lab_mm), own_mm),
        sw_low_m=np.where(misses_layers(own_mm, lab_mm), measures.lower_m, measures.sw_low_m),
    )


def _tested_ends(
    profiles: Profiles, at: Conditions, rise_m: np.ndarray, limit_m: np.ndarray
) -> tuple[Tested, Tested]:
    """Prepare the low and the high profile for summing, each slice with the δs that counts (4.3.2)."""
    by_depth = at.pressure_kpa >= pressure.HEAVY_KPA or (rise_m > pressure.LEVEL_M).any()
    low, high = profiles.evened if by_depth else ((profiles.low, profiles.curves), profiles.high[:2])
    return _tested(*low, at, rise_m, limit_m), _at_full_pressure(_tested(*high, at, rise_m, limit_m), rise_m)


class _Holes(NamedTuple):
    """What the steps of :func:`evaluate` work from. Arrays are (holes,).

    given: what the holes' own fields state.
    by_report: marks the holes that have only a report's figures: no samples, and no earlier evaluation.
    """

    profiles: Profiles
    at: Conditions
    rise_m: np.ndarray
    limit_m: np.ndarray
    low: Tested
    high: Tested
    given: Reported
    by_report: np.ndarray
    soaked: Soaked | None


def _summed(holes: _Holes) -> tuple[Measures, Measures]:
    """Sum each sampled hole's two profiles. Any other hole keeps the figures that it states."""
    ends, sampled, by_report = holes.profiles.endings, holes.profiles.sampled, holes.by_report
    low = collapse.measure(holes.low.slices, holes.at).where(sampled, holes.given.low)
    high = collapse.measure(holes.high.slices, holes.at, blank_psh_kpa=0).where(sampled, holes.given.high)
    # Where a short hole or its neighbour has no profile to go on with, the neighbour's measures stand in.
    if ends.short.any() and (~sampled).any():
        asked = ends.through.counts & (by_report[:, None] | ~sampled[ends.through.hole])
        asked &= (ends.short & (sampled | by_report))[:, None]  # an evaluated hole has its high end
        around = ends.through._replace(weight=asked)
        high = Measures._make(np.maximum(own, np.fmax(own, around.most(own))) for own in high)
    return low, high


def _other_dzs_mm(holes: _Holes) -> np.ndarray:
    """Return the Δzs of holes whose Δzs and Δs have different sources; NaN for the rest.

    It is the report's where the samples have no δzs, and the lab's where they have nothing else.
    """
    profiles, slices = holes.profiles, holes.low.slices
    lab_mm = slices.total(collapse.self_weight_terms(slices, holes.at.beta0))
    return np.where(
        profiles.sampled,
        np.where(profiles.has_dzs, np.nan, holes.given.low.dzs_mm),
        collapse.rounded_mm(np.where(profiles.has_dzs, lab_mm, np.nan)),
    )


def _with_given_dzs(
    holes: _Holes, low: Measures, high: Measures, beta0: np.ndarray, usual_beta0: np.ndarray | float
) -> tuple[Measures, Measures, np.ndarray]:
    """Let reports and soaking tests set Δzs at both ends (4.4.2), and mark the holes that get one so."""
    profiles, soaked, fill = holes.profiles, holes.soaked, holes.rise_m > pressure.LEVEL_M
    other_mm, soaked_mm = _other_dzs_mm(holes), profiles.survey.number("dzs_meas")
    low = _with_own_dzs(low, other_mm, fill & profiles.has_dzs)
    high = _with_own_dzs(high, other_mm, fill | profiles.endings.short)
    if soaked:
        soaked_mm = np.where(soaked.counts, soaked_mm, np.nan)
        # A report's Δzs was summed with the usual β0, and grows with the district's.
        reported_sum = ~profiles.has_dzs & ~profiles.survey.is_evaluated
        scale = np.where(reported_sum & (~profiles.sampled | ~np.isnan(other_mm)), beta0 / usual_beta0, 1)
        low, high = (
            soaked.governed(end._replace(dzs_mm=end.dzs_mm * scale), beta0, holes.rise_m)
            for end in (low, high)
        )
    low = _with_own_dzs(low, soaked_mm, fill & profiles.has_dzs)
    high = _with_own_dzs(high, soaked_mm, fill)
    return low, high, ~np.isnan(np.fmax(other_mm, soaked_mm))


def _bounded(holes: _Holes, low: Measures, high: Measures, typed: np.ndarray) -> tuple[Measures, Measures]:
    """Hold both ends to any decided lower limit, and Δzs to the site type that a ``typed`` hole states."""
    not_self_weight = typed & (holes.given.least_type == grading.NON_SELF_WEIGHT)
    dzs_mm = np.minimum(high.dzs_mm, np.where(not_self_weight, grading.SELF_WEIGHT_MM, np.inf))
    high = Measures._make(map(np.fmax, low, high._replace(dzs_mm=dzs_mm)))
    limit_m = holes.limit_m + holes.rise_m
    return no_deeper(low, limit_m), no_deeper(high, limit_m)


def _may_go_deeper(holes: _Holes) -> np.ndarray:
    """Mark the holes whose lower limit may lie below even that of their high profile."""
    profiles, ends, sampled = holes.profiles, holes.profiles.endings, holes.profiles.sampled
    deeper = profiles.bottomless & (sampled | holes.by_report)
    deeper |= ~sampled & profiles.survey.is_bound("lower_m")
    deeper |= sampled & ends_collapsible(holes.high.slices) & ~ends.goes_on & ~ends.at_loess_end
    return deeper & ~(holes.limit_m <= ends.tested_m + BESIDE_M)


def _may_be_stronger(holes: _Holes) -> np.ndarray:
    """Mark the holes whose sums may exceed even their high end."""
    survey, blind_m = holes.profiles.survey, holes.profiles.high.blind_m
    as_reported = holes.given.changed | survey.is_bound("ds_mm") | survey.is_bound("dzs_mm")
    untested = (blind_m > 0) & (np.fmin(blind_m, holes.limit_m) + holes.rise_m > holes.at.base_m)
    return (~holes.profiles.sampled & as_reported) | untested


def _rated(holes: _Holes, low: Measures, high: Measures, typed: np.ndarray) -> GroundRange:
    """Give both ends their site type and grade: by the sums, and no better than is stated or measured."""
    sampled, given, soaked, rise_m = holes.profiles.sampled, holes.given, holes.soaked, holes.rise_m

    def rated(measures: Measures, slices: Slices, stated_type: np.ndarray, grade: np.ndarray) -> Ground:
        by_fill = np.where(pressure.fill_passes_onset(slices, rise_m), grading.SELF_WEIGHT, UNKNOWN)
        least_type = np.where(sampled & ~typed, by_fill, stated_type)
        if soaked:
            measured = soaked.self_weight & (measures.lower_m > grading.TRACE_M)
            least_type = np.where(measured, grading.SELF_WEIGHT, least_type)
        return grading.classify(measures, holes.at.base_m, least_type, grade, rise_m)

    # An evaluated layer's type and grade are those of its high end.
    both_ends = holes.by_report | (np.isnan(low.ds_sw_mm) & ~sampled)
    least = rated(
        low,
        holes.low.slices,
        np.where(both_ends | typed, given.least_type, UNKNOWN),
        np.where(both_ends, given.grade, UNKNOWN),
    )
    deeper, stronger = _may_go_deeper(holes), _may_be_stronger(holes)
    unproved = (deeper | stronger) & (least.grade != UNKNOWN)  # such a hole earns no exemption (5.1.2)
    most = rated(
        high,
        holes.high.slices,
        np.where(sampled, UNKNOWN, given.most_type),
        np.maximum(np.where(sampled, UNKNOWN, given.most_grade), np.where(unproved, 1, UNKNOWN)),
    )
    return GroundRange(least, most.raised(least.site_type, least.grade), deeper, stronger)


def evaluate(
    profiles: Profiles,
    at: Conditions,
    rise_m: np.ndarray | float = 0.0,
    has_earthworks: bool = False,
    soaked: Soaked | None = None,
) -> Evaluation:
    """Sum and rate every hole at both ends of its range (4.4.2 to 4.4.6).

    rise_m: (holes,) or one for all, the fill (+) or cut (-) from the collar to the design ground.
    has_earthworks: the site has a design ground, from which an evaluated layer's depths may count already.
    soaked: the soaking tests that govern the holes. Without it, a measured Δzs counts at its own hole alone.
    """
    survey, sampled, usual_beta0 = profiles.survey, profiles.sampled, at.beta0
    rise, limit_m = np.broadcast_to(rise_m, sampled.shape), np.broadcast_to(profiles.limit_m, sampled.shape)
    beta0 = soaked.beta0(float(usual_beta0)) if soaked else np.full(len(rise), usual_beta0)
    at = replace(at, beta0=beta0 if np.ptp(beta0) else float(beta0[0]))
    tested_low, tested_high = _tested_ends(profiles, at, rise, limit_m)
    given = reported(survey, at, rise - np.nan_to_num(survey.number("rise_m")) * has_earthworks)
    by_report = ~sampled & np.isnan(survey.number("ds_hi_mm"))
    holes = _Holes(profiles, at, rise, limit_m, tested_low, tested_high, given, by_report, soaked)

    low, high = _summed(holes)
    low, high, has_given_dzs = _with_given_dzs(holes, low, high, beta0, usual_beta0)
    # Where nothing gives Δzs, a stated site type stands in.
    typed = sampled & ~(profiles.has_dzs | has_given_dzs | (rise > pressure.LEVEL_M) | survey.is_evaluated)
    low, high = _bounded(holes, low, high, typed)
    return Evaluation(
        profiles,
        at,
        tested_low,
        tested_high,
        _rated(holes, low, high, typed),
        sampled,
        tested_m=np.where(sampled, profiles.endings.tested_m + rise, low.lower_m),
        no_psh_m=(profiles.high.no_psh_m + rise) * (profiles.high.no_psh_m > 0),
        fill_m=np.maximum(rise, 0),
    )
