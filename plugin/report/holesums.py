"""One hole's layer table, as the engine summed it for some base and load."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import groupby
from math import isnan
from typing import Any

import numpy as np

from ..base.i18n import listing, mark, sentences, tr
from ..ground.evaluation import Evaluation
from ..ground.needs import Setting
from ..results.fields import NONE
from ..standards.gb50025 import collapse
from ..standards.gb50025.slices import Slices
from .blocks import Block, Paragraph, Struck, Table

UNTESTED = "*"
_SAME_MM = 0.5


def number(value: float, decimals: int) -> str:
    """Write a figure with no idle zeros."""
    return tr(NONE) if isnan(value) else f"{round(value, decimals) + 0.0:.10g}"


def _numbers(values: np.ndarray, decimals: int) -> list[str]:
    """As :func:`number`, for a whole column."""
    return [tr(NONE) if isnan(each) else f"{each:.10g}" for each in (values.round(decimals) + 0.0).tolist()]


def struck_cell(row: Mapping[str, Any], name: str) -> Struck | None:
    """Return a slice's δs or δzs, if the engineer has left it out."""
    value = row.get({"delta_s": "out_ds", "delta_zs": "out_dzs"}.get(name, ""))
    return None if value is None or np.isnan(value) else Struck(number(value, 5))


def _as_tested(high: Slices, low: Slices) -> np.ndarray:
    """Mark the δzs, δs and psh (3 × slices) of a hole's high profile that its tests give too."""
    if not len(low.top_m):
        return np.zeros((3, len(high.top_m)), bool)
    at = np.maximum(np.searchsorted(low.top_m, high.middle_m) - 1, 0)
    within = (low.top_m[at] < high.middle_m) & (high.middle_m < low.bottom_m[at])
    pairs = ((getattr(each, name) for each in (high, low)) for name in ("delta_zs", "delta_s", "psh_kpa"))
    return np.array([within & (np.abs(own - tested[at]) < 1e-9) for own, tested in pairs])


def _rows(holes: Evaluation, hole: int, self_weight: bool) -> tuple[list[list[str]], np.ndarray]:
    """Return a row for each slice, or for each run of sound ones, and the two sums."""
    slices, low = (each.take(each.rows_of(hole)) for each in (holes.high.slices, holes.slices))
    alpha, beta = collapse.factors(slices, self_weight, holes.at)
    own_weight = collapse.self_weight_terms(slices, holes.at.beta0)
    loaded = collapse.collapse_terms(slices, self_weight, holes.at)
    left_mm, rows = np.maximum(loaded.sum() - np.cumsum(loaded), 0), []
    stars = np.where(_as_tested(slices, low), "", UNTESTED).tolist()

    def marked(values: np.ndarray, column: int, decimals: int) -> list[str]:
        texts = zip(_numbers(values, decimals), stars[column], np.isnan(values).tolist())
        return [text if is_blank else text + star for text, star, is_blank in texts]

    tops, bottoms = _numbers(slices.top_m, 2), _numbers(slices.bottom_m, 2)
    delta_zs, delta_s, psh = (
        marked(slices.delta_zs, 0, 4),
        marked(slices.delta_s, 1, 4),
        marked(slices.psh_kpa, 2, 0),
    )
    alphas, betas = (_numbers(np.where(beta != 0, each, np.nan), 3) for each in (alpha, beta))
    for weak, group in groupby(range(len(beta)), collapse.collapsible(slices).tolist().__getitem__):
        run = list(group)
        for first, at in zip(run, run) if weak else [(run[0], run[-1])]:
            depths = [
                tops[first],
                bottoms[at],
                number(1000 * float(slices.bottom_m[at] - slices.top_m[first]), 0),
            ]
            if weak:
                tests = [
                    delta_zs[at],
                    f"{own_weight[at]:.1f}",
                    delta_s[at],
                    alphas[at],
                    betas[at],
                    f"{loaded[at]:.1f}",
                ]
                onset = ">" * bool(slices.psh_over[at]) + psh[at]
            else:
                sound = [f"<{collapse.COLLAPSIBLE}{max(own[first : at + 1])}" for own in stars[:2]]
                tests, onset = [sound[0], "0.0", sound[1], tr(NONE), tr(NONE), "0.0"], tr(NONE)
            rows.append([*depths, *tests, f"{left_mm[at]:.0f}", onset])
    return rows, np.array([own_weight.sum(), loaded.sum()])


def _caption(holes: Evaluation, name: str, rise_m: float) -> str:
    at = holes.at
    said = (
        (True, tr("base {depth:g} m", depth=at.base_m)),
        (True, f"β0 = {float(at.beta0):.4g}"),
        (at.pressure_kpa, f"{at.pressure_kpa:g} kPa"),
        (rise_m > 0, tr("under {depth:g} m of fill", depth=rise_m)),
        (rise_m < 0, tr("after {depth:g} m of cut", depth=-rise_m)),
    )
    return tr("{hole}: {setting}", hole=name, setting=listing(text for applies, text in said if applies))


def hole_sums(holes: Evaluation, hole: int, self_weight: bool, setting: Setting) -> Iterator[Block]:
    """Yield the table, and say so where the hole's figures are not its sums."""
    rows, sums_mm = _rows(holes, hole, self_weight)
    header = [
        *(tr("Top (m)"), tr("Bottom (m)"), "h (mm)", "δzs", "β0·δzs·h", "δs", "α", "β", "α·β·δs·h"),
        *(tr("Left below (mm)"), "psh (kPa)"),
    ]
    total = [tr("Total"), "", "", "", f"{sums_mm[0]:.1f}", "", "", "", f"{sums_mm[1]:.1f}", "", ""]
    name, measures = holes.profiles.survey.ids[hole], holes.ground.measures
    yield Table(
        _caption(holes, name, setting.rise_m), header, [*rows, total], [True] * len(header), has_total=True
    )
    taken = {"Δzs": measures.dzs_mm, "Δs": measures.ds_sw_mm if self_weight else measures.ds_nsw_mm}
    is_soaked = setting.district >= 0 or holes.profiles.survey.number("dzs_meas")[hole] >= 0
    text = (
        mark("By the soaking test, {name} is taken as {figure} mm.")
        if is_soaked
        else mark("By the holes round this short one, {name} is taken as {figure} mm.")
        if holes.short[hole] and holes.profiles.has_dzs[hole]
        else mark("By the survey's report, {name} is taken as {figure} mm.")
    )
    differing = [
        tr(text, name=symbol, figure=number(values[hole], 1))
        for (symbol, values), sum_mm in zip(taken.items(), sums_mm)
        if abs(values[hole] - sum_mm) > _SAME_MM
    ]
    if (
        is_soaked
        and (more_m := measures.lower_m[hole] - collapse.lower_limit_m(holes.high.slices)[hole]) > 0.005
    ):
        differing.append(
            tr("Its lower limit and its depths of residual collapse lie {depth:.2f} m deeper.", depth=more_m)
        )
    survey, limit_m = (
        holes.profiles.survey,
        np.broadcast_to(holes.profiles.limit_m, holes.sampled.shape)[hole],
    )
    left_out = survey.struck_depths_m.get(hole, ())
    said = [
        *differing,
        *(tr("The sample at {depth:g} m is left out by a decision.", depth=top_m) for top_m in left_out),
        tr("By a decision, the soil is sound from {depth:g} m below the natural ground.", depth=limit_m)
        * bool(limit_m >= 0),
    ]
    if any(said):
        yield Paragraph(sentences(said))
