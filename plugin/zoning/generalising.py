"""Make a map of classes plain enough to build by. No cell ever gets a better class than it had.

Classes are criteria × cells. One class is no better than another if it is no better by any criterion.
"""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..base.progress import stop_if_cancelled
from ..ground.judgements import THIN_STRIP_M
from ..surfaces.points import distance_to, grouped, spacing_m
from .patchwork import Cells

SLIVER_CELLS = 16
LEAST_ZONE_M2, _MOST_BY_DEFAULT_M2 = 1000.0, 10_000.0
_MARGIN = 1.12  # on a least area, for what smoothing the outline takes off
_ROUNDS = 40
_SHEET_PARTS = 500  # of the site: about 1 cm² on an A3 sheet, which can just hold a name


class _Map:
    """Classes being raised. Nothing spreads from one ``part`` of the map into another."""

    def __init__(self, cells: Cells, classes: np.ndarray, part: np.ndarray | None) -> None:
        self.cells, self.classes = cells, classes.astype(int)
        self.part = np.zeros(classes.shape[1], int) if part is None else part
        first, second = cells.neighbours
        open_ = self.part[first] == self.part[second]
        self.pairs = first[open_], second[open_]

    def patches(self) -> np.ndarray:
        stop_if_cancelled()
        return self.cells.connected(np.vstack([self.classes, self.part]))

    def _small(self, least_cells: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Return each cell's patch, and the pairs of cells across the edges of the small patches."""
        patch = self.patches()
        small = np.bincount(patch, self.cells.inside) < least_cells
        across = np.flatnonzero(patch[self.pairs[0]] != patch[self.pairs[1]])
        first, second = (each[across] for each in self.pairs)
        own, other = np.concatenate([first, second]), np.concatenate([second, first])
        return patch, own[small[patch[own]]], other[small[patch[own]]]

    def _join(self, patch: np.ndarray, own: np.ndarray, other: np.ndarray) -> bool:
        """Give the patches of the cells ``own`` the least worse class of the cells ``other`` beside them."""
        step = self.classes[:, other] - self.classes[:, own]
        fits = np.flatnonzero((step >= 0).all(axis=0))
        fits = fits[np.argsort(step.sum(axis=0)[fits], kind="stable")]
        small, at = np.unique(patch[own[fits]], return_index=True)
        source = np.full(patch.max() + 1, -1)
        source[small] = other[fits[at]]
        joining = np.flatnonzero(source[patch] >= 0)
        self.classes[:, joining] = self.classes[:, source[patch[joining]]]
        return bool(len(fits))

    def join_rings(self, holes: np.ndarray) -> bool:
        """Let worse ground close over each milder patch that lies within one spacing of its only hole."""
        patch, own, other = self._small(np.inf)
        cells, row = self.cells, self.cells.row_at(holes)
        within = np.abs(cells.centres[row] - holes).max(axis=1) <= cells.grid.cell_m
        of_holes, place = patch[row[within]], np.zeros((patch.max() + 1, 2))
        place[of_holes] = holes[within]
        ring = np.bincount(of_holes, minlength=len(place)) == 1
        ring[patch[own[(self.classes[:, other] < self.classes[:, own]).any(axis=0)]]] = False
        rows = np.flatnonzero(ring[patch])
        ring[patch[rows[np.hypot(*(cells.centres[rows] - place[patch[rows]]).T) > spacing_m(holes)]]] = False
        return self._join(patch, own[ring[patch[own]]], other[ring[patch[own]]])

    def level_rim(self) -> None:
        """Give the cells on the boundary one class with the next ones in, so that it cuts off no crumbs."""
        outer, inner = self.cells.rim
        same = self.part[outer] == self.part[inner]
        for criterion in self.classes:
            np.maximum.at(criterion, inner[same], criterion[outer[same]])
            criterion[outer[same]] = criterion[inner[same]]

    def _around(self, patch: np.ndarray, rows: np.ndarray, within_m: float) -> tuple[np.ndarray, np.ndarray]:
        """Return the cells of its part in a box round a patch, the nearest first, and their distances."""
        cells, own = self.cells, self.cells.centres[rows]
        around = cells.within(own.min(axis=0) - within_m, own.max(axis=0) + within_m)
        around = around[(self.part[around] == self.part[rows[0]]) & (patch[around] != patch[rows[0]])]
        apart_m = distance_to(own, cells.centres.take(around, axis=0))
        order = np.argsort(apart_m, kind="stable")
        return around[order], apart_m[order]

    def _grow(self, patch: np.ndarray, own: np.ndarray, least_cells: float) -> bool:
        """Spread each small patch over the nearest cells until it is large enough.

        Say whether there was any.
        """
        cells, small = self.cells, np.flatnonzero(np.isin(patch, np.unique(patch[own])))
        reach_m = 2 * np.sqrt(least_cells) * cells.grid.cell_m
        for rows in (small[each] for each in grouped(patch[small])):
            stop_if_cancelled()
            wanted = max(least_cells - cells.inside[rows].sum(), 4)
            for within_m in (reach_m / 8, reach_m / 3, reach_m):  # most find their cells close by
                around, apart_m = self._around(patch, rows, within_m)
                count = np.searchsorted(np.cumsum(cells.inside[around]), wanted) + 1
                if count <= len(around) and apart_m[count - 1] < within_m - cells.grid.cell_m:
                    break
            taken = around[:count]
            self.classes[:, taken] = np.maximum(self.classes[:, taken], self.classes[:, rows[:1]])
        return bool(len(small))

    def merge_small(self, least_cells: float, grow: bool) -> None:
        for _ in range(_ROUNDS):
            patch, own, other = self._small(least_cells)
            if not len(own) or not (
                self._join(patch, own, other) or (grow and self._grow(patch, own, least_cells))
            ):
                return

    def _thin(self, width_cells: float) -> np.ndarray:
        """Return the rows of the cells in the strips of a patch that are narrower than this."""
        patch = self.cells.filled(self.patches())
        around = np.pad(patch, 1, "edge")
        sides = around[:-2, 1:-1], around[2:, 1:-1], around[1:-1, :-2], around[1:-1, 2:]
        inner = np.all([side == patch for side in sides], axis=0)
        if inner.all():
            return np.zeros(0, int)
        core = ndimage.distance_transform_edt(inner) > width_cells / 2 - 0.5
        distance, source = ndimage.distance_transform_edt(~core, return_indices=True)
        wide = (distance <= width_cells / 2 + 1.5) & (patch[tuple(source)] == patch) & core.any()
        return np.flatnonzero(~wide.ravel()[self.cells.numbers])

    def join_ribbons(self, width_cells: float) -> None:
        """Give each cell of a thin strip the class of the nearest worse ground within that width."""
        thin, before, pad = self._thin(width_cells), self.classes.copy(), int(width_cells) + 1
        rows = np.pad(self.cells.rows, pad, constant_values=-1)
        down, across = np.divmod(self.cells.numbers, self.cells.grid.columns)
        steps = np.indices((2 * pad + 1,) * 2).reshape(2, -1).T
        apart = np.hypot(*(steps - pad).T)
        for south, east in steps[np.argsort(apart, kind="stable")[1 : (apart <= width_cells + 1).sum()]]:
            if not len(thin):
                return
            other = rows[down[thin] + south, across[thin] + east]
            step = before[:, other] - before[:, thin]
            worse = (
                (other >= 0)
                & (step >= 0).all(axis=0)
                & step.any(axis=0)
                & (self.part[other] == self.part[thin])
            )
            self.classes[:, thin[worse]] = before[:, other[worse]]
            thin = thin[~worse]


def without_slivers(cells: Cells, classes: np.ndarray, least_m2: float = 0.0) -> np.ndarray:
    """Let each small patch and thin strip join worse ground beside it. One that is the worst there stays."""
    found, least_cells = _Map(cells, classes, None), max(least_m2 / cells.grid.cell_m**2, SLIVER_CELLS)
    found.merge_small(least_cells, grow=False)
    found.join_ribbons(max(np.sqrt(least_cells) / 3, 2))
    found.merge_small(least_cells, grow=False)
    return found.classes


def generalised(
    cells: Cells,
    classes: np.ndarray,
    least_m2: float,
    part: np.ndarray | None = None,
    holes: np.ndarray | None = None,
) -> np.ndarray:
    """As :func:`without_slivers`, but a small patch of the worst ground grows to the least area.

    Given the places of the ``holes``, a milder one draws no ring.
    """
    found, least = _Map(cells, classes, part), least_cells(cells, least_m2)
    found.level_rim()
    found.merge_small(least, grow=True)
    for _ in range(2):
        before = found.classes.copy()
        found.join_ribbons(_strip_cells(cells, least_m2))
        if (before == found.classes).all():
            break
        found.level_rim()
        found.merge_small(least, grow=True)
    while holes is not None and found.join_rings(holes):
        pass
    return found.classes


def at_least_area(cells: Cells, classes: np.ndarray, least_m2: float, part: np.ndarray) -> np.ndarray:
    """Bring the patches to the least area again, once the lines between ``part``s have cut them."""
    found = _Map(cells, classes, part)
    found.merge_small(least_cells(cells, least_m2), grow=True)
    return found.classes


def least_cells(cells: Cells, least_m2: float) -> float:
    return max(_MARGIN * least_m2 / cells.grid.cell_m**2, 1)


def _strip_cells(cells: Cells, least_m2: float) -> float:
    """Return the width of a thin strip: 12 m, held between a sixth and a half of the least square's side."""
    side_m = np.sqrt(least_m2)
    return float(np.clip(THIN_STRIP_M, side_m / 6, side_m / 2)) / cells.grid.cell_m


def without_small_parts(cells: Cells, unit: np.ndarray, least_m2: float, strips: bool = False) -> np.ndarray:
    """Share out the small parts of units that have no order, and their thin ``strips``, among the nearest."""
    if not np.ptp(unit):
        return unit

    def shared_out(gone: np.ndarray) -> np.ndarray:
        if gone.all():
            return np.full(len(unit), np.bincount(unit).argmax())
        kept = np.zeros(cells.grid.shape, bool)
        kept.ravel()[cells.numbers] = ~gone
        source = ndimage.distance_transform_edt(~kept, return_distances=False, return_indices=True)
        return unit[cells.rows[tuple(source)].ravel()[cells.numbers]]

    if strips:
        side = 2 * int(np.ceil(_strip_cells(cells, least_m2) / 2 - 0.5)) + 1
        units = cells.filled(unit)
        core = ndimage.minimum_filter(units, side) == ndimage.maximum_filter(units, side)
        unit = shared_out(~ndimage.maximum_filter(core, side).ravel()[cells.numbers])
    outer, inner = cells.rim
    unit = unit.copy()
    for _ in range(3):
        unit[outer] = unit[inner]
        patch = cells.connected(unit[None])
        first, second = (patch[each] for each in cells.neighbours)
        bordering = np.union1d(
            first[first != second], second[first != second]
        )  # a detached piece stays whole
        sizes = np.bincount(patch, cells.inside)
        small = np.isin(patch, bordering[sizes[bordering] < least_cells(cells, least_m2)])
        if not small.any():
            break
        unit = shared_out(small)
    return unit


def default_least_m2(xy: np.ndarray, site_m2: float = 0.0) -> float:
    """Return a square of half the holes' spacing, or the least that shows on a sheet of the site if more.

    The holes can show nothing much smaller.
    """
    by_holes = np.clip(round((spacing_m(xy) / 2) ** 2, -2), LEAST_ZONE_M2, _MOST_BY_DEFAULT_M2)
    return float(max(by_holes, float(f"{site_m2 / _SHEET_PARTS:.2g}")))
