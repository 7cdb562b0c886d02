"""Where each hole's loess ends: by its tests, log, groundwater and neighbours, and the user's word."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..standards.gb50025.buildings import LEAST_COMPRESSION_M
from ..standards.gb50025.collapse import DEFAULT_BASE_M, collapsible, lower_limit_m
from ..standards.gb50025.slices import Slices
from ..survey.holes import Survey
from ..survey.lithology import ends_loess
from .judgements import BESIDE_M, BURIED_SOIL_M, PROOF_M, SAME_DEPTH_M, SCATTER_MM
from .nearby import Nearby, Neighbours


def tested_depth_m(slices: Slices) -> np.ndarray:
    """Return the (holes,) bottom of each hole's deepest test of δs or δzs; 0 if it has none."""
    return slices.greatest(slices.bottom_m, ~np.isnan(np.fmax(slices.delta_s, slices.delta_zs)))


def ends_collapsible(slices: Slices) -> np.ndarray:
    """Mark the holes whose deepest test is collapsible, in (holes,) booleans."""
    lower = lower_limit_m(slices)
    return (lower > 0) & (lower >= tested_depth_m(slices))


def _gravel_or_rock_m(survey: Survey) -> np.ndarray:
    """Return the depth from which each hole logs only gravel and rock; NaN if it ends in other soil."""
    found, strata = np.full(len(survey.xy), np.nan), survey.strata
    if strata is not None:
        ends = {name: ends_loess(name) for name in set(strata["stratum"])}
        for hole, name, top_m in zip(strata["hole"], strata["stratum"], strata["top"].fillna(0)):
            found[hole] = np.fmin(found[hole], top_m) if ends[name] else np.nan
    return found


def _has_like_bed(slices: Slices, deeper: Nearby, higher_m: np.ndarray, asked: np.ndarray) -> np.ndarray:
    """Mark where an ``asked`` neighbour has a sound bed about as thick and as deep as a hole's last one.

    Against a proved end, the loess below such beds must be more than the scatter of one sample.
    """
    weak, lower, tested = slices.take(collapsible(slices)), lower_limit_m(slices), tested_depth_m(slices)
    bed_top = np.where(np.diff(weak.hole, prepend=-1) == 0, np.roll(weak.bottom_m, 1), 0)
    again_mm = np.zeros(slices.count)
    collapse_mm = 1000 * weak.height_m * np.fmax(weak.delta_s, weak.delta_zs)
    for hole, column in zip(*np.nonzero(asked)):
        rows = weak.rows_of(deeper.hole[hole, column])
        apart_m, thick_m = bed_top[rows] - lower[hole], weak.top_m[rows] - bed_top[rows]
        level = np.minimum(np.abs(apart_m), np.abs(apart_m - higher_m[hole, column])) <= BURIED_SOIL_M
        like = level & (thick_m > 0.05) & (tested[hole] - lower[hole] <= thick_m + SAME_DEPTH_M)
        again_mm[hole] += collapse_mm[rows][np.cumsum(like) > 0].sum()
    return again_mm > SCATTER_MM * (np.round(tested - lower, 3) >= PROOF_M)


def _in_buried_soil(
    slices: Slices, neighbours: Neighbours, level_m: np.ndarray, tested_m: np.ndarray, lower_m: np.ndarray
) -> np.ndarray:
    """Mark the holes whose tests end in sound soil while their neighbours collapse well below it.

    The thinner that soil, the less it takes to doubt it. "Below" must hold by depth and by level, so that a
    terrace is not judged by the tableland above it.
    """

    def higher_m(holes: np.ndarray) -> np.ndarray:
        return np.nan_to_num(level_m[holes] - level_m[:, None])

    def beyond_end_m(depth_m: np.ndarray, holes: np.ndarray) -> np.ndarray:
        return depth_m[holes] - np.maximum(higher_m(holes), 0) - tested_m[:, None]

    def share_far_below(near: Nearby) -> np.ndarray:
        against = near.counts & (beyond_end_m(lower_m, near.hole) >= BURIED_SOIL_M)
        return against.sum(axis=1) / np.maximum(near.counts.sum(axis=1), 1)

    sound_m = np.round(tested_m - lower_m, 3)
    deeper = neighbours.among(beyond_end_m(tested_m, neighbours.hole) >= PROOF_M)
    of_all, of_deeper = (
        share_far_below(neighbours.among(tested_m[neighbours.hole] > 0)),
        share_far_below(deeper),
    )
    thin, half = sound_m < BURIED_SOIL_M, of_all >= 0.5
    blank_below = slices.greatest(slices.bottom_m) >= tested_m + PROOF_M
    collapse_below = deeper.counts & (beyond_end_m(lower_m, deeper.hole) >= PROOF_M) & (sound_m > 0)[:, None]
    shallow = tested_m < DEFAULT_BASE_M + LEAST_COMPRESSION_M  # too short to prove anything (4.2.5 item 4)
    return (sound_m > 0) & (
        _has_like_bed(slices, deeper, higher_m(deeper.hole), collapse_below)
        | (shallow & (deeper.counts & (beyond_end_m(lower_m, deeper.hole) > 0)).any(axis=1))
        | ((half | (of_deeper == 1)) & (sound_m < PROOF_M))
        | ((of_deeper == 1) & (of_all == 1))
        | ((of_deeper == 1) & half & thin)
        | ((of_deeper > 0.5) & (half | thin) & blank_below)
    )


