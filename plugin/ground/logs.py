"""Each hole as a log shows it: its strata, its samples and its verdict, in plain values."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, TypedDict

import numpy as np
import pandas as pd

from ..base.features import Features
from ..base.i18n import tr
from ..base.notes import AT_LEAST
from ..results.catalogue.survey import STATISTICS
from ..results.fields import FIELDS
from ..standards.gb50025.collapse import COLLAPSIBLE
from ..standards.gb50025.grading import BRIEF_GRADES
from ..survey.curves import curves_of
from ..survey.holes import Survey
from ..survey.samplecolumns import SUMMED_UP
from .site import Site

_SAME_M = 0.05
_FEWEST_TO_VARY = 6  # samples, for a coefficient of variation


class Bed(NamedTuple):
    """One stratum in a log, between two depths below the collar.

    code: the stratum's number, such as ②.
    name: empty for a gap in the log.
    """

    code: str
    name: str
    top_m: float
    bottom_m: float


class Sample(NamedTuple):
    """One sample as the lab gave it. NaN is untested.

    depth_m: of its middle, below the collar.
    psh_over: psh is only known to be greater than ``psh_kpa``.
    curve: pairs of a pressure, kPa, and δs at it, if several were tested.
    s_under, zs_under: the lab wrote δs, or δzs, only as under 0.015.
    left_out: its δs and δzs, if the engineer has left them out.
    """

    depth_m: float
    delta_s: float
    delta_zs: float
    psh_kpa: float = np.nan
    psh_over: bool = False
    curve: Sequence[tuple[float, float]] = ()
    s_under: bool = False
    zs_under: bool = False
    left_out: Sequence[float] = ()

    @property
    def coefficients(self) -> list[str]:
        """δs and δzs as the lab wrote them."""
        return [
            f"<{COLLAPSIBLE}" if under else f"{value:.3f}" if value == value else "–"
            for value, under in ((self.delta_s, self.s_under), (self.delta_zs, self.zs_under))
        ]


class Log(NamedTuple):
    """One hole, ready to be drawn. Depths are below the collar, and NaN is unknown.

    collar_m: the level of the collar.
    lower_m: the lower limit, as tested.
    short: the hole stops above the lower limit.
    figures: the texts that are printed under the hole on a section.
    dry: the hole is stated to have met no groundwater.
    """

    hole_id: str
    collar_m: float
    depth_m: float
    water_m: float
    lower_m: float
    short: bool
    figures: Sequence[str]
    beds: Sequence[Bed]
    samples: Sequence[Sample]
    dry: bool = False

    @property
    def water(self) -> str:
        """The depth of groundwater, in print."""
        return f"{self.water_m:.1f}" if self.water_m == self.water_m else tr("not met") if self.dry else "–"


def stratum_codes(strata: pd.DataFrame) -> pd.Series:
    """Number the strata that have no number, by how deep they usually lie."""
    order = strata.groupby("stratum")["bottom"].median().sort_values().index
    taken = set(strata["code"])
    free = (
        code
        for number in range(10_000)
        if (code := chr(0x2460 + number) if number < 20 else str(number + 1)) not in taken
    )
    stated = strata[strata["code"] != ""].groupby("stratum")["code"].first()
    usual = {name: stated[name] if name in stated else next(free) for name in order}
    return strata["code"].mask(strata["code"] == "", strata["stratum"].map(usual))


def beds_of(strata: pd.DataFrame | None, count: int) -> list[list[Bed]]:
    """Return the beds of each of ``count`` holes, from the top down and with no gap between them."""
    found: list[list[Bed]] = [[] for _ in range(count)]
    rows = (
        ()
        if strata is None
        else zip(
            strata["hole"], stratum_codes(strata), *(strata[name] for name in ("stratum", "top", "bottom"))
        )
    )
    for hole, code, name, top_m, bottom_m in rows:
        beds = found[hole]
        from_m = beds[-1].bottom_m if beds else 0.0
        if from_m + _SAME_M < top_m < bottom_m:
            beds.append(Bed("", "", from_m, top_m))
            from_m = top_m
        beds.append(Bed(code, name, from_m, bottom_m))
    return found


def _middles_m(samples: pd.DataFrame) -> np.ndarray:
    return samples[["top", "bottom"]].astype(float).mean(axis=1).to_numpy()


def samples_of(survey: Survey, coefficient: str = "delta_s") -> list[list[Sample]]:
    """Return each hole's samples as the lab gave them. ``coefficient`` names the column shown as δs."""
    table, found = survey.samples, [list[Sample]() for _ in survey.ids]
    curves = curves_of(table)
    pressures_kpa = curves.pressures_kpa.tolist()
    columns = (table[name].tolist() for name in (coefficient, "delta_zs", "psh", "psh_over"))
    s_under = table["s_under"].eq(True) & (coefficient == "delta_s")
    for struck, hole, under, zs_under, tests, *values in zip(
        survey.struck.tolist(),
        table["hole"],
        s_under,
        table["zs_under"].eq(True),
        curves.delta_s.tolist(),
        _middles_m(table).tolist(),
        *columns,
    ):
        curve = [(kpa, value) for kpa, value in zip(pressures_kpa, tests) if value == value]
        left_out = struck if any(value == value for value in struck) else ()
        found[hole].append(
            Sample._make([*values, curve if len(curve) > 1 else (), under, zs_under, left_out])
        )
    return found


