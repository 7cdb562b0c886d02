"""The evaluated borehole layer, and the slice-by-slice sums behind it."""

from __future__ import annotations

import re

import numpy as np
import pandas as pd
from shapely.geometry import Point

from ..base.features import Features, bounds_column
from ..base.i18n import sentences, tr
from ..base.notes import Note, about_holes
from ..results.catalogue.survey import REGION
from ..standards.gb50025 import collapse, grading, treatment
from ..standards.gb50025.investigation import RECENT_LIMIT, recent_loess_index
from ..survey.holes import Survey
from ..survey.vocabulary import PROFILE_DEPTHS
from ..tables.values import folded
from .region import range_warnings
from .site import Site


def yes_no(flags: np.ndarray, known: np.ndarray | bool = True) -> np.ndarray:
    """Return a column of True and False, empty where it is not known."""
    return np.where(known, np.asarray(flags, bool).astype(object), np.array(None))


def hole_kinds(survey: Survey) -> np.ndarray:
    """Return pit, borehole or None for each hole: as stated, or as its id (TJ1, ZK1) shows."""
    patterns = {"pit": r"t[jkp]|探[井坑]|pit", "borehole": r"zk|bh|钻"}
    by_id = [
        next((kind for kind, start in patterns.items() if re.match(start, folded(name))), None)
        for name in survey.ids
    ]
    return np.where(
        survey.holes["kind"].notna(), survey.holes["kind"].to_numpy(object), np.array(by_id, object)
    )


def recent_loess_m(site: Site) -> np.ndarray:
    """Return the depth to which at least half a hole's samples are recent loess (D.0.2); NaN if untested."""
    tests, slices = site.soil_tests, site.natural
    index = recent_loess_index(tests.e, tests.a, tests.gamma, tests.w)
    recent = pd.Series(index > RECENT_LIMIT)
    votes = (2 * recent - ~np.isnan(index)).groupby(slices.hole).cumsum()
    depth = slices.greatest(slices.bottom_m, (recent & (votes >= 0)).to_numpy(bool))
    return np.where(slices.total(~np.isnan(index)) > 0, depth, np.nan)


def borehole_layer(site: Site) -> tuple[Features, list[Note]]:
    """Return every hole's results, and the checks that its treatment still owes."""
    holes, survey = site.holes, site.survey
    ground, slices, graded = holes.ground, holes.slices, holes.graded
    measures = ground.measures
    needs = {name: treatment.required(ground, name) for name in ("A", "B", "C", "C1")}
    owed = np.bitwise_or.reduce([need.owed for need in needs.values()]) * graded
    owed_texts = [[tr(text) if bits & bit else "" for bit, text in treatment.OWED.items()] for bits in owed]
    recent = recent_loess_m(site)
    low = {
        "grade": ground.grade_bounded,
        "ds_mm": ground.ds_bounded,
        "site_type": ground.type_bounded,
        "large": ground.large_bounded,
        **{f"treat_{name.lower()}_m": need.at_least for name, need in needs.items()},
        **ground.bounded._replace(nopsh_m=np.zeros_like(graded))._asdict(),
    }
    table = pd.DataFrame(
        {
            "hole_id": survey.ids,
            "kind": hole_kinds(survey),
            "dzs_mm": measures.dzs_mm,
            "ds_mm": ground.ds_mm,
            "thick_m": measures.thick_m,
            "lower_m": measures.lower_m,
            "site_type": np.where(
                graded | ~np.isnan(measures.dzs_mm),
                np.array(grading.SITE_TYPES, object)[ground.site_type],
                np.array(None),
            ),
            "grade": np.where(graded, ground.grade, np.nan),
            "large": yes_no(ground.large, ~np.isnan(measures.lower_m)),
            "degree": collapse.degree(slices.greatest(slices.delta_s, holes.sampled[slices.hole], np.nan)),
            "reached": yes_no(
                ~holes.short, holes.sampled | holes.short | survey.holes["reached"].notna().to_numpy()
            ),
            **{
                f"treat_{name.lower()}_m": np.where(graded, need.treat_m, np.nan)
                for name, need in needs.items()
            },
            **{f"cut_{name.lower()}_m": np.where(graded, needs[name].cut_m, np.nan) for name in "ABC"},
            "recent_m": recent,
            "notes": [sentences([text, *more]) for text, more in zip(holes.hole_notes(), owed_texts)],
            # The rest lets this layer stand in for the samples in a later step.
            "found_m": site.base_m,
            "loess_reg": site.region.zone,
            **{name: survey.number(name) for name in ("collar_m", "depth_m", "water_m")},
            **{name: getattr(measures, name) for name in ("ds_sw_mm", "ds_nsw_mm", *PROFILE_DEPTHS)},
            "rise_m": site.regrading.at_holes_m
            if site.regrading
            else np.where(holes.sampled, 0, np.nan_to_num(survey.number("rise_m"))),
            "dry": yes_no(survey.holes["dry"], survey.holes["dry"].to_numpy(bool)),
            "at_least": bounds_column({name: where & graded for name, where in low.items()}),
        }
    )
    notes = [
        about_holes("owed", tr(text), survey.ids[owed & bit > 0], "treatment")
        for bit, text in treatment.OWED.items()
        if (owed & bit).any()
    ]
    if (recent > 0).any():
        text = tr("Owed: recently deposited loess (D.0.2) needs the checks of 5.1.3.")
        notes.append(about_holes("owed", text, survey.ids[recent > 0]))
    return Features(table, "Point", [Point(*place) for place in survey.xy]), notes


