"""Evaluate each borehole from its samples, from a report's sums, or from a reported grade."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..base.i18n import sentences
from ..base.notes import Note, about_holes
from ..standards.gb50025 import collapse, grading, pressure
from ..standards.gb50025.collapse import Conditions, Measures
from ..standards.gb50025.grading import Ground
from ..standards.gb50025.slices import Slices
from ..survey.curves import curves_of
from ..survey.holes import Survey
from .holeflags import HoleFlag
from .reported import reported
from .shortholes import ends_collapsible, ends_in_buried_soil, tested_depth_m
from .unknowns import NEAR_LIMIT, unknowns


@dataclass(frozen=True)
class Profiles:
    """What the samples show of each hole, whatever is built there. ``regraded``: there is a design ground."""

    survey: Survey
    regraded: bool = False

    @cached_property
    def slices(self) -> Slices:
        return self.survey.slices()

    @cached_property
    def curves(self) -> pressure.Curves:
        return curves_of(self.survey.samples)

    @cached_property
    def deep_tests_agree(self) -> bool:
        return pressure.deep_tests_agree(self.slices)

    @cached_property
    def sampled(self) -> np.ndarray:
        return self.slices.total(~np.isnan(self.slices.delta_s)) > 0

    @cached_property
    def has_dzs(self) -> np.ndarray:
        return self.slices.total(~np.isnan(self.slices.delta_zs)) > 0

    @cached_property
    def reported_m(self) -> np.ndarray:
        """The lower limit that the holes' own fields give."""
        return np.fmax(self.survey.number("lower_m"), self.survey.number("thick_m"))

    @cached_property
    def vouched(self) -> np.ndarray:
        """Mark the holes that the user says are through. An earlier evaluation's word is not the user's."""
        holes = self.survey.holes
        return ((holes["reached"] == "yes") & (holes["loess_reg"].isna() | ~self.sampled)).to_numpy()

    @cached_property
    def in_buried_soil(self) -> np.ndarray:
        return ends_in_buried_soil(
            self.slices, self.survey.xy, self.survey.number("collar_m"), self.reported_m
        )

    @cached_property
    def short(self) -> np.ndarray:
        """Mark the holes that did not reach the lower limit."""
        told = (self.survey.holes["reached"] == "no").to_numpy()
        to_the_end = ~self.sampled & (self.reported_m >= self.survey.number("depth_m") - 0.05)
        return told | ends_collapsible(self.slices) | ((self.in_buried_soil | to_the_end) & ~self.vouched)

    @cached_property
    def flags(self) -> dict[HoleFlag, np.ndarray]:
        slices, samples = self.slices, self.survey.samples
        layer = (samples["bottom"] - samples["top"] >= 1).to_numpy()
        single = np.bincount(slices.hole, minlength=slices.count) == 1
        return {
            HoleFlag.BURIED_SOIL: self.in_buried_soil & ~self.vouched,
            HoleFlag.VOUCHED: self.in_buried_soil & self.vouched,
            HoleFlag.SPARSE: slices.total(collapse.collapsible(slices) & (slices.height_m > 3) & ~layer) > 0,
            HoleFlag.ONE_SAMPLE: self.sampled & single & (slices.total(samples["bottom"].isna()) > 0),
        }


@dataclass(frozen=True, eq=False)
class Evaluation:
    """The ground at each hole under one set of conditions. Masks have one entry for each hole."""

    survey: Survey
    at: Conditions
    tested: pressure.Tested
    ground: Ground
    ceiling: Measures  # the most that its untested soil could add to, down to the hole's end
    sampled: np.ndarray
    graded: np.ndarray
    tested_m: np.ndarray  # the depth to which the hole tells anything
    flags: dict[HoleFlag, np.ndarray]

    @property
    def slices(self) -> Slices:
        """The slices, prepared for summing."""
        return self.tested.slices

    @property
    def short(self) -> np.ndarray:
        return self.flags[HoleFlag.OPEN]

    @property
    def summed(self) -> np.ndarray:
        """Mark the holes that have a Δs, and not only a grade."""
        return ~np.isnan(self.ground.measures.ds_sw_mm)

    def _raised(self) -> list[HoleFlag]:
        return [flag for flag in HoleFlag if self.flags[flag].any()]

    def hole_notes(self) -> list[str]:
        """Say for each hole what was assumed and what is owed."""
        texts = [np.where(self.flags[flag], flag.text, "") for flag in self._raised()]
        return [sentences(row) for row in zip(*texts)] if texts else [""] * len(self.graded)

    def notes(self) -> list[Note]:
        """Say the same for the site, naming the holes."""
        return [
            about_holes(flag.level, flag.text, self.survey.ids[self.flags[flag]]) for flag in self._raised()
        ]


