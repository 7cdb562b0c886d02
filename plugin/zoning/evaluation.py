"""Evaluate each borehole from its samples, from a report's sums, or from a reported grade."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..i18n import mark, sentences, tr
from ..notes import Note, about_holes
from ..standards import collapse, grading
from ..standards.collapse import Conditions
from ..standards.grading import Ground
from ..standards.slices import Slices
from ..survey.holes import Survey
from ..survey.vocabulary import PROFILE_DEPTHS

_FLAGS = {
    "no_data": (
        "warning",
        mark("No δs, Δs or grade, so the hole is not graded and is left out of the zoning."),
    ),
    "open": (
        "owed",
        mark("The lower limit was not reached, so the figures are lower bounds (4.4.3, 4.4.4)."),
    ),
    "no_dzs": (
        "owed",
        mark(
            "Owed: Δzs is unknown, so the site type is not established and the grade is a lower bound "
            "(4.4.2)."
        ),
    ),
    "gap": (
        "owed",
        mark(
            "Owed: some soil below the base has no δs, or collapsible soil has no δzs; it counts as nothing."
        ),
    ),
    "sparse": (
        "warning",
        mark("One sample stands for over 3 m of collapsible soil. Check the depths and their unit (4.1.9)."),
    ),
    "one_sample": ("warning", mark("The only sample is taken to stand for 1 m of soil.")),
    "no_thickness": ("owed", mark("Owed: the thickness is unknown, so the hole gives no treatment depth.")),
    "no_type": (
        "owed",
        mark("Owed: the site type is unknown, so the stricter type's requirements are given (4.4.2)."),
    ),
    "from_ground": (
        "assumed",
        mark("Only the thickness or the lower limit is given, so the layer is taken to start at the ground."),
    ),
    "as_reported": (
        "owed",
        mark(
            "Owed: the reported sums and grade cannot be redone for this base, ground level or wetting, and "
            "are used as given."
        ),
    ),
    "differs": (
        "warning",
        mark("The reported grade or type differs from table 4.4.6 on the reported sums; the worse is used."),
    ),
    "superseded": (
        "warning",
        mark("The samples give another grade than the one in the layer; the samples are used."),
    ),
    "measured": ("assumed", mark("The measured Δzs overrides the calculated one (4.4.2).")),
}


@dataclass(frozen=True)
class Evaluation:
    """The ground at each hole under one set of conditions. Masks have one entry for each hole."""

    survey: Survey
    at: Conditions
    slices: Slices  # prepared for summing
    ground: Ground
    sampled: np.ndarray
    graded: np.ndarray
    tested_m: np.ndarray  # the depth to which the hole tells anything
    flags: dict[str, np.ndarray]

    @property
    def summed(self) -> np.ndarray:
        """Mark the holes that have a Δs, and not only a grade."""
        return ~np.isnan(self.ground.measures["ds_sw_mm"])

    def hole_notes(self) -> list[str]:
        """Say for each hole what was assumed and what is owed."""
        texts = [
            np.where(holes, tr(_FLAGS[name][1]), "") for name, holes in self.flags.items() if holes.any()
        ]
        return [sentences(row) for row in zip(*texts)] if texts else [""] * len(self.graded)

    def notes(self) -> list[Note]:
        """Say the same for the site, naming the holes."""
        return [
            about_holes(_FLAGS[name][0], tr(_FLAGS[name][1]), self.survey.ids[holes])
            for name, holes in self.flags.items()
            if holes.any()
        ]


def evaluate(
    survey: Survey, at: Conditions, rise_m: np.ndarray | float = 0.0, natural: Slices | None = None
) -> Evaluation:
    """Evaluate every hole, counting from a ground that lies ``rise_m`` above its collar.

    ``natural`` saves slicing the samples again.
    """
    natural = survey.slices() if natural is None else natural
    rise = np.broadcast_to(rise_m, (natural.count,))
    sampled = natural.total(~np.isnan(natural.delta_s)) > 0
    slices = collapse.prepared(natural.regraded(rise), at)
    tested = slices.greatest(slices.bottom_m, ~np.isnan(np.fmax(slices.delta_s, slices.delta_zs)))
    from_samples = _from_samples(natural, slices, at)
    reported, flags = _from_report(survey, at, rise)
    measures = {name: np.where(sampled, from_samples[name], reported[name]) for name in reported}
    only_dzs = ~sampled & (natural.total(~np.isnan(natural.delta_zs)) > 0)
    measures["dzs_mm"] = np.where(only_dzs, from_samples["dzs_mm"], measures["dzs_mm"])
    measured = survey.number("dzs_meas")
    measures["dzs_mm"] = np.where(np.isnan(measured), measures["dzs_mm"], measured)
    measures["dzs_mm"] = np.where(np.isnan(measures["dzs_mm"]), reported["dzs_mm"], measures["dzs_mm"])

    given_grade = survey.number("grade")
    given_type = (
        survey.holes["site_type"]
        .map({name: code for code, name in enumerate(grading.SITE_TYPES) if name})
        .to_numpy(float)
    )
    summed, no_dzs = ~np.isnan(measures["ds_sw_mm"]), np.isnan(measures["dzs_mm"])
    graded = summed | ~np.isnan(given_grade)
    least_dzs = np.where(
        no_dzs & (given_type == grading.SELF_WEIGHT), grading.SELF_WEIGHT_MM + 0.1, measures["dzs_mm"]
    )
    found = grading.classify({**measures, "dzs_mm": least_dzs}, at.base_m)
    unknown_type = (
        graded & ~summed & no_dzs & np.isnan(given_type) & (given_grade < 3) & ~(measures["thick_m"] == 0)
    )
    trusted = ~sampled & ~flags.pop("dug_out")
    ground = Ground(measures, at.base_m, found.site_type, found.grade).at_least(
        np.where(unknown_type, grading.UNKNOWN, np.nan_to_num(given_type) * trusted).astype(int),
        (np.nan_to_num(given_grade) * trusted).astype(int),
    )

    other_grade = ~np.isnan(given_grade) & (given_grade != found.grade)
    other_type = ~np.isnan(given_type) & (given_type != found.site_type)
    last_tested = natural.greatest(natural.bottom_m, ~np.isnan(np.fmax(natural.delta_s, natural.delta_zs)))
    flags = {
        "no_data": ~graded,
        "open": np.where(
            sampled,
            natural.greatest(natural.bottom_m, collapse.collapsible(natural)) >= last_tested,
            survey.holes["reached"] == "no",
        ),
        "no_dzs": summed
        & no_dzs
        & (sampled | np.isnan(given_type) | np.isnan(given_grade))
        & (measures["thick_m"] != 0),
        "gap": sampled & _has_gaps(slices, at.base_m, measures["lower_m"], no_dzs),
        "one_sample": sampled
        & (np.bincount(natural.hole, minlength=natural.count) == 1)
        & (natural.total(survey.samples["bottom"].isna()) > 0),
        "sparse": natural.total(
            collapse.collapsible(natural)
            & (natural.height_m > 3)
            & ~(survey.samples["bottom"] - survey.samples["top"] >= 1).to_numpy()
        )
        > 0,
        "no_thickness": graded & np.isnan(measures["lower_m"]),
        "no_type": unknown_type,
        **{name: holes & graded & ~sampled for name, holes in flags.items()},
        "differs": summed & trusted & (other_grade | other_type),
        "superseded": sampled & other_grade,
        "measured": ~np.isnan(measured),
    }
    return Evaluation(
        survey, at, slices, ground, sampled, graded, np.where(sampled, tested, measures["lower_m"]), flags
    )


def _from_samples(natural: Slices, slices: Slices, at: Conditions) -> dict[str, np.ndarray]:
    measures = collapse.measure(slices, at)
    measures["nopsh_m"] = slices.greatest(
        slices.bottom_m, collapse.collapsible(slices) & np.isnan(slices.psh_kpa)
    )
    untested = (natural.total(~np.isnan(natural.delta_zs)) == 0) & (measures["thick_m"] > 0)
    measures["dzs_mm"][untested] = measures["sw_low_m"][untested] = np.nan
    return measures


def _from_report(
    survey: Survey, at: Conditions, rise_m: np.ndarray
) -> tuple[dict[str, np.ndarray], dict[str, np.ndarray]]:
    """Return the measures that the holes' own fields give, and what had to be assumed."""
    thick, lower = survey.number("thick_m"), survey.number("lower_m")
    from_ground = np.isnan(thick) != np.isnan(lower)
    thick, lower = np.where(np.isnan(thick), lower, thick), np.where(np.isnan(lower), thick, lower)
    dzs, ds = survey.number("dzs_mm"), survey.number("ds_mm")
    clear = (thick == 0) & ~(survey.number("grade") > 0)
    dzs, ds = (np.where(clear & np.isnan(sums), 0.0, sums) for sums in (dzs, ds))

    stated_base = survey.number("found_m")
    report_base = np.nan_to_num(stated_base, nan=collapse.DEFAULT_BASE_M)
    lower = np.where(lower == 0, 0, np.maximum(lower + rise_m, 0))
    dug_out = (
        (lower <= at.base_m)
        & (at.base_m - rise_m > report_base)
        & (survey.holes["reached"] != "no").to_numpy()
    )
    measures = {"dzs_mm": dzs, "thick_m": np.minimum(thick, lower), "lower_m": lower}
    own_way = grading.is_self_weight(dzs)
    for name, own in (("ds_sw_mm", own_way), ("ds_nsw_mm", ~own_way)):
        other = survey.number(name)
        measures[name] = np.where(own | np.isnan(other + ds), ds, other)
        measures[name][dug_out & ~np.isnan(ds)] = 0
    for name in PROFILE_DEPTHS:
        depth = survey.number(name)
        measures[name] = np.where(lower == 0, 0, np.where(depth == 0, 0, np.maximum(depth + rise_m, 0)))
    changed = (
        (np.abs(report_base - at.base_m) > 0.05)
        | (np.abs(rise_m) > 0.05)
        | (at.wetted & (lower > at.base_m + 10))
    )
    return measures, {
        "from_ground": from_ground & (thick > 0),
        "as_reported": changed & ~dug_out & ~clear,
        "dug_out": dug_out,
    }


def _has_gaps(slices: Slices, base_m: float, lower_m: np.ndarray, no_dzs: np.ndarray) -> np.ndarray:
    """Mark the holes with untested soil between the base and their first sound sample below the layer."""
    known = ~np.isnan(slices.delta_s) & (slices.middle_m > base_m)
    end = -slices.greatest(-slices.top_m, known & (slices.middle_m > slices.per_slice(lower_m)), np.nan)
    end = np.where(np.isnan(end), lower_m, end)
    covered = slices.total(slices.height_m * (known & (slices.middle_m < slices.per_slice(end))))
    lacks_dzs = slices.total((collapse.counted(slices.delta_s) > 0) & np.isnan(slices.delta_zs)) > 0
    return (end - base_m - covered > 0.05) | (lacks_dzs & ~no_dzs)
