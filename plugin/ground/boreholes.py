"""The evaluated borehole layer, and the slice-by-slice sums behind it."""

from __future__ import annotations

import re

import numpy as np
import pandas as pd
from shapely.geometry import Point

from ..base.features import Features, bounds_column
from ..base.i18n import sentences
from ..base.notes import Note
from ..results.catalogue.survey import REGION
from ..standards.gb50025 import collapse, grading
from ..survey.holecolumns import PROFILE_DEPTHS
from ..survey.holes import Survey
from ..tables.values import folded
from .evaluation import Evaluation
from .holeflags import hole_notes
from .ranges import Need, most_needed
from .region import range_warnings
from .site import Site

_HIGH = {"dzs_mm": "dzs_hi_mm", "ds_mm": "ds_hi_mm", "thick_m": "thick_hi_m", "lower_m": "lower_hi_m"}


def yes_no(flags: np.ndarray, known: np.ndarray | bool = True) -> np.ndarray:
    """Return a column of True and False, with None where the answer is not known.

    flags: (n,) the answers.
    known: (n,) booleans, or one for all.
    """
    return np.where(known, np.asarray(flags, bool).astype(object), np.array(None))


def hole_kinds(survey: Survey) -> np.ndarray:
    """Return the kind of each hole: as stated, or as its id (TJ1, ZK1) shows.

    Returns: (holes,) "pit", "borehole" or None.
    """
    patterns = {"pit": r"t[jkp]|探[井坑]|pit", "borehole": r"zk|bh|钻"}
    by_id = [
        next((kind for kind, start in patterns.items() if re.match(start, folded(name))), None)
        for name in survey.holes.get("own_id", survey.ids)
    ]
    return np.where(
        survey.holes["kind"].notna(), survey.holes["kind"].to_numpy(object), np.array(by_id, object)
    )


def _rating_columns(holes: Evaluation) -> dict[str, np.ndarray]:
    """Return the sums and depths as tested, and the rating of the high end. What is not known is empty."""
    (low, ground, *_), slices = holes.range, holes.slices
    tested, high = low.measures, ground.measures
    no_dzs = holes.sampled & ~holes.profiles.has_dzs & (tested.dzs_mm == 0) & (high.dzs_mm > 0)
    untyped = ~holes.sampled & np.isnan(high.dzs_mm) & (low.site_type < ground.site_type)
    told = holes.sampled | holes.short | holes.profiles.survey.holes["reached"].notna().to_numpy()
    return {
        "dzs_mm": np.where(no_dzs, np.nan, tested.dzs_mm),
        "ds_mm": low.ds_mm,
        "thick_m": tested.thick_m,
        "lower_m": tested.lower_m,
        "site_type": grading.type_names(np.where(untyped, grading.UNKNOWN, ground.site_type)),
        "grade": np.where(holes.graded, ground.grade, np.nan),
        "large": yes_no(ground.large, ~np.isnan(high.lower_m)),
        "degree": collapse.degree(slices.greatest(slices.delta_s, holes.sampled[slices.hole], np.nan)),
        "reached": yes_no(~holes.short, told & ~holes.profiles.endings.unconfirmed),
    }


def _columns_to_read_back(site: Site) -> dict[str, np.ndarray | float]:
    """Return the columns that let the layer stand in for the samples in a later step."""
    holes, survey = site.holes, site.survey
    slices, tested, high = holes.slices, holes.range.low.measures, holes.ground.measures
    no_psh_m = slices.greatest(slices.bottom_m, collapse.collapsible(slices) & np.isnan(slices.psh_kpa))
    earlier_rise_m = np.where(holes.sampled, 0, np.nan_to_num(survey.number("rise_m")))
    return {
        "found_m": site.base_m,
        "loess_reg": site.region.zone,
        **{name: survey.number(name) for name in ("collar_m", "depth_m", "water_m")},
        "ds_sw_mm": tested.ds_sw_mm,
        "ds_nsw_mm": tested.ds_nsw_mm,
        **{name: getattr(high, name) for name in PROFILE_DEPTHS[:-1]},
        "nopsh_m": np.where(holes.sampled, no_psh_m, survey.number("nopsh_m")),
        "rise_m": site.cut_and_fill.at_holes_m if site.cut_and_fill else earlier_rise_m,
        "dry": yes_no(survey.holes["dry"], survey.holes["dry"].to_numpy(bool)),
    }


def _lower_bounds(holes: Evaluation, needs: dict[str, Need]) -> list[str]:
    """Return the field ``at_least``, which names each hole's figures that are only lower bounds."""
    bounds = holes.range.lower_bounds(holes.at.zone)
    marks = {name: bounds[name] for name in (*_HIGH, "grade", "site_type", "large")}
    marks |= {field: bounds[name] for name, field in _HIGH.items()}
    for name, need in needs.items():
        marks[f"treat_{name.lower()}_m"] = holes.range.may_need_more(name, need.treat_m)
    return bounds_column({name: where & holes.graded for name, where in marks.items()})


def borehole_layer(site: Site) -> Features:
    """Return each hole's sums and depths as tested, and the design figures of its rating and treatment."""
    holes, survey, cases = site.holes, site.survey, site.holes.range.cases()
    needs = {name: most_needed(*cases, name) for name in ("A", "B", "C", "C1")}
    high = {**holes.ground.measures._asdict(), "ds_mm": holes.ground.ds_mm}
    table = pd.DataFrame(
        {
            "hole_id": survey.ids,
            "kind": hole_kinds(survey),
            **_rating_columns(holes),
            **{f"treat_{name.lower()}_m": need.treat_m for name, need in needs.items()},
            **{f"cut_{name.lower()}_m": needs[name].cut_m for name in "ABC"},
            "recent_m": site.recent_m,
            "notes": hole_notes(holes),
            **_columns_to_read_back(site),
            "at_least": _lower_bounds(holes, needs),
            **{field: high[name] for name, field in _HIGH.items()},
        }
    )
    if (surveys := survey.holes["survey"]).nunique() > 1:
        table["survey"] = surveys.mask(surveys == "").to_numpy(object)
    return Features(table, "Point", [Point(*place) for place in survey.xy])


def region_layer(site: Site) -> tuple[Features, list[Note]]:
    """Return one point at the site, with its region of Appendix B and all that is to be said of it."""
    region, thick = site.region, site.evaluated(site.base_m).range.low.measures.thick_m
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
    self_weight = slices.per_slice(holes.range.low.site_type == grading.SELF_WEIGHT)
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
            "beta0": slices.per_slice(at.beta0),
            "dzs_part": collapse.self_weight_terms(slices, at.beta0),
            "delta_s": slices.delta_s,
            "alpha": np.where(beta > 0, alpha, np.nan),
            "beta": np.where(beta > 0, beta, np.nan),
            "ds_part": terms,
            "psh": slices.psh_kpa,
            "at_least": bounds_column({"psh": slices.psh_over}),
        }
    )
    if not np.isnan(struck := site.survey.struck).all():
        table[["out_ds", "out_dzs"]] = struck[slices.sample]
    return Features(table[holes.sampled[slices.hole]].reset_index(drop=True))
