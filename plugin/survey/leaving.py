"""A survey without the holes and the samples that the engineer leaves out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from .holes import Survey
from .samples import FLAGS

_SAME_M = 0.005


def sample_at(survey: Survey, hole: int, depth_m: float) -> int | None:
    """Return the row of the sample that is listed at a depth, or whose own range holds it."""
    rows = np.flatnonzero(survey.samples["hole"].to_numpy() == hole)
    top_m, bottom_m = (survey.samples[name].to_numpy(float)[rows] for name in ("top", "bottom"))
    within = (top_m < depth_m) & (depth_m <= bottom_m + _SAME_M)
    return next(map(int, (*rows[np.abs(top_m - depth_m) <= _SAME_M], *rows[within])), None)


def without(survey: Survey, holes: Sequence[int], samples: Sequence[int]) -> Survey:
    """Drop some holes, and blank the collapse tests of some samples, whose soil is then untested.

    The blanked δs and δzs are kept as ``out_delta_s`` and ``out_delta_zs``, to be drawn struck through.
    """
    table, is_out = survey.samples.copy(), np.isin(np.arange(len(survey.samples)), samples)
    for name in ("delta_s", "delta_zs") if samples else ():
        table[f"out_{name}"] = table[name].where(is_out)
    table.loc[is_out, list(table.filter(regex="^(delta_|ds_|psh$)"))] = np.nan
    table.loc[is_out, list(FLAGS)] = False
    kept = ~np.isin(np.arange(len(survey.xy)), holes)

    def of_kept(rows: pd.DataFrame) -> pd.DataFrame:
        own = rows[kept[rows["hole"].to_numpy(int)]].reset_index(drop=True)
        return own.assign(hole=(np.cumsum(kept) - 1)[own["hole"].to_numpy(int)])

    return replace(
        survey,
        holes=survey.holes[kept].reset_index(drop=True),
        xy=survey.xy[kept],
        samples=of_kept(table),
        strata=None if survey.strata is None else of_kept(survey.strata),
    )
