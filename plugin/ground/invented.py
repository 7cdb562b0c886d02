"""Invented loess ground with a known truth: a low terrace rising to a tableland.

The example site and the simulations in the benchmarks are both drilled in it.
"""

from __future__ import annotations

import numpy as np
import pandas as pd

WIDTH_M, HEIGHT_M = 1200.0, 800.0


class InventedGround:
    """A smooth trend with random swells of a few hundred metres. The origin is the south-west corner."""

    def __init__(self, seed: int) -> None:
        self.random = np.random.RandomState(seed)  # the generator whose stream numpy never changes
        self._waves = self.random.normal(0, 1 / 170, (4, 2, 40))
        self._phases = self.random.uniform(0, 2 * np.pi, (4, 40))

    def _swell(self, number: int, xy: np.ndarray) -> np.ndarray:
        return np.cos(xy @ self._waves[number] + self._phases[number]).sum(axis=1) / np.sqrt(20)

    def upland(self, xy: np.ndarray) -> np.ndarray:
        """Return 0 on the terrace and 1 on the tableland."""
        along = 0.8 * xy[:, 0] / WIDTH_M + 0.2 * xy[:, 1] / HEIGHT_M + 0.045 * self._swell(0, xy)
        return 1 / (1 + np.exp(-(along - 0.52) * 6.5))

    def level_m(self, xy: np.ndarray) -> np.ndarray:
        return 1310 + 42 * self.upland(xy)

    def lower_limit_m(self, xy: np.ndarray) -> np.ndarray:
        return (3.4 + 23 * self.upland(xy)) * np.exp(0.1 * self._swell(1, xy))

    def drill(self, xy: np.ndarray, scatter: float = 0.12) -> pd.DataFrame:
        """Sample every metre to 2 m below the lower limit, with this relative lab scatter."""
        lower, upland = self.lower_limit_m(xy), self.upland(xy)
        counts = np.floor(lower).astype(int) + 2
        hole = np.repeat(np.arange(len(xy)), counts)
        depth = np.arange(len(hole)) - np.searchsorted(hole, hole) + 1.0
        noise = np.exp(scatter * self.random.normal(size=(3, len(hole))))
        peak = ((0.034 + 0.026 * upland) * np.exp(0.13 * self._swell(2, xy)))[hole]
        share = np.clip(0.12 + 0.68 * upland + 0.06 * self._swell(3, xy), 0.05, 0.9)[hole]
        delta_s = (
            np.where(depth <= lower[hole], 0.018 + (peak - 0.018) * (1 - depth / lower[hole]), 0.007)
            * noise[0]
        )
        water = (11 + 7 * (1 - upland[hole]) + 0.18 * depth) * noise[2] ** 0.3
        return pd.DataFrame(
            {
                "hole": hole,
                "depth": depth,
                "delta_s": delta_s.round(3),
                "delta_zs": (delta_s * share * np.minimum(depth / 4, 1) * noise[1] ** 0.5).round(3),
                "psh": np.where(
                    delta_s >= 0.0145, ((42 + 7 * depth + 0.55 / delta_s) * noise[2] ** 0.5).round(), np.nan
                ),
                "sr": (water * 2.7).round(),
                "w": water.round(1),
            }
        )

    def scatter_holes(self, count: int) -> np.ndarray:
        """Lay holes out roughly on a grid, as a survey does."""
        rows = max(2, round(np.sqrt(count * HEIGHT_M / WIDTH_M)))
        columns = -(-count // rows)
        row, column = np.divmod(np.arange(count), columns)
        jitter = self.random.uniform(0.15, 0.85, (count, 2))
        return (np.column_stack([column, row]) + jitter) * (WIDTH_M / columns, HEIGHT_M / rows)