def evaluate(profiles: Profiles, at: Conditions, rise_m: np.ndarray | float = 0.0) -> Evaluation:
    """Evaluate every hole, counting from a ground that lies ``rise_m`` above its collar."""
    survey, sampled = profiles.survey, profiles.sampled
    rise = np.broadcast_to(rise_m, sampled.shape)
    slices = collapse.prepared(pressure.under_fill(profiles.slices.regraded(rise), rise), at)
    tested = pressure.at_pressure(
        slices, profiles.curves, at.base_m, at.pressure_kpa, rise, profiles.deep_tests_agree
    )
    slices = tested.slices
    short = profiles.short | ends_collapsible(slices)
    own = collapse.measure(slices, at)
    unknown = unknowns(tested, at, own, short, rise)
    # An evaluated layer's depths already count from the design ground that it was evaluated for.
    given = reported(survey, at, rise - np.nan_to_num(survey.number("rise_m")) * profiles.regraded, short)
    measures = own._replace(nopsh_m=unknown.nopsh_m).where(sampled, given.measures)
    bounded = unknown.bounded.where(sampled, given.bounded)

    # Δzs: a soaking test, or else the samples, or else the report.
    by_samples = profiles.has_dzs | (sampled & (slices.total(slices.delta_s >= NEAR_LIMIT) == 0))
    soaked = survey.number("dzs_meas")
    dzs = np.where(by_samples, own.dzs_mm, given.measures.dzs_mm)
    dzs = np.where(np.isnan(dzs) & sampled & (own.thick_m == 0), 0, dzs)
    dzs_low = np.where(by_samples | (sampled & (dzs == 0)), unknown.bounded.dzs_mm, given.bounded.dzs_mm)
    fill = rise > pressure.LEVEL_M
    dzs = np.where(np.isnan(soaked), dzs, np.where(fill, np.fmax(soaked, dzs), soaked))
    turned = sampled & pressure.fill_passes_onset(slices, rise)
    dzs = np.where(turned, np.fmax(dzs, grading.SELF_WEIGHT_MM + 0.1), dzs)
    dzs_low = np.where(np.isnan(soaked), dzs_low, fill)
    no_psh = bounded.psh100_m & (measures.psh100_m == 0) & (measures.nopsh_m > at.base_m)
    measures = measures._replace(
        dzs_mm=dzs,
        sw_low_m=np.where(sampled & ~by_samples & (own.thick_m > 0), np.nan, measures.sw_low_m),
        psh100_m=np.where(no_psh, np.nan, measures.psh100_m),
    )

    given_grade = survey.number("grade")
    codes = {name: code for code, name in enumerate(grading.SITE_TYPES) if name}
    given_type = survey.holes["site_type"].map(codes).to_numpy(float)
    summed, no_dzs = ~np.isnan(measures.ds_sw_mm), np.isnan(dzs)
    graded = summed | ~np.isnan(given_grade)
    owes_dzs = summed & no_dzs & (sampled | np.isnan(given_type + given_grade)) & (measures.thick_m != 0)
    bounded = bounded._replace(dzs_mm=dzs_low | owes_dzs)
    least_dzs = np.where(no_dzs & (given_type == grading.SELF_WEIGHT), grading.SELF_WEIGHT_MM + 0.1, dzs)
    found = grading.classify(measures._replace(dzs_mm=least_dzs), bounded, at.base_m)
    unknown_type = (
        graded & ~summed & no_dzs & np.isnan(given_type) & (given_grade < 3) & (measures.thick_m != 0)
    )
    trusted = ~sampled & ~given.dug_out
    ground = replace(found, measures=measures).at_least(
        np.where(unknown_type, grading.UNKNOWN, np.nan_to_num(given_type) * trusted).astype(int),
        (np.nan_to_num(given_grade) * trusted).astype(int),
    )

    other_grade = ~np.isnan(given_grade) & (given_grade != found.grade)
    other_type = ~np.isnan(given_type) & (given_type != found.site_type)
    by_report = graded & ~sampled
    flags = {
        **profiles.flags,
        HoleFlag.NO_DATA: ~graded,
        HoleFlag.OPEN: short,
        HoleFlag.NO_DZS: owes_dzs,
        HoleFlag.GAP: sampled & (unknown.gap | (~by_samples & (dzs == 0) & dzs_low & ~fill & ~short)),
        HoleFlag.STANDS_IN: sampled & ~fill & (slices.total(tested.stands_in) > 0),
        HoleFlag.TOO_LIGHT: sampled
        & (slices.total(tested.too_light | tested.stands_in & fill[slices.hole]) > 0),
        HoleFlag.MARKED: by_report & ~short & given.marked,
        HoleFlag.NO_THICKNESS: graded & np.isnan(measures.lower_m),
        HoleFlag.NO_TYPE: unknown_type,
        HoleFlag.FROM_GROUND: by_report & given.from_ground,
        HoleFlag.AS_REPORTED: by_report & given.as_reported,
        HoleFlag.DIFFERS: summed & trusted & (other_grade | other_type),
        HoleFlag.SUPERSEDED: sampled & other_grade,
        HoleFlag.MEASURED: ~np.isnan(soaked),
    }
    depth = np.where(sampled, tested_depth_m(slices), measures.lower_m)
    ceiling = unknown.ceiling.where(sampled, measures)
    return Evaluation(survey, at, tested, ground, ceiling, sampled, graded, depth, flags)
