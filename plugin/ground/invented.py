"""Invented loess ground with a known truth. The example site and the benchmarks are both drilled in it.

The origin is the south-west corner.
"""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..base.i18n import mark

WIDTH_M, HEIGHT_M = 1200.0, 800.0
LAB_SCATTER, HOLE_SCATTER, SHORT_SHARE = 0.3, 0.1, 0.1
_SOUND = 0.007  # δs of the buried soil, and of all below the lower limit
_SWELLS = ("scarp", "ground", "depth", "strength", "share", "bed", "rough depth", "rough strength")


class InventedGround:
    """Two terraces parted by a scarp, with a gully cut into the loess, and a buried soil.

    The land tells the thickness only in part: the scarp is not as high as the loess is thicker, and the
    ground also tilts and swells for reasons of its own. A ``flat`` site has neither scarp nor gully. Its
    loess thickens slowly, and its levels tell nothing.

    seed: the same seed gives the same ground and the same samples.
    """

    def __init__(self, seed: int, flat: bool = False) -> None:
        self.flat = flat
        self.random = rng = np.random.RandomState(seed)  # the generator whose stream numpy never changes
        self._waves = {
            name: (
                rng.normal(0, 1 / (35 if "rough" in name else 170), (2, 40)),
                rng.uniform(0, 2 * np.pi, 40),
            )
            for name in _SWELLS
        }
        turn = rng.uniform(-0.5, 0.5)
        self._uphill = np.array([np.cos(turn), np.sin(turn)])
        self._scarp_m, self._scarp_width_m = rng.uniform(-150, 150), rng.uniform(6, 16)
        self._low_m, self._thicker_m = rng.uniform(5, 10), rng.uniform(8, 15)
        self._step_m = self._thicker_m * rng.uniform(0.8, 1.8)
        self._tilt = rng.uniform(0.002, 0.012) * self._uphill + rng.normal(0, 0.003, 2)
        self._gully_m, self._gully_width_m = rng.uniform(-220, 220), rng.uniform(22, 45)
        self._gully_depth_m = rng.uniform(4, 9)
        self._strength = rng.uniform(0.85, 1.15)

    def _swell(self, name: str, xy: np.ndarray) -> np.ndarray:
        waves, phases = self._waves[name]
        return np.cos(xy @ waves + phases).sum(axis=1) / np.sqrt(20)

    def _along_across_m(self, xy: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        offset = xy - (WIDTH_M / 2, HEIGHT_M / 2)
        return offset @ self._uphill, offset @ (self._uphill[::-1] * (-1, 1))

    def upland(self, xy: np.ndarray) -> np.ndarray:
        """Return (n,) shares that run from 0 on the low terrace to 1 on the high one.

        xy: (n, 2) coordinates, m.
        """
        beyond = self._along_across_m(xy)[0] - self._scarp_m + 45 * self._swell("scarp", xy)
        return (1 + np.tanh(beyond / (400 if self.flat else 2 * self._scarp_width_m))) / 2

    def cut_m(self, xy: np.ndarray) -> np.ndarray:
        """Return the (n,) depths of soil that the gully has taken off the top.

        xy: (n, 2) coordinates, m.
        """
        return self._cut_m(xy, self.upland(xy))

    def _cut_m(self, xy: np.ndarray, upland: np.ndarray) -> np.ndarray:
        along, across = self._along_across_m(xy)
        aside = (across - self._gully_m - 40 * np.sin(along / 130)) / self._gully_width_m
        return self._gully_depth_m * (0.45 + 0.55 * upland) * np.exp(-(aside**2)) * (not self.flat)

    def level_m(self, xy: np.ndarray) -> np.ndarray:
        """Return the (n,) levels of the natural ground.

        xy: (n, 2) coordinates, m.
        """
        plain = 1310 + xy @ self._tilt * (0.3 if self.flat else 1) + 0.7 * self._swell("ground", xy)
        upland = self.upland(xy)
        return plain + self._step_m * upland * (not self.flat) - self._cut_m(xy, upland)

    def landform(self, xy: np.ndarray) -> np.ndarray:
        """Return the (n,) names of the landforms, in English.

        xy: (n, 2) coordinates, m.
        """
        names = np.where((self.upland(xy) > 0.5) & (not self.flat), mark("high terrace"), mark("low terrace"))
        return np.where(self.cut_m(xy) > 2, mark("gully"), names)

    def _uncut_m(self, xy: np.ndarray) -> np.ndarray:
        varied = np.exp(0.08 * self._swell("depth", xy) + 0.03 * self._swell("rough depth", xy))
        return (self._low_m + self._thicker_m * self.upland(xy)) * varied

    def lower_limit_m(self, xy: np.ndarray) -> np.ndarray:
        """Return the (n,) true depths of the lower limit below the natural ground.

        xy: (n, 2) coordinates, m.
        """
        return np.maximum(self._uncut_m(xy) - self.cut_m(xy), 0)

    def _buried_soil_m(self, xy: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return its top and its bottom. Only the older, high terrace has it."""
        top = self._uncut_m(xy) * (0.55 + 0.04 * self._swell("bed", xy)) - self.cut_m(xy)
        return top, top + np.clip(3.6 * self.upland(xy) - 1.8, 0, None)

    def drill(self, xy: np.ndarray, scatter: float = 1.0, short_share: float = 0.0) -> pd.DataFrame:
        """Sample every metre to 3 m below the lower limit.

        xy: (holes, 2) coordinates, m.
        scatter: scales the scatter between samples and between holes; 0 gives the ground itself.
        short_share: the share of the holes that stop above the lower limit.
        Returns: a row for each sample, with its hole's row, its depth (m) and its tests.
        """
        rng, lower, upland = self.random, self.lower_limit_m(xy), self.upland(xy)
        counts = np.floor(lower).astype(int) + 4
        short = (rng.uniform(size=len(xy)) < short_share) & (lower > 6)
        counts = np.where(short, (lower * rng.uniform(0.4, 0.85, len(xy))).astype(int), counts)
        hole = np.repeat(np.arange(len(xy)), counts)
        depth = np.arange(len(hole)) - np.searchsorted(hole, hole) + 1.0

        def noise(spread: float, count: int = len(hole)) -> np.ndarray:
            return np.exp(scatter * spread * rng.normal(size=count) - (scatter * spread) ** 2 / 2)

        varied = np.exp(0.12 * self._swell("strength", xy) + 0.04 * self._swell("rough strength", xy))
        peak = (self._strength * (0.04 + 0.022 * upland) * varied * noise(HOLE_SCATTER, len(xy)))[hole]
        share = np.clip(0.25 + 0.5 * upland + 0.06 * self._swell("share", xy), 0.05, 0.9)[hole]
        down = (depth + self.cut_m(xy)[hole]) / self._uncut_m(xy)[hole]
        bed_top, bed_bottom = (each[hole] for each in self._buried_soil_m(xy))
        is_loess = (depth <= lower[hole]) & ~((depth > bed_top) & (depth <= bed_bottom))
        delta_s = np.where(is_loess, 0.02 + (peak - 0.02) * (1 - down), _SOUND) * noise(LAB_SCATTER)
        water = (11 + 6 * (1 - upland[hole]) + 0.18 * depth) * noise(0.08)
        void_ratio = (0.82 + 5 * delta_s) * noise(0.03)
        return pd.DataFrame(
            {
                "hole": hole,
                "depth": depth,
                "delta_s": delta_s.round(3),
                "delta_zs": (delta_s * share * np.minimum(depth / 4, 1) * noise(0.15)).round(3),
                "psh": np.where(
                    delta_s.round(3) >= 0.015,
                    np.minimum((42 + 5 * depth + 0.7 / delta_s) * noise(0.15), 198).round(),
                    np.nan,
                ),
                "sr": (water * 2.7 / void_ratio).round(),
                "w": water.round(1),
                "rho_d": (2.7 / (1 + void_ratio)).round(2),
                "wp": (21 - 4.5 * upland[hole]).round(1),
            }
        )

    def strata(self, xy: np.ndarray, depth_m: np.ndarray) -> pd.DataFrame:
        """Return the strata that some holes pass.

        xy: (holes, 2) coordinates, m.
        depth_m: (holes,) how deep they are drilled.
        Returns: a row for each stratum, with its hole's row, its name and the depth of its bottom, m.
        """
        (bed_top, bed_bottom), lower = self._buried_soil_m(xy), self.lower_limit_m(xy)
        names = (
            mark("topsoil"),
            mark("Malan loess"),
            mark("buried soil"),
            mark("loessial silt"),
            mark("silty clay"),
        )
        bottoms = np.column_stack(
            [
                np.full(len(xy), 0.6),
                np.where(bed_bottom > bed_top + 0.3, bed_top, lower),
                bed_bottom,
                lower,
                depth_m,
            ]
        )
        bottoms = np.maximum.accumulate(np.minimum(bottoms, depth_m[:, None]).round(1), axis=1)
        hole, bed = np.nonzero(np.diff(bottoms, prepend=0, axis=1) > 0.05)
        return pd.DataFrame({"hole": hole, "stratum": np.array(names)[bed], "bottom": bottoms[hole, bed]})

    def scatter_holes(self, count: int) -> np.ndarray:
        """Return (count, 2) coordinates, m, of holes laid out roughly on a grid, as a survey does."""
        rows = max(2, round(np.sqrt(count * HEIGHT_M / WIDTH_M)))
        columns = -(-count // rows)
        row, column = np.divmod(np.arange(count), columns)
        jitter = self.random.uniform(0.15, 0.85, (count, 2))
        return (np.column_stack([column, row]) + jitter) * (WIDTH_M / columns, HEIGHT_M / rows)
