"""The depth of the groundwater, and what a rise of it would reach (5.1.5, Appendix F)."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple, TypedDict

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..base.features import Features, as_rows, bounds_of
from ..base.i18n import tr
from ..base.notes import ANY_DEPTH, Note, buildings_listed, outstanding, warning
from ..base.questions import Question
from ..ground.moisture import water_depth_m
from ..ground.nearby import Nearby
from ..ground.site import Site
from ..results.catalogue.siting import GROUNDWATER, WATER_RISE
from ..results.results import Results
from ..standards.gb50025.collapse import DEFAULT_COMPRESSION_M
from ..zoning.groundmap import GroundMap
from ..zoning.patchwork import Cells
from .rows import CheckedBuilding


class _Rise(TypedDict):
    """Depths are below the planned ground."""

    water_m: float
    risen_m: float
    loaded_m: float  # the bottom of the compression depth
    enters: str  # yes, no or unknown
    at_least: str


class RiseRow(_Rise):
    shape: BaseGeometry
    name: str
    kind: str  # building or plot


def _depths_m(
    site: Site, points: np.ndarray, near: Nearby, rise_m: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Return the water's depth below the planned ground, and where none was met, how deep it is dry."""
    met_m = water_depth_m(site, points, near) + rise_m
    dry_m = near.most(np.where(site.dry_to_m > 0, site.dry_to_m, np.nan)) + rise_m
    return met_m, np.where(np.isnan(met_m), dry_m, met_m)


def _row(site: Site, met_m: np.ndarray, proved_m: np.ndarray, loaded_m: float) -> _Rise:
    """``enters`` is unknown where the holes do not show that the water lies deep enough."""
    enters = np.round(np.fmin.reduce(met_m) - site.water_rise_m, 6) < loaded_m
    water_m = np.fmin.reduce(met_m) if enters else proved_m.min()
    is_bound = water_m > 0 and water_m != np.fmin.reduce(met_m)
    return {
        "water_m": water_m,
        "risen_m": np.maximum(water_m - site.water_rise_m, 0),
        "loaded_m": loaded_m,
        "enters": "yes"
        if enters
        else "no"
        if round(water_m - site.water_rise_m, 6) >= loaded_m
        else "unknown",
        "at_least": bounds_of(dict.fromkeys(("water_m", "risen_m"), is_bound)),
    }


def _of_buildings(site: Site, buildings: Sequence[CheckedBuilding]) -> Iterator[RiseRow]:
    for building in (each for each in buildings if each["assessed"]):
        judged, under = building["working"].judged, building["working"].under
        near, rise_m = judged.needs.near.take(under), judged.needs.setting.rise_m[under]
        loaded_m = building["found_m"] + np.nan_to_num(building["compress_m"], nan=DEFAULT_COMPRESSION_M)
        if building["footing"] == "pile" or building["method"] == "piles":
            # Piles load the soil below their tips.
            length_m = np.fmax(building["pile_m"], building.get("pile_len_m", np.nan))
            loaded_m = max(loaded_m, building["found_m"] + length_m + DEFAULT_COMPRESSION_M)
        found = _row(site, *_depths_m(site, judged.points[under], near, rise_m), loaded_m)
        yield {**found, "shape": building["shape"], "name": building["name"], "kind": "building"}


class MappedWater(NamedTuple):
    """The groundwater under the map's cells. Arrays are (cells,), in m below the planned ground.

    met_m: its depth; NaN where no hole near met any.
    proved_m: that depth, or else how deep the ground is known to be dry.
    wets_loess: the given rise reaches collapsible soil that is graded as dry.
    """

    cells: Cells
    met_m: np.ndarray
    proved_m: np.ndarray
    wets_loess: bool

    @classmethod
    def of(cls, site_map: GroundMap) -> MappedWater:
        site, cells, ground = site_map.model.site, site_map.cells, site_map.ground
        met_m, proved_m = _depths_m(site, cells.centres, site_map.near, site_map.rise_m)
        soaked = (met_m - site.water_rise_m < ground.measures.lower_m) & (ground.grade > 0)
        wets_loess = site.water_rise_m and not site.wetted_at(cells.centres[soaked]).all()
        return cls(Cells(cells.grid, cells.area), met_m, proved_m, bool(wets_loess))


def _of_plots(site: Site, water: MappedWater, plots: Features) -> Iterator[RiseRow]:
    """Open land has no compression depth."""
    (cells, met_m, proved_m, _), table = water, plots.table
    is_open = table["use"].notna() & table["class"].isna()
    for name, shape, skipped in zip(table["name"], plots.shapes, is_open | table["grade"].isna()):
        if not skipped:
            rows = cells.under(shape.intersection(cells.area))
            found = _row(site, met_m[rows], proved_m[rows], site.base_m + DEFAULT_COMPRESSION_M)
            yield {**found, "shape": shape, "name": name, "kind": "plot"}


def _said(site: Site, rows: Sequence[RiseRow], results: Results) -> None:
    reached, unknown = ([row["name"] for row in rows if row["enters"] == each] for each in ("yes", "unknown"))
    if reached:
        text = tr(
            "A rise of {rise:g} m brings the groundwater within the compression depth of {names}. Their "
            "design must follow Appendix F too (5.1.5).",
            rise=site.water_rise_m,
            names=buildings_listed(reached),
        )
        results.findings.append(text)
    elif rows and not unknown:
        text = tr(
            "A rise of {rise:g} m leaves the groundwater below every compression depth.",
            rise=site.water_rise_m,
        )
        results.findings.append(text)
    if unknown:
        text = tr(
            "The holes do not show how deep the groundwater lies, so its rise is not checked at {names}.",
            names=buildings_listed(unknown),
        )
        results.notes.append(outstanding(Question.RISE_NOT_CHECKED, text, "groundwater"))


def groundwater(
    site: Site, water: MappedWater, buildings: Sequence[Mapping[str, object]], plots: Features | None
) -> Results:
    """Return the map, if any hole met water; and for a given rise, each building and plot.

    ``buildings`` are the ``workings`` of a plan's check.
    """
    results = Results("")
    if not np.isnan(water.met_m).all():
        results.rasters[GROUNDWATER.name] = water.cells.raster(np.maximum(water.met_m, 0))
    if not site.water_rise_m:
        return results
    rows = list(_of_buildings(site, as_rows(CheckedBuilding, buildings)))
    rows += _of_plots(site, water, plots) if plots else ()
    rows.sort(key=lambda row: ("yes", "unknown", "no").index(row["enters"]))
    results.layers[WATER_RISE.name] = WATER_RISE.of(rows)
    _said(site, rows, results)
    text = tr(
        "The groundwater may rise by {rise:g} m. Where no footing is given, the compression depth is 10 m.",
        rise=site.water_rise_m,
    )
    results.notes.append(Note("assumed", text, "groundwater"))
    if water.wets_loess:
        text = tr(
            "The risen groundwater reaches collapsible soil that is graded as if it stayed dry. Mark that "
            'ground under "Where groundwater may rise", so that α = 1 (4.4.4).'
        )
        results.notes.append(warning(Question.RISE_WETS_LOESS, text, "groundwater", ANY_DEPTH))
    return results
