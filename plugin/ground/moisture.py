"""What the holes say of the water in the soil that is to be treated."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.i18n import listing, mark, tr
from ..standards.gb50025.methods import Setting
from .judgements import TESTED_SHARE, WET_BED_M
from .nearby import Nearby
from .site import Site

_NAMES = (mark("saturation"), mark("water content"), mark("groundwater depth"))


class Soil(NamedTuple):
    """The means over the treated layer, weighted by thickness, of each hole that is sampled there.

    Arrays are (n,), with NaN where a hole has no such test.

    w, wp: the water content and the plastic limit, %.
    rho_d: the dry density, g/cm³.
    """

    w: np.ndarray
    wp: np.ndarray
    rho_d: np.ndarray


class Moisture(NamedTuple):
    """The water in a layer that is to be treated.

    setting: with the least favourable of the holes' means.
    outstanding: a sentence that names what is not known and could rule a method out; empty if nothing is.
    wettest: the setting with the w and Sr of the wettest bed.
    partial: the tests (sr, w, wp, rho_d) that leave some of the layer untested.
    """

    setting: Setting
    outstanding: str
    soil: Soil
    wettest: Setting
    partial: frozenset[str]


def water_depth_m(site: Site, points: np.ndarray, near: Nearby) -> np.ndarray:
    """Return the least depth of groundwater below the natural ground that the near holes show.

    Ground that stands above a hole's collar is that much farther from its water.

    points: (places, 2) coordinates, m.
    Returns: (places,) m; NaN where no hole near met any.
    """
    if np.isnan(site.water_m).all():
        return np.full(len(points), np.nan)
    level_m, collar_m, found = site.natural_level_m(points), site.survey.number("collar_m"), np.nan
    for weight, hole in near.by_rank():
        depth_m = site.water_m[hole] + np.fmax(level_m - collar_m[hole], 0)
        found = np.fmin(found, np.where(weight > 0, depth_m, np.nan))
    return np.asarray(found)


def _wettest_bed(hole: np.ndarray, heights_m: np.ndarray, values: np.ndarray) -> float:
    """Return the greatest mean over a bed's thickness of tested soil, within any one hole."""
    hole, heights_m, values = (each[~np.isnan(values)] for each in (hole, heights_m, values))
    edges, sums = (np.append(0, np.cumsum(each)) for each in (heights_m, heights_m * values))
    fits = edges[:-1] + WET_BED_M <= edges[np.searchsorted(hole, hole, "right")] + 1e-6
    means = (np.interp(edges[:-1] + WET_BED_M, edges, sums) - sums[:-1]) / WET_BED_M
    return np.fmax.reduce(means[fits].round(6), initial=np.nan)


def with_moisture(
    setting: Setting,
    site: Site,
    holes: np.ndarray,
    base_m: float,
    beds: bool = True,
    waters_m: np.ndarray | None = None,
) -> Moisture:
    """Add the least favourable of some holes' groundwater depth, mean saturation and mean water content.

    holes: (n,) rows of the survey.
    base_m: the top of the treated layer, below the natural ground. Fill above that is untested.
    beds: whether to look for the wettest bed too.
    waters_m: (holes,) depths of groundwater that replace the site's; NaN where none was met.
    """
    slices, tests, bottom = site.natural, site.soil_tests, base_m + setting.treat_m
    rows = slices.rows_within(holes, base_m, bottom)
    group = np.unique(slices.hole[rows], return_inverse=True)[1]
    ends = np.minimum(slices.bottom_m[rows], bottom)
    heights = ends - np.maximum(slices.top_m[rows], base_m)
    spans = ends[np.diff(group, append=-1) != 0] - base_m if len(rows) else np.zeros(1)
    partial, found = set(), {}
    for name in ("sr", *Soil._fields):
        values = getattr(tests, name)[rows]
        untested = np.isnan(values)
        known = np.bincount(group, heights * ~untested, 1)
        total = np.bincount(group, heights * np.where(untested, 0, values), 1)
        found[name] = (total / np.where(known > 0, known, np.nan)).round(9)
        if (known < TESTED_SHARE * spans).any() or known.max() < TESTED_SHARE * setting.treat_m:
            partial.add(name)
    sr, w, wp, rho_d = found.values()
    wettest, driest = np.fmax.reduce(w), np.fmin.reduce(w)
    water_m = np.fmin.reduce((site.water_m if waters_m is None else waters_m)[holes])
    setting = setting._replace(
        sr_percent=np.fmax.reduce(sr),
        w_percent=wettest if wettest > 18 and (wettest > 22 or driest >= 10) else driest,
        water_below_base_m=water_m - base_m,
        over_wp=np.fmax.reduce(w - wp),
    )
    no_water = np.isnan(water_m) and not (site.dry_to_m[holes] >= bottom).any()
    missing = [tr(name) for name, lacks in zip(_NAMES, ("sr" in partial, "w" in partial, no_water)) if lacks]
    text = tr("What is not known may rule out a method (table 6.1.11): {names}.", names=listing(missing))
    bed_sr, bed_w = (
        _wettest_bed(group, heights, each[rows]) if beds else np.nan for each in (tests.sr, tests.w)
    )
    in_a_bed = setting._replace(
        sr_percent=np.fmax(setting.sr_percent, bed_sr), w_percent=np.fmax(wettest, bed_w)
    )
    outstanding = text if missing and setting.treat_m > 0 else ""
    return Moisture(setting, outstanding, Soil(w, wp, rho_d), in_a_bed, frozenset(partial))