def _as_deep(
    neighbours: Neighbours,
    tested_m: np.ndarray,
    loess_end_m: np.ndarray,
    logged_m: np.ndarray,
    cut_off: np.ndarray,
) -> np.ndarray:
    """Mark, in the shape of ``neighbours.hole``, the neighbours that are tested as deep as each hole.

    Loess that is ``cut_off`` by gravel, rock or water proves nothing of soil that a hole logs below that.
    """
    others = neighbours.hole
    logs_more = np.fmin(loess_end_m, logged_m)[:, None] > loess_end_m[others] + BESIDE_M
    return (tested_m[others] >= tested_m[:, None]) & ~(cut_off[others] & logs_more)


class Endings(NamedTuple):
    """Where each hole's loess ends. Arrays are (holes,), and depths are below the collar.

    A hole with no tests has the depths of its report.

    tested_m: the bottom of the deepest test.
    lower_m: the lower limit as tested, or as the hole's own field states where that is below all its tests.
    loess_end_m: where gravel, rock, groundwater or the engineer's word ends the loess; NaN if nothing does.
    met_loess_end, at_loess_end: the hole was drilled to that depth; it was tested down to it.
    goes_on: the loess may go on below the tests.
    short: the hole stops above the lower limit: the loess may go on, and nothing ends it just there.
    doubted: its last tests are sound, but may lie in a buried soil.
    vouched: it would be short, but the user says that it reached the lower limit.
    unconfirmed: it ends in under 2 m of sound soil, and no hole near proves more.
    below_loess_end: its samples collapse below the logged gravel, rock or groundwater.
    through: the holes round it that reached the lower limit, and go at least as deep.
    """

    tested_m: np.ndarray
    lower_m: np.ndarray
    loess_end_m: np.ndarray
    met_loess_end: np.ndarray
    at_loess_end: np.ndarray
    goes_on: np.ndarray
    short: np.ndarray
    doubted: np.ndarray
    vouched: np.ndarray
    unconfirmed: np.ndarray
    below_loess_end: np.ndarray
    through: Nearby

    @classmethod
    def of(
        cls, survey: Survey, slices: Slices, neighbours: Neighbours, level_m: np.ndarray, limit_m: np.ndarray
    ) -> Endings:
        """Judge where each hole's loess ends.

        slices: the tested profiles, below the collars.
        level_m: (holes,) collar levels; NaN where unknown.
        limit_m: (holes,) a lower limit that the engineer has decided, which no test overrules; NaN for none.
        """
        tested, lower = tested_depth_m(slices), lower_limit_m(slices)
        sampled, drilled = tested > 0, np.fmax(survey.number("depth_m"), tested)
        reported = np.nan_to_num(np.fmax(survey.number("lower_m"), survey.number("thick_m")))
        tested, lower = np.where(sampled, tested, reported), np.where(sampled, lower, reported)

        logged_ends = np.array([_gravel_or_rock_m(survey), survey.number("water_m")])
        overruled = lower > logged_ends + SAME_DEPTH_M
        loess_end = np.fmin.reduce([*np.where(overruled, np.nan, logged_ends), limit_m])
        settled = limit_m <= tested + BESIDE_M
        said_yes = survey.says("reached", "yes") & ~(survey.is_evaluated & sampled)
        doubted = sampled & _in_buried_soil(slices, neighbours, level_m, tested, lower)
        stated_below = sampled & ~survey.is_evaluated & (reported > tested + SAME_DEPTH_M)
        doubted &= ~(loess_end <= tested + BESIDE_M)
        at_its_end = np.where(sampled, ends_collapsible(slices), reported >= survey.number("depth_m") - 0.05)
        suspect = (at_its_end & ~(loess_end <= tested + BESIDE_M)) | doubted
        loess_end = np.where(
            said_yes & at_its_end, np.fmin(loess_end, np.minimum(drilled, tested + BESIDE_M)), loess_end
        )
        met_loess_end = loess_end <= np.fmax(drilled + BESIDE_M, logged_ends[0])
        met_loess_end |= sampled & ~np.isnan(limit_m)
        at_loess_end = loess_end <= tested + BESIDE_M
        short = (survey.says("reached", "no") | stated_below | (suspect & ~said_yes)) & ~settled

        proved = ~short & np.where(
            sampled, (np.round(tested - lower, 3) >= PROOF_M) | said_yes | at_loess_end, tested > 0
        )
        unconfirmed = sampled & ~short & ~proved & ~at_its_end
        unconfirmed &= ~neighbours.among(proved[neighbours.hole]).counts.any(axis=1)
        as_deep = _as_deep(neighbours, tested, loess_end, survey.logged_m(), at_its_end & at_loess_end)
        return cls(
            tested,
            np.fmin(np.where(stated_below, reported, lower), limit_m),
            loess_end,
            met_loess_end,
            at_loess_end,
            short | (at_its_end & sampled),
            short,
            doubted & ~said_yes,
            suspect & said_yes,
            unconfirmed,
            sampled & overruled.any(axis=0),
            neighbours.among((~short & ~unconfirmed)[neighbours.hole] & as_deep),
        )