def written(value: float, at_least: object = False) -> str:
    """Write a sum in millimetres, rounded up so that it stays on its own side of a limit; NaN as a dash."""
    return "–" if np.isnan(value) else AT_LEAST * bool(at_least) + f"{np.ceil(round(value, 1)):.0f}"


def hole_logs(site: Site) -> list[Log]:
    """Return every hole's log, at the site's foundation depth, with the design Δzs, Δs and grade."""
    survey, natural, holes = site.survey, site.evaluated(site.base_m), site.holes
    ground, beds, samples = holes.ground, beds_of(survey.strata, len(survey.ids)), samples_of(survey)
    depths = np.fmax(survey.number("depth_m"), [own[-1].bottom_m if own else np.nan for own in beds])
    tested = np.array([own[-1].depth_m if own else np.nan for own in samples])
    depths = np.fmax(np.fmax(depths, tested), np.where(np.isnan(depths), natural.tested_m, np.nan))
    collars, water = survey.number("collar_m"), survey.number("water_m")
    ds_mm, bounds = ground.ds_mm, holes.range.lower_bounds(site.region.zone)
    return [
        Log(
            survey.ids[at],
            collars[at],
            depths[at],
            water[at],
            natural.range.low.measures.lower_m[at],
            bool(natural.short[at]),
            (
                written(ground.measures.dzs_mm[at], bounds["dzs_mm"][at]),
                written(ds_mm[at], bounds["ds_mm"][at]),
                AT_LEAST * bool(bounds["grade"][at]) + BRIEF_GRADES[ground.grade[at]]
                if holes.graded[at]
                else "–",
            ),
            beds[at],
            samples[at],
            bool(survey.holes["dry"].iloc[at]),
        )
        for at in range(len(survey.ids))
    ]


def strata_of_samples(survey: Survey, beds: Sequence[Sequence[Bed]]) -> tuple[list[str], str]:
    """Return the number and name of each sample's stratum, and the label given to samples in none."""
    other = tr("All samples") if survey.strata is None else tr("In no stratum")
    depths_m = np.maximum(_middles_m(survey.samples), 1e-6)
    within = [
        next(
            (
                f"{bed.code} {bed.name}"
                for bed in beds[hole]
                if bed.name and bed.top_m < depth <= bed.bottom_m
            ),
            other,
        )
        for hole, depth in zip(survey.samples["hole"], depths_m)
    ]
    return within, other


class _Statistics(TypedDict, total=False):
    """One quantity of one stratum. Samples that have only a bound are only counted."""

    stratum: str
    quantity: str
    count: int
    least: float
    most: float
    mean: float
    cv: float | None


def _summary(stratum: str, quantity: str, values: pd.Series) -> _Statistics:
    """Sum up some values. Their coefficient of variation needs six of them."""
    mean = values.mean()
    return {
        "stratum": stratum,
        "quantity": quantity,
        "count": len(values),
        "least": float(f"{values.min():.4g}"),
        "most": float(f"{values.max():.4g}"),
        "mean": float(f"{mean:.3g}"),
        "cv": values.std() / mean if len(values) >= _FEWEST_TO_VARY and mean > 0 else None,
    }


def strata_statistics(survey: Survey) -> Features:
    """Sum up each stratum's thickness and tests (4.2.3 item 4). With no strata, all the samples are one."""
    beds, samples = beds_of(survey.strata, len(survey.ids)), survey.samples
    within, other = strata_of_samples(survey, beds)
    named = sorted((bed for own in beds for bed in own if bed.name), key=lambda bed: bed.code)
    # A hole's last bed is not passed through, and a bound is no value: it is only counted.
    passed = [bed for own in beds for bed in own[:-1] if bed.name]
    bounds = {
        "delta_s": ("s_under", f"δs < {COLLAPSIBLE}"),
        "delta_zs": ("zs_under", f"δzs < {COLLAPSIBLE}"),
        "psh": ("psh_over", tr("psh not reached")),
    }
    values = samples.assign(
        **{name: samples[name].mask(samples[flag].eq(True)) for name, (flag, _) in bounds.items()}
    )
    rows: list[_Statistics] = []
    for stratum in dict.fromkeys([*(f"{bed.code} {bed.name}" for bed in named), other]):
        own = values[np.array(within, object) == stratum] if within else values
        thick = [bed.bottom_m - bed.top_m for bed in passed if f"{bed.code} {bed.name}" == stratum]
        found = {tr("Thickness of the stratum (m)"): pd.Series(thick, dtype=float)}
        found |= {tr(FIELDS[name].alias): own[name].astype(float).dropna() for name in SUMMED_UP}
        rows += [_summary(stratum, quantity, each) for quantity, each in found.items() if len(each)]
        rows += [
            {"stratum": stratum, "quantity": title, "count": count}
            for flag, title in bounds.values()
            if (count := own[flag].eq(True).sum())
        ]
    return STATISTICS.of(rows)
