"""Soil profiles as slices: the depths that each lab sample stands for."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

USUAL_SPACING_M = 1.0  # 4.1.9 item 3: what a hole's only sample stands for
_TOUCH_M = 0.005


@dataclass(frozen=True)
class Slices:
    """The slices of ``count`` holes, in order of hole and depth. Arrays are (slices,).

    hole, sample: each slice's hole, and its row in the sample table.
    top_m, bottom_m: depths below the ground.
    delta_s, delta_zs: the coefficients of collapsibility δs and of self-weight collapsibility δzs; NaN if
        untested.
    psh_kpa: the initial collapse pressure; NaN if untested.
    psh_over: marks a psh that is only known to be greater.
    """

    count: int
    hole: np.ndarray
    sample: np.ndarray
    top_m: np.ndarray
    bottom_m: np.ndarray
    delta_s: np.ndarray
    delta_zs: np.ndarray
    psh_kpa: np.ndarray
    psh_over: np.ndarray

    @property
    def height_m(self) -> np.ndarray:
        """Each slice's thickness."""
        return self.bottom_m - self.top_m

    @property
    def middle_m(self) -> np.ndarray:
        """The depth of each slice's middle."""
        return (self.top_m + self.bottom_m) / 2

    def take(self, rows: np.ndarray) -> Slices:
        """Return some of the slices. The holes keep their numbers.

        rows: indices or a mask.
        """
        columns = (
            self.hole,
            self.sample,
            self.top_m,
            self.bottom_m,
            self.delta_s,
            self.delta_zs,
            self.psh_kpa,
            self.psh_over,
        )
        rows = np.flatnonzero(rows) if rows.dtype == bool else rows
        return Slices(self.count, *(column.take(rows) for column in columns))

    def repeated(self, times: int) -> Slices:
        """Return the same holes so many times over, numbered on."""
        copies = self.take(np.tile(np.arange(len(self.hole)), times))
        first = np.repeat(self.count * np.arange(times), len(self.hole))
        return replace(copies, count=self.count * times, hole=copies.hole + first)

    def rows_of(self, hole: int) -> np.ndarray:
        """Return the rows of one hole's slices."""
        return np.arange(*np.searchsorted(self.hole, [hole, hole + 1]))

    def rows_within(self, holes: np.ndarray, top_m: float, bottom_m: float) -> np.ndarray:
        """Return the rows, in order, of some holes' slices that reach between two depths.

        holes: (n,) their numbers, in any order.
        """
        starts, ends = np.searchsorted(self.hole, np.unique(holes) + np.array([[0], [1]]))
        counts = ends - starts
        rows = np.arange(counts.sum()) + np.repeat(ends - np.cumsum(counts), counts)
        return rows[(self.bottom_m[rows] > top_m) & (self.top_m[rows] < bottom_m)]

    def per_slice(self, value: np.ndarray | float) -> np.ndarray:
        """Give each slice its hole's value.

        value: (holes,) or one for all.
        """
        if not np.ndim(value):
            return np.full(len(self.hole), value)
        return np.broadcast_to(value, (self.count,)).take(self.hole)

    def split(self, depth_m: np.ndarray | float) -> Slices:
        """Cut in two each slice that spans a depth.

        depth_m: (holes,) or one for all. NaN cuts nothing.
        """
        cut = self.per_slice(depth_m)
        spans = (self.top_m < cut - 1e-9) & (cut + 1e-9 < self.bottom_m)
        parts = self.take(np.repeat(np.arange(len(cut)), 1 + spans))
        lower = np.flatnonzero(spans) + np.arange(1, spans.sum() + 1)
        parts.bottom_m[lower - 1] = parts.top_m[lower] = cut[spans]
        return parts

    def split_at(self, depths_m: Sequence[float]) -> Slices:
        """Cut every hole at each of a few rising depths, as :meth:`split` would at one after another."""
        above, within = np.zeros((2, len(self.hole)), np.int8)
        for depth_m in depths_m:
            above += self.top_m >= depth_m - 1e-9
            within += self.bottom_m > depth_m + 1e-9
        rows = np.repeat(np.arange(len(above)), 1 + np.maximum(within - above, 0))
        parts, lower = self.take(rows), np.flatnonzero(rows[1:] == rows[:-1]) + 1
        earlier_cuts = np.arange(len(lower)) - np.searchsorted(rows[lower], rows[lower])
        parts.bottom_m[lower - 1] = parts.top_m[lower] = np.take(depths_m, above[rows[lower]] + earlier_cuts)
        return parts

    def from_design_ground(self, rise_m: np.ndarray) -> Slices:
        """Count the depths from a design ground. A cut removes slices, and fill adds none.

        rise_m: (holes,) fill (+) or cut (-) at each collar.
        """
        rise = self.per_slice(rise_m)
        moved = replace(self, top_m=np.maximum(self.top_m + rise, 0), bottom_m=self.bottom_m + rise)
        left = moved.bottom_m > 1e-9
        return moved if left.all() else moved.take(left)

    def total(self, values: np.ndarray) -> np.ndarray:
        """Return the (holes,) sum of a value over each hole's slices.

        values: (slices,). A NaN makes its hole's sum NaN.
        """
        return np.bincount(self.hole, weights=values, minlength=self.count).astype(float)

    def any(self, marked: np.ndarray) -> np.ndarray:
        """Mark the holes that have any marked slice.

        marked: (slices,) booleans.
        """
        found = np.zeros(self.count, bool)
        found[self.hole[marked]] = True
        return found

    def greatest(self, values: np.ndarray, where: np.ndarray | bool = True, empty: float = 0.0) -> np.ndarray:
        """Return the (holes,) greatest value among each hole's chosen slices, or ``empty`` if it has none.

        values: (slices,); NaN is left out.
        where: (slices,) marks the chosen ones; all by default.
        """
        rows = np.flatnonzero(where & ~np.isnan(values))
        return self._greatest_of(rows, values.take(rows), empty)

    def _greatest_of(self, rows: np.ndarray, values: np.ndarray, empty: float) -> np.ndarray:
        hole, result = self.hole.take(rows), np.full(self.count, empty, float)
        if len(rows):
            starts = np.append(0, np.flatnonzero(hole[1:] != hole[:-1]) + 1)
            result[hole[starts]] = np.maximum.reduceat(values, starts)
        return result

    def depth_leaving(self, collapse_mm: np.ndarray, residual_mm: float) -> np.ndarray:
        """Return the least depth below which a hole's collapse sums to ``residual_mm`` or less.

        Collapse is linear within a slice. The depth is 0 where the whole sum is within the limit.

        collapse_mm: (slices,) each slice's part of the sum.
        Returns: (holes,) m below the ground.
        """
        return self.depths_leaving(collapse_mm, [residual_mm])[0]

    def depths_leaving(self, collapse_mm: np.ndarray, residuals_mm: Sequence[float]) -> list[np.ndarray]:
        """As :meth:`depth_leaving`, for each of several limits.

        collapse_mm: (slices,) each slice's part of the sum.
        """
        from_top = np.cumsum(self.total(collapse_mm)).take(self.hole) - np.cumsum(collapse_mm) + collapse_mm
        found = []
        for residual_mm in residuals_mm:
            excess = np.round(from_top - residual_mm, 5)
            rows = np.flatnonzero((excess > 0) & (collapse_mm > 0))
            last = rows[np.diff(self.hole.take(rows), append=-1) != 0]  # each hole's deepest such slice
            top_m, share = self.top_m[last], np.minimum(excess[last] / collapse_mm[last], 1)
            found.append(self._greatest_of(last, top_m + share * (self.bottom_m[last] - top_m), 0))
        return found