def region_layer(site: Site) -> tuple[Features, list[Note]]:
    """Return one point at the site, with its zone of Appendix B and all that is to be said of it."""
    region, thick = site.region, site.evaluated(site.base_m).ground.measures.thick_m
    notes = [
        *region.notes(site.beta0),
        *range_warnings(region, thick, site.survey.samples),
        *site.input_notes,
    ]
    row = {
        "shape": Point(*np.median(site.survey.xy, axis=0)),
        "region": region.zone,
        "subzone": region.subzone or None,
        "name": region.name,
        "beta0": site.beta0,
        "source": region.source,
        "n_samples": len(site.survey.samples),
        "notes": sentences(note.text for note in notes),
    }
    return REGION.of([row]), notes


def slice_table(site: Site) -> Features:
    """Return each slice's factors and products, so that the sums can be redone by hand."""
    holes = site.holes
    slices, at = holes.slices, holes.at
    self_weight = slices.per_slice(grading.is_self_weight(holes.ground.measures.dzs_mm))
    alpha, beta = collapse.factors(slices, True, at)
    beta = np.where(self_weight, beta, collapse.factors(slices, False, at)[1])
    terms = np.where(
        self_weight, collapse.collapse_terms(slices, True, at), collapse.collapse_terms(slices, False, at)
    )
    table = pd.DataFrame(
        {
            "hole_id": site.survey.ids[slices.hole],
            "top_m": slices.top_m,
            "bottom_m": slices.bottom_m,
            "h_mm": slices.height_m * 1000,
            "delta_zs": slices.delta_zs,
            "beta0": at.beta0,
            "dzs_part": collapse.self_weight_terms(slices, at.beta0),
            "delta_s": slices.delta_s,
            "alpha": np.where(beta > 0, alpha, np.nan),
            "beta": np.where(beta > 0, beta, np.nan),
            "ds_part": terms,
            "psh": slices.psh_kpa,
            "at_least": bounds_column(
                {
                    "psh": slices.psh_over,
                    **dict.fromkeys(("delta_s", "ds_part"), holes.tested.stands_in | holes.tested.too_light),
                }
            ),
        }
    )
    return Features(table[holes.sampled[slices.hole]].reset_index(drop=True))
