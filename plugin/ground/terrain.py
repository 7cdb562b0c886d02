"""The natural ground as the planner's terrain model shows it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import ndimage

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.notes import Note, about_holes
from ..surfaces.levels import LevelSurface
from ..survey.holes import Survey

AGREE_M = 1.0  # between a collar and the model, on level ground
SLOPE_OVER_M = 10.0
GULLY_M = 150.0  # a hollow up to this wide is a gully
_CELLS = 400  # along the longer side of the grid on which gullies are found


@dataclass(frozen=True)
class Terrain:
    """``measured`` gives the level at points, and NaN where the model has none."""

    name: str
    measured: Callable[[np.ndarray], np.ndarray]
    pixel_m: float
    survey: Survey

    def __post_init__(self) -> None:
        if (
            np.isnan(self.at_holes_m).all()
            or np.median(np.abs(self._off_m[np.isfinite(self._off_m)]).tolist() or 0) > 100
        ):
            raise InputError(
                "{name} covers no hole, or lies over 100 m from the collars. Check its CRS, and that it "
                "holds levels in metres.",
                name=self.name,
            )

    @cached_property
    def at_holes_m(self) -> np.ndarray:
        return self.measured(self.survey.xy)

    @cached_property
    def _off_m(self) -> np.ndarray:
        return self.survey.number("collar_m") - self.at_holes_m

    @cached_property
    def disagrees(self) -> np.ndarray:
        """Mark the collars that miss the model by more than its pixels on that slope could explain."""
        return np.abs(self._off_m) > AGREE_M + self.pixel_m * np.nan_to_num(self.slope(self.survey.xy))

    @cached_property
    def _beyond(self) -> LevelSurface:
        levels = np.where(np.isnan(self.at_holes_m), self.survey.number("collar_m"), self.at_holes_m)
        return LevelSurface(self.survey.xy, levels)

    def level_m(self, points: np.ndarray) -> np.ndarray:
        """Return the level, from the holes where the model has none."""
        levels = np.array(self.measured(points), float)
        if (gaps := np.isnan(levels)).any():
            levels[gaps] = self._beyond(points[gaps])
        return levels

    def slope(self, points: np.ndarray) -> np.ndarray:
        """Return the fall per metre, over 10 m or two pixels; NaN where the model does not reach."""
        half = max(SLOPE_OVER_M / 2, self.pixel_m)
        rises = (self.measured(points + step) - self.measured(points - step) for step in half * np.eye(2))
        return np.hypot(*rises) / (2 * half)

    @cached_property
    def _gullies(self) -> tuple[np.ndarray, float, np.ndarray]:
        low, high = self.survey.xy.min(axis=0) - 2 * GULLY_M, self.survey.xy.max(axis=0) + 2 * GULLY_M
        cell = max(float((high - low).max()) / _CELLS, self.pixel_m)
        x, y = np.meshgrid(
            *(np.arange(start, end + cell, cell) for start, end in zip(low, high)), indexing="ij"
        )
        levels = self.measured(np.column_stack([x.ravel(), y.ravel()])).reshape(x.shape)
        gaps = np.isnan(levels)
        levels = np.nan_to_num(
            levels[tuple(ndimage.distance_transform_edt(gaps, return_distances=False, return_indices=True))]
        )
        width = 2 * int(GULLY_M / cell / 2) + 1
        return (
            low,
            cell,
            np.where(gaps, 0, ndimage.grey_closing(levels, (width, width), mode="nearest") - levels),
        )

    def gully_m(self, points: np.ndarray) -> np.ndarray:
        """Return how far the ground lies below the banks on either side. A scarp has only one."""
        low, cell, depths = self._gullies
        return ndimage.map_coordinates(depths, ((points - low) / cell).T, order=1)

    def notes(self) -> list[Note]:
        """Say where the model and the collars disagree."""
        ids, off = self.survey.ids, self._off_m
        notes = [Note("assumed", tr("The natural ground is that of {name}.", name=self.name))]
        if self.disagrees.any():
            text = tr(
                "These collars lie above (+) or below (-) the terrain model. Check both: cut, fill and "
                "sections follow the model."
            )
            named = [
                f"{name} ({miss:+.1f} m)" for name, miss in zip(ids[self.disagrees], off[self.disagrees])
            ]
            notes.append(about_holes("warning", text, named))
        known = off[np.isfinite(off)]
        if (
            len(known) > 3
            and abs(np.median(known)) > AGREE_M / 2
            and np.ptp(np.quantile(known, [0.25, 0.75])) < abs(np.median(known))
        ):
            text = tr(
                "The collars as a whole lie {miss:+.1f} m from the terrain model. Check that the two share "
                "one height datum.",
                miss=np.median(known),
            )
            notes.append(Note("warning", text))
        if np.isnan(self.at_holes_m).any():
            text = tr(
                "The terrain model does not reach these holes, so the ground round them is taken from the "
                "collars."
            )
            notes.append(about_holes("warning", text, ids[np.isnan(self.at_holes_m)]))
        return notes
