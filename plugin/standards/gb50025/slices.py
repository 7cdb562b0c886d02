"""Soil profiles as slices: the depths that each lab sample stands for."""

from __future__ import annotations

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
        return Slices(self.count, *(column[rows] for column in columns))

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
        return np.broadcast_to(value, (self.count,))[self.hole]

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

    def regraded(self, rise_m: np.ndarray) -> Slices:
        """Count the depths from a design ground. A cut removes slices, and fill adds none.

        rise_m: (holes,) fill (+) or cut (-) at each collar.
        """
        rise = self.per_slice(rise_m)
        moved = replace(self, top_m=np.maximum(self.top_m + rise, 0), bottom_m=self.bottom_m + rise)
        return moved.take(moved.bottom_m > 1e-9)

    def total(self, values: np.ndarray) -> np.ndarray:
        """Return the (holes,) sum of a value over each hole's slices.

        values: (slices,). A NaN makes its hole's sum NaN.
        """
        return np.bincount(self.hole, weights=values, minlength=self.count).astype(float)

    def greatest(self, values: np.ndarray, where: np.ndarray | bool = True, empty: float = 0.0) -> np.ndarray:
        """Return the (holes,) greatest value among each hole's chosen slices, or ``empty`` if it has none.

        values: (slices,); NaN is left out.
        where: (slices,) marks the chosen ones; all by default.
        """
        chosen = np.broadcast_to(where, values.shape) & ~np.isnan(values)
        hole = self.hole[chosen]
        starts = np.flatnonzero(np.diff(hole, prepend=-1))
        result = np.full(self.count, empty, float)
        if len(starts):
            result[hole[starts]] = np.maximum.reduceat(values[chosen], starts)
        return result

    def depth_leaving(self, collapse_mm: np.ndarray, residual_mm: float) -> np.ndarray:
        """Return the least depth below which a hole's collapse sums to ``residual_mm`` or less.

        Collapse is linear within a slice. The depth is 0 where the whole sum is within the limit.

        collapse_mm: (slices,) each slice's part of the sum.
        Returns: (holes,) m below the ground.
        """
        from_top = np.cumsum(self.total(collapse_mm))[self.hole] - np.cumsum(collapse_mm) + collapse_mm
        excess = np.round(from_top - residual_mm, 5)
        over = (excess > 0) & (collapse_mm > 0)
        share = np.minimum(excess / np.where(over, collapse_mm, 1), 1)
        return self.greatest(self.top_m + share * self.height_m, over)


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
