"""The control table of a master plan: what the ground asks of each of the user's own areas."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np
from shapely.geometry import box
from shapely.geometry.base import BaseGeometry
from shapely.prepared import prep

from ..base.features import Features, bounds_of, shaped_rows
from ..base.geometry import Index, only_area, parts
from ..base.i18n import listing, sentences, tr
from ..base.notes import Note, outstanding
from ..base.progress import SILENT, Progress
from ..base.questions import Question
from ..standards.gb50025 import grading
from ..standards.gb50025.siting import KEEP_OFF, POOR
from ..standards.gb50025.treatment import round_up
from ..surfaces.grid import hull
from .earthworks import Earthworks
from .groundmap import GroundMap
from .patchwork import Patch
from .rows import (
    DRAINS_OF,
    MEAN_OF,
    PRESSURE_OF,
    TREATMENT_OF,
    Figure,
    PlotRow,
)
from .suitability import Siting, near_hazards

_TRACE_M2, _TRACE = 0.5, 0.005  # an overlap or a share that comes only of drawing
_MOST_VERTICES = 200  # of a piece that a plot is laid over
_BESIDE_GRADE = ("water", "slope", "recent", "saturated")  # which a plot's other figures do not show


def _pieces(shape: BaseGeometry) -> Iterator[BaseGeometry]:
    """Cut an area in halves until each piece is simple, so that a plot costs the same in any town."""
    for part in parts(shape, "Polygon"):
        west, south, east, north = part.bounds
        if len(part.wkb) < 16 * _MOST_VERTICES or max(east - west, north - south) < 1:
            yield part
            continue
        x, y = ((west + east) / 2, north) if east - west > north - south else (east, (south + north) / 2)
        rest = box(x, south, east, north) if x < east else box(west, y, east, north)
        for half in (box(west, south, x, y), rest):
            yield from _pieces(part.intersection(half))


class _Overlay:
    """Finds how much of a plot lies in each of some areas."""

    def __init__(self, areas: Sequence[BaseGeometry]) -> None:
        self.pieces = [(at, piece) for at, area in enumerate(areas) for piece in _pieces(area)]
        self.index = Index([piece for _, piece in self.pieces])

    def sizes_m2(self, shape: BaseGeometry) -> dict[int, float]:
        found = defaultdict[int, float](float)
        for at, piece in (self.pieces[each] for each in self.index.near(shape)):
            found[at] += piece.intersection(shape).area
        return {at: size for at, size in sorted(found.items()) if size > min(_TRACE_M2, shape.area / 100)}


class _Plots:
    def __init__(self, site_map: GroundMap, suitability: Features) -> None:
        self.site_map, model = site_map, site_map.model
        self.zones = _Overlay([zone.patch.shape for zone in site_map.zones])
        self.ranked, self.ranks = _Overlay(suitability.shapes), suitability.table["suit"].to_numpy(float)
        self.governs = suitability.table["governs"].tolist()
        self.known, self.between = model.area.intersection(model.surveyed), only_area(hull(model.graded_xy))
        self._is_inner = prep(self.known.intersection(self.between)).contains
        self._zone_of = np.zeros(len(site_map.cells.centres), int)
        for at, zone in enumerate(site_map.zones):
            self._zone_of[zone.patch.rows] = at

    def _reached(self, shape: BaseGeometry, zones: Sequence[int]) -> np.ndarray:
        """Return the rows of the cells that a plot reaches into, within the zones that it lies in."""
        cells = self.site_map.cells
        rows = cells.under(shape.buffer(0.71 * cells.grid.cell_m, 2))
        own = np.isin(self._zone_of[rows], zones) | bool(self.site_map.adoption)  # whose zones share cells
        return rows[own] if own.any() else cells.under(shape)

    def _suitability(self, shape: BaseGeometry) -> PlotRow:
        """Give the worst rank and its share. ``mean_rank`` counts what is not assessed as the worst."""
        sizes = self.ranked.sizes_m2(shape)
        ranks = np.nan_to_num(self.ranks[list(sizes)]).astype(int)
        shares = np.bincount(ranks, list(sizes.values()), KEEP_OFF + 1)[1:] / shape.area
        row: PlotRow = {"mean_rank": KEEP_OFF - shares @ np.arange(KEEP_OFF)[::-1]}
        poor = {self.governs[at] for at, rank in zip(sizes, ranks) if rank == POOR}
        row["poor_for"] = " ".join(name for name in _BESIDE_GRADE if name in poor) or None
        for worst in np.flatnonzero(shares)[-1:]:
            row |= {"suit": worst + 1, "suit_pct": np.ceil(100 * shares[worst] - 1e-6)}
        return row

    def row(self, shape: BaseGeometry) -> PlotRow:
        """Return what needs no other plot, with its ``patch`` if any of it is assessed."""
        site_map, is_inner = self.site_map, self._is_inner(shape)
        known = shape if is_inner else only_area(shape.intersection(self.known))
        sizes = self.zones.sizes_m2(known)
        unknown = 1 - known.area / shape.area if sizes else 1.0
        text = tr(
            "Not assessed: {share:.0%} of the plot lies outside the surveyed or mapped area.", share=unknown
        )
        is_beyond = not is_inner and known.difference(self.between).area > 0.1 * shape.area
        remarks = (
            text * bool(unknown > _TRACE),
            tr("Part of the plot lies beyond the outermost holes.") * is_beyond,
        )
        row: PlotRow = {"area_m2": shape.area, "pct_none": 100 * unknown, "notes": sentences(remarks)}
        if not sizes:
            return row
        zones, in_district = [site_map.zones[at] for at in sizes], defaultdict[str, float](float)
        for zone, size in zip(zones, sizes.values()):
            in_district[zone.district] += size
        classes, under = np.array([zone.classes for zone in zones]), site_map.cells.under(known)
        shares = np.bincount(classes[:, 0], list(sizes.values()), 5) / shape.area
        row["pct_0"], row["pct_1"], row["pct_2"], row["pct_3"], row["pct_4"] = 100 * shares
        for name, field in MEAN_OF.items():
            row[field] = site_map.treat_m(name)[under].mean()
        return {
            **row,
            **self._suitability(shape),
            "patch": Patch(known, self._reached(known, list(sizes))),
            "zones": listing((zone.name for zone in zones), None),
            "district": max(in_district, key=in_district.__getitem__),
            "grade": classes[:, 0].max(),
            "site_type": grading.SITE_TYPES[classes[:, 1].max()],
            "large": classes[:, 2].any(),
        }


def _add_needs(site_map: GroundMap, rows: Sequence[PlotRow]) -> None:
    """Give some plots the most that each class needs in them, all at once."""
    covered = site_map.over([row["patch"] for row in rows])
    figures: dict[Figure, np.ndarray] = {"thick_m": covered.range.high.measures.thick_m}
    low = {name: covered.lower_bounds[name] for name in ("grade", "site_type", "large", "thick_m", "canal_m")}
    for name, treatment in TREATMENT_OF.items():
        figures[treatment], low[treatment] = covered.treatment(name)
    for name in "ABCD":
        drains, pressure = DRAINS_OF[name], PRESSURE_OF[name]
        _, figures[drains], figures[pressure], figures["canal_m"] = covered.distances(name)
        low[drains], low[pressure] = covered.lower_bounds["prot_m"], covered.lower_bounds["press_m"]
    for at, row in enumerate(rows):
        for field, values in figures.items():
            row[field] = values[at]
        for name, mean in MEAN_OF.items():
            row[mean] = min(round_up(row[mean]), row[TREATMENT_OF[name]])
        partly = row["pct_none"] > 100 * _TRACE
        is_worst = {
            "grade": row["grade"] == 4,
            "site_type": row["site_type"] == "self_weight",
            "large": row["large"],
        }
        row["at_least"] = bounds_of(
            {name: (marks[at] or partly) and not is_worst.get(name) for name, marks in low.items()}
        )


def _as_a_site(row: PlotRow) -> tuple[float, ...]:
    worst = max(row.get("suit", POOR), POOR * (row["pct_none"] > 100 * _TRACE))
    return worst, round(row["mean_rank"], 2), row["mean_c_m"], row["mean_a_m"]


def plot_rows(
    site_map: GroundMap,
    options: Siting,
    suitability: Features,
    earthworks: Earthworks | None,
    progress: Progress = SILENT,
) -> tuple[list[PlotRow], list[Note]]:
    """Return each plot's shares by grade, its worst ground, and the most that each class needs in it.

    ``rank`` orders them as sites (4.2.1 item 5): by their worst suitability, their mean one, and then by
    class C's mean treatment.
    """
    judge, given, rows = _Plots(site_map, suitability), shaped_rows(PlotRow, options.plots), list[PlotRow]()
    hazards = near_hazards([plot["shape"] for plot in given], options.hazards)
    for plot, hazard in progress.over(list(zip(given, hazards))):
        row = plot | judge.row(plot["shape"])
        if earthworks and "patch" in row:
            row["cut_m3"], row["fill_m3"], row["fill_max"], row["cut_fill"] = earthworks.within(
                row["patch"].shape
            )
        row["notes"] = sentences([row["notes"], hazard * (not plot.get("use"))])
        rows.append(row)
    if assessed := [row for row in rows if "patch" in row]:
        _add_needs(site_map, assessed)
    assessed.sort(key=_as_a_site)
    for rank, row in enumerate(assessed, 1):
        row["rank"] = rank
    text = tr(
        "Each plot carries the most that any place in it needs, for the site's foundation depth and load. A "
        "deeper or heavier building is checked by itself."
    )
    notes = [Note("assumed", text, "plots")]
    if outside := [row["name"] for row in rows if row["pct_none"] > 100 * _TRACE]:
        text = tr(
            "These plots lie wholly or partly outside the surveyed or mapped area: {names}.",
            names=listing(outside),
        )
        notes.append(
            outstanding(Question.PLOTS_OUTSIDE_SURVEY, text, "plots")._replace(about="\n".join(outside))
        )
    return rows, notes