def slice_bounds(hole: np.ndarray, top_m: np.ndarray, bottom_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the top and the bottom of the slice that each sample stands for.

    A sample at one depth reaches to the midpoints on either side. So does a short core, taken at its top. Any
    other range is a layer and stands for itself.

    hole: (samples,) each one's hole. They are in order of hole and depth.
    top_m, bottom_m: (samples,) depths below the collar; the second is NaN for a sample at one depth.
    """
    if not len(hole):
        return top_m, bottom_m
    first = np.diff(hole, prepend=-1) != 0
    last = np.roll(first, -1)
    length = bottom_m - top_m
    touches = ~last & (np.abs(np.roll(top_m, -1) - bottom_m) <= _TOUCH_M)
    mostly_touching = (2 * np.bincount(hole, touches) > np.bincount(hole, ~last))[hole]
    layer = (length >= USUAL_SPACING_M - _TOUCH_M) | ((length > 0) & mostly_touching)
    # A thin range that touches a layer is a layer too.
    layer |= (length > 0) & ((touches & np.roll(layer, -1)) | np.roll(touches & layer, 1))

    above = top_m - np.roll(np.where(layer, bottom_m, top_m), 1)
    below = np.roll(top_m, -1) - top_m
    reach_up = np.where(np.roll(layer, 1), above, above / 2)
    reach_down = np.where(np.roll(layer, -1), below, below / 2)
    spacing = np.where(first & last, USUAL_SPACING_M, below)
    reach_up = np.where(first, np.where(top_m <= spacing + 1e-9, top_m, spacing / 2), reach_up)
    reach_down = np.where(last, np.where(first | (above <= 0), USUAL_SPACING_M, above) / 2, reach_down)
    return np.where(layer, top_m, top_m - reach_up), np.where(layer, bottom_m, top_m + reach_down)
